"""Quantities that take more than one cell: what is left of an order, and stock that is listed by lot."""

from typing import Any

from db.sheets.body import Body, listed, listed_rows
from db.sheets.evidence import holds_days, holds_figures
from db.sheets.known import Known
from db.sheets.layout import cell_text
from db.sheets.ledgers import lists_movements
from db.sheets.numbers import simplest
from db.sheets.options import Answer, Options
from db.sheets.states import CANCELLED, CLOSED
from db.sheets.terms import FOREMOST, terms
from db.sheets.words import word_set
from solver.plant.draft import Row
from solver.wording import number, tr

_LOT_OR_PLACE = word_set(
    "lot lote batch charge serial serie bin sloc storage location local localizacao ubicacion endereco warehouse"
    " armazem deposito almacen bodega pack no expiry expiration exp validade caducidad vencimento due sled"
)


def take_off_cancelled(body: Body) -> None:
    """An open quantity allows for it already."""
    layout = body.layout
    if "cancelled" not in layout.aids:
        return
    is_net = "open" in terms(layout.titles[layout.columns["quantity"]])
    if not is_net:
        text = tr("“{heading}” was taken off the quantities.")
        body.notes.append(text.format(heading=layout.titles[layout.aids["cancelled"]]))
    for index, row in enumerate(body.rows):
        body.rows[index] = rest = dict(row)
        if (cancelled := rest.pop("cancelled", 0)) and rest.get("quantity", -1) >= 0:
            rest["quantity"] = simplest(round(max(rest["quantity"] - (0 if is_net else cancelled), 0), 9))
            if rest["quantity"] <= rest.get("delivered", 0):
                body.ended[body.lines[index]] = CANCELLED


def take_off_delivered(body: Body) -> None:
    """An order with nothing left to deliver is closed."""
    layout = body.layout
    if "delivered" in layout.aids:
        text = tr("“{heading}” was taken off the quantities.")
        body.notes.append(text.format(heading=layout.titles[layout.aids["delivered"]]))
        is_share = "%" in layout.titles[layout.aids["delivered"]]
        whole = 100 if any(row.get("delivered", 0) > 1 for row in body.rows) else 1
        for index, row in enumerate(body.rows):
            rest = dict(row)
            if (delivered := rest.pop("delivered", 0)) and rest.get("quantity", -1) >= 0:
                delivered *= rest["quantity"] / whole if is_share else 1
                rest["quantity"] = simplest(round(max(rest["quantity"] - delivered, 0), 9))
                if not rest["quantity"]:
                    body.ended.setdefault(body.lines[index], CLOSED)
            body.rows[index] = rest
    elif layout.ranks.get("quantity") == FOREMOST:
        for index, (line, cell) in enumerate(zip(body.lines, body.cells["quantity"], strict=True)):
            if cell in ("-", "–"):  # A nought, as accounts show it.
                body.rows[index] = {**body.rows[index], "quantity": 0}
            if body.rows[index].get("quantity") == 0:
                body.ended.setdefault(line, CLOSED)
        live = (n for n, line in enumerate(body.lines) if line not in body.ended and "quantity" not in body.rows[n])
        if (blank := next((n for n in live if not cell_text(body.cells["quantity"][n])), None)) is not None:
            answer = Answer(tr("Blank means that nothing is left"), "fill", "0", "quantity")
            body.ask(tr("This cell must be filled in."), blank, "quantity", answer)


def take_out_ended(body: Body) -> tuple[list[Row], list[Row]]:
    """Gives the cancelled rows and the closed ones."""
    ended: dict[str, list[int]] = {CANCELLED: [], CLOSED: []}
    for index, line in enumerate(body.lines if body.ended else ()):
        if line in body.ended:
            ended[body.ended[line]].append(index)
    for state, text in ((CANCELLED, tr("Left out as cancelled: {rows}.")), (CLOSED, tr("Left out as closed: {rows}."))):
        if ended[state]:
            body.notes.append(text.format(rows=listed_rows(body.lines[index] for index in ended[state])))
    cancelled, closed = ([body.rows[index] for index in indices] for indices in ended.values())
    body.drop([*ended[CANCELLED], *ended[CLOSED]])
    return cancelled, closed


def add_up_lots(body: Body, known: Known, options: Options) -> None:
    """Rows that nothing tells apart are asked about. Those whose bands disagree are left, to be refused."""
    layout = body.layout
    if layout.table.name != "stock" or "opening" not in body.cells:
        return
    # Rows that differ only in a date or a value may be the same stock, counted twice.
    telling = [
        place
        for place in (
            *layout.undecided[:100],
            *layout.consulted,
            *(p for p, name in layout.choices.items() if not name),
        )
        if terms(layout.titles[place]) & _LOT_OR_PLACE
        or not (holds_figures(layout, place) or holds_days(layout, place, known))
    ] * (not lists_movements(layout))
    groups: dict[tuple[Any, ...], list[int]] = {}
    faulty = {index for index, _ in body.faults}
    for index, row in enumerate(body.rows):
        if index not in faulty and "product" in row:
            groups.setdefault((row["product"], row.get("site")), []).append(index)
    has_lots = any(terms(layout.titles[place]) & (_LOT_OR_PLACE - {"no", "pack"}) for place in telling)
    added: list[int] = []
    repeats: list[int] = []
    for first, *others in (indices for indices in groups.values() if len(indices) > 1):
        rows = [body.rows[index] for index in (first, *others)]
        merged = {name: cell for row in rows for name, cell in row.items()}
        agree = all(cell == merged[name] for row in rows for name, cell in row.items() if name != "opening")
        differ = any(body.sources[index][place] != body.sources[first][place] for index in others for place in telling)
        if agree and not (differ or has_lots) and options.repeated != "add":
            if options.repeated is None and not repeats:
                _ask_about_repeats(body, first, others[0], known)
            body.rows[first] = {**merged, **rows[-1 if options.repeated == "last" else 0]}
            repeats += others
        elif agree:
            body.rows[first] = merged | {"opening": simplest(round(sum(row.get("opening", 0) for row in rows), 9))}
            added += others
    if added:
        text = tr("Rows for one product and site were added up: {count} in all.")
        body.notes.append(text.format(count=number(len(added))))
    if repeats and options.repeated:
        text = tr("Listed more than once, and counted once: {products}.")
        body.notes.append(
            text.format(products=listed(list(dict.fromkeys(known.title(body.rows[n]["product"]) for n in repeats))))
        )
    body.drop([*added, *repeats])


def _ask_about_repeats(body: Body, first: int, second: int, known: Known) -> None:
    text = tr("“{key}” is given twice: it is in row {row} as well.")
    labels = {"add": tr("Add the rows up"), "first": tr("The first row counts"), "last": tr("The last row counts")}
    answers = (Answer(label, "repeated", value) for value, label in labels.items())
    product = known.title(body.rows[first]["product"])
    body.ask(text.format(key=product, row=body.lines[first]), second, "product", *answers)


def clear_negative_stock(body: Body, known: Known, options: Options) -> None:
    name = {"stock": "opening", "counted": "counted"}.get(body.layout.table.name)
    negative = [index for index, row in enumerate(body.rows if name else ()) if row.get(name or "", 0) < 0]
    if not (name and negative):
        return
    products = listed([known.title(body.rows[index].get("product", "")) for index in negative])
    if options.negative_stock == "zero":
        body.notes.append(tr("Negative stock was taken as 0: {products}.").format(products=products))
    elif not body.faults:  # A lot that cannot be read may well make up for it.
        text = tr("Stock is negative: {products}.").format(products=products)
        body.ask(text, negative[0], name, Answer(tr("Take it as 0"), "negative_stock", "zero"))
    for index in negative:
        body.rows[index] = {**body.rows[index], name: 0}

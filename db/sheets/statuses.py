"""Rows that are there but do not count: hidden, closed or cancelled, of another key figure, or of unknown products."""

import re
from collections.abc import Sequence
from typing import Any

from db.sheets.body import Body, listed, listed_rows
from db.sheets.evidence import amounts, holds_figures
from db.sheets.flags import flags
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.ledgers import lot_columns
from db.sheets.options import Answer, Options
from db.sheets.states import CANCELLED, CLOSED, DOUBTFUL, OPEN, STATUS, state_of
from db.sheets.status_codes import known_codes
from db.sheets.terms import says_cumulative, spaced
from db.sheets.words import folded, word_set
from solver.wording import number, tr

_PERHAPS_STATUS = word_set("state estado stage etapa fase")  # Or a part of the country.
_OTHER_STATUS = word_set(
    "payment pagamento pago credit credito billing invoice invoicing faturamento financeira financeiro customer cliente"
    " product produto material tributaria terms incoterm incoterms frete flete"
)
_KINDS = word_set("type tipo category categoria saty auart")
_OF_THE_ORDER = re.compile(r"\b(order|line) status$|^(status|situacao|estado) (do |del )?pedido")
_STORES = word_set("warehouse location subinventory armazem deposito almacen bodega")
_DOUBTFUL_KINDS = {"demand": ("re", "cr"), "stock": ("q", "s")}  # SAP's returns, credits, inspected and blocked stock.
_KEY_FIGURE = re.compile(
    r"key ?figures?|measures?|metrics?|indicador(es)?|indice|medida|ratio|kennzahl|data series|concepto"
)
_AS_OF = re.compile(
    r"(stock |inventory |balance )?(date|data|fecha)( (do |de )?(saldo|estoque|corte|base))?"
    r"|(snapshot|as of|as at)( date)?|period|periodo|month|mes|week|semana"
)
_VERSION = re.compile(r"version|versao|scenario|cenario|escenario")
_OTHER_FIGURE = re.compile(
    r"(\w+ )?(stock|inventory|estoque|inventario|existencias?|production|producao|produccion|receipts|supply|price"
    r"|preco|precio|revenue|receita|budget|actuals?|realizado|real|cover|coverage"
    r"|cobertura|last year|ano anterior|mps|saldo)( \w+)?"
)
_DEMAND_WORD = r"\b(forecast|fcst|demand|demanda|orders|pedidos|previsao|prevision|pronostico|sales|vendas|ventas)\b"
_MOST_VALUES, _MOST_SKIPPED_LISTED = 40, 50


def shown_rows(body: Body, kept: list[int], lines: Sequence[int], options: Options) -> list[int]:
    layout = body.layout
    hidden = [lines[index] for index in kept if lines[index] in layout.grid.hidden_lines]
    if not hidden or options.hidden_rows == "read":
        return kept
    if options.hidden_rows is None:
        text = tr("Some rows are hidden, filtered out or struck through: {rows}. Do they count?")
        answers = Answer(tr("Leave them out"), "hidden_rows", "skip"), Answer(tr("Read them"), "hidden_rows", "read")
        body.questions.append(layout.question(text.format(rows=listed_rows(hidden)), 0, None, *answers))
    else:
        body.notes.append(tr("Left out as hidden: {rows}.").format(rows=listed_rows(hidden)))
    return [index for index in kept if lines[index] not in layout.grid.hidden_lines]


def _distinct(rows: list[list[Any]], kept: list[int], place: int) -> dict[Any, str]:
    return {cell: cell_text(cell) for cell in dict.fromkeys(rows[index][place] for index in kept)}


def one_key_figure(body: Body, rows: list[list[Any]], kept: list[int], options: Options) -> list[int]:
    """A planning report has rows for stock and production too, under those for demand."""
    layout, chosen = body.layout, {folded(title) or title: value for title, value in options.only.items()}
    for place in layout.unused[:200]:
        title = layout.titles[place]
        wanted = chosen.get(folded(title) or title)
        is_dated = layout.table.name == "stock" and _AS_OF.fullmatch(spaced(title)) is not None
        is_orders = layout.table.name in ("demand", "receipts")
        if wanted is None and (place in layout.choices or not (is_orders or is_dated)):
            continue
        cells = _distinct(rows, kept, place)
        values = [text for text in dict.fromkeys(cells.values()) if text]
        if wanted is None and not (
            _dates_snapshots(layout, [rows[index] for index in kept], place)
            if is_dated
            else are_key_figures(title, values, is_matrix=bool(layout.across))
        ):
            continue
        layout.consulted.add(place)
        read = figures_to_read(body, title, place, values, options)
        if read is not None:
            kept = [index for index in kept if cells[rows[index][place]] in read]
    return kept


def _dates_snapshots(layout: Layout, rows: list[list[Any]], place: int) -> bool:
    """The stock of several stores is listed for one day after another. Adding it all up would count it again."""
    stores = [at for at in layout.unused[:100] if set(spaced(layout.titles[at]).split()) & _STORES]
    texts = [at for at in layout.unused[:100] if at != place and not holds_figures(layout, at)]
    lots = lot_columns(layout)
    keys = [*stores, *texts, *lots, *(at for name, at in layout.columns.items() if name in layout.table.key)]
    dated = {(row[place], *(row[at] for at in keys)) for row in rows}
    return bool(stores or lots) and len({each[1:] for each in dated}) < len(dated)


def figures_to_read(body: Body, key: str, place: int | None, values: list[str], options: Options) -> set[str] | None:
    """Those of `values` that the user has chosen under `key`. `None` for all, as while the question is open."""
    layout, chosen = body.layout, {folded(title) or title: value for title, value in options.only.items()}
    if (wanted := chosen.get(folded(key) or key)) == "*":
        return None
    if wanted is not None and (same := {value for value in values if folded(value) == folded(wanted)}):
        body.notes.append(tr("Only the rows of “{value}” were read.").format(value=wanted))
        return same
    answers = [Answer(value, "only", value, key) for value in values[:_MOST_VALUES]]
    answers.append(Answer(tr("All of them, added up"), "only", "*", key))
    text = tr("The rows hold different figures. Which are to be read?")
    body.questions.append(layout.question(text, layout.heading_line, place, *answers))
    return None


def are_key_figures(title: str, values: list[str], *, is_matrix: bool) -> bool:
    if not 1 < len(values) <= _MOST_VALUES or any(map(amounts, values)):
        return False
    words = [folded(value) for value in values]
    others = [word for word in words if _OTHER_FIGURE.fullmatch(word) or says_cumulative(word)]
    demands = [word for word in words if re.search(_DEMAND_WORD, word) and word not in others]
    kinds = {frozenset(re.findall(_DEMAND_WORD, word)) for word in demands}  # "Sales North" and "Sales South" are one.
    if is_matrix and 0 < sum(map(says_cumulative, words)) < len(words):
        return True
    if is_matrix and (_VERSION.fullmatch(folded(title)) or len(others) + len(kinds) > 1):
        return True
    return bool(_KEY_FIGURE.fullmatch(folded(title)) or (others and demands))


def mark_ended(
    body: Body, rows: list[list[Any]], kept: list[int], lines: Sequence[int], known: Known, options: Options
) -> None:
    """Notes the orders that are closed or cancelled. They are still read, for whoever needs to know which."""
    layout, told = body.layout, {folded(word): state for word, state in options.statuses.items()}
    if layout.table.name not in (
        "demand",
        "receipts",
        "stock",
        "counted",
        "downtime",
        "overtime",
        "runs",
        "rates",
        "shifts",
    ):
        return
    for place in layout.undecided[:200]:
        cells, title = _distinct(rows, kept, place), layout.titles[place]
        marks = flags(layout, place, cells, known)
        if marks is None:
            states = _states(body, place, cells, told, known)
        else:  # A tick or a date says nothing without its heading, so the question is about that.
            states = {c: told.get(folded(title), flag) if flag == DOUBTFUL else flag for c, flag in marks.items()}
        if any(states.values()):
            layout.consulted.add(place)
        for index in kept if set(states.values()) - {OPEN, None} else ():
            state = states.get(cell := rows[index][place])
            if state == DOUBTFUL:
                ask_if_they_count(body, cell_text(cell) if marks is None else title, lines[index], place)
                if marks is not None:
                    break
                del states[cell]
            elif state in (CLOSED, CANCELLED) and body.ended.get(lines[index]) != CANCELLED:
                body.ended[lines[index]] = state


def ask_if_they_count(body: Body, word: str, line: int, place: int | None) -> None:
    labels = {OPEN: tr("They count"), CLOSED: tr("No, they are closed"), CANCELLED: tr("No, they are cancelled")}
    answers = (Answer(label, "statuses", state, word) for state, label in labels.items())
    text = tr("Do the rows marked “{status}” count?").format(status=word)
    body.questions.append(body.layout.question(text, line, place, *answers))


def _states(body: Body, place: int, cells: dict[Any, str], told: dict[str, str], known: Known) -> dict[Any, str | None]:
    title, table = body.layout.titles[place], body.layout.table.name
    words = {*spaced(title).split(), folded(title)}
    is_orders, is_stock = table in ("demand", "receipts"), table in ("stock", "counted")
    if len(cells) > 5_000:
        return {}
    plain = {cell: folded(text) for cell, text in cells.items() if text}
    states = {cell: state_of(text, table) for cell, text in plain.items()}
    if (words & _OTHER_STATUS or (is_orders and words & {"stock", "estoque"})) and not _OF_THE_ORDER.search(
        spaced(title)
    ):
        # A bill that was cancelled may have gone with its order.
        cancelled = (cell for cell in plain if states[cell] == CANCELLED and is_orders and words & STATUS)
        return {cell: told.get(plain[cell], DOUBTFUL) for cell in cancelled}
    if words & STATUS and is_orders:
        states |= known_codes(body.layout, place, plain, known)
    elif words & {"saty", "auart"} or (words & _KINDS and words & {"order", "doc", "document", "stock", "estoque"}):
        states |= {cell: DOUBTFUL for cell, text in plain.items() if text in _DOUBTFUL_KINDS.get(table, ())}
    names_kinds = (bool(words & _KINDS) and (is_orders or is_stock)) or (is_stock and bool(words & _STORES))
    are_all_states = all(states.values()) and len(states) > 1 and set(states.values()) != {DOUBTFUL}
    varies = len({folded(text).lstrip("0") or text[:1] for text in cells.values()}) > 1
    is_status = bool(words & STATUS) or (any(states.values()) and bool(words & _PERHAPS_STATUS or are_all_states))
    for cell, text in plain.items():
        if text in told and (is_status or states[cell]):
            states[cell] = told[text]
        elif not is_orders and is_status and text in ("vencido", "vencida"):
            states[cell] = DOUBTFUL  # Of an order, it would mean overdue.
        elif not is_orders and states[cell] == CLOSED:
            states[cell] = OPEN  # Maintenance that is "done" and goods that are "received" are facts all the same.
        elif not is_status:  # Among remarks, only a plain word counts.
            is_plain = states[cell] == CANCELLED and len(text.split()) <= 2 and text.startswith(("cancel", "anul"))
            is_doubtful = states[cell] == CANCELLED or (states[cell] == DOUBTFUL and names_kinds)
            is_doubtful = is_doubtful or (states[cell] == CLOSED and is_orders and not words & _KINDS)
            states[cell] = CANCELLED if is_plain and len(text.split()) == 1 else DOUBTFUL if is_doubtful else None
        elif states[cell] is None and varies and is_orders and len(cells) <= _MOST_VALUES:
            states[cell] = DOUBTFUL
    return states


def skip_unknown(body: Body, known: Known, options: Options) -> None:
    columns = body.layout.table.columns
    unknown: dict[int, str] = {}
    for name in (name for name in ("product", "from", "to") if name in body.cells):
        if columns[name].refers_to == "products":
            texts = {cell: cell_text(cell) for cell in set(body.cells[name])}
            absent = {
                c
                for c, text in texts.items()
                if text and not known.referred_to("products", options.names.get(text, text))
            }
            absent = {cell for cell in absent if not texts[cell].startswith("#")}  # An error is no product.
            unknown |= {index: texts[cell] for index, cell in enumerate(body.cells[name]) if cell in absent}
    if unknown and len(unknown) == len(body.lines):
        body.problems.append(body.layout.problem(tr("None of the rows is for a product of the plant."), 0))
    elif unknown:
        body.skipped = list(dict.fromkeys(unknown.values()))
        text = tr("Rows skipped for things that the plant does not make: {count}. They are: {names}.")
        count = number(len({body.lines[index] for index in unknown}))
        body.notes.append(text.format(count=count, names=listed(body.skipped, _MOST_SKIPPED_LISTED)))
        body.drop(unknown)

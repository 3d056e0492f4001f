"""Brings the rows of a sheet into a plant, in place of a table's rows, beside them, or as their news."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from db.memory import ImportMode, OrderBook
from db.sheets.guide import titled
from db.sheets.known import Known
from db.sheets.layout import MATRICES
from db.sheets.reading import Reading
from db.updating.orders import OrderList, OrderUpdate
from db.updating.pairing import order_key
from db.updating.stock import after_count, openings, place_of, with_openings
from solver.plant.columns import Table
from solver.plant.draft import Draft, Row
from solver.plant.problems import Problem
from solver.plant.validation import validate
from solver.wording import number, tr

UPDATED_TABLES = ("demand", "stock")
_MOST_LISTED = 8
_EMPTY_BOOK = OrderBook()


@dataclass(frozen=True)
class Import:
    draft: Draft
    broken: Sequence[Problem]  # Errors that the rest of the plant would have, and did not have before.
    book: OrderBook = _EMPTY_BOOK
    mode: ImportMode = ImportMode.REPLACE
    notes: Sequence[str] = ()  # On what became of the plant's own rows.
    late_orders: str | None = None  # "keep" or "replace", if the user has said.


def late_orders_lost(draft: Draft, reading: Reading) -> list[Row]:
    """Orders due before the horizon, as rolling forward leaves them, that the sheet does not list again."""
    origin = next((row.get("start") for row in draft.rows("periods")), None)
    if reading.table.name != "demand" or origin is None:
        return []

    def late(rows: Sequence[Row]) -> list[Row]:
        return [row for row in rows if row.get("due", origin) < origin]

    def identity(row: Row) -> tuple[object, ...]:
        return row.get("product"), row.get("site"), row["due"], row.get("order")

    again = {identity(row) for row in late(reading.rows)}
    return [row for row in late(draft.rows("demand")) if identity(row) not in again]


def lists_orders(reading: Reading) -> bool:
    """A sheet of forecasts says nothing of orders. One with their column and no rows says that none is open."""
    if reading.table.name != "demand" or "order" not in reading.layout.given:
        return False
    return not reading.rows or any("order" in row for row in (*reading.rows, *reading.cancelled, *reading.closed))


def suits_updating(reading: Reading) -> bool:
    """Orders with their numbers, or stock with nothing but its quantity."""
    if reading.table.name == "stock":
        return reading.layout.given - set(reading.table.key) == {"opening"}
    return bool(reading.rows) and lists_orders(reading)


def repeated_orders(draft: Draft, reading: Reading) -> list[str]:
    """The numbers of the orders that adding the sheet would count twice."""
    there = {order_key(row) for row in draft.rows(reading.table.name) if "order" in row}
    return list(dict.fromkeys(row["order"] for row in reading.rows if order_key(row) in there))


def imported(
    draft: Draft,
    reading: Reading,
    *,
    add: bool = False,
    keep_late: bool = False,
    update: bool = False,
    book: OrderBook = _EMPTY_BOOK,
    owns: Callable[[Row], bool] = lambda order: True,
) -> Import:
    """The plant with the sheet's rows. What is wrong with them in that company joins the reading's problems.

    An update removes no order but those that it `owns`, where several sheets share the table.
    """
    table, unready = reading.table, bool(reading.questions or reading.problems)
    if not update:
        kept = draft.rows(table.name) if add else late_orders_lost(draft, reading) if keep_late else ()
        rows, source_of = _merged(table, kept, reading.rows)
        outcome = _replaced(draft.with_rows(table.name, rows), book, reading, add=add)
        outcome = replace(outcome, late_orders="keep" if keep_late else None)
    elif unready:
        return Import(draft, (), book, ImportMode.UPDATE)
    else:
        outcome = (
            _with_stock(draft, book, reading) if table.name == "stock" else _with_orders(draft, book, reading, owns)
        )
    if unready or not (problems := validate(outcome.draft)):
        return outcome
    if update:
        places = {order_key(row): index for index, row in enumerate(reading.rows) if "order" in row}
        keys = map(order_key, outcome.draft.rows(table.name))
        source_of = {place: places[key] for place, key in enumerate(keys) if key in places}
    others = []
    for problem in problems:
        if problem.table == table.name and problem.row in source_of:
            reading.refuse(source_of[problem.row], problem.column or "", problem.text)
        else:
            others.append(problem)
    before = set(validate(draft)) if others else set()
    return replace(outcome, broken=[problem for problem in others if problem not in before])


def _replaced(after: Draft, book: OrderBook, reading: Reading, *, add: bool) -> Import:
    notes = []
    if reading.table.name == "stock":
        counted = {place_of(row) for row in reading.rows if "opening" in row}
        book = after_count(book, counted) if add else replace(book, delivered=(), held=())
    elif reading.table.name == "demand" and not add:
        made = {(entry.label, entry.product, entry.site) for entry in book.delivered}
        if again := dict.fromkeys(row["order"] for row in reading.rows if order_key(row) in made):
            text = tr("Made before the roll, and now to be made again: {orders}. Updating keeps their goods in stock.")
            notes.append(text.format(orders=listed(list(again))))
        book = _EMPTY_BOOK
    return Import(after, (), book, ImportMode.ADD if add else ImportMode.REPLACE, notes)


def _with_orders(draft: Draft, book: OrderBook, reading: Reading, owns: Callable[[Row], bool]) -> Import:
    complete, sites = lists_orders(reading), reading.sites
    sheet = OrderList(
        reading.rows,
        reading.cancelled,
        reading.closed,
        lambda row: complete and (sites is None or row["site"] in sites) and owns(row),
    )
    update, notes = OrderUpdate(draft, book, sheet), []
    still_open = {row.get("order") for row in update.draft.rows("demand")}
    for text, orders in (
        (tr("No longer open, so taken as shipped: {orders}."), [o for o in update.shipped if o not in still_open]),
        (
            tr("Shipped in part, since a delivery has left the list: {orders}. The rest is still open."),
            [order for order in update.shipped if order in still_open],
        ),
        (tr("Cancelled: {orders}."), [order for order in update.cancelled if order not in still_open]),
        (tr("Cancelled in part: {orders}."), [order for order in update.cancelled if order in still_open]),
        (tr("Made but not shipped, so back in stock: {orders}."), [entry.label for entry in update.put_back]),
    ):
        if orders:
            notes.append(text.format(orders=listed(list(dict.fromkeys(map(str, orders))))))
    if update.past_forecasts:
        text = tr("Rows with no order number are forecasts, so those due before the horizon were left out: {count}.")
        notes.append(text.format(count=number(update.past_forecasts)))
    return Import(update.draft, (), update.book, ImportMode.UPDATE, notes)


def _with_stock(draft: Draft, book: OrderBook, reading: Reading) -> Import:
    if "opening" not in reading.layout.given:
        problem = Problem(tr("Updating stock changes only the opening stock, and the sheet has none."), "stock")
        return Import(draft, [problem], book, ImportMode.UPDATE)
    sites, counted, there = reading.sites, openings(reading.rows), openings(draft.rows("stock"))
    places = dict.fromkeys([*there, *((entry.product, entry.site) for entry in book.delivered)])
    unlisted = [place for place in places if place not in counted and (sites is None or place[1] in sites)]
    counted |= dict.fromkeys(unlisted, 0)
    notes, one_site = [], len(draft.rows("sites")) < 2
    title = Known(draft).title
    if emptied := [title(name) + ("" if one_site else f" ({at})") for name, at in unlisted if there.get((name, at))]:
        notes.append(tr("Not in the sheet, so now 0: {products}.").format(products=", ".join(emptied)))
    unused = reading.layout.given - {"opening", *reading.table.key}
    if labels := [tr(column.label) for name, column in reading.table.columns.items() if name in unused]:
        notes.append(tr("Updating leaves these as they are: {columns}.").format(columns=listed(labels)))
    return Import(with_openings(draft, counted), (), after_count(book, counted), ImportMode.UPDATE, notes)


def _merged(table: Table, kept: Sequence[Row], new: Sequence[Row]) -> tuple[list[Row], dict[int, int]]:
    """The rows, and which of the new ones each came from. One with a key that is there already updates that row."""
    rows, source_of = list(kept), {}
    place_of = {tuple(map(row.get, table.key)): place for place, row in enumerate(kept if table.key else ())}
    for index, row in enumerate(new):
        place = place_of.get(tuple(map(row.get, table.key)), len(rows)) if place_of else len(rows)
        if place < len(rows):
            rows[place] = {**rows[place], **row}
        else:
            rows.append(row)
        source_of[place] = index
    return rows, source_of


def remarks(draft: Draft, reading: Reading, *, add: bool) -> list[str]:
    """Whatever was decided without asking, so that nothing is decided silently."""
    layout, table, said = reading.layout, reading.table, []
    if layout.across and len(MATRICES[table.name].values) > 1:
        said.append(tr("The figures were read as: {column}.").format(column=titled(table.columns[layout.value_column])))
    if not reading.rows and not add and draft.rows(table.name) and not reading.problems:
        said.append(tr("The sheet has headings but no rows, so it empties the table."))
    for option, (typed, meaning) in reading.inferred.items():
        text = tr("“{value}” was read as {meaning}, in keeping with the rest of the file.")
        if option in reading.by_habit:
            text = tr("“{value}” was read as {meaning}, as this file was written last time.")
        said.append(text.format(value=typed, meaning=meaning))
    said += reading.notes
    if unused := [layout.titles[place] for place in layout.unused if layout.sample(place, 1000)]:
        said.append(tr("Columns left out: {columns}.").format(columns=listed(unused)))
    if lines := reading.body.passed_over:
        rows = listed([tr("row {number}").format(number=line) for line in lines])
        said.append(tr("Left out as totals or remarks: {rows}.").format(rows=rows))
    title = Known(draft).title
    if respelt := [f"{typed} → {title(name)}" for typed, name in reading.cells.respelt.items()]:
        said.append(tr("Names spelt as in the plant: {names}.").format(names=listed(respelt)))
    filled = set().union(*draft.rows(table.name)) - set().union(*reading.rows) if reading.rows and not add else set()
    if lost := [tr(column.label) for name, column in table.columns.items() if name in filled]:
        said.append(tr("Filled in before, but blank in this sheet: {columns}.").format(columns=listed(lost)))
    return said


def listed(items: Sequence[str]) -> str:
    shown = ", ".join(items[:_MOST_LISTED])
    more = len(items) - _MOST_LISTED
    return tr("{items} and {count} more").format(items=shown, count=number(more)) if more > 0 else shown

"""Brings the rows of a sheet into a plant, in place of a table's rows or beside them."""

from collections.abc import Sequence
from dataclasses import dataclass

from db.sheets.guide import titled
from db.sheets.layout import MATRICES
from db.sheets.reading import Reading
from solver.plant.columns import Table
from solver.plant.draft import Draft, Row
from solver.plant.problems import Problem
from solver.plant.validation import validate
from solver.wording import number, tr

_MOST_LISTED = 8


@dataclass(frozen=True)
class Import:
    draft: Draft
    broken: Sequence[Problem]  # Errors that the rest of the plant would have, and did not have before.


def late_orders_lost(draft: Draft, reading: Reading) -> list[Row]:
    """Orders due before the horizon, as rolling forward leaves them, that the sheet does not list again."""
    origin = next((row.get("start") for row in draft.rows("periods")), None)
    if reading.table.name != "demand" or origin is None:
        return []

    def late(rows: Sequence[Row]) -> list[Row]:
        return [row for row in rows if row.get("due", origin) < origin]

    def identity(row: Row) -> tuple[object, ...]:
        return row.get("product"), row.get("site"), row["due"], row.get("order")

    listed = {identity(row) for row in late(reading.rows)}
    return [row for row in late(draft.rows("demand")) if identity(row) not in listed]


def imported(draft: Draft, reading: Reading, *, add: bool = False, keep_late: bool = False) -> Import:
    """The plant with the sheet's rows. What is wrong with them in that company joins the reading's problems."""
    table = reading.table
    kept = draft.rows(table.name) if add else late_orders_lost(draft, reading) if keep_late else ()
    rows, source_of = _merged(table, kept, reading.rows)
    after = draft.with_rows(table.name, rows)
    if reading.questions or reading.problems:
        return Import(after, ())
    others = []
    for problem in validate(after):
        if problem.table == table.name and problem.row in source_of:
            reading.refuse(source_of[problem.row], problem.column or "", problem.text)
        else:
            others.append(problem)
    before = set(validate(draft)) if others else set()
    return Import(after, [problem for problem in others if problem not in before])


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
    for typed, meaning in reading.inferred.values():
        text = tr("“{value}” was read as {meaning}, in keeping with the rest of the file.")
        said.append(text.format(value=typed, meaning=meaning))
    if layout.in_minutes:
        said.append(tr("Minutes were turned into hours."))
    if layout.in_days:
        said.append(tr("Days were turned into hours."))
    if unused := [layout.titles[place] for place in layout.unused if layout.sample(place, 1000)]:
        said.append(tr("Columns left out: {columns}.").format(columns=_listed(unused)))
    if lines := reading.body.passed_over:
        rows = _listed([tr("row {number}").format(number=line) for line in lines])
        said.append(tr("Left out as totals or remarks: {rows}.").format(rows=rows))
    if respelt := [f"{typed} → {name}" for typed, name in reading.cells.respelt.items()]:
        said.append(tr("Names spelt as in the plant: {names}.").format(names=_listed(respelt)))
    filled = set().union(*draft.rows(table.name)) - set().union(*reading.rows) if reading.rows and not add else set()
    if lost := [tr(column.label) for name, column in table.columns.items() if name in filled]:
        said.append(tr("Filled in before, but blank in this sheet: {columns}.").format(columns=_listed(lost)))
    return said


def _listed(items: Sequence[str]) -> str:
    shown = ", ".join(items[:_MOST_LISTED])
    more = len(items) - _MOST_LISTED
    return tr("{items} and {count} more").format(items=shown, count=number(more)) if more > 0 else shown

"""Blocks of cells to and from the clipboard, as spreadsheet programs write them."""

import csv
from collections.abc import Sequence
from io import StringIO
from typing import Any

from app.widgets.grid.cells import Cells, Entries, Place
from db.sheets.words import defused, folded, unguarded
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.plant.limits import MOST_ROWS
from solver.wording import number, tr

_FIGURES = (Kind.NUMBER, Kind.WHOLE)


def block_text(cells: Cells, rows: Sequence[int], columns: Sequence[int]) -> str:
    def text(place: Place) -> str:
        column = cells.column_at(place)
        return defused(cells.text(place)) if column and column.kind not in _FIGURES else cells.text(place)

    written = StringIO()
    csv.writer(written, csv.excel_tab, lineterminator="\n").writerows([text((r, c)) for c in columns] for r in rows)
    return written.getvalue()


def pasted(cells: Cells, text: str, rows: Sequence[int], columns: Sequence[int]) -> Entries:
    """What pasting over a selection would enter. One cell fills all of it. Raises `CellError`."""
    try:
        block = list(csv.reader(StringIO(text.removesuffix("\n").removesuffix("\r")), csv.excel_tab)) or [[""]]
    except csv.Error:
        raise CellError(tr("Nothing was pasted: the clipboard does not hold a block of cells.")) from None
    if len(block) == 1 and len(block[0]) == 1:
        texts = {(row, column): block[0][0] for row in rows for column in columns}
    else:
        if _are_headings(cells, block[0], columns[0]):
            block = block[1:]
        texts = {(r, c): cell for r, line in enumerate(block, rows[0]) for c, cell in enumerate(line, columns[0])}
    height, width = MOST_ROWS if cells.grows else cells.rowCount(), cells.columnCount()
    parsed: dict[tuple[str, str], Any] = {}
    entries: dict[Place, Any] = {}
    for (row, column), typed in texts.items():
        if row >= height or column >= width:
            if typed.strip():
                raise CellError(tr("Nothing was pasted: the block reaches past the table's edge."))
        elif declared := cells.column_at((row, column)):
            try:
                if (declared.name, typed) not in parsed:
                    parsed[declared.name, typed] = cells.parse(declared, unguarded(typed))
                entries[row, column] = parsed[declared.name, typed]
            except CellError as error:
                message = tr("Nothing was pasted. Row {row} of the block, under {column}: {reason}")
                where = {"row": number(row - rows[0] + 1), "column": " ".join(cells.heading(column).text.split())}
                raise CellError(message.format(reason=error, **where)) from None
    return entries


def _are_headings(cells: Cells, line: Sequence[str], first: int) -> bool:
    def is_heading(column: int, text: str) -> bool:
        declared = cells.column_at((0, column)) if cells.grows else None
        names: tuple[str, ...] = (declared.name, tr(declared.label)) if declared else ()
        names += (cells.heading(column).text.partition("\n")[0],)  # A code without its description.
        return folded(text) in map(folded, (cells.heading(column).text, *names))

    fits = any(line) and first + len(line) <= cells.columnCount()
    return fits and all(is_heading(column, text) for column, text in enumerate(line, first))

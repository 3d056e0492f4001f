"""Holds large sheets to the limits by their first rows. What those do not prove is left to the full reading."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

from db.sheets.conventions import WAYS, Evidence, pooled
from db.sheets.grid import HEADING_ROWS, Grid
from db.sheets.headings import find_layout
from db.sheets.known import Known
from db.sheets.layout import cell_text
from db.sheets.options import Options
from db.sheets.reading import Reading
from db.sheets.tops import distinct_pairs, filled_rows, top_grids
from db.sheets.vocabulary import is_called
from solver.plant import limits
from solver.plant.draft import Draft, Row
from solver.plant.extent import STOCK_TABLES, STOP_TABLES, excesses, may_pass_stock_limit
from solver.plant.problems import InputError, Problem
from solver.plant.tables import SETTINGS, TABLES
from solver.plant.validation import cell_excess

_ALL = {table.name: table for table in (SETTINGS, *TABLES.values())}
_SPARE_ROWS = 3 * HEADING_ROWS  # For titles, headings and totals.
_TOP_ROWS = {
    SETTINGS.name: _SPARE_ROWS,
    **dict.fromkeys(STOP_TABLES, limits.MOST_SPANS // limits.MOST_ROWS_OF["lines"] + _SPARE_ROWS),
    **{table: most + _SPARE_ROWS for table, most in limits.MOST_ROWS_OF.items()},
}
_MOST_CELLS_NAMED = 20


def rows_to_judge(table: str) -> int:
    """Enough of a sheet to show that it is past its table's own limit."""
    return _TOP_ROWS[table]


def check_excess(reading: Reading) -> None:
    """Of a sheet's top, which cannot tell how many rows there are in all."""
    if reading.excess:
        raise InputError([limits.too_many_rows(limits.MOST_ROWS_OF[reading.table.name], reading.table.name)])


def check_rows(path: Path, files: Sequence[Path], options: Options) -> None:
    """`files` are the workbook itself, or those of the folder."""
    grids = _tops(path, files, options)
    known = Known(_outline({table: grids[table] for table in grids.keys() & limits.MOST_ROWS_OF}, options))
    if grids and not path.is_dir():
        above = sum(find_layout(grid, _ALL[table], known, options).heading_row + 1 for table, grid in grids.items())
        if (
            filled_rows(path, {grid.name for grid in grids.values()}) - above - (SETTINGS.name in grids)
            > limits.MOST_ROWS
        ):
            raise InputError([limits.too_many_rows(limits.MOST_ROWS)])


def check_plant(path: Path, files: Sequence[Path], options: Options) -> None:
    """The limits of the plant as a whole."""
    grids = _tops(path, files, options)
    outline = _outline({table: grids[table] for table in grids.keys() & _TOP_ROWS}, options)
    for table in grids.keys() & STOCK_TABLES if may_pass_stock_limit(outline) else ():
        file = next((file for file in files if file.stem == grids[table].name), path)
        outline = outline.with_rows(table, _places(file, grids[table], table, outline, options))
    if past := excesses(outline) or list(islice(_cells(outline), _MOST_CELLS_NAMED)):
        raise InputError(past)


def _cells(outline: Draft) -> Iterator[Problem]:
    for table, rows in outline.tables.items():
        for index, row in enumerate(rows):
            found = ((name, cell_excess(TABLES[table].columns[name], cell)) for name, cell in row.items())
            yield from (Problem(text, table, index, name) for name, text in found if text)


def _places(file: Path, top: Grid, table: str, outline: Draft, options: Options) -> list[Row]:
    """Each of the plant's products at each of its sites that the sheet lists. Totals and remarks name none."""
    layout = find_layout(top, TABLES[table], Known(outline), options)
    if (
        layout.across
        or layout.questions
        or layout.grid.is_rearranged
        or not {"product", "site"} <= layout.columns.keys()
    ):
        return []
    first, second = sorted(("product", "site"), key=layout.columns.__getitem__)
    names = {name: {row.get(name) for row in outline.rows(f"{name}s")} for name in (first, second)}
    with suppress(InputError):
        pairs = distinct_pairs(file, top.name, layout.columns[first], layout.columns[second], options.encoding)
        rows = ({first: cell_text(one), second: cell_text(other)} for one, other in pairs)
        return [row for row in rows if all(cell in names[name] for name, cell in row.items())]
    return []


def _tops(path: Path, files: Sequence[Path], options: Options) -> dict[str, Grid]:
    found: list[Grid] = []
    for file in files:
        with suppress(InputError):  # The full reading will say what is wrong or unclear.
            if path.is_dir():
                grids = top_grids(file, options.encoding, set(), partial(_top_rows, file=file.stem))
                found += [replace(grid, name=file.stem) for grid in grids[:1]]
            else:
                found += top_grids(file, options.encoding, set(), _top_rows)
    tables = [(table, grid) for grid in found if grid.rows and (table := _table_of(grid.name))]
    return dict(tables) if len(dict(tables)) == len(tables) else {}  # Two sheets of one table are a problem apart.


def _table_of(sheet: str) -> str:
    return next((table.name for table in _ALL.values() if is_called(table, sheet)), "")


def _top_rows(sheet: str, file: str | None = None) -> int:
    return _TOP_ROWS.get(_table_of(file or sheet), HEADING_ROWS)


def _outline(grids: Mapping[str, Grid], options: Options) -> Draft:
    """Of those sheets that can be read beyond doubt."""
    outline, readings = _with_sheets(grids, options, WAYS)
    if any(read.questions for read in readings):
        outline, _ = _with_sheets(grids, options, pooled(read.evidence for read in readings))
    return outline


def _with_sheets(grids: Mapping[str, Grid], options: Options, elsewhere: Evidence) -> tuple[Draft, list[Reading]]:
    draft, readings = Draft(), []
    for table in (table for table in _ALL.values() if table.name in grids):
        known = Known(draft)
        layout = find_layout(grids[table.name], table, known, options)
        if table.since > 1 and len(layout.given) < 2:  # It may be a sheet of the user's own, older than the table.
            continue
        readings.append(read := Reading(layout, known, options, as_typed=True, elsewhere=elsewhere))
        check_excess(read)
        if read.rows and not (read.questions or read.problems):
            draft = Draft(read.rows[0]) if table is SETTINGS else draft.with_rows(table.name, read.rows)
    return draft, readings

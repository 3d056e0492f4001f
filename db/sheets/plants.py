"""A whole plant as one workbook or a folder of CSV files, with a sheet for each table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from db.atomic import check_whole, replace_files
from db.errors import reading
from db.sheets.body import listed_rows
from db.sheets.conventions import WAYS, Evidence, pooled
from db.sheets.grid import Grid, check_extent
from db.sheets.guide import guide, headings
from db.sheets.headings import find_layout
from db.sheets.known import Known
from db.sheets.numbers import unmistakable_text
from db.sheets.opening import open_grids
from db.sheets.options import Options, Unclear
from db.sheets.reading import Reading
from db.sheets.skimming.files import is_slow_to_read
from db.sheets.skimming.plants import check_plant
from db.sheets.source import expected_words
from db.sheets.text import format_cell
from db.sheets.vocabulary import is_called, resembling, table_called
from db.sheets.words import folded, guarded
from db.sheets.writing import Sheet, Value, csv_bytes, write_sheets
from solver.plant.columns import Kind, Table
from solver.plant.draft import Draft, Row
from solver.plant.limits import MOST_ROWS, check_size
from solver.plant.problems import InputError, Problem
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import tr

WORKBOOK_SUFFIX = ".xlsx"
_ALL = (SETTINGS, *TABLES.values())  # A table's names come before any matrix that has them for headings.
_NEWER = [table.name for table in _ALL if table.since > 1]
_GUIDES = ("guide", "guia")
TEXT_SUFFIXES = (".csv", ".tsv", ".txt")


def write_plant(draft: Draft, path: Path) -> None:
    """To a workbook if the path ends in .xlsx, and else to a folder. An empty plant gives the template."""
    sheets = [table_sheet(draft, table) for table in _ALL]
    if path.suffix.lower() == WORKBOOK_SUFFIX:
        filled = [sheet for sheet in sheets if sheet.rows]
        write_sheets(path, [*filled, guide(_ALL), *(sheet for sheet in sheets if not sheet.rows)])
        return
    # Empty tables are written too, or those of an earlier plant would stay.
    sheets.append(replace(guide(_ALL), name="guide"))
    replace_files(path, {f"{sheet.name}.csv": csv_bytes([sheet]) for sheet in sheets})


def table_sheet(draft: Draft, table: Table) -> Sheet:
    rows: Sequence[Row] = draft.rows(table.name) if table is not SETTINGS else [draft.settings] * bool(draft.settings)
    # A row with nothing in it yet would vanish without its apostrophe.
    cells = [
        [_value(column.kind, row.get(name)) for name, column in table.columns.items()] if row else ["'"] for row in rows
    ]
    return Sheet(table.name, headings(table), cells)


def _value(kind: Kind, cell: Any) -> Value:
    if kind is Kind.NUMBERS and cell:
        return "; ".join(map(unmistakable_text, cell))
    if isinstance(cell, str | tuple):
        return guarded(format_cell(kind, cell))
    return cell  # type: ignore[no-any-return]


def read_plant(path: Path, options: Options | None = None, notes: list[str] | None = None) -> Draft:
    """The plant may be half-finished. Only a cell that a draft cannot hold is refused.

    `notes` is given a sentence on every sheet and column that is passed over.
    """
    options = options or Options()
    with reading(path):
        if not path.is_dir() and is_slow_to_read(path):
            check_plant(path, [path], options, to_solve=False)
        grids = list(_folder_grids(path, options) if path.is_dir() else open_grids(path, options.encoding, set()))
        sources = _by_table(grids)
        readings = _read_tables(sources, options, WAYS)
        if any(read.questions for read in readings.values()):
            readings = _read_tables(sources, options, pooled(read.evidence for read in readings.values()))
        if questions := [question for read in readings.values() for question in read.questions]:
            raise Unclear(questions)
        problems = [problem for read in readings.values() for problem in read.problems]
        said = list(_passed_over([grid for grid in grids if grid.rows or path.is_dir()], sources, readings))
        settings = readings.pop(SETTINGS.name, None)
        if settings and len(settings.rows) > 1:
            problems.append(settings.body.problem(tr("The settings take one row."), 1, None))
        if problems:
            raise InputError(problems)
    if notes is not None:
        notes += said
    tables = {name: tuple(read.rows) for name, read in readings.items() if read.rows}
    return Draft(settings.rows[0] if settings and settings.rows else {}, tables)


def _passed_over(grids: Sequence[Grid], sources: dict[str, Grid], readings: dict[str, Reading]) -> Iterator[str]:
    used = {grid.name for grid in sources.values()}
    if others := [grid.name for grid in grids if grid.name not in used and folded(grid.name) not in _GUIDES]:
        yield tr("Sheets passed over, since no table has their name: {names}.").format(names=", ".join(others))
    for read in readings.values():
        layout, said = read.layout, list(read.notes)
        if not is_called(read.table, layout.grid.name):
            said.append(tr("It was read as {table}, whose headings it has.").format(table=read.table.name))
        if unused := [layout.titles[place] for place in layout.unused if layout.sample(place, MOST_ROWS)]:
            said.append(tr("Columns left out: {columns}.").format(columns=", ".join(unused)))
        if read.body.passed_over:
            said.append(tr("Left out as totals or remarks: {rows}.").format(rows=listed_rows(read.body.passed_over)))
        yield from (f"{layout.grid.name}: {text}" for text in said)


def check_sheets(path: Path, options: Options) -> None:
    """Refuses a large plant that is past the limits, without reading its long sheets."""
    files = [file for file, wanted in _folder_files(path).items() if wanted] if path.is_dir() else [path]
    if is_slow_to_read(*files):
        check_plant(path, files, options, to_solve=True)


def _folder_files(folder: Path) -> dict[Path, bool]:
    """And whether each may hold a table."""
    check_whole(folder)
    files = [f for f in sorted(folder.iterdir()) if f.suffix.lower() in (*TEXT_SUFFIXES, WORKBOOK_SUFFIX)]
    files = [file for file in files if not file.name.startswith((".", "~$"))]  # Left by other programs.
    return {file: bool(table_called(file.stem) or resembling(file.stem, _NEWER)) for file in files}


def _folder_grids(folder: Path, options: Options) -> Iterator[Grid]:
    wanted = _folder_files(folder)
    yield from (Grid(file.stem, [], []) for file in wanted if not wanted[file])
    files = [file for file in wanted if wanted[file]]
    check_size(sum(file.stat().st_size for file in files))
    _count_lines(files)
    if is_slow_to_read(*files):
        check_plant(folder, files, options, to_solve=False)
    expected, cells = expected_words(_ALL, Known(Draft())), 0
    for file in files:
        for grid in open_grids(file, options.encoding, expected)[:1]:
            check_extent(0, cells := cells + sum(map(len, grid.rows)))
            yield replace(grid, name=file.stem)


def _count_lines(files: Sequence[Path]) -> None:
    rows = cells = 0
    for file in (file for file in files if file.suffix.lower() in TEXT_SUFFIXES):
        content = file.read_bytes()
        rows += content.count(b"\n") - 1
        if b'"' not in content:  # Else a separator may be part of a cell.
            cells += content.count(max(b";\t,", key=content[: content.find(b"\n")].count)) + content.count(b"\n")
        check_extent(rows, cells)


def _by_table(grids: Sequence[Grid]) -> dict[str, Grid]:
    """Other sheets are the user's own, unless they look like a table whose name is misspelt."""
    found: dict[str, Grid] = {}
    others = []
    for grid in grids:
        if not (table := table_called(grid.name)):
            others.append(grid)
        elif _is_namesake(grid, table):
            continue
        elif found.setdefault(table.name, grid) is not grid:
            text = tr("Both “{first}” and “{second}” hold this table. Remove one of them.")
            raise InputError([Problem(text.format(first=found[table.name].name, second=grid.name), table.name)])
    for grid in others[:200]:
        # Tables that share their headings cannot be told apart by them.
        alike = [table for table in _ALL if grid.rows and _has_own_headings(grid, table)]
        if len(alike) == 1 and not grid.hidden and found.setdefault(alike[0].name, grid) is grid:
            continue
        meant = resembling(grid.name, [table.name for table in _ALL if table.name not in found])
        if meant and not (meant in _NEWER and _is_namesake(grid, TABLES[meant])):
            text = tr("There is no table “{name}”. Did you mean “{table}”?")
            raise InputError(text.format(name=grid.name, table=meant))
    if not found:
        raise InputError(
            tr("No sheet here is named after a table, such as products or demand. Import it as one table.")
        )
    return found


def _has_own_headings(grid: Grid, table: Table) -> bool:
    headings = [cell for cell in grid.rows[0] if cell != ""]
    first = [name for name, column in table.columns.items() if column.since == table.since]
    return len(grid.rows) > 1 and len(first) > 2 and headings in (first, list(table.columns))


def _is_namesake(grid: Grid, table: Table) -> bool:
    """A sheet of the user's own may have been called Attributes before there was such a table. Its headings tell."""
    if table.name not in _NEWER:
        return False
    given = find_layout(grid, table, Known(Draft()), Options()).given
    return len(given) < 2 and not any(table.columns[name].required for name in given - {"product", "site", "line"})


def _read_tables(sources: dict[str, Grid], options: Options, elsewhere: Evidence) -> dict[str, Reading]:
    draft, readings = Draft(), {}
    for table in _ALL:
        if (grid := sources.get(table.name)) and grid.rows:
            known = Known(draft)
            layout = find_layout(grid, table, known, options)
            readings[table.name] = Reading(layout, known, options, as_typed=True, elsewhere=elsewhere)
            if excess := readings[table.name].excess:  # Without waiting for the long tables to be read.
                raise InputError(excess)
            rows = readings[table.name].rows
            draft = Draft(rows[0] if rows else {}) if table is SETTINGS else draft.with_rows(table.name, rows)
    return readings

"""Holds a large workbook or folder to the limits unread. What its excerpts do not prove is left to the full reading."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from db.sheets.conventions import WAYS, Evidence, pooled
from db.sheets.headings import find_layout
from db.sheets.known import Known
from db.sheets.options import Options
from db.sheets.reading import Reading
from db.sheets.skimming import findings
from db.sheets.skimming.excerpt import Excerpt
from db.sheets.skimming.files import excerpts_of
from db.sheets.vocabulary import table_called
from solver.plant import limits
from solver.plant.draft import Draft, Row
from solver.plant.extent import STOCK_TABLES, STOP_TABLES, excesses, may_pass_stock_limit
from solver.plant.problems import InputError, Problem
from solver.plant.tables import SETTINGS, TABLES

_ALL = {table.name: table for table in (SETTINGS, *TABLES.values())}


def check_plant(path: Path, files: Sequence[Path], options: Options, *, to_solve: bool) -> None:
    """`files` are the workbook itself, or those of the folder. Some limits matter only `to_solve` the plant."""
    with ExitStack() as held:
        skim = _Skim(_excerpts(path, files, options, held), options, to_solve=to_solve)
        if past := next(filter(None, skim.excesses()), None):
            raise InputError(past[: limits.MOST_CELLS_NAMED])


class _Skim:
    def __init__(self, excerpts: Mapping[str, Excerpt], options: Options, *, to_solve: bool) -> None:
        self._excerpts, self._options, self._to_solve = excerpts, options, to_solve
        self._read(WAYS)
        if any(read.questions for read in self._readings.values()):
            self._read(pooled(read.evidence for read in self._readings.values()))

    def _read(self, elsewhere: Evidence) -> None:
        """The outline has the rows of those excerpts that can be read beyond doubt."""
        self._outline, self._readings, self._elsewhere = Draft(), dict[str, Reading](), elsewhere
        for name in (name for name in _ALL if name in self._excerpts):
            if read := self._reading(name, self._excerpts[name]):
                self._readings[name] = read
                if read.rows and not (read.questions or read.problems):
                    rows = findings.sure_rows(self._excerpts[name], read)
                    self._outline = Draft(rows[0]) if name == SETTINGS.name else self._outline.with_rows(name, rows)

    def _reading(self, name: str, excerpt: Excerpt) -> Reading | None:
        grid, table, known = excerpt.grid, _ALL[name], Known(self._outline)
        layout = find_layout(grid, table, known, findings.with_heading_row(grid, table, known, self._options))
        if table.since > 1 and len(layout.given) < 2:  # It may be the user's own sheet, older than the table.
            return None
        return Reading(layout, known, self._options, as_typed=True, elsewhere=self._elsewhere)

    def excesses(self) -> Iterator[list[Problem]]:
        """What each check finds, the quickest first."""
        sheets = [(self._excerpts[name], read) for name, read in self._readings.items()]
        yield [problem for excerpt, read in sheets for problem in findings.row_excess(excerpt, read)]
        yield self._cells(sheets)
        yield self._as_a_whole()
        counts = {}
        for excerpt, read in sheets:
            if read.layout.questions:
                continue
            if read.layout.across:
                counts[read.table.name] = self._unfold(excerpt, read)
                yield _too_many({read.table.name: counts[read.table.name]}) or self._as_a_whole()
            elif self._to_solve and not excerpt.is_whole and self._list(excerpt, read):
                yield self._as_a_whole()
        listed = {read.table.name: findings.listed_rows(excerpt, read.layout) for excerpt, read in sheets}
        yield _too_many(listed) or _too_many(listed | counts if self._to_solve else {})
        for excerpt in self._excerpts.values():
            findings.check_cell_count(excerpt)
        for excerpt, read in sheets:
            longer = None if excerpt.is_whole else excerpt.with_suspects(False)
            if longer and (again := self._reading(read.table.name, longer)):
                yield self._cells([(longer, again)])

    def _cells(self, sheets: Sequence[tuple[Excerpt, Reading]]) -> list[Problem]:
        found = (findings.cell_excesses(excerpt, read, to_solve=self._to_solve) for excerpt, read in sheets)
        return list(chain.from_iterable(found))

    def _as_a_whole(self) -> list[Problem]:
        return excesses(self._outline) if self._to_solve else []

    def _unfold(self, excerpt: Excerpt, read: Reading) -> int:
        """How many rows a matrix makes, up to the first past the limit. What they name goes into the outline."""
        if excerpt.is_whole:
            return len(read.rows)
        count, places = 0, dict[tuple[str, ...], Row]()
        for names, figures in findings.figures_by_names(excerpt, read.layout, Known(self._outline)):
            if figures:
                places[tuple(names.values())] = names
            if (count := count + figures) > limits.MOST_ROWS:
                break
        if read.table.name in STOCK_TABLES:
            self._outline = self._outline.with_rows(read.table.name, list(places.values()))
        return count

    def _list(self, excerpt: Excerpt, read: Reading) -> bool:
        """Puts stand-ins for a long list's rows into the outline, if a limit depends on them."""
        if (name := read.table.name) in STOP_TABLES:
            rows = findings.stops_listed(excerpt, read.layout)
        elif name in STOCK_TABLES and may_pass_stock_limit(self._outline):
            rows = findings.places_listed(excerpt, read.layout, Known(self._outline))
        else:
            return False
        self._outline = self._outline.with_rows(name, rows)
        return True


def _too_many(counts: Mapping[str, int]) -> list[Problem]:
    total = sum(count for name, count in counts.items() if name != SETTINGS.name)
    longest = next((name for name, count in counts.items() if count > limits.MOST_ROWS), None)
    return [limits.too_many_rows(limits.MOST_ROWS, longest)] if total > limits.MOST_ROWS else []


def _excerpts(path: Path, files: Sequence[Path], options: Options, held: ExitStack) -> dict[str, Excerpt]:
    found: list[Excerpt] = []
    for file in files:
        name = file.stem if path.is_dir() else None  # In a folder, a file's name is that of its first sheet.
        excerpts = held.enter_context(excerpts_of(file, options.encoding, set(), partial(_rows_needed, file=name)))
        found += [replace(first, grid=replace(first.grid, name=name)) for first in excerpts[:1]] if name else excerpts
    tables = [(table.name, excerpt) for excerpt in found if (table := table_called(excerpt.grid.name))]
    return dict(tables) if len(dict(tables)) == len(tables) else {}  # Two sheets of one table are a problem apart.


def _rows_needed(sheet: str, file: str | None) -> int | None:
    return findings.rows_to_read(table.name) if (table := table_called(file or sheet)) else None

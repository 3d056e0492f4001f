"""A file from which one table is to be read, perhaps several times over as the user answers questions."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from db.errors import reading
from db.sheets.grid import Grid
from db.sheets.headings import find_layout
from db.sheets.known import Known
from db.sheets.layout import Layout
from db.sheets.opening import open_grids
from db.sheets.options import Answer, Options, Question
from db.sheets.reading import Reading
from db.sheets.skimming.excerpt import Excerpt
from db.sheets.skimming.files import excerpts_of, is_slow_to_read
from db.sheets.skimming.findings import (
    cell_excesses,
    check_cell_count,
    matrix_excess,
    row_excess,
    rows_to_read,
    with_heading_row,
)
from db.sheets.vocabulary import Vocabulary, is_called
from solver.plant.columns import Table
from solver.plant.draft import Draft
from solver.plant.problems import InputError, Problem, did_you_mean
from solver.plant.tables import TABLES
from solver.wording import tr

_MOST_SHEETS = 100
_NOTHING = Grid("", [], [])


def read_sheet(path: Path, table: Table, draft: Draft, options: Options | None = None) -> Reading:
    """`draft` is the plant whose names the sheet uses. Raises `InputError` only if the file cannot be opened."""
    options = options or Options()
    with reading(path):
        # Rows that are to be left out as hidden are not told from the others until they are read.
        if is_slow_to_read(path) and options.hidden_rows != "skip":
            _check_unread(path, table, draft, options)
    return Source(path, draft, [table], options.encoding).read(table, options)


def _check_unread(path: Path, table: Table, draft: Draft, options: Options) -> None:
    def read(*excerpts: Excerpt) -> Reading | None:
        with suppress(InputError):  # The full reading will say what is wrong or unclear.
            grids = [excerpt.grid for excerpt in excerpts]
            chosen = with_heading_row(grids[0], table, known, options) if len(grids) == 1 else options
            found = Source(path, draft, [table], grids=grids).read(table, chosen)
            return None if found.layout.questions or not excerpts else found
        return None

    words = expected_words([table], known := Known(draft))
    with excerpts_of(path, options.encoding, words, lambda _: rows_to_read(table.name)) as excerpts:
        if not (top := read(*excerpts)):
            return
        excerpt = next(excerpt for excerpt in excerpts if excerpt.grid.name == top.layout.grid.name)
        if not (past := row_excess(excerpt, top) or cell_excesses(excerpt, top, to_solve=True)):
            check_cell_count(excerpt)
            past = matrix_excess(excerpt, top, known)
        # A title such as "Closed orders" sets the rows under it aside.
        if not (past or excerpt.is_whole) and (longer := excerpt.with_suspects(True)) and (again := read(longer)):
            past = cell_excesses(longer, again, to_solve=True)
    if past:
        raise InputError(past)


def expected_words(tables: Iterable[Table], known: Known) -> set[str]:
    return known.words.union(*(Vocabulary(table).words for table in tables))


class Source:
    def __init__(
        self,
        path: Path,
        draft: Draft,
        tables: Iterable[Table],
        encoding: str | None = None,
        grids: list[Grid] | None = None,
    ) -> None:
        """`tables` are those that it may hold. `grids` stand in for the file's own sheets."""
        self.path, self._known = path, Known(draft)
        if grids is None:
            grids = open_grids(path, encoding, expected_words(tables, self._known))
        self.grids = [grid for grid in grids if grid.rows]

    def read(self, table: Table, options: Options) -> Reading:
        for name in (*options.columns.values(), *options.fill, *options.units, options.values):
            if name and name not in table.columns:
                text = tr("There is no such column.") + did_you_mean(name, table.columns)
                raise InputError([Problem(text, table.name, None, name)])
        with reading(self.path):
            return Reading(self._layout(table, options), self._known, options)

    def likeliest_table(self, matched: Mapping[str, Mapping[str, str]]) -> Table:
        """By its headings, and then by its name. `matched` has each table's headings from earlier imports."""
        grid = next((grid for grid in self.grids if not grid.hidden), _NOTHING)
        top = Grid(grid.name, grid.rows[:20], grid.lines[:20])

        def likelihood(table: Table) -> tuple[int, bool, bool, int, int]:
            layout = find_layout(top, table, self._known, Options(columns=matched.get(table.name, {})))
            named = any(is_called(table, word) for word in (grid.name, *re.split(r"[\W_]+", self.path.stem)))
            explained = len(layout.columns) + len(layout.across) if layout.fitness[0] else 0
            # Short of a clear match, it is the table that is imported every week.
            return explained if explained > 1 else 0, named, table.name == "demand", layout.fitness[1], -table.since

        return max(TABLES.values(), key=likelihood)

    def _layout(self, table: Table, options: Options) -> Layout:
        """Of the sheet that was chosen, or that bears the table's name, or that alone has its columns."""
        if options.sheet is None:
            shown = [grid for grid in self.grids if not grid.hidden] or self.grids or [_NOTHING]
            is_named = any(is_called(table, grid.name) for grid in shown)
            # A long export goes on in "Orders (2)".
            grids = [grid for grid in shown if not is_named or is_called(table, re.sub(r"\d+\W*$", "", grid.name))]
        elif not (grids := [grid for grid in self.grids if grid.name.casefold() == options.sheet.casefold()]):
            hint = did_you_mean(options.sheet, [grid.name for grid in self.grids])
            raise InputError(tr("There is no sheet “{name}” with anything on it.").format(name=options.sheet) + hint)
        layouts = [find_layout(grid, table, self._known, options) for grid in grids[:_MOST_SHEETS]]
        best = max(layouts, key=lambda layout: layout.fitness)
        if len(fit := [layout.grid.name for layout in layouts if layout.fitness[0] > 1]) > 1:
            problem = Problem(tr("More than one sheet could hold this table. Which is it?"), table.name)
            best.questions.insert(0, Question(problem, tuple(Answer(name, "sheet", name) for name in fit)))
        return best

"""A file from which one table is to be read, perhaps several times over as the user answers questions."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from db.errors import reading
from db.sheets.extent import check_excess, rows_to_judge
from db.sheets.grid import HEADING_ROWS, Grid
from db.sheets.headings import find_layout
from db.sheets.known import Known
from db.sheets.layout import Layout
from db.sheets.opening import open_grids
from db.sheets.options import Answer, Options, Question
from db.sheets.reading import Reading
from db.sheets.tops import is_slow_to_read, top_grids
from db.sheets.vocabulary import Vocabulary, is_called
from solver.plant import limits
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
        if table.name in limits.MOST_ROWS_OF and is_slow_to_read(path):
            _check_top(path, table, draft, options)
    return Source(path, draft, [table], options.encoding).read(table, options)


def _check_top(path: Path, table: Table, draft: Draft, options: Options) -> None:
    try:
        top = Source(path, draft, [table], options.encoding, rows_to_judge(table.name)).read(table, options)
    except InputError:
        return  # The full reading will say what is wrong or unclear.
    if not top.layout.questions and len(top.layout.grid.rows) - top.layout.heading_row > _surely_past(table):
        check_excess(top)


def _surely_past(table: Table) -> int:
    """With fewer rows, an answer or the rest of the sheet might yet set some of them aside."""
    return limits.MOST_ROWS_OF[table.name] + HEADING_ROWS + 1


def expected_words(tables: Iterable[Table], known: Known) -> set[str]:
    return known.words.union(*(Vocabulary(table).words for table in tables))


class Source:
    def __init__(
        self, path: Path, draft: Draft, tables: Iterable[Table], encoding: str | None = None, top: int = 0
    ) -> None:
        """`tables` are those that it may hold. With `top`, only so many rows of each sheet are taken."""
        self.path, self._known = path, Known(draft)
        words = expected_words(tables, self._known)
        grids = top_grids(path, encoding, words, lambda _: top) if top else open_grids(path, encoding, words)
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

"""Where a sheet's headings are, and what each of them stands for."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from db.sheets.grid import HEADING_ROWS, Grid, column_letters
from db.sheets.known import Known
from db.sheets.options import Answer, Options, Question
from db.sheets.text import readings, stored_text
from db.sheets.vocabulary import USUAL, VAGUE, Vocabulary, resembling
from db.sheets.words import folded, is_total, unguarded
from solver.plant.cells import CellError
from solver.plant.columns import Kind, Table
from solver.plant.problems import Problem, did_you_mean
from solver.wording import tr


class Matrix(NamedTuple):
    """A table that may be laid out with a column for each period, product or line."""

    across: str  # The column whose cells are then the headings.
    values: tuple[str, ...]  # The columns that the figures may belong to, the usual one first.


MATRICES = {
    "demand": Matrix("due", ("quantity",)),
    "receipts": Matrix("due", ("quantity",)),
    "changeovers": Matrix("to", ("hours", "cost")),
    "arrangement_changes": Matrix("to", ("hours", "cost")),
    "rates": Matrix("line", ("units_per_hour",)),
    "line_limits": Matrix("period", ("hours", "max_changeovers")),
}
MOST_HEADINGS = 4_000
_ROWS_SAMPLED = 30
_MOST_CELLS_TRIED, _FEWEST_ROWS_TRIED = 15_000, 8  # As headings: each row of a very wide sheet is slow to try.
_COST = re.compile(r"\b(costs?|custos?)\b")
_MINUTES = re.compile(r"\b(min|mins|minutes|minutos)\b")
_IN_DAYS = re.compile(r"[(\[](in |em )?(days|dias)[)\]]", re.IGNORECASE)
_TO_FROM = re.compile(r"(to|para)\b.*\b(from|de)")


@dataclass
class Layout:
    grid: Grid
    table: Table
    heading_row: int  # An index into the grid's rows, or -1 where it has no headings.
    titles: list[str]  # The headings, with #3 for a third column whose heading is blank or repeated.
    columns: dict[str, int] = field(default_factory=dict)  # Where each of the table's columns is.
    across: dict[int, Any] = field(default_factory=dict)  # A matrix's headings, by place.
    across_column: str = ""
    value_column: str = ""
    in_minutes: set[str] = field(default_factory=set)
    in_days: set[str] = field(default_factory=set)
    fitness: tuple[int, int] = (0, 0)
    problems: list[Problem] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    @property
    def given(self) -> set[str]:
        return {*self.columns, *((self.across_column, self.value_column) if self.across else ())}

    @property
    def heading_line(self) -> int:
        return self.grid.lines[self.heading_row] if self.heading_row >= 0 else 0

    @property
    def unused(self) -> list[int]:
        used = {*self.columns.values(), *self.across}
        return [place for place in range(len(self.titles)) if place not in used]

    def sample(self, place: int, rows: int = _ROWS_SAMPLED) -> list[Any]:
        """The first cells under a heading, without the blank ones."""
        below = self.grid.rows[self.heading_row + 1 : self.heading_row + 1 + rows]
        return [row[place] for row in below if place < len(row) and row[place] != ""]

    def problem(self, text: str, line: int, place: int | None = None) -> Problem:
        """Rows are counted as the file counts them, so that the user finds the cell."""
        if place is None or not line:
            return Problem(text, self.table.name, line - 1 if line else None)
        title = self.titles[place].splitlines()[0][:40]
        return Problem(text, self.table.name, line - 1, f"{title} ({column_letters(place)}{line})")


def cell_text(cell: Any) -> str:
    return unguarded(cell) if isinstance(cell, str) else stored_text(cell)


def reads_as(kind: Kind, cell: Any, known: Known) -> bool:
    try:
        return None not in readings(kind, unguarded(cell) if isinstance(cell, str) else cell, near=known.near).values()
    except CellError:
        return False


def implied(table: Table, column: str, known: Known) -> str | None:
    """A plant with one site or one line need not name it in every row."""
    declared = table.columns[column]
    names = known.names[declared.refers_to] if declared.required and declared.refers_to in ("sites", "lines") else ()
    return next(iter(names)) if len(names) == 1 else None


def find_layout(grid: Grid, table: Table, known: Known, options: Options) -> Layout:
    """The best reading of the best row of headings. It may lack columns that the table needs."""
    finder = _Finder(grid, table, known, options)
    depth = max(_MOST_CELLS_TRIED // (finder.width or 1), _FEWEST_ROWS_TRIED)
    rows = range(min(len(grid.rows), HEADING_ROWS, depth)) or range(-1, 0)
    if options.heading_row is not None:
        last = sum(line <= options.heading_row for line in grid.lines) - 1
        rows = range(last, last + 1)
    layout = max((layout for row in rows for layout in finder.layouts(row)), key=lambda layout: layout.fitness)
    finder.complete(layout)
    return layout


class _Finder:
    def __init__(self, grid: Grid, table: Table, known: Known, options: Options) -> None:
        self._grid, self._table, self._known, self._options = grid, table, known, options
        self._vocabulary = Vocabulary(table)
        self._matrix = MATRICES.get(table.name)
        self._unused = known.has_no_use_for(table)
        self.width = min(max(map(len, grid.rows), default=0), MOST_HEADINGS)
        self._chosen = {_title_key(title): column for title, column in options.columns.items()}
        self._needed = {
            name
            for name, column in table.columns.items()
            if column.required and name not in options.fill and not implied(table, name, known)
        }

    def layouts(self, row: int) -> Iterator[Layout]:
        """As a list and as a matrix. Fitness ranks a list with figures, a matrix, a list without, and the rest."""
        listed = Layout(self._grid, self._table, row, self._titles(row))
        weight = self._match(listed, ())
        whole = self._needed <= listed.given
        figures = not self._matrix or not listed.given.isdisjoint(self._matrix.values)
        listed.fitness = (3 if whole and figures else int(whole), weight)
        yield listed
        if self._matrix and row >= 0 and not (whole and figures):
            wide = Layout(self._grid, self._table, row, listed.titles)
            weight = self._match(wide, (self._matrix.across, *self._matrix.values))
            if self._spread(wide, self._matrix):
                wide.fitness = (2 * (self._needed <= wide.given), weight + len(wide.across))
                yield wide

    def _titles(self, row: int) -> list[str]:
        cells = self._grid.rows[row] if row >= 0 else []
        titles: dict[str, str] = {}
        for place in range(self.width):
            text = cell_text(cells[place]) if place < len(cells) else ""
            title = text if text and _title_key(text) not in titles and not re.fullmatch("#[0-9]+", text) else ""
            titles[_title_key(title or f"#{place + 1}")] = title or f"#{place + 1}"
        return list(titles.values())

    def _choice(self, layout: Layout, place: int) -> str | None:
        return self._chosen.get(f"#{place + 1}", self._chosen.get(_title_key(layout.titles[place])))

    def _match(self, layout: Layout, without: tuple[str, ...]) -> int:
        """Places the columns, and gives the weight of the evidence."""
        rivals: defaultdict[str, dict[int, tuple[int, ...]]] = defaultdict(dict)
        headings = self._grid.rows[layout.heading_row] if layout.heading_row >= 0 else []
        for place in range(self.width):
            if (choice := self._choice(layout, place)) is not None:
                if choice in self._table.columns and choice not in without:
                    rivals[choice][place] = (True, f"#{place + 1}" in self._chosen, USUAL)
            elif place < len(headings) and isinstance(headings[place], str):
                name, rank = self._vocabulary.meaning(headings[place]) or ("", 0)
                if name and name not in without and not self._is_coincidence(name, headings):
                    rivals[name][place] = (False, self._holds_names(layout, name, place), rank)
        for name, claims in rivals.items():
            best = max(claims.values())
            places = [place for place, claim in claims.items() if claim == best]
            layout.columns[name] = places[0]
            if len(places) > 1 and any(layout.sample(place) != layout.sample(places[0]) for place in places):
                layout.questions.append(self._which_column(layout, name, places))
        return sum(max(claims.values())[-1] for claims in rivals.values())

    def _is_coincidence(self, name: str, headings: list[Any]) -> bool:
        """Orders have a weight in sheets that know nothing of the clock. Lotwright's own list every column."""
        foreign = name in self._unused and self._table.columns[name].clock_only
        return foreign and not all(column in headings for column in self._table.columns)

    def _holds_names(self, layout: Layout, name: str, place: int) -> bool:
        """Where there is a code and a description, the plant's own names show which it goes by."""
        target = self._table.columns[name].refers_to
        return bool(target and any(self._known.find(target, cell_text(cell)) for cell in layout.sample(place, 5)))

    def _which_column(self, layout: Layout, name: str, places: list[int]) -> Question:
        text = tr("More than one column could be {column}. Which is it?")
        text = text.format(column=tr(self._table.columns[name].label))
        headings = self._grid.rows[layout.heading_row]
        answers = (
            Answer(
                f"{column_letters(p)}: {cell_text(headings[p]) if p < len(headings) else ''}",
                "columns",
                name,
                f"#{p + 1}",
            )
            for p in places
        )
        return Question(layout.problem(text, layout.heading_line, places[-1]), tuple(answers))

    def _spread(self, layout: Layout, matrix: Matrix) -> bool:
        headings = self._grid.rows[layout.heading_row]
        for place in layout.unused:
            if (
                place < len(headings)
                and self._choice(layout, place) is None
                and self._is_across(headings[place], matrix)
            ):
                layout.across[place] = headings[place]
        if not layout.across:
            return False
        # The corner of a matrix is often blank, or says something like "From \ To".
        side = "from" if matrix.across == "to" else next(n for n in self._table.columns if n != matrix.across)
        if side not in layout.columns:
            free = (place for place in layout.unused if self._choice(layout, place) is None)
            if (names := next((place for place in free if self._holds_names(layout, side, place)), None)) is None:
                return False
            layout.columns[side] = names
        above = (cell for row in self._grid.rows[: layout.heading_row] for cell in row[:5] if isinstance(cell, str))
        corner = folded(layout.titles[layout.columns[side]])
        caption = folded(" ".join([self._grid.name, *above, corner]))
        said = "cost" if _COST.search(caption) else ""
        layout.across_column = matrix.across
        layout.value_column = next(v for v in (self._options.values, said, *matrix.values) if v in matrix.values)
        if _MINUTES.search(caption) and layout.value_column == "hours":
            layout.in_minutes.add("hours")
        if side == "from" and _TO_FROM.fullmatch(corner):
            layout.columns["to"], layout.across_column = layout.columns.pop("from"), "from"
        return True

    def _is_across(self, heading: Any, matrix: Matrix) -> bool:
        if target := self._table.columns[matrix.across].refers_to:
            return self._known.find(target, cell_text(heading)) is not None
        return self._known.due(cell_text(heading)) is not None or reads_as(Kind.MOMENT, heading, self._known)

    def complete(self, layout: Layout) -> None:
        """Adds what is wrong with the chosen layout."""
        for name, place in layout.columns.items():
            if self._table.columns[name].unit == "h" and _MINUTES.search(folded(layout.titles[place])):
                layout.in_minutes.add(name)
            elif self._table.columns[name].unit == "h" and _IN_DAYS.search(layout.titles[place]):
                layout.in_days.add(name)
        if self.width == MOST_HEADINGS:
            text = tr("There are too many columns: the limit is {limit}.").format(limit=MOST_HEADINGS - 1)
            layout.problems.append(layout.problem(text, 0))
        undecided = [p for p in layout.unused if self._choice(layout, p) is None and layout.sample(p, 1000)]
        if layout.across:
            layout.questions += self._strays(layout, undecided)
        if layout.heading_row >= 0:
            layout.questions += self._near_misses(layout, undecided)

    def _near_misses(self, layout: Layout, undecided: list[int]) -> Iterator[Question]:
        """A misspelt heading must not be passed over as if it were an extra column."""
        settled = layout.given | self._unused
        absent = {
            word: meaning[0]
            for word in sorted(self._vocabulary.words)
            if (meaning := self._vocabulary.meaning(word)) and meaning[0] not in settled and meaning[1] > VAGUE
        }
        for place in undecided[:100]:
            title = layout.titles[place]
            close = resembling(title, absent)
            if close and not self._vocabulary.meaning(title):
                label = tr(self._table.columns[absent[close]].label)
                text = tr("There is no column “{heading}”. Did you mean {column}?").format(heading=title, column=label)
                answers = Answer(label, "columns", absent[close], title), _leave_out(title)
                yield Question(layout.problem(text, layout.heading_line, place), answers)

    def _strays(self, layout: Layout, undecided: list[int]) -> Iterator[Question]:
        """Columns of figures that look like part of the matrix, but whose headings the plant does not have."""
        names = self._known.names[self._table.columns[layout.across_column].refers_to or "periods"]
        shapes = {_shape(layout.titles[place]) for place in layout.across}
        down_the_side = {cell_text(cell) for place in layout.columns.values() for cell in layout.sample(place, 2000)}
        headings = self._grid.rows[layout.heading_row]
        for place in [place for place in undecided if place >= min(layout.across) - 1][:100]:
            title = layout.titles[place]
            heading = cell_text(headings[place]) if place < len(headings) else ""
            if any(map(is_total, heading.split())) or not any(
                reads_as(Kind.NUMBER, cell, self._known) for cell in layout.sample(place, 1000)
            ):
                continue
            hint = did_you_mean(heading, names)
            inside = min(layout.across) < place < max(layout.across)
            if inside or hint or heading in down_the_side or (heading and _shape(heading) in shapes):
                text = tr("The plant has nothing called “{heading}”, so these figures have no place.")
                problem = layout.problem(text.format(heading=heading) + hint, layout.heading_line, place)
                yield Question(problem, (_leave_out(title),))


def _leave_out(title: str) -> Answer:
    return Answer(tr("Leave the column out"), "columns", "", title)


def _shape(heading: str) -> str:
    return re.sub("[0-9]+", "0", heading.casefold())


def _title_key(title: str) -> str:
    return " ".join(title.casefold().split())

"""Where a sheet's headings are, and what each of them stands for."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from db.sheets.dates import MONTHS
from db.sheets.grid import Grid, column_letters
from db.sheets.known import Known
from db.sheets.options import Answer, Question
from db.sheets.text import stored_text
from db.sheets.words import unguarded
from solver.plant.columns import Table
from solver.plant.problems import Problem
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


@dataclass
class Layout:
    grid: Grid
    table: Table
    heading_row: int  # An index into the grid's rows, or -1 where it has no headings.
    titles: list[str]  # The headings, with #3 for a third column whose heading is blank or repeated.
    headings: list[Any]  # As the sheet has them.
    columns: dict[str, int] = field(default_factory=dict)  # Where each of the table's columns is.
    across: dict[int, Any] = field(default_factory=dict)  # A matrix's headings, by place.
    # Columns such as "Past due" and "Later", with the first or the last period's, whose heading they borrow.
    open_ended: dict[int, int] = field(default_factory=dict)
    set_aside: set[int] = field(default_factory=set)  # A matrix's columns that are not read.
    by_weeks: bool = False  # Its starts and ends are weeks.
    across_column: str = ""
    value_column: str = ""
    aids: dict[str, int] = field(default_factory=dict)  # Columns that complete one: "delivered", "start time"...
    consulted: set[int] = field(default_factory=set)  # Those that say what a row is, or what it is measured in.
    choices: dict[int, str] = field(default_factory=dict)  # What the user has said of each place.
    ranks: dict[str, int] = field(default_factory=dict)  # How surely each column's heading means it.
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
        used = {*self.columns.values(), *self.across, *self.aids.values(), *self.consulted}
        return [place for place in range(len(self.titles)) if place not in used]

    @property
    def undecided(self) -> list[int]:
        """The unused columns that hold something, and that the user has not left out."""
        return [place for place in self.unused if place not in self.choices and self.sample(place, 1000)]

    @property
    def captions(self) -> list[str]:
        """What the sheet says of itself, the nearest first: a matrix's corner, the titles, and its name."""
        corners = (
            [self.titles[place] for place in range(min(self.across)) if self.headings[place]] if self.across else []
        )
        rows = reversed(self.grid.rows[: max(self.heading_row, 0)])
        above = (" ".join(cell.strip() for cell in row[:20] if isinstance(cell, str) and cell) for row in rows)
        return [*corners, *filter(None, above), self.grid.name]

    def as_due(self, cell: Any, line: int, place: int) -> Any:
        """Excel stores Feb-27 as the first of February, but whoever typed it meant the month."""
        if isinstance(cell, datetime) and (line, place) in self.grid.months:
            return f"{next(name for name, number in MONTHS.items() if number == cell.month)} {cell.year}"
        return cell

    def question(self, text: str, line: int, place: int | None, *answers: Answer) -> Question:
        return Question(self.problem(text, line, place), answers)

    def sample(self, place: int, rows: int = _ROWS_SAMPLED) -> list[Any]:
        """The first cells under a heading, without the blank ones."""
        below = self.grid.rows[self.heading_row + 1 : self.heading_row + 1 + rows]
        return [row[place] for row in below if place < len(row) and row[place] != ""]

    def problem(self, text: str, line: int, place: int | None = None) -> Problem:
        """Rows are counted as the file counts them, so that the user finds the cell."""
        if place is None or not line:
            return Problem(text, self.table.name, line - 1 if line else None)
        title = self.titles[place].strip().partition("\n")[0].strip()[:40]
        cell = title if self.grid.is_rearranged else f"{title} ({column_letters(place)}{line})"
        return Problem(text, self.table.name, line - 1, cell)


def cell_text(cell: Any) -> str:
    return unguarded(cell) if isinstance(cell, str) else stored_text(cell)


def implied(table: Table, column: str, known: Known) -> str | None:
    """A plant with one site or one line need not name it in every row."""
    declared = table.columns[column]
    names = known.names[declared.refers_to] if declared.required and declared.refers_to in ("sites", "lines") else ()
    return next(iter(names)) if len(names) == 1 else None


def leave_out(title: str) -> Answer:
    return Answer(tr("Leave the column out"), "columns", "", title)


def title_key(title: str) -> str:
    return " ".join(title.casefold().split())

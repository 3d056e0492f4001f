"""The rows under a sheet's headings, column by column, on their way to being a table's."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from db.sheets.layout import Layout
from db.sheets.options import Answer, Question
from solver.plant.draft import Row
from solver.plant.problems import Problem
from solver.wording import number, tr

_MOST_LISTED = 8


@dataclass
class Body:
    """The lists run side by side, with an entry for each row."""

    layout: Layout
    cells: dict[str, list[Any]] = field(default_factory=dict)  # Raw, for each of the table's columns that is there.
    lines: list[int] = field(default_factory=list)
    places: list[int] = field(default_factory=list)  # In a matrix, the sheet's column that each row comes from.
    sources: list[list[Any]] = field(default_factory=list)  # The sheet's whole row.
    rows: list[Row] = field(default_factory=list)  # Once they are read.
    faults: dict[tuple[int, str], str] = field(default_factory=dict)  # By row and column of the table.
    ended: dict[int, str] = field(default_factory=dict)  # "closed" or "cancelled", by line.
    part_days: set[int] = field(default_factory=set)  # The lines whose hours are yet to be given.
    unit_row: list[Any] = field(default_factory=list)
    passed_over: list[int] = field(default_factory=list)  # The lines of totals, remarks and repeated headings.
    remarks: dict[int, str] = field(default_factory=dict)  # The text of each among them that is no total, by line.
    titled: dict[str, list[str]] = field(default_factory=dict)  # For a column, the names that titles give it.
    totals: list[list[Any]] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)  # The unknown products whose rows were left out.
    problems: list[Problem] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # Whatever was decided without asking.

    def problem(self, text: str, index: int, column: str | None) -> Problem:
        """A problem with one of the table's rows, at the cell that it came from."""
        layout, places = self.layout, self.layout.columns | self.layout.aids
        if column in places or not layout.across:
            return layout.problem(text, self.lines[index], places.get(column or ""))
        line = layout.heading_line if column == layout.across_column else self.lines[index]
        return layout.problem(text, line, self.places[index])

    def ask(self, text: str, index: int, column: str | None, *answers: Answer) -> None:
        self.questions.append(Question(self.problem(text, index, column), answers))

    def take(self, indices: Sequence[int]) -> None:
        """Keeps these rows. One that is named twice is there twice."""
        moved = {old: new for new, old in enumerate(indices)} if self.faults else {}
        self.faults = {(moved[index], name): text for (index, name), text in self.faults.items() if index in moved}
        columns: list[list[Any]] = [*self.cells.values(), self.lines, self.places, self.sources, self.rows]
        for column in filter(None, columns):
            column[:] = [column[index] for index in indices]

    def drop(self, indices: Iterable[int]) -> None:
        if dropped := set(indices):
            self.take([index for index in range(len(self.lines)) if index not in dropped])


def listed(items: Sequence[str], most: int = _MOST_LISTED) -> str:
    shown, more = ", ".join(items[:most]), len(items) - most
    return tr("{items} and {count} more").format(items=shown, count=number(more)) if more > 0 else shown


def listed_rows(lines: Iterable[int]) -> str:
    return listed([tr("row {number}").format(number=line) for line in dict.fromkeys(lines)])

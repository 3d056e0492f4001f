"""A table with a pair of names for its key, seen as a matrix: one name down the side and the other across."""

from collections.abc import Mapping, Sequence
from textwrap import wrap
from typing import Any

from PySide6.QtGui import QColor

from app.document.document import Document
from app.look import theme
from app.widgets.grid.cells import LEFT, RIGHT, Cells, Entries, Look, Place, names_a_product, understood
from solver.plant.columns import Column
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import Pair, with_values
from solver.plant.problems import Problem
from solver.wording import number

_HOTTEST = "#e8833a"
_SHORT_NAME = 8
_DESCRIPTION_LETTERS, _DESCRIPTION_LINES = 11, 3  # In a column's heading.
_MOST_DECIMALS = 2


class Matrix(Cells):
    """A heat map too, if `heated`. A subclass says which names it has."""

    heated = True

    def __init__(self, document: Document, table: str, keys: tuple[str, str], measure: str) -> None:
        super().__init__(document, table)
        self.keys, self.measure = keys, measure
        self.within: dict[str, str | None] = {}  # The rest of the key, such as the line.
        self.down: Sequence[str | None] = ()
        self.across: Sequence[str] = ()
        self._found: dict[Pair, tuple[int, Row]] = {}
        self._least = self._most = 0.0
        self._decimals = 0

    def names(self) -> tuple[Sequence[str | None], Sequence[str]]:
        raise NotImplementedError

    def inherited(self, pair: Pair) -> float | None:
        """What holds where the cell is blank."""
        return None

    def defaults(self) -> list[float]:
        """The figures that blank cells can inherit, which the colors must span as well."""
        return []

    def is_open(self, pair: Pair) -> bool:
        return pair[0] != pair[1]

    def read(self) -> tuple[int, Sequence[Look]]:
        self.down, self.across = self.names()
        self._found = {
            (row.get(self.keys[0]), row.get(self.keys[1])): (index, row)
            for index, row in enumerate(self.draft.rows(self.table.name))
            if all(row.get(name) == cell for name, cell in self.within.items())
        }
        values = [row[self.measure] for _, row in self._found.values() if self.measure in row]
        figures = {*values, *self.defaults()}
        self._most = max(figures, default=0.0)
        self._least = min(figures) if len(figures) > 1 else 0.0
        self._decimals = next(
            (n for n in range(_MOST_DECIMALS) if all(round(f, n) == f for f in figures)), _MOST_DECIMALS
        )
        return len(self.down), self._column_headings()

    def _of_products(self, side: int) -> bool:
        return names_a_product(self.table.columns[self.keys[side]])

    def _column_headings(self) -> list[Look]:
        """A description stands beneath its code. All have as many lines, so that the codes are level."""
        titles = [self.title(name) for name in self.across] if self._of_products(1) else self.across
        words = [
            wrap(title[len(name) :].strip(), _DESCRIPTION_LETTERS, max_lines=_DESCRIPTION_LINES, placeholder="…")
            for name, title in zip(self.across, titles, strict=True)
        ]
        most = max(map(len, words), default=0)
        return [
            Look("\n".join([name if most else _in_two_lines(name), *lines, *[""] * (most - len(lines))]), tip=title)
            for name, title, lines in zip(self.across, titles, words, strict=True)
        ]

    def pair(self, place: Place) -> Pair | None:
        row, column = place
        inside = row < len(self.down) and column < len(self.across)
        return pair if inside and self.is_open(pair := (self.down[row], self.across[column])) else None

    def row_heading(self, row: int) -> Look:
        name = (self.down[row] or "") if row < len(self.down) else ""
        return self.product_heading(name) if self._of_products(0) else Look(name, LEFT)

    def column_at(self, place: Place) -> Column | None:
        return self.table.columns[self.measure] if self.pair(place) else None

    def value(self, place: Place) -> Any:
        return self.row_of(pair).get(self.measure) if (pair := self.pair(place)) else None

    def row_of(self, pair: Pair) -> Row:
        return self._found[pair][1] if pair in self._found else {}

    def look(self, place: Place) -> Look:
        if (pair := self.pair(place)) is None:
            return Look(fill=QColor(theme.colors().grid))
        own = self.value(place)
        if (value := self.inherited(pair) if own is None else own) is None:
            return Look()
        # In a heat map the decimals line up, so that a longer figure is a larger one.
        text = number(value, self._decimals) if self.heated and round(value, self._decimals) else number(value)
        look = understood(text, RIGHT) if own is None else Look(text)
        if self.heated and value > self._least:
            look.fill, look.ink = QColor(_HOTTEST), None
            look.fill.setAlphaF(0.6 * min((value - self._least) / ((self._most - self._least) or value or 1), 1))
        return look

    def problem_at(self, place: Place) -> Problem | None:
        found = self._found.get(pair) if (pair := self.pair(place)) else None
        return self._problems.get((found[0], self.measure)) if found else None

    def entered(self, entries: Entries) -> Draft:
        return self.filled(
            {pair: {self.measure: cell} for place, cell in entries.items() if (pair := self.pair(place))}
        )

    def filled(self, values: Mapping[Pair, Row]) -> Draft:
        return with_values(self.draft, self.table.name, self.keys, edited({}, self.within), values)


def _in_two_lines(name: str) -> str:
    """Narrow columns let more of the map be seen at once."""
    spaces = [place for place, sign in enumerate(name) if sign == " "]
    if not spaces or len(name) <= _SHORT_NAME:
        return name
    middle = min(spaces, key=lambda place: (not name[place + 1 : place + 2].isdigit(), abs(place - len(name) / 2)))
    return f"{name[:middle]}\n{name[middle + 1 :]}"

"""What every editable grid has in common, whether it shows a table's rows or a matrix made from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from functools import cache
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QIcon, QPixmap

from app.document.document import Document
from app.look import theme
from app.look.notation import user_style
from app.widgets.figures import Index
from app.widgets.grid.changes import change_table
from app.widgets.text import tooltip
from db.sheets.known import Known
from db.sheets.text import format_cell, parse_text
from solver.plant.columns import WEEKDAYS, Column, Kind
from solver.plant.draft import Draft
from solver.plant.editing import names_in, product_titles, renamed, renames_between
from solver.plant.problems import Problem
from solver.plant.tables import TABLES
from solver.wording import date, number, time_of_day, tr

Place = tuple[int, int]  # A row and a column on the screen.
Entries = Mapping[Place, Any]
_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
_EDITABLE = _READ_ONLY | Qt.ItemFlag.ItemIsEditable
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_MOST_DECIMALS = 6
_LONGEST_DESCRIPTION = 36  # Letters, in a row's heading.


@dataclass(slots=True)
class Look:
    """How a cell or a heading appears."""

    text: str = ""
    align: Qt.AlignmentFlag = RIGHT
    ink: QColor | None = None
    fill: QColor | None = None
    mark: QColor | QIcon | None = None
    font: QFont | None = None
    tip: str = ""


# By number, because Qt asks for seven roles of each cell that it paints and comparing enums is slow.
_ASPECTS = {
    _Role.DisplayRole.value: "text",
    _Role.TextAlignmentRole.value: "align",
    _Role.ForegroundRole.value: "ink",
    _Role.BackgroundRole.value: "fill",
    _Role.DecorationRole.value: "mark",
    _Role.FontRole.value: "font",
    _Role.ToolTipRole.value: "tip",
}


class Cells(QAbstractTableModel):
    """A subclass says what is where, how it looks, and what draft some entries would give."""

    typing = Signal(object)  # The draft as it would be with what is being typed, or `None` when typing ends.
    grows = False  # Entries below the last row add rows.

    def __init__(self, document: Document, table: str) -> None:
        super().__init__()
        self.document, self.table, self.draft = document, TABLES[table], document.draft
        self.style, self.known = user_style(), Known(self.draft)
        self.titles: dict[str, str] = {}
        self._height = 0
        self._headings: Sequence[Look] = ()
        self._problems: dict[tuple[int | None, str | None], Problem] = {}
        self._last: tuple[Place, Look] | None = None

    def read(self) -> tuple[int, Sequence[Look]]:
        """Takes in `self.draft`, and gives the number of rows and the columns' headings."""
        raise NotImplementedError

    def row_heading(self, row: int) -> Look:
        raise NotImplementedError

    def heading(self, column: int) -> Look:
        return self._headings[column]

    def title(self, product: str) -> str:
        return self.titles.get(product, product)

    def product_heading(self, product: str) -> Look:
        """The code stays whole, and a long description is cut short."""
        title, most = self.title(product), len(product) + 1 + _LONGEST_DESCRIPTION
        return Look(title if len(title) <= most else title[: most - 1] + "…", LEFT, tip=title)

    def column_at(self, place: Place) -> Column | None:
        """What may be entered there. `None` if it is read-only."""
        raise NotImplementedError

    def value(self, place: Place) -> Any:
        raise NotImplementedError

    def look(self, place: Place) -> Look:
        raise NotImplementedError

    def entered(self, entries: Entries) -> Draft:
        """Raises `CellError`."""
        raise NotImplementedError

    def first_place(self) -> Place:
        """Where typing starts."""
        open_places = (column for column in range(len(self._headings)) if self.column_at((0, column)))
        return 0, next(open_places, 0)

    def problem_at(self, place: Place) -> Problem | None:
        return None

    def explain(self, place: Place) -> str:
        column = self.column_at(place)
        return tr(column.help) if column else ""

    def refresh(self) -> None:
        """Keeps the selection and the place scrolled to, unless the columns have changed."""
        self.draft, self.known, self._last = self.document.draft, Known(self.document.draft), None
        self.titles = product_titles(self.draft)
        height, headings = self.read()
        if [look.text for look in headings] != [look.text for look in self._headings]:
            self.beginResetModel()
            self._height, self._headings = height, headings
            self.endResetModel()
        elif height > self._height:
            self.beginInsertRows(_ROOT, self._height, height - 1)
            self._height = height
            self.endInsertRows()
        elif height < self._height:
            self.beginRemoveRows(_ROOT, height, self._height - 1)
            self._height = height
            self.endRemoveRows()
        self._headings = headings
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, 0)

    def mark(self, problems: Sequence[Problem]) -> None:
        self._last = None
        self._problems = {(p.row, p.column): p for p in reversed(problems) if p.table == self.table.name}

    def enter(self, entries: Entries, text: str = "") -> None:
        text = text or tr("Edit {table}").format(table=tr(self.table.label))
        change_table(self.document, self.table.name, self.entered(entries), text)

    def foreseen(self, entries: Entries) -> Draft:
        """What entering these would give, with a new name already carried through. Raises `CellError`."""
        after, table = self.entered(entries), self.table.name
        return renamed(after, table, renames) if (renames := renames_between(self.draft, after, table)) else after

    def choices(self, column: Column) -> list[str]:
        if column.choices:
            return list(column.choices)
        if column.kind is Kind.FLAG:
            return [format_cell(Kind.FLAG, flag) for flag in (True, False)]
        if column.kind is Kind.DAYS:
            return [shown(Kind.DAYS, WEEKDAYS[first:last]) for first, last in ((0, 5), (0, 6), (0, 7), (5, 7))]
        return names_in(self.draft, column.refers_to) if column.refers_to and column.kind is Kind.TEXT else []

    def parse(self, column: Column, text: str) -> Any:
        """A name typed in another case is spelt as the plant spells it. Raises `CellError`."""
        cell = parse_text(column.kind, text, self.style, unit=column.unit, near=self.known.near)
        if column.choices and isinstance(cell, str) and cell not in column.choices:
            return next((choice for choice in column.choices if choice.casefold() == cell.casefold()), cell)
        return (self.known.find(column.refers_to, cell) or cell) if column.refers_to and isinstance(cell, str) else cell

    def text(self, place: Place) -> str:
        """To edit or to copy, with every digit."""
        value, column = self.value(place), self.column_at(place)
        return format_cell(column.kind if column else Kind.NUMBER, value, self.style)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._height

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._headings)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _EDITABLE if index.isValid() and self.column_at((index.row(), index.column())) else _READ_ONLY

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role not in _ASPECTS:
            return None
        place = index.row(), index.column()
        if self._last is None or self._last[0] != place:
            self._last = place, self._marked(place)
        return _aspect(self._last[1], role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        if role not in _ASPECTS or not 0 <= section < (len(self._headings) if across else self._height):
            return None
        return _aspect(self._headings[section] if across else self.row_heading(section), role)

    def _marked(self, place: Place) -> Look:
        look = self.look(place)
        if self._problems and (problem := self.problem_at(place)):
            colors = theme.colors()
            look.fill = QColor(colors.warning_fill if problem.warning else colors.error_fill)
            look.mark = theme.icon(*(("alert-outline", "warning") if problem.warning else ("alert-circle", "error")))
            look.ink, look.tip = None, problem.text
        return look


def _aspect(look: Look, role: int) -> Any:
    aspect = _ASPECTS[role]
    return tooltip(look.tip) if aspect == "tip" else getattr(look, aspect)


def shown(kind: Kind, cell: Any) -> str:
    """Unlike a plan's figures, what the user typed is not rounded."""
    if isinstance(cell, datetime):
        return date(cell) if cell.time() == time() else f"{date(cell)} {time_of_day(cell)}"
    if kind in (Kind.NUMBER, Kind.WHOLE) and cell is not None:
        return number(cell, next(n for n in range(_MOST_DECIMALS + 1) if round(cell, n) == round(cell, _MOST_DECIMALS)))
    if kind is Kind.DAYS and cell and len(cell) > 2 and "".join(cell) in "".join(WEEKDAYS):
        return "-".join(format_cell(kind, (day,)) for day in (cell[0], cell[-1]))
    return format_cell(kind, cell)


def names_a_product(column: Column) -> bool:
    return column.refers_to == "products" and column.kind is Kind.TEXT


def font_of(*, bold: bool = False, italic: bool = False) -> QFont:
    font = QFont()
    font.setBold(bold)
    font.setItalic(italic)
    return font


def understood(text: str, align: Qt.AlignmentFlag = LEFT) -> Look:
    """For what stands in a blank cell without having been typed."""
    return Look(text, align, QColor(theme.colors().muted), font=font_of(italic=True))


@cache
def swatch(color: str) -> QIcon:
    """A heading, unlike a cell, cannot be marked with a bare color."""
    picture = QPixmap(11, 11)
    picture.fill(color)
    return QIcon(picture)

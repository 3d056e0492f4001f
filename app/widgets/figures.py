"""A read-only table of figures that sorts by value, aligns its numbers, and copies to a spreadsheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QIcon, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QTableView, QWidget

from app.look import theme
from app.widgets.text import tooltip
from solver.wording import moment, number

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_ROLES_OF_A_CELL = (_Role.DisplayRole, _Role.ForegroundRole, _Role.DecorationRole, _Role.ToolTipRole, _Role.FontRole)
_ROOT = QModelIndex()


@dataclass(frozen=True, slots=True)
class Cell:
    """For a cell that needs more than its bare text, number or moment."""

    text: str
    value: float | str | datetime | None = None  # Sorts it, and a number aligns it to the right.
    color: str = ""  # One of the theme's: good, warning, error, muted.
    mark: QColor | QIcon | None = None  # A product's color, or an icon.
    tip: str = ""
    bold: bool = False


Figure = Cell | str | float | datetime | None


def _cell(figure: Figure) -> Cell:
    if isinstance(figure, Cell):
        return figure
    if figure is None or isinstance(figure, str):
        return Cell(figure or "")
    return Cell(moment(figure) if isinstance(figure, datetime) else number(figure), figure)


def _rank(figure: Figure) -> tuple[int, Any]:
    value = (figure.text if figure.value is None else figure.value) if isinstance(figure, Cell) else figure
    if not value and not isinstance(value, int | float):
        return 3, 0
    return (2, value.casefold()) if isinstance(value, str) else (int(isinstance(value, datetime)), value)


class _Figures(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.headers: Sequence[str] = ()
        self.rows: Sequence[Sequence[Figure]] = ()
        self.order: list[int] = []
        self._numeric: list[bool] = []
        self._bold = QFont()
        self._bold.setBold(True)

    def fill(self, headers: Sequence[str], rows: Sequence[Sequence[Figure]], column: int, order: Qt.SortOrder) -> None:
        self.beginResetModel()
        self.headers, self.rows, self.order = headers, rows, list(range(len(rows)))
        self._numeric = [any(_rank(row[n])[0] == 0 for row in rows[:100]) for n in range(len(headers))]
        if 0 <= column < len(headers):
            self.order.sort(key=lambda n: _rank(rows[n][column]), reverse=order == Qt.SortOrder.DescendingOrder)
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical or section >= len(self.headers):
            return None
        if role == _Role.TextAlignmentRole:
            return self._alignment(section)
        return self.headers[section] if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.TextAlignmentRole:
            return self._alignment(index.column())
        if role not in _ROLES_OF_A_CELL:
            return None
        cell = _cell(self.rows[self.order[index.row()]][index.column()])
        if role == _Role.ForegroundRole:
            return QColor(getattr(theme.colors(), cell.color)) if cell.color else None
        if role == _Role.FontRole:
            return self._bold if cell.bold else None
        if role == _Role.ToolTipRole:
            return tooltip(cell.tip)
        return cell.text if role == _Role.DisplayRole else cell.mark

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if self._numeric[column] else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter


class StripedTable(QTableView):
    """It is read and selected by whole rows, and Tab leaves it."""

    def __init__(self, name: str, *, padding: int) -> None:
        """`name` is what a screen reader calls it. A row is `padding` pixels taller than its text."""
        super().__init__()
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + padding)


class FiguresTable(StripedTable):
    """Rows are always numbered as they were given, however the user has sorted them."""

    row_selected = Signal(int)  # By the user, and not by `select_row`.
    row_activated = Signal(int)  # By a double click or Enter.

    def __init__(self, name: str = "") -> None:
        super().__init__(name, padding=9)
        self._figures, self._quiet = _Figures(self), False
        self._widths: list[int] = []
        self.most_spare = 90  # Pixels for each column.
        self.setObjectName("figures")
        self.setModel(self._figures)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setResizeContentsPrecision(30)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        self.selectionModel().currentRowChanged.connect(self._announce)
        self.activated.connect(self._activate)

    def show_rows(self, headers: Sequence[str], rows: Sequence[Sequence[Figure]]) -> None:
        """Keeps the sorting, the current row and the place scrolled to."""
        current, scrolled = self.current_row(), self.verticalScrollBar().value()
        fit = list(headers) != list(self._figures.headers) or len(rows) != len(self._figures.rows)
        header = self.horizontalHeader()
        self._figures.fill(headers, rows, header.sortIndicatorSection(), header.sortIndicatorOrder())
        titles = [header.fontMetrics().horizontalAdvance(text) + 26 for text in headers]
        widths = [min(max(self.sizeHintForColumn(column), title), 420) for column, title in enumerate(titles)]
        # Columns only grow while figures change, so that the table stands still during a solve.
        self._widths = widths if fit else list(map(max, widths, self._widths))
        self._spread()
        self.select_row(current)
        self.verticalScrollBar().setValue(scrolled)

    def current_row(self) -> int | None:
        index = self.currentIndex()
        return self._figures.order[index.row()] if index.isValid() else None

    def selected_rows(self) -> list[int]:
        return sorted({self._figures.order[index.row()] for index in self.selectedIndexes()})

    def select_row(self, row: int | None) -> None:
        if row is not None and row < len(self._figures.rows) and row != self.current_row():
            self._quiet = True
            self.setCurrentIndex(self._figures.index(self._figures.order.index(row), 0))
            self._quiet = False

    def texts(self) -> list[list[str]]:
        """What is on show, row by row."""
        return [[_cell(figure).text for figure in self._figures.rows[row]] for row in self._figures.order]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            return super().keyPressEvent(event)
        texts = self.texts()
        rows = [self._figures.headers, *(texts[n] for n in sorted({i.row() for i in self.selectedIndexes()}))]
        return QApplication.clipboard().setText("\n".join("\t".join(row) for row in rows))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._spread()

    def _spread(self) -> None:
        """Shares out spare room, short of leaving figures too far apart to read across."""
        spare = (self.viewport().width() - sum(self._widths)) // max(len(self._widths), 1)
        for column, width in enumerate(self._widths):
            self.setColumnWidth(column, width + min(max(spare, 0), self.most_spare))

    def _sort(self) -> None:
        self.show_rows(self._figures.headers, self._figures.rows)

    def _announce(self, index: QModelIndex) -> None:
        if index.isValid() and not self._quiet:
            self.row_selected.emit(self._figures.order[index.row()])

    def _activate(self, index: QModelIndex) -> None:
        self.row_activated.emit(self._figures.order[index.row()])

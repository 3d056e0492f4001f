"""Products by days, shaded by their days of cover. Only the cells in sight are ever worked on."""

from collections.abc import Sequence
from math import isinf
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView, QWidget

from app.look import theme
from app.pages.stock.shades import CoverCell, paint_cell, small_font
from app.widgets.figures import Index
from app.widgets.text import tooltip
from solver.analysis.days_of_cover import DaysOfCover
from solver.plan.faults import UNIT_TOLERANCE
from solver.wording import day, number, tr

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_WIDEST_CELL, _WIDEST_TITLE = 110, 270


def column_name(cover: DaysOfCover, column: int) -> str:
    plant = cover.evaluation.plant
    return day(plant.moment(cover.edges[column])) if plant.on_clock else plant.periods[column].period


def describe_cell(cover: DaysOfCover, row: int, column: int) -> str:
    days, late, stock = cover.days[row, column], cover.late[row, column], cover.stock[row, column]
    if late:
        text = tr("{when}: {late} late. At its end, {stock} in stock.")
    elif isinf(days):
        text = tr("{when}: {stock} in stock at its end, which outlasts all orders.")
    else:
        text = tr("{when}: {stock} in stock at its end. Days of cover: {days}.")
    lasting = "" if isinf(days) else number(int(days * 10) / 10)
    return text.format(when=column_name(cover, column), late=number(late), stock=number(stock), days=lasting)


class _Cells(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.cover: DaysOfCover
        self.rows: Sequence[int] = ()  # Of `cover`, as they are listed.
        self.columns = 0

    def fill(self, cover: DaysOfCover, rows: Sequence[int]) -> None:
        self.beginResetModel()
        self.cover, self.rows, self.columns = cover, rows, len(cover.edges) - 1
        self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self.columns

    def title(self, place: int) -> str:
        return self.cover.evaluation.plant.title(self.cover.products[self.rows[place]])

    def cell(self, index: Index) -> CoverCell:
        cover, at = self.cover, (self.rows[index.row()], index.column())
        low = cover.stock[at] < cover.least[at[0]] - UNIT_TOLERANCE
        return CoverCell(float(cover.days[at]), bool(cover.late[at]), bool(cover.made[at] > UNIT_TOLERANCE), bool(low))

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        if role not in (_Role.DisplayRole, _Role.ToolTipRole) or section >= (
            self.columns if across else len(self.rows)
        ):
            return None
        text = column_name(self.cover, section) if across else self.title(section)
        return text if role == _Role.DisplayRole else tooltip(text)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role in (_Role.ToolTipRole, _Role.AccessibleTextRole):
            text = f"{self.title(index.row())}\n{describe_cell(self.cover, self.rows[index.row()], index.column())}"
            return tooltip(text) if role == _Role.ToolTipRole else text
        return self.cell(index).text if role == _Role.DisplayRole else None


class _Shading(QStyledItemDelegate):
    def __init__(self, view: QTableView, cells: _Cells) -> None:
        super().__init__(view)
        self._view, self._cells, self._font = view, cells, small_font(view)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, box = self._cells.cell(index), option.rect.adjusted(0, 0, -1, -1)
        painter.setFont(self._font)
        paint_cell(painter, box, cell, cell.text)
        if index == self._view.currentIndex():
            painter.setBrush(Qt.BrushStyle.NoBrush)
            # Two rings, since no one color stands out from every shade.
            for inset, width, color in ((1, 2, theme.colors().accent), (2, 1, theme.colors().surface)):
                painter.setPen(QPen(QColor(color), width))
                painter.drawRect(box.adjusted(inset, inset, 1 - inset - (width == 1), 1 - inset - (width == 1)))


class _Days(QHeaderView):
    """On the clock, each day's number under the name of its week's first day."""

    def __init__(self, view: QTableView, cells: _Cells) -> None:
        super().__init__(Qt.Orientation.Horizontal, view)
        self._view, self._cells = view, cells

    def sizeHint(self) -> QSize:
        days = self._cells.columns and self._cells.cover.evaluation.plant.on_clock
        return QSize(0, self.fontMetrics().height() * (2 if days else 1) + 6)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._cells.columns:
            return
        cover, colors, line = self._cells.cover, theme.colors(), self.fontMetrics().height() + 3
        plant, first, last = cover.evaluation.plant, max(self.logicalIndexAt(0), 0), self.logicalIndexAt(self.width())
        with QPainter(self.viewport()) as painter:
            painter.setFont(small_font(self))
            for column in range(first, last + 1 if last >= 0 else self.count()):
                box = QRect(self.sectionViewportPosition(column), self.height() - line, self.sectionSize(column), line)
                when, name = plant.moment(cover.edges[column]), column_name(cover, column)
                if column == self._view.currentIndex().column():
                    painter.fillRect(box, QColor(colors.selection))
                painter.setPen(QColor(colors.muted if plant.on_clock and when.weekday() > 4 else colors.text))
                text = str(when.day) if plant.on_clock else name
                text = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, box.width())
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
                if plant.on_clock and (when.weekday() == 0 or (column == first and when.weekday() < 4)):
                    painter.drawText(max(box.left(), 0) + 4, line - 4, name)
                    painter.fillRect(box.left() - 1, 2, 1, self.height(), QColor(colors.border))


class _Titles(QHeaderView):
    def __init__(self, view: QTableView, cells: _Cells) -> None:
        super().__init__(Qt.Orientation.Vertical, view)
        self._view, self._cells = view, cells
        self.setSectionsClickable(True)

    def sizeHint(self) -> QSize:
        return QSize(self.minimumWidth(), 0)

    def paintSection(self, painter: QPainter, box: QRect, place: int) -> None:
        colors, cover, current = theme.colors(), self._cells.cover, place == self._view.currentIndex().row()
        painter.fillRect(box, QColor(colors.selection if current else colors.surface))
        color = theme.product_color(cover.evaluation.plant.draft, cover.products[self._cells.rows[place]])
        painter.fillRect(box.left() + 4, box.center().y() - 4, 10, 10, color)
        painter.setPen(QColor(colors.text))
        text = self.fontMetrics().elidedText(self._cells.title(place), Qt.TextElideMode.ElideRight, box.width() - 24)
        painter.drawText(box.adjusted(20, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine, text)


class Glance(QTableView):
    """Rows and columns are given as in the `DaysOfCover` on show, however they are listed."""

    chosen = Signal(int, int)  # By the user, and not by `show_cover`.
    typed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._cells, self._quiet, self._narrowest = _Cells(self), False, 1
        self.setAccessibleName(tr("Days of cover"))
        self.setHorizontalHeader(_Days(self, self._cells))
        self.setVerticalHeader(titles := _Titles(self, self._cells))
        self.setModel(self._cells)
        self.setItemDelegate(_Shading(self, self._cells))
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setCornerButtonEnabled(False)
        for header in (self.horizontalHeader(), titles):
            header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
            header.setMinimumSectionSize(1)
        titles.setDefaultSectionSize(self.fontMetrics().height() + 5)
        titles.sectionClicked.connect(self._go_to_worst)
        self.selectionModel().currentChanged.connect(self._announce)

    def show_cover(self, cover: DaysOfCover, rows: Sequence[int]) -> None:
        """Keeps the place scrolled to."""
        bars = {bar: bar.value() for bar in (self.horizontalScrollBar(), self.verticalScrollBar())}
        self._cells.fill(cover, rows)
        plant, width = cover.evaluation.plant, self.fontMetrics().horizontalAdvance
        title = width(max(map(plant.title, cover.products), key=len, default="")) + 36
        code = width(max(cover.products, key=len, default="")) + 48
        self.verticalHeader().setFixedWidth(min(max(min(title, _WIDEST_TITLE), code), 2 * _WIDEST_TITLE))
        name = "" if plant.on_clock else max((row.period for row in plant.periods), key=len)
        self._narrowest = min(max(width("000") + 1, width(name) + 4), _WIDEST_CELL)
        self.updateGeometries()
        self._spread()
        for bar, value in bars.items():
            bar.setValue(value)

    def point_at(self, row: int, column: int, *, scroll: bool) -> None:
        self._quiet = True
        self.setAutoScroll(scroll)
        self.setCurrentIndex(self._cells.index(self._cells.rows.index(row), column))
        self.setAutoScroll(True)
        self._quiet = False

    def keyboardSearch(self, search: str) -> None:
        self.typed.emit(search)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._spread()

    def _spread(self) -> None:
        share = self.viewport().width() // max(self._cells.columns, 1)
        self.horizontalHeader().setDefaultSectionSize(min(max(share, self._narrowest), _WIDEST_CELL))

    def _go_to_worst(self, place: int) -> None:
        self.setCurrentIndex(self._cells.index(place, self._cells.cover.worst_column(self._cells.rows[place])))

    def _announce(self, index: QModelIndex) -> None:
        for header in (self.horizontalHeader(), self.verticalHeader()):
            header.viewport().update()
        if index.isValid() and not self._quiet:
            self.chosen.emit(self._cells.rows[index.row()], index.column())

"""Typing into a cell, with a list of names or a calendar to pick from."""

from collections.abc import Callable
from datetime import datetime, time
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QDate, QEvent, QLocale, QObject, QRect, Qt
from PySide6.QtGui import QIcon, QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import (
    QCalendarWidget,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from app.look import theme
from app.widgets.figures import Index
from app.widgets.grid.cells import Cells, Place, names_a_product
from app.widgets.picking import ENTER, PickField, has_words
from db.sheets.text import format_cell
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind

_LEAVING = (*ENTER, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_ARROWS = (Qt.Key.Key_Up, Qt.Key.Key_Down)
_MOST_PREVIEWED = 2_000  # Rows. In a longer table, redrawing at each key would slow the typing.


def picker_icon(column: Column | None) -> QIcon | None:
    """For a column whose cells can be picked as well as typed."""
    if column and column.kind is Kind.MOMENT:
        return theme.icon("calendar-blank-outline")
    listed = column and (column.kind in (Kind.FLAG, Kind.DAYS) or (column.refers_to and column.kind is Kind.TEXT))
    return theme.icon("menu-down") if listed or (column and column.choices) else None


def picker_rect(cell: QRect) -> QRect:
    return QRect(cell.right() - cell.height(), cell.top(), cell.height(), cell.height()).adjusted(3, 3, -3, -3)


class CellEntry(PickField):
    def __init__(self, parent: QWidget, cells: Cells, place: Place, column: Column) -> None:
        title = cells.title if names_a_product(column) else str
        super().__init__({name: title(name) for name in cells.choices(column)}, parent)
        self.cells, self.place, self.column = cells, place, column
        self.taken = False
        self.setAccessibleName(cells.heading(place[1]).text)
        if icon := picker_icon(column):
            self.addAction(icon, QLineEdit.ActionPosition.TrailingPosition).triggered.connect(self.offer)

    def cell(self) -> Any:
        """Words of just one product's description stand for it. Part of a code does not: it may be a new code."""
        typed = self.text()
        cell = self.cells.parse(self.column, typed)
        if names_a_product(self.column) and cell not in self.titles and any(map(str.isalpha, typed)):
            found = self.matches(typed)
            if len(found) == 1 and not has_words(found[0], typed):
                return found[0]
        return cell

    def offer(self) -> None:
        if self.column.kind is Kind.MOMENT:
            self._offer_calendar()
        else:
            super().offer()

    def _offer_calendar(self) -> None:
        when = self.cells.value(self.place) or self.cells.known.near or datetime.combine(datetime.now(), time())
        calendar = QCalendarWidget(self)
        calendar.setWindowFlags(Qt.WindowType.Popup)
        calendar.setSelectedDate(QDate(when.year, when.month, when.day))

        def take(day: QDate) -> None:
            calendar.close()
            self.setText(format_cell(Kind.MOMENT, when.replace(day.year(), day.month(), day.day())))
            self.picked.emit()

        calendar.clicked.connect(take)
        calendar.activated.connect(take)
        calendar.move(self.mapToGlobal(self.rect().bottomLeft()))
        calendar.show()
        calendar.setFocus()


class EntryDelegate(QStyledItemDelegate):
    """What cannot be read stays in its cell to be corrected, with the reason beneath the table."""

    def __init__(
        self,
        grid: QWidget,
        cells: Cells,
        attempt: Callable[[Callable[[], object]], bool],
        step: Callable[[QKeyEvent], None],
    ) -> None:
        """`attempt` makes a change and says whether it was taken. `step` moves on from the cell."""
        super().__init__(grid)
        self._cells, self._attempt, self._step = cells, attempt, step
        self.closeEditor.connect(lambda: cells.typing.emit(None))

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        place = index.row(), index.column()
        column = self._cells.column_at(place)
        assert column
        entry = CellEntry(parent, self._cells, place, column)
        entry.textEdited.connect(lambda: self._preview(entry))
        entry.picked.connect(lambda: self._finish(entry))
        return entry

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        assert isinstance(editor, CellEntry)
        editor.setText(editor.cells.text(editor.place))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, CellEntry)
        self._take(editor)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if isinstance(editor, CellEntry) and isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if editor.steers_list(event):
                return True
            if event.key() in (*_LEAVING, *_ARROWS):
                if self._finish(editor):
                    self._step(event)
                return True
        return super().eventFilter(editor, event)

    def displayText(self, value: Any, locale: QLocale | QLocale.Language) -> str:
        """Thin spaces keep a number from touching the text in the next column."""
        return f"\u2009{value}\u2009"

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """The current cell has a frame, as in a spreadsheet, and keeps its own color."""
        current = option.state & QStyle.StateFlag.State_HasFocus
        if current:
            option = QStyleOptionViewItem(option)
            option.state &= ~(QStyle.StateFlag.State_HasFocus | QStyle.StateFlag.State_Selected)
        super().paint(painter, option, index)
        if current:
            painter.save()
            painter.setPen(QPen(option.palette.accent(), 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(option.rect.adjusted(1, 1, -1, -1))
            if icon := picker_icon(self._cells.column_at((index.row(), index.column()))):
                icon.paint(painter, picker_rect(option.rect))
            painter.restore()

    def _finish(self, entry: CellEntry) -> bool:
        if taken := self._take(entry):
            self.closeEditor.emit(entry)
        return taken

    def _take(self, entry: CellEntry) -> bool:
        if entry.taken or entry.text() == entry.cells.text(entry.place):
            return True
        entry.taken = True  # The edit may change the columns, which closes the entry and would take it again.
        entry.taken = self._attempt(lambda: entry.cells.enter({entry.place: entry.cell()}))
        return entry.taken

    def _preview(self, entry: CellEntry) -> None:
        cells = entry.cells
        if len(cells.draft.rows(cells.table.name)) <= _MOST_PREVIEWED:
            try:
                cells.typing.emit(cells.foreseen({entry.place: entry.cell()}))
            except CellError:
                cells.typing.emit(None)

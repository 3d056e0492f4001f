"""A table whose last columns take figures, with a spreadsheet's keys."""

from typing import cast

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QStyledItemDelegate, QTableWidget

from app.widgets.messages import warn
from app.widgets.picking import ENTER
from solver.wording import tr

_Move = QTableWidget.CursorAction


class _Typing(QStyledItemDelegate):
    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Qt would take the figure only after the table has moved on from its cell."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in ENTER:
            self.commitData.emit(editor)
            self.closeEditor.emit(editor)
            return QApplication.sendEvent(cast(QObject, self.parent()), event)
        return super().eventFilter(editor, event)


class EntryTable(QTableWidget):
    def __init__(self, columns: int, first_entry: int) -> None:
        super().__init__(0, columns)
        self._first = first_entry
        self._tabbed_from: int | None = None
        self.setItemDelegate(_Typing(self))
        self.cellClicked.connect(self.go_to)

    def go_to(self, row: int, column: int = 0) -> None:
        """To the nearest cell that takes a figure."""
        self._tabbed_from = None
        self.setCurrentCell(min(max(row, 0), self.rowCount() - 1), max(column, self._first))

    def moveCursor(self, action: QTableWidget.CursorAction, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        """Tab passes over what cannot be typed into, and leaves the table at either end."""
        began, self._tabbed_from = self._tabbed_from, None
        if action not in (_Move.MoveNext, _Move.MovePrevious):
            return super().moveCursor(action, modifiers)
        width, column = self.columnCount() - self._first, self.currentColumn()
        place = max(self.currentRow(), 0) * width + max(column - self._first, -1)
        row, entry = divmod(place + (1 if action == _Move.MoveNext else -1), width)
        if action == _Move.MoveNext and entry:
            self._tabbed_from = column if began is None else began
        return self.model().index(row, self._first + entry)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter goes down, back to where the Tabs began. It would otherwise press the dialog's button."""
        if event.key() in ENTER and self.rowCount():
            self.go_to(self.currentRow() + 1, self._tabbed_from or self.currentColumn())
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            for item in self.selectedItems():
                if item.column() >= self._first:
                    item.setText("")
        elif event.matches(QKeySequence.StandardKey.Paste):
            self._paste()
        else:
            super().keyPressEvent(event)

    def _paste(self) -> None:
        top, left = max(self.currentRow(), 0), max(self.currentColumn(), self._first)
        cells = [
            (self.item(row, column), text.strip())
            for row, line in enumerate(QApplication.clipboard().text().splitlines(), top)
            for column, text in enumerate(line.split("\t"), left)
        ]
        if any(text and item is None for item, text in cells):
            warn(self, tr("Nothing was pasted: the block reaches past the table's edge."))
            return
        for item, text in cells:
            if item:
                item.setText(text)

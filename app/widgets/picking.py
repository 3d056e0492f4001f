"""A field with a list beneath it, which narrows as the user types."""

from collections.abc import Mapping

from PySide6.QtCore import QModelIndex, QPoint, QStringListModel, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QKeyEvent, QMoveEvent
from PySide6.QtWidgets import QLineEdit, QListView, QWidget

from db.sheets.words import unaccented

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_MOST_SHOWN = 12
_STEPS = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1, Qt.Key.Key_PageDown: _MOST_SHOWN, Qt.Key.Key_PageUp: -_MOST_SHOWN}


def asks_for_list(event: QKeyEvent) -> bool:
    return event.key() == Qt.Key.Key_Down and bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)


def has_words(title: str, typed: str) -> bool:
    """Each of them, in any order and case, and with or without accents."""
    plain = unaccented(title.casefold())
    return all(word in plain for word in unaccented(typed.casefold()).split())


class PickField(QLineEdit):
    """The list lies on the field's own window. A popup would grab the keys, and lose those typed as it closes."""

    picked = Signal()

    def __init__(self, titles: Mapping[str, str], parent: QWidget | None = None) -> None:
        """`titles` has what the list shows for each name. Picking puts the bare name into the field."""
        super().__init__(parent)
        self.titles = titles
        self.listed: list[str] = []  # The names on offer. Empty while the list is closed.
        self.list = QListView(self, uniformItemSizes=True)
        self._model = QStringListModel(self.list)
        self.list.setModel(self._model)
        self.list.setStyleSheet("QListView { border: 1px solid palette(accent) } QListView::item { padding: 2px }")
        self.list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.hide()
        self.list.clicked.connect(self._take)
        self.destroyed.connect(self.list.deleteLater)
        self.textEdited.connect(self._narrow)

    def matches(self, typed: str) -> list[str]:
        """Names that begin so come first."""
        found = [name for name, title in self.titles.items() if has_words(title, typed)]
        return sorted(found, key=lambda name: not name.casefold().startswith(typed.casefold()))

    def offer(self) -> None:
        self.setFocus()
        self._show_list(list(self.titles))

    def steers_list(self, event: QKeyEvent) -> bool:
        """Acts on a key that is meant for the list, and says whether it was one."""
        key = Qt.Key(event.key())
        if asks_for_list(event):
            self.offer()
        elif self.listed and key in _STEPS:
            row = min(max(self.list.currentIndex().row() + _STEPS[key], 0), len(self.listed) - 1)
            self.list.setCurrentIndex(self._model.index(row))
            self.setText(self.listed[row])
        elif self.listed and key == Qt.Key.Key_Escape:
            self._show_list([])
        else:
            return False
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and self.text():
            if self.text() not in self.titles and len(self.listed) == 1:
                self.setText(self.listed[0])
            if self.text() in self.titles:
                self._show_list([])
                self.picked.emit()
        elif not self.steers_list(event):
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._show_list([])
        super().focusOutEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._show_list([])

    def moveEvent(self, event: QMoveEvent) -> None:
        self._show_list(self.listed)

    def _narrow(self, typed: str) -> None:
        self._show_list(self.matches(typed) if typed else [])

    def _take(self, index: QModelIndex) -> None:
        self.setText(self.listed[index.row()])
        self._show_list([])
        self.picked.emit()

    def _show_list(self, names: list[str]) -> None:
        self.listed = names
        if not names:
            self.list.hide()
            return
        window, titles = self.window(), [self.titles[name] for name in names]
        self.list.setParent(window)
        self._model.setStringList(titles)
        corner = self.mapTo(window, QPoint())
        needed = self.fontMetrics().horizontalAdvance(max(titles, key=len)) + 48
        width = min(max(needed, self.width()), window.width())
        height = self.list.sizeHintForRow(0) * min(len(names), _MOST_SHOWN) + 2 * self.list.frameWidth()
        above, below = corner.y(), window.height() - corner.y() - self.height()
        height = min(height, max(above, below))
        top = above + self.height() if height <= below else above - height
        self.list.setGeometry(max(min(corner.x(), window.width() - width), 0), top, width, height)
        self.list.show()
        self.list.raise_()

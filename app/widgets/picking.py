"""A field with a list beneath it, which narrows as the user types."""

from collections.abc import Mapping

from PySide6.QtCore import QPoint, QRect, QStringListModel, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QKeyEvent, QMoveEvent
from PySide6.QtWidgets import QLineEdit, QListView, QWidget

from app.look import theme
from db.sheets.words import unaccented

ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_MOST_SHOWN, _LEAST_SHOWN = 12, 8
_FLOATING = Qt.WindowType.ToolTip | Qt.WindowType.WindowDoesNotAcceptFocus
_STEPS = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1, Qt.Key.Key_PageDown: _MOST_SHOWN, Qt.Key.Key_PageUp: -_MOST_SHOWN}


def asks_for_list(event: QKeyEvent) -> bool:
    return event.key() == Qt.Key.Key_Down and bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)


def plain(text: str) -> str:
    return " ".join(unaccented(text.casefold()).split())


def has_words(title: str, typed: str) -> bool:
    """Each of them, in any order and case, and with or without accents."""
    text = plain(title)
    return all(word in text for word in plain(typed).split())


class PickField(QLineEdit):
    """The list is no popup, which would grab the keys, and lose those typed as it closes."""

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
        self.list.clicked.connect(lambda index: self.take(index.row()))
        self.destroyed.connect(self.list.deleteLater)
        self.textEdited.connect(self.narrow)

    def add_arrow(self) -> None:
        self.addAction(theme.icon("menu-down"), QLineEdit.ActionPosition.TrailingPosition).triggered.connect(self.offer)

    def matches(self, typed: str) -> list[str]:
        """One with just that name or title comes first, and then those that begin so."""
        found = [name for name, title in self.titles.items() if has_words(title, typed)]
        wanted = plain(typed)

        def rank(name: str) -> tuple[bool, bool]:
            title = plain(self.titles[name])
            return wanted not in (plain(name), title), not title.startswith(wanted)

        return sorted(found, key=rank)

    def offer(self) -> None:
        self.setFocus()
        self._show_list(list(self.titles))

    def close_list(self) -> None:
        self._show_list([])

    def point_at(self, row: int) -> None:
        self.list.setCurrentIndex(self._model.index(row))

    def put(self, name: str) -> None:
        self.setText(name)

    def steers_list(self, event: QKeyEvent) -> bool:
        """Acts on a key that is meant for the list, and says whether it was one."""
        key = Qt.Key(event.key())
        if asks_for_list(event):
            self.offer()
        elif self.listed and key in _STEPS:
            row = min(max(self.list.currentIndex().row() + _STEPS[key], 0), len(self.listed) - 1)
            self.point_at(row)
            self.put(self.listed[row])
        elif self.listed and key == Qt.Key.Key_Escape:
            self.close_list()
        else:
            return False
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and self.text():
            if self.text() not in self.titles and len(self.listed) == 1:
                self.setText(self.listed[0])
            if self.text() in self.titles:
                self.close_list()
                self.picked.emit()
        elif not self.steers_list(event):
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.close_list()
        super().focusOutEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.close_list()

    def moveEvent(self, event: QMoveEvent) -> None:
        self._show_list(self.listed)

    def narrow(self, typed: str) -> None:
        self._show_list(self.matches(typed) if typed else [])

    def take(self, row: int) -> None:
        self.put(self.listed[row])
        self.close_list()
        self.picked.emit()

    def _show_list(self, names: list[str]) -> None:
        self.listed = names
        if not names:
            self.list.hide()
            return
        window, titles = self.window(), [self.titles[name] for name in names]
        self._model.setStringList(titles)
        field, room = QRect(self.mapTo(window, QPoint()), self.size()), window.rect()
        flags = Qt.WindowType.Widget
        if max(field.top(), room.bottom() - field.bottom()) < self.list.sizeHintForRow(0) * _LEAST_SHOWN:
            # A small dialog has no room for the list, so there it floats.
            flags, room = _FLOATING, self.screen().availableGeometry()
            field.moveTo(self.mapToGlobal(QPoint()))
        if self.list.parent() is not window or self.list.isWindow() != (flags == _FLOATING):
            self.list.setParent(window, flags)
        needed = self.fontMetrics().horizontalAdvance(max(titles, key=len)) + 48
        width = min(max(needed, self.width()), room.width())
        height = self.list.sizeHintForRow(0) * min(len(names), _MOST_SHOWN) + 2 * self.list.frameWidth()
        above, below = field.top() - room.top(), room.bottom() - field.bottom()
        height = min(height, max(above, below))
        top = field.bottom() + 1 if height <= below else field.top() - height
        self.list.setGeometry(max(min(field.left(), room.right() + 1 - width), room.left()), top, width, height)
        self.list.show()
        self.list.raise_()

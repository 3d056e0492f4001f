"""A choice among a thousand products, made by typing any words of a code or a description."""

from collections.abc import Iterable

from PySide6.QtCore import QStringListModel, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QComboBox, QCompleter, QLineEdit

from app.look import theme
from db.sheets.words import unaccented
from solver import Plant
from solver.wording import tr

_FOR_THE_MATCHES = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape)


class ProductPicker(QComboBox):
    picked = Signal(str)  # By the user, with the code.

    def __init__(self, characters: int = 34) -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, maxVisibleItems=16)
        self._codes: list[str] = []
        self._plain: list[str] = []  # The titles as they are searched.
        self._found: list[int] = []
        self.setAccessibleName(tr("Product"))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(characters)
        self.field = QLineEdit(placeholderText=tr("Code or description"))
        self.field.addAction(theme.icon("magnify"), QLineEdit.ActionPosition.LeadingPosition)
        self.setLineEdit(self.field)
        self.field.setCompleter(None)  # type: ignore[arg-type]
        self._titles = QStringListModel(self)
        self.matches = QCompleter(self._titles, self)
        self.matches.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.matches.setMaxVisibleItems(16)
        self.matches.setWidget(self)
        self.matches.activated.connect(self._take_match)
        self.field.textEdited.connect(self._offer)
        self.activated.connect(self._pick)

    @property
    def last_choice(self) -> str | None:
        """Whatever is being typed over it."""
        return self._codes[self.currentIndex()] if self.currentIndex() >= 0 else None

    @property
    def product(self) -> str | None:
        """The one that the text names, or the only one that it fits."""
        text = self.currentText()
        if text == self.itemText(self.currentIndex()):
            return self.last_choice
        found = self._search(text) if text.strip() else []
        named = found and _plain(text) in (_plain(self._codes[found[0]]), self._plain[found[0]])
        return self._codes[found[0]] if named or len(found) == 1 else None

    def show_products(self, plant: Plant, products: Iterable[str], current: str | None) -> None:
        self.clear()
        self._codes = list(products)
        titles = list(map(plant.title, self._codes))
        self._plain = list(map(_plain, titles))
        self.addItems(titles)
        self.show_product(current)

    def show_product(self, product: str | None) -> None:
        """With one that is not on offer, the last choice stays."""
        if product in self._codes:
            self.setCurrentIndex(self._codes.index(product))
        self.setEditText(self.itemText(self.currentIndex()))
        self.field.setCursorPosition(0)  # Where room is short, it is the code that shows.

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            QTimer.singleShot(0, self.field, self.field.selectAll)  # After the click has placed the cursor.
        elif event.reason() != Qt.FocusReason.PopupFocusReason:
            self.field.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _FOR_THE_MATCHES and (popup := self.matches.popup()) and popup.isVisible():
            event.ignore()
        else:
            super().keyPressEvent(event)

    def _search(self, text: str) -> list[int]:
        """The product with just that code or title comes first, and then those that begin so."""
        typed = _plain(text)
        words = typed.split()
        found = [place for place, title in enumerate(self._plain) if all(word in title for word in words)]
        return sorted(
            found,
            key=lambda n: (typed not in (_plain(self._codes[n]), self._plain[n]), not self._plain[n].startswith(typed)),
        )

    def _offer(self, text: str) -> None:
        self._found = self._search(text)
        self._titles.setStringList([self.itemText(place) for place in self._found])
        self.matches.complete()
        if popup := self.matches.popup():
            popup.setCurrentIndex(self.matches.completionModel().index(0, 0))

    def _take_match(self, title: str) -> None:
        self._pick(self._found[self._titles.stringList().index(title)])

    def _pick(self, place: int) -> None:
        self.show_product(self._codes[place])
        self.picked.emit(self._codes[place])


def _plain(text: str) -> str:
    return " ".join(unaccented(text).casefold().split())

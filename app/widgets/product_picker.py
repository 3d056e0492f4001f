"""A choice among a thousand products, made by typing any words of a code or a description."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit

from app.widgets.picking import ENTER, PickField, plain
from solver import Plant
from solver.wording import tr


class ProductPicker(PickField):
    """It holds a product's whole title, where a cell holds the bare code."""

    def __init__(self, characters: int = 34) -> None:
        super().__init__({})
        self.last_choice: str | None = None  # Whatever is being typed over it.
        self.setAccessibleName(tr("Product"))
        self.setPlaceholderText(tr("Code or description"))
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * (characters + 6))
        self.add_arrow()
        self.picked.connect(lambda: self.show_product(self.product))

    @property
    def product(self) -> str | None:
        """The one that the text names, or the only one that it fits."""
        if self.last_choice is not None and self.text() == self.titles[self.last_choice]:
            return self.last_choice
        found = self.matches(self.text()) if self.text().strip() else []
        named = found and plain(self.text()) in (plain(found[0]), plain(self.titles[found[0]]))
        return found[0] if named or len(found) == 1 else None

    def show_products(self, plant: Plant, products: Iterable[str], current: str | None) -> None:
        self.close_list()
        self.titles = {product: plant.title(product) for product in products}
        self.last_choice = next(iter(self.titles), None)
        self.show_product(current)

    def show_product(self, product: str | None) -> None:
        """With one that is not on offer, the last choice stays."""
        if product in self.titles:
            self.last_choice = product
        self.setText(self.titles.get(self.last_choice or "", ""))
        self.setCursorPosition(0)  # Where room is short, it is the code that shows.

    def put(self, name: str) -> None:
        self.show_product(name)

    def selectAll(self) -> None:
        """From the end to the start, so that the code stays in sight."""
        self.end(False)
        self.home(True)

    def offer(self) -> None:
        super().offer()
        self.selectAll()
        if self.last_choice is not None:
            self.point_at(self.listed.index(self.last_choice))

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() == Qt.FocusReason.MouseFocusReason:
            QTimer.singleShot(0, self, self.selectAll)  # After the click has placed the cursor.
        elif event.reason() != Qt.FocusReason.PopupFocusReason:
            self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER and self.listed:
            self.take(max(self.list.currentIndex().row(), 0))
            self.selectAll()
        elif event.key() in ENTER:
            QLineEdit.keyPressEvent(self, event)  # Which leaves it to a dialog's button.
        elif event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Up) and not self.listed:
            self.offer()
        else:
            super().keyPressEvent(event)

    def narrow(self, typed: str) -> None:
        super().narrow(typed)
        self.point_at(0)

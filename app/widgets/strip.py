"""A strip across a page that says one thing."""

from collections.abc import Callable

from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QWidget

from app.look import theme
from app.widgets.hint import Picture
from app.widgets.text import Label


class Strip(QWidget):
    """An icon, a sentence and some buttons, on one of the theme's fills."""

    def __init__(self, icon: str, ink: str, fill: str) -> None:
        super().__init__()
        self._fill, self.text, self.row = fill, Label(wrap=True), QHBoxLayout(self)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.row.setContentsMargins(10, 4, 12, 4)
        self.row.addWidget(Picture(theme.icon(icon, ink), 18))
        self.row.addWidget(self.text, 1)

    def add_button(self, text: str, run: Callable[[], object], *, primary: bool = False) -> QPushButton:
        button = QPushButton(text)
        button.setProperty("primary", primary)
        button.clicked.connect(lambda: run())
        self.row.addWidget(button)
        return button

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(getattr(theme.colors(), self._fill)))

"""What an empty page shows in place of its content: what to do next."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPaintEvent
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from app.look import theme
from app.widgets.text import Label


class Picture(QWidget):
    """An icon on its own. It is painted afresh, so it follows the theme and the screen's scale."""

    def __init__(self, icon: QIcon, size: int) -> None:
        super().__init__()
        self._icon = icon
        self.setFixedSize(QSize(size, size))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._icon.paint(painter, self.rect())


class Hint(QWidget):
    def __init__(
        self,
        icon: str,
        headline: str = "",
        text: str = "",
        button: str = "",
        action: Callable[[], object] | None = None,
    ) -> None:
        super().__init__()
        self.headline, self.text = Label(headline, "figure"), Label(text, "muted", wrap=True)
        self.text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.button = QPushButton(button)
        self.button.setProperty("primary", True)
        layout = QVBoxLayout(self)
        layout.addStretch(2)
        layout.addWidget(Picture(theme.icon(icon), 48), alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addWidget(self.headline, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addWidget(self.text)
        layout.addSpacing(8)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignHCenter)
        layout.addStretch(3)
        self.button.setVisible(action is not None)
        if action:
            self.button.clicked.connect(lambda: action())

    def say(self, headline: str, text: str = "") -> None:
        self.headline.setText(headline)
        self.text.setText(text)

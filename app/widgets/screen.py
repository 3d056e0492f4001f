"""A laptop's screen at 200% is only 960 by 540, and a dialog's buttons must be on it."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

_FRAME = QSize(40, 60)  # Room for the title bar and the borders.


def size_to_screen(window: QWidget, width: int, height: int) -> None:
    """The size asked for, or as much of it as the screen has."""
    window.resize(QSize(width, height).boundedTo(window.screen().availableSize() - _FRAME))

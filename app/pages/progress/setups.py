"""Lets the user say that a line was changed over, although it made nothing afterwards."""

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from app.widgets.text import menu_text
from solver.wording import tr


class ChangedOver(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QCheckBox] = {}
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)

    @property
    def lines(self) -> set[str]:
        return {line for line, box in self.boxes.items() if box.isChecked()}

    def offer(self, lines: Iterable[str]) -> None:
        """A box that is ticked stays, so that it can be unticked."""
        offered = {*lines, *self.lines}
        for line in sorted(offered - self.boxes.keys()):
            text = tr("{line} was changed over as planned, although it then made nothing")
            self.boxes[line] = box = QCheckBox(text.format(line=menu_text(line)))
            box.toggled.connect(self.changed)
            self._column.addWidget(box)
        for line, box in self.boxes.items():
            box.setVisible(line in offered)

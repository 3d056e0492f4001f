"""The toolbar's choice of scenario."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSizePolicy, QWidget

from app.document.document import Document
from app.widgets.text import Label, tooltip
from solver.wording import tr


class _Names(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """A stray turn of the wheel must not change which plant is being edited."""
        event.ignore()


class Switcher(QWidget):
    def __init__(self, document: Document, switch_to: Callable[[str], None]) -> None:
        super().__init__()
        self._document = document
        self._listed: list[tuple[str, str]] = []
        self.names = _Names(maxVisibleItems=20)
        self.names.setAccessibleName(tr("Scenario"))
        self.names.setFixedWidth(self.fontMetrics().averageCharWidth() * 32)
        self.names.textActivated.connect(switch_to)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(16, 0, 4, 0)
        layout.addWidget(Label(tr("Scenario"), "muted"))
        layout.addWidget(self.names)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        document.scenarios_changed.connect(self._list)
        self._list()

    def _list(self) -> None:
        project = self._document.project
        if self._listed != (listed := [(scenario.name, scenario.note) for scenario in project.scenarios]):
            self._listed = listed
            self.names.clear()
            for place, (name, note) in enumerate(listed):
                self.names.addItem(name)
                self.names.setItemData(place, tooltip(f"{name}\n{note}".strip()), Qt.ItemDataRole.ToolTipRole)
        self.names.setCurrentText(project.current)
        self.names.setToolTip(self.names.currentData(Qt.ItemDataRole.ToolTipRole))

"""Which scenarios and kept plans are compared, and against which of them."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QComboBox, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from app.look import theme
from app.pages.scenarios.priced_plans import ListedPlan
from app.widgets.text import Label, tooltip
from solver.wording import tr

_USUAL_MOST = 4
_NAME = Qt.ItemDataRole.UserRole


class PlanChooser(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.wanted: list[str] | None = None  # Until the user chooses. It keeps names that undo may bring back.
        self._names: list[str] = []
        self._listed: list[str] = []
        self.list, self.against = QListWidget(), QComboBox()
        self.list.setObjectName("choices")
        self.list.setAccessibleName(tr("Scenarios and kept plans"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.list.setIconSize(QSize(14, 14))
        self.list.itemChanged.connect(self._tick)
        self.against.setAccessibleName(tr("Against"))
        self.against.textActivated.connect(self._put_first)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        for widget in (Label(tr("Compare"), "heading"), self.list, Label(tr("Against"), "heading"), self.against):
            self.column.addWidget(widget)
        self.setFixedWidth(self.fontMetrics().averageCharWidth() * 34)

    def show_entries(self, entries: Sequence[ListedPlan], current: str) -> list[ListedPlan]:
        """Gives the chosen ones, with the one that the others are set against first."""
        known = {entry.name: entry for entry in entries}
        self._follow_renaming(list(known))
        self._names = [name for name in self.wanted or () if name in known]
        if self.wanted is None or (len(self._names) < 2 and len(self._names) < len(self.wanted)):
            self._names = _usual(entries, known[current])
        self.list.blockSignals(True)
        if self._listed != list(known):
            self._listed = list(known)
            self._fill(entries)
        for row, name in enumerate(known):
            self.list.item(row).setCheckState(Qt.CheckState.Checked if name in self._names else Qt.CheckState.Unchecked)
        self.list.blockSignals(False)
        self.against.clear()
        self.against.addItems(self._names)
        return [known[name] for name in self._names]

    def _follow_renaming(self, names: list[str]) -> None:
        if self.wanted and len(names) == len(self._listed):
            new = dict(zip(self._listed, names, strict=True))
            self.wanted = [name if name in names else new.get(name, name) for name in self.wanted]

    def _fill(self, entries: Sequence[ListedPlan]) -> None:
        self.list.clear()
        for entry in entries:
            item = QListWidgetItem(entry.short_name, self.list)
            item.setData(_NAME, entry.name)
            item.setToolTip(tooltip(entry.name))
            if entry.kept:
                item.setIcon(theme.icon("subdirectory-arrow-right"))

    def _tick(self, item: QListWidgetItem) -> None:
        name, ticked = item.data(_NAME), item.checkState() == Qt.CheckState.Checked
        self.wanted = [*(other for other in self._names if other != name), *[name] * ticked]
        self.changed.emit()

    def _put_first(self, name: str) -> None:
        self.wanted = [name, *(other for other in self._names if other != name)]
        self.changed.emit()


def _usual(entries: Sequence[ListedPlan], current: ListedPlan) -> list[str]:
    """The current scenario with its parent and the newest others; or, where it is alone, with its last kept plan."""
    names = [entry.name for entry in entries if entry.kept is None]
    if len(names) == 1:
        return list(dict.fromkeys([entries[-1].name, current.name]))
    first = [name for name in (current.scenario.parent, current.name) if name in names]
    return [*first, *[name for name in names if name not in first][len(first) - _USUAL_MOST :]]

"""The frame of every page that describes the plant: a title, a line of guidance, and the way on."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QEvent, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from app.document.document import Document
from app.document.needs import Need
from app.drawing.plant_drawing import PlantDrawing
from app.look import theme
from app.widgets.fields import named
from app.widgets.grid.entry import CellEntry
from app.widgets.grid.panel import Panel, TablePanel
from app.widgets.live import LiveView
from app.widgets.text import Label, menu_text
from solver.plant.draft import Draft
from solver.plant.tables import TABLES
from solver.wording import tr


class EditorPage(QWidget):
    def __init__(self, title: str, guide: str, body: QWidget) -> None:
        super().__init__()
        self.onward = QPushButton(theme.icon("arrow-right"), "", flat=True)
        self.onward.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        heading = QHBoxLayout()
        heading.setSpacing(14)
        heading.addWidget(Label(title, "title"))
        heading.addWidget(Label(guide, "muted", wrap=True), 1)
        heading.addWidget(self.onward)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 8, 12, 6)
        layout.setSpacing(4)
        layout.addLayout(heading)
        layout.addWidget(body, 1)
        self.setTabOrder(body, self.onward)
        for widget in self.findChildren(QTabWidget):
            # Whoever clicks a tab and types expects the keys to reach its table, once that is in front.
            widget.tabBarClicked.connect(self.take_focus, Qt.ConnectionType.QueuedConnection)
        for panel in self.findChildren(Panel):
            for drawing in self.findChildren(PlantDrawing):
                panel.cells.typing.connect(drawing.preview)

    def finish_typing(self) -> None:
        """Saving or solving must take in what is still being typed, though neither takes the focus from it."""
        field = self.window().focusWidget()
        if isinstance(field, QLineEdit) and self.isAncestorOf(field):
            (field.picked if isinstance(field, CellEntry) else field.editingFinished).emit()

    def take_focus(self) -> None:
        if panels := [panel for panel in self.findChildren(Panel) if panel.isVisible()]:
            min(panels, key=lambda panel: panel.mapTo(self, QPoint()).x()).setFocus()

    def start_afresh(self) -> None:
        for panel in self.findChildren(TablePanel):
            panel.start_afresh()
        for widget in self.findChildren(QTabWidget):
            widget.setCurrentIndex(0)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and _is_command(event):
            self.finish_typing()
        return super().event(event)

    def panel(self, table: str, column: str = "") -> TablePanel | None:
        """Brings the table to the front, if it is on this page. Of several views of it, one that has the column."""
        views = [each for each in self.findChildren(TablePanel) if each.rows.table.name == table]
        panel = max(
            views,
            key=lambda view: (any(each.name == column for each in view.rows.offered), len(view.rows.offered)),
            default=None,
        )
        if panel:
            self.bring_forward(panel)
        return panel

    def bring_forward(self, part: QWidget) -> None:
        for tabs in self.findChildren(QTabWidget):
            for index in range(tabs.count()):
                if (tab := tabs.widget(index)) and tab.isAncestorOf(part):
                    tabs.setCurrentIndex(index)


def _is_command(event: QKeyEvent) -> bool:
    with_control = event.modifiers() & ~Qt.KeyboardModifier.ShiftModifier == Qt.KeyboardModifier.ControlModifier
    return Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F12 or (
        with_control and Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z
    )


def tabs(parts: Mapping[str, QWidget]) -> QTabWidget:
    widget = QTabWidget()
    for title, part in parts.items():
        widget.addTab(part, menu_text(title))
    return widget


def show_tabs_when(document: Document, widget: QTabWidget, indexes: Sequence[int], need: Need) -> None:
    def update() -> None:
        for index in indexes:
            widget.setTabVisible(index, need(document.draft))

    document.draft_changed.connect(update)
    update()


def tables(document: Document, *names: str) -> dict[str, QWidget]:
    return {tr(TABLES[name].label): TablePanel(document, name) for name in names}


def beside(left: QWidget, right: QWidget, share: int = 50) -> QSplitter:
    """`share` is the first part's, out of 100."""
    left.setContentsMargins(0, 0, 8, 0)
    right.setContentsMargins(8, 0, 0, 0)
    return _split(Qt.Orientation.Horizontal, left, right, share)


def above(top: QWidget, bottom: QWidget, share: int = 40) -> QSplitter:
    return _split(Qt.Orientation.Vertical, top, bottom, share)


def _split(direction: Qt.Orientation, first: QWidget, second: QWidget, share: int) -> QSplitter:
    splitter = QSplitter(direction, childrenCollapsible=False)
    splitter.addWidget(first)
    splitter.addWidget(second)
    splitter.setSizes([share * 100, (100 - share) * 100])
    return splitter


def stacked(*parts: QWidget) -> QWidget:
    """One under another. The last takes the room that is left."""
    widget = QWidget()
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(2)
    for part in parts:
        layout.addWidget(part, int(part is parts[-1]))
    return widget


class LineOrSiteChooser(LiveView):
    """Picks one of the plant's lines or sites. With only one to pick, it stays out of the way."""

    chosen = Signal()

    def __init__(self, document: Document, label: str, names: Callable[[Draft], list[str]], every: str = "") -> None:
        """`every` is the title of a first entry that stands for all of them."""
        super().__init__(document.draft_changed)
        self._document, self._names, self._every = document, names, every
        self.box = named(QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents), label)
        self.box.currentIndexChanged.connect(self.chosen)
        self._label = Label(label)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 8, 0)
        layout.addWidget(self._label)
        layout.addWidget(self.box)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)

    @property
    def name(self) -> str | None:
        """Right even before the box has caught up with the plant."""
        entries = self._entries()
        picked = self.box.currentData()
        return picked if picked in entries else entries[min(max(self.box.currentIndex(), 0), len(entries) - 1)]

    def _entries(self) -> list[str | None]:
        return [*([None] if self._every else []), *self._names(self._document.draft)] or [None]

    def refresh(self) -> None:
        entries, name = self._entries(), self.name
        if entries != [self.box.itemData(index) for index in range(self.box.count())]:
            self.box.blockSignals(True)
            self.box.clear()
            for entry in entries:
                self.box.addItem(entry or self._every, entry)
            self.box.setCurrentIndex(entries.index(name))
            self.box.blockSignals(False)
        for part in (self._label, self.box):
            part.setVisible(len(entries) > 1)

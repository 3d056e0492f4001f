"""The first page: start a plant, open one, or try an example."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from app.look import theme
from app.pages.files.recent import recent_files
from app.widgets.hint import Picture
from app.widgets.text import Label, tooltip
from db.examples import CLOCK_EXAMPLES
from solver.wording import tr

_EXAMPLE_ICONS = {
    "molded-pulp-clock": "egg-outline",
    "soft-drinks-clock": "bottle-soda-classic-outline",
    "die-casting-clock": "anvil",
    "ice-cream-clock": "ice-cream",
    "plant-group-clock": "truck-outline",
}


class Card(QPushButton):
    """A large button with a picture, a title and a line of explanation."""

    def __init__(self, icon: str, title: str, text: str, action: Callable[[], object]) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setAccessibleDescription(text)
        self.setProperty("card", True)
        self.clicked.connect(lambda: action())
        words = QVBoxLayout()
        words.setSpacing(1)
        words.addWidget(Label(title, "heading"))
        words.addWidget(Label(text, "muted"))
        self._layout = QHBoxLayout(self)
        self._layout.setContentsMargins(14, 10, 14, 10)
        self._layout.setSpacing(14)
        self._layout.addWidget(Picture(theme.icon(icon, "accent"), 30))
        self._layout.addLayout(words, 1)

    def sizeHint(self) -> QSize:
        return self._layout.sizeHint()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


class Welcome(QScrollArea):
    new_requested = Signal()
    browse_requested = Signal()
    source_chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.recent = QListWidget()
        self.recent.setObjectName("recent")
        self.recent.setAccessibleName(tr("Recent files"))
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.itemClicked.connect(self._choose)
        self.recent.itemActivated.connect(self._choose)
        columns = QHBoxLayout()
        columns.setSpacing(36)
        columns.addLayout(self._own_plants(), 1)
        columns.addLayout(self._examples(), 1)
        middle = QWidget()
        middle.setMaximumWidth(1040)
        layout = QVBoxLayout(middle)
        layout.addStretch(2)
        layout.addLayout(self._masthead())
        layout.addSpacing(20)
        layout.addLayout(columns)
        layout.addSpacing(12)
        layout.addWidget(Label(tr("New here? Press F1 for a first plan in ten minutes."), "muted"))
        layout.addStretch(3)
        self.setWidget(page := QWidget())
        page.setObjectName("welcome")
        QHBoxLayout(page).addWidget(middle)
        self.list_recent()

    def list_recent(self) -> None:
        self.recent.clear()
        for path in recent_files():
            item = QListWidgetItem(theme.icon("file-outline"), f"{path.name}  ·  {path.parent}", self.recent)
            item.setData(Qt.ItemDataRole.UserRole, str(path))
            item.setToolTip(tooltip(str(path)))
        self.recent.setEnabled(bool(self.recent.count()))
        if not self.recent.count():
            self.recent.addItem(tr("Files that you open or save will be listed here."))

    def _masthead(self) -> QLayout:
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(Label("Lotwright", "brand"))
        words.addWidget(Label(tr("Production planning for plants where changeovers are expensive"), "muted"))
        row = QHBoxLayout()
        row.setSpacing(16)
        row.addWidget(Picture(theme.application_icon(), 60))
        row.addLayout(words, 1)
        return row

    def _own_plants(self) -> QLayout:
        column = _column(tr("Your plant"))
        new = tr("Choose its kind, then type or import its data.")
        column.addWidget(Card("factory", tr("New plant…"), new, self.new_requested.emit))
        existing = tr("A Lotwright file, a workbook or a JSON file.")
        column.addWidget(Card("folder-open-outline", tr("Open…"), existing, self.browse_requested.emit))
        column.addSpacing(8)
        column.addWidget(Label(tr("Recent files"), "heading"))
        column.addWidget(self.recent, 1)
        self.recent.setFixedHeight(168)
        column.addStretch()
        return column

    def _examples(self) -> QLayout:
        column = _column(tr("Or try an example"))
        for example in CLOCK_EXAMPLES:
            icon, choose = _EXAMPLE_ICONS.get(example.name, "factory"), partial(self.source_chosen.emit, example.source)
            column.addWidget(Card(icon, tr(example.title), tr(example.description), choose))
        column.addStretch()
        return column

    def _choose(self, item: QListWidgetItem) -> None:
        if self.isVisible():  # Where one click activates, both signals come.
            self.source_chosen.emit(item.data(Qt.ItemDataRole.UserRole))


def _column(heading: str) -> QVBoxLayout:
    column = QVBoxLayout()
    column.setSpacing(8)
    column.addWidget(Label(heading, "heading"))
    return column

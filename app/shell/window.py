"""The main window is only a frame. Features bring its pages, menu entries and panels: see `app.window`."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import (
    QHBoxLayout,
    QMainWindow,
    QMenu,
    QSizePolicy,
    QStackedWidget,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from app.document.document import Document
from app.look import theme
from app.shell.now import Now
from app.shell.pages import PageListing, Pages
from app.shell.solving.solver import Solver
from db.project import Project
from solver.wording import phrase, tr

_MENUS = {
    "file": phrase("&File"),
    "edit": phrase("&Edit"),
    "plan": phrase("&Plan"),
    "scenario": phrase("S&cenario"),
    "view": phrase("&View"),
    "help": phrase("&Help"),
}
_MIDDLE = 50  # The order at which the toolbar's right-hand side begins.
_MESSAGE_MS = 12_000


class MainWindow(QMainWindow):
    opened = Signal()  # Another project has taken the place of the last.
    closed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.document = Document(parent=self)
        self.now = Now(self.document)
        self.solver = Solver(self.document, self.now)
        self.pages = Pages(self.document)
        self.may_leave: Callable[[], bool] = lambda: True  # Asked before the open project is given up.
        self._menus = {key: self.menuBar().addMenu(tr(title)) for key, title in _MENUS.items()}
        self._orders: dict[tuple[QWidget, QAction], int] = {}
        self._conditions: list[tuple[QAction, Callable[[Document], object]]] = []
        self._toolbar = QToolBar(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        self._toolbar.setObjectName("toolbar")
        self._toolbar.toggleViewAction().setVisible(False)
        self.addToolBar(self._toolbar)
        spring = QWidget()
        spring.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.add_tool(spring, _MIDDLE)
        self._lay_out()
        self.document.changed.connect(self._enable_actions)
        self.document.selection_changed.connect(self._enable_actions)
        self.solver.started.connect(self._enable_actions)
        self.solver.finished.connect(self._enable_actions)

    def _lay_out(self) -> None:
        self._workspace, self.above_pages = QWidget(), QVBoxLayout()
        column = QVBoxLayout()
        column.addLayout(self.above_pages)
        column.addWidget(self.pages, 1)
        row = QHBoxLayout(self._workspace)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.pages.navigation)
        row.addLayout(column, 1)
        self._centre = QStackedWidget()
        self._centre.addWidget(self._workspace)
        self.setCentralWidget(self._centre)
        self.statusBar().setSizeGripEnabled(False)
        self.resize(1340, 720)

    @property
    def has_project(self) -> bool:
        return self._centre.currentWidget() is self._workspace

    def show_welcome(self, welcome: QWidget) -> None:
        self._centre.setCurrentIndex(self._centre.addWidget(welcome))
        self._toolbar.hide()
        self.statusBar().clearMessage()
        self._enable_actions()

    def show_project(self, project: Project, page: str | None = None) -> None:
        """Puts a project in the place of the open one, without asking."""
        self.solver.abandon()
        self.now.forget_wishes()
        self.document.reset(project)
        self._centre.setCurrentWidget(self._workspace)
        self._toolbar.show()
        self.statusBar().clearMessage()
        self._enable_actions()
        self.pages.start_afresh()
        if key := page or next(iter(self.pages.listed()), None):
            self.show_page(key)
        self.pages.navigation.setFocus()
        self.opened.emit()

    def add_page(
        self,
        key: str,
        title: str,
        icon: str,
        factory: Callable[[], QWidget],
        *,
        group: str = "plan",
        order: int = _MIDDLE,
        wanted: Callable[[Document], bool] | None = None,
    ) -> None:
        """`group` is "plan" or "plant". `wanted` says whether this plant uses the page, and must be quick."""
        self.pages.add(PageListing(key, title, icon, factory, group, order, wanted))

    def show_page(self, key: str) -> QWidget:
        return self.pages.show_page(key)

    def menu(self, key: str) -> QMenu:
        return self._menus[key]

    def add_action(
        self,
        menu: str,
        text: str,
        run: Callable[[], object],
        *,
        icon: str = "",
        shortcut: str | QKeySequence.StandardKey = "",
        order: int = _MIDDLE,
        enabled: Callable[[Document], object] | None = lambda document: True,
    ) -> QAction:
        """Entries stand by `order`, with a line between the tens. With `enabled=None` it needs no open project."""
        action = QAction(text, self)
        action.triggered.connect(lambda: run())
        action.setShortcut(QKeySequence(shortcut))
        if icon:
            action.setIcon(theme.icon(icon))
        if shortcut:
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(f"{action.toolTip()} ({keys})")
        if enabled:
            self._conditions.append((action, enabled))
            action.setEnabled(self.has_project and bool(enabled(self.document)))
        self.place(menu, action, order)
        return action

    def place(self, menu: str, action: QAction, order: int) -> None:
        """For a ready-made action, or a submenu's `menuAction()`."""
        entries = self._menus[menu]
        for line in [entry for entry in entries.actions() if entry.isSeparator()]:
            entries.removeAction(line)
        self._insert(entries, action, order)
        actions = entries.actions()
        for before, after in pairwise(actions):
            if self._order(entries, before) // 10 != self._order(entries, after) // 10:
                entries.insertSeparator(after)

    def add_tool(self, tool: QAction | QWidget, order: int, *, labelled: bool = False) -> None:
        """Below 50 it stands on the toolbar's left, and above on its right."""
        action = tool if isinstance(tool, QAction) else self._toolbar.addWidget(tool)
        self._insert(self._toolbar, action, order)
        if labelled and isinstance(button := self._toolbar.widgetForAction(action), QToolButton):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)

    def commit_typing(self) -> None:
        """A cell that is still being typed in counts: it hands over its text when it loses the focus."""
        editor: QWidget | None = self.focusWidget()
        if editor and editor.hasFocus():
            editor.clearFocus()
            while editor and not editor.isVisible():
                editor = editor.parentWidget()
            if editor:
                editor.setFocus()

    def say(self, text: str) -> None:
        """A passing message in the status bar."""
        self.statusBar().showMessage(text, _MESSAGE_MS)

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.may_leave():
            self.solver.abandon()
            self.closed.emit()
        else:
            event.ignore()

    def _enable_actions(self) -> None:
        for action, enabled in self._conditions:
            action.setEnabled(self.has_project and bool(enabled(self.document)))

    def _order(self, bar: QWidget, action: QAction) -> int:
        return self._orders.get((bar, action), _MIDDLE)

    def _insert(self, bar: QWidget, action: QAction, order: int) -> None:
        self._orders[bar, action] = order
        bar.addAction(action)
        if later := next((other for other in bar.actions() if self._order(bar, other) > order), None):
            bar.insertAction(later, action)

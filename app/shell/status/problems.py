"""The list of problems, which drops down over the page, and the button that counts their kinds and opens it."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QPushButton, QToolButton, QVBoxLayout, QWidget
from shiboken6 import isValid

from app.look import theme
from app.shell.status.findings import FindingGroup, findings
from app.shell.status.problem_tree import ProblemTree, Spot
from app.shell.window import MainWindow
from app.widgets.live import LiveView
from app.widgets.text import Label
from solver.wording import number, tr

_SETTLE_MS = 120  # A burst of edits or of better plans is looked over once.
_WIDTH, _MARGIN = 940, 8
_FEWEST_ROWS = 3


class Problems(LiveView):
    """It takes no room from the page, and gets out of the way of whatever it leads to."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(theme.changed)
        self._window = window
        self.groups: list[FindingGroup] = []
        self._outdated = False
        self._followed: Spot | None = None
        self._came_from: QWidget | None = None
        self.button = QPushButton(flat=True)
        self.button.setCheckable(True)
        self.button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.button.setToolTip(tr("Show or hide the list of problems (F8)"))
        self.button.clicked.connect(self.toggle)
        self.tree = ProblemTree()
        self.tree.followed.connect(self._go)
        self.tree.expanded.connect(self._place)
        self.tree.collapsed.connect(self._place)
        self._summary = Label(role="muted")
        self._lay_out()
        self._settle = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settle.timeout.connect(self._look_unless_checking)
        window.document.evaluation_changed.connect(self._look_soon)
        window.document.problems_requested.connect(self.open)
        window.document.checked.connect(self._look)
        window.opened.connect(self._start_afresh)
        window.pages.shown.connect(self._put_away)
        window.pages.installEventFilter(self)
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow_focus)
        self.hide()

    def _lay_out(self) -> None:
        self.setParent(self._window.pages.parentWidget())
        self.setObjectName("problems")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        close = QToolButton(autoRaise=True)
        close.setIcon(theme.icon("close"))
        close.setAccessibleName(tr("Close"))
        close.clicked.connect(self.toggle)
        head = QHBoxLayout()
        head.setContentsMargins(8, 0, 0, 2)
        head.setSpacing(14)
        head.addWidget(Label(tr("Problems"), "heading"))
        head.addWidget(self._summary, 1)
        head.addWidget(close)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 4, 6, 6)
        layout.setSpacing(0)
        layout.addLayout(head)
        layout.addWidget(self.tree)

    def open(self) -> None:
        if self.isHidden():
            self._came_from = self._window.focusWidget()
        self._look()
        self.show()
        self.raise_()
        self._place()
        self.button.setChecked(True)
        self.tree.setFocus()

    def toggle(self) -> None:
        if self.isHidden():
            self.open()
        else:
            self._put_away()

    def go_to_next(self) -> None:
        """Through all the problems in turn, from the one last gone to."""
        if self._outdated:
            self._look()
        spots = [(group.kind, place) for group in self.groups for place in range(group.count)]
        if spots:
            self._go(*spots[(spots.index(self._followed) + 1) % len(spots) if self._followed in spots else 0])
        else:
            self._window.say(tr("Nothing is wrong with the plant or its plan."))

    def refresh(self) -> None:
        count = sum(group.count for group in self.groups)
        text = (
            tr("{count} in all, the most harmful first")
            if count
            else tr("Nothing is wrong with the plant or its plan.")
        )
        self._summary.setText(text.format(count=number(count)))
        self.tree.show_groups(self.groups)
        self._place()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._put_away()
        else:
            super().keyPressEvent(event)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Move) and self.isVisible():
            self._place()
        return False

    def _place(self) -> None:
        """At the page's top right, under the button, and no taller than its rows."""
        room, tree = self._window.pages.geometry(), self.tree
        rows = max(len(tree.texts()), _FEWEST_ROWS) * max(tree.sizeHintForRow(0), 0)
        height = self.sizeHint().height() - tree.sizeHint().height() + rows + 2 * tree.frameWidth() + 4
        width = min(_WIDTH, room.width() - 2 * _MARGIN)
        self.setGeometry(room.right() - _MARGIN - width, room.top(), width, min(height, room.height() - _MARGIN))

    def _follow_focus(self, _: QWidget | None, focus: QWidget | None) -> None:
        """A click on the page beside the list means that the user wants the page."""
        if self.isVisible() and focus and self._window.pages.isAncestorOf(focus):
            self._put_away()

    def _put_away(self) -> None:
        back, self._came_from = self._came_from, None
        if self.isAncestorOf(self._window.focusWidget() or self._window):
            (back if back and isValid(back) and back.isVisible() else self._window.pages.navigation).setFocus()
        self.hide()
        self.button.setChecked(False)

    def _look_soon(self) -> None:
        self._outdated = True
        self._settle.start()

    def _start_afresh(self) -> None:
        self.groups, self._followed = [], None
        self._put_away()
        self.tree.forget()
        self.button.setText(tr("Problems"))
        self.button.setIcon(theme.icon("dots-horizontal"))
        self._look_unless_checking()

    def _look_unless_checking(self) -> None:
        if not self._window.document.checking:
            self._look()

    def _look(self) -> None:
        self._settle.stop()
        self._outdated = False
        self.groups = findings(self._window)
        if self.groups:
            self.button.setText(tr("Problems ({count})").format(count=number(len(self.groups))))
            self.button.setIcon(theme.icon(*self.groups[0].severity.value[1:]))
        else:
            self.button.setText(tr("No problems"))
            self.button.setIcon(theme.icon("check-circle-outline", "good"))
        self.invalidate()

    def _go(self, kind: str, place: int) -> None:
        if self._outdated:
            self._look()  # The row was of a plan that has just gone.
            return
        finding = next(group for group in self.groups if group.kind == kind).member(place)
        self._followed = kind, place
        self._put_away()
        finding.go()
        self._window.say(finding.text)

"""A page about the plan, which says what to do while there is none."""

from PySide6.QtWidgets import QStackedLayout, QWidget

from app.shell.window import MainWindow
from app.widgets.hint import Hint
from app.widgets.live import LiveView
from solver import Evaluation
from solver.wording import tr


class PlanPage(LiveView):
    """A subclass lays out `content`, and fills it in `show_evaluation`."""

    def __init__(self, window: MainWindow, icon: str, promise: str) -> None:
        """`promise` says what the page will show once there is a plan."""
        document, solver = window.document, window.solver
        super().__init__(document.evaluation_changed, solver.started, solver.finished)
        for signal in (document.switched, solver.queue_changed):
            signal.connect(self._follow_queue)
        self.document, self._solver, self._promise = document, solver, promise
        self.content = QWidget()
        self.hint = Hint(icon, button=tr("Solve"), action=solver.start)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.hint)
        self._stack.addWidget(self.content)
        self._waiting = False
        self.document.checked.connect(self._catch_up)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        raise NotImplementedError

    def _catch_up(self) -> None:
        if self._waiting:
            self.invalidate()

    def refresh(self) -> None:
        self._waiting = self.document.catching_up
        evaluation = None if self._waiting else self.document.evaluation
        had_focus = self.content.isAncestorOf(self.window().focusWidget() or self)
        self._stack.setCurrentWidget(self.content if evaluation else self.hint)
        self.hint.button.setVisible(not self._waiting)
        self.hint.button.setEnabled(not self._solver.searching)
        if had_focus and not evaluation and not self._waiting:
            self.hint.button.setFocus()
        if evaluation:
            self.show_evaluation(evaluation)
        elif self._waiting:
            self.hint.say(tr("Checking the plant…"), self._promise)
        elif self.document.plant is None:
            self.hint.say(tr("The plant is not ready to solve"), tr("Problems lists what it needs."))
            self.hint.button.setText(tr("Show the problems"))
        else:
            idle = tr("Waiting for its turn to be solved") if self._solver.waiting else tr("No plan yet")
            self.hint.say(tr("Looking for a first plan…") if self._solver.searching else idle, self._promise)
            self.hint.button.setText(tr("Solve"))

    def _follow_queue(self) -> None:
        if self._stack.currentWidget() is self.hint:
            self.invalidate()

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
        super().__init__(window.document.evaluation_changed, window.solver.started, window.solver.finished)
        self.document, self._solver, self._promise = window.document, window.solver, promise
        self.content = QWidget()
        self.hint = Hint(icon, button=tr("Solve"), action=window.solver.start)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.hint)
        self._stack.addWidget(self.content)

    def show_evaluation(self, evaluation: Evaluation) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        evaluation = self.document.evaluation
        had_focus = self.content.isAncestorOf(self.window().focusWidget() or self)
        self._stack.setCurrentWidget(self.content if evaluation else self.hint)
        self.hint.button.setEnabled(not self._solver.running)
        if had_focus and not evaluation:
            self.hint.button.setFocus()
        if evaluation:
            self.show_evaluation(evaluation)
        elif self.document.plant is None:
            self.hint.say(tr("The plant is not ready to solve"), tr("Problems lists what it needs."))
            self.hint.button.setText(tr("Show the problems"))
        else:
            self.hint.say(tr("Looking for a first plan…") if self._solver.running else tr("No plan yet"), self._promise)
            self.hint.button.setText(tr("Solve"))

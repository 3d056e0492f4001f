"""Works out the reasons for a plan's late orders in the background, the one on show first."""

from collections import deque

from PySide6.QtCore import QObject, Signal

from app.document.background import Task
from app.shell.now import Now
from solver import Evaluation
from solver.analysis.lateness.causes import Reason
from solver.analysis.lateness.reasons import Reasons
from solver.plan.cover import cover

_PAINTING_SECONDS = 0.25  # The page would be drawn at half its speed beside this work.


class Explainer(QObject):
    progressed = Signal()
    finished = Signal()

    def __init__(self, now: Now, parent: QObject) -> None:
        super().__init__(parent)
        self._now = now
        self.reasons: dict[int, Reason | None] = {}  # By demand row, for those done so far.
        self._evaluation: Evaluation | None = None
        self._waiting: deque[int] = deque()
        self._task: Task | None = None

    @property
    def busy(self) -> bool:
        return self._task is not None and self._task.running

    def explain(self, evaluation: Evaluation | None) -> None:
        """Takes up where it stopped, if the plan is still the same."""
        if evaluation is self._evaluation and self.busy:
            return
        self.stop()
        if evaluation is not self._evaluation:
            self._evaluation, self.reasons = evaluation, {}
        if evaluation is None:
            return
        found, orders = self.reasons, sorted(cover(evaluation).orders, key=lambda order: order.deadline)
        self._waiting = waiting = deque(order.row for order in orders if order.behind and order.row not in found)
        past = self._now.past(evaluation.plant)

        def work(task: Task) -> None:
            task.stop.wait(_PAINTING_SECONDS)
            reasons = Reasons(evaluation, past, task.stop)
            while waiting and not task.stop.is_set():
                if (row := waiting.popleft()) not in found:
                    reason = reasons.of(row)
                    if not task.stop.is_set():
                        found[row] = reason
                        task.report(row)

        if waiting:
            self._task = Task(work, self)
            self._task.progressed.connect(self.progressed)
            self._task.finished.connect(self._finish)
            self._task.start()

    def _finish(self) -> None:
        if self.sender() is self._task:
            self.finished.emit()

    def hurry(self, row: int) -> None:
        self._waiting.appendleft(row)

    def stop(self) -> None:
        if task := self._task:
            self._task = None
            task.cancel()
            if task.running:
                task.finished.connect(task.deleteLater)
            else:
                task.deleteLater()

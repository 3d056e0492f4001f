"""Re-sizes while the pointer rests during a drag, so that the drop has only to show the result."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QObject, QTimer

from app.document.background import Task
from app.shell.window import MainWindow
from app.widgets.progress import run_with_progress
from solver import Evaluation
from solver.plan.cover import cover
from solver.plan.edits.edit import Edit
from solver.wording import tr

T = TypeVar("T")
_REST_MS = 40  # A hand that is still on its way stays nowhere for so long.


class Settled(NamedTuple):
    edit: Edit  # With the other runs made to fit.
    evaluation: Evaluation


class ResizeAhead(QObject):
    """Works on one edit at a time, and keeps the last outcome. Neither is used for any other edit or plan."""

    def __init__(self, settle: Callable[[Evaluation, Edit], Settled], parent: QObject) -> None:
        super().__init__(parent)
        self._settle = settle
        self._wanted: tuple[Evaluation, Edit] | None = None
        self._begun: tuple[Evaluation, Edit] | None = None
        self._outcome: Settled | None = None
        self._task: Task | None = None
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._begin)

    @property
    def ready(self) -> bool:
        return self._outcome is not None and self._begun == self._wanted

    def expect(self, shown: Evaluation | None, edit: Edit | None) -> None:
        if (wanted := (shown, edit) if shown and edit else None) != self._wanted:
            self._wanted = wanted
            self._rest.start()

    def settled(self, shown: Evaluation, edit: Edit, window: MainWindow) -> Settled:
        """A large plant takes long enough to hold the window, so it is waited for behind a dialog."""
        is_large = window.document.large

        def done(work: Callable[[], T]) -> T:
            text = tr("Re-sizing the plan…")
            return run_with_progress(window, text, lambda _: work(), can_cancel=False) if is_large else work()

        self._wanted = None
        if task := self._task:
            done(task.join)
        if self._task:
            self._task.wait()
        outcome = self._outcome if self._begun == (shown, edit) else None
        self._begun = self._outcome = None
        return outcome or done(lambda: self._settle(shown, edit))

    def _begin(self) -> None:
        if self._task or (wanted := self._wanted) is None or wanted == self._begun:
            return
        settle = self._settle

        def work(_: Task) -> Settled:
            outcome = settle(*wanted)
            cover(outcome.evaluation)  # The views will ask for it.
            return outcome

        self._begun, self._outcome, self._task = wanted, None, Task(work, self)
        self._task.finished.connect(self._end)
        self._task.failed.connect(lambda _: self._end(None))  # If the user does drop there, it fails in the open.
        self._task.start()

    def _end(self, outcome: Settled | None) -> None:
        if self._task:
            self._task.deleteLater()
        self._task, self._outcome = None, outcome
        if not self._rest.isActive():
            self._begin()

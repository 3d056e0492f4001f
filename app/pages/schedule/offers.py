"""The search that goes on after an edit. It changes the plan only when the user accepts what it has found."""

from PySide6.QtCore import QObject, QTimer, Signal

from app.document.background import Task
from app.pages.schedule.history import rewrites_history
from app.pages.schedule.preferences import accepts_offers
from app.shell.window import MainWindow
from solver import Evaluation, Solution
from solver.plan.cover import cover
from solver.wording import tr

_PAUSE_MS = 400  # Edits often come in quick succession, and each would end the search anyway.
_WORTH_OFFERING = 1e-4  # As a share of the plan's value.


class Offers(QObject):
    changed = Signal()
    accepted = Signal(object)  # With the `Evaluation` that was replaced.
    lapsed = Signal()  # Time has overtaken the offer that the user wanted.

    def __init__(self, window: MainWindow, parent: QObject) -> None:
        super().__init__(parent)
        self._solver, self._document = window.solver, window.document
        self._now, self._planned_from = window.now, 0.0
        self._task: Task | None = None
        self._subject = self._document.project
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._look)
        self.base: Evaluation | None = None  # The user's plan, which the search set out from.
        self.offer: Evaluation | None = None
        self._document.changed.connect(self._check_subject)
        self._solver.started.connect(self.drop)
        window.closed.connect(self.drop)

    @property
    def searching(self) -> bool:
        return self._task is not None or self._pause.isActive()

    @property
    def previewing(self) -> bool:
        return self.offer is not None and self._document.previewed is self.offer.plan

    @property
    def overtaken(self) -> bool:
        """Whether the offer changes something that has begun since the search set out."""
        if self.base is None or self.offer is None:
            return False
        return rewrites_history(self.base, self.offer, self._planned_from, self._now.past(self.base.plant).until)

    def renew(self) -> None:
        self.look_soon()
        self.lapsed.emit()

    def look_soon(self) -> None:
        self.drop()
        self._subject, self.base = self._document.project, self._document.evaluation
        self._pause.start()
        self.changed.emit()

    def preview(self, shown: bool) -> None:
        if self.offer and shown != self.previewing:
            self._document.preview(self.offer.plan if shown else None)
            self.changed.emit()

    def accept(self, *, unasked: bool = False) -> None:
        """Taken unasked, it is part of the edit's step, and one undo takes back both."""
        if self.overtaken:
            if not unasked:  # A search that takes long would otherwise set out again for ever.
                self.renew()
        elif (offer := self.offer) and (base := self.base):
            amend = unasked and self._document.project is self._subject
            self._document.change_plan(offer.plan, tr("Accept the better plan"), amend=amend)
            self.accepted.emit(base)

    def drop(self) -> None:
        if self.base is None:
            return
        self.preview(False)
        self._pause.stop()
        if task := self._task:
            task.cancel()
            task.finished.connect(task.deleteLater)
        self._task = self.base = self.offer = None
        self.changed.emit()

    def _check_subject(self) -> None:
        now, then = self._document.scenario, self._subject.scenario
        if (now.name, id(now.draft), id(now.plan)) != (then.name, id(then.draft), id(then.plan)):
            self.drop()

    def _look(self) -> None:
        if base := self.base:
            search, self._planned_from = self._solver.search, self._now.past(base.plant).until
            self._task = Task(
                lambda task: search(base.plant, start_from=base.plan, on_progress=task.report, stop=task.stop), self
            )
            self._task.progressed.connect(self._consider)
            self._task.finished.connect(self._finish)
            self._task.failed.connect(self._fail)
            self._task.start()

    def _consider(self, solution: Solution) -> None:
        """An offer that is being previewed holds still, so that what is accepted is what was seen."""
        rival = self.offer or self.base
        if self.sender() is self._task and rival and not self.previewing and _beats(solution, rival):
            self.offer = solution.evaluation
            self.changed.emit()

    def _finish(self, solution: Solution) -> None:
        if self._task and self.sender() is self._task:
            self._consider(solution)
            self._task.deleteLater()
            self._task = None
            self.changed.emit()
            if accepts_offers() and self.base and self.offer and not _hurts(self.base, self.offer):
                self.accept(unasked=True)

    def _fail(self, error: Exception) -> None:
        if self.sender() is self._task:
            self.drop()
        raise error


def _hurts(base: Evaluation, offer: Evaluation) -> bool:
    """The scheduler may have paid to get an order on time, so only they can give that up."""
    pairs = zip(cover(base).orders, cover(offer).orders, strict=True)
    return any(now.late_units and not was.late_units for was, now in pairs)


def _beats(solution: Solution, rival: Evaluation) -> bool:
    """A plan that lets go of a pin is a repair, which the user must ask for."""
    found = solution.evaluation
    if solution.released or len(found.faults) > len(rival.faults):
        return False
    gain = rival.loss - found.loss
    return len(found.faults) < len(rival.faults) or gain > max(_WORTH_OFFERING * abs(rival.loss), 0.005)

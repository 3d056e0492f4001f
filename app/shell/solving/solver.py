"""The window's one search. It shows each better plan as it comes, and adopts the last."""

from collections.abc import Iterable
from dataclasses import replace
from time import monotonic
from typing import Any

from PySide6.QtCore import QObject, Signal

import solver
from app.document.background import Task
from app.document.document import Document
from app.shell.now import Now
from db import family
from solver import Plan, Plant, Solution
from solver.wording import tr


class Solver(QObject):
    started = Signal()
    improved = Signal(object)  # With a `Solution`.
    finished = Signal(object)  # With the `Solution` adopted, or `None` where the search was given up.
    queue_changed = Signal()

    def __init__(self, document: Document, now: Now) -> None:
        super().__init__(document)
        self._document, self._now = document, now
        self._task: Task | None = None
        self._began = 0.0
        self._subject = document.scenario
        self.time_limit = 10.0
        self.options: dict[str, Any] = {}  # Further arguments for every search that the window makes.
        self.best: Solution | None = None
        self._queued: tuple[str | None, frozenset[str]] = None, frozenset()
        document.changed.connect(self._check_subject)

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def searching(self) -> bool:
        """For the current scenario's plan, whether here or in the queue of scenarios."""
        return self.running or self._queued[0] == self._document.project.current

    @property
    def waiting(self) -> bool:
        """The current scenario's turn in the queue is still to come."""
        return self._document.project.current in self._queued[1]

    def note_queue(self, solving: str | None, waiting: Iterable[str]) -> None:
        if (queued := (solving, frozenset(waiting))) != self._queued:
            self._queued = queued
            self.queue_changed.emit()

    @property
    def seconds(self) -> float:
        return monotonic() - self._began

    def search(self, plant: Plant, **arguments: Any) -> Solution:
        """`solver.solve` with the user's choice of time, and nothing planned before now.

        It blocks, so call it from a `Task`.
        """
        arguments = {"time_limit": self.time_limit, **arguments, **self.options}
        past, start, report = self._now.past(plant), arguments.get("start_from"), arguments.get("on_progress")
        if not past.binds(start):
            return solver.solve(plant, **arguments)

        def released(found: Solution) -> Solution:
            return replace(found, evaluation=replace(found.evaluation, plan=past.released(found.plan, start)))

        arguments["start_from"] = past.held(start or Plan(origin=plant.origin))
        if report:
            arguments["on_progress"] = lambda found: report(released(found))
        return released(solver.solve(plant, **arguments))

    def start(self, *, from_scratch: bool = False) -> None:
        """Goes on from the current plan, or its parent's. A plant with errors leads to the first of them."""
        document = self._document
        if self.running:
            return
        if (plant := document.plant) is None:
            document.problems_requested.emit()
            return
        project, afresh = document.project, self._now.past(plant).kept_of(document.plan)

        prepare = document.preparer()

        def search(task: Task) -> Solution:
            def ready(found: Solution) -> Solution:
                prepare(found.evaluation, task.stop)
                return found

            plan = afresh if from_scratch else family.starting_plan(project, project.scenario, plant)
            return ready(
                self.search(plant, start_from=plan, on_progress=lambda found: task.report(ready(found)), stop=task.stop)
            )

        self._subject, self.best, self._began = document.scenario, None, monotonic()
        self._task = Task(search, self)
        self._task.progressed.connect(self._show)
        self._task.finished.connect(self._adopt)
        self._task.failed.connect(self._fail)
        self._task.start()
        self.started.emit()

    def stop(self) -> None:
        """Ends the search soon, and keeps its best plan."""
        if self._task:
            self._task.cancel()

    def finish(self) -> None:
        """As `stop`, but the plan is in the document when this returns."""
        if task := self._task:
            task.cancel()
            task.wait()

    def abandon(self) -> None:
        if task := self._task:
            self._task = None
            task.cancel()
            task.finished.connect(task.deleteLater)
            if self.best and self._document.previewed is self.best.plan:
                self._document.preview(None)
            self.finished.emit(None)

    def _check_subject(self) -> None:
        now, then = self._document.scenario, self._subject
        if now.name != then.name or now.draft is not then.draft or now.plan is not then.plan:
            self.abandon()

    def _show(self, solution: Solution) -> None:
        if self.sender() is self._task:
            self.best = solution
            self._document.preview(solution.plan, solution.evaluation)
            self.improved.emit(solution)

    def _adopt(self, solution: Solution) -> None:
        if self.sender() is self._task:
            self._end(solution)

    def _fail(self, error: Exception) -> None:
        if self.sender() is self._task:
            self._end(self.best)
        raise error

    def _end(self, solution: Solution | None) -> None:
        if self._task:
            self._task.deleteLater()
        self._task = None
        if solution:
            self._document.change_plan(solution.plan, tr("Solve"), priced=solution.evaluation)
        if self._document.previewed:
            self._document.preview(None)
        self.finished.emit(solution)

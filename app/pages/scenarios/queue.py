"""Solves scenarios one after another, while the user works on."""

from collections.abc import Iterable
from dataclasses import replace
from time import monotonic

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QWidget

from app.document.background import Task
from app.shell.window import MainWindow
from app.widgets.messages import tell
from app.widgets.text import Label
from db import family
from db.project import Project, Scenario
from solver import InputError, Plant, Solution
from solver.wording import number, tr

_WIDEST_CAPTION = 420


class SolveQueue(QObject):
    changed = Signal()
    emptied = Signal()

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self.waiting: dict[str, float] = {}  # The seconds that each is to get, by name.
        self.solving: Scenario | None = None
        self.done = 0
        self._task: Task | None = None
        self._began, self._seconds = 0.0, 1.0
        self._step: Project | None = None  # While the project is this one, a plan joins the last step of undo.
        self._notes: list[str] = []
        self._document.changed.connect(self._check_subject)
        self.changed.connect(self._tell_window)
        window.opened.connect(self._abandon)
        window.closed.connect(self._abandon)

    def __contains__(self, name: str) -> bool:
        return name in self.waiting or (self.solving is not None and self.solving.name == name)

    @property
    def total(self) -> int:
        return self.done + (self.solving is not None) + len(self.waiting)

    @property
    def share(self) -> float:
        """Of the whole queue that is done."""
        return (self.done + min((monotonic() - self._began) / self._seconds, 1.0)) / max(self.total, 1)

    def add(self, names: Iterable[str], seconds: float, *, amend: bool = False) -> None:
        """With `amend`, one undo takes back their plans together with the change that has just been made."""
        wanted = dict.fromkeys((name for name in names if name not in self), seconds) | self.waiting
        self.waiting = {name: wanted[name] for name in family.parents_first(self._document.project, wanted)}
        self._step = self._document.project if amend else None
        if self.solving is None:
            self._next()
        self.changed.emit()

    def stop(self) -> None:
        """The one under way keeps its best plan."""
        self.waiting.clear()
        if self._task:
            self._task.cancel()
        self.changed.emit()

    def rename(self, old: str, new: str) -> None:
        """Call it just before the project changes."""
        self.waiting = {new if name == old else name: seconds for name, seconds in self.waiting.items()}
        if self.solving and self.solving.name == old:
            self.solving = replace(self.solving, name=new)
        self._tell_window()

    def _tell_window(self) -> None:
        self._window.solver.note_queue(self.solving.name if self.solving else None, self.waiting)

    def _next(self) -> None:
        self._drop_task()
        while self.waiting and not self.solving:
            self._seconds = self.waiting.pop(name := next(iter(self.waiting)))
            if scenario := self._document.project.find(name):
                self._start(scenario)
        if self.solving is None:
            notes, self._notes, self.done = self._notes, [], 0
            self.changed.emit()
            self.emptied.emit()
            if notes:
                tell(self._window, tr("About these scenarios"), "\n".join(notes))
        else:
            self.changed.emit()

    def _start(self, scenario: Scenario) -> None:
        project, search, seconds = self._document.project, self._window.solver.search, self._seconds

        def solve(task: Task) -> Solution:
            plant = Plant(scenario.draft)
            start = family.starting_plan(project, scenario, plant)
            return search(plant, start_from=start, time_limit=seconds, stop=task.stop)

        self.solving, self._began, self._task = scenario, monotonic(), Task(solve, self)
        self._task.finished.connect(self._adopt)
        self._task.failed.connect(self._fail)
        self._task.start()

    def _adopt(self, solution: Solution) -> None:
        document = self._document
        if self.sender() is self._task and self.solving and (scenario := document.project.find(self.solving.name)):
            self._drop_task()
            amend = document.project is self._step and not document.undo_stack.isClean()
            text = tr("Solve “{name}”").format(name=scenario.name)
            document.change_scenario(family.solved(scenario, solution.evaluation), text, amend=amend)
            self._step = document.project if amend else None
            self._finish(scenario.name, *solution.notes)

    def _fail(self, error: Exception) -> None:
        if self.sender() is not self._task or self.solving is None:
            return
        if not isinstance(error, InputError):
            self._abandon()
            raise error
        self._finish(self.solving.name, tr("It is not ready to solve. Open it to see its problems."))

    def _finish(self, name: str, *notes: str) -> None:
        self._notes += [f"{name}: {note}" for note in notes]
        self.done += 1
        self._next()

    def _check_subject(self) -> None:
        if (then := self.solving) is None:
            return
        now = self._document.project.find(then.name)
        if now is None or now.draft is not then.draft or now.plan is not then.plan:
            self._window.say(tr("The search for “{name}” has ended, because it has changed.").format(name=then.name))
            self._finish(then.name)

    def _abandon(self) -> None:
        self.waiting.clear()
        self._notes.clear()
        self._next()

    def _drop_task(self) -> None:
        if task := self._task:
            task.cancel()
            if task.running:
                task.finished.connect(task.deleteLater)
            else:
                task.deleteLater()
        self._task = self.solving = None


class QueueStatus(QWidget):
    """For the status bar."""

    def __init__(self, queue: SolveQueue) -> None:
        super().__init__()
        self._queue = queue
        self.caption, self.stop = Label(), QPushButton(tr("Stop"))
        self.caption.setMaximumWidth(_WIDEST_CAPTION)
        self.stop.setStyleSheet("padding: 0 8px")  # No taller than the status bar, or the pages would jump.
        self.stop.clicked.connect(queue.stop)
        self.progress = QProgressBar(textVisible=False, maximum=1000)
        self.progress.setAccessibleName(tr("Progress of the queue"))
        self.progress.setFixedSize(160, 6)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 6, 0)
        for widget in (self.caption, self.progress, self.stop):
            layout.addWidget(widget)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self._clock = QTimer(self, interval=200)
        self._clock.timeout.connect(self._show)
        queue.changed.connect(self._show)
        self.hide()

    def _show(self) -> None:
        queue = self._queue
        if queue.solving is None:
            self.hide()
            self._clock.stop()
            return
        text = tr("Solving “{name}”, {place} of {count}")
        self.caption.setText(text.format(name=queue.solving.name, place=queue.done + 1, count=number(queue.total)))
        self.progress.setValue(round(1000 * queue.share))
        self._clock.start()
        self.show()

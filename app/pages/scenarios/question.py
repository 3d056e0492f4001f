"""What the tabs share that put a question to the current scenario, and answer it in the background."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from app.document.background import Task
from app.pages.scenarios.scenarios import Scenarios
from app.shell.solving.brief import brief_search
from app.shell.window import MainWindow
from app.widgets.live import LiveView
from app.widgets.text import Label
from db import family
from db.project import Scenario
from solver import Evaluation, InputError, Plant, evaluate
from solver.analysis.searching import BRIEF_SECONDS, Search
from solver.analysis.whatif.progress import Progress
from solver.plan.edits.past import Past
from solver.wording import tr

Work = Callable[[Evaluation, Search, Progress], Any]


@dataclass(frozen=True)
class Asked:
    scenario: Scenario  # As it was then.
    before: Evaluation  # Its plan; or one that was made for the question, where it had none that was up to date.
    answer: Any
    past: Past  # The answer's plans are frozen up to its end.

    def released(self, found: Evaluation) -> Evaluation:
        """To be kept: frozen only as far as the user had frozen it."""
        plan = self.past.released(found.plan, self.before.plan)
        return found if plan is found.plan else replace(found, plan=plan)


class QuestionTab(LiveView):
    """A subclass lays out `form` and `result`, and gives the `work` to be done."""

    seconds = BRIEF_SECONDS  # For each search.

    def __init__(self, window: MainWindow, scenarios: Scenarios, purpose: str, button: str) -> None:
        super().__init__(window.document.scenarios_changed)
        self._window, self._scenarios, self.document, self._button = window, scenarios, window.document, button
        self._task: Task | None = None
        self._formed: Plant | None = None
        self.asked: Asked | None = None
        self.form, self.result = QWidget(), QWidget()
        self.form.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.go, self.status = QPushButton(), Label()
        self.go.setProperty("primary", True)
        self.go.clicked.connect(self._press)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.progress = QProgressBar(textVisible=False, maximum=1000)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.progress.setFixedSize(160, 6)
        self.bar = QHBoxLayout()
        self.bar.addWidget(self.go)
        self.bar.addWidget(self.progress)
        self.bar.addWidget(self.status, 1)
        self._for_answers: list[QPushButton] = []
        layout = QVBoxLayout(self)
        layout.setContentsMargins(12, 12, 12, 12)
        layout.setSpacing(10)
        layout.addWidget(Label(purpose, "muted", wrap=True))
        layout.addWidget(self.form)
        layout.addLayout(self.bar)
        layout.addWidget(self.result, 1)
        layout.addStretch()
        window.opened.connect(self._forget)
        window.closed.connect(self._forget)

    def show_plant(self, plant: Plant) -> None:
        """Fits the form to another plant."""

    def work(self, plant: Plant) -> Work:
        """Reads the form, and gives what is to be done in the background. Raises `InputError`."""
        raise NotImplementedError

    def show_answer(self, answer: Any) -> None:
        raise NotImplementedError

    def add_button(self, text: str, run: Callable[[], object]) -> QPushButton:
        """For something to do with the answer."""
        button = QPushButton(text)
        button.clicked.connect(lambda: run())
        self.bar.addWidget(button)
        self._for_answers.append(button)
        return button

    @property
    def running(self) -> bool:
        return self._task is not None

    @property
    def is_answered(self) -> bool:
        """For the current scenario, as it now is."""
        return self._unchanged() is self.document.scenario

    def _unchanged(self) -> Scenario | None:
        """The scenario that was asked about, unless it has changed since."""
        if self.asked and (now := self.document.project.find(self.asked.scenario.name)):
            then = self.asked
            if now.draft is then.scenario.draft and any(now.plan is plan for plan in self._own_plans(then)):
                return now
        return None

    def _own_plans(self, asked: Asked) -> list[object]:
        return [asked.scenario.plan, asked.before.plan]

    def refresh(self) -> None:
        plant = self.document.plant
        if plant and plant is not self._formed and not self.running:
            self._formed = plant
            self.show_plant(plant)
        self.form.setEnabled(plant is not None and not self.running)
        self.go.setText(tr("Stop") if self.running else self._button)
        self.progress.setVisible(self.running)
        for widget in (self.result, *self._for_answers):
            widget.setVisible(self.asked is not None)
        if self.running:
            return
        if plant is None:
            self._say(tr("The plant is not ready to solve"), "warning")
        elif self.asked is None or self.is_answered:
            self._say("")
        else:
            text = tr("This answer is for “{name}”.") if self._unchanged() else tr("“{name}” has changed since.")
            self._say(text.format(name=self.asked.scenario.name), "warning")

    def _say(self, text: str, role: str = "muted") -> None:
        self.status.setText(text)
        self.status.set_role(role)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.form.isAncestorOf(self.focusWidget()):
            self.go.setFocus()
            self.ask()
        else:
            super().keyPressEvent(event)

    def _press(self) -> None:
        if self._task:
            self._task.cancel()
        else:
            self.ask()

    def ask(self) -> None:
        if self.running:
            return
        self._scenarios.settle()
        window, project, plant = self._window, self.document.project, self.document.plant
        if plant is None:
            self.document.problems_requested.emit()
            return
        try:
            work = self.work(plant)
        except InputError as error:
            self._say(error.problems[0].text, "error")
            return
        past = window.now.past(plant)

        def answer(task: Task) -> Asked:
            scenario = project.scenario
            if scenario.plan and not scenario.out_of_date:
                before = evaluate(plant, scenario.plan.counted_from(plant.origin))
            else:
                task.report((0.0, tr("Solving the plant as it is")))
                start = family.starting_plan(project, scenario, plant)
                before = brief_search(window, task)(plant, start_from=start).evaluation
            progress = Progress(lambda share, doing: task.report((share, doing)), task.stop)
            search = brief_search(window, task, self.seconds)
            # Re-sizing has to keep to the past too, and does not go through the window's search.
            held = replace(before, plan=past.held(before.plan)) if past.binds(before.plan) else before
            return Asked(scenario, before, work(held, search, progress), past)

        self.asked, self._task = None, Task(answer, self)
        self._task.progressed.connect(self._show_progress)
        self._task.finished.connect(self._take)
        self._task.failed.connect(self._fail)
        self._task.start()
        self.progress.setValue(0)
        self._say("")
        self.refresh()

    def _show_progress(self, step: tuple[float, str]) -> None:
        if self.sender() is self._task:
            self.progress.setValue(round(1000 * step[0]))
            self._say(step[1])

    def _take(self, asked: Asked) -> None:
        if self.sender() is self._task:
            self._task, self.asked = None, asked if asked.answer else None
            self.refresh()
            if self.asked:
                self.show_answer(asked.answer)
            if not self.isVisible():
                self._window.say(tr("The answer is ready on the What if page."))

    def _fail(self, error: Exception) -> None:
        if self.sender() is self._task:
            self._forget()
            if not isinstance(error, InputError):
                raise error
            self._say(error.problems[0].text, "error")

    def _forget(self) -> None:
        if self._task:
            self._task.cancel()
        self._task = self.asked = None
        self.invalidate()

    def make_scenario(self, title: str, evaluation: Evaluation) -> None:
        """Keeps a solved variant beside the scenario that was asked about, and compares the two."""
        if (asked := self.asked) is None:
            return
        project, parent = self.document.project, self._unchanged()
        if parent and family.needs_solving(parent):  # Or there would be nothing to compare it with.
            project = project.with_scenario(family.solved(parent, asked.before))
        child = family.solved(
            family.child(project, asked.scenario, family.free_name(project, title), title), asked.released(evaluation)
        )
        self.document.change(project.with_scenario(child), title)
        self._scenarios.compare([asked.scenario.name, child.name])

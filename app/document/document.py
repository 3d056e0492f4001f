"""The one open document. Every edit is a command on its undo stack, and views listen to it and not to each other."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from threading import Event

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from app.document.background import Task
from app.document.checking import Checked
from db.project import Project, Scenario
from solver.plan.difference import matching
from solver.plan.evaluation import Evaluation
from solver.plan.plan import Plan
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.problems import Problem

_PAUSE_MS = 300  # A burst of edits to a large plant is checked once.


class _Change(QUndoCommand):
    """Projects are immutable and share what they have in common, so a command simply keeps both."""

    def __init__(self, document: "Document", after: Project, text: str, amends: bool) -> None:
        super().__init__(text)
        self._document, self.before, self._after, self._amends = document, document.project, after, amends

    def id(self) -> int:
        return 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if isinstance(other, _Change) and other._amends:
            self._after = other._after
            return True
        return False

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self.before)


class Document(QObject):
    changed = Signal()  # Anything at all; follows the four below.
    scenarios_changed = Signal()  # The list of scenarios, any one of them, or which is current.
    switched = Signal()  # Another scenario is current, though perhaps with the very same plant and plan.
    draft_changed = Signal()  # The current scenario's plant.
    evaluation_changed = Signal()  # Its plant, its plan, or the plan being previewed.
    checked = Signal()  # `checking` has ended.
    path_changed = Signal()
    selection_changed = Signal()
    cell_requested = Signal(str, int, str)  # Table, row (or -1) and column (or ""): please show it.
    run_requested = Signal(int)  # An index into the plan's runs: please show it.
    order_requested = Signal(int)  # A row of the demand table: please show how it is covered.
    problems_requested = Signal()  # Please show the list of problems.
    clock_requested = Signal()  # Please offer to switch the plant over to the clock.
    softening_requested = Signal()  # Please offer to turn its hard minimums into safety stock.

    def __init__(self, project: Project | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.project = project or Project.of(Draft())
        self.path: Path | None = None
        self.selected_runs: tuple[int, ...] = ()
        self.selected_product: str | None = None
        self.previewed: Plan | None = None
        self._checked = Checked(self.draft)
        self._evaluation: Evaluation | None = None
        self._priced: Evaluation | None = None  # Of a plan that is about to be shown.
        self._expected: Checked | None = None
        self._new_plant = False  # An edit, an undo or another scenario has brought one that is not yet checked.
        self._check: Task | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start_check)

    @property
    def scenario(self) -> Scenario:
        return self.project.scenario

    @property
    def draft(self) -> Draft:
        return self.scenario.draft

    @property
    def plan(self) -> Plan | None:
        return self.scenario.plan

    @property
    def plant(self) -> Plant | None:
        """`None` while the draft has errors."""
        return self._checked.plant

    @property
    def errors(self) -> tuple[Problem, ...]:
        return () if self.plant else self.problems

    @property
    def problems(self) -> tuple[Problem, ...]:
        """The draft's errors, or where it has none its warnings."""
        return self._checked.problems

    @property
    def large(self) -> bool:
        """Work on the whole plant takes long enough to hold the window."""
        return self._checked.large

    @property
    def checking(self) -> bool:
        """A large plant is being looked over. Every answer is still right, but a view that can wait should."""
        return self._pause.isActive() or self._check is not None

    @property
    def catching_up(self) -> bool:
        """The plant has changed, and is so vast that asking for its figures now would hold the window for seconds."""
        return self._new_plant and self.checking and self._checked.vast and self._evaluation is None

    @property
    def evaluation(self) -> Evaluation | None:
        """Of the plan on show: the one being previewed, or else the scenario's own."""
        if self._evaluation is None:
            self._evaluation = self._checked.price(self.previewed or self.plan)
        return self._evaluation

    @property
    def before(self) -> Project | None:
        """What one undo would go back to."""
        last = self.undo_stack.command(self.undo_stack.index() - 1)
        return last.before if isinstance(last, _Change) else None

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    def reset(self, project: Project, path: Path | None = None) -> None:
        """Starts afresh with another file."""
        self.undo_stack.clear()
        self.undo_stack.setClean()  # Restored work has no steps to clear, and yet counts as modified.
        self.select()
        self._show(project, opened=True)
        self.set_path(path)

    def expect(self, checked: Checked, priced: Evaluation | None) -> None:
        """Takes what has been worked out for the project that is shown next, so that no view has to wait for it."""
        self._expected, self._priced = checked, priced

    def preparer(self) -> Callable[[Evaluation, Event], None]:
        """For a thread that has made a plan for the plant as it now is: works out what the views will ask of it."""
        return self._checked.answer_ahead

    def set_path(self, path: Path | None) -> None:
        self.path = path
        self.path_changed.emit()

    def change(self, project: Project, text: str, *, amend: bool = False) -> None:
        """With `amend`, one undo takes back both this change and the one before it."""
        self.undo_stack.push(_Change(self, project, text, amend))

    def switch_to(self, name: str) -> None:
        """Looking at another scenario is no edit: it leaves the file unmodified, and undo and redo as they were."""
        self.select()
        self._show(replace(self.project, current=name))

    def change_scenario(self, scenario: Scenario, text: str, *, amend: bool = False) -> None:
        self.change(self.project.with_scenario(scenario), text, amend=amend)

    def change_draft(self, draft: Draft, text: str) -> None:
        if draft != self.draft:
            self.change_scenario(replace(self.scenario, draft=draft, out_of_date=self.plan is not None), text)

    def change_plan(self, plan: Plan, text: str, *, amend: bool = False, priced: Evaluation | None = None) -> None:
        """For a plan that has been worked out for the plant as it now is. `priced` is as for `preview`."""
        self._priced = priced
        self.change_scenario(replace(self.scenario, plan=plan, out_of_date=False), text, amend=amend)
        self._priced = None

    def preview(self, plan: Plan | None, priced: Evaluation | None = None) -> None:
        """Shows a plan without adopting it. Any change to the plant or the plan ends the preview.

        `priced` spares the work of evaluating it, where the caller has done that for this very plant.
        """
        shown, self.previewed, self._evaluation = self.previewed or self.plan, plan, priced
        self._check_soon()
        self._announce_figures(self._carry_selection(shown))

    def select(self, runs: tuple[int, ...] = (), product: str | None = None) -> None:
        if (runs, product) != (self.selected_runs, self.selected_product):
            self.selected_runs, self.selected_product = runs, product
            self.selection_changed.emit()

    def _carry_selection(self, shown: Plan | None) -> bool:
        """Keeps the same runs selected in the plan that replaces `shown`. Says whether their indices changed."""
        selected, plan = self.selected_runs, self.previewed or self.plan
        pairs = matching(shown, plan) if selected and shown and plan else {}
        self.selected_runs = tuple(pairs[run] for run in selected if run in pairs)
        return self.selected_runs != selected

    def _announce_figures(self, new_selection: bool) -> None:
        self.evaluation_changed.emit()
        if new_selection:
            self.selection_changed.emit()

    def _check_soon(self) -> None:
        if self._check:
            self._check.deleteLater()  # Which stops its work.
            self._check = None
        if self._checked.large:
            self._pause.start()
        else:
            self._pause.stop()

    def _start_check(self) -> None:
        checked, plan, priced = self._checked, self.previewed or self.plan, self._evaluation
        self._check = Task(lambda task: checked.work_ahead(plan, priced, task.stop), self)
        self._check.finished.connect(self._end_check)
        self._check.failed.connect(self._fail_check)
        self._check.start()

    def _end_check(self, priced: Evaluation | None) -> None:
        if self._check and self.sender() is self._check:
            self._check.deleteLater()
            self._check, self._evaluation, self._new_plant = None, self._evaluation or priced, False
            self.checked.emit()

    def _fail_check(self, error: Exception) -> None:
        self._end_check(None)
        raise error

    def _show(self, project: Project, *, opened: bool = False) -> None:
        before, shown, self.project = self.scenario, self.previewed or self.plan, project
        expected, self._expected = self._expected, None
        new_draft = self.draft is not before.draft or expected is not None
        new_figures = new_draft or self.plan is not before.plan
        if new_draft:
            self._checked, self._new_plant = expected or Checked(self.draft), not opened
        if new_figures:
            self.previewed, self._evaluation, self._priced = None, self._priced, None
            self._check_soon()
        new_selection = new_figures and self._carry_selection(shown)
        self.scenarios_changed.emit()
        if self.scenario.name != before.name:
            self.switched.emit()
        if new_draft:
            self.draft_changed.emit()
        if new_figures:
            self._announce_figures(new_selection)
        self.changed.emit()

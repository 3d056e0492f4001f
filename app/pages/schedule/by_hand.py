"""A plan that is laid out by hand, or brought in from a sheet, with the solver's plan kept beside it."""

from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import QObject, Signal

from app.document.background import Task
from app.pages.schedule.editor import PlanEditor
from app.pages.schedule.history import rewrites_history
from app.shell.window import MainWindow
from db.family import OWN, SOLVERS
from db.project import KeptPlan, Scenario
from solver import Evaluation, Plan, Plant, Solution, evaluate
from solver.plan.edits.edit import as_by_hand, is_by_hand
from solver.wording import tr


class ByHand(QObject):
    changed = Signal()

    def __init__(self, window: MainWindow, editor: PlanEditor) -> None:
        super().__init__(editor)
        self._window, self._document, self._editor = window, window.document, editor
        self._task: Task | None = None
        self._asked_in = self._document.scenario
        self._priced: tuple[KeptPlan, Evaluation] | None = None
        self._asked_at = 0.0
        self._found: tuple[Plan, float] | None = None  # The last search's plan, and the now that it set out from.
        window.closed.connect(self._stop)
        window.opened.connect(self._stop)

    @property
    def active(self) -> bool:
        return is_by_hand(self._document.plan)

    @property
    def solving(self) -> bool:
        return self._task is not None

    @property
    def rival(self) -> Evaluation | None:
        """The solver's plan, if it was made for the plant as it now is."""
        kept = next((kept for kept in self._document.scenario.kept if kept.name == SOLVERS), None)
        if kept is None or (plant := self._document.plant) is None or kept.draft != plant.draft:
            return None
        if self._priced is None or self._priced[0] is not kept or self._priced[1].plant is not plant:
            self._priced = kept, evaluate(plant, kept.plan.counted_from(plant.origin))
        return self._priced[1]

    def toggle(self) -> None:
        """Goes on from the plan as it stands, by hand or with the solver again."""
        if (plan := self._document.plan) is None:
            self.start_empty()
        elif self.active:
            self._change(replace(self._document.scenario, plan=as_by_hand(plan, False)), tr("Stop laying out by hand"))
        elif plant := self._document.plant:
            self._start(plant, plan.counted_from(plant.origin), tr("Lay out by hand"))

    def start_empty(self) -> None:
        if plant := self._document.plant:
            self._start(plant, Plan(origin=plant.origin), tr("Start an empty plan"))

    def bring_in(self) -> None:
        from app.widgets.file_dialogs import choose_sheet
        from app.widgets.sheets.questions import read_asking
        from db.sheets.runs import read_runs

        if (plant := self._document.plant) is None or (path := choose_sheet(self._window)) is None:
            return
        if plan := read_asking(self._window, lambda options: read_runs(path, plant, options=options)):
            self._start(plant, self._editor.fitter(plant).supplied(plan), tr("Bring in runs"))

    def take_solvers(self) -> None:
        """The user's own plan is kept, for the Compare page. What it has begun by now must stay as it is."""
        if (rival := self.rival) is None or (own := self._document.plan) is None:
            return
        plant = rival.plant
        planned_from = self._found[1] if self._found and self._found[0] == rival.plan else 0.0
        laid = evaluate(plant, own.counted_from(plant.origin))
        if rewrites_history(laid, rival, planned_from, self._window.now.past(plant).until):
            self.solve_rival()
            self._editor.offers.lapsed.emit()
        else:
            scenario = _keeping(self._document.scenario, OWN, own)
            self._change(replace(scenario, plan=rival.plan, out_of_date=False), tr("Use the solver's plan"))

    def solve_rival(self) -> None:
        if self.solving or (plant := self._document.plant) is None:
            return
        self._asked_in, search = self._document.scenario, self._window.solver.search
        past = self._window.now.past(plant)
        self._asked_at, begun = past.until, past.kept_of(self._document.plan)
        self._task = Task(lambda task: search(plant, start_from=begun, stop=task.stop), self)
        self._task.finished.connect(self._keep_rival)
        self._task.failed.connect(self._fail)
        self._task.start()
        self.changed.emit()

    def _start(self, plant: Plant, plan: Plan, text: str) -> None:
        scenario = self._document.scenario
        was = scenario.plan
        solved = was and was.summary.objective is not None and not scenario.out_of_date
        if was and solved and not was.frozen_until and not any(run.pin for run in was.runs):
            rival = self.rival
            if rival is None or evaluate(plant, was.counted_from(plant.origin)).loss < rival.loss:
                scenario = _keeping(scenario, SOLVERS, was)
        self._change(replace(scenario, plan=as_by_hand(plan), out_of_date=False), text)
        if self.rival is None:
            self.solve_rival()

    def _change(self, scenario: Scenario, text: str) -> None:
        self._document.select(product=self._document.selected_product)
        self._document.change_scenario(scenario, text)

    def _keep_rival(self, solution: Solution) -> None:
        if self.sender() is not self._task:
            return
        now, then = self._document.scenario, self._asked_in
        self._stop()
        if self.active and now.name == then.name and now.draft is then.draft:
            self._found = solution.plan, self._asked_at
            # It joins the last step, so that Undo still takes back what the user last did.
            amend = not self._document.undo_stack.isClean()
            self._document.change_scenario(_keeping(now, SOLVERS, solution.plan), tr("Solve to compare"), amend=amend)

    def _fail(self, error: Exception) -> None:
        self._stop()
        raise error

    def _stop(self) -> None:
        if task := self._task:
            task.cancel()
            self._task = None
            self.changed.emit()


def _keeping(scenario: Scenario, name: str, plan: Plan) -> Scenario:
    others = (kept for kept in scenario.kept if kept.name != name)
    return replace(
        scenario, kept=(*others, KeptPlan(name, scenario.draft, plan, datetime.now().replace(microsecond=0)))
    )

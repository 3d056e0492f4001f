"""Carries each edit into the document: re-sized, as one step to undo, and with its effect stated."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from app.document.background import Task, put_off_collecting
from app.pages.schedule.offers import Offers
from app.pages.schedule.resize_ahead import ResizeAhead, Settled
from app.pages.schedule.selection import select_runs
from app.shell.now import Now
from app.shell.solving.brief import brief_search
from app.shell.window import MainWindow
from app.widgets.progress import run_with_progress
from solver import Evaluation, Plan, Plant, evaluate
from solver.analysis.fitting import EditFitter
from solver.plan.difference import describe, made_late
from solver.plan.edits.edit import Edit, EditRefused, is_by_hand
from solver.plan.edits.knock_on import knock_on
from solver.plan.edits.past import Past
from solver.plan.wishes import describe_order
from solver.wording import number, tr


class PlanEditor(QObject):
    stated = Signal(str, bool)  # What an edit did or why it was refused, and whether it was.
    delayed = Signal(list)  # The orders, in words, that the change just stated has made late.
    released = Signal()

    def __init__(self, window: MainWindow, parent: QObject) -> None:
        super().__init__(parent)
        self._window, self._document = window, window.document
        self._fitter: EditFitter | None = None
        self.shown: Evaluation | None = None  # What the user is looking at, and so what their edits refer to.
        self.held = False
        self.resize_ahead = ResizeAhead(self._settle, self)
        self.offers = Offers(window, self)
        self.offers.accepted.connect(self._state_effect)
        self.offers.lapsed.connect(self._state_lapse)

    @contextmanager
    def holding(self) -> Iterator[None]:
        """Keeps the same plan on show meanwhile, so that the answer to a question still applies when it comes."""
        try:
            with self._keeping_shown():
                yield
        finally:
            self.released.emit()

    @contextmanager
    def _keeping_shown(self) -> Iterator[None]:
        before, self.held = self.held, True
        try:
            yield
        finally:
            self.held = before

    @property
    def now(self) -> Now:
        return self._window.now

    def past(self, shown: Evaluation) -> Past:
        return self._window.now.past(shown.plant)

    def edit(self, text: str, make: Callable[[Plant, Plan], Edit]) -> bool:
        """`text` names the step in the Edit menu. Says whether the edit was made."""
        if (before := self.shown) is None or self._lapses():
            return False
        put_off_collecting()
        past = self.past(before)
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            with past.explaining(before.plan), self._keeping_shown():
                edit = make(before.plant, past.held(before.plan))
                done, priced = self.resize_ahead.settled(before, edit, self._window)
        except EditRefused as refusal:
            self.stated.emit(str(refusal), True)
            return False
        finally:
            QApplication.restoreOverrideCursor()
        with self.holding():  # The page is drawn once, with the new plan and the new selection together.
            self._adopt(before)
            self._document.select(product=self._document.selected_product)
            self._document.change_plan(done.plan, text, priced=priced if priced.plant is self._document.plant else None)
            select_runs(self._document, done.plan, done.touched)
        self.stated.emit(". ".join([describe(before, priced), *knock_on(before.plant, before.plan, edit, done)]), False)
        self._state_delays(before, priced)
        if not is_by_hand(before.plan) and edit.batch is None:  # No pin holds a tank, so a search might undo it.
            self.offers.look_soon()
        return True

    def annotate(self, text: str, make: Callable[[Plant, Plan], Plan], *, search: bool = False) -> None:
        """For a change that moves nothing. A plan that was out of date stays so."""
        if (shown := self.shown) is None or self._lapses() or (plan := make(shown.plant, shown.plan)) == shown.plan:
            return
        self._adopt(shown)
        self._document.change_scenario(replace(self._document.scenario, plan=plan), text)
        if search and not is_by_hand(plan):
            self.offers.look_soon()

    def repair(self) -> None:
        if (broken := self.shown) is None:
            return
        self.offers.drop()
        fitter, suspects, past = self.fitter(broken.plant), self._document.selected_runs, self.past(broken)

        def work(task: Task) -> tuple[Plan | None, bool]:
            held = replace(broken, plan=past.held(broken.plan))
            found = fitter.repair(held, suspects, brief_search(self._window, task))
            return found and past.released(found, broken.plan), task.stop.is_set()

        with self.holding():
            plan, stopped = run_with_progress(self._window, tr("Repairing the plan…"), work)
        if stopped:
            return
        if plan is None:
            self.stated.emit(tr("No plan was found that breaks fewer rules, even with no pins."), True)
            return
        self._document.change_plan(plan, tr("Repair"))
        lost = sum(bool(run.pin) for run in broken.plan.runs) - sum(bool(run.pin) for run in plan.runs)
        text = tr("{effect}. One pin was let go.") if lost == 1 else tr("{effect}. {count} pins were let go.")
        if after := self._document.evaluation:
            effect = describe(broken, after)
            self.stated.emit(text.format(effect=effect, count=number(lost)) if lost > 0 else effect, False)
            self._state_delays(broken, after)
        if not is_by_hand(plan):
            self.offers.look_soon()

    def fitter(self, plant: Plant) -> EditFitter:
        if (fitter := self._fitter) is None or fitter.plant is not plant:
            fitter = self._fitter = EditFitter(plant)
        return fitter

    def warm_up(self) -> None:
        """Builds the sizing model while the user is still making up their mind, so that the first drop is quick too."""
        if (shown := self.shown) and (self._fitter is None or self._fitter.plant is not shown.plant):
            fitter = self.fitter(shown.plant)
            task = Task(lambda _: fitter.resize(shown.plan), self)
            task.finished.connect(task.deleteLater)
            task.start()

    def _settle(self, before: Evaluation, edit: Edit) -> Settled:
        fitter = self.fitter(before.plant)
        if edit.batch is not None:
            done = fitter.retank(before, edit)
        else:
            done = fitter.lay_by_hand(edit) if is_by_hand(before.plan) else fitter.resolve(edit)
        done = replace(done, plan=replace(done.plan, frozen_until=before.plan.frozen_until))  # The past is let go.
        return Settled(done, evaluate(before.plant, done.plan.counted_from(before.plant.origin)))

    def _adopt(self, shown: Evaluation) -> None:
        """To edit a plan that a search is only showing is to take it. Undo then leads back to what was seen."""
        own = self._document.plan
        if own is None or own.counted_from(shown.plant.origin) != shown.plan:
            self._document.change_plan(shown.plan, tr("Solve"))

    def _lapses(self) -> bool:
        """To edit an offer that is being previewed is to accept it, which time may have ruled out."""
        if overtaken := self.offers.previewing and self.offers.overtaken:
            self.offers.renew()
        return overtaken

    def _state_lapse(self) -> None:
        self.stated.emit(tr("Time has moved on, and that plan would change what has begun. Looking again."), True)

    def _state_effect(self, before: Evaluation) -> None:
        if after := self._document.evaluation:
            self.stated.emit(describe(before, after), False)
            self._state_delays(before, after)

    def _state_delays(self, before: Evaluation, after: Evaluation) -> None:
        if before.plant is after.plant:
            self.delayed.emit([describe_order(order, after.plant) for order in made_late(before, after)])

"""Makes the rest of a plan fit an edit. It knows no Qt, and may be called from any thread."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby
from threading import Lock
from typing import TYPE_CHECKING, NamedTuple

from solver import Evaluation, Plan, Plant, Run, Solution, evaluate
from solver.analysis.batches import with_batches
from solver.analysis.chosen_tanks import in_chosen_tanks
from solver.analysis.searching import Search
from solver.plan.cover import MINUTE
from solver.plan.edits.batches import move_batch, waiting_for_tank
from solver.plan.edits.edit import Edit, EditRefused, as_by_hand, is_by_hand, is_frozen, run_ahead
from solver.plan.edits.pinning import set_pin
from solver.plan.edits.room import make_room
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import Rule
from solver.plan.tanks import batch_times
from solver.plant.patterns import Setup
from solver.wording import tr

if TYPE_CHECKING:
    from solver.search.resizing import Resizer

_TAG = "was_run"  # Carried through the solver in a run's spare keys, to find the run again afterwards.
_MOST_RUNS_LOST = 2
_TANK_TRIES = 4
_SHARING = (Rule.MOLDS, Rule.TOOLS)


class _Fitted(NamedTuple):
    edit: Edit
    priced: Evaluation  # Of the same runs and batches, but for their pins and tags.


class EditFitter:
    """One for each plant, since it keeps that plant's sizing models warm."""

    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self._lock = Lock()

    def resolve(self, edit: Edit) -> Edit:
        """The other runs re-sized around the edit.

        It is kept as it was laid, with its faults, if a pin cannot hold or if other lines would have to give up
        much of their work to free a mold or die.
        """
        return in_chosen_tanks(self.plant, edit, self._resolved(edit))

    def _resolved(self, edit: Edit) -> Edit:
        runs = edit.plan.runs
        staying = [index for index in edit.touched if runs[index].not_before == runs[index].start]
        fitted = self._fitted(edit, staying)
        if staying and (fitted is None or self._robs_other_lines(edit, fitted)):
            fitted = self._fitted(edit, ()) or fitted
        if fitted and self._robs_other_lines(edit, fitted):
            fitted = self._fitted_with_pauses(edit) or fitted
        if fitted is None or _guts(fitted.edit.plan, edit.plan):
            laid = make_room(self.plant, edit, shorten=True)
            if fitted is None or any(fault.rule in _SHARING for fault in evaluate(self.plant, laid.plan).faults):
                return replace(laid, plan=as_by_hand(self.supplied(laid.plan), False))
        pairs = zip(edit.touched, fitted.edit.touched, strict=False)
        if any(self._strayed(runs[was], fitted.edit.plan, now) for was, now in pairs):
            forced = self._fitted(edit, edit.touched)
            is_later = forced and self.plant.on_clock and forced.priced.late_units > fitted.priced.late_units + 1
            if forced and not is_later and not self._robs_other_lines(edit, forced):
                return forced.edit
        return fitted.edit

    def _robs_other_lines(self, edit: Edit, fitted: _Fitted) -> bool:
        """A run that is held to its time gets its tank or crew even if another line must lose a run. It should wait."""
        placed = [edit.plan.runs[index] for index in edit.touched]
        lines, setups = {run.line for run in placed}, {run.setup for run in placed}
        had, has = (
            Counter(key for key in _lots(plan) if key[0] not in lines and key[1] not in setups)
            for plan in (edit.plan, fitted.edit.plan)
        )
        return self.plant.on_clock and bool(had - has)

    def _fitted(self, edit: Edit, staying: Collection[int]) -> _Fitted | None:
        """`None` if a pin cannot hold. The `staying` runs are pinned by time for this once."""
        solution = self.resize(_tagged(set_pin(self.plant, edit.plan, staying, "time"), edit.touched), after_edit=True)
        if solution.released:
            return None
        plan, sources = _untagged(solution.plan)
        lent = [index for index, was in sources.items() if was in staying and edit.plan.runs[was].pin != "time"]
        touched = tuple(sorted(sources, key=sources.__getitem__))
        return _Fitted(Edit(set_pin(self.plant, plan, lent, "order"), touched), solution.evaluation)

    def _fitted_with_pauses(self, edit: Edit) -> _Fitted | None:
        """A pinned run never stops to wait for syrup. So these are pinned only afterwards, if they keep their size."""
        loose = [index for index in edit.touched if edit.plan.runs[index].pin == "order"]
        fitted = self._fitted(replace(edit, plan=set_pin(self.plant, edit.plan, loose, None)), ()) if loose else None
        if not fitted or len(loose) < len(edit.touched) or self._robs_other_lines(edit, fitted):
            return None
        done = fitted.edit
        asked, made = (sum(each.plan.runs[n].quantity or 0.0 for n in each.touched) for each in (edit, done))
        pinned = replace(done, plan=set_pin(self.plant, done.plan, done.touched, "order"))
        return fitted._replace(edit=pinned) if abs(made - asked) < 1 else None

    def _strayed(self, placed: Run, plan: Plan, index: int) -> bool:
        """A pin by order leaves a run free within its period, but the user expects it later only if it is pushed."""
        run, track, ahead = plan.runs[index], WorkingTime(self.plant, placed.line), run_ahead(plan, index)
        ready = track.ready(ahead, run.setup, track.period(run.start))
        return track.position(run.start) > max(ready, track.position(placed.start)) + MINUTE

    def retank(self, before: Evaluation, edit: Edit) -> Edit:
        """A batch in its new tank. Where that is taken, the batch's run waits for it, and the rest are re-timed.

        Raises `EditRefused` if no such plan is found.
        """
        done = self._retanked(before, edit)
        return done if done.plan.batches == edit.plan.batches else in_chosen_tanks(self.plant, edit, done)

    def _retanked(self, before: Evaluation, edit: Edit) -> Edit:
        assert edit.batch is not None
        plan, index, faults = edit.plan, edit.batch, len(before.faults)
        tank = plan.batches[index].tank
        if is_by_hand(plan) or len(evaluate(self.plant, plan).faults) <= faults:
            return Edit(plan if is_by_hand(plan) else as_by_hand(plan, False))
        for _ in range(_TANK_TRIES):
            waiting = waiting_for_tank(self.plant, plan, index)
            if not waiting or not (outcome := self._fitted(waiting, ())) or not outcome.edit.touched:
                break
            fitted, found = outcome
            feeding = [used for used in batch_times(found) if fitted.touched[0] in used.runs]
            if not feeding or _guts(fitted.plan, before.plan):
                break
            first = min(feeding, key=lambda used: used.start)
            if first.batch.tank == tank:
                if len(found.faults) <= faults:
                    return fitted
                break
            # Another batch has been given the tank in the meantime, and this one must wait for that too.
            plan, index = move_batch(self.plant, fitted.plan, first.index_in_plan, tank).plan, first.index_in_plan
            if len(evaluate(self.plant, plan).faults) <= faults:
                return Edit(plan, fitted.touched)
        raise EditRefused(tr("No way was found to mix this batch in {tank} and keep every rule.").format(tank=tank))

    def lay_by_hand(self, edit: Edit) -> Edit:
        """No run is re-sized, and none is pinned by order for having been touched."""
        runs = [
            replace(run, pin=None, not_before=None) if index in edit.touched and run.pin == "order" else run
            for index, run in enumerate(edit.plan.runs)
        ]
        laid = make_room(self.plant, replace(edit, plan=replace(edit.plan, runs=tuple(runs))), shorten=False)
        return in_chosen_tanks(self.plant, edit, replace(laid, plan=as_by_hand(self.supplied(laid.plan))))

    def resize(self, plan: Plan, *, after_edit: bool = False) -> Solution:
        with self._lock:
            return self._resizer.resize(plan, after_edit=after_edit)

    def supplied(self, plan: Plan) -> Plan:
        """The same runs, with the batches, transfers and extra sales that suit them."""
        with self._lock:
            if self.plant.routes or self.plant.upside:
                plan = self._resizer.supply(plan)
            else:
                plan = replace(plan, transfers=(), extra_sales=())
            return with_batches(self.plant, plan, lambda plan: self._resizer.batches_for(plan))

    def repair(self, broken: Evaluation, suspects: Collection[int], search: Search) -> Plan | None:
        """The first valid plan on the way from the least change to the most, or failing that one with fewer faults."""
        best = broken
        for found in self._repairs(broken, suspects, search):
            if len(found.faults) < len(best.faults):
                best = found
            if best.valid:
                break
        if best is broken:
            return None
        plan, sources = _untagged(best.plan)
        if not is_by_hand(broken.plan):
            return plan
        lent = [index for index, source in sources.items() if not broken.plan.runs[source].pin]
        return as_by_hand(set_pin(self.plant, plan, lent, None))

    def _repairs(self, broken: Evaluation, suspects: Collection[int], search: Search) -> Iterator[Evaluation]:
        plan = _tagged(broken.plan, range(len(broken.plan.runs)))
        free = {index for index, run in enumerate(plan.runs) if not is_frozen(plan, run.start)}
        pinned = {index for index in free if plan.runs[index].pin or plan.runs[index].not_before is not None}
        if is_by_hand(plan):
            yield self.resize(set_pin(self.plant, plan, free - pinned, "order")).evaluation
        blamed = pinned & {*suspects, *(index for fault in broken.faults for index in fault.runs)}
        for let_go in dict.fromkeys(map(frozenset, ((), blamed, pinned))):
            resized = self.resize(set_pin(self.plant, plan, let_go, None))
            if not _guts(resized.plan, plan):
                yield resized.evaluation
            yield search(self.plant, start_from=resized.plan).evaluation

    @cached_property
    def _resizer(self) -> "Resizer":
        from solver.search.resizing import Resizer

        return Resizer(self.plant)


def _guts(resized: Plan, plan: Plan) -> bool:
    return len(_lots(plan)) - len(_lots(resized)) > _MOST_RUNS_LOST


def _lots(plan: Plan) -> list[tuple[str, Setup]]:
    """Like neighbours count as one, since merging them loses nothing."""
    return [key for key, _ in groupby(plan.runs, key=lambda run: (run.line, run.setup))]


def _tagged(plan: Plan, indices: Collection[int]) -> Plan:
    runs = (replace(run, more={**run.more, _TAG: n}) if n in indices else run for n, run in enumerate(plan.runs))
    return replace(plan, runs=tuple(runs))


def _untagged(plan: Plan) -> tuple[Plan, dict[int, int]]:
    """With the index that each tagged run has now, and the one that it had."""
    runs, sources = list(plan.runs), {}
    for index, run in enumerate(runs):
        if _TAG in run.more:
            more = dict(run.more)
            sources[index] = more.pop(_TAG)
            runs[index] = replace(run, more=more)
    return replace(plan, runs=tuple(runs)), sources

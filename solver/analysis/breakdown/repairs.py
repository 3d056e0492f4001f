"""The ways to go on after a breakdown, and which of them is worth its changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

from solver.analysis.breakdown.pairing import paired
from solver.analysis.breakdown.shifting import shifted
from solver.analysis.breakdown.syrup import poured_away
from solver.analysis.delays import is_later
from solver.analysis.searching import Search
from solver.plan.cover import OrderCover, cover
from solver.plan.difference import RunChange, changed_runs
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Run, Summary
from solver.plant.draft import edited
from solver.plant.plant import Plant
from solver.plant.problems import InputError, did_you_mean
from solver.search.standing import standing
from solver.wording import moment, tr

_WORTH_CHANGING_ALL = 0.1  # The share of the cost that a repair must save to be worth changing every run.
_OWN_PIN = "own pin"  # Where a run that is held still for a search keeps the user's pin meanwhile.


@dataclass(frozen=True)
class Breakdown:
    line: str
    start: datetime
    end: datetime
    reason: str = ""


@dataclass(frozen=True, eq=False)
class Repair:
    title: str
    before: Evaluation
    after: Evaluation
    notes: tuple[str, ...] = ()  # Pins that could not hold, and syrup that is lost.

    @cached_property
    def changes(self) -> list[RunChange]:
        return changed_runs(self.before, self.after, paired(self.before, self.after))

    @cached_property
    def suffering(self) -> list[tuple[OrderCover, OrderCover]]:
        """Before and after, for each order that is now late, or later than it was."""
        pairs = zip(cover(self.before).orders, cover(self.after).orders, strict=True)
        return [(was, now) for was, now in pairs if is_later(was, now)]


def repairs(before: Evaluation, breakdown: Breakdown, search: Search) -> list[Repair]:
    """The ways to go on that are worth a look, the recommended one first. Raises `InputError`."""
    plant = _with_downtime(before.plant, breakdown)
    now, line = max(plant.hours(breakdown.start), 0.0), breakdown.line
    frozen = max(before.plan.frozen_until or 0.0, now)
    moved, released = shifted(before, plant, line, now)
    text = tr("The run of {setup} from {start} could not keep its pin.")
    notes = [text.format(setup=plant.title(run.setup), start=moment(plant.moment(run.start))) for run in released]

    def repair(title: str, plan: Plan, more_notes: Sequence[str] = ()) -> Repair:
        after = evaluate(plant, replace(plan, frozen_until=frozen or None))
        after = replace(after, plan=replace(after.plan, summary=Summary(after.objective)))
        return Repair(title, before, after, (*notes, *more_notes, *poured_away(before, after, now)))

    def solved(title: str, start: Plan, held: Callable[[Run], bool], keep_order: bool = False) -> Repair:
        start = replace(
            start, runs=tuple(held_still(run) if held(run) else run for run in start.runs), frozen_until=now
        )
        found = search(plant, start_from=start, keep_order=keep_order)
        # That a run could not be held still is no news; that the user's own pin was let go is.
        own = any(start.runs[index].more.get(_OWN_PIN, True) for index in found.released)
        return repair(title, replace(found.plan, runs=tuple(map(let_go, found.plan.runs))), found.notes if own else ())

    def elsewhere(run: Run) -> bool:
        return run.line != line and run.end > now

    def promised(run: Run) -> bool:
        return elsewhere(run) and frozen > now and run.start < frozen

    found = [repair(tr("Only move this line's runs later"), moved)]
    if found[0].changes or not found[0].after.valid:
        found.append(solved(tr("Re-size this line's runs, in the same order"), moved, elsewhere, keep_order=True))
        if len(plant.lines) > 1:
            found.append(solved(tr("Re-plan around the other lines' runs"), moved, elsewhere))
        found.append(solved(tr("Re-plan everything that is not pinned"), ranked(found)[0].after.plan, promised))
    return ranked(found)


def _with_downtime(plant: Plant, breakdown: Breakdown) -> Plant:
    if breakdown.line not in plant.lines:
        text = tr("The plant has no line “{name}”.").format(name=breakdown.line)
        raise InputError(text + did_you_mean(breakdown.line, plant.lines))
    if breakdown.end <= breakdown.start:
        raise InputError(tr("The breakdown must end after it starts."))
    if plant.hours(breakdown.end) <= 0 or plant.hours(breakdown.start) >= plant.horizon:
        text = tr("The breakdown lies outside the plan, which goes from {start} to {end}.")
        raise InputError(text.format(start=moment(plant.origin), end=moment(plant.periods[-1].end)))
    row = edited(vars(breakdown), {"reason": breakdown.reason or tr("Breakdown")})
    return Plant(plant.draft.with_rows("downtime", [*plant.draft.rows("downtime"), row]))


def held_still(run: Run) -> Run:
    return replace(run, pin="time", more={**run.more, _OWN_PIN: run.pin})


def let_go(run: Run) -> Run:
    if _OWN_PIN not in run.more:
        return run
    more = dict(run.more)
    own = more.pop(_OWN_PIN)
    return replace(run, pin=own if run.pin else None, more=more)


def ranked(found: Sequence[Repair]) -> list[Repair]:
    """Leaves out a repair where another is no worse in any way, or breaks fewer of the floor's own rules."""
    fewest = min(standing(repair.after).floor_faults for repair in found)
    found = [repair for repair in found if standing(repair.after).floor_faults == fewest]
    best = min(found, key=lambda repair: repair.after.loss).after
    worth = best.output if best.plant.settings.objective == "output" else best.cost
    price = _WORTH_CHANGING_ALL * worth / max(len(found[0].before.plan.runs), 1)

    def missed(repair: Repair) -> float:
        return round(sum(max(fault.amount, UNIT_TOLERANCE) for fault in repair.after.faults), 2)

    def figures(repair: Repair) -> tuple[float, float, int]:
        return missed(repair), round(repair.after.loss, 2), len(repair.changes)

    kept: list[Repair] = []
    for repair in sorted(
        found, key=lambda r: (missed(r), round(r.after.loss + price * len(r.changes), 2), len(r.changes))
    ):
        if not any(all(a <= b for a, b in zip(figures(other), figures(repair), strict=True)) for other in kept):
            kept.append(repair)
    return kept

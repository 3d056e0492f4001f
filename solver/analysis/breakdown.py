"""A line breaks down: what has been made stays, and the rest is repaired with few changes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

from solver.analysis.rebatching import rebatched
from solver.analysis.searching import Search
from solver.plan.cover import MINUTE, OrderCover, cover
from solver.plan.difference import RunChange, changed_runs
from solver.plan.edits.edit import Edit
from solver.plan.edits.room import make_room
from solver.plan.edits.track import Track
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE, Rule
from solver.plan.plan import Plan, Run, Summary
from solver.plant.draft import edited
from solver.plant.plant import Plant
from solver.plant.problems import InputError, did_you_mean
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
    notes: tuple[str, ...] = ()  # Pins that could not hold.

    @cached_property
    def changes(self) -> list[RunChange]:
        return changed_runs(self.before, self.after)

    @cached_property
    def suffering(self) -> list[tuple[OrderCover, OrderCover]]:
        """Before and after, for each order that is now late, or later than it was."""
        pairs = zip(cover(self.before).orders, cover(self.after).orders, strict=True)
        return [
            (was, now)
            for was, now in pairs
            if now.missing > was.missing + UNIT_TOLERANCE
            or (now.behind and not was.missing and (now.covered_at or 0.0) > (was.covered_at or 0.0) + MINUTE)
        ]


def repairs(before: Evaluation, breakdown: Breakdown, search: Search) -> list[Repair]:
    """The ways to go on that are worth a look, the recommended one first. Raises `InputError`."""
    plant = _with_downtime(before.plant, breakdown)
    now, line = max(plant.hours(breakdown.start), 0.0), breakdown.line
    frozen = max(before.plan.frozen_until or 0.0, now)
    shifted, notes = _shifted(before, plant, line, now)

    def repair(title: str, plan: Plan, more_notes: Sequence[str] = ()) -> Repair:
        after = evaluate(plant, replace(plan, frozen_until=frozen or None))
        after = replace(after, plan=replace(after.plan, summary=Summary(after.objective)))
        return Repair(title, before, after, (*notes, *more_notes))

    def solved(title: str, start: Plan, held: Callable[[Run], bool], keep_order: bool = False) -> Repair:
        start = replace(start, runs=tuple(_held(run) if held(run) else run for run in start.runs), frozen_until=now)
        found = search(plant, start_from=start, keep_order=keep_order)
        # That a run could not be held still is no news; that the user's own pin was let go is.
        own = any(start.runs[index].more.get(_OWN_PIN, True) for index in found.released)
        return repair(title, replace(found.plan, runs=tuple(map(_let_go, found.plan.runs))), found.notes if own else ())

    def elsewhere(run: Run) -> bool:
        return run.line != line and run.end > now

    def promised(run: Run) -> bool:
        return elsewhere(run) and frozen > now and run.start < frozen

    found = [repair(tr("Only move this line's runs later"), shifted)]
    if found[0].changes or not found[0].after.valid:
        found.append(solved(tr("Re-size this line's runs, in the same order"), shifted, elsewhere, keep_order=True))
        if len(plant.lines) > 1:
            found.append(solved(tr("Re-plan around the other lines' runs"), shifted, elsewhere))
        found.append(solved(tr("Re-plan everything that is not pinned"), _ranked(found)[0].after.plan, promised))
    return _ranked(found)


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


def _shifted(before: Evaluation, plant: Plant, line: str, now: float) -> tuple[Plan, list[str]]:
    """The line takes up its work where it stopped. What no longer fits before a pin or the horizon's end is cut."""
    runs, notes = list(_resumed(before, Track(plant, line), now)), []
    released = [
        n for n, (run, was) in enumerate(zip(runs, before.runs[line], strict=True)) if _moved(plant, was.run, run)
    ]
    others = [run for run in before.plan.runs if run.line != line]
    while True:
        loose = (replace(run, pin=None) if n in released else run for n, run in enumerate(runs))
        own = make_room(plant, Edit(Plan(tuple(loose), frozen_until=now)), shorten=True).plan
        faults = (f for f in evaluate(plant, own).faults if f.rule in (Rule.OVERLAP, Rule.HORIZON, Rule.CLEANING))
        stuck = [own.runs[index] for fault in faults for index in fault.runs]
        if (
            first := next((n for n, run in enumerate(runs) if _is_among(run, stuck) and n not in released), None)
        ) is None:
            break
        released.append(first)
    for run in (before.runs[line][n].run for n in sorted(released)):
        text = tr("The run of {setup} from {start} could not keep its pin.")
        notes.append(text.format(setup=plant.describe(run.setup), start=moment(plant.moment(run.start))))
    by_line = sorted(
        [*others, *own.runs], key=lambda run: list(plant.lines).index(run.line) if run.line in plant.lines else -1
    )
    return rebatched(plant, replace(before.plan, runs=tuple(by_line))), notes


def _resumed(before: Evaluation, track: Track, now: float) -> Iterator[Run]:
    """Each run at its full quantity, as soon as the downtime alone allows. They may overlap."""
    for timed in before.runs[track.line]:
        run = replace(timed.run, quantity=timed.quantity)
        if timed.changeover_start + HOUR_TOLERANCE < now:
            position = before.plant.calendars[track.line].worked(run.start)
        else:
            changeover = timed.changeover.hours if timed.changeover else 0.0
            position = max(track.position(run.start), track.position(now) + changeover)
        laid = track.laid(run, position)
        if run.end <= now or (
            abs(laid.end - run.end) < HOUR_TOLERANCE and abs(laid.start - run.start) < HOUR_TOLERANCE
        ):
            yield run
        else:
            yield replace(laid, start=run.start) if run.start < now else laid


def _moved(plant: Plant, was: Run, run: Run) -> bool:
    """Whether the downtime by itself takes a run off its pin."""
    if run.pin == "time":
        return abs(run.start - was.start) > HOUR_TOLERANCE
    return run.pin == "order" and plant.period_at(run.start) != plant.period_at(was.start)


def _is_among(run: Run, stuck: Sequence[Run]) -> bool:
    return run.pin is not None and run in stuck


def _held(run: Run) -> Run:
    return replace(run, pin="time", more={**run.more, _OWN_PIN: run.pin})


def _let_go(run: Run) -> Run:
    if _OWN_PIN not in run.more:
        return run
    more = dict(run.more)
    own = more.pop(_OWN_PIN)
    return replace(run, pin=own if run.pin else None, more=more)


def _ranked(found: Sequence[Repair]) -> list[Repair]:
    """Leaves out a repair where another is no worse in any way."""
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

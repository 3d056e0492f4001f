"""Reads what a starting plan binds the search to."""

import math
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.plant import Plant
from solver.search.rounding import NOISE, tidy


class Mark(NamedTuple):
    """One run of the plan that the search started from, and what binds it."""

    number: int  # Its place among that plan's runs.
    run: Run
    hours: float | None = None  # Its length, where that is pinned.
    period: int | None = None  # In which it starts, likewise.
    anchored: bool = False  # It keeps its times.
    is_frozen: bool = False
    earliest: float = 0.0  # On the clock.
    goes_on: bool = False  # It is the rest of a frozen run, and follows that without a gap.
    spill: float = math.inf  # The most of its hours that may lie after its period.


@dataclass
class Marks:
    """Each line's runs in order, with their times and quantities as the plant now has them."""

    lines: dict[str, list[Mark]]
    frozen: dict[str, float] = field(default_factory=dict)
    released: set[int] = field(default_factory=set)  # Pinned or frozen runs that cannot be kept.


def can_run(plant: Plant, run: Run) -> bool:
    if machine := plant.machines.get(run.line):
        return not isinstance(run.setup, str) and bool(run.setup) and not machine.misfits(run.setup)
    return run.setup in plant.rates.get(run.line, ())


def read_marks(plant: Plant, plan: Plan, released: Set[int]) -> Marks:
    """The runs in `released` are taken as unpinned."""
    frozen = min(max(plan.frozen_until or 0.0, 0.0), plant.horizon)
    marks = Marks({line: [] for line in plant.lines}, dict.fromkeys(plant.lines, frozen), set(released))
    # What is frozen comes first, wherever an edit has left it in the list.
    for index, run in sorted(enumerate(plan.runs), key=lambda item: min(item[1].start, frozen) if frozen else 0.0):
        if run.end != (end := max(min(run.end, plant.horizon), run.start)):
            run = replace(run, end=end)
        usable = can_run(plant, run) and run.end >= -HOUR_TOLERANCE
        if usable and (found := list(_marks_of(plant, marks, index, run, frozen))):
            marks.lines[run.line] += found
        elif run.pin or 0 <= run.start < frozen:
            marks.released.add(index)
    return marks


def _marks_of(plant: Plant, marks: Marks, index: int, run: Run, frozen: float) -> Iterator[Mark]:
    calendar, pace = plant.calendars[run.line], plant.pace(run.line, run.setup)
    line = marks.lines[run.line]
    by_times = max(calendar.between(run.start, run.end), 0.0) * pace
    if run.start < -HOUR_TOLERANCE:
        run = replace(run, start=0.0, quantity=None)  # The horizon has moved on, and the rest was made before it.
    if run.start < frozen or _changeover_began(plant, line, run, frozen):
        past, *rest = _frozen(plant, index, run, max(frozen, run.start))
        if fits_at_its_time(plant, line, past.run):
            marks.frozen[run.line] = max(marks.frozen[run.line], run.start)
            yield from (past, *rest)
        return
    if run.quantity is None or abs(run.quantity - by_times) < NOISE:
        run = replace(run, quantity=tidy(by_times))
    else:
        run = replace(run, end=max(calendar.ending(calendar.worked(run.start) + run.quantity / pace), run.start))
    if run.pin and (index in marks.released or not _can_hold(plant, line, run)):
        marks.released.add(index)
        run = replace(run, pin=None)
    earliest = max(run.not_before or 0.0, 0.0)
    if run.pin:
        hours = (run.quantity or 0.0) / pace
        yield Mark(index, run, hours, _period_of(plant, run), run.pin == "time", earliest=earliest)
    else:
        yield Mark(index, run, earliest=earliest)


def _changeover_began(plant: Plant, line: Sequence[Mark], run: Run, frozen: float) -> bool:
    """One that has no room where its run's start puts it cannot have begun."""
    calendar, period = plant.calendars[run.line], _period_of(plant, run)
    free, before = (line[-1].run.end, line[-1].run.setup) if line else (0.0, plant.first_setup(run.line))
    if not plant.keeps_setup(run.line) and period != (_period_of(plant, line[-1].run) if line else 0):
        free, before = plant.edges[period], None
    if free >= frozen or (change := plant.changeover(run.line, before, run.setup)) is None:
        return False
    crewed, ramp_start = plant.crew_calendars[run.line], calendar.ending(calendar.worked(run.start) - change.ramp_hours)

    def fits_after(clock: float) -> bool:
        in_all = calendar.between(clock, run.start) >= change.hours - HOUR_TOLERANCE
        return in_all and (
            not change.crew_hours or crewed.between(clock, ramp_start) >= change.crew_hours - HOUR_TOLERANCE
        )

    return fits_after(free) and not fits_after(frozen)


def _frozen(plant: Plant, index: int, run: Run, frozen: float) -> Iterator[Mark]:
    """A run across the frozen hour keeps its earlier part, up to the end of the lot that is under way."""
    calendar, pace = plant.calendars[run.line], plant.pace(run.line, run.setup)
    lot = plant.rates[run.line][run.setup].lot_multiple / pace if isinstance(run.setup, str) else 0.0
    if lot:
        lots = -(-(calendar.between(run.start, frozen) - HOUR_TOLERANCE) // lot)
        frozen = max(frozen, calendar.ending(calendar.worked(run.start) + lots * lot))
    cut = run.end if run.pin or calendar.between(frozen, run.end) < HOUR_TOLERANCE else frozen
    hours = max(calendar.between(run.start, cut), 0.0)
    yield Mark(index, replace(run, end=cut, quantity=tidy(hours * pace)), hours, anchored=True, is_frozen=True)
    if cut < run.end:
        yield Mark(index, replace(run, start=cut, not_before=None), earliest=cut, goes_on=True)


def _can_hold(plant: Plant, line: Sequence[Mark], run: Run) -> bool:
    """As far as can be told from the run and the pins before it."""
    quantity = run.quantity or 0.0
    lot = plant.rates[run.line][run.setup].lot_multiple if isinstance(run.setup, str) else 0.0
    if lot and abs(quantity - lot * round(quantity / lot)) > UNIT_TOLERANCE:
        return False
    if run.start > plant.horizon + HOUR_TOLERANCE:
        return False
    if any(mark.period is not None and mark.period > _period_of(plant, run) for mark in line):
        return False
    if run.pin == "order":
        return (run.not_before or 0.0) <= plant.edges[_period_of(plant, run) + 1]
    return run.start >= (run.not_before or 0.0) - HOUR_TOLERANCE and fits_at_its_time(plant, line, run)


def fits_at_its_time(plant: Plant, before: Sequence[Mark], run: Run) -> bool:
    """It starts after the runs that are fixed before it, and ends before the horizon or the next cleaning."""
    if any(mark.anchored and mark.run.end > run.start + HOUR_TOLERANCE for mark in before):
        return False
    end = plant.horizon if plant.keeps_setup(run.line) else plant.edges[_period_of(plant, run) + 1]
    room = plant.calendars[run.line].between(run.start, end) * plant.pace(run.line, run.setup)
    return room >= (run.quantity or 0.0) - UNIT_TOLERANCE


def _period_of(plant: Plant, run: Run) -> int:
    return plant.period_at(run.start + HOUR_TOLERANCE)

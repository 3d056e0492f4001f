"""A line's work within a stretch of the clock, cut at every shift's edge and every stop."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time

from app.drawing.gantt.layout import Bar, BarKind, run_bars
from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.timeline import TimedRun, crew_work
from solver.plant import tables
from solver.plant.calendar import Calendar, Span, shift_spans
from solver.plant.plant import Plant

_SLIVER = 1e-4  # Hours. Less than this across an edge is rounding, and no work.
SMALL_AMOUNT = 100  # Units. A product whose figures stay below this, as when tonnes are counted, keeps two decimals.


@dataclass(frozen=True)
class Part:
    """So much of a run, a changeover or a ramp-up as falls in one shift."""

    kind: BarKind
    timed: TimedRun
    start: float
    end: float
    made: Mapping[str, float]  # Rounded, in such a way that all parts add up to the evaluator's total.
    continued: bool  # It began earlier.
    continues: bool


@dataclass
class Shift:
    """On a line that works all the time, each day is one."""

    start: float
    end: float
    overtime: bool = False
    parts: list[Part] = field(default_factory=list)


def worklist(evaluation: Evaluation, line: str, start: float, end: float) -> list[Shift]:
    plant, runs = evaluation.plant, evaluation.runs[line]
    calendar, shifts = plant.calendars[line], _shifts(plant, line, start, end)
    stretches = [(s, span) for s in shifts for span in calendar.within(max(s.start, start), min(s.end, end))]
    total = _RunningTotal(runs)
    for timed in runs:
        if timed.changeover_start <= end and (timed.run.end >= start or not timed.hours):
            for bar in run_bars(plant, timed):
                # The crew's part stops while the crew is away, though the line's shift goes on.
                manned = bar.kind is BarKind.CHANGEOVER and timed.changeover and timed.changeover.crew_hours
                own = plant.crew_calendars[line] if manned else calendar
                for shift, stretch in stretches:
                    for span in [stretch] if own is calendar else own.within(*stretch):
                        if part := _part(own, timed, bar, span, total):
                            shift.parts.append(part)
        total.add(timed)
    return shifts


def worked_bars(evaluation: Evaluation, line: str, start: float, end: float) -> list[Bar]:
    """Paper has no bars for waits, so a changeover is left blank where the crew is away."""
    return [
        bar._replace(start=low, end=high)
        for timed in evaluation.runs[line]
        if timed.changeover_start <= end and timed.run.end >= start
        for bar in run_bars(evaluation.plant, timed)
        for low, high in (bar.kind is BarKind.CHANGEOVER and crew_work(evaluation.plant, timed))
        or [(bar.start, bar.end)]
    ]


def crew_done(plant: Plant, timed: TimedRun) -> float:
    """When the crew finishes a changeover. The run may follow hours later."""
    return max((end for _, end in crew_work(plant, timed)), default=timed.ramp_start)


def parts_of(shifts: Sequence[Shift], kind: BarKind) -> list[Part]:
    return [part for shift in shifts for part in shift.parts if part.kind is kind]


def totals(parts: Sequence[Part]) -> dict[str, float]:
    made: dict[str, float] = {}
    for part in parts:
        for product, units in part.made.items():
            made[product] = round(made.get(product, 0.0) + units, 2)
    return made


def stops(plant: Plant, line: str, start: float, end: float) -> Iterator[tuple[float, float, str]]:
    """The line's downtime within these hours, with its reasons."""
    for row in plant.draft.typed(tables.Downtime):
        if row.line in (line, None):
            low, high = max(plant.hours(row.start), start), min(plant.hours(row.end), end)
            if low < high:
                yield low, high, row.reason or ""


def line_shifts(plant: Plant, line: str) -> list[tuple[float, float, bool]]:
    """Each one's start and end, and whether it is overtime. A line that works all the time has none."""
    rows = [row for row in plant.draft.typed(tables.Shift) if row.line in (line, None)]
    regular = [(*span, False) for row in rows for span in shift_spans(row, plant.origin, plant.horizon)]
    extra = [row for row in plant.draft.typed(tables.Overtime) if rows and row.line in (line, None)]
    shifts: list[tuple[float, float, bool]] = []
    # Where two overlap, the time belongs to the one that began first.
    for low, high, added in sorted([*regular, *((plant.hours(r.start), plant.hours(r.end), True) for r in extra)]):
        if (low := max(low, shifts[-1][1]) if shifts else low) < high:
            shifts.append((low, high, added))
    return shifts


def _shifts(plant: Plant, line: str, start: float, end: float) -> list[Shift]:
    if any(row.line in (line, None) for row in plant.draft.typed(tables.Shift)):
        shifts = [Shift(*shift) for shift in line_shifts(plant, line)]
    else:
        midnight = plant.hours(datetime.combine(plant.moment(start).date(), time()))
        shifts = [Shift(midnight + 24 * n, midnight + 24 * n + 24) for n in range(int((end - midnight) / 24) + 1)]
    return [shift for shift in shifts if shift.start < end - _SLIVER and shift.end > start + _SLIVER]


class _RunningTotal:
    """Rounds what a line has made so far rather than each part, so that no error builds up over shifts and weeks."""

    def __init__(self, runs: Sequence[TimedRun]) -> None:
        self._made: Counter[str] = Counter()
        large = {product for timed in runs for product, units in timed.made.items() if units >= SMALL_AMOUNT}
        self._steps = {product: 1 if product in large else 100 for timed in runs for product in timed.rates}

    def add(self, timed: TimedRun) -> None:
        self._made.update(timed.made)

    def between(self, timed: TimedRun, early: float, late: float) -> dict[str, float]:
        """What the run makes from one of its own working hours to another."""

        def steps(product: str, hours: float) -> int:
            units = round(self._made[product] + timed.rates[product] * hours, 6)
            return math.floor(units * self._steps[product] + 0.5)

        return {
            product: (steps(product, late) - steps(product, early)) / self._steps[product] for product in timed.rates
        }


def _part(calendar: Calendar, timed: TimedRun, bar: Bar, stretch: Span, total: _RunningTotal) -> Part | None:
    start, end = max(bar.start, stretch[0]), min(bar.end, stretch[1])
    if bar.kind is BarKind.CHANGEOVER and timed.changeover and not timed.changeover.crew_hours:
        instant = calendar.starting(calendar.worked(bar.end) + _SLIVER)
        if not stretch[0] < instant <= stretch[1]:
            return None
        return Part(bar.kind, timed, instant - _SLIVER, instant - _SLIVER, {}, False, False)
    if start >= end:
        return None
    early, late = calendar.between(bar.start, start), calendar.between(bar.start, end)
    made = total.between(timed, early, late) if bar.kind is BarKind.RUN else {}
    if end - start < _SLIVER and not any(made.values()):
        return None
    # Seconds of a changeover across an edge would print as a row from 06:00 to 06:00.
    least, left = _SLIVER if bar.kind is BarKind.RUN else MINUTE / 2, calendar.between(end, bar.end)
    if bar.kind is not BarKind.RUN and end - start < least <= max(early, left):
        return None
    return Part(bar.kind, timed, start, end, made, early > least, left > least)

"""A line's runs in working hours, with how far each can move while every period makes what it did."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from solver.plan.cover import MINUTE, cover, deadline
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Run
from solver.plan.timeline import TimedRun
from solver.plant.calendar import Calendar
from solver.plant.plant import Plant


@dataclass(frozen=True, slots=True)
class Placing:
    timed: TimedRun
    calendar: Calendar
    start: float
    period: int  # In which it starts.
    opens: float  # The part of that period that is not frozen.
    closes: float
    earliest: float  # For its start.
    bound: bool  # Pinned, or begun in the frozen stretch.
    due: Sequence[float]  # For each order that it covers within this period, the last start that is in time.

    @property
    def index(self) -> int:
        return self.timed.index

    @property
    def run(self) -> Run:
        return self.timed.run

    @property
    def hours(self) -> float:
        return self.timed.hours

    @property
    def setup_hours(self) -> float:
        return self.timed.changeover.hours if self.timed.changeover else 0.0

    @property
    def begin(self) -> float:
        """Of its changeover."""
        return self.start - self.setup_hours

    @property
    def end(self) -> float:
        return self.start + self.hours

    @property
    def movable(self) -> bool:
        """It can be anywhere in its period at the same cost."""
        return not self.bound and self.hours > HOUR_TOLERANCE and self.end <= self.closes + HOUR_TOLERANCE

    @property
    def latest(self) -> float:
        """The last start that keeps it in its period, and no order waiting that is now in time."""
        if not self.movable or self.run.not_before == self.run.start:
            return self.start
        return max(min(self.closes - self.hours, *(d for d in self.due if d >= self.start), math.inf), self.start)

    def late_orders(self, start: float) -> int:
        return sum(start > last for last in self.due)

    def laid(self, start: float, hours: float | None = None) -> Run:
        """The run from another start, and perhaps with another length."""
        clock = self.calendar.starting(start)
        end = self.calendar.ending(start + (self.hours if hours is None else hours))
        return replace(self.run, start=clock, end=max(end, clock))


@lru_cache(maxsize=1)  # One touch after another asks about the same plan.
def placings(evaluation: Evaluation) -> list[list[Placing]]:
    """Line by line."""
    due = _last_starts(evaluation) if has_early_deadlines(evaluation.plant) else {}
    return [list(_line(evaluation, line, due)) for line in evaluation.runs]


def _line(evaluation: Evaluation, line: str, due: dict[int, list[float]]) -> Iterator[Placing]:
    plant, frozen = evaluation.plant, evaluation.plan.frozen_until or 0.0
    calendar = plant.calendars[line]
    for timed in evaluation.runs[line]:
        run = timed.run
        period = plant.period_at(run.start + HOUR_TOLERANCE)
        opens, closes = calendar.worked(max(plant.edges[period], frozen)), calendar.worked(plant.edges[period + 1])
        earliest = max(opens, calendar.worked(run.not_before or 0.0))
        bound = run.pin is not None or timed.changeover_start < frozen - HOUR_TOLERANCE
        start = calendar.worked(run.start)
        yield Placing(timed, calendar, start, period, opens, closes, earliest, bound, due.get(timed.index, ()))


def _last_starts(evaluation: Evaluation) -> dict[int, list[float]]:
    plant, starts = evaluation.plant, defaultdict(list)
    for order in cover(evaluation).orders:
        for supply in order.supplies:
            if (index := supply.source.run) is not None and not order.late_units:
                run = evaluation.plan.runs[index]
                calendar = plant.calendars[run.line]
                if plant.period_at(run.start + HOUR_TOLERANCE) == order.period:
                    spare = calendar.between(supply.end, order.deadline)
                    starts[index].append(calendar.worked(run.start) + spare + MINUTE / 100)
    return starts


@lru_cache(maxsize=2)
def has_early_deadlines(plant: Plant) -> bool:
    """Whether some order is due while a line still works in its period."""
    first: dict[int, float] = {}
    for order in {order.due: order for order in plant.orders}.values():
        if 0 < (clock := deadline(plant, order)) < plant.horizon:
            period = plant.period_at(plant.hours(order.due))
            first[period] = min(first.get(period, math.inf), clock)
    return any(
        calendar.between(clock, plant.edges[period + 1]) > MINUTE
        for calendar in plant.calendars.values()
        for period, clock in first.items()
    )

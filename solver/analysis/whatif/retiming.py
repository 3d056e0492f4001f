"""Lays a line's runs on a calendar with more working time, so that each period's output stays the same.

A run produces in all the working time between its start and its end, so a new shift would stretch it. Instead the
line idles for as long as it has gained: at the very time gained where it can, and else nearby in the same period.
Positions are working hours on the old calendar.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from solver.analysis.rows import tidy
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Run
from solver.plan.timeline import TimedRun
from solver.plant.calendar import Calendar, Span

_NEAR = HOUR_TOLERANCE / 2


def retimed(before: Evaluation, line: str, gained: Sequence[Span], *, early: bool) -> list[Run]:
    """`gained` is in clock hours. Where the line cannot stop on the spot, it stops `early` or else late."""
    pauses = _Pauses(before, line, gained, early)
    return [piece for timed in before.runs[line] for piece in pauses.pieces(timed)]


class _Pauses:
    def __init__(self, before: Evaluation, line: str, gained: Sequence[Span], early: bool) -> None:
        self._plant, self._old = plant, old = before.plant, before.plant.calendars[line]
        self._new, self._runs = Calendar([*old.spans, *gained], (), plant.horizon), before.runs[line]
        self._starts = [old.worked(timed.run.start) - _changeover_hours(timed) for timed in self._runs]
        extra, pauses = Calendar(gained, (), plant.horizon), []
        for opens, closes in pairwise(plant.edges):
            low, high = old.worked(opens), old.worked(closes)
            for start, end in extra.within(opens, closes):
                stops = self._stops_around(old.worked(start))[:: 1 if early else -1]
                stop = next((stop for stop in stops if low - _NEAR <= stop <= high + _NEAR), stops[0])
                pauses.append((stop, end - start))
        pauses.sort()
        self._at = [position for position, _ in pauses]
        self._idled = [0.0, *accumulate(hours for _, hours in pauses)]

    def _stops_around(self, position: float) -> list[float]:
        """The nearest positions, before and after, that lie inside no changeover and no lot."""
        if (place := bisect_left(self._starts, position - _NEAR) - 1) < 0:
            return [position]
        timed = self._runs[place]
        start = self._old.worked(timed.run.start)
        if position < start - _NEAR:
            return [self._starts[place], start]
        if position >= start + timed.hours or not (lot := self._lot_hours(timed.run)):
            return [position]
        lots = math.floor((position - start + _NEAR) / lot), math.ceil((position - start - _NEAR) / lot)
        return [start + count * lot for count in lots]

    def _lot_hours(self, run: Run) -> float:
        rate = self._plant.rates[run.line][run.setup] if isinstance(run.setup, str) else None
        return rate.lot_multiple / rate.units_per_hour if rate else 0.0

    def pieces(self, timed: TimedRun) -> Iterator[Run]:
        run, start = timed.run, self._old.worked(timed.run.start)
        end, pace = start + timed.hours, self._plant.pace(run.line, run.setup)
        inside = self._at[bisect_right(self._at, start + _NEAR) : bisect_left(self._at, end - _NEAR)]
        spans = [(low, high) for low, high in pairwise([start, *inside, end]) if high - low > _NEAR]
        if not spans or (_changeover_hours(timed) and self._after(start) - self._before(start) > _NEAR):
            yield self._changeover_alone(timed, start, whole=not spans)
        for low, high in spans:
            first, last = self._after(low), self._before(high)
            yield replace(
                run,
                start=run.start if self._is_at(run.start, first) else self._new.starting(first),
                end=run.end if self._is_at(run.end, last) else self._new.ending(last),
                quantity=tidy((high - low) * pace),
                # The rest of a pinned run stays promised, but has no start of its own to keep.
                pin=run.pin if low == start else run.pin and "order",
                note=run.note if low == start else "",
            )

    def _changeover_alone(self, timed: TimedRun, position: float, whole: bool) -> Run:
        """It ends before the pause, since it takes the working time just ahead of its run."""
        run, low, high = timed.run, self._before(position), self._after(position)
        stays = low - _NEAR <= self._new.worked(run.start) <= (low if _changeover_hours(timed) else high) + _NEAR
        clock = run.start if stays else self._new.ending(low)
        if whole:
            return replace(run, start=clock, end=clock, quantity=0)
        return Run(run.line, clock, clock, run.setup, 0)

    def _before(self, position: float) -> float:
        """On the new calendar, ahead of any pause at this position."""
        return position + self._idled[bisect_left(self._at, position - _NEAR)]

    def _after(self, position: float) -> float:
        return position + self._idled[bisect_right(self._at, position + _NEAR)]

    def _is_at(self, clock: float, position: float) -> bool:
        return abs(self._new.worked(clock) - position) < _NEAR / 100


def _changeover_hours(timed: TimedRun) -> float:
    return timed.changeover.hours if timed.changeover else 0.0

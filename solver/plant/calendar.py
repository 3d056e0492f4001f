"""When a line works. Clock hours count from the horizon's start; working hours leave out the breaks."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, time, timedelta
from itertools import accumulate

from solver.plant.columns import WEEKDAYS
from solver.plant.tables import CrewShift, Shift

Span = tuple[float, float]
HOUR = timedelta(hours=1)
_NOISE = 1e-7


class Calendar:
    def __init__(self, working: Iterable[Span], down: Iterable[Span], horizon: float) -> None:
        self.horizon = horizon
        self.downtime = merged(down, horizon)
        self.spans = _gaps(merged([*_gaps(merged(working, horizon), horizon), *self.downtime], horizon), horizon)
        self._starts = [start for start, _ in self.spans]
        self._before = [0.0, *accumulate(end - start for start, end in self.spans)]
        self.total = self._before[-1]

    @property
    def breaks(self) -> list[Span]:
        """All the time that is not worked, downtime included."""
        return _gaps(self.spans, self.horizon)

    def worked(self, clock: float) -> float:
        """Working hours from the horizon's start to this clock hour."""
        index = bisect_right(self._starts, clock) - 1
        return self._before[index] + min(clock, self.spans[index][1]) - self._starts[index] if index >= 0 else 0.0

    def between(self, start: float, end: float) -> float:
        return self.worked(end) - self.worked(start)

    def within(self, start: float, end: float) -> list[Span]:
        """The working time between two clock hours."""
        spans = self.spans[max(bisect_right(self._starts, start) - 1, 0) : bisect_left(self._starts, end)]
        return [(max(low, start), min(high, end)) for low, high in spans if max(low, start) < min(high, end)]

    def starting(self, worked: float) -> float:
        """The clock hour at which work goes on after this many working hours: after a break, not before it."""
        return self._clock(bisect_right(self._before, worked + _NOISE) - 1, worked)

    def ending(self, worked: float) -> float:
        """The clock hour at which this many working hours are done: before a break, not after it."""
        return self._clock(bisect_left(self._before, worked - _NOISE) - 1, worked)

    def _clock(self, index: int, worked: float) -> float:
        if not self.spans:
            return 0.0
        index = min(max(index, 0), len(self.spans) - 1)
        start, end = self.spans[index]
        return min(start + max(worked - self._before[index], 0.0), end)


def shift_spans(shift: Shift | CrewShift, origin: datetime, horizon: float) -> Iterator[Span]:
    start, end = (int(clock[:2]) + int(clock[3:]) / 60 for clock in (shift.start, shift.end))
    midnight = (datetime.combine(origin.date(), time()) - origin) / HOUR
    for day in range(-1, int(horizon / 24) + 2):
        if WEEKDAYS[(origin.weekday() + day) % 7] in shift.days:
            yield midnight + 24 * day + start, midnight + 24 * day + (end if end > start else end + 24)


def merged(spans: Iterable[Span], horizon: float) -> list[Span]:
    """The same time within the horizon, in order and without overlaps."""
    result: list[Span] = []
    for start, end in sorted((max(start, 0.0), min(end, horizon)) for start, end in spans):
        if start >= end:
            continue
        if result and start <= result[-1][1]:
            result[-1] = result[-1][0], max(end, result[-1][1])
        else:
            result.append((start, end))
    return result


def _gaps(spans: Sequence[Span], horizon: float) -> list[Span]:
    edges = [0.0, *(edge for span in spans for edge in span), horizon]
    return [(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True) if start < end]

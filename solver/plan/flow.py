"""Goods or syrup as they come off the lines, shared out first come, first served."""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from solver.plan.timeline import TimedRun
from solver.plant.plant import Plant

S = TypeVar("S")
_DUST = 1e-9


class Stream(NamedTuple, Generic[S]):
    """An amount that comes at a steady rate between two clock hours, or all at once where they are the same."""

    start: float
    end: float
    amount: float
    source: S


def working_stretches(plant: Plant, timed: TimedRun) -> Iterator[tuple[int, float, float]]:
    """A run cut at every break and period edge: the period, start and end of each piece."""
    for start, end in plant.calendars[timed.run.line].within(timed.run.start, timed.run.end):
        for period in range(plant.period_at(start), plant.period_at(end) + 1):
            low, high = max(start, plant.edges[period]), min(end, plant.edges[period + 1])
            if low < high:
                yield period, low, high


class Flow(Generic[S]):
    """A queue in which streams that come at the same time are used up side by side."""

    def __init__(self) -> None:
        self.amount = 0.0
        self._slices: deque[list[Stream[S]]] = deque()  # The streams in one slice share their start and end.

    def add(self, streams: Iterable[Stream[S]]) -> None:
        """None of them may come before those already added."""
        waiting = deque(sorted((s for s in streams if s.amount > _DUST), key=lambda s: (s.start, s.end)))
        if not waiting:
            return
        self.amount += sum(stream.amount for stream in waiting)
        clocks = sorted({clock for stream in waiting for clock in (stream.start, stream.end)})
        running: list[Stream[S]] = []
        for start, end in pairwise([*clocks, clocks[-1]]):
            running = [stream for stream in running if stream.end > start]
            while waiting and waiting[0].start == start:
                stream = waiting.popleft()
                if stream.end > start:
                    running.append(stream)
                else:
                    self._slices.append([stream])
            if running:
                self._slices.append(
                    [Stream(start, end, s.amount * (end - start) / (s.end - s.start), s.source) for s in running]
                )

    def take(self, amount: float) -> list[Stream[S]]:
        """The earliest `amount`, or all that there is, in time order."""
        taken: list[Stream[S]] = []
        while amount > _DUST and self._slices:
            streams = self._slices.popleft()
            total = sum(stream.amount for stream in streams)
            if total > amount + _DUST:
                start, end, share = streams[0].start, streams[0].end, amount / total
                cut = start + (end - start) * share
                self._slices.appendleft([Stream(cut, end, s.amount * (1 - share), s.source) for s in streams])
                streams, total = [Stream(start, cut, s.amount * share, s.source) for s in streams], amount
            taken += streams
            amount -= total
            self.amount -= total
        return taken


def by_source(streams: Iterable[Stream[S]]) -> list[Stream[S]]:
    """Streams in time order, joined into one for each source."""
    joined: dict[S, Stream[S]] = {}
    for stream in streams:
        if earlier := joined.get(stream.source):
            stream = Stream(earlier.start, stream.end, earlier.amount + stream.amount, stream.source)
        joined[stream.source] = stream
    return list(joined.values())


def without_rounding(streams: list[Stream[S]], tolerance: float) -> list[Stream[S]]:
    """Drops the crumbs at either end, which would otherwise tie a taker to a run days away."""
    first, last = 0, len(streams)
    allowed = min(tolerance, sum(stream.amount for stream in streams) / 4)
    while last - first > 1 and streams[last - 1].amount <= allowed:
        last -= 1
    while last - first > 1 and streams[first].amount <= allowed:
        first += 1
    return streams[first:last]

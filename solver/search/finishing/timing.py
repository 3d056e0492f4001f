"""When runs start within their period: in working time, as early as asked, and before their orders are due."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.search.finishing.placing import Placing, placings
from solver.search.finishing.trial import Touch

_MOST_PASSED = 30  # Runs that a late one may overtake.


def out_of_breaks(evaluation: Evaluation) -> Iterator[Touch]:
    """A run starts when the line next works, unless it has to pass molds on before the break."""
    plant = evaluation.plant
    for placing in (placing for line in placings(evaluation) for placing in line):
        run, start = placing.run, placing.calendar.starting(placing.start)
        loose = not placing.bound or (run.pin == "order" and run.start > (evaluation.plan.frozen_until or 0.0))
        allowed = not run.pin or plant.period_at(start) == placing.period
        if loose and allowed and placing.hours > HOUR_TOLERANCE and start > run.start + MINUTE:
            yield {placing.index: replace(run, start=start)}


def brought_forward(evaluation: Evaluation) -> Iterator[Touch]:
    """Idle time goes after the runs that an order waits for, and after those that wait for their earliest start."""
    for line in placings(evaluation):
        for block, free in _blocks(line):
            starts = _packed(block, [placing.setup_hours for placing in block], free)
            gaining = [
                place
                for place, (placing, start) in enumerate(zip(block, starts, strict=True))
                if placing.late_orders(start) < placing.late_orders(placing.start)
                or (placing.run.not_before and placing.opens < placing.earliest == start < placing.start - MINUTE)
            ]
            if gaining:
                yield {p.index: p.laid(start) for p, start in zip(block[: gaining[-1] + 1], starts, strict=False)}


def by_due_moment(evaluation: Evaluation) -> Iterator[Touch]:
    """A run that an order waits for goes ahead of others, where the changeovers then cost no more."""
    for line in placings(evaluation):
        for block, free in _blocks(line):
            if any(placing.late_orders(placing.start) for placing in block):
                after = next((p for p in line if p.index > block[-1].index), None)
                yield from _Reordering(evaluation.plant, block, free, after).changes()


def _blocks(line: Sequence[Placing]) -> Iterator[tuple[list[Placing], float]]:
    """Runs in a row that can move within one period, and the hour from which the line is theirs."""
    free = 0.0
    for (_, movable), found in groupby(line, key=lambda placing: (placing.period, placing.movable)):
        block = list(found)
        if movable:
            yield block, max(free, min(block[0].opens, block[0].begin))
        free = block[-1].end


def _packed(block: Sequence[Placing], setup_hours: Sequence[float], free: float) -> list[float]:
    """Their starts, each as early as it can be."""
    starts = []
    for placing, hours in zip(block, setup_hours, strict=True):
        starts.append(max(free + hours, placing.earliest))
        free = starts[-1] + placing.hours
    return starts


class _Reordering:
    def __init__(self, plant: Plant, block: list[Placing], free: float, after: Placing | None) -> None:
        self._plant, self._block, self._free, self._line = plant, block, free, block[0].run.line
        self._after = after if after and (plant.keeps_setup(self._line) or after.period == block[0].period) else None
        self._steps: dict[tuple[int, int], tuple[float, float]] = {}
        self._most_cost = self._cost(block) + 1e-9

    def changes(self) -> Iterator[Touch]:
        block = self._block
        best, late = block, sum(placing.late_orders(placing.start) for placing in block)
        for waited_for in [placing for placing in block if placing.late_orders(placing.start)]:
            place = best.index(waited_for)
            rest = best[:place] + best[place + 1 :]
            for ahead in reversed(range(max(place - _MOST_PASSED, 0), place)):
                order = [*rest[:ahead], waited_for, *rest[ahead:]]
                starts = self._starts(order) if self._cost(order) <= self._most_cost else []
                if starts and (now := sum(map(Placing.late_orders, order, starts))) < late:
                    best, late = order, now
        if best is not block:
            yield {was.index: now.laid(start) for was, now, start in zip(block, best, self._starts(best), strict=True)}

    def _path(self, order: Sequence[Placing]) -> list[tuple[float, float]]:
        """The cost and hours of the changeover into each run, and into the one that follows them all."""
        stops = [*order, *filter(None, [self._after])]
        return [self._step(before, placing) for before, placing in zip([None, *order], stops, strict=False)]

    def _step(self, before: Placing | None, placing: Placing) -> tuple[float, float]:
        key = before.index if before else -1, placing.index
        if key not in self._steps:
            setup: Setup | None = before.run.setup if before else self._block[0].timed.before
            change = self._plant.changeover(self._line, setup, placing.run.setup)
            counts = self._plant.settings.objective != "output"
            self._steps[key] = (change.cost * counts, change.hours) if change else (0.0, 0.0)
        return self._steps[key]

    def _cost(self, order: Sequence[Placing]) -> float:
        return sum(cost for cost, _ in self._path(order))

    def _starts(self, order: Sequence[Placing]) -> list[float]:
        """None, if the runs do not fit in this order."""
        hours, limit = [hours for _, hours in self._path(order)], order[0].closes
        if self._after:
            limit = min(limit, self._after.start - hours.pop())
        starts = _packed(order, hours, self._free)
        return starts if starts[-1] + order[-1].hours <= limit + HOUR_TOLERANCE / 10 else []

"""What each tank is doing on the clock: being cleaned, mixing, standing ready or feeding a line."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.mixing import is_timed, ready_at, taken
from solver.plan.rows import Batch
from solver.plant.calendar import Span, merged


class BatchPhases(NamedTuple):
    index_in_plan: int
    batch: Batch
    cleaning: Span | None  # As late as it can be. `None` where the tank needs none.
    mixing: Span | None  # `None` for what the tank starts with, once that is ready.
    standing: list[Span]  # Ready, with no line drawing from it.
    feeding: list[Span]
    ready: float
    expires: float | None
    soonest: float  # When it would be ready, had its tank been turned round without a pause.


@lru_cache(maxsize=4)  # The chart, the waits and the sheets all ask about the same evaluation.
def tank_phases(evaluation: Evaluation) -> Sequence[BatchPhases]:
    """Tank by tank, in time order. Empty for a plant that plans by periods."""
    plant, by_tank = evaluation.plant, defaultdict(list)
    for index, batch in enumerate(evaluation.plan.batches if plant.on_clock else ()):
        if batch.tank in plant.tanks and batch.syrup in plant.syrups and is_timed(batch):
            by_tank[batch.tank].append((index, batch))
    return [phases for tank in plant.tanks for phases in _in_turn(evaluation, tank, by_tank[tank])]


def _in_turn(evaluation: Evaluation, name: str, batches: list[tuple[int, Batch]]) -> Iterator[BatchPhases]:
    plant = evaluation.plant
    tank = plant.tanks[name]
    held, free = tank.starts_with, max(plant.hours(tank.ready), 0.0) if tank.ready and not tank.litres else 0.0
    for index, batch in sorted(batches, key=lambda row: (not row[1].opening, taken(row[1]))):
        (start, end), ready, keeps = taken(batch), ready_at(plant, batch), plant.syrups[batch.syrup].keeps_hours
        clean = tank.clean_hours if held not in (None, batch.syrup) and not batch.opening else 0.0
        feeding = merged(_drawn(evaluation, batch), plant.horizon)
        edges = [max(ready, 0.0), *(edge for span in feeding for edge in span), end]
        yield BatchPhases(
            index,
            batch,
            (start - clean, start) if clean else None,
            (start, ready) if ready > start else None,
            [(low, high) for low, high in zip(edges[::2], edges[1::2], strict=True) if high - low > MINUTE],
            feeding,
            ready,
            None if keeps is None else ready + keeps,
            ready - max(start - free - clean, 0.0),
        )
        held, free = batch.syrup, max(free, end)


def _drawn(evaluation: Evaluation, batch: Batch) -> Iterator[Span]:
    """A feed may span breaks, changeovers and other syrups' runs, in which nothing flows."""
    plant = evaluation.plant
    for feed in batch.feeds:
        runs = evaluation.runs.get(feed.line, ())
        first = bisect_right(runs, feed.start, key=lambda timed: timed.run.end)
        for timed in runs[first : bisect_left(runs, feed.end, key=lambda timed: timed.run.start)]:
            start, end = max(timed.run.start, feed.start), min(timed.run.end, feed.end)
            if start < end and any(plant.products[product].syrup == batch.syrup for product in timed.rates):
                yield from plant.calendars[feed.line].within(start, end)

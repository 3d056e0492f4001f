"""When each batch is in use: from its first litre drawn, or on the clock from its mixing, to its last."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from solver.plan.evaluation import Evaluation
from solver.plan.faults import SYRUP_TOLERANCE
from solver.plan.feeds import Taps
from solver.plan.flow import Flow, Stream, by_source, without_rounding, working_stretches
from solver.plan.mixing import is_timed, taken
from solver.plan.rows import Batch
from solver.plan.syrup import Draw


class BatchTime(NamedTuple):
    index_in_plan: int
    batch: Batch
    start: float  # Both are its period's start, if no run draws from it.
    end: float
    runs: dict[int, float]  # Litres drawn, by index into the plan's runs.


@lru_cache(maxsize=4)  # The tanks' rows, their clashes and the list of problems all ask after every edit.
def batch_times(evaluation: Evaluation) -> Sequence[BatchTime]:
    """In the plan's order, which is the order in which the batches of one syrup, site and period are drawn."""
    if evaluation.plant.on_clock:
        return list(_as_planned(evaluation))
    plant, flows, times = evaluation.plant, defaultdict[Draw, Flow[int]](Flow), []
    for draw, streams in draws(evaluation).items():
        flows[draw].add(streams)
    for index, batch in enumerate(evaluation.plan.batches):
        if batch.tank not in plant.tanks or batch.period not in plant.period_index:
            continue
        period = plant.period_index[batch.period]
        drawn = flows[batch.syrup, plant.tanks[batch.tank].site, period].take(batch.litres)
        drawn = without_rounding(drawn, SYRUP_TOLERANCE)
        start, end = (drawn[0].start, drawn[-1].end) if drawn else (plant.edges[period],) * 2
        times.append(BatchTime(index, batch, start, end, {s.source: s.amount for s in by_source(drawn)}))
    return times


def _as_planned(evaluation: Evaluation) -> Iterator[BatchTime]:
    plant, taps = evaluation.plant, Taps(evaluation.plant, evaluation.runs)
    for index, batch in enumerate(evaluation.plan.batches):
        if batch.tank in plant.tanks and batch.period in plant.period_index:
            start, end = taken(batch) if is_timed(batch) else (plant.edges[plant.period_index[batch.period]],) * 2
            drawn = taps.drawn(batch.syrup, batch.feeds)
            runs = {run: litres for run, litres in drawn.items() if litres > SYRUP_TOLERANCE} or drawn
            yield BatchTime(index, batch, start, end, runs)


def draws(evaluation: Evaluation) -> defaultdict[Draw, list[Stream[int]]]:
    """The litres that each run draws, between one break and the next."""
    plant = evaluation.plant
    streams: defaultdict[Draw, list[Stream[int]]] = defaultdict(list)
    for line, runs in evaluation.runs.items():
        for timed in runs:
            for product, rate in timed.rates.items():
                if syrup := (row := plant.products[product]).syrup:
                    for period, start, end in working_stretches(plant, timed):
                        litres = (end - start) * rate * row.syrup_per_unit
                        streams[syrup, plant.lines[line].site, period].append(Stream(start, end, litres, timed.index))
    return streams

"""Where the goods at each place come from, and when they are there."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from solver.plan.counts import arriving_receipts
from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.flow import Flow, Stream, working_stretches
from solver.plant.plant import Place


class Source(NamedTuple):
    """Where goods come from. With neither a run nor a receipt, they are opening stock."""

    run: int | None = None  # Indices into the plan's runs, the receipts table and the plan's transfers.
    receipt: int | None = None
    transfers: tuple[int, ...] = ()


def own_supplies(evaluation: Evaluation) -> Iterator[tuple[Place, int, Stream[Source]]]:
    """All but transfers, each with its period."""
    plant = evaluation.plant
    for place, stock in plant.stock.items():
        yield place, 0, Stream(0.0, 0.0, stock.opening, Source())
    for row, place, clock, units in arriving_receipts(plant):
        yield place, plant.period_at(clock), Stream(clock, clock, units, Source(receipt=row))
    for line, runs in evaluation.runs.items():
        for timed in runs:
            source = Source(timed.index)
            for period, start, end in working_stretches(plant, timed):
                for product, rate in timed.rates.items():
                    yield (product, plant.lines[line].site), period, Stream(start, end, rate * (end - start), source)


def deliveries(evaluation: Evaluation) -> dict[Place, Flow[Source]]:
    """On the clock, the goods that are left for each place's orders once its transfers and extra sales have theirs."""
    assert evaluation.deadlines
    plant, outflows = evaluation.plant, evaluation.deadlines.outflows
    numbers: defaultdict[object, list[int]] = defaultdict(list)  # Two transfers may be equal.
    for index, transfer in reversed(list(enumerate(evaluation.plan.transfers))):
        numbers[transfer].append(index)
    coming, leaving = defaultdict(list), defaultdict(list)
    for place, _, stream in own_supplies(evaluation):
        coming[place].append(stream)
    for place, rows in outflows.items():
        for delivered, units, sent in rows:
            number = numbers[sent].pop() if sent else None
            leaving[place].append((delivered, units, number))
            if sent and number is not None and (trip := journey(plant, sent)):
                arrives = trip[1][1]
                coming[sent.product, sent.target].append(Stream(arrives, arrives, units, Source(transfers=(number,))))
    loads: dict[int, Flow[Source]] = defaultdict(Flow)
    for_orders = {}
    for place in dict.fromkeys([*plant.demand, *leaving]):
        there, kept, so_far = _flow_of(coming[place]), list[Stream[Source]](), 0.0
        for delivered, units, number in leaving[place]:
            kept += there.take(delivered - so_far)
            load, so_far = there.take(units), max(so_far, delivered)
            if number is not None:
                loads[number].add(load)
        for_orders[place] = kept, there
    return {
        place: _flow_of(_traced(kept + there.take(there.amount), loads)) if outflows else there
        for place, (kept, there) in for_orders.items()
    }


def _flow_of(streams: Iterable[Stream[Source]]) -> Flow[Source]:
    flow = Flow[Source]()
    flow.add(streams)
    return flow


def _traced(streams: list[Stream[Source]], loads: dict[int, Flow[Source]]) -> Iterator[Stream[Source]]:
    """Follows goods that were sent back to where they began. They keep the hour of their last arrival."""
    waiting = [(stream, tuple[int, ...]()) for stream in reversed(streams)]
    while waiting:
        stream, onward = waiting.pop()
        route = (*stream.source.transfers, *onward)
        if not stream.source.transfers or route[0] in onward:
            yield stream._replace(source=stream.source._replace(transfers=onward)) if onward else stream
            continue
        parts = loads[route[0]].take(stream.amount)
        # Goods that are sent without being there come from nowhere.
        parts.append(Stream(0.0, 0.0, stream.amount - sum(part.amount for part in parts), Source()))
        waiting += [(part._replace(start=stream.start, end=stream.end), route) for part in reversed(parts)]

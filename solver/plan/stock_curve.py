"""Stock from moment to moment on the clock: it rises while a line runs, and falls at each order's deadline."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.plan.counts import arriving_receipts
from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.flow import working_stretches
from solver.plant.plant import Place


class StockPoint(NamedTuple):
    clock: float
    stock: float
    late: float  # One site may be short while another has stock.


def stock_curve(evaluation: Evaluation, places: Sequence[Place]) -> list[StockPoint]:
    """For these places together. It is straight between the points, and a step has two at the same hour."""
    steps: defaultdict[float, list[tuple[int, float, float]]] = defaultdict(list)
    for number, place in enumerate(places):
        for clock, units, rate in _changes(evaluation, place):
            steps[min(max(clock, 0.0), evaluation.plant.horizon)].append((number, units, rate))
    nets, rates, points, last = [0.0] * len(places), [0.0] * len(places), list[StockPoint](), 0.0

    def point(clock: float) -> StockPoint:
        then = [net + rate * (clock - last) for net, rate in zip(nets, rates, strict=True)]
        return StockPoint(clock, sum(max(net, 0.0) for net in then), sum(max(-net, 0.0) for net in then))

    for clock in sorted({0.0, *steps, evaluation.plant.horizon}):
        caught_up = (last - net / rate for net, rate in zip(nets, rates, strict=True) if net < 0 < rate)
        if clock:
            points += map(point, [*sorted(hour for hour in caught_up if hour < clock), clock])
        nets, last = [net + rate * (clock - last) for net, rate in zip(nets, rates, strict=True)], clock
        for number, units, rate in steps[clock]:
            nets[number] += units
            rates[number] += rate
        if not points or point(clock) != points[-1]:
            points.append(point(clock))
    return points


def _changes(evaluation: Evaluation, place: Place) -> Iterator[tuple[float, float, float]]:
    """Each hour at which so many units come or go, or from which so many more are made an hour."""
    plant, plan, (product, site) = evaluation.plant, evaluation.plan, place
    if place in plant.stock:
        yield 0.0, plant.stock[place].opening, 0.0
    yield from ((clock, units, 0.0) for _, where, clock, units in arriving_receipts(plant) if where == place)
    yield from ((order.deadline, -order.firm, 0.0) for order in plant.firm_orders if order.place == place)
    for line, runs in evaluation.runs.items():
        for timed in (timed for timed in runs if product in timed.rates and plant.lines[line].site == site):
            for _, start, end in working_stretches(plant, timed):
                yield from ((start, 0.0, timed.rates[product]), (end, 0.0, -timed.rates[product]))
    for sale in plan.extra_sales:
        if (sale.product, sale.site) == place and sale.period in plant.period_index:
            yield plant.edges[plant.period_index[sale.period] + 1], -sale.quantity, 0.0
    for sent in plan.transfers:
        if sent.product == product and sent.period in plant.period_index and (trip := journey(plant, sent)):
            for stop, (_, clock), sign in zip((sent.source, sent.target), trip, (-1, 1), strict=True):
                if stop == site:
                    yield clock, sign * sent.quantity, 0.0

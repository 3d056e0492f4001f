"""What comes and goes between two moments on the clock, which need not be the edges of periods."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from solver.analysis.transfer_times import journeys, moves_within
from solver.plan.counts import arriving_receipts
from solver.plan.evaluation import Evaluation
from solver.plant.plant import Place


@dataclass
class StockFlows:
    balance: float = 0.0  # At the start: stock, or below zero what is owed.
    made: float = 0.0
    arrived: float = 0.0
    sent: float = 0.0
    due: float = 0.0

    @property
    def opening(self) -> float:
        return max(self.balance, 0.0)

    @property
    def closing(self) -> float:
        return max(self._left, 0.0)

    @property
    def late(self) -> float:
        return max(-self._left, 0.0)

    @property
    def delivered(self) -> float:
        return self.opening + self.made + self.arrived - self.sent - self.closing

    @property
    def _left(self) -> float:
        return self.balance + self.made + self.arrived - self.sent - self.due


def stock_between(evaluation: Evaluation, start: float, end: float) -> dict[Place, StockFlows]:
    plant = evaluation.plant
    flows: defaultdict[Place, StockFlows] = defaultdict(StockFlows)
    for place, band in plant.stock.items():
        flows[place].balance = band.opening
    for line, runs in evaluation.runs.items():
        calendar = plant.calendars[line]
        for timed in (timed for timed in runs if timed.run.start < end):
            before, by_end = (
                calendar.between(timed.run.start, min(max(edge, timed.run.start), timed.run.end))
                for edge in (start, end)
            )
            for product, rate in timed.rates.items():
                own = flows[product, plant.lines[line].site]
                own.balance += rate * before
                own.made += rate * (by_end - before)
    for place, period, clock, kind, units in _movements(evaluation):
        own = flows[place]
        if moves_within(plant, period, clock, start, end):
            setattr(own, kind, getattr(own, kind) + units)
        elif moves_within(plant, period, clock, 0.0, start):
            own.balance += units if kind == "arrived" else -units
    return {place: flows[place] for place in evaluation.stock}


def _movements(evaluation: Evaluation) -> Iterator[tuple[Place, int, float, str, float]]:
    """Each with its period and hour, and the figure that it adds to."""
    plant = evaluation.plant
    for _, place, clock, units in arriving_receipts(plant):
        yield place, plant.period_at(clock), clock, "arrived", units
    yield from ((order.place, order.period, order.deadline, "due", order.firm) for order in plant.firm_orders)
    for sale in evaluation.plan.extra_sales:
        if (period := plant.period_index.get(sale.period)) is not None:
            yield (sale.product, sale.site), period, plant.edges[period + 1], "due", sale.quantity
    for sent, _, leaves, arrives, hours in journeys(evaluation):
        if hours:
            yield (sent.product, sent.source), leaves, hours[0], "sent", sent.quantity
            yield (sent.product, sent.target), arrives, hours[1], "arrived", sent.quantity

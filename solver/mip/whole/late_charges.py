"""On the clock: the least that a unit has paid, if it is still late as a period ends.

Orders are served in a fixed queue, and what has been delivered never shrinks. So a unit that is late at a period's end
has been late at every count since its deadline, and pays on until the count after that end.
"""

from bisect import bisect_right
from collections import defaultdict
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from solver.plant.plant import FirmOrder, Place, Plant

_MOST_TIERS = 4


class LateTier(NamedTuple):
    units: float
    cost: float  # For each of them.


class LateCharges:
    """Time is measured in what a late unit of weight 1 has paid since hour 0, as a multiple of its `late_cost`."""

    def __init__(self, plant: Plant) -> None:
        self._plant, days = plant, plant.settings.costs_per_days
        lengths = (end - start for start, end in pairwise(plant.edges))
        self._paid_by_edge = list(accumulate((hours / (24 * days) if days else 1.0 for hours in lengths), initial=0.0))
        self._counts = sorted({*plant.midnights, *plant.edges})

    @cached_property
    def _queues(self) -> dict[Place, list[FirmOrder]]:
        """Those that are late first come first."""
        queues = defaultdict(list)
        for order in sorted(self._plant.firm_orders, key=lambda order: (-order.deadline, order.weight)):
            queues[order.place].append(order)
        return queues

    def _paid_by(self, clock: float) -> float:
        edges, paid, period = self._plant.edges, self._paid_by_edge, self._plant.period_at(clock)
        share = (max(clock, 0.0) - edges[period]) / (edges[period + 1] - edges[period])
        return paid[period] + share * (paid[period + 1] - paid[period])

    def _paid_until(self, place: Place) -> list[float]:
        """For each period, up to where a unit that is late at its end is sure to pay."""
        first_due = list(self._plant.edges[1:])
        for order in self._queues[place]:
            first_due[order.period] = min(first_due[order.period], order.deadline)
        next_counts = (self._counts[bisect_right(self._counts, edge)] for edge in self._plant.edges[1:-1])
        # At the horizon's end it pays for the last period once more.
        last = 2 * self._paid_by_edge[-1] - self._paid_by_edge[-2]
        return [*(self._paid_by(min(pair)) for pair in zip(next_counts, first_due[1:], strict=True)), last]

    def tiers(self, place: Place) -> list[list[LateTier]]:
        """By period, from the cheapest tier up. So many units late cost at least the first so many of these."""
        until, cost = self._paid_until(place), self._plant.products[place[0]].late_cost or 0.0
        queue = [(order, self._paid_by(order.deadline)) for order in self._queues[place] if order.firm]
        return [
            _convex(
                [
                    LateTier(order.firm, cost * order.weight * (end - max(start, due)))
                    for order, due in queue
                    if order.period <= period
                ]
            )
            for period, (start, end) in enumerate(pairwise([0.0, *until]))
        ]

    def waiting_costs(self, place: Place) -> dict[int, list[float]]:
        """For each period with demand, the least that a unit of it pays by the end of each period."""
        until, cost = self._paid_until(place), self._plant.products[place[0]].late_cost or 0.0
        least: dict[int, list[float]] = {}
        for order in (order for order in self._queues[place] if order.firm):
            due = self._paid_by(order.deadline)
            own = [cost * order.weight * (end - due) * (period >= order.period) for period, end in enumerate(until)]
            least[order.period] = list(map(min, own, least.get(order.period, own)))
        return least


def _convex(queue: list[LateTier]) -> list[LateTier]:
    """A linear model fills the cheapest tier first, so cheap units behind dear ones are averaged with them."""
    tiers: list[LateTier] = []
    for next_in_queue in queue:
        tier = next_in_queue
        while tiers and tiers[-1].cost >= tier.cost:
            before = tiers.pop()
            units = before.units + tier.units
            tier = LateTier(units, (before.units * before.cost + tier.units * tier.cost) / units)
        tiers.append(tier)
    if dearest := tiers[_MOST_TIERS - 1 :]:
        tiers[_MOST_TIERS - 1 :] = [LateTier(sum(tier.units for tier in dearest), dearest[0].cost)]
    return tiers

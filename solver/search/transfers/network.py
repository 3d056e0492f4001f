"""One product at all its sites: when it can be sent, and what any choice of loads would cost."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.search.runs.depots import Depots

Units = NDArray[np.float64]
DUST = 1e-5  # Units.


class Trade(NamedTuple):
    loads: Units  # By departure.
    sold: Units  # By count.


class Worth(NamedTuple):
    """Lower is better. All but the cost are units that break a rule, in the order in which rules are kept."""

    not_there: float
    overfull: float
    short: float
    below_minimum: float
    cost: float

    def is_within(self, other: "Worth", allowance: float) -> bool:
        return self <= other._replace(cost=other.cost + allowance)


class Network:
    """The counts of its sites stand in one row, site after site."""

    def __init__(self, depots: Depots, places: list[int], departures: NDArray[np.int64], made: Units) -> None:
        """`made` is what the runs have made by each count of the plant."""
        self.counts = np.concatenate([np.arange(*depots.first[place : place + 2]) for place in places])
        self.departures, legs, own = departures, depots.legs[departures], depots.all.table()
        self.leaves, self.arrives = (np.searchsorted(self.counts, legs[:, end]) for end in (0, 1))
        self.freight: Units = depots.shipments.table()["unit_cost"][departures]
        self._table, lengths = depots.counts.table(), np.diff(depots.first)[places]
        self.site, self.last = np.repeat(np.arange(len(places)), lengths), np.cumsum(lengths) - 1
        self.lane = self.site[self.leaves] * len(places) + self.site[self.arrives]
        self.period, self.hour, self.due = map(self.column, ("period", "hour", "due"))
        self.closes, place = self.period >= 0, np.repeat(places, lengths)
        self.alone: Units = depots.fixed_net[self.counts] + made[self.counts]  # The net, with no more sent or sold.
        self.least, self.most = own["least"][place] * self.closes, np.where(self.closes, own["most"][place], np.inf)
        self.never_late, self.is_firm = bool(own["never_late"][places[0]]), ~own["soft_minimum"][place].astype(bool)
        self.holding, self.shortfall, self.margin, self.upside, self.lost_margin, self.late_price = map(
            self.column, ("holding_price", "shortfall_price", "margin", "upside", "lost_margin", "late_price")
        )
        self._orders = []  # For each site with weights: its counts, and the units and weighted units before each order.
        self.weight, self.owed = np.ones(len(self.counts)), self.so_far(self.due)
        for site, number in enumerate(places):
            if len(orders := depots.all[number].orders):
                at, units, weights = self.site == site, orders.table()["units"], orders.table()["weight"]
                self._orders.append((at, np.cumsum([0, *units]), np.cumsum([0, *(units * weights)])))
                self.weight[at] = weights[np.maximum(self.column("orders")[at] - 1, 0)]

    def column(self, name: str) -> NDArray[Any]:
        return np.asarray(self._table[name][self.counts])

    def so_far(self, units: Units) -> Units:
        """Added up within each site."""
        total = np.cumsum(units)
        return np.asarray(total - np.append(0.0, total[self.last])[self.site])

    def leaving(self, trade: Trade) -> Units:
        return np.asarray(np.bincount(self.leaves, trade.loads, len(self.counts)) + trade.sold)

    def net(self, trade: Trade) -> Units:
        return self.alone + self.so_far(np.bincount(self.arrives, trade.loads, len(self.counts)) - self.leaving(trade))

    def worth(self, trade: Trade) -> Worth:
        """As in the run search, a site that is late sends nothing."""
        net = self.net(trade)
        held, late = np.maximum(net, 0.0), np.maximum(-net, 0.0)
        missing, weighed = np.maximum(self.least - held, 0.0), late.copy()
        for at, units, weighted in self._orders:
            weighed[at] = np.interp(self.owed[at], units, weighted) - np.interp(
                self.owed[at] - late[at], units, weighted
            )
        cost = self.freight @ trade.loads + self.holding @ held + self.shortfall @ missing - self.margin @ trade.sold
        broken = np.minimum(self.leaving(trade), late), held - self.most, late * self.never_late, missing * self.is_firm
        not_there, overfull, short, below = (round(float(units[units > 10 * DUST].sum()), 3) for units in broken)
        return Worth(
            not_there, overfull, short, below, float(cost + self.late_price @ weighed + self.lost_margin @ late)
        )

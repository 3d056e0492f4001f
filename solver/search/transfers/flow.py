"""The cheapest transfers and extra sales of one product, as a flow through its counts."""

from typing import Any

import numpy as np

from solver.search.transfers.network import DUST, Network, Trade

# The solver takes whole numbers. The dearest price of the plant becomes _MONEY, and rules cost far more.
_MONEY, _BELOW_MINIMUM, _SHORT, _OVERFULL = 1e7, 1e10, 1e11, 1e12
_LOAD, _EARLY = 40, 20  # Among equals, goods go direct, and as late as they can.
_FINE, _MOST_STEPS = 1e6, 1e14  # Steps to a unit, and in all.
_TRIES = 4


class GoodsFlow:
    """Each count has a node for the goods that are there, and one for the orders, through which lateness runs back."""

    def __init__(self, network: Network, given: Trade) -> None:
        self._network = network
        self._is_barred = np.maximum(network.net(given), network.alone) < -DUST  # Nothing leaves at these counts.
        self.work = 0  # In arcs.

    def cheapest(self, *, whole: bool) -> Trade | None:
        """A flow may send from a site that is late, which the rules do not allow. It is then barred there."""
        network = self._network
        for _ in range(_TRIES):
            if (trade := self._solve(whole)) is None:
                break
            is_late = network.net(trade) < -DUST
            if not (is_wrong := is_late & (network.leaving(trade) > 0)).any():
                return trade
            self._is_barred |= is_late & np.isin(network.site, network.site[is_wrong])
        return None

    def _solve(self, whole: bool) -> Trade | None:
        from ortools.graph.python.min_cost_flow import SimpleMinCostFlow  # Slow to load, and seldom needed.

        network, size = self._network, len(self._network.counts)
        come, owed = network.alone + network.owed, network.owed
        plenty = np.abs(come).max() * len(network.last) + owed[network.last].sum() + 1
        steps = 1.0 if whole else min(_FINE, 10 ** np.floor(np.log10(_MOST_STEPS / plenty)))

        def down(units: Any) -> Any:
            units = np.clip(units, -plenty, plenty)
            return np.floor(units + DUST) if whole else np.rint(units * steps)

        goods, outside = np.arange(size), 2 * size
        orders, onward = goods + size, goods + 1
        onward[network.last] = outside
        later = np.where(onward == outside, outside, onward + size)
        late = network.late_price * network.weight + network.lost_margin
        prices = network.freight, network.holding, network.shortfall, network.margin, late
        money = _MONEY / (max(np.abs(price).max(initial=0.0) for price in prices) or 1.0)
        most = np.maximum(down(network.most), 0)
        least, holding = np.minimum(-down(-network.least), most), money * network.holding
        minimum = np.where(network.is_firm, _BELOW_MINIMUM, money * network.shortfall)
        early = _EARLY * (1 - network.hour[network.leaves] / network.hour[-1])
        free, any_amount = ~self._is_barred, down(plenty)
        kinds: list[tuple[Any, ...]] = [  # From, to, capacity and cost.
            (
                network.leaves,
                network.arrives,
                any_amount * free[network.leaves],
                money * network.freight + _LOAD + early,
            ),
            (goods, outside, down(network.upside) * free, -money * network.margin - 1),
            (goods, onward, least, holding - minimum),
            (goods, onward, most - least, holding),
            (goods, onward, any_amount - most, holding + _OVERFULL),
            (goods, orders, any_amount * (owed > 0), 0),
            (later, orders, any_amount * (owed > 0), money * late + 1 + _SHORT * network.never_late),
        ]
        arcs = np.rint(np.hstack([np.broadcast_arrays(*kind) for kind in kinds])).astype(np.int64)
        is_open, solver = arcs[2] > 0, SimpleMinCostFlow()
        numbers = solver.add_arcs_with_capacity_and_unit_cost(*arcs[:, is_open])
        totals = np.concatenate([down(come), down(-owed)])
        supplies, firsts = np.diff(totals, prepend=0), np.append(0, network.last[:-1] + 1)
        for first in (firsts, firsts + size):
            supplies[first] = totals[first]
        solver.set_nodes_supplies(np.arange(outside + 1), np.append(supplies, -supplies.sum()).astype(np.int64))
        self.work += len(numbers)
        if solver.solve() != solver.OPTIMAL:
            return None
        flows = np.zeros(len(is_open))
        flows[is_open] = solver.flows(numbers) / steps
        return Trade(*np.split(flows, np.cumsum([len(network.leaves), size]))[:2])

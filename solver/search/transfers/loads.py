"""Makes one product's loads fewer and rounder."""

from collections.abc import Iterator

import numpy as np

from solver.search.transfers.network import DUST, Network, Trade

_MOST_ROUNDED = 60  # Loads of one product, the smallest first.


def combined(network: Network, trade: Trade) -> Trade:
    """Loads that follow each other on a route go as one, wherever that costs nothing."""
    loads, net, last = trade.loads.copy(), network.net(trade), dict[int, int]()

    def move(old: int, new: int) -> bool:
        source, target = (slice(*sorted((ends[old], ends[new]))) for ends in (network.leaves, network.arrives))
        (gives, takes), units = (source, target) if new < old else (target, source), loads[old]
        if (
            (net[gives] - network.least[gives] < units - DUST).any()
            or (net[takes] + units > network.most[takes] + DUST).any()
            or network.holding[takes].sum() > network.holding[gives].sum()
            or net[network.leaves[new]] < -DUST
        ):
            return False
        net[gives] -= units
        net[takes] += units
        loads[old], loads[new] = 0.0, loads[new] + units
        return True

    for load in np.flatnonzero(loads).tolist():
        before = last.get(lane := network.lane[load])
        if before is None or move(before, load) or not move(load, before):
            last[lane] = load
    return Trade(loads, trade.sold)


def rounded(network: Network, trade: Trade, allowance: float) -> Trade:
    """Each load becomes whole if it can, for no more than the `allowance` in all."""
    given = network.worth(trade)
    broken = np.flatnonzero(np.abs(trade.loads - np.rint(trade.loads)) > DUST)
    chosen = broken[np.argsort(trade.loads[broken], kind="stable")[:_MOST_ROUNDED]]
    for load in sorted(chosen.tolist(), key=lambda load: (trade.loads[load] >= 1, load)):
        worth, best = min(((network.worth(way), way) for way in _roundings(network, trade, load)), key=lambda w: w[0])
        if worth.is_within(given, allowance):
            trade = best
    return trade


def _roundings(network: Network, trade: Trade, load: int) -> Iterator[Trade]:
    """Down or up. The next load on its route, or to its site, may make up the difference."""
    units = trade.loads[load]
    later = load + 1 + np.flatnonzero(trade.loads[load + 1 :])
    others = [
        other
        for alike in (network.lane, network.site[network.arrives])
        for other in later[alike[later] == alike[load]][:1]
    ]
    for whole in (np.floor(units + DUST), np.ceil(units - DUST)):
        loads = trade.loads.copy()
        loads[load] = whole
        yield Trade(loads, trade.sold)
        for other in dict.fromkeys(others):
            if loads[other] + units - whole > 1 - DUST:
                made_up = loads.copy()
                made_up[other] += units - whole
                yield Trade(made_up, trade.sold)

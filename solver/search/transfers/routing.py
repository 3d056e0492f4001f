"""Works out a plan's transfers and extra sales afresh, product by product. Those that have left stay."""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from solver.plan.evaluation import Evaluation, evaluate
from solver.search.found import Found
from solver.search.rounding import tidy
from solver.search.runs.binding import Binding
from solver.search.runs.depots import Depots
from solver.search.transfers.flow import GoodsFlow
from solver.search.transfers.loads import combined, rounded
from solver.search.transfers.network import DUST, Network, Trade, Units

ARCS_A_SECOND = 220_000
_NOISE = 1e-10  # Of the plan's value.


def routing_work(binding: Binding) -> int:
    """About the arcs of one flow for each product. Whole loads at the least cost take two."""
    depots = binding.packed.depots
    return len(depots.shipments) and len(depots.shipments) + 3 * len(depots.counts)


def rerouted(
    binding: Binding,
    found: Found,
    work: float,
    for_whole_loads: float | None = None,
    credit: float = 0.0,
    *,
    all_sales: bool = False,
) -> Found:
    """Whole loads may cost that share of the plan's value: out of the `credit`, in money, and of what it gains.

    Once the `work` is spent, the other products' loads are only combined, unless they take goods that are not there.
    The result may be worse. A product with no route keeps the sales that the search gave it, unless `all_sales`.
    """
    plant, depots, plan = binding.packed.plant, binding.packed.depots, found.plan
    if not (len(depots.shipments) or (all_sales and depots.places)):
        return found
    gone = set(binding.sent)
    loads = depots.shipped((row for row in plan.transfers if row not in gone), binding.packed.shop.sent_until)
    sold = depots.sold(plan.extra_sales)
    networks = _networks(binding, found.evaluation or evaluate(plant, plan))
    stores = _Stores(binding)
    for network in networks:
        stores.add(network, Trade(loads[network.departures], sold[network.counts]), 1)
    value, per_product = abs(found.standing.loss), routing_work(binding) / len(networks)
    allowance, noise = (for_whole_loads or 0.0) * value, _NOISE * value / len(networks)
    for left, network in zip(range(len(networks), 0, -1), networks, strict=True):
        trade = given = Trade(loads[network.departures], sold[network.counts])
        stores.add(network, given, -1)
        network.most = np.minimum(network.most, stores.room(network))
        was = network.worth(given)
        has_choice = len(network.departures) or (all_sales and network.upside.any())
        if has_choice and (work > 0 or was.not_there):
            flow = GoodsFlow(network, given)
            is_hurried = for_whole_loads is not None and work < (left + 1) * per_product and _is_whole(network.due)
            if (cheapest := flow.cheapest(whole=is_hurried)) and network.worth(cheapest).is_within(was, noise):
                trade = cheapest
            if for_whole_loads is not None:
                cost = network.worth(trade).cost
                credit += was.cost - cost
                share = max(min(credit, allowance), 0.0) / left**0.5  # More than its part, but not all.
                trade = _in_whole_loads(network, None if is_hurried else flow, combined(network, trade), share + noise)
                paid = network.worth(trade).cost - cost
                credit, allowance = credit - paid, allowance - paid
            work -= flow.work
        trade = combined(network, trade)
        stores.add(network, trade, 1)
        loads[network.departures], sold[network.counts] = trade
    transfers = [replace(row, quantity=tidy(row.quantity)) for row in depots.transfers(loads)]
    sales = (replace(row, quantity=tidy(row.quantity)) for row in depots.sales(sold))
    plan = replace(plan, transfers=(*binding.sent, *(row for row in transfers if row.quantity)), extra_sales=(*sales,))
    if plan == found.plan:
        return found
    better = Found.of(plant, plan, found.released, found.choices and found.choices._replace(transfers=transfers))
    return replace(better, standing=better.standing._replace(released_pins=found.standing.released_pins))


def _in_whole_loads(network: Network, flow: GoodsFlow | None, trade: Trade, allowance: float) -> Trade:
    """Where orders are not whole, loads need not be."""
    if _is_whole(trade.loads):
        return trade
    whole = flow.cheapest(whole=True) if flow and _is_whole(network.due) else None
    if whole and network.worth(whole).is_within(network.worth(trade), allowance):
        return whole
    return rounded(network, trade, allowance)


def _is_whole(units: Units) -> bool:
    return bool(np.abs(units - np.rint(units)).max(initial=0.0) < DUST)


def _networks(binding: Binding, evaluation: Evaluation) -> list[Network]:
    depots, places = binding.packed.depots, defaultdict(list)
    for number, (product, _) in enumerate(depots.places):
        places[product].append(number)
    made, leaves = _made(depots, evaluation), depots.legs[:, 0]
    is_ahead = depots.counts.table()["hour"][leaves] >= binding.packed.shop.sent_until
    source = np.searchsorted(depots.first, leaves, "right") - 1
    return [Network(depots, own, np.flatnonzero(is_ahead & np.isin(source, own)), made) for own in places.values()]


def _made(depots: Depots, evaluation: Evaluation) -> Units:
    """By each count."""
    plant, hours = evaluation.plant, depots.counts.table()["hour"]
    made, (moments, at) = np.zeros(len(hours)), np.unique(hours, return_inverse=True)
    for line, runs in evaluation.runs.items():
        calendar = plant.calendars[line]
        worked = np.array([calendar.worked(hour) for hour in moments.tolist()])
        for timed in runs:
            for product, rate in timed.rates.items():
                if (place := depots.index.get((product, plant.lines[line].site))) is not None:
                    own = slice(*depots.first[place : place + 2])
                    made[own] += rate * np.clip(worked[at[own]] - calendar.worked(timed.run.start), 0.0, timed.hours)
    return made


class _Stores:
    """The room that is left at each site as each period ends, which is all that products share."""

    def __init__(self, binding: Binding) -> None:
        plant, depots = binding.packed.plant, binding.packed.depots
        numbers = {site: number for number, site in enumerate(plant.sites)}
        self._site = np.repeat([numbers[site] for _, site in depots.places], np.diff(depots.first))
        rooms = [np.inf if row.storage_capacity is None else row.storage_capacity for row in plant.sites.values()]
        self._room = np.outer(rooms, np.ones(len(plant.periods)))

    def add(self, network: Network, trade: Trade, sign: int) -> None:
        ends = network.closes
        self._room[self._site[network.counts[ends]], network.period[ends]] -= sign * network.net(trade)[ends].clip(0)

    def room(self, network: Network) -> Units:
        return np.where(network.closes, self._room[self._site[network.counts], network.period].clip(0), np.inf)

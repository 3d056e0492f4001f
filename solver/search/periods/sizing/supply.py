"""The least that one product can cost, given its lots and a price for their hours. Other products play no part."""

from bisect import insort
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.mip.model import INF
from solver.plant.plant import Place
from solver.search.periods.sequence.plant_model import PlantModel

_MOST_NODES = 400  # Of sites times periods, beyond which a table of paths costs more than it saves.


class PricedLot(NamedTuple):
    """A lot, in the model's units."""

    site: str
    period: int
    price: float
    least: float
    most: float


class _Terms(NamedTuple):
    """One place's figures, by period."""

    needs: list[float]
    holding: list[float]
    lateness: list[float]
    sales: list[tuple[float, float]]  # Margin and quantity.


def _terms(floor: PlantModel, place: Place, costs: Sequence[float]) -> _Terms:
    model, stock = floor.model, floor.stock
    needs = [model.row_lower[row] for row in stock.balance[place]]
    needs[0] += model.lower[stock.held[place][0]]
    late, sales = stock.late.get(place), [stock.extra_sales.get((place, period)) for period in range(len(needs))]
    return _Terms(
        needs,
        [costs[column] for column in stock.held[place]],
        [costs[column] for column in late] if late else [max(costs)] * len(needs),
        [(0.0, 0.0) if column is None else (-costs[column], model.upper[column]) for column in sales],
    )


class LocalSupply:
    """At one site, with limits on each lot. It carries the convex cost of the net stock forward as its slopes."""

    def __init__(self, floor: PlantModel, place: Place, costs: Sequence[float]) -> None:
        self._terms = terms = _terms(floor, place, costs)
        self._storage = floor.stock.storage.get(place[1])
        self._weight = floor.stock.unit[place[0]] / floor.stock.usual_unit
        self._steep = 100 * (sum(map(abs, terms.lateness)) + sum(terms.holding) + floor.money)

    def cost(self, sources: Sequence[PricedLot], duals: Sequence[float]) -> float:
        needs, holding, lateness, sales = self._terms
        arriving: list[list[tuple[float, float]]] = [[] for _ in needs]
        needs, value = list(needs), 0.0
        for _, period, price, least, most in sources:
            needs[period] -= least
            value += price * least
            if most > least:
                arriving[period].append((price, most - least))
        # What one more unit would cost, negated, and what one less would save; the next one last in each.
        more, less = [[-self._steep, INF]], [[-self._steep, INF]]
        held = owed = 0.0
        for period, need in enumerate(needs):
            margin, extra = sales[period]
            if extra:
                need, value = need + extra, value - margin * extra
                insort(more, [held - margin, extra])
            for price, length in arriving[period]:
                insort(more, [held - price, length])
            while need < 0:
                slope, length = top = less[-1]
                moved = min(length, -need)
                value -= (slope - owed) * moved
                insort(more, [held + owed - slope, moved])
                need += moved
                top[1] -= moved
                if not top[1]:
                    less.pop()
            while True:
                slope, length = top = more[-1]
                slope = held - slope
                if need > 0:
                    moved = length if length < need else need
                    need -= moved
                    value += slope * moved
                elif slope < (saving := less[-1][0] - owed) - 1e-9 * self._steep * 1e-3:
                    # A cheap lot takes the place of a dear one, or of being late.
                    moved = min(length, less[-1][1])
                    value += (slope - saving) * moved
                    less[-1][1] -= moved
                    if not less[-1][1]:
                        less.pop()
                    top[1] -= moved
                    if not top[1]:
                        more.pop()
                    insort(more, [held - saving, moved])
                    insort(less, [slope + owed, moved])
                    continue
                else:
                    break
                top[1] -= moved
                if not top[1]:
                    more.pop()
                insort(less, [slope + owed, moved])
            held += holding[period] - (duals[self._storage[period]] * self._weight if self._storage else 0.0)
            owed += lateness[period]
        for slope, length in less:
            if slope > owed and length < INF:
                value -= (slope - owed) * length
        for slope, length in more:
            if slope > held and length < INF:
                value -= (slope - held) * length
        return value


class NetworkSupply:
    """At several sites, with no limit on a lot: each need takes its cheapest path from any of them."""

    def __init__(self, floor: PlantModel, places: Sequence[Place], costs: Sequence[float]) -> None:
        count, product = len(floor.plant.periods), places[0][0]
        self.node = {
            (site, period): n * count + period for n, (_, site) in enumerate(places) for period in range(count)
        }
        paths = np.full((len(self.node),) * 2, np.inf)
        np.fill_diagonal(paths, 0.0)
        needs, unserved, sales = [], [], []
        for place in places:
            terms, first, stock = _terms(floor, place, costs), self.node[place[1], 0], 0.0
            for period, need in enumerate(terms.needs):
                needs.append(max(need - stock, 0.0))
                stock = max(stock - need, 0.0)
                unserved.append(sum(terms.lateness[period:]))
                if period + 1 < count:
                    paths[first + period, first + period + 1] = terms.holding[period]
                    paths[first + period + 1, first + period] = max(terms.lateness[period], 0.0)
                for _, target in places:
                    column = floor.stock.transfers.get((place, target, period))
                    if column is not None and (route := floor.plant.route(place[1], target, product)):
                        arrival = self.node[target, period + route.lead_periods]
                        paths[first + period, arrival] = min(paths[first + period, arrival], costs[column])
            sales += terms.sales
        for via in range(len(paths)):
            np.minimum(paths, paths[:, via, None] + paths[via], out=paths)
        wanted = [node for node, need in enumerate(needs) if need > 0]
        selling = [node for node, (_, extra) in enumerate(sales) if extra]
        self.paths: NDArray[np.float64] = paths[:, wanted + selling]
        self.needs = np.array([needs[node] for node in wanted] + [sales[node][1] for node in selling])
        self.unserved = np.array([unserved[node] for node in wanted] + [sales[node][0] for node in selling])

    def cost(self, sources: Sequence[PricedLot], duals: Sequence[float]) -> float:
        if not sources:
            return float(self.unserved @ self.needs)
        reach = self.paths[[self.node[source[:2]] for source in sources]]
        reach += np.array([source[2] for source in sources])[:, None]
        return float(np.minimum(reach.min(axis=0), self.unserved) @ self.needs)


def _is_simple(floor: PlantModel, places: Sequence[Place]) -> bool:
    """Neither planner comes close for a product that is molded with others, or has a ceiling or a safety stock."""
    plant = floor.plant
    banded = any(plant.band(place)[1] < INF or place in floor.stock.missing for place in places)
    return not banded and not plant.products[places[0][0]].mold


def fits_a_table(floor: PlantModel, places: Sequence[Place]) -> bool:
    small = len(places) * len(floor.plant.periods) <= _MOST_NODES
    return small and _is_simple(floor, places) and floor.plant.settings.objective != "output"


def supply_of(floor: PlantModel, places: Sequence[Place], costs: Sequence[float]) -> LocalSupply | NetworkSupply | None:
    if len(places) == 1 and _is_simple(floor, places):
        return LocalSupply(floor, places[0], costs)
    return NetworkSupply(floor, places, costs) if fits_a_table(floor, places) else None

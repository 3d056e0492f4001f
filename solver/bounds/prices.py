"""A Lagrangian bound: put a price on each unit of demand and each hour of a line, and let every lot decide alone.

Whatever the prices, no plan costs less than what demand pays, less the rent of the lines' hours, less all that the
lots could gain at those prices. The best prices reach the facility-location relaxation, with no LP to hold in memory.
"""

from collections.abc import Iterator

import numpy as np

from solver.arrays import Floats
from solver.bounds.journeys import Journeys, journeys
from solver.bounds.time_limit import TimeLimit
from solver.mip.whole.late_charges import LateCharges
from solver.mip.whole.ways_in import least_ways_in
from solver.plant.patterns import Changeover
from solver.plant.plant import Plant
from solver.plant.tables import Rate

_SMALLEST_STEP = 1e-4
_LARGEST_STEP = 1e9  # Prices rise without end where there is no valid plan.


def priced_cells(plant: Plant) -> float:
    """About how many figures each step works on. Infinite for a plant that prices do not suit."""
    rates = sum(map(len, plant.rates.values()))
    if plant.settings.objective == "output" or plant.machines or not rates:
        return np.inf
    return max(rates, len(plant.products) * len(plant.sites)) * len(plant.sites) * len(plant.periods) ** 2


def price_bounds(plant: Plant, budget: TimeLimit) -> Iterator[float]:
    """One bound for each step of Barahona and Anbil's volume algorithm, until the steps lead nowhere."""
    charges = LateCharges(plant) if plant.on_clock else None
    ways = [journeys(plant, product, charges) for product in plant.products if not budget.spent]
    setups = {rate: way for line in plant.lines if not budget.spent for rate, way in least_ways_in(plant, line).items()}
    if budget.spent:
        return
    market = _Market(plant, ways, setups)
    prices = market.first_prices()
    best, direction = market.respond(prices)
    stride, misses = 0.1, 0
    while _SMALLEST_STEP < stride < _LARGEST_STEP and not budget.spent:
        yield best
        # A price that presses against its limit cannot move, and must not shorten the others' step.
        free = np.where((prices <= market.floor) & (direction < 0), 0, direction)
        free = np.where((prices >= market.ceiling) & (free > 0), 0, free)
        if (norm := float(market.weight @ free**2)) < 1e-12 * market.weight.sum():
            return
        trial = np.clip(prices + stride * market.stake / norm * free, market.floor, market.ceiling)
        value, slope = market.respond(trial)
        change = slope - direction
        share = -float(market.weight @ (direction * change)) / max(float(market.weight @ change**2), 1e-300)
        direction = direction + min(max(share, 0.01), 0.1) * change
        if value > best:
            prices, best, misses = trial, value, 0
            stride = stride * 1.2 if market.weight @ (slope * direction) >= 0 else stride
        elif (misses := misses + 1) % 10 == 0:
            stride *= 0.66


class _Market:
    """Prices are one vector, in money for a unit: first each product's needs, then each line's periods."""

    def __init__(self, plant: Plant, ways: list[Journeys], setups: dict[Rate, Changeover]) -> None:
        periods, sites = range(len(plant.periods)), {site: n for n, site in enumerate(plant.sites)}
        products = {product: n for n, product in enumerate(plant.products)}
        lines = [line for line in plant.lines if plant.rates[line]]
        rates = list(setups)
        width = max(1, *(len(way.units) for way in ways))

        def padded(by_need: Floats, filler: float) -> Floats:
            whole = np.full((*by_need.shape[:-1], width), filler)
            whole[..., : by_need.shape[-1]] = by_need
            return whole

        self._units = np.array([padded(way.units, 0.0) for way in ways])
        cost = np.array([padded(way.cost, np.inf) for way in ways])

        self._product = np.array([products[rate.product] for rate in rates])
        self._line = np.array([lines.index(rate.line) for rate in rates])
        self._lots_of = [np.flatnonzero(self._line == n) for n, line in enumerate(lines) if plant.keeps_setup(line)]
        self._pace = np.array([[rate.units_per_hour] for rate in rates])
        self._usual_pace = np.array([[self._pace[self._line == n].mean()] for n in range(len(lines))])
        self._hours = np.array([[plant.available_hours(line, period) for period in periods] for line in lines])
        self._cost = cost[self._product, [sites[plant.lines[rate.line].site] for rate in rates]]
        self._cost += np.array([rate.unit_cost for rate in rates])[:, None, None]
        self._cost[self._hours[self._line] == 0] = np.inf
        needed = np.array([[t > 0 or plant.first_setup(r.line) != r.product for t in periods] for r in rates])
        self._setup_cost = needed * np.array([[setup.cost] for setup in setups.values()])
        self._setup_hours = needed * np.array([[setup.hours] for setup in setups.values()])

        supplies = [(place, 0, row.opening) for place, row in plant.stock.items()]
        supplies += [(place, t, units) for place, row in plant.receipts.items() for t, units in enumerate(row)]
        where = [(products[product], sites[site], t) for (product, site), t, units in supplies if units]
        self._supplied = np.array([product for product, _, _ in where], dtype=int)
        self._supply = np.array([units for _, _, units in supplies if units]).reshape(-1, 1)
        unsold = np.array([ways[product].unsold[site, t] for product, site, t in where]).reshape(-1, 1)
        self._supply_cost = np.array([cost[source] for source in where]).reshape(-1, width) - unsold
        self._unsold_cost = float((unsold * self._supply).sum())

        self.weight = np.concatenate([self._units.ravel(), (self._hours * self._usual_pace).ravel()])
        self.floor = np.concatenate([np.full(self._units.size, -np.inf), np.zeros(self._hours.size)])
        unmet = np.array([padded(way.unmet, 0.0) for way in ways])
        self.ceiling = np.concatenate([unmet.ravel(), np.full(self._hours.size, np.inf)])
        # What the first steps hope to gain: a share of one setup for each product.
        self.stake = 0.1 * float(self._setup_cost.sum() / len(rates) * len(products)) or 1.0

    def first_prices(self) -> Floats:
        """Each need at the cheapest way to make it, with setups left aside."""
        cheapest = np.full(self._units.shape, np.inf)
        np.minimum.at(cheapest, self._product, self._cost.min(axis=1))
        cheapest[np.isinf(cheapest)] = 0.0
        prices: Floats = np.concatenate([cheapest.ravel(), np.zeros(self._hours.size)])
        return prices.clip(max=self.ceiling)

    def respond(self, prices: Floats) -> tuple[float, Floats]:
        """The bound at these prices, and for each the share by which demand or hours are then out of balance."""
        worth = prices[: self._units.size].reshape(self._units.shape)
        rent = prices[self._units.size :].reshape(self._hours.shape) * self._usual_pace
        lots_gain, met, used = self._lots(worth, rent)
        stock_gain = self._stock(worth, met)
        value = (worth * self._units).sum() - (rent * self._hours).sum() - lots_gain - stock_gain + self._unsold_cost
        excess = np.concatenate([(self._units - met).ravel(), ((used - self._hours) * self._usual_pace).ravel()])
        return float(value), excess / np.where(self.weight > 0, self.weight, np.inf)

    def _lots(self, worth: Floats, rent: Floats) -> tuple[float, Floats, Floats]:
        """A lot serves every need that pays more than it costs, and is made if that outweighs its setup."""
        units, rent = self._units[self._product], rent[self._line]
        margin = worth[self._product, None] - self._cost
        margin -= (rent / self._pace)[..., None]
        gain = (np.maximum(margin, 0, out=margin) @ units[..., None])[..., 0]
        setup, setup_hours = self._setup_cost + rent * self._setup_hours, self._setup_hours.copy()
        for lots in self._lots_of:
            # A line that keeps its setup begins each later period with one product for free.
            free = lots[np.minimum(gain[lots, 1:], setup[lots, 1:]).argmax(axis=0)], np.arange(1, gain.shape[1])
            setup[free] = setup_hours[free] = 0
        lot, period = np.nonzero(gain > setup)
        served = (margin[lot, period] > 0) * units[lot]
        met, used = np.zeros(self._units.shape), np.zeros(self._hours.shape)
        np.add.at(met, self._product[lot], served)
        np.add.at(used, (self._line[lot], period), served.sum(axis=1) / self._pace[lot, 0] + setup_hours[lot, period])
        return float((gain - setup)[lot, period].sum()), met, used

    def _stock(self, worth: Floats, met: Floats) -> float:
        """Opening stock and receipts go to the needs that pay best, as far as they last. Adds to `met`."""
        margin = np.maximum(worth[self._supplied] - self._supply_cost, 0)
        order = np.argsort(-margin, axis=1)
        margin = np.take_along_axis(margin, order, axis=1)
        wanted = np.take_along_axis(self._units[self._supplied], order, axis=1) * (margin > 0)
        served = np.clip(self._supply - (wanted.cumsum(axis=1) - wanted), 0, wanted)
        np.add.at(met, (self._supplied[:, None], order), served)
        return float((served * margin).sum())

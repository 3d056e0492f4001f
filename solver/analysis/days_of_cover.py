"""How many days each product's stock would last if no more came, all through the horizon.

A column is a day on the clock. By periods it is a period, since only there does the plan count its stock.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.analysis.delays import late_by_place
from solver.arrays import Floats
from solver.plan.counts import arriving_receipts
from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.timeline import TimedRun
from solver.plant.orders import deadline_of
from solver.plant.plant import FirmOrder, Place, Plant

_PLENTY = 14.0  # Days. More than that makes a product no safer in the ranking.
_Move = tuple[Place, float, float]  # With its clock hour and its units.


class DueOrder(NamedTuple):
    order: FirmOrder
    late: float  # Its units that are late in the column asked about.


class _Moves(NamedTuple):
    places: NDArray[np.intp]  # Counted as in `_place_numbers`.
    clocks: Floats
    units: Floats

    def followed_by(self, more: "_Moves") -> "_Moves":
        return _Moves._make(map(np.append, self, more))


class DaysOfCover:
    """Every array has a row for each of `products`, and a column from each of `edges` to the next.

    With no site, the sites' stock is pooled against all their orders. What one site lacks is late all the same.
    """

    def __init__(self, evaluation: Evaluation, site: str | None = None) -> None:
        self.evaluation, self.site, plant = evaluation, site, evaluation.plant
        self.edges = np.array([0.0, *plant.midnights, plant.horizon] if plant.on_clock else plant.edges)
        self._places = {place: n for n, place in enumerate(p for p in evaluation.stock if site in (None, p[1]))}
        self.products = list(dict.fromkeys(product for product, _ in self._places))
        rows = {product: row for row, product in enumerate(self.products)}
        self._rows = np.array([rows[product] for product, _ in self._places], np.intp)
        self._own = np.full(len(plant.products) * len(plant.sites), -1, np.intp)
        self._own[_place_numbers(plant, self._places)] = np.arange(len(self._places))
        made, net, missed = self._by_day() if plant.on_clock else self._by_period()
        self._owed = np.where(net < -UNIT_TOLERANCE, -net, 0.0)
        self.made = self._pooled(made)
        self.stock = self._pooled(np.where(net > UNIT_TOLERANCE, net, 0.0))  # At the column's end, as is `days`.
        self.late = self._pooled(np.maximum(self._owed, missed))
        self.least = self._pooled(np.array([plant.band(place)[0] for place in self._places]))  # One for each row.
        self.days = self._lasting()  # Infinite where the stock outlasts every known order.
        self._ranking = self._ranked()

    def worst_first(self) -> list[int]:
        """The rows: by their late units, then by their least cover, then by how thin it is on the whole."""
        return list(self._ranking)

    def _ranked(self) -> list[int]:
        late = late_by_place(self.evaluation)
        units = self._pooled(np.array([late.get(place, 0.0) for place in self._places]))
        days = np.minimum(np.floor(self.days), _PLENTY)
        return list(map(int, np.lexsort((days.mean(axis=1), days.min(axis=1), -units))))

    def worst_column(self, row: int) -> int:
        late = np.flatnonzero(self.late[row])
        return int(late[0] if len(late) else self.days[row].argmin())

    def runs(self, row: int, column: int) -> list[TimedRun]:
        """Those that make the product in this column; or with none, the last before it and the first after it."""
        plant, product, (start, end) = self.evaluation.plant, self.products[row], self.edges[column : column + 2]
        lines = [runs for line, runs in self.evaluation.runs.items() if self.site in (None, plant.lines[line].site)]
        runs = sorted((t for t in chain(*lines) if product in t.rates), key=lambda timed: timed.run.start)
        before = [timed for timed in runs if timed.run.end <= start + HOUR_TOLERANCE]
        after = [timed for timed in runs if timed.run.start >= end - HOUR_TOLERANCE]
        within = [t for t in runs if t.run.end > start + HOUR_TOLERANCE and t.run.start < end - HOUR_TOLERANCE]
        return within or before[-1:] + after[:1]

    def orders(self, row: int, column: int) -> list[DueOrder]:
        """Those that fall due in this column or are still owed at its end; or with none, the next to fall due."""
        plant, deadlines = self.evaluation.plant, self.evaluation.deadlines
        found: list[DueOrder] = []
        coming: list[DueOrder] = []
        demand, firm = _demand(plant), plant.firm_orders
        for place in np.flatnonzero(self._rows == row):
            own = np.flatnonzero(self._own[demand.places[: len(firm)]] == place)
            book = zip(self._columns(demand.clocks[own]), (firm[n] for n in own), strict=True)
            owed = float(self._owed[place, column])
            # Orders are served in turn, so those still owed are the last to have fallen due.
            for due, order in sorted(book, key=lambda each: (each[0], each[1].deadline, -each[1].weight))[::-1]:
                if due > column:
                    coming.append(DueOrder(order, 0.0))
                    continue
                late = min(owed, order.firm) if owed > UNIT_TOLERANCE else 0.0
                owed -= late
                if due == column and deadlines:
                    late = max(late, deadlines.late_orders.get(order.row, 0.0))
                if late or due == column:
                    found.append(DueOrder(order, late))
        listed = sorted(found or coming, key=lambda due: (due.order.deadline, due.order.row))
        return listed if found else listed[:1]

    def _by_period(self) -> tuple[Floats, Floats, Floats]:
        """By place: what is made, the stock less what is owed, and what misses its deadline."""
        levels = list(chain.from_iterable(self.evaluation.stock[place] for place in self._places))
        made, stock, late = (
            np.fromiter(map(attrgetter(name), levels), float, len(levels)).reshape(-1, len(self.edges) - 1)
            for name in ("made", "stock", "late")
        )
        return made, stock - late, np.zeros_like(made)

    def _by_day(self) -> tuple[Floats, Floats, Floats]:
        evaluation, plant = self.evaluation, self.evaluation.plant
        assert evaluation.deadlines
        coming = [(place, 0.0, row.opening) for place, row in plant.stock.items()]
        # A receipt at midnight comes after that night's count.
        coming += [(place, clock + HOUR_TOLERANCE, units) for _, place, clock, units in arriving_receipts(plant)]
        coming += _sent_and_sold(evaluation)
        late = evaluation.deadlines.late_orders
        missed = [(order.place, order.deadline, late[order.row]) for order in plant.firm_orders if order.row in late]
        made = self._made_by_day()
        flow = made + self._binned(_moves(plant, coming)) - self._binned(_demand(plant))
        return made, flow.cumsum(axis=1), self._binned(_moves(plant, missed))

    def _made_by_day(self) -> Floats:
        plant, turns = self.evaluation.plant, list[_Move]()
        for line, runs in self.evaluation.runs.items():
            site, calendar = plant.lines[line].site, plant.calendars[line]
            for timed in runs:
                for start, end in calendar.within(timed.run.start, timed.run.end):
                    for product, rate in timed.rates.items():
                        turns += ((product, site), start, rate), ((product, site), end, -rate)
        # A rate that sets in at some hour has made so much for every hour since.
        rates = _moves(plant, turns)
        offsets = self._binned(rates._replace(units=rates.units * rates.clocks)).cumsum(axis=1)
        made = np.diff(self._binned(rates).cumsum(axis=1) * self.edges[1:] - offsets, prepend=0.0)
        return np.where(made > UNIT_TOLERANCE / 1000, made, 0.0)

    def _lasting(self) -> Floats:
        """Until the first order that the stock cannot fill. For one site, what it must send counts as an order."""
        plant, draws = self.evaluation.plant, _demand(self.evaluation.plant)
        if self.site:
            sent = _moves(plant, ((p, at, -units) for p, at, units in _transfers(self.evaluation) if units < 0))
            draws = draws.followed_by(sent)
        own = self._own[draws.places]
        rows, clocks, units = self._rows[own[own >= 0]], draws.clocks[own >= 0], draws.units[own >= 0]
        order = np.lexsort((clocks, rows))
        bounds = np.searchsorted(rows[order], np.arange(len(self.products) + 1))
        ends, days = self.edges[1:], np.empty_like(self.stock)
        for row, stock in enumerate(self.stock):
            its = order[bounds[row] : bounds[row + 1]]
            total = np.concatenate(([0.0], units[its].cumsum()))
            drawn = total[np.searchsorted(clocks[its], ends, "right")]
            unfilled = np.searchsorted(total[1:], drawn + stock + UNIT_TOLERANCE, "right")
            days[row] = (np.append(clocks[its], np.inf)[unfilled] - ends) / 24
        return np.where(self.late > 0, 0.0, days)

    def _columns(self, clocks: Floats) -> NDArray[np.intp]:
        """An edge belongs to the column that it ends. What lies beyond the horizon is one past the last."""
        return np.maximum(np.searchsorted(self.edges, clocks) - 1, 0)

    def _binned(self, moves: _Moves) -> Floats:
        width, own = len(self.edges), self._own[moves.places]
        cells = (own * width + self._columns(moves.clocks))[own >= 0]
        sums = np.bincount(cells, moves.units[own >= 0], len(self._places) * width)
        return sums.astype(float).reshape(-1, width)[:, :-1]

    def _pooled(self, by_place: Floats) -> Floats:
        """A product's places stand together."""
        if len(self._places) == len(self.products):
            return by_place
        return np.add.reduceat(by_place, np.searchsorted(self._rows, np.arange(len(self.products))))


@lru_cache(maxsize=2)  # For a large plant, a thread asks before the page does.
def pooled_cover(evaluation: Evaluation) -> DaysOfCover:
    return DaysOfCover(evaluation)


@lru_cache(maxsize=2)  # It is the same for every plan.
def _demand(plant: Plant) -> _Moves:
    """The firm orders in their sequence, and then those beyond the horizon, which stock is also kept for."""
    firm, edges = plant.firm_orders, np.array(plant.edges)
    clocks, units, periods = (
        np.fromiter(map(attrgetter(name), firm), float, len(firm)) for name in ("deadline", "firm", "period")
    )
    if not plant.on_clock:
        clocks = clocks.clip(edges[periods.astype(int)] + HOUR_TOLERANCE, edges[periods.astype(int) + 1])
    planned = set(map(attrgetter("row"), firm))
    later = [
        ((row.product, row.site), max(deadline_of(row.due, plant.origin), plant.horizon + HOUR_TOLERANCE), row.quantity)
        for n, row in enumerate(plant.orders if len(firm) < len(plant.orders) else ())
        if n not in planned
    ]
    within = _Moves(_place_numbers(plant, map(attrgetter("place"), firm)), clocks, units)
    return within.followed_by(_moves(plant, later))


def _transfers(evaluation: Evaluation) -> Iterator[_Move]:
    """Each as it leaves, with negative units, and as it arrives."""
    plant = evaluation.plant
    for sent in evaluation.plan.transfers:
        known = (sent.product, sent.source) in evaluation.stock and sent.period in plant.period_index
        if known and sent.quantity > 0 and (trip := journey(plant, sent)):
            for site, (period, clock), sign in zip((sent.source, sent.target), trip, (-1, 1), strict=True):
                yield (sent.product, site), max(clock, plant.edges[period] + HOUR_TOLERANCE), sign * sent.quantity


def _sent_and_sold(evaluation: Evaluation) -> Iterator[_Move]:
    plant = evaluation.plant
    yield from _transfers(evaluation)
    for sale in evaluation.plan.extra_sales:
        if (place := (sale.product, sale.site)) in evaluation.stock and sale.period in plant.period_index:
            yield place, plant.edges[plant.period_index[sale.period] + 1], -max(sale.quantity, 0.0)


def _moves(plant: Plant, moves: Iterable[_Move]) -> _Moves:
    places, clocks, units = list(zip(*moves, strict=True)) or [(), (), ()]
    return _Moves(_place_numbers(plant, places), np.array(clocks, float), np.array(units, float))


def _place_numbers(plant: Plant, places: Iterable[Place]) -> NDArray[np.intp]:
    """The same for every plan of the plant, whichever places have stock in it."""
    products, sites = ({name: n for n, name in enumerate(names)} for names in (plant.products, plant.sites))
    return np.array([products[product] * len(sites) + sites[site] for product, site in places], np.intp)

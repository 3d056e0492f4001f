"""Packs the stock of each product at each site: the moments at which it is counted, and what is owed by each."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.compiling.records import Array, Memory
from solver.mip.stock import hourly_output, places_of
from solver.plan.cover import MINUTE
from solver.plan.rows import ExtraSale, Transfer
from solver.plant import tables
from solver.plant.plant import FirmOrder, Place, Plant
from solver.search.compiled.plant import NEVER, NOBODY, Depot, Need, OwedOrder, Shipment, StockCount

Keys = NDArray[np.int64]
_PERIODS = 1 << 20


def key_of(period: Any, hour: Any) -> Any:
    """Counts are in the order of their seconds. At one moment, a period's end comes before the next one's start."""
    return np.rint(np.multiply(hour, 3600)).astype(np.int64) * _PERIODS + period


class Depots:
    def __init__(self, plant: Plant, memory: Memory, ticks: NDArray[np.float64], *, wishes: bool, trades: bool) -> None:
        """With `wishes`, a plant by periods is counted at deadlines too. With `trades`, moves sell and send."""
        self._plant, self._memory, self._wishes = plant, memory, wishes
        self.places = places_of(plant)
        self.index = {place: number for number, place in enumerate(self.places)}
        self._edges, self._money = np.array(plant.edges), float(plant.settings.objective != "output")
        self._ends = key_of(np.arange(len(plant.periods)), self._edges[1:])
        self._usual = self._ends
        if plant.on_clock:
            midnights = np.array(plant.midnights)
            self._usual = np.unique([0, *self._ends, *key_of(np.searchsorted(self._edges, midnights) - 1, midnights)])
        orders = defaultdict(list)
        for order in plant.firm_orders:
            orders[order.place].append(order)
        due = [self._due_keys(place, orders[place]) for place in self.places]
        counted = [np.union1d(self._usual, keys) for keys in due]
        self._departures = self._list_departures(counted) if trades else {}
        self._keys: list[Keys] = list(counted)
        for (source, _), keys in self._departures.items():
            self._keys[source] = np.union1d(self._keys[source], keys)
        lengths = [len(keys) for keys in self._keys]
        self.first = np.cumsum([0, *lengths])
        self.counts = memory.array(StockCount, sum(lengths))
        self._table = self.counts.table()
        self._fill_counts(lengths, counted)
        rooms = [2 * length + 32 for length in lengths]
        bands, unit = np.array([plant.band(place) for place in self.places]).reshape(-1, 2), hourly_output(plant)
        hours = [self._table["hour"][first:end] for first, end in zip(self.first, self.first[1:], strict=False)]
        by_tick = [np.minimum(np.searchsorted(own, ticks, "right"), len(own) - 1) for own in hours]
        self.all = memory.array(
            Depot,
            len(self.places),
            number=range(len(self.places)),
            counts=self.counts.parts(lengths),
            by_tick=memory.numbers(int, by_tick).parts([len(ticks)] * len(lengths)),
            needs=memory.array(Need, sum(lengths)).parts(lengths),
            lots=memory.array(int, sum(rooms)).parts(rooms),
            per_unit=[1 / unit[product] for product, _ in self.places],
            least=bands[:, 0],
            most=np.minimum(bands[:, 1], NEVER),
            soft_minimum=[plant.shortfall_cost(place, 0) is not None for place in self.places],
            never_late=[plant.products[product].late_cost is None for product, _ in self.places],
            sells=[trades and place in plant.upside for place in self.places],
            last_changed=NOBODY,
        )
        self.empty_cost = 0.0
        for number, place in enumerate(self.places):
            self._fill_orders(number, orders[place], due[number])
        self._add_receipts()
        self._base = self.fixed_net = self._table["base"].copy()
        self._lanes: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
        self.shipments = self._pack_shipments()

    def _own(self, number: int) -> NDArray[Any]:
        return self._table[self.first[number] : self.first[number + 1]]

    def _due_keys(self, place: Place, orders: Sequence[FirmOrder]) -> Keys:
        periods = np.array([order.period for order in orders], np.int64)
        deadlines = np.array([order.deadline for order in orders])
        if self._plant.on_clock:
            overdue = self._usual[int(self._plant.products[place[0]].late_cost is None)]
            return np.array(np.where(deadlines > 0, key_of(periods, deadlines), overdue))
        ends = self._ends[periods]
        return np.array(
            np.where((deadlines > 0) & self._wishes, np.minimum(key_of(periods, deadlines + MINUTE), ends), ends)
        )

    def _fill_counts(self, lengths: list[int], counted: list[Keys]) -> None:
        plant, table = self._plant, self._table
        keys, places = np.concatenate([self._usual[:0], *self._keys]), np.repeat(np.arange(len(lengths)), lengths)
        periods, count = keys % _PERIODS, len(plant.periods)
        closes = keys == self._ends[periods]
        table["hour"] = hours = np.where(closes, self._edges[periods + 1], keys // _PERIODS / 3600)
        table["period"], table["is_wish"] = np.where(closes, periods, NOBODY), ~closes & (not plant.on_clock)
        values = np.array([plant.unit_values(place) for place in self.places]).reshape(-1, count, 3) * self._money
        margins = np.pad(values[:, :, 2] * (plant.settings.objective == "profit"), ((0, 0), (0, 1)))
        table["holding_price"] = closes * values[places, periods, 0]
        table["margin"] = closes * margins[places, periods]
        table["lost_margin"] = closes * (margins[places, periods] - margins[places, periods + 1])
        table["late_price"] = closes * values[places, periods, 1]
        if plant.on_clock:  # A late unit pays until the next count, and at the end for the last period once more.
            ahead = np.minimum(periods + closes, count - 1)
            pays = np.ones(len(keys), bool)  # Not at a moment that is there only for a transfer to leave.
            for source in {source for source, _ in self._departures}:
                pays[self.first[source] : self.first[source + 1]] = np.isin(self._keys[source], counted[source])
            until = hours.copy()
            until[pays] = np.roll(hours[pays], -1)
            share = np.where(closes & (periods == count - 1), 1, (until - hours) / np.diff(self._edges)[ahead])
            table["late_price"] = values[places, ahead, 1] * share

    def _fill_orders(self, number: int, orders: Sequence[FirmOrder], due: Keys) -> None:
        plant, place, own = self._plant, self.places[number], self._own(number)
        at, closes = np.searchsorted(self._keys[number], due), own["period"] != NOBODY
        own["due"] = np.bincount(at, [order.firm for order in orders], len(own))
        own["base"] = (plant.stock[place].opening if place in plant.stock else 0.0) - np.cumsum(own["due"])
        if place in plant.demand:
            self.empty_cost -= float(own["margin"][closes] @ plant.demand[place])
            if not plant.on_clock:
                own["due"][closes] = plant.demand[place]
        if place in plant.upside:
            own["upside"][closes] = plant.upside[place]
        if plant.shortfall_cost(place, 0):
            own["shortfall_price"][closes] = [
                self._money * (plant.shortfall_cost(place, n) or 0.0) for n in range(closes.sum())
            ]
        if any(order.weight != 1 for order in orders):
            served = sorted(zip(at, orders, strict=True), key=lambda pair: (pair[0], pair[1].deadline, -pair[1].weight))
            rows = [{"units": order.firm, "weight": order.weight} for _, order in served]
            self.all[number].orders = self._memory.rows(OwedOrder, rows)
            own["orders"] = np.cumsum(np.bincount(at, minlength=len(own)))

    def _add_receipts(self) -> None:
        plant, midnights = self._plant, set(self._plant.midnights)
        for row in plant.draft.typed(tables.Receipt):
            if row.quantity and (hour := plant.hours(row.due)) < plant.horizon:
                # One that is due at 00:00 comes after that midnight's count.
                key = key_of(plant.period_at(hour), max(hour, 0.0) + (hour in midnights) / 3600)
                self._move((row.product, row.site), key, row.quantity)

    def _count_at(self, number: int, key: Any) -> Any:
        return np.minimum(np.searchsorted(self._keys[number], key), len(self._keys[number]) - 1)

    def _move(self, place: Place, key: int, units: float) -> None:
        if (number := self.index.get(place)) is not None:
            own, index = self._own(number), self._count_at(number, key)
            own["base"][index:] += units
            own["fixed_sent"][index] += max(-units, 0.0)

    def _arrival(self, period: Any, hour: Any, lead: int) -> Any:
        """As far through its period of arrival as it left through its own. With a negative `lead`, the other way."""
        lengths = np.diff(self._edges)
        share = (hour - self._edges[period]) / lengths[period]
        seconds = 3600 * (self._edges[period + lead] + share * lengths[period + lead])
        return key_of(period + lead, (np.floor(seconds + 1e-3) if lead < 0 else np.ceil(seconds - 1e-3)) / 3600)

    def _departure(self, transfer: Transfer) -> tuple[int, float]:
        period = self._plant.period_index[transfer.period]
        timed = self._plant.on_clock and transfer.hour is not None
        return period, (transfer.hour or 0.0) if timed else self._plant.edges[period + 1]

    def fix(self, transfers: Iterable[Transfer], sales: Iterable[ExtraSale]) -> None:
        """These happen whatever the search does. They take the place of any that were fixed before."""
        plant = self._plant
        self._table["base"], self._table["fixed_sent"] = self._base, 0.0
        self.shipments.table()["units"] = self.shipments.table()["next_units"] = 0.0
        for row in transfers:
            (period, hour), route = self._departure(row), plant.route(row.source, row.target, row.product)
            if route and period + route.lead_periods < len(plant.periods):
                self._move((row.product, row.source), key_of(period, hour), -row.quantity)
                self._move((row.product, row.target), self._arrival(period, hour, route.lead_periods), row.quantity)
        for sale in sales:
            self._move((sale.product, sale.site), self._ends[plant.period_index[sale.period]], -sale.quantity)
        self.fixed_net = self._table["base"].copy()  # The search adds its own transfers to the table.

    def _list_departures(self, counted: Sequence[Keys]) -> dict[tuple[int, int], Keys]:
        """From each place to each other, goods can leave at the last moment that brings them there by any count."""
        plant, departures = self._plant, {}
        for target, (product, site) in enumerate(self.places):
            for other in plant.sites if plant.routes else ():
                source, route = self.index.get((product, other)), plant.route(other, site, product)
                if source is not None and route and other != site:
                    keys = counted[target][counted[target] % _PERIODS >= route.lead_periods]
                    departures[source, target] = np.unique(
                        self._arrival(keys % _PERIODS, keys // _PERIODS / 3600, -route.lead_periods)
                    )
        return departures

    def _pack_shipments(self) -> Array[Shipment]:
        plant, rows = self._plant, []
        for (source, target), keys in self._departures.items():
            route = plant.route(self.places[source][1], self.places[target][1], self.places[source][0])
            assert route
            arrives = self._count_at(
                target, self._arrival(keys % _PERIODS, keys // _PERIODS / 3600, route.lead_periods)
            )
            moments = zip(arrives.tolist(), self._count_at(source, keys).tolist(), strict=True)
            rows += [
                (target, arrival, source, departure, self._money * route.unit_cost) for arrival, departure in moments
            ]
        self._shipments = sorted(rows)
        for number, (target, _, source, departure, _) in enumerate(self._shipments):
            self._lanes[source, target].append((self._keys[source][departure], number))
        targets, arrivals, sources, departures, costs = np.array(self._shipments).reshape(-1, 5).T
        # For each shipment, where it leaves and arrives among all the counts.
        self.legs = np.column_stack(
            [self.first[sources.astype(int)] + departures, self.first[targets.astype(int)] + arrivals]
        ).astype(np.int64)
        shipments = self._memory.array(
            Shipment,
            len(rows),
            number=range(len(rows)),
            source=self.all.addresses(sources),
            target=self.all.addresses(targets),
            leaves=departures,
            arrives=arrivals,
            unit_cost=costs,
        )
        self.all.table()["inbound"] = shipments.parts(np.bincount(targets.astype(int), minlength=len(self.places)))
        return shipments

    def shipped(self, transfers: Iterable[Transfer], since: float) -> NDArray[np.float64]:
        """The units of each shipment that come nearest to these transfers."""
        units = np.zeros(len(self.shipments))
        for row in transfers:
            lane = self._lanes.get(
                (self.index.get((row.product, row.source), -1), self.index.get((row.product, row.target), -1)), ()
            )
            wanted = max(key_of(*self._departure(row)), key_of(0, since))
            if (later := bisect_left(lane, (wanted, 0))) < len(lane):
                units[lane[later][1]] += row.quantity
        return units

    def sold(self, sales: Iterable[ExtraSale]) -> NDArray[np.float64]:
        """The units of these sales at each count."""
        units = np.zeros(len(self.counts))
        for sale in sales:
            place, period = self.index.get((sale.product, sale.site)), self._plant.period_index.get(sale.period)
            if place is not None and period is not None:
                units[self.first[place] + self._count_at(place, self._ends[period])] += sale.quantity
        return units

    def transfers(self, loads: NDArray[np.float64] | None = None) -> list[Transfer]:
        """Of the search's plan, or with these units for each shipment."""
        found, units = [], self.shipments.table()["units"] if loads is None else loads
        for number in np.flatnonzero(units > 1e-6):
            target, _, source, departure, _ = self._shipments[number]
            (product, site), count = self.places[source], self._own(source)[departure]
            period = self._plant.periods[self._keys[source][departure] % _PERIODS].period
            found.append(
                Transfer(
                    product,
                    site,
                    self.places[target][1],
                    period,
                    float(units[number]),
                    float(count["hour"]) if self._plant.on_clock else None,
                )
            )
        return sorted(found, key=lambda row: row.hour or 0.0)

    def sales(self, units: NDArray[np.float64] | None = None) -> list[ExtraSale]:
        """Of the search's plan, or with these units at each count."""
        sold, periods = self._table["sold"] if units is None else units, self._plant.periods
        at = np.flatnonzero(sold > 1e-6)
        places = np.searchsorted(self.first, at, "right") - 1
        return [
            ExtraSale(
                self.places[place][0],
                self.places[place][1],
                periods[self._table["period"][index]].period,
                float(sold[index]),
            )
            for index, place in zip(at, places, strict=True)
        ]

    def gains_by_waiting(self, place: Place) -> bool:
        """Whether stock at a period's end, other than the last, costs anything or can be too much."""
        plant, own = self._plant, self._own(self.index[place])
        limited = plant.band(place)[1] < NEVER or plant.sites[place[1]].storage_capacity is not None
        return limited or bool(own["holding_price"][:-1].any())

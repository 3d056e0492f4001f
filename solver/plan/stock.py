"""Stock and lateness at each period's end, with what they cost and earn."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from solver.plan.faults import UNIT_TOLERANCE, Fault, Rule
from solver.plan.rows import ExtraSale, Transfer
from solver.plant.plant import Place, Plant
from solver.wording import number, tr


class StockLevel(NamedTuple):
    """One product at one site over one period."""

    made: float
    arrived: float  # Receipts and transfers.
    sent: float
    demand: float
    extra_sales: float
    delivered: float  # Against this period's demand and what was late before.
    stock: float
    late: float


class Ledger:
    def __init__(
        self,
        plant: Plant,
        made: Mapping[Place, Sequence[float]],
        transfers: Sequence[Transfer],
        sales: Sequence[ExtraSale],
    ) -> None:
        self._plant, self._made = plant, made
        self._none = [0.0] * len(plant.periods)
        self._arrived: defaultdict[Place, list[float]] = defaultdict(self._none.copy)
        self._sent: defaultdict[Place, list[float]] = defaultdict(self._none.copy)
        self._sold: defaultdict[Place, list[float]] = defaultdict(self._none.copy)
        self.faults: list[Fault] = []
        self.holding_cost = self.late_cost = self.transfer_cost = self.shortfall_cost = self.revenue = 0.0
        for transfer in transfers:
            self._send(transfer)
        for sale in sales:
            self._sold[sale.product, sale.site][plant.period_index[sale.period]] += sale.quantity
        places = {*plant.stock, *plant.demand, *plant.receipts, *made, *self._arrived, *self._sent, *self._sold}
        products, sites = ({name: n for n, name in enumerate(names)} for names in (plant.products, plant.sites))
        ordered = sorted(places, key=lambda place: (products[place[0]], sites[place[1]]))
        self.levels = {place: self._balance(place) for place in ordered}
        self._check_storage()

    def _send(self, transfer: Transfer) -> None:
        plant = self._plant
        route = plant.route(transfer.source, transfer.target, transfer.product)
        period = plant.period_index[transfer.period]
        if route:
            self.transfer_cost += transfer.quantity * route.unit_cost
            self._sent[transfer.product, transfer.source][period] += transfer.quantity
            if period + route.lead_periods < len(plant.periods):
                self._arrived[transfer.product, transfer.target][period + route.lead_periods] += transfer.quantity
                return
        text = (
            tr("{product} sent from {source} to {target} in {period} would arrive after the horizon.")
            if route
            else tr("{product} is sent from {source} to {target} in {period}, but there is no such route.")
        ).format(
            product=plant.title(transfer.product),
            source=transfer.source,
            target=transfer.target,
            period=transfer.period,
        )
        self.faults.append(Fault(Rule.ROUTE, text, (), transfer.product, transfer.source, period, transfer.quantity))

    def _balance(self, place: Place) -> list[StockLevel]:
        plant, values = self._plant, self._plant.unit_values(place)
        flows = (self._made, self._arrived, plant.receipts, self._sent, plant.demand, self._sold)
        net, was_late, levels = plant.stock[place].opening if place in plant.stock else 0.0, 0.0, []
        (least, most), never_late = plant.band(place), plant.products[place[0]].late_cost is None
        for period, flow in enumerate(zip(*(by_place.get(place, self._none) for by_place in flows), strict=True)):
            made, transferred, received, sent, demand, sold = flow
            net += made + transferred + received - sent - demand - sold
            stock, late = (net, 0.0) if net >= 0 else (0.0, -net)
            delivered, was_late = was_late + demand - late, late
            levels.append(StockLevel(made, transferred + received, sent, demand, sold, delivered, stock, late))
            holding_cost, late_cost, margin = values[period]
            self.holding_cost += stock * holding_cost
            self.late_cost += late * late_cost
            self.revenue += (delivered + sold) * margin
            if sold or delivered < 0 or (late and never_late) or not least <= stock <= most:
                self._check_level(place, period, levels[-1], least, most)
        return levels

    def _check_level(self, place: Place, period: int, level: StockLevel, least: float, most: float) -> None:
        plant, (product, site) = self._plant, place
        missed = []
        if (units := level.extra_sales - plant.upside.get(place, self._none)[period]) > UNIT_TOLERANCE:
            missed.append((Rule.EXTRA_SALES, units, tr("{units} units more are sold than customers would take.")))
        if (units := -level.delivered) > UNIT_TOLERANCE:
            missed.append((Rule.NOT_IN_STOCK, units, tr("{units} units are sent or sold that are not there.")))
        if (units := level.late) > UNIT_TOLERANCE and plant.products[product].late_cost is None:
            missed.append((Rule.NEVER_LATE, units, tr("{units} units short, and it may never be late.")))
        if (units := least - level.stock) > 0 and (cost := plant.shortfall_cost(place, period)) is not None:
            self.shortfall_cost += units * cost
        elif units > UNIT_TOLERANCE:
            missed.append((Rule.MINIMUM_STOCK, units, tr("{units} units below the minimum stock.")))
        if (units := level.stock - most) > UNIT_TOLERANCE:
            missed.append((Rule.MAXIMUM_STOCK, units, tr("{units} units above the maximum stock.")))
        for rule, units, text in missed:
            text = tr("{product} at {site} in {period}: {fault}").format(
                product=plant.title(product),
                site=site,
                period=plant.periods[period].period,
                fault=text.format(units=number(units)),
            )
            self.faults.append(Fault(rule, text, (), product, site, period, units))

    def _check_storage(self) -> None:
        stored: defaultdict[tuple[str, int], float] = defaultdict(float)
        for (_, site), levels in self.levels.items():
            for period, level in enumerate(levels if self._plant.sites[site].storage_capacity is not None else ()):
                stored[site, period] += level.stock
        for (site, period), units in stored.items():
            room = self._plant.sites[site].storage_capacity
            if room is not None and units > room + UNIT_TOLERANCE:
                text = tr("{site} holds {units} units at the end of {period}, with room for {room}.").format(
                    site=site, units=number(units), period=self._plant.periods[period].period, room=number(room)
                )
                self.faults.append(Fault(Rule.STORAGE, text, (), None, site, period, units - room))

"""The rules of stock: balance, lateness, bands, storage, extra sales and transfers."""

from collections import defaultdict
from statistics import geometric_mean

from solver.mip.model import INF, Model, Tier
from solver.plant.plant import Place, Plant


def hourly_output(plant: Plant) -> dict[str, float]:
    """About what a line makes of each product in an hour. Counting in these keeps a model's figures near 1."""
    rates = defaultdict(list)
    for by_product in plant.rates.values():
        for product, rate in by_product.items():
            rates[product].append(rate.units_per_hour)
    for machine in plant.machines.values():
        faces = sum(len(conveyor.faces) for conveyor in machine.conveyors.values())
        for product in machine.products if faces else ():
            rates[product].append(machine.rotations_per_hour * faces)
    known = {product: geometric_mean(found) for product, found in rates.items()}
    usual = geometric_mean(known.values()) if known else 1.0
    return {product: known.get(product, usual) for product in plant.products}


def places_of(plant: Plant) -> list[Place]:
    """Each product with every site at which it is made, held or wanted, or to which it can be sent."""
    made = [(product, row.site) for line, row in plant.lines.items() for product in plant.makes(line)]
    places = list(dict.fromkeys([*made, *plant.stock, *plant.demand, *plant.upside, *plant.receipts]))
    onward = defaultdict(list)
    for source, target, _ in plant.routes:
        onward[source].append(target)
    seen = set(places)
    for product, site in places:  # The list grows as it is walked.
        for target in onward[site]:
            if (product, target) not in seen and plant.route(site, target, product):
                seen.add((product, target))
                places.append((product, target))
    return places


def firm_minimum(plant: Plant, place: Place) -> float:
    """What stock may never fall below. A safety stock is no such floor: it only has a price."""
    return plant.band(place)[0] if plant.shortfall_cost(place, 0) is None else 0.0


def has_safety_stock(plant: Plant, place: Place) -> bool:
    """Whether falling below the minimum adds to the loss."""
    return bool(plant.settings.objective != "output" and plant.shortfall_cost(place, 0) and plant.band(place)[0])


class StockRules:
    """Adds the rules, with the plant's objective as a loss. Lines feed them through `supply` and `making_cost`.

    Quantities are counted in `unit[product]`. With `soft`, shortfalls and overfull stores become slacks. As it
    stands the model lets a place be in stock and late at once, which relaxes the rules; `make_exact` forbids it.
    """

    def __init__(self, model: Model, plant: Plant, *, soft: bool = False) -> None:
        self._plant, self._soft = plant, soft
        self._periods = range(len(plant.periods))
        self._money = 0.0 if plant.settings.objective == "output" else 1.0
        self.unit = hourly_output(plant)
        self.usual_unit = geometric_mean(self.unit.values()) if self.unit else 1.0
        self.places = places_of(plant)
        self.by_product: dict[str, list[Place]] = {}
        for place in self.places:
            self.by_product.setdefault(place[0], []).append(place)
        self.balance = {place: self._balance_rows(model, place) for place in self.places}
        self.storage = {
            site: [self._storage_row(model, site, row.storage_capacity, period) for period in self._periods]
            for site, row in plant.sites.items()
            if row.storage_capacity is not None
        }
        self.held: dict[Place, list[int]] = {}
        self.late: dict[Place, list[int]] = {}  # Only where being late is possible.
        self.missing: dict[Place, list[int]] = {}  # Only where there is a safety stock.
        self.extra_sales: dict[tuple[Place, int], int] = {}
        self.transfers: dict[tuple[Place, str, int], int] = {}  # From a place to a site, leaving in a period.
        self._giving = set(plant.upside)
        self._add_transfers(model)
        for place in self.places:
            self._add_stock(model, place)
            self._add_safety_stock(model, place)
            self._add_lateness(model, place)
            self._add_sales(model, place)

    def supply(self, product: str, site: str, period: int, units: float) -> tuple[int, float]:
        """The entry for a column that makes this many units."""
        return self.balance[product, site][period], units / self.unit[product]

    def making_cost(self, units: float, cost: float) -> float:
        """What a column that makes these units at this cost adds to the loss. A changeover makes none."""
        return cost if self._money else -units

    def margin(self, place: Place, period: int) -> float:
        counts = self._plant.settings.objective == "profit" and period in self._periods
        return self._plant.margin(*place, period) if counts else 0.0

    def _name(self, what: str, place: Place, period: int) -> str:
        return f"{what}[{place[0]},{place[1]},{self._plant.periods[period].period}]"

    def _demand(self, place: Place) -> list[float]:
        return self._plant.demand.get(place) or [0.0] * len(self._periods)

    def _balance_rows(self, model: Model, place: Place) -> list[int]:
        plant, needs = self._plant, list(self._demand(place))
        for period, units in enumerate(plant.receipts.get(place, ())):
            needs[period] -= units
        needs[0] -= plant.stock[place].opening if place in plant.stock else 0.0
        needs = [need / self.unit[place[0]] for need in needs]
        return [model.row(need, need, name=self._name("balance", place, period)) for period, need in enumerate(needs)]

    def _storage_row(self, model: Model, site: str, room: float, period: int) -> int:
        row = model.row(upper=room / self.usual_unit, name=f"storage[{site},{self._plant.periods[period].period}]")
        if self._soft:
            model.slack(Tier.STORAGE, [(row, -1.0)])
        return row

    def _carried(self, place: Place, period: int, sign: float) -> list[tuple[int, float]]:
        """What leaves one period's balance enters the next one's."""
        return list(zip(self.balance[place][period : period + 2], (-sign, sign), strict=False))

    def _add_stock(self, model: Model, place: Place) -> None:
        (product, site), maximum = place, self._plant.band(place)[1]
        unit = self.unit[product]
        least, most = firm_minimum(self._plant, place) / unit, maximum / unit
        weight = unit / self.usual_unit
        self.held[place] = []
        for period in self._periods:
            cost = self._money * self._plant.holding_cost(product, site, period) * unit
            entries = self._carried(place, period, 1.0)
            if site in self.storage:
                entries.append((self.storage[site][period], weight))
            self.held[place].append(model.column(cost, entries, least, most, name=self._name("stock", place, period)))
            if self._soft and least:
                model.slack(Tier.MINIMUM, [(row, -value) for row, value in entries], weight, least, -cost)
            if self._soft and most < INF:
                model.slack(Tier.STORAGE, entries, weight, cost=cost)

    def _add_safety_stock(self, model: Model, place: Place) -> None:
        if not has_safety_stock(self._plant, place):
            return
        unit = self.unit[place[0]]
        least, columns = self._plant.band(place)[0] / unit, self.missing.setdefault(place, [])
        for period, held in enumerate(self.held[place]):
            row = model.row(lower=least, terms=[(held, 1.0)], name=self._name("safety_stock", place, period))
            cost = (self._plant.shortfall_cost(place, period) or 0.0) * unit
            columns.append(model.column(cost, [(row, 1.0)], upper=least, name=self._name("missing", place, period)))

    def _late_cost(self, place: Place, period: int) -> float:
        """Of a unit that is late at the period's end."""
        return self._plant.late_cost(place[0], period)

    def _add_lateness(self, model: Model, place: Place) -> None:
        plant, product = self._plant, place[0]
        unit, demand = self.unit[product], self._demand(place)
        allowed = plant.products[product].late_cost is not None and not firm_minimum(plant, place)
        if not any(demand) or not (allowed or self._soft):
            return
        columns, due = self.late.setdefault(place, []), 0.0
        for period in self._periods:
            due += demand[period] / unit
            # A late unit earns the margin of the period in which it is delivered, and none if it never is.
            lost = self.margin(place, period) - self.margin(place, period + 1)
            cost, entries = (
                (self._money * self._late_cost(place, period) + lost) * unit,
                self._carried(place, period, -1),
            )
            if allowed:
                columns.append(model.column(cost, entries, upper=due, name=self._name("late", place, period)))
            else:
                tier = Tier.DEMAND if plant.products[product].late_cost is None else Tier.MINIMUM
                weight = unit / self.usual_unit * (1.0 if tier is Tier.DEMAND else 1.01)
                columns.append(model.slack(tier, entries, weight, due, max(cost, 0.0)))
        if allowed and place in self._giving:
            self._limit_growth(model, place)

    def _limit_growth(self, model: Model, place: Place) -> None:
        """Nothing is sent or sold that is not there, so lateness grows by no more than demand."""
        late, demand = self.late[place], self._demand(place)
        for period in self._periods[1:]:
            terms = [(late[period], 1.0), (late[period - 1], -1.0)]
            model.row(upper=demand[period] / self.unit[place[0]], terms=terms, name=self._name("owed", place, period))

    def _add_sales(self, model: Model, place: Place) -> None:
        unit = self.unit[place[0]]
        model.offset -= sum(units * self.margin(place, period) for period, units in enumerate(self._demand(place)))
        for period, units in enumerate(self._plant.upside.get(place, ())):
            if units:
                entries, name = [(self.balance[place][period], -1.0)], self._name("extra_sales", place, period)
                cost = -self.margin(place, period) * unit
                self.extra_sales[place, period] = model.column(cost, entries, upper=units / unit, name=name)

    def _add_transfers(self, model: Model) -> None:
        targets = defaultdict(list)
        for source, target in dict.fromkeys(key[:2] for key in self._plant.routes):
            targets[source].append(target)
        for place in self.places:
            product, site = place
            for target in targets[site]:
                if (route := self._plant.route(site, target, product)) and (target != site or route.lead_periods):
                    self._giving.add(place)
                    cost = self._money * route.unit_cost * self.unit[product]
                    arrivals = self.balance[product, target][route.lead_periods :]
                    for period, (leaving, arriving) in enumerate(zip(self.balance[place], arrivals, strict=False)):
                        name = self._name(f"send_to[{target}]", place, period)
                        entries = [(leaving, -1.0), (arriving, 1.0)]
                        self.transfers[place, target, period] = model.column(cost, entries, name=name)

    def doubtful(self, model: Model) -> list[tuple[int, int]]:
        """The columns of stock and of lateness that it could pay to have both at once."""
        soft = {column for column, _, _ in model.slacks}

        def spared(place: Place, period: int) -> float:
            return model.cost[self.missing[place][period]] if place in self.missing else 0.0

        return [
            (held, owed)
            for place, late in self.late.items()
            for period, (held, owed) in enumerate(zip(self.held[place], late, strict=True))
            if owed not in soft and model.upper[owed]
            if place in self._giving or model.cost[held] + model.cost[owed] < spared(place, period)
        ]

    def make_exact(self, model: Model, most_stock: dict[str, float]) -> None:
        """Forbids stock beside lateness where that could pay. `most_stock` bounds each product's stock, in units."""
        soft = {column for column, _, _ in model.slacks}
        product_of = {column: product for (product, _), columns in self.held.items() for column in columns}
        for place, late in self.late.items():
            if late[0] in soft and place in self._giving:
                self._limit_growth(model, place)
        for held, owed in self.doubtful(model):
            most = min(model.upper[held], most_stock[product_of[held]] / self.unit[product_of[held]])
            is_late = model.column(upper=1, integer=True, name=f"is_{model.names[owed]}")
            model.row(upper=0, terms=[(owed, 1.0), (is_late, -model.upper[owed])])
            model.row(upper=most, terms=[(held, 1.0), (is_late, most)])

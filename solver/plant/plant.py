"""A plant that has passed validation, with the look-ups that the rules define."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime, time, timedelta
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from solver.plant import tables
from solver.plant.calendar import HOUR, Calendar, Span, shift_spans
from solver.plant.draft import Draft, typed_row
from solver.plant.format import FORMAT, VERSION, draft_from_json, draft_to_json
from solver.plant.machine import molding_machines
from solver.plant.orders import FirmOrder, Place, firm_orders
from solver.plant.patterns import Changeover, Pattern, Setup, mold_counts, products_of
from solver.plant.problems import InputError
from solver.plant.product_changes import ChangedAttribute, ProductChanges
from solver.plant.validation import validate
from solver.wording import titled

if TYPE_CHECKING:
    from solver.arrays import Floats

__all__ = ["FirmOrder", "Place", "Plant"]

T = TypeVar("T")


class Plant:
    """Periods are given by their index, and times in clock hours since `origin`. Raises `InputError`."""

    def __init__(self, draft: Draft) -> None:
        if problems := validate(draft):
            raise InputError(problems)
        self._read(draft)

    def _read(self, draft: Draft) -> None:
        self.draft = draft
        self.settings: tables.Settings = typed_row(tables.SETTINGS, draft.settings)
        self.on_clock = self.settings.timing == "clock"
        self.periods = draft.typed(tables.Period)
        self.period_index = {row.period: index for index, row in enumerate(self.periods)}
        self.origin = self.periods[0].start
        self.edges = [0.0, *(self.hours(row.end) for row in self.periods)]
        self.horizon = self.edges[-1]
        self.sites = {row.site: row for row in draft.typed(tables.Site)}
        self.products = {row.product: row for row in draft.typed(tables.Product)}
        self.lines = {row.line: row for row in draft.typed(tables.Line)}
        self.machines = molding_machines(draft)
        self.stock = {(row.product, row.site): row for row in draft.typed(tables.Stock)}
        self.tools = {row.tool: row for row in draft.typed(tables.Tool)}
        self.syrups = {row.syrup: row for row in draft.typed(tables.Syrup)}
        self.tanks = {row.tank: row for row in draft.typed(tables.Tank)}
        self.molds = {row.mold: row for row in draft.typed(tables.Mold)}
        self.rates: dict[str, dict[str, tables.Rate]] = {line: {} for line in self.lines}
        for rate in draft.typed(tables.Rate):
            if rate.line not in self.machines:
                self.rates[rate.line][rate.product] = rate
        self.routes = {(row.from_, row.to, row.product): row for row in draft.typed(tables.Route)}
        self._limits = {(row.site, row.period): row for row in draft.typed(tables.Limit)}
        self._line_limits = {(row.line, row.period): row for row in draft.typed(tables.LineLimit)}
        self._values = {(row.product, row.period, row.site): row for row in draft.typed(tables.PeriodValue)}
        self._unit_values: dict[Place, list[tuple[float, float, float]]] = {}

    @classmethod
    def from_dict(cls, tables: Mapping[str, Any]) -> "Plant":
        """From the objects of a plant file, which may leave out `format` and `version`."""
        return cls(draft_from_json({"format": FORMAT, "version": VERSION, **tables}))

    def to_dict(self) -> dict[str, Any]:
        """The objects of its plant file, as a copy that is free to be edited."""
        return draft_to_json(self.draft)

    def __getstate__(self) -> Draft:
        return self.draft

    def __setstate__(self, draft: Draft) -> None:
        # It was validated before it was sent.
        self._read(draft)

    # Time

    def hours(self, when: datetime) -> float:
        return (when - self.origin) / HOUR

    def moment(self, clock: float) -> datetime:
        """To the nearest minute, for showing."""
        return self.origin + timedelta(minutes=round(min(max(clock, -1e6), 1e6) * 60))

    def period_at(self, clock: float) -> int:
        """An edge belongs to the later period, and whatever lies outside the horizon to the nearest."""
        return min(max(bisect_right(self.edges, clock) - 1, 0), len(self.periods) - 1)

    @cached_property
    def midnights(self) -> list[float]:
        """Those strictly inside the horizon."""
        first = datetime.combine(self.origin.date(), time())
        clocks = (self.hours(first + timedelta(days=day)) for day in range(1, int(self.horizon / 24) + 2))
        return [clock for clock in clocks if clock < self.horizon]

    @cached_property
    def calendars(self) -> dict[str, Calendar]:
        shifts: defaultdict[str | None, list[Span]] = defaultdict(list)
        for shift in self.draft.typed(tables.Shift):
            shifts[shift.line] += shift_spans(shift, self.origin, self.horizon)
        overtime, downtime = (self._spans(self.draft.typed(t)) for t in (tables.Overtime, tables.Downtime))

        def calendar(line: str | None) -> Calendar:
            working = [(0.0, self.horizon)]
            if line in shifts or None in shifts:
                working = [
                    span for by_line in (shifts, overtime) for key in (line, None) for span in by_line.get(key, ())
                ]
            return Calendar(working, downtime[line] + downtime[None], self.horizon)

        special, usual = {*shifts, *overtime, *downtime}, calendar(None)
        return {line: calendar(line) if line in special else usual for line in self.lines}

    @cached_property
    def crew_calendars(self) -> dict[str, Calendar]:
        """When each line works and its site's setup crew is there. The line's own calendar, if the crew always is."""
        shifts: defaultdict[str, list[Span]] = defaultdict(list)
        for shift in self.draft.typed(tables.CrewShift) if self.on_clock else ():
            shifts[shift.site] += shift_spans(shift, self.origin, self.horizon)
        overtime = self._spans(self.draft.typed(tables.Overtime))
        crewed: dict[tuple[str, Calendar], Calendar] = {}
        for line, own in self.calendars.items():
            # Lines that share a calendar share their overtime too.
            if (site := self.lines[line].site) in shifts and (site, own) not in crewed:
                crewed[site, own] = Calendar(shifts[site] + overtime[line] + overtime[None], own.breaks, self.horizon)
        return {line: crewed.get((self.lines[line].site, own), own) for line, own in self.calendars.items()}

    def _spans(self, rows: Iterable[Any]) -> defaultdict[str | None, list[Span]]:
        by_line = defaultdict(list)
        for row in rows:
            by_line[row.line].append((self.hours(row.start), self.hours(row.end)))
        return by_line

    def working_hours(self, line: str, period: int) -> float:
        return self.calendars[line].between(self.edges[period], self.edges[period + 1])

    def available_hours(self, line: str, period: int) -> float:
        """Working time, or the line's limit for the period where that is less."""
        limit = self.hours_limit(line, period)
        return min(self.working_hours(line, period), float("inf") if limit is None else limit)

    def available_in_all(self, line: str) -> float:
        if not self._line_limits:
            return self.calendars[line].between(0.0, self.horizon)
        return sum(self.available_hours(line, period) for period in range(len(self.periods)))

    # Limits; `None` is no limit

    def hours_limit(self, line: str, period: int) -> float | None:
        row = self._line_limits.get((line, self.periods[period].period))
        return row.hours if row else None

    def changeover_limit(self, line: str, period: int) -> int | None:
        row = self._line_limits.get((line, self.periods[period].period))
        return _first_given(row.max_changeovers if row else None, self.lines[line].max_changeovers)

    def crew_limit(self, site: str, period: int) -> float | None:
        return _first_given(*(row.crew_hours for row in self._site_limits(site, period)))

    def batch_limit(self, site: str, period: int) -> int | None:
        return _first_given(*(row.syrup_batches for row in self._site_limits(site, period)))

    def _site_limits(self, site: str, period: int) -> list[tables.Limit]:
        return [row for name in (self.periods[period].period, None) if (row := self._limits.get((site, name)))]

    # Setups

    def makes(self, line: str) -> list[str]:
        return self.machines[line].products if line in self.machines else list(self.rates[line])

    def keeps_setup(self, line: str) -> bool:
        return line in self.machines or self.lines[line].keeps_setup

    def first_setup(self, line: str) -> Setup | None:
        """`None` on a clean line or a bare machine."""
        return (self.machines[line].mounted or None) if line in self.machines else self.lines[line].starts_with

    def output(self, line: str, setup: Setup) -> dict[str, float]:
        """Units an hour of each product."""
        if isinstance(setup, str):
            return {setup: self.rates[line][setup].units_per_hour}
        return self.machines[line].output(setup)

    def pace(self, line: str, setup: Setup) -> float:
        """What an hour adds to a run's quantity: units, or on a molding line rotations."""
        if isinstance(setup, str):
            return self.rates[line][setup].units_per_hour
        return self.machines[line].rotations_per_hour

    def changeover(self, line: str, before: Setup | None, after: Setup) -> Changeover | None:
        """`None` where the line needs none."""
        if not isinstance(after, str):
            return self.machines[line].changeover(before if isinstance(before, tuple) else (), after)
        if before == after:
            return None
        rate, source = self.rates[line][after], before if isinstance(before, str) else None
        hours, cost = self._changes.between(self.lines[line], source, rate)
        # The slow hours make something, so only the rest of them is lost.
        return Changeover(hours, max(0.0, rate.ramp_hours - rate.ramp_units / rate.units_per_hour), cost)

    def changeover_parts(self, line: str, before: str, after: str) -> list[ChangedAttribute]:
        """What differs between two products, of the attributes that a changeover can depend on."""
        return list(self._changes.differences(line, before, after))

    def changeover_matrix(self, line: str) -> "tuple[Floats, Floats]":
        """Crew hours and cost, from row to column in the order of `rates[line]`. The last row is from a clean line."""
        return self._changes.matrix(self.lines[line], list(self.rates[line].values()))

    @cached_property
    def _changes(self) -> ProductChanges:
        return ProductChanges(self.draft)

    def feeds(self, tank: str, line: str) -> bool:
        piped = self._tank_lines.get(tank)
        return self.tanks[tank].site == self.lines[line].site and (piped is None or line in piped)

    @cached_property
    def _tank_lines(self) -> dict[str, set[str]]:
        piped: dict[str, set[str]] = {}
        for row in self.draft.typed(tables.TankLine) if self.on_clock else ():
            piped.setdefault(row.tank, set()).add(row.line)
        return piped

    def title(self, setup: Setup) -> str:
        """For a person to read: as `describe`, with each product's description after its code."""
        if isinstance(setup, str):
            return titled(setup, row.description) if (row := self.products.get(setup)) else setup
        parts = [(count, name, self.title(name)) for name, count in self._molds_by_product(setup)]
        times = " ×" if any(title != name for _, name, title in parts) else ""  # Or a count runs into a numeric code.
        return " + ".join(f"{count}{times} {title}" for count, _, title in parts)

    def describe(self, setup: Setup) -> str:
        """A product's name, or a pattern as in "20 Tray A + 4 Tray B"."""
        if isinstance(setup, str):
            return setup
        return " + ".join(f"{count} {name}" for name, count in self._molds_by_product(setup))

    def _molds_by_product(self, pattern: Pattern) -> list[tuple[str, int]]:
        counts = mold_counts(pattern)
        molds = {
            name: counts[(row.mold or "") if (row := self.products.get(name)) else ""] for name in products_of(pattern)
        }
        return sorted(molds.items(), key=lambda item: -item[1])

    # Demand and money

    @cached_property
    def orders(self) -> list[tables.Demand]:
        """The demand table, row for row."""
        return self.draft.typed(tables.Demand)

    @cached_property
    def firm_orders(self) -> list[FirmOrder]:
        """The demand rows inside the horizon, in the table's order."""
        flexibility = self.draft.typed(tables.Flexibility)
        return firm_orders(self.orders, flexibility, self.origin, self.edges, on_clock=self.on_clock)

    @cached_property
    def demand(self) -> dict[Place, list[float]]:
        """Units due in each period, for the places that have any."""
        return self._by_period((order.place, order.period, order.firm) for order in self.firm_orders)

    @cached_property
    def upside(self) -> dict[Place, list[float]]:
        """Units that could be sold beyond demand."""
        return self._by_period((order.place, order.period, order.most - order.firm) for order in self.firm_orders)

    @cached_property
    def receipts(self) -> dict[Place, list[float]]:
        rows = ((row, self.hours(row.due)) for row in self.draft.typed(tables.Receipt))
        return self._by_period(
            ((row.product, row.site), self.period_at(due), row.quantity) for row, due in rows if due < self.horizon
        )

    def _by_period(self, rows: Iterable[tuple[Place, int, float]]) -> dict[Place, list[float]]:
        totals: defaultdict[Place, list[float]] = defaultdict(lambda: [0.0] * len(self.periods))
        for place, period, units in rows:
            if units:
                totals[place][period] += units
        return dict(totals)

    def band(self, place: Place) -> tuple[float, float]:
        """The least and the most stock at a period's end, with days turned into units."""
        if (row := self.stock.get(place)) is None:
            return 0.0, math.inf
        least, most = row.minimum, math.inf if row.maximum is None else row.maximum
        if daily := sum(self.demand.get(place, ())) * 24 / self.horizon:
            least = max(least, row.minimum_days * daily)
            most = most if row.maximum_days is None else min(most, row.maximum_days * daily)
        return min(least, most), most

    def hard_minimum(self, place: Place) -> float:
        """The band's least, or 0 where that is only a safety stock."""
        return self.band(place)[0] if self.shortfall_cost(place, 0) is None else 0.0

    def shortfall_cost(self, place: Place, period: int) -> float | None:
        """For each unit below the minimum. `None` where stock may not fall below it."""
        row = self.stock.get(place)
        return None if row is None or row.shortfall_cost is None else row.shortfall_cost * self._weight(period)

    def holding_cost(self, product: str, site: str, period: int) -> float:
        own, stock = self._period_values(product, site, period), self.stock.get((product, site))
        cost = _first_given(*(row.holding_cost for row in own), stock.holding_cost if stock else None)
        return (self.products[product].holding_cost if cost is None else cost) * self._weight(period)

    def late_cost(self, product: str, period: int) -> float:
        """0 for a product that may never be late."""
        return (self.products[product].late_cost or 0.0) * self._weight(period)

    def margin(self, product: str, site: str, period: int) -> float:
        margin = _first_given(*(row.margin for row in self._period_values(product, site, period)))
        return self.products[product].margin if margin is None else margin

    def unit_values(self, place: Place) -> list[tuple[float, float, float]]:
        """The holding cost, late cost and margin of each period, worked out once."""
        if place not in self._unit_values:
            # Most products have no values by period, and then periods of one weight are alike.
            like = range(len(self.periods)) if place[0] in self._varying else self._first_of_weight
            values = {
                p: (self.holding_cost(*place, p), self.late_cost(place[0], p), self.margin(*place, p))
                for p in set(like)
            }
            self._unit_values[place] = [values[period] for period in like]
        return self._unit_values[place]

    @cached_property
    def _varying(self) -> set[str]:
        return {product for product, _, _ in self._values}

    @cached_property
    def _first_of_weight(self) -> list[int]:
        first: dict[float, int] = {}
        return [first.setdefault(self._weight(period), period) for period in range(len(self.periods))]

    def _period_values(self, product: str, site: str, period: int) -> list[tables.PeriodValue]:
        name = self.periods[period].period
        return [row for place in (site, None) if (row := self._values.get((product, name, place)))]

    def _weight(self, period: int) -> float:
        days = self.settings.costs_per_days
        return (self.edges[period + 1] - self.edges[period]) / (24 * days) if days else 1.0

    def route(self, source: str, target: str, product: str) -> tables.Route | None:
        return self.routes.get((source, target, product)) or self.routes.get((source, target, None))


def _first_given(*cells: T | None) -> T | None:
    return next((cell for cell in cells if cell is not None), None)

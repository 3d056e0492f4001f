"""What all the lines of a model share: stock, syrup, crews, dies and molds."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from solver.mip.model import INF, Model, Terms
from solver.mip.stock import StockRules
from solver.mip.syrup import SyrupRules
from solver.mip.whole.clock import ClockStockRules, ClockSyrupRules
from solver.plant.calendar import Calendar, merged
from solver.plant.plant import Plant

Sum = list[tuple[int, float]]  # Columns with their coefficients.


def each(columns: Sequence[int], coefficient: float = 1.0) -> Sum:
    return [(column, coefficient) for column in columns]


def times(terms: Terms, factor: float) -> Sum:
    return [(column, value * factor) for column, value in terms]


@dataclass
class LineOutput:
    """How one line makes one product, by period. It makes none unless it is `ready` as a period begins, or `enters`."""

    line: str
    made: list[Sum] = field(default_factory=list)  # In the stock rules' unit.
    ready: list[list[int]] = field(default_factory=list)
    enters: list[int] = field(default_factory=list)


class SharedRules:
    def __init__(self, plant: Plant) -> None:
        self.plant, self.model = plant, Model()
        self.periods = range(len(plant.periods))
        self.stock = (ClockStockRules if plant.on_clock else StockRules)(self.model, plant)
        self.syrup = (ClockSyrupRules if plant.on_clock else SyrupRules)(self.model, plant)
        self.sources: defaultdict[str, list[LineOutput]] = defaultdict(list)  # By product.
        self.decisive: list[int] = []  # Whole-number columns that settle many others.
        for room in self.syrup.litres:
            self.syrup.add_batches(self.model, room)
        self._rows: dict[tuple[str, int, str], int] = {}
        self._users = Counter(
            tool for rates in plant.rates.values() for tool in {plant.products[product].tool for product in rates}
        )
        # The hours in which any line works: no die or mold can be in use for longer.
        self.open_hours = self._hours_in_any(plant.calendars.values())
        self._crew_limits = {site: self._most_crew_hours(site) for site in plant.sites}

    def _hours_in_any(self, calendars: Iterable[Calendar]) -> list[float]:
        working = merged([span for calendar in calendars for span in calendar.spans], self.plant.horizon)
        return [
            sum(max(min(end, closes) - max(start, opens), 0.0) for start, end in working)
            for opens, closes in pairwise(self.plant.edges)
        ]

    def _most_crew_hours(self, site: str) -> list[float | None]:
        """By period. On the clock, a site's crews can also work no longer than they are there."""
        plant, crews = self.plant, self.plant.sites[site].crews
        limits = [plant.crew_limit(site, period) for period in self.periods]
        lines = [line for line, row in plant.lines.items() if row.site == site]
        if not plant.on_clock or crews is None or crews >= len(lines):
            return limits
        there = self._hours_in_any(plant.crew_calendars[line] for line in lines)
        return [min(crews * hours, INF if most is None else most) for hours, most in zip(there, limits, strict=True)]

    def crewed_hours(self, line: str, period: int) -> float:
        """Those in which a crew could work on the line."""
        return self.plant.crew_calendars[line].between(*self.plant.edges[period : period + 2])

    def _has_crew_shifts(self, line: str) -> bool:
        return self.plant.crew_calendars[line] is not self.plant.calendars[line]

    def limits_crew(self, line: str) -> bool:
        limits = self._crew_limits[self.plant.lines[line].site]
        return self._has_crew_shifts(line) or any(limit is not None for limit in limits)

    def name(self, what: str, period: int, *parts: object) -> str:
        """The period after the last stands for the horizon's end."""
        when = self.plant.periods[period].period if period in self.periods else "end"
        return f"{what}[{','.join(str('clean' if part is None else part) for part in (*parts, when))}]"

    def money(self, cost: float) -> float:
        return self.stock.making_cost(0.0, cost)

    def run(self, line: str, product: str, period: int, pace: float, unit_cost: float, name: str) -> int:
        """A column for the hours in which a line makes a product at this pace."""
        site = self.plant.lines[line].site
        entries = [self.stock.supply(product, site, period, pace), *self.syrup.draw(product, site, period, pace)]
        cost = self.stock.making_cost(pace, pace * unit_cost)
        return self.model.column(cost, entries, upper=self.plant.available_hours(line, period), name=name)

    def at_most(self, most: float | None, terms: Terms, what: str, period: int, owner: str) -> None:
        """Adds to the one row for this limit, so that lines can share it. `None` is no limit."""
        if most is not None:
            if (key := (what, period, owner)) not in self._rows:
                self._rows[key] = self.model.row(upper=most, name=self.name(*key))
            self.model.entries += [(self._rows[key], column, value) for column, value in terms]

    def use_line(self, line: str, period: int, hours: Terms) -> None:
        self.at_most(self.plant.available_hours(line, period), hours, "line_hours", period, line)

    def use_crew(self, line: str, period: int, hours: Sum) -> None:
        site = self.plant.lines[line].site
        self.at_most(self._crew_limits[site][period], hours, "crew_hours", period, site)
        if self._has_crew_shifts(line):
            self.at_most(self.crewed_hours(line, period), hours, "crew_shifts", period, line)

    def count_changeovers(self, line: str, period: int, columns: Sequence[int]) -> None:
        self.at_most(self.plant.changeover_limit(line, period), each(columns), "changeovers", period, line)

    def scarce_tool(self, product: str) -> str | None:
        """The product's tool, if more lines could want it than there are."""
        tool = self.plant.products[product].tool
        return tool if tool and self._users[tool] > self.plant.tools[tool].count else None

    def use_tool(self, tool: str, period: int, hours: Terms) -> None:
        most = self.plant.tools[tool].count * self.open_hours[period]
        self.at_most(most, hours, "tool_hours", period, tool)

    def use_molds(self, mold: str, period: int, hours: Terms) -> None:
        most = self.plant.molds[mold].count * self.open_hours[period]
        self.at_most(most, hours, "mold_hours", period, mold)

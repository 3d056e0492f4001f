"""What all the lines of a model share: stock, syrup, crews, dies and molds."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from solver.mip.model import Model, Terms
from solver.mip.stock import StockRules
from solver.mip.syrup import SyrupRules
from solver.plant.calendar import merged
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
        self.stock, self.syrup = StockRules(self.model, plant), SyrupRules(self.model, plant)
        self.sources: defaultdict[str, list[LineOutput]] = defaultdict(list)  # By product.
        self.decisive: list[int] = []  # Whole-number columns that settle many others.
        for room in self.syrup.litres:
            self.syrup.add_batches(self.model, room)
        self._rows: dict[tuple[str, int, str], int] = {}
        self._users = Counter(
            tool for rates in plant.rates.values() for tool in {plant.products[product].tool for product in rates}
        )
        working = merged([span for calendar in plant.calendars.values() for span in calendar.spans], plant.horizon)
        # The hours in which any line works: no die or mold can be in use for longer.
        self.open_hours = [
            sum(max(min(end, plant.edges[period + 1]) - max(start, plant.edges[period]), 0.0) for start, end in working)
            for period in self.periods
        ]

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

    def use_crew(self, line: str, period: int, hours: Terms) -> None:
        site = self.plant.lines[line].site
        self.at_most(self.plant.crew_limit(site, period), hours, "crew_hours", period, site)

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

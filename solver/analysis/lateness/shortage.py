"""Late units, and the lines and sites that could have supplied them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from heapq import heappop, heappush

from solver.analysis.lateness.setups import in_stock, patterns_with
from solver.plan.cover import Source, cover
from solver.plan.equipment import in_use
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plant import tables
from solver.plant.patterns import Pattern, Setup, mold_counts
from solver.plant.plant import Place, Plant

Way = tuple[tables.Route, ...]


def lead(way: Way) -> int:
    return sum(route.lead_periods for route in way)


@dataclass(frozen=True)
class Shortage:
    """So many units of a product that are not at a site by the end of a period."""

    evaluation: Evaluation
    place: Place
    period: int
    units: float
    due: float  # The clock hour at which they are wanted.

    @property
    def plant(self) -> Plant:
        return self.evaluation.plant

    @property
    def product(self) -> str:
        return self.place[0]

    @cached_property
    def ways(self) -> dict[str, Way]:
        """The quickest way here from each site that has one."""
        ways: dict[str, Way] = {}
        queue: list[tuple[int, float, str, int, Way]] = [(0, 0.0, self.place[1], 0, ())]
        while queue:
            periods, cost, site, _, way = heappop(queue)
            if site not in ways:
                ways[site] = way
                for source in self.plant.sites:
                    if route := self.plant.route(source, site, self.product):
                        step = periods + route.lead_periods, cost + route.unit_cost, source, len(ways)
                        heappush(queue, (*step, (route, *way)))
        return ways

    @cached_property
    def makers(self) -> list[str]:
        return [line for line in self.plant.lines if self.product in self.plant.makes(line)]

    @cached_property
    def deadlines(self) -> dict[str, float]:
        """For each line that could supply them in time, the hour by which it must have made them."""
        plant, deadlines = self.plant, {}
        for line in self.makers:
            if (way := self.ways.get(plant.lines[line].site)) is not None and lead(way) <= self.period:
                deadlines[line] = self.send_by(lead(way))
                if lead(way) and not deadlines[line]:  # It would have to leave as the horizon opens.
                    del deadlines[line]
        return deadlines

    def send_by(self, periods: int) -> float:
        """The last hour at which goods can leave that are this long on their way. It must not be before the first."""
        edges = self.plant.edges
        (opens, closes), (first, last) = (edges[n : n + 2] for n in (self.period - periods, self.period))
        if not self.plant.on_clock:
            return closes
        due = min(max(self.due, first), last)
        return opens + (closes - opens) * (due - first) / (last - first) if periods else due

    @cached_property
    def patterns(self) -> dict[str, list[Pattern]]:
        patterns = {}
        for line in self.deadlines.keys() & self.plant.machines.keys():
            machine = self.plant.machines[line]
            runs = sorted(self.evaluation.runs[line], key=lambda timed: abs(timed.run.start - self.deadlines[line]))
            running = dict.fromkeys([*(timed.run.setup for timed in runs), machine.mounted])
            patterns[line] = patterns_with(machine, self.product, [p for p in running if p and isinstance(p, tuple)])
        return patterns

    def setups(self, line: str) -> Sequence[Setup]:
        """On a molding line: the fastest pattern and the least work to change to, of all and of those that are free."""
        if line not in self.plant.machines:
            return [self.product]
        machine, runs = self.plant.machines[line], self.evaluation.runs[line]
        if not (patterns := [pattern for pattern in self.patterns[line] if in_stock(machine, pattern)]):
            return []
        before = next((t.run.setup for t in reversed(runs) if t.run.start < self.deadlines[line]), machine.mounted)

        def rate(pattern: Pattern) -> float:
            return machine.output(pattern)[self.product]

        def work(pattern: Pattern) -> tuple[float, float]:
            changeover = self.plant.changeover(line, before, pattern)
            return (changeover.cost, changeover.hours) if changeover else (0.0, 0.0)

        def choices(among: list[Pattern]) -> list[Pattern]:
            fastest = sorted(among, key=lambda pattern: (-rate(pattern), work(pattern)))
            return [*fastest[:1], *sorted(among, key=lambda pattern: (work(pattern), -rate(pattern)))[:1]]

        spare = self.spare_molds(line)
        free = [pattern for pattern in patterns if all(n <= spare[mold] for mold, n in mold_counts(pattern).items())]
        return list(dict.fromkeys([*choices(patterns), *choices(free)]))

    def spare_molds(self, line: str) -> dict[str, int]:
        """Those that no other line holds at any time before this one's deadline."""
        since, until, spare = self.evaluation.plan.frozen_until or 0.0, self.deadlines[line], {}
        for name, mold in self.plant.molds.items():
            holds = [h for h in self.evaluation.molds.get(name, ()) if h.line != line and h.end > since]
            spare[name] = mold.count - max((used for clock, used in in_use(holds) if clock < until), default=0)
        return spare

    def fewest_molds(self, line: str) -> int:
        """Of the product's own, in any pattern that was found for the line."""
        name = self.plant.products[self.product].mold or ""
        return min((mold_counts(pattern)[name] for pattern in self.patterns.get(line, ())), default=0)

    def can_change(self, period: int) -> bool:
        """Whether what leaves a site in that period is soon enough to matter, and has not yet left."""
        return 0 <= period <= self.period and self.plant.edges[period + 1] > (self.evaluation.plan.frozen_until or 0.0)

    def free_hours(self, line: str) -> float:
        plant, since, free = self.plant, self.evaluation.plan.frozen_until or 0.0, 0.0
        if plant.on_clock:
            calendar, until = plant.calendars[line], max(self.deadlines[line], since)
            spans = ((max(t.changeover_start, since), min(t.run.end, until)) for t in self.evaluation.runs[line])
            return max(calendar.between(since, until) - sum(calendar.between(a, b) for a, b in spans if a < b), 0.0)
        for period, load in enumerate(self.evaluation.load[line]):
            if since < (end := plant.edges[period + 1]) <= self.deadlines[line]:
                idle = plant.available_hours(line, period) - load.hours
                free += max(min(idle, plant.calendars[line].between(since, end)), 0.0)
        return free

    @cached_property
    def late_supplies(self) -> list[tuple[Source, float]]:
        """What brings these units later, as the plan stands."""
        end, left, supplies = self.plant.edges[self.period + 1], self.units, []
        orders = [o for o in cover(self.evaluation).orders if (o.order.product, o.order.site) == self.place]
        for order in sorted(orders, key=lambda order: order.deadline):
            if order.period <= self.period and order.late_units:
                for supply in order.supplies:
                    late = supply.end > end or (supply.end == end and supply.source.transfers)
                    if late and (units := min(supply.amount, order.late_units, left)) > UNIT_TOLERANCE:
                        supplies.append((supply.source, units))
                        left -= units
        return supplies

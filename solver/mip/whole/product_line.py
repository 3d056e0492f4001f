"""A product line: in each period, how often it changes to each product and for how long it runs it.

A changeover belongs to the period in which it begins, and the hours of it that fall later `spill` over the edge.
"""

from collections import defaultdict
from typing import NamedTuple

from solver.mip.whole.shared_rules import LineOutput, SharedRules, Sum, each, times
from solver.mip.whole.ways_in import State, least, ways_in
from solver.plant.patterns import Changeover


class ChangeoverColumn(NamedTuple):
    """A column that counts the changeovers of one kind in one period."""

    column: int
    before: State
    after: str


class ProductLine:
    """Only the `most_ways` cheapest changeovers to a product are told apart. The rest are one, at their least.

    A `rough` line leaves out the rules that add little to a linear relaxation, and so has half the rows.
    """

    def __init__(self, floor: SharedRules, line: str, most_ways: int, rough: bool) -> None:
        self._floor, self._model, self._plant, self.line = floor, floor.model, floor.plant, line
        self._rates, self._keeps = floor.plant.rates[line], floor.plant.keeps_setup(line)
        self._rough = rough and self._keeps
        ways = {product: ways_in(floor.plant, line, product) for product in self._rates}
        alike = all(len(set(by_state.values())) <= 1 for by_state in ways.values())
        self.simplified = not alike and max(map(len, ways.values())) > most_ways
        most_ways = 0 if alike else most_ways
        self._ways = {product: _split(by_state, most_ways) for product, by_state in ways.items()}
        self.products, self.sequenced = list(self._rates), most_ways > 0
        # All by period.
        self.changes: list[list[ChangeoverColumn]] = [[] for _ in floor.periods]
        self.any_way_in: list[dict[str, int]] = [{} for _ in floor.periods]
        self.set_up = self._states("set_up")
        # A line may stay set up for a die that has gone to another, if it never runs it again.
        apart = self.sequenced and any(map(floor.scarce_tool, self._rates))
        self._ready = self._states("ready") if apart else self.set_up
        self._runs: list[dict[str, int]] = [{} for _ in floor.periods]
        self._kept: list[dict[str, int]] = [{} for _ in floor.periods]
        for product in self._rates:
            self._add_product(product)
        for period in floor.periods:
            self._follow_setups(period)
            self._keep_one_product(period)
            if self._rough and period:
                self._spill_freely(period)

    def starts(self, first: int, last: int) -> list[tuple[State, int]]:
        """The states that the line can be in during these periods without having changed to them."""
        return [
            start for states in self.set_up[first : (first if self._keeps else last) + 1] for start in states.items()
        ]

    def _name(self, what: str, period: int, *parts: State) -> str:
        return self._floor.name(what, period, self.line, *parts)

    def _states(self, what: str) -> list[dict[State, int]]:
        """What the line is set up for, or changing to, as each period begins."""
        first, by_period = self._plant.lines[self.line].starts_with, []
        for period in self._floor.periods:
            states = [first] if period == 0 else [*self._rates, first] if self._keeps else [None]
            columns = {
                state: self._model.column(upper=1, integer=True, name=self._name(what, period, state))
                for state in dict.fromkeys(states)
                if self.sequenced or state in self._rates
            }
            if len(columns) > 1:
                self._model.row(upper=1, terms=each([*columns.values()]), name=self._name(f"one_{what}", period))
            by_period.append(columns)
        return [*by_period, {}]

    def _is_ready(self, product: str, period: int) -> list[int]:
        return [self._ready[period][product]] if product in self._ready[period] else []

    def _add_product(self, product: str) -> None:
        floor, rate = self._floor, self._rates[product]
        source = LineOutput(self.line)
        floor.sources[product].append(source)
        spilt: tuple[Sum, Sum] = [], []
        run_hours = []
        for period in floor.periods:
            enters, hours, crew = self._add_changes(product, period)
            name = self._name("run_hours", period, product)
            run = floor.run(self.line, product, period, rate.units_per_hour, rate.unit_cost, name)
            hours, crew = hours + spilt[0], crew + spilt[1]
            spilt = self._add_spill(product, period, hours)
            busy = [(run, 1.0), *hours, *times(spilt[0], -1)]
            floor.use_line(self.line, period, busy)
            floor.use_crew(self.line, period, crew + times(spilt[1], -1))
            floor.count_changeovers(self.line, period, [enters])
            self._allow_run(product, period, run, enters, spilt[0])
            self._carry_over(product, period, enters)
            self._hold_tool(product, period, busy[:1] if self._rough else busy)
            run_hours.append(run)
            source.made.append([(run, rate.units_per_hour / floor.stock.unit[product])])
            source.ready.append(self._is_ready(product, period))
            source.enters.append(enters)
        self._size_lots(product, run_hours, source.enters)

    def _add_changes(self, product: str, period: int) -> tuple[int, Sum, Sum]:
        """The number of changeovers to a product, their hours, and the crew's hours."""
        model, (named, rest) = self._model, self._ways[product]
        kinds = []
        for before, changeover in named.items():
            if before in self._rates or before in self.set_up[period]:
                name = self._name("change", period, before, product)
                column = model.column(self._floor.money(changeover.cost), integer=True, name=name)
                self.changes[period].append(ChangeoverColumn(column, before, product))
                kinds.append((column, changeover))
        if rest:
            # A second one can only be of use to carry the setup into the next period.
            most = 2 if self._keeps else 1
            name = self._name("change_from_others" if self.sequenced else "change_to", period, product)
            column = model.column(self._floor.money(rest.cost), integer=True, name=name)
            if not self.sequenced:
                model.upper[column] = most
            self.any_way_in[period][product] = column
            kinds.append((column, rest))
        if len(kinds) == 1:
            enters = kinds[0][0]
        else:
            enters = model.column(integer=True, name=self._name("change_to", period, product))
            terms = [(enters, -1.0), *((column, 1.0) for column, _ in kinds)]
            model.row(0, 0, terms, name=self._name("count_changes", period, product))
        return enters, [(c, way.hours) for c, way in kinds], [(c, way.crew_hours) for c, way in kinds]

    def _longest(self, product: str) -> Changeover:
        named, rest = self._ways[product]
        return max([*named.values(), rest or Changeover(0.0, 0.0, 0.0)], key=lambda way: way.hours)

    def _add_spill(self, product: str, period: int, hours: Sum) -> tuple[Sum, Sum]:
        """The line's and the crew's hours of a changeover that are still to come as the period ends."""
        model, longest, ready = self._model, self._longest(product), self._is_ready(product, period + 1)
        if self._rough or not (ready and longest.hours):
            return [], []
        spill = model.column(name=self._name("spill_hours", period, product))
        begun = [(spill, 1.0), *times(hours, -1)]
        model.row(upper=0, terms=begun, name=self._name("spill_begun", period, product))
        ends = [(spill, 1.0), *each(ready, -longest.hours)]
        model.row(upper=0, terms=ends, name=self._name("spill_ends", period, product))
        if not longest.ramp_hours or not self._floor.limits_crew(self.line):
            return [(spill, 1.0)], [(spill, 1.0)]
        # The crew's part comes first, so it spills only what the ramp-up does not.
        crew = model.column(name=self._name("crew_spill_hours", period, product))
        most = [(crew, 1.0), (spill, -longest.crew_hours / longest.hours)]
        model.row(upper=0, terms=most, name=self._name("crew_spill_most", period, product))
        beyond = [(crew, 1.0), (spill, -1.0), *each(ready, longest.ramp_hours)]
        model.row(lower=0, terms=beyond, name=self._name("crew_spill_least", period, product))
        return [(spill, 1.0)], [(crew, 1.0)]

    def _spill_freely(self, period: int) -> None:
        """One changeover's hours may move into this period from the one before."""
        longest = max((self._longest(product).hours for product in self._rates), default=0.0)
        for use in (self._floor.use_line, self._floor.use_crew):
            spill = self._model.column(upper=longest)
            use(self.line, period - 1, [(spill, -1.0)])
            use(self.line, period, [(spill, 1.0)])

    def _allow_run(self, product: str, period: int, run: int, enters: int, spill: Sum) -> None:
        model, ready, hours = self._model, self._is_ready(product, period), self._model.upper[run]
        if self._rough:
            model.row(upper=0, terms=[(run, 1.0), *each([enters, *ready], -hours)])
            return
        if self._keeps or self.sequenced or ready:
            runs = model.column(upper=1, integer=True, name=self._name("runs", period, product))
            unfinished = times(spill, 1 / self._longest(product).hours) if spill else []
            terms = [(runs, 1.0), (enters, -1.0), *each(ready, -1), *unfinished]
            model.row(upper=0, terms=terms, name=self._name("needs_setup", period, product))
        else:
            runs, hours = enters, max(hours - self._longest(product).hours, 0.0)
        self._runs[period][product] = runs
        model.row(upper=0, terms=[(run, 1.0), (runs, -hours)], name=self._name("needs_run", period, product))

    def _carry_over(self, product: str, period: int, enters: int) -> None:
        """A product is ready in the next period if the line changes to it, or keeps it all through this one."""
        model, before, after = self._model, self._is_ready(product, period), self._is_ready(product, period + 1)
        kept = before
        if before and after and not self._rough:
            kept = [model.column(name=self._name("kept", period, product))]
            self._kept[period][product] = kept[0]
            model.row(upper=0, terms=each(kept) + each(before, -1), name=self._name("was_ready", period, product))
        if after and not (self._rough and self.sequenced and self._ready is self.set_up):
            terms = each(after) + each([enters, *kept], -1)
            model.row(upper=0, terms=terms, name=self._name("carry_over", period, product))
        if before and self._ready is not self.set_up:
            terms = [*each(before), (self.set_up[period][product], -1.0)]
            model.row(upper=0, terms=terms, name=self._name("ready_if_set_up", period, product))

    def _keep_one_product(self, period: int) -> None:
        """A line that keeps one product all through a period runs no other."""
        model, kept = self._model, self._kept[period]
        if not kept:
            return
        unchanged = model.column(upper=1, name=self._name("unchanged", period))
        model.row(0, 0, [(unchanged, -1.0), *each([*kept.values()])], name=self._name("count_kept", period))
        for product, runs in self._runs[period].items():
            terms = [(runs, 1.0), (unchanged, 1.0), *([(kept[product], -1.0)] if product in kept else [])]
            model.row(upper=1, terms=terms, name=self._name("kept_alone", period, product))

    def _hold_tool(self, product: str, period: int, busy: Sum) -> None:
        floor, model = self._floor, self._model
        if not (tool := floor.scarce_tool(product)):
            return
        on_edge = each(self._is_ready(product, period))
        floor.at_most(self._plant.tools[tool].count, on_edge, "tools_held", period, tool)
        if (kept := self._kept[period].get(product)) is not None:
            # A campaign holds its tool while it stands idle, too.
            idle = model.column(name=self._name("idle_tool_hours", period, product))
            busy = [*busy, (idle, 1.0)]
            terms = [*busy, (kept, -floor.open_hours[period])]
            model.row(lower=0, terms=terms, name=self._name("tool_kept", period, product))
        floor.use_tool(tool, period, busy)

    def _size_lots(self, product: str, run_hours: list[int], enters: list[int]) -> None:
        """A minimum lot, or one of the whole lots, may be finished in a later period."""
        model, rate = self._model, self._rates[product]
        minimum, lot = rate.min_lot / rate.units_per_hour, rate.lot_multiple / rate.units_per_hour
        owed: list[int] = []
        begun: list[int] = []
        for period, run in enumerate(run_hours):
            if minimum:
                terms = [(run, 1.0), (enters[period], -minimum), *each(owed, -1)]
                owed = self._carried("owed_hours", product, period, minimum)
                model.row(lower=0, terms=terms + each(owed), name=self._name("min_lot", period, product))
            if lot:
                lots = model.column(integer=True, name=self._name("lots", period, product))
                terms = [(run, 1.0), (lots, -lot), *each(begun)]
                begun = self._carried("begun_hours", product, period, lot)
                model.row(0, 0, terms + each(begun, -1), name=self._name("whole_lots", period, product))

    def _carried(self, what: str, product: str, period: int, most: float) -> list[int]:
        """Hours that only a campaign that goes on into the next period can take along."""
        if not (ready := self._is_ready(product, period + 1)):
            return []
        column = self._model.column(name=self._name(what, period, product))
        self._model.row(
            upper=0, terms=[(column, 1.0), *each(ready, -most)], name=self._name(f"{what}_go_on", period, product)
        )
        return [column]

    def _follow_setups(self, period: int) -> None:
        """The line leaves a state no more often than it comes into it."""
        if not self.sequenced:
            return
        leaving: defaultdict[State, Sum] = defaultdict(list)
        for change in self.changes[period]:
            leaving[change.before].append((change.column, 1.0))
            leaving[change.after].append((change.column, -1.0))
        later = self.set_up[period + 1] if self._keeps else {}
        for columns, sign in ((later, 1.0), (self.set_up[period], -1.0), (self.any_way_in[period], -1.0)):
            for state, column in columns.items():
                leaving[state].append((column, sign))
        for state, terms in leaving.items():
            self._model.row(upper=0, terms=terms, name=self._name("sequence", period, state))

    def forbid_loops(self) -> None:
        """Each product that runs takes a token from where the line starts, so no ring of changeovers stands apart."""
        model, most = self._model, len(self._rates)
        for period in self._floor.periods if self.sequenced else ():
            tokens: defaultdict[State, Sum] = defaultdict(list)
            for column, before, after in self.changes[period]:
                sent = model.column(name=self._name("tokens", period, before, after))
                terms = [(sent, 1.0), (column, -most)]
                model.row(upper=0, terms=terms, name=self._name("tokens_follow", period, before, after))
                tokens[before].append((sent, 1.0))
                tokens[after].append((sent, -1.0))
            for columns, value in ((self._runs, 1), (self.set_up, -most), (self.any_way_in, -most)):
                for state, column in columns[period].items():
                    tokens[state].append((column, value))
            for state, terms in tokens.items():
                model.row(upper=0, terms=terms, name=self._name("reached", period, state))


def _split(ways: dict[State, Changeover], most: int) -> tuple[dict[State, Changeover], Changeover | None]:
    """The cheapest few, and the least of the others."""
    ranked = sorted(ways, key=lambda state: (ways[state].cost, ways[state].hours))
    rest = least(ways[state] for state in ranked[most:]) if ranked[most:] else None
    return {state: ways[state] for state in ranked[:most] if ways[state] != rest}, rest

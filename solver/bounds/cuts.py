"""Inequalities that every plan keeps, but that the linear relaxation breaks by setting up a little for everything.

Each looks at one product over a window of periods. What is due in the window is either in stock as it opens, or late,
or brought in, or made; and a line can make it only once it is ready for the product or has changed over to it.
These are the (l, S) inequalities with start-ups and backlog (Pochet and Wolsey), over any number of lines and sites.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.bounds.reach import Reach
from solver.mip.stock import firm_minimum
from solver.mip.whole.relaxation import Relaxation
from solver.mip.whole.shared_rules import LineOutput, Sum, each, times

_LEAST_DEPTH = 1e-3  # As a share of a period's usual demand.


class Cut(NamedTuple):
    terms: Sum
    least: float


class _Transfer(NamedTuple):
    source: str
    target: str
    period: int
    column: int


class _Supply(NamedTuple):
    """What one source does in the solution at hand, by period."""

    source: LineOutput
    made: list[float]
    ready: list[float]
    enters: list[float]


class ProductPool:
    """One product at some of its sites, taken together."""

    def __init__(self, relaxation: Relaxation, product: str, sites: Sequence[str], transfers: list[_Transfer]) -> None:
        plant, stock, self._periods = relaxation.plant, relaxation.stock, relaxation.periods
        places, unit, self._product = [(product, site) for site in sites], stock.unit[product], product

        def total(by_place: dict[tuple[str, str], list[float]]) -> list[float]:
            return [sum(by_place[p][period] for p in places if p in by_place) / unit for period in self._periods]

        self._sources = [source for source in relaxation.sources[product] if plant.lines[source.line].site in sites]
        self._held = [[stock.held[place][period] for place in places] for period in self._periods]
        self._late = [[stock.late[p][period] for p in places if p in stock.late] for period in self._periods]
        self._net = [due - received for due, received in zip(total(plant.demand), total(plant.receipts), strict=True)]
        self._depth = _LEAST_DEPTH * sum(total(plant.demand)) / len(self._periods)
        # Transfers by the period in which they arrive, each with that in which it leaves these sites, if it does.
        self._arrivals: list[list[tuple[int, int]]] = [[] for _ in self._periods]
        sends = False
        for site, target, period, column in transfers:
            if route := plant.route(site, target, product):
                sends |= site in sites and (target not in sites or route.lead_periods > 0)
                if target in sites:
                    self._arrivals[period + route.lead_periods].append((column, period if site in sites else -1))
        # Stock that is sure to be there as each period opens goes to the earliest demand.
        self._minimum = sum(firm_minimum(plant, place) for place in places) / unit
        self._sure = [sum(plant.stock[place].opening for place in places if place in plant.stock) / unit]
        for net, upside in zip(self._net, total(plant.upside), strict=True):
            self._sure.append(self._sure[-1] - net - upside)
        self._sure[1:] = [self._minimum if sends else max(units, self._minimum) for units in self._sure[1:]]

    def cuts(self, values: Sequence[float], reach: Reach, longest: int) -> Iterator[Cut]:
        """The deepest for each period in which a window of at most `longest` periods can open."""
        supplies = [
            _Supply(
                source,
                [sum(values[column] * units for column, units in made) for made in source.made],
                [sum(values[column] for column in ready) for ready in source.ready],
                [values[column] for column in source.enters],
            )
            for source in self._sources
        ]
        for first in self._periods if self._depth else ():
            if cut := self._deepest(self._periods[first : first + longest], values, supplies, reach):
                yield cut

    def _deepest(self, window: range, values: Sequence[float], supplies: list[_Supply], reach: Reach) -> Cut | None:
        first = window[0]
        outside = each(self._held[first - 1]) if first else []
        sure = self._sure[first] if first else 0.0
        met = sum(values[column] for column, _ in outside) - sure
        spare, due, deepest, found = self._sure[first] - self._minimum, {}, self._depth, None
        for last in window:
            units, spare = max(self._net[last] - spare, 0.0), max(spare - self._net[last], 0.0)
            more = [column for column, left in self._arrivals[last] if left < first]
            late = sum(values[column] for column in self._late[last])
            counts = units > 0 and (late < 1e-9 or late < units * (1 - self._reached(first, last, supplies, reach)))
            if counts:
                due[last] = units
                more += self._late[last]
            outside += each(more)
            met += sum(values[column] for column in more)
            if counts and (depth := sum(due.values()) - met) > deepest:
                depth -= sum(self._most_made(supply, first, due, reach) for supply in supplies)
                if depth > deepest:
                    deepest, found = depth, (dict(due), len(outside))
        if not found:
            return None
        due, terms = found[0], outside[: found[1]]
        for supply in supplies:
            self._most_made(supply, first, due, reach, terms)
        return Cut(terms, sum(due.values()) + sure)

    def _reached(self, first: int, last: int, supplies: list[_Supply], reach: Reach) -> float:
        return sum(reach.share(supply.source, self._product, first, last) for supply in supplies)

    def _most_made(
        self, supply: _Supply, first: int, due: dict[int, float], reach: Reach, terms: Sum | None = None
    ) -> float:
        """The least of several limits on what one line makes of what is due. Adds that limit to `terms`."""
        source, left = supply.source, 0.0
        # Working backward: the least limit from here on, after a period limited by its output or by its setup.
        after_output = after_setup = 0.0
        choices = []
        for period in range(max(due), first - 1, -1):
            left += due.get(period, 0.0)
            by_output = supply.made[period] + after_output
            by_entry = left * supply.enters[period] + after_setup
            by_setup = by_entry + left * supply.ready[period]
            choices.append((period, left, by_setup < by_output, by_entry < by_output))
            after_output, after_setup = min(by_output, by_setup), min(by_output, by_entry)
        if after_output > 1e-9 and reach.follows(source):
            by_sequence = sum(units * reach.share(source, self._product, first, last) for last, units in due.items())
            if by_sequence < after_output - 1e-6:
                if terms is not None:
                    for last, units in due.items():
                        terms += times(reach.terms(source, self._product, first, last), units)
                return by_sequence
        if terms is not None:
            set_up = False
            for period, left, opens, goes_on in reversed(choices):
                if goes_on if set_up else opens:
                    terms += each([source.enters[period], *([] if set_up else source.ready[period])], left)
                    set_up = True
                else:
                    terms += source.made[period]
                    set_up = False
        return after_output


def covers(relaxation: Relaxation) -> list[ProductPool]:
    """Each product at each site, and at all together where it can be sent."""
    plant, found = relaxation.plant, []
    sites: dict[str, list[str]] = {}
    for product, site in relaxation.stock.places:
        sites.setdefault(product, []).append(site)
    transfers = defaultdict(list)
    for ((product, source), target, period), column in relaxation.stock.transfers.items():
        transfers[product].append(_Transfer(source, target, period, column))
    unfollowed = {product for line in relaxation.without_setups for product in plant.makes(line)}
    for product, where in sites.items():
        groups = [[site] for site in where] + ([where] if transfers[product] and len(where) > 1 else [])
        found += [
            ProductPool(relaxation, product, group, transfers[product]) for group in groups if product not in unfollowed
        ]
    return found

"""Lateness on the clock: what is there at each count, against what is owed by then."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from heapq import heappop, heappush
from operator import itemgetter
from typing import NamedTuple

from solver.plan.counts import Instant, OrderBook, arriving_receipts, order_books
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE, Fault, Rule
from solver.plan.rows import ExtraSale, Transfer
from solver.plan.timeline import TimedRun
from solver.plant.plant import Place, Plant
from solver.wording import ending, moment, number, tr

_DUST = 1e-9  # Units.


class Outflow(NamedTuple):
    """Goods that are sent or sold, and so are not there for the orders."""

    delivered: float  # To the place's orders, before these goods leave.
    units: float
    transfer: Transfer | None


class _Movement(NamedTuple):
    seen_from: Instant
    units: float  # Negative where they leave.
    transfer: Transfer | None = None


def journey(plant: Plant, transfer: Transfer) -> tuple[Instant, Instant] | None:
    """When it leaves and when it arrives. `None` where it has no route, or would arrive after the horizon."""
    route, period = plant.route(transfer.source, transfer.target, transfer.product), plant.period_index[transfer.period]
    if route is None or (arrival := period + route.lead_periods) >= len(plant.periods):
        return None
    (opens, closes), (first, last) = plant.edges[period : period + 2], plant.edges[arrival : arrival + 2]
    hour = closes if transfer.hour is None else min(max(transfer.hour, opens), closes)
    return (period, hour), (arrival, first + (last - first) * (hour - opens) / (closes - opens))


class _Supply:
    """All that has come to one place, less what has been sent or sold, as the clock goes forward."""

    def __init__(self, plant: Plant, place: Place, runs: Sequence[TimedRun], movements: Sequence[_Movement]) -> None:
        self._calendars, self._product = plant.calendars, place[0]
        self._settled = plant.stock[place].opening if place in plant.stock else 0.0
        self._waiting = sorted(runs, key=lambda timed: -timed.run.start)
        self._running: list[TimedRun] = []
        self._movements = sorted(movements, key=lambda movement: movement.seen_from, reverse=True)
        self.left: list[_Movement] = []  # For the caller to take.

    def at(self, instant: Instant) -> float:
        clock, movements, waiting = instant[1], self._movements, self._waiting
        while movements and movements[-1].seen_from <= instant:
            self._settled += (movement := movements.pop()).units
            if movement.units < 0:
                self.left.append(movement)
        while waiting and waiting[-1].run.start < clock:
            self._running.append(waiting.pop())
        if not self._running:
            return self._settled
        running, self._running, so_far = self._running, [], 0.0
        for timed in running:
            if timed.run.end <= clock:
                self._settled += timed.rates[self._product] * timed.hours
            else:
                so_far += timed.rates[self._product] * self._calendars[timed.run.line].between(timed.run.start, clock)
                self._running.append(timed)
        return self._settled + so_far

    def next_change(self, counts: Sequence[Instant]) -> int:
        """The first of the counts that may find something other than what was last found."""
        if self._running:
            return 0
        made = bisect_right(counts, self._waiting[-1].run.start, key=itemgetter(1)) if self._waiting else len(counts)
        return min(made, bisect_left(counts, self._movements[-1].seen_from)) if self._movements else made


class Deadlines:
    def __init__(
        self,
        plant: Plant,
        runs: Mapping[str, Sequence[TimedRun]],
        transfers: Sequence[Transfer],
        sales: Sequence[ExtraSale],
    ) -> None:
        self._plant = plant
        self.faults: list[Fault] = []
        self.late_cost = 0.0
        self.late_orders: dict[int, float] = {}  # Units missing at its deadline, by row of the demand table.
        self.outflows: defaultdict[Place, list[Outflow]] = defaultdict(list)  # In time order.
        self._worst: dict[tuple[Rule, Place, int], tuple[float, float]] = {}
        self._movements: defaultdict[Place, list[_Movement]] = defaultdict(list)
        self._departures: defaultdict[Place, set[Instant]] = defaultdict(set)
        self._expect(transfers, sales)
        making = defaultdict(list)
        for line, timed_runs in runs.items():
            for timed in timed_runs:
                for product in timed.rates:
                    making[product, plant.lines[line].site].append(timed)
        books = order_books(plant)
        for place in dict.fromkeys([*plant.demand, *self._departures]):
            self._count(place, books[place], _Supply(plant, place, making[place], self._movements[place]))
        self.faults += [self._fault(*key, *worst) for key, worst in self._worst.items()]

    def _expect(self, transfers: Sequence[Transfer], sales: Sequence[ExtraSale]) -> None:
        plant = self._plant
        after_count = set(plant.midnights) - set(plant.edges)  # On an edge, its period puts it after the count.
        for _, place, clock, units in arriving_receipts(plant):
            seen = clock + (HOUR_TOLERANCE if clock in after_count else -HOUR_TOLERANCE)
            self._movements[place].append(_Movement((plant.period_at(clock), seen), units))
        for sale in sales:
            period = plant.period_index[sale.period]
            self._leave((sale.product, sale.site), (period, plant.edges[period + 1]), sale.quantity, None)
        for transfer in transfers:
            if trip := journey(plant, transfer):
                leaves, (period, clock) = trip
                self._leave((transfer.product, transfer.source), leaves, transfer.quantity, transfer)
                arrival = _Movement((period, clock - HOUR_TOLERANCE), transfer.quantity)
                self._movements[transfer.product, transfer.target].append(arrival)
                if transfer.hour is not None and (hours := abs(transfer.hour - leaves[1])) > HOUR_TOLERANCE:
                    text = tr("{product} leaves {source} on {when}, which is not in {period}.").format(
                        product=plant.title(transfer.product),
                        source=transfer.source,
                        when=moment(plant.moment(transfer.hour)),
                        period=transfer.period,
                    )
                    fault = Fault(Rule.TRANSFER_HOUR, text, (), transfer.product, transfer.source, leaves[0], hours)
                    self.faults.append(fault)

    def _leave(self, place: Place, instant: Instant, units: float, transfer: Transfer | None) -> None:
        self._movements[place].append(_Movement((instant[0], instant[1] - HOUR_TOLERANCE), -units, transfer))
        self._departures[place].add(instant)

    def _visits(self, place: Place, book: OrderBook) -> list[tuple[Instant, int]]:
        """Only a deadline or a departure can leave a place short, so most counts need no look.

        Each comes with its place among the counts, or -1 for a departure between two of them. They are in order.
        """
        counts, chosen, between = book.counts.instants, set(book.deadlines), []
        for period, clock in self._departures.get(place, ()):
            index = bisect_left(counts, (period, clock - HOUR_TOLERANCE))
            chosen.update((max(index - 1, 0), index))
            if counts[index] != (period, clock):
                between.append(((period, clock), -1))
        return sorted([(counts[index], index) for index in chosen] + between)

    def _count(self, place: Place, book: OrderBook, supply: _Supply) -> None:
        visits, delivered, judged, last = self._visits(place, book), 0.0, 0, None
        counts, late_cost = book.counts.instants, self._plant.products[place[0]].late_cost
        while visits:
            instant, index = heappop(visits)
            if instant == last:
                continue
            there, last = supply.at(instant), instant
            if there < delivered - UNIT_TOLERANCE:
                self._miss(Rule.NOT_IN_STOCK, place, instant, delivered - there)
            if index >= 0:
                owed = book.orders_owed(instant)
                delivered = book.units_before[owed]
                if (late := delivered - there) > _DUST:
                    self._note_late(book, range(judged, owed), delivered := there)
                    until = index + 1
                    if late_cost is not None:
                        # The same units stay late until something is made or moves, or more falls due.
                        until = max(until, min(supply.next_change(counts), visits[0][1] if visits else len(counts)))
                        times = book.counts.late_costs(index, until)
                        self.late_cost += book.weighted_late(owed, delivered) * late_cost * times
                    elif late > UNIT_TOLERANCE:
                        self._miss(Rule.NEVER_LATE, place, instant, late)
                    if until < len(counts):
                        heappush(visits, (counts[until], until))
                judged = owed
            if supply.left:
                self.outflows[place] += [Outflow(delivered, -gone.units, gone.transfer) for gone in supply.left]
                supply.left.clear()

    def _note_late(self, book: OrderBook, newly_owed: range, delivered: float) -> None:
        for position in newly_owed:
            order = book.orders[position]
            if (units := min(book.units_before[position + 1] - delivered, order.firm)) > UNIT_TOLERANCE:
                self.late_orders[order.row] = units

    def _miss(self, rule: Rule, place: Place, instant: Instant, units: float) -> None:
        """One fault for each period, at its worst count: a shortage is not told again at every midnight."""
        key = rule, place, instant[0]
        if key not in self._worst or units > self._worst[key][1] + UNIT_TOLERANCE / 100:
            self._worst[key] = instant[1], units

    def _fault(self, rule: Rule, place: Place, period: int, clock: float, units: float) -> Fault:
        text = (
            tr("{units} units short, and it may never be late.")
            if rule is Rule.NEVER_LATE
            else tr("{units} units are sent or sold that are not there.")
        )
        text = tr("{product} at {site} by {when}: {fault}").format(
            product=self._plant.title(place[0]),
            site=place[1],
            when=(ending if clock > 0 else moment)(self._plant.moment(clock)),
            fault=text.format(units=number(units)),
        )
        return Fault(rule, text, (), *place, period, units)

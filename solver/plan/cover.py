"""Which goods go to which order. At each site the order due first gets the goods that are there first."""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from solver.plan.counts import order_books
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.flow import Flow, Stream, by_source, without_rounding
from solver.plan.sources import Source, deliveries, own_supplies
from solver.plant import tables
from solver.plant.orders import deadline_of, means_whole_day
from solver.plant.plant import FirmOrder, Place, Plant

__all__ = ["MINUTE", "Cover", "OrderCover", "Source", "Status", "cover", "deadline"]

MINUTE = 1 / 60  # Times are shown to the minute, so less than that is not late.


class Status(StrEnum):
    ON_TIME = auto()
    AFTER_DUE = auto()  # Covered within its period, but after it was due. On the clock that is late.
    LATE = auto()  # Covered in a later period, or on the clock after its deadline.
    SHORT = auto()  # Not all of it is covered within the horizon.
    BEYOND = auto()  # Due after the horizon, and so not planned.


@dataclass(frozen=True, slots=True)
class OrderCover:
    row: int  # In the demand table.
    order: tables.Demand
    status: Status
    period: int  # In which it is due.
    deadline: float
    supplies: Sequence[Stream[Source]]  # One for each source, with its units and when they are there.
    covered_at: float | None  # The clock hour of its last unit; `None` if it is short or beyond the horizon.
    covered_in: int | None  # The period of that unit.
    late_units: float  # Not there at the end of its own period, or on the clock at its deadline.
    missing: float  # Not there at the end of the horizon.

    @property
    def behind(self) -> bool:
        return self.status in (Status.AFTER_DUE, Status.LATE, Status.SHORT)

    @property
    def hours_late(self) -> float | None:
        if self.covered_at is None:
            return None
        return max(self.covered_at - self.deadline, 0.0) if self.behind else 0.0

    @property
    def periods_late(self) -> int | None:
        return None if self.covered_in is None else self.covered_in - self.period

    @property
    def runs(self) -> tuple[int, ...]:
        return tuple(dict.fromkeys(s.source.run for s in self.supplies if s.source.run is not None))


@dataclass(frozen=True, eq=False, repr=False)
class Cover:
    orders: Sequence[OrderCover]  # Row for row with the demand table.
    runs: Mapping[int, Mapping[int, float]]  # Units by demand row, for each run that covers any, at whatever site.


def deadline(plant: Plant, order: tables.Demand) -> float:
    """An order due on a day, with no time, has all that day: by periods, only as far as its period reaches."""
    clock = deadline_of(order.due, plant.origin)
    if plant.on_clock or not means_whole_day(order.due):
        return clock
    return min(clock, plant.edges[plant.period_at(plant.hours(order.due)) + 1])


@lru_cache(maxsize=4)  # Several views ask about the same evaluation after every edit.
def cover(evaluation: Evaluation) -> Cover:
    plant = evaluation.plant
    firm = {order.row: order for order in plant.firm_orders}
    claims = [_Claim(plant, row, order, firm.get(row)) for row, order in enumerate(plant.orders)]
    if plant.on_clock:
        _fill_on_clock(evaluation, claims)
    else:
        _Allocation(evaluation, claims).fill()
    orders = [claim.outcome(plant) for claim in claims]
    runs: defaultdict[int, dict[int, float]] = defaultdict(dict)
    for order in sorted(orders, key=lambda order: order.deadline):
        for supply in order.supplies:
            if (run := supply.source.run) is not None:
                runs[run][order.row] = runs[run].get(order.row, 0.0) + supply.amount
    return Cover(orders, dict(runs))


class _Claim:
    """An order while it is being filled."""

    def __init__(self, plant: Plant, row: int, order: tables.Demand, firm: FirmOrder | None) -> None:
        self.row, self.order, self.deadline = row, order, deadline(plant, order)
        self.period = self.covered_in = firm.period if firm else len(plant.periods) - 1
        self.beyond = firm is None
        self.missing = self.late_units = firm.firm if firm else 0.0
        self.streams: list[Stream[Source]] = []

    def fill(self, streams: list[Stream[Source]], period: int) -> None:
        if self.missing > UNIT_TOLERANCE:
            self.covered_in = period
            self.streams += streams
        self.missing -= sum(stream.amount for stream in streams)
        if period == self.period:
            self.late_units = self.missing

    def outcome(self, plant: Plant) -> OrderCover:
        supplies = by_source(without_rounding(self.streams, UNIT_TOLERANCE))
        late, missing = (units if units > UNIT_TOLERANCE else 0.0 for units in (self.late_units, self.missing))
        ready = max((supply.end for supply in supplies), default=0.0)
        if self.beyond or missing:
            status = Status.BEYOND if self.beyond else Status.SHORT
            return OrderCover(
                self.row, self.order, status, self.period, self.deadline, supplies, None, None, late, missing
            )
        after_due = not plant.on_clock and ready > max(self.deadline, 0.0) + MINUTE
        status = Status.LATE if late else Status.AFTER_DUE if after_due else Status.ON_TIME
        return OrderCover(
            self.row, self.order, status, self.period, self.deadline, supplies, ready, self.covered_in, late, 0.0
        )


def _fill_on_clock(evaluation: Evaluation, claims: Sequence[_Claim]) -> None:
    assert evaluation.deadlines
    plant, late_orders = evaluation.plant, evaluation.deadlines.late_orders
    for place, goods in deliveries(evaluation).items():
        for order in order_books(plant)[place].orders:
            claim = claims[order.row]
            claim.streams = goods.take(order.firm)
            claim.missing -= sum(stream.amount for stream in claim.streams)
            claim.late_units = late_orders.get(order.row, 0.0)
            if claim.late_units and claim.streams:
                # What is finished on a period's edge was made before it, but a receipt belongs after it.
                last = without_rounding(claim.streams, UNIT_TOLERANCE)[-1]
                clock = last.end if last.source.receipt is not None else last.end - HOUR_TOLERANCE
                claim.covered_in = max(plant.period_at(clock), order.period)


class _Allocation:
    """Goes through the periods as the stock ledger does, but with the clock time and source of every unit."""

    def __init__(self, evaluation: Evaluation, claims: Sequence[_Claim]) -> None:
        self._evaluation, self._plant = evaluation, evaluation.plant
        self._due: defaultdict[tuple[Place, int], list[_Claim]] = defaultdict(list)
        for claim in sorted(claims, key=lambda claim: (claim.period, claim.deadline)):
            if claim.missing:
                self._due[(claim.order.product, claim.order.site), claim.period].append(claim)
        self._coming: defaultdict[tuple[Place, int], list[Stream[Source]]] = defaultdict(list)
        for place, period, stream in own_supplies(evaluation):
            self._coming[place, period].append(stream)
        self._leaving: defaultdict[tuple[Place, int], list[tuple[int, int]]] = defaultdict(list)
        self._senders: defaultdict[int, dict[Place, list[Place]]] = defaultdict(dict)  # With no lead time.
        self._expect_transfers()
        self._there: defaultdict[Place, Flow[Source]] = defaultdict(Flow)
        self._open: defaultdict[Place, deque[_Claim]] = defaultdict(deque)

    def fill(self) -> None:
        for period in range(len(self._plant.periods)):
            for place in dict.fromkeys([*_senders_first(self._senders[period]), *self._evaluation.stock]):
                self._share_out(place, period)

    def _expect_transfers(self) -> None:
        plant = self._plant
        for index, transfer in enumerate(self._evaluation.plan.transfers):
            route = plant.route(transfer.source, transfer.target, transfer.product)
            period, place = plant.period_index.get(transfer.period), (transfer.product, transfer.source)
            if route and period is not None and place in self._evaluation.stock and transfer.quantity > 0:
                self._leaving[place, period].append((index, period + route.lead_periods))
                if not route.lead_periods:
                    self._senders[period].setdefault((transfer.product, transfer.target), []).append(place)

    def _share_out(self, place: Place, period: int) -> None:
        there, claims, level = self._there[place], self._open[place], self._evaluation.stock[place][period]
        there.add(self._coming.pop((place, period), ()))
        claims += self._due.get((place, period), ())
        leaving = deque(sorted((self._needed_by(*row), *row) for row in self._leaving.get((place, period), ())))
        # What is sent or sold is not there for the orders, however late they are.
        for_orders = level.delivered
        while claims and for_orders > 0:
            claim = claims[0]
            while leaving and leaving[0][0] < claim.deadline:
                self._send(there, period, *leaving.popleft()[1:])
            units = min(claim.missing, for_orders)
            for_orders -= units
            claim.fill(self._take(there, units, period), period)
            if claim.missing > 1e-6:
                break
            claims.popleft()
        for _, index, arrival in leaving:
            self._send(there, period, index, arrival)
        there.take(there.amount - level.stock)

    def _take(self, there: Flow[Source], units: float, period: int) -> list[Stream[Source]]:
        """Goods that go round in a circle, or are sent without being there, come from nowhere at the period's end."""
        taken = there.take(units)
        if (unknown := units - sum(stream.amount for stream in taken)) > 1e-6:
            end = self._plant.edges[period + 1]
            taken.append(Stream(end, end, unknown, Source()))
        return taken

    def _needed_by(self, index: int, arrival: int) -> float:
        transfer = self._evaluation.plan.transfers[index]
        due = self._due.get(((transfer.product, transfer.target), arrival))
        return due[0].deadline if due else float("inf")

    def _send(self, there: Flow[Source], period: int, index: int, arrival: int) -> None:
        """Goods arrive as their period starts or, on a route with no lead time, as soon as they are made."""
        transfer = self._evaluation.plan.transfers[index]
        taken = self._take(there, transfer.quantity, period)
        if arrival < len(self._plant.periods):
            earliest = self._plant.edges[arrival]
            self._coming[(transfer.product, transfer.target), arrival] += [
                Stream(max(start, earliest), max(end, earliest), units, via._replace(transfers=(*via.transfers, index)))
                for start, end, units, via in taken
            ]


def _senders_first(senders: Mapping[Place, Iterable[Place]]) -> list[Place]:
    graph = {place: dict.fromkeys(sources) for place, sources in senders.items()}
    while True:
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            sender, receiver, *_ = error.args[1]
            del graph[receiver][sender]

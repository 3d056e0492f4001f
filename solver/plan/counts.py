"""The moments at which each product and site is counted on the clock, and what is owed by each of them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise

from solver.plant import tables
from solver.plant.plant import FirmOrder, Place, Plant

# A period and a clock hour, because a period's end comes before anything of the next one at the same hour.
Instant = tuple[int, float]


class Counts:
    """The instants at which a place is counted, in order."""

    def __init__(self, plant: Plant, instants: Iterable[Instant]) -> None:
        def share(period: int, hours: float) -> float:
            days = plant.settings.costs_per_days
            return hours / (24 * days if days else plant.edges[period + 1] - plant.edges[period])

        self.instants = sorted(instants)
        shares = [share(period, until - since) for (_, since), (period, until) in pairwise(self.instants)]
        # The horizon's end pays for the last period once more.
        shares.append(share(len(plant.periods) - 1, plant.horizon - plant.edges[-2]))
        self._paid_before = [0.0, *accumulate(shares)]

    def late_costs(self, first: int, until: int) -> float:
        """How many times its late cost a unit pays for being late from one count until another."""
        return self._paid_before[until] - self._paid_before[first]


class OrderBook:
    """One product at one site, with its orders in the sequence in which they are served."""

    def __init__(self, plant: Plant, orders: Sequence[FirmOrder], usual: Counts, overdue_at: Instant) -> None:
        def owed_from(order: FirmOrder) -> Instant:
            return (order.period, order.deadline) if order.deadline > 0 else overdue_at

        self.orders = sorted(orders, key=lambda order: (owed_from(order), order.deadline, -order.weight))
        self._owed_from = [owed_from(order) for order in self.orders]
        instants = {*usual.instants, *self._owed_from}
        self.counts = usual if len(instants) == len(usual.instants) else Counts(plant, instants)
        self.deadlines = [bisect_left(self.counts.instants, count) for count in dict.fromkeys(self._owed_from)]
        self.units_before = [0.0, *accumulate(order.firm for order in self.orders)]
        self._weight_before = [0.0, *accumulate(order.firm * order.weight for order in self.orders)]

    def orders_owed(self, instant: Instant) -> int:
        return bisect_right(self._owed_from, instant)

    def weighted_late(self, owed: int, delivered: float) -> float:
        """The units of the first so many orders that have not been delivered, each times its order's weight."""
        first = bisect_right(self.units_before, delivered := max(delivered, 0.0)) - 1
        if first >= owed:
            return 0.0
        served = (delivered - self.units_before[first]) * self.orders[first].weight
        return self._weight_before[owed] - self._weight_before[first] - served


@lru_cache(maxsize=4)  # They are the same for every plan.
def order_books(plant: Plant) -> Mapping[Place, OrderBook]:
    """A place with no orders has an empty book."""
    ends = {(bisect_left(plant.edges, clock) - 1, clock) for clock in (*plant.midnights, *plant.edges[1:])}
    usual = Counts(plant, [(0, 0.0), *ends])
    by_place: defaultdict[Place, list[FirmOrder]] = defaultdict(list)
    for order in plant.firm_orders:
        by_place[order.place].append(order)
    books = defaultdict[Place, OrderBook](lambda: OrderBook(plant, (), usual, (0, 0.0)))
    for place, orders in by_place.items():
        # No plan could be valid if what may never be late were owed before there is time to make it.
        never_late = plant.products[place[0]].late_cost is None
        books[place] = OrderBook(plant, orders, usual, usual.instants[1 if never_late else 0])
    return books


@lru_cache(maxsize=4)
def arriving_receipts(plant: Plant) -> Sequence[tuple[int, Place, float, float]]:
    """The row, place, clock hour and units of each receipt that arrives before the horizon's end."""
    rows = ((index, row, plant.hours(row.due)) for index, row in enumerate(plant.draft.typed(tables.Receipt)))
    return [(n, (row.product, row.site), max(due, 0.0), row.quantity) for n, row, due in rows if due < plant.horizon]

"""What each demand row asks for, and by when."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, time
from typing import NamedTuple

from solver.plant.calendar import HOUR
from solver.plant.tables import Demand, Flexibility

Place = tuple[str, str]  # A product at a site.


class FirmOrder(NamedTuple):
    row: int  # In the demand table.
    place: Place
    period: int
    deadline: float  # In clock hours; 0 or less if it is overdue from the start.
    firm: float  # What must be delivered.
    most: float  # What could be sold.
    weight: float


def means_whole_day(due: datetime) -> bool:
    """A date alone reads as 00:00, and gives until that day's end."""
    return due.time() == time()


def deadline_of(due: datetime, origin: datetime) -> float:
    return (due - origin + 24 * HOUR * means_whole_day(due)) / HOUR


def period_due(due: datetime, origin: datetime, edges: Sequence[float], *, on_clock: bool) -> int:
    """The first period for what is overdue, and the one after the last for what lies beyond the horizon."""
    if on_clock and means_whole_day(due):
        return max(bisect_left(edges, deadline_of(due, origin)) - 1, 0)
    return max(bisect_right(edges, (due - origin) / HOUR) - 1, 0)


def firm_orders(
    demand: Sequence[Demand],
    flexibility: Sequence[Flexibility],
    origin: datetime,
    edges: Sequence[float],
    *,
    on_clock: bool,
) -> list[FirmOrder]:
    terms: defaultdict[str | None, list[Flexibility]] = defaultdict(list)
    for term in sorted(flexibility, key=lambda term: term.after_days):
        terms[term.customer].append(term)
    # Many rows share a due date.
    dues = {
        due: (period_due(due, origin, edges, on_clock=on_clock), deadline_of(due, origin), (due - origin) / HOUR)
        for due in {order.due for order in demand}
    }
    orders = []
    for row, order in enumerate(demand):
        period, deadline, ahead = dues[order.due]
        if period < len(edges) - 1:
            firm, most = _band(order, terms.get(order.customer) or terms[None], ahead)
            weight = order.weight if on_clock else 1.0
            orders.append(FirmOrder(row, (order.product, order.site), period, deadline, firm, most, weight))
    return orders


def _band(order: Demand, terms: Sequence[Flexibility], hours_ahead: float) -> tuple[float, float]:
    if order.max_quantity is not None:
        return order.quantity, order.max_quantity
    if not terms or not (reached := bisect_right(terms, hours_ahead, key=lambda term: 24 * term.after_days)):
        return order.quantity, order.quantity
    term = terms[reached - 1]
    return order.quantity * (1 - term.less_percent / 100), order.quantity * (1 + term.more_percent / 100)

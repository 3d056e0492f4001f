"""The counts that head a plan: its orders on time, and its changeovers."""

from typing import NamedTuple
from weakref import WeakKeyDictionary

from solver.plan.cover import cover
from solver.plan.evaluation import Evaluation
from solver.wording import number, tr


class OrderCount(NamedTuple):
    on_time: int
    due: int  # Within the horizon, and for something.
    units: float

    @property
    def text(self) -> str:
        return tr("{part} of {whole}").format(part=number(self.on_time), whole=number(self.due))


class ChangeoverCount(NamedTuple):
    timed: int
    instant: int  # They take no time, so the floor would not call them changeovers.

    @property
    def text(self) -> str:
        text = tr("{count}, and {instant} of no time") if self.instant else "{count}"
        return text.format(count=number(self.timed), instant=number(self.instant))


_counted = WeakKeyDictionary[Evaluation, OrderCount]()  # Lists ask again and again, and by periods it takes a while.


def count_orders(evaluation: Evaluation) -> OrderCount:
    """By periods too, an order that misses its due is not on time, though it may cost nothing."""
    if evaluation in _counted:
        return _counted[evaluation]
    orders = [order for order in evaluation.plant.firm_orders if order.firm > 0]
    if evaluation.deadlines:
        behind = set(evaluation.deadlines.late_orders)
    else:
        behind = {order.row for order in cover(evaluation).orders if order.behind}
    on_time = sum(order.row not in behind for order in orders)
    return _counted.setdefault(evaluation, OrderCount(on_time, len(orders), sum(order.firm for order in orders)))


def count_changeovers(evaluation: Evaluation, line: str | None = None) -> ChangeoverCount:
    lines = [evaluation.runs[line]] if line else evaluation.runs.values()
    hours = [timed.changeover.hours for runs in lines for timed in runs if timed.changeover]
    return ChangeoverCount(len(hours) - hours.count(0), hours.count(0))

"""What is late in a plan, and whether an order fares worse in one plan than in another."""

from collections import defaultdict

from solver.plan.cover import MINUTE, OrderCover
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plant.plant import Place


def late_by_place(evaluation: Evaluation) -> dict[Place, float]:
    """The plan's late units, for the places that have any."""
    late = defaultdict[Place, float](float)
    if evaluation.deadlines:
        for row, units in evaluation.deadlines.late_orders.items():
            order = evaluation.plant.orders[row]
            late[order.product, order.site] += units
        return dict(late)
    for place, levels in evaluation.stock.items():
        for level in levels:
            if level.late and (units := min(level.late, level.demand)) > UNIT_TOLERANCE:
                late[place] += units
    return dict(late)


def is_later(was: OrderCover, now: OrderCover) -> bool:
    """It has become late, or later than it was."""
    if now.missing > was.missing + UNIT_TOLERANCE:
        return True
    return now.behind and not was.missing and (now.covered_at or 0.0) > (was.covered_at or 0.0) + MINUTE

"""The orders that a run, or a stretch of it, makes goods for."""

from solver.plan.cover import OrderCover, cover
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE


def orders_served(
    evaluation: Evaluation, run: int, product: str, first: float = 0.0, last: float = float("inf")
) -> list[tuple[OrderCover, float]]:
    """Each order with its share of the run's units from `first` to `last`. The order due first gets the first units."""
    covered, served, reached = cover(evaluation), [], 0.0
    for row, units in covered.runs.get(run, {}).items():
        if (order := covered.orders[row]).order.product == product:
            if (share := min(reached + units, last) - max(reached, first)) > UNIT_TOLERANCE:
                served.append((order, share))
            reached += units
    return served

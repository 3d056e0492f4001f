"""When each transfer leaves and arrives."""

from typing import NamedTuple

from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.rows import Transfer
from solver.plant.tables import Route


class Journey(NamedTuple):
    transfer: Transfer
    route: Route
    leaves: int  # Periods. In a plan that breaks a rule, the arrival may lie past the last.
    arrives: int
    hours: tuple[float, float] | None  # Of leaving and arriving, on the clock.


def journeys(evaluation: Evaluation) -> list[Journey]:
    """In the order in which they leave. A transfer that has no route is only among the broken rules."""
    plant, found = evaluation.plant, []
    for transfer in evaluation.plan.transfers:
        route = plant.route(transfer.source, transfer.target, transfer.product)
        leaves = plant.period_index.get(transfer.period)
        if route and leaves is not None and transfer.quantity > UNIT_TOLERANCE:
            trip = journey(plant, transfer) if plant.on_clock else None
            hours = (trip[0][1], trip[1][1]) if trip else None
            found.append(Journey(transfer, route, leaves, leaves + route.lead_periods, hours))
    return sorted(found, key=lambda each: (each.leaves, each.hours or ()))

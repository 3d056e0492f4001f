"""When each transfer leaves and arrives."""

from typing import NamedTuple

from solver.plan.cover import MINUTE, OrderCover
from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.rows import Transfer
from solver.plant.plant import Plant
from solver.plant.tables import Route
from solver.wording import ending, moment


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


def closes_day(plant: Plant, period: int, clock: float) -> bool:
    """Whether a midnight at which a transfer moves ends the day before. At its period's very start it does not."""
    return clock > plant.edges[period] + MINUTE


def moves_within(plant: Plant, period: int, clock: float, start: float, end: float) -> bool:
    """Goods that move on the stroke of an edge count in the time that it ends, so each counts once."""
    if period >= len(plant.periods):
        return False
    return start <= (clock - MINUTE / 2 if closes_day(plant, period, clock) else max(clock, 0.0) + MINUTE / 2) < end


def when_moved(plant: Plant, period: int, clock: float) -> str:
    return (ending if closes_day(plant, period, clock) else moment)(plant.moment(clock))


def comes_as_day_closes(order: OrderCover, clock: float) -> bool:
    """The same for an order's goods. Those that come just too late for their deadline belong to the next day."""
    sent = any(supply.source.transfers and abs(supply.end - clock) < MINUTE for supply in order.supplies)
    return sent and clock > 0 and not (order.behind and abs(clock - order.deadline) < MINUTE)


def when_there(plant: Plant, order: OrderCover, clock: float) -> str:
    return (ending if comes_as_day_closes(order, clock) else moment)(plant.moment(clock))

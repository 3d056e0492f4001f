"""On the clock: whether it is the way between two sites, and not a line, that makes an order late."""

from dataclasses import replace

from solver.analysis.lateness.causes import Cause, Reason
from solver.analysis.lateness.shortage import Shortage, lead
from solver.analysis.transfer_times import when_there
from solver.plan.cover import MINUTE, OrderCover, Source
from solver.plan.faults import UNIT_TOLERANCE
from solver.wording import number, tr


def sent_late(shortage: Shortage, order: OrderCover, source: Source) -> Reason | None:
    """`source` brings the order's last units. `None` where they are made too late for any transfer to help."""
    plant, plan = shortage.plant, shortage.evaluation.plan
    transfers = [plan.transfers[index] for index in source.transfers]
    periods = lead(tuple(filter(None, (plant.route(row.source, row.target, row.product) for row in transfers))))
    arrival = when_there(plant, order, order.covered_at or 0.0)
    out_of_reach = periods > shortage.period or (periods and shortage.send_by(periods) < (plan.frozen_until or 0.0))
    if out_of_reach or (source.run is None and not transfers):
        text = tr("It waits for goods that are on their way, and arrive on {arrival}.")
        return Reason(Cause.TRANSPORT, text.format(arrival=arrival))
    if not transfers or (source.run is not None and plan.runs[source.run].end > shortage.send_by(periods) + MINUTE):
        return None
    text = tr("Its last units are at {site} in time, but are sent so late that they arrive on {arrival}.")
    return Reason(Cause.NOT_SENT, text.format(site=transfers[0].source, arrival=arrival))


def with_lead_time(shortage: Shortage, reason: Reason) -> Reason:
    """Explains why a reason speaks of an earlier hour than the order's own."""
    if not shortage.deadlines or max(shortage.deadlines.values()) > shortage.due - MINUTE:
        return reason
    text = tr("It must be made that early because of the lead time to {site}.").format(site=shortage.place[1])
    return replace(reason, text=f"{reason.text} {text}")


def left_elsewhere(shortage: Shortage, order: OrderCover) -> Reason | None:
    """For an order that is never covered, although another site has the units to spare in time."""
    for site, way in shortage.ways.items():
        place = shortage.product, site
        if not way or lead(way) > shortage.period or not (levels := shortage.evaluation.stock.get(place)):
            continue
        # Stock is known at periods' ends, and the goods must be there before the one in which they would leave.
        leaves = shortage.period - lead(way)
        opening = shortage.plant.stock[place].opening if place in shortage.plant.stock else 0.0
        spare = min([opening, *(level.stock for level in levels)][leaves:]) - shortage.plant.band(place)[0]
        if spare > order.missing - UNIT_TOLERANCE:
            text = tr("{site} has {units} of {product} to spare, but the plan does not send them.")
            return Reason(
                Cause.NOT_SENT,
                text.format(site=site, units=number(spare), product=shortage.plant.title(shortage.product)),
            )
    return None

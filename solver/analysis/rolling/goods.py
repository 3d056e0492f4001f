"""The stock, the late orders and the goods in transit that a plan leaves behind."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from solver.analysis.outgoing import within_means
from solver.analysis.rows import tidy
from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.flow import working_stretches
from solver.plan.rows import Transfer
from solver.plan.stock import Ledger
from solver.plant.draft import Draft, Row, edited
from solver.plant.orders import FirmOrder, deadline_of, means_whole_day
from solver.plant.plant import Place, Plant


@dataclass(frozen=True)
class Goods:
    stock: Mapping[Place, float]
    late: Mapping[Place, float]
    in_transit: Sequence[Row]  # As receipts.


def planned_by(evaluation: Evaluation, period: int) -> dict[int, float]:
    """The quantity that each run should have made before this period starts, by index into the plan's runs."""
    plant, edge = evaluation.plant, evaluation.plant.edges[period]
    return {
        timed.index: plant.calendars[line].between(timed.run.start, min(timed.run.end, edge))
        * plant.pace(line, timed.run.setup)
        for line, runs in evaluation.runs.items()
        for timed in runs
        if timed.run.start < edge
    }


def goods_left(evaluation: Evaluation, period: int, made: Mapping[int, float]) -> Goods:
    """As that period starts. `made` has the quantity really made by then, for the runs where it is known."""
    plant = evaluation.plant
    if period == 0:
        return Goods({place: row.opening for place, row in plant.stock.items()}, {}, ())
    transfers, sales = within_means(evaluation, output := _really_made(evaluation, period, made))
    levels = Ledger(plant, output, transfers, sales).levels
    return Goods(
        {place: by_period[period - 1].stock for place, by_period in levels.items()},
        {place: by_period[period - 1].late for place, by_period in levels.items()},
        list(_in_transit(plant, period, transfers)),
    )


def with_goods(plant: Plant, period: int, goods: Goods) -> Draft:
    """The plant's stock, demand and receipts as they stand when that period starts."""
    opening = {place: tidy(units) or None for place, units in goods.stock.items()}
    stock = [
        edited(row, {"opening": opening.pop((row["product"], row["site"]), None)}) for row in plant.draft.rows("stock")
    ]
    stock += [{"product": product, "site": site, "opening": n} for (product, site), n in opening.items() if n]
    draft = plant.draft.with_rows("stock", stock)
    if period == 0:
        return draft
    start = plant.periods[period - 1].end
    receipts = [row for row in draft.rows("receipts") if row["due"] >= start]
    draft = draft.with_rows("receipts", [*receipts, *goods.in_transit])
    orders, late = dict(enumerate(draft.rows("demand"))), dict(goods.late)

    def turn(order: FirmOrder) -> tuple[float, float, int]:
        return order.deadline if plant.on_clock else plant.hours(orders[order.row]["due"]), -order.weight, order.row

    # Goods go to the order due first, so what is late belongs to the orders due last.
    for order in sorted((order for order in plant.firm_orders if order.period < period), key=turn, reverse=True):
        owed = min(order.firm, late.get(order.place, 0.0))
        late[order.place] = late.get(order.place, 0.0) - owed
        orders[order.row] = edited(orders[order.row], {"quantity": tidy(owed), "max_quantity": None})
        if owed < UNIT_TOLERANCE / 10:
            del orders[order.row]
    return draft.with_rows("demand", orders.values())


def is_past(plant: Plant, order: Row, period: int) -> bool:
    """Whether a demand row is overdue as that period starts."""
    due, start = order["due"], plant.edges[period]
    if plant.on_clock and means_whole_day(due):
        return deadline_of(due, plant.origin) <= start
    return plant.hours(due) < start


def _really_made(evaluation: Evaluation, period: int, made: Mapping[int, float]) -> dict[Place, list[float]]:
    plant, planned = evaluation.plant, planned_by(evaluation, period)
    output = {place: [level.made for level in levels] for place, levels in evaluation.stock.items()}
    for timed in (timed for runs in evaluation.runs.values() for timed in runs if timed.index in made):
        run = timed.run
        more_hours = (made[timed.index] - planned[timed.index]) / plant.pace(run.line, run.setup)
        stretches = [(at, end - start) for at, start, end in working_stretches(plant, timed) if at < period]
        stretches = stretches or [(plant.period_at(run.start), 1.0)]
        total = sum(hours for _, hours in stretches)
        for product, rate in timed.rates.items():
            by_period = output.setdefault((product, plant.lines[run.line].site), [0.0] * len(plant.periods))
            for at, hours in stretches:
                by_period[at] += rate * more_hours * hours / total
    return output


def _in_transit(plant: Plant, period: int, transfers: Sequence[Transfer]) -> Iterator[Row]:
    for transfer in transfers:
        route = plant.route(transfer.source, transfer.target, transfer.product)
        sent = plant.period_index[transfer.period]
        arrival = sent + (route.lead_periods if route else 0)
        if sent < period <= arrival and (units := tidy(transfer.quantity)) > 0:
            due = plant.periods[arrival].start if arrival < len(plant.periods) else plant.periods[-1].end
            if plant.on_clock and (trip := journey(plant, transfer)):
                due = _receipt_due(plant, *trip[1])
            yield {"product": transfer.product, "site": transfer.target, "due": due, "quantity": units}


def _receipt_due(plant: Plant, period: int, clock: float) -> datetime:
    """A transfer is in time for a count at its very hour. A receipt at midnight or at a period's end would not be."""
    due = plant.origin + timedelta(minutes=math.floor((clock + HOUR_TOLERANCE) * 60))
    if due >= plant.periods[period].end or means_whole_day(due):
        due -= timedelta(minutes=1)
    return max(due, plant.periods[period].start)

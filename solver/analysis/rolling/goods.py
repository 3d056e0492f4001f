"""The stock, the late orders and the goods in transit that a plan leaves behind."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from solver.analysis.outgoing import leaves, within_means
from solver.analysis.progress.pieces import Outturn, run_pieces
from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rows import tidy
from solver.plan.deadlines import journey
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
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


def planned_by(evaluation: Evaluation, clock: float) -> dict[int, float]:
    """The quantity that each run should have made before this hour, by index into the plan's runs."""
    plant = evaluation.plant
    return {
        timed.index: plant.calendars[line].between(timed.run.start, min(timed.run.end, clock))
        * plant.pace(line, timed.run.setup)
        for line, runs in evaluation.runs.items()
        for timed in runs
        if timed.run.start < clock
    }


def goods_left(evaluation: Evaluation, cut: HorizonCut, outturn: Outturn) -> Goods:
    plant = evaluation.plant
    net = {place: row.opening for place, row in plant.stock.items()}
    output = _really_made(evaluation, outturn)
    transfers, sales = within_means(evaluation, output)
    if cut.period:
        levels = Ledger(plant, output, transfers, sales).levels
        net = {place: by[cut.period - 1].stock - by[cut.period - 1].late for place, by in levels.items()}
    gone = [transfer for transfer in transfers if cut.has_left(plant, transfer)]
    if cut.within:
        net, gone = _into_the_period(evaluation, cut, output, net, gone)
    return Goods(
        {place: max(units, 0.0) for place, units in net.items()},
        {place: max(-units, 0.0) for place, units in net.items()},
        [row for row in _in_transit(plant, cut.period, gone) if not _has_come(row, cut)],
    )


def with_goods(plant: Plant, cut: HorizonCut, goods: Goods) -> Draft:
    """The plant's stock, demand and receipts as they stand at the cut."""
    opening = {place: tidy(units) or None for place, units in goods.stock.items()}
    stock = [
        edited(row, {"opening": opening.pop((row["product"], row["site"]), None)}) for row in plant.draft.rows("stock")
    ]
    stock += [{"product": product, "site": site, "opening": n} for (product, site), n in opening.items() if n]
    draft = plant.draft.with_rows("stock", stock)
    if not cut.clock:
        return draft
    orders, late = dict(enumerate(draft.rows("demand"))), dict(goods.late)

    def turn(order: FirmOrder) -> tuple[float, float, int]:
        return order.deadline if plant.on_clock else plant.hours(orders[order.row]["due"]), -order.weight, order.row

    # Goods go to the order due first, so what is late belongs to the orders due last.
    for order in sorted((order for order in plant.firm_orders if is_owed(order, cut)), key=turn, reverse=True):
        owed = min(order.firm, late.get(order.place, 0.0))
        late[order.place] = late.get(order.place, 0.0) - owed
        # Extra sales leave at the period's end, so the room for them lasts until then.
        room = order.most - order.firm if order.period == cut.period else 0.0
        most = tidy(owed) + tidy(room) if room else None
        orders[order.row] = edited(orders[order.row], {"quantity": tidy(owed), "max_quantity": most})
        if owed + room < UNIT_TOLERANCE / 10:
            del orders[order.row]
    receipts = _less_missing([row for row in draft.rows("receipts") if not _has_come(row, cut)], late)
    return draft.with_rows("demand", orders.values()).with_rows("receipts", [*receipts, *goods.in_transit])


def _less_missing(receipts: list[Row], missing: dict[Place, float]) -> list[Row]:
    """A lot in hand is a receipt that has yet to come, so it can fall short by more than any order can be late."""
    for index, row in sorted(enumerate(receipts), key=lambda item: item[1]["due"]):
        if (units := min(missing.get(place := (row["product"], row["site"]), 0.0), row["quantity"])) > UNIT_TOLERANCE:
            missing[place] -= units
            receipts[index] = edited(row, {"quantity": tidy(row["quantity"] - units)})
    return receipts


def is_past(plant: Plant, order: Row, cut: HorizonCut) -> bool:
    """Whether a demand row is overdue at the cut."""
    if cut.within or (plant.on_clock and means_whole_day(order["due"])):
        return deadline_of(order["due"], plant.origin) <= cut.clock
    return plant.hours(order["due"]) < cut.clock


def is_owed(order: FirmOrder, cut: HorizonCut) -> bool:
    return order.period < cut.period or (cut.within and order.period == cut.period and order.deadline <= cut.clock)


def _has_come(receipt: Row, cut: HorizonCut) -> bool:
    """One that is due on a period's edge or at midnight comes after that moment's count."""
    due: datetime = receipt["due"]
    return due < cut.when or (due == cut.when and cut.within and not means_whole_day(due))


def _really_made(evaluation: Evaluation, outturn: Outturn) -> dict[Place, list[float]]:
    plant = evaluation.plant
    output = {place: [level.made for level in levels] for place, levels in evaluation.stock.items()}
    for (line, product), units, clock in outturn.more:
        by_period = output.setdefault((product, plant.lines[line].site), [0.0] * len(plant.periods))
        by_period[plant.period_at(clock - HOUR_TOLERANCE)] += units
    return output


def _into_the_period(
    evaluation: Evaluation,
    cut: HorizonCut,
    output: Mapping[Place, Sequence[float]],
    opening: Mapping[Place, float],
    gone: list[Transfer],
) -> tuple[dict[Place, float], list[Transfer]]:
    """Net stock at the cut, from that at its period's start, and the transfers as far as their goods were there."""
    plant, name = evaluation.plant, evaluation.plant.periods[cut.period].period
    there = defaultdict(float, {place: max(units, 0.0) for place, units in opening.items()})
    owed = defaultdict(float, {place: max(-units, 0.0) for place, units in opening.items()})
    for place, by_period in output.items():
        there[place] += by_period[cut.period]
    for line, runs in evaluation.runs.items():
        for timed in runs:
            for product, units in run_pieces(plant, timed, cut.clock, plant.edges[cut.period + 1]).items():
                there[product, plant.lines[line].site] -= units
    for row in plant.draft.rows("receipts"):
        if _has_come(row, cut) and plant.period_at(plant.hours(row["due"])) == cut.period:
            there[row["product"], row["site"]] += row["quantity"]
    for order in plant.firm_orders:
        if order.period == cut.period and is_owed(order, cut):
            owed[order.place] += order.firm
    for _ in range(len(plant.sites) + 1):  # A transfer with no lead time passes its shortfall on to the next site.
        left, sent = there.copy(), defaultdict[Place, float](float)
        for row in _in_transit(plant, cut.period, gone):
            left[row["product"], row["site"]] += row["quantity"] if _has_come(row, cut) else 0.0
        for transfer in (transfer for transfer in gone if transfer.period == name):
            sent[leaves(transfer)] += transfer.quantity
        shares = {at: max(left[at], 0.0) / units for at, units in sent.items() if units > left[at] + UNIT_TOLERANCE}
        if not shares:
            break
        gone = [replace(t, quantity=t.quantity * shares.get(leaves(t), 1.0)) if t.period == name else t for t in gone]
    return {place: left[place] - sent[place] - owed[place] for place in {**left, **owed}}, gone


def _in_transit(plant: Plant, period: int, gone: Sequence[Transfer]) -> Iterator[Row]:
    """Those that arrive in this period or later."""
    for transfer in gone:
        route = plant.route(transfer.source, transfer.target, transfer.product)
        arrival = plant.period_index[transfer.period] + (route.lead_periods if route else 0)
        if period <= arrival and (units := tidy(transfer.quantity)) > 0:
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

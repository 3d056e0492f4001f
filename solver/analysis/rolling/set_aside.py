"""Goods that the plan is about to send or sell, and that a cut within a period would hand to late orders instead."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import timedelta

from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rolling.goods import Goods, is_owed
from solver.analysis.rows import tidy
from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE, Rule
from solver.plant.plant import Place, Plant
from solver.wording import number, tr


def to_set_aside(before: Evaluation, cut: HorizonCut, goods: Goods, rest: Evaluation) -> dict[Place, float]:
    """What `rest` finds missing, as far as only the cut has delivered it."""
    aside: dict[Place, float] = {}
    for fault in rest.faults if cut.within else ():
        if fault.rule is Rule.NOT_IN_STOCK and fault.period == 0 and fault.name and fault.site:
            place = fault.name, fault.site
            owed = sum(o.firm for o in before.plant.firm_orders if o.place == place and is_owed(o, cut))
            early = owed - goods.late.get(place, 0.0) - max(_delivered_as_planned(before, cut, place), 0.0)
            if (units := min(fault.amount, early)) > UNIT_TOLERANCE:
                aside[place] = max(aside.get(place, 0.0), units)
    return aside


def with_set_aside(plant: Plant, cut: HorizonCut, goods: Goods, aside: Mapping[Place, float]) -> Goods:
    """The orders stay owed. On the clock they would take opening stock at once, so there it comes a moment later."""

    def more(units: Mapping[Place, float]) -> dict[Place, float]:
        return {place: units.get(place, 0.0) + aside.get(place, 0.0) for place in {**units, **aside}}

    if not plant.on_clock:
        return replace(goods, stock=more(goods.stock), late=more(goods.late))
    due = cut.when + timedelta(seconds=1)
    there = more(goods.stock)
    receipts = [{"product": at[0], "site": at[1], "due": due, "quantity": tidy(there[at])} for at in aside]
    return Goods({**goods.stock, **dict.fromkeys(aside, 0.0)}, more(goods.late), [*goods.in_transit, *receipts])


def set_aside_notes(plant: Plant, aside: Mapping[Place, float]) -> Iterator[str]:
    for (product, site), units in aside.items():
        text = tr(
            "{units} of {product} at {site} are set aside for the plan to send or sell, ahead of late orders there."
        )
        yield text.format(units=number(units), product=plant.title(product), site=site)


def _delivered_as_planned(before: Evaluation, cut: HorizonCut, place: Place) -> float:
    """To the place's orders, by the time that the next goods leave it."""
    if before.deadlines is None:
        return sum(level.delivered for level in before.stock.get(place, ())[: cut.period + 1])
    outflows = before.deadlines.outflows.get(place, ())
    sold_before = sum(
        (sale.product, sale.site) == place and cut.is_over(before.plant, sale.period)
        for sale in before.plan.extra_sales
        if sale.quantity > 0
    )
    sent = [out for out in outflows if out.transfer and not cut.has_left(before.plant, out.transfer)]
    sold = [out for out in outflows if not out.transfer][sold_before:]
    return min((out.delivered for out in (*sent, *sold)), default=float("inf"))

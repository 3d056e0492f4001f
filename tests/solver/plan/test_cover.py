import pytest
from pytest import approx

from solver import Plan, Run, evaluate
from solver.plan.cover import Source, Status, cover
from solver.plan.rows import ExtraSale, Transfer
from tests.builders import MONDAY, at, order, plant_of
from tests.random_plants import random_plan, random_plant


def covered(runs, demand, transfers=(), sales=(), **tables):
    """Two days, and two lines that each make 10 A an hour."""
    plant = plant_of(
        products=[{"product": "A", "late_cost": 1}],
        lines=[{"line": line, "site": "Plant", "starts_with": "A"} for line in ("L1", "L2")],
        rates=[{"line": line, "product": "A", "units_per_hour": 10} for line in ("L1", "L2")],
        demand=demand,
        **tables,
    )
    return cover(evaluate(plant, Plan(tuple(Run(*run, "A") for run in runs), (), transfers, sales, MONDAY)))


def sources(covered_order):
    return {supply.source: round(supply.amount, 6) for supply in covered_order.supplies}


def test_the_order_due_first_gets_the_goods_that_are_there_first():
    result = covered(
        [("L1", 2, 10)],
        [order("A", 20, 60), order("A", 6, 50)],
        stock=[{"product": "A", "site": "Plant", "opening": 20}],
        receipts=[order("A", 8, 10)],
    )
    later, sooner = result.orders
    assert sources(sooner) == {Source(): 20, Source(run=0): 30}
    assert sources(later) == {Source(run=0): 50, Source(receipt=0): 10}
    assert (sooner.covered_at, later.covered_at) == approx((5, 10))
    assert result.runs == {0: approx({1: 30, 0: 50})}


def test_lines_that_run_side_by_side_fill_an_order_together_and_not_during_breaks():
    result = covered([("L1", 0, 10), ("L2", 0, 10)], [order("A", 3, 80)], downtime=[{"start": at(2), "end": at(5)}])
    (only,) = result.orders
    assert sources(only) == {Source(run=0): 40, Source(run=1): 40}
    assert (only.status, only.hours_late, only.periods_late) == (Status.AFTER_DUE, approx(4), 0)


def test_an_order_due_on_a_day_has_all_that_day():
    assert covered([("L1", 20, 24)], [order("A", 0, 40)]).orders[0].status is Status.ON_TIME


def test_late_short_and_beyond_the_horizon():
    late, short, beyond = covered([("L1", 22, 28)], [order("A", 12, 50), order("A", 30, 50), order("A", 48, 5)]).orders
    assert (late.status, late.late_units, late.hours_late, late.periods_late) == (Status.LATE, 30, approx(15), 1)
    assert (short.status, short.missing, short.covered_at) == (Status.SHORT, approx(40), None)
    assert beyond.status is Status.BEYOND


@pytest.mark.parametrize(("lead", "ready"), [(0, 3), (1, 24)])
def test_a_run_covers_an_order_at_another_site_through_a_transfer(lead, ready):
    result = covered(
        [("L1", 0, 3)],
        [order("A", 30, 30, "Depot")],
        (Transfer("A", "Plant", "Depot", "P1", 30),),
        sites=[{"site": "Depot"}, {"site": "Plant"}],
        routes=[{"from": "Plant", "to": "Depot", "lead_periods": lead}],
    )
    assert sources(result.orders[0]) == {Source(run=0, transfers=(0,)): 30}
    assert result.orders[0].covered_at == approx(ready)


def test_what_is_sold_on_top_is_not_there_for_the_next_order():
    demand = [order("A", 10, 10, max_quantity=30), order("A", 40, 10)]
    result = covered([("L1", 0, 3), ("L1", 30, 31)], demand, sales=(ExtraSale("A", "Plant", "P1", 20),))
    assert result.orders[1].runs == (1,)


@pytest.mark.parametrize("seed", range(25))
def test_orders_are_late_by_exactly_what_the_evaluator_counts(seed):
    plant = random_plant(seed)
    evaluation = evaluate(plant, random_plan(plant, seed))
    orders = cover(evaluation).orders
    assert sum(o.late_units for o in orders) == approx(evaluation.late_units, abs=0.1)
    for place, levels in evaluation.stock.items():
        here = [o for o in orders if (o.order.product, o.order.site) == place and o.status is not Status.BEYOND]
        assert sum(o.missing for o in here) == approx(levels[-1].late, abs=0.1)
        assert all(sum(s.amount for s in o.supplies) + o.missing == approx(o.order.quantity, abs=0.1) for o in here)

"""Transfers on the clock, for runs that stay as they are."""

from dataclasses import replace

import pytest
from pytest import approx

from solver import Plan, Run, evaluate, solve
from solver.plan.rows import Transfer
from solver.search.resizing import Resizer
from tests.builders import clock_plant, order, rate

SITES = ("Plant", "North", "South")


def network(demand, pace=10, unit_cost=1, **tables):
    """Only Plant makes A, and every site can send to every other."""
    usual = {
        "sites": [{"site": site} for site in SITES],
        "products": [{"product": "A", "holding_cost": 1, "late_cost": 20}],
        "lines": [{"line": "Line", "site": "Plant"}],
        "rates": [rate("A", pace)],
        "routes": [{"from": a, "to": b, "unit_cost": unit_cost} for a in SITES for b in SITES if a != b],
    }
    return clock_plant(periods=(96, 96), demand=demand, **usual | tables)


def making(hours, *transfers, **more):
    return Plan((Run("Line", 0, hours, "A", pin="time"),), transfers=transfers, **more)


def resized(plant, plan):
    return Resizer(plant).resize(plan).evaluation


def solved(plant, plan):
    return solve(plant, start_from=plan, keep_order=True, workers=1, work_limit=50).evaluation


def loads(evaluation):
    assert evaluation.valid
    return [(row.source, row.target, row.quantity) for row in evaluation.plan.transfers]


@pytest.mark.parametrize("finish", [resized, solved])
def test_goods_go_direct_and_in_one_load_even_where_routes_are_free(finish):
    plant = network([order("A", 30, 40, "South"), order("A", 60, 60, "South")], unit_cost=0)
    legs = [("Plant", "North", 39.82, 24), ("North", "South", 39.82, 24), ("Plant", "South", 0.18, 30)]
    plan = making(10, *(Transfer("A", a, b, "P1", n, hour) for a, b, n, hour in [*legs, ("Plant", "South", 60, 60)]))
    assert loads(finish(plant, plan)) == [("Plant", "South", 100)]


def test_a_late_order_gets_whole_units_as_they_are_made():
    plant = network([order("A", 10, 6000, "South")], pace=100.01)
    found = solve(plant, workers=1, work_limit=200).evaluation
    assert [units for _, _, units in loads(found)] == [1000, 1400, 2400, 1200]


def test_transfers_that_have_left_stay():
    plant = network([order("A", 60, 100, "South")])
    gone = Transfer("A", "Plant", "North", "P1", 30.0, 11.0)
    found = resized(plant, making(10, gone, frozen_until=12))
    assert found.plan.transfers[0] == gone
    assert sorted(loads(found)[1:]) == [("North", "South", 30), ("Plant", "South", 70)]


def test_goods_wait_where_it_is_cheapest_as_far_as_there_is_room():
    plant = network(
        [order("A", 150, 100, "South")],
        sites=[{"site": "Plant"}, {"site": "North"}, {"site": "South", "storage_capacity": 30}],
        stock=[{"product": "A", "site": "South", "holding_cost": 0.1}],
    )
    found = resized(plant, making(10))
    assert loads(found) == [("Plant", "South", 30), ("Plant", "South", 70)]
    assert found.costs["holding"] == approx(73)


def test_scarce_goods_go_to_the_order_that_weighs_most():
    plant = network([order("A", 30, 100, "North"), order("A", 30, 100, "South", weight=3)])
    plan = making(10, Transfer("A", "Plant", "North", "P1", 100, 30))
    supplied = Resizer(plant).supply(plan)
    assert supplied.runs == plan.runs
    assert loads(evaluate(plant, supplied)) == [("Plant", "South", 100)]


def test_a_fraction_that_an_order_needs_is_sent():
    plant = network([order("A", 30, 0.5, "South")])
    assert loads(resized(plant, replace(making(0.05), frozen_until=1))) == [("Plant", "South", 0.5)]


def test_extra_sales_suit_the_runs_as_they_were_laid_even_where_they_clash():
    """The crew cannot do both changeovers at once. If either line waited, it would make 40 fewer."""
    lines = {"A": "Line", "B": "Other"}
    plant = clock_plant(
        (24,),
        {"objective": "profit"},
        sites=[{"site": "Plant", "crews": 1}],
        products=[{"product": name, "margin": 5, "late_cost": 20} for name in lines],
        lines=[{"line": line, "site": "Plant"} for line in lines.values()],
        rates=[rate(name, line=line, setup_hours=4) for name, line in lines.items()],
        demand=[order(name, 23.99, 50, max_quantity=500) for name in lines],
    )
    supplied = Resizer(plant).supply(Plan(tuple(Run(line, 4, 24, name) for name, line in lines.items())))
    assert {sale.product: sale.quantity for sale in supplied.extra_sales} == approx({"A": 150, "B": 150}, abs=0.2)


@pytest.mark.parametrize("wrong", [{"period": "Gone"}, {"hour": -3}, {"quantity": 1e7}], ids=str)
def test_a_transfer_that_cannot_be_made_gives_way_to_one_that_can(wrong):
    plant = network([order("A", 30, 20, "South")])
    plan = making(3, replace(Transfer("A", "Plant", "South", "P1", 20, 30), **wrong))
    found = evaluate(plant, Resizer(plant).supply(plan))
    assert (found.faults, found.late_units) == ([], 0)


def test_a_plant_that_makes_and_holds_nothing_gets_no_transfers():
    assert Resizer(network([], rates=[])).supply(Plan()).transfers == ()

"""The figures on the pages about each kind of plant. Molding's are in tests/solver/plan/test_molding_rules.py."""

from itertools import pairwise

import pytest

from solver import solve
from tests.builders import order, plant_of, rate

LINE = [{"line": "Line", "site": "Plant"}]


def best(plant):
    evaluation = solve(plant, workers=1, work_limit=100).evaluation
    assert evaluation.valid
    return evaluation


@pytest.mark.parametrize(("min_batch", "holding_cost", "litres", "late"), [(0, 1, 12_000, 0), (7000, 1, 14_000, 0)])
def test_three_sizes_of_cola_share_two_batches(min_batch, holding_cost, litres, late):
    needs = {"Small": 3000, "Medium": 4000, "Large": 5000}
    cola = {"syrup": "Cola", "syrup_per_unit": 1, "holding_cost": holding_cost, "late_cost": 5}
    plan = best(
        plant_of(
            (168,),
            products=[{"product": size, **cola} for size in needs],
            lines=LINE,
            rates=[rate(size, 1000) for size in needs],
            demand=[order(size, 100, units) for size, units in needs.items()],
            syrups=[{"syrup": "Cola", "min_batch": min_batch}],
            tanks=[{"tank": "Tank", "site": "Plant", "capacity": 10_000}],
            limits=[{"site": "Plant", "syrup_batches": 2}],
        )
    )
    assert (sum(batch.litres for batch in plan.plan.batches), plan.late_units) == pytest.approx((litres, late))


def test_a_press_ramps_up_without_the_crew_and_sells_the_most():
    plan = best(
        plant_of(
            (168,),
            {"objective": "profit"},
            products=[{"product": "Part", "margin": 1}],
            lines=LINE,
            rates=[rate("Part", 40, setup_hours=8, ramp_hours=20, ramp_units=500)],
            demand=[order("Part", 160, 4000, max_quantity=5000)],
            limits=[{"site": "Plant", "crew_hours": 8}],
        )
    )
    assert (plan.changeover_hours, plan.objective) == pytest.approx((15.5, 5000))


def test_flavors_in_the_right_order_need_no_wash():
    flavors = ["Cream", "Cookies", "Caramel", "Hazelnut"]
    plan = best(
        plant_of(
            (10,),
            {"objective": "output"},
            products=[{"product": flavor} for flavor in flavors],
            lines=LINE,
            rates=[rate(flavor, 400, setup_hours=0.5, lot_multiple=200) for flavor in flavors],
            changeovers=[{"to": flavor, "hours": 0} for flavor in flavors]
            + [{"from": before, "to": after, "hours": 0} for before, after in pairwise(flavors)],
            demand=[order(flavor, 9, 200) for flavor in flavors],
        )
    )
    assert [run.setup for run in plan.plan.runs] == flavors
    assert plan.output == pytest.approx(20 * 200)


@pytest.mark.parametrize(("units", "cost", "sent"), [(300, 810, 300), (714, 714 * 2.7, 714), (715, 500 + 715 * 2, 0)])
def test_north_supplies_south_until_its_own_setup_pays(units, cost, sent):
    plan = best(
        plant_of(
            (168,),
            sites=[{"site": "North"}, {"site": "South"}],
            products=[{"product": "Item"}],
            lines=[{"line": "N", "site": "North", "starts_with": "Item"}, {"line": "S", "site": "South"}],
            rates=[rate("Item", line="N", unit_cost=2.4), rate("Item", line="S", unit_cost=2, setup_cost=500)],
            routes=[{"from": "North", "to": "South", "unit_cost": 0.3}],
            demand=[order("Item", 160, units, "South")],
        )
    )
    assert (plan.cost, sum(transfer.quantity for transfer in plan.plan.transfers)) == pytest.approx((cost, sent))

"""Safety stock, bands in days, flexible demand and changeover rules, in the search and in the bounds alike."""

import math

import pytest

from solver import evaluate, solve
from solver.bounds import bounds
from tests.builders import order, plant_of, rate


def one_product(demand, keeps_setup=True, late_cost=None, setup_cost=0, tables=None, **stock):
    """At most 100 units in each of two periods, which cost 1 each to hold."""
    return plant_of(
        (10, 10),
        products=[{"product": "A", "holding_cost": 1, "late_cost": late_cost}],
        lines=[{"line": "Line", "site": "Plant", "keeps_setup": keeps_setup}],
        rates=[rate("A", setup_cost=setup_cost)],
        stock=[{"product": "A", "site": "Plant", **stock}],
        demand=[order("A", 10 * period + 5, units) for period, units in enumerate(demand)],
        **tables or {},
    )


def by_attribute():
    return plant_of(
        (10,),
        products=[{"product": name} for name in "ABC"],
        attributes=[{"product": p, "attribute": "Size", "value": v} for p, v in zip("ABC", "SLS", strict=True)],
        changeover_rules=[{"attribute": "Size", "cost": 50}],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        rates=[rate(name, setup_cost=1) for name in "ABC"],
        demand=[order("B", 5, 10), order("C", 5, 10)],
    )


CASES = {
    "safety stock is kept where that is cheaper": (one_product([50, 50], minimum=20, shortfall_cost=3), 40),
    "and let go where it is not": (one_product([50, 50], minimum=20, shortfall_cost=0.5), 20),
    "an order that may never be late comes first": (one_product([90, 0], minimum=20, shortfall_cost=900), 9030),
    "goods are not held back from a late order": (
        one_product([110, 0], late_cost=2, minimum=20, shortfall_cost=9),
        220,
    ),
    "a lot is not made for safety stock alone": (
        one_product([50, 0], keeps_setup=False, setup_cost=500, opening=50, minimum=20, shortfall_cost=3),
        120,
    ),
    "a minimum in days": (one_product([50, 50], minimum_days=0.25), 60),
    "a maximum in days": (one_product([20, 20], keeps_setup=False, setup_cost=500, maximum_days=0.25), 1000),
    "demand that may be missed": (
        one_product([50, 150], tables={"flexibility": [{"after_days": 0.5, "less_percent": 20}]}),
        20,
    ),
    "changeovers by rule": (by_attribute(), 52),
}


@pytest.mark.parametrize(("plant", "best"), CASES.values(), ids=CASES)
def test_the_search_and_the_bound_meet_at_the_best_cost(plant, best):
    evaluation = evaluate(plant, solve(plant, workers=1, work_limit=200).plan)
    assert evaluation.valid
    assert evaluation.cost == pytest.approx(best)
    assert max(bounds(plant, math.inf)) == pytest.approx(best)

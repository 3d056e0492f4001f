"""Bands in days, safety stock and flexible demand, worked by hand over two days."""

import math

import pytest
from pytest import approx

from solver import InputError
from solver.plan.cover import Status, cover
from solver.plan.faults import Rule
from solver.plan.rows import ExtraSale
from tests.builders import broken, judged, order, plant_of

PLACE = "A", "Plant"


def store(*demand, settings=None, flexibility=(), **stock):
    return plant_of(
        settings=settings,
        products=[{"product": "A", "late_cost": 0}],
        stock=[{"product": "A", "site": "Plant", **stock}],
        demand=list(demand),
        flexibility=list(flexibility),
    )


@pytest.mark.parametrize(
    ("cells", "band"),
    [
        ({"minimum_days": 2, "maximum_days": 3}, (20, 30)),
        ({"minimum_days": 2, "minimum": 25, "maximum_days": 9, "maximum": 40}, (25, 40)),
        ({"minimum_days": 5, "maximum": 40}, (40, 40)),
        ({"minimum": 50, "maximum_days": 3}, (30, 30)),
    ],
)
def test_days_are_of_average_demand_and_the_tighter_end_counts(cells, band):
    assert store(order("A", 30, 20), order("A", 99, 500), **cells).band(PLACE) == band


def test_days_are_a_rule_but_give_no_band_without_demand():
    assert broken(store(order("A", 30, 20), opening=35, minimum_days=2, maximum_days=3)) == [
        Rule.MAXIMUM_STOCK,
        Rule.MINIMUM_STOCK,
    ]
    assert store(minimum_days=2, maximum_days=3).band(PLACE) == (0, math.inf)


def test_safety_stock_is_paid_for_like_holding_and_late_units_are_not_missing_too():
    plant = store(order("A", 30, 50), opening=6, minimum=10, shortfall_cost=3, settings={"costs_per_days": 2})
    found = judged(plant)
    assert (found.valid, found.costs["shortfall"], found.cost) == (True, approx((4 + 10) * 1.5), approx(21))


def test_a_plant_without_safety_stock_lists_no_such_cost():
    assert list(judged(store(minimum=10)).costs) == ["changeover", "production", "holding", "late", "transfer"]


TERMS = [
    {"after_days": 1, "less_percent": 50, "more_percent": 10},
    {"after_days": 0.5, "less_percent": 20},
    {"customer": "Mart", "after_days": 1.5, "more_percent": 30},
]


@pytest.mark.parametrize(
    ("row", "band"),
    [
        (order("A", 11, 100), (100, 100)),
        (order("A", 12, 100), (80, 100)),
        (order("A", 24, 100, customer="Deli"), (50, 110)),
        (order("A", 24, 100, customer="Mart"), (100, 100)),
        (order("A", 36, 100, customer="Mart"), (100, 130)),
        (order("A", 36, 100, max_quantity=100), (100, 100)),
    ],
)
def test_demand_takes_the_furthest_terms_that_it_reaches_and_its_customers_own_first(row, band):
    (firm,) = store(row, flexibility=TERMS).firm_orders
    assert (firm.firm, firm.most) == approx(band)


def test_only_the_firm_part_is_owed_and_the_rest_may_be_sold():
    plant = store(order("A", 24, 100), flexibility=TERMS, opening=50)
    assert cover(judged(plant)).orders[0].status is Status.ON_TIME
    plenty = store(order("A", 24, 100), flexibility=TERMS, opening=200)
    assert broken(plenty, extra_sales=[ExtraSale(*PLACE, "P2", 60)]) == []
    assert broken(plenty, extra_sales=[ExtraSale(*PLACE, "P2", 61)]) == [Rule.EXTRA_SALES]


def test_terms_cannot_take_away_more_than_all_or_be_given_twice():
    with pytest.raises(InputError) as refusal:
        store(flexibility=[{"after_days": 7, "less_percent": 101}, {"after_days": 7}])
    assert [(problem.row, problem.column) for problem in refusal.value.problems] == [
        (0, "less_percent"),
        (1, "after_days"),
    ]

import pytest

from solver.plant.safety_stock import softened
from tests.builders import draft_of, order


def first_cost(holding, late, **tables):
    products = [{"product": "A", "holding_cost": holding}, {"product": "B", "late_cost": late}]
    stock = [{"product": "A", "site": "Plant", "minimum_days": 2}]
    return softened(draft_of(products=products, stock=stock, **tables)).rows("stock")[0]["shortfall_cost"]


@pytest.mark.parametrize(("holding", "late"), [(0.06, 2.5), (0, 3), (1, 1.01), (0.003, 0.03)])
def test_it_starts_above_the_holding_cost_and_below_any_products_late_cost(holding, late):
    assert holding < first_cost(holding, late) < late


def test_orders_come_first_even_where_holding_is_dearer_or_their_priority_low():
    assert 0 < first_cost(5, 2) < 2
    assert 1 < first_cost(1, 16, demand=[order("B", 5, 1, weight=0.125)]) < 2


def test_with_no_late_cost_it_is_still_worth_keeping():
    assert (first_cost(2, None), first_cost(0, None)) == (20, 1)


def test_only_hard_minimums_are_touched():
    stock = [
        {"product": "A", "site": "Plant", "minimum": 5, "shortfall_cost": 0},
        {"product": "B", "site": "Plant", "opening": 5},
    ]
    draft = draft_of(stock=stock)
    assert softened(draft) == draft

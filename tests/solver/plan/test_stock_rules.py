"""The rules of stock and the value of a plan. The line makes 10 units of A an hour, at Plant."""

import pytest

from solver.plan.faults import Rule
from solver.plan.rows import ExtraSale, Transfer
from tests.builders import broken, judged, order, plant_of, rate


def works(a=(), storage=None, **tables):
    return plant_of(
        sites=[{"site": "Plant", "storage_capacity": storage}, {"site": "Depot"}, {"site": "Shop"}],
        products=[{"product": "A", **dict(a)}, {"product": "B"}],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        **{"rates": [rate("A")], **tables},
    )


def making(units, start=0):
    return "Line", start, start + units / 10, "A"


def held(product="A", **cells):
    return {"product": product, "site": "Plant", **cells}


def nets(evaluation, site="Plant"):
    return [level.stock - level.late for level in evaluation.stock["A", site]]


def route(source="Plant", target="Depot", **cells):
    return {"from": source, "to": target, **cells}


def sending(units, period="P1", source="Plant", target="Depot"):
    return Transfer("A", source, target, period, units)


@pytest.mark.parametrize(("hour", "levels"), [(-100, [3, 3]), (23, [3, 3]), (24, [10, 3]), (48, [10, 10])])
def test_demand_and_receipts_belong_to_the_period_that_contains_them(hour, levels):
    plant = works(stock=[held(opening=10)], demand=[order("A", hour, 4)] * 2, receipts=[order("A", hour, 1)])
    assert nets(judged(plant)) == levels


@pytest.mark.parametrize(
    ("plant", "keeps", "breaks", "rule"),
    [
        (works(demand=[order("A", 30, 50)]), 49.995, 49.9, Rule.NEVER_LATE),
        (works(stock=[held(minimum=20)], demand=[order("A", 30, 10)]), 30, 29, Rule.MINIMUM_STOCK),
        (works(stock=[held(maximum=20)], receipts=[order("A", 30, 10)]), 10, 11, Rule.MAXIMUM_STOCK),
        (works(storage=50, stock=[held("B", opening=20)], demand=[order("B", 30, 20)]), 30, 31, Rule.STORAGE),
    ],
)
def test_limits_on_stock(plant, keeps, breaks, rule):
    assert broken(plant, making(keeps)) == []
    assert broken(plant, making(breaks)) == [rule]


def test_what_is_late_frees_no_storage():
    plant = works({"late_cost": 1}, 10, stock=[held("B", opening=15)], demand=[order("A", 0, 99), order("B", 30, 15)])
    assert broken(plant) == [Rule.STORAGE]


def test_a_product_may_be_late_even_if_that_costs_nothing():
    assert broken(works({"late_cost": 0}, demand=[order("A", 0, 50)])) == []


def test_extra_sales_stay_within_what_the_periods_customers_would_take():
    plant = works(demand=[order("A", 0, 10, max_quantity=15), order("A", 5, 0, max_quantity=3)])
    for period, units, rules in (("P1", 8, []), ("P1", 9, [Rule.EXTRA_SALES]), ("P2", 1, [Rule.EXTRA_SALES])):
        assert broken(plant, making(30), extra_sales=[ExtraSale("A", "Plant", period, units)]) == rules


def test_nothing_is_sent_that_is_not_there_though_the_sites_own_orders_may_wait():
    plant = works({"late_cost": 1}, demand=[order("A", 0, 50)], routes=[route()])
    assert broken(plant, making(10), transfers=[sending(10)]) == []
    assert broken(plant, making(10), transfers=[sending(11)]) == [Rule.NOT_IN_STOCK]


@pytest.mark.parametrize(
    ("transfer", "rules"),
    [
        (sending(5), []),
        (sending(5, "P2"), [Rule.ROUTE]),
        (sending(5, target="Shop"), [Rule.ROUTE]),
        (sending(5, source="Depot", target="Plant"), [Rule.ROUTE]),
        (sending(5, "P9"), [Rule.UNKNOWN_NAME]),
        (sending(-5), [Rule.NEGATIVE_QUANTITY]),
    ],
)
def test_a_transfer_follows_a_route_and_arrives_inside_the_horizon(transfer, rules):
    assert broken(works(routes=[route(lead_periods=1)]), making(10), transfers=[transfer]) == rules


def test_goods_cost_nothing_to_hold_on_the_way():
    plant = works({"holding_cost": 1}, routes=[route(lead_periods=1, unit_cost=3)])
    evaluation = judged(plant, making(10), transfers=[sending(10)])
    assert (nets(evaluation), nets(evaluation, "Depot")) == ([0, 0], [0, 10])
    assert (evaluation.costs["holding"], evaluation.costs["transfer"]) == (10, 30)


def test_a_products_own_route_replaces_the_common_one_whole_and_transfers_chain():
    routes = [route(lead_periods=1, unit_cost=3), route(product="A"), route("Depot", "Shop", unit_cost=1)]
    transfers = [sending(10), sending(10, source="Depot", target="Shop")]
    evaluation = judged(works(routes=routes), making(10), transfers=transfers)
    assert (evaluation.valid, nets(evaluation, "Shop"), evaluation.cost) == (True, [10, 10], 10)


@pytest.mark.parametrize(
    ("own", "values", "cost"),
    [
        (None, [], 1 + 1),
        (2, [], 2 + 2),
        (0, [], 0),
        (2, [{"holding_cost": 5}], 5 + 2),
        (2, [{"holding_cost": 5}, {"site": "Plant", "holding_cost": 7}], 7 + 2),
        (2, [{"holding_cost": 5}, {"site": "Plant", "margin": 1}, {"site": "Depot", "holding_cost": 9}], 5 + 2),
    ],
)
def test_holding_cost_comes_from_the_period_then_the_site_then_the_product(own, values, cost):
    values = [{"product": "A", "period": "P1", **row} for row in values]
    plant = works({"holding_cost": 1}, stock=[held(opening=1, holding_cost=own)], period_values=values)
    assert judged(plant).cost == cost


def test_costs_per_days_scale_holding_and_lateness_by_each_periods_length():
    plant = works(
        {"holding_cost": 7, "late_cost": 70},
        periods=(24, 336),
        settings={"costs_per_days": 7},
        demand=[order("A", 30, 13)],
    )
    costs = judged(plant, making(10)).costs
    assert (costs["holding"], costs["late"]) == pytest.approx((10 * 1, 3 * 140))


@pytest.mark.parametrize(
    ("objective", "value", "loss"), [("cost", 132, 132), ("profit", 268, -268), ("output", 60, -60)]
)
def test_the_three_objectives(objective, value, loss):
    """Of 30 due in P1, 20 go out then at a margin of 5, and 10 in P2 at 10, where 20 extra are sold and 10 are left."""
    plant = works(
        {"holding_cost": 0.2, "late_cost": 1, "margin": 5},
        settings={"objective": objective},
        rates=[rate("A", unit_cost=2)],
        demand=[order("A", 0, 30), order("A", 30, 0, max_quantity=20)],
        period_values=[{"product": "A", "period": "P2", "margin": 10}],
    )
    evaluation = judged(plant, making(20), making(40, 24), extra_sales=[ExtraSale("A", "Plant", "P2", 20)])
    assert evaluation.costs == {"changeover": 0, "production": 120, "holding": 2, "late": 10, "transfer": 0}
    assert (evaluation.revenue, evaluation.objective, evaluation.loss) == (400, value, loss)
    assert (evaluation.valid, evaluation.late_units) == (True, 10)

from math import inf

import pytest

from solver import Plant, evaluate
from solver.analysis.days_of_cover import DaysOfCover
from solver.plan.rows import Transfer
from tests.builders import at, clock_plant, judged, order, plant_of, rate
from tests.random_plants import random_clock_case

TABLES = {
    "products": [{"product": name, "late_cost": 1} for name in "AB"],
    "lines": [{"line": "Line", "site": "Plant"}],
    "rates": [rate("A"), rate("B")],
}


def test_on_the_clock_stock_lasts_until_the_first_order_that_it_cannot_fill():
    demand = [order("A", 36, 30), order("A", 84, 50), order("A", 204, 10)]  # The last is beyond the horizon.
    plant = clock_plant((96,), stock=[{"product": "A", "site": "Plant", "opening": 30}], demand=demand, **TABLES)
    cover = DaysOfCover(judged(plant, ("Line", 46, 51, "A")))
    assert cover.made.tolist() == [[0, 20, 30, 0]]
    assert cover.stock.tolist() == [[30, 20, 50, 0]]
    assert cover.days.tolist() == [[2.5, 1.5, 5.5, 4.5]]
    assert [due.order.row for due in cover.orders(0, 1)] == [0]
    assert [due.order.row for due in cover.orders(0, 2)] == [1]  # None is due that day, so it is the next.


def test_an_order_that_is_made_up_within_its_day_still_marks_the_day_and_comes_first():
    plant = clock_plant((48,), demand=[order("A", 30, 10), order("B", 10, 40)], **TABLES)
    cover = DaysOfCover(judged(plant, ("Line", 0, 1, "A"), ("Line", 9, 13, "B")))
    assert cover.late.tolist() == [[0, 0], [30, 0]]
    assert cover.days.tolist() == [[inf, inf], [0, inf]]
    assert (cover.worst_first(), cover.worst_column(1)) == ([1, 0], 0)
    assert [due.late for due in cover.orders(1, 0)] == [30]
    assert [timed.index for timed in cover.runs(1, 0)] == [1]


def test_by_periods_a_column_is_a_period_and_lists_what_is_still_owed():
    plant = plant_of((48, 48, 48), demand=[order("A", 5, 20), order("A", 6, 20), order("A", 120, 5)], **TABLES)
    cover = DaysOfCover(judged(plant, ("Line", 40, 43, "A"), ("Line", 100, 102, "A")))
    assert (cover.late.tolist(), cover.stock.tolist()) == ([[10, 10, 0]], [[0, 0, 5]])
    assert [(due.order.row, due.late) for due in cover.orders(0, 0)] == [(0, 0), (1, 10)]
    assert [(due.order.row, due.late) for due in cover.orders(0, 1)] == [(1, 10)]
    assert [timed.index for timed in cover.runs(0, 1)] == [0, 1]


@pytest.mark.parametrize("build", [plant_of, clock_plant])
def test_sites_are_pooled_or_taken_alone_and_what_one_lacks_is_late(build):
    plant = build(
        (24, 24, 24),
        sites=[{"site": "Plant"}, {"site": "Depot"}],
        routes=[{"from": "Plant", "to": "Depot"}],
        stock=[{"product": "A", "site": "Plant", "opening": 10}],
        demand=[order("A", 60, 40, "Depot")],
        **TABLES,
    )
    evaluation = judged(plant, ("Line", 30, 33, "A"), transfers=[Transfer("A", "Plant", "Depot", "P2", 25)])
    together, source, depot = (DaysOfCover(evaluation, site) for site in (None, "Plant", "Depot"))
    assert (together.stock.tolist(), together.late.tolist()) == ([[10, 40, 15]], [[0, 0, 15]])
    assert source.days.tolist() == [[1, inf, inf]]
    assert (depot.days.tolist(), depot.runs(0, 1)) == ([[1.5, 0.5, 0]], [])


def test_a_receipt_at_midnight_belongs_to_the_day_that_begins():
    receipts = [{"product": "A", "site": "Plant", "due": at(24), "quantity": 5}]
    assert DaysOfCover(judged(clock_plant((48,), receipts=receipts, **TABLES))).stock.tolist() == [[0, 5]]


@pytest.mark.parametrize("build", [plant_of, clock_plant])
def test_a_plant_with_no_stock_has_no_rows(build):
    assert DaysOfCover(judged(build(**TABLES))).worst_first() == []


@pytest.mark.parametrize("seed", range(12))
def test_on_the_clock_the_days_agree_with_the_evaluator_at_the_horizons_end(seed):
    data, plan = random_clock_case(seed)
    evaluation = evaluate(Plant.from_dict(data), plan)
    for site in evaluation.plant.sites:
        cover = DaysOfCover(evaluation, site)
        for row, product in enumerate(cover.products):
            levels = evaluation.stock[product, site]
            assert cover.stock[row, -1] == pytest.approx(levels[-1].stock, abs=0.02)
            assert cover.made[row].sum() == pytest.approx(sum(level.made for level in levels), abs=0.02)

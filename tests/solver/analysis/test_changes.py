from datetime import timedelta

import pytest

from solver import InputError, evaluate
from solver.analysis.changes.catalogue import CHANGES, examples
from solver.analysis.changes.equipment import Dies, Lines, Molds, Tanks
from solver.analysis.changes.market import ChangeoverCost, DemandChange, HoldingCost, Order
from solver.analysis.changes.site_limits import Batches, CrewHours, MaximumStock, Storage
from solver.analysis.changes.working_time import AddedDowntime, AddedOvertime, Capacity, MoreHours, ShiftChange
from solver.analysis.whatif.carrying import carried_over
from tests.builders import MONDAY, judged, order, plant_of, rate
from tests.clock_plant import on_the_clock
from tests.random_plants import random_case, random_plant

MORE_ROOM = (
    ShiftChange,
    AddedOvertime,
    MoreHours,
    Molds,
    Dies,
    Tanks,
    Lines,
    Storage,
    MaximumStock,
    CrewHours,
    Batches,
)
DAY_SHIFT = [{"days": ["Mon", "Tue"], "start": "08:00", "end": "16:00"}]


def hour(clock):
    return MONDAY + timedelta(hours=clock)


def plant(**tables):
    usual = {
        "products": [{"product": name, "holding_cost": 1, "late_cost": 5} for name in "AB"],
        "lines": [{"line": "Line", "site": "Plant"}],
        "rates": [rate("A", setup_hours=1, setup_cost=40), rate("B")],
        "demand": [order("A", 47, 100), order("B", 47, 50)],
    }
    return plant_of(**usual | tables)


def hours_of(plant, line="Line"):
    return [plant.available_hours(line, period) for period in range(2)]


@pytest.mark.parametrize(("products", "wanted"), [((), [120, 60]), (("B",), [100, 60])])
def test_demand_grows_for_all_products_or_for_some(products, wanted):
    assert [row.quantity for row in DemandChange(percent=20, products=products).applied(plant()).orders] == wanted


def test_a_rush_order_comes_on_top_of_the_others():
    assert list(Order(product="A", units=30, due=hour(5)).applied(plant()).demand["A", "Plant"]) == [30, 100]


@pytest.mark.parametrize(
    ("change", "hours"),
    [
        (AddedDowntime(line="Line", start=hour(12), end=hour(34)), [4, 6]),
        (ShiftChange(days=("Tue",), start="16:00", end="20:00"), [8, 12]),
        (AddedOvertime(start=hour(14), end=hour(19)), [11, 8]),
        (MoreHours(line="Line", more=3), [11, 11]),
        (Capacity(percent=25), [6, 6]),
    ],
)
def test_working_time_changes_by_what_was_asked(change, hours):
    assert hours_of(change.applied(plant(shifts=DAY_SHIFT))) == hours


def test_an_extra_shift_raises_a_limit_on_hours_with_it():
    limited = plant(shifts=DAY_SHIFT, line_limits=[{"line": "Line", "period": "P1", "hours": 5}])
    assert hours_of(ShiftChange(days=("Mon",), start="16:00", end="20:00").applied(limited)) == [9, 8]


def test_costs_are_scaled():
    run = ("Line", 1, 11, "A")  # One changeover, and 100 units held for one period.
    dearer = HoldingCost(percent=50).applied(ChangeoverCost(percent=-25).applied(plant()))
    assert [judged(dearer, run).costs[kind] for kind in ("changeover", "holding")] == [30, 150]


def test_a_new_line_is_a_copy_and_a_line_that_goes_takes_its_runs_along():
    two = Lines(name="Line", count=2).applied(plant(shifts=DAY_SHIFT))
    assert (set(two.rates["Line (2)"]), hours_of(two, "Line (2)")) == ({"A", "B"}, [8, 8])
    before = judged(two, ("Line", 9, 12, "A"), ("Line (2)", 8, 12, "B"))
    after = carried_over(before, Lines(name="Line (2)", count=1).applied(two))
    assert after.valid
    assert [run.line for run in after.plan.runs] == ["Line"]


@pytest.mark.parametrize(("percent", "room"), [(50, 15), (None, None)])
def test_storage_grows_or_has_no_limit(percent, room):
    tight = plant(sites=[{"site": "Plant", "storage_capacity": 10}])
    assert Storage(percent=percent).applied(tight).sites["Plant"].storage_capacity == room


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (DemandChange(percent=-120), "must be from -100"),
        (DemandChange(percent=5, products=("C",)), "There is no “C” in Products"),
        (Order(product="A", units=5, due=hour(60)), "due before the plan ends"),
        (AddedDowntime(start=hour(5), end=hour(4)), "end after it starts"),
        (AddedDowntime(start=hour(50), end=hour(60)), "outside the plan"),
        (AddedOvertime(start=hour(5), end=hour(9)), "adds no working time"),
        (ShiftChange(days=("Mon",), start="08:00", end="12:00"), "adds no working time"),
        (MoreHours(line="Line", more=2), "already works all the time"),
        (Storage(), "no such limit"),
    ],
)
def test_a_change_that_makes_no_sense_says_why(change, message):
    with pytest.raises(InputError, match=message):
        change.applied(plant())


def test_more_room_leaves_a_valid_plan_valid_and_no_worse():
    met = set()
    for seed in range(60):
        plant, plan = random_plant(seed), random_case(seed)[1]
        before = evaluate(plant, plan)
        for change in examples(plant):
            changed = change.applied(plant)
            assert changed.draft != plant.draft, (seed, change)
            met.add(change.word)
            if isinstance(change, MORE_ROOM):
                after = carried_over(before, changed)
                assert not after.faults, (seed, change)
                assert after.loss <= before.loss + 1e-4 * max(abs(before.loss), 1), (seed, change)
    assert met | {change.word for change in examples(on_the_clock().plant)} == set(CHANGES)

"""The rules of dies and of syrup. Periods last 24 h, and every line makes 10 units an hour."""

import pytest

from solver import solve
from solver.plan.faults import Rule
from solver.plan.rows import Batch
from tests.builders import broken, order, plant_of, rate


def presses(dies=1, starts_with=None):
    return plant_of(
        sites=[{"site": "Plant"}, {"site": "Far"}],
        tools=[{"tool": "Die", "count": dies}],
        products=[{"product": "A", "tool": "Die"}, {"product": "B"}],
        lines=[{"line": "One", "site": "Plant", "starts_with": starts_with}, {"line": "Two", "site": "Far"}],
        rates=[rate(product, line=line, setup_hours=2) for line in ("One", "Two") for product in "AB"],
    )


def test_a_die_moves_within_a_period_but_is_held_from_the_start_of_the_changeover():
    assert broken(presses(), ("One", 2, 10, "A"), ("Two", 12, 20, "A")) == []
    assert broken(presses(), ("One", 2, 10, "A"), ("Two", 11.9, 20, "A")) == [Rule.TOOLS]
    assert broken(presses(dies=2), ("One", 2, 10, "A"), ("Two", 2, 10, "A")) == []


def test_a_campaign_holds_its_die_while_it_stands_idle():
    first, between = ("One", 2, 3, "A"), ("Two", 12, 13, "A")
    assert broken(presses(), first, between, ("One", 20, 21, "A")) == [Rule.TOOLS]
    assert broken(presses(), first, between, ("One", 5, 5, "B"), ("One", 20, 21, "A")) == []


def test_the_starting_setup_holds_a_die_from_hour_zero_but_only_if_it_runs():
    assert broken(presses(starts_with="A"), ("Two", 2, 10, "A")) == []
    assert broken(presses(starts_with="A"), ("Two", 2, 10, "A"), ("One", 20, 21, "A")) == [Rule.TOOLS]


def bottling(tank_batches=None, site_batches=None, demand=()):
    """Each unit draws 2 litres. Batches hold from 20 litres to 100 in Big, or to 40 in Small."""
    return plant_of(
        sites=[{"site": "Plant"}, {"site": "Far"}],
        syrups=[{"syrup": "Cola", "min_batch": 20}],
        tanks=[
            {"tank": "Big", "site": "Plant", "capacity": 100, "max_batches": tank_batches},
            {"tank": "Small", "site": "Plant", "capacity": 40},
            {"tank": "Far", "site": "Far", "capacity": 100},
        ],
        limits=[{"site": "Plant", "syrup_batches": site_batches}],
        products=[{"product": name, "syrup": "Cola", "syrup_per_unit": 2} for name in "ABC"],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(name) for name in "ABC"],
        demand=list(demand),
    )


def mixed(*litres, tank="Big", period="P1"):
    return [Batch(tank, period, "Cola", amount) for amount in litres]


@pytest.mark.parametrize(
    ("plant", "batches", "rules"),
    [
        (bottling(), mixed(100, 20), []),
        (bottling(), mixed(100, 20.05), []),
        (bottling(), mixed(100, 21), [Rule.SYRUP_BALANCE]),
        (bottling(), mixed(100), [Rule.SYRUP_BALANCE]),
        (bottling(), mixed(60, 60, period="P2"), [Rule.SYRUP_BALANCE] * 2),
        (bottling(), mixed(60, 60, tank="Far"), [Rule.SYRUP_BALANCE] * 2),
        (bottling(), mixed(120), [Rule.BATCH_SIZE]),
        (bottling(), mixed(55, 55, 10), [Rule.BATCH_SIZE]),
        (bottling(), mixed(70) + mixed(50, tank="Small"), [Rule.BATCH_SIZE]),
        (bottling(tank_batches=1), mixed(80) + mixed(40, tank="Small"), []),
        (bottling(tank_batches=1), mixed(60, 60), [Rule.BATCH_COUNT]),
        (bottling(site_batches=2), mixed(60, 60), []),
        (bottling(site_batches=2), mixed(40, 40) + mixed(40, tank="Small"), [Rule.BATCH_COUNT]),
        (bottling(), mixed(60, 60) + mixed(60, tank="Ghost"), [Rule.UNKNOWN_NAME]),
    ],
)
def test_batches_for_120_litres(plant, batches, rules):
    assert broken(plant, ("Line", 0, 6, "A"), batches=batches) == rules


def test_syrup_is_drawn_in_the_period_in_which_the_units_are_made():
    assert broken(bottling(), ("Line", 23, 26, "A"), batches=mixed(20) + mixed(40, period="P2")) == []


def test_three_items_of_30_40_and_50_percent_of_a_tank_share_two_batches():
    """The case of Defalque, Rangel and Ferreira."""
    runs = ("Line", 0, 1.5, "A"), ("Line", 1.5, 3.5, "B"), ("Line", 3.5, 6, "C")
    assert broken(bottling(site_batches=2), *runs, batches=mixed(100, 20)) == []
    assert broken(bottling(site_batches=2), *runs, batches=mixed(30, 40, 50)) == [Rule.BATCH_COUNT]


def test_the_solver_makes_those_three_items_on_time():
    plant = bottling(site_batches=2, demand=[order("A", 23, 15), order("B", 23, 20), order("C", 23, 25)])
    evaluation = solve(plant, workers=1, work_limit=100).evaluation
    assert (evaluation.faults, evaluation.service_level) == ([], 1)
    assert [batch.period for batch in evaluation.plan.batches] == ["P1", "P1"]

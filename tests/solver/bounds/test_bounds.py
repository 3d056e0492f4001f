"""No valid plan beats a bound, and on small plants the bounds come all the way up to the best plan."""

import math
from itertools import count, islice, pairwise

import pytest

from solver import Plant, evaluate
from solver.bounds import bounds
from solver.bounds.prices import price_bounds
from solver.bounds.tightening import model_bounds
from solver.bounds.time_limit import TimeLimit
from solver.mip.whole.relaxation import Relaxation
from solver.plan.rows import Transfer
from solver.plant.format import draft_from_json, draft_to_json
from tests.builders import judged, order, plant_of, rate
from tests.enumeration import KINDS, molding, tiny_case
from tests.random_plants import random_case, random_plant

TINY = range(2 * len(KINDS))


def within(looks):
    """A `stopped` that limits the work, where a time limit would depend on the machine."""
    asked = count()
    return lambda: next(asked) >= looks


def proven(plant, looks=3000):
    *_, last = bounds(plant, math.inf, stopped=within(looks))
    return last


@pytest.mark.parametrize("seed", TINY)
def test_the_bound_of_a_tiny_plant_is_its_optimum(seed):
    plant, best = tiny_case(seed)
    bound = proven(plant)
    assert bound <= best.loss + 1e-5
    # A molding line has no whole lots, so it can do better off the grid of hours.
    assert bound == pytest.approx(best.loss, abs=1e-5) or KINDS[seed % len(KINDS)] is molding


@pytest.mark.parametrize("seed", TINY)
def test_cheap_bounds_and_prices_never_pass_the_optimum(seed):
    plant, best = tiny_case(seed)
    found = list(bounds(plant, None))
    if plant.settings.objective != "output" and not plant.machines:
        found += islice(price_bounds(plant, TimeLimit.of(None, lambda: False)), 300)
    assert max(found) <= best.loss + 1e-5


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_the_rough_model_of_larger_plants_never_passes_the_optimum(seed):
    plant, best = tiny_case(seed)
    rough = Relaxation(plant)
    assert list(rough.add_lines(most_changes=0, rough=True)) == list(plant.lines)
    assert max(model_bounds(rough, TimeLimit.of(None, within(1000)))) <= best.loss + 1e-5


def test_goods_may_escape_holding_costs_on_a_route_from_a_site_to_itself():
    plant = plant_of(
        products=[{"product": "A", "holding_cost": 1}],
        stock=[{"product": "A", "site": "Plant", "opening": 10}],
        routes=[{"from": "Plant", "to": "Plant", "lead_periods": 1}],
    )
    round_trip = judged(plant, transfers=[Transfer("A", "Plant", "Plant", "P1", 10)])
    assert round_trip.valid
    assert proven(plant) <= round_trip.loss == 10


@pytest.mark.parametrize("seed", range(8))
def test_bounds_rise_and_stay_below_a_valid_plan_of_a_plant_that_mixes_features(seed):
    data, plan = random_case(seed)
    plant = Plant(draft_from_json(data))
    found = list(bounds(plant, math.inf, stopped=within(150)))
    assert all(earlier < later for earlier, later in pairwise(found))
    assert found[-1] <= evaluate(plant, plan).loss + 1e-5


def one_line(demand, changeovers=(), periods=(10, 10), **rates):
    """Set up for A. Everything is made at 10 an hour, costs 1 a unit to hold, and may never be late."""
    return plant_of(
        periods,
        products=[{"product": name, "holding_cost": 1} for name in "ABC"],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        rates=[rate(name, **{"setup_cost": 100, **rates}) for name in "ABC"],
        changeovers=[{"from": before, "to": after, "cost": 1} for before, after in changeovers],
        demand=demand,
    )


@pytest.mark.parametrize(
    ("plant", "runs"),
    [
        pytest.param(
            one_line([order("C", 0, 10)], ["AB", "BC"]),
            [(0, 0, "B"), (0, 1, "C")],
            id="a detour through a run of no length",
        ),
        pytest.param(
            one_line([order("B", 0, 10), order("C", 0, 10), order("A", 10, 100)], ["AB", "BA", "AC", "CA"]),
            [(0, 1, "B"), (1, 1, "A"), (1, 2, "C"), (10, 20, "A")],
            id="a product twice in a period",
        ),
        pytest.param(
            one_line([order("B", 20, 50)], periods=(10, 10, 10), setup_hours=25),
            [(25, 30, "B")],
            id="a changeover over three periods",
        ),
        pytest.param(
            one_line([order("B", 0, 10), order("B", 10, 40)], min_lot=50),
            [(9, 14, "B")],
            id="a minimum lot over two periods",
        ),
        pytest.param(
            one_line([order("B", 0, 10), order("C", 0, 10)], ["BC", "CB"]),
            [(0, 1, "B"), (1, 2, "C")],
            id="a ring of cheap changeovers has to be entered",
        ),
    ],
)
def test_the_bound_meets_a_best_plan_that_a_textbook_model_would_misjudge(plant, runs):
    best = judged(plant, *(("Line", *run) for run in runs))
    assert best.valid
    assert proven(plant) == pytest.approx(best.loss)


@pytest.mark.parametrize("seed", range(4))
def test_a_thousand_times_the_money_gives_a_thousand_times_the_bound(seed):
    plant, _ = tiny_case(seed)
    data = draft_to_json(plant.draft)
    for row in (row for rows in data.values() if isinstance(rows, list) for row in rows):
        row.update({column: 1000 * cell for column, cell in row.items() if column.endswith("cost")})
    assert proven(Plant(draft_from_json(data))) == pytest.approx(1000 * proven(plant))


def test_the_work_ends_as_soon_as_the_best_plan_is_met():
    plant, best = tiny_case(0)
    assert list(bounds(plant, math.inf, best=lambda: best.loss))[-1] == best.loss


def test_without_a_clock_the_bounds_repeat():
    assert list(bounds(random_plant(3), None)) == list(bounds(random_plant(3), None))


@pytest.mark.parametrize("limits", [{"seconds": 0}, {"seconds": math.inf, "stopped": lambda: True}])
def test_with_no_time_only_the_plain_bound_is_given(limits):
    assert list(bounds(tiny_case(0)[0], **limits)) == [0]


@pytest.mark.parametrize(
    "plant",
    [plant_of(), plant_of(products=[{"product": "A"}], demand=[order("A", 0, 5)]), one_line([order("B", 0, 999)])],
    ids=["nothing at all", "no line", "too much demand"],
)
def test_a_plant_with_nothing_to_plan_or_no_valid_plan_gets_finite_bounds(plant):
    assert all(math.isfinite(bound) for seconds in (None, math.inf) for bound in bounds(plant, seconds))

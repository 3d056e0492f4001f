"""What holds of every search, whatever the plant."""

import json
import os
import subprocess
import sys
from pathlib import Path
from random import Random
from threading import Event, Timer

import pytest
from pytest import approx

from solver import Plan, Plant, Run, evaluate, solve
from solver.plant.tables import TABLES
from solver.search.budget import Budget
from solver.search.parts import split
from solver.search.periods.search import PeriodSearch
from solver.search.periods.start.start import Sizers, Start
from tests.bindings import bound_case
from tests.builders import order, plant_of, rate
from tests.enumeration import KINDS, tiny_case
from tests.random_plants import STOCK_RULES, random_plant

ENDLESS = 10**9  # A work limit that no test would live to see.


def solved(plant, work=30, **more):
    return solve(plant, workers=1, work_limit=work, **more)


@pytest.mark.parametrize("seed", range(40))
def test_a_random_plant_gets_a_valid_plan_at_the_value_that_it_states(seed):
    plant = random_plant(seed)
    plan = solved(plant).plan
    found = evaluate(plant, Plan.from_dict(plan.to_dict()))
    assert (found.faults, found.objective) == ([], approx(plan.summary.objective))
    assert all(t.run.quantity == approx(t.quantity, abs=0.01) for runs in found.runs.values() for t in runs)


@pytest.mark.parametrize("seed", range(20))
def test_an_overloaded_plant_gets_a_plan_that_the_floor_can_run(seed):
    plant = random_plant(seed, feasible=False)
    found, idle = solved(plant).evaluation, evaluate(plant, Plan())
    assert {fault.rule for fault in found.faults} <= STOCK_RULES

    def overfull(evaluation):
        return sum(fault.amount for fault in evaluation.faults if fault.rule.name in ("STORAGE", "MAXIMUM_STOCK"))

    assert overfull(found) <= overfull(idle) + 0.01


def runs_found(seed):
    """On plants with molding lines, dies, syrups and routes between them."""
    return [solved(random_plant(n), 20, seed=seed).plan.to_dict() | {"summary": None} for n in (1, 3, 4, 8, 12, 16)]


def test_a_seed_gives_the_same_plan_in_any_process():
    script = "import json; from tests.solver.search.test_solving import runs_found; print(json.dumps(runs_found(7)))"
    others = [
        subprocess.Popen(
            [sys.executable, "-c", script],
            cwd=Path(__file__).parents[3],
            env=os.environ | {"PYTHONHASHSEED": salt},
            stdout=subprocess.PIPE,
        )
        for salt in "12"
    ]
    own = json.loads(json.dumps(runs_found(7)))
    assert [json.loads(other.communicate()[0].splitlines()[-1]) for other in others] == [own, own]
    assert json.loads(json.dumps(runs_found(8))) != own


def two_lines(**tables):
    """Each makes its own product. Alone, A costs one changeover of 50, and B one of 70 and 30 units held."""
    return {
        "products": [{"product": name, "holding_cost": 1} for name in "AB"],
        "lines": [{"line": name, "site": "Plant"} for name in ("One", "Two")],
        "rates": [rate("A", line="One", setup_hours=2, setup_cost=50), rate("B", line="Two", setup_cost=70)],
        "demand": [order("A", 23, 100), order("B", 47, 270)],
    } | tables


@pytest.mark.parametrize(
    ("tables", "parts"),
    [
        ({}, [["One"], ["Two"]]),
        ({"limits": [{"site": "Plant", "crew_hours": 9}]}, [["One", "Two"]]),
        ({"sites": [{"site": "Plant", "storage_capacity": 99}]}, [["One", "Two"]]),
    ],
    ids=["nothing", "a crew", "a store"],
)
def test_lines_are_solved_apart_unless_they_share_something(tables, parts):
    plant = plant_of(**two_lines(**tables))
    assert [list(part.plant.lines) for part in split(plant, Plan())] == parts
    assert solved(plant).evaluation.cost == approx(50 + 70 + 30)


def test_a_pin_that_is_let_go_in_one_part_is_named_by_its_place_in_the_whole_plan():
    runs = Run("One", 2, 12, "A", pin="time"), Run("Two", 50, 60, "B", pin="time")
    assert solved(plant_of(**two_lines()), start_from=Plan(runs)).released == (1,)


@pytest.mark.parametrize("seed", range(15))
def test_the_parts_of_a_plant_add_up_to_the_whole(seed):
    plant, plan = bound_case(seed)
    parts = [evaluate(part.plant, part.start) for part in split(plant, plan)]
    assert (sum(part.loss for part in parts), all(part.valid for part in parts)) == (
        approx(evaluate(plant, plan).loss),
        True,
    )


def test_the_search_ends_as_soon_as_every_part_is_proven():
    plant, patience = plant_of(**two_lines(demand=[order("A", 23, 100), order("B", 23, 200)])), Event()
    watchdog = Timer(60, patience.set)
    watchdog.start()
    solution = solved(plant, ENDLESS, stop=patience)
    watchdog.cancel()
    assert (patience.is_set(), solution.proven, solution.bound) == (False, True, approx(50 + 70))


def test_progress_only_ever_improves_and_stop_keeps_the_last_of_it():
    stop, seen = Event(), []

    def hear(solution):
        if solution.evaluation.valid:
            seen.append(solution.evaluation.loss)
            stop.set()

    solution = solved(random_plant(3), ENDLESS, on_progress=hear, stop=stop)
    assert solution.evaluation.valid
    assert solution.evaluation.loss <= min(seen) + 1e-6


def test_a_search_that_is_stopped_before_it_starts_still_gives_a_plan():
    stop = Event()
    stop.set()
    assert {fault.rule for fault in solved(random_plant(3), ENDLESS, stop=stop).evaluation.faults} <= STOCK_RULES


@pytest.mark.parametrize("seed", range(10))
def test_one_search_takes_up_anothers_plan_around_the_same_pins(seed):
    part = split(*bound_case(seed))[0]
    first = PeriodSearch(part, False, 0, Budget(None, 10))
    first.advance(1)
    found, second = first.improved(), Start(Sizers(part.plant), part.start, False, Random(1), Budget(None, 0))
    taken_up = second.plan_of(second.sizer.size(second.lineups_for(found.plan)))
    assert evaluate(part.plant, taken_up).loss <= found.standing.loss + 1e-3
    assert [run.more for run in taken_up.runs if run.pin] == [run.more for run in found.plan.runs if run.pin]


QUANTITIES = "units_per_hour rotations_per_hour min_lot lot_multiple ramp_units quantity max_quantity opening minimum"
QUANTITIES += " maximum storage_capacity capacity min_batch"
UNIT_COSTS, OTHER_COSTS = "holding_cost late_cost margin unit_cost", "setup_cost cost stop_cost change_cost"


def scaled(plant, quantities, costs):
    """The same plant, counted in other units."""
    factors = dict.fromkeys(QUANTITIES.split(), quantities) | dict.fromkeys(OTHER_COSTS.split(), costs)
    factors |= dict.fromkeys(UNIT_COSTS.split(), costs / quantities)
    draft = plant.draft
    for table in TABLES:
        rows = (
            {key: cell * factors[key] if key in factors else cell for key, cell in row.items()}
            for row in draft.rows(table)
        )
        draft = draft.with_rows(table, rows)
    return Plant(draft)


@pytest.mark.parametrize(("quantities", "costs"), [(1000, 1), (1, 1000), (1000, 1000)])
@pytest.mark.parametrize("seed", range(len(KINDS)), ids=lambda seed: KINDS[seed].__name__)
def test_other_units_give_as_good_a_plan(seed, quantities, costs):
    plant, best = tiny_case(seed)
    found = solved(scaled(plant, quantities, costs), 100).evaluation
    assert found.valid
    assert found.loss / (quantities if plant.settings.objective == "output" else costs) <= best.loss + 1e-3

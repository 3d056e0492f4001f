"""Re-sizing: no run is added, each line keeps its order, and a run that was put somewhere stays there."""

from dataclasses import replace
from itertools import product

import pytest
from pytest import approx

from solver import Plan, Plant, Run, solve
from solver.search.resizing import Resizer
from tests.bindings import bound_case, dishonoured, upset_case
from tests.builders import clock_plant, order, rate
from tests.two_weeks import TwoWeeks


@pytest.fixture(params=list(product([False, True], ["period", "clock"])), ids=str)
def case(request):
    molding, timing = request.param
    return TwoWeeks(molding, settings={"timing": timing})


def resized(case, *runs, **more):
    return Resizer(Plant(case.draft)).resize(replace(case.plan, runs=runs, **more))


def times(solution):
    return [(run.line, round(run.start, 4), round(run.end, 4)) for run in solution.plan.runs]


def test_runs_grow_and_shrink_to_what_is_ordered(case):
    runs = [case.run("Fast", *run) for run in [("A", 2, 25), ("B", 27, 70), ("C", 72, 73), ("A", 170, 204)]]
    solution = resized(case, *runs)
    assert [run.quantity for run in solution.plan.runs] == [300, 200, 100, 300]
    assert solution.evaluation.cost == approx(4 * 50)


def test_a_run_moves_into_the_period_of_its_order(case):
    solution = resized(case, *case.plan.runs[:3], case.run("Fast", "A", 68, 98))
    assert (solution.plan.runs[-1].start >= 168, solution.evaluation.cost) == (True, approx(4 * 50))


def test_a_late_run_moves_forward(case):
    solution = resized(case, case.run("Fast", "B", 200, 220))
    assert times(solution) == [("Fast", 2, 22)]


def test_a_run_that_nobody_needs_goes(case):
    assert times(resized(case, *case.plan.runs, case.run("Slow", "B", 200, 210))) == times(
        resized(case, *case.plan.runs)
    )


def test_no_run_is_added_even_of_what_the_line_is_set_up_for():
    case = TwoWeeks(False, lines=[{"line": n, "site": "Plant", "starts_with": "C"} for n in ("Fast", "Slow", "Narrow")])
    assert times(resized(case, case.run("Fast", "B", 2, 22))) == [("Fast", 2, 22)]


def test_a_run_dropped_into_idle_time_starts_exactly_there(case):
    dropped = case.run("Fast", "A", 190, 220, pin="order", not_before=190)
    solution = resized(case, *case.plan.runs[:2], case.run("Fast", "C", 56, 60), dropped)
    assert times(solution)[2:] == [("Fast", 56, 66), ("Fast", 190, 220)]
    assert solution.evaluation.runs["Fast"][-1].changeover_start == approx(188)


def test_an_unpinned_run_starts_at_its_earliest_with_its_changeover_before(case):
    assert times(resized(case, case.run("Fast", "B", 60, 61, not_before=50))) == [("Fast", 50, 70)]


def test_a_dropped_run_starts_later_rather_than_lose_a_pin(case):
    runs = case.run("Fast", "A", 2, 42, pin="order"), case.run("Fast", "B", 30, 50, pin="order", not_before=30)
    solution = resized(case, *runs)
    assert (solution.released, times(solution)) == ((), [("Fast", 2, 42), ("Fast", 44, 64)])


def test_a_run_pinned_by_order_does_not_slide_into_the_next_period_to_save_holding(case):
    solution = resized(case, *case.plan.runs[:3], case.run("Slow", "A", 57, 117, pin="order"), frozen_until=55)
    assert times(solution)[-1] == ("Slow", 57, 117)


def test_a_run_pinned_by_order_runs_on_into_the_next_period_when_pushed(case):
    runs = case.run("Fast", "A", 2, 110, pin="order"), case.run("Fast", "B", 90, 110, pin="order")
    solution = resized(case, *runs)
    assert (solution.released, times(solution)) == ((), [("Fast", 2, 110), ("Fast", 112, 180)])


def test_the_rest_of_a_frozen_run_goes_straight_on_or_not_at_all():
    case = TwoWeeks(False, demand=[order("A", 287, 300)])
    assert times(resized(case, case.run("Fast", "A", 2, 32), frozen_until=10)) == [("Fast", 2, 32)]


def test_a_clash_over_molds_costs_only_the_run_in_the_way():
    case = TwoWeeks(True, molds=[{"mold": mold, "width": 250, "count": 24} for mold in "abc"])
    solution = resized(case, *case.plan.runs, case.run("Narrow", "C", 50, 60, pin="time"))
    assert (solution.released, solution.evaluation.valid, solution.evaluation.late_units) == ((), True, 0)
    assert [run.setup for run in solution.plan.runs] == [case.setup(name) for name in "ABAC"]


def test_solving_with_the_order_kept_gives_the_same(case):
    plan = replace(case.plan, runs=(case.run("Fast", "B", 200, 220),))
    assert times(solve(Plant(case.draft), start_from=plan, keep_order=True, workers=1, work_limit=20)) == [
        ("Fast", 2, 22)
    ]


@pytest.mark.parametrize("drawn", [bound_case, upset_case])
@pytest.mark.parametrize("seed", [*range(25), 353])
def test_random_plans_are_honoured(drawn, seed):
    plant, plan = drawn(seed)
    assert dishonoured(plant, plan, Resizer(plant).resize(plan), keep_order=True) == []


def test_after_an_edit_of_a_long_plan_the_runs_that_it_does_not_disturb_stay():
    """Each is made a week too soon, so a re-size of the whole plan would move them all."""
    names = [f"P{number}" for number in range(160)]
    plant = clock_plant(
        (400, 400),
        products=[{"product": name, "late_cost": 9, "holding_cost": 1} for name in names],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(name) for name in names],
        demand=[order(name, 790, 10) for name in names],
    )
    runs = [Run("Line", 2 * place, 2 * place + 1, name) for place, name in enumerate(names)]
    runs[0] = replace(runs[0], end=2.5, pin="time")
    resizer, plan = Resizer(plant), Plan(tuple(runs))
    local, whole = (resizer.resize(plan, after_edit=flag).evaluation for flag in (True, False))
    assert (local.valid, whole.cost < local.cost) == (True, True)
    assert [run.start for run in local.plan.runs[2:]] == [run.start for run in runs[2:]]


def test_a_batch_that_an_edit_of_a_long_plan_leaves_too_small_is_filled_up():
    names = [f"P{number}" for number in range(160)]
    plant = clock_plant(
        (400, 400),
        products=[{"product": name, "late_cost": 9, "syrup": "Lime", "syrup_per_unit": 1} for name in ("Can", "Jar")]
        + [{"product": name, "late_cost": 9} for name in names],
        syrups=[{"syrup": "Lime", "min_batch": 50}],
        tanks=[{"tank": "Tank", "site": "Plant", "capacity": 100}],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(name) for name in ("Can", "Jar", *names)],
        demand=[order(name, 790, 10) for name in ("Can", "Jar", *names)],
    )
    runs = [Run("Line", 0, 1, "Can"), Run("Line", 1, 2, "Jar")]
    runs += [Run("Line", 10 + 2 * place, 11 + 2 * place, name) for place, name in enumerate(names)]
    found = Resizer(plant).resize(Plan(tuple(runs)), after_edit=True)
    assert (found.evaluation.valid, found.released) == (True, ())
    assert [run.setup for run in found.plan.runs[:2]] == ["Can", "Jar"]
    assert [batch.litres for batch in found.plan.batches] == [approx(50, abs=0.1)]

"""Solving from a plan: what its pins, earliest starts, frozen stretch and notes bind the search to."""

from dataclasses import replace
from datetime import timedelta

import pytest
from pytest import approx

from solver import Plan, Plant, Run, evaluate, solve
from solver.plan.faults import Rule
from solver.plan.rows import Transfer
from tests.bindings import bound_case, dishonoured, garbled_case, upset_case
from tests.builders import MONDAY, at, order, plant_of, rate
from tests.random_plants import STOCK_RULES
from tests.two_weeks import TwoWeeks


def two_days(*demand, line=(), **tables):
    """One line makes A and B at 10 an hour. A changeover takes 2 h and costs 50; a unit costs 1 a day, or 9 late."""
    usual = {
        "products": [{"product": name, "holding_cost": 1, "late_cost": 9} for name in "AB"],
        "lines": [{"line": "Line", "site": "Plant", **dict(line)}],
        "rates": [rate(name, setup_hours=2, setup_cost=50) for name in "AB"],
        "demand": [order(*row) for row in demand],
    }
    return plant_of(**usual | tables)


def solved(plant, *runs, **more):
    return solve(plant, start_from=Plan(runs, **more), workers=1, work_limit=40)


def times(solution):
    return [(run.setup, round(run.start, 4), round(run.end, 4)) for run in solution.plan.runs]


def test_an_unpinned_run_goes_where_it_costs_least_and_takes_its_note():
    solution = solved(two_days(("A", 30, 100)), Run("Line", 2, 12, "A", note="Use the new film"))
    (run,) = solution.plan.runs
    assert (run.start >= 24, run.quantity, run.note, solution.evaluation.cost) == (True, 100, "Use the new film", 50)
    assert solution.plan.origin == MONDAY


def test_a_pin_by_order_keeps_the_period_and_the_quantity():
    solution = solved(two_days(("A", 30, 100)), Run("Line", 5, 11, "A", pin="order"))
    assert [(run.start < 24, run.quantity, run.pin) for run in solution.plan.runs] == [
        (True, 60, "order"),
        (False, 40, None),
    ]
    assert solution.evaluation.cost == approx(50 + 60)


def test_pins_by_order_keep_their_order_though_the_other_is_cheaper():
    plant = two_days(("A", 20, 50), ("B", 20, 50), line={"starts_with": "A"})
    solution = solved(plant, Run("Line", 2, 7, "B", pin="order"), Run("Line", 9, 14, "A", pin="order"))
    assert ([run.setup for run in solution.plan.runs], solution.evaluation.cost) == (["B", "A"], 100)


def test_a_pin_by_time_keeps_its_start_and_others_fit_around_it():
    solution = solved(two_days(("A", 20, 50), ("B", 20, 100)), Run("Line", 15, 20, "A", pin="time"))
    assert times(solution) == [("B", 2, 12), ("A", 15, 20)]


def test_a_pinned_quantity_survives_a_change_of_rate():
    solution = solved(two_days(("A", 20, 100)), Run("Line", 4, 9, "A", quantity=100, pin="time"))
    assert times(solution) == [("A", 4, 14)]


def test_a_plan_is_read_from_its_own_origin():
    run = Run("Line", 29, 34, "A", pin="time")
    assert times(solved(two_days(("A", 20, 50)), run, origin=MONDAY - timedelta(days=1))) == [("A", 5, 10)]


def test_nothing_starts_in_the_idle_time_of_the_frozen_stretch():
    solution = solved(two_days(("A", 20, 100)), frozen_until=16)
    assert times(solution) == [("A", 18, 28)]
    assert (solution.plan.frozen_until, solution.evaluation.cost) == (16, approx(50 + 40 * 9))


def test_a_run_across_the_frozen_hour_keeps_only_its_earlier_part():
    assert times(solved(two_days(), Run("Line", 2, 20, "A"), frozen_until=6)) == [("A", 2, 6)]


def test_a_run_across_the_frozen_hour_that_goes_on_is_still_one_run():
    assert times(solved(two_days(("A", 20, 150)), Run("Line", 2, 10, "A"), frozen_until=6)) == [("A", 2, 17)]


def test_the_lot_that_is_under_way_at_the_frozen_hour_is_completed():
    plant = two_days(rates=[rate("A", setup_hours=2, lot_multiple=30)])
    assert times(solved(plant, Run("Line", 2, 20, "A"), frozen_until=6)) == [("A", 2, 8)]


def test_a_changeover_that_has_begun_is_completed():
    assert times(solved(two_days(), Run("Line", 7, 20, "A"), frozen_until=6)) == [("A", 7, 7)]


def test_a_transfer_that_has_left_stays_sent():
    sites = {
        "sites": [{"site": "Plant"}, {"site": "Depot"}],
        "stock": [{"product": "A", "site": "Plant", "opening": 40}],
    }
    plant = two_days(routes=[{"from": "Plant", "to": "Depot", "unit_cost": 3}], **sites)
    sent = (Transfer("A", "Plant", "Depot", "P1", 40),)
    assert solved(plant, transfers=sent, frozen_until=24).plan.transfers == sent
    assert solved(plant, transfers=sent).plan.transfers == ()


def test_a_plan_that_a_breakdown_has_spoiled_is_repaired():
    never_late = [{"product": name, "holding_cost": 1} for name in "AB"]
    plant = two_days(("A", 40, 200), products=never_late, downtime=[{"start": at(34), "end": at(48)}])
    run = Run("Line", 24, 44, "A", 200)
    assert not evaluate(plant, Plan((run,))).valid
    solution = solved(plant, run)
    assert (solution.evaluation.valid, times(solution)) == (True, [("A", 14, 34)])


def test_of_two_pins_that_clash_the_later_is_let_go_and_named():
    runs = Run("Line", 2, 12, "A", pin="time"), Run("Line", 13, 18, "B", pin="time")
    solution = solved(two_days(("B", 20, 50)), *runs)
    assert (solution.released, solution.evaluation.valid) == ((1,), True)
    assert times(solution) == [("A", 2, 12), ("B", 14, 19)]
    assert solution.notes == ("The pin on B (Line, Mon 04 Jan 13:00) can no longer hold, and has been let go.",)


@pytest.mark.parametrize(
    "run",
    [
        Run("Gone", 2, 12, "A", pin="order"),
        Run("Line", 2, 12, "Gone", pin="order"),
        Run("Line", 50, 52, "A", pin="order"),
        Run("Line", 20, 30, "A", pin="time"),
        Run("Line", 4, 8, "A", pin="time", not_before=10),
    ],
    ids=["no line", "no product", "after the horizon", "across the cleaning", "too early"],
)
def test_a_pin_that_cannot_hold_is_named(run):
    solution = solved(two_days(("A", 20, 50), line={"keeps_setup": False}), run)
    assert (solution.released, len(solution.notes), solution.evaluation.valid) == ((0,), 1, True)


def test_a_pinned_run_may_follow_a_changeover_longer_than_a_period():
    plant = two_days(("A", 47, 80), periods=(12,) * 4, rates=[rate("A", setup_hours=30, setup_cost=50)])
    solution = solved(plant, Run("Line", 38, 42, "A", pin="time"))
    assert (solution.released, solution.evaluation.valid, solution.evaluation.cost) == ((), True, approx(50))


def test_a_die_is_handed_over_in_the_middle_of_a_period():
    plant = plant_of(
        periods=(24,),
        products=[{"product": name, "tool": "Die", "late_cost": 9} for name in "AB"],
        tools=[{"tool": "Die", "count": 1}],
        lines=[{"line": name, "site": "Plant"} for name in ("Line", "Other")],
        rates=[rate("A", setup_hours=2), rate("B", line="Other", setup_hours=2)],
        demand=[order("A", 23, 80), order("B", 23, 120)],
    )
    solution = solved(plant, Run("Line", 2, 10, "A", pin="time"), Run("Other", 12, 15, "B"))
    assert (times(solution), solution.evaluation.cost) == ([("A", 2, 10), ("B", 12, 24)], approx(0))


def test_molds_are_handed_over_in_the_middle_of_a_period():
    case = TwoWeeks(True, molds=[{"mold": mold, "width": 250, "count": 24} for mold in "abc"])
    runs = [case.run("Fast", "A", 2, 12, pin="time"), case.run("Fast", "B", 14, 34, pin="time")]
    solution = solved(Plant(case.draft), *runs, case.run("Slow", "A", 16, 20, pin="order"))
    assert (solution.released, solution.evaluation.valid, solution.evaluation.late_units) == ((), True, 0)


@pytest.mark.parametrize("case", [bound_case, upset_case])
@pytest.mark.parametrize("seed", range(12))
def test_random_plans_are_honoured(case, seed):
    plant, plan = case(seed)
    assert dishonoured(plant, plan, solve(plant, start_from=plan, workers=1, work_limit=15), keep_order=False) == []


@pytest.mark.parametrize("keep_order", [False, True])
@pytest.mark.parametrize("seed", [*range(12), 114, 134, 170])
def test_a_garbled_plan_is_repaired(seed, keep_order):
    plant, plan = garbled_case(seed)
    solution = solve(plant, start_from=plan, keep_order=keep_order, workers=1, work_limit=5)
    assert len(solution.notes) == len(solution.released)
    broken = {fault.rule for fault in solution.evaluation.faults} - STOCK_RULES
    # What is frozen stays, whatever it breaks, but it always lies inside the horizon.
    assert Rule.HORIZON not in broken if plan.frozen_until else not broken


def test_a_pinned_run_ends_with_a_horizon_that_has_been_shortened():
    solution = solved(two_days(("A", 47, 80)), Run("Line", 40, 60, "A", pin="time"))
    assert (times(solution), solution.evaluation.valid) == ([("A", 40, 48)], True)


@pytest.mark.parametrize(("second", "line"), [((8, 12), {}), ((20, 28), {"keeps_setup": False})])
def test_a_frozen_run_on_top_of_another_or_across_a_cleaning_is_named(second, line):
    solution = solved(two_days(line=line), Run("Line", 2, 10, "A"), Run("Line", *second, "B"), frozen_until=30)
    assert (times(solution), solution.released, solution.evaluation.valid) == ([("A", 2, 10)], (1,), True)


def test_the_check_sees_a_pin_that_was_ignored():
    plant, plan = two_days(("A", 30, 100)), Plan((Run("Line", 5, 11, "A", 60, "time"),))
    ignoring = solved(plant, replace(plan.runs[0], pin=None))
    assert dishonoured(plant, plan, ignoring, keep_order=False) == ["pins: those of Line differ"]

"""Solving on the clock, and the wishes that decide between plans of equal value."""

from dataclasses import replace
from datetime import timedelta
from itertools import permutations

import pytest
from pytest import approx

from db import load_plant
from solver import Plan, Plant, Run, evaluate, solve
from solver.plan.faults import Rule
from solver.plan.wishes import unmet_wishes
from solver.search.proposals import by_periods
from solver.search.resizing import Resizer
from tests.bindings import bound_case, dishonoured, garbled_case, upset_case
from tests.builders import at, clock_plant, order, plant_json, plant_of, rate
from tests.enumeration import CLOCK_KINDS, tiny_clock_case
from tests.random_plants import STOCK_RULES, random_clock_case, random_clock_plant, random_plant

WEEK = 168
MORNINGS = [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "start": "06:00", "end": "14:00"}]


def solved(plant, work=60, **more):
    return solve(plant, workers=1, work_limit=work, **more).evaluation


def times(evaluation):
    return [(run.setup, round(run.start, 4), round(run.end, 4)) for run in evaluation.plan.runs]


def mornings(*names, lines=("Line",), first=None):
    """Lines that work eight hours on each weekday."""
    return {
        "products": [{"product": name, "holding_cost": 0.1, "late_cost": 5} for name in names],
        "lines": [{"line": line, "site": "Plant", "starts_with": first} for line in lines],
        "shifts": MORNINGS,
    }


def test_one_crew_changes_one_line_over_at_a_time():
    plant = clock_plant(
        (24,),
        **mornings("A", "B", "C", lines=("One", "Two"), first="A"),
        sites=[{"site": "Plant", "crews": 1}],
        rates=[rate(name, 100, line, setup_hours=3) for line, name in (("One", "B"), ("Two", "C"))],
        demand=[order(name, 0, 500) for name in "BC"],
    )
    found = solved(plant)
    assert (found.valid, found.output, found.cost) == (True, approx(700), approx(1500))


def test_what_is_due_on_monday_is_made_first():
    rates = [rate(name, 100, setup_hours=1, setup_cost=10) for name in "AB"]
    demand = [order("B", 0, 300), order("A", 96, 3000)]
    found = solved(clock_plant((WEEK,), **mornings("A", "B", first="A"), rates=rates, demand=demand))
    assert (found.cost, found.late_units) == (approx(20), 0)
    assert next(run.end for run in found.plan.runs if run.setup == "B") <= 24


def test_an_order_does_not_wait_for_a_receipt_beside_an_idle_line():
    plant = clock_plant(
        (WEEK, WEEK),
        **mornings("A", first="A"),
        rates=[rate("A", 100)],
        receipts=[order("A", 96, 500)],
        demand=[order("A", 24, 500), order("A", WEEK + 96, 500)],
    )
    found = solved(plant)
    assert (times(found), found.cost) == ([("A", 6, 11)], approx(50))


def test_an_order_that_is_finished_on_its_day_is_in_time_though_the_week_began_that_morning():
    tables = plant_json(settings={"timing": "clock"}, **mornings("A", first="A"), rates=[rate("A", 100)])
    tables["periods"] = [{"period": f"W{n}", "start": at(6 + n * WEEK), "end": at(6 + (n + 1) * WEEK)} for n in (0, 1)]
    tables |= {"downtime": [{"start": at(6), "end": at(6 + WEEK)}], "demand": [order("A", WEEK, 400)]}
    found = solved(Plant.from_dict(tables))
    assert (found.cost, found.output) == (approx(0), approx(400))


def test_twin_lines_share_orders_that_one_would_finish_after_their_day():
    rates = [rate(name, 100, line, setup_hours=1) for name in "AB" for line in ("One", "Two")]
    demand = [order(name, 24, 800) for name in "AB"]
    found = solved(plant_of((WEEK,) * 3, **mornings("A", "B", lines=("One", "Two")), rates=rates, demand=demand))
    assert (found.cost, unmet_wishes(found)) == (approx(0), [])
    assert sorted((run.line, run.end) for run in found.plan.runs) == [("One", approx(31)), ("Two", approx(31))]


@pytest.mark.parametrize("timing", ["period", "clock"])
def test_a_minimum_that_is_missed_anyway_makes_no_order_late(timing):
    plant = plant_of(
        (WEEK, WEEK),
        {"timing": timing},
        **mornings("A", "B", first="A"),
        rates=[rate(name, 100) for name in "AB"],
        stock=[{"product": "A", "site": "Plant", "minimum": 5000}],
        demand=[order("B", 96, 4000)],
    )
    found = solved(plant, 200)
    assert (found.late_units, found.cost) == (0, approx(400))
    assert {fault.rule for fault in found.faults} == {Rule.MINIMUM_STOCK}


def freezer(**tables):
    """It can make 100 tubs a day, or 90 with a wash, and the store lets it make 400 in the six days."""
    usual = {
        "products": [{"product": name, "late_cost": 1} for name in "ABC"],
        "sites": [{"site": "Plant", "storage_capacity": 220}],
        "lines": [{"line": "Line", "site": "Plant"}],
        "shifts": [MORNINGS[0] | {"days": [*MORNINGS[0]["days"], "Sat"], "end": "16:00"}],
        "rates": [rate(name, setup_hours=1, lot_multiple=10) for name in "ABC"],
        "demand": [order(name, 24 * day, 20) for name in "ABC" for day in (3, 4, 5)],
    }
    return plant_of((24,) * 6, {"objective": "output"}, **usual | tables)


def test_of_the_plans_with_the_most_output_it_takes_one_with_nothing_late_and_few_washes():
    found = solved(freezer(), 300)
    assert (found.output, found.late_units, found.changeovers) == (approx(400), 0, 3)


def syrup_room(*tanks, **more):
    return clock_plant(
        products=[{"product": name, "late_cost": 9, "syrup": name.lower(), "syrup_per_unit": 1} for name in "AB"],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        rates=[rate(name, setup_hours=1) for name in "AB"],
        syrups=[{"syrup": name, "min_batch": 20, "mix_hours": 2, "keeps_hours": 30} for name in "ab"],
        tanks=[
            {"tank": f"T{n}", "site": "Plant", "capacity": 50, "clean_hours": 1} | tank for n, tank in enumerate(tanks)
        ],
        **more,
    )


def test_a_line_with_one_tank_stops_while_the_next_batch_is_mixed():
    found = solved(syrup_room({}, demand=[order("A", 14, 100)]))
    assert (found.valid, times(found)) == (True, [("A", 2, 7), ("A", 9, 14)])


def test_with_two_tanks_it_runs_on_and_begins_with_what_is_there():
    found = solved(syrup_room({"starts_with": "a", "litres": 30}, {}, demand=[order("A", 10, 100)]))
    assert (found.valid, times(found), found.plan.batches[0].opening) == (True, [("A", 0, 10)], True)


def test_a_batch_that_was_begun_in_the_frozen_stretch_stays_and_is_used():
    plant = syrup_room({}, {}, demand=[order("A", 14, 50)])
    plan = solved(plant).plan
    after = solved(syrup_room({}, {}, demand=[order("B", 14, 50)]), start_from=replace(plan, frozen_until=1))
    assert (after.valid, after.late_units) == (True, 0)
    assert replace(after.plan.batches[0], feeds=()) == replace(plan.batches[0], feeds=())


def test_after_a_drag_another_line_waits_for_the_crew():
    plant = clock_plant(
        **mornings("A", "B", lines=("One", "Two")),
        sites=[{"site": "Plant", "crews": 1}],
        rates=[rate("A", line="One", setup_hours=2), rate("B", line="Two", setup_hours=2)],
        demand=[order("A", 0, 30), order("B", 0, 30)],
    )
    dragged = Plan((Run("One", 8, 11, "A"), Run("Two", 8, 11, "B", pin="time")))
    solution = Resizer(plant).resize(dragged)
    assert (solution.released, times(solution.evaluation)) == ((), [("A", 10, 13), ("B", 8, 11)])


def test_no_line_waits_without_a_cause():
    plant = syrup_room({}, {}, demand=[order("A", 40, 30), order("B", 44, 30)])
    waiting = Plan((Run("Line", 20, 23, "A"), Run("Line", 30, 33, "B")))
    assert times(Resizer(plant).resize(waiting).evaluation) == [("A", 2, 5), ("B", 6, 9)]


def test_a_run_does_not_stop_just_short_of_an_order_to_save_next_to_nothing():
    plant = clock_plant(
        products=[{"product": "A", "late_cost": 1}],
        lines=[{"line": "Line", "site": "Plant", "starts_with": "A"}],
        stock=[{"product": "A", "site": "Plant", "opening": 90}],
        rates=[rate("A", setup_cost=5000, unit_cost=2.0005)],
        demand=[order("A", 0, 100)],
    )
    found = solved(plant)
    assert (found.late_units, found.output) == (0, approx(10))


@pytest.mark.parametrize("seed", range(30))
def test_a_random_plant_gets_a_valid_plan_at_the_value_that_it_states(seed):
    plant = random_clock_plant(seed) if seed % 3 else random_plant(seed, newer=True)
    plan = solved(plant, 30).plan
    found = evaluate(plant, Plan.from_dict(plan.to_dict()))
    assert (found.faults, found.objective) == ([], approx(plan.summary.objective))


@pytest.mark.parametrize("seed", range(10))
def test_an_overloaded_plant_gets_a_plan_that_the_floor_can_run(seed):
    assert {fault.rule for fault in solved(random_clock_plant(seed, feasible=False), 10).faults} <= STOCK_RULES


@pytest.mark.parametrize("seed", range(2 * len(CLOCK_KINDS)))
def test_the_search_matches_enumeration(seed):
    plant, best = tiny_clock_case(seed)
    found = solved(plant, 100)
    assert found.valid and found.loss <= best.loss + 1e-3


@pytest.mark.parametrize("keep_order", [False, True])
@pytest.mark.parametrize("case", [bound_case, upset_case])
@pytest.mark.parametrize("seed", range(15))
def test_random_pins_and_frozen_stretches_are_honoured(case, seed, keep_order):
    plant, plan = case(seed, random_clock_case)
    solution = Resizer(plant).resize(plan) if keep_order else solve(plant, start_from=plan, workers=1, work_limit=10)
    assert dishonoured(plant, plan, solution, keep_order) == []


@pytest.mark.parametrize("seed", range(15))
def test_a_garbled_plan_is_repaired(seed):
    plant, plan = garbled_case(seed, random_clock_case)
    solution = solve(plant, start_from=replace(plan, frozen_until=None), workers=1, work_limit=5)
    assert {fault.rule for fault in solution.evaluation.faults} <= STOCK_RULES
    assert len(solution.notes) == len(solution.released)


@pytest.mark.parametrize("timing", ["period", "clock"])
def test_a_plant_with_no_line_still_sends_what_it_has(timing):
    plant = plant_of(
        settings={"timing": timing},
        sites=[{"site": "Plant"}, {"site": "Depot"}],
        products=[{"product": "A", "late_cost": 9}],
        stock=[{"product": "A", "site": "Depot", "opening": 40}],
        routes=[{"from": "Depot", "to": "Plant", "unit_cost": 1}],
        demand=[order("A", 10, 30)],
    )
    assert solved(plant, 20).cost == approx(30)


def test_a_tank_far_too_small_gives_thousands_of_batches():
    plant = clock_plant(
        products=[{"product": "A", "late_cost": 9, "syrup": "a", "syrup_per_unit": 1}],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate("A", 200)],
        syrups=[{"syrup": "a"}],
        tanks=[{"tank": "T", "site": "Plant", "capacity": 1}],
        demand=[order("A", 0, 4000)],
    )
    found = solved(plant, 0)
    assert (found.valid, len(found.plan.batches)) == (True, 4000)


def test_a_line_is_not_started_for_the_last_minutes_before_a_weekend_where_that_saves_next_to_nothing():
    plant = clock_plant(
        (WEEK, WEEK),
        products=[{"product": name, "late_cost": 9, "holding_cost": 0.001} for name in "AB"],
        lines=[{"line": "Line", "site": "Plant"}],
        shifts=MORNINGS,
        rates=[rate("A", unit_cost=5), rate("B", setup_cost=100)],
        demand=[order("A", WEEK + 14, 82)],
    )
    ((_, start, _),) = times(solved(plant))
    assert start <= 4 * 24 + 13


def test_a_period_that_ends_a_second_before_midnight_is_solved():
    draft = load_plant("example:molded-pulp-clock").draft
    first, second, *rest = draft.rows("periods")
    edge = first["end"] - timedelta(seconds=1)
    assert solved(Plant(draft.with_rows("periods", [first | {"end": edge}, second | {"start": edge}, *rest])), 20).valid


def test_a_proposal_by_periods_keeps_the_changeover_rules_that_name_a_syrup():
    plant = load_plant("example:soft-drinks-clock")
    proposal, line = by_periods(plant), next(iter(plant.lines))
    pairs = list(permutations(plant.rates[line], 2))
    assert [proposal.changeover(line, *pair) for pair in pairs] == [plant.changeover(line, *pair) for pair in pairs]

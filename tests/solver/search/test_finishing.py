"""The last touches, on plans small enough to see what a careful scheduler would change."""

from dataclasses import replace

import pytest
from pytest import approx

from solver import Plan, Plant, Run, evaluate, solve
from solver.plan.lane_order import with_lanes_apart
from solver.plan.rows import Batch, ExtraSale, Transfer
from solver.plan.wishes import Wish, unmet_wishes
from solver.search.budget import Budget
from solver.search.finishing import Finisher
from solver.search.parts import Part
from solver.search.periods.search import PeriodSearch
from solver.search.rounding import with_quantities
from solver.search.solution import Solution
from solver.search.standing import standing
from tests.bindings import bound_case, dishonoured
from tests.builders import at, order, plant_of, rate
from tests.random_plants import random_plant

LINES = ("Line", "Other", "Third")


def works(holding=1, **tables):
    """Three lines make A, B and C at 10 an hour, over two days. A changeover takes 2 h and costs 50."""
    usual = {
        "products": [{"product": name, "holding_cost": holding, "late_cost": 900} for name in "ABC"],
        "lines": [{"line": line, "site": "Plant"} for line in LINES],
        "rates": [rate(name, line=line, setup_hours=2, setup_cost=50) for name in "ABC" for line in LINES],
    }
    return plant_of(**usual | tables)


def run(product, start, end, line="Line", **more):
    return Run(line, start, end, product, **more)


def finished(evaluation, keep_order):
    return with_quantities(Finisher(evaluation.plant).by_periods(evaluation, keep_order, 1.0, may_pay=False))


def needing(plant, runs):
    """All that the runs make is due in the period in which they make it, so that none of them can simply go."""
    tables = plant.to_dict()
    tables["demand"] = list(tables.get("demand", ()))
    for (product, _), levels in evaluate(plant, Plan(runs)).stock.items():
        for end, level in zip(plant.edges[1:], levels, strict=True):
            if level.made > level.demand + level.sent + 1e-3:
                tables["demand"].append(order(product, end - 24, round(level.made - level.demand, 4)))
    return Plant.from_dict(tables)


def finish(plant, *runs, keep_order=False, **more):
    plant = plant if plant.routes else needing(plant, runs)
    before = evaluate(plant, Plan(runs, **more))
    after = finished(before, keep_order)
    assert before.valid and after.valid and after.loss <= before.loss + 1e-6
    return after


def times(evaluation):
    return [(run.setup, round(run.start, 4), round(run.end, 4)) for run in evaluation.plan.runs]


def wishes(evaluation):
    return [wish.wish for wish in unmet_wishes(evaluation)]


def test_a_split_across_a_periods_edge_is_joined():
    after = finish(works(), run("A", 2, 7), run("A", 26, 30))
    assert (times(after), after.plan.runs[0].quantity) == ([("A", 19, 28)], 90)


def test_splits_within_a_period_are_closed_up():
    assert times(finish(works(), run("A", 2, 7), run("A", 9, 10), run("A", 15, 17))) == [("A", 2, 10)]


def test_a_split_stays_where_an_order_would_wait():
    plant = works(demand=[order("A", 10, 50)])
    assert times(finish(plant, run("A", 2, 7), run("A", 24, 28))) == [("A", 2, 7), ("A", 24, 28)]


@pytest.mark.parametrize(("first", "frozen"), [({"pin": "time"}, None), ({}, 1)])
def test_a_split_stays_where_the_scheduler_wants_it(first, frozen):
    after = finish(works(), run("A", 2, 7, **first), run("A", 24, 28), frozen_until=frozen)
    assert times(after) == [("A", 2, 7), ("A", 24, 28)]


def test_a_pinned_run_is_not_joined_to_another_and_a_note_is_not_lost():
    assert times(finish(works(), run("A", 2, 7), run("A", 24, 28, pin="order")))[1:] == [("A", 24, 28)]
    assert finish(works(), run("A", 2, 7), run("A", 24, 28, note="Trial")).plan.runs[-1].note == "Trial"


def test_a_changeover_that_leads_nowhere_goes():
    after = finish(works(), run("A", 2, 7), run("B", 9, 9), run("C", 11, 14), run("A", 30, 30))
    assert (times(after), after.costs["changeover"]) == ([("A", 2, 7), ("C", 9, 12)], 100)


def test_a_changeover_on_a_cheaper_way_to_another_stays():
    plant = works(changeovers=[{"from": "A", "to": "C", "cost": 500}])
    assert len(finish(plant, run("A", 2, 7), run("B", 9, 9), run("C", 11, 14), keep_order=True).plan.runs) == 3


def test_a_crumb_joins_an_earlier_run_where_that_saves_its_changeover():
    runs = run("A", 2, 12), run("B", 14, 20), run("A", 26, 26.1), run("C", 28.1, 40)
    assert [(setup, end - start) for setup, start, end in times(finish(works(), *runs)) if setup == "A"] == [
        ("A", approx(10.1))
    ]


def test_a_short_stretch_of_work_does_not_stand_alone():
    after = finish(works(), run("A", 2, 6), run("A", 12, 12.2), run("B", 18, 22), keep_order=True)
    assert times(after) == [("A", 2, 6.2), ("B", 8.2, 12.2)]


def test_a_run_does_not_start_in_a_break():
    assert times(finish(works(downtime=[{"start": at(2), "end": at(8)}]), run("A", 2, 12))) == [("A", 8, 12)]


def test_changeovers_are_staggered_and_the_fullest_line_goes_first():
    plant = works(sites=[{"site": "Plant", "crews": 1}])
    after = finish(plant, run("A", 2, 10), run("B", 2, 24, "Other"), run("C", 2, 22, "Third"))
    assert (sorted(times(after)), wishes(after)) == ([("A", 6, 14), ("B", 2, 24), ("C", 4, 24)], [])


def test_changeovers_clash_rather_than_cost_more():
    after = finish(works(sites=[{"site": "Plant", "crews": 1}]), run("A", 2, 23), run("B", 2, 23, "Other"))
    assert (after.cost, wishes(after)) == (approx(100), [Wish.CREWS])


def test_a_run_starts_sooner_for_its_order():
    assert times(finish(works(demand=[order("A", 10, 50)]), run("A", 15, 20))) == [("A", 2, 7)]


def test_a_run_goes_first_for_its_order_where_that_is_free_and_allowed():
    runs, demand = (run("A", 2, 12), run("B", 14, 19)), [order("B", 10, 50)]
    assert times(finish(works(demand=demand), *runs)) == [("B", 2, 7), ("A", 9, 19)]
    assert wishes(finish(works(demand=demand), *runs, keep_order=True)) == [Wish.DUE]
    alone = {
        "lines": [{"line": "Line", "site": "Plant"}],
        "rates": [rate(n, setup_hours=2, setup_cost=50) for n in "AB"],
    }
    dearer = works(demand=demand, changeovers=[{"from": "B", "to": "A", "cost": 51}], **alone)
    assert wishes(finish(dearer, *runs)) == [Wish.DUE]


def bottling(*tanks):
    products = [{"product": name, "syrup": name.lower(), "syrup_per_unit": 1} for name in "ABC"]
    syrups = [{"syrup": name, "min_batch": 20} for name in "abc"]
    return works(products=products, syrups=syrups, tanks=[{"tank": t, "site": "Plant", "capacity": 100} for t in tanks])


def test_batches_that_are_drawn_at_once_get_different_tanks():
    batches = Batch("T1", "P1", "a", 50), Batch("T1", "P1", "b", 50)
    after = finish(bottling("T1", "T2"), run("A", 2, 7), run("B", 2, 7, "Other"), batches=batches)
    assert ([batch.tank for batch in after.plan.batches], wishes(after)) == (["T1", "T2"], [])


def test_a_batch_is_not_left_standing_in_a_tank_that_another_needs():
    batches = Batch("T1", "P1", "a", 80), Batch("T1", "P1", "b", 40)
    after = finish(bottling("T1"), run("A", 2, 7), run("B", 9, 13), run("A", 15, 18), keep_order=True, batches=batches)
    assert [(batch.syrup, batch.litres) for batch in after.plan.batches] == [("a", 50), ("a", 30), ("b", 40)]
    assert wishes(after) == []


def test_rounding_is_left_out_of_every_quantity():
    plant = works(
        holding=0,
        sites=[{"site": "Plant"}, {"site": "Depot"}],
        routes=[{"from": "Plant", "to": "Depot"}],
        demand=[order("A", 23, 0, max_quantity=50), order("A", 23, 20), order("B", 23, 2.5)],
    )
    transfers = Transfer("A", "Plant", "Depot", "P1", 19.9999996), Transfer("A", "Plant", "Depot", "P2", 1e-7)
    sales = (ExtraSale("A", "Plant", "P1", 10.0000003),)
    plan = finish(plant, run("A", 2, 7.00000002), run("B", 10, 10.25), transfers=transfers, extra_sales=sales).plan
    assert [row.quantity for row in (*plan.runs, *plan.transfers, *plan.extra_sales)] == [50, 2.5, 20, 10]


def test_a_solved_plan_is_finished():
    demand = [order(name, hour, 40) for name in "AB" for hour in (23.99, 47.99)]
    solution = solve(works(holding=5, sites=[{"site": "Plant", "crews": 1}], demand=demand), workers=1, work_limit=50)
    assert (len(solution.plan.runs), wishes(solution.evaluation), solution.evaluation.cost) == (3, [], approx(100))


@pytest.mark.parametrize("seed", range(40))
def test_random_plans_are_never_worse_for_it(seed):
    plant, plan = bound_case(seed)
    plan = with_lanes_apart(plant, plan)
    keep_order, before = bool(seed % 2), evaluate(plant, replace(plan, origin=plant.origin))
    after = finished(before, keep_order)
    assert dishonoured(plant, plan, Solution(after), keep_order) == []
    assert evaluate(plant, after.plan).loss == after.loss
    assert finished(before, keep_order).plan == after.plan


@pytest.mark.parametrize("seed", range(30))
def test_the_simulation_times_what_the_period_search_proposes_at_no_loss(seed):
    plant = random_plant(seed, newer=bool(seed % 2))
    search = PeriodSearch(Part(plant, Plan(), ()), False, seed, Budget(None, 60))
    search.advance(1.0)
    search.finish()
    proposal = search.improved()
    timed = min(standing(evaluate(plant, plan)) for plan in Finisher(plant).timings(proposal.plan, False, None, False))
    assert (timed.broken, timed.loss) == (approx(proposal.standing.broken), approx(proposal.standing.loss, rel=1e-6))

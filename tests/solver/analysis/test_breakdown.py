from dataclasses import replace
from datetime import timedelta

import pytest
from pytest import approx

import solver
from solver import InputError, Plan, Plant, Run, evaluate
from solver.analysis.breakdown.repairs import Breakdown, repairs
from solver.plan.difference import ChangeKind
from solver.plan.flow import working_stretches
from solver.plan.rows import ExtraSale
from solver.plant.format import draft_from_json
from tests.builders import MONDAY, order, plant_of
from tests.random_plants import random_case


def search(plant, **arguments):
    return solver.solve(plant, workers=1, work_limit=60, **arguments)


def down(start, end, line="L1"):
    return Breakdown(line, MONDAY + timedelta(hours=start), MONDAY + timedelta(hours=end))


def planned(runs, demand, second_makes="C"):
    """Two days. Lines make 10 an hour, and a changeover takes 2 h and costs 50."""
    makes = [("L1", "A"), ("L1", "B"), *(("L2", product) for product in second_makes)]
    plant = plant_of(
        products=[{"product": name, "holding_cost": 1, "late_cost": 20} for name in "ABC"],
        lines=[
            {"line": "L1", "site": "Plant", "starts_with": "A"},
            {"line": "L2", "site": "Plant", "starts_with": "C"},
        ],
        rates=[
            {"line": line, "product": p, "units_per_hour": 10, "setup_hours": 2, "setup_cost": 50} for line, p in makes
        ],
        demand=demand,
    )
    return evaluate(plant, Plan(tuple(runs), origin=MONDAY))


def times(repair):
    return [(run.line, run.setup, approx(run.start), approx(run.end)) for run in repair.after.plan.runs]


def test_with_time_to_spare_the_line_takes_up_where_it_stopped_and_nothing_else_moves():
    runs = [Run("L1", 0, 6, "A"), Run("L1", 8, 12, "B"), Run("L1", 30, 34, "B"), Run("L2", 3, 9, "C")]
    demand = [order("A", 0, 60), order("B", 14, 40, order="7"), order("B", 47, 40), order("C", 0, 60)]
    repair = repairs(planned(runs, demand), down(4, 9), search)[0]
    assert times(repair) == [("L1", "A", 0, 11), ("L1", "B", 13, 17), ("L1", "B", 30, 34), ("L2", "C", 3, 9)]
    assert [(change.change, change.before) for change in repair.changes] == [
        (ChangeKind.MOVED, 0),
        (ChangeKind.MOVED, 1),
    ]
    assert [(now.order.order, now.hours_late) for _, now in repair.suffering] == [("7", approx(3))]
    assert (repair.after.valid, repair.after.plan.frozen_until) == (True, 4)
    assert repair.after.plant.draft.rows("downtime")[0]["reason"] == "Breakdown"


def test_a_changeover_that_is_interrupted_is_finished_afterwards():
    repair = repairs(planned([Run("L1", 8, 12, "B")], [order("B", 0, 40)]), down(7, 10), search)[0]
    assert times(repair) == [("L1", "B", 11, 15)]


def test_another_line_takes_over_where_that_is_worth_it():
    before = planned([Run("L1", 0, 10, "A"), Run("L2", 0, 6, "C")], [order("A", 0, 100), order("C", 0, 60)], "AC")
    best, *others = repairs(before, down(4, 40), search)
    assert (best.after.cost, best.suffering) == (approx(50), [])
    assert times(best)[:2] == [("L1", "A", 0, 4), ("L2", "C", 0, 6)]
    assert not any(run.pin or run.more for run in best.after.plan.runs)
    assert all(len(other.changes) < len(best.changes) for other in others)


def test_what_is_no_longer_made_is_not_sold_on_top():
    before = planned([Run("L1", 0, 10, "A")], [order("A", 0, 60, max_quantity=100)])
    before = evaluate(before.plant, replace(before.plan, extra_sales=(ExtraSale("A", "Plant", "P1", 40),)))
    repair = repairs(before, down(7, 48), search)[0]
    assert ([sale.quantity for sale in repair.after.plan.extra_sales], repair.suffering) == (approx([10]), [])


def test_a_breakdown_in_idle_time_changes_nothing():
    (repair,) = repairs(planned([Run("L1", 0, 6, "A")], [order("A", 0, 60)]), down(10, 20), search)
    assert (repair.changes, repair.suffering) == ([], [])


def test_a_pin_inside_the_breakdown_is_let_go_and_named_and_a_later_one_holds():
    runs = [Run("L1", 8, 12, "B", 40, "time"), Run("L1", 30, 34, "B", 40, "time")]
    repair = repairs(planned(runs, [order("B", 0, 40), order("B", 47, 40)]), down(4, 10), search)[0]
    assert [(run.start, run.pin) for run in repair.after.plan.runs] == [(12, None), (30, "time")]
    assert repair.notes == ("The run of B from Mon 04 Jan 08:00 could not keep its pin.",)


@pytest.mark.parametrize(
    ("breakdown", "cause"),
    [(down(1, 2, "L9"), "no line “L9”"), (down(5, 5), "must end after"), (down(48, 50), "outside")],
)
def test_a_breakdown_that_makes_no_sense_is_refused(breakdown, cause):
    with pytest.raises(InputError, match=cause):
        repairs(planned([], []), breakdown, search)


def made_until(evaluation, now):
    made = {}
    for timed in (timed for runs in evaluation.runs.values() for timed in runs):
        for _, start, end in working_stretches(evaluation.plant, timed):
            for product, rate in timed.rates.items() if start < now - 1e-4 else ():
                key = timed.run.line, product
                made[key] = made.get(key, 0) + rate * (min(end, now) - start)
    return made


@pytest.mark.parametrize("seed", range(8))
def test_everything_already_made_stays_as_it_was(seed):
    data, plan = random_case(seed)
    before = evaluate(Plant(draft_from_json(data)), plan)
    now = round(before.plant.horizon / 3)
    for repair in repairs(before, down(now, now + 7, next(iter(before.plant.lines))), search):
        assert made_until(repair.after, now) == approx(made_until(before, now), abs=0.01)

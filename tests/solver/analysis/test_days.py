from functools import partial

import pytest
from pytest import approx

import solver
from solver import InputError, Plan, Plant, Run, evaluate
from solver.analysis.days.planning import plan_day_by_day
from solver.analysis.days.splitting import caveats, split
from solver.plan.cover import Status, cover
from solver.plan.rows import Batch
from tests.builders import order, plant_of


def search(plant, **arguments):
    return partial(solver.solve, workers=1, work_limit=200)(plant, **arguments)


def weekly(periods=(168, 168), line=None, product=None, **tables):
    return plant_of(
        periods,
        products=[{"product": "A", "holding_cost": 7, "late_cost": 70, **(product or {})}],
        lines=[{"line": "L", "site": "Plant", **(line or {})}],
        rates=[{"line": "L", "product": "A", "units_per_hour": 10, "setup_hours": 4, "setup_cost": 100}],
        **tables,
    )


def made_on_friday(plant, **rows):
    return evaluate(plant, Plan((Run("L", 100, 105, "A"),), **rows))


def test_an_order_due_on_tuesday_is_then_made_on_tuesday():
    before = made_on_friday(weekly(demand=[order("A", 24, 50)]))
    assert cover(before).orders[0].status is Status.AFTER_DUE
    after = plan_day_by_day(before, 0, search)
    assert [row.period for row in after.plant.periods][5:] == ["P1 Sat 09 Jan", "P1 Sun 10 Jan", "P2"]
    assert (cover(after).orders[0].status, after.cost) == (Status.ON_TIME, approx(100))


@pytest.mark.parametrize("periods", [(168, 168), (72, 168, 168), (168, 72, 168)])
@pytest.mark.parametrize("per_days", [None, 30])
def test_stock_held_throughout_costs_what_it_did(periods, per_days):
    plant = weekly(
        periods,
        settings={"costs_per_days": per_days},
        stock=[{"product": "A", "site": "Plant", "opening": 10}],
        period_values=[{"product": "A", "period": "P1", "holding_cost": 3}],
    )
    assert evaluate(Plant(split(plant, 0)), Plan()).cost == approx(evaluate(plant, Plan()).cost)


def test_an_order_late_throughout_costs_what_it_did():
    plant = weekly(demand=[order("A", 0, 10)])
    assert evaluate(Plant(split(plant, 0)), Plan()).cost == approx(1400)
    assert caveats(plant, 0) == []


def test_the_user_is_told_where_a_late_cost_cannot_stay_the_same():
    (text,) = caveats(weekly((72, 168, 168)), 1)
    assert "per 7 days" in text and text.endswith("P1.")


def test_the_days_together_have_the_weeks_limits_and_get_them_where_they_are_needed():
    plant = weekly(
        line={"max_changeovers": 1},
        product={"syrup": "Cola", "syrup_per_unit": 1},
        demand=[order("A", 24, 50)],
        limits=[{"site": "Plant", "crew_hours": 4}],
        line_limits=[{"line": "L", "period": "P1", "hours": 12}],
        syrups=[{"syrup": "Cola"}],
        tanks=[{"tank": "T", "site": "Plant", "capacity": 100, "max_batches": 2}],
    )
    after = plan_day_by_day(made_on_friday(plant, batches=(Batch("T", "P1", "Cola", 50),)), 0, search)
    days = after.plant
    limits = (
        (days.changeover_limit, "L"),
        (days.hours_limit, "L"),
        (days.crew_limit, "Plant"),
        (days.batch_limit, "Plant"),
    )
    assert [sum(limit(name, day) for day in range(7)) for limit, name in limits] == approx([1, 12, 4, 2], abs=0.001)
    assert [limit(name, 7) for limit, name in limits] == [1, None, 4, None]
    assert (after.valid, cover(after).orders[0].status) == (True, Status.ON_TIME)


@pytest.mark.parametrize(
    ("plant", "cause"),
    [
        (weekly((24, 168)), "no longer than a day"),
        (weekly(line={"keeps_setup": False}), "cleaned every period"),
        (
            weekly(sites=[{"site": "Plant"}, {"site": "X"}], routes=[{"from": "Plant", "to": "X", "lead_periods": 1}]),
            "lead time",
        ),
    ],
)
def test_it_is_refused_where_days_would_describe_another_plant(plant, cause):
    with pytest.raises(InputError, match=cause):
        plan_day_by_day(made_on_friday(plant), 0, search)

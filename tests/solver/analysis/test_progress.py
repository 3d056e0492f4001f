"""Progress up to any moment, and rolling to one."""

from collections import Counter
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from random import Random

import pytest
from pytest import approx

from solver import InputError, Plan, Plant, evaluate, solve
from solver.analysis.progress.pieces import planned_pieces, record
from solver.analysis.progress.records import ProgressRow, attainment, query
from solver.analysis.progress.replanning import replans
from solver.analysis.rolling.periods import appended
from solver.analysis.rolling.roll import roll
from solver.plan.rows import Transfer
from tests.builders import MONDAY, clock_plant, draft_of, judged, order, rate
from tests.clock_plant import on_the_clock
from tests.random_plants import random_clock_case

SEEDS = range(45)


def hour(hours):
    return MONDAY + timedelta(hours=hours)


def clock_case(seed):
    """Without what is counted from the horizon's start, and so rightly changes with a roll."""
    data, plan = random_clock_case(seed)
    plant = Plant.from_dict(data)
    demand = list(plant.draft.rows("demand"))
    for each in plant.firm_orders:
        demand[each.row] = {**demand[each.row], "quantity": each.firm, "max_quantity": each.most}
    stock = [{key: cell for key, cell in row.items() if not key.endswith("_days")} for row in plant.draft.rows("stock")]
    draft = plant.draft.with_rows("demand", demand).with_rows("flexibility", []).with_rows("stock", stock)
    before, dice = evaluate(Plant(draft), plan), Random(seed)
    assert before.faults == []
    minutes = sorted(dice.sample(range(30, int(plant.horizon * 60), 30), 2))
    return before, [plant.origin + timedelta(minutes=n) for n in minutes], dice


def at_the_end(evaluation):
    """All of each product that is left at the horizon's end, less what is owed, wherever it is."""
    net = Counter()
    for (product, _), levels in evaluation.stock.items():
        net[product] += levels[-1].stock - levels[-1].late
    return {product: net[product] for product in evaluation.plant.products}


@pytest.mark.parametrize("seed", [*SEEDS, 62, 80, 98, 215, 241])  # In the last five, goods are set aside.
def test_rolling_to_any_moment_loses_and_invents_nothing_and_leaves_a_valid_plan(seed):
    before, moments, _ = clock_case(seed)
    step = before
    for when in moments:
        as_planned = record(step, step.plant.origin, when, {})
        step = roll(step, when, progress=as_planned).evaluation
        for rolled in (roll(before, when).evaluation, step):
            rest = evaluate(Plant.from_dict(rolled.plant.to_dict()), Plan.from_dict(rolled.plan.to_dict()))
            assert (rest.plant.origin, rest.faults) == (when, [])
            for place, levels in before.stock.items():
                ahead = levels[-len(rest.plant.periods) :]
                now = [level.stock - level.late for level in rest.stock.get(place, ())] or [0] * len(ahead)
                assert now == approx([level.stock - level.late for level in ahead], abs=0.02)


@pytest.mark.parametrize("seed", [*SEEDS, 308])  # In the last, a lot in hand falls short.
def test_each_good_piece_more_or_less_shows_once_and_scrap_never(seed):
    before, moments, dice = clock_case(seed)
    # An extra sale gives way to a shortfall, and would hide it.
    step = evaluate(before.plant, replace(before.plan, extra_sales=()))
    expected = at_the_end(step)
    for when in moments:
        planned = planned_pieces(step, step.plant.origin, when)
        figures = {key: (units * dice.uniform(0.3, 1.3), dice.randrange(3)) for key, units in planned.items()}
        for (line, product), (good, _) in figures.items():
            expected[product] += good - planned[line, product]
        step = roll(step, when, progress=record(step, step.plant.origin, when, figures)).evaluation
        assert at_the_end(step) == approx(expected, abs=0.05)


def test_in_midweek_the_period_keeps_its_name_and_what_is_left_of_its_limits():
    limits = {
        "limits": [{"site": "Plant", "crew_hours": 5, "syrup_batches": 3}],
        "line_limits": [{"line": "Line", "period": "P1", "hours": 20, "max_changeovers": 2}],
    }
    before = on_the_clock(**limits)
    rest = roll(before, hour(17)).evaluation
    plant = rest.plant
    assert (plant.periods[0].period, plant.origin, plant.horizon, rest.faults) == ("P1", hour(17), 55, [])
    assert (plant.hours_limit("Line", 0), plant.changeover_limit("Line", 0)) == (10, 1)
    assert [(plant.crew_limit("Plant", n), plant.batch_limit("Plant", n)) for n in (0, 1)] == [(3, 1), (5, 3)]
    assert rest.costs["late"] == approx(before.costs["late"])


@pytest.mark.parametrize(("good", "scrap", "litres"), [(50, 0, 200), (30, 0, 240), (30, 20, 200), (45, 15, 180)])
def test_a_tank_holds_what_good_pieces_and_scrap_have_not_drawn(good, scrap, litres):
    before = on_the_clock()
    rest = roll(before, hour(20), progress=record(before, MONDAY, hour(20), {("Line", "Lime"): (good, scrap)}))
    tank = rest.evaluation.plant.tanks["Tank"]
    assert (tank.starts_with, tank.litres, tank.ready) == ("Lime", litres, hour(15))


def test_the_lot_in_hand_at_one_roll_is_not_counted_again_at_the_next():
    rest = roll(on_the_clock(rates=[rate("Cola"), rate("Lime", lot_multiple=50)]), hour(17)).evaluation
    assert planned_pieces(rest, hour(17), hour(22)) == approx({("Line", "Lime"): 50})
    later = roll(rest, hour(22), progress=record(rest, hour(17), hour(22), {("Line", "Lime"): (50, 0)})).evaluation
    assert later.plant.stock["Lime", "Plant"].opening == 20  # Of 70 made, 50 were due at 18:00.


def two_lines(**tables):
    return clock_plant(
        products=[{"product": name, "late_cost": 5, "holding_cost": 0.01} for name in "AB"],
        lines=[{"line": name, "site": "Plant", "starts_with": name} for name in "AB"],
        rates=[rate(name, line=name) for name in "AB"],
        **tables,
    )


def test_what_was_not_there_in_midweek_was_not_sent():
    plant = two_lines(sites=[{"site": "Plant"}, {"site": "Depot"}], routes=[{"from": "Plant", "to": "Depot"}])
    before = judged(plant, ("A", 0, 20, "A"), transfers=[Transfer("A", "Plant", "Depot", "P1", 50, 5)])
    rest = roll(before, hour(6), progress=record(before, MONDAY, hour(6), {("A", "A"): (30, 0)})).evaluation
    assert {place: row.opening for place, row in rest.plant.stock.items()} == {("A", "Depot"): 30}


@pytest.mark.parametrize("timing", ["clock", "period"])
def test_goods_that_are_about_to_be_sent_do_not_go_to_a_late_order(timing):
    sites, routes = [{"site": "Plant"}, {"site": "Depot"}], [{"from": "Plant", "to": "Depot"}]
    draft = two_lines(sites=sites, routes=routes, demand=[order("A", 1, 100), order("A", 12, 80, "Depot")]).draft
    sent = Transfer("A", "Plant", "Depot", "P1", 80, 10 if timing == "clock" else None)
    before = judged(Plant(draft.with_settings(timing=timing)), ("A", 1, 9, "A"), transfers=[sent])
    rolled = roll(before, hour(6))
    assert (before.faults, rolled.evaluation.faults, at_the_end(rolled.evaluation)) == ([], [], at_the_end(before))
    assert "50 of A at Plant are set aside" in " ".join(rolled.notes)
    counted = roll(before, hour(6), counted={("A", "Plant"): 0}).evaluation
    assert counted.plant.draft.rows("receipts") == () and not counted.plant.stock.get(("A", "Plant"))


def test_a_shortfall_is_made_up_and_the_line_that_kept_to_its_plan_is_left_alone():
    before = judged(two_lines(demand=[order("A", 40, 200), order("B", 40, 200)]), ("A", 0, 20, "A"), ("B", 20, 40, "B"))
    rest = roll(before, hour(10), progress=record(before, MONDAY, hour(10), {("A", "A"): (60, 0)})).evaluation
    best = replans(rest, {"A"}, partial(solve, workers=1, work_limit=20))[0]
    assert (rest.late_units, best.after.late_units, best.after.faults) == (approx(40), 0, [])
    assert {change.run(rest.plan, best.after.plan).line for change in best.changes} == {"A"}
    assert not any(run.pin for run in best.after.plan.runs)


def test_a_roll_cannot_end_before_the_last_record():
    before = on_the_clock()
    with pytest.raises(InputError, match="recorded until Mon 04 Jan 20:00"):
        roll(before, hour(19), progress=record(before, MONDAY, hour(20), {}))


def test_too_many_of_one_product_make_up_for_no_other():
    rows = [ProgressRow("L", product, MONDAY, hour(8), 100, good) for product, good in (("A", 140), ("B", 40))]
    assert attainment(rows)["L"].share == approx(0.7)
    assert [bool(query(row)) for row in rows] == [False, True]


@pytest.mark.parametrize(
    ("name", "start", "days", "following"),
    [
        ("W52", "2027-12-27", 7, ["W01", "W02"]),
        ("W52", "2026-12-21", 7, ["W53", "W01"]),
        ("2027-W52", "2027-12-27", 7, ["2028-W01", "2028-W02"]),
        ("W52", "2027-12-29", 5, ["W01", "W02"]),  # After a roll on Wednesday.
        ("P52", "2027-12-27", 7, ["P53", "P54"]),
    ],
)
def test_weeks_start_again_with_the_year(name, start, days, following):
    start = datetime.fromisoformat(start)
    draft = draft_of().with_rows("periods", [{"period": name, "start": start, "end": start + timedelta(days=days)}])
    added = Plant(appended(draft, 2)).periods[1:]
    assert [(row.period, (row.end - row.start).days) for row in added] == [(name, 7) for name in following]

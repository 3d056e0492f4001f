"""What is read off an evaluated plan: waits, the stock curve, the counts and surplus."""

from dataclasses import replace

import pytest

from solver import Plan, Run, evaluate
from solver.plan.headline import count_changeovers, count_orders
from solver.plan.rows import Batch, Feed
from solver.plan.stock_curve import stock_curve
from solver.plan.surplus import surpluses
from solver.plan.tank_use import tank_phases
from solver.plan.waits import waits
from tests.builders import clock_plant, judged, order, rate
from tests.clock_plant import BATCHES, PLAN, on_the_clock

LINES = [{"line": name, "site": "Plant"} for name in ("Line", "Other")]


def told(evaluation):
    return [(w.line, round(w.start, 2), round(w.end, 2), w.cause, w.name) for w in waits(evaluation)]


def test_a_tank_is_blamed_only_if_it_could_not_have_been_ready_sooner():
    assert told(on_the_clock()) == [("Line", 0, 4, "tank", "Tank"), ("Line", 12, 15, "tank", "Tank")]
    later = Plan((Run("Line", 6, 12, "Cola"),), (Batch("Tank", "P1", "Cola", 120, 2, (Feed("Line", 6, 12),)),))
    assert told(on_the_clock(later)) == [("Line", 0, 6, "none", "")]


def test_a_changeover_waits_for_the_crews_next_shift():
    assert told(on_the_clock(Plan((Run("Line", 31, 31, "Lime"),))))[-1] == ("Line", 14, 30, "crew", "Plant")


@pytest.mark.parametrize(("dies", "cause"), [(1, ("tool", "Die")), (2, ("none", ""))])
def test_a_die_is_blamed_only_if_there_are_too_few(dies, cause):
    plant = clock_plant(
        tools=[{"tool": "Die", "count": dies}],
        products=[{"product": "A", "tool": "Die"}],
        lines=LINES,
        rates=[rate("A", line=row["line"], setup_hours=1) for row in LINES],
    )
    assert told(judged(plant, ("Line", 1, 5, "A"), ("Other", 6, 9, "A"))) == [("Other", 0, 5, *cause)]


@pytest.mark.parametrize(("most", "cause"), [(40, ("stock", "Plant")), (90, ("none", ""))])
def test_the_store_is_blamed_only_if_it_is_full(most, cause):
    stock = [{"product": "A", "site": "Plant", "maximum": most}]
    plant = clock_plant(products=[{"product": "A"}], lines=LINES[:1], rates=[rate("A")], stock=stock)
    assert told(judged(plant, ("Line", 20, 30, "A"))) == [("Line", 0, 20, *cause)]


def test_a_line_waits_for_the_crew_to_finish_on_another():
    plant = clock_plant(
        sites=[{"site": "Plant", "crews": 1}],
        products=[{"product": "A"}],
        lines=LINES,
        rates=[rate("A", line=row["line"], setup_hours=2) for row in LINES],
    )
    assert told(judged(plant, ("Line", 2, 5, "A"), ("Other", 4, 9, "A"))) == [("Other", 0, 2, "crew", "Plant")]
    assert told(judged(plant, ("Line", 2, 5, "A"), ("Other", 5, 9, "A"))) == [("Other", 0, 3, "none", "")]


def test_a_batch_that_is_mixed_early_stands_ready():
    plan = Plan((Run("Line", 6, 12, "Cola"),), (replace(BATCHES[0], feeds=(Feed("Line", 4, 12),)),))
    (phases,) = tank_phases(on_the_clock(plan))
    assert (phases.mixing, phases.standing, phases.feeding, phases.expires) == ((0, 4), [(4, 6)], [(6, 12)], 24)


def test_stock_rises_while_the_line_runs_and_falls_at_each_deadline():
    assert stock_curve(on_the_clock(PLAN), [("Lime", "Plant")]) == [
        (0, 0, 0),
        (15, 0, 0),
        (18, 30, 0),
        (18, 0, 20),
        (20, 0, 0),
        (24, 40, 0),
        (30, 100, 0),
        (48, 100, 0),
        (48, 0, 0),
        (72, 0, 0),
    ]


def test_one_small_late_order_counts_and_changeovers_of_no_time_count_apart():
    plant = clock_plant(
        products=[{"product": name, "late_cost": 1} for name in "AB"],
        lines=LINES[:1],
        rates=[rate("A", 10_000), rate("B", setup_hours=1)],
        demand=[order("A", 10, 100_000), order("B", 10, 1)],
    )
    evaluation = judged(plant, ("Line", 0, 10, "A"), ("Line", 11, 11.1, "B"))
    assert (count_orders(evaluation), count_changeovers(evaluation)) == ((1, 2, 100_001), (1, 1))


@pytest.mark.parametrize(
    ("terms", "pin", "later", "found"),
    [
        ({"min_lot": 100}, None, 0, [(30, "min_lot")]),
        ({"lot_multiple": 50}, None, 0, [(30, "whole_lots")]),
        ({"lot_multiple": 10}, "order", 0, [(30, "held")]),
        ({"min_lot": 50}, None, 10, [(20, "none")]),
        ({}, None, 30, []),
    ],
)
def test_output_beyond_all_demand_is_found_with_its_cause(terms, pin, later, found):
    plant = clock_plant(
        products=[{"product": "A"}],
        lines=LINES[:1],
        rates=[rate("A", **terms)],
        demand=[order("A", 20, 70), order("A", 500, later)],
    )
    evaluation = evaluate(plant, Plan((Run("Line", 0, 10, "A", pin=pin),)))
    assert [(surplus.units, surplus.cause) for surplus in surpluses(evaluation)] == found


def test_a_least_batch_explains_a_surplus():
    syrups = [{"syrup": "Cola", "mix_hours": 4}, {"syrup": "Lime", "mix_hours": 4, "min_batch": 300}]
    (surplus,) = surpluses(on_the_clock(syrups=syrups, demand=[order("Cola", 0, 60), order("Lime", 24, 100)]))
    assert str(surplus) == "Lime: 50 beyond all demand. No smaller batch of Lime can be mixed."

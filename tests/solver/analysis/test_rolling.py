from dataclasses import replace
from datetime import datetime, timedelta
from random import Random

import pytest
from pytest import approx

from solver import InputError, Plan, Plant, Run, evaluate
from solver.analysis.rolling.periods import appended
from solver.analysis.rolling.roll import period_named, roll
from solver.plan.format import plan_to_json
from solver.plan.plan import plan_from_json
from solver.plan.rows import Batch, ExtraSale, Transfer
from solver.plant.format import draft_from_json, draft_to_json
from tests.builders import MONDAY, at, draft_of, order, plant_of
from tests.molding import molding_tables, mounted
from tests.random_plants import random_case

PRODUCTS = [{"product": name, "late_cost": 1} for name in "AB"]
TWO_SITES = {
    "sites": [{"site": "Plant"}, {"site": "Depot"}],
    "routes": [{"from": "Plant", "to": "Depot", "lead_periods": 1}],
}


def planned(*runs, plan=None, line=None, rate=None, **tables):
    """Three days on a line that is set up for A. It makes 10 an hour, and takes 4 h to change to B."""
    tables = {
        "products": PRODUCTS,
        "lines": [{"line": "L", "site": "Plant", "starts_with": "A", **(line or {})}],
        "rates": [
            {"line": "L", "product": "A", "units_per_hour": 10},
            {"line": "L", "product": "B", "units_per_hour": 10, "setup_hours": 4, **(rate or {})},
        ],
        **tables,
    }
    evaluation = evaluate(plant_of((24, 24, 24), **tables), replace(plan or Plan(), runs=runs, origin=MONDAY))
    assert evaluation.valid, evaluation.faults
    return evaluation


def rows(rolled, table):
    return draft_to_json(rolled.evaluation.plant.draft).get(table, [])


def times(rolled):
    assert rolled.evaluation.valid, rolled.evaluation.faults
    return [
        (run.setup, approx(run.start), approx(run.end), approx(run.quantity)) for run in rolled.evaluation.plan.runs
    ]


def shipping_spare_stock(evaluation, seed):
    """The plan with some transfers and extra sales, wherever it stays valid."""
    plant, dice = evaluation.plant, Random(seed)
    wishes = [
        *(
            Transfer(p, a, b, row.period, 3)
            for a, b, _ in plant.routes
            for p in plant.products
            for row in plant.periods
        ),
        *(ExtraSale(*place, row.period, 2) for place in plant.upside for row in plant.periods),
    ]
    for row in dice.sample(wishes, min(len(wishes), 12)):
        key = "transfers" if isinstance(row, Transfer) else "extra_sales"
        tried = evaluate(plant, replace(evaluation.plan, **{key: (*getattr(evaluation.plan, key), row)}))
        evaluation = tried if tried.valid else evaluation
    return evaluation


@pytest.mark.parametrize("seed", range(40))
def test_rolling_forward_loses_and_invents_nothing(seed):
    data, plan = random_case(seed)
    before = shipping_spare_stock(evaluate(Plant(draft_from_json(data)), plan), seed)
    step = before
    for period in range(1, len(before.plant.periods)):
        step = roll(step, 1).evaluation
        for rolled in (roll(before, period).evaluation, step):
            plant = Plant(draft_from_json(draft_to_json(rolled.plant.draft)))
            rest = evaluate(plant, plan_from_json(plan_to_json(rolled.plan)))
            assert rest.faults == []
            for place, levels in before.stock.items():
                overdue = [o.quantity for o in plant.orders if (o.product, o.site) == place and o.due < plant.origin]
                assert sum(overdue) == approx(levels[period - 1].late, abs=0.01)
                assert plant.stock[place].opening == approx(levels[period - 1].stock, abs=0.01)
                for was, now in zip(levels[period:], rest.stock[place], strict=True):
                    assert (now.stock, now.late, now.delivered) == approx(
                        (was.stock, was.late, was.delivered), abs=0.01
                    )
            assert rest.changeovers == sum(
                load.changeovers for loads in before.load.values() for load in loads[period:]
            )


def test_a_run_under_way_goes_on_with_its_pin_and_its_note():
    runs = Run("L", 10, 30, "B", None, "order", 10, "rush"), Run("L", 40, 50, "A", None, "time", 36)
    rolled = roll(planned(*runs, plan=Plan(frozen_until=28)), 1)
    rest = rolled.evaluation.plan
    assert times(rolled) == [("B", 0, 6, 60), ("A", 16, 26, 100)]
    assert [(run.pin, run.not_before, run.note) for run in rest.runs] == [("order", None, "rush"), ("time", 12, "")]
    assert (rest.origin, rest.frozen_until) == (MONDAY + timedelta(days=1), 4)
    assert (rows(rolled, "lines")[0]["starts_with"], rows(rolled, "stock")[0]["opening"]) == ("B", 140)


def test_late_orders_keep_their_labels_and_due_dates_for_what_is_still_owed():
    demand = [
        order("A", 20, 40, order="2", customer="Deli", max_quantity=90),
        order("A", 6, 30, order="1"),
        order("A", 99, 5),
    ]
    rolled = roll(planned(Run("L", 0, 5, "A"), demand=demand), 1)
    assert rows(rolled, "demand") == [order("A", 20, 20, order="2", customer="Deli"), order("A", 99, 5)]


def test_goods_in_transit_become_receipts_and_those_that_have_arrived_go():
    plan = Plan(transfers=(Transfer("A", "Plant", "Depot", "P1", 30), Transfer("A", "Plant", "Depot", "P2", 20)))
    rolled = roll(planned(Run("L", 0, 5, "A"), plan=plan, receipts=[order("B", 3, 7)], **TWO_SITES), 1)
    assert rows(rolled, "receipts") == [{"product": "A", "site": "Depot", "due": "2027-01-05", "quantity": 30}]
    assert rolled.evaluation.plan.transfers == plan.transfers[1:]


def test_a_changeover_under_way_becomes_downtime_and_still_takes_its_hours():
    limits = {
        "limits": [{"site": "Plant", "crew_hours": 5}],
        "line_limits": [{"line": "L", "period": "P2", "hours": 8}],
    }
    rolled = roll(planned(Run("L", 27, 32, "B"), **limits), 1)
    assert rows(rolled, "downtime") == [{"line": "L", "start": at(24), "end": at(27), "reason": "Changeover to B"}]
    assert (times(rolled), rolled.evaluation.changeovers) == ([("B", 3, 8, 50)], 0)
    plant = rolled.evaluation.plant
    assert (plant.crew_limit("Plant", 0), plant.crew_limit("Plant", 1), plant.hours_limit("L", 0)) == (2, 5, 5)


def test_a_run_of_whole_lots_becomes_downtime_with_a_receipt_in_each_period():
    rolled = roll(planned(Run("L", 20, 50, "B"), rate={"lot_multiple": 100}), 1)
    assert times(rolled) == []
    assert [(row["start"], row["end"]) for row in rows(rolled, "downtime")] == [(at(24), at(50))]
    assert [(row["due"], row["quantity"]) for row in rows(rolled, "receipts")] == [
        ("2027-01-05T23:59", 240),
        (at(50), 20),
    ]
    assert rows(rolled, "stock")[0]["opening"] == 40


def test_such_a_run_holds_its_die_until_it_is_done():
    tables = {"products": [PRODUCTS[0], {**PRODUCTS[1], "tool": "Die"}], "tools": [{"tool": "Die", "count": 1}]}
    rolled = roll(planned(Run("L", 20, 30, "B"), rate={"lot_multiple": 100}, **tables), 1)
    assert [(hold.start, hold.end) for hold in rolled.evaluation.tools["Die"]] == [(0, 6)]


def test_only_the_lot_in_hand_is_taken_out_where_the_next_run_needs_to_share_its_batch():
    tables = {
        "products": [{**row, "syrup": "Cola", "syrup_per_unit": 1} for row in PRODUCTS],
        "syrups": [{"syrup": "Cola", "min_batch": 100}],
        "tanks": [{"tank": "T", "site": "Plant", "capacity": 500}],
    }
    plan = Plan(batches=(Batch("T", "P1", "Cola", 140), Batch("T", "P2", "Cola", 180)))
    rolled = roll(
        planned(Run("L", 10, 40, "B"), Run("L", 40, 42, "A"), plan=plan, rate={"lot_multiple": 50}, **tables), 1
    )
    assert times(rolled) == [("B", 1, 16, 150), ("A", 16, 18, 20)]
    assert [batch.litres for batch in rolled.evaluation.plan.batches] == approx([170])


@pytest.mark.parametrize(("least", "pin"), [(40, None), (80, "time")])
def test_a_campaign_that_is_short_of_its_minimum_lot_is_pinned(least, pin):
    rolled = roll(planned(Run("L", 20, 30, "B"), rate={"min_lot": least}), 1)
    assert [run.pin for run in rolled.evaluation.plan.runs] == [pin]


def test_a_line_that_is_cleaned_every_period_starts_clean():
    rolled = roll(planned(Run("L", 4, 24, "B"), Run("L", 28, 30, "B"), line={"keeps_setup": False}), 1)
    assert ("starts_with" in rows(rolled, "lines")[0], rolled.evaluation.changeovers) == (False, 1)


def test_a_molding_line_in_a_changeover_starts_with_the_new_pattern():
    tables = molding_tables({"A": (250, 24), "B": (250, 12)})
    wanted = plant_of(**tables, mounted=mounted("Tray A", "Tray B")).machines["M"].mounted
    before = evaluate(plant_of(**tables, mounted=mounted("Tray A", "Tray A")), Plan((Run("M", 30, 40, wanted),)))
    rest = roll(before, 1).evaluation
    assert (rest.valid, rest.changeovers, rest.plant.machines["M"].mounted) == (True, 0, wanted)
    assert rest.plant.calendars["M"].downtime == [(0, 6)]


def test_rows_for_the_past_go():
    tables = {
        "period_values": [{"product": "A", "period": name, "margin": 1} for name in ("P1", "P3")],
        "limits": [{"site": "Plant", "period": "P1", "crew_hours": 1}, {"site": "Plant", "crew_hours": 9}],
        "downtime": [{"start": at(1), "end": at(24)}, {"start": at(20), "end": at(30)}],
    }
    rolled = roll(planned(**tables), 1)
    assert {name: rows(rolled, name) for name in tables} == {name: given[1:] for name, given in tables.items()}


def test_what_was_really_made_decides_the_stock_and_what_is_late():
    before = planned(Run("L", 0, 10, "A"), Run("L", 20, 30, "B"), demand=[order("A", 20, 90, order="7")])
    rolled = roll(before, 1, made={0: 60, 1: 55})
    assert rows(rolled, "demand") == [order("A", 20, 30, order="7")]
    assert rows(rolled, "stock") == [{"product": "B", "site": "Plant", "opening": 55}]


def test_what_was_not_made_was_neither_sold_nor_sent():
    plan = Plan(
        transfers=(Transfer("A", "Plant", "Depot", "P1", 60),), extra_sales=(ExtraSale("A", "Plant", "P1", 40),)
    )
    before = planned(Run("L", 0, 10, "A"), plan=plan, demand=[order("A", 9, 0, max_quantity=40)], **TWO_SITES)
    rolled = roll(before, 1, made={0: 25})
    assert ([row["quantity"] for row in rows(rolled, "receipts")], rows(rolled, "demand")) == ([25], [])


def test_counted_stock_wins_and_late_orders_are_still_owed():
    before = planned(Run("L", 0, 10, "A"), demand=[order("B", 20, 9)])
    rolled = roll(before, 1, made={0: 80}, counted={("A", "Plant"): 77, ("B", "Plant"): 5})
    assert [row["opening"] for row in rows(rolled, "stock")] == [77, 5]
    assert rows(rolled, "demand") == [order("B", 20, 9)]


def test_a_run_that_has_not_started_has_made_nothing():
    with pytest.raises(InputError, match="has not started by then"):
        roll(planned(Run("L", 30, 40, "A")), 1, made={0: 5})


def test_rolling_past_the_end_takes_new_periods():
    before = planned(Run("L", 60, 72, "B"), demand=[order("B", 80, 100)])
    with pytest.raises(InputError, match="No period would be left"):
        roll(before, 3)
    with pytest.raises(InputError, match="no period “P4”"):
        period_named(before.plant, "P4")
    rest = roll(before, period_named(before.plant, "P4", 2), append=2).evaluation
    assert [
        (row.period, level.stock) for row, level in zip(rest.plant.periods, rest.stock["B", "Plant"], strict=True)
    ] == [("P4", 20), ("P5", 20)]


@pytest.mark.parametrize(
    ("name", "start", "end", "following"),
    [
        ("W09", "2027-03-01", "2027-03-08", ("W10", datetime(2027, 3, 15))),
        ("Sun 31 Jan", "2027-01-31", "2027-02-01", ("Mon 01 Feb", datetime(2027, 2, 2))),
        ("2027-01-31", "2027-01-31", "2027-02-01", ("2027-02-01", datetime(2027, 2, 2))),
        ("2026-12", "2026-12-01", "2027-01-01", ("2027-01", datetime(2027, 2, 1))),
    ],
)
def test_new_periods_follow_the_last(name, start, end, following):
    draft = draft_of().with_rows(
        "periods", [{"period": name, "start": datetime.fromisoformat(start), "end": datetime.fromisoformat(end)}]
    )
    last = Plant(appended(draft, 1)).periods[-1]
    assert (last.period, last.end) == following


def test_a_limit_that_every_period_has_goes_on_and_an_exception_does_not():
    hours = [{"line": "L", "period": f"P{n}", "hours": 8} for n in (1, 2, 3)]
    before = planned(line_limits=hours, limits=[{"site": "Plant", "period": "P3", "crew_hours": 0}])
    plant = roll(before, 1, append=1).evaluation.plant
    assert (plant.hours_limit("L", 2), plant.crew_limit("Plant", 2)) == (8, None)

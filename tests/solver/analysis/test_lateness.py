"""One plant for each reason. Unless a test says otherwise, periods last a day and lines make 10 units an hour."""

from dataclasses import replace

import pytest
from pytest import approx

from solver import Plan, Run, evaluate
from solver.analysis.lateness.causes import Cause
from solver.analysis.lateness.reasons import Reasons
from solver.plan.cover import cover
from solver.plan.rows import Batch, ExtraSale
from tests.builders import at, order, plant_of
from tests.molding import molding_tables, mounted
from tests.random_plants import random_plan, random_plant

A, B = ({"product": name, "late_cost": 2} for name in "AB")


def line(name="L1", starts_with="A", site="Plant", **more):
    return {"line": name, "site": site, "starts_with": starts_with, **more}


def rate(product, line="L1", **more):
    return {"line": line, "product": product, "units_per_hour": 10, **more}


def why(runs, demand, *, plan=None, valid=True, **tables):
    """The reason given for the last demand row."""
    tables = {"products": [A, B], "lines": [line()], "rates": [rate("A"), rate("B", setup_hours=2)], **tables}
    evaluation = evaluate(plant_of(demand=demand, **tables), replace(plan or Plan(), runs=tuple(runs)))
    assert evaluation.valid == valid, evaluation.faults
    return Reasons(evaluation).of(len(demand) - 1)


def test_an_order_on_time_needs_no_reason():
    assert why([Run("L1", 0, 5, "A")], [order("A", 12, 50)]) is None


def test_no_line_can_make_it():
    reason = why([], [order("B", 12, 50)], rates=[rate("A")])
    assert (reason.cause, reason.text) == (Cause.NO_LINE, "No line can make B.")


@pytest.mark.parametrize(
    ("routes", "cause"), [([], Cause.NO_LINE), ([{"from": "Plant", "to": "Depot", "lead_periods": 1}], Cause.TRANSPORT)]
)
def test_it_is_made_too_far_away(routes, cause):
    sites = [{"site": "Plant"}, {"site": "Depot"}]
    assert why([], [order("A", 12, 50, "Depot")], sites=sites, routes=routes).cause is cause


def test_the_line_is_full():
    reason = why([Run("L1", 0, 22, "A"), Run("L1", 24, 29, "B")], [order("A", 23, 220), order("B", 23, 50)])
    assert reason.cause is Cause.LINE_FULL
    assert reason.text == "L1 is full until Mon 04 Jan 24:00: it has 0 h free, and 50 units take 5 h."


def test_a_line_that_idles_is_not_called_full():
    reason = why([Run("L1", 8, 24, "A"), Run("L1", 26, 36, "B")], [order("A", 23, 160), order("B", 23, 100)])
    assert reason.cause is Cause.NO_ROOM
    assert reason.text.startswith("Idle time before Mon 04 Jan 24:00: 8 h on L1. That is too little: 100 units take 10")


def test_a_hard_minimum_that_takes_the_time_is_named():
    stock = [{"product": "A", "site": "Plant", "minimum": 240}]
    runs = [Run("L1", 0, 24, "A"), Run("L1", 26, 31, "B")]
    assert why(runs, [order("B", 23, 50)], stock=stock).cause is Cause.MINIMUM_STOCK


def test_the_lines_hours_are_limited():
    limits = [{"line": "L1", "period": "P1", "hours": 10}]
    runs = [Run("L1", 0, 10, "A"), Run("L1", 24, 29, "A")]
    assert why(runs, [order("A", 23, 150)], line_limits=limits).cause is Cause.LINE_FULL


def test_being_late_is_cheaper_than_the_changeover():
    """B on Monday means one more changeover, back to A, for 150, to save 50 units a day late at 2 each."""
    rates = [rate("A", setup_hours=1, setup_cost=150), rate("B", setup_hours=1, setup_cost=150)]
    runs = [Run("L1", 0, 10, "A"), Run("L1", 24, 34, "A"), Run("L1", 35, 45, "B")]
    demand = [order("A", 23, 100), order("A", 47, 100), order("B", 47, 50), order("B", 23, 50)]
    reason = why(runs, demand, rates=rates)
    assert (reason.cause, reason.extra_cost) == (Cause.CHEAPER, approx(50))
    assert reason.text == (
        "Being late is cheaper than the changeover, by 50: making it in time on L1 adds 150 in changeovers, "
        "and saves 100 of lateness."
    )


def test_a_line_that_is_busy_with_stock_nobody_wants_is_not_full():
    rates = [rate("A"), rate("B", setup_hours=2, setup_cost=500)]
    reason = why([Run("L1", 0, 48, "A")], [order("B", 23, 50)], rates=rates)
    assert (reason.cause, reason.extra_cost) == (Cause.CHEAPER, approx(500 - 2 * 50 * 2))


def test_two_lines_together_have_the_time():
    """Each has 6 h free, and 100 B take 10 h."""
    rates = [rate(p, name, setup_cost=400) for p in "AB" for name in ("L1", "L2")]
    runs = [Run("L1", 0, 18, "A"), Run("L2", 0, 18, "A")]
    demand = [order("A", 23, 360), order("B", 23, 100)]
    reason = why(runs, demand, periods=(24,), lines=[line(), line("L2")], rates=rates)
    assert (reason.cause, reason.extra_cost) == (Cause.CHEAPER, approx(800 - 200))


def test_selling_on_top_pays_more_than_being_late_costs():
    values = [{"product": "A", "period": "P1", "margin": 10}]
    runs, plan = [Run("L1", 0, 5, "A")], Plan(extra_sales=(ExtraSale("A", "Plant", "P1", 50),))
    tables = {
        "settings": {"objective": "profit"},
        "period_values": values,
        "downtime": [{"start": at(5), "end": at(48)}],
    }
    reason = why(runs, [order("A", 12, 0, max_quantity=50), order("A", 30, 50)], plan=plan, **tables)
    assert (reason.cause, reason.extra_cost) == (Cause.CHEAPER, approx(500 - 100))


def test_the_transfer_costs_more_than_being_late():
    tables = {
        "sites": [{"site": "Plant"}, {"site": "Depot"}],
        "routes": [{"from": "Depot", "to": "Plant", "unit_cost": 7}],
        "stock": [{"product": "B", "site": "Depot", "opening": 10}],
    }
    reason = why([], [order("B", 12, 10)], rates=[rate("A")], **tables)
    assert (reason.cause, reason.extra_cost) == (Cause.CHEAPER, approx(70 - 40))


def test_a_plan_that_can_be_bettered_says_so():
    reason = why([Run("L1", 30, 35, "A")], [order("A", 12, 50)])
    assert (reason.cause, reason.extra_cost) == (Cause.AVOIDABLE, approx(-100))


def test_the_only_die_is_on_another_press():
    tables = {
        "products": [{**A, "tool": "Die"}],
        "tools": [{"tool": "Die", "count": 1}],
        "lines": [line(), line("L2", None)],
        "rates": [rate("A"), rate("A", "L2")],
    }
    reason = why([Run("L1", 0, 30, "A")], [order("A", 23, 300)], **tables)
    assert reason.cause is Cause.TOOLS
    assert reason.text.startswith("L2 has the time to make it") and "2 of Die; the plant has 1" in reason.text


def test_the_crew_has_too_few_hours():
    limits = [{"site": "Plant", "period": "P1", "crew_hours": 1}]
    assert why([Run("L1", 26, 31, "B")], [order("B", 23, 50)], limits=limits).cause is Cause.CREW


def test_the_line_may_not_change_over_again():
    limits = [{"line": "L1", "period": "P1", "max_changeovers": 0}]
    assert why([Run("L1", 26, 31, "B")], [order("B", 23, 50)], line_limits=limits).cause is Cause.CHANGEOVER_LIMIT


def test_the_tank_mixes_one_batch_a_day():
    tables = {
        "products": [{**A, "syrup": "Cola", "syrup_per_unit": 1}, B],
        "syrups": [{"syrup": "Cola"}],
        "tanks": [{"tank": "T", "site": "Plant", "capacity": 100, "max_batches": 1}],
    }
    plan = Plan(batches=(Batch("T", "P1", "Cola", 100), Batch("T", "P2", "Cola", 50)))
    reason = why([Run("L1", 0, 10, "A"), Run("L1", 24, 29, "A")], [order("A", 23, 150)], plan=plan, **tables)
    assert reason.cause is Cause.SYRUP


def test_the_hours_that_are_free_are_too_few_to_use_up_a_batch():
    """Monday has 3 h for the 20 units that are due, but a batch is at least 100."""
    tables = {
        "products": [{**A, "syrup": "Cola", "syrup_per_unit": 1}, B],
        "syrups": [{"syrup": "Cola", "min_batch": 100}],
        "tanks": [{"tank": "T", "site": "Plant", "capacity": 200}],
        "downtime": [{"start": at(3), "end": at(24)}],
    }
    plan = Plan(batches=(Batch("T", "P2", "Cola", 100),))
    reason = why([Run("L1", 24, 34, "A")], [order("A", 23, 20)], plan=plan, **tables)
    assert (reason.cause, "holds 20 litres; T takes from 100" in reason.text) == (Cause.MIN_BATCH, True)


@pytest.mark.parametrize(
    "room",
    [
        {"sites": [{"site": "Plant", "storage_capacity": 100}]},
        {"stock": [{"product": "A", "site": "Plant", "maximum": 100}]},
    ],
)
def test_there_is_no_room_to_make_it_ahead(room):
    """Tuesday makes 240 of the 400, and only 100 of Monday's can be kept."""
    assert why([Run("L1", 14, 48, "A")], [order("A", 47, 400)], **room).cause is Cause.STORAGE


def test_a_pinned_run_fills_the_line():
    runs = [Run("L1", 0, 24, "A", 240, "time"), Run("L1", 26, 31, "B")]
    reason = why(runs, [order("B", 23, 50)])
    assert (reason.cause, reason.runs) == (Cause.PIN, (0,))
    assert reason.text == "The run of A on L1 from Mon 04 Jan 00:00 is pinned, and would have to give way."


def test_its_own_run_is_pinned_to_the_day_after():
    """Making the units twice over would cost more than being late; moving the run would not."""
    runs = [Run("L1", 30, 35, "A", 50, "order")]
    assert why(runs, [order("A", 12, 50)], rates=[rate("A", unit_cost=9)]).cause is Cause.PIN


def test_a_pin_is_not_blamed_where_the_line_is_full_anyway():
    runs = [Run("L1", 0, 24, "A", 240, "time"), Run("L1", 26, 31, "B")]
    assert why(runs, [order("A", 23, 240), order("B", 23, 50)]).cause is Cause.LINE_FULL


def test_the_day_is_frozen():
    reason = why([Run("L1", 30, 35, "A")], [order("A", 12, 50)], plan=Plan(frozen_until=24))
    assert (reason.cause, "frozen until Tue 05 Jan 00:00" in reason.text) == (Cause.PIN, True)


def test_a_product_that_may_never_be_late_gets_its_reason_too():
    products = [{"product": "A"}, B]
    assert why([Run("L1", 0, 48, "A")], [order("A", 23, 300)], products=products, valid=False).cause is Cause.LINE_FULL


def molded(molds, on, demand):
    """A day on the machine of 24 places, running what is mounted. A mold makes 7,200 in that time."""
    plant = plant_of((24,), **molding_tables(molds), mounted=mounted(*on), demand=demand)
    evaluation = evaluate(plant, Plan((Run("M", 0, 24, plant.machines["M"].mounted),)))
    assert evaluation.valid
    return Reasons(evaluation).of(len(demand) - 1)


def test_every_mold_is_at_work():
    reason = molded({"A": (250, 24), "B": (250, 12)}, ("Tray A", "Tray B"), [order("Tray B", 23, 100_000)])
    assert reason.cause is Cause.MOLDS
    assert (
        reason.text == "The 12 molds B are at work for 100% of the time until Mon 04 Jan 24:00. There is room for 24."
    )


@pytest.mark.parametrize(("owned", "blamed"), [(16, False), (14, True)])
def test_molds_are_blamed_only_where_even_the_smallest_pattern_lacks_them(owned, blamed):
    """M holds 12 of mold B until Tuesday, and its twin could take from 4 up."""
    tables = molding_tables({"A": (250, 48), "B": (250, owned)})
    for name in ("lines", "conveyors"):
        tables[name] = [*tables[name], *({**row, "line": "Twin"} for row in tables[name])]
    demand = [order("Tray A", 23, 86_400), order("Tray B", 23, 87_400)]
    plant = plant_of((24,), **tables, mounted=mounted("Tray A", "Tray B"), demand=demand)
    reason = Reasons(evaluate(plant, Plan((Run("M", 0, 24, plant.machines["M"].mounted),)))).of(1)
    assert (reason.cause is Cause.MOLDS, reason.plan is None) == (blamed, blamed)
    assert ("takes 4 of the 14 molds B, and other lines hold 12" in reason.text) == blamed


def test_too_few_molds_to_fill_a_lane():
    reason = molded({"A": (250, 24), "B": (250, 3)}, ("Tray A", "Tray A"), [order("Tray B", 23, 1000)])
    assert (reason.cause, reason.text) == (Cause.MOLDS, "A pattern with Tray B needs 4 of mold B; the plant has 3.")


def test_molds_are_not_blamed_where_the_machine_holds_no_more():
    assert molded({"A": (250, 24)}, ("Tray A", "Tray A"), [order("Tray A", 23, 200_000)]).cause is Cause.LINE_FULL


def test_due_on_tuesday_and_made_on_friday():
    week = {"periods": (168,), "demand": [order("A", 24, 50)]}
    assert why([Run("L1", 100, 105, "A")], **week).cause is Cause.WITHIN_PERIOD
    assert why([Run("L1", 100, 105, "A", 50, "time")], **week).cause is Cause.PIN
    assert why([], receipts=[order("A", 100, 50)], **week).cause is Cause.RECEIPT
    assert why([Run("L1", 0, 5, "A")], [order("A", -48, 50)]).cause is Cause.OVERDUE


@pytest.mark.parametrize("seed", range(12))
def test_every_order_that_is_behind_gets_a_reason_and_each_price_is_that_of_a_real_plan(seed):
    plant = random_plant(seed, feasible=False)
    evaluation = evaluate(plant, random_plan(plant, seed))
    reasons = Reasons(evaluation)
    for covered in cover(evaluation).orders[:6]:
        reason = reasons.of(covered.row)
        assert (reason is not None) == covered.behind
        if reason and reason.plan:
            after = evaluate(plant, reason.plan)
            assert cover(after).orders[covered.row].late_units == approx(0, abs=0.05)
            assert after.loss - evaluation.loss == approx(reason.extra_cost)

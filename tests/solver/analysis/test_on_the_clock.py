"""Rolling, reasons, breakdowns and what-ifs, for plants on the clock and with flexible demand or bands in days."""

from dataclasses import replace
from datetime import timedelta
from functools import partial

import pytest

from solver import InputError, Plan, Run, evaluate, solve
from solver.analysis.breakdown.repairs import Breakdown, Repair, repairs
from solver.analysis.changes.change import Range
from solver.analysis.changes.crews import Crews, LongerCrewShifts
from solver.analysis.changes.equipment import Lines, Tanks
from solver.analysis.changes.market import ChangeoverCost, Order, due_in
from solver.analysis.changes.site_limits import MaximumStock
from solver.analysis.days.planning import plan_day_by_day
from solver.analysis.fitting import EditFitter
from solver.analysis.lateness.causes import Cause
from solver.analysis.lateness.reasons import Reasons
from solver.analysis.rolling.roll import roll
from solver.analysis.whatif.bottlenecks import likely_remedies
from solver.analysis.whatif.carrying import carried_over
from solver.analysis.whatif.progress import Progress
from solver.analysis.whatif.promise import earliest_delivery
from solver.analysis.whatif.sweep import sweep, variants_over
from solver.plan.cover import cover
from solver.plan.edits.batches import move_batch
from solver.plan.edits.edit import Edit
from solver.plan.edits.moving import step
from solver.plan.faults import Rule
from solver.plan.rows import Batch, Feed, Transfer
from tests.builders import MONDAY, at, clock_plant, judged, order, plant_of, rate
from tests.clock_plant import BATCHES, PLAN, RUNS, TABLES, on_the_clock

SEARCH = partial(solve, workers=1, work_limit=100)
FLEXIBLE = {
    "products": [{"product": "Cola", "late_cost": 1}],
    "lines": [{"line": "Line", "site": "Plant"}],
    "rates": [rate("Cola")],
    "demand": [order("Cola", 1, 100), order("Cola", 30, 100)],
    "flexibility": [{"after_days": 0, "less_percent": 20}],
}


def hour(hours):
    return MONDAY + timedelta(hours=hours)


def test_a_batch_that_is_being_drawn_is_what_its_tank_starts_with():
    rest = roll(on_the_clock(), 1).evaluation
    tank = rest.plant.tanks["Tank"]
    assert (tank.starts_with, tank.litres, tank.ready) == ("Lime", 120, hour(15))
    assert rest.plan.batches == (Batch("Tank", "P2", "Lime", 120, None, (Feed("Line", 0, 6),), opening=True),)
    assert (rest.faults, rest.late_units) == ([], 0)


@pytest.mark.parametrize(
    ("edge", "state"),
    [
        (2, ("Cola", 120, hour(4))),  # Being mixed.
        (10.5, (None, 0, hour(11))),  # Being cleaned.
        (11, (None, 0, None)),
        (13, ("Lime", 300, hour(15))),
        (40, ("Lime", 0, None)),  # Empty, and to be cleaned before any Cola.
    ],
)
def test_a_tank_is_handed_over_at_any_stage(edge, state):
    batches = tuple(replace(batch, period="P1" if batch.start < edge else "P2") for batch in BATCHES)
    rest = roll(on_the_clock(replace(PLAN, batches=batches), (edge, 72 - edge)), 1).evaluation
    tank = rest.plant.tanks["Tank"]
    assert ((tank.starts_with, tank.litres, tank.ready), rest.faults) == (state, [])


@pytest.mark.parametrize(("lot", "litres", "ready"), [(50, 100, 15), (150, 0, 30)])
def test_syrup_for_the_lot_in_hand_is_not_there_to_use_and_keeps_its_tank(lot, litres, ready):
    rest = roll(on_the_clock(rates=[rate("Cola"), rate("Lime", lot_multiple=lot)]), 1).evaluation
    tank = rest.plant.tanks["Tank"]
    assert (tank.starts_with, tank.litres, tank.ready, rest.faults) == ("Lime", litres, hour(ready), [])


def test_a_run_of_whole_lots_keeps_the_batches_that_are_yet_to_be_mixed_for_it():
    last = Batch("Spare", "P2", "Lime", 40, 24, (Feed("Line", 28, 30),))
    batches = BATCHES[0], replace(BATCHES[1], litres=260, feeds=(Feed("Line", 15, 28),)), last
    tanks = [*TABLES["tanks"], {"tank": "Spare", "site": "Plant", "capacity": 400}]
    rates = [rate("Cola"), rate("Lime", lot_multiple=50)]
    rest = roll(on_the_clock(replace(PLAN, batches=batches), tanks=tanks, rates=rates), 1).evaluation
    assert ([(b.tank, b.litres) for b in rest.plan.batches], rest.faults) == ([("Tank", 60), ("Spare", 40)], [])


def test_an_order_due_on_the_day_of_a_roll_at_six_is_not_yet_late():
    rolled = roll(on_the_clock(periods=(30, 42)), 1)
    assert [(row.due, row.quantity) for row in rolled.evaluation.plant.orders] == [(hour(24), 100)]
    assert not any("Late orders" in note for note in rolled.notes)


def test_of_orders_with_one_deadline_the_lighter_is_carried_over():
    demand = [order("Cola", 0, 50, order="light"), order("Cola", 0, 50, order="heavy", weight=3)]
    (late,) = roll(on_the_clock(demand=demand), 1).evaluation.plant.orders
    assert (late.order, late.quantity) == ("light", 40)


@pytest.mark.parametrize(("leaves", "arrives"), [(12, hour(36)), (None, hour(48) - timedelta(minutes=1))])
def test_goods_on_their_way_arrive_at_their_hour_and_in_time_for_the_same_orders(leaves, arrives):
    plan = replace(PLAN, transfers=(Transfer("Cola", "Plant", "Depot", "P1", 60, leaves),))
    sites, route = [*TABLES["sites"], {"site": "Depot"}], {"from": "Plant", "to": "Depot", "lead_periods": 1}
    rest = roll(on_the_clock(plan, sites=sites, routes=[route], demand=[order("Cola", 24, 60, "Depot")]), 1).evaluation
    assert ([row["due"] for row in rest.plant.draft.rows("receipts")], rest.late_units) == ([arrives], 0)


def test_only_the_firm_part_of_flexible_orders_is_owed_after_a_roll():
    plant = plant_of(**FLEXIBLE | {"demand": [order("Cola", 1, 100), order("Cola", 2, 100)]})
    rest = roll(judged(plant, ("Line", 0, 5, "Cola")), 1).evaluation
    assert [each.firm for each in rest.plant.firm_orders] == [30, 80]


def test_an_order_that_waits_for_its_tank_says_so():
    reason = Reasons(on_the_clock()).of(1)
    assert reason.cause is Cause.TANK_WAIT
    assert "7 h before Mon 04 Jan 18:00, waiting for syrup from Tank" in reason.text


def test_a_tank_that_could_have_been_mixed_sooner_is_not_blamed():
    late = Batch("Tank", "P1", "Lime", 280, 12, (Feed("Line", 16, 30),))
    plan = Plan((*RUNS[:2], Run("Line", 16, 30, "Lime")), (BATCHES[0], late))
    assert Reasons(on_the_clock(plan)).of(1).cause is Cause.QUEUED


def test_an_order_that_waits_for_the_crew_says_so():
    products = [{"product": name, "late_cost": 1, "color": name} for name in ("Cola", "Lime")]
    rules, demand = [{"attribute": "color", "hours": 2}], [order("Lime", 5, 10)]
    waits = on_the_clock(Plan((Run("Line", 8, 9, "Lime"),)), products=products, changeover_rules=rules, demand=demand)
    assert (waits.faults, Reasons(waits).of(0).cause) == ([], Cause.CREW_WAIT)


@pytest.mark.parametrize(("units", "cause"), [(10, Cause.NOT_MADE), (500, Cause.NO_ROOM)])
def test_an_order_that_is_never_covered_is_weighed_against_the_hours_until_its_deadline(units, cause):
    assert Reasons(on_the_clock(demand=[order("Cola", 14, 60 + units)])).of(0).cause is cause


def test_days_are_refused_on_the_clock():
    with pytest.raises(InputError, match="planned on the clock"):
        plan_day_by_day(on_the_clock(periods=(72,)), 0, SEARCH)


def test_a_new_line_has_the_rules_and_the_tanks_of_its_model():
    plant = on_the_clock(changeover_rules=[{"line": "Line", "attribute": "syrup", "hours": 2}]).plant
    more = Lines(name="Line", count=2).applied(plant)
    assert (more.changeover("Line (2)", "Cola", "Lime").hours, more.feeds("Tank", "Line (2)")) == (2, True)


def test_a_tank_whose_only_line_goes_does_not_come_to_feed_the_others():
    plant = on_the_clock(lines=[*TABLES["lines"], {"line": "Other", "site": "Plant"}]).plant
    assert not Lines(name="Line", count=0).applied(plant).tanks


def test_a_new_tank_is_empty_and_piped_like_its_model():
    full = TABLES["tanks"][0] | {"starts_with": "Cola", "litres": 50}
    plant = on_the_clock(tanks=[full], lines=[*TABLES["lines"], {"line": "Other", "site": "Plant"}]).plant
    more = Tanks(name="Tank", count=2).applied(plant)
    assert (more.tanks["Tank (2)"].litres, [more.feeds("Tank (2)", line) for line in more.lines]) == (0, [True, False])


def test_scaled_changeover_costs_include_the_rules():
    assert ChangeoverCost(percent=100).applied(on_the_clock().plant).changeover("Line", "Cola", "Lime").cost == 10


def test_a_maximum_in_days_is_lifted_too():
    plant = plant_of(**FLEXIBLE, stock=[{"product": "Cola", "site": "Plant", "maximum_days": 1}])
    assert MaximumStock(percent=50).applied(plant).band(("Cola", "Plant")) == (0, 120)


def test_a_rush_order_is_firm_and_stays_in_its_period():
    assert Order(product="Cola", units=50, due=hour(30)).applied(plant_of(**FLEXIBLE)).firm_orders[-1].firm == 50
    plant = on_the_clock(periods=(30, 42)).plant
    assert Order(product="Cola", units=5, due=due_in(plant, 0)).applied(plant).firm_orders[-1].period == 0


def test_a_promise_leaves_flexible_demand_and_bands_in_days_as_firm_as_they_were():
    plant = plant_of(**FLEXIBLE, stock=[{"product": "Cola", "site": "Plant", "minimum_days": 0.5}])
    before = judged(plant, ("Line", 0, 12, "Cola"), ("Line", 24, 32, "Cola"))
    promise = earliest_delivery(before, Order(product="Cola", units=50, due=MONDAY), SEARCH, Progress())
    assert (promise.period, promise.evaluation.late_units, promise.evaluation.faults) == (0, 0, [])


def test_a_promise_on_the_clock_makes_no_order_later_by_the_hour():
    before = on_the_clock()
    promise = earliest_delivery(before, Order(product="Lime", units=60, due=MONDAY), SEARCH, Progress())
    assert (promise.period, promise.evaluation.faults) == (1, [])
    assert [order.late_units for order in cover(promise.evaluation).orders] == pytest.approx([0, 20, 0, 0], abs=0.2)


def test_a_run_laid_by_hand_gets_a_batch_at_its_new_time():
    plant, moved = on_the_clock().plant, replace(PLAN, runs=(*RUNS[:2], Run("Line", 40, 55, "Lime")))
    laid = EditFitter(plant).lay_by_hand(Edit(moved, (2,))).plan
    assert (evaluate(plant, laid).faults, laid.runs[2].start) == ([], 40)


@pytest.mark.parametrize("by_hand", [False, True])
def test_a_batch_stays_in_the_tank_that_the_user_chose_through_later_drags(by_hand):
    spare = {"tank": "Spare", "site": "Plant", "capacity": 900}
    before = on_the_clock(tanks=[*TABLES["tanks"], spare])
    plant, fitter = before.plant, EditFitter(before.plant)
    plan = fitter.retank(before, move_batch(plant, PLAN, 1, "Spare")).plan
    for start in (40, 50):
        plan = Plan.from_dict(plan.to_dict())
        moved = Run("Line", start, start + 15, "Lime", 150, "order", start)
        edit = Edit(replace(plan, runs=(plan.runs[0], moved)), (1,))
        plan = (fitter.lay_by_hand if by_hand else fitter.resolve)(edit).plan
        assert ([b.tank for b in plan.batches if b.syrup == "Lime"], evaluate(plant, plan).faults) == (["Spare"], [])


def test_after_a_breakdown_each_batch_follows_its_own_run():
    """The first run is held up for two hours. The idle time takes that up, so the second and its batch stay."""
    runs = Run("Line", 4, 10, "Cola"), Run("Line", 14, 20, "Cola")
    batches = BATCHES[0], Batch("Spare", "P1", "Cola", 120, 5, (Feed("Line", 14, 20),))
    before = on_the_clock(
        Plan(runs, batches),
        tanks=[*TABLES["tanks"], {"tank": "Spare", "site": "Plant", "capacity": 120}],
        demand=[order("Cola", 0, 120)],
    )
    moved = repairs(before, Breakdown("Line", hour(6), hour(8)), SEARCH)[0].after
    assert ([b.feeds for b in moved.plan.batches], moved.faults) == ([(Feed("Line", 4, 12),), batches[1].feeds], [])


def test_a_batch_that_is_yet_to_be_mixed_is_not_left_feeding_the_lot_in_hand():
    runs = Run("Line", 1, 5, "Cola"), Run("Line", 6, 10, "Cola")
    batches = tuple(Batch("Tank", "P1", "Cola", 80, r.start - 1, (Feed("Line", r.start, r.end),)) for r in runs)
    syrups = [{"syrup": name, "mix_hours": 1} for name in ("Cola", "Lime")]
    rates, demand = [rate("Cola", lot_multiple=40)], [order("Cola", 0, 80)]
    before = on_the_clock(Plan(runs, batches), syrups=syrups, rates=rates, demand=demand)
    best = repairs(before, Breakdown("Line", hour(3), hour(5)), SEARCH)[0].after
    assert (before.faults, best.faults, best.late_units) == ([], [], 0)


def test_a_breakdown_is_repaired_with_the_batches_that_have_begun():
    best = repairs(on_the_clock(), Breakdown("Line", hour(20), hour(23)), SEARCH)[0].after
    assert best.faults == []
    assert [batch.start for batch in best.plan.batches[:2]] == [0, 11]


@pytest.mark.parametrize(("until", "lost"), [(23, []), (40, ["200 litres of Lime in Tank"])])
def test_a_repair_says_what_goes_off_in_the_tank(until, lost):
    best = repairs(on_the_clock(), Breakdown("Line", hour(20), hour(until)), SEARCH)[0]
    assert [note.partition(" are not used")[0] for note in best.notes] == lost


@pytest.mark.parametrize("lot", [None, 30])
def test_a_batch_that_goes_off_with_too_little_drawn_stays_and_is_the_one_broken_rule(lot):
    syrups = [row | {"min_batch": 110} for row in TABLES["syrups"]]
    before = on_the_clock(syrups=syrups, rates=[rate("Cola"), rate("Lime", lot_multiple=lot)])
    for repair in repairs(before, Breakdown("Line", hour(16), hour(45)), SEARCH):
        assert repair.after.plan.batches[1] == replace(BATCHES[1], litres=20, feeds=(Feed("Line", 15, 16),))
        assert [fault.rule for fault in repair.after.faults] == [Rule.BATCH_SIZE]
        assert "280 litres of Lime" in repair.notes[0]
        assert "the one rule that the plan cannot keep" in repair.notes[0]
    again = SEARCH(repair.after.plant, start_from=repair.after.plan).evaluation
    assert ([fault.rule for fault in again.faults], again.plan.batches[1].litres) == ([Rule.BATCH_SIZE], 20)
    assert again.faults[0].text.endswith("the rest is poured away.")


def test_a_repair_pairs_each_run_with_itself_however_far_it_slides():
    plant = clock_plant(
        (72,), products=[{"product": "A"}], lines=[{"line": "Line", "site": "Plant"}], rates=[rate("A")]
    )
    before = judged(plant, ("Line", 2, 5, "A"), ("Line", 6, 11, "A"), ("Line", 12, 19, "A"))
    after = judged(plant, ("Line", 6, 9, "A"), ("Line", 11, 16, "A"), ("Line", 17, 24, "A"))
    assert [(change.before, change.after) for change in Repair("", before, after).changes] == [(0, 0), (1, 1), (2, 2)]


def two_lines(*demand, **tables):
    """Each takes 4 h of the one crew to be set up for its product."""
    usual = {
        "sites": [{"site": "Plant", "crews": 1}],
        "products": [{"product": name, "late_cost": 1} for name in "AB"],
        "lines": [{"line": name, "site": "Plant"} for name in ("L1", "L2")],
        "rates": [rate("A", line="L1", setup_hours=4), rate("B", line="L2", setup_hours=4)],
    }
    return clock_plant((24,), demand=list(demand), **usual | tables)


def test_a_wait_too_short_to_matter_is_not_blamed():
    rates = [rate("A", line="L1", setup_hours=0.5), rate("B", line="L2", setup_hours=4)]
    plan = judged(two_lines(order("B", 10, 150), rates=rates), ("L1", 0.5, 1, "A"), ("L2", 4.5, 19.5, "B"))
    assert Reasons(plan).of(0).cause is Cause.NO_ROOM


@pytest.mark.parametrize(
    ("lead", "due", "leaves", "cause", "words"),
    [
        (0, 5, 10, Cause.LINE_FULL, "full until Mon 04 Jan 05:00"),
        (0, 12, 20, Cause.NOT_SENT, "at Plant in time"),
        (0, 36, None, Cause.NOT_SENT, "Plant has 100 of A to spare"),
        (1, 29, 10, Cause.LINE_FULL, "lead time to Depot"),
        (1, 36, 20, Cause.NOT_SENT, "arrive on Tue 05 Jan 20:00"),
        (1, 12, 10, Cause.TRANSPORT, "reaches Depot in P2"),
    ],
)
def test_the_way_to_a_depot_is_blamed_only_where_it_is_the_cause(lead, due, leaves, cause, words):
    plant = clock_plant(
        sites=[{"site": "Plant"}, {"site": "Depot"}],
        routes=[{"from": "Plant", "to": "Depot", "lead_periods": lead}],
        products=[{"product": "A", "late_cost": 1}],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate("A")],
        demand=[order("A", due, 100, "Depot")],
    )
    transfers = [Transfer("A", "Plant", "Depot", "P1", 100, leaves)] if leaves else []
    reason = Reasons(judged(plant, ("Line", 0, 10, "A"), transfers=transfers)).of(0)
    assert (reason.cause, words in reason.text) == (cause, True)


def test_a_pin_is_not_blamed_where_its_run_could_start_no_sooner():
    plant = two_lines(order("A", 5, 100), rates=[rate("A", line="L1")])
    assert Reasons(judged(plant, ("L1", 0, 10, "A", 100, "time"))).of(0).cause is Cause.LINE_FULL


def test_goods_go_to_the_higher_priority_and_the_reason_names_it():
    plant = two_lines(order("A", 10, 60), order("A", 10, 60, order="SO-7", weight=3))
    reason = Reasons(judged(plant, ("L1", 4, 16, "A"))).of(0)
    assert reason.cause is Cause.PRIORITY
    assert "Order SO-7 (60 of A) gets it first, with priority 3 against 1" in reason.text


@pytest.mark.parametrize(("weight", "cause"), [(3, Cause.PRIORITY), (1, Cause.LINE_FULL)])
def test_a_line_that_serves_a_higher_priority_first_says_so(weight, cause):
    plant = two_lines(order("A", 10, 100, weight=weight), order("B", 10, 50), rates=[rate(p, line="L1") for p in "AB"])
    assert Reasons(judged(plant, ("L1", 0, 10, "A"), ("L1", 10, 15, "B"))).of(1).cause is cause


def remedied(evaluation, kind):
    """The plan with the first remedy of this kind that is thought of."""
    change = next(change for change in likely_remedies(evaluation) if isinstance(change, kind))
    plant = change.applied(evaluation.plant)
    after = SEARCH(plant, start_from=carried_over(evaluation, plant).plan).evaluation
    return after.late_units, after.faults


def test_another_crew_is_a_remedy():
    before = judged(two_lines(order("A", 10, 60), order("B", 10, 60)), ("L1", 4, 10, "A"), ("L2", 8, 14, "B"))
    assert remedied(before, Crews) == (0, [])


def test_longer_crew_shifts_are_a_remedy_and_can_be_swept():
    shifts = [{"site": "Plant", "days": ["Mon"], "start": "00:00", "end": "04:00"}]
    before = judged(two_lines(order("A", 20, 60), order("B", 20, 60), crew_shifts=shifts), ("L1", 4, 10, "A"))
    assert LongerCrewShifts(later=4) in likely_remedies(before)
    plants = variants_over(before.plant, LongerCrewShifts(later=0), Range(2, 4, 2))
    assert [round(point.evaluation.late_units) for point in sweep(before, plants, SEARCH, Progress())] == [60, 0]


def test_a_crew_shift_that_starts_sooner_may_start_the_day_before():
    (row,) = LongerCrewShifts(later=1, sooner=8).applied(on_the_clock().plant).draft.rows("crew_shifts")
    assert (row["days"], row["start"], row["end"]) == (("Mon", "Tue", "Sun"), "22:00", "15:00")


def test_another_tank_is_a_remedy():
    assert remedied(on_the_clock(), Tanks) == (0, [])


def test_a_promise_gives_the_hour_uses_no_time_that_has_passed_and_names_its_surplus():
    """From 08:00 the changeover takes until 12:00, and the 20 units until 14:00. The smallest lot is 50."""
    before = judged(two_lines(rates=[rate("A", line="L1", setup_hours=4, min_lot=50)]))
    promise = earliest_delivery(before, Order(product="A", units=20, due=MONDAY), SEARCH, Progress(), hour(8))
    assert hour(14) <= promise.ready == promise.order.due <= hour(15)
    assert (promise.evaluation.late_units, promise.surplus) == (0, {"A": 30})
    assert promise.evaluation.runs["L1"][0].changeover_start > 7.99
    assert "It also leaves goods that no order needs: 30 of A." in promise.remarks


def test_a_moved_run_waits_for_the_crew_rather_than_make_another_lines_order_late():
    plant = clock_plant(
        sites=[{"site": "Plant", "crews": 1}],
        products=[{"product": name, "late_cost": 900} for name in "ABC"],
        lines=[{"line": line, "site": "Plant", "starts_with": "C"} for line in ("Line", "Other")],
        rates=[rate(name, line=line, setup_hours=4) for name, line in [("A", "Line"), ("B", "Other")]]
        + [rate("C", line=line) for line in ("Line", "Other")],
        demand=[order("A", 47, 20), order("B", 7, 30)],
    )
    runs = Run("Line", 5, 7, "A", 20, "order"), Run("Other", 4, 7, "B")
    fitted = EditFitter(plant).resolve(Edit(Plan(runs), (0,)))
    after = evaluate(plant, fitted.plan)
    assert (after.faults, after.late_units) == ([], 0)
    assert [run.start for run in fitted.plan.runs] == pytest.approx([8, 4], abs=0.01)


def long_plan_with_one_tank(*runs, **tables):
    """A third line has enough runs to make re-sizing local."""
    names, drinks = [f"P{number}" for number in range(160)], {"Cola": "Line", "Lime": "Other"}
    plant = clock_plant(
        (400, 400),
        products=[{"product": name, "late_cost": 9, "syrup": name, "syrup_per_unit": 1} for name in drinks]
        + [{"product": name, "late_cost": 9} for name in names],
        syrups=[{"syrup": name, "min_batch": 40} for name in drinks],
        tanks=[{"tank": "Tank", "site": "Plant", "capacity": 100}],
        lines=[{"line": line, "site": "Plant"} for line in ("Line", "Other", "Third")],
        rates=[rate(name, line=line) for name, line in drinks.items()] + [rate(name, line="Third") for name in names],
        demand=[order(name, 790, 10) for name in names] + [order("Cola", 790, 40), order("Lime", 15, 40)],
        **tables,
    )
    return plant, Plan((*runs, *(Run("Third", 2 * n, 2 * n + 1, name) for n, name in enumerate(names))))


def test_a_run_that_is_dropped_just_before_its_tank_is_free_waits_rather_than_cost_another_line_its_run():
    plant, plan = long_plan_with_one_tank(
        Run("Line", 13.9, 17.9, "Cola", 40, "order", 13.9), Run("Other", 10, 14, "Lime")
    )
    after = evaluate(plant, EditFitter(plant).resolve(Edit(plan, (0,))).plan)
    assert (after.faults, after.late_units) == ([], 0)
    assert [(run.setup, run.pin) for run in after.plan.runs[:2]] == [("Cola", "order"), ("Lime", None)]


def test_a_run_that_steps_ahead_of_one_that_was_waiting_is_not_held_to_its_time():
    plant = on_the_clock().plant
    plan = Plan((Run("Line", 10, 14, "Cola"), Run("Line", 30, 34, "Lime")))
    stepped = step(plant, plan, [1], later=False)
    assert [(run.setup, run.not_before) for run in stepped.plan.runs] == [("Lime", None), ("Cola", None)]


def test_a_run_pinned_in_sequence_may_wait_for_its_tank_and_run_on_into_the_next_period():
    down = [{"line": line, "start": at(0), "end": at(end)} for line, end in [("Line", 398.5), ("Other", 395)]]
    pinned = Run("Line", 398.9, 402.9, "Cola", 40, "order")
    plant, plan = long_plan_with_one_tank(pinned, Run("Other", 395, 399, "Lime"), downtime=down)
    found = EditFitter(plant).resize(plan, after_edit=True)
    assert (found.evaluation.faults, found.released) == ([], ())
    assert [(run.setup, run.start) for run in found.plan.runs[:2]] == [("Cola", pytest.approx(399)), ("Lime", 395)]

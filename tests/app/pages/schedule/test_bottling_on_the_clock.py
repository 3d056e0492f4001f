"""Two fillers share three tanks and one setup crew, and the scheduler works them by mouse."""

from dataclasses import replace
from datetime import timedelta

import pytest

from app.drawing.gantt.layout import BarKind
from app.drawing.gantt.tips import tip_at
from app.pages.schedule.preferences import set_accepts_offers
from solver import Plan, Run
from solver.plan.tank_use import tank_phases
from tests.app.driving import choose, solve
from tests.app.pages.schedule.hands import Hands
from tests.builders import MONDAY, draft_of, order, rate
from tests.clock_plant import PLAN, clock_draft

SHIFTS = [(6, 14), (30, 38), (54, 62)]
BOTTLING = {
    "tanks": [
        {"tank": "Tank", "site": "Plant", "capacity": 400, "clean_hours": 1},
        {"tank": "Spare", "site": "Plant", "capacity": 400, "clean_hours": 1},
        {"tank": "Far", "site": "Plant", "capacity": 400, "clean_hours": 1},
    ],
    "tank_lines": [{"tank": "Far", "line": "Other"}],
    "lines": [{"line": "Line", "site": "Plant", "starts_with": "Cola"}, {"line": "Other", "site": "Plant"}],
    "rates": [rate("Cola"), rate("Lime"), rate("Lime", 1, "Other", unit_cost=50)],
    "demand": [order("Cola", 11, 60), order("Lime", 47, 100)],
}


def bars(hands, name, kind):
    (row,) = [row for row in hands.board.drawing.rows if row.name == name]
    return [(round(bar.start, 2), round(bar.end, 2)) for bar in row.bars if bar.kind is kind]


def tip(hands, name, hour):
    return tip_at(hands.board.drawing, hands.board.frame(), hands.board.in_frame(hands.point(name, hour)))


def making(hands, product):
    return next(run for run in hands.plan.runs if run.setup == product and run.end > run.start)


def batch_of(hands, syrup):
    (phases,) = [each for each in tank_phases(hands.document.evaluation) if each.batch.syrup == syrup]
    return phases


def test_a_week_is_solved_a_run_is_dragged_and_its_batch_is_moved(window, qtbot):
    hands = Hands(window, clock_draft(**BOTTLING), None)
    solve(window, qtbot)
    qtbot.waitUntil(lambda: hands.board.evaluation is hands.document.evaluation)
    assert (hands.document.evaluation.faults, hands.document.evaluation.late_units) == ([], 0)

    run = making(hands, "Lime")
    hands.drag(("Line", run.start + 3), ("Line", 60))
    run, lime = making(hands, "Lime"), batch_of(hands, "Lime")
    assert hands.document.evaluation.faults == []
    assert run.start == pytest.approx(57, abs=0.5)
    assert lime.mixing == pytest.approx((run.start - 4, run.start))
    qtbot.waitUntil(lambda: hands.board.evaluation is hands.document.evaluation)
    crew = bars(hands, "Setup crew", BarKind.CREW)
    assert sum(end - start for start, end in crew) == pytest.approx(2, abs=0.02)
    assert all(any(low <= start and end <= high for low, high in SHIFTS) for start, end in crew)

    dragged, was = hands.plan, lime.batch.tank
    hands.drag((was, 60), ("Far", 60))
    assert (hands.said, hands.plan) == ("Far is not piped to Line.", dragged)
    other = {"Tank": "Spare", "Spare": "Tank"}[was]
    hands.drag((was, 60), (other, 60))
    assert (batch_of(hands, "Lime").batch.tank, hands.plan.runs) == (other, dragged.runs)
    assert hands.document.evaluation.faults == []
    hands.document.undo_stack.undo()
    assert hands.plan == dragged


def test_a_batch_moved_to_a_busy_tank_displaces_the_other_or_waits_for_it(window):
    runs = Run("Line", 4, 10, "Cola"), Run("Line", 12, 22, "Lime")
    cola, lime = PLAN.batches
    lime = replace(lime, tank="Spare", litres=200, start=8, feeds=(replace(lime.feeds[0], start=12, end=22),))
    syrups = [{"syrup": name, "mix_hours": 4} for name in ("Cola", "Lime")]
    plan, draft = Plan(runs, (cola, lime), origin=MONDAY), clock_draft(**BOTTLING | {"syrups": syrups})
    hands = Hands(window, draft, plan)
    hands.drag(("Spare", 15), ("Tank", 15))
    assert hands.said == "Cost unchanged. Also moved: Cola from Tank to Spare"
    hands = Hands(window, draft, replace(plan, frozen_until=5))
    hands.drag(("Spare", 15), ("Tank", 15))
    assert [batch.tank for batch in hands.plan.batches] == ["Tank", "Tank"]
    assert (making(hands, "Lime").start, hands.document.evaluation.faults) == (pytest.approx(15), [])


def test_the_chart_shows_each_turn_of_the_tank_and_what_the_line_waits_for(window):
    hands = Hands(window, clock_draft(), PLAN)
    assert bars(hands, "Tank", BarKind.CLEANING) == [(10, 11)]
    assert bars(hands, "Tank", BarKind.MIXING) == [(0, 4), (11, 15)]
    assert bars(hands, "Tank", BarKind.BATCH) == [(4, 10), (15, 30)]
    assert bars(hands, "Setup crew", BarKind.CREW) == [(10, 12)]
    assert tip(hands, "Line", 13.5).startswith("Waits for syrup from Tank\n3 h")
    assert "expires Tue 05 Jan 11:00" in tip(hands, "Tank", 20)


def test_nothing_is_planned_before_now_until_the_user_asks(window, qtbot, monkeypatch):
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=20))
    hands = Hands(window, clock_draft(**BOTTLING), None)
    solve(window, qtbot)
    assert min(batch.start for batch in hands.plan.batches) >= 20
    assert hands.plan.frozen_until is None
    qtbot.waitUntil(lambda: hands.board.evaluation is hands.document.evaluation)
    hands.drag(("Line", making(hands, "Cola").start + 3), ("Line", 8))
    assert min(min(run.start for run in hands.plan.runs), *(batch.start for batch in hands.plan.batches)) >= 20
    choose(window, "plan", "Plan before now too")
    hands.document.undo_stack.setIndex(0)
    solve(window, qtbot)
    assert making(hands, "Cola").end <= 11


def test_what_lies_before_now_is_neither_dragged_nor_solved_away(window, qtbot):
    hands = Hands(window, clock_draft(), PLAN)
    hands.document.change_scenario(replace(hands.document.scenario, now=MONDAY + timedelta(hours=11)), "Now")
    hands.drag(("Line", 7), ("Line", 50))
    assert hands.said.startswith("That lies before now, Mon 04 Jan 11:00.")
    solve(window, qtbot, "Solve from scratch")
    assert (hands.plan.runs[0].start, hands.plan.runs[0].end, hands.plan.batches[0]) == (4, 10, PLAN.batches[0])


def test_an_edit_names_the_run_that_it_pushes_and_an_offer_the_order_that_it_would_make_late(window, qtbot):
    tables = {
        "products": [{"product": name, "late_cost": 0.01} for name in "AB"],
        "lines": [{"line": "Line", "site": "Plant", "starts_with": "A"}],
        "rates": [rate("A"), rate("B", setup_cost=50)],
        "demand": [order("A", 70, 200), order("B", 70, 100, order="SO-7")],
    }
    plan = Plan((Run("Line", 0, 20, "A"), Run("Line", 20, 30, "B")), origin=MONDAY)
    hands = Hands(window, draft_of((72,), {"timing": "clock"}, **tables), plan)
    hands.drag(("Line", 25), ("Line", 5))
    assert "Also moved: A on Line, " in hands.said
    hands.document.undo_stack.undo()
    set_accepts_offers(True)
    hands.offers.look_soon()
    qtbot.waitUntil(lambda: not hands.offers.searching, timeout=20_000)
    assert hands.page.offer.text.text().endswith("It would make late: Order SO-7 (100 of B).")
    assert hands.plan == plan


def test_an_edit_counts_the_orders_that_it_makes_late_until_it_is_undone(window):
    tables = {
        "products": [{"product": name, "late_cost": 1} for name in "AB"],
        "lines": [{"line": "Line", "site": "Plant", "starts_with": "A"}],
        "rates": [rate("A"), rate("B")],
        "demand": [order("A", 22, 200, order="SO-6"), order("B", 70, 100, order="SO-7")],
    }
    plan = Plan((Run("Line", 0, 20, "A"), Run("Line", 20, 30, "B")), origin=MONDAY)
    hands = Hands(window, draft_of((72,), {"timing": "clock"}, **tables), plan)
    late = hands.page.effect.late
    hands.drag(("Line", 25), ("Line", 5))
    assert (late.isVisible(), late.text()) == (True, "Orders made late: 1")
    assert "SO-6" in late.toolTip()
    hands.document.undo_stack.undo()
    assert not late.isVisible()

"""What follows an edit: the search's offers, broken rules and their repair, and plans laid out by hand."""

from dataclasses import replace
from datetime import timedelta

import pytest
from pytest import approx

from app.document.background import Task
from app.pages.schedule.preferences import set_accepts_offers
from app.pages.schedule.side_by_side import SideBySide
from db.files import load_project, save_project
from tests.app.driving import choose
from tests.app.pages.schedule.hands import Hands
from tests.builders import MONDAY, order
from tests.two_weeks import TwoWeeks, rates


def until_searched(hands, qtbot):
    qtbot.waitUntil(lambda: not hands.offers.searching, timeout=60_000)


def delete_b(hands):
    """Nothing else makes B, so only a search can put it right."""
    hands.click("Fast", 61)
    hands.press("P")
    hands.click("Fast", 44)
    hands.press("Del")
    return hands.plan


def test_the_search_offers_a_better_plan_that_is_previewed_and_then_accepted(hands, case, qtbot):
    edited = delete_b(hands)
    until_searched(hands, qtbot)
    assert hands.plan is edited
    assert "B is on time in P1" in hands.page.offer.text.text()
    hands.push(hands.page.offer.preview)
    shown = hands.board.evaluation.plan
    assert case.setup("B") in [shown.runs[index].setup for index in hands.board.marked]
    assert hands.plan is edited
    hands.push(hands.page.offer.accept)
    assert hands.plan is shown
    assert [(run.setup, run.quantity) for run in shown.runs if run.pin] == [(case.setup("C"), approx(100))]
    assert not hands.page.offer.isVisible()


@pytest.mark.parametrize("by_editing", [False, True])
def test_an_offer_that_time_has_overtaken_is_looked_for_again(bottling, qtbot, monkeypatch, by_editing):
    edited = delete_b(bottling)
    until_searched(bottling, qtbot)
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=100))
    if by_editing:
        bottling.push(bottling.page.offer.preview)
        bottling.document.run_requested.emit(0)
        bottling.press("T")
    else:
        bottling.push(bottling.page.offer.accept)
    assert (bottling.plan is edited, bottling.said.startswith("Time has moved on")) == (True, True)
    until_searched(bottling, qtbot)
    bottling.push(bottling.page.offer.accept)
    assert min(run.start for run in bottling.plan.runs if run.setup == "B") >= 100


def test_an_old_offer_is_taken_if_it_changes_nothing_that_has_begun(bottling, qtbot, monkeypatch):
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=0.5))
    delete_b(bottling)
    until_searched(bottling, qtbot)
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=1.5))
    bottling.push(bottling.page.offer.accept)
    assert "B" in bottling.sequence("Fast")


def test_a_dismissed_offer_leaves_the_plan_alone(bottling, qtbot):
    edited = delete_b(bottling)
    until_searched(bottling, qtbot)
    bottling.push(bottling.page.offer.preview)
    bottling.push(bottling.page.offer.dismiss)
    assert bottling.board.evaluation.plan is bottling.plan is edited


def test_an_offer_accepted_unasked_is_undone_together_with_the_edit(bottling, qtbot):
    set_accepts_offers(True)
    delete_b(bottling)
    until_searched(bottling, qtbot)
    assert bottling.document.evaluation.late_units == 0
    bottling.press("Ctrl+Z")
    assert bottling.sequence("Fast") == "ABCA"
    assert bottling.document.undo_stack.undoText() == "Pin in sequence"


def test_a_result_for_a_plan_that_has_since_changed_is_dropped(bottling, qtbot):
    set_accepts_offers(True)
    delete_b(bottling)
    qtbot.waitUntil(lambda: bottling.offers.findChild(Task) is not None)
    task = bottling.offers.findChild(Task)
    bottling.press("Ctrl+Z")
    undone = bottling.plan
    task.wait()
    assert bottling.plan is undone
    assert bottling.offers.offer is None


def test_an_edit_that_breaks_a_rule_is_kept_marked_and_repaired_with_one_click(window):
    case = TwoWeeks(molding=False, rates=rates(min_lot=100))
    hands = Hands(window, case.draft, case.plan)
    hands.click("Fast", 44)
    hands.press("Q")
    hands.enter("40")
    assert (hands.selected.quantity, hands.selected.pin) == (40, "order")
    ((_, mark),) = hands.board.drawing.marks
    assert "below the minimum lot of 100" in mark.text
    assert hands.page.faults.text.text() == mark.text
    hands.push(hands.page.faults.repair)
    assert hands.document.evaluation.valid
    assert not hands.page.faults.isVisible()
    assert hands.said.endswith("every rule is kept. One pin was let go.")
    hands.press("Ctrl+Z")
    assert hands.plan.runs[1].quantity == 40


def test_a_pattern_on_two_machines_at_once_is_marked_and_repaired(window):
    case = TwoWeeks(molding=True, molds=[{"mold": mold, "width": 250, "count": 24} for mold in "abc"])
    hands = Hands(window, case.draft, case.plan)
    hands.press("Right", "T")
    hands.page.hand_switch.trigger()
    hands.drag(("Fast", 185), ("Slow", 20))
    assert "Fast, Slow would need 48 of mold a" in hands.page.faults.text.text()
    assert {hands.board.drawing.rows[row].name for row, _ in hands.board.drawing.marks} == {"Fast", "Slow"}
    hands.push(hands.page.faults.repair)
    assert hands.document.evaluation.valid


def test_a_drop_that_takes_anothers_molds_is_marked_and_does_not_empty_that_line(window):
    case = TwoWeeks(molding=True, molds=[{"mold": mold, "width": 250, "count": 24} for mold in "abc"])
    runs = [case.run("Fast", product, 2 + 12 * n, 12 + 12 * n) for n, product in enumerate("ABABABAB")]
    hands = Hands(window, case.draft, replace(case.plan, runs=tuple(runs)))
    hands.drag(("Fast", 7), ("Slow", 8))
    assert hands.sequence("Fast") == "BABABAB"
    assert "of mold a" in hands.page.faults.text.text()


def test_a_repair_searches_where_resizing_is_not_enough(window):
    case = TwoWeeks(molding=False, products=[{"product": name} for name in "ABC"])
    hands = Hands(window, case.draft, case.plan)
    hands.click("Fast", 44)
    hands.press("Del")
    assert "may never be late" in hands.page.faults.text.text()
    hands.push(hands.page.faults.repair)
    assert hands.document.evaluation.valid


def test_by_hand_runs_stay_as_laid_and_are_priced_beside_the_solvers(hands, qtbot, tmp_path):
    hands.page.hand_switch.trigger()
    hands.drag(("Fast", 185), ("Slow", 25))
    assert [(run.start, run.pin) for run in hands.plan.runs[:3]] == [(2, None), (34, None), (56, None)]
    qtbot.waitUntil(lambda: hands.page.by_hand.rival is not None, timeout=60_000)
    assert hands.page.hand.text.text() == "Cost by hand: 350. The solver's plan: 150. Difference: +200."
    hands.push(hands.page.hand.compare)
    dialog = hands.page.findChild(SideBySide)
    assert ["Cost", "350", "150", "+200"] in dialog.figures.texts()
    dialog.close()
    save_project(hands.document.project, tmp_path / "plant.lotwright")
    hands.window.show_project(load_project(tmp_path / "plant.lotwright"))
    assert "The solver's plan: 150" in hands.page.hand.text.text()
    own = hands.plan
    hands.push(hands.page.hand.take)
    assert hands.document.evaluation.cost == approx(150)
    assert hands.document.scenario.kept[-1].plan is own


def test_the_solvers_plan_is_made_again_if_it_would_change_what_was_begun_by_hand(bottling, qtbot, monkeypatch):
    hands, by_hand = bottling, bottling.page.by_hand
    hands.page.hand_switch.trigger()
    hands.click("Fast", 44)
    hands.press("Del")
    qtbot.waitUntil(lambda: not by_hand.solving, timeout=60_000)
    own = hands.plan
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=100))
    hands.push(hands.page.hand.take)
    assert (hands.plan is own, hands.said.startswith("Time has moved on")) == (True, True)
    assert not hands.page.hand.take.isVisible()
    qtbot.waitUntil(lambda: not by_hand.solving, timeout=60_000)
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=100, minutes=4))
    hands.push(hands.page.hand.take)
    assert not by_hand.active
    assert min(run.start for run in hands.plan.runs if run.setup == "B") >= 100


@pytest.fixture
def with_syrup_and_depot():
    """A's orders are at a depot, and each unit of it draws 2 litres."""
    return TwoWeeks(
        molding=False,
        sites=[{"site": "Plant"}, {"site": "Depot"}],
        routes=[{"from": "Plant", "to": "Depot", "unit_cost": 0.01}],
        products=[{"product": name, "late_cost": 2, "syrup": "Cola", "syrup_per_unit": 2} for name in "ABC"],
        syrups=[{"syrup": "Cola"}],
        tanks=[{"tank": "Tank", "site": "Plant", "capacity": 500}],
        demand=[order("A", 119, 300, "Depot")],
    )


def test_a_plan_laid_out_from_nothing_gets_its_batches_and_transfers(window, with_syrup_and_depot):
    hands = Hands(window, with_syrup_and_depot.draft, None)
    choose(window, "plan", "Start an empty plan by hand")
    hands.will_answer(lambda dialog: dialog.quantity.setValue(300))
    hands.choose("Add a run…", ("Slow", 30))
    assert hands.selected.start == approx(30, abs=1.1)
    assert sum(batch.litres for batch in hands.plan.batches) == approx(600)
    assert [(transfer.target, transfer.quantity) for transfer in hands.plan.transfers] == [("Depot", approx(300))]
    assert hands.document.evaluation.valid


def test_runs_from_a_sheet_stay_put_even_where_they_break_a_rule(window, with_syrup_and_depot, picks, tmp_path):
    sheet = tmp_path / "week.csv"
    sheet.write_text("line,product,start,quantity\nFast,A,2027-01-04 01:00,300\n", encoding="utf-8")
    hands = Hands(window, with_syrup_and_depot.draft, None)
    picks.append(sheet)
    choose(window, "plan", "Bring in runs from a sheet…")
    assert [(run.start, run.end) for run in hands.plan.runs] == [(1, 31)]
    assert [fault.rule for fault in hands.document.evaluation.faults] == ["overlap"]
    assert hands.document.evaluation.late_units == 0
    hands.push(hands.page.faults.repair)
    assert [(run.start, run.quantity, run.pin) for run in hands.plan.runs] == [(approx(2), approx(300), None)]
    assert hands.page.by_hand.active

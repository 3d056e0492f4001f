"""Edits from the keyboard and the context menu."""

from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtWidgets import QComboBox
from pytest import approx

from app.drawing.molding import pattern_dialog
from app.widgets.moments import MomentField
from app.widgets.product_picker import ProductPicker
from db.files import load_project, save_project
from tests.builders import MONDAY


def set_clock(dialog, hour):
    dialog.findChild(MomentField).show_moment(MONDAY + timedelta(hours=hour))


def test_the_arrow_keys_select_and_with_ctrl_change_the_order(hands):
    hands.press("Right", "Right", "Ctrl+Left")
    assert hands.sequence("Fast") == "BACA"
    hands.press("Ctrl+Right", "Ctrl+Right")
    assert hands.sequence("Fast") == "ACBA"
    assert (hands.selected.quantity, hands.selected.pin) == (approx(200), "order")
    assert hands.document.evaluation.late_units == 0


def test_ctrl_down_goes_to_the_next_line_that_can_make_it(hands):
    hands.press("Right", "Ctrl+Down")
    assert (hands.selected.line, hands.selected.quantity) == ("Slow", approx(300))
    hands.press("Ctrl+Down")
    assert hands.said == "No line below can make it."


def test_a_run_is_moved_to_a_typed_line_and_start(hands):
    hands.click("Fast", 61)
    hands.will_answer(lambda dialog: (dialog.findChild(QComboBox).setCurrentText("Narrow"), set_clock(dialog, 77.25)))
    hands.press("M")
    assert (hands.selected.line, hands.selected.start) == ("Narrow", approx(77.25))


def pieces(case):
    """A molding run is typed in pieces, of which each rotation forms 24."""
    return 1 if isinstance(case.setup("A"), str) else 24


def test_a_typed_quantity_holds_and_later_runs_make_way(hands, case):
    hands.click("Fast", 20)
    hands.press("Q")
    hands.enter(str(450 * pieces(case)))
    assert [run.quantity for run in hands.plan.runs] == approx([450, 200, 100, 150])
    assert hands.board.hasFocus()


@pytest.mark.parametrize(("typed", "reason"), [("lots", "“lots”"), ("0", "more than 0"), ("-5", "negative")])
def test_a_quantity_that_cannot_be_is_refused_with_the_reason(bottling, typed, reason):
    bottling.press("Right", "Q")
    bottling.enter(typed)
    assert reason in bottling.said
    assert not bottling.document.undo_stack.canUndo()


def test_a_run_is_split_where_the_menu_was_opened_and_joined_again(hands):
    hands.choose("Split", ("Fast", 12))
    assert hands.sequence("Fast") == "AABCA"
    first, second = hands.plan.runs[:2]
    assert (first.quantity, first.quantity + second.quantity) == (approx(100, abs=11), approx(300))
    hands.choose("Join")
    assert (hands.sequence("Fast"), hands.selected.quantity) == ("ABCA", approx(300))


def test_a_run_is_joined_with_the_next_of_its_kind(hands):
    hands.press("Right", "J")
    assert (hands.sequence("Fast"), hands.selected.quantity) == ("ABC", approx(600))
    assert hands.said.startswith("Cost +100: one changeover fewer; holding stock +150. Also moved: ")


def test_a_deleted_run_is_made_up_for_by_the_others(hands, case):
    hands.click("Fast", 185)
    hands.press("Del")
    assert [run.quantity for run in hands.plan.runs] == approx([600, 200, 100])
    hands.press("Ctrl+Z")
    assert hands.plan == case.plan


def test_a_run_is_added_where_the_menu_was_opened(hands, case):
    hands.click("Fast", 61)
    hands.will_answer(lambda dialog: dialog.quantity.setValue(70 * pieces(case)))
    hands.choose("Add a run…", ("Fast", 90))
    run = hands.selected
    assert (run.setup, run.quantity, run.start) == (case.setup("C"), approx(70), approx(90, abs=1.1))


def test_a_run_is_given_another_product_or_pattern(hands, case, monkeypatch):
    hands.click("Fast", 185)
    if case.molding:
        monkeypatch.setattr(pattern_dialog, "edit_pattern", lambda *_: case.setup("B"))
    else:
        hands.will_answer(lambda dialog: dialog.findChild(ProductPicker).setText("B"))
    hands.press("C")
    assert (hands.selected.setup, hands.selected.quantity) == (case.setup("B"), approx(300))
    assert hands.plan.runs[0].quantity == approx(600)


@pytest.mark.parametrize(("key", "pin"), [("P", "order"), ("T", "time")])
def test_a_pin_moves_nothing_and_can_be_let_go(hands, case, key, pin):
    hands.press("Right", key)
    assert hands.plan.runs == (replace(case.plan.runs[0], pin=pin), *case.plan.runs[1:])
    hands.press("U")
    assert hands.plan == case.plan


def test_nothing_frozen_moves_and_nothing_lands_in_the_frozen_stretch(hands, case):
    hands.will_answer(lambda dialog: set_clock(dialog, 55))
    hands.choose("Freeze everything before…", ("Slow", 55))
    hands.drag(("Fast", 44), ("Slow", 44))
    assert "frozen until Wed 06 Jan 07:00" in hands.said
    hands.drag(("Fast", 185), ("Slow", 25))
    assert (hands.selected.line, hands.selected.start) == ("Slow", approx(57))
    assert [(run.start, run.end) for run in hands.plan.runs[:2]] == [approx((2, 32)), approx((34, 54))]


def test_now_is_set_by_the_user(bottling):
    bottling.will_answer(lambda dialog: set_clock(dialog, 30))
    bottling.press("W")
    assert bottling.document.scenario.now == MONDAY.replace(day=5, hour=6)
    assert bottling.board.now == 30


def test_a_note_stays_with_its_run_and_is_saved_with_the_pins(hands, tmp_path):
    hands.click("Fast", 61)
    hands.press("N")
    hands.enter("<b>For Acme & Co")
    hands.drag(("Fast", 61), ("Slow", 95))
    assert hands.selected.note == "<b>For Acme & Co"
    save_project(hands.document.project, tmp_path / "plant.lotwright")
    assert load_project(tmp_path / "plant.lotwright").scenario.plan == hands.plan

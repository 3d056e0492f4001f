"""Where edits put runs, before any re-sizing."""

from dataclasses import replace

import pytest
from pytest import approx

from solver import Plan, Plant, Run, evaluate
from solver.plan.edits import moving, reshaping
from solver.plan.edits.carrying import carried
from solver.plan.edits.edit import Edit, EditRefused, as_by_hand
from solver.plan.edits.knock_on import knock_on
from solver.plan.edits.room import make_room
from tests.builders import plant_of, rate
from tests.two_weeks import PACES, TwoWeeks, rates

CASE = TwoWeeks(molding=False)
PLANT = Plant(CASE.draft)


def laid(edit):
    return [(run.setup, round(run.start, 3), round(run.end, 3)) for run in edit.plan.runs]


def test_a_run_is_passed_as_soon_as_the_dragged_one_starts_later():
    assert laid(moving.move(PLANT, CASE.plan, [0], 33))[:2] == [("B", 34, 54), ("A", 56, 86)]


def test_a_drop_on_a_run_that_fills_its_period_cuts_that_run_short():
    plan = Plan((CASE.run("Fast", "A", 2, 120), CASE.run("Slow", "B", 2, 12)))
    assert laid(moving.move(PLANT, plan, [1], 98, "Fast")) == [("A", 2, 98), ("B", 100, 105)]


def test_by_hand_no_run_is_cut_short_for_another():
    plan = as_by_hand(Plan((CASE.run("Fast", "A", 2, 120), CASE.run("Slow", "B", 2, 12))))
    assert laid(moving.move(PLANT, plan, [1], 98, "Fast")) == [("A", 2, 120), ("B", 170, 175)]


def test_a_run_that_is_stepped_over_moves_up_with_its_own_changeover():
    plant = Plant(TwoWeeks(molding=False, changeovers=[{"from": "A", "to": "C", "hours": 9}]).draft)
    assert laid(moving.step(plant, CASE.plan, [1], later=True))[1:3] == [("C", 41, 51), ("B", 53, 73)]


def test_a_run_dropped_at_the_horizons_end_is_pulled_back_to_fit():
    assert laid(moving.move(PLANT, CASE.plan, [1], 300))[-1] == ("B", 268, 288)


def test_on_a_line_that_is_cleaned_each_period_a_run_stays_within_one():
    case = TwoWeeks(molding=False, lines=[{"line": line, "site": "Plant", "keeps_setup": False} for line in PACES])
    plant = Plant(case.draft)
    assert laid(moving.move(plant, case.plan, [1], 80))[2] == ("B", 100, 120)
    assert laid(moving.move(plant, case.plan, [0], 150, "Slow"))[-1] == ("A", 170, 230)


def test_edges_and_splits_go_in_whole_lots():
    plant = Plant(TwoWeeks(molding=False, rates=rates(lot_multiple=50)).draft)
    assert reshaping.set_end(plant, CASE.plan, 2, 72.4).plan.runs[2].quantity == 150
    assert [run.quantity for run in reshaping.split(plant, CASE.plan, 0, 13).plan.runs[:2]] == [100, 200]
    with pytest.raises(EditRefused, match="would be empty"):
        reshaping.split(plant, CASE.plan, 0, 3)


@pytest.mark.parametrize(("lot", "units"), [(50, 300), (70, 350)])
def test_a_run_moved_to_another_line_is_rounded_up_to_its_whole_lots(lot, units):
    plant = Plant(TwoWeeks(molding=False, rates=rates(lot_multiple=lot)).draft)
    assert carried(plant, CASE.plan.runs[0], "Slow").quantity == approx(units)
    assert carried(plant, CASE.plan.runs[0], "Fast").quantity == approx(300)


def test_unlike_runs_cannot_be_joined():
    with pytest.raises(EditRefused, match="same product"):
        reshaping.join(PLANT, CASE.plan, [0, 1])


def test_a_run_across_the_frozen_moment_may_change_only_after_it():
    plan = replace(CASE.plan, frozen_until=20)
    assert reshaping.set_quantity(PLANT, plan, 0, 200).plan.runs[0].end == 22
    with pytest.raises(EditRefused, match="frozen"):
        reshaping.set_quantity(PLANT, plan, 0, 100)


def test_a_product_carried_to_a_molding_line_makes_as_many_units():
    lines = [*TwoWeeks(molding=True).draft.rows("lines"), {"line": "Press", "site": "Plant"}]
    case = TwoWeeks(molding=True, lines=lines, rates=[{"line": "Press", "product": "A", "units_per_hour": 1}])
    plant = Plant(case.draft)
    pressed = carried(plant, case.plan.runs[0], "Press")
    assert (pressed.setup, pressed.quantity) == ("A", approx(7200))
    molded = carried(plant, pressed, "Slow")
    assert (molded.setup, molded.quantity) == (case.setup("A"), approx(300))


def test_making_room_pushes_and_shortens_what_is_free_and_leaves_a_pin_alone():
    a, b, c, _ = CASE.plan.runs
    edit = reshaping.set_quantity(PLANT, Plan((a, b, replace(c, pin="time"))), 0, 400)
    shortened = make_room(PLANT, edit, shorten=True)
    assert laid(shortened) == [("A", 2, 42), ("B", 44, 54), ("C", 56, 66)]
    assert evaluate(PLANT, shortened.plan).valid
    assert laid(make_room(PLANT, edit, shorten=False)) == [("A", 2, 42), ("B", 44, 64), ("C", 56, 66)]


def test_an_edit_names_the_day_to_which_a_run_has_moved_and_a_run_that_has_shrunk():
    plant = plant_of(
        products=[{"product": name} for name in "AB"],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(name) for name in "AB"],
    )
    before = Plan((Run("Line", 0, 10, "A"), Run("Line", 12, 14, "B")))
    after = Plan((Run("Line", 0, 7, "A"), Run("Line", 30, 32, "B")))
    assert knock_on(plant, before, Edit(before), Edit(after)) == [
        "Also moved: B on Line, 18 h later (Tue 05 Jan); A on Line, 3 h shorter"
    ]

from app.document.document import Document
from solver import Plan, Run
from tests.app.driving import PLAN, small_project

LIME_FIRST = Plan((Run("Filler", 0, 1, "<b>Lime & co"), Run("Filler", 3, 13, "Cola")))


def test_a_run_stays_selected_through_a_preview_a_change_and_undo(qapp):
    document = Document(small_project())
    document.select((0,))
    document.preview(LIME_FIRST)
    assert document.selected_runs == (1,)
    document.change_plan(LIME_FIRST, "Solve")
    assert (document.selected_runs, document.previewed) == ((1,), None)
    document.undo_stack.undo()
    assert document.selected_runs == (0,)
    document.change_plan(Plan(), "Delete")
    assert document.selected_runs == ()


def test_an_amended_change_is_undone_with_the_one_before_it(qapp):
    document = Document(small_project())
    document.change_plan(Plan(), "Move")
    document.change_plan(LIME_FIRST, "Re-size", amend=True)
    assert document.before.scenario.plan is PLAN
    document.undo_stack.undo()
    assert (document.plan, document.modified) == (PLAN, False)

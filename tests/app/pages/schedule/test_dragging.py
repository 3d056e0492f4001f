"""Fast starts with A from hour 2 to 32, B from 34 to 54 and C from 56 to 66, and has A again from 170 to 200."""

from threading import current_thread, main_thread

from PySide6.QtTest import QTest
from pytest import approx

from solver.analysis.fitting import EditFitter
from tests.app.pages.schedule.hands import CTRL, LEFT, PLAIN, SHIFT

PIXELS = 1.1  # Hours by which a drag may miss, with the whole horizon on show.


def test_a_run_dropped_on_another_goes_in_before_it_and_one_undo_takes_all_back(hands, case):
    hands.drag(("Fast", 61), ("Fast", 10))
    assert hands.sequence("Fast") == "CABA"
    assert (hands.selected.quantity, hands.selected.pin, hands.selected.not_before) == (approx(100), "order", None)
    assert hands.document.evaluation.valid
    hands.press("Ctrl+Z")
    assert hands.plan == case.plan
    assert not hands.document.undo_stack.canUndo()


def test_a_run_dropped_into_idle_time_stays_there(hands):
    hands.drag(("Fast", 61), ("Fast", 95))
    assert hands.selected.start == approx(90, abs=PIXELS)
    assert hands.selected.not_before == approx(hands.selected.start)


def test_a_run_dragged_across_the_weekend_pauses_for_it_and_keeps_its_quantity(hands):
    hands.drag(("Fast", 44), ("Fast", 120))
    run = hands.selected
    assert (run.start, run.quantity) == (approx(110, abs=PIXELS), approx(200))
    assert run.end == approx(run.start + 20 + 48)
    assert hands.sequence("Fast") == "ACBA"
    assert "B is late in P1" in hands.said


def test_a_run_dropped_on_a_sunday_starts_on_monday(hands):
    hands.drag(("Fast", 61), ("Narrow", 155))
    assert (hands.selected.line, hands.selected.start) == ("Narrow", approx(168))


def test_a_run_dragged_into_the_next_period_stays_there_and_the_effect_is_stated(hands):
    hands.drag(("Fast", 44), ("Fast", 250))
    assert hands.selected.start == approx(240, abs=PIXELS)
    assert hands.said.startswith("Cost +400: B is late in P1")


def test_a_run_on_a_slower_line_takes_longer_for_the_same_quantity(hands):
    hands.drag(("Fast", 44), ("Slow", 44))
    run = hands.selected
    assert (run.line, run.quantity, run.end - run.start) == ("Slow", approx(200), approx(40))
    assert "B" not in hands.sequence("Fast")


def test_the_other_runs_are_resized_around_the_dropped_one(hands):
    hands.drag(("Fast", 17), ("Slow", 220))  # This week's A goes to next week, and the other run of A takes over.
    stock = hands.document.evaluation.stock["A", "Plant"]
    assert [level.made for level in stock] == approx([level.demand for level in stock])
    assert [run.start < 168 for run in hands.plan.runs if run.line == "Fast"] == [True] * 3


def test_a_line_that_cannot_make_it_is_greyed_and_refuses_the_drop(hands, case):
    hands.hold(("Fast", 44), ("Narrow", 44))
    assert hands.board.drag.barred == {"Narrow"}
    hands.drop()
    assert hands.plan == case.plan
    assert hands.said.startswith("Narrow cannot make")


def test_the_drag_shows_where_it_will_land_and_escape_cancels_it(hands, case):
    hands.hold(("Fast", 61), ("Fast", 10))
    assert hands.board.drag.caption() == [
        "Fast  ·  Mon 04 Jan 02:00 to Mon 04 Jan 12:00",
        "Changeovers: 2 h before, 2 h after",
    ]
    hands.press("Esc")
    hands.drop()
    assert hands.plan == case.plan
    assert hands.document.selected_runs == (2,)


def test_a_run_put_back_where_it_was_is_not_edited(hands):
    hands.drag(("Fast", 44), ("Fast", 41))
    assert not hands.document.undo_stack.canUndo()


def test_a_run_dropped_onto_one_pinned_by_time_fits_in_ahead_of_it(hands):
    hands.click("Fast", 44)
    hands.press("T")
    hands.drag(("Fast", 61), ("Fast", 42))
    assert hands.sequence("Fast").endswith("CBA")
    dropped, pinned, _ = hands.plan.runs[-3:]
    assert (pinned.pin, pinned.start, pinned.quantity) == ("time", approx(34), approx(200))
    assert (dropped.pin, dropped.quantity) == ("order", approx(100))
    assert hands.document.evaluation.valid


def test_a_selection_moves_together(hands):
    hands.click("Fast", 44)
    hands.click("Fast", 61, CTRL)
    hands.drag(("Fast", 44), ("Slow", 44))
    assert hands.sequence("Slow") == "BC"
    assert [hands.plan.runs[index].pin for index in hands.document.selected_runs] == ["order", "order"]


def test_a_rubber_band_selects_the_runs_that_it_touches(bottling):
    bottling.drag(("Slow", 40), ("Fast", 100), SHIFT)
    assert bottling.document.selected_runs == (1, 2)


def test_a_drag_past_the_charts_edge_takes_the_view_along(bottling, qtbot):
    bottling.board.show_span(0, 72)
    bottling.hold(("Fast", 61), ("Slow", 90))
    qtbot.waitUntil(lambda: bottling.board.span[0] > 100, timeout=20_000)
    bottling.drop()
    assert (bottling.selected.line, bottling.selected.start >= 168) == ("Slow", True)


def test_a_double_click_on_idle_time_adds_a_run_there(bottling):
    bottling.will_answer(lambda dialog: None)
    QTest.mouseDClick(bottling.board.viewport(), LEFT, PLAIN, bottling.point("Narrow", 80))
    assert [(run.setup, run.start) for run in bottling.plan.runs if run.pin] == [("C", approx(80, abs=PIXELS))]


def test_dragging_the_end_changes_the_quantity(hands):
    hands.board.show_span(0, 120)
    hands.drag(("Fast", 65.5), ("Fast", 85.5))
    assert (hands.selected.quantity, hands.selected.pin) == (approx(300, abs=10 * PIXELS), "order")


def test_dragging_the_start_leaves_the_end_where_it_was(hands):
    hands.drag(("Fast", 170.5), ("Fast", 190.5))
    assert (hands.selected.quantity, hands.selected.end) == (approx(100, abs=10 * PIXELS), approx(200))


def test_a_drag_during_a_solve_ends_the_solve_and_edits_the_plan_that_was_on_show(hands, case, qtbot):
    solver, search = hands.window.solver, hands.window.solver.search

    def search_until_stopped(plant, **arguments):
        found = search(plant, **arguments)
        arguments["stop"].wait()
        return found

    solver.search = search_until_stopped
    hands.hold(("Fast", 44), ("Slow", 44))
    with qtbot.waitSignal(solver.improved, timeout=20_000):
        solver.start(from_scratch=True)
    assert hands.board.evaluation.plan == case.plan
    hands.drop()
    assert not solver.running
    assert hands.document.previewed is None
    assert (hands.sequence("Slow"), hands.selected.quantity) == ("B", approx(200))
    hands.press("Ctrl+Z")
    assert hands.plan == case.plan


def test_resting_before_the_drop_changes_nothing_until_then_and_gives_the_same_plan(hands, case, qtbot):
    hands.drag(("Fast", 61), ("Fast", 10))
    unrested = hands.plan
    hands.press("Ctrl+Z")
    hands.hold(("Fast", 61), ("Fast", 10))
    qtbot.waitUntil(lambda: hands.page.editor.resize_ahead.ready)
    assert hands.plan == case.plan
    hands.drop()
    assert [(run.setup, run.start, run.end) for run in hands.plan.runs] == [
        (run.setup, approx(run.start), approx(run.end)) for run in unrested.runs
    ]
    assert hands.document.evaluation.plan == hands.plan


def test_a_rest_on_the_way_has_no_say_in_where_a_run_lands(hands, qtbot):
    hands.hold(("Fast", 61), ("Fast", 10))
    qtbot.waitUntil(lambda: hands.page.editor.resize_ahead.ready)
    QTest.mouseRelease(hands.board.viewport(), LEFT, PLAIN, hands.point("Fast", 95))
    assert hands.sequence("Fast") == "ABCA"
    assert hands.selected.start == approx(90, abs=PIXELS)


def test_a_large_plan_is_resized_off_the_windows_thread(hands, monkeypatch):
    threads, resolve = [], EditFitter.resolve
    monkeypatch.setattr("app.document.document.Document.large", True)
    monkeypatch.setattr(EditFitter, "resolve", lambda *given: threads.append(current_thread()) or resolve(*given))
    hands.drag(("Fast", 61), ("Fast", 10))
    assert (hands.sequence("Fast"), bool(threads), main_thread() in threads) == ("CABA", True, False)


def test_a_narrow_run_is_moved_and_not_stretched_even_if_held_by_its_end(hands):
    assert 20 < hands.point("Fast", 66).x() - hands.point("Fast", 56).x() < 40
    hands.drag(("Fast", 65.2), ("Fast", 14))
    assert (hands.sequence("Fast"), hands.selected.quantity) == ("CABA", approx(100))

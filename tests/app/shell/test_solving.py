from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from app.pages.files.welcome import Card
from app.shell.solving.controls import SolveControls
from app.shell.status.problems import Problems
from db.examples import EXAMPLES
from db.files import load_project
from solver import Plan, Run
from tests.app.driving import choose, rename_plant, small_project, solve
from tests.builders import order

PINNED = Plan((Run("Filler", 2, 5, "Cola", quantity=30, pin="time", note="Promised"),))


@pytest.fixture
def searching(window, qtbot):
    """A search that has shown a plan, and would go on for a very long time."""
    window.show_project(load_project("example:soft-drinks"))
    window.solver.options["work_limit"] = 10**9
    with qtbot.waitSignal(window.solver.improved, timeout=60_000):
        window.findChild(SolveControls).button.click()
    return window


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_an_example_is_opened_solved_saved_and_reopened(example, new_window, picks, qtbot, tmp_path):
    window = new_window()
    (card,) = [card for card in window.findChildren(Card) if card.accessibleName() == example.title]
    qtbot.keyClick(card, Qt.Key.Key_Return)
    solve(window, qtbot)
    solved = window.document.evaluation
    assert solved.valid
    assert solved.plan.runs
    for key in window.pages.listed("plan"):
        assert window.show_page(key).isVisible()
    picks += [tmp_path / "week.lotwright"] * 2
    choose(window, "file", "Save")
    assert window.close()
    again = new_window()
    choose(again, "file", "Open…")
    assert again.document.plan.runs == solved.plan.runs
    assert again.document.evaluation.objective == solved.objective
    assert not again.isWindowModified()


def test_a_search_shows_its_plans_and_stop_keeps_the_best_as_one_step(searching, qtbot):
    document, button = searching.document, searching.findChild(SolveControls).button
    assert (button.text(), document.plan) == ("Stop", None)
    shown = document.evaluation
    with qtbot.waitSignal(searching.solver.finished, timeout=60_000):
        button.click()
    assert (button.text(), document.previewed) == ("Solve", None)
    assert document.evaluation.valid
    assert not shown.valid or document.evaluation.loss <= shown.loss
    document.undo_stack.undo()
    assert document.plan is None


def test_a_result_never_lands_on_a_plant_that_has_changed(searching, qtbot):
    (task,) = searching.solver.children()
    with qtbot.waitSignal(task.finished, timeout=60_000):
        rename_plant(searching, "Changed")
    assert not searching.solver.running
    assert (searching.document.plan, searching.document.evaluation) == (None, None)


def test_closing_during_a_search_asks_and_saves_the_best_plan(searching, answers, picks, tmp_path):
    answers.will_press("Cancel", "Save")
    assert not searching.close()
    assert searching.solver.running
    picks.append(tmp_path / "week.lotwright")
    assert searching.close()
    assert load_project(tmp_path / "week.lotwright").scenario.plan.runs


def test_solve_keeps_pins_and_from_scratch_asks_before_dropping_them(window, answers, qtbot):
    window.show_project(small_project(PINNED))
    solve(window, qtbot)
    assert replace(window.document.plan.runs[0], more={}) == PINNED.runs[0]
    assert window.document.evaluation.late_units == 0
    answers.will_press("Solve")
    solve(window, qtbot, "Solve from scratch")
    assert not any(run.pin for run in window.document.plan.runs)


def test_a_plant_that_cannot_meet_its_demand_gets_a_plan_and_the_list_stays_shut_until_asked(window, qtbot):
    window.show_project(small_project(None, demand=[order("<b>Lime & co", 23, 300)]))
    solve(window, qtbot)
    problems = window.findChild(Problems)
    assert not problems.isVisible()
    assert "Problems (F8)" in window.statusBar().currentMessage()
    problems.button.click()
    assert any("60 units short" in problems.groups[0].member(n).text for n in range(problems.groups[0].count))


def test_the_choice_of_time_is_remembered(window, new_window):
    window.findChild(SolveControls).times.setCurrentText("1 min")
    assert new_window().solver.time_limit == 60

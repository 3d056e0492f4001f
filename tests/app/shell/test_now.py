"""The window goes by the computer's clock, and says so whenever it does not."""

from dataclasses import replace
from datetime import timedelta

import pytest

from app.shell.status.now_strip import NowStrip
from tests.app.driving import choose, small_project, solve
from tests.builders import MONDAY


def at(hour):
    return MONDAY + timedelta(hours=hour)


@pytest.fixture
def clock(monkeypatch):
    return lambda hour: monkeypatch.setattr("app.shell.now.wall_clock", lambda: at(hour))


def open_with_now(window, hour):
    project = small_project(None)
    window.show_project(project.with_scenario(replace(project.scenario, now=at(hour))))


def said(window):
    strip = window.findChild(NowStrip)
    return strip.text.text() if strip.isVisible() else ""


def first_start(window, qtbot):
    solve(window, qtbot)
    start = min(run.start for run in window.document.plan.runs)
    window.document.undo_stack.undo()
    return start


def test_a_stored_now_holds_until_the_clock_overtakes_it(window, qtbot, clock):
    clock(1)
    open_with_now(window, 5)
    assert said(window).startswith("“Now” is set ahead to Mon 04 Jan 05:00.")
    assert 5 <= first_start(window, qtbot) < 30
    clock(30)
    assert first_start(window, qtbot) >= 30
    assert said(window) == ""


def test_now_can_be_set_back_but_only_while_the_file_is_open(window, qtbot, clock):
    clock(30)
    window.show_project(small_project(None))
    window.now.set(at(5))
    assert said(window).startswith("“Now” is set back to Mon 04 Jan 05:00")
    assert 5 <= first_start(window, qtbot) < 30
    window.show_project(window.document.project)
    assert (said(window), window.now.moment) == ("", at(30))


def test_a_stored_now_holds_in_a_horizon_that_is_over_until_the_strip_ends_it(window, clock):
    clock(1000)
    open_with_now(window, 5)
    assert window.now.moment == at(5)
    window.findChild(NowStrip).follow.click()
    assert (said(window), window.document.scenario.now) == ("", None)


def test_planning_the_past_is_shown_and_ended_with_one_click(window, qtbot, clock):
    clock(30)
    window.show_project(small_project(None))
    choose(window, "plan", "Plan before now too")
    assert "may change what has already happened" in said(window)
    window.findChild(NowStrip).follow.click()
    assert (said(window), first_start(window, qtbot) >= 30) == ("", True)

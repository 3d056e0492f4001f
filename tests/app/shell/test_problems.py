import pytest
from PySide6.QtCore import Qt

from app.shell.status.findings import _RULES, _WISHES
from app.shell.status.problems import Problems
from app.widgets.figures import FiguresTable
from db.project import Project
from solver import Plan, Run
from solver.plan.faults import Rule
from solver.plan.wishes import Wish
from tests.app.driving import choose
from tests.builders import clock_plant, order, rate

CODES = [str(10001 + n) for n in range(250)]


@pytest.fixture
def problems(window):
    """250 late orders, each larger than the last, 250 products below their minimum, and one overlap."""
    plant = clock_plant(
        (48,),
        products=[{"product": code, "description": "Cola", "late_cost": 1} for code in CODES],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(code, 1000) for code in CODES],
        stock=[{"product": code, "site": "Plant", "minimum": 1} for code in CODES],
        demand=[order(code, 30, 20 + n, order=f"SO-{n}") for n, code in enumerate(CODES)],
    )
    plan = Plan((Run("Line", 0, 0.01, "10001"), Run("Line", 0.005, 0.015, "10002")))
    window.show_project(Project.of(plant.draft, plan), "costs")
    return window.findChild(Problems)


def press(qtbot, window, *keys):
    for key in keys:
        qtbot.keyClick(window.focusWidget(), getattr(Qt.Key, f"Key_{key}"))


def test_every_kind_has_a_title_and_a_rank():
    assert (set(_RULES), set(_WISHES)) == (set(Rule), set(Wish))


def test_five_hundred_read_as_three_and_take_no_room_from_the_page(problems, window, qtbot):
    qtbot.wait(1)
    room = window.pages.geometry()
    assert (problems.isVisible(), problems.button.text()) == (False, "Problems (3)")
    choose(window, "view", "Problems")
    qtbot.wait(1)
    assert [row[::2] for row in problems.tree.texts()] == [
        ["Broken rule", "Schedule, Line"],
        ["Broken rule", "250"],
        ["Late", "250"],
    ]
    assert window.pages.geometry() == room
    assert room.contains(problems.geometry())
    press(qtbot, window, "Escape")
    assert (problems.isVisible(), window.focusWidget()) == (False, window.pages.navigation)


def test_a_kind_opens_to_its_worst_member_which_leads_to_its_order(problems, window, qtbot):
    choose(window, "view", "Problems")
    press(qtbot, window, "End", "Return", "Down")
    assert problems.tree.currentItem().text(1).startswith("Order SO-249 (269 of 10250 Cola)")
    press(qtbot, window, "Return")
    assert (window.pages.current, problems.isVisible()) == ("orders", False)
    assert "SO-249" in window.show_page("orders").details.title.text()
    choose(window, "view", "Next problem")
    assert "SO-248" in window.show_page("orders").details.title.text()
    choose(window, "view", "Problems")
    assert problems.tree.currentItem().text(1).startswith("Order SO-249 ")


def test_a_long_kind_is_listed_bit_by_bit_and_stays_open_through_an_edit(problems, window, qtbot):
    choose(window, "view", "Problems")
    press(qtbot, window, "End", "Right", "End")
    assert problems.tree.texts()[-1][1] == "…and 150 more"
    press(qtbot, window, "Return", "End", "Return")
    assert len(problems.tree.texts()) == 3 + 250
    window.document.change_plan(Plan(), "Clear")
    qtbot.waitUntil(lambda: len(problems.tree.texts()) == 2 + 250)
    press(qtbot, window, "Home", "Down", "Left")
    assert len(problems.tree.texts()) == 2


def test_going_back_to_the_page_closes_the_list(problems, window, qtbot):
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    problems.button.click()
    assert problems.isVisible()
    window.pages.currentWidget().findChild(FiguresTable).setFocus()
    assert (problems.isVisible(), problems.button.isChecked()) == (False, False)


def test_the_key_that_opens_everything_lists_a_kind_once(problems, window, qtbot):
    choose(window, "view", "Problems")
    press(qtbot, window, "End", "Asterisk", "Asterisk")
    assert len(problems.tree.texts()) == 3 + 100 + 1
    press(qtbot, window, "Down", "Minus", "Up", "Minus")
    assert len(problems.tree.texts()) == 3

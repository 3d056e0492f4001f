"""A small plant with a plan checked by hand, and the user's ways of working the window."""

from db.project import Project
from solver import Plan, Run
from tests.builders import draft_of, order

# Cola: 100 made in P1 and 60 due, then 60 more due in P2, of which 20 are late.
# Costs: one changeover 50, holding 40 x 0.5 = 20, lateness 20 x 3 = 60.
TABLES = {
    "products": [{"product": "Cola", "holding_cost": 0.5, "late_cost": 3}, {"product": "<b>Lime & co"}],
    "lines": [{"line": "Filler", "site": "Plant"}],
    "rates": [
        {"line": "Filler", "product": "Cola", "units_per_hour": 10, "setup_hours": 2, "setup_cost": 50},
        {"line": "Filler", "product": "<b>Lime & co", "units_per_hour": 10},
    ],
    "demand": [order("Cola", 23, 60), order("Cola", 47, 60)],
}
PLAN = Plan((Run("Filler", 2, 12, "Cola"),))


def small_project(plan=PLAN, **tables):
    return Project.of(draft_of(settings={"name": "Small"}, **TABLES | tables), plan)


def choose(window, menu, text):
    (action,) = [action for action in window.menu(menu).actions() if action.text().replace("&", "") == text]
    assert action.isEnabled(), f"{text} is greyed out"
    action.trigger()


def rename_plant(window, name):
    window.document.change_draft(window.document.draft.with_settings(name=name), "Rename")


def solve(window, qtbot, entry="Solve"):
    with qtbot.waitSignal(window.solver.finished, timeout=60_000):
        choose(window, "plan", entry)

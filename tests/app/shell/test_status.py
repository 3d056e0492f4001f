from dataclasses import replace

from PySide6.QtCore import Qt

from app.shell.status.problems import Problems
from app.shell.status.worth import Worth
from db.project import Project
from solver import Plan, Run
from solver.plan.rows import Summary
from tests.app.driving import PLAN, TABLES, choose, rename_plant, small_project
from tests.builders import draft_of, order


def figures(window):
    worth = window.findChild(Worth)
    return [(each.value.text(), each.remark.text()) for each in (worth.objective, worth.on_time, worth.changeovers)]


def verdict(window):
    worth = window.findChild(Worth)
    return worth.verdict.text(), worth.advice.text()


def listed(window):
    choose(window, "view", "Problems")
    return window.findChild(Problems).tree


def test_the_worth_shows_what_the_last_change_did_and_follows_undo(window):
    window.show_project(small_project())
    assert figures(window) == [("130", ""), ("1 of 2", "20 of 120 units late"), ("1", "2 h")]
    window.document.change_plan(Plan((Run("Filler", 2, 14, "Cola"),)), "Make more")
    assert figures(window)[:2] == [("80", "−50"), ("2 of 2", "all 120 units")]
    window.document.undo_stack.undo()
    assert figures(window)[0] == ("130", "")


def test_the_promise_of_quality_is_rounded_up_and_withdrawn_by_an_edit(window):
    window.show_project(small_project(replace(PLAN, summary=Summary(130, 128.5))))
    assert verdict(window) == ("Keeps every rule", "Within 2% of the best possible")
    rename_plant(window, "Other")
    assert verdict(window) == ("Out of date", "The plant has changed. Solve again.")


def test_solving_a_plant_with_errors_lists_them_and_each_leads_to_its_cell(window, qtbot):
    window.show_project(small_project(demand=[order("Cola", 5, 1), order("Kola", 5, 1)]))
    choose(window, "plan", "Solve")
    table = window.findChild(Problems).tree
    assert table.isVisible()
    assert not window.solver.running
    assert [row[::2] for row in table.texts()] == [["Error", "Demand, row 2, Product"]]
    with qtbot.waitSignal(window.document.cell_requested) as request:
        qtbot.mouseClick(
            table.viewport(), Qt.MouseButton.LeftButton, pos=table.visualRect(table.model().index(0, 1)).center()
        )
    assert request.args == ["demand", 1, "product"]


def test_broken_rules_come_before_warnings_and_what_is_awkward_and_lead_to_their_run(window, qtbot):
    demand = [order("Cola", 3, 60), order("Cola", 500, 1)]
    window.show_project(small_project(Plan((Run("Filler", 1, 12, "Cola"),)), demand=demand))
    table = listed(window)
    assert [row[0] for row in table.texts()] == ["Broken rule", "Warning", "Awkward"]
    assert verdict(window)[0] == "Broken rules: 1"
    with qtbot.waitSignal(window.document.run_requested) as request:
        qtbot.keyClick(table, Qt.Key.Key_Return)
    assert request.args == [0]


def test_a_shortage_leads_to_the_products_stock(window, qtbot):
    window.show_project(small_project(demand=[*TABLES["demand"], order("<b>Lime & co", 47, 5)]))
    qtbot.keyClick(listed(window), Qt.Key.Key_Return)
    assert window.pages.current == "stock"
    assert window.show_page("stock").title.text().startswith("<b>Lime & co:")


def test_lateness_is_a_problem_even_where_the_rules_allow_it(window, qtbot):
    window.show_project(small_project())
    table = listed(window)
    assert table.texts()[0] == ["Late", "The order for 60 of Cola, due Tue 05 Jan 23:00: 20 late", "Orders"]
    qtbot.keyClick(table, Qt.Key.Key_Return)
    assert window.pages.current == "orders"


def test_an_order_that_misses_its_day_but_not_its_period_is_not_on_time(window):
    window.show_project(small_project(demand=[order("Cola", 3, 60)]))
    assert figures(window)[1] == ("0 of 1", "the rest within their period")
    assert window.show_page("orders").headline.text() == "1 of 1 orders behind"


def test_a_cost_is_not_compared_with_that_of_another_horizon(window):
    window.show_project(small_project())
    window.document.change_draft(draft_of((24, 24, 24), **TABLES), "A day more")
    assert figures(window)[0] == ("190", "")


def test_a_bound_of_nothing_is_no_promise_unless_the_plan_costs_nothing(window):
    window.show_project(small_project(replace(PLAN, summary=Summary(130, 0))))
    assert verdict(window)[1] == "Its distance from the best possible is not known"
    plan = Plan((Run("Filler", 0, 1 + 1e-6, "Cola"),), summary=Summary(0, 0))
    rates = [{"line": "Filler", "product": "Cola", "units_per_hour": 10}]
    window.show_project(small_project(plan, rates=rates, demand=[order("Cola", 23, 10)]))
    assert 0 < window.document.evaluation.objective < 1e-4
    assert verdict(window)[1] == "The best possible"


def test_a_large_plant_is_checked_in_the_background_and_only_its_last_edit_counts(window, qtbot):
    document, button = window.document, window.findChild(Problems).button
    draft = draft_of(**TABLES)
    draft = draft.with_rows("demand", [{**draft.rows("demand")[0], "quantity": 0.01}] * 6000)
    window.show_project(Project.of(draft, PLAN), "products")
    assert (verdict(window)[0], button.text()) == ("Checking the plant…", "Problems")
    qtbot.waitUntil(lambda: not document.checking, timeout=30_000)
    assert (verdict(window)[0], button.text()) == ("Keeps every rule", "No problems")
    for cost in (1, -1):
        products = [{"product": "Cola", "holding_cost": cost}, TABLES["products"][1]]
        document.change_draft(draft.with_rows("products", products), "Edit")
        assert verdict(window)[0] == "Checking the plant…"
        qtbot.wait(320)  # The first check is then under way.
    qtbot.waitUntil(lambda: not document.checking, timeout=30_000)
    assert (verdict(window)[0], button.text()) == ("The plant is not ready to solve", "Problems (1)")
    assert window.show_page("products").panel("products").cells.problem_at((0, 1)).text == "-1 is negative."

from dataclasses import replace
from datetime import datetime

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCalendarWidget, QTabWidget

from app.pages.plant.feature import PAGES
from app.widgets.grid.panel import TablePanel
from db.project import KeptPlan
from solver.plant.draft import Draft
from solver.plant.tables import TABLES
from tests.app.driving import PLAN, small_project
from tests.app.pages.plant.scheduler import LEFT
from tests.builders import MONDAY, draft_of, order
from tests.molding import molding_tables, mounted
from tests.projects import half_finished, stale_plan

LIME = "<b>Lime & co"


@pytest.fixture
def products(user):
    user.window.show_project(small_project())
    user.visit("products")
    return user


@pytest.fixture
def orders(user):
    demand = [order("Cola", 0, 30, customer="Bar"), order(LIME, 24, 10), order("Cola", 30, 200, customer="inn")]
    user.window.show_project(small_project(None, demand=demand))
    user.visit("demand", "Orders and forecasts")
    return user


def test_an_edit_is_priced_marks_the_plan_out_of_date_and_can_be_undone(products):
    products.type("\t1\n")
    assert (products.document.evaluation.cost, products.document.scenario.out_of_date) == (150, True)
    products.press("Ctrl+Z")
    assert (products.document.evaluation.cost, products.document.scenario.out_of_date) == (130, False)
    assert products.shown()[0][1] == "0.5"


def test_what_cannot_be_read_stays_in_the_cell_with_its_reason(products):
    products.type("\t2x\n")
    assert products.panel.message.text() == "“2x” is not a number."
    assert products.column("products", "holding_cost") == [0.5, None]
    products.press("Backspace", "Return")
    assert products.column("products", "holding_cost") == [2, None]


def test_saving_takes_in_the_cell_being_typed(products, picks, tmp_path):
    picks.append(tmp_path / "plant.lotwright")
    products.type("\t7")
    products.press("Ctrl+S")
    assert products.column("products", "holding_cost")[0] == 7
    assert products.document.undo_stack.isClean()


def test_renaming_carries_through_the_plant_and_its_plans(products):
    document = products.document
    document.change_scenario(replace(document.scenario, kept=(KeptPlan("Week", document.draft, PLAN, MONDAY),)), "Keep")
    products.type("Kola\n")
    (kept,) = document.scenario.kept
    assert products.column("demand", "product") == ["Kola", "Kola"]
    assert document.evaluation.valid and document.evaluation.cost == 130
    assert (kept.plan.runs[0].setup, kept.draft.rows("rates")[0]["product"]) == ("Kola", "Kola")
    products.press("Ctrl+Z")
    assert document.plan == PLAN


@pytest.mark.parametrize(("keys", "reason"), [(LIME + "\n", "already taken"), (" \n", "Other rows use this name")])
def test_a_name_in_use_is_not_given_up_for_none_or_for_another(products, keys, reason):
    products.press("F2")
    products.type(keys)
    assert reason in products.panel.message.text()
    assert products.column("products", "product") == ["Cola", LIME]


def test_pasting_the_same_names_in_another_order_renames_nothing(products):
    products.paste(f"{LIME}\nCola\n")
    assert products.column("products", "product") == [LIME, "Cola"]
    assert products.column("demand", "product") == ["Cola", "Cola"]


def test_deleting_says_what_depends_on_it(products, answers):
    answers.will_press("Cancel", "Delete")
    products.press("Ctrl+-")
    assert len(products.rows("products")) == 2
    for said in ("Delete Cola?", "Demand: 2", "Rates: 1", "Runs in the plan: 1"):
        assert said in answers.seen[0]
    products.press("Ctrl+-")
    assert (products.rows("demand"), products.document.plan.runs, products.document.errors) == ([], (), ())


def test_blocks_go_to_a_spreadsheet_and_come_back_the_same(products):
    products.paste(
        'Product\tHolding cost\tLate cost\tDescription\r\n=1+1\t1,234.5\t\t"a\tb"\r\n007\t0.1\t2\t\r\nC\t\t\t\r\n'
    )
    rows = products.rows("products")
    assert rows[0] == {"product": "=1+1", "holding_cost": 1234.5, "description": "a\tb"}
    assert products.column("products", "product") == ["=1+1", "007", "C"]
    products.press("Ctrl+A", "Ctrl+C")
    assert QApplication.clipboard().text().startswith("'=1+1\t1234.5\t")
    products.press("Ctrl+Z")
    products.click_cell(0, "Product")
    products.press("Ctrl+V")
    assert products.rows("products") == rows


@pytest.mark.parametrize(
    ("text", "reason"), [("A\t1\nB\tlots", "Row 2 of the block, under Holding cost"), ("1\t" * 9, "edge")]
)
def test_a_paste_that_fails_changes_nothing(products, text, reason):
    products.paste(text)
    assert reason in products.panel.message.text()
    assert not products.document.undo_stack.canUndo()


def test_one_cell_fills_the_selection_and_delete_clears_it(products):
    products.select((0, "Holding cost"), (1, "Late cost"))
    products.paste("4")
    assert products.column("products", "late_cost") == products.column("products", "holding_cost") == [4, 4]
    products.press("Del")
    assert products.rows("products") == [{"product": "Cola"}, {"product": LIME}]


def test_sorting_changes_the_view_alone_and_edits_reach_the_right_row(orders):
    header = orders.panel.grid.horizontalHeader()
    QTest.mouseClick(header.viewport(), LEFT, pos=QPoint(header.sectionPosition(2) + 20, 8))
    assert [row[2] for row in orders.shown()[:3]] == ["10", "30", "200"]
    orders.click_cell(0, "Quantity (units)")
    orders.type("999\n")
    assert orders.column("demand", "quantity") == [30, 999, 200]
    assert [row[2] for row in orders.shown()[:3]] == ["999", "30", "200"]


def test_filling_down_and_deleting_touch_only_the_rows_that_the_filter_shows(orders):
    QTest.keyClicks(orders.panel.search, "COLA")
    orders.select((0, "Quantity (units)"), (2, "Quantity (units)"))
    orders.press("Ctrl+D")
    assert orders.column("demand", "quantity") == [30, 10, 30]
    orders.press("Ctrl+A", "Del")
    assert orders.column("demand", "product") == [LIME]


def test_a_new_row_takes_the_only_site_a_name_from_the_list_and_a_date_from_the_calendar(orders):
    orders.click_cell(3, "Product")
    orders.type("lime")
    orders.press("Down", "Tab", "Alt+Down")
    QApplication.activePopupWidget().focusWidget().setFocus()
    assert isinstance(QApplication.activePopupWidget(), QCalendarWidget)
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Return):
        QTest.keyClick(QApplication.activePopupWidget().focusWidget(), key)
    orders.type("\t5\n")
    assert orders.rows("demand")[3] == {"product": LIME, "site": "Plant", "due": datetime(2027, 1, 5), "quantity": 5}


def test_a_problem_shows_on_its_cell_and_an_unknown_name_can_be_added(orders, qtbot):
    orders.type("Colla\n")
    orders.press("Up")
    qtbot.waitUntil(lambda: "Did you mean “Cola”?" in orders.panel.message.text())
    assert "Did you mean" in orders.panel.cells.index(0, 0).data(Qt.ItemDataRole.ToolTipRole)
    next(action for action in orders.panel.grid.actions() if action.text() == "Add “Colla” to Products").trigger()
    assert not orders.document.errors


def test_every_cell_of_every_table_can_be_reached(user):
    user.open(draft_of())
    for name, table in TABLES.items():
        for column in table.columns:
            user.document.cell_requested.emit(name, -1, column)
            grid = QApplication.focusWidget()
            assert grid.isVisible()
            assert (grid.cells.table, grid.cells.column_at(grid.place).name) == (table, column)


def test_a_problem_leads_to_its_cell_through_a_filter(orders):
    QTest.keyClicks(orders.panel.search, "inn")
    orders.visit("basics")
    orders.document.cell_requested.emit("demand", 1, "quantity")
    orders.type("5\n")
    assert orders.column("demand", "quantity") == [30, 5, 200]


def _absurd(figure):
    draft = draft_of(**molding_tables(), mounted=mounted("Tray A", "Tray B"), demand=[order("Tray A", 1, 5)])
    draft = draft.with_rows("tanks", [{"tank": "T", "capacity": figure}])
    draft = draft.with_rows("syrups", [{"syrup": "S", "min_batch": figure}])
    draft = draft.with_rows(
        "downtime", [{"start": datetime.max, "end": datetime.min}, {"start": datetime.min, "end": datetime.max}]
    )
    for table, cells in {
        "conveyors": {"width": figure},
        "arrangements": {"lanes": (figure,)},
        "molds": {"width": figure, "count": int(figure)},
    }.items():
        *others, last = draft.rows(table)
        draft = draft.with_rows(table, [*others, last | cells])
    return draft


def test_every_page_draws_whatever_has_been_typed_so_far(user):
    for draft in (Draft(), half_finished(), *map(_absurd, (0, -5, 1e-7, 1e15))):
        user.open(draft, stale_plan())
        for page in PAGES:
            user.visit(page.key)
            tabs = user.page.findChild(QTabWidget)
            for index in range(tabs.count() if tabs else 1):
                if tabs:
                    tabs.setCurrentIndex(index)
                assert not user.page.grab().isNull()
            for panel in user.page.findChildren(TablePanel):
                assert not panel.isVisible() or len(panel.rows.order) == len(draft.rows(panel.rows.table.name))
        assert user.document.draft is draft

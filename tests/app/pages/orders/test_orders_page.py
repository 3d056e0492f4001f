from dataclasses import replace
from datetime import timedelta

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog

from db.project import Project
from solver import Plan, Run
from tests.app.driving import PLAN, TABLES, choose, small_project
from tests.builders import MONDAY, draft_of, order


@pytest.fixture
def opened(window, qtbot):
    def open_page(project):
        window.show_project(project)
        page = window.show_page("orders")
        qtbot.waitUntil(lambda: not page.explainer.busy, timeout=30_000)
        return page

    return open_page


def due_on_tuesday_made_on_friday(**tables):
    draft = draft_of((168, 168), **TABLES | {"demand": [order("Cola", 24, 50, order="<b>7")]} | tables)
    return Project.of(draft, Plan((Run("Filler", 100, 105, "Cola"),)))


def test_orders_that_are_behind_come_first_with_their_reason(opened):
    page = opened(small_project())
    assert page.headline.text() == "1 of 2 orders behind"
    assert page.table.texts() == [
        ["Not covered", "Cola", "60", "Tue 05 Jan 23:00", "", "20 short", "It could be on time", "Filler"],
        ["On time", "Cola", "60", "Mon 04 Jan 23:00", "Mon 04 Jan 08:00", "", "", "Filler"],
    ]
    assert page.details.reason.text().startswith("Nothing stands in the way")
    assert page.details.supplies.texts() == [["Run on Filler from Mon 04 Jan 02:00", "40", "Mon 04 Jan 12:00"]]


def test_the_page_follows_the_plan(window, opened):
    page = opened(small_project())
    window.document.change_plan(replace(PLAN, runs=(Run("Filler", 2, 14, "Cola"),)), "Lengthen")
    assert (page.headline.text(), page.details.reason.text()) == ("All orders on time (2)", "")


def test_an_order_is_put_on_time_with_one_click(window, opened):
    page = opened(small_project(replace(PLAN, runs=(replace(PLAN.runs[0], pin="time", note="keep"),))))
    page.details.mend.click()
    assert (page.headline.text(), window.document.evaluation.valid) == ("All orders on time (2)", True)
    runs = [(run.quantity, run.pin, run.note, run.more) for run in window.document.plan.runs]
    assert runs == [(100, "time", "keep", {}), (20, "order", "", {})]


def test_finding_choosing_and_going_to_an_order(window, opened, qtbot):
    page = opened(small_project(demand=[order("Cola", 23, 60, customer="Deli"), order("Cola", 47, 60, customer="Bar")]))
    qtbot.keyClick(page.table, Qt.Key.Key_Down)
    assert (window.document.selected_runs, window.document.selected_product) == ((0,), "Cola")
    qtbot.keyClicks(page.search, "deli")
    assert [row[1] for row in page.table.texts()] == ["Deli"]
    page.only_behind.click()
    assert (page.table.texts(), page.details.isVisible()) == ([], False)
    page.search.clear()
    with qtbot.waitSignal(window.document.cell_requested, check_params_cb=lambda *cell: cell == ("demand", 1, "due")):
        page.details.edit.click()
    with qtbot.waitSignal(window.document.run_requested, check_params_cb=lambda run: run == 0):
        page.details.show_run.click()


def test_an_order_is_found_by_its_products_description_and_leads_to_all_its_runs(window, opened, qtbot):
    plan = Plan((Run("Filler", 2, 5, "Cola"), Run("Filler", 8, 11, "Cola")))
    products = [row | {"description": "Limão, 2 L"} if row["product"] == "Cola" else row for row in TABLES["products"]]
    page = opened(small_project(plan, products=products, demand=[order("Cola", 23, 60)]))
    page.search.setText("2 limao")
    assert [row[1] for row in page.table.texts()] == ["Cola Limão, 2 L"]
    assert page.details.show_run.text() == "Show the 2 runs"
    qtbot.keyClick(page.table, Qt.Key.Key_Return)
    assert (page.isVisible(), window.document.selected_runs) == (False, (0, 1))


def test_the_orders_are_exported_with_their_reasons(opened, picks, tmp_path):
    picks.append(tmp_path / "orders.xlsx")
    opened(small_project()).export.click()
    headings, first, _ = openpyxl.load_workbook(tmp_path / "orders.xlsx").active.values
    cells = dict(zip(headings, first, strict=True))
    assert (cells["Units short"], cells["Why"]) == (20, "It could be on time")


def test_an_order_made_after_its_day_offers_the_clock_in_one_step_that_can_be_undone(window, opened, monkeypatch):
    page = opened(due_on_tuesday_made_on_friday())
    assert page.table.texts()[0][:2] == ["After due", "<b>7"]
    assert page.details.to_clock.isVisible()
    monkeypatch.setattr(QDialog, "exec", lambda dialog: QDialog.DialogCode.Accepted)
    page.details.to_clock.click()
    assert (window.document.plant.on_clock, page.table.texts()[0][0]) == (True, "On time")
    assert not page.details.to_clock.isVisible()
    window.document.undo_stack.undo()
    assert (window.document.plant.on_clock, page.table.texts()[0][0]) == (False, "After due")


def test_another_plant_starts_at_its_first_order_with_no_filter(opened):
    page = opened(small_project())
    page.search.setText("Cola")
    page.table.select_row(1)
    page = opened(small_project())
    assert (page.search.text(), page.table.current_row()) == ("", 0)


def set_clock(monkeypatch, hour):
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=hour))


def test_an_order_is_put_on_time_only_after_now(window, opened, monkeypatch):
    set_clock(monkeypatch, 30)
    page = opened(small_project())
    page.details.mend.click()
    first, added = window.document.plan.runs
    assert (first.end, added.start >= 30, window.document.plan.frozen_until) == (12, True, None)
    assert page.headline.text() == "All orders on time (2)"


def test_a_way_that_time_has_closed_is_neither_taken_nor_offered(window, opened, monkeypatch, qtbot):
    page = opened(small_project())
    set_clock(monkeypatch, 47.9)
    page.details.mend.click()
    qtbot.waitUntil(lambda: bool(page.explainer.reasons))
    assert (window.document.plan, page.explainer.reasons[1].plan) == (PLAN, None)
    choose(window, "plan", "Plan before now too")
    qtbot.waitUntil(page.details.mend.isVisible)

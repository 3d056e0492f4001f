"""A plant on the clock with a timed plan, in the window and on the command line."""

from datetime import timedelta

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog

from app.cli import main
from app.drawing.gantt.layout import BarKind
from app.pages.plant.basics import SettingsForm
from app.pages.plant.changeovers import ChangeoverPanel
from app.paper.worklist import parts_of, worklist
from db.files import load_project, save_project
from db.project import Project
from solver import Plan, Run
from solver.plant.tables import TABLES
from tests.app.driving import small_project
from tests.app.pages.schedule.hands import Hands
from tests.builders import MONDAY
from tests.clock_plant import PLAN, clock_draft, on_the_clock

FILE = "plant.lotwright"


@pytest.fixture
def saved(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    stock = [{"product": "Cola", "site": "Plant", "minimum_days": 1, "shortfall_cost": 0.5}]
    save_project(Project.of(clock_draft(stock=stock), PLAN), FILE)


def test_check_says_what_is_late_and_what_the_missing_safety_stock_costs(saved, capsys):
    assert main(["check", FILE]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"Below safety stock 30", "Late 20 units", "Lime 20 units"} <= set(lines)


def test_solve_lists_when_each_batch_is_mixed(saved, capsys):
    assert main(["solve", FILE, "--workers", "1", "--work-limit", "100"]) == 0
    assert "Mixing starts" in capsys.readouterr().out
    assert main(["check", FILE]) == 0


def test_a_rolled_plan_is_stored_and_printed_with_what_its_tank_holds(saved, qapp):
    assert main(["roll", FILE, "--to", "P2", "--out", FILE]) == 0
    assert load_project(FILE).scenario.kept[0].plan == PLAN
    assert [main(["print", FILE, "--out", out, "--language", "en"]) for out in ("week.pdf", "plan.xlsx")] == [0, 0]
    headings, batch = load_workbook("plan.xlsx")["Batches"].values
    assert (headings[5], batch[4:7]) == ("Mixing starts", (120, None, MONDAY + timedelta(hours=30)))


@pytest.mark.parametrize("litres", [0, 70])
def test_the_syrup_room_is_told_what_to_pour_away(tmp_path, qapp, litres):
    tanks = [{"tank": "Tank", "site": "Plant", "capacity": 400, "starts_with": "Cola", "litres": litres}]
    file, out = str(tmp_path / FILE), str(tmp_path / "week.pdf")
    save_project(Project.of(clock_draft(tanks=tanks), PLAN), file)
    assert main(["print", file, "--out", out, "--section", "syrup", "--language", "en"]) == 0
    text = " ".join(PdfReader(out).pages[0].extract_text().split())
    assert ("70 litres of Cola in Tank are not used" in text, "poured" in text) == (bool(litres), bool(litres))


def test_a_printed_changeover_stops_while_the_crew_is_away():
    evaluation = on_the_clock(Plan((Run("Line", 31, 31, "Lime"),)))
    parts = parts_of(worklist(evaluation, "Line", 0, 72), BarKind.CHANGEOVER)
    assert [(round(part.start, 3), round(part.end, 3)) for part in parts] == [(13, 14), (30, 31)]


def test_every_page_is_drawn_and_every_table_can_be_reached(window):
    window.show_project(Project.of(clock_draft(), PLAN))
    for key in window.pages.listed():
        assert not window.show_page(key).grab().isNull()
    for name in (name for name, table in TABLES.items() if table.since > 1):
        window.document.cell_requested.emit(name, -1, "")
        assert window.focusWidget().parent().rows.table.name == name


def test_the_clocks_columns_come_with_the_timing(window, monkeypatch):
    monkeypatch.setattr(QDialog, "exec", lambda dialog: QDialog.DialogCode.Accepted)
    window.show_project(small_project(None))
    page = window.show_page("demand")

    def columns():
        window.show_page("demand")
        panel = page.panel("demand")
        panel.refresh()
        return [column.name for column in panel.rows.columns]

    assert "weight" not in columns()
    QTest.keyClicks(window.show_page("basics").findChild(SettingsForm).timing, "O")
    assert "weight" in columns()


def test_the_matrix_of_changeovers_shows_what_the_rules_give(window):
    window.show_project(Project.of(clock_draft()))
    panel = window.show_page("changeovers").findChild(ChangeoverPanel)
    panel.refresh()
    assert [panel.matrix.inherited(pair) for pair in (("Cola", "Lime"), (None, "Lime"))] == [2, None]


def test_a_dragged_run_takes_its_batch_along(window):
    hands = Hands(window, clock_draft(), PLAN)
    hands.drag(("Line", 20), ("Line", 44))
    assert hands.selected.start > 30
    assert hands.document.evaluation.faults == []

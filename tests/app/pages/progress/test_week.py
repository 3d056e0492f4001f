"""A scheduler's week on the clock: solve, drag a run, print, record, re-plan in midweek, and roll on to the next."""

from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from app.pages.printing.dialog import PrintDialog
from app.pages.progress.breakdown_dialog import BreakdownDialog
from app.pages.progress.progress_dialog import ProgressDialog
from app.pages.progress.repair_dialog import RepairDialog
from app.pages.progress.roll_dialog import RollDialog
from db.files import load_project, save_project
from db.project import Project
from solver import Plan, Run
from solver.analysis.progress.pieces import planned_pieces
from tests.app.driving import choose, small_project, solve
from tests.app.pages.plant.scheduler import Scheduler
from tests.app.pages.progress.typing_in import opened, type_in
from tests.app.pages.schedule.hands import Hands
from tests.app.paper.packs import quantities, read
from tests.builders import MONDAY, draft_of, order
from tests.clock_plant import clock_draft
from tests.molding import molding_tables, mounted

WEEKS = (168, 168)
GOOD, SCRAP = 3, 4


def hour(hours):
    return MONDAY + timedelta(hours=hours)


def bottling():
    demand = [order("Cola", 20, 150), order("Lime", 47, 120), order("Lime", 110, 150), order("Cola", 250, 100)]
    products = [
        {"product": name, "syrup": name, "syrup_per_unit": 2, "late_cost": 9, "holding_cost": 0.1}
        for name in ("Cola", "Lime")
    ]
    return clock_draft(WEEKS, demand=demand, products=products)


def molding(trays=("Tray A", "Tray B")):
    tables = molding_tables({"A": (250, 24), "B": (250, 12)})
    demand = [order(f"Tray {mold}", due, 70_000) for mold in "AB" for due in (20, 47, 110, 250)]
    return draft_of(WEEKS, {"timing": "clock"}, **tables, mounted=mounted(*trays), demand=demand)


def up_to(window, hours):
    dialog = opened(window, "Record progress…", ProgressDialog)
    dialog.until.show_moment(hour(hours))
    return dialog


def issue_and_print(window, picks, monkeypatch, path):
    def use(dialog):
        dialog.issue_button.click()
        dialog.pdf_button.click()

    monkeypatch.setattr(PrintDialog, "exec", use)
    picks.append(path)
    choose(window, "file", "Print week…")
    return read(path)


@pytest.mark.parametrize("plant", [bottling, molding])
def test_a_week_with_a_bad_monday(window, qtbot, answers, picks, monkeypatch, tmp_path, plant):
    hands = Hands(window, plant(), None)
    document, board = window.document, hands.board
    solve(window, qtbot)
    assert (document.evaluation.faults, document.evaluation.late_units) == ([], 0)

    # The week's last run is dragged later.
    solved = document.plan
    last = max((run for run in solved.runs if run.start < min(run.end, 150)), key=lambda run: run.start)
    middle = (last.start + min(last.end, 150)) / 2
    qtbot.waitUntil(lambda: any(row.bars for row in board.drawing.rows))
    hands.drag((last.line, middle), (last.line, middle + 4))
    assert document.plan.runs[solved.runs.index(last)].start > last.start
    first = document.evaluation
    assert first.faults == []

    # The floor gets the week as it now stands.
    sheets = issue_and_print(window, picks, monkeypatch, tmp_path / "week.pdf")
    assert all("Issue 1" in sheet.text and "THIS PLAN" not in sheet.text for sheet in sheets)
    to_make, _ = quantities([sheet for sheet in sheets if "Good Scrap" in sheet.text], first.plant)
    assert to_make == pytest.approx(planned_pieces(first, MONDAY, hour(168)), abs=1)

    # Monday's sheet is typed in. A slip of the finger is queried.
    (line, product), planned = next(iter(planned_pieces(first, MONDAY, hour(24)).items()))
    good, plain = round(0.7 * planned), board.grab().toImage()
    dialog = up_to(window, 24)
    type_in(qtbot, dialog.made, 0, f"{good}0", GOOD)
    answers.will_press("Cancel")
    dialog.keep.click()
    assert ("far from the plan" in answers.seen[-1], document.scenario.progress) == (True, ())
    type_in(qtbot, dialog.made, 0, str(good), GOOD)
    type_in(qtbot, dialog.made, 0, "5", SCRAP)
    assert dialog.lines.texts()[0][3] == "5"
    dialog.keep.click()
    monday = document.scenario.progress[0]
    assert (monday.product, monday.good, monday.scrap, document.plan.frozen_until) == (product, good, 5, 24)
    qtbot.waitUntil(lambda: board.progress == document.scenario.progress)
    assert board.grab().toImage() != plain

    # The next is imported, and the plan goes on from there.
    rows = planned_pieces(first, hour(24), hour(40))
    text = "".join(f"{name},{made},{units:.0f},1\n" for (name, made), units in rows.items())
    (tmp_path / "made.csv").write_text(f"Line,Product,Good pieces,Scrap\n{text}", encoding="utf-8")
    picks.append(tmp_path / "made.csv")
    dialog = up_to(window, 40)
    dialog.made.import_button.click()
    dialog.go.click()
    recorded = document.scenario
    assert [row.scrap for row in recorded.progress if row.since == hour(24)] == [1] * len(rows)
    window.findChild(RepairDialog).go.click()
    after = document.evaluation
    assert (after.plant.origin, after.plant.periods[0].period, after.faults) == (hour(40), "P1", [])
    made = sum(row.good for row in recorded.progress if row.product == product)
    ordered = sum(row.quantity for row in first.plant.orders if row.product == product)
    owed = sum(row.quantity for row in after.plant.orders if row.product == product)
    stock = after.plant.stock.get((product, "Plant"))
    assert (stock.opening if stock else 0) - owed == pytest.approx(made - ordered, abs=0.01)
    assert not any(levels[-1].late > 0.01 for levels in after.stock.values())
    document.undo_stack.undo()
    assert document.scenario is recorded
    document.undo_stack.redo()

    # The next week starts on Monday, and the file remembers this one.
    opened(window, "Roll forward…", RollDialog).go.click()
    assert (document.plant.edges[-1], document.plant.origin, document.evaluation.faults) == (336, hour(168), [])
    save_project(document.project, tmp_path / "plant.lotwright")
    window.show_project(load_project(tmp_path / "plant.lotwright"))
    history = opened(window, "Record progress…", ProgressDialog).history.texts()
    assert ["Mon 04 Jan 00:00", "Tue 05 Jan 00:00", line, product] in [row[:4] for row in history]
    assert document.scenario.progress == recorded.progress


@pytest.fixture
def cola(window):
    """The line is set up for Lime, and is to make 10 Cola an hour from Monday 16:00."""
    lines = [{"line": "Filler", "site": "Plant", "starts_with": "<b>Lime & co"}]
    window.show_project(small_project(Plan((Run("Filler", 16, 28, "Cola"),)), lines=lines))
    return window.document


def test_a_plant_whose_minimums_were_softened_prints_with_no_banner(window, answers, picks, monkeypatch, tmp_path):
    stock = [{"product": "Cola", "site": "Plant", "opening": 20, "minimum": 90}]
    window.show_project(small_project(stock=stock))
    answers.will_press("Issue it anyway")
    assert all(
        "THIS PLAN BREAKS" in sheet.text for sheet in issue_and_print(window, picks, monkeypatch, tmp_path / "a.pdf")
    )
    answers.will_press("Soften")
    choose(window, "plan", "Soften minimums…")
    sheets = issue_and_print(window, picks, monkeypatch, tmp_path / "b.pdf")
    assert [sheet.text for sheet in sheets if "THIS PLAN" in sheet.text or "Rules that" in sheet.text] == []
    assert "Closing stock" in sheets[-1].text


def test_a_record_is_corrected_at_its_moment_and_can_name_what_was_not_planned(window, cola, qtbot, answers):
    dialog = up_to(window, 20)
    type_in(qtbot, dialog.made, 0, "30", GOOD)
    dialog.keep.click()
    qtbot.waitUntil(lambda: window.findChild(ProgressDialog) is None)
    dialog = up_to(window, 20)
    assert dialog.made.table.item(0, GOOD).text() == "30"
    qtbot.keyClicks(dialog.made.other, "lime")
    qtbot.keyClick(dialog.made.other, Qt.Key.Key_Return)
    type_in(qtbot, dialog.made, 1, "8", GOOD)
    answers.will_press("They are right")
    dialog.keep.click()
    assert [(row.planned, row.good) for row in cola.scenario.progress] == [(40, 30), (0, 8)]
    choose(window, "plan", "Re-plan from progress…")
    window.findChild(RepairDialog).go.click()
    assert [row.opening for row in cola.plant.stock.values()] == [30, 8]


@pytest.mark.parametrize(("overruled", "setup"), [(False, "<b>Lime & co"), (True, "Cola")])
def test_the_user_can_say_that_a_line_that_made_nothing_was_changed_over(
    window, cola, qtbot, answers, overruled, setup
):
    dialog = opened(window, "Roll forward…", RollDialog)
    type_in(qtbot, dialog.made, 0, "0", GOOD)
    assert "made none of Cola" in dialog.summary.toPlainText()
    dialog.changed_over.boxes["Filler"].setChecked(overruled)
    answers.will_press("They are right")
    dialog.go.click()
    assert cola.plant.lines["Filler"].starts_with == setup


def test_the_window_rolls_to_a_moment(window, cola):
    dialog = opened(window, "Roll forward…", RollDialog)
    dialog.period.setCurrentText("Another moment")
    dialog.moment.show_moment(hour(21))
    dialog.go.click()
    assert (cola.plant.origin, cola.plant.horizon, cola.plant.stock["Cola", "Plant"].opening) == (hour(21), 27, 50)


@pytest.mark.parametrize(("unit", "typed"), [("Pieces of Tray A", "7200"), ("Rotations", "600")])
def test_a_molding_run_is_sized_in_pieces_or_in_rotations(window, qtbot, unit, typed):
    window.show_project(Project.of(molding()))
    pattern = window.document.plant.machines["M"].mounted
    window.document.change_plan(Plan((Run("M", 0, 1, pattern),), origin=MONDAY), "Plan")
    details = window.show_page("schedule").details
    window.document.select((0,))
    qtbot.waitUntil(lambda: details.quantity.text().replace(",", "") == "3600")
    qtbot.keyClicks(details.unit, unit[0] if unit != details.unit.currentText() else "")
    details.quantity.selectAll()
    qtbot.keyClicks(details.quantity, typed)
    qtbot.keyClick(details.quantity, Qt.Key.Key_Return)
    assert window.document.evaluation.runs["M"][0].made["Tray A"] == pytest.approx(7200)


@pytest.fixture
def sheet(window, qtbot):
    """The dialog for a machine that makes two trays, with the keys going to its table."""
    user = Scheduler(window, qtbot)
    user.open(molding())
    pattern = window.document.plant.machines["M"].mounted
    window.document.change_plan(Plan((Run("M", 0, 30, pattern),), origin=MONDAY), "Plan")
    dialog = up_to(window, 1)
    dialog.activateWindow()
    dialog.made.table.setFocus()
    qtbot.waitUntil(dialog.made.table.hasFocus)
    return user, lambda: [(row.good, row.scrap) for row in dialog.made.rows()]


@pytest.mark.parametrize("keys", ["3000\t40\n3100\t50\n", "3000\t40\t3100\t50\n", "3000\n3100\n\t50\n^40\n"])
def test_figures_are_typed_row_by_row_as_in_a_spreadsheet(sheet, keys):
    user, figures = sheet
    for key in keys:
        user.press("Right", "Up") if key == "^" else user.type(key)
    QApplication.processEvents()
    assert figures() == [(3000, 40), (3100, 50)]


def test_figures_are_pasted_and_deleted(sheet, answers):
    user, figures = sheet
    user.paste("3000\t40\r\n3100\t50\r\n")
    user.press("Delete")
    assert figures() == [(3560, 40), (3100, 50)]
    answers.will_press("OK")
    user.paste("1\t2\t3\n")
    assert ("past the table's edge" in answers.seen[-1], figures()) == (True, [(3560, 40), (3100, 50)])


def test_a_breakdown_is_offered_from_the_last_record(window, cola):
    up_to(window, 20).keep.click()
    assert opened(window, "Breakdown…", BreakdownDialog).start.moment == hour(20)


def test_another_moment_starts_as_one_that_can_be_rolled_to_and_is_named_afterwards(window, cola):
    dialog = opened(window, "Roll forward…", RollDialog)
    dialog.period.setCurrentText("Another moment")
    dialog.go.click()
    assert "starts on Tue 05 Jan 00:00" in window.statusBar().currentMessage()


def test_products_are_listed_in_the_plant_s_order_whatever_their_lanes(window):
    window.show_project(Project.of(molding(("Tray B", "Tray A"))))
    pattern = window.document.plant.machines["M"].mounted
    window.document.change_plan(Plan((Run("M", 0, 30, pattern),), origin=MONDAY), "Plan")
    table = up_to(window, 1).made.table
    assert [table.item(row, 1).text() for row in range(2)] == ["Tray A", "Tray B"]

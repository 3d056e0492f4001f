from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt

from app.pages.progress.breakdown_dialog import BreakdownDialog
from app.pages.progress.repair_dialog import RepairDialog
from app.pages.progress.roll_dialog import RollDialog
from db.files import load_project, save_project
from solver import Plan, Run
from tests.app.driving import small_project
from tests.app.pages.progress.typing_in import opened, type_in
from tests.builders import MONDAY


@pytest.fixture
def document(window):
    """Cola is made from Monday 16:00 to Tuesday 04:00, 10 an hour. 60 are due late on each day."""
    window.show_project(small_project(Plan((Run("Filler", 16, 28, "Cola", pin="order"),))))
    return window.document


def test_rolling_forward_with_what_was_really_made_keeps_the_old_week(window, document, qtbot, tmp_path):
    before = document.scenario
    dialog = opened(window, "Roll forward…", RollDialog)
    assert dialog.made.table.item(0, 2).text() == "80"
    type_in(qtbot, dialog.made, 0, "45")
    assert "Late orders carried over: 1, for 15 units." in dialog.summary.toPlainText()
    qtbot.keyClick(dialog.made.table, Qt.Key.Key_Return)
    assert document.scenario is before
    dialog.go.click()
    assert (list(document.plant.period_index), [row.quantity for row in document.plant.orders]) == (
        ["P2", "P3"],
        [15, 60],
    )
    assert [(run.start, run.end, run.pin) for run in document.plan.runs] == [(0, 4, "order")]
    save_project(document.project, tmp_path / "plant.lotwright")
    (old,) = load_project(tmp_path / "plant.lotwright").scenario.kept
    assert (old.name, old.draft, old.plan.runs) == ("Before rolling to P2", before.draft, before.plan.runs)
    document.undo_stack.undo()
    assert document.scenario is before


def test_counted_stock_is_imported(window, document, picks, tmp_path):
    (tmp_path / "count.csv").write_text("Product;Counted\nCola;17\n", encoding="utf-8")
    picks.append(tmp_path / "count.csv")
    dialog = opened(window, "Roll forward…", RollDialog)
    dialog.counted.import_button.click()
    assert [dialog.counted.table.item(0, column).text() for column in (3, 4)] == ["20", "17"]
    dialog.go.click()
    assert document.plant.stock["Cola", "Plant"].opening == 17


def test_a_figure_that_cannot_be_read_is_named_and_holds_the_roll_back(window, document, qtbot):
    dialog = opened(window, "Roll forward…", RollDialog)
    type_in(qtbot, dialog.made, 0, "-3")
    assert (dialog.problem.text(), dialog.go.isEnabled()) == ("Filler, Cola: -3 is negative.", False)
    type_in(qtbot, dialog.made, 0, "3")
    assert dialog.go.isEnabled()
    dialog.reject()
    assert document.undo_stack.count() == 0


def test_a_breakdown_from_now_is_shown_before_it_is_applied(window, document):
    document.reset(document.project.with_scenario(replace(document.scenario, now=MONDAY + timedelta(hours=20))))
    opened(window, "Breakdown…", BreakdownDialog).go.click()
    dialog = window.findChild(RepairDialog)
    was, now = (f"Filler, Mon 04 Jan 16:00 to Tue 05 Jan {end}" for end in ("04:00", "12:00"))
    assert dialog.runs.texts() == [["Moved", "Cola", was, now]]
    assert dialog.orders.texts() == [
        ["", "Cola", "60", "Mon 04 Jan 23:00", "Mon 04 Jan 22:00", "Tue 05 Jan 06:00", "7 h"]
    ]
    assert not document.draft.rows("downtime")
    dialog.go.click()
    assert document.plant.calendars["Filler"].downtime == [(20, 28)]
    assert (document.evaluation.valid, document.plan.frozen_until, document.undo_stack.count()) == (True, 20, 1)


def test_a_breakdown_that_ends_before_it_starts_is_refused(window, document):
    dialog = opened(window, "Breakdown…", BreakdownDialog)
    dialog.end.show_moment(dialog.start.moment)
    dialog.go.click()
    assert (dialog.problem.text(), dialog.isVisible()) == ("The breakdown must end after it starts.", True)


def test_the_repair_s_chart_scrolls_to_the_line_that_is_down(window, qtbot):
    lines = [{"line": name, "site": "Plant"} for name in (*(f"Spare {n}" for n in range(20)), "Filler")]
    window.show_project(small_project(lines=lines))
    window.document.select((0,))
    opened(window, "Breakdown…", BreakdownDialog).go.click()
    chart = window.findChild(RepairDialog).chart
    qtbot.waitUntil(lambda: 20 in chart.frame().visible_rows)
    assert 0 not in chart.frame().visible_rows

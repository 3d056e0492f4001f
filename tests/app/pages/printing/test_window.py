from dataclasses import replace
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPageSize
from PySide6.QtPrintSupport import QPrintDialog

from app.look import theme
from app.pages.printing.dialog import PrintDialog
from solver import Run
from tests.app.driving import choose, rename_plant
from tests.app.paper.packs import COLA, project_of, read
from tests.builders import MONDAY


@pytest.fixture
def print_week(window, monkeypatch, qtbot):
    """Opens the dialog from the menu, and leaves it up."""
    opened = []
    monkeypatch.setattr(PrintDialog, "exec", lambda dialog: (opened.append(dialog), dialog.show()))
    monkeypatch.setattr(PrintDialog, "deleteLater", lambda dialog: None)
    window.show_project(project_of())

    def open_dialog():
        choose(window, "file", "Print week…")
        opened[-1].form.week.setCurrentIndex(0)
        qtbot.waitUntil(lambda: opened[-1].preview.is_current)
        return opened[-1]

    return open_dialog


def test_the_preview_and_the_pdf_follow_the_choices_which_are_remembered(print_week, picks, qtbot, tmp_path):
    dialog = print_week()
    assert "Syrup room" not in [
        dialog.form.sections.list.item(row).text() for row in range(dialog.form.sections.list.count())
    ]
    dialog.form.lines.list.item(1).setCheckState(Qt.CheckState.Unchecked)
    dialog.form.sections.all.click()
    dialog.form.sections.list.findItems("Runs by", Qt.MatchFlag.MatchStartsWith)[0].setCheckState(Qt.CheckState.Checked)
    dialog.form.language.setCurrentText("Português (Brasil)")
    dialog.form.paper.setCurrentText("A3")
    qtbot.waitUntil(lambda: len(dialog.preview.pack.pages) == 1)
    picks.append(tmp_path / "week.pdf")
    dialog.pdf_button.click()
    (sheet,) = read(tmp_path / "week.pdf")
    assert "Troca para Lime" in sheet.text
    dialog.reject()
    again = print_week().form.choices
    assert (again.sections, again.language, again.paper, again.lines) == (("lines",), "pt_BR", "A3", None)


def test_a_shift_is_chosen_by_keys_and_issuing_still_means_the_week(print_week, picks, qtbot, tmp_path):
    dialog = print_week()
    form = dialog.form
    assert not form.shift.isEnabled()
    qtbot.keyClick(form.day, Qt.Key.Key_Down)
    qtbot.keyClick(form.shift, Qt.Key.Key_End)
    qtbot.waitUntil(lambda: "Mon 04 Jan 2027, shift 22:00–06:00 only" in dialog.preview.pack.title)
    assert "always of the whole week" in dialog.standing.text()
    dialog.issue_button.click()
    qtbot.keyClick(form.day, Qt.Key.Key_End)
    picks.append(tmp_path / "shift.pdf")
    dialog.pdf_button.click()
    assert all(
        "Sun 10 Jan 2027, shift 22:00–06:00" in s.text and "Issue 1" in s.text for s in read(tmp_path / "shift.pdf")
    )
    qtbot.keyClick(form.week, Qt.Key.Key_Down)
    assert (form.choices.week, form.choices.day, form.choices.shift) == (2, None, None)


def test_the_preview_shows_the_page_turned_to(print_week):
    preview = print_week().preview
    first = preview.grab().toImage()
    preview.turn_to(2)
    assert preview.page_in_sight == 2
    assert preview.grab().toImage() != first


def test_the_printer_gets_the_chosen_pages_on_its_own_paper(print_week, monkeypatch, tmp_path):
    def set_up(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "spool.pdf"))
        dialog.printer().setPageSize(QPageSize(QPageSize.PageSizeId.A3))
        dialog.printer().setFromTo(2, 3)
        return QPrintDialog.DialogCode.Accepted

    monkeypatch.setattr(QPrintDialog, "exec", set_up)
    print_week().print_button.click()
    assert [sheet.texts[-1] for sheet in read(tmp_path / "spool.pdf")] == ["Page 2 of 5", "Page 3 of 5"]
    assert PdfReader(tmp_path / "spool.pdf").pages[0].mediabox.width == 842


def test_issuing_is_one_step_to_undo_and_needs_a_plan_that_is_up_to_date(print_week, window, qtbot):
    dialog = print_week()
    dialog.issue_button.click()
    assert [kept.issue for kept in window.document.scenario.kept] == [1]
    qtbot.waitUntil(lambda: dialog.preview.pack.edition.issue == 1)
    assert dialog.form.version.count() == 2
    assert not dialog.issue_button.isEnabled()
    window.document.undo_stack.undo()
    assert window.document.scenario.kept == ()
    rename_plant(window, "Other")
    assert "Solve first" in print_week().standing.text()


def test_issuing_a_plan_that_breaks_a_rule_is_asked_about(print_week, window, answers):
    window.show_project(project_of(COLA, Run("Filler", 12, 23, "Lime")))
    answers.will_press("Cancel")
    print_week().issue_button.click()
    assert window.document.scenario.kept == ()


def test_the_plan_goes_to_a_workbook(window, picks, tmp_path):
    window.show_project(project_of())
    picks.append(tmp_path / "plan.xlsx")
    choose(window, "file", "Export the plan as a workbook…")
    assert load_workbook(tmp_path / "plan.xlsx").sheetnames == ["Runs", "Changeovers", "Stock", "Orders", "Costs"]


def test_charts_are_saved_as_png_and_svg(window, picks, answers, qtbot, tmp_path):
    project = project_of(Run("Filler", 0, 500, "Cola"))
    window.show_project(project, "schedule")
    qtbot.wait(50)
    for name in ("chart.png", "chart.svg"):
        answers.will_press("Schedule")
        picks.append(tmp_path / name)
        choose(window, "file", "Save chart as an image…")
    image, cola = QImage(str(tmp_path / "chart.png")), theme.product_color(project.scenario.draft, "Cola")
    assert any(image.pixelColor(x, y) == cola for x in range(0, image.width(), 9) for y in range(0, image.height(), 9))
    assert "Filler" in "".join(ElementTree.parse(tmp_path / "chart.svg").getroot().itertext())


def test_an_editors_drawing_is_saved_too(window, picks, qtbot, tmp_path):
    window.show_project(project_of(), "calendar")
    qtbot.wait(50)
    picks.append(tmp_path / "calendar.svg")
    choose(window, "file", "Save chart as an image…")
    assert "22:00–14:00" in "".join(ElementTree.parse(tmp_path / "calendar.svg").getroot().itertext())


def test_a_page_with_no_chart_says_so(window, answers):
    window.show_project(project_of(), "products")
    choose(window, "file", "Save chart as an image…")
    assert "This page has no chart." in answers.seen[-1]


@pytest.mark.parametrize(("start", "week"), [(166, 1), (174, 2), (342, 3)])
def test_it_opens_on_the_first_week_in_which_something_runs(window, start, week):
    project = project_of(Run("Filler", start, start + 5, "Cola"))
    window.show_project(project.with_scenario(replace(project.scenario, now=MONDAY)))
    assert PrintDialog(window).form.choices.week == week


@pytest.mark.parametrize(
    ("span", "selected", "week", "day"),
    [
        ((0, 168), (), 1, "Whole week"),
        ((0, 504), (), 1, "Whole week"),
        ((160, 328), (), 2, "Whole week"),
        ((190, 214), (), 2, "Tue 12 Jan"),
        ((30, 34), (), 1, "Tue 05 Jan"),
        ((0, 504), (1,), 3, "Whole week"),
        ((0, 168), (1,), 1, "Whole week"),
    ],
)
def test_it_opens_on_what_the_chart_shows(window, qtbot, span, selected, week, day):
    window.show_project(project_of(COLA, Run("Filler", 342, 346, "Lime")))
    page = window.show_page("schedule")
    qtbot.waitUntil(lambda: page.board.drawing is not None)
    window.document.select(selected)
    page.board.show_span(*span)

    def opened_on():
        dialog = PrintDialog(window)
        dialog.reject()
        return dialog.form.choices.week, dialog.form.day.currentText(), dialog.form.shift.isEnabled()

    assert opened_on() == (week, day, day != "Whole week")
    window.show_page("costs")
    assert opened_on() == (1, "Whole week", False)

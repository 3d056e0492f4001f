"""With one step to a slice, a small pack takes as many turns of the event loop as a long one."""

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication, QProgressDialog

from app.pages.printing import slices
from app.pages.printing.dialog import PrintDialog
from solver.wording import tr
from tests.app.driving import rename_plant
from tests.app.paper.packs import project_of, read


@pytest.fixture
def dialog(window, monkeypatch, qtbot):
    """With its first preview half made."""
    monkeypatch.setattr(slices, "SLICE", 0)
    monkeypatch.setattr(slices, "PATIENCE", 0)
    window.show_project(project_of())
    dialog = PrintDialog(window)
    dialog.form.week.setCurrentIndex(0)
    dialog.show()
    half_make(dialog)
    yield dialog
    dialog.reject()


def half_make(dialog):
    while dialog.progress.value() < 30:
        QApplication.processEvents()
    assert dialog.progress.isVisible()
    assert not dialog.preview.is_current


def during(dialog, text, act):
    """Acts once, when the progress dialog says this."""
    timer, acted = QTimer(dialog), []

    def look():
        waiting = QApplication.activeModalWidget()
        if isinstance(waiting, QProgressDialog) and waiting.labelText().startswith(text):
            timer.stop()
            acted.append(act(waiting))

    timer.timeout.connect(look)
    timer.start()
    return acted


def test_another_choice_drops_the_pack_under_way(dialog, qtbot, monkeypatch):
    shown, show = [], dialog.preview.show_pack
    monkeypatch.setattr(dialog.preview, "show_pack", lambda pack: (shown.append(pack.paper.name()), show(pack)))
    dialog.form.paper.setCurrentText("A3")
    qtbot.waitUntil(lambda: dialog.preview.is_current)
    assert shown == ["A3"]
    assert not dialog.progress.isVisible()


def test_the_window_keeps_its_language_between_steps(dialog):
    dialog.form.language.setCurrentText("Português (Brasil)")
    half_make(dialog)
    assert tr("Print week") == "Print week"


def test_saving_waits_for_the_whole_of_the_new_pack(dialog, picks, qtbot, tmp_path):
    qtbot.waitUntil(lambda: dialog.preview.is_current)
    dialog.form.day.setCurrentIndex(1)
    half_make(dialog)
    picks.append(tmp_path / "day.pdf")
    dialog.pdf_button.click()
    sheets = read(tmp_path / "day.pdf")
    assert all("Mon 04 Jan 2027 only" in sheet.text for sheet in sheets)
    assert "Closing stock" in sheets[-1].text


def test_a_plan_that_changes_while_its_pages_are_prepared_is_printed_as_it_now_is(dialog, window, picks, tmp_path):
    during(dialog, "Preparing", lambda waiting: rename_plant(window, "Other works"))
    picks.append(tmp_path / "week.pdf")
    dialog.pdf_button.click()
    assert all("Other works" in sheet.text for sheet in read(tmp_path / "week.pdf"))


@pytest.mark.parametrize("stage", ["Preparing", "Saving"])
def test_stopping_leaves_the_file_alone_and_the_preview_still_comes(dialog, picks, qtbot, tmp_path, stage):
    (path := tmp_path / "week.pdf").write_text("Last week's")
    during(dialog, stage, lambda waiting: qtbot.keyClick(waiting, Qt.Key.Key_Escape))
    if stage == "Saving":
        picks.append(path)
    dialog.pdf_button.click()
    assert path.read_text() == "Last week's"
    qtbot.waitUntil(lambda: dialog.preview.is_current)


def test_a_printer_never_gets_half_a_pack(dialog, monkeypatch, qtbot, tmp_path):
    def set_up(asking):
        asking.printer().setOutputFileName(str(tmp_path / "spool.pdf"))
        return QPrintDialog.DialogCode.Accepted

    monkeypatch.setattr(QPrintDialog, "exec", set_up)
    tried = during(dialog, "Sending", lambda waiting: (waiting.close(), qtbot.keyClick(waiting, Qt.Key.Key_Escape)))
    dialog.print_button.click()
    assert tried
    assert len(read(tmp_path / "spool.pdf")) == len(dialog.preview.pack.pages) > 1

"""The window, while the share that holds its file answers as Windows does once it has dropped."""

import time

import pytest

from app.drawing.gantt.chart import GanttChart
from app.pages.files.recovery import Recovery
from app.pages.files.welcome import Welcome
from app.pages.importing.refreshing import RefreshDialog
from app.widgets.sheets.dialog import ImportDialog
from db import locks
from db.files import load_project, save_project
from tests.app.driving import choose, rename_plant, small_project
from tests.sheets import text_file
from tests.windows import DROPPED, Share

SILENT = "network share does not answer"


@pytest.fixture
def share(tmp_path, monkeypatch):
    return Share(tmp_path / "share", monkeypatch)


@pytest.fixture
def path(share):
    save_project(small_project(), path := share.folder / "week.lotwright")
    return path


@pytest.fixture
def window(new_window, picks, path):
    """With unsaved work, and a chart whose view is to be remembered."""
    window = new_window()
    picks.append(path)
    choose(window, "file", "Open…")
    window.show_page("schedule").findChild(GanttChart).show_span(3, 20)
    rename_plant(window, "Mine")
    return window


def saved_name(path):
    return load_project(path).scenario.draft.settings["name"]


@pytest.mark.parametrize("code", DROPPED)
def test_the_work_is_saved_somewhere_else(window, share, answers, picks, tmp_path, code):
    share.drop(code)
    answers.will_press("Try again", "Save somewhere else…")
    picks.append(rescued := tmp_path / "rescued.lotwright")
    choose(window, "file", "Save")
    assert [SILENT in text for text in answers.seen] == [True, True]
    assert (window.document.path, saved_name(rescued), window.isWindowModified()) == (rescued, "Mine", False)


def test_the_lock_left_on_the_share_does_not_keep_its_maker_out(window, share, answers, picks, path, tmp_path):
    share.drop()
    picks += [tmp_path / "rescued.lotwright", path]
    choose(window, "file", "Save as…")
    share.come_back()
    choose(window, "file", "Save as…")
    assert (saved_name(path), answers.seen) == ("Mine", [])


def test_another_name_on_the_same_share_gets_the_same_message(window, share, answers, picks):
    share.drop()
    answers.will_press("Cancel")
    picks.append(share.folder / "no ending")
    choose(window, "file", "Save as…")
    assert SILENT in answers.seen[0]


def test_the_window_closes_and_its_file_stays_among_the_recent(window, new_window, share, answers, path):
    share.drop()
    answers.will_press("Don't save")
    assert window.close()
    window = new_window()
    recent = window.findChild(Welcome).recent
    recent.itemClicked.emit(recent.item(0))
    assert SILENT in answers.seen[-1]
    share.come_back()
    recent.itemClicked.emit(recent.item(0))
    assert (window.document.path, len(answers.seen)) == (path, 2)


def test_work_is_kept_and_restored_while_the_share_is_away(window, new_window, share, answers, picks, home, tmp_path):
    share.drop()
    assert window.findChild(Recovery).keep_now()
    for lock in home.glob("unsaved/*.lock"):  # As if its window had died.
        lock.unlink()
    second = new_window()
    answers.will_press("Restore it", "Save somewhere else…")
    assert second.findChild(Recovery).offer_back()
    picks.append(tmp_path / "rescued.lotwright")
    choose(second, "file", "Save")
    assert saved_name(tmp_path / "rescued.lotwright") == "Mine"


def test_a_home_folder_on_the_share_does_not_stop_the_window(new_window, share, picks, tmp_path, monkeypatch):
    monkeypatch.setenv("LOTWRIGHT_HOME", str(share.folder))
    share.drop()
    window = new_window()
    assert not window.findChild(Recovery).offer_back()
    window.show_project(small_project())
    rename_plant(window, "Mine")
    assert not window.findChild(Recovery).keep_now()
    picks.append(tmp_path / "rescued.lotwright")
    choose(window, "file", "Save")
    assert saved_name(tmp_path / "rescued.lotwright") == "Mine"


def test_the_lock_is_renewed_again_once_the_share_is_back(request, share, path, monkeypatch, qtbot):
    monkeypatch.setattr(locks, "RENEW_SECONDS", 0.01)
    request.getfixturevalue("window")
    share.drop()
    qtbot.wait(100)
    share.come_back()
    back = time.time()
    qtbot.waitUntil(lambda: path.with_name("week.lotwright.lock").stat().st_mtime > back)


def test_a_refresh_names_the_source_that_does_not_answer(window, share, picks, monkeypatch):
    said = []
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: dialog.import_button.click() or dialog.result())
    monkeypatch.setattr(RefreshDialog, "exec", lambda dialog: said.append(dialog.sources.item(0).text()))
    picks.append(text_file(share.folder, "product;opening\nCola;1", name="stock.csv"))
    choose(window, "file", "Import a table…")
    share.drop()
    choose(window, "file", "Refresh…")
    assert SILENT in said[0]


def test_an_export_to_a_folder_says_that_the_share_does_not_answer(window, share, picks, qtbot):
    share.drop()
    picks.append(share.folder / "tables.csv")
    with qtbot.captureExceptions() as caught:  # The safety net shows these.
        choose(window, "file", "Export the plant…")
    ((_, error, _),) = caught
    assert SILENT in str(error)

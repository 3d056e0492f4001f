import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer

from app.pages.files.recovery import Recovery
from app.pages.files.safety_net import SafetyNet
from app.pages.files.session import Session
from db.files import load_project, save_project
from tests.app.driving import choose, rename_plant, small_project

# Edits a file, waits for the copy that follows by itself, and dies with no chance to tidy up.
CRASH = """
import os, sys
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from app.look import preferences
from app.window import start
from tests.app.driving import rename_plant

def die_once_kept():
    if list(preferences.home().glob("unsaved/" + "?" * 16 + ".lotwright")):
        os.kill(os.getpid(), 9)

application = QApplication([])
window = start(application, sys.argv[1])
window.opened.connect(lambda: rename_plant(window, "Unsaved"))
timer = QTimer(interval=50, timeout=die_once_kept)
timer.start()
application.exec()
"""


@pytest.fixture(scope="module")
def wreck(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wreck")
    save_project(small_project(), folder / "week.lotwright")
    command = [sys.executable, "-c", CRASH, folder / "week.lotwright"]
    environment = os.environ | {"LOTWRIGHT_HOME": str(folder)}
    assert abs(subprocess.run(command, env=environment, cwd=Path(__file__).parents[4], timeout=60).returncode) == 9
    return folder, (folder / "week.lotwright").read_bytes()


@pytest.fixture
def crashed(wreck, home):
    folder, saved = wreck
    shutil.copytree(folder / "unsaved", home / "unsaved")
    (folder / "week.lotwright").write_bytes(saved)
    return folder / "week.lotwright"


def offer_back(window):
    return window.findChild(Recovery).offer_back()


def test_work_is_offered_back_after_a_crash_and_saves_to_its_file(crashed, new_window, answers, home):
    window = new_window()
    answers.will_press("Restore it")
    assert offer_back(window)
    assert "“week”" in answers.seen[0]
    assert window.isWindowModified()
    choose(window, "file", "Save")
    assert load_project(crashed).scenario.draft.settings["name"] == "Unsaved"
    assert not list((home / "unsaved").iterdir())


def test_restored_work_does_not_silently_undo_what_was_saved_since(crashed, new_window, answers):
    save_project(small_project(plan=None), crashed)
    window = new_window()
    answers.will_press("Restore it", "Cancel")
    offer_back(window)
    choose(window, "file", "Save")
    assert "Someone else has changed" in answers.seen[1]
    assert load_project(crashed).scenario.plan is None


def test_work_is_offered_until_it_is_discarded(crashed, new_window, answers):
    answers.will_press("Ask next time", "Discard it")
    window = new_window()
    assert [offer_back(window) for _ in range(3)] == [False] * 3
    assert len(answers.seen) == 2


def test_the_work_of_a_window_that_is_still_open_is_left_alone(window, new_window, answers, home):
    rename_plant(window, "Busy")
    assert window.findChild(Recovery).keep_now()
    assert not offer_back(new_window())
    answers.will_press("Don't save")
    window.close()
    assert not list((home / "unsaved").iterdir())


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_told_once_and_logged_and_the_work_is_kept(window, answers, home, qtbot):
    SafetyNet(window, window.findChild(Session), window.findChild(Recovery))
    rename_plant(window, "Precious")
    answers.will_press("Go on")
    for _ in range(2):
        QTimer.singleShot(0, lambda: 1 / 0)
    qtbot.waitUntil(lambda: bool(answers.seen), timeout=30_000)
    qtbot.wait(20)
    (told,) = answers.seen
    assert "a copy of it is safe" in told
    assert "ZeroDivisionError" not in told
    assert (home / "lotwright.log").read_text("utf-8").count("ZeroDivisionError") == 2
    (copy,) = (home / "unsaved").glob("*.lotwright")
    assert load_project(copy).scenario.draft.settings["name"] == "Precious"


def test_giving_up_restored_work_leaves_nothing_to_save(crashed, new_window, answers):
    window = new_window()
    answers.will_press("Restore it", "Don't save")
    assert window.findChild(Recovery).offer_back()
    choose(window, "file", "Close")
    assert not window.document.modified
    assert not window.isWindowModified()

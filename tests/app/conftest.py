from datetime import datetime

import pytest
from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QFileDialog, QMessageBox

from app.document.background import end_all_tasks
from app.look import fonts
from app.window import build_window
from db.project import Project
from solver.plant.draft import Draft


@pytest.fixture(scope="session")
def qapp(qapp):
    """With the fonts that `start` gives it. On Windows, Qt has no others when it draws off the screen."""
    fonts.install(qapp)
    return qapp


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Keeps settings, the log and unsaved work out of the user's own folders."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("LOTWRIGHT_HOME", str(folder))
    return folder


@pytest.fixture(autouse=True)
def before_every_horizon(monkeypatch):
    """The window plans nothing before now, and no test may depend on the day on which it is run."""
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: datetime(2000, 1, 1))


@pytest.fixture(autouse=True)
def closed_widgets_go():
    """qtbot closes a test's widgets, but with no event loop they would live on and hear the next test's signals."""
    yield
    if QCoreApplication.instance():
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class Answers:
    """Stands in for the user at message boxes. One that has a choice and no answer waiting fails the test."""

    def __init__(self):
        self.waiting, self.seen = [], []

    def will_press(self, *buttons):
        self.waiting += buttons

    def press(self, box):
        self.seen.append(f"{box.text()}\n{box.informativeText()}")
        buttons = {button.text().replace("&", ""): button for button in box.buttons()}
        if "OK" in buttons and not (self.waiting and self.waiting[0] in buttons):
            return buttons["OK"].click()
        assert self.waiting, f"Nobody expected to be asked: {self.seen[-1]}"
        return buttons[self.waiting.pop(0)].click()


@pytest.fixture
def answers(monkeypatch):
    answers = Answers()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: answers.press(box))
    return answers


@pytest.fixture
def picks(monkeypatch):
    """The paths that the user will choose in file dialogs, in turn. With none left, they cancel."""
    paths = []

    def pick(parent, title, start, filters):
        return (str(paths.pop(0)) if paths else ""), filters.split(";;")[0]

    monkeypatch.setattr(QFileDialog, "getOpenFileName", pick)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", pick)
    return paths


@pytest.fixture
def new_window(qtbot, answers):
    """Starts Lotwright, as often as it is called. Searches are bounded by work, and so repeat exactly."""

    def leave_unasked(window):
        window.may_leave = lambda: True

    def start():
        window = build_window()
        window.solver.options = {"workers": 1, "work_limit": 100}
        qtbot.addWidget(window, before_close_func=leave_unasked)
        window.show()
        windows.append(window)
        return window

    windows = []  # qtbot holds them only weakly.
    yield start
    end_all_tasks()


@pytest.fixture
def window(new_window):
    """The whole window on an empty plant. `window.show_project(Project.of(draft, plan))` opens another."""
    window = new_window()
    window.show_project(Project.of(Draft()))
    return window

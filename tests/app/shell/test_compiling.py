"""The window's first start, with a stand-in for the compiler."""

from threading import Event

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QPushButton

from app.shell.solving.compiling import wait_for_compiler
from solver.compiling.program import CompileError, Program


@pytest.fixture
def done(monkeypatch):
    done = Event()
    monkeypatch.setattr(Program, "is_compiled", False)
    monkeypatch.setattr(Program, "compile", lambda self, tell: done.wait(20))
    yield done
    done.set()


@pytest.mark.parametrize("stops", [False, True])
def test_the_window_says_why_it_waits_and_heeds_stop(new_window, done, stops):
    window, said = new_window(), []

    def look():
        if dialog := QApplication.activeModalWidget():
            said.append(dialog.labelText())
            dialog.findChild(QPushButton).click() if stops else done.set()

    QTimer(window, interval=50, timeout=look).start()
    assert wait_for_compiler(window) is not stops
    assert "is compiling" in said[0]


def test_a_failure_is_explained_and_the_window_stays(new_window, done, answers, monkeypatch):
    def fail(self, tell):
        raise CompileError("The disk is full.")

    monkeypatch.setattr(Program, "compile", fail)
    assert wait_for_compiler(new_window())
    assert "The disk is full." in answers.seen[0]

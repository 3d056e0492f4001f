"""What the benchmarks of the window share: its plant, and how long its event loop leaves the user waiting."""

import os
import sys
from argparse import ArgumentParser
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter, thread_time

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from app.document.background import end_all_tasks
from app.window import start
from db.files import load_plan, load_project, save_project
from db.project import Project


def plant_arguments(description):
    parser = ArgumentParser(description=description)
    parser.add_argument("file", nargs="?", help="any plant that the window opens")
    parser.add_argument("--plan", help="a plan for it, in JSON")
    return parser


def stored(project):
    path = Path(os.environ["LOTWRIGHT_HOME"]) / "plant.lotwright"
    save_project(project, path)
    return path


def source_of(file, plan):
    return stored(Project.of(load_project(file).scenario.draft, load_plan(plan))) if plan else file


def idle(milliseconds):
    loop = QEventLoop()  # Unlike `qWait`, it lets other threads run.
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


@contextmanager
def running_window():
    if os.name != "nt" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with TemporaryDirectory() as os.environ["LOTWRIGHT_HOME"]:
        window = start(QApplication([]), None)
        sys.excepthook = sys.__excepthook__  # The window's own would wait for someone to close its message.
        window.showNormal()
        window.resize(1366, 730)
        idle(300)
        yield window
        window.may_leave = lambda: True
        window.close()
        end_all_tasks()


class Pulse:
    """A timer that is late whenever a key would be, whichever thread holds the interpreter."""

    def __enter__(self):
        self._beats = []
        self._timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer, timeout=self._beat)
        self._timer.start()
        self._beat()
        return self

    def __exit__(self, *error):
        self._timer.stop()
        self._beat()
        self.waits = [after[0] - before[0] for before, after in pairwise(self._beats)]
        self.own_work = [after[1] - before[1] for before, after in pairwise(self._beats)]

    def _beat(self):
        self._beats.append((perf_counter(), thread_time()))

"""`lotwright [FILE]`: opens the window, or shows what can be done without one."""

import os
import re
import sys
from argparse import Namespace
from pathlib import Path

import solver
from app.commands import report
from app.commands.status import Status
from app.commands.terminal import say, table
from app.qt_libraries import what_to_install
from db.examples import EXAMPLES, PREFIX
from db.files import load_plant
from solver.plant.problems import InputError, did_you_mean
from solver.wording import tr

_UNUSABLE = 2
_USUAL_PLATFORM = "windows"  # Elsewhere Qt chooses among several, and does not wait.
_FAILED_PLATFORM = re.compile(r'Could not (?:find|load) the Qt platform plugin "([^"]*)"')
_EXAMPLE = PREFIX + "soft-drinks"
_EXAMPLE_WORK = 500


def run(args: Namespace) -> int:
    missing = args.file and not args.file.startswith(PREFIX) and not os.path.exists(args.file)  # noqa: PTH110
    # A missing file is for the window to report, since one opened from the desktop has no console.
    if missing and not (Path(args.file).suffix and _has_screen()):
        raise InputError(tr("There is no such file or command.") + did_you_mean(args.file, args.commands), args.file)
    if _has_screen():
        return open_window(args.file)
    say(tr("There is no screen to open the window on. Here is an example plant, solved."), "")
    say(*report.solution_report(solver.solve(load_plant(_EXAMPLE), workers=1, work_limit=_EXAMPLE_WORK)), "")
    say(tr("To solve a plant without the window:"), f"  lotwright solve {args.file or 'PLANT'} --out plan.json", "")
    say(tr("PLANT is a .lotwright, .json or .xlsx file, a folder of CSV files, or one of these:"))
    say(*table((example.source, tr(example.description)) for example in EXAMPLES))
    say("", tr("For the other commands: lotwright --help"))
    return Status.OK


def _has_screen() -> bool:
    if sys.platform in ("win32", "darwin") or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        return True
    # Qt's other platforms, such as VNC or a frame buffer, need no display server.
    return not (os.environ.get("QT_QPA_PLATFORM") or "xcb").startswith(("xcb", "wayland"))


def open_window(source: str | None = None) -> int:
    """Runs until the window is closed, and gives the exit status."""
    if text := what_to_install(window=True):
        raise InputError(text)
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    from app.document.background import end_all_tasks
    from app.window import start

    untried = set(filter(None, os.environ.get("QT_QPA_PLATFORM", "").lower().split(";"))) or {_USUAL_PLATFORM}

    def leave_in_words(kind: QtMsgType, context: object, message: str) -> None:
        """Qt aborts where it cannot reach the screen. On Windows it first waits at a message box that nobody sees."""
        if failed := _FAILED_PLATFORM.match(message):
            untried.difference_update([name for name in untried if name.partition(":")[0] == failed[1]])
        if kind == QtMsgType.QtFatalMsg or (not untried and sys.stderr):
            text = tr("The window cannot open, because the screen does not answer. `lotwright solve` needs none.")
            print(text, file=sys.stderr, flush=True)
            os._exit(_UNUSABLE)

    qInstallMessageHandler(leave_in_words)
    application = QApplication(sys.argv[:1])
    qInstallMessageHandler(None)
    window = start(application, source)
    status = application.exec()
    end_all_tasks()
    window.deleteLater()
    return status

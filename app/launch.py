"""Starts the window, or says plainly why it cannot."""

import os
import sys

from app.qt_libraries import what_to_install
from solver import InputError
from solver.wording import tr

_UNUSABLE = 2


def open_window(source: str | None = None) -> int:
    """Runs until the window is closed, and gives the exit status."""
    if text := what_to_install(window=True):
        raise InputError(text)
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    from app.document.background import end_all_tasks
    from app.window import start

    def leave_in_words(kind: QtMsgType, context: object, message: str) -> None:
        """Qt aborts where it cannot reach the screen."""
        if kind == QtMsgType.QtFatalMsg:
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

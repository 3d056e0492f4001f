"""Waits for work in a thread, behind a dialog if it takes long."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QProgressDialog, QWidget

from app.document.background import Task
from app.widgets.text import Label
from solver.wording import tr

T = TypeVar("T")
_PATIENCE_MS = 300  # Work that ends sooner shows no dialog.


class _Waiting(QProgressDialog):
    """It stays up, and keeps the user from the window, until the work has really ended."""

    def __init__(self, parent: QWidget, text: str, task: Task, can_cancel: bool) -> None:
        super().__init__("", tr("Stop"), 0, 0, parent, autoClose=False, autoReset=False)
        self.setWindowTitle("Lotwright")
        self.setLabel(Label(text))
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.reset()  # Or it would show itself after a while.
        self.canceled.disconnect()
        self.canceled.connect(task.cancel)
        if not can_cancel:
            self.setCancelButton(None)
        task.progressed.connect(self._show_progress)

    def reject(self) -> None:
        self.canceled.emit()

    def _show_progress(self, progress: object) -> None:
        if isinstance(progress, str):
            self.setLabelText(progress)
        elif isinstance(progress, float):
            self.setMaximum(100)
            self.setValue(round(progress * 100))


def run_with_progress(parent: QWidget, text: str, work: Callable[[Task], T], *, can_cancel: bool = True) -> T:
    """Returns or raises as `work` does, behind a dialog if it takes long. It may report a sentence, or 0.0 to 1.0."""
    task, loop = Task(work), QEventLoop()
    outcome: dict[str, Any] = {}
    task.finished.connect(lambda result: outcome.update(result=result))
    task.failed.connect(lambda error: outcome.update(error=error))
    task.finished.connect(loop.quit)
    task.failed.connect(loop.quit)
    dialog = _Waiting(parent, text, task, can_cancel)
    task.start()
    QTimer.singleShot(_PATIENCE_MS, loop, loop.quit)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    if not outcome:
        dialog.show()
        loop.exec()
        task.wait()  # The loop also ends when the application quits.
    dialog.hide()
    dialog.deleteLater()
    if "error" in outcome:
        raise outcome["error"]
    return cast(T, outcome["result"])

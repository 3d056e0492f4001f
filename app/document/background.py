"""Runs a function in a thread, so that the window stays responsive."""

import gc
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from threading import Event, Thread
from time import monotonic
from typing import Any, TypeVar, cast

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressDialog, QWidget

from app.widgets.text import Label
from solver.wording import tr

T = TypeVar("T")
_LOOK_EVERY_MS = 30
_PATIENCE_MS = 300  # Work that ends sooner shows no dialog.
_USUAL_TURN, _SHORT_TURN = sys.getswitchinterval(), 0.0001  # Seconds for which a thread keeps the interpreter.


class _Collector(QTimer):
    """Python collects garbage in whichever thread is running, and Qt crashes if its objects die in the wrong one.

    So while any task runs, the window's thread does the collecting.
    """

    def __init__(self) -> None:
        super().__init__(interval=250)
        self.threads: dict[Thread, Event] = {}
        self.timeout.connect(self.collect)

    def run(self, thread: Thread, stop: Event) -> None:
        self.take_over()
        self.threads[thread] = stop
        thread.start()

    def take_over(self) -> None:
        gc.disable()
        if not self.isActive():
            self.start()

    def collect(self) -> None:
        self.threads = {thread: stop for thread, stop in self.threads.items() if thread.is_alive()}
        if self.threads:
            gc.collect(1)
        else:
            self.stop()
            gc.enable()


_collector = cache(_Collector)


def put_off_collecting() -> None:
    """Until the window has caught up: a full collection takes as long as a whole drop on the chart may."""
    _collector().take_over()


@contextmanager
def short_turns() -> Iterator[None]:
    """Painting a table calls Python a thousand times, and each call waits for the busy thread's turn to end."""
    sys.setswitchinterval(_SHORT_TURN)
    try:
        yield
    finally:
        sys.setswitchinterval(_USUAL_TURN)


def end_all_tasks(patience: float = 3.0) -> None:
    """Lets work wind down before the program ends: a thread cut off inside the solver would crash it."""
    collector, deadline = _collector(), monotonic() + patience
    for stop in collector.threads.values():
        stop.set()
    for thread in collector.threads:
        thread.join(max(deadline - monotonic(), 0))
    collector.collect()


class Task(QObject):
    """`work(task)` runs in a thread, where it may call `task.report(...)` and should heed `task.stop`.

    The signals come in the window's thread. Reports that come faster than the window takes them are skipped,
    all but the newest. The thread never touches Qt, so the task's parent may go at any time: that stops the work.
    """

    progressed = Signal(object)
    finished = Signal(object)  # With what the work returned, also after `cancel`.
    failed = Signal(object)  # With what it raised. If nothing listens, that is an unexpected error.

    def __init__(self, work: Callable[["Task"], object], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.stop = stop = Event()
        self._reports: list[object] = []
        self._result: object = None
        self._error: Exception | None = None
        self._thread = Thread(target=self._run, args=(work,), daemon=True)
        self._timer = QTimer(self, interval=_LOOK_EVERY_MS)
        self._timer.timeout.connect(self._deliver)
        self.destroyed.connect(lambda: stop.set())

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    def start(self) -> "Task":
        _collector().run(self._thread, self.stop)
        self._timer.start()
        return self

    def report(self, progress: object) -> None:
        self._reports[:] = [progress]

    def cancel(self) -> None:
        self.stop.set()

    def wait(self) -> None:
        """Blocks until the work has ended and its last signal has been sent."""
        if self.running:
            self._thread.join()
            self._deliver()

    def _run(self, work: Callable[["Task"], object]) -> None:
        try:
            self._result = work(self)
        except Exception as error:
            self._error = error

    def _deliver(self) -> None:
        ended = not self._thread.is_alive()
        if ended:
            self._timer.stop()
        if self._reports:
            began = monotonic()
            self.progressed.emit(self._reports.pop())
            # However long a report takes to show, most of the window's time is left for the user.
            self._timer.setInterval(max(_LOOK_EVERY_MS, round(4000 * (monotonic() - began))))
        if not ended:
            return
        if self._error is None:
            self.finished.emit(self._result)
        elif self.receivers("2failed(PyObject)"):
            self.failed.emit(self._error)
        else:
            raise self._error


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

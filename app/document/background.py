"""Runs a function in a thread, so that the window stays responsive."""

import gc
import sys
from collections.abc import Callable
from functools import cache
from threading import Event, Thread
from time import monotonic

from PySide6.QtCore import QObject, QTimer, Signal

_LOOK_EVERY_MS = 30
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
        # Painting a table calls Python a thousand times, and each call waits for the busy thread's turn to end.
        sys.setswitchinterval(_SHORT_TURN)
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
            sys.setswitchinterval(_USUAL_TURN)
            gc.enable()


_collector = cache(_Collector)


def put_off_collecting() -> None:
    """Until the window has caught up: a full collection takes as long as a whole drop on the chart may."""
    _collector().take_over()


def set_aside() -> None:
    """Spares later collections all that exists now. What falls out of use is still freed, unless it is in a circle."""
    gc.freeze()


def take_back() -> None:
    """Undoes `set_aside`, for a plant that is about to be closed."""
    if gc.get_freeze_count():
        gc.unfreeze()
        gc.collect()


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

    def join(self) -> None:
        """For another thread to wait for the work. The signals are still to come."""
        self._thread.join()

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

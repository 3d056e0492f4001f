"""Takes steps between the window's events. They share fonts with the preview, so only their jobs go to threads."""

from collections.abc import Generator
from contextlib import closing, suppress
from threading import Event
from time import monotonic
from typing import TypeVar, cast

from PySide6.QtCore import QCoreApplication, QEventLoop, QObject, Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from app.document.background import Task
from app.paper.steps import Job, Steps
from app.widgets.text import Label
from solver.wording import tr

T = TypeVar("T")
Work = Generator[float, None, T]  # Steps whose jobs are seen to.
SLICE = 0.03  # Seconds.
PATIENCE = 0.3  # Work that ends sooner shows no dialog.


def with_threads(steps: Steps[T]) -> Work[T]:
    share = 0.0
    with closing(steps):
        while True:
            try:
                step = next(steps)
            except StopIteration as end:
                return cast(T, end.value)
            if callable(step):
                ended = _start(step)
                while not ended.wait(0.005):
                    yield share
            else:
                yield (share := step)


def _start(job: Job) -> Event:
    ended = Event()

    def work(task: Task) -> None:
        with suppress(Exception):  # The next step then does the job itself, and raises where the user is told.
            job()
        ended.set()

    # It may outlive the dialog: a job cannot be cut short, and is just not waited for.
    task = Task(work, QCoreApplication.instance())
    task.finished.connect(task.deleteLater)
    task.start()
    return ended


def _take_slice(steps: Work[object]) -> int:
    """Gives the percentage that is done, or raises `StopIteration` with the result."""
    until, share = monotonic() + SLICE, next(steps)
    while monotonic() < until:
        share = next(steps)
    return round(100 * share)


class Slices(QObject):
    """One piece of work at a time, while the user goes on."""

    progressed = Signal(int)
    finished = Signal(object)
    failed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: Work[object] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._go_on)

    def start(self, steps: Work[object], delay_ms: int) -> None:
        """In place of any that is under way."""
        self._steps = steps
        self._timer.start(delay_ms)

    def stop(self) -> Work[object] | None:
        """Gives what was left to do."""
        self._timer.stop()
        steps, self._steps = self._steps, None
        return steps

    def _go_on(self) -> None:
        steps = self.stop()
        assert steps
        try:
            done = _take_slice(steps)
        except StopIteration as end:
            self.finished.emit(end.value)
        except Exception:
            self.failed.emit()
            raise
        else:
            self.start(steps, 0)
            self.progressed.emit(done)


class _Waiting(QProgressDialog):
    def __init__(self, parent: QWidget, text: str, can_stop: bool) -> None:
        super().__init__("", tr("Stop"), 0, 100, parent, autoClose=False, autoReset=False)
        self.stopped, self._can_stop = False, can_stop
        self.setWindowTitle("Lotwright")
        self.setLabel(Label(text))
        self.setBar(QProgressBar(textVisible=False, maximum=100))
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setMinimumDuration(2**30)  # Or it would show itself.
        self.canceled.disconnect()
        self.canceled.connect(self.reject)
        if not can_stop:
            self.setCancelButton(None)

    def reject(self) -> None:
        self.stopped = self._can_stop


def wait_for(parent: QWidget, text: str, steps: Work[T], *, can_stop: bool = True) -> T | None:
    """Keeps the user from everything but Stop, which gives `None`."""
    dialog, began, flags = _Waiting(parent, text, can_stop), monotonic(), QEventLoop.ProcessEventsFlag
    try:
        with closing(steps):
            while not dialog.stopped:
                try:
                    dialog.setValue(_take_slice(steps))
                except StopIteration as end:
                    return cast(T, end.value)
                if monotonic() - began >= PATIENCE:
                    dialog.show()
                QCoreApplication.processEvents(flags.AllEvents if dialog.isVisible() else flags.ExcludeUserInputEvents)
            return None
    finally:
        dialog.hide()
        dialog.deleteLater()

"""Worker processes: spawned without Qt, kept warm between solves, and safe to kill."""

import atexit
import contextlib
import gc
import importlib
import multiprocessing
import os
import queue
import signal
import sys
import threading
import traceback
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import Any

from solver.search.compiled import program
from solver.spawning import main_module_hidden
from solver.wording import tr

_MOST_BY_DEFAULT = 16
_NICENESS = 5  # No lower, or any busy program would starve the search.
MOST_WORKERS = 60  # Windows cannot wait on many more pipes at once.


@dataclass(frozen=True)
class Done:
    """A worker's last word on a task."""

    error: str | None = None


STOP = "stop"
# On Windows a worker takes its end of the pipe over as it starts. If it dies first, that end stays open for ever.
_GREETS = sys.platform == "win32"


class Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, _GREETS), daemon=True, name="lotwright-worker")
        with main_module_hidden():
            self._process.start()
        theirs.close()
        self._has_pipe, self.never_started = not _GREETS, False
        if _gives_way.is_set():
            _lower_priority(self._process.pid)

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    def receive(self) -> Any:
        with contextlib.suppress(EOFError, OSError):
            if not self.never_started:
                return self.connection.recv()
        return Done(self._last_words())

    def _last_words(self) -> str:
        """Why it has ended without a word."""
        self._process.join(0.2)
        text = tr("It was ended from outside, or ran out of memory (exit status {status}).")
        return text.format(status=self._process.exitcode)

    def send(self, message: object) -> None:
        # A worker that has died is noticed where its messages are read.
        with contextlib.suppress(EOFError, OSError):
            if not self._has_pipe:
                self.never_started = self.connection not in wait([self.connection, self._process.sentinel])
                self._has_pipe = not self.never_started and self.connection.recv()
            if self._has_pipe:
                self.connection.send(message)

    def kill(self) -> None:
        self._process.kill()
        self._process.join()
        self.connection.close()


_idle: list[Worker] = []
_lock = threading.Lock()
_gives_way = threading.Event()


def core_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_BY_DEFAULT)


def give_way_to_caller() -> None:
    """Workers that start from now on run at a lower priority, so that a window stays quick beside them."""
    _gives_way.set()


def _lower_priority(process: int | None) -> None:
    import psutil

    with contextlib.suppress(psutil.Error):
        psutil.Process(process).nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", _NICENESS))


def warm_up() -> None:
    """Starts the workers ahead of the first solve."""
    for worker in hire(core_count()):
        release(worker)


def hire(count: int) -> list[Worker]:
    with _lock:
        _idle[:] = [worker for worker in _idle if worker.alive]
        return [_idle.pop() if _idle else Worker() for _ in range(count)]


def release(worker: Worker) -> None:
    with _lock:
        _idle.append(worker)


@atexit.register
def shut_down() -> None:
    with _lock:
        while _idle:
            _idle.pop().kill()


def _serve(connection: Any, greets: bool) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the caller's to answer.
    if greets:
        with contextlib.suppress(OSError):
            connection.send(True)
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # The solvers print, whatever they are told.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(
        100_000
    )  # A large plant is many objects, and walking them over and over takes a third of the time.
    from solver.search.worker import Assignment, News, work

    tasks: queue.SimpleQueue[tuple[Assignment, list[News], threading.Event]] = queue.SimpleQueue()

    def receive() -> None:
        inbox: list[News] = []
        stop = threading.Event()
        with contextlib.suppress(EOFError, OSError):
            while True:
                message = connection.recv()
                if isinstance(message, Assignment):
                    inbox, stop = [], threading.Event()
                    tasks.put((message, inbox, stop))
                elif message == STOP:
                    stop.set()
                else:
                    inbox.append(message)
        # The caller has gone. On Windows `_exit` still lets libraries tidy up, and some wait for threads that it ended.
        if sys.platform == "win32":
            os.kill(os.getpid(), signal.SIGTERM)
        os._exit(0)

    if not connection.poll() and program.is_compiled:
        program.load()  # Started ahead of its task, it has the time.
    for module in ("solver.search.periods.search", "ortools.math_opt.python.mathopt"):
        if not connection.poll():
            importlib.import_module(module)
    threading.Thread(target=receive, daemon=True).start()
    while True:
        task, inbox, stop = tasks.get()
        try:
            work(task, connection.send, lambda: [inbox.pop(0) for _ in range(len(inbox))], stop.is_set)  # noqa: B023
            connection.send(Done())
        except Exception:
            connection.send(Done(traceback.format_exc()))

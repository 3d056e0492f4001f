"""Solves a plant: hands it to the workers, passes their news around, and stops them in time."""

import logging
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from multiprocessing.connection import wait

from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search import pool
from solver.search.compiled import program
from solver.search.incumbent import Incumbent
from solver.search.parts import split
from solver.search.solution import Solution
from solver.search.worker import Assignment, News, work

_GRACE_SECONDS = 0.5  # For a worker to hand in its last plan.
_WORK_FOR_FINISHING = 200
_PROGRESS_SHARE = 0.05  # Of the time, at most, goes into evaluating plans for `on_progress`.


def solve(
    plant: Plant,
    *,
    time_limit: float = 10.0,
    seed: int = 0,
    workers: int | None = None,
    start_from: Plan | None = None,
    keep_order: bool = False,
    work_limit: int | None = None,
    on_progress: Callable[[Solution], None] | None = None,
    stop: threading.Event | None = None,
) -> Solution:
    """Gives the best plan found in `time_limit` seconds; where none is valid, the best that the floor could run.

    `start_from` is improved, within its pins and its frozen stretch; with `keep_order` it is only re-sized. A
    `work_limit` takes the place of the time limit, and with one worker the same seed then gives the same plan.
    `on_progress` hears of better plans, in the calling thread. Setting `stop`, or Ctrl+C, ends the search early.
    """
    if keep_order and start_from is None:
        raise ValueError("keep_order needs a plan to start from.")
    with _catching_ctrl_c() as interrupted:

        def stopped() -> bool:
            return interrupted.is_set() or (stop is not None and stop.is_set())

        program.compile()
        began, count = time.monotonic(), min(max(workers or pool.core_count(), 1), pool.MOST_WORKERS)
        hired = [] if count == 1 and work_limit is not None else pool.hire(count)
        start = (start_from or Plan()).counted_from(plant.origin)
        parts = split(plant, start)
        search = _Search(Incumbent(plant, start, parts, began), on_progress, stopped)
        seconds = None if work_limit is not None else time_limit - (time.monotonic() - began)
        task = Assignment(
            parts, keep_order, seed, 0, count, None if seconds is None else time.time() + seconds, work_limit
        )
        if hired:
            search.share_out(task, hired)
        else:
            search.do_here(task)
        # The workers have all died, or were stopped at once.
        if not search.incumbent.searched or (hired and search.deaths == len(hired)):
            search.do_here(replace(task, workers=1, work=None if task.deadline else 0))
        return search.incumbent.finished(keep_order, _finishing_effort(task, stopped()))


def _finishing_effort(task: Assignment, stopped: bool) -> float:
    """Times the usual. A search that has proven its plan early has time left for the wishes."""
    if task.deadline is None:
        return min((task.work or 0) / _WORK_FOR_FINISHING, 1.0)
    return 1.0 if stopped else min(max(5 * (task.deadline - time.time()), 1.0), 10.0)


@contextmanager
def _catching_ctrl_c() -> Iterator[threading.Event]:
    """The first sets the event, since an exception could fall in the middle of a message. A second raises as usual."""
    pressed, usual = threading.Event(), signal.default_int_handler
    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGINT) is not usual:
        yield pressed
        return

    def catch(*_: object) -> None:
        signal.signal(signal.SIGINT, usual)
        pressed.set()

    signal.signal(signal.SIGINT, catch)
    try:
        yield pressed
    finally:
        signal.signal(signal.SIGINT, usual)


class _Search:
    def __init__(
        self, incumbent: Incumbent, on_progress: Callable[[Solution], None] | None, stopped: Callable[[], bool]
    ) -> None:
        self.incumbent, self._on_progress, self._stopped = incumbent, on_progress, stopped
        self._unshown, self._show_at = False, 0.0
        self.deaths = 0

    def _hear(self, news: News) -> News | None:
        """Gives what the workers should know of it."""
        was_valid = self.incumbent.valid
        if not self.incumbent.hear(news):
            return None
        if self.incumbent.valid and not was_valid:
            self._show_at = 0.0  # The first valid plan waits for nothing.
        self._unshown = True
        return replace(news, proven=self.incumbent.is_proven(news.part))

    def _show(self) -> None:
        if (
            self._on_progress
            and self._unshown
            and self.incumbent.complete
            and (now := time.monotonic()) >= self._show_at
        ):
            self._unshown = False
            self._on_progress(self.incumbent.solution())
            self._show_at = now + (time.monotonic() - now) / _PROGRESS_SHARE

    def do_here(self, task: Assignment) -> None:
        inbox: list[News] = []

        def tell(news: News) -> None:
            if (heard := self._hear(news)) and heard.proven:
                inbox.append(heard)
            self._show()

        work(task, tell, lambda: inbox, self._stopped)

    def share_out(self, task: Assignment, hired: list[pool.Worker]) -> None:
        busy = list(hired)
        try:
            for number, worker in enumerate(hired):
                worker.send(replace(task, number=number))
            try:
                self._listen(busy, task.deadline, self._stopped, patient=True)
            finally:
                for worker in busy:
                    worker.send(pool.STOP)
                self._on_progress = self._on_progress if self.deaths == len(hired) else None
                self._listen(busy, time.time() + _GRACE_SECONDS, lambda: False)
        finally:
            for worker in busy:
                worker.kill()

    def _listen(
        self, busy: list[pool.Worker], deadline: float | None, stopped: Callable[[], bool], patient: bool = False
    ) -> None:
        """If `patient`, it waits for a first plan however short the time."""
        while (
            busy
            and not stopped()
            and (deadline is None or time.time() < deadline or (patient and not self.incumbent.searched))
        ):
            ready = wait([worker.connection for worker in busy], timeout=0.05)
            for worker in [worker for worker in busy if worker.connection in ready or worker.never_started]:
                message = worker.receive()
                if isinstance(message, pool.Done):
                    busy.remove(worker)
                    self._let_go(worker, message)
                elif heard := self._hear(message):
                    for other in busy:
                        if other is not worker or heard.proven:
                            other.send(heard)
            self._show()

    def _let_go(self, worker: pool.Worker, done: pool.Done) -> None:
        if done.error is None:
            pool.release(worker)
        else:
            worker.kill()
            self.deaths += 1
            logging.getLogger(__name__).info("A worker failed: %s", done.error)
            self.incumbent.failure = done.error.strip().splitlines()[-1]

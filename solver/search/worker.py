"""What one worker does with its time: every part in turn, telling of each better plan and hearing of the others'."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from solver.search.budget import Budget
from solver.search.found import Found
from solver.search.part_search import PartSearch
from solver.search.parts import Part

_TURN_SECONDS, _TURN_SIZINGS = 0.1, 100
_TELLING_SHARE = 0.05  # Of the time, at most, goes into laying plans out and evaluating them.
_LAST_TELLINGS, _GRACE_SECONDS = 2.5, 0.3
_BOUND_FROM, _BOUND_SHARE = 0.04, 0.14  # Of one worker's budget.
_BOUND_BY_SECONDS, _BOUND_BY_SIZINGS = 2.5, 400  # However large the budget, so that an easy plant ends early.
_LEAST_WORK_FOR_BOUND = 1000
_MOST_TO_BOUND = 25_000  # Setups times periods.


@dataclass(frozen=True)
class Assignment:
    parts: Sequence[Part]
    keep_order: bool
    seed: int
    number: int  # Of this worker,
    workers: int  # among so many.
    deadline: float | None  # On the wall clock, which processes share.
    work: float | None


@dataclass(frozen=True)
class News:
    """Of one part. It goes from a worker to the others by way of the caller."""

    part: int
    found: Found | None = None
    bound: float | None = None  # On the loss.
    proven: bool = False


def work(
    task: Assignment, tell: Callable[[News], None], listen: Callable[[], Iterable[News]], stopped: Callable[[], bool]
) -> None:
    _Shift(task, tell, listen, stopped).run()


class _Shift:
    def __init__(
        self,
        task: Assignment,
        tell: Callable[[News], None],
        listen: Callable[[], Iterable[News]],
        stopped: Callable[[], bool],
    ) -> None:
        self._task, self._tell, self._listen = task, tell, listen
        self._budget = Budget(task.deadline and task.deadline - time.time(), task.work, stopped)
        self._searches: dict[int, PartSearch] = {}
        self._tell_at, self._has_told = 0.0, False

    def run(self) -> None:
        task, budget = self._task, self._budget
        for number, part in enumerate(task.parts):
            self._searches[number] = PartSearch(part, task.keep_order, task.seed, budget, task.number)
        self._tell_plans()
        bounding = task.number == task.workers - 1 and not task.keep_order
        bounding &= task.work is None or task.work >= _LEAST_WORK_FOR_BOUND
        # On a very large plant a bound would take long, and be too weak to show.
        bounding &= all(search.weight <= _MOST_TO_BOUND for search in self._searches.values())
        bound_from = min(_BOUND_FROM, budget.share_of(_BOUND_BY_SECONDS, _BOUND_BY_SIZINGS))
        while budget.used < 1 and (busy := [search for search in self._searches.values() if not search.ended]):
            # The first plans matter most, so no part waits long for its turn.
            is_valid, weights = all(s.best_loss is not None for s in busy), [search.weight + 1 for search in busy]
            turn = budget.share_of(_TURN_SECONDS, _TURN_SIZINGS) / (1 if is_valid or budget.seconds is None else 10)
            for search, weight in zip(busy, weights, strict=True):
                search.advance(min(budget.used + turn * weight / sum(weights), 1.0))
            if budget.seconds is None or budget.elapsed >= self._tell_at or any(s.has_first_valid for s in busy):
                self._tell_plans()
            if bounding and budget.used >= bound_from and all(s.best_loss is not None for s in busy):
                bounding = False
                self._prove_bounds()
            self._hear()
        for search in self._searches.values():
            search.finish()
        self._tell_plans(thorough=not budget.stopped())

    def _tell_plans(self, thorough: bool = False) -> None:
        began = self._budget.elapsed
        for number, search in self._searches.items():
            if found := search.improved(thorough):
                self._tell(News(number, found))
        took = self._budget.elapsed - began
        self._tell_at = began + took / _TELLING_SHARE
        if not self._has_told:
            # The last plan must be laid out and evaluated too, here and then by the caller. By periods it is
            # sized exactly before that, and finished after.
            on_clock = self._task.parts[0].plant.on_clock
            self._budget.end_sooner((_LAST_TELLINGS if on_clock else 2 * _LAST_TELLINGS) * took - _GRACE_SECONDS)
        self._has_told = True

    def _hear(self) -> None:
        for news in self._listen():
            if news.proven:
                self._searches.pop(news.part, None)
            elif news.found and news.part in self._searches:
                self._searches[news.part].hear_of(news.found)

    def _prove_bounds(self) -> None:
        from solver.bounds import bounds

        budget, waiting = self._budget, sorted(self._searches.items(), key=lambda item: item[1].weight)
        until = budget.seconds and budget.elapsed + min(_BOUND_SHARE, 1 - budget.used) * budget.seconds
        for left, (number, search) in zip(range(len(waiting), 0, -1), waiting, strict=True):

            def best(search: PartSearch = search) -> float | None:
                self._hear()
                return search.best_loss

            seconds = until and max(until - budget.elapsed, 0.01) / left
            for bound in bounds(self._task.parts[number].plant, seconds, best=best, stopped=budget.stopped):
                self._tell(News(number, bound=bound))

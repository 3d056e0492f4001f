"""What one worker does with its time: every part in turn, telling of each better plan and hearing of the others'."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from solver.search.budget import Budget
from solver.search.part_search import Found, PartSearch
from solver.search.parts import Part

_TURNS = 40


@dataclass(frozen=True)
class Task:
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
    task: Task, tell: Callable[[News], None], listen: Callable[[], Iterable[News]], stopped: Callable[[], bool]
) -> None:
    budget = Budget(task.deadline and task.deadline - time.time(), task.work, stopped)
    searches = {}
    for number, part in enumerate(task.parts):
        searches[number] = PartSearch(part, task.keep_order, task.seed * 1009 + task.number, budget)
        if task.number == 0:
            tell(News(number, searches[number].improved()))
    while searches and (began := budget.used) < 1:
        weights = {number: search.weight + 1 for number, search in searches.items()}
        for number, weight in weights.items():
            began += weight / sum(weights.values()) / _TURNS
            searches[number].advance(min(began, 1.0))
            if found := searches[number].improved():
                tell(News(number, found))
        for news in listen():
            if news.proven:
                searches.pop(news.part, None)
        if not any(search.weight for search in searches.values()) or budget.used <= began - 1 / _TURNS:
            break
    for number, search in searches.items():
        search.finish()
        if found := search.improved(thorough=not stopped()):
            tell(News(number, found))

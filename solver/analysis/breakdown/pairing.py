"""Which run has become which, in a repair. Runs slide a long way there, so the nearest is often another one."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.plan.cover import MINUTE
from solver.plan.difference import matching
from solver.plan.evaluation import Evaluation
from solver.plan.timeline import TimedRun

_REACH = 12  # How many of a line's runs of one setup may be added or dropped in a row, on top of their difference.


def paired(before: Evaluation, after: Evaluation) -> dict[int, int]:
    """A line's runs of one setup keep their order, and are told by their size. The rest may have changed lines."""
    groups = defaultdict[tuple[str, str], tuple[list[TimedRun], list[TimedRun]]](lambda: ([], []))
    for side, evaluation in enumerate((before, after)):
        for line, runs in evaluation.runs.items():
            for timed in runs:
                groups[line, evaluation.plant.describe(timed.run.setup)][side].append(timed)
    pairs = {old: new for olds, news in groups.values() for old, new in _aligned(olds, news, after)}
    gone = sorted(set(range(len(before.plan.runs))) - pairs.keys())
    come = sorted(set(range(len(after.plan.runs))) - set(pairs.values()))
    left = (replace(e.plan, runs=tuple(e.plan.runs[n] for n in rest)) for e, rest in ((before, gone), (after, come)))
    return pairs | {gone[old]: come[new] for old, new in matching(*left).items()}


def _aligned(olds: Sequence[TimedRun], news: Sequence[TimedRun], after: Evaluation) -> Iterator[tuple[int, int]]:
    """The pairs in order that are most alike in all."""
    reach, best = _REACH + abs(len(olds) - len(news)), dict[tuple[int, int], tuple[float, int, int]]()

    def likeness(place: tuple[int, int]) -> float:
        return best[place][0] if place in best else 0.0

    for i, old in enumerate(olds):
        for j in range(max(i - reach, 0), min(i + reach + 1, len(news))):
            both = likeness((i - 1, j - 1)) + _likeness(old, news[j], after)
            best[i, j] = max((both, 1, 1), (likeness((i - 1, j)), 1, 0), (likeness((i, j - 1)), 0, 1))
    i, j = len(olds) - 1, len(news) - 1
    while (i, j) in best:
        _, back_old, back_new = best[i, j]
        if back_old and back_new:
            yield olds[i].index, news[j].index
        i, j = i - back_old, j - back_new


def _likeness(old: TimedRun, new: TimedRun, after: Evaluation) -> float:
    apart, larger = abs(old.run.start - new.run.start), max(old.quantity, new.quantity)
    size = min(old.quantity, new.quantity) / larger if larger else 1.0
    if apart < MINUTE and (old.run.start < (after.plan.frozen_until or 0.0) or abs(old.run.end - new.run.end) < MINUTE):
        return 10.0  # It has begun, or is untouched.
    return 1 + size**4 - apart / after.plant.horizon / 2

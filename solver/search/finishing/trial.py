"""Puts changes to the evaluator, and keeps those that make nothing worse."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, Rule
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import Run
from solver.plan.wishes import crew_clashes, orders_after_due
from solver.search.finishing.placing import has_early_deadlines
from solver.search.standing import standing

_NOISE = 1e-9  # Of the plan's value.
_MINUTE = 1 / 60

Touch = Mapping[int, Run | None]
"""What takes the place of some of the plan's runs. Changes that are tried together have no run in common."""


@dataclass
class Finisher:
    """Holds the best plan so far. It evaluates at most `left` more, so that its effort is bounded and repeats."""

    best: Evaluation
    left: int
    _original: Evaluation = field(init=False)
    _unmet: tuple[float, int] | None = None

    def __post_init__(self) -> None:
        self._original = self.best

    def try_changes(self, changes: Iterable[Touch], most: int) -> bool:
        """All at once and, where that fails, half by half, in at most so many tries. Tells whether any was kept."""
        base, kept = self.best, dict[int, Run | None]()
        waiting: deque[Sequence[Touch]] = deque(filter(None, [list(changes)]))
        until = max(self.left - most, 0)
        while waiting and self.left > until:
            group = waiting.popleft()
            together = kept | {index: run for change in group for index, run in change.items()}
            runs = (together.get(index, run) for index, run in enumerate(base.plan.runs))
            if self.try_plan(replace(base.plan, runs=tuple(filter(None, runs))), self._meets_wishes):
                kept = together
            elif len(group) > 1:
                waiting += [group[: len(group) // 2], group[len(group) // 2 :]]
        return bool(kept)

    def try_plan(self, plan: Plan, also: Callable[[Evaluation], bool] = lambda _: True) -> bool:
        plant = self.best.plant
        self.left -= 1
        found = evaluate(plant, plan)
        if any(fault.rule is Rule.SYRUP_BALANCE for fault in found.faults):
            found = evaluate(plant, rebatched(plant, plan))
        if kept := self._is_as_good(found) and _past(found) == _past(self._original) and also(found):
            self.best = found
        return kept

    def _is_as_good(self, found: Evaluation) -> bool:
        """Value is measured against the original, so that rounding cannot add up."""
        loss = self._original.loss
        return standing(found).broken <= standing(self.best).broken and found.loss <= loss + _NOISE * (abs(loss) + 1)

    def _meets_wishes(self, found: Evaluation) -> bool:
        """One wish is not met at the cost of another."""
        crowded, late = self._unmet = self._unmet or _unmet(self.best)
        now = _unmet(found)
        if met := now[0] <= crowded + _MINUTE and now[1] <= late:
            self._unmet = now
        return met


def _unmet(evaluation: Evaluation) -> tuple[float, int]:
    """The hours in which crews are short, and the orders that are made after their due moment."""
    late = sum(1 for _ in orders_after_due(evaluation)) if has_early_deadlines(evaluation.plant) else 0
    return sum(wish.end - wish.start for wish in crew_clashes(evaluation)), late


def _past(evaluation: Evaluation) -> list[tuple[str, float, float]]:
    frozen = (evaluation.plan.frozen_until or 0.0) - HOUR_TOLERANCE
    begun = (timed for runs in evaluation.runs.values() for timed in runs if timed.changeover_start < frozen)
    return [(timed.run.line, timed.changeover_start, timed.run.start) for timed in begun]

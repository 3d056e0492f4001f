"""What a search gives back."""

from dataclasses import dataclass
from math import ceil
from typing import TypeGuard

from solver.plan.evaluation import Evaluation
from solver.plan.plan import Plan

PROVEN_WITHIN = 1e-6
_WIDEST_HEADLINE = 0.15
_ROUNDING = 1e-4  # Else what rounding leaves of a plan that costs nothing would be all of its value.


@dataclass(frozen=True)
class Solution:
    evaluation: Evaluation
    notes: tuple[str, ...] = ()  # For the user: pins that could not hold, or a worker that was lost.
    released: tuple[int, ...] = ()  # The starting plan's runs whose pins could not hold.

    @property
    def plan(self) -> Plan:
        return self.evaluation.plan

    @property
    def bound(self) -> float | None:
        """A value that no valid plan can beat, or `None` where there is none worth showing."""
        return self.plan.summary.bound

    @property
    def gap(self) -> float | None:
        """The distance from a valid plan to the bound, as a share of the plan's value."""
        if self.bound is None or not self.evaluation.valid:
            return None
        distance = abs(self.evaluation.objective - self.bound)
        return 0.0 if distance < _ROUNDING else distance / (abs(self.evaluation.objective) or 1.0)

    @property
    def proven(self) -> bool:
        return self.gap is not None and self.gap <= PROVEN_WITHIN


def is_worth_a_headline(gap: float | None) -> TypeGuard[float]:
    """A wider gap says more about the bound than about the plan, and would only frighten."""
    return gap is not None and gap <= _WIDEST_HEADLINE


def promised(gap: float) -> float:
    """A gap as it is shown. It is a promise, so it is rounded up: to a percent, and below that to a tenth of one."""
    return max(ceil(gap * 1000), 1) / 1000 if gap < 0.01 else ceil(gap * 100) / 100

"""A plan that a search has found for one part of a plant."""

from dataclasses import dataclass
from typing import Any

from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.choices import Choices
from solver.search.standing import Standing, standing


@dataclass(frozen=True)
class Found:
    plan: Plan
    standing: Standing
    released: frozenset[int]
    choices: Choices | None = None  # With these, the run search can go on from exactly this plan.
    evaluation: Evaluation | None = None  # It stays in the process that made it.
    is_finished: bool = False  # It has had its last touches.

    @staticmethod
    def of(plant: Plant, plan: Plan, released: frozenset[int], choices: Choices | None = None) -> "Found":
        evaluation = evaluate(plant, plan)
        return Found(plan, standing(evaluation, len(released)), released, choices, evaluation)

    def __reduce__(self) -> tuple[Any, ...]:
        return Found, (self.plan, self.standing, self.released, self.choices)

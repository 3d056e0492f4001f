"""One quantity varied over a range, with the plant solved for each value."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import pairwise

from solver.analysis.changes.change import Change, Range
from solver.analysis.searching import Search
from solver.analysis.whatif.progress import Progress
from solver.analysis.whatif.variants import Variant
from solver.plan.evaluation import Evaluation
from solver.plant.columns import Kind
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import number, tr

MOST_POINTS = 50


@dataclass(frozen=True)
class Point:
    change: Change
    evaluation: Evaluation
    notes: tuple[str, ...] = ()

    @property
    def value(self) -> float:
        value: float = getattr(self.change, self.change.quantity or "")
        return value


def variants_over(plant: Plant, change: Change, over: Range) -> dict[Change, Plant]:
    """A plant for each value, the last included. Raises `InputError` if any of them cannot be used."""
    changes = (replace(change, **{change.quantity or "": value}) for value in _values(change, over))
    return {each: each.applied(plant) for each in changes}


def sweep(before: Evaluation, plants: Mapping[Change, Plant], search: Search, progress: Progress) -> list[Point]:
    """One search for each plant. A sweep that is stopped gives the points that it has."""
    solved: list[Variant] = []
    for change, plant in plants.items():
        if not progress.goes_on(len(solved) / len(plants), change.title):
            break
        variant = Variant(plant, before)
        if solved:
            variant.learn_from(solved[-1])
        variant.improve(search)
        solved.append(variant)
    # Later points have had all the searching of the earlier ones. Handing their plans back evens that out, and
    # handing them on again means that a point with more room is never worse than its neighbour.
    for order in (solved[::-1], solved):
        for teacher, learner in pairwise(order):
            learner.learn_from(teacher)
    return [Point(change, each.evaluation, each.notes) for change, each in zip(plants, solved, strict=False)]


def _values(change: Change, over: Range) -> list[float]:
    if change.quantity is None:
        raise InputError(tr("“{change}” has no quantity to vary.").format(change=tr(change.label)))
    if over.step <= 0 or over.last <= over.first:
        raise InputError(tr("A sweep goes from a lower value to a higher one, in steps of more than 0."))
    if (steps := (over.last - over.first) / over.step - 1e-9) > MOST_POINTS - 1:
        raise InputError(tr("A sweep has at most {count} values. Take larger steps.").format(count=number(MOST_POINTS)))
    values = [*(round(over.first + n * over.step, 9) for n in range(math.ceil(steps))), over.last]
    if change.fields()[change.quantity].kind is not Kind.WHOLE:
        return values
    if any(value != int(value) for value in values):
        raise InputError(tr("This sweep takes whole numbers."))
    return [int(value) for value in values]

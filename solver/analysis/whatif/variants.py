"""Variants of one plant that learn from each other's plans, so that what tells them apart is not the search's luck."""

from dataclasses import replace
from functools import cached_property

from solver.analysis.searching import Search
from solver.analysis.whatif.carrying import carried_over
from solver.plan.evaluation import Evaluation
from solver.plant.plant import Plant
from solver.search.resizing import Resizer
from solver.search.solution import Solution
from solver.search.standing import Standing, standing


class Variant:
    """A plant, and the best plan that is known for it. `origin` is the plan that all the variants set out from."""

    def __init__(self, plant: Plant, origin: Evaluation) -> None:
        self.plant = plant
        self._best = Solution(carried_over(origin, plant))
        self.pins_hold = len(_pinned(self.evaluation)) >= len(_pinned(origin))
        self._tried: list[Evaluation] = []

    @property
    def evaluation(self) -> Evaluation:
        return self._best.evaluation

    @property
    def notes(self) -> tuple[str, ...]:
        return self._best.notes

    @property
    def proven(self) -> bool:
        return self._best.proven

    @property
    def standing(self) -> Standing:
        """Two plans of one value stand alike, however many runs they take."""
        return standing(self.evaluation)._replace(runs=0)

    def improve(self, search: Search) -> None:
        if not self.proven:
            self._adopt(search(self.plant, start_from=self.evaluation.plan))

    def learn_from(self, other: "Variant", search: Search | None = None) -> None:
        """Tries the other's plan here, re-sized or with a search from it, and keeps it if it is better."""
        # A plan that has let a pin go would win by breaking a promise that this variant can keep.
        if self.proven or not other.pins_hold or (search is None and other.evaluation in self._tried):
            return
        self._tried.append(other.evaluation)
        start = carried_over(other.evaluation, self.plant).plan
        found = search(self.plant, start_from=start) if search else self._resizer.resize(start)
        if not found.released and standing(found.evaluation)._replace(runs=0) < self.standing:
            self._adopt(found)

    def _adopt(self, found: Solution) -> None:
        self.pins_hold &= not found.released
        self._best = replace(found, notes=tuple(dict.fromkeys((*self.notes, *found.notes))))

    @cached_property
    def _resizer(self) -> Resizer:
        return Resizer(self.plant)


def _pinned(evaluation: Evaluation) -> list[int]:
    return [index for index, run in enumerate(evaluation.plan.runs) if run.pin]

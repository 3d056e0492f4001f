"""Anneals several plans quickly, and then crosses them.

A plan's outline, such as how often a line changes family, sets while it is still hot, and cooling slowly seldom makes
it better. Several quick tries find good outlines for different lines and weeks, and crossing joins those.
"""

from collections.abc import Callable, Iterator
from random import Random

from solver.search.budget import Budget
from solver.search.compiled.crossing import cross, is_better
from solver.search.compiled.saving import load_plan, save_plan
from solver.search.compiled.state import SavedPlan
from solver.search.runs.annealer import RunAnnealer
from solver.search.runs.packing import PackedPlant

Cooling = Callable[[float, float, float, bool], Iterator[None]]  # From a heat to a heat, for a share, softly or not.

# Temperatures, as shares of what a changeover costs.
_MOLTEN, _SET, _MENDING, _COLD = 1.2, 0.04, 0.06, 0.004
# Of a whole round from hot.
_POPULATION, _FOUNDER, _CHILD = 12, 1 / 10, 1 / 45
_FEWEST, _MOST = 4, 10
_FOUNDING = 0.5  # Of the time.
_LEAST_RUNS = 1.1  # Of a product, on average. With fewer, two halves would each lack what the other makes.
_SHORTEST = 0.15  # Of the horizon: the stretch that is crossed.


def suits_breeding(packed: PackedPlant, rounds: float) -> bool:
    """`rounds` is how many whole rounds from hot there is time for."""
    made = (packed.depots.all.table()["lot_count"] > 0).sum()
    return bool(packed.shop.task_count >= _LEAST_RUNS * made) and rounds * _FOUNDING >= _FEWEST * _FOUNDER


class Breeder:
    def __init__(
        self, packed: PackedPlant, annealer: RunAnnealer, random: Random, budget: Budget, cooling: Cooling
    ) -> None:
        self._packed, self._annealer, self._random, self._budget = packed, annealer, random, budget
        self._cooling, self._shop = cooling, annealer.shop
        self._plans: list[SavedPlan] = []  # The best first.
        self._spare: list[SavedPlan] = []  # Their memory is never given back, so it is used again.
        self._trial = packed.new_plan()

    def breed(self, until: float, whole_round: float, go_to_best: Callable[[], None]) -> Iterator[None]:
        """Both figures are shares of the budget. `go_to_best` loads the best plan that any search has found."""
        budget = self._budget
        # A population soon grows alike, so with time to spare it is better to found new ones than to cool more slowly.
        for left in range(max(int((until - budget.used) / (_POPULATION * whole_round)), 1), 0, -1):
            end = budget.used + (until - budget.used) / left
            founding = _FOUNDING * (end - budget.used)
            count = min(max(round(founding / (_FOUNDER * whole_round)), _FEWEST), _MOST)
            yield from self._found(count, founding / count)
            yield from self._cross(end, founding / count * _CHILD / _FOUNDER, go_to_best if left == 1 else None)

    def _found(self, count: int, share: float) -> Iterator[None]:
        self._keep(0)
        for number in range(count):
            self._annealer.relax()
            yield from self._cooling(_MOLTEN, _SET, 0.85 * share, number % 2 == 1 and not self._packed.plant.on_clock)
            yield from self._try(_SET, 0.15 * share)
            self._admit(self._trial)
            self._trial = self._spare.pop() if self._spare else self._packed.new_plan()

    def _cross(self, until: float, share: float, go_to_best: Callable[[], None] | None) -> Iterator[None]:
        budget, count = self._budget, len(self._plans)
        began = budget.used
        while (used := budget.used) < until:
            if go_to_best:
                self._welcome(go_to_best)
            # Ever fewer take part, so that the last crossings are among the best.
            self._keep(max(round(count - (count - 2) * (used - began) / (until - began)), 2))
            parent, other = self._random.sample(self._plans, 2)
            cross(self._shop, parent, other, *self._stretch(), self._random.choice((0.0, 0.5, 1.0, 1.0)))
            self._annealer.cover_again()
            yield from self._try(_MENDING, min(share, until - used))
            if is_better(self._shop, self._trial, parent):
                self._replace(parent)

    def _keep(self, count: int) -> None:
        self._spare += self._plans[count:]
        del self._plans[count:]

    def _try(self, heat: float, share: float) -> Iterator[None]:
        """Cools the plan at hand. The best that it passes through is the trial, even if better plans are known."""
        annealer = self._annealer
        save_plan(self._shop, self._trial)
        steps = self._cooling(heat, _COLD, share, False)
        while True:
            with annealer.keeping_best_in(self._trial):
                if next(steps, True):
                    break
            yield
        load_plan(self._shop, self._trial)
        annealer.note_best()
        yield

    def _welcome(self, go_to_best: Callable[[], None]) -> None:
        """A better plan from elsewhere takes the place of the worst."""
        go_to_best()
        save_plan(self._shop, self._trial)
        if is_better(self._shop, self._trial, self._plans[0]):
            self._replace(self._plans[-1])

    def _replace(self, plan: SavedPlan) -> None:
        self._plans = [each for each in self._plans if each is not plan]
        self._admit(self._trial)
        self._trial = plan

    def _admit(self, plan: SavedPlan) -> None:
        self._plans.insert(sum(not is_better(self._shop, plan, each) for each in self._plans), plan)

    def _stretch(self) -> tuple[float, float]:
        """It often reaches the horizon's start or its end, which leaves only one joint to mend."""
        while True:
            start, end = sorted(self._random.uniform(-0.4, 1.4) for _ in range(2))
            if min(end, 1) - max(start, 0) >= _SHORTEST:
                return start * self._packed.plant.horizon, end * self._packed.plant.horizon

"""The course of a search: a first plan, then rounds of annealing, each from hot to cold."""

import math
from collections.abc import Callable, Iterator
from random import Random
from statistics import fmean

from solver.search.budget import STEP, Budget
from solver.search.periods.annealing import Annealer
from solver.search.periods.descent import descend
from solver.search.periods.setups.search import SetupSearch
from solver.search.periods.setups.table import suits

_ROUND, _ROUND_PER_JOB = 2500, 100  # Sizings.
_WINDOW_SHARE = 0.6  # Of each round, where there are windows.
_MANY_SETUPS = 8  # In a period. With more, the prices' plan is too good to be worth melting.
LAST_ROUND = 0.88  # From this share of the budget on, every search works on the best plan of all.

# Temperatures, as shares of what a changeover costs.
_HOT, _WARM, _MILD, _COLD = 0.4, 0.2, 0.06, 0.04
_CALM = 0.6  # How steeply the heat falls with the time that a round lacks.
_TIME_WEIGHT = 0.5  # Of the price of an hour: lost output is partly made up elsewhere.


class Rounds:
    """Its courses are generators whose steps are short, so that the caller can attend to other things between them."""

    def __init__(self, annealer: Annealer, random: Random, budget: Budget, go_to_best: Callable[[], None]) -> None:
        """`go_to_best` moves the annealer to the best plan that any search has found."""
        self._annealer, self._random, self._budget, self._go_to_best = annealer, random, budget, go_to_best
        self._floor = annealer.sizer.floor
        self._setups: SetupSearch | None = None

    def resizing(self) -> Iterator[None]:
        """With the order kept there is little to choose, so this ends of its own accord."""
        annealer = self._annealer
        for heat in (0.0, _MILD, _COLD, 0.0):
            until = annealer.work + 100 + 3 * annealer.size
            while annealer.work < until and annealer.size:
                annealer.run(heat * self._scale(), STEP)
                annealer.loosen()
                yield

    def searching(self, worker: int, from_plan: bool, outlined: bool = False) -> Iterator[None]:
        """Workers differ in the length of their rounds, and in when they take up the best plan."""
        annealer, budget, began = self._annealer, self._budget, self._budget.used
        if began < LAST_ROUND - 0.01:
            yield from self._first_plan()
        # Some workers stay close to the plan that they were given.
        faithful, count = outlined or (from_plan and worker % 2 == 0), 0
        while (left := LAST_ROUND - budget.used) > 0.01:
            crowded = self._setups and annealer.size > _MANY_SETUPS * len(self._floor.plant.periods)
            # With few setups, windows finish what annealing begins, and plans differ most by where they began.
            brevity = 3 if self._setups and not crowded else 1
            sizings = (_ROUND + _ROUND_PER_JOB * annealer.size) / (1 + worker % 2 + worker % 4 // 2)
            wanted = max(sizings / brevity * (budget.used - began) / max(annealer.work, 1), 1e-9)
            share = left / max(int(left / wanted), 1)
            afresh = not faithful and (not count or (count + worker) % 2 == 0 or budget.used < 0.3)
            if not afresh:
                self._go_to_best()
            heat = _MILD if crowded or (faithful and not count) else _HOT if afresh else _WARM
            # With too little time to cool from hot, a search would only undo its first plan.
            calm = min(2 * share / wanted, 1.0) ** _CALM
            for_windows = share * _WINDOW_SHARE if self._setups else 0.0
            yield from self._anneal(heat * calm, min(_COLD, heat / 3) * calm**0.5, share - for_windows)
            if for_windows:
                if crowded or not annealer.current.valid:
                    self._go_to_best()
                yield from self._windows(budget.used + for_windows)
            count += 1
        self._go_to_best()
        yield from self._windows((1 + budget.used) / 2)
        while True:
            yield from self._anneal(_COLD, _COLD / 4, max(1 - budget.used, 0.01), soft=False)

    def _first_plan(self) -> Iterator[None]:
        annealer = self._annealer
        if suits(self._floor):
            self._setups = SetupSearch(annealer, self._random.getrandbits(32), self._budget)
            yield from self._setups.price()
        idle = 0
        while idle < 2:
            annealer.reprice(soft=False)
            before = annealer.current.value
            descend(annealer)
            annealer.loosen()
            idle = idle + 1 if before - annealer.current.value < self._scale() * (1 + annealer.size / 100) else 0
            yield
        while self._setups and not annealer.current.valid and self._budget.used < 0.3:
            self._setups.window()
            yield

    def _windows(self, until: float) -> Iterator[None]:
        while self._setups and self._budget.used < until:
            self._setups.window()
            yield

    def _anneal(self, hottest: float, coldest: float, share: float, soft: bool = True) -> Iterator[None]:
        annealer, began = self._annealer, self._budget.used
        annealer.reprice(soft)
        yield
        while (progress := (self._budget.used - began) / share) < 1:
            # While it is hot, even the dearest changeovers must come and go, since they set the plan's outline.
            heat = (self._scale(0.25) * hottest) ** (1 - progress) * (self._scale() * coldest) ** progress
            annealer.run(heat, STEP, soft)
            yield

    def _scale(self, dearest: float = 1.0) -> float:
        """What a changeover costs with the output that it loses, over the dearest share of the current plan's."""
        annealer = self._annealer
        steps = [lot.step for shape in annealer.current.shapes for lot in shape.lots if lot.step.changes]
        costs = sorted((step.loss + _TIME_WEIGHT * annealer.hour_price * step.hours for step in steps), reverse=True)
        return fmean(costs[: math.ceil(dearest * len(costs))] or [0.0]) or self._floor.money / 2

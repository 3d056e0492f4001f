"""Prices first, for a plan that is close to the best, and then windows."""

import time
from collections.abc import Iterator

import numpy as np

from solver.search.budget import Budget
from solver.search.periods.annealing import Annealer
from solver.search.periods.descent import mend
from solver.search.periods.setups.pricing import Pricing
from solver.search.periods.setups.table import Choice, SetupTable
from solver.search.periods.setups.windows import Windows

_STAGES = (12, 28, 60)  # Rounds of pricing between one plan and the next.
_WINDOW_SECONDS = 0.15, 0.4  # On a small plant, many quick windows find more than a few large ones.
_SETUPS_A_SECOND, _WINDOW_WORK = 2000, 200


class SetupSearch:
    def __init__(self, annealer: Annealer, seed: int, budget: Budget) -> None:
        self._annealer, self._budget = annealer, budget
        self._random = np.random.default_rng(seed)
        sizer = annealer.sizer
        self._table = SetupTable(sizer.floor, sizer.costs_at(sizer.steep_prices))
        self._seconds = float(np.clip(self._table.exists.sum() / _SETUPS_A_SECOND, *_WINDOW_SECONDS))
        self._pricing = Pricing(self._table)
        self._windows = Windows(self._table, self._pricing, self._random)

    def price(self) -> Iterator[None]:
        for rounds in _STAGES:
            for _ in range(rounds):
                self._pricing.step()
                self._annealer.spend(1)
                yield
            for margin in (0.01, 0.03, 0.0):
                if self._offer(self._pricing.combined(self._random, margin)) and margin and rounds != _STAGES[-1]:
                    break
                yield
            if rounds == _STAGES[0]:
                yield from mend(self._annealer)

    def _offer(self, chosen: Choice) -> bool:
        """Moves there if it is better. Tells whether the plan is now valid."""
        self._annealer.try_lineups(self._table.lineups(chosen), 0.0)
        return self._annealer.current.valid

    def _first_shortage(self) -> int | None:
        current, late = self._annealer.current, self._annealer.sizer.floor.stock.late.values()
        short = (period for columns in late for period, column in enumerate(columns) if current.values[column] > 1e-6)
        return None if current.valid else min(short, default=None)

    def window(self) -> None:
        annealer, began = self._annealer, time.monotonic()
        prices = np.array([annealer.estimator.prices.hour(slot) for slot in self._table.slots])
        seconds = self._budget.seconds_for(0.0, self._seconds)
        better = self._windows.improve(
            self._table.choice(annealer.current.lineups), prices, self._first_shortage(), seconds
        )
        annealer.spend(_WINDOW_WORK)
        if better is not None:
            self._offer(better)
        if seconds:
            self._windows.size = max(self._windows.size * (1.1 if time.monotonic() - began < seconds / 2 else 0.88), 12)

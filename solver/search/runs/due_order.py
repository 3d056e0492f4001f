"""Looks for an order of one line's lots in which none is late, where that hangs on keeping changeovers short.

A beam search puts one lot before another, from the last to the first, each as late as its due allows. Going backwards,
no lot is ever late, and all that counts is how much time is left for the rest.
"""

from collections.abc import Iterator
from random import Random

import numpy as np
from numpy.typing import NDArray

from solver.arrays import Floats
from solver.search.choices import Choice, Choices
from solver.search.runs.packing import PackedPlant

_MOST_LOTS = 150
_BALANCINGS = 30
_FARTHEST = 100  # Spreads. It keeps the odds of a changeover within what a float can hold.
_URGENCIES = (0.0, 0.1, 0.2, 0.5, 2.0)  # In usual changeovers.
_HOPELESS = 5  # Likewise.


def is_one_queue(packed: PackedPlant) -> bool:
    plant = packed.plant
    if len(plant.lines) != 1 or plant.machines or plant.routes or packed.lines[0].is_cleaned:
        return False
    return 1 < int(packed.depots.all.table()["need_count"].sum()) <= _MOST_LOTS


class DueOrderBeam:
    """Each need is a lot of its own. One whose lateness costs nothing is left out."""

    def __init__(self, packed: PackedPlant, random: Random) -> None:
        ((self._line, products),) = packed.setups.items()
        calendar, recipes, lots = packed.plant.calendars[self._line], packed.lines[0].recipes, []
        for number, recipe in enumerate(recipes):
            depot, rate, made = recipe.yields[0].depot, recipe.yields[0].rate, 0.0
            for need in (
                depot.needs[: depot.need_count] if depot.never_late or depot.counts.table()["late_price"].any() else ()
            ):
                if need.units > made:
                    hours = max((need.units - made) / rate, 0.0 if made else recipe.least_hours)
                    lots.append((calendar.worked(need.hour) + 1e-6, number, hours))
                    made += hours * rate
        self._due, numbers, self._hours = np.array(sorted(lots)).reshape(-1, 3).T
        own, head = numbers.astype(int), packed.shop.lineups[0].head.recipe
        self._products, self._random = [products[number] for number in own], random
        rows = [*(recipes[number] for number in own.tolist()), head]
        ramps = [recipes.table()["ramp_hours"][own] * (own != row.number) for row in rows]
        self._changes = np.array([row.switches.table()["hours"][own] for row in rows]) + ramps
        self.best: Choices | None = None
        self._missing = np.inf  # The fewest hours by which an order has had to start too soon.

    @property
    def has_hope(self) -> bool:
        """A wider beam saves a few changeovers' time, and no more."""
        return self._missing == np.inf or 0 < self._missing < _HOPELESS * self._changes.mean()

    def search(self, width: int) -> Iterator[int]:
        """Yields how many partial orders it has looked at for each lot."""
        if (count := len(self._due)) < 2:
            self._missing = 0.0
            return
        usual = self._changes.mean() or 1.0
        prices = _LotPrices(self._changes, self._due, usual * self._random.uniform(0.02, 0.06))
        # A lot that is due late is best used up while it is late.
        urgency = usual * self._random.choice(_URGENCIES) * self._due / self._due[-1]
        before = np.vstack([self._changes[:count].T, np.zeros(count)])  # By the lot that follows, or the end.
        codes = np.random.default_rng(0).integers(1, 2**55, (2, count))
        left, first, start, code = np.ones((1, count), bool), np.array([count]), self._due[-1:], np.zeros(1, int)
        history = []
        for _ in range(count):
            into, out_of = prices.balanced(left, first)
            takes = self._hours + into + out_of + urgency
            starts = np.minimum(start[:, None] - before[first], self._due) - self._hours
            ranks = np.where(left, (left @ takes)[:, None] - takes + into - starts, np.inf).ravel()
            kept = np.argpartition(ranks, (most := min(3 * width, left.sum())) - 1)[:most]
            parents, lots = np.divmod(kept[np.argsort(ranks[kept])], count)
            code = code[parents] + codes[0, lots]
            kept = np.sort(np.unique(code + codes[1, lots], return_index=True)[1])[:width]
            parents, first, code = parents[kept], lots[kept], code[kept]
            left, start = left[parents], starts[parents, first]
            left[np.arange(len(first)), first] = False
            history.append((parents, first))
            yield len(kept)
        start = start - self._changes[count, first]
        best, order = int(np.argmax(start)), []
        self._missing = min(self._missing, -float(start[best]))
        for parents, first in reversed(history):
            order.append(first[best])
            best = parents[best]
        self.best = Choices([Choice(self._line, self._products[lot], self._hours[lot], 0.0) for lot in order])


class _LotPrices:
    """The hours that a good order can expect to spend on changing to each lot, and from it.

    They are the prices of an assignment, found in Sinkhorn's way. The last row is the line's start, and the last column
    its end, which costs a lot the hours by which it is due before the last.
    """

    def __init__(self, changes: Floats, due: Floats, spread: float) -> None:
        hours = np.column_stack([changes, np.append(due[-1] - due, np.inf)])
        np.fill_diagonal(hours, np.inf)
        self._spread, self._rows = spread, np.ones(len(hours))
        self._odds = np.exp(-np.minimum(hours / spread, _FARTHEST))

    def balanced(self, left: NDArray[np.bool_], first: NDArray[np.int64]) -> tuple[Floats, Floats]:
        """Each lot weighs as much as the share of the beam that has yet to place it."""
        shares = left.mean(axis=0) + 1e-6
        leaving = np.append(shares, 1.0)
        entering = np.append(shares, 0.0) + np.bincount(first, minlength=len(leaving)) / len(first)
        for _ in range(_BALANCINGS):
            columns = 1 / ((leaving * self._rows) @ self._odds)
            self._rows = 1 / (self._odds @ (entering * columns))
        return self._spread * np.log(columns[:-1]), self._spread * np.log(self._rows[:-1])

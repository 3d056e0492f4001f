"""Looks for an order of one line's lots in which none is late, where that hangs on keeping changeovers short.

A beam search adds one lot at a time. It drops a partial order once the lots that are left could not be on time even
with their shortest changeovers.
"""

from collections.abc import Iterator
from random import Random

import numpy as np

from solver.arrays import Floats
from solver.search.choices import Choice, Choices
from solver.search.runs.packing import PackedPlant

_MOST_LOTS = 150
_BALANCINGS = 30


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
        self.reached: float | None = None  # The share of the lots that the last search put in order with none late.

    def _regrets(self, changes: Floats) -> Floats:
        """How much longer each changeover is than a good order could expect into that lot and out of the other."""
        usual = self._changes.mean() or 1.0
        spread, out_of = usual * self._random.uniform(0.06, 0.2), np.zeros((len(changes), 1))
        for _ in range(_BALANCINGS):  # Sinkhorn's way to the prices of an assignment.
            into = -spread * np.logaddexp.reduce((out_of - changes) / spread, axis=0, keepdims=True)
            out_of = -spread * np.logaddexp.reduce((into - changes) / spread, axis=1, keepdims=True)
        # What is due sooner should go first.
        urgency = usual * self._random.uniform(0.3, 0.7) * self._due / self._due[-1]
        return np.array(self._changes - into - out_of + urgency)

    def search(self, width: int) -> Iterator[int]:
        """Yields how many partial orders it has looked at for each lot."""
        if (count := len(self._due)) < 2:
            self.reached = 0.0
            return
        changes = self._changes + np.eye(count + 1, count) * 1e9
        regrets, shortest = self._regrets(changes), changes.min(axis=0)
        codes = np.random.default_rng(0).integers(1, 2**55, (2, count))
        left, last, now, regret, code = (
            np.ones((1, count), bool),
            np.array([count]),
            np.zeros(1),
            np.zeros(1),
            np.zeros(1, int),
        )
        history, reached = [], 1.0
        for done in range(count):
            slack = np.where(
                left, self._due - np.cumsum(left * (self._hours + shortest), axis=1) - now[:, None], np.inf
            )
            ahead, behind = np.full(
                (2, *slack.shape), np.inf
            )  # The least slack of the lots due before each, and after.
            ahead[:, 1:] = np.minimum.accumulate(slack[:, :-1], axis=1)
            behind[:, -2::-1] = np.minimum.accumulate(slack[:, :0:-1], axis=1)
            takes = self._changes[last] + self._hours
            fits = (takes <= np.minimum(ahead, self._due - now[:, None])) & (self._changes[last] - shortest <= behind)
            parents, lots = np.nonzero(left & fits)
            if not len(lots):  # The rest will be late, but perhaps by so little that annealing can mend it.
                reached = min(reached, done / count)
                parents, lots = np.nonzero(left)
            regret, code = regret[parents] + regrets[last[parents], lots], code[parents] + codes[0, lots]
            kept = np.argsort(regret)[: 4 * width]
            kept = kept[np.sort(np.unique(code[kept] + codes[1, lots[kept]], return_index=True)[1])[:width]]
            parents, last, regret, code = parents[kept], lots[kept], regret[kept], code[kept]
            left, now = left[parents], now[parents] + takes[parents, last]
            left[np.arange(len(last)), last] = False
            history.append((parents, last))
            yield len(lots) // 4
        self.reached = reached
        best, order = int(np.argmin(now)), list[int]()
        for parents, last in reversed(history):
            order.insert(0, last[best])
            best = parents[best]
        self.best = Choices([Choice(self._line, self._products[lot], self._hours[lot], 0.0) for lot in order])

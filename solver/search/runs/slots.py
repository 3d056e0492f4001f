"""Plans for one line whose lots all take equally long, so that its time falls into slots: discrete lot sizing.

A beam search fills the slots from the last to the first. Going backwards, all that matters of what has been decided is
which lots are still to be made and what runs next, so very many partial plans fall together.
"""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from solver.search.choices import Choice, Choices
from solver.search.runs.packing import PackedPlant

_MOST_CELLS = 30_000  # Slots times products.
_IDLE = -1


def has_slots(packed: PackedPlant) -> bool:
    plant = packed.plant
    if len(plant.lines) != 1 or plant.machines or plant.routes or plant.settings.objective == "output":
        return False
    line = packed.lines[0]
    lots = line.recipes.table()["lot_hours"]
    alike = len(lots) > 1 and lots.min() > 0 and np.ptp(lots) < 1e-6 and not line.is_cleaned
    return bool(alike and 0 < int(line.calendar.total / lots[0] + 1e-6) * len(lots) <= _MOST_CELLS)


class SlotBeam:
    """It knows orders, holding and changeovers. All else is left to the search that takes up its plan."""

    def __init__(self, packed: PackedPlant) -> None:
        ((self._line, self._products),) = packed.setups.items()
        calendar, recipes = packed.plant.calendars[self._line], packed.lines[0].recipes
        self._hours, count = recipes[0].lot_hours, len(recipes)
        self.has_tried = False
        self.best: Choices | None = None
        self.slots = int(calendar.total / self._hours + 1e-6)
        self._due, self._holding = np.zeros((2, self.slots + 1, count))  # In lots, as each slot ends.
        for number, recipe in enumerate(recipes):
            depot, lot = recipe.yields[0].depot, recipe.yields[0].rate * self._hours
            needs, counts = depot.needs.table()[: depot.need_count], depot.counts.table()
            for table, column, values in (
                (needs, self._due, np.diff(np.ceil(needs["units"] / lot - 1e-6), prepend=0)),
                (counts, self._holding, counts["holding_price"] * lot),
            ):
                slots = [min(int(calendar.worked(hour) / self._hours + 1e-6), self.slots) for hour in table["hour"]]
                np.add.at(column[:, number], np.maximum(slots, 1).astype(int), values)
        steps = np.array([recipe.switches.table() for recipe in (*recipes, packed.shop.lineups[0].head.recipe)])
        ramps = recipes.table()["ramp_hours"] * ~np.eye(count + 1, count, dtype=bool)
        # One more column stands for the horizon's end, and one more row for what the line starts with.
        self._cost = np.pad(steps["cost"], ((0, 0), (0, 1)))
        self._gap = np.pad(np.ceil((steps["hours"] + ramps) / self._hours - 1e-6), ((0, 0), (0, 1))).astype(int)
        self._least_cost = np.where(np.eye(count, dtype=bool), np.inf, steps["cost"][:count]).min(axis=1)

    def search(self, width: int) -> Iterator[int]:
        """Yields how many partial plans it has looked at for each slot. It finds none if some order must be late."""
        count, earlier = len(self._products), np.cumsum(self._due.sum(axis=1))
        codes, usual_holding = np.random.default_rng(0).integers(1, 2**48, count + 2), self._holding.mean()
        waiting, after, idle, cost = np.zeros((1, count), np.int32), np.array([count]), np.array([0]), np.zeros(1)
        history, self.has_tried = [], True
        for slot in range(self.slots, 0, -1):
            cost = cost + waiting @ self._holding[slot]
            waiting = waiting + self._due[slot].astype(np.int32)
            parents, made = np.nonzero((waiting > 0) & (idle[:, None] >= self._gap[:count, after].T))
            left = waiting[parents]
            left[np.arange(len(made)), made] -= 1
            waiting, cost = np.vstack([left, waiting]), np.r_[cost[parents] + self._cost[made, after[parents]], cost]
            parents, idle = (
                np.r_[parents, np.arange(len(after))],
                np.r_[0 * made, np.minimum(idle + 1, self._gap.max())],
            )
            made, after = np.r_[made, np.full(len(after), _IDLE)], np.r_[made, after]
            # Each product that waits needs a changeover, unless it runs next, and lots that wait stand in a queue.
            lots, goes_on = waiting.sum(axis=1), np.pad(waiting, ((0, 0), (0, 1)))[np.arange(len(after)), after] > 0
            ahead = 0.8 * ((waiting > 0) @ self._least_cost - goes_on * np.append(self._least_cost, 0)[after])
            ahead += usual_holding * lots * (3 + 0.3 * lots)
            able = np.flatnonzero(lots + earlier[slot - 1] < slot)
            able = able[np.argsort((cost + ahead)[able], kind="stable")]
            _, first = np.unique(np.c_[waiting[able], after[able], idle[able]] @ codes, return_index=True)
            kept = able[np.sort(first)[:width]]
            waiting, after, idle, cost = waiting[kept], after[kept], idle[kept], cost[kept]
            history.append((parents[kept], made[kept]))
            yield len(parents)
        if not len(cost):
            return
        best, sequence = np.argmin(cost + self._cost[count, after] + 1e12 * (self._gap[count, after] > idle)), []
        for parents, made in reversed(history):
            sequence.append(int(made[best]))
            best = parents[best]
        self.best = Choices(self._runs(sequence))

    def _runs(self, sequence: list[int]) -> list[Choice]:
        runs, slot = [], 0
        for product, group in groupby(sequence):
            slots = len(list(group))
            if product != _IDLE:
                runs.append(Choice(self._line, self._products[product], slots * self._hours, slot * self._hours))
            slot += slots
        return runs

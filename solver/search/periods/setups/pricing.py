"""Puts a price on each slot's hours, so that products planned alone come close to fitting together."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.arrays import Floats
from solver.search.periods.setups.table import Choice, SetupTable

Costs = NDArray[np.float32]


class Savings(NamedTuple):
    """What each product would save by each change of its setups, at given prices."""

    toggle: Costs  # By product and setup: of adding it, or of dropping it.
    swap: Costs  # By product, setup dropped and setup added.
    cost: Floats  # By product, as it stands.
    hours: Floats  # By product and slot, likewise.


class Pricing:
    def __init__(self, table: SetupTable) -> None:
        self._table = table
        # Single precision halves the time. It holds once no cost is far beyond what a lot of its own would cost.
        alone = np.where(table.exists[:, :, None], table.cost + table.loss[:, :, None], np.inf).min(axis=1)
        self._unmet = np.minimum(table.unmet, 20 * alone).astype(np.float32)
        self._cost = np.minimum(table.cost, 2 * self._unmet[:, None, :]).astype(np.float32)
        self._load = table.load.astype(np.float32)
        self.prices = np.zeros(len(table.slots))
        self.chosen: Choice = np.zeros_like(table.exists)
        self._plans: list[dict[bytes, tuple[Choice, float, Floats]]] = [{} for _ in table.setups]
        self._drift = np.zeros(len(table.slots))
        self._haste = np.ones(len(table.slots))
        self._rounds = 0
        self._hour = float(table.loss[table.exists].mean() / table.room.mean()) * len(table.setups) / 4 or 1e-9

    def savings(self, chosen: Choice, prices: Floats) -> Savings:
        table, price = self._table, prices[self._table.slot]
        fixed = np.where(table.exists, table.loss + price * table.hours, 1e12).astype(np.float32)
        cost = self._cost + self._load * price.astype(np.float32)[:, :, None]
        products, needs = np.ogrid[: cost.shape[0], : cost.shape[2]]
        offered = np.where(chosen[:, :, None], cost, np.float32(np.inf))
        owner = offered.argmin(axis=1)
        served = offered[products, owner, needs] < self._unmet
        best = np.minimum(offered[products, owner, needs], self._unmet)
        offered[products, owner, needs] = np.inf
        second = np.minimum(offered.min(axis=1), self._unmet)
        owns = np.zeros_like(cost)
        owns[products, owner, needs] = served
        add = np.maximum(best[:, None, :] - cost, 0).sum(axis=2) - fixed
        drop = fixed - (owns @ (second - best)[:, :, None])[:, :, 0]
        # The needs of the setup dropped may go to the one added, and not to their second best.
        rescued = owns @ np.maximum(second[:, None, :] - np.maximum(cost, best[:, None, :]), 0).transpose(0, 2, 1)
        swap = rescued + np.where(chosen, drop, -np.inf)[:, :, None] + np.where(chosen, -np.inf, add)[:, None, :]
        hours = np.zeros((len(chosen), len(prices)))
        np.add.at(hours, (products, table.slot), (owns * self._load).sum(axis=2) + chosen * table.hours)
        unpriced = best.sum(axis=1, dtype=float) + (chosen * fixed).sum(axis=1, dtype=float) - hours @ prices
        return Savings(np.where(chosen, drop, add), swap, unpriced, hours)

    def _improve(self) -> tuple[Savings, bool]:
        """Makes each product's best change. Gives the figures from before it, and whether there was any."""
        chosen, savings = self.chosen, self.savings(self.chosen, self.prices)
        for product, plans in enumerate(self._plans if self._rounds else ()):
            plans[chosen[product].tobytes()] = chosen[product].copy(), savings.cost[product], savings.hours[product]
        count, width = chosen.shape
        options = np.concatenate([savings.toggle, savings.swap.reshape(count, -1)], axis=1)
        best = options.argmax(axis=1)
        changing = np.flatnonzero(options[np.arange(count), best] > 1e-5 * savings.cost).tolist()
        for product in changing:
            option = best[product]
            chosen[product, [option] if option < width else list(divmod(option - width, width))] ^= True
        return savings, len(changing) > 0

    def step(self) -> None:
        """Lets the products answer the prices, and moves the prices toward the slots that are overfull."""
        for _ in range(2 if self._rounds else self.chosen.shape[1]):
            savings, changed = self._improve()
            if not changed:
                break
        self._rounds += 1
        excess = np.clip(savings.hours.sum(axis=0) / self._table.room - 1, -0.5, 1.0)
        # A price that keeps going one way takes longer strides.
        steady = (excess * self._drift > 0) & ((excess > 0) | (self.prices > 0))
        self._haste = np.clip(self._haste * np.where(steady, 1.25, 0.6), 1.0, 30.0)
        self._drift += 0.5 * (excess - self._drift)
        stride = (self._hour + 0.5 * self.prices) * 6 / (8 + self._rounds) ** 0.9
        self.prices = np.maximum(self.prices + stride * np.clip(self._haste * self._drift, -1.0, 1.0), 0.0)

    def combined(self, random: np.random.Generator, margin: float) -> Choice:
        """One of the plans seen for each product, chosen to fill no slot beyond its hours less a margin."""
        options = [[np.array(part) for part in zip(*plans.values(), strict=True)] for plans in self._plans]
        picks = [int((cost + hours @ self.prices).argmin()) for _, cost, hours in options]
        load = sum(hours[pick] for (_, _, hours), pick in zip(options, picks, strict=True)) - self._table.room * (
            1 - margin
        )
        prices, stiffness = self.prices.copy(), self._hour / self._table.room
        for _ in range(30):
            stiffness *= 1.15
            for product in random.permutation(len(options)):
                _, cost, hours = options[product]
                load = load - hours[picks[product]]
                # An augmented Lagrangian: the price of an hour climbs as the slot fills.
                crowding = np.maximum(prices + stiffness * (load + hours), 0.0) ** 2 / (2 * stiffness)
                picks[product] = int((cost + crowding.sum(axis=1)).argmin())
                load = load + hours[picks[product]]
            prices = np.maximum(prices + 0.2 * stiffness * load, 0.0)
        return np.array([chosen[pick] for (chosen, _, _), pick in zip(options, picks, strict=True)])

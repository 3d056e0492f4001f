"""Fix and optimise: frees a window of the setups, and solves it as a small mixed-integer model of its own."""

import numpy as np

from solver.arrays import Floats
from solver.mip.engines import solve_model
from solver.mip.model import Model
from solver.search.periods.setups.pricing import Pricing
from solver.search.periods.setups.table import Choice, SetupTable

_NODES = 200
_REACH = 0.15  # Of a setup's cost: how much dearer than its best a need's other sources may be.


class Windows:
    def __init__(self, table: SetupTable, pricing: Pricing, random: np.random.Generator) -> None:
        self._table, self._pricing, self._random = table, pricing, random
        self._period = np.array([slot.period for slot in table.slots])[table.slot]
        self._money = float(table.loss[table.exists].mean())
        self.size = 60.0

    def _window(self, chosen: Choice, short_in: int | None) -> Choice:
        """Setups that lie close in time or product, and that the prices leave most in doubt."""
        table, random = self._table, self._random
        savings = self._pricing.savings(chosen, self._pricing.prices)
        saving = np.maximum(savings.toggle, np.maximum(savings.swap.max(axis=1), savings.swap.max(axis=2)))
        regret = np.maximum(-saving, 0.0) / (self._money or 1.0)
        last = self._period.max()
        in_time = (
            np.abs(self._period - (random.uniform(-0.5, last + 0.5) if short_in is None else short_in - 1))
            / (last + 1)
            * 2
        )
        in_product = random.permutation(len(chosen))[:, None] / len(chosen)
        share = self.size / table.exists.sum()
        weights = [(1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (1.0, 1.0)][random.integers(4) if short_in is None else 0]
        apart = np.maximum(weights[0] * in_time, weights[1] * in_product) / share ** (0.5 if all(weights) else 1)
        distance = np.where(
            table.exists,
            apart + regret * (4 if short_in is None else 0.1) * random.uniform(0.5, 1.5, regret.shape),
            np.inf,
        )
        count = min(int(self.size), int(table.exists.sum()))
        return np.asarray(distance <= np.partition(distance.ravel(), count - 1)[count - 1])

    def improve(self, chosen: Choice, prices: Floats, short_in: int | None, seconds: float | None) -> Choice | None:
        """`prices` are those of the current sizing, whose own assignments must stay possible."""
        table, free = self._table, self._window(chosen, short_in)
        model = Model()
        room = table.room - np.bincount(table.slot.ravel(), (table.hours * (chosen & ~free)).ravel(), len(table.room))
        links = self._links(chosen, free, prices)
        # A need with a single setup, which stays, is no decision.
        settled = (links.sum(axis=1) == 1) & ~(links & free[:, :, None]).any(axis=1)
        settled &= (links * table.cost).sum(axis=1) < table.unmet
        room -= np.bincount(
            table.slot.ravel(), (table.load * links * settled[:, None, :]).sum(axis=2).ravel(), len(room)
        )
        links &= ~settled[:, None, :]
        for hours in room.tolist():
            model.row(upper=max(hours, 0.0))
        switches = {
            (p, s): model.column(table.loss[p, s], [(table.slot[p, s], table.hours[p, s])], upper=1, integer=True)
            for p, s in np.argwhere(free).tolist()
        }
        needs = {(p, n): model.row(1, 1) for p, n in np.argwhere(links.any(axis=1)).tolist()}
        cheapest = np.where(links, table.cost, np.inf).min(axis=1)
        for (p, n), row in needs.items():
            model.column(table.unmet[p, n] - cheapest[p, n], [(row, 1.0)])
        dearer = (table.cost - cheapest[:, None, :])[links].tolist()
        for (p, s, n), cost, hours in zip(np.argwhere(links).tolist(), dearer, table.load[links].tolist(), strict=True):
            share = model.column(cost, [(needs[p, n], 1.0), (table.slot[p, s], hours)])
            if (p, s) in switches:
                model.row(upper=0, terms=[(share, 1.0), (switches[p, s], -1.0)])
        now = model.copy()
        for key, column in switches.items():
            now.lower[column] = now.upper[column] = float(chosen[key])
        start = solve_model(now, engine="GLOP")
        outcome = solve_model(
            model, engine="GSCIP", hasty=True, seconds=seconds, nodes=_NODES, gap=1e-4, hint=start.values
        )
        if outcome.values is None or outcome.objective > start.objective - 1e-6 * self._money:
            return None
        better = chosen.copy()
        for key, column in switches.items():
            better[key] = outcome.values[column] > 0.5
        return better

    def _links(self, chosen: Choice, free: Choice, prices: Floats) -> np.ndarray:
        """The pairs of setup and need that are worth a column."""
        table = self._table
        links = np.zeros(table.cost.shape, dtype=bool)
        for own, reach in ((prices, 1e-6), (self._pricing.prices, _REACH)):
            cost = table.cost + table.load * own[table.slot][:, :, None]
            best = np.minimum(np.where(chosen[:, :, None], cost, np.inf).min(axis=1), table.unmet)[:, None, :]
            links |= chosen[:, :, None] & (cost <= best + reach * self._money)
        # A need whose setup may go can move to any that would cost less than keeping it.
        at_risk = (links & free[:, :, None]).any(axis=1, keepdims=True)
        slack = np.where(at_risk, np.maximum(table.loss.max(axis=1), self._money / 2)[:, None, None], 0.0)
        staying = np.where((chosen & ~free)[:, :, None], cost, np.inf).min(axis=1)[:, None, :]
        links |= (chosen | free)[:, :, None] & (cost <= np.minimum(best + slack, staying + reach * self._money))
        return links & (table.load > 0) & (table.cost < table.unmet[:, None, :])

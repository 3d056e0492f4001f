"""Packs one line's setups: what each makes, draws and holds, and what it takes to change between them."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from solver.arrays import Floats
from solver.compiling.records import Array, Memory
from solver.plant.patterns import Setup, mold_counts
from solver.plant.plant import Plant
from solver.search.compiled.plant import NOBODY, Recipe, Switch, SyrupDraw, WorkLine, Yield
from solver.search.runs.depots import Depots
from solver.search.runs.shared_units import NO_POOL, Gauges, SharedUnits
from solver.search.runs.switches import Switches

_NEIGHBOURS = 12


class RecipePacker:
    def __init__(self, plant: Plant, memory: Memory, depots: Depots, shared: SharedUnits, gauges: Gauges) -> None:
        self._plant, self._memory, self._depots, self._shared, self._gauges = plant, memory, depots, shared, gauges
        self._waits = {place: depots.gains_by_waiting(place) for place in depots.places}
        self.twins: dict[Setup, int] = {}

    def pack(
        self, name: str, line: WorkLine, setups: Sequence[Setup], steps: Switches, hour_price: float
    ) -> Array[Recipe]:
        """The last two are what the line starts with, and a clean line. Neither makes anything."""
        plant, memory, site, count = self._plant, self._memory, self._plant.lines[name].site, len(setups)
        cost = steps.cost * (plant.settings.objective != "output")
        outputs = [plant.output(name, setup) for setup in setups]
        draws = [self._litres(output) for output in outputs]
        depots = self._depots.all.addresses([self._depots.index[product, site] for made in outputs for product in made])
        yields = memory.array(
            Yield, len(depots), depot=depots, rate=[rate for made in outputs for rate in made.values()]
        )
        effort = cost + hour_price * steps.hours
        rows = [self._terms(name, *each) for each in zip(setups, outputs, draws, strict=True)]
        recipes = memory.array(
            Recipe,
            count + 2,
            number=range(count + 2),
            hardware=steps.hardware,
            line=line,
            switches=memory.array(Switch, cost.size, hours=steps.hours.ravel(), cost=cost.ravel()).parts(
                [count] * (count + 2)
            ),
            yields=yields.parts([*map(len, outputs), 0, 0]),
            draws=self._draws(site, draws).parts([*map(len, draws), 0, 0]),
            molds=self._molds(name, setups),
            successors=self._nearest(effort),
            predecessors=self._nearest(np.pad(effort[:count].T, ((0, 2), (0, 0)))),
            syrup=NOBODY,
            tools=NOBODY,
        )
        for column in rows[0] if rows else ():
            recipes.table()[column][:count] = [row[column] for row in rows]
        return recipes

    def _litres(self, output: Mapping[str, float]) -> dict[str, float]:
        litres: dict[str, float] = {}
        for product, rate in output.items():
            if (row := self._plant.products[product]).syrup and row.syrup_per_unit:
                litres[row.syrup] = litres.get(row.syrup, 0.0) + rate * row.syrup_per_unit
        return litres

    def _draws(self, site: str, draws: Sequence[Mapping[str, float]]) -> Array[SyrupDraw]:
        specs = {name: self._shared.syrup_specs[number] for name, number in self._shared.syrups.items()}
        rows = [
            {"syrup": specs[syrup], "rate": rate, "litres": self._gauges.litres(site, syrup)}
            for litres in draws
            for syrup, rate in litres.items()
        ]
        return self._memory.rows(SyrupDraw, rows)

    def _terms(
        self, line: str, setup: Setup, output: Mapping[str, float], litres: Mapping[str, float]
    ) -> dict[str, Any]:
        plant, site = self._plant, self._plant.lines[line].site
        rate = plant.rates[line][setup] if isinstance(setup, str) else None
        hourly, tool = sum(output.values()), plant.products[setup].tool if isinstance(setup, str) else None
        first_tool, tools = self._shared.tools.get(tool or "", NO_POOL)
        return {
            "twin": self.twins.setdefault(setup, len(self.twins)),
            "ramp_hours": max(rate.ramp_hours - rate.ramp_units / hourly, 0.0) if rate else 0.0,
            "hourly_cost": -hourly
            if plant.settings.objective == "output"
            else hourly * rate.unit_cost
            if rate
            else 0.0,
            "least_hours": rate.min_lot / hourly if rate else 0.0,
            "lot_hours": rate.lot_multiple / hourly if rate else 0.0,
            "batch_hours": max((plant.syrups[syrup].min_batch / drawn for syrup, drawn in litres.items()), default=0.0),
            "syrup": self._shared.syrups[next(iter(litres))] if len(litres) == 1 else NOBODY,
            "waits": any(self._waits[product, site] for product in output),
            "first_tool": first_tool,
            "tools": tools,
        }

    def _molds(self, line: str, setups: Sequence[Setup]) -> NDArray[np.int64]:
        machine = self._plant.machines.get(line)
        scarce = list(self._shared.molds) if machine else []
        patterns = [*setups, machine.mounted, ()] if machine and scarce else []
        held = [mold_counts(pattern) for pattern in patterns if not isinstance(pattern, str)]
        counts = self._memory.numbers(int, [[molds[mold] for mold in scarce] for molds in held])
        return counts.parts([len(scarce)] * (len(setups) + 2))

    def _nearest(self, effort: Floats) -> NDArray[np.int64]:
        """For each row, the columns of least effort but its own. Ties fall differently in each row."""
        rows, columns = effort.shape
        count = min(max(columns - 1, 1), columns, _NEIGHBOURS)
        keys = effort + (1e-9 * effort.max(initial=0.0) or 1.0) * np.random.default_rng(0).random(
            effort.shape, np.float32
        )
        np.fill_diagonal(keys, np.inf)
        near = np.argpartition(keys, count - 1)[:, :count] if count else keys.astype(int)
        near = np.take_along_axis(near, np.argsort(np.take_along_axis(keys, near, 1)), 1)
        return self._memory.numbers(int, near).parts([count] * rows)

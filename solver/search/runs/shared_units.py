"""Packs what the lines share: tanks, crews, dies and molds, and the limits that hold by the period."""

from collections.abc import Callable, Hashable, Sequence
from functools import cache
from typing import Any

from solver.compiling.records import Array, Memory
from solver.plan.batching import tank_sizes
from solver.plant.plant import Plant
from solver.search.compiled.plant import NEVER, NOBODY, UNLIMITED, Gauge, SyrupSpec, TankSpec
from solver.search.compiled.state import FLOOR, OVERFULL, SharedUnit
from solver.search.equipment import scarce_equipment

Pool = tuple[int, int]  # The first of some shared units, and their number.
NO_POOL = 0, NOBODY


class SharedUnits:
    """By periods, tanks and crews are only wishes, and are timed only where `wishes` asks for it."""

    def __init__(self, plant: Plant, memory: Memory, wishes: bool) -> None:
        self._plant, self._memory, self.timed = plant, memory, plant.on_clock or wishes
        self._kinds: list[Hashable] = []
        self.tanks = list(plant.tanks.values()) if self.timed else []
        for tank in self.tanks:
            piped = tuple(line for line in plant.lines if plant.feeds(tank.tank, line))
            self._kinds.append((tank.capacity, tank.clean_hours, tank.max_batches, piped, tank.litres and tank.tank))
        lines_at = {site: sum(row.site == site for row in plant.lines.values()) for site in plant.sites}
        self.crews = {
            site: self._add(("crew", site), row.crews)
            for site, row in plant.sites.items()
            if self.timed and row.crews is not None and row.crews < lines_at[site]
        }
        scarce = scarce_equipment(plant)
        self.tools = {name: self._add((kind, name), count) for (kind, name), count in scarce.items() if kind == "tool"}
        self.molds = {name: count for (kind, name), count in scarce.items() if kind == "mold"}
        self.rooms = {site: self._add(("room", site), 1)[0] for site in plant.sites if self.tanks}
        self.syrups = {name: number for number, name in enumerate(plant.syrups)}
        self.syrup_specs = memory.rows(SyrupSpec, [self._syrup(name) for name in plant.syrups])

    def _add(self, kind: Hashable, count: int) -> Pool:
        self._kinds += [kind] * count
        return len(self._kinds) - count, count

    def _syrup(self, name: str) -> dict[str, Any]:
        row, on_clock = self._plant.syrups[name], self._plant.on_clock
        keeps = row.keeps_hours if on_clock and row.keeps_hours is not None else NEVER
        return {
            "number": self.syrups[name],
            "least": row.min_batch,
            "mix_hours": row.mix_hours * on_clock,
            "keeps_hours": keeps,
        }

    def __len__(self) -> int:
        return len(self._kinds)

    def units(self) -> Array[SharedUnit]:
        numbers = {kind: number for number, kind in enumerate(self._kinds)}
        kinds = [numbers[kind] for kind in self._kinds]
        return self._memory.array(SharedUnit, len(kinds), kind=kinds, user=NOBODY, syrup=NOBODY)

    def tank_specs(self) -> Array[TankSpec]:
        on_clock = self._plant.on_clock
        rows = [
            {
                "capacity": tank.capacity if tank.max_batches != 0 or on_clock else 0.0,
                "clean_hours": tank.clean_hours * on_clock,
                "most_batches": limit_of(tank.max_batches),
            }
            for tank in self.tanks
        ]
        return self._memory.rows(TankSpec, rows)

    @property
    def is_rationed(self) -> bool:
        plant = self._plant
        by_site = (plant.batch_limit(site, period) for site in self.rooms for period in range(len(plant.periods)))
        return plant.on_clock and any(
            most is not None for most in (*(tank.max_batches for tank in self.tanks), *by_site)
        )

    @property
    def memory_hours(self) -> float:
        mixing = max((row.mix_hours for row in self._plant.syrups.values()), default=0.0)
        return mixing + max((tank.clean_hours for tank in self.tanks), default=0.0) if self._plant.on_clock else 0.0


def limit_of(most: int | None) -> int:
    return UNLIMITED if most is None else most


class Gauges:
    """Each method gives a gauge for every period, or none at all where nothing is limited."""

    def __init__(self, plant: Plant, memory: Memory) -> None:
        self._plant, self._periods = plant, range(len(plant.periods))
        series = 2 * len(plant.lines) + len(plant.sites) * (3 + len(plant.syrups) * (not plant.on_clock))
        self._room, self._count = memory.array(Gauge, series * len(plant.periods)), 0
        self.crew_hours, self.storage = cache(self._crew_hours), cache(self._storage)
        self.litres, self._batches = cache(self._litres), cache(self._batch_counts)

    @property
    def all(self) -> Array[Gauge]:
        return self._room[: self._count]

    def _series(self, limits: Sequence[float | None], weight: float = 1.0, term: int = FLOOR) -> Array[Gauge]:
        if all(most is None for most in limits):
            return self._room[:0]
        first, self._count = self._count, self._count + len(limits)
        series = self._room[first : self._count]
        table = series.table()
        table["number"], table["most"] = range(first, self._count), [NEVER if most is None else most for most in limits]
        table["weight"], table["term"] = weight, term
        return series

    def of(self, limit: Callable[[str, int], float | None], name: str) -> Array[Gauge]:
        return self._series([limit(name, period) for period in self._periods])

    def _crew_hours(self, site: str) -> Array[Gauge]:
        return self.of(self._plant.crew_limit, site)

    def _storage(self, site: str, per_unit: float) -> Array[Gauge]:
        return self._series([self._plant.sites[site].storage_capacity] * len(self._periods), per_unit, OVERFULL)

    def _batch_counts(self, site: str) -> Array[Gauge]:
        in_tanks = min(sum(size.batches for size in tank_sizes(self._plant, site)), NEVER)
        return self._series(
            [min(limit_of(self._plant.batch_limit(site, period)), in_tanks) for period in self._periods]
        )

    def _litres(self, site: str, syrup: str) -> Array[Gauge]:
        """On the clock the simulation sees to them."""
        if self._plant.on_clock:
            return self._room[:0]
        least, batches = self._plant.syrups[syrup].min_batch, self._batches(site)
        largest = max((size.capacity for size in tank_sizes(self._plant, site)), default=1.0)
        series = self._series([largest] * len(self._periods), 24 / largest)
        table = series.table()
        table["is_syrup"], table["least_batch"], table["batches"] = True, least, batches.addresses(self._periods)
        return series

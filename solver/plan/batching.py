"""Splits a syrup's litres into batches, and fills tanks with them."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from solver.plan.rows import Batch
from solver.plant.plant import Plant

DROP = 1e-3  # Litres.


class TankSize(NamedTuple):
    """A site's tanks of one capacity, which can stand in for each other."""

    capacity: float
    tanks: tuple[str, ...]
    batches: float  # The most in a period, in all of them together.


def tank_sizes(plant: Plant, site: str) -> list[TankSize]:
    """Largest first."""
    by_capacity = defaultdict(list)
    for tank in plant.tanks.values():
        if tank.site == site and tank.capacity and tank.max_batches != 0:
            by_capacity[tank.capacity].append(tank)
    return [
        TankSize(capacity, tuple(tank.tank for tank in tanks), sum(tank.max_batches or math.inf for tank in tanks))
        for capacity, tanks in sorted(by_capacity.items(), reverse=True, key=lambda item: item[0])
    ]


def fewest_batches(left: dict[TankSize, float], least: float, litres: float) -> list[TankSize] | None:
    """A size for each batch, taken from those that are `left`, which lists the largest first. `None` if too few are."""
    chosen: list[TankSize] = []
    while litres > DROP:
        usable = [size for size, count in left.items() if count > 0 and size.capacity >= least]
        if not usable:
            return None
        size = next((size for size in reversed(usable) if size.capacity >= litres - DROP), usable[0])
        count = int(min(left[size], max(1, litres // size.capacity)))
        chosen += [size] * count
        left[size], litres = left[size] - count, litres - count * size.capacity
    return chosen


def in_turn(plant: Plant, sizes: Iterable[TankSize], used: Counter[str]) -> list[str]:
    """A tank for each batch: the least `used` of its size, where it counts from then on."""
    chosen = []
    for size in sizes:
        free = [name for name in size.tanks if used[name] < (plant.tanks[name].max_batches or math.inf)]
        chosen.append(min(free or size.tanks, key=used.__getitem__))
        used[chosen[-1]] += 1
    return chosen


def filled(plant: Plant, syrup: str, period: int, tanks: Sequence[str], litres: float) -> list[Batch]:
    """One batch in each of the tanks, all equally full above the syrup's minimum."""
    least = min(plant.syrups[syrup].min_batch, litres / max(len(tanks), 1))
    rooms, rest = [plant.tanks[tank].capacity - least for tank in tanks], litres - least * len(tanks)
    shares = [room / sum(rooms) if sum(rooms) > 0 else 1 / len(tanks) for room in rooms]
    name = plant.periods[period].period
    return [Batch(tank, name, syrup, round(least + rest * share, 4)) for tank, share in zip(tanks, shares, strict=True)]

"""Splits a syrup room's litres into batches."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from solver.mip.syrup import Room, TankSize
from solver.plan.plan import Batch
from solver.plant.plant import Plant
from solver.search.sizing.sizing import BatchCounts

_DROP = 1e-3  # Litres.


def count_batches(
    plant: Plant, room: Room, sizes: Sequence[TankSize], litres: Mapping[str, float]
) -> BatchCounts | None:
    """Few batches that hold the litres within every limit, if a greedy choice finds them."""
    left, counts = {size: size.batches for size in sizes}, Counter[tuple[str, TankSize]]()
    for syrup, wanted in sorted(litres.items(), key=lambda item: -item[1]):
        least, missing, mixed = plant.syrups[syrup].min_batch, wanted, 0
        while missing > _DROP:
            usable = [size for size in sizes if left[size] and size.capacity >= least]
            if not usable:
                return None
            size = next((size for size in reversed(usable) if size.capacity >= missing - _DROP), usable[0])
            count = int(min(left[size], max(1, missing // size.capacity)))
            counts[syrup, size] += count
            left[size], missing, mixed = left[size] - count, missing - count * size.capacity, mixed + count
        if mixed * least > wanted + _DROP:
            return None
    limit = plant.batch_limit(*room)
    return counts if limit is None or counts.total() <= limit else None


def round_batches(plant: Plant, room: Room, wanted: Mapping[tuple[str, TankSize], float]) -> BatchCounts:
    """Whole counts near these, within the limits. The litres must then follow."""
    counts = {key: math.ceil(count - 1e-6) for key, count in wanted.items()}
    limit = plant.batch_limit(*room)
    for key in sorted(counts, key=lambda key: (counts[key] == 1, wanted[key] - counts[key])):
        over_all = limit is not None and sum(counts.values()) > limit
        over_size = sum(count for (_, size), count in counts.items() if size == key[1]) > key[1].batches
        if counts[key] > wanted[key] + 1e-6 and (over_all or over_size):
            counts[key] -= 1
    return counts


def fill_tanks(plant: Plant, room: Room, counts: BatchCounts, litres: Mapping[str, float]) -> list[Batch]:
    """Each syrup's batches are equally full above their minimum, and go round the tanks in turn."""
    batches, used = [], Counter[str]()
    for syrup, wanted in litres.items():
        least = plant.syrups[syrup].min_batch
        sizes = [size for (name, size), count in counts.items() if name == syrup for _ in range(count)]
        headroom = sum(size.capacity - least for size in sizes)
        for size in sizes if wanted > _DROP else ():
            tanks = [name for name in size.tanks if used[name] < (plant.tanks[name].max_batches or math.inf)]
            tank = min(tanks or size.tanks, key=used.__getitem__)
            used[tank] += 1
            share = (size.capacity - least) / headroom if headroom else 1 / len(sizes)
            amount = least + (wanted - least * len(sizes)) * share
            batches.append(Batch(tank, plant.periods[room[1]].period, syrup, round(amount, 4)))
    return batches

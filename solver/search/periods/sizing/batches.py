"""Counts the batches of a syrup room, within the limits of its tanks and its site."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from solver.mip.syrup import Room
from solver.plan.batching import DROP, TankSize, fewest_batches, filled, in_turn
from solver.plan.rows import Batch
from solver.plant.plant import Plant
from solver.search.periods.sizing.sizing import BatchCounts


def count_batches(
    plant: Plant, room: Room, sizes: Sequence[TankSize], litres: Mapping[str, float]
) -> BatchCounts | None:
    """Few batches that hold the litres within every limit, if a greedy choice finds them."""
    left, counts = {size: size.batches for size in sizes}, Counter[tuple[str, TankSize]]()
    for syrup, wanted in sorted(litres.items(), key=lambda item: -item[1]):
        least = plant.syrups[syrup].min_batch
        if (chosen := fewest_batches(left, least, wanted)) is None or len(chosen) * least > wanted + DROP:
            return None
        for size in chosen:
            counts[syrup, size] += 1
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
    batches, used = [], Counter[str]()
    for syrup, wanted in litres.items():
        if wanted > DROP:
            sizes = [size for (name, size), count in counts.items() if name == syrup for _ in range(count)]
            batches += filled(plant, syrup, room[1], in_turn(plant, sizes, used), wanted)
    return batches

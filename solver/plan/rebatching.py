"""Fits a plan's batches to runs that have been moved or cut, and leaves alone those that still fit."""

import math
from collections import Counter, defaultdict
from dataclasses import replace

from solver.plan.batching import DROP, fewest_batches, filled, in_turn, tank_sizes
from solver.plan.faults import SYRUP_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Batch
from solver.plan.syrup import Draw, litres_drawn
from solver.plan.timeline import Timeline
from solver.plant.plant import Plant
from solver.plant.tables import Tank


def rebatched(plant: Plant, plan: Plan) -> Plan:
    """Where the tanks cannot hold what is drawn, the batches break their rules, and the evaluator says so.

    On the clock batches have times, which only re-sizing can give them, so there they are left as they are.
    """
    if not plant.syrups or plant.on_clock:
        return plan
    drawn = litres_drawn(plant, Timeline(plant, plan).made)
    mixed: defaultdict[Draw, list[Batch]] = defaultdict(list)
    for batch in plan.batches:
        if batch.tank in plant.tanks and batch.period in plant.period_index and batch.syrup in plant.syrups:
            mixed[batch.syrup, plant.tanks[batch.tank].site, plant.period_index[batch.period]].append(batch)
    more = {draw: drawn.get(draw, 0.0) - sum(batch.litres for batch in mixed[draw]) for draw in {**mixed, **drawn}}
    # Those that shrink go first, to free their tanks for those that grow.
    for draw in sorted((draw for draw in more if abs(more[draw]) > SYRUP_TOLERANCE / 2), key=more.__getitem__):
        had = [plant.tanks[batch.tank] for batch in mixed.pop(draw)]
        taken = Counter(batch.tank for other, batches in mixed.items() if other[2] == draw[2] for batch in batches)
        if (litres := drawn.get(draw, 0.0)) > SYRUP_TOLERANCE / 2:
            mixed[draw] = filled(plant, draw[0], draw[2], _tanks(plant, draw, litres, had, taken), litres)
    return replace(plan, batches=tuple(batch for draw in sorted(mixed, key=lambda d: d[2]) for batch in mixed[draw]))


def _tanks(plant: Plant, draw: Draw, litres: float, had: list[Tank], taken: Counter[str]) -> list[str]:
    """Those that it had, as far as it needs them, or else the fewest that hold it."""
    least, held = plant.syrups[draw[0]].min_batch, 0.0
    had = sorted(had, key=lambda tank: -tank.capacity)
    for count, tank in enumerate(had, 1):
        if (held := held + tank.capacity) >= litres - DROP and count * least <= litres + DROP:
            return [tank.tank for tank in had[:count]]
    sizes = tank_sizes(plant, draw[1])
    left = {size: size.batches - sum(taken[tank] for tank in size.tanks) for size in sizes}
    chosen = fewest_batches(left, least, litres) or fewest_batches(dict.fromkeys(sizes, math.inf), least, litres)
    return in_turn(plant, chosen or (), taken)

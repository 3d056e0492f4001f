"""Fits a plan's batches to runs that have been moved or cut, and leaves alone those that still fit."""

from collections import Counter, defaultdict
from dataclasses import replace

from solver.plan.faults import SYRUP_TOLERANCE, UNIT_TOLERANCE
from solver.plan.plan import Batch, Plan
from solver.plan.syrup import Draw, litres_drawn
from solver.plan.timeline import Timeline
from solver.plant.plant import Plant
from solver.plant.tables import Tank


def rebatched(plant: Plant, plan: Plan) -> Plan:
    """Where the tanks cannot hold what is drawn, the batches break their rules, and the evaluator says so."""
    if not plant.syrups:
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
        mixed[draw] = _batches(plant, draw, drawn.get(draw, 0.0), had, taken)
    return replace(plan, batches=tuple(batch for draw in sorted(mixed, key=lambda d: d[2]) for batch in mixed[draw]))


def _batches(plant: Plant, draw: Draw, litres: float, had: list[Tank], taken: Counter[str]) -> list[Batch]:
    syrup, site, period = draw
    least = plant.syrups[syrup].min_batch
    tanks = [tank for tank in plant.tanks.values() if tank.site == site and tank.capacity >= max(least, UNIT_TOLERANCE)]
    if litres <= SYRUP_TOLERANCE / 2 or not tanks:
        return []
    chosen: list[Tank] = []
    for tank in sorted(had, key=lambda tank: -tank.capacity):
        if not _hold(chosen, litres):
            chosen.append(tank)
    if not _hold(chosen, litres) or len(chosen) * least > litres + UNIT_TOLERANCE:
        chosen = _fewest(tanks, litres, taken)
    least = min(least, litres / len(chosen))
    room = sum(tank.capacity - least for tank in chosen)
    fullness = (litres - least * len(chosen)) / room if room > 0 else 0.0
    name = plant.periods[period].period
    return [Batch(tank.tank, name, syrup, least + (tank.capacity - least) * fullness) for tank in chosen]


def _fewest(tanks: list[Tank], litres: float, taken: Counter[str]) -> list[Tank]:
    chosen: list[Tank] = []
    while not _hold(chosen, litres):
        free = [tank for tank in tanks if tank.max_batches is None or taken[tank.tank] < tank.max_batches] or tanks
        enough = [tank for tank in free if _hold([*chosen, tank], litres)]
        chosen.append(min(enough, key=lambda t: t.capacity) if enough else max(free, key=lambda t: t.capacity))
        taken[chosen[-1].tank] += 1
    return chosen


def _hold(tanks: list[Tank], litres: float) -> bool:
    return sum(tank.capacity for tank in tanks) >= litres - UNIT_TOLERANCE / 2

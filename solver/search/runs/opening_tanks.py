"""What is in each tank when the search takes over: from before the horizon, or from a plan's frozen stretch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.plan.faults import HOUR_TOLERANCE, SYRUP_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Batch, Feed, Run
from solver.plant.plant import Plant
from solver.search.compiled.plant import NOBODY
from solver.search.pins import Marks
from solver.search.runs.packing import PackedPlant


def open_tanks(packed: PackedPlant, plan: Plan, marks: Marks) -> tuple[list[Batch], float]:
    """Gives the batches that were begun, with what the frozen runs draw from them, and the litres left in them."""
    plant, shared, simulation = packed.plant, packed.shared, packed.shop.simulation
    units = simulation.opening
    for name in ("free", "stock", "period", "batches"):
        units.table()[name] = 0
    begun, left = list(_begun(plant, plan, marks)) if plant.on_clock and plan.frozen_until else [], 0.0
    for unit, tank in zip(units, shared.tanks if plant.on_clock else (), strict=False):
        unit.syrup, unit.stock = shared.syrups.get(tank.starts_with or "", NOBODY), tank.litres
        unit.ready, unit.must_empty = plant.hours(tank.ready) if tank.ready else 0.0, False
        unit.free = 0.0 if tank.litres else max(unit.ready, 0.0)
        for batch, mixed in (pair for pair in begun if pair[0].tank == tank.tank):
            unit.syrup, unit.stock = (
                shared.syrups[batch.syrup],
                max((tank.litres if batch.opening else mixed) - batch.litres, 0.0),
            )
            unit.free = max([batch.start or 0.0, *(feed.end for feed in batch.feeds)])
            if batch.start is not None:
                unit.ready, unit.must_empty = batch.start + plant.syrups[batch.syrup].mix_hours, True
        unit.stock *= unit.stock > SYRUP_TOLERANCE / 10
        left += unit.stock * unit.must_empty
    numbers = {tank.tank: number for number, tank in enumerate(shared.tanks)}
    for batch in (batch for batch, _ in begun if not batch.opening):
        period = plant.period_index[batch.period]
        for unit in units[numbers[batch.tank]], units[shared.rooms[plant.tanks[batch.tank].site]]:
            unit.period, unit.batches = period, unit.batches * (unit.period == period) + 1
    return [batch for batch, _ in begun], left


def _begun(plant: Plant, plan: Plan, marks: Marks) -> Iterator[tuple[Batch, float]]:
    """In time order, each with the litres that were mixed."""
    frozen = {line: [mark.run for mark in own if mark.is_frozen] for line, own in marks.lines.items()}
    known = (
        b for b in plan.batches if b.tank in plant.tanks and b.syrup in plant.syrups and b.period in plant.period_index
    )
    for batch in sorted(known, key=lambda batch: -1.0 if batch.start is None else batch.start):
        cut = (
            replace(feed, end=min(feed.end, frozen[feed.line][-1].end)) for feed in batch.feeds if frozen.get(feed.line)
        )
        feeds = tuple(feed for feed in cut if feed.end > feed.start + HOUR_TOLERANCE / 10)
        if feeds or (batch.start is not None and batch.start < (plan.frozen_until or 0.0) - HOUR_TOLERANCE):
            litres = sum(_drawn(plant, batch.syrup, feed, frozen[feed.line]) for feed in feeds)
            yield replace(batch, feeds=feeds, litres=litres), batch.litres


def _drawn(plant: Plant, syrup: str, feed: Feed, runs: Sequence[Run]) -> float:
    return sum(
        rate
        * row.syrup_per_unit
        * max(plant.calendars[run.line].between(max(run.start, feed.start), min(run.end, feed.end)), 0.0)
        for run in runs
        for product, rate in plant.output(run.line, run.setup).items()
        if (row := plant.products[product]).syrup == syrup
    )

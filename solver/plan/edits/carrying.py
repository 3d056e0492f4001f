"""The same goods as a run on another line."""

import math
from collections.abc import Iterator
from dataclasses import replace

from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.rows import Run
from solver.plant.machine import Machine
from solver.plant.patterns import Loading, Pattern, Setup, products_of
from solver.plant.plant import Plant


def carried(plant: Plant, run: Run, line: str) -> Run | None:
    """It makes as many units there, or `None` if that line cannot make them. Its times are left for the caller.

    Where that line works in whole lots, it is rounded up to them: it is pinned as it lands, so nothing else would.
    """
    source, target = WorkingTime(plant, run.line), WorkingTime(plant, line)
    wanted = set(products_of(run.setup))
    setups = (s for s in _candidates(plant, run.setup, line) if set(products_of(s)) == wanted and target.can_run(s))
    if (setup := next(setups, None)) is None:
        return None
    quantity = source.quantity(run)
    if source.can_run(run.setup):
        quantity *= _units_each(plant, run.line, run.setup) / _units_each(plant, line, setup)
    if line != run.line and isinstance(setup, str) and (lot := plant.rates[line][setup].lot_multiple):
        quantity = lot * max(math.ceil((quantity - UNIT_TOLERANCE) / lot), 0)
    return replace(run, line=line, setup=setup, quantity=quantity)


def _units_each(plant: Plant, line: str, setup: Setup) -> float:
    return sum(plant.output(line, setup).values()) / plant.pace(line, setup)


def _candidates(plant: Plant, setup: Setup, line: str) -> Iterator[Setup]:
    machine = plant.machines.get(line)
    if machine is None:
        yield from products_of(setup)[:1]
    elif isinstance(setup, str):
        yield from _all_of(machine, setup)
    elif setup:
        yield setup
        # Another machine may name its conveyors otherwise, or have more faces.
        sides = [setup[place % len(setup)]._replace(conveyor=name) for place, name in enumerate(machine.conveyors)]
        yield tuple(sides)
        yield tuple(side._replace(faces=machine.fullest(side.conveyor, side.lanes)) for side in sides)


def _all_of(machine: Machine, product: str) -> Iterator[Pattern]:
    for arrangement, widths in machine.arrangements.items():
        lanes = (product,) * len(widths)
        yield tuple(Loading(name, arrangement, lanes, machine.fullest(name, lanes)) for name in machine.conveyors)

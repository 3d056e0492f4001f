"""The changeovers among a line's setups, as matrices."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solver.arrays import Floats
from solver.plant.machine import Machine
from solver.plant.patterns import Pattern, Setup
from solver.plant.plant import Plant


class Switches(NamedTuple):
    """To each setup: from each, then from what the line starts with, and last from a clean line."""

    hours: Floats
    cost: Floats
    hardware: list[int]  # For each row. Rows with the same need no changeover.


def switches(plant: Plant, line: str, setups: Sequence[Setup]) -> Switches:
    if machine := plant.machines.get(line):
        return _between_patterns(machine, [setup for setup in setups if not isinstance(setup, str)])
    hours, cost = plant.changeover_matrix(line)
    first = plant.first_setup(line)
    steps = [plant.changeover(line, first, setup) for setup in setups]
    own = setups.index(first) if first in setups else len(setups) + (first is None)
    return Switches(
        np.insert(hours, len(setups), [step.crew_hours if step else 0.0 for step in steps], axis=0),
        np.insert(cost, len(setups), [step.cost if step else 0.0 for step in steps], axis=0),
        [*range(len(setups)), own, len(setups) + 1],
    )


def _between_patterns(machine: Machine, patterns: Sequence[Pattern]) -> Switches:
    rows = [{loading.conveyor: loading for loading in pattern} for pattern in (*patterns, machine.mounted, ())]
    each = np.array([(mold.change_hours, mold.change_cost) for mold in machine.molds.values()]).reshape(-1, 2)
    steps, sides = np.zeros((len(rows), len(patterns), 2)), []
    for conveyor in machine.conveyors:
        loads = [
            (row[conveyor].arrangement, tuple(map(row[conveyor].molds.__getitem__, machine.molds)))
            if row
            else ("", (0,) * len(each))
            for row in rows
        ]
        known = {load: number for number, load in enumerate(dict.fromkeys(loads))}
        counts = np.array([molds for _, molds in known]).reshape(len(known), -1)
        between = np.abs(counts[:, None] - counts[None]) @ each
        between += [[machine.rearranging(before, after) for after, _ in known] for before, _ in known]
        sides.append([known[load] for load in loads])
        steps += between[np.ix_(sides[-1], sides[-1][: len(patterns)])]
    kinds = list(zip(*sides, strict=True)) or [()] * len(rows)
    numbers = {kind: number for number, kind in enumerate(kinds)}
    hardware = np.array([numbers[kind] for kind in kinds])
    steps += np.multiply.outer(
        hardware[:, None] != hardware[: len(patterns)], (machine.line.stop_hours, machine.line.stop_cost)
    )
    return Switches(steps[:, :, 0], steps[:, :, 1], hardware.tolist())

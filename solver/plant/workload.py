"""The hours that demand asks of the lines, before any plan is made."""

from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

from solver.plant.machine import Machine
from solver.plant.plant import Plant


class Hours(NamedTuple):
    required: float
    available: float


@lru_cache(maxsize=1)  # The warnings ask in a thread, and then the Demand page does.
def workload(plant: Plant) -> list[Hours]:
    """For each period. A floor: stock is used first, the fastest line makes the rest, and nothing is changed over."""
    fastest: defaultdict[str, float] = defaultdict(float)
    for line in plant.lines:
        machine = plant.machines.get(line)
        for product in plant.makes(line):
            rate = _molding_rate(machine, product) if machine else plant.rates[line][product].units_per_hour
            fastest[product] = max(fastest[product], rate)
    periods = range(len(plant.periods))
    required = [0.0 for _ in periods]
    for product, to_make in _net_demand(plant).items():
        for period in periods if fastest[product] else ():
            required[period] += to_make[period] / fastest[product]
    return [Hours(required[p], sum(plant.available_hours(line, p) for line in plant.lines)) for p in periods]


def _molding_rate(machine: Machine, product: str) -> float:
    """As if every face were full of its molds: with fewer, it takes longer but leaves room for other products."""
    faces = sum(len(conveyor.faces) for conveyor in machine.conveyors.values())
    per_face = machine.face_width / machine.molds[machine.mold_of[product]].width
    return faces * int(per_face + 1e-9) * machine.rotations_per_hour


def _net_demand(plant: Plant) -> dict[str, list[float]]:
    """Demand at all sites together, less what stock above its hard minimum and receipts cover."""
    flows: defaultdict[str, list[float]] = defaultdict(lambda: [0.0] * len(plant.periods))
    for sign, by_place in ((1, plant.demand), (-1, plant.receipts)):
        for (product, _), units in by_place.items():
            flows[product] = [flow + sign * more for flow, more in zip(flows[product], units, strict=True)]
    for place, row in plant.stock.items():
        flows[row.product][0] += plant.hard_minimum(place) - row.opening
    for by_period in flows.values():
        spare = 0.0
        for period, wanted in enumerate(by_period):
            by_period[period], spare = max(wanted - spare, 0.0), max(spare - wanted, 0.0)
    return flows

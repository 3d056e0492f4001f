"""Bounds that take no more than a look at the plant."""

import math

from solver.plant.plant import Plant


def plain_bound(plant: Plant) -> float:
    """Nothing costs anything, all that is wanted is sold at its best margin, and lines run flat out."""
    periods = range(len(plant.periods))
    if plant.settings.objective == "profit":
        wanted = (*plant.demand.items(), *plant.upside.items())
        return -sum(sum(units) * max(plant.margin(*place, period) for period in periods) for place, units in wanted)
    if plant.settings.objective == "output":
        return -sum(
            _fastest(plant, line) * plant.available_hours(line, period) for line in plant.lines for period in periods
        )
    return 0.0


def _fastest(plant: Plant, line: str) -> float:
    if machine := plant.machines.get(line):
        narrowest = min((mold.width for mold in machine.molds.values()), default=math.inf)
        faces = sum(len(conveyor.faces) for conveyor in machine.conveyors.values())
        return machine.rotations_per_hour * faces * machine.face_width / narrowest
    return max((rate.units_per_hour for rate in plant.rates[line].values()), default=0.0)


def rounded_up(plant: Plant, bound: float) -> float:
    """Where all output comes in whole lots, the most output is a whole number of their common measure."""
    if plant.settings.objective != "output" or plant.machines:
        return bound
    lots = [float(rate.lot_multiple) for rates in plant.rates.values() for rate in rates.values()]
    if not (lots and all(lot and lot.is_integer() for lot in lots)):
        return bound
    step = math.gcd(*map(int, lots))
    return float(step * math.ceil((bound - 1e-6 * abs(bound)) / step - 1e-3))

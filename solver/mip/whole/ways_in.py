"""The changeovers that can lead to a product."""

from collections.abc import Iterable

import numpy as np

from solver.plant.patterns import Changeover
from solver.plant.plant import Plant
from solver.plant.tables import Rate

State = str | None  # A product, or a clean line.


def ways_in(plant: Plant, line: str, product: str) -> dict[State, Changeover]:
    """From each state that a product line can ever be in."""
    states = [*plant.rates[line], plant.lines[line].starts_with, *([] if plant.keeps_setup(line) else [None])]
    return {state: changeover for state in states if (changeover := plant.changeover(line, state, product))}


def least(changeovers: Iterable[Changeover]) -> Changeover:
    """No slower and no dearer than any of them."""
    return Changeover(*([min(part) for part in zip(*changeovers, strict=True)] or (0.0, 0.0, 0.0)))


def least_ways_in(plant: Plant, line: str) -> dict[Rate, Changeover]:
    """The `least` of the `ways_in` to each of a line's products, without a look at each pair."""
    rates, first = plant.rates[line], plant.lines[line].starts_with
    if not rates:
        return {}
    hours, cost = plant.changeover_matrix(line)
    possible = ~np.eye(len(rates) + 1, len(rates), dtype=bool)
    possible[-1] = first is None or not plant.keeps_setup(line)
    fewest, cheapest = (np.where(possible, part, np.inf).min(axis=0).tolist() for part in (hours, cost))
    found = {}
    for rate, crew_hours, money in zip(rates.values(), fewest, cheapest, strict=True):
        ways = [way] if (way := plant.changeover(line, first, rate.product)) else []
        if crew_hours < np.inf and (clean := plant.changeover(line, None, rate.product)):
            ways.append(Changeover(crew_hours, clean.ramp_hours, money))
        found[rate] = least(ways)
    return found

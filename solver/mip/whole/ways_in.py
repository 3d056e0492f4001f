"""The changeovers that can lead to a product."""

from collections.abc import Iterable

from solver.plant.patterns import Changeover
from solver.plant.plant import Plant

State = str | None  # A product, or a clean line.


def ways_in(plant: Plant, line: str, product: str) -> dict[State, Changeover]:
    """From each state that a product line can ever be in."""
    states = [*plant.rates[line], plant.lines[line].starts_with, *([] if plant.keeps_setup(line) else [None])]
    return {state: changeover for state in states if (changeover := plant.changeover(line, state, product))}


def least(changeovers: Iterable[Changeover]) -> Changeover:
    """No slower and no dearer than any of them."""
    return Changeover(*([min(part) for part in zip(*changeovers, strict=True)] or (0.0, 0.0, 0.0)))

"""What a line is set up for: a product, or on a molding line a pattern."""

from collections import Counter
from typing import NamedTuple


class Loading(NamedTuple):
    """One conveyor's share of a pattern."""

    conveyor: str
    arrangement: str
    lanes: tuple[str, ...]  # The product in each lane.
    faces: tuple[tuple[str, ...], ...]  # The molds on each face that feeds the conveyor.

    @property
    def molds(self) -> Counter[str]:
        return Counter(mold for face in self.faces for mold in face)


Pattern = tuple[Loading, ...]
Setup = str | Pattern


class Changeover(NamedTuple):
    crew_hours: float
    ramp_hours: float  # Lost after the crew has left.
    cost: float

    @property
    def hours(self) -> float:
        return self.crew_hours + self.ramp_hours


def mold_counts(pattern: Pattern) -> Counter[str]:
    return Counter(mold for loading in pattern for face in loading.faces for mold in face)


def products_of(setup: Setup) -> tuple[str, ...]:
    if isinstance(setup, str):
        return (setup,)
    return tuple(dict.fromkeys(product for loading in setup for product in loading.lanes))


def same_setup(setup: Setup, other: Setup) -> bool:
    """Whichever lane each product takes, and wherever on its conveyor each mold sits."""
    if isinstance(setup, str) or isinstance(other, str) or setup == other:
        return setup == other

    def loads(pattern: Pattern) -> dict[str, tuple[str, list[str], Counter[str]]]:
        return {loading.conveyor: (loading.arrangement, sorted(loading.lanes), loading.molds) for loading in pattern}

    return loads(setup) == loads(other)

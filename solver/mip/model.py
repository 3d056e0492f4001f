"""A linear or mixed-integer model as plain lists: quick to build, to copy and to hand to any OR-Tools solver."""

import math
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass, field
from enum import IntEnum

INF = math.inf
Terms = Iterable[tuple[int, float]]


class Tier(IntEnum):
    """What a plan gives up where it cannot keep every rule. The first is given up last."""

    FLOOR = 0  # The rules of the lines, tools, molds and tanks.
    STORAGE = 1
    DEMAND = 2
    MINIMUM = 3


@dataclass
class Model:
    """Always minimised. Columns and rows are known by their indices."""

    cost: list[float] = field(default_factory=list)
    lower: list[float] = field(default_factory=list)
    upper: list[float] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    integers: list[int] = field(default_factory=list)
    row_lower: list[float] = field(default_factory=list)
    row_upper: list[float] = field(default_factory=list)
    row_names: list[str] = field(default_factory=list)
    entries: list[tuple[int, int, float]] = field(default_factory=list)  # Row, column, coefficient. Repeats add up.
    slacks: list[tuple[int, Tier, float]] = field(default_factory=list)  # Column, tier, weight within the tier.
    offset: float = 0.0

    def column(
        self,
        cost: float = 0.0,
        entries: Terms = (),
        lower: float = 0.0,
        upper: float = INF,
        *,
        integer: bool = False,
        name: str = "",
    ) -> int:
        """`entries` are its coefficients in rows that exist."""
        index = len(self.cost)
        self.cost.append(cost)
        self.lower.append(lower)
        self.upper.append(upper)
        self.names.append(name)
        if integer:
            self.integers.append(index)
        self.entries += [(row, index, value) for row, value in entries]
        return index

    def row(self, lower: float = -INF, upper: float = INF, terms: Terms = (), *, name: str = "") -> int:
        """`terms` are its coefficients on columns that exist."""
        index = len(self.row_lower)
        self.row_lower.append(lower)
        self.row_upper.append(upper)
        self.row_names.append(name)
        self.entries += [(index, column, value) for column, value in terms]
        return index

    def slack(self, tier: Tier, entries: Terms, weight: float = 1.0, upper: float = INF, cost: float = 0.0) -> int:
        """A column that lets a rule be broken. Whoever solves the model prices it, or fixes it at 0."""
        index = self.column(cost, entries, upper=upper)
        self.slacks.append((index, tier, weight))
        return index

    def copy(self) -> "Model":
        return Model(**{name: copy(value) for name, value in vars(self).items()})

"""A sequence for every line, with the best quantities for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from solver.mip.syrup import Room
from solver.mip.warm import WarmColumn
from solver.plan.batching import TankSize
from solver.search.periods.sequence.jobs import Lineup
from solver.search.periods.sequence.shape import Shape

BatchCounts = Mapping[tuple[str, TankSize], int]  # By syrup and size of tank.
NEGLIGIBLE = 1e-7
FAULT_HOURS = 100.0  # A fault weighs as much as this many hours too many on a line.


@dataclass(frozen=True, slots=True, eq=False)
class Sizing:
    shapes: Sequence[Shape]
    loss: float
    value: float  # The loss, and the price of all the strain.
    strain: tuple[float, ...]  # How far the rules of each tier are broken.
    faults: int  # The part of the first tier that no quantities can mend.
    hours: Mapping[WarmColumn, float]
    values: Sequence[float]  # Of the floor's own columns.
    duals: Sequence[float]
    batches: Mapping[Room, BatchCounts]
    exact: bool  # False where it may cut lots or batches in a way that the floor cannot.
    dear_lateness: float = 0.0  # Hours' output late, where that costs far more than a changeover.

    @property
    def lineups(self) -> list[Lineup]:
        return [shape.lineup for shape in self.shapes]

    @property
    def valid(self) -> bool:
        return not any(self.strain)

    def beats(self, other: "Sizing | None", by: float = 0.0) -> bool:
        """Less strain wins, tier by tier, and then less loss."""
        if other is None:
            return True
        for own, others in zip(self.strain, other.strain, strict=True):
            if abs(own - others) > 1e-6 * max(own, others):
                return own < others
        return self.loss < other.loss - by

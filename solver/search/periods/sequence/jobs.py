"""What a line can be set to do. The search sees no difference between a product and a mold pattern."""

from collections.abc import Callable, Hashable, Mapping
from copy import copy
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.mip.warm import WarmColumn
from solver.plant.patterns import Setup
from solver.search.equipment import Equipment
from solver.search.pins import Mark


class Step(NamedTuple):
    """From one job to the next."""

    loss: float = 0.0
    hours: float = 0.0
    crew_hours: float = 0.0
    changes: bool = False  # A changeover counts even where it is free and takes no time.


STAY = Step()


class Steps(dict["Job | None", Step]):
    """The steps into one job, worked out as they are asked for."""

    def __init__(self, work_out: Callable[["Job | None"], Step]) -> None:
        self._work_out = work_out

    def __missing__(self, before: "Job | None") -> Step:
        step = self[before] = self._work_out(before)
        return step


@dataclass(slots=True, eq=False)
class Job:
    hardware: Hashable  # Jobs with the same need no changeover between them.
    setups: tuple[Setup, ...]  # Its hours may be shared among these, as among colors. None, if it cannot be run.
    rates: tuple[Mapping[str, float], ...]  # For each setup.
    holds: Mapping[Equipment, int]  # Only what there could be too little of.
    after: Steps
    hourly_cost: float = 0.0
    least_hours: float = 0.0
    lot_hours: float = 0.0
    syrups: tuple[str, ...] = ()
    product: str | None = None  # On a product line.
    mark: Mark | None = None
    columns: dict[tuple[int, int], tuple[WarmColumn, ...]] = field(default_factory=dict)

    def marked(self, mark: Mark, rates: Mapping[str, float]) -> "Job":
        twin = copy(self)
        twin.mark = mark
        # Where it shares the job's columns, the next re-size finds them still in the warm model.
        if self.setups != (mark.run.setup,):
            twin.setups, twin.rates, twin.columns = (mark.run.setup,), (rates,), {}
        return twin


Lineup = tuple[tuple[Job, ...], ...]
"""A line's jobs in each of its slots. A job that ends one slot and begins the next runs on across the edge. Any other
job that begins a slot may have its changeover partly, or wholly, before the edge."""

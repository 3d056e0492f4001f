"""How an analysis asks for a search, whose time and workers are its caller's business."""

from typing import Protocol

from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.solution import Solution

BRIEF_SECONDS = 3.0  # For each search of a question that is answered while the user waits,
REMEDY_SECONDS = 1.2  # and for each of the many that rank the remedies.


class Search(Protocol):
    """`solver.solve`, with its other arguments already chosen."""

    def __call__(self, plant: Plant, /, *, start_from: Plan | None, keep_order: bool = False) -> Solution: ...

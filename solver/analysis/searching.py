"""How an analysis asks for a search, whose time and workers are its caller's business."""

from typing import Protocol

from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.solution import Solution


class Search(Protocol):
    """`solver.solve`, with its other arguments already chosen."""

    def __call__(self, plant: Plant, /, *, start_from: Plan, keep_order: bool = False) -> Solution: ...

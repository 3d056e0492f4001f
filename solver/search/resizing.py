"""Re-sizes a plan at once, as after a drag: no run is added, and each line keeps its order."""

import time

from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.budget import Budget
from solver.search.part_search import PartSearch
from solver.search.parts import Part
from solver.search.solution import Solution
from solver.search.start.start import Sizers
from solver.search.tally import Tally
from solver.search.worker import News

_SIZINGS = 8


class Resizer:
    """Works in the calling process, and is quickest from its second plan on. It repeats exactly."""

    def __init__(self, plant: Plant) -> None:
        self._plant, self._sizers = plant, Sizers(plant)

    def resize(self, plan: Plan) -> Solution:
        began, plan = time.monotonic(), plan.counted_from(self._plant.origin)
        part = Part(self._plant, plan, tuple(range(len(plan.runs))))
        tally = Tally(self._plant, plan, [part], began)
        search = PartSearch(part, True, 0, Budget(None, 0), self._sizers)
        search.settle(_SIZINGS)
        search.finish()
        tally.hear(News(0, search.improved()))
        return tally.finished(keep_order=True, brief=True)

"""Re-sizes a plan at once, as after a drag: no run is added, and each line keeps its order."""

import time
from dataclasses import replace

from solver.plan.evaluation import evaluate
from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.budget import Budget
from solver.search.incumbent import Incumbent
from solver.search.parts import Part
from solver.search.periods.penalties import Penalties
from solver.search.periods.search import PeriodSearch
from solver.search.periods.sizing.exact import size_exactly
from solver.search.periods.sizing.layout import lay_out
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.start.frame import frame_of_transfers
from solver.search.periods.start.start import Sizers
from solver.search.solution import Solution
from solver.search.worker import News

_SIZINGS = 8


class Resizer:
    """Works in the calling process, and is quickest from its second plan on. It repeats exactly."""

    def __init__(self, plant: Plant) -> None:
        self._plant, self._sizers = plant, Sizers(plant)

    def resize(self, plan: Plan) -> Solution:
        began, plan = time.monotonic(), plan.counted_from(self._plant.origin)
        part = Part(self._plant, plan, tuple(range(len(plan.runs))))
        incumbent = Incumbent(self._plant, plan, [part], began)
        search = PeriodSearch(part, True, 0, Budget(None, 0), self._sizers)
        search.settle(_SIZINGS)
        search.finish()
        incumbent.hear(News(0, search.improved()))
        return incumbent.finished(keep_order=True, brief=True)

    def supply(self, plan: Plan) -> Plan:
        """The same runs, whatever rules they break, with the best transfers and extra sales for what they make."""
        floor = self._sizers.floor_for(frame_of_transfers(self._plant, plan))
        made = evaluate(self._plant, plan).stock
        for place in floor.stock.places:
            for period, level in enumerate(made.get(place, ())):
                row, amount = floor.stock.supply(*place, period, level.made)
                floor.model.row_lower[row] = floor.model.row_upper[row] = floor.model.row_upper[row] - amount
        sizer = Sizer(floor)
        Penalties(sizer).to_the_full()
        sizing = sizer.size(floor.idle)
        assert sizing, "Idle lines have no pins to break."
        found = lay_out(floor, sizing if sizing.exact else size_exactly(floor, sizing, None) or sizing)
        return replace(plan, transfers=found.transfers, extra_sales=found.extra_sales)

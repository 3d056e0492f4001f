"""Re-sizes a plan at once, as after a drag: no run is added, and each line keeps its order."""

import time
from dataclasses import replace
from random import Random

from solver.plan.evaluation import evaluate
from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.budget import Budget
from solver.search.finishing import Finisher
from solver.search.incumbent import Incumbent
from solver.search.parts import Part
from solver.search.periods.penalties import Penalties
from solver.search.periods.search import PeriodSearch
from solver.search.periods.sizing.exact import size_exactly
from solver.search.periods.sizing.layout import lay_out
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.start.frame import frame_of_transfers
from solver.search.periods.start.start import Sizers
from solver.search.runs.search import RunSearch
from solver.search.solution import Solution
from solver.search.worker import News

_SIZINGS = 8
_LEAST_WORK, _WORK_PER_RUN, _MOST_WORK = 100_000, 1_500, 1_000_000
_FINISHING_EFFORT = 0.03
# A longer plan always has small gains left far from the edit, and taking them would move runs all over the chart.
_MOST_TO_RESIZE_WHOLE = 150


class Resizer:
    """Works in the calling process, and is quickest from its second plan on. It repeats exactly."""

    def __init__(self, plant: Plant) -> None:
        self._plant, self._sizers, self._finisher = plant, Sizers(plant), Finisher(plant)

    def resize(self, plan: Plan, *, after_edit: bool = False) -> Solution:
        began, plan = time.monotonic(), plan.counted_from(self._plant.origin)
        part = Part(self._plant, plan, tuple(range(len(plan.runs))))
        incumbent = Incumbent(self._plant, plan, [part], began)
        if self._plant.on_clock:
            locally = after_edit and len(plan.runs) > _MOST_TO_RESIZE_WHOLE
            runs = RunSearch(part, True, Random(0), Budget(None, 0), self._finisher.model, locally)
            runs.settle(min(_LEAST_WORK + _WORK_PER_RUN * len(plan.runs), _MOST_WORK))
            incumbent.hear(News(0, self._finisher.in_place(_FINISHING_EFFORT, may_pay=not incumbent.valid)))
        else:
            periods = PeriodSearch(part, True, 0, Budget(None, 0), self._sizers)
            periods.settle(_SIZINGS)
            periods.finish()
            incumbent.hear(News(0, periods.improved()))
        return incumbent.finished(True, _FINISHING_EFFORT, self._finisher)

    def supply(self, plan: Plan) -> Plan:
        """The same runs, whatever rules they break, with the best transfers and extra sales for what they make."""
        if self._plant.on_clock:
            timed = self.resize(replace(plan, runs=tuple(replace(run, pin="time") for run in plan.runs))).plan
            return replace(plan, transfers=timed.transfers, extra_sales=timed.extra_sales)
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

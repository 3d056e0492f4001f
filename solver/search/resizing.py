"""Re-sizes a plan at once, as after a drag: no run is added, and each line keeps its order."""

import math
import time
from dataclasses import replace
from random import Random

from solver.plan.evaluation import evaluate
from solver.plan.plan import Plan
from solver.plan.rows import Batch
from solver.plant.plant import Plant
from solver.search.budget import Budget
from solver.search.finishing import Finisher
from solver.search.found import Found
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
from solver.search.transfers.routing import rerouted
from solver.search.worker import News

_SIZINGS = 8
_LEAST_WORK, _WORK_PER_RUN, _MOST_WORK = 100_000, 1_500, 1_000_000
_FINISHING_EFFORT = 0.03
# A longer plan always has small gains left far from the edit, and taking them would move runs all over the chart.
_MOST_TO_RESIZE_WHOLE = 150
_MOST_LET_GO = 2  # Each takes as long as a re-size, and one clash of a plan laid by hand can push dozens of runs.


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
            runs.settle(_work_for(plan))
            incumbent.hear(News(0, self._finisher.in_place(_FINISHING_EFFORT, may_pay=not incumbent.valid)))
        else:
            periods = PeriodSearch(part, True, 0, Budget(None, 0), self._sizers)
            periods.settle(_SIZINGS)
            periods.finish()
            incumbent.hear(News(0, periods.improved()))
        return incumbent.finished(True, _FINISHING_EFFORT, self._finisher)

    def batches_for(self, plan: Plan) -> tuple[Batch, ...]:
        """On the clock: those that let the runs come closest to their times."""
        return self._held_in_place(plan).batches

    def _held_in_place(self, plan: Plan) -> Plan:
        held = replace(plan, runs=tuple(replace(run, pin="time") for run in plan.runs))
        part, model = Part(self._plant, held, tuple(range(len(held.runs)))), self._finisher.model
        RunSearch(part, True, Random(0), Budget(None, 0), model, most_let_go=_MOST_LET_GO).settle(_work_for(plan))
        return self._finisher.in_place(_FINISHING_EFFORT, may_pay=True).plan

    def supply(self, plan: Plan) -> Plan:
        """The same runs, whatever rules they break, with the best transfers and extra sales for what they make."""
        if self._plant.on_clock:
            # The simulation holds up runs that clash, so its transfers and sales are only a start.
            timed = self._held_in_place(plan)
            traded = replace(plan, transfers=timed.transfers, extra_sales=timed.extra_sales)
            start = Found.of(self._plant, traded, frozenset())
            routed = rerouted(self._finisher.model.binding, start, math.inf, for_whole_loads=0.0, all_sales=True)
            return min(start, routed, key=lambda found: found.standing).plan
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


def _work_for(plan: Plan) -> int:
    return min(_LEAST_WORK + _WORK_PER_RUN * len(plan.runs), _MOST_WORK)

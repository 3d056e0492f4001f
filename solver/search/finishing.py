"""The last touches: the run search meets what wishes it can, at the plan's value. The evaluator has the last word."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from random import Random

from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plant.plant import Plant
from solver.search.found import Found
from solver.search.parts import Part
from solver.search.rounding import in_whole_units
from solver.search.runs.model import RunModel
from solver.search.standing import Standing, standing
from solver.search.transfers.routing import rerouted, routing_work

_LEAST_WORK, _WORK_PER_RUN, _MOST_WORK = 100_000, 20_000, 1_000_000
_LEAST_ROUTING_WORK, _ROUTING_WORK = 25_000, 34_000  # Arcs. The latter take as long as the most work.
_MOST_RUNS = 2000  # Beyond this, packing and evaluating once more would take longer than a solve may overrun.
_NOISE, _NEXT_TO_NOTHING = 1e-9, 5e-4  # Of the plan's value.


class Finisher:
    """Pinned runs and the frozen stretch stay as they are. It repeats exactly."""

    def __init__(self, plant: Plant) -> None:
        self.model = RunModel(plant, wishes=True)

    def on_the_clock(self, part: Part, found: Found, keep_order: bool, effort: float, may_pay: bool) -> Found:
        if found.is_finished or not 0 < len(found.plan.runs) <= _MOST_RUNS:
            return found
        model = self.model
        model.set_out(
            part.start, found.released, keep_order, Random(0), (run.setup for run in (found.choices or found.plan).runs)
        )
        model.take_up(
            found.choices or model.binding.like(found.plan) or model.binding.own(), dated=found.choices is not None
        )
        for_routing = 2 * routing_work(model.binding) / _ROUTING_WORK  # It has first call on any time that is left.
        self._finish(max(effort - for_routing, min(effort, 1.0)), may_pay)
        finished = model.found()
        best = finished if _is_as_good(finished.standing, found.standing, may_pay) else found
        return self._with_best_transfers(best, effort, may_pay, found.standing.loss - best.standing.loss)

    def by_periods(
        self, evaluation: Evaluation, keep_order: bool, effort: float, may_pay: bool, *, is_proposal: bool = True
    ) -> Evaluation:
        """Where the wishes cannot be met for free, the period search's proposal is still timed by the simulation."""
        given = evaluation.plan
        efforts: list[float | None] = [effort] if len(given.runs) <= _MOST_RUNS else []
        if is_proposal:
            efforts.append(None)
        timed = (plan for each in efforts if given.runs for plan in self.timings(given, keep_order, each, may_pay))
        return _first_as_good(chain(timed, [given]), evaluation, may_pay)

    def timings(self, given: Plan, keep_order: bool, effort: float | None, may_pay: bool) -> Iterator[Plan]:
        """With no `effort`, every run keeps its place and its hours."""
        model = self.model
        model.set_out(given, set(), keep_order, Random(0))
        model.take_up(model.binding.own(), dated=False, may_retime=effort is not None)
        if effort is not None:
            self._finish(effort, may_pay)
        best = model.best()
        if best.broken_pins or best.split_pins or model.binding.marks.released or (keep_order and best.adds_runs):
            return
        yield (timed := replace(given, runs=best.plan.runs, batches=best.plan.batches))
        if given.batches:  # The simulation's batches keep the tanks apart, but it does not count them.
            yield rebatched(model.plant, replace(timed, batches=given.batches))

    def in_place(self, effort: float, may_pay: bool) -> Found:
        """The best plan of a search that ran on this model. It saves a drag the time of one evaluation."""
        self._finish(effort, may_pay)
        # Whole loads may always be paid for, since the caller keeps a valid plan that was better.
        return replace(self._with_best_transfers(self.model.found(), effort, True), is_finished=True)

    def _with_best_transfers(self, found: Found, effort: float, may_pay: bool, gained: float = 0.0) -> Found:
        """What finishing has `gained` may go into whole loads: it often comes from breaking them."""
        credit = _NEXT_TO_NOTHING * abs(found.standing.loss) if may_pay else max(gained, 0.0)
        work = _LEAST_ROUTING_WORK + max(effort - 1, 0) * _ROUTING_WORK  # More only in time that is left over.
        routed = rerouted(self.model.binding, found, work, _NEXT_TO_NOTHING, credit)
        limit = found.standing._replace(loss=found.standing.loss + credit)
        return routed if _is_as_good(routed.standing, limit, may_pay=False) else found

    def _finish(self, effort: float, may_pay: bool) -> None:
        work = min(_LEAST_WORK + _WORK_PER_RUN * self.model.annealer.shop.best.count, _MOST_WORK)
        self.model.annealer.finish(int(effort * work), may_pay)


def _first_as_good(plans: Iterable[Plan], given: Evaluation, may_pay: bool) -> Evaluation:
    was = standing(given)
    for plan in (each for unrounded in plans for each in (in_whole_units(unrounded), unrounded)):
        if plan == given.plan:
            break
        if _is_as_good(standing(finished := evaluate(given.plant, plan)), was, may_pay):
            return finished
    return given


def _is_as_good(found: Standing, given: Standing, may_pay: bool) -> bool:
    allowed = (_NEXT_TO_NOTHING if may_pay else _NOISE) * abs(given.loss) + _NOISE
    return (found.released_pins, found.broken) <= (
        given.released_pins,
        given.broken,
    ) and found.loss <= given.loss + allowed

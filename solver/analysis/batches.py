"""Batches for runs that stay as they are, by periods or on the clock."""

from collections.abc import Callable
from dataclasses import replace

from solver.plan.evaluation import evaluate
from solver.plan.faults import SYRUP_TOLERANCE
from solver.plan.feeds import Taps
from solver.plan.plan import Plan
from solver.plan.rebatching import rebatched
from solver.plan.rows import Batch
from solver.plan.timeline import Timeline
from solver.plant.plant import Plant


def with_batches(plant: Plant, plan: Plan, mix: Callable[[Plan], tuple[Batch, ...]] | None = None) -> Plan:
    """Where the tanks cannot supply these runs, the batches break their rules, and the evaluator says so."""
    if not (plant.on_clock and plant.syrups):
        return rebatched(plant, plan)
    kept = remeasured(plant, plan)
    if not (faults := len(evaluate(plant, kept).faults)):
        return kept
    from solver.search.resizing import Resizer

    timed = remeasured(plant, replace(plan, batches=(mix or Resizer(plant).batches_for)(plan)))
    return timed if len(evaluate(plant, timed).faults) < faults else kept


def remeasured(plant: Plant, plan: Plan) -> Plan:
    """Each timed batch holds what its feeds now draw. One from which nothing is drawn any more is not mixed."""
    taps = Taps(plant, Timeline(plant, plan).runs)
    batches = []
    for batch in plan.batches:
        litres = sum(taps.drawn(batch.syrup, batch.feeds).values())
        if abs(litres - batch.litres) <= SYRUP_TOLERANCE / 2:
            batches.append(batch)
        elif litres > SYRUP_TOLERANCE / 2:
            batches.append(replace(batch, litres=litres))
    return replace(plan, batches=tuple(batches))

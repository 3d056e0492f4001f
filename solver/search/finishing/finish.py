"""Finishes a plan within a bounded effort, the touches that matter most first."""

from solver.plan.evaluation import Evaluation
from solver.search.finishing.crews import staggered
from solver.search.finishing.joining import joined, without_crumbs, without_empty_runs
from solver.search.finishing.rounding import in_whole_units, with_quantities
from solver.search.finishing.tanks import with_free_tanks
from solver.search.finishing.timing import brought_forward, by_due_moment, out_of_breaks
from solver.search.finishing.trial import Trial

# Efforts are counted in the runs, orders and stock levels that are evaluated.
THOROUGH = 30_000
BRIEF = 1_000
_MOST_TRIES = 200
_ROUNDS = 3


def finished(evaluation: Evaluation, keep_order: bool = False, effort: int = THOROUGH) -> Evaluation:
    """Never worse in value or validity. Pinned runs and the frozen stretch stay as they are. It repeats exactly."""
    touches = [without_empty_runs, without_crumbs, joined, out_of_breaks, by_due_moment, brought_forward, staggered]
    if keep_order:
        touches.remove(by_due_moment)
    trial = Trial(evaluation, min(max(effort // _size(evaluation), 3), _MOST_TRIES))
    for _ in range(_ROUNDS):
        before = trial.best
        for done, touch in enumerate(touches):
            if trial.left > 0:
                # Each leaves a try for those that come after it.
                trial.try_changes(touch(trial.best), max((trial.left - len(touches) + done) // 2, 1))
        if trial.best is before:
            break
    if plan := with_free_tanks(trial.best):
        trial.try_plan(plan)
    if (plan := in_whole_units(trial.best.plan)) != trial.best.plan:
        trial.try_plan(plan)
    return with_quantities(trial.best)


def _size(evaluation: Evaluation) -> int:
    plant = evaluation.plant
    return 1 + 2 * len(evaluation.plan.runs) + len(plant.orders) + len(evaluation.stock) * len(plant.periods)

"""Finishes a plan within a bounded effort, the touches that matter most first."""

from solver.plan.evaluation import Evaluation
from solver.search.finishing.crews import staggered
from solver.search.finishing.joining import joined, without_crumbs, without_empty_runs
from solver.search.finishing.tanks import with_free_tanks
from solver.search.finishing.timing import brought_forward, by_due_moment, out_of_breaks
from solver.search.finishing.trial import Finisher
from solver.search.rounding import in_whole_units, with_quantities

_EFFORT = 40_000  # In the runs, orders and stock levels that are evaluated.
_BRIEF_EFFORT = 1_000
_MOST_TRIES = 200
_ROUNDS = 3
_TOUCHES = (without_empty_runs, out_of_breaks, by_due_moment, brought_forward, staggered, joined, without_crumbs)


def finished(evaluation: Evaluation, keep_order: bool = False, brief: bool = False) -> Evaluation:
    """Never worse in value or validity. Pinned runs and the frozen stretch stay as they are. It repeats exactly."""
    touches = [touch for touch in _TOUCHES if not (keep_order and touch is by_due_moment)]
    tries = (_BRIEF_EFFORT if brief else _EFFORT) // _size(evaluation)
    trial = Finisher(evaluation, min(max(tries, 2 if brief else len(touches)), _MOST_TRIES))
    for _ in range(1 if brief else _ROUNDS):
        before = trial.best
        for done, touch in enumerate(touches):
            if trial.left > 0:
                # Each leaves tries for those that come after it.
                trial.try_changes(touch(trial.best), max((trial.left - len(touches) + done) // 2, 1))
        if trial.best is before:
            break
    tanked = with_free_tanks(trial.best)
    for plan in (in_whole_units(tanked), tanked):
        if plan == trial.best.plan or trial.try_plan(plan):
            break
    return with_quantities(trial.best)


def _size(evaluation: Evaluation) -> int:
    plant = evaluation.plant
    return 1 + 2 * len(evaluation.plan.runs) + len(plant.orders) + len(evaluation.stock) * len(plant.periods)

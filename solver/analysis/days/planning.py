"""Cuts the period into days and solves again."""

from solver.analysis.days.allowances import allowances, shared_out
from solver.analysis.days.splitting import plan_in_days, refusal, split
from solver.analysis.searching import Search
from solver.plan.evaluation import Evaluation, evaluate
from solver.plant.plant import Plant
from solver.plant.problems import InputError


def plan_day_by_day(evaluation: Evaluation, period: int, search: Search) -> Evaluation:
    """The new plant and its plan. Raises `InputError`."""
    plant = evaluation.plant
    if text := refusal(plant, period):
        raise InputError(text)
    loose = Plant(split(plant, period))
    start = evaluate(loose, plan_in_days(plant, period, evaluation.plan, loose))
    found = search(loose, start_from=start.plan).evaluation
    if not allowances(plant, period, found):
        return found
    # Which days need the crew or the changeovers is known only now. A plan that takes too many still shows where.
    overdrawn = [any(limit.exceeded for limit in allowances(plant, period, each)) for each in (found, start)]
    model = start if overdrawn == [True, False] else found
    by_day = Plant(shared_out(loose, period, allowances(plant, period, model)))
    return search(by_day, start_from=model.plan).evaluation

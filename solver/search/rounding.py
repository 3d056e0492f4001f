"""Whole units, where the difference is only rounding."""

from dataclasses import replace

from solver.plan.evaluation import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.plan import Plan

NOISE = UNIT_TOLERANCE / 10


def tidy(units: float, noise: float = NOISE) -> float:
    return float(round(units)) if abs(units - round(units)) < noise else round(units, 6)


def with_quantities(evaluation: Evaluation) -> Evaluation:
    """Each run says what it makes. Nothing else changes, since the evaluator goes by the times."""
    runs, lines = list(evaluation.plan.runs), {}
    for line, found in evaluation.runs.items():
        lines[line] = timed_runs = list(found)
        for place, timed in enumerate(found):
            run = timed.run
            pinned = run.pin and run.quantity is not None and abs(run.quantity - timed.quantity) <= UNIT_TOLERANCE
            if not pinned and run.quantity != (quantity := tidy(timed.quantity)):
                runs[timed.index] = replace(run, quantity=quantity)
                timed_runs[place] = replace(timed, run=runs[timed.index])
    return replace(evaluation, plan=replace(evaluation.plan, runs=tuple(runs)), runs=lines)


def in_whole_units(plan: Plan) -> Plan:
    """Its batches, transfers and extra sales. Those that are only rounding are left out."""
    return replace(
        plan,
        batches=tuple(replace(batch, litres=tidy(batch.litres)) for batch in plan.batches),
        transfers=tuple(replace(row, quantity=units) for row in plan.transfers if (units := tidy(row.quantity))),
        extra_sales=tuple(replace(row, quantity=units) for row in plan.extra_sales if (units := tidy(row.quantity))),
    )

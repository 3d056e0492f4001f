"""Whether one plan would rewrite what another has done by now."""

from collections.abc import Iterator

from solver import Evaluation
from solver.plan.cover import MINUTE
from solver.plan.tanks import batch_times

_GRACE = 5 / 60  # Hours. A search and a look at its plan take a while, or none could ever be taken.


def rewrites_history(plan: Evaluation, other: Evaluation, planned_from: float, until: float) -> bool:
    """`planned_from` was now when the search for the other plan set out."""
    return until > planned_from + _GRACE and set(_begun(plan, until)) != set(_begun(other, until))


def _begun(evaluation: Evaluation, until: float) -> Iterator[tuple[object, ...]]:
    """Each changeover, run, batch and transfer, as far as it has got. Times count to the minute."""
    plant = evaluation.plant

    def minutes(*clocks: float) -> Iterator[int]:
        return (round(min(clock, until) / MINUTE) for clock in clocks)

    for line, runs in evaluation.runs.items():
        for timed in runs:
            if timed.changeover_start < until - MINUTE:
                yield line, timed.run.setup, *minutes(timed.changeover_start, timed.run.start, timed.run.end)
    for used in batch_times(evaluation) if plant.on_clock else ():
        if used.start < until - MINUTE:
            yield used.batch.tank, used.batch.syrup, round(used.batch.litres), *minutes(used.start)
    for transfer in evaluation.plan.transfers:
        if (period := plant.period_index.get(transfer.period)) is not None:
            leaves = plant.edges[period + 1] if transfer.hour is None else transfer.hour
            if (leaves if plant.on_clock else plant.edges[period]) < until:
                yield transfer.product, transfer.source, transfer.target, period, round(transfer.quantity)

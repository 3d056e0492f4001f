"""How long order cover, a reason for lateness, a roll and a breakdown take. Plant files are the arguments."""

import sys
import time
from dataclasses import replace
from datetime import timedelta
from functools import partial

from db.files import load_plant
from solver import Plant, evaluate, solve
from solver.analysis.breakdown.repairs import Breakdown, repairs
from solver.analysis.lateness.reasons import Reasons
from solver.analysis.rolling.roll import roll
from solver.plan.cover import cover
from solver.plan.wishes import unmet_wishes

ORDERS_ASKED = 5


def seconds(work, *arguments):
    began = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - began


def with_more_demand(evaluation):
    """The same plan against half as much demand again, so that orders are late."""
    draft = evaluation.plant.draft
    rows = [
        {**row, **{c: 1.5 * row[c] for c in ("quantity", "max_quantity") if c in row}} for row in draft.rows("demand")
    ]
    return evaluate(Plant(draft.with_rows("demand", rows)), evaluation.plan)


def measure(source):
    evaluation = solve(load_plant(source), time_limit=2).evaluation
    plant, busier = evaluation.plant, with_more_demand(evaluation)
    late = [order.row for order in cover(busier).orders if order.late_units]
    reasons = [seconds(Reasons(busier).of, row) for row in late[:: max(len(late) // ORDERS_ASKED, 1)]]
    down = Breakdown(next(iter(plant.lines)), plant.origin + timedelta(days=1), plant.origin + timedelta(days=2))
    print(
        f"{source}: cover and wishes {1000 * seconds(unmet_wishes, replace(evaluation)):.0f} ms,",
        f"slowest of {len(reasons)} reasons {max(reasons, default=0):.2f} s,",
        f"roll {1000 * seconds(partial(roll, append=1), evaluation, 1):.0f} ms,",
        f"breakdown with searches of 3 s {seconds(repairs, evaluation, down, partial(solve, time_limit=3)):.1f} s",
    )


if __name__ == "__main__":
    for source in sys.argv[1:] or ["example:soft-drinks", "example:molded-pulp"]:
        measure(source)

"""Plans on from the last record of progress, changing no more than pays."""

from collections.abc import Container, Sequence
from dataclasses import replace

from solver.analysis.breakdown.repairs import Repair, held_still, let_go, ranked
from solver.analysis.progress.records import ProgressRow
from solver.analysis.searching import Search
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan
from solver.plan.rows import Summary
from solver.wording import tr


def lines_off_plan(progress: Sequence[ProgressRow]) -> set[str]:
    return {row.line for row in progress if abs(row.good - row.planned) >= 1 or row.scrap}


def replans(rest: Evaluation, off_plan: Container[str], search: Search) -> list[Repair]:
    """The ways to go on with the rest of a rolled plan that are worth a look, the recommended one first."""
    plant = rest.plant
    others = {line for line in plant.lines if line not in off_plan}

    def solved(title: str, start: Plan, still: Container[str], keep_order: bool = False) -> Repair:
        runs = tuple(held_still(run) if run.line in still else run for run in start.runs)
        found = search(plant, start_from=replace(start, runs=runs), keep_order=keep_order)
        after = evaluate(plant, replace(found.plan, runs=tuple(map(let_go, found.plan.runs))))
        after = replace(after, plan=replace(after.plan, summary=Summary(after.objective)))
        return Repair(title, rest, after, found.notes if any(start.runs[n].pin for n in found.released) else ())

    found = [Repair(tr("Keep the rest of the plan as it is"), rest, rest)]
    if len(others) < len(plant.lines):
        found.append(solved(tr("Re-size the lines that are off plan, in the same order"), rest.plan, others, True))
        if others:
            found.append(solved(tr("Re-plan around the other lines' runs"), rest.plan, others))
    found.append(solved(tr("Re-plan everything that is not pinned"), ranked(found)[0].after.plan, ()))
    return ranked(found)

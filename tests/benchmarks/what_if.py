"""How long the questions take, with the window's own search times. Plant files are the arguments.

The targets, on a plant of medium size: a what-if answered in 5 s, and remedies ranked in 30 s.
"""

import sys
import time
from functools import partial

from db import family
from db.files import load_plant
from db.project import Project
from solver import solve
from solver.analysis.changes.catalogue import examples
from solver.analysis.changes.market import Order
from solver.analysis.compare.comparison import Comparison
from solver.analysis.searching import BRIEF_SECONDS, REMEDY_SECONDS
from solver.analysis.whatif.progress import Progress
from solver.analysis.whatif.promise import earliest_delivery
from solver.analysis.whatif.remedies import rank_remedies

ASKED = ("demand", "downtime", "shift", "molds", "dies", "tanks")
brief = partial(solve, time_limit=BRIEF_SECONDS)


def timed(work, *arguments):
    began = time.perf_counter()
    result = work(*arguments)
    return time.perf_counter() - began, result


def what_if(before, change):
    """From the change to the finished comparison."""
    project = Project.of(before.plant.draft, before.plan)
    plant = change.applied(before.plant)
    child = family.changed(family.child(project, project.scenario, "Child"), plant)
    child = family.solved(child, brief(plant, start_from=family.starting_plan(project, child, plant)).evaluation)
    comparison = Comparison([family.side(each.name, each) for each in (project.scenario, child)])
    return comparison.inputs, comparison.run_changes, comparison.cautions, comparison.verdicts


def measure(source):
    before = solve(load_plant(source), time_limit=10).evaluation
    answers = [timed(what_if, before, change)[0] for change in examples(before.plant) if change.word in ASKED]
    ranked, ranking = timed(rank_remedies, before, partial(solve, time_limit=REMEDY_SECONDS), Progress())
    promised, answer = timed(earliest_delivery, before, Order.example(before.plant), brief, Progress())
    print(
        f"{source}: slowest of {len(answers)} what-ifs {max(answers):.1f} s (target 5),",
        f"{len(ranking.remedies)} remedies ranked in {ranked:.1f} s (target 30),",
        f"an order answered in {promised:.1f} s ({answer.headline})",
        flush=True,
    )


if __name__ == "__main__":
    for source in sys.argv[1:] or ["example:soft-drinks", "example:molded-pulp"]:
        measure(source)

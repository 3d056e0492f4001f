"""How long a warm re-size takes: python -m tests.benchmarks.resizing PLANT [PLANT ...]

Each plant is solved briefly. Runs drawn at random are then dragged, as in the schedule, and the plan is re-sized.
"""

import sys
import time
from pathlib import Path
from random import Random
from statistics import median

from db.files import load_project
from solver import Plant, solve
from solver.plan.edits import moving, pinning
from solver.search.resizing import Resizer

DRAGS = 7


def dragged(plant, plan, dice, pin):
    edit = moving.move(plant, plan, [dice.randrange(len(plan.runs))], dice.uniform(-1, 1) * plant.edges[1])
    return pinning.set_pin(plant, edit.plan, edit.touched, pin)


def measure(plant, plan):
    """For each kind of edit: the median and the longest time in ms of this process, and how many results are valid."""
    resizer, dice = Resizer(plant), Random(0)
    resizer.resize(plan)
    for name, pin in (("unchanged", None), ("dragged", "order"), ("pinned in time", "time")):
        times, valid = [], 0
        for _ in range(DRAGS):
            edited, began = dragged(plant, plan, dice, pin) if pin else plan, time.process_time()
            valid += resizer.resize(edited).evaluation.valid
            times.append(1000 * (time.process_time() - began))
        yield f"{name} {median(times):.0f} ms (at most {max(times):.0f}, {valid} of {DRAGS} valid)"


def main(sources):
    for source in sources:
        plant = Plant(load_project(source).scenario.draft)
        plan = solve(plant, time_limit=3).plan
        print(f"{Path(source).stem}, {len(plan.runs)} runs:", "; ".join(measure(plant, plan)))


if __name__ == "__main__":
    main(sys.argv[1:] or ["example:die-casting", "example:molded-pulp", "example:soft-drinks"])

"""Moves a second of the compiled search, on one core: python -m tests.benchmarks.moves PLANT [PLANT ...]"""

import sys
import time
from pathlib import Path
from random import Random

from db import load_plant
from solver import Plan
from solver.search.budget import Budget
from solver.search.parts import Part
from solver.search.runs.model import RunModel
from solver.search.runs.search import RunSearch

SECONDS = 2


def main(sources):
    for source in sources:
        plant = load_plant(source)
        model, budget = RunModel(plant), Budget(None, 0)
        RunSearch(Part(plant, Plan(), ()), False, Random(0), budget, model).dispatch()
        annealer, began = model.annealer, time.process_time()
        while (took := time.process_time() - began) < SECONDS:
            annealer.run(0.05 * annealer.scale, 40_000)
        print(f"{Path(source).stem}, {annealer.shop.task_count} runs: {annealer.moves / took:,.0f} moves a second")


if __name__ == "__main__":
    main(sys.argv[1:] or ["example:soft-drinks", "example:die-casting"])

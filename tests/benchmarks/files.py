"""How saving, loading and evaluating grow with the rows."""

import tempfile
import time
from pathlib import Path

from db.files import load_project, save_project
from db.project import Project
from solver import Plan, Plant, Run, evaluate
from tests.projects import big_draft


def timed(work, *arguments):
    began = time.process_time()
    result = work(*arguments)
    return result, f"{time.process_time() - began:10.2f}"


def growth(folder):
    print("Processor seconds\n     rows      runs save JSON load JSON save .lot load .lot  validate  evaluate")
    for rows in (5_000, 50_000, 500_000):
        draft, count, times = big_draft(rows), rows // 10, []
        for path in (folder / "plant.json", folder / "plant.lotwright"):
            times += [timed(save_project, Project.of(draft), path)[1], timed(load_project, path)[1]]
        plant, validating = timed(Plant, draft)
        step = plant.horizon / count
        runs = [Run(f"Line {n % 20}", n * step, (n + 1) * step, f"Product {n % 500}") for n in range(count)]
        print(f"{rows:9,}{count:10,}", *times, validating, timed(evaluate, plant, Plan(tuple(runs)))[1], sep="")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        growth(Path(scratch))

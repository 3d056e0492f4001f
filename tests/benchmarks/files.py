"""How saving, loading and evaluating grow with the rows, and how soon a plant past a limit is refused."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from db.files import load_project, save_project
from db.project import Project
from solver import Plan, Plant, Run, evaluate
from solver.plant import limits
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


def refusals(folder):
    head = '{"format": "lotwright-plant", "version": 1, '
    row = '{"product": "A", "site": "B", "due": "2027-01-04", "quantity": 1},'
    print("\nRefused, by the whole command\n  seconds        MB")
    for text in (
        lambda: head + '"demand": [' + row * (limits.MOST_ROWS + 10) + "{}]}",
        lambda: head + '"demand": [' + "{}," * 60_000_000 + "{}]}",
        lambda: head + '"demand": [' + "1," * 95_000_000 + "1]}",
        lambda: head + '"demand": ' + "[" * 1_000_000,
        lambda: head + " " * limits.MOST_BYTES,
        lambda: head + '"demand": [' + row * 990_000 + '{}], "lines": [' + "{}," * 200 + "{}]}",
        lambda: (
            head + '"demand": [' + row * 990_000 + '{}], "periods": [{"start": "2027-01-04", "end": "2207-01-04"}]}'
        ),
        lambda: head + '"products": [' + "{}," * limits.MOST_ROWS_OF["products"] + "{}]}",
    ):
        (folder / "past.json").write_text(text(), encoding="utf-8")
        began, peak = time.monotonic(), 0
        command = [sys.executable, "-m", "app", "solve", folder / "past.json"]
        with psutil.Popen(command, stderr=subprocess.PIPE, text=True) as child:
            while child.poll() is None:
                peak = max(peak, child.memory_info().rss)
                time.sleep(0.005)
            print(f"{time.monotonic() - began:9.2f}{peak / 1e6:10.0f} ", child.stderr.read().split(": ", 1)[1].strip())


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        growth(Path(scratch))
        refusals(Path(scratch))

"""Solves each plant, and gives its value, its bound, and how soon the first valid plan came.

python -m tests.benchmarks.solving SECONDS FOLDER_OR_PLANT... [--best BEST.csv] [--seed N] [--workers N]

BEST.csv has the columns `plant` (the file's name without its ending) and `best_known`.
"""

import argparse
import csv
import threading
import time
from pathlib import Path
from statistics import fmean

import psutil

from db import load_plant
from solver import solve
from solver.search import pool


class Memory(threading.Thread):
    """The most that this process and its workers have held together, in MB."""

    def __init__(self):
        super().__init__(daemon=True)
        self.most = 0.0

    def run(self):
        own = psutil.Process()
        while not time.sleep(0.5):
            held = 0
            for process in (own, *own.children(recursive=True)):
                try:
                    held += process.memory_info().rss
                except psutil.Error:
                    continue
            self.most = max(self.most, held / 2**20)


def measure(path, options, best, memory):
    """Gives the gap in percent, if there is one, and a row."""
    plant, valid_after = load_plant(path), []
    memory.most, began = 0.0, time.monotonic()

    def heard(solution):
        if solution.evaluation.valid:
            valid_after.append(time.monotonic() - began)

    solution = solve(plant, time_limit=options.seconds, seed=options.seed, workers=options.workers, on_progress=heard)
    took, value = time.monotonic() - began, solution.evaluation.objective
    if not solution.evaluation.valid:
        return None, f"{'no valid plan':>14}"
    worse = 1 if plant.settings.objective == "cost" else -1
    gap = 100 * worse * (value - best) / abs(best) if best else None
    gap_text = "" if gap is None else f"{gap:+.2f}%"
    bound_text = "none" if solution.gap is None else f"{solution.gap:.2%}"
    first = min(valid_after, default=took)
    return gap, f"{value:14,.1f}{gap_text:>9}{bound_text:>10}{first:16.2f}{took:9.1f}{memory.most:6.0f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("seconds", type=float)
    parser.add_argument("plants", type=Path, nargs="+")
    parser.add_argument("--best", type=Path)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--workers", type=int)
    options = parser.parse_args()
    rows = csv.DictReader(options.best.read_text(encoding="utf-8").splitlines()) if options.best else ()
    best = {row["plant"]: float(row["best_known"]) for row in rows}
    paths = [path for given in options.plants for path in (sorted(given.glob("*.json")) if given.is_dir() else [given])]
    memory, gaps = Memory(), []
    memory.start()
    pool.warm_up()  # As the window does, so that times count from the start of the search.
    time.sleep(2)
    print(f"{'plant':24}{'value':>14}{'gap':>9}{'to bound':>10}{'first valid, s':>16}{'seconds':>9}{'MB':>6}")
    for path in paths:
        gap, row = measure(path, options, best.get(path.stem), memory)
        print(f"{path.stem:24}{row}", flush=True)
        gaps += [] if gap is None else [gap]
    if gaps:
        print(f"Mean gap {fmean(max(gap, 0) for gap in gaps):.2f}%, with better plans as 0; worst {max(gaps):.2f}%.")


if __name__ == "__main__":
    main()

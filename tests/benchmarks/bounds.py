"""The bound that each plant gets in the time given, and how quickly the work stops when asked.

python -m tests.benchmarks.bounds SECONDS PLANT...
"""

import sys
import time
from itertools import pairwise
from pathlib import Path

from db import load_plant
from solver import Plant
from solver.bounds import bounds


def measure(plant: Plant, seconds: float) -> str:
    began, looks = time.monotonic(), []

    def stopped() -> bool:
        looks.append(time.monotonic())
        return False

    *_, bound = bounds(plant, seconds, stopped=stopped)
    moments = [began, *looks, time.monotonic()]
    deaf = max(later - earlier for earlier, later in pairwise(moments))
    value = bound if plant.settings.objective == "cost" else -bound
    return f"{value:16,.1f}{moments[-1] - began:9.2f}{deaf:17.2f}"


if __name__ == "__main__":
    print(f"{'plant':24}{'bound':>16}{'seconds':>9}{'slowest stop, s':>17}")
    for path in sys.argv[2:]:
        print(f"{Path(path).stem:24}{measure(load_plant(path), float(sys.argv[1]))}", flush=True)

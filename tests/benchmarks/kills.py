"""Kills a process at random moments of saving, 200 times unless told otherwise, and opens the file each time."""

import random
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from db.files import save_project
from tests.killing import kill_while_saving, versions


def one_kill(seed):
    chance, in_write = random.Random(seed), seed % 2
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plant.lotwright")
        save_project(versions()[0], path)
        version = kill_while_saving(path, chance.uniform(0, 0.002 if in_write else 0.1), in_write)
        return version, any(path.parent.glob(".*"))


def main(kills=200):
    with ThreadPoolExecutor(2) as pool:
        outcomes = list(pool.map(one_kill, range(int(kills))))
    held = Counter(version for version, _ in outcomes)
    print(f"{len(outcomes)} kills, {sum(torn for _, torn in outcomes)} of them with the new file not yet in place")
    print(f"The file opened every time: {held[0]} times as one version and {held[1]} as the other")


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Kills a process at random moments of saving, 200 times unless told otherwise, and opens the file each time."""

import multiprocessing
import random
import sys
import tempfile
from pathlib import Path

from db.files import save_project
from tests.killing import VERSIONS, kill_while_saving


def main(kills=200):
    method = "spawn"
    if "forkserver" in multiprocessing.get_all_start_methods():  # It spares each process its imports.
        method = "forkserver"
        multiprocessing.set_forkserver_preload(["db.store.file", "sqlalchemy.dialects.sqlite", "tests.killing"])
    chance, held = random.Random(0), []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "plant.lotwright")
        save_project(VERSIONS[0], path)
        old = path.read_bytes()
        for kill in range(int(kills)):
            path.write_bytes(old)
            in_write = kill % 2
            held.append(kill_while_saving(path, chance.uniform(0, 0.002 if in_write else 0.15), in_write, method))
        unfinished = len(list(path.parent.glob(".*")))
    print(f"{len(held)} kills, {unfinished} of them while the new file was being written")
    print(f"The file opened every time: {held.count(0)} times as the old version and {held.count(1)} as the new")


if __name__ == "__main__":
    main(*sys.argv[1:])

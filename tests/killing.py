"""Kills a real process while it saves, and looks at what it leaves."""

import subprocess
import sys
import time
from pathlib import Path

from db.files import load_project
from db.open_file import OpenFile
from db.project import Project
from tests.projects import big_draft


def versions():
    return [Project.of(big_draft(orders, products=20, lines=2, weeks=4)) for orders in (300, 600)]


def kill_while_saving(path, pause, in_write):
    """Gives the index of the version that the file then holds.

    Most of a save is spent in memory, so with `in_write` the pause counts from when the disk is first touched.
    """
    before = set(path.parent.glob(".*"))
    command = [sys.executable, "-m", "tests.killing", path]
    with subprocess.Popen(command, cwd=Path(__file__).parents[1], stdout=subprocess.PIPE) as saver:
        try:
            assert saver.stdout.readline(), "the saver did not start"
            while in_write and saver.poll() is None and set(path.parent.glob(".*")) <= before:
                pass
            time.sleep(pause)
            assert saver.poll() is None, "the saver stopped by itself"
        finally:
            saver.kill()
    with OpenFile(path) as file:
        project = file.load()
        assert file.holder is None, "the dead process still holds the file"
    return versions().index(project)


def _save_for_ever(path):
    projects = versions()
    with OpenFile(path) as file:
        version = projects.index(load_project(path))
        print("saving", flush=True)
        while True:
            version = 1 - version
            file.save(projects[version])


if __name__ == "__main__":
    _save_for_ever(sys.argv[1])

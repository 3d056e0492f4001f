"""Kills a real process while it saves, and looks at what it leaves."""

import multiprocessing
import time
from itertools import cycle

from db.open_file import OpenFile
from db.project import Project
from tests.projects import big_draft

VERSIONS = [Project.of(big_draft(orders, products=20, lines=2, weeks=4)) for orders in (300, 600)]


def kill_while_saving(path, pause, in_write, start_method="spawn"):
    """Gives the index of the version that the file then holds.

    Most of a save is spent in memory, so with `in_write` the pause counts from when the disk is first touched.
    """
    context, before = multiprocessing.get_context(start_method), set(path.parent.glob(".*"))
    started, tell = context.Pipe(duplex=False)
    saver = context.Process(target=_save_for_ever, args=(path, tell))
    saver.start()
    try:
        tell.close()
        started.recv()
        while in_write and saver.is_alive() and set(path.parent.glob(".*")) <= before:
            time.sleep(0.0002)
        time.sleep(pause)
        assert saver.is_alive(), "the saver stopped by itself"
    finally:
        saver.kill()
        saver.join()
    with OpenFile(path) as file:
        project = file.load()
        assert file.holder is None, f"the dead process still holds the file: {file.holder!r}"
    return VERSIONS.index(project)


def _save_for_ever(path, tell):
    with OpenFile(path) as file:
        tell.send("saving")
        for project in cycle(reversed(VERSIONS)):
            file.save(project)

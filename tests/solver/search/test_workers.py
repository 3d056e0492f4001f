"""Searches in real processes: none is left at work, and no plan is lost, however the search ends."""

import _thread
import os
import signal
import subprocess
import sys
from multiprocessing.context import SpawnProcess
from pathlib import Path
from threading import Event

import psutil
import pytest

from db.files import load_project
from solver import Plant, solve
from solver.search import pool

ENDLESS = 10**9  # A work limit that no test would live to see.
PATIENCE = 60  # Seconds, for what takes one.


@pytest.fixture(scope="module")
def plant():
    yield Plant(load_project("example:soft-drinks").scenario.draft)
    pool.shut_down()


def workers_of(process):
    return [child for child in process.children() if "spawn_main" in " ".join(child.cmdline())]


def interrupted(plant, interrupt, **more):
    """Interrupts an endless search at its first valid plan. Gives that plan's loss, and the solution."""
    seen = []

    def hear(solution):
        if solution.evaluation.valid and not seen:
            seen.append(solution.evaluation.loss)
            interrupt()

    solution = solve(plant, workers=2, work_limit=ENDLESS, on_progress=hear, **more)
    assert solution.evaluation.valid
    assert solution.evaluation.loss <= seen[0] + 1e-6
    return solution


@pytest.fixture
def hearing_ctrl_c():
    """A program that is started in the background ignores it."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.parametrize("how", ["Stop", "Ctrl+C"])
def test_an_interrupted_search_keeps_its_plan_and_leaves_no_worker_at_work(plant, how, hearing_ctrl_c):
    stop = Event()
    assert interrupted(plant, stop.set if how == "Stop" else _thread.interrupt_main, stop=stop).notes == ()
    pool.shut_down()  # It ends only those that are idle.
    assert workers_of(psutil.Process()) == []


def test_workers_that_are_killed_do_not_take_the_plan_with_them(plant):
    def kill():
        for worker in workers_of(psutil.Process()):
            worker.kill()

    (note,) = interrupted(plant, kill).notes
    assert note.startswith("One of the searches ended early: It was ended from outside, or ran out of memory (exit")
    assert solve(plant, workers=2, work_limit=5).notes == ()


def test_where_every_worker_dies_after_its_first_plan_the_caller_searches_on(plant):
    seen = []

    def kill(solution):
        seen.append(solution.evaluation.loss)
        for worker in workers_of(psutil.Process()):
            worker.kill()

    solution = solve(plant, workers=2, time_limit=2, on_progress=kill)
    assert (solution.evaluation.loss < seen[0], solution.plan.summary.seconds > 1.5) == (True, True)


def test_where_every_worker_dies_at_once_the_caller_searches_and_says_why(plant, monkeypatch):
    send = pool.Worker.send

    def kill_and_send(worker, message):
        worker._process.kill()
        send(worker, message)

    monkeypatch.setattr(pool.Worker, "send", kill_and_send)
    solution = solve(plant, workers=2, time_limit=0.5)
    assert (solution.evaluation.valid, solution.evaluation.service_level > 0.9, len(solution.notes)) == (True, True, 1)


def test_a_worker_that_dies_before_it_has_taken_its_pipe_over_is_noticed(plant, monkeypatch):
    """As on Windows, where the caller keeps that end open until the worker comes for it."""
    pool.shut_down()
    begin, kept = SpawnProcess.start, []

    def start_and_die(process):
        if not psutil.WINDOWS:
            kept.append(os.fdopen(os.dup(process._args[0].fileno()), "rb"))
        begin(process)
        process.kill()

    monkeypatch.setattr(pool, "_GREETS", True)
    monkeypatch.setattr(SpawnProcess, "start", start_and_die)
    solution = solve(plant, workers=2, time_limit=0.5)
    assert (solution.evaluation.valid, len(solution.notes)) == (True, 1)


@pytest.mark.parametrize("workers", [1, 2])
def test_a_search_with_no_time_at_all_still_gives_runs(plant, workers):
    pool.shut_down()
    assert solve(plant, workers=workers, time_limit=0.001).evaluation.service_level > 0.9


def test_the_workers_end_when_their_caller_is_killed():
    script = f"""
from db.files import load_project
from solver import Plant, solve
plant = Plant(load_project("example:soft-drinks").scenario.draft)
solve(plant, workers=2, work_limit={ENDLESS}, on_progress=lambda _: print("found", flush=True))
"""
    with subprocess.Popen(
        [sys.executable, "-c", script], cwd=Path(__file__).parents[3], stdout=subprocess.PIPE
    ) as caller:
        caller.stdout.readline()
        # On Windows a virtual environment's Python is a launcher, with the caller as its child.
        family = [psutil.Process(caller.pid), *psutil.Process(caller.pid).children(recursive=True)]
        parent = next(process for process in family if workers_of(process))
        workers = workers_of(parent)
        parent.kill()
    assert len(workers) == 2
    for _ in range(10 * PATIENCE):
        if not (workers := [worker for worker in psutil.wait_procs(workers, timeout=0.1)[1] if is_alive(worker)]):
            break
    for worker in workers:
        worker.kill()
    assert workers == []


def is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def test_workers_run_at_a_lower_priority_once_the_caller_asks(monkeypatch):
    def priority():
        before = set(psutil.Process().children())
        worker = pool.Worker()
        priorities = {child.nice() for child in set(psutil.Process().children()) - before}
        worker.kill()
        return priorities

    monkeypatch.setattr(pool, "_gives_way", Event())
    assert priority() == {psutil.Process().nice()}
    pool.give_way_to_caller()
    assert priority() == {psutil.BELOW_NORMAL_PRIORITY_CLASS if psutil.WINDOWS else 5}

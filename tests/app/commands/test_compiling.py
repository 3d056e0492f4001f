"""A command's first search, with a stand-in for the compiler."""

import time

import solver
from app.cli import main
from app.commands.status import Status
from solver.compiling.program import CompileError, Program

SOLVE = ["solve", "example:molded-pulp", "--workers=1", "--time-limit=100"]


def test_compiling_takes_nothing_from_the_time_limit(monkeypatch):
    limits, clock = [], time.monotonic

    def solve(plant, time_limit, **arguments):
        limits.append(time_limit)
        raise KeyboardInterrupt

    monkeypatch.setattr(solver, "solve", solve)
    monkeypatch.setattr(Program, "compile", lambda self: monkeypatch.setattr(time, "monotonic", lambda: clock() + 60))
    main(SOLVE)
    assert time.monotonic is not clock
    assert limits[0] > 80


def test_a_failure_is_explained(monkeypatch, capsys):
    def fail(self):
        raise CompileError("The disk is full.")

    monkeypatch.setattr(Program, "compile", fail)
    assert main(SOLVE) == Status.FAILED
    assert capsys.readouterr().err == "The disk is full.\n"

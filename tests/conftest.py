import gc
import itertools
import os
import sys

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

_TESTS_BETWEEN_FULL_COLLECTIONS = 30
_tests_run = itertools.count(1)


def pytest_collection_finish():
    """Python collects garbage in whichever thread is running, and pytest-xdist listens in a thread of its own.

    If that one frees the last test's window while the next is being built, each waits for ever on the other's lock.
    """
    gc.set_threshold(0)


def pytest_runtest_logfinish():
    gc.collect(1 if next(_tests_run) % _TESTS_BETWEEN_FULL_COLLECTIONS else 2)


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes():
    """Before the workers start, or each would wait for the compiler inside some test's time limit."""
    from solver.compiling.program import CompileError
    from solver.search.compiled import program

    try:
        program.compile(lambda: print("Compiling the search.", file=sys.stderr))
    except CompileError as error:
        pytest.exit(str(error), pytest.ExitCode.TESTS_FAILED)

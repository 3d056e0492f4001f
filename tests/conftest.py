import os
import sys

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_setupnodes():
    """Before the workers start, or each would wait for the compiler inside some test's time limit."""
    from solver.compiling.program import CompileError
    from solver.search.compiled import program

    try:
        program.compile(lambda: print("Compiling the search.", file=sys.stderr))
    except CompileError as error:
        pytest.exit(str(error), pytest.ExitCode.TESTS_FAILED)

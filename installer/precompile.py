"""Compiles the search unless that is done, so that its first use need not wait: `python -m installer.precompile`."""

import sys

from solver.compiling.machine_code import MachineCode
from solver.compiling.program import CompileError
from solver.search.compiled import program


def compiled_search() -> MachineCode:
    try:
        return program.compile()
    except CompileError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    compiled_search()

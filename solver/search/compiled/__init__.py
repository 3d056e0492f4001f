"""The search over runs, in the part of Python that Numba compiles. It allocates nothing, and knows no names."""

from pathlib import Path

from solver.compiling.program import Program

program = Program(__name__, Path(__file__).parent)
compiled, entry = program.function, program.entry

"""The planning library: describe a plant, solve it, and price any plan."""

from typing import TYPE_CHECKING, Any

from solver.cpp_runtime import load_cpp_runtime
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.search.solution import Solution

if TYPE_CHECKING:
    from solver.search.solving import solve

__all__ = ["Evaluation", "InputError", "Plan", "Plant", "Run", "Solution", "evaluate", "solve"]

load_cpp_runtime()  # Here, since every process comes this way before it loads OR-Tools or Numba.


def __getattr__(name: str) -> Any:
    # OR-Tools and NumPy are slow to load, and most commands never solve.
    if name == "solve":
        from solver.search.solving import solve

        return solve
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

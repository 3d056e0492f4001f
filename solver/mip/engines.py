"""Solves a model once, through MathOpt."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta
from typing import Any, Literal

import numpy as np

from solver.mip.model import INF, Model

Engine = Literal["GLOP", "GSCIP", "HIGHS"]


@dataclass(frozen=True)
class Outcome:
    values: Sequence[float] | None  # `None` where no solution was found.
    objective: float
    bound: float  # Infinite where the model has no solution.
    duals: Sequence[float] = ()  # Of a linear model.


def solve_model(
    model: Model,
    *,
    engine: Engine | None = None,
    seconds: float | None = None,
    nodes: int | None = None,
    gap: float = 1e-7,
    hint: Sequence[float] | None = None,
    hasty: bool = False,
) -> Outcome:
    """GLOP ignores integrality. HiGHS takes only a complete hint, and may print to standard output."""
    from ortools.math_opt.python import mathopt

    engine = engine or ("GSCIP" if model.integers else "GLOP")
    linear = engine == "GLOP" or not model.integers
    money = typical_cost(model)
    built = mathopt.Model.from_model_proto(model_proto(model, money, linear))
    limits = mathopt.SolveParameters(time_limit=None if seconds is None else timedelta(seconds=max(seconds, 0.01)))
    columns, extras = list(built.variables()), mathopt.ModelSolveParameters()
    if not linear:
        limits.node_limit, limits.relative_gap_tolerance = nodes, gap
        if hasty:
            # Branching on a tight model finds more, in a fraction of a second, than cuts and trial branches do.
            limits.cuts = limits.presolve = mathopt.Emphasis.OFF
            limits.heuristics = mathopt.Emphasis.LOW
            limits.gscip.int_params["branching/pscost/priority"] = 100_000
        if hint is not None:
            extras.solution_hints = [mathopt.SolutionHint(dict(zip(columns, hint, strict=True)))]
    result = mathopt.solve(built, mathopt.SolverType[engine], params=limits, model_params=extras)
    if result.termination.reason == mathopt.TerminationReason.INFEASIBLE:
        return Outcome(None, INF, INF)
    bound = result.best_objective_bound() * money
    if not result.has_primal_feasible_solution():
        return Outcome(None, INF, bound)
    priced = linear and result.has_dual_feasible_solution()
    duals = [dual * money for dual in result.dual_values(list(built.linear_constraints()))] if priced else []
    return Outcome(result.variable_values(columns), result.objective_value() * money, bound, duals)


def typical_cost(model: Model) -> float:
    """The solvers' tolerances are absolute, so costs are counted in these."""
    costs = np.abs(model.cost)
    return float(np.median(costs[costs > 1e-4 * costs.mean()])) if costs.any() else 1.0


def model_proto(model: Model, money: float = 1.0, linear: bool = False) -> Any:
    """The model as MathOpt's message, with its costs in units of `money`."""
    from ortools.math_opt import model_pb2

    proto, width = model_pb2.ModelProto(), len(model.cost)
    integer = np.zeros(width, dtype=bool)
    integer[model.integers] = not linear
    proto.variables.ids.extend(range(width))
    proto.variables.lower_bounds.extend(model.lower)
    proto.variables.upper_bounds.extend(model.upper)
    proto.variables.integers.extend(integer.tolist())
    proto.objective.offset = model.offset / money
    proto.objective.linear_coefficients.ids.extend(range(width))
    proto.objective.linear_coefficients.values.extend([cost / money for cost in model.cost])
    proto.linear_constraints.ids.extend(range(len(model.row_lower)))
    proto.linear_constraints.lower_bounds.extend(model.row_lower)
    proto.linear_constraints.upper_bounds.extend(model.row_upper)
    if model.entries:
        rows, columns, values = np.array(model.entries).T
        places, which = np.unique(rows.astype(np.int64) * width + columns.astype(np.int64), return_inverse=True)
        proto.linear_constraint_matrix.row_ids.extend((places // width).tolist())
        proto.linear_constraint_matrix.column_ids.extend((places % width).tolist())
        proto.linear_constraint_matrix.coefficients.extend(np.bincount(which, weights=values).tolist())
    return proto

"""A model's linear relaxation, solved again and again as it gains cuts and branches, each time from the last basis."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from ortools.linear_solver import linear_solver_pb2, pywraplp

from solver.bounds.time_limit import TimeLimit
from solver.mip.engines import typical_cost
from solver.mip.model import INF, Model

Limits = Mapping[int, tuple[float, float]]  # Narrower bounds on some columns.
_SLICE = 0.4  # Seconds. CLP cannot be interrupted, but it can be stopped by its clock and then go on.
_BETWEEN_CHECKS = 10_000


class GrowingModel:
    def __init__(self, model: Model) -> None:
        self._model, self._money = model, typical_cost(model)
        self._solver = pywraplp.Solver.CreateSolver("CLP")
        self._options = options = pywraplp.MPSolverParameters()
        options.SetIntegerParam(options.PRESOLVE, options.PRESOLVE_OFF)
        options.SetIntegerParam(options.LP_ALGORITHM, options.DUAL)
        self._columns: list[Any] = []
        self._rows: list[Any] = []
        self._entries = 0
        self._limits: Limits = {}

    def solve(self, budget: TimeLimit, limits: Limits | None = None) -> float | None:
        """The least loss, which is infinite where there is no solution. `None` where the solver did not get there."""
        solver, status = self._solver, pywraplp.Solver.FEASIBLE
        if not self._catch_up(budget):
            return None
        self._narrow(limits or {})
        while status == pywraplp.Solver.FEASIBLE and not budget.spent:
            if budget.left < INF:
                solver.SetTimeLimit(1 + int(1000 * min(_SLICE, budget.left)))
            status = solver.Solve(self._options)
        if status == pywraplp.Solver.OPTIMAL:
            return float(solver.Objective().Value()) * self._money + self._model.offset
        return INF if status == pywraplp.Solver.INFEASIBLE else None

    def values(self) -> list[float]:
        response = linear_solver_pb2.MPSolutionResponse()
        self._solver.FillSolutionResponseProto(response)
        return list(response.variable_value)

    def _narrow(self, limits: Limits) -> None:
        for column in self._limits.keys() - limits.keys():
            self._columns[column].SetBounds(self._model.lower[column], self._model.upper[column])
        for column, (lower, upper) in limits.items():
            self._columns[column].SetBounds(lower, upper)
        self._limits = limits

    def _catch_up(self, budget: TimeLimit) -> bool:
        """Hands the solver what the model has gained. False if the budget runs out first."""
        model, solver, objective = self._model, self._solver, self._solver.Objective()
        for index in range(len(self._columns), len(model.cost)):
            self._columns.append(solver.NumVar(model.lower[index], model.upper[index], ""))
            objective.SetCoefficient(self._columns[index], model.cost[index] / self._money)
        for index in range(len(self._rows), len(model.row_lower)):
            self._rows.append(solver.Constraint(model.row_lower[index], model.row_upper[index]))
        entries: defaultdict[tuple[int, int], float] = defaultdict(float)
        for row, column, value in model.entries[self._entries :]:
            entries[row, column] += value
        self._entries = len(model.entries)
        for count, ((row, column), value) in enumerate(entries.items()):
            if count % _BETWEEN_CHECKS == 0 and budget.spent:
                return False
            self._rows[row].SetCoefficient(self._columns[column], value)
        return True

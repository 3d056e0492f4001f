"""A linear model that is kept alive, so that each small change is solved from the last basis."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from ortools.linear_solver import linear_solver_pb2, pywraplp

from solver.mip.model import INF, Model

# Closed columns wait this long before they are reused, since a move that is taken back wants its own again.
_SPARE_COLUMNS = 24


@dataclass(frozen=True, slots=True, eq=False)
class WarmColumn:
    """A column that comes and goes, known by its identity."""

    cost: float
    entries: tuple[tuple[int, float], ...]


class WarmModel:
    """Runs on CLP, the one solver in OR-Tools that takes changes in place rather than reading the model again."""

    def __init__(self, model: Model, money: float) -> None:
        """`money` is a typical cost; the solver's tolerances are absolute."""
        self._scale, self._offset = 100 / money, model.offset
        self._solver = solver = pywraplp.Solver.CreateSolver("CLP")
        self._objective = solver.Objective()
        self._options = options = pywraplp.MPSolverParameters()
        options.SetIntegerParam(options.PRESOLVE, options.PRESOLVE_OFF)
        options.SetIntegerParam(options.LP_ALGORITHM, options.DUAL)
        self._columns = [solver.NumVar(low, high, "") for low, high in zip(model.lower, model.upper, strict=True)]
        self._rows = [solver.Constraint(low, high) for low, high in zip(model.row_lower, model.row_upper, strict=True)]
        for index, cost in enumerate(model.cost):
            self.set_cost(index, cost)
        for row, index, value in model.entries:
            self._rows[row].SetCoefficient(self._columns[index], value)
        self.open: dict[WarmColumn, int] = {}
        self._closed: dict[WarmColumn, int] = {}  # Oldest first.
        self.totals: dict[Hashable, int] = {}
        self._spare_rows: list[int] = []

    def set_cost(self, index: int, cost: float) -> None:
        self._objective.SetCoefficient(self._columns[index], cost * self._scale)

    def set_bounds(self, index: int, lower: float, upper: float) -> None:
        self._columns[index].SetBounds(lower, upper)

    def set_limit(self, row: int, upper: float) -> None:
        self._rows[row].SetUb(upper)

    def open_column(self, column: WarmColumn, lower: float, upper: float) -> None:
        index = self.open.get(column)
        if index is None:
            index = self.open[column] = self._closed.pop(column) if column in self._closed else self._written(column)
        self._columns[index].SetBounds(lower, upper)

    def close_column(self, column: WarmColumn) -> None:
        index = self._closed[column] = self.open.pop(column)
        self._columns[index].SetBounds(0.0, 0.0)

    def _written(self, column: WarmColumn) -> int:
        if len(self._closed) > _SPARE_COLUMNS:
            oldest = next(iter(self._closed))
            index = self._closed.pop(oldest)
            for row, _ in oldest.entries:
                self._rows[row].SetCoefficient(self._columns[index], 0.0)
        else:
            index = len(self._columns)
            self._columns.append(self._solver.NumVar(0.0, 0.0, ""))
        for row, value in column.entries:
            self._rows[row].SetCoefficient(self._columns[index], value)
        self.set_cost(index, column.cost)
        return index

    def open_total(self, columns: Sequence[WarmColumn], lower: float, upper: float) -> None:
        """Bounds the sum of some open columns. Close it before any of them."""
        if columns not in self.totals:
            if not self._spare_rows:
                self._spare_rows.append(len(self._rows))
                self._rows.append(self._solver.Constraint(-INF, INF))
            self.totals[columns] = self._spare_rows.pop()
            for column in columns:
                self._rows[self.totals[columns]].SetCoefficient(self._columns[self.open[column]], 1.0)
        self._rows[self.totals[columns]].SetBounds(lower, upper)

    def close_total(self, columns: Sequence[WarmColumn]) -> None:
        row = self.totals.pop(columns)
        self._rows[row].Clear()
        self._rows[row].SetBounds(-INF, INF)
        self._spare_rows.append(row)

    def solve(self) -> float:
        """The least cost, or infinity where none was found."""
        if self._solver.Solve(self._options) != pywraplp.Solver.OPTIMAL:
            return INF
        return float(self._objective.Value()) / self._scale + self._offset

    def solution(self) -> tuple[list[float], list[float]]:
        """The columns' values and the rows' dual prices."""
        response = linear_solver_pb2.MPSolutionResponse()
        self._solver.FillSolutionResponseProto(response)
        money = 1 / self._scale
        return response.variable_value[:], [dual * money for dual in response.dual_value[:]]

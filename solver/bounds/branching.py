"""Branch and bound that only ever works on the lowest node, since it is after a bound and not a plan.

OR-Tools' MIP solvers either cannot be stopped quietly, or give no bound until they have found a solution.
"""

import heapq
import math
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

import numpy as np

from solver.bounds.linear import GrowingModel, Limits
from solver.bounds.time_limit import TimeLimit
from solver.mip.model import INF, Model

_MOST_TRIALS = 4  # Columns tried at one node, of those whose effect is not yet known.
_WHOLE = 1e-6


class _Node(NamedTuple):
    bound: float
    turn: int  # Among equals the newest comes first, which dives to a whole solution.
    limits: Limits
    fractions: dict[int, float]


class Tree:
    def __init__(self, model: Model, decisive: Iterable[int], budget: TimeLimit) -> None:
        """The `decisive` columns are branched on first."""
        self._decisive = set(decisive)
        self._model, self._budget, self._linear = model, budget, GrowingModel(model)
        self._integers, self._turns = np.array(model.integers, dtype=int), count(0, -1)
        # For each column, what rounding it down and up has added to the bound for each unit, and how often.
        self._gains = np.zeros((len(model.cost), 2))
        self._trials = np.zeros((len(model.cost), 2))

    def bounds(self) -> Iterator[float]:
        """Ends when the budget is spent, or with the model's optimum."""
        nodes = [self._solved({}, -INF)]
        while nodes and not self._budget.spent:
            node = heapq.heappop(nodes)
            yield node.bound
            if not node.fractions:
                return
            for child in self._split(node):
                if child.bound < INF:
                    heapq.heappush(nodes, child)

    def _solved(self, limits: Limits, floor: float) -> _Node:
        """A node that cannot be solved keeps the bound of its parent, and ends the search when its turn comes."""
        bound = self._linear.solve(self._budget, limits)
        if bound is None or bound == INF:
            return _Node(bound or floor, next(self._turns), limits, {})
        values = np.array(self._linear.values())[self._integers]
        broken = np.abs(values - values.round()) > _WHOLE
        fractions = dict(zip(self._integers[broken].tolist(), values[broken].tolist(), strict=True))
        fractions = {column: value for column, value in fractions.items() if column in self._decisive} or fractions
        return _Node(bound if bound > floor + 1e-9 * abs(bound) else floor, next(self._turns), limits, fractions)

    def _split(self, node: _Node) -> list[_Node]:
        """On the column whose two halves raise the bound most, as tried here or as known from before."""
        columns, parts = np.array(list(node.fractions)), np.array(list(node.fractions.values())) % 1
        trials, least = self._trials[columns], 1e-9 * abs(node.bound) + 1e-12
        usual = self._gains.sum(axis=0) / np.maximum(self._trials.sum(axis=0), 1) + least
        rates = np.where(trials > 0, self._gains[columns] / np.maximum(trials, 1), usual)
        promise = np.maximum(rates * np.stack([parts, 1 - parts], axis=1), least).prod(axis=1)
        order = np.argsort(-promise, kind="stable")
        known = trials.min(axis=1)[order] > 0
        tried = [self._halves(node, int(column)) for column in columns[order[~known][:_MOST_TRIALS]]]

        def score(halves: list[_Node]) -> float:
            return math.prod(max(half.bound - node.bound, least) for half in halves)

        if known.any() and promise[order[known][0]] >= max(map(score, tried), default=0.0):
            tried.append(self._halves(node, int(columns[order[known][0]])))
        return max(tried, key=score)

    def _halves(self, node: _Node, column: int) -> list[_Node]:
        value = node.fractions[column]
        lower, upper = node.limits.get(column, (self._model.lower[column], self._model.upper[column]))
        halves = []
        for side, limits in enumerate([(lower, math.floor(value)), (math.ceil(value), upper)]):
            halves.append(half := self._solved({**node.limits, column: limits}, node.bound))
            self._trials[column, side] += 1
            if half.bound < INF:
                self._gains[column, side] += (half.bound - node.bound) / abs(limits[1 - side] - value)
        return halves

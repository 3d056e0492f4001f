"""The planning library: describe a plant, solve it, and price any plan."""

from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.plan import Plan, Run
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.search.solution import Solution

__all__ = ["Evaluation", "InputError", "Plan", "Plant", "Run", "Solution", "evaluate"]

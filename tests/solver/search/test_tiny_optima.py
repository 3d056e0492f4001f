"""On tiny plants the search finds the optimum that enumeration does."""

import pytest

from solver import evaluate, solve
from tests.enumeration import KINDS, tiny_case


@pytest.mark.parametrize("seed", range(2 * len(KINDS)), ids=lambda seed: f"{KINDS[seed % len(KINDS)].__name__}-{seed}")
def test_the_search_matches_enumeration_and_its_bound_beats_neither(seed):
    plant, best = tiny_case(seed)
    solution = solve(plant, workers=1, work_limit=200)
    found = evaluate(plant, solution.plan)
    assert found.valid
    # Off the grid of hours a plan can be better still.
    assert found.loss <= best.loss + 1e-3
    if solution.bound is not None:
        assert solution.bound * (1 if plant.settings.objective == "cost" else -1) <= found.loss + 1e-3

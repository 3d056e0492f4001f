"""Plans keep, on the clock, the rules that the search keeps by the period."""

import pytest

from solver import solve
from tests.builders import order, plant_of, rate


@pytest.mark.parametrize("seed", range(3))
def test_an_instant_changeover_stays_in_the_period_in_which_it_is_counted(seed):
    plant = plant_of(
        products=[{"product": name, "holding_cost": 1} for name in "AB"],
        lines=[{"line": "Line", "site": "Plant", "max_changeovers": 1}],
        rates=[rate(name, setup_cost=5) for name in "AB"],
        demand=[order(name, 40, 50) for name in "AB"],
    )
    evaluation = solve(plant, workers=1, work_limit=100, seed=seed).evaluation
    assert evaluation.valid
    assert evaluation.objective == pytest.approx(10)

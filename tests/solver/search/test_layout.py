"""Plans keep, on the clock, the rules that the search keeps by the period."""

import pytest

from solver import evaluate, solve
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sizing.layout import lay_out
from solver.search.periods.sizing.sizer import Sizer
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


def test_a_changeover_that_leads_nowhere_is_not_left_on_the_edge_of_a_cleaning():
    plant = plant_of(
        products=[{"product": name} for name in "AB"],
        lines=[{"line": "Line", "site": "Plant", "keeps_setup": False}],
        rates=[rate(name, setup_hours=1) for name in "AB"],
        demand=[order("A", 1, 220), order("A", 30, 10)],
    )
    floor = PlantModel(plant)
    a, b = floor.tracks[0].choices
    plan = lay_out(floor, Sizer(floor).size([((a, b), (a,))]))
    assert evaluate(plant, plan).faults == []
    assert [(run.setup, run.quantity) for run in plan.runs] == [("A", 220), ("A", 10)]

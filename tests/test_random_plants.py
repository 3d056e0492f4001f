"""The generator that the property tests lean on keeps its promises."""

from solver import Plant, evaluate
from solver.plant.format import draft_from_json
from solver.plant.tables import TABLES
from tests.random_plants import random_case


def test_feasible_plants_have_a_valid_plan_and_between_them_fill_every_table():
    filled = set()
    for seed in range(30):
        data, plan = random_case(seed)
        assert evaluate(Plant(draft_from_json(data)), plan).valid, seed
        filled |= {table for table in TABLES if data.get(table)}
    assert filled == set(TABLES)


def test_a_seed_always_gives_the_same_case():
    assert random_case(5, feasible=False) == random_case(5, feasible=False)

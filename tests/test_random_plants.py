"""The generator that the property tests lean on keeps its promises."""

import pytest

from solver import Plant, evaluate
from solver.plant.format import draft_from_json
from solver.plant.tables import TABLES
from tests.random_plants import random_case, random_clock_case


def test_feasible_plants_have_a_valid_plan_and_between_them_fill_every_table():
    filled = set()
    for seed in range(30):
        data, plan = random_case(seed)
        assert evaluate(Plant(draft_from_json(data)), plan).valid, seed
        filled |= {table for table in TABLES if data.get(table)}
    assert filled == {name for name, table in TABLES.items() if table.since == 1}


@pytest.mark.parametrize("on_clock", [False, True])
def test_newer_plants_have_a_valid_plan_and_between_them_fill_every_newer_column_that_counts(on_clock):
    filled = set()
    for seed in range(30):
        data, plan = random_clock_case(seed) if on_clock else random_case(seed, newer=True)
        plant = Plant(draft_from_json(data))
        assert evaluate(plant, plan).valid, seed
        filled |= {(table, column) for table, rows in plant.draft.tables.items() for row in rows for column in row}
    for table in TABLES.values():
        for column in table.columns.values():
            if max(table.since, column.since) == 2:
                counts = on_clock or not (table.clock_only or column.clock_only)
                assert ((table.name, column.name) in filled) == counts, (table.name, column.name)


def test_a_seed_always_gives_the_same_case():
    assert random_case(5, feasible=False) == random_case(5, feasible=False)
    assert random_clock_case(5) == random_clock_case(5)

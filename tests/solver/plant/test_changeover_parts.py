"""Changeovers that follow from rules about attributes. The setup itself takes 1 hour and costs 10."""

import pickle

import pytest
from pytest import approx

from solver import Plant
from solver.plant.editing import deletion
from tests.builders import plant_of, rate
from tests.random_plants import random_plant


def works(rules, parts_overlap=None, **tables):
    return plant_of(
        syrups=[{"syrup": "Cola"}, {"syrup": "Lime"}],
        products=[
            {"product": "A", "syrup": "Cola"},
            {"product": "B", "syrup": "Lime"},
            {"product": "C", "syrup": "Cola"},
        ],
        attributes=[{"product": name, "attribute": "Bottle", "value": value} for name, value in ("AX", "BY")],
        lines=[{"line": "Line", "site": "Plant", "parts_overlap": parts_overlap}],
        rates=[rate(name, setup_hours=1, setup_cost=10) for name in "ABC"],
        changeover_rules=rules,
        **tables,
    )


def change(plant, before, after):
    changeover = plant.changeover("Line", before, after)
    return changeover.crew_hours, changeover.cost


BOTH = [{"attribute": "Bottle", "hours": 2, "cost": 5}, {"attribute": "syrup", "hours": 3, "cost": 7}]


def test_each_attribute_that_differs_adds_a_part_but_none_from_a_clean_line():
    plant = works(BOTH)
    assert [change(plant, *pair) for pair in ("AB", "AC", "CA", (None, "A"))] == [(6, 22), (3, 15), (3, 15), (1, 10)]


def test_parts_that_overlap_take_the_longest_time_and_all_the_cost():
    assert change(works(BOTH, parts_overlap=True), "A", "B") == (4, 22)


@pytest.mark.parametrize("first", range(8))
def test_the_lines_own_rule_counts_first_and_then_the_most_exact(first):
    ends = [{"from": "X", "to": "Y"}, {"to": "Y"}, {"from": "X"}, {}]
    ranked = [{"line": line, "attribute": "Bottle", **values} for line in ("Line", None) for values in ends]
    plant = works([rule | {"hours": rank} for rank, rule in enumerate(ranked)][first:])
    assert change(plant, "A", "B")[0] == plant.changeover_matrix("Line")[0][0, 1] == 1 + first


def test_a_listed_changeover_wins_where_its_cell_is_filled():
    assert change(works(BOTH, changeovers=[{"from": "A", "to": "B", "hours": 0.5}]), "A", "B") == (0.5, 22)


@pytest.mark.parametrize("seed", range(12))
def test_the_matrix_agrees_with_each_changeover(seed):
    plant = random_plant(seed, newer=True)
    for line, rates in plant.rates.items():
        hours, cost = plant.changeover_matrix(line)
        assert hours.shape == cost.shape == (len(rates) + 1, len(rates))
        for row, before in enumerate([*rates, None]):
            for column, after in enumerate(rates):
                crew_hours, _, money = plant.changeover(line, before, after) or (0, 0, 0)
                assert (hours[row, column], cost[row, column]) == approx((crew_hours, money))


def test_a_deleted_syrup_takes_the_rules_that_name_it():
    plant = works([{"attribute": "syrup", "to": "Lime"}, {"attribute": "Bottle", "to": "Lime"}, *BOTH])
    left = deletion(plant.draft, "syrups", [1]).draft
    assert left.rows("changeover_rules") == plant.draft.rows("changeover_rules")[1:]


def test_rules_need_the_second_version_of_the_file_and_reach_another_process():
    plant = works(BOTH)
    older = Plant(plant.draft.with_rows("attributes", ()).with_rows("changeover_rules", ()))
    assert (plant.to_dict()["version"], older.to_dict()["version"]) == (2, 1)
    assert Plant(older.draft.with_settings(timing="period")).to_dict()["version"] == 2
    assert change(pickle.loads(pickle.dumps(plant)), "A", "B") == (6, 22)

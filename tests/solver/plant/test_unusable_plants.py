"""A plant that cannot be used is refused, with every problem at its table, row and column."""

import pickle
from copy import deepcopy

import pytest

from solver import InputError, Plant
from solver.plant.format import draft_from_json, draft_to_json
from tests.builders import at, order, plant_json, rate
from tests.random_plants import random_plant

SOUND = plant_json(
    products=[{"product": "Cola"}, {"product": "Tray", "mold": "A"}, {"product": "Box", "mold": "W"}],
    lines=[
        {"line": "Line", "site": "Plant"},
        {"line": "Molder", "site": "Plant", "face_width": 1000, "rotations_per_hour": 300},
    ],
    rates=[rate("Cola"), rate("Tray")],
    demand=[order("Cola", 5, 10)],
    stock=[{"product": "Cola", "site": "Plant", "minimum": 5}],
    shifts=[{"days": ["Mon"], "start": "06:00", "end": "14:00"}],
    downtime=[{"start": at(3), "end": at(4)}],
    molds=[{"mold": "A", "width": 250, "count": 8}, {"mold": "W", "width": 400, "count": 8}],
    conveyors=[{"line": "Molder", "conveyor": "C1", "width": 500, "faces": [1, 2]}],
    arrangements=[{"arrangement": "Narrow", "lanes": [250, 250]}],
    mounted=[{"line": "Molder", "conveyor": "C1", "arrangement": "Narrow", "lanes": ["Tray", "Tray"]}],
)
MISTAKES = {
    "an unknown name": ("demand", 0, "product", "Kola", "Did you mean “Cola”?"),
    "a repeated key": ("rates", 1, "product", "Cola", "row 1 as well"),
    "a negative rate": ("rates", 0, "units_per_hour", -5, "negative"),
    "a gap between periods": ("periods", 1, "start", at(25), "gap"),
    "NaN": ("products", 0, "holding_cost", float("nan"), "nan"),
    "an impossible mounted pattern": ("mounted", 0, "lanes", ["Tray", "Box"], "250 wide"),
    "a misspelt column": ("stock", 0, "openning", 5, "Did you mean “opening”?"),
    "an unknown day": ("shifts", 0, "days", ["Monday"], "Monday"),
}
MORE_MISTAKES = {
    "a rate of nothing": ("rates", 0, "units_per_hour", 0, "more than 0"),
    "a blank required cell": ("demand", 0, "quantity", None, "filled in"),
    "text for a number": ("demand", 0, "quantity", "ten", "not a number"),
    "true for a number": ("demand", 0, "quantity", True, "not a number"),
    "infinity": ("demand", 0, "quantity", float("inf"), "inf"),
    "a fraction of a mold": ("molds", 1, "count", 1.5, "whole number"),
    "no such date": ("demand", 0, "due", "2027-02-30", "not a date"),
    "a time zone": ("demand", 0, "due", "2027-01-04T06:00Z", "time zone"),
    "no such clock time": ("shifts", 0, "end", "25:00", "clock time"),
    "periods that overlap": ("periods", 1, "start", at(23), "overlap"),
    "a period of no length": ("periods", 1, "end", at(24), "end after"),
    "downtime that ends before it starts": ("downtime", 0, "end", at(2), "end after"),
    "a most below the quantity": ("demand", 0, "max_quantity", 9, "less than"),
    "a maximum below the minimum": ("stock", 0, "maximum", 4, "less than"),
    "a molding line that does not turn": ("lines", 1, "rotations_per_hour", None, "rotations"),
    "a face listed twice": ("conveyors", 0, "faces", [1, 1], "twice"),
    "a mounted face with room left": ("mounted", 0, "faces", [["A"] * 4, ["A"] * 3], "room for another"),
}


def with_mistakes(*mistakes):
    data = deepcopy(SOUND)
    for table, row, column, cell, *_ in mistakes:
        data[table][row][column] = cell
    return data


def problems_of(data):
    with pytest.raises(InputError) as refusal:
        Plant(draft_from_json(data))
    return refusal.value.problems


@pytest.mark.parametrize("name", MISTAKES | MORE_MISTAKES)
def test_one_mistake_is_one_problem_in_its_cell(name):
    *place, _, words = mistake = (MISTAKES | MORE_MISTAKES)[name]
    (problem,) = problems_of(with_mistakes(mistake))
    assert [problem.table, problem.row, problem.column] == place
    assert words in problem.text


def test_all_problems_are_listed_at_once():
    problems = problems_of(with_mistakes(*MISTAKES.values()))
    assert sorted((p.table, p.row, p.column) for p in problems) == sorted(m[:3] for m in MISTAKES.values())
    assert "rates, row 1, column units_per_hour: " in str(InputError(problems))


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ([], "not a lotwright-plant file"),
        (SOUND | {"format": "lotwright-plan"}, "holds a plan, where a plant is expected"),
        (SOUND | {"version": 3}, "newer"),
        (SOUND | {"demands": []}, "Did you mean “demand”?"),
        (SOUND | {"demand": {}}, "list of rows"),
        (SOUND | {"demand": [5]}, "object of named cells"),
        (SOUND | {"periods": []}, "at least one period"),
        (SOUND | {"settings": {"objective": "speed"}}, "cost, profit, output"),
        (with_mistakes(("molds", 0, "count", 7)), "8 molds A are mounted"),
    ],
)
def test_a_file_that_is_wrong_as_a_whole(data, words):
    (problem,) = problems_of(data)
    assert words in problem.text


def test_rows_that_have_no_effect_are_no_reason_to_refuse():
    data = with_mistakes(("lines", 1, "keeps_setup", False), ("lines", 0, "starts_with", "Box"))
    data["changeovers"] = [{"to": "Box", "hours": 1}]
    data["arrangements"].append({"arrangement": "Huge", "lanes": [9000]})
    assert Plant(draft_from_json(data)).keeps_setup("Molder")


@pytest.mark.parametrize("seed", range(5))
def test_a_plant_survives_its_file_and_the_trip_to_a_worker(seed):
    plant = random_plant(seed)
    assert draft_from_json(draft_to_json(plant.draft)) == pickle.loads(pickle.dumps(plant)).draft == plant.draft

"""The reference pages say what the code does."""

import inspect
import json
import re

import pytest

import db
import solver
from app.pages.help import tables as tables_page
from solver import InputError, Plan, Plant
from solver.plan.faults import Rule
from solver.plant.tables import SETTINGS, TABLES
from tests.manual import PAGES, blocks, for_each_page, tables
from tests.random_plants import random_case

API = dict(tables(PAGES["python"]))


def names_in(cell):
    return re.findall(r"`([\w.]+)", cell)


def test_the_page_of_tables_is_current():
    assert PAGES["tables"].text == tables_page.page(), "Run: python -m app.pages.help.tables"


def test_the_page_of_rules_has_every_rule():
    listed = [names_in(row[1]) for _, rows in tables(PAGES["rules"]) if rows[0] == ["Rule", "Code"] for row in rows[1:]]
    assert sorted(code for (code,) in [*listed, ["pattern"]]) == sorted(Rule)


@for_each_page
def test_columns_named_beside_a_table_are_in_it(page):
    for table, columns in re.findall(r"\[(\w+)\]\(tables\.md#[\w-]+\): ((?:`\w+`(?:, )?)+)", page.text):
        assert set(names_in(columns)) <= {**TABLES, "settings": SETTINGS}[table].columns.keys()


def test_the_api_page_has_exactly_the_exported_names_with_their_arguments():
    page = PAGES["python"].text
    functions = re.findall(r"^\| `(solver|db)\.(\w+)\((.*)\)`", page, re.MULTILINE)
    classes = re.findall(r"^### (\w+)", page, re.MULTILINE)
    assert sorted([*classes, *(name for _, name, _ in functions)]) == sorted([*solver.__all__, *db.__all__])
    for package, name, arguments in functions:
        function = getattr({"solver": solver, "db": db}[package], name)
        assert re.findall(r"\w+", arguments) == list(inspect.signature(function).parameters)


def test_every_promised_attribute_is_there():
    files = {name: json.loads(text) for _, name, text in blocks(PAGES["json-files"]) if name.endswith(".json")}
    solution = solver.solve(Plant.from_dict(files["plant.json"]), workers=1, work_limit=20)
    evaluation = solution.evaluation
    for thing in (evaluation.plant, solution.plan, solution.plan.runs[0], evaluation, solution, InputError("Wrong")):
        promised = [name for row in API[type(thing).__name__][1:] for name in names_in(row[0])]
        assert promised
        assert [name for name in promised if not hasattr(thing, name)] == []


@pytest.mark.parametrize("seed", range(5))
def test_dictionaries_carry_a_whole_plant_and_plan(seed):
    source, plan = random_case(seed)
    plant = Plant.from_dict(source)
    assert Plant.from_dict(json.loads(json.dumps(plant.to_dict()))).draft == plant.draft
    assert Plan.from_dict(json.loads(json.dumps(plan.to_dict()))) == plan


def test_a_dictionary_of_another_format_is_refused():
    with pytest.raises(InputError, match="where a plant is expected"):
        Plant.from_dict(Plan().to_dict())

import json
from dataclasses import replace

import pytest

from db import load_plan, load_plant, save_plan, save_plant
from db.examples import EXAMPLES
from db.files import load_project
from solver import InputError
from solver.plant import limits
from solver.plant.advice import advice
from tests.builders import plant_json
from tests.projects import half_finished, stale_plan

PLANT = json.dumps(plant_json(settings={"name": "Guaraná"}), ensure_ascii=False, indent=1)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plant.json"


def refusal(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    with pytest.raises(InputError) as caught:
        load_plant(path)
    assert caught.value.source == str(path)
    return str(caught.value)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_the_examples_are_sound_and_say_that_they_are_synthetic(example):
    plant = load_plant(example.source)
    assert "synthetic" in plant.settings.name
    assert advice(plant) == []


def test_a_half_finished_plant_and_a_stale_plan_come_back_unchanged(path):
    save_plant(half_finished(), path)
    assert load_project(path).scenario.draft == half_finished()
    plan = replace(stale_plan(), more={"half": "\ud83d"})
    save_plan(plan, path)
    assert load_plan(path) == plan


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_any_unicode_encoding_and_line_ending_is_read(path, encoding):
    path.write_bytes(PLANT.replace("\n", "\r\n").replace('"version": 1', '"version": 1.0').encode(encoding))
    assert load_plant(path).settings.name == "Guaraná"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("  \n", "The file is empty."),
        (PLANT.encode("cp1252"), "Line 5 is not UTF-8 text"),
        (b"PK\3\4 and so on", "not a JSON file"),
        (PLANT[:-30], "cut off"),
        (PLANT.replace('"Plant"', '"Plant",'), "no comma may follow"),
        ("// Ours\n" + PLANT, "line 1, character 1: it cannot hold comments"),
        (PLANT.replace('"', "'"), "straight double quotes"),
        (PLANT + PLANT, "near: {"),
        ("[]", "not a lotwright-plant file"),
        (PLANT.replace('"version": 1', '"version": 99'), "from a newer Lotwright"),
        (PLANT.replace('"version": 1', '"version": NaN'), "must be a whole number"),
        (PLANT.replace('"version": 1', '"version": 1' + "0" * 5000), "too large"),
        (PLANT.replace('"Plant"', '"Plant", "site": "B"'), "sites, row 1, column site: “site” is given twice"),
        (PLANT.replace('"sites"', '"sites": [], "sites"'), "“sites” is given twice"),
        (PLANT.replace('"Plant"', r'"Plant \ud83d"'), "sites, row 1, column site: “Plant ?” holds half of a character"),
        (PLANT.replace('"Plant"', '"Plant", "crews": NaN'), "sites, row 1, column crews: nan"),
        (PLANT.replace('"Plant"', "[" * 30 + "]" * 30), "the limit is 20 levels"),
        ("[" * 100_000, "the limit is 20 levels"),
    ],
    ids=range(18),
)
def test_what_cannot_be_read_is_explained(path, content, words):
    assert words in refusal(path, content)


def test_a_name_that_only_looks_right_is_explained(path):
    plant = plant_json(sites=[{"site": "São João"}], lines=[{"line": "L", "site": "Sa\u0303o João "}])
    assert "differs in spaces or in how its accents are stored" in refusal(path, json.dumps(plant))


@pytest.mark.parametrize("piece", [1, 2, 3, 7, 1000])
def test_brackets_in_text_count_toward_no_limit(path, monkeypatch, piece):
    monkeypatch.setattr("db.json_extent._CHUNK", piece)
    monkeypatch.setattr(limits, "MOST_ROWS", 3)
    name = '\\"' + "[{" * 30 + '"\\\\"' + "}]" * 30 + "\\"
    path.write_text(json.dumps(plant_json(settings={"name": name})), encoding="utf-8")
    assert load_plant(path).settings.name == name
    assert "too many rows" in refusal(path, json.dumps(plant_json(settings={"name": name}, tools=[{}])))


@pytest.mark.parametrize(("limit", "words"), [("MOST_BYTES", "too large"), ("MOST_CELLS", "cells: the limit is 5")])
def test_a_file_past_a_limit_is_refused(path, monkeypatch, limit, words):
    monkeypatch.setattr(limits, limit, 5)
    assert words in refusal(path, PLANT)


@pytest.mark.parametrize("indent", [None, 2])
def test_one_table_past_its_limit_is_refused_before_the_rest_is_parsed(path, monkeypatch, indent):
    def text(sites):
        rows = [{"site": f'"sites": [{{{n}'} for n in range(sites)]
        return json.dumps(plant_json(sites=rows, tools="to be broken"), indent=indent)

    monkeypatch.setattr(limits, "QUICKLY_READ_BYTES", 0)
    assert "sites: There are too many rows: the limit is 100." in refusal(path, text(101).replace('"to be', "'"))
    assert refusal(path, text(100)) == f"{path}: tools: A table must be a list of rows."


def test_crew_shifts_past_their_limit_are_refused_before_the_rest_is_parsed(path, monkeypatch):
    monkeypatch.setattr(limits, "QUICKLY_READ_BYTES", 0)
    text = json.dumps(plant_json(crew_shifts=[{"site": "Plant"}] * (limits.MOST_ROWS_OF["crew_shifts"] + 1)))
    assert "crew_shifts: There are too many rows" in refusal(path, text[:-1] + ", broken")


def test_a_horizon_past_its_limit_is_refused_before_the_rest_is_parsed(path, monkeypatch):
    monkeypatch.setattr(limits, "QUICKLY_READ_BYTES", 0)
    text = json.dumps(plant_json([24 * limits.MOST_HORIZON_DAYS + 1]))
    assert "periods, row 1, column end: The horizon is too long" in refusal(path, text[:-1] + ", broken")


def test_a_plant_and_a_plan_are_not_taken_for_each_other(path):
    save_plan(stale_plan(), path)
    with pytest.raises(InputError, match="holds a plan, where a plant is expected"):
        load_plant(path)
    save_plant(half_finished(), path)
    with pytest.raises(InputError, match="holds a plant, where a plan is expected"):
        load_plan(path)


def test_a_workbook_of_another_kind_is_not_taken_for_json(tmp_path):
    assert "The workbook is damaged" in refusal(tmp_path / "plant.ods", b"PK\3\4 and so on")

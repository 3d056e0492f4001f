"""Any input gives a result or a clear message. `LOTWRIGHT_FUZZ=50` tries fifty times as many."""

import json
import os
import random
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

import pytest

from app.commands import report
from db import load_plan, load_plant, save_plan
from db.files import load_project, save_project
from db.store import schema, versions
from solver import InputError, Plant, evaluate
from solver.plan.format import plan_to_json
from solver.plant.format import draft_from_json
from tests.random_plants import random_case

ROUNDS = range(4 * int(os.environ.get("LOTWRIGHT_FUZZ", "1")))
STORE = Path(__file__).parent / "store" / "versions" / f"{versions.NEWEST}.lotwright"
ODD_NUMBERS = [0, -1, 1, 0.5, 1e-9, 1e-320, 1e15, -1e15, 1e308, float("inf"), float("nan")]
ODD_TEXTS = ["", " ", "x", "\0", "{0}", "[b]", "0001-01-01", "9999-12-31T23:59", "2027-01-04T06:00Z", "24:00", "[[]]"]
ODD_VALUES = [*ODD_NUMBERS, *ODD_TEXTS, None, True, 10**30, "\ud800", [], [[]], [0], [None], ["x"], [["x"]], {}, [{}]]


def places(value):
    for key, part in value.items() if isinstance(value, dict) else enumerate(value):
        yield value, key
        if isinstance(part, dict | list):
            yield from places(part)


def mutated(data, chance):
    """JSON with a value or two changed, dropped or copied from elsewhere, and now and then a byte."""
    data = json.loads(json.dumps(data))
    for _ in range(chance.randint(1, 2)):
        everywhere = list(places(data))
        (parent, key), (other, other_key) = chance.choices(everywhere, k=2)
        alike = {str: ODD_TEXTS, int: ODD_NUMBERS, float: ODD_NUMBERS}.get(type(parent[key]), ODD_VALUES)
        value = chance.choice(chance.choice([alike, alike, ODD_VALUES, [other[other_key]]]))
        parent[key] = json.loads(json.dumps(value))
        if chance.random() < 0.2:
            del parent[key]
    raw = bytearray(json.dumps(data).encode())
    if chance.random() < 0.1:
        raw[chance.randrange(len(raw))] = chance.randrange(256)
    return raw


def check_report(plant, plan):
    evaluation = evaluate(plant, plan.counted_from(plant.origin))
    json.dumps(evaluation.objective, allow_nan=False)
    assert report.paragraphs(*report.schedule(evaluation), report.worth(evaluation), report.warnings(evaluation))


@pytest.mark.parametrize("seed", ROUNDS)
def test_plant_files(seed, tmp_path):
    (data, plan), chance, read = random_case(seed, True), random.Random(seed), 0
    for _ in range(80):
        (tmp_path / "plant.json").write_bytes(mutated(data, chance))
        with suppress(InputError):
            check_report(load_plant(tmp_path / "plant.json"), plan)
            read += 1
    assert read < 80


@pytest.mark.parametrize("seed", ROUNDS)
def test_plan_files(seed, tmp_path):
    (data, plan), chance, read = random_case(seed, True), random.Random(seed), 0
    plant, path = Plant(draft_from_json(data)), tmp_path / "plan.json"
    for _ in range(60):
        path.write_bytes(mutated(plan_to_json(plan), chance))
        with suppress(InputError):
            check_report(plant, odd := load_plan(path))
            save_plan(odd, path)
            read += 1
    assert 0 < read < 60


def check_store(path):
    """Whatever opens can be saved again."""
    try:
        project = load_project(path)
    except InputError:
        return
    save_project(project, path)
    assert load_project(path) == project


@pytest.mark.parametrize("seed", ROUNDS)
def test_stores_with_changed_bytes(seed, tmp_path):
    image, chance = STORE.read_bytes(), random.Random(seed)
    used = [index for index, byte in enumerate(image) if byte]
    for _ in range(8):
        changed = bytearray(image)
        for index in chance.sample(used, chance.choice([1, 1, 5])):
            changed[index] = chance.randrange(256)
        (tmp_path / "plant.lotwright").write_bytes(changed)
        check_store(tmp_path / "plant.lotwright")


@pytest.mark.parametrize("seed", ROUNDS)
def test_stores_with_changed_cells(seed, tmp_path):
    chance, path = random.Random(seed), tmp_path / "plant.lotwright"
    columns = [column for table in schema.metadata.sorted_tables for column in table.columns]
    for column in chance.sample(columns, 6):
        path.write_bytes(STORE.read_bytes())
        value = chance.choice([*ODD_NUMBERS, *ODD_TEXTS, None, b"\xff"])
        with closing(sqlite3.connect(path)) as connection, connection, suppress(sqlite3.IntegrityError):
            connection.execute(f'UPDATE {column.table.name} SET "{column.name}" = ?', (value,))
        check_store(path)

"""A large file is refused before its rows are read, and only if reading them would refuse it too."""

import json

import pytest

from app.cli import main
from db import load_plan, load_plant
from db.files import check_limits, load_project
from db.sheets.source import read_sheet
from solver import InputError, Plant
from solver.plant import limits
from solver.plant.tables import TABLES
from tests.builders import plant_json
from tests.oversized import FORMATS, OWN_FORMATS, PAST, as_workbook, cases_past, named, plant_with, stocked, stopped
from tests.sheets import text_file

FULL_READINGS = (
    "db.json_files._parsed",
    "db.store.file.read_project",
    "db.sheets.plants.open_grids",
    "db.sheets.source.open_grids",
)
SLOW_TO_WRITE = ("rules", "stops")
IN_LONG_SHEETS = ("products", "calendars", "stock", "long order", "digits")  # The rest is the same for every format.
CASES = [
    (form, limit)
    for form, limit in cases_past()
    if limit in IN_LONG_SHEETS or (form in OWN_FORMATS and limit not in SLOW_TO_WRITE)
]


@pytest.fixture(autouse=True)
def every_file_is_large(monkeypatch):
    monkeypatch.setattr(limits, "QUICKLY_READ_BYTES", 0)


def forbid_reading(monkeypatch):
    for reader in FULL_READINGS:
        monkeypatch.setattr(reader, lambda *_: pytest.fail("The rows were read."))


@pytest.mark.parametrize(("form", "limit"), CASES)
def test_a_plant_past_a_limit_is_refused_unread(tmp_path, monkeypatch, form, limit):
    words, make = PAST[limit]
    path = FORMATS[form](tmp_path / "plant", make(), 300)
    forbid_reading(monkeypatch)
    with pytest.raises(InputError, match=words):
        load_plant(path)


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("make", [lambda: stocked(5_000), lambda: stopped(10_000)], ids=["stock", "calendars"])
def test_a_plant_at_the_limits_is_not_refused(tmp_path, form, make):
    check_limits(FORMATS[form](tmp_path / "plant", make(), 300), None)


@pytest.mark.parametrize("form", OWN_FORMATS)
def test_the_rows_of_all_tables_are_counted_to_the_last(tmp_path, monkeypatch, form):
    full, over = (FORMATS[form](tmp_path / f"plant{more}", plant_with(), more) for more in (295, 296))
    for module in ("solver.plant.limits", "db.sheets.grid"):
        monkeypatch.setattr(f"{module}.MOST_ROWS", 300)
    assert len(load_plant(full).draft.rows("demand")) == 296
    if form in ("xlsx", "lotwright"):  # The others allow for settings, which this plant lacks.
        forbid_reading(monkeypatch)
    with pytest.raises(InputError, match="too many rows: the limit is 300"):
        load_plant(over)


@pytest.mark.parametrize("form", FORMATS)
def test_a_plant_that_cannot_be_solved_still_opens_to_be_mended(tmp_path, form):
    path = FORMATS[form](tmp_path / "plant", PAST["horizon"][1](), 3)
    with pytest.raises(InputError, match="horizon is too long"):
        Plant(load_project(path).scenario.draft)
    assert len(load_project(path).scenario.draft.rows("demand")) == 4


def test_the_command_refuses_a_stored_plant_unread(tmp_path, monkeypatch, capsys):
    path = FORMATS["lotwright"](tmp_path / "plant", PAST["products"][1](), 3)
    forbid_reading(monkeypatch)
    assert main(["solve", str(path)]) == 2
    assert "There are 2,001 rows: the limit is 2,000." in capsys.readouterr().err


@pytest.mark.parametrize(
    ("table", "cells", "words"),
    [
        ("stock", '"opening": 10000000000000000', "opening: The number is too large"),
        ("stock", '"opening":1E+16', "opening: The number is too large"),
        ("rates", '"units_per_hour": 0.0000000001', "units_per_hour: The number is too small"),
        ("mounted", '"lanes": [' + '"P",' * 1000 + '"P"]', "lanes: The list is too long"),
    ],
    ids=["digits", "exponent", "decimals", "list"],
)
def test_a_json_cell_past_a_limit_is_named_unread(tmp_path, monkeypatch, table, cells, words):
    text = json.dumps(plant_json(**{table: [{"line": '{"{'}, {}, {"here": 1}, {}]})).replace('"here": 1', cells)
    forbid_reading(monkeypatch)
    with pytest.raises(InputError, match=f"{table}, row 3, column {words}"):
        load_plant(text_file(tmp_path, text, name="plant.json"))


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_an_imported_sheet_past_its_tables_limit_is_refused_unread(tmp_path, monkeypatch, form):
    def sheet(count):
        if form == "xlsx":
            return as_workbook(tmp_path / "sites", plant_with(sites=named("site", count)), 0)
        return text_file(tmp_path, "site\n" + "".join(f"S{n}\n" for n in range(count)))

    assert len(read_sheet(path := sheet(100), TABLES["sites"], plant_with()).check(path)) == 100
    path = sheet(1000)
    forbid_reading(monkeypatch)
    with pytest.raises(InputError, match="too many rows: the limit is 100"):
        read_sheet(path, TABLES["sites"], plant_with())


def plan_text(**tables):
    return json.dumps({"format": "lotwright-plan", "version": 2, **tables}, sort_keys=True)


RUN = {"line": "L0", "start": 0, "end": 1, "product": '{"{', "quantity": 1e-12}
FEED = {"line": "L0", "start": 0, "end": 1}
BATCH = {"tank": "T", "period": "1", "syrup": "S", "litres": 1, "feeds": [FEED] * 3}


@pytest.mark.parametrize(
    ("table", "row", "words"),
    [
        ("runs", {**RUN, "quantity": 1e16}, "quantity: The number is too large"),
        ("runs", {**RUN, "pattern": [{"lanes": ["P"] * 1001}]}, "lanes: The list is too long"),
        ("batches", {**BATCH, "feeds": [FEED, {**FEED, "end": 10**16}]}, "end: The number is too large"),
        ("batches", {**BATCH, "start": 10**16}, "start: The number is too large"),
    ],
    ids=["digits", "list", "in a part", "after the parts"],
)
def test_a_plans_cell_past_a_limit_is_named_unread(tmp_path, monkeypatch, table, row, words):
    tables = {"runs": [RUN] * 3, "batches": [BATCH] * 3}
    tables[table] = [*tables[table], row, *tables[table], row]
    forbid_reading(monkeypatch)
    with pytest.raises(InputError, match=f"{table}, row 4, column {words}.*\n.*{table}, row 8, column {words}"):
        load_plan(text_file(tmp_path, plan_text(**tables), name="plan.json"))


def test_another_programs_keys_in_a_plan_have_no_limits(tmp_path):
    stamped = {**RUN, "start": 1_800_000_000_000_000_000}
    text = plan_text(runs=[{**RUN, "was": stamped, "at": 1e18}], theirs=[stamped], last={"runs": [stamped]})
    assert len(load_plan(text_file(tmp_path, text, name="plan.json")).runs) == 1
    text = plan_text(runs=[RUN], theirs=[stamped])
    assert len(load_plan(text_file(tmp_path, text, name="plan.json")).runs) == 1

"""The tables and columns of version 2 as people write them, and older sheets that happen to use their words."""

import csv

import pytest
from openpyxl import load_workbook

from db.files import load_project, save_project
from db.project import Project
from db.sheets.options import Options
from db.sheets.plants import read_plant, write_plant
from db.sheets.source import Source, read_sheet
from solver import InputError
from solver.plant.tables import TABLES
from tests.clock_plant import clock_draft
from tests.sheets import drinks, outcomes, text_file, workbook


def rows_of(path, table, draft=None):
    return read_sheet(path, TABLES[table], draft or clock_draft(tanks=[{"tank": "T1"}]), Options()).check(path)


@pytest.mark.parametrize("timing", ["clock", None])
@pytest.mark.parametrize("target", ["plant.lotwright", "plant.json", "plant.xlsx", "plant"])
def test_every_format_keeps_the_clocks_cells_even_while_the_timing_is_by_periods(tmp_path, target, timing):
    draft = clock_draft().with_settings(timing=timing)
    save_project(Project.of(draft), tmp_path / target)
    assert load_project(tmp_path / target).scenario.draft == draft


TYPED = {
    "crew_shifts": (
        "Dias;Início;Fim\nseg a ter;6:00;14:00",
        {"site": "Plant", "days": ("Mon", "Tue"), "start": "06:00", "end": "14:00"},
    ),
    "attributes": ("SKU;Atributo;Valor\ncola;Garrafa;600", {"product": "Cola", "attribute": "Garrafa", "value": "600"}),
    "flexibility": (
        "Cliente;Após (dias);A menos (%);A mais (%)\nRede;14 dias;10%;2,5 %",
        {"customer": "Rede", "after_days": 14, "less_percent": 10, "more_percent": 2.5},
    ),
    "changeover_rules": (
        "Attribute,Old value,New value,Time (min)\nbottle,Any,PET\u00a0600,90",
        {"attribute": "Bottle", "to": "PET 600", "hours": 1.5},
    ),
    "tank_lines": ("Tanque;Linha\nt1;Line", {"tank": "T1", "line": "Line"}),
    "syrups": (
        "Xarope;Tempo de preparo;Validade (dias)\nCola;1:30;2",
        {"syrup": "Cola", "mix_hours": 1.5, "keeps_hours": 48},
    ),
    "stock": (
        "Produto;Estoque mínimo (dias);Custo de falta\nCola;3;0,5",
        {"product": "Cola", "site": "Plant", "minimum_days": 3, "shortfall_cost": 0.5},
    ),
}


@pytest.mark.parametrize("table", TYPED)
def test_a_table_as_it_is_typed(tmp_path, table):
    text, row = TYPED[table]
    assert rows_of(text_file(tmp_path, text), table) == [row]


def test_a_workbooks_percentage_is_what_it_shows_only_in_a_column_of_percents(tmp_path):
    def as_percent(sheet):
        sheet["B2"].number_format, sheet["C2"].number_format = "0.0%", '0"%"'

    path = workbook(tmp_path, as_percent, terms=[["After", "Less", "More"], [7, 0.07, 5]])
    assert rows_of(path, "flexibility") == [{"after_days": 7, "less_percent": 7, "more_percent": 5}]
    path = workbook(tmp_path, as_percent, goods=[["Product", "Holding cost"], ["Cola", 0.07]])
    assert outcomes(tmp_path, path, "products") == ["Cola", "Cola 0.07"]


@pytest.mark.parametrize("heading", ["weight", "Peso", "Weights", "Weight (kg)"])
def test_orders_of_a_plant_by_periods_may_list_what_they_weigh(tmp_path, heading):
    path = text_file(tmp_path, f"product,due,quantity,{heading}\nGuaraná,2027-01-08,5,12 kg")
    assert "weight" not in rows_of(path, "demand", drinks())[0]


@pytest.mark.parametrize(("heading", "weight"), [("Weight", 3), ("Peso (kg)", None)])
def test_on_the_clock_a_weight_is_read_unless_it_is_in_kilos(tmp_path, heading, weight):
    path = text_file(tmp_path, f"product,due,quantity,{heading}\nCola,2027-01-05,5,3")
    assert rows_of(path, "demand")[0].get("weight") == weight


@pytest.mark.parametrize(
    ("text", "table"),
    [("Site,Days,Start,End\nPlant,Mon,06:00,14:00", "crew_shifts"), ("Days,Start,End\nMon,06:00,14:00", "shifts")],
)
def test_shifts_are_the_lines_unless_they_name_a_site(tmp_path, text, table):
    assert Source(text_file(tmp_path, text), drinks(), TABLES.values()).likeliest_table({}).name == table


@pytest.mark.parametrize("name", ["Attributes", "Attribute"])
def test_an_older_workbook_may_have_a_sheet_of_its_own_by_a_new_tables_name(tmp_path, name):
    write_plant(drinks(), path := tmp_path / "plant.xlsx")
    book = load_workbook(path)
    del book["attributes"]
    own = book.create_sheet(name)
    for row in (["Product", "Sugar"], ["Guaraná", "Yes"]):
        own.append(row)
    book.save(path)
    assert read_plant(path) == drinks()


def test_a_folder_of_version_1_opens_whole(tmp_path):
    write_plant(drinks(), tmp_path)
    for name, table in TABLES.items():
        file = tmp_path / f"{name}.csv"
        rows = list(csv.reader(file.read_text("utf-8-sig").splitlines()))
        file.unlink()
        if table.since == 1:
            with file.open("w", encoding="utf-8", newline="") as older:
                columns = table.columns.values()
                csv.writer(older).writerows([x for x, c in zip(r, columns, strict=True) if c.since == 1] for r in rows)
    assert read_plant(tmp_path) == drinks()


def test_a_new_table_under_a_misspelt_name_is_not_dropped(tmp_path):
    write_plant(clock_draft(), tmp_path)
    (tmp_path / "crew_shifts.csv").rename(tmp_path / "crew_shift.csv")
    with pytest.raises(InputError, match="Did you mean “crew_shifts”"):
        read_plant(tmp_path)

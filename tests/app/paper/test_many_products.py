"""A hall whose products have numbers for names."""

import re

import pytest
from openpyxl import load_workbook

from app.cli import main
from app.look.language import voice_for
from app.paper.choices import Choices
from app.paper.pack import make_pack
from app.paper.workbook import write_workbook
from db.files import save_project
from db.project import Project
from db.sheets.runs import read_runs
from solver import Plan, Plant, Run, evaluate
from solver.analysis.lateness.reasons import Reasons
from solver.wording import speaking
from tests.app.paper.packs import NOW, misprints, text_of
from tests.builders import MONDAY, draft_of, order, rate

CODES = [str(10001 + number) for number in range(60)]
BOTTLES = {code: ("Can 350", "PET 600", "Glass 1000")[number // 20] for number, code in enumerate(CODES)}
TITLES = [f"{code} Flavor {number}, {BOTTLES[code]}" for number, code in enumerate(CODES)]
PLAN = Plan(tuple(Run("Line", 2.5 * n + 1.5, 2.5 * n + 2.5, code) for n, code in enumerate(CODES)), origin=MONDAY)


def hall(**tables):
    usual = {
        "products": [{"product": title[:5], "description": title[6:], "late_cost": 1} for title in TITLES],
        "attributes": [
            {"product": code, "attribute": attribute, "value": value}
            for number, code in enumerate(CODES)
            for attribute, value in (("Pack", f"Pack {number // 2}"), ("Bottle", BOTTLES[code]))
        ],
        "changeover_rules": [{"attribute": "Pack", "hours": 0.25}, {"attribute": "Bottle", "hours": 1}],
        "lines": [{"line": "Line", "site": "Plant"}],
        "rates": [rate(code, setup_hours=0.25) for code in CODES],
        "demand": [order(CODES[0], 20, 15)],
    }
    return draft_of((168,), {"timing": "clock"}, **usual | tables)


def test_the_overview_has_blocks_and_names_every_run_with_no_letters(tmp_path):
    text = text_of(Project.of(hall(), PLAN), tmp_path, "overview")
    assert "The week by Bottle" in text
    assert re.search("Can 350 20 runs PET 600 20 runs Glass 1000 20 runs", text)
    assert "01:30–02:30 10001 Flavor 0, Can 350 10" in text
    assert [title for title in TITLES if title not in text] == []
    assert not re.search(r"\([a-z]{1,2}\)", text)


def test_with_no_families_it_goes_day_by_day(tmp_path):
    text = text_of(Project.of(hall(attributes=[], changeover_rules=[]), PLAN), tmp_path, "overview")
    assert ("The week by" in text, "Day by day" in text, TITLES[-1] in text) == (False, True, True)


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_nothing_is_misprinted(paper):
    assert misprints(make_pack(Project.of(hall(), PLAN), Choices(paper=paper), NOW)) == []


@pytest.mark.parametrize("section", ["lines", "grids", "crew", "stock"])
def test_every_sheet_describes_its_products(tmp_path, section):
    text = text_of(Project.of(hall(), PLAN), tmp_path, section)
    assert [title for title in TITLES if title not in text] == []


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_the_workbook_has_descriptions_apart_and_reads_back(tmp_path, language):
    plant, path = Plant(hall()), tmp_path / "plan.xlsx"
    with speaking(voice_for(language)):
        write_workbook(evaluate(plant, PLAN), path)
    for sheet in load_workbook(path):
        pairs = [row[at : at + 2] for row in sheet.values for at, cell in enumerate(row) if cell == "10001"]
        assert set(pairs) <= {("10001", "Flavor 0, Can 350")}
    runs = read_runs(path, plant).runs
    assert [(run.setup, run.start, run.note) for run in runs] == [(run.setup, run.start, "") for run in PLAN.runs]


def test_faults_and_reasons_describe_the_product_and_their_fields_do_not():
    stock = [{"product": "10001", "site": "Plant", "minimum": 5}]
    evaluation = evaluate(Plant(hall(stock=stock, rates=[rate("10002")])), Plan())
    assert {(TITLES[0] in fault.text, fault.name) for fault in evaluation.faults} == {(True, "10001")}
    assert Reasons(evaluation).of(0).text == f"No line can make {TITLES[0]}."


def test_the_command_lines_tables_describe_it_and_json_does_not(tmp_path, capsys):
    save_project(Project.of(hall(), PLAN), path := tmp_path / "hall.lotwright")
    for command in ("check", "orders"):
        main([command, str(path)])
        assert f"  {TITLES[0]}  " in capsys.readouterr().out
    main(["orders", str(path), "--json"])
    assert '"product": "10001"' in capsys.readouterr().out

import os
import subprocess
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from app.cli import main
from db.files import load_project, save_plan, save_project
from solver import Plan, Run
from solver.plan.rows import Batch, Transfer
from tests.app.paper.packs import COLA, LIME, project_of, read, replanned


@pytest.fixture
def lotwright(qapp, tmp_path, monkeypatch, capsys):
    """Runs `print` in a folder that holds the small plant, as JSON with a plan file and as a .lotwright file."""
    monkeypatch.chdir(tmp_path)
    for name in ("plant.json", "plant.lotwright"):
        save_project(project_of(), name)
    save_plan(Plan((COLA, LIME)), "plan.json")

    def run(line):
        status = main(["print", *line.split()] + ([] if "--language" in line else ["--language", "en"]))
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize("flags", ["--day 2027-01-11", "--week 2 --day mon", "--day Sun --shift 22:00-6:00"])
def test_a_day_is_a_date_or_a_weekday(lotwright, flags):
    assert lotwright(f"plant.lotwright --out d.pdf --section lines --line Filler {flags}")[0] == 0
    assert ("22:00 03:00 Lime 500" if "shift" in flags else "00:00 03:00 Lime 300") in read("d.pdf")[0].text


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--shift 06:00", "A shift needs its day."),
        ("--day Tue --shift 07:00", "There are: 06:00–14:00, 22:00–06:00."),
        ("--day 9999-12-31", "outside the horizon"),
        ("--day 2027-01-05 --week 2", "2027-01-05 is not in “Week 2"),
    ],
)
def test_a_day_or_shift_that_is_not_there_is_refused_and_issues_nothing(lotwright, tmp_path, flags, words):
    before = (tmp_path / "plant.lotwright").read_bytes()
    status, said = lotwright(f"plant.lotwright --out d.pdf --issue {flags}")
    assert (status, words in said, (tmp_path / "d.pdf").exists()) == (2, True, False)
    assert (tmp_path / "plant.lotwright").read_bytes() == before


def test_issuing_with_a_day_issues_the_week(lotwright):
    assert "The whole week is issued" in lotwright("plant.lotwright --out d.pdf --day Tue --issue")[1]
    lotwright("plant.lotwright --out w.pdf --reprint 1")
    assert "Units to make 1,100" in read("w.pdf")[0].text


def test_the_choices_reach_the_pdf(lotwright):
    status, said = lotwright(
        "plant.json plan.json --out w.pdf --week 2 --paper a3 --line Filler --section lines --language pt"
    )
    assert (status, said) == (0, "Wrote w.pdf. Pages: 1.\n")
    assert "00:00 03:00 Lime 300 « continuação" in read("w.pdf")[0].text
    assert PdfReader("w.pdf").pages[0].mediabox.width == 842


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("plant.json plan.json --out w.pdf --week 9", "Week 9 is outside the horizon"),
        ("plant.json plan.json --out w.pdf --line Filer", "There is no line “Filer”. Did you mean “Filler”?"),
        ("plant.json plan.json --out w.pdf --language xx", "The languages are: en, pt_BR."),
        ("plant.json plan.json --out w.doc", "ends in .pdf or .xlsx"),
        ("plant.json plan.json --out nowhere/w.pdf", "its folder or network share is not there"),
        ("plant.json plan.json --out w.pdf --issue", "Issues are kept in a .lotwright file"),
        ("plant.json --out w.pdf", "Name a plan file as well."),
        ("plant.lotwright --out w.pdf --issue --line Filer", "There is no line"),
    ],
)
def test_what_cannot_be_printed_is_explained_and_changes_nothing(lotwright, line, words):
    status, said = lotwright(line)
    assert status == 2
    assert words in said
    assert not list(Path().glob("w.*"))
    assert load_project("plant.lotwright").scenario.kept == ()


def test_an_empty_week_is_printed_and_reported(lotwright):
    status, said = lotwright("plant.lotwright --out w.pdf --week 3")
    assert status == 0
    assert "No runs are planned in this week." in said


def test_a_plan_that_breaks_a_rule_is_printed_with_status_1(lotwright):
    save_plan(Plan((COLA, Run("Filler", 12, 23, "Lime"))), "plan.json")
    assert lotwright("plant.json plan.json --out w.pdf")[0] == lotwright("plant.json plan.json --out w.xlsx")[0] == 1
    assert "BREAKS A RULE" in read("w.pdf")[-1].text
    assert "before the run ahead" in load_workbook("w.xlsx")["Warnings"]["A2"].value


@pytest.mark.parametrize(("quantity", "stale"), [(900, False), (1000, True)])
def test_a_plan_file_whose_quantities_no_longer_follow_is_out_of_date(lotwright, quantity, stale):
    save_plan(Plan((replace(COLA, quantity=quantity),)), "plan.json")
    lotwright("plant.json plan.json --out w.pdf")
    assert ("OUT OF DATE" in read("w.pdf")[0].text) == stale


def test_issues_are_kept_in_the_file_and_can_be_printed_again(lotwright):
    assert lotwright("plant.lotwright --out w.pdf --issue")[0] == 0
    save_project(replanned(load_project("plant.lotwright"), COLA), "plant.lotwright")
    lotwright("plant.lotwright --out w.pdf --issue")
    assert read("w.pdf")[0].texts[3:5] == ["Issue 2", "Changes since issue 1"]
    lotwright("plant.lotwright --out w.pdf --reprint 1 --section lines")
    assert "Lime 200" in read("w.pdf")[0].text
    lotwright("plant.lotwright --out w.pdf")
    assert read("w.pdf")[0].texts[3] == "Issue 2"


def test_the_workbook_has_real_dates_and_numbers(lotwright):
    tables = {
        "products": [{"product": p, "late_cost": 1, "syrup": "=Base", "syrup_per_unit": 2} for p in ("Cola", "Lime")],
        "syrups": [{"syrup": "=Base"}],
        "tanks": [{"tank": "T", "site": "Plant", "capacity": 5000}],
        "sites": [{"site": "Plant"}, {"site": "Depot"}],
        "routes": [{"from": "Plant", "to": "Depot", "unit_cost": 0.5, "lead_periods": 1}],
    }
    batches = Batch("T", "P1", "=Base", 2200), Batch("T", "P2", "=Base", 600)
    save_project(project_of(**tables), "plant.json")
    save_plan(Plan((COLA, LIME), batches, (Transfer("Lime", "Plant", "Depot", "P1", 150),)), "plan.json")
    assert lotwright("plant.json plan.json --out plan.xlsx")[0] == 0
    book = load_workbook("plan.xlsx")
    assert book.sheetnames == ["Runs", "Changeovers", "Batches", "Transfers", "Stock", "Orders", "Costs"]
    assert all(sheet.auto_filter.ref for sheet in book)
    first = {sheet.title: dict(zip(*list(sheet.values)[:2], strict=True)) for sheet in book}
    for name, cells in {
        "Runs": {"Start": datetime(2027, 1, 4, 6), "Product": "Cola", "Quantity": 900, "Note": "New labels"},
        "Changeovers": {"Start": datetime(2027, 1, 10, 12, 30), "From": "Cola", "To": "Lime", "Crew hours": 1.5},
        "Batches": {"Syrup": "=Base", "Litres": 2200, "Needed from": datetime(2027, 1, 4, 6), "Runs": "1; 2"},
        "Transfers": {"To": "Depot", "Quantity": 150, "Arrives in": "P2", "Cost": 75},
        "Stock": {"Product": "Cola", "To make": 900, "Demand": 1500, "Delivered": 900, "Closing": 0, "Late": 600},
        "Orders": {"Order": "SO-7", "Due": datetime(2027, 1, 8, 4), "Status": "Short", "Units late": 600},
    }.items():
        assert first[name].items() >= cells.items()
    assert dict(book["Costs"].values)["Total cost"] == 3 * 600 + 75


def test_names_print_as_typed_with_no_screen_and_no_fonts(tmp_path):
    plain = ["<b>Açaí & fio", "Лимонад", "Λεμονάδα", "可乐", "コーラ", "콜라"]
    shaped = {"Arabic": "عصير", "Hebrew": "מיץ", "Thai": "น้ำส้ม", "Devanagari": "संतरा"}
    names = [*plain, *shaped.values()]
    rates = [{"line": "Filler", "product": name, "units_per_hour": 1} for name in names]
    runs = [Run("Filler", 24 + n, 25 + n, name) for n, name in enumerate(names)]
    tables = {"products": [{"product": name} for name in names], "lines": [{"line": "Filler", "site": "Plant"}]}
    save_project(project_of(*runs, rates=rates, demand=[], **tables), tmp_path / "plant.lotwright")
    (tmp_path / "fonts.conf").write_text("<fontconfig/>", encoding="utf-8")
    bare = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and name != "QT_QPA_PLATFORM"}
    command = [sys.executable, "-c", "import sys, app.cli; sys.exit(app.cli.main())", "print"]
    command += [tmp_path / "plant.lotwright", "--out", tmp_path / "w.pdf", "--section", "lines"]
    subprocess.run(command, env=bare | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}, check=True)
    assert set(plain) <= set(read(tmp_path / "w.pdf")[0].texts)
    # Scripts that join or reorder their letters do not read back in order, but each must be in a font that has it.
    fonts = [
        font.get_object()["/BaseFont"]
        for font in PdfReader(tmp_path / "w.pdf").pages[0]["/Resources"]["/Font"].values()
    ]
    assert all(any(script in font for font in fonts) for script in shaped)

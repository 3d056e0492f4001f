import json
from dataclasses import replace
from datetime import timedelta

import pytest

from app.cli import main
from db.files import load_project, save_project
from db.project import Project
from solver import Plan, Run
from tests.app.driving import TABLES, small_project
from tests.builders import MONDAY, draft_of, order


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_orders_lists_each_order_and_says_why_one_is_late(capsys, tmp_path):
    save_project(small_project(), "plant.lotwright")
    assert main(["orders", "plant.lotwright", "--out", "orders.csv"]) == 0
    printed = capsys.readouterr().out
    assert all(text in printed for text in ("1 of 2 orders behind", "20 short", "2  Nothing stands in the way"))
    assert "It could be on time" in (tmp_path / "orders.csv").read_text(encoding="utf-8-sig")
    assert main(["orders", "plant.lotwright", "--late", "--json"]) == 0
    (late,) = json.loads(capsys.readouterr().out)
    assert (late["row"], late["status"], late["missing"], late["reason"]["cause"]) == (2, "short", 20, "avoidable")
    assert late["supplies"] == [{"run": 0, "receipt": None, "transfers": [], "units": 40, "ready": "2027-01-04T12:00"}]


def test_days_cuts_a_week_and_stores_the_new_plan(capsys):
    draft = draft_of((168, 168), **TABLES | {"demand": [order("Cola", 24, 50)]})
    save_project(Project.of(draft, Plan((Run("Filler", 100, 105, "Cola"),))), "plant.lotwright")
    search = ["--workers", "1", "--work-limit", "100"]
    assert main(["days", "plant.lotwright", "--period", "P1", "--out", "plant.lotwright", *search]) == 0
    assert "All orders on time" in capsys.readouterr().out
    scenario = load_project("plant.lotwright").scenario
    assert (len(scenario.draft.rows("periods")), scenario.plan.runs[0].end <= 48) == (8, True)


def test_a_reason_counts_on_no_time_before_the_stored_now(capsys):
    project = small_project()
    save_project(project.with_scenario(replace(project.scenario, now=MONDAY + timedelta(hours=47.5))), "p.lotwright")
    main(["orders", "p.lotwright", "--late", "--json"])
    assert json.loads(capsys.readouterr().out)[0]["reason"]["cause"] == "no_room"

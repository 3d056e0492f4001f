from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from app.cli import main
from db.files import load_plan, load_plant, load_project, save_plan, save_project
from db.scenarios import save_plant
from solver import Plan, Run
from tests.app.driving import small_project

ACROSS_MIDNIGHT = Plan((Run("Filler", 16, 28, "Cola"),))
LIME = "<b>Lime & co"
ROLL = ["roll", "plant.json", "plan.json", "--out", "next.json"]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_project(small_project(), "plant.json")
    save_plan(ACROSS_MIDNIGHT, "plan.json")


def test_roll_writes_a_plant_and_a_plan_that_check_accepts(capsys):
    assert main([*ROLL, "--to", "P2", "--plan-out", "rest.json"]) == 0
    assert "opens on Tue 05 Jan 00:00 with 20 units in stock" in capsys.readouterr().out
    assert [(run.start, run.end, run.quantity) for run in load_plan("rest.json").runs] == [(0, 4, 40)]
    assert main(["check", "next.json", "rest.json"]) == 0


def test_roll_reads_what_really_happened_from_sheets():
    Path("made.csv").write_text("Line,Product,Made\nFiller,Cola,50\n", encoding="utf-8")
    Path("count.csv").write_text("Product,Site,Counted\n<b>Lime & co,Plant,8\n", encoding="utf-8")
    assert main([*ROLL, "--to", "P2", "--append", "1", "--made", "made.csv", "--counted", "count.csv"]) == 0
    plant = load_plant("next.json")
    assert ([row.quantity for row in plant.orders], list(plant.period_index)) == ([10, 60], ["P2", "P3"])
    assert {place: row.opening for place, row in plant.stock.items()} == {("<b>Lime & co", "Plant"): 8}


@pytest.mark.parametrize("target", ["plant.lotwright", "new.lotwright"])
def test_in_a_lotwright_file_the_old_week_stays_and_other_scenarios_are_left_alone(target):
    project = small_project(ACROSS_MIDNIGHT)
    project = project.with_scenario(replace(project.scenario, name="Other"))
    save_project(project, "plant.lotwright")
    assert main(["roll", "plant.lotwright", "--scenario", "Other", "--to", "P2", "--out", target]) == 0
    rolled = load_project(target).find("Other")
    (old,) = rolled.kept
    assert (old.draft, old.plan.runs) == (project.scenario.draft, ACROSS_MIDNIGHT.runs)
    assert (len(rolled.draft.rows("periods")), rolled.plan.runs[0].end) == (1, 4)
    assert load_project("plant.lotwright").find("Base") == project.scenario


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (["--to", "W2"], "no period “W2”. Its periods go from P1 to P2."),
        (["--to", "2027-02-01T06:00"], "outside the horizon"),
        (["--to", "P2", "--changed-over", "Filer"], "Did you mean “Filler”"),
        (["--to", "P2", "--plan-out", "plant.json"], "would replace a file"),
        (["--to", "P2", "--plan-out", "rest.xlsx"], "A plan is written as JSON"),
        (["--to", "P2", "--plan-out", "nowhere/rest.json"], "rest.json"),
        (["--to", "P2", "--made", "missing.csv"], "missing.csv"),
    ],
)
def test_input_that_cannot_be_used_writes_nothing(more, message, capsys):
    assert main([*ROLL, *more]) == 2
    assert (message in capsys.readouterr().err, Path("next.json").exists()) == (True, False)


def test_a_plan_that_breaks_a_rule_is_rolled_all_the_same(capsys):
    save_plan(Plan((Run("Filler", 0, 5, "Cola"),)), "plan.json")
    assert main([*ROLL, "--to", "P2"]) == 1
    assert ("needs 2 h more room" in capsys.readouterr().err, Path("next.json").exists()) == (True, True)


def test_breakdown_names_the_runs_that_move_and_the_orders_that_suffer(capsys):
    when = ["--line", "Filler", "--from", "2027-01-04T20:00", "--until", "2027-01-05T06:00"]
    files = ["--out", "down.json", "--plan-out", "repaired.json"]
    assert main(["breakdown", "plant.json", "plan.json", *when, *files, "--workers", "1", "--work-limit", "50"]) == 0
    printed = capsys.readouterr().out
    assert all(text in printed for text in ("Mon 04 Jan 16:00 to Tue 05 Jan 14:00", "Orders that suffer", "9 h"))
    assert main(["check", "down.json", "repaired.json"]) == 0


def test_roll_takes_a_moment_and_keeps_what_was_made_in_the_file(capsys):
    Path("made.csv").write_text("Line,Product,Good,Scrap\nFiller,Cola,400,3\n", encoding="utf-8")
    assert main([*ROLL[:-1], "next.lotwright", "--to", "2027-01-04T20:00", "--made", "made.csv"]) == 0
    assert "400 good pieces and 3 of scrap, where the plan has 40" in capsys.readouterr().err
    scenario = load_project("next.lotwright").scenario
    assert [(row.until.hour, row.planned, row.good, row.scrap) for row in scenario.progress] == [(20, 40, 400, 3)]
    assert (scenario.draft.rows("stock")[0]["opening"], scenario.plan.runs[0].end) == (400, 8)


@pytest.mark.parametrize(("more", "setup", "start"), [([], LIME, 2), (["--changed-over", "Filler"], "Cola", 0)])
def test_a_line_is_not_set_up_for_a_run_that_it_never_made(more, setup, start, capsys):
    save_project(small_project(lines=[{"line": "Filler", "site": "Plant", "starts_with": LIME}]), "plant.json")
    Path("made.csv").write_text("line,product,made\nFiller,Cola,0\n", encoding="utf-8")
    assert main([*ROLL, "--to", "P2", "--made", "made.csv", "--plan-out", "rest.json", *more]) == 0
    assert (load_plant("next.json").lines["Filler"].starts_with, load_plan("rest.json").runs[0].start) == (setup, start)
    assert (f"made none of Cola, so it starts with {LIME}" in capsys.readouterr().out) == (not more)


def test_the_weeks_after_the_last_of_the_year_are_the_first_of_the_next():
    mondays = [datetime(2027, 12, 20) + timedelta(weeks=n) for n in range(3)]
    weeks = [{"period": f"W{51 + n}", "start": mondays[n], "end": mondays[n + 1]} for n in range(2)]
    save_plant(small_project().scenario.draft.with_rows("periods", weeks), "plant.json")
    assert main([*ROLL, "--to", "W52", "--append", "2"]) == 0
    assert list(load_plant("next.json").period_index) == ["W52", "W01", "W02"]

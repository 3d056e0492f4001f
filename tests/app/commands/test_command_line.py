import io
import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest

import solver
from app.cli import main
from app.version import VERSION
from db import load_plan, save_plan, save_plant
from db.files import load_project, save_project
from db.open_file import OpenFile
from db.project import Project, Scenario
from solver import Plan, Run
from tests.builders import at, draft_of, order, plant_json
from tests.projects import half_finished

ROOT = Path(__file__).parents[3]
QUICK = ("--workers", "1", "--work-limit", "100")
NAME = "[bold]Guaraná 瓶"
BY_HAND = Plan((Run("Filler", 2, 12, NAME),))  # One changeover of 50, and 100 units held for a period at 0.1.


def tables(quantity=100):
    return {
        "products": [{"product": NAME, "holding_cost": 0.1, "unit": "cases"}],
        "lines": [{"line": "Filler", "site": "Plant"}],
        "rates": [{"line": "Filler", "product": NAME, "units_per_hour": 10, "setup_hours": 2, "setup_cost": 50}],
        "demand": [order(NAME, 47, quantity)],
    }


@pytest.fixture(scope="module")
def originals(tmp_path_factory):
    folder = tmp_path_factory.mktemp("originals")
    save_plant(draft_of(**tables()), folder / "plant.json")
    save_plant(draft_of(**tables()), folder / "plant.xlsx")
    save_plan(BY_HAND, folder / "hand.json")
    scenarios = Scenario("Base", draft_of(**tables()), note="Ours"), Scenario("Rush", draft_of(**tables(200)))
    save_project(Project(scenarios, "Base"), folder / "both.lotwright")
    return folder


@pytest.fixture(autouse=True)
def files(originals, tmp_path, monkeypatch):
    shutil.copytree(originals, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))


@pytest.fixture
def lotwright(capsys):
    def run(*words):
        return main(words), *capsys.readouterr()

    return run


def in_a_process(*words, **options):
    environment = {**os.environ, "PYTHONPATH": str(ROOT), **options.pop("env", {})}
    return subprocess.Popen([sys.executable, *words], env=environment, stderr=subprocess.PIPE, **options)


def test_help_and_version(lotwright):
    assert lotwright("--version") == (0, f"lotwright {VERSION}\n", "")
    status, out, _ = lotwright("--help")
    assert status == 0
    for command in ("solve", "check", "convert"):
        assert command in out
        assert "--scenario NAME" in lotwright(command, "--help")[1]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("slove", "Did you mean “solve”?"),
        ("solve gone.json", "gone.json: There is no such file."),
        ("solve example:beer", "Choose one of: molded-pulp"),
        ("solve hand.json", "holds a plan, where a plant is expected"),
        ("solve plant.json --time-limit nan", "not a number of seconds"),
        ("solve plant.json --workers 0", "from 1 to 60"),
        ("solve plant.json --keep-order", "needs a plan to start from"),
        ("solve plant.json --scenario Rush", "Only a .lotwright file has scenarios"),
        ("solve plant.json --out plant.json", "would replace a file"),
        ("print plant.xlsx hand.json --out plant.xlsx", "would replace a file"),
        ("orders plant.xlsx hand.json --out ./plant.xlsx", "would replace a file"),
        ("import plant.json plant.xlsx --table demand --out plant.xlsx", "would replace a file"),
        ("roll plant.json hand.json --to P2 --counted plant.xlsx --out plant.xlsx", "would replace a file"),
        ("convert both.lotwright other.lotwright --scenario New", "There is no scenario “New”"),
        ("solve plant.json --out gone/plan.json", "folder or network share is not there"),
        ("solve plant.json --out plan.pdf", "lotwright print"),
        ("solve gone.lotwright", "There is no such file."),
        ("solve both.lotwright --scenario rush", "The file has: “Base”, “Rush”"),
        ("solve both.lotwright --start-from", "“Base” has no plan yet"),
        ("check plant.json", "Name a plan file"),
        ("convert plant.json plant.txt", "must end in .lotwright"),
    ],
)
def test_unusable_input_is_refused_before_any_work(lotwright, words, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    status, out, err = lotwright(*words.split())
    assert (status, out) == (2, "")
    assert message in err and "Solving" not in err
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_all_of_a_plants_problems_are_listed_at_once(lotwright):
    plant = plant_json(**tables())
    plant["periods"][1]["start"] = at(25)
    plant["products"] += [{"product": NAME, "holdng_cost": 1}]
    plant["rates"][0] |= {"line": "Filer", "units_per_hour": -1, "min_lot": float("nan")}
    Path("plant.json").write_text(json.dumps(plant), encoding="utf-8")
    status, _, err = lotwright("solve", "plant.json")
    assert status == 2
    assert [line.split(": ")[:2] for line in err.splitlines()] == [
        ["plant.json", place]
        for place in (
            "periods, row 2, column start",
            "products, row 2, column holdng_cost",
            "products, row 2, column product",
            "rates, row 1, column min_lot",
            "rates, row 1, column line",
            "rates, row 1, column units_per_hour",
        )
    ]


def test_check_prices_a_plan_and_lists_what_it_breaks(lotwright):
    status, out, _ = lotwright("check", "plant.json", "hand.json", "--json")
    costs = {"changeover": 50, "production": 0, "holding": 10, "late": 0, "transfer": 0}
    assert (status, json.loads(out)) == (0, {"objective": 60, "costs": costs, "faults": [], "warnings": []})
    status, out, _ = lotwright("check", "both.lotwright", "hand.json", "--scenario", "Rush")
    assert status == 1
    assert f"{NAME} at Plant in P2: 100 units short" in out


def test_a_plans_origin_plays_no_part_in_a_check(lotwright):
    save_plan(replace(BY_HAND, origin=draft_of().rows("periods")[1]["end"]), "hand.json")
    status, _, err = lotwright("check", "plant.json", "hand.json")
    assert (status, "made for a horizon from Wed 06 Jan" in err) == (0, True)


def test_solve_prints_the_schedule_and_writes_a_plan_that_checks(lotwright):
    status, out, err = lotwright("solve", "plant.json", "--out", "plan.json", *QUICK)
    assert status == 0
    assert f"{NAME}  100 cases" in out and "keeps every rule" in out and "s: Cost" in err
    assert load_plan("plan.json").summary.objective == pytest.approx(50)
    assert lotwright("check", "plant.json", "plan.json")[0] == 0


def test_solve_writes_its_best_and_says_what_it_falls_short_of(lotwright):
    save_plant(draft_of(**tables(500)), "plant.json")
    status, out, _ = lotwright("solve", "plant.json", "--out", "plan.json", *QUICK)
    assert (status, "40 units short" in out) == (1, True)
    assert sum(run.quantity for run in load_plan("plan.json").runs) == pytest.approx(460)


def test_a_time_limit_holds_beside_a_work_limit(lotwright):
    limits = "--time-limit", "0", "--work-limit", str(10**12), "--workers", "1"
    assert lotwright("solve", "example:soft-drinks", *limits)[0] == 0


def test_solve_stores_its_plan_in_that_scenario_alone(lotwright):
    before = load_project("both.lotwright")
    assert lotwright("solve", "both.lotwright", "--out", "plan.json", *QUICK)[0] == 0
    assert load_project("both.lotwright") == before
    assert lotwright("solve", "both.lotwright", "--scenario", "Rush", *QUICK)[0] == 0
    after = load_project("both.lotwright")
    assert (after.current, after.scenario) == ("Base", before.scenario)
    assert sum(run.quantity for run in after.find("Rush").plan.runs) == pytest.approx(200)
    assert lotwright("check", "both.lotwright", "--scenario", "Rush")[0] == 0


def test_the_stored_plans_pins_hold_unless_a_fresh_start_is_asked_for(lotwright):
    pinned = Plan((replace(BY_HAND.runs[0], quantity=100, pin="time"),))
    save_plant(draft_of(**tables()), "both.lotwright", plan=pinned)
    for flags, cost in (((), 60), (("--start-from", "--keep-order"), 60), (("--fresh",), 50)):
        assert lotwright("solve", "both.lotwright", *flags, *QUICK)[0] == 0
        assert load_plan("both.lotwright").summary.objective == pytest.approx(cost)


def test_a_plan_that_cannot_be_saved_after_all_is_kept_elsewhere(lotwright, monkeypatch):
    def solve_and_lose_the_folder(*args, solve=solver.solve, **options):
        Path("share").rmdir()
        return solve(*args, **options)

    Path("share").mkdir()
    monkeypatch.setattr(solver, "solve", solve_and_lose_the_folder)
    status, out, err = lotwright("solve", "plant.json", "--out", "share/plan.json", *QUICK)
    (rescued,) = Path().glob("lotwright-*/plan.json")
    assert (status, "100 cases" in out, str(rescued) in err) == (2, True, True)
    assert lotwright("check", "plant.json", str(rescued))[0] == 0


def test_commands_that_write_respect_the_lock_and_those_that_read_need_none(lotwright):
    with OpenFile("both.lotwright") as window:
        window.load()
        for words in (("solve", "both.lotwright"), ("convert", "plant.json", "both.lotwright")):
            status, _, err = lotwright(*words)
            assert (status, "has had this file open" in err) == (2, True)
        assert lotwright("check", "both.lotwright", "hand.json")[0] == 0


def test_convert_changes_one_scenario_or_adds_it(lotwright):
    save_plant(draft_of(**tables()), "both.lotwright", plan=BY_HAND)
    before = load_project("both.lotwright")
    assert lotwright("convert", "example:ice-cream", "both.lotwright", "--scenario", "Ice")[0] == 0
    assert load_project("both.lotwright").scenarios[:2] == before.scenarios
    assert lotwright("convert", "both.lotwright", "rush.json", "--scenario", "Rush")[0] == 0
    assert lotwright("convert", "rush.json", "both.lotwright")[0] == 0
    base, rush, ice = load_project("both.lotwright").scenarios
    assert base == Scenario("Base", rush.draft, BY_HAND, out_of_date=True, note="Ours")
    assert ice.draft == load_project("example:ice-cream").scenario.draft


def test_convert_leaves_another_programs_file_alone(lotwright):
    Path("theirs.lotwright").write_bytes(b"Not ours")
    assert lotwright("convert", "plant.json", "theirs.lotwright")[0] == 2
    assert Path("theirs.lotwright").read_bytes() == b"Not ours"


def test_a_half_finished_plant_converts_with_warnings(lotwright):
    save_plant(half_finished(), "half.json")
    status, _, err = lotwright("convert", "half.json", "half.lotwright")
    assert (status, "half.json: demand, row 1, column product" in err) == (0, True)
    assert load_project("half.lotwright").scenario.draft == half_finished()


@pytest.mark.skipif(sys.platform in ("win32", "darwin"), reason="There is always a screen.")
def test_with_no_screen_it_solves_an_example(lotwright, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    status, out, _ = lotwright()
    assert status == 0
    assert all(words in out for words in ("no screen", "Filler 1", "keeps every rule", "lotwright solve PLANT"))


def test_an_unforeseen_error_is_logged_and_not_taken_for_a_broken_rule(lotwright, monkeypatch):
    monkeypatch.setattr("app.commands.check.evaluate", None)
    status, _, err = lotwright("check", "plant.json", "hand.json")
    (log,) = Path().glob("*.log")
    assert (status, log.name in err, "Traceback" in err) == (3, True, False)
    assert "TypeError" in log.read_text(encoding="utf-8")


def test_names_cannot_command_the_terminal(lotwright):
    save_plan(Plan((Run("\x1b[2Jx", 0, 1, NAME),)), "hand.json")
    assert " [2Jx" in lotwright("check", "plant.json", "hand.json")[1]


def test_output_survives_an_ascii_console():
    words = "-m", "app", "check", "both.lotwright", "--scenario", "瓶"
    with in_a_process(*words, env={"PYTHONIOENCODING": "ascii"}) as command:
        assert rb'no scenario "\u74f6"' in command.stderr.read()
    assert command.returncode == 2


def test_a_stream_that_is_also_read_survives_bytes_that_it_cannot_decode(monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), "utf-8")
    monkeypatch.setattr("sys.stdout", stream)
    main(["--version"])
    stream.seek(0)
    stream.buffer.write(b"Jo\xe3o\n")
    stream.seek(0)
    assert stream.readline() == "Jo\ufffdo\n"


def test_a_closed_pipe_costs_nothing_and_json_needs_neither_qt_nor_the_database():
    script = (
        "import sys; from app.cli import main; status = main(sys.argv[1:]);"
        "sys.exit(status or [name for name in ('PySide6', 'sqlalchemy') if name in sys.modules] or 0)"
    )
    with in_a_process(
        "-c", script, "solve", "plant.json", "--out", "p.json", *QUICK, stdout=subprocess.PIPE
    ) as command:
        command.stdout.close()
        err = command.stderr.read()
    assert (command.returncode, b"Error" in err, Path("p.json").exists()) == (0, False, True), err


def test_flags_may_stand_between_the_plant_and_the_plan(lotwright):
    status, out, _ = lotwright("check", "both.lotwright", "--scenario", "Base", "--json", "hand.json")
    assert (status, json.loads(out)["objective"]) == (0, pytest.approx(60))


def test_writing_into_a_scenario_that_the_file_lacks_adds_it(lotwright):
    before = load_project("both.lotwright")
    Path("new.csv").write_text(f"product,due,quantity\n{NAME},2027-01-05,7", encoding="utf-8")
    status, _, err = lotwright(
        *["import", "both.lotwright", "new.csv", "--table", "demand", "--scenario", "New", "--out", "both.lotwright"]
    )
    assert status == 0
    assert "starts as a copy of “Base”" in err
    *old, new = load_project("both.lotwright").scenarios
    assert tuple(old) == before.scenarios
    assert (new.name, [row["quantity"] for row in new.draft.rows("demand")]) == ("New", [7])


def test_an_import_into_another_file_takes_the_plan_along(lotwright):
    save_plant(draft_of(**tables(5)), "old.lotwright", plan=BY_HAND)
    assert lotwright("import", "old.lotwright", "plant.xlsx", "--table", "demand", "--out", "new.lotwright")[0] == 0
    scenario = load_project("new.lotwright").scenario
    assert (scenario.plan.runs, scenario.out_of_date) == (BY_HAND.runs, True)


def test_runs_that_the_plant_cannot_make_are_not_dropped_in_silence(lotwright):
    save_plan(Plan((*BY_HAND.runs, Run("Old filler", 0, 1, NAME))), "old.json")
    status, _, err = lotwright("solve", "plant.json", "--start-from", "old.json", *QUICK)
    assert status == 0
    assert "left out: 1 of 2." in err

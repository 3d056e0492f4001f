import json
import re
from pathlib import Path

import pytest

from app.cli import main
from app.commands.spelling import read_change, words_of
from db.files import load_plant, load_project, save_project
from solver import Plan, Run
from solver.analysis.changes.catalogue import examples
from tests.app.driving import TABLES, small_project
from tests.builders import order

FILE = "plant.lotwright"
QUICK = ["--workers", "1", "--work-limit", "60"]
SHIFTS = [{"days": ["Mon", "Tue"], "start": "02:00", "end": "07:00"}]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_project(small_project(), FILE)


@pytest.fixture
def result(capsys):
    def run(*words, status=0):
        capsys.readouterr()
        assert main([*words, "--json"]) == status
        return json.loads(capsys.readouterr().out)

    return run


def test_scenarios_are_copied_renamed_annotated_and_deleted():
    base = load_project(FILE).scenario
    for words in (
        ["--copy", "Trial"],
        ["--scenario", "Trial", "--copy", "Child"],
        ["--scenario", "Trial", "--rename", "Busy"],
        ["--scenario", "Child", "--note", "For Friday"],
        ["--scenario", "Child", "--make-current"],
    ):
        assert main(["scenarios", FILE, *words]) == 0
    assert load_project(FILE).scenario.parent == "Busy"
    assert main(["scenarios", FILE, "--scenario", "Busy", "--delete"]) == 0
    first, child = load_project(FILE).scenarios
    assert (first, child.name, child.note, child.parent) == (base, "Child", "For Friday", "Base")


def test_a_what_if_is_solved_compared_and_saved_beside_its_parent(result):
    base = load_project(FILE).scenario
    answer = result("what-if", FILE, "--change", "demand", "percent=50", "--save", "Busy", *QUICK)
    assert [(plan["name"], plan["figures"]["cost"]) for plan in answer["plans"]] == [("Base", 130), ("Busy", 50)]
    assert [each["values"] for each in answer["inputs"]] == [[60, 90], [60, 90]]
    assert load_project(FILE).scenario == base
    assert result("compare", FILE, "--out", "both.csv")["plans"] == answer["plans"]
    assert "Cost,130,50,-80" in Path("both.csv").read_text("utf-8-sig")


def test_the_queue_solves_what_has_no_plan():
    save_project(small_project(None), FILE)
    assert main(["scenarios", FILE, "--copy", "Trial"]) == main(["scenarios", FILE, "--solve", *QUICK]) == 0
    assert [scenario.plan.summary.objective for scenario in load_project(FILE).scenarios] == [50, 50]


def test_a_sweep_is_printed_and_exported(result):
    over = ["--from", "-100", "--to", "100", "--step", "100"]
    points = result("sweep", FILE, "--change", "changeover-cost", *over, "--out", "sweep.csv", *QUICK)
    assert [(point["value"], point["figures"]["cost"]) for point in points] == [(-100, 0), (0, 50), (100, 100)]
    assert len(Path("sweep.csv").read_text("utf-8-sig").splitlines()) == 4


def test_a_remedy_can_be_handed_to_what_if(result):
    save_project(small_project(None, shifts=SHIFTS), FILE)
    ranking = result("remedies", FILE, *QUICK)
    best = ranking["remedies"][0]
    before, after = result("what-if", FILE, "--change", *best["change"], *QUICK)["plans"]
    assert before["figures"]["cost"] - after["figures"]["cost"] == best["saving"] == 90


def test_an_own_cost_is_netted_saved_and_can_be_changed(result):
    change = ["--change", "changeover-cost", "percent=-20", "--own-cost", "25", "--save", "Cheap"]
    figures = result("what-if", FILE, *change, *QUICK)["plans"][1]["figures"]
    assert figures["net_cost"] == figures["cost"] + 25
    assert main(["scenarios", FILE, "--scenario", "Cheap", "--own-cost", "4"]) == 0
    assert [plan["figures"]["own_cost"] for plan in result("compare", FILE)["plans"]] == [0, 4]


def test_a_promise_is_bound_by_a_moment_that_is_given(result):
    asked = "promise", FILE, "--product", "Cola", "--quantity", "10", *QUICK
    assert result(*asked)["ready"] < "2027-01-05T12:00" < result(*asked, "--now", "2027-01-05T12:00")["ready"]


def test_a_promise_gives_the_period_or_fails(result):
    assert result("promise", FILE, "--product", "Cola", "--quantity", "300", "--save", "Yes", *QUICK)["period"] == "P2"
    assert sum(row.quantity for row in load_plant(FILE, "Yes").orders) == 420
    assert result("promise", FILE, "--product", "Cola", "--quantity", "900", *QUICK, status=1)["period"] is None


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["what-if", FILE, "--change", "demnd", "percent=5"], "Did you mean “demand”"),
        (["what-if", FILE, "--change", "demand"], "percent= is missing"),
        (["what-if", FILE, "--change", "demand", "percent=lots"], "percent: "),
        (["what-if", FILE, "--change", "demand", "percent=5", "--save", "Base"], "“Base” already"),
        (["what-if", "example:ice-cream", "--change", "demand", "percent=5", "--save", "X"], "Only a .lotwright"),
        (["compare", FILE], "two or more"),
        (["compare", FILE, "Base", "Bse"], "Did you mean “Base”"),
        (["compare", FILE, "--out", "both.pdf"], ".xlsx or .csv"),
        (["scenarios", FILE, "--scenario", "Base", "--delete"], "last scenario"),
        (["scenarios", FILE, "--copy", " "], "needs a name"),
        (["promise", FILE, "--product", "Cola", "--quantity", "0"], "more than 0"),
    ],
)
def test_bad_input_is_refused_and_the_file_stays(words, message, capsys):
    was = Path(FILE).read_bytes()
    assert main(words) == 2
    assert message in capsys.readouterr().err
    assert Path(FILE).read_bytes() == was


@pytest.mark.parametrize("name", ["molded-pulp", "soft-drinks", "die-casting", "ice-cream", "plant-group"])
def test_every_change_can_be_spelled_and_read_back(name):
    changes = examples(load_plant(f"example:{name}"))
    assert [read_change(words_of(change)) for change in changes] == changes


@pytest.mark.parametrize(
    "words",
    [
        ["check", FILE],
        ["compare", FILE, "Base", "Copy"],
        ["sweep", FILE, "--change", "demand", "--from", "0", "--to", "1", "--step", "1", *QUICK],
    ],
)
def test_people_are_told_counts_of_orders_and_of_changeovers_that_take_time(words, capsys):
    """One unit in a hundred thousand is late, and one of the two changeovers takes no time."""
    lime = TABLES["products"][1]["product"]
    demand = [order("Cola", 23, 100), order(lime, 47, 100_001)]
    rates = [TABLES["rates"][0], {**TABLES["rates"][1], "units_per_hour": 100_000}]
    plan = Plan((Run("Filler", 2, 12, "Cola"), Run("Filler", 12, 13, lime)))
    save_project(small_project(plan, demand=demand, rates=rates), FILE)
    main(["scenarios", FILE, "--copy", "Copy"])
    main(words)
    printed = " ".join(capsys.readouterr().out.split())
    assert "99.9" not in printed
    if words[0] == "sweep":
        assert "Orders on time Changeovers Changeovers of no time" in printed
    else:
        assert re.search(r"Orders on time 1 of 2 .* Changeovers( 1)+ Changeovers of no time 1", printed)


def test_scripts_keep_their_figures_beside_the_counts(result):
    main(["scenarios", FILE, "--copy", "Copy"])
    figures = result("compare", FILE)["plans"][0]["figures"]
    assert [figures[key] for key in ("on_time", "changeovers", "orders_on_time", "orders_due")] == [83.3, 1, 1, 2]

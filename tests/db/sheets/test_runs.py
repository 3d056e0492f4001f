import pytest
from openpyxl import load_workbook

from app.paper.workbook import write_workbook
from db.sheets.actuals import read_counted, read_progress
from db.sheets.runs import read_runs
from solver import Plant
from solver.plan.evaluation import evaluate
from solver.plant.problems import InputError
from tests.builders import judged, plant_of, rate
from tests.clock_plant import on_the_clock
from tests.molding import molding_tables, mounted
from tests.sheets import drinks, text_file

HEADINGS = "Linha;Produto;Início;Quantidade\n"
TRAYS = "M;24 Tray A;2027-01-04;600\nM;20 Tray A + 4 Tray B;2027-01-04;900\nM;Tray A;2027-01-05;2400"


@pytest.fixture
def pulp():
    return plant_of(**molding_tables(), mounted=mounted("Tray A", "Tray A"))


def test_runs_are_put_in_order_and_a_day_alone_means_as_soon_as_the_line_is_ready(tmp_path):
    plant = Plant(drinks())
    rows = "Filler;00123;2027-01-05 08:00;100\nFiller;Guaraná;2027-01-04;500\nFiller;cola, zero;2027-01-04;300"
    plan = read_runs(text_file(tmp_path, HEADINGS + rows), plant)
    assert [(r.setup, r.start, r.end) for r in plan.runs] == [
        ("Guaraná", 2, 7),
        ("Cola, zero", 9, 12),
        ("00123", 32, 33),
    ]
    assert evaluate(plant, plan).valid


def test_a_start_with_a_time_stands_even_if_it_breaks_a_rule(tmp_path):
    plant = Plant(drinks())
    plan = read_runs(text_file(tmp_path, HEADINGS + "Filler;00123;2027-01-04 01:00;100"), plant)
    assert plan.runs[0].start == 1
    assert not evaluate(plant, plan).valid


def test_the_plan_gets_the_batches_that_it_draws(tmp_path):
    draft = drinks(syrups=[{"syrup": "Cola"}], tanks=[{"tank": "T", "site": "Plant", "capacity": 800}])
    plant = Plant(
        draft.with_rows("products", [{**p, "syrup": "Cola", "syrup_per_unit": 2} for p in draft.rows("products")])
    )
    plan = read_runs(text_file(tmp_path, HEADINGS + "Filler;00123;2027-01-04;500"), plant)
    assert sum(batch.litres for batch in plan.batches) == pytest.approx(1000)
    assert evaluate(plant, plan).valid


def test_a_structure_counts_rotations_and_a_product_alone_counts_units(tmp_path, pulp):
    plan = read_runs(text_file(tmp_path, HEADINGS + TRAYS), pulp)
    runs = [(pulp.describe(run.setup), run.quantity) for run in plan.runs]
    assert runs == [("24 Tray A", 600), ("20 Tray A + 4 Tray B", 900), ("24 Tray A", 100)]
    assert plan.runs[1].start == pytest.approx(2 + 7.8)  # The published changeover.
    assert evaluate(pulp, plan).valid


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("M;21 Tray A + 3 Tray B;2027-01-04;1", "B2.*cannot be loaded"),
        ("M;20 Tray A + 4 Trey B;2027-01-04;1", "Did you mean “Tray B”"),
        ("M;Tray A + Tray B;2027-01-04;1", "number of molds"),
        ("M;Tray A;2027-03-04;1", "C2.*outside the horizon"),
    ],
)
def test_a_run_that_cannot_be_laid_out_is_named(tmp_path, pulp, row, words):
    with pytest.raises(InputError, match=words):
        read_runs(text_file(tmp_path, HEADINGS + row), pulp)


def progress_in(tmp_path, pulp, text):
    """The plan has 600 rotations of 24 A, 900 of 20 A + 4 B, and on Tuesday 100 of 24 A."""
    plan = read_runs(text_file(tmp_path, HEADINGS + TRAYS), pulp)
    found = read_progress(text_file(tmp_path, text), evaluate(pulp, plan), pulp.origin, pulp.periods[-1].end)
    return sorted(
        (row.product, round(row.planned), round(row.good), round(row.scrap)) for row in found.rows
    ), found.notes


def test_what_was_made_finds_its_run(tmp_path, pulp):
    made = "product;start;made\nTray B;;2000\nTray B;;1200\n24 Tray A;2027-01-05;90\nTray A;2027-01-04 00:30;12000"
    assert progress_in(tmp_path, pulp, made)[0] == [
        ("Tray A", 2400, 2160, 0),
        ("Tray A", 14400, 12000, 0),
        ("Tray A", 18000, 16000, 0),  # From the same 800 rotations as Tray B.
        ("Tray B", 3600, 3200, 0),
    ]
    for row, words in (("M;;1", "More than one run"), ("M;16 Tray A + 8 Tray C;1", "no such run")):
        with pytest.raises(InputError, match=words):
            progress_in(tmp_path, pulp, f"line;product;made\n{row}")


def test_a_row_that_names_no_structure_is_in_pieces(tmp_path, pulp):
    made = "line;product;start;good;scrap\nM;;2027-01-04 00:00:30;13000;400\nM;Tray C;;70;\nM;Tray A;2026-12-30;5;"
    rows, notes = progress_in(tmp_path, pulp, made)
    assert rows == [("Tray A", 14400, 13000, 400), ("Tray C", 0, 70, 0)]
    assert notes == ["Rows left out because they do not start between Mon 04 Jan 00:00 and Wed 06 Jan 00:00: 1."]


@pytest.mark.parametrize(
    ("rows", "good"),
    [
        ("2027-01-05 00:00;15\n2027-01-05 10:00;45", [15, 45]),
        ("2027-01-05 00:00;15\n2027-01-05 10:00;", [15]),
        ("2027-01-05;40", [10, 30]),  # A log by the day.
    ],
)
def test_midnight_is_a_time_in_a_sheet_that_gives_times(tmp_path, rows, good):
    plant = plant_of(products=[{"product": "A"}], lines=[{"line": "Line", "site": "Plant"}], rates=[rate("A")])
    before = judged(plant, ("Line", 24, 26, "A"), ("Line", 34, 40, "A"))
    text = "line;start;made\n" + "\n".join(f"Line;{row}" for row in rows.splitlines())
    found = read_progress(text_file(tmp_path, text), before, plant.origin, plant.periods[-1].end)
    assert [row.good for row in found.rows] == pytest.approx(good)


def test_the_plans_workbook_is_filled_in_and_read_back_as_progress(tmp_path):
    before, path = on_the_clock(), tmp_path / "plan.xlsx"
    write_workbook(before, path)
    book = load_workbook(path)
    book["Really made"]["E2"], book["Really made"]["F2"] = 55, 2
    book.save(path)
    (row,) = read_progress(path, before, before.plant.origin, before.plant.periods[-1].end).rows
    assert (row.product, row.planned, row.good, row.scrap) == ("Cola", 60, 55, 2)


def test_counts_of_one_product_add_up(tmp_path):
    path = text_file(tmp_path, "Produto;Estoque\nGuaraná;10\n00123;0\nGuaraná;5,5")
    assert read_counted(path, Plant(drinks())) == {("Guaraná", "Plant"): 15.5, ("00123", "Plant"): 0}


@pytest.mark.parametrize("molding", [False, True])
def test_the_plans_own_workbook_is_read_back(tmp_path, pulp, molding):
    plant = pulp if molding else Plant(drinks())
    rows = TRAYS if molding else "Filler;00123;2027-01-04;333,3\nFiller;Guaraná;2027-01-04;500"
    plan = read_runs(text_file(tmp_path, HEADINGS + rows), plant)
    write_workbook(evaluate(plant, plan), tmp_path / "plan.xlsx")
    again = read_runs(tmp_path / "plan.xlsx", plant)
    assert [run.setup for run in again.runs] == [run.setup for run in plan.runs]
    times = [[hour for run in each.runs for hour in (run.start, run.end)] for each in (again, plan)]
    assert times[0] == pytest.approx(times[1], abs=1e-3)
    assert evaluate(plant, again).valid

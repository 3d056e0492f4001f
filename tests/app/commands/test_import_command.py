import shlex

import pytest

from app.cli import main
from db.files import load_project, save_project
from db.project import Project
from tests.builders import order
from tests.sheets import drinks, text_file

ORDERS = "product;due;quantity\nGuaraná;2027-01-08;1.200\n"


@pytest.fixture
def run(tmp_path, capsys):
    """Imports the text, and gives the status, what was said, and the table as written."""

    def run(text, *flags, table="demand", **tables):
        save_project(Project.of(drinks(**tables)), tmp_path / "plant.json")
        (out := tmp_path / "out.json").unlink(missing_ok=True)
        words = [tmp_path / "plant.json", text_file(tmp_path, text), "--table", table, "--out", out, *flags]
        status, said = main(["import", *map(str, words)]), capsys.readouterr()
        return status, said.out + said.err, load_project(out).scenario.draft.rows(table) if out.exists() else None

    return run


def quantities(rows):
    return [row["quantity"] for row in rows]


def test_it_names_the_cell_and_the_flag_that_settles_it(run):
    status, said, rows = run(ORDERS)
    assert (status, rows) == (2, None)
    assert all(words in said for words in ("sheet.csv", "demand, row 2", "C2", "“1.200”", "--decimal comma"))
    assert quantities(run(ORDERS, "--decimal", "comma", demand=[order("00123", 5, 9)])[2]) == [1200]
    assert quantities(run(ORDERS, "--decimal", "point", "--add", demand=[order("00123", 5, 9)])[2]) == [9, 1.2]


def test_a_cell_that_contradicts_the_flag_is_refused(run):
    status, said, _ = run("product;due;quantity\nGuaraná;01/15/2027;1", "--dates", "dmy")
    assert status == 2
    assert "“01/15/2027” is not written as was chosen: day first" in said


def test_headings_and_missing_cells_can_be_given(run):
    rows = run("SKU;How many\nGuaraná;5", "--column", "how many=quantity", "--fill", "due=P1")[2]
    assert [(row["due"].day, row["quantity"]) for row in rows] == [(10, 5)]
    assert "Did you mean “quantity”?" in run(ORDERS, "--column", "x=quantiy")[1]


def test_late_orders_are_not_replaced_unasked(run):
    demand, flags = [order("00123", -48, 7), order("00123", 5, 9)], ("--decimal", "comma")
    status, said, rows = run(ORDERS, *flags, demand=demand)
    assert (status, rows) == (2, None)
    assert "--late-orders keep" in said
    assert quantities(run(ORDERS, *flags, "--late-orders", "keep", demand=demand)[2]) == [7, 1200]
    assert quantities(run(ORDERS, *flags, "--late-orders", "replace", demand=demand)[2]) == [1200]
    assert quantities(run(ORDERS + "00123;2027-01-02;4", *flags, demand=demand)[2]) == [1200, 4]


def test_dropping_a_name_that_other_tables_use_needs_force(run):
    status, said, rows = run("product\nGuaraná\n00123", table="products")
    assert (status, rows) == (2, None)
    assert "rates, row 2, column product: “Cola, zero” is not in Products" in said
    assert len(run("product\nGuaraná\n00123", "--force", table="products")[2]) == 2


def test_a_rule_between_cells_is_named_by_the_sheet_s_row(run):
    said = run("Stock\n\nproduct;min;max\nGuaraná;9;5", table="stock")[1]
    assert "row 4, column max (C4): 5 is less than the minimum, 9." in said


def test_convert_takes_the_same_flags(tmp_path, capsys):
    text_file(tmp_path, "syrup;min_batch\nCola;1.200", name="syrups.csv")
    words = ["convert", str(tmp_path), str(tmp_path / "plant.xlsx")]
    assert main(words) == 2
    assert "--decimal comma" in capsys.readouterr().err
    assert main([*words, "--decimal", "comma"]) == 0
    assert load_project(tmp_path / "plant.xlsx").scenario.draft.rows("syrups")[0]["min_batch"] == 1200


@pytest.mark.parametrize(
    ("table", "text"),
    [
        ("demand", "product;due;qty|Guaraná;P1;5|Freight;P1;1"),
        ("demand", "product;plant;due;qty|Guaraná;1000;P1;5"),
        ("demand", "product;due;qty;status|Guaraná;P1;5;On hold"),
        ("demand", "product;key figure;P1|Guaraná;Sales plan;5|Guaraná;Stock;5"),
        ("demand", "product;due;qty|Guaraná;P1;5 un|Guaraná;P2;5 cx"),
        ("demand", "product;due;qty|Guaraná;2072-01-01;5"),
        ("demand", "product;Jan-27|Guaraná;31"),
        ("demand", "product;due;qty;sign|Guaraná;P1;5;-|Guaraná;P2;5;+"),
        ("stock", "product;stock|Guaraná;-5"),
        ("rates", "product;rate (kg/h);unit weight|Guaraná;800;2"),
        ("rates", "product;units per shift|Guaraná;800"),
        ("downtime", "start;end|2027-01-05;2027-01-07"),
    ],
)
def test_the_flag_that_a_question_names_settles_it(run, table, text):
    status, said, _ = run(text := text.replace("|", "\n"), table=table)
    assert status == 2
    flag = said.partition("flag:\n")[2].strip().partition("  ")[0]
    assert run(text, *shlex.split(flag), table=table)[0] == 0

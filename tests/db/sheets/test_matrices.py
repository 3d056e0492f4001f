"""Running totals, and columns that are no period."""

import pytest

from db.sheets.options import Options
from tests.sheets import gist, outcomes, reading_of


@pytest.mark.parametrize(
    "sheet",
    [
        "Cumulative demand|Product;W01;W02;W03|Ale;5;5;12",
        "Previsão acumulada|Produto;W01;W02;W03|Ale;5;;12",
        "Product;Key figure;W01;W02;W03|Ale;Cum. forecast;5;5;12",
        "Product;W01;W03|Ale;5;12|Figures are cumulative",
        "Demanda acumulada|Semana;Ale|W01;5|W03;12",
        "Product;Due;Qty (cumulative)|Ale;W01;5|Ale;W03;12",
    ],
)
def test_running_totals_are_undone(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet)) == "Ale 10/01 5, Ale 24/01 7"


@pytest.mark.parametrize(
    "sheet",
    [
        "Non-cumulative demand|Product;W01;W03|Ale;5;12",
        "Product;Cumulative received;W01;W03|Ale;900;5;12",
        "Weekly and cumulative|Product;W01;W03;Cumulative|Ale;5;12;17",
        "Product;Buyer;W01;W03|Ale;Cum Laude Inn;5;12",
    ],
)
def test_the_word_may_be_about_something_else(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet)) == "Ale 10/01 5, Ale 24/01 12"


def test_totals_that_fall_or_may_start_earlier_are_asked_about(tmp_path):
    assert outcomes(tmp_path, "Cumulative|Product;W01;W02|Ale;5;4") == ["Ale 10/01 5", "Ale 10/01 5, Ale 17/01 4"]
    assert outcomes(tmp_path, "Orders YTD|Product;W01;W02|Ale;5;6")[0] == "Ale 10/01 5, Ale 17/01 1"


@pytest.mark.parametrize(
    "sheet",
    [
        "Product;Line item;W01;W02|Ale;Forecast;5;7|Ale;Cumulative forecast;5;12",
        "Forecast|Product;W01;W02|Ale;5;7|Cumulative forecast|Product;W01;W02|Ale;5;12",
        "Product;W01;W01;W02;W02|;Forecast;Cumulative;Forecast;Cumulative|Ale;5;5;7;12",
    ],
)
def test_either_of_a_figure_and_its_running_total_gives_the_same(tmp_path, sheet):
    assert outcomes(tmp_path, sheet)[:2] == ["Ale 10/01 5, Ale 17/01 7"] * 2


@pytest.mark.parametrize("heading", ["Later", "Beyond", "> 17/01/2027", "W03+", "After W02", "Posteriores", "Resto"])
def test_what_comes_after_the_last_period(tmp_path, heading):
    sheet = f"Product;W01;W02;{heading};Total|Ale;5;;9;14"
    assert outcomes(tmp_path, sheet) == ["Ale 10/01 5, Ale 24/01 9", "Ale 10/01 5"]


@pytest.mark.parametrize("heading", ["Backlog", "Backorders", "Total past due", "Prior", "< 04/01/2027", "Anterior"])
def test_what_comes_before_the_first(tmp_path, heading):
    sheet = f"Product;{heading};Brand;W01;W02|Ale;9;Moss;5;"
    assert outcomes(tmp_path, sheet) == ["Ale 10/01 5, Ale 04/01 9", "Ale 10/01 5"]


def test_such_columns_are_no_question_while_they_are_empty(tmp_path):
    assert gist(reading_of(tmp_path, "Product;Past due;W01;Later|Ale;0;5;-")) == "Ale 10/01 5"


@pytest.mark.parametrize("months", ["2027-01-01;2027-02-01", "Jan;Feb"])
def test_months_stay_months_beside_them(tmp_path, months):
    options = Options(columns={"Past due": "quantity", "Later": "quantity"})
    rows = gist(reading_of(tmp_path, f"Product;Past due;{months};Later|Ale;1;;28;9", options=options))
    assert rows == "Ale 07/02 7, Ale 14/02 7, Ale 21/02 7, Ale 28/02 7, Ale 04/01 1, Ale 01/03 9"

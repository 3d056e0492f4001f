"""How orders and forecasts meet, with a forecast of 100 in each of two weeks."""

import random

import pytest

from db.memory import OrderBook
from db.sheets.importing import imported
from db.sheets.options import Options
from db.sheets.source import read_sheet
from solver.plant.tables import TABLES
from tests.builders import order
from tests.sheets import drinks, text_file

FORECASTS = [order("Guaraná", 96, 100), order("Guaraná", 168 + 96, 100)]


def line(name, day, units, status="Open"):
    return ";".join([name.strip("-"), "Guaraná", "" if day == "_" else f"2027-01-{day:0>2}", units.strip("_"), status])


@pytest.fixture
def after(tmp_path):
    """The demand after a sheet for each morning, of rows such as "A 6 30": order, day of January and quantity.

    A status may follow, and "_" is a blank.
    """

    def after(*mornings, draft=None, options=None):
        draft, book = draft or drinks(demand=FORECASTS), OrderBook()
        for morning in mornings:
            lines = [line(*row.split()) for row in morning.split(",") if row]
            sheet = text_file(tmp_path, "\n".join(["order;product;due;quantity;status", *lines]))
            reading = read_sheet(sheet, TABLES["demand"], draft, options)
            outcome = imported(draft, reading, update=True, book=book)
            reading.check(sheet)
            draft, book = outcome.draft, outcome.book
        return draft.rows("demand")

    return after


@pytest.mark.parametrize(
    ("mornings", "left"),
    [
        pytest.param(["A 6 30"], [70, 100], id="new"),
        pytest.param(["A 6 130"], [0, 100], id="more than the forecast"),
        pytest.param(["A 6 30", "A 6 45"], [55, 100], id="raised"),
        pytest.param(["A 6 30", "A 6 10"], [70, 100], id="shipped in part"),
        pytest.param(["A 6 30", ""], [70, 100], id="shipped"),
        pytest.param(["A 6 30", "A 7 30"], [70, 100], id="moved within its period"),
        pytest.param(["A 6 30", "A 13 30"], [100, 70], id="moved"),
        pytest.param(["A 6 30", "A 6 10", "A 13 10"], [80, 90], id="the rest moved"),
        pytest.param(["A 6 80,B 6 50", "A 13 80"], [50, 20], id="what is given back goes to a shipped order"),
        pytest.param(["A 6 30,A 13 20", "A 14 20"], [70, 80], id="the earlier delivery was shipped"),
        pytest.param(["A 6 30", "A 6 10,A 13 20"], [90, 80], id="split"),
        pytest.param(["A 6 30", "A 6 5,A 13 10,A 20 15"], [95, 90], id="split in three"),
        pytest.param(["A 6 30,A 13 20", "A 13 50"], [100, 50], id="joined"),
        pytest.param(["A 6 30,A 13 20", "A 13 25"], [70, 75], id="one shipped and the other raised"),
        pytest.param(["A 6 30,A 8 30", "A 8 30,A 13 30"], [40, 70], id="a standing order goes on"),
        pytest.param(["A 6 30,A 8 20", "A 8 20,A 13 30"], [80, 70], id="one delivery moved past another"),
        pytest.param(["A 6 30", "A 6 20,A 6 10 Cancelled"], [80, 100], id="cancelled in part"),
        pytest.param(["A 6 30", "A 6 20 Closed,A 6 10 Cancelled"], [80, 100], id="the rest cancelled"),
        pytest.param(["A 6 30", "A 6 20 Closed,A 6 0 Cancelled"], [80, 100], id="the rest cancelled and zeroed"),
        pytest.param(["A 6 30,A 13 5,B 13 1", "A _ _ Cancelled,B 13 1"], [100, 99], id="cancelled as a whole"),
        pytest.param(["A 6 30", "A 6 30 Closed,A 13 30"], [70, 70], id="closed, and called off again"),
        pytest.param(
            ["A 6 30,A 13 20", "A 6 30 Cancelled,A 13 20", "A 6 30 Cancelled"],
            [100, 80],
            id="shipped beside an old cancellation",
        ),
        pytest.param(
            ["A 6 30", "A 6 20,A 6 10 Cancelled", "A 6 10,A 6 10 Cancelled"], [80, 100], id="a cancellation counts once"
        ),
        pytest.param(["A 2 30,B 27 30"], [100, 100], id="before and beyond the horizon"),
        pytest.param(["A 6 30", "- 8 120", "- 8 120", "A 6 30"], [90, 100], id="a new forecast"),
        pytest.param(["A 6 30", "A 6 30,- 8 70"], [70, 100], id="an export of the table"),
        pytest.param(["- 1 50"], [100, 100], id="a past forecast"),
    ],
)
def test_what_is_left_of_the_forecasts(after, mornings, left):
    assert [row["quantity"] for row in after(*mornings) if "order" not in row] == left


def test_a_sheet_of_forecasts_removes_no_order(after):
    assert [row.get("order") for row in after("A 6 30", "- 8 120")] == [None, None, "A"]


def test_the_rows_of_one_order_are_told_apart_by_their_dates(after):
    rows = [order("Guaraná", 24 * day, 5, order="A", customer=name) for day, name in ((1, "x"), (8, "y"), (15, "z"))]
    found = after("A 20 5,A 12 9", draft=drinks(demand=rows))
    assert [(row["customer"], row["due"].day, row["quantity"]) for row in found] == [("y", 12, 9), ("z", 20, 5)]


def test_one_site_s_sheet_leaves_the_other_s_orders(after):
    draft = drinks(sites=[{"site": "Plant"}, {"site": "Depot"}], demand=[order("Guaraná", 9, 5, order="A")])
    assert [row["order"] for row in after("B 6 1", draft=draft, options=Options(fill={"site": "Depot"}))] == ["A", "B"]


@pytest.mark.parametrize("seed", range(5))
def test_reading_each_sheet_twice_makes_no_difference(after, seed):
    pick = random.Random(seed).choice
    states = ("Open", "Open", "Open", "Cancelled", "Closed")
    rows = [f"{pick('AAB-')} {pick((2, 6, 8, 13, 15))} {pick((10, 40, 90))} {pick(states)}" for _ in range(16)]
    mornings = [",".join(rows[first : first + 5]) for first in range(0, 12, 3)]
    assert after(*mornings) == after(*(morning for morning in mornings for _ in range(2)))

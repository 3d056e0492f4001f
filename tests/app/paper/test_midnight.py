"""A transfer for an order that is due on a date is shown on that date."""

from datetime import datetime

from openpyxl import load_workbook

from app.paper.workbook import write_workbook
from db.project import Project
from solver import Plan, evaluate
from solver.plan.rows import Transfer
from tests.app.paper.packs import text_of
from tests.builders import clock_plant, order

PLAN = Plan((), transfers=tuple(Transfer("Cola", "Plant", "Depot", "P1", 10, hour) for hour in (0, 48)))


def depot():
    return clock_plant(
        (168,),
        sites=[{"site": "Plant"}, {"site": "Depot"}],
        products=[{"product": "Cola"}],
        stock=[{"product": "Cola", "site": "Plant", "opening": 20}],
        routes=[{"from": "Plant", "to": "Depot"}],
        demand=[order("Cola", 24, 20, "Depot")],
    )


def test_on_paper_midnight_ends_the_day_before_unless_the_period_starts_then(tmp_path):
    text = text_of(Project.of(depot().draft, PLAN), tmp_path, "transfers")
    assert "P1, Mon 04 Jan 00:00" in text
    assert "P1, Tue 05 Jan 24:00" in text
    assert "Wed 06" not in text


def test_in_the_workbook_it_is_still_a_date(tmp_path):
    write_workbook(evaluate(depot(), PLAN), tmp_path / "plan.xlsx")
    book = load_workbook(tmp_path / "plan.xlsx")
    assert book["Transfers"]["F2"].value == datetime(2027, 1, 4)
    for cell in (book["Transfers"]["F3"], book["Orders"]["H2"]):
        assert (cell.value, '"24:00"' in cell.number_format) == (datetime(2027, 1, 5, 23, 59, 59), True)

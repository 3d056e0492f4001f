"""A pack for one day or one shift."""

from collections import Counter
from dataclasses import replace
from datetime import date, time

import pytest

from app.paper.choices import Choices
from app.paper.pack import make_pack
from db.issues import issued
from db.project import Project
from solver import Plant
from solver.analysis.stock_between import stock_between
from solver.analysis.weeks import week_numbered
from solver.plan.rows import Transfer
from solver.plant.problems import InputError
from tests.app.paper.packs import (
    COLA,
    EVERY_DAY,
    LIME,
    NOW,
    misprints,
    printed,
    project_of,
    quantities,
    replanned,
    text_of,
)
from tests.builders import at, order
from tests.clock_plant import PLAN, clock_draft, on_the_clock

MON, TUE, WED, SUN = (date(2027, 1, day) for day in (4, 5, 6, 10))
DEPOT = {
    "sites": [{"site": "Plant", "crews": 1}, {"site": "Depot"}],
    "routes": [{"from": "Plant", "to": "Depot"}],
    "receipts": [{"product": "Cola", "site": "Depot", "due": at(30), "quantity": 7}],
}
SENT = replace(PLAN, transfers=(Transfer("Lime", "Plant", "Depot", "P1", 20, 40),))


def test_the_days_add_up_to_the_week(tmp_path):
    project = project_of()
    plant, days = Plant(project.scenario.draft), Counter()
    for number in range(4, 11):
        days.update(quantities(printed(project, tmp_path, sections=("lines",), day=date(2027, 1, number)), plant)[0])
    assert days == {("Filler", "Cola"): 900, ("Filler", "Lime"): 200}


def test_a_run_that_crosses_the_edge_shows_its_part_and_says_so(tmp_path):
    early = {"day": MON, "shift": (time(6),)}
    overview, sheet, grid = (text_of(project_of(), tmp_path, name, **early) for name in ("overview", "lines", "grids"))
    assert "Units to make 700" in overview
    assert "06:00–14:00 » Cola 700" in overview
    assert "09:00 14:00 Cola 500 « continued, continues »" in sheet
    assert ("09:00–14:00 »" in grid, "22:00" in sheet + grid) == (True, False)
    assert "« 22:00–24:00 Cola 200" in text_of(project_of(), tmp_path, "overview", day=MON, shift=(time(22),))


def test_shifts_that_start_together_are_told_apart_by_their_ends(tmp_path):
    ends = {"Filler": "14:00", "Spare": "10:00"}
    project = project_of(
        COLA, shifts=[{"line": n, "days": EVERY_DAY, "start": "06:00", "end": e} for n, e in ends.items()]
    )
    with pytest.raises(InputError, match="Give the end too: 06:00–10:00, 06:00–14:00"):
        printed(project, tmp_path, day=MON, shift=(time(6),))
    text = text_of(project, tmp_path, "lines", day=MON, shift=(time(6), time(10)))
    assert "shift 06:00–14:00 (only 06:00–10:00 is shown)" in text
    assert "09:00 10:00 Cola 100" in text


def test_a_run_that_moves_to_another_day_is_not_called_taken_out_or_new(tmp_path):
    project = project_of()
    project = issued(project, week_numbered(Plant(project.scenario.draft), 1), NOW)
    project = replanned(project, COLA, replace(LIME, start=56, end=61))
    for day in (WED, SUN):
        text = text_of(project, tmp_path, "changes", day=day)
        assert "Starts earlier Lime" in text
        assert "Wed 06 Jan 08:00 to 13:00" in text
    assert "No change on: Filler, Spare." in text_of(project, tmp_path, "changes", day=MON)


def test_every_section_keeps_to_the_day_on_the_clock(tmp_path):
    project = Project.of(clock_draft((168,), **DEPOT), SENT)
    monday, tuesday = (text_of(project, tmp_path, "crew", "syrup", "transfers", day=day) for day in (MON, TUE))
    titles = "Setup crew", "Totals for purchasing", "Already in the tanks", "To send"
    assert [title in monday for title in titles] == [True, True, False, False]
    assert [title in tuesday for title in titles] == [False, False, True, True]
    # Tuesday opens with 40 Lime and makes 60, of which 20 are sent. The order for 100 is left 20 short.
    assert "Lime 40 60 20 80 0 20" in text_of(project, tmp_path, "stock", day=TUE)
    assert "Nothing is planned on this day" in text_of(project, tmp_path, "stock", day=SUN, lines=())
    assert misprints(make_pack(project, Choices(day=TUE), NOW)) == []


def test_stock_day_by_day_comes_to_the_evaluators():
    evaluation = on_the_clock(SENT, (72,), **DEPOT, demand=[order("Cola", 0, 50), order("Lime", 18, 50)])
    days = [stock_between(evaluation, start, start + 24) for start in (0, 24, 48)]
    for place, (level,) in evaluation.stock.items():
        flows = [sum(getattr(day[place], name) for day in days) for name in ("made", "arrived", "sent", "delivered")]
        assert flows == pytest.approx([level.made, level.arrived, level.sent, level.delivered])
        assert days[-1][place].closing == pytest.approx(level.stock)

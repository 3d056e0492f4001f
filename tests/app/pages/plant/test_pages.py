from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from PySide6.QtTest import QTest

from app.pages.plant.basics import HorizonForm, SettingsForm
from app.pages.plant.demand import LoadChart
from app.pages.plant.page import LineOrSiteChooser
from app.pages.plant.syrup import SyrupRoom
from app.pages.plant.working_time import CalendarDrawing
from tests.app.driving import PLAN, TABLES, small_project
from tests.app.pages.plant.scheduler import LEFT
from tests.builders import MONDAY, at, draft_of, order


def test_the_grid_and_the_list_are_the_same_demand(user):
    demand = [order("Cola", 3, 60, order="A-1"), order("Cola", 5, 20), order("Cola", 99, 7)]
    user.window.show_project(small_project(None, demand=demand))
    user.visit("demand")
    assert user.headings() == ["P1", "P2", "Later", "Total"]
    user.type("100\t30\n")
    assert user.shown() == [["100", "30", "7", "130"], ["", "", "", ""], ["100", "30", "7", "130"]]
    assert user.column("demand", "quantity") == [60, 40, 7, 30]
    assert user.rows("demand")[3]["due"] == datetime(2027, 1, 5)
    assert user.find(LoadChart).hours == {"P1": (10, 24), "P2": (3, 24)}
    user.click_cell(0, "P1")
    user.type("59\n")
    assert "Orders for Cola in P1 come to 60" in user.panel.message.text()
    user.press("Esc", "Right", "Del")
    assert user.column("demand", "quantity") == [60, 40, 7]


def test_with_several_sites_the_grid_asks_for_one(user):
    user.window.show_project(small_project(None, sites=[{"site": "Plant"}, {"site": "Depot"}]))
    user.visit("demand")
    user.paste("5")
    assert "Choose a site" in user.panel.message.text()
    QTest.keyClicks(user.find(LineOrSiteChooser).box, "Depot")
    user.paste("5")
    assert user.column("demand", "site") == ["Plant", "Plant", "Depot"]


def test_required_hours_are_shown_while_other_rows_are_unfinished(user):
    user.window.show_project(small_project(None, tanks=[{"tank": "T"}]))
    user.visit("demand")
    assert user.find(LoadChart).hours["P1"] == (6, 24)


def test_the_matrix_shows_what_holds_in_a_blank_cell_and_a_line_can_differ(user):
    user.window.show_project(small_project())
    user.visit("changeovers")
    assert user.shown() == [["", ""], ["2", ""], ["2", ""]]
    user.type("1:30\n")
    QTest.keyClicks(user.find(LineOrSiteChooser).box, "Filler")
    assert user.shown()[0] == ["", "1.5"]
    user.click_cell(2, "Cola")
    user.type("1\n")
    assert user.rows("changeovers")[1] == {"line": "Filler", "to": "Cola", "hours": 1}
    assert user.document.evaluation.changeover_hours == 1
    user.press("Del")
    assert len(user.rows("changeovers")) == 1


def test_a_lines_own_time_keeps_the_cost_that_held_for_all_lines(user):
    user.window.show_project(small_project(changeovers=[{"to": "Cola", "hours": 2, "cost": 80}]))
    user.visit("changeovers")
    QTest.keyClicks(user.find(LineOrSiteChooser).box, "Filler")
    user.click_cell(2, "Cola")
    user.type("1\n")
    assert (user.document.evaluation.changeover_hours, user.document.evaluation.costs["changeover"]) == (1, 80)


def test_overtime_and_downtime_are_drawn_onto_the_calendar(user):
    user.open(draft_of([168], **TABLES))
    user.visit("calendar")
    user.type("Mon-Fri\t6:00\t14:00\n")
    calendar = user.find(CalendarDrawing)
    (saturday,), (tuesday,) = calendar.bands((126, 132)), calendar.bands((24, 48))
    user.drag(calendar, saturday.topLeft(), saturday.topRight())
    user.pick(calendar.menu, "Add overtime")
    user.drag(calendar, tuesday.center(), tuesday.center())
    user.pick(calendar.menu, "Add downtime")
    assert user.rows("overtime") == [{"start": datetime(2027, 1, 9, 6), "end": datetime(2027, 1, 9, 12)}]
    assert user.document.plant.calendars["Filler"].total == sum(end - start for start, end in calendar.working) == 38
    user.drag(calendar, tuesday.center(), tuesday.center())
    user.pick(calendar.menu, "Remove downtime")
    assert user.rows("downtime") == []


@pytest.mark.parametrize("origin", [MONDAY, None])
def test_moving_the_horizon_keeps_the_plan_and_the_limits_on_their_dates(user, answers, origin):
    limits = [{"line": "Filler", "period": period, "hours": hours} for period, hours in (("P1", 20), ("P2", 5))]
    user.open(draft_of(**TABLES, line_limits=limits), replace(PLAN, origin=origin))
    user.visit("basics")
    form = user.find(HorizonForm)
    form.fields.start.show_moment(MONDAY - timedelta(days=1))
    form.fields.weeks.stepUp()
    answers.will_press("Change horizon")
    QTest.mouseClick(form.apply, LEFT)
    assert "Line limits: 1" in answers.seen[0]
    assert user.column("periods", "period") == ["Sun 03 Jan", "Mon 04 Jan", "W01"]
    assert user.rows("line_limits") == [{"line": "Filler", "period": "Mon 04 Jan", "hours": 20}]
    evaluation = user.document.evaluation
    assert evaluation.plant.moment(evaluation.plan.runs[0].start) == MONDAY + timedelta(hours=2)


def test_settings_bring_the_columns_that_they_need(user):
    user.window.show_project(small_project())
    user.visit("basics")
    user.find(SettingsForm).fields["name"].setFocus()
    user.press("Ctrl+A")
    user.type("Ours\tM\tR$\t7\n")
    assert user.document.draft.settings == {
        "name": "Ours",
        "objective": "profit",
        "currency": "R$",
        "costs_per_days": 7,
    }
    user.visit("products")
    assert user.headings() == ["Product", "Holding cost (R$)", "Late cost (R$)", "Margin (R$)", "Description", "Unit"]


def test_the_syrup_room_lists_who_draws_each_syrup(user):
    user.open(draft_of(**TABLES, syrups=[{"syrup": "Dark"}]))
    user.visit("syrup", "Draw per unit")
    user.type("\tdark\t2.5\n")
    ((syrup, (product,)),) = user.find(SyrupRoom).drawn_by.items()
    assert (syrup.syrup, product.product, product.syrup_per_unit) == ("Dark", "Cola", 2.5)


def test_the_calendar_of_the_only_line_counts_its_downtime(user):
    user.window.show_project(small_project(None, downtime=[{"line": "Filler", "start": at(4), "end": at(10)}]))
    user.visit("calendar")
    assert user.find(CalendarDrawing).working == [(0, 4), (10, 48)]


def test_the_heat_map_lines_up_its_decimals_and_spans_the_figures_that_it_has(user):
    changes = [{"from": "Cola", "to": "<b>Lime & co", "hours": 25 / 60}, {"to": "Cola", "hours": 1.5}]
    user.window.show_project(small_project(None, changeovers=changes))
    user.visit("changeovers")
    assert user.shown() == [["", "0.42"], ["2.00", ""], ["1.50", ""]]
    coolest, hottest, between = (user.panel.cells.look(place).fill for place in ((0, 1), (1, 0), (2, 0)))
    assert coolest is None
    assert hottest.alpha() > between.alpha() > 0


def test_next_leads_through_rates_and_setups(user):
    user.window.show_project(small_project())
    user.visit("lines")
    assert [user.go_on() for _ in range(3)] == ["Rates", "Lots and setups", "Changeovers"]

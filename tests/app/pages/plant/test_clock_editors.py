"""Describing a plant on the clock, and bringing an older one there."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QMenu

from app.pages.plant.basics import SettingsForm
from app.pages.plant.flexibility import FlexibilityFunnel
from app.pages.plant.stock import StockBands
from app.pages.plant.syrup import SyrupRoom
from app.pages.plant.working_time import CalendarDrawing
from app.widgets.grid.entry import picker_rect
from db.files import load_plan
from db.json_files import read_draft
from solver import Plan, Run
from solver.plan.rows import Batch
from tests.app.driving import TABLES, choose
from tests.app.pages.plant.scheduler import LEFT
from tests.builders import draft_of, order, rate
from tests.clock_plant import clock_draft

DRINKS = ("Cola 2 L", "Cola 600 ml", "Diet cola 2 L")


def drinks(**tables):
    products, rates = [{"product": name} for name in DRINKS], [rate(name) for name in DRINKS]
    return draft_of(products=products, lines=[{"line": "Line", "site": "Plant"}], rates=rates, **tables)


def test_a_typed_minimum_is_a_safety_stock_until_its_cost_is_cleared(user):
    user.open(draft_of(settings={"timing": "clock"}, **TABLES))
    user.visit("products", "Stock")
    user.type("Cola\t90\t30\n")
    assert 0.5 < user.rows("stock")[0]["shortfall_cost"] < 3
    (band,) = user.find(StockBands).bands
    assert (band.opening, band.least, band.hard) == (1.5, 0.5, False)
    user.click_cell(0, "Shortfall cost")
    user.press("Del")
    user.click_cell(0, "Minimum days")
    user.type("2\n")
    assert (user.document.plant.hard_minimum(("Cola", "Plant")), user.shown()[0][-1]) == (120, "Hard minimum")
    assert not user.find(StockBands).grab().isNull()


def test_softened_minimums_are_used_for_orders_in_one_step(user, answers):
    stock = [{"product": "Cola", "site": "Plant", "opening": 100, "minimum": 100}]
    user.open(draft_of((24,), **TABLES | {"stock": stock, "demand": [order("Cola", 23, 300)]}), Plan())
    answers.will_press("Soften")
    choose(user.window, "plan", "Soften minimums…")
    assert (user.document.evaluation.valid, user.document.evaluation.late_units) == (True, 0)
    user.document.undo_stack.undo()
    assert (user.rows("stock"), user.document.plan) == (stock, Plan())


def test_switching_over_first_shows_what_would_break(user):
    lines = [{"line": name, "site": "Plant"} for name in ("One", "Two")]
    products = [{"product": name, "late_cost": 1, "syrup": "S", "syrup_per_unit": 1} for name in "AB"]
    draft = draft_of(
        (168,),
        sites=[{"site": "Plant", "crews": 1}],
        lines=lines,
        products=products,
        syrups=[{"syrup": "S"}],
        tanks=[{"tank": "T", "site": "Plant", "capacity": 500}],
        rates=[rate("A", line="One", setup_hours=2), rate("B", line="Two", setup_hours=2)],
        demand=[order("A", 24, 50, order="<b>7"), order("B", 120, 50)],
    )
    user.open(draft, Plan((Run("One", 100, 105, "A"), Run("Two", 100, 105, "B")), (Batch("T", "P1", "S", 100),)))
    user.visit("basics")
    timing, seen = user.find(SettingsForm).timing, []
    user.in_dialog(
        lambda: QTest.keyClicks(timing, "O"),
        lambda dialog: seen.extend(each.text() for each in dialog.findChildren(QLabel)),
    )
    assert {
        "Orders that this plan would make late: 1",
        "• Order <b>7 (50 of A), due on Tue 05 Jan: 50 units late",
        "Rules that this plan would break: 1",
        "Batches with no time to be mixed: 1",
        "• With no mixing time, these are ready at once: S.",
    } <= set(seen)
    assert (timing.currentText(), user.document.undo_stack.count()) == ("By periods", 0)
    user.in_dialog(lambda: choose(user.window, "plan", "Plan on the clock…"), lambda dialog: dialog.go.click())
    after = user.document.evaluation
    assert (after.plant.on_clock, after.faults, after.late_units, user.document.undo_stack.count()) == (True, [], 0, 1)


def test_a_switch_in_midweek_gives_the_frozen_runs_their_batches(user):
    draft = clock_draft(syrups=[{"syrup": "Cola"}, {"syrup": "Lime"}]).with_settings(timing=None)
    runs, batches = (Run("Line", 2, 8, "Cola"),), (Batch("Tank", "P1", "Cola", 120),)
    user.open(draft, Plan(runs, batches, frozen_until=10))
    user.in_dialog(lambda: choose(user.window, "plan", "Plan on the clock…"), lambda dialog: dialog.go.click())
    first = user.document.plan.runs[0]
    assert (user.document.plant.on_clock, user.document.evaluation.faults) == (True, [])
    assert (first.start, first.end, first.pin, user.document.plan.frozen_until) == (2, 8, None, 10)


def test_after_a_breakdown_softened_minimums_save_every_changeover(user, answers):
    cases = Path(__file__).with_name("cases")
    user.open(read_draft(cases / "pulp-after-breakdown.json"), load_plan(cases / "pulp-after-breakdown-plan.json"))
    before = user.document.evaluation
    assert (round(before.cost), before.changeovers, before.valid) == (5745, 5, False)
    answers.will_press("Soften")
    choose(user.window, "plan", "Soften minimums…")
    after = user.document.evaluation
    assert (after.changeovers, after.faults, user.document.scenario.out_of_date) == (0, [], False)
    assert after.costs["late"] < before.costs["late"]


def test_rules_are_stored_so_a_new_product_needs_no_rows(user):
    user.open(drinks(changeovers=[{"from": "Cola 2 L", "to": "Cola 600 ml", "hours": 9}]))
    user.visit("changeovers")
    user.in_dialog(user.panel.by_rule.click, lambda dialog: user.type("90 min\t\t2\n"))
    assert user.shown()[:3] == [["", "9.0", "2.0"], ["1.5", "", "3.5"], ["2.0", "3.5", ""]]
    user.visit("products")
    assert user.headings()[-2:] == ["Size", "Family"]
    user.click_cell(3, "Product")
    user.paste("Lime\t\t\t\t\t600 ML\tLime")
    user.visit("lines", "Rates")
    user.click_cell(3, "Line")
    user.type("10\n")
    assert user.document.plant.changeover("Line", "Cola 600 ml", "Lime").crew_hours == 2
    assert len(user.rows("changeovers")) == 1

    user.visit("changeovers", "Rules")
    user.click_cell(2, "Attribute")
    user.type("family\tlime\t\t5\n")
    assert user.shown()[2][1:5] == ["Family", "Lime", "Any", "5"]
    user.tab("From and to")

    def only_the_longest(dialog):
        assert [hours.text() for hours, _ in dialog.fields] == ["1.5", "2"]
        dialog.combining.setCurrentIndex(1)
        dialog.clear.click()
        dialog.go.click()

    user.in_dialog(user.panel.by_rule.click, only_the_longest)
    assert (user.shown()[0], user.shown()[3]) == (["", "1.5", "2.0", "2.0"], ["5.0", "5.0", "5.0", ""])


def test_an_attribute_is_a_column_that_follows_its_product_and_takes_its_rules_along(user, answers):
    user.open(drinks(changeover_rules=[{"attribute": "Bottle", "hours": 1}]))
    user.visit("products")
    user.in_dialog(user.panel.add_attribute.click, lambda dialog: user.type("Cap\n"))
    user.panel.setFocus()
    user.type("Red\n")
    user.click_cell(0, "Product")
    user.paste("Big cola\t\t\t\t\tPET\tBlue")
    assert [tuple(row.values()) for row in user.rows("attributes")] == [
        ("Big cola", "Cap", "Blue"),
        ("Big cola", "Bottle", "PET"),
    ]
    user.click_cell(3, "Cap")
    user.paste("Red")
    assert user.panel.message.text() == "Give the product its name first."
    user.click_cell(0, "Bottle")
    user.in_dialog(user.panel.rename_attribute.trigger, lambda dialog: user.type("Pack\n"))
    assert user.document.plant.changeover("Line", "Big cola", "Cola 600 ml").crew_hours == 1
    user.click_cell(0, "Pack")
    answers.will_press("Delete")
    user.panel.delete_attribute.trigger()
    assert (user.column("attributes", "attribute"), user.rows("changeover_rules")) == (["Cap"], [])
    assert not any(name.startswith("attribute") for row in user.rows("products") for name in row)


def test_pipes_are_clicked_and_a_tank_keeps_its_last(user):
    user.open(clock_draft(lines=[{"line": name, "site": "Plant"} for name in ("Line", "Other")]))
    user.visit("syrup", "In the tanks")
    user.click_cell(0, "Starts with")
    user.type("lime\t120\t2027-01-04 02:00\n")
    tank = user.document.plant.tanks["Tank"]
    assert (tank.starts_with, tank.litres, tank.ready) == ("Lime", 120, datetime(2027, 1, 4, 2))
    room, fed = user.find(SyrupRoom), []
    for line in ("Line", "Other", "Line"):
        QTest.mouseClick(room, LEFT, pos=room.valves()["Tank", line].center().toPoint())
        fed.append([name for name in ("Line", "Other") if user.document.plant.feeds("Tank", name)])
    assert fed == [["Line"], ["Line", "Other"], ["Other"]]


def test_the_calendar_shows_when_the_crew_is_there(user):
    user.open(clock_draft(crew_shifts=[]))
    user.visit("calendar", "Setup crews")
    assert user.find(CalendarDrawing).crewed is None
    user.type("Tue\t8:00\t12:00\n")
    assert user.find(CalendarDrawing).crewed == [(32, 36)]


def test_the_calendar_of_a_long_horizon_draws_the_weeks_that_are_scrolled_to(user):
    user.open(draft_of((168,) * 52, shifts=[{"days": ["Mon"], "start": "06:00", "end": "14:00"}], **TABLES))
    user.visit("calendar")
    calendar = user.find(CalendarDrawing)
    view = calendar.parent().parent()

    def drawn():
        calendar.repaint()
        bands = [band for band, _ in calendar.tips]
        return [calendar.bands((168 * week + 6, 168 * week + 14))[0] in bands for week in (0, 51)]

    assert drawn() == [True, False]
    view.verticalScrollBar().setValue(view.verticalScrollBar().maximum())
    assert drawn() == [False, True]
    calendar.grab()  # As when it is saved as a picture.
    assert len(calendar.tips) == 52


def test_priorities_are_picked_by_name_and_flexibility_is_drawn(user):
    user.open(clock_draft())
    user.visit("demand", "Orders and forecasts")
    user.click_cell(0, "Priority")
    user.type("urgent\nnormal\n4\n")
    assert user.column("demand", "weight") == [10, None, 4]
    assert [row[-1] for row in user.shown()[:3]] == ["Urgent ×10", "Normal", "×4"]
    user.tab("Flexibility")
    user.type("1\t10\t20\n")
    (term,) = user.find(FlexibilityFunnel).terms[None]
    assert (term.after_days, term.less_percent, term.more_percent) == (1, 10, 20)


def test_the_arrow_of_a_list_stands_clear_of_the_cell_s_text(user):
    user.open(clock_draft())
    user.visit("demand", "Orders and forecasts")
    user.click_cell(0, "Priority")
    user.type("urgent\n")
    grid = user.panel.grid
    cell = grid.cells.index(0, user.headings().index("Priority"))
    rect = grid.visualRect(cell)
    assert grid.cells.look((0, cell.column())).align & Qt.AlignmentFlag.AlignLeft
    assert rect.left() + grid.sizeHintForIndex(cell).width() <= picker_rect(rect).left()


def test_what_an_older_plant_needs_once_stands_apart_from_the_week_s_work(user):
    menus = ([a.text().replace("&", "") for a in menu.actions()] for menu in user.window.findChildren(QMenu))
    entries = next(texts for texts in menus if "Breakdown…" in texts)
    assert entries[-5:] == ["Roll forward…", "Breakdown…", "", "Plan on the clock…", "Soften minimums…"]

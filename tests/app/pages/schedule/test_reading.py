"""What the Schedule page shows."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QObject, QPoint, QPointF, Qt
from PySide6.QtGui import QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QApplication
from pytest import approx

from app.drawing.gantt.chart import GanttChart
from app.drawing.gantt.layout import BarKind, schedule_rows
from app.drawing.gantt.loads import load_rows, transfer_rows
from app.drawing.gantt.ticks import tick_step, ticks
from app.drawing.gantt.tips import tip_at
from app.look import theme
from solver import Plan, Plant, Run, evaluate
from solver.plan.rebatching import rebatched
from solver.plan.rows import Transfer
from solver.plant.patterns import Loading
from tests.app.driving import TABLES
from tests.app.pages.schedule.hands import PLAIN, Hands
from tests.builders import at, plant_of
from tests.molding import molding_tables, mounted
from tests.two_weeks import TwoWeeks, rates

MOSTLY_A = (
    Loading("C1", "3 narrow", ("Tray A",) * 3, (("A",) * 4,) * 3),
    Loading("C2", "3 narrow", ("Tray A", "Tray A", "Tray B"), (("A", "A", "A", "B"),) * 2 + (("A", "A", "B", "B"),)),
)


def rows_of(case, *runs):
    plant = Plant(case.draft)
    return {row.name: row for row in schedule_rows(evaluate(plant, rebatched(plant, Plan(runs))))}


def color_at(hands, line, hour):
    return hands.board.grab().toImage().pixelColor(hands.point(line, hour) + QPoint(0, -20))


def test_changeover_ramp_up_and_run_follow_each_other():
    case = TwoWeeks(molding=False, rates=rates(ramp_hours=4, ramp_units=10))
    row = rows_of(case, case.run("Fast", "A", 5, 15))["Fast"]
    assert [bar.kind for bar in row.bars] == [BarKind.CHANGEOVER, BarKind.RAMP, BarKind.RUN]
    assert [(bar.start, bar.end) for bar in row.bars] == [approx(span, abs=1e-4) for span in ((0, 2), (2, 5), (5, 15))]
    assert (row.bars[-1].label, row.bars[-1].detail, row.breaks) == ("A", "100", [(120, 168), (288, 336)])


def test_a_molding_run_has_stripes_in_proportion_to_its_molds_and_its_changeover_is_spelt_out(window):
    plant = plant_of(**molding_tables(), mounted=mounted("Tray A", "Tray A"))
    hands = Hands(window, plant.draft, Plan((Run("M", 8, 18, MOSTLY_A),)))
    assert hands.board.drawing.run_bars[0][1].stripes == (("Tray A", approx(20 / 24)), ("Tray B", approx(4 / 24)))
    hands.click("M", 12)
    assert hands.page.details.changeover.text().splitlines() == [
        "From 24 Tray A",
        "7.8 h, beginning Mon 04 Jan 00:12",
        "C2: take off 4 × A",
        "C2: put on 4 × B",
    ]
    assert "Tray B: 12,000 units, at 1,200 an hour" in hands.page.details.output.text()
    hands.page.grab()


def test_a_tank_needed_twice_and_too_few_crews_are_marked():
    case = TwoWeeks(
        molding=False,
        sites=[{"site": "Plant", "crews": 1}],
        products=[{"product": name, "late_cost": 1, "syrup": name, "syrup_per_unit": 1} for name in "ABC"],
        syrups=[{"syrup": name} for name in "ABC"],
        tanks=[{"tank": "Tank", "site": "Plant", "capacity": 500}],
    )
    rows = rows_of(case, case.run("Fast", "A", 2, 12), case.run("Slow", "B", 3, 23))
    batches = [(bar.label, bar.start, bar.end, bar.top) for bar in rows["Tank"].bars]
    assert batches == [("A", 2, approx(12), 0), ("B", 3, approx(23), 0.5)]
    assert [(mark.start, mark.end, mark.broken) for mark in rows["Tank"].marks] == [(3, approx(12), False)]
    assert "need 2 crews at once" in rows["Slow"].marks[0].text


def test_a_run_that_its_line_cannot_make_is_shown_and_can_be_dragged_to_one_that_can(window):
    case = TwoWeeks(molding=False)
    hands = Hands(window, case.draft, replace(case.plan, runs=(*case.plan.runs, case.run("Narrow", "A", 10, 30))))
    hands.click("Narrow", 20)
    assert "cannot make it" in hands.page.details.faults.text()
    hands.drag(("Narrow", 20), ("Slow", 20))
    assert hands.document.evaluation.valid


def test_selecting_a_run_shows_its_orders_and_stock_and_fades_the_other_products(bottling):
    a, b = (theme.product_color(bottling.document.draft, name) for name in "AB")
    assert (color_at(bottling, "Fast", 185), color_at(bottling, "Fast", 44)) == (a, b)
    bottling.click("Fast", 185)
    assert bottling.page.details.orders.text() == "A: 300, due Fri 15 Jan 23:00"
    assert color_at(bottling, "Fast", 20) == a
    assert color_at(bottling, "Fast", 44) != b
    bottling.click("Fast", 44)
    assert bottling.page.below.product.product == "B"


def test_the_selection_follows_its_run_through_an_undo(bottling):
    bottling.drag(("Fast", 61), ("Fast", 10))
    bottling.press("Ctrl+Z")
    assert bottling.selected.setup == "C"


def test_the_pointer_names_downtime_and_its_reason(window):
    case = TwoWeeks(molding=False, downtime=[{"line": "Slow", "start": at(30), "end": at(40), "reason": "Service"}])
    hands = Hands(window, case.draft, case.plan)
    tip = tip_at(hands.board.drawing, hands.board.frame(), hands.board.in_frame(hands.point("Slow", 35)))
    assert tip == "Downtime: Tue 05 Jan 06:00 to Tue 05 Jan 16:00\nService"


def test_the_wheel_zooms_down_to_minutes_around_the_pointer_and_the_charts_below_keep_time(bottling):
    board, below, point = bottling.board, bottling.page.below, QPointF(bottling.point("Fast", 44))
    for _ in range(8):
        turn = QPoint(), QPoint(0, 480), Qt.MouseButton.NoButton, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
        QApplication.sendEvent(board.viewport(), QWheelEvent(point, point, *turn))
        board.grab()
    low, high = board.span
    assert (low, high - low) == (approx(44, abs=0.5), approx(0.25))
    assert below.stock.viewRange()[0] == approx([low, high])
    below.setCurrentWidget(below.load)
    assert below.load.span == board.span == (low, high)
    bottling.press("Home")
    assert below.load.span == board.span == (0, 336)


@pytest.mark.parametrize(("hours", "step"), [(0.25, 1 / 60), (24, 2), (168, 12), (672, 24), (8760, 13 * 168)])
def test_ticks_are_round_and_leave_room_for_their_labels(hours, step):
    plant = plant_of(periods=(8760,))
    assert tick_step(800 / hours) == step
    assert list(ticks(plant, step / 2, 2.5 * step, step)) == approx([0, step, 2 * step])


def test_load_is_shown_against_its_limit():
    case = TwoWeeks(molding=True, limits=[{"site": "Plant", "crew_hours": 5}])
    rows = {row.name: row.bars for row in load_rows(evaluate(Plant(case.draft), case.plan))}
    assert [(bar.label, bar.detail) for bar in rows["Fast"]] == [("55%", "66 of 120 h"), ("27%", "32 of 120 h")]
    assert [(bar.kind, bar.label) for bar in rows["Plant"]] == [
        (BarKind.OVERLOAD, "6 of 5 h !"),
        (BarKind.LOAD, "2 of 5 h"),
    ]
    assert [(bar.start, bar.end, bar.label) for bar in rows["b"]] == [(approx(32, abs=1e-3), 56, "24 of 48")]


def test_transfers_are_shown_in_the_period_in_which_they_leave():
    sites, routes = [{"site": "Plant"}, {"site": "Depot"}], [{"from": "Plant", "to": "Depot", "lead_periods": 1}]
    case = TwoWeeks(molding=False, sites=sites, routes=routes)
    plan = replace(case.plan, transfers=(Transfer("A", "Plant", "Depot", "P1", 1200),))
    route, product = transfer_rows(evaluate(Plant(case.draft), plan))
    assert (route.name, product.name) == ("Plant → Depot", "A")
    assert [bar[1:5] for bar in product.bars] == [(0, 168, "1,200", "arrives in P2")]


def test_linked_charts_show_the_same_stretch(qtbot):
    case, (upper, lower) = TwoWeeks(molding=False), (GanttChart(), GanttChart())
    for chart in (upper, lower):
        qtbot.addWidget(chart)
        chart.show_evaluation(evaluate(Plant(case.draft), case.plan), marked=[1])
    upper.link(lower)
    lower.show_span(10, 50)
    assert upper.span == (10, 50)


def test_a_problem_leads_to_its_run(bottling):
    bottling.board.show_span(0, 24)
    bottling.window.show_page("stock")
    bottling.document.run_requested.emit(3)
    assert bottling.page.isVisible()
    assert bottling.document.selected_runs == (3,)
    assert bottling.board.span[0] < 170 < bottling.board.span[1]


def colors_in(hands, line, start, end):
    """Of every pixel of a row between two hours."""
    image, (left, right) = hands.board.grab().toImage(), (hands.point(line, hour) for hour in (start, end))
    rows = range(left.y() - 40, left.y() + 40)
    return {image.pixelColor(x, y).name() for x in range(left.x(), right.x()) for y in rows}


def test_downtime_hides_the_run_that_waits_for_it(window):
    case = TwoWeeks(molding=False, downtime=[{"line": "Slow", "start": at(30), "end": at(40)}])
    hands = Hands(window, case.draft, Plan((case.run("Slow", "A", 20, 80),)))
    assert colors_in(hands, "Slow", 32, 38) == {theme.colors().warning, theme.colors().warning_fill}


def test_a_changeover_is_only_a_line_while_it_waits_for_monday(window):
    case = TwoWeeks(molding=False)
    hands = Hands(window, case.draft, Plan((case.run("Fast", "A", 169, 190),)))
    bar = hands.board.drawing.rows[0].bars[0]
    assert (bar.kind, bar.start) == (BarKind.CHANGEOVER, approx(119, abs=1e-3))
    assert color_at(hands, "Fast", 130) == color_at(hands, "Slow", 130)


def test_a_narrow_run_still_carries_its_name(window):
    plant = plant_of((168, 168), **TABLES)
    hands = Hands(window, plant.draft, Plan((Run("Filler", 30, 40, "Cola"),)))
    assert hands.board.run_rect(0).width() < 30
    assert len(colors_in(hands, "Filler", 32, 38)) > 1


def test_the_key_names_the_products_and_leaves_out_what_the_plant_lacks(bottling):
    names = [text for _, text in bottling.page.details.legend.entries if text]
    assert names[:5] == ["A", "B", "C", "Changeover", "No shift"]
    assert not {"Ramp-up", "Downtime", "Tank or crew needed twice"} & set(names)


def test_when_the_plan_goes_the_keyboard_is_on_solve(bottling):
    document = bottling.document
    document.change_scenario(replace(document.scenario, plan=None), "Undo the first solve")
    assert bottling.window.focusWidget() is bottling.page.hint.button


def test_a_chart_is_redrawn_in_full_although_a_corner_of_it_is_painted_first(bottling, qtbot):
    """As happens when a menu or a tip that lay over it closes."""
    board, painted = bottling.board, []

    class Watcher(QObject):
        def eventFilter(self, _, event):
            if isinstance(event, QPaintEvent):
                painted.append(event.rect())
            return False

    qtbot.wait(50)
    board.viewport().installEventFilter(watcher := Watcher())
    board.redraw()
    board.viewport().repaint(0, 0, 5, 5)
    qtbot.waitUntil(lambda: board.viewport().rect() in painted, timeout=1000)
    board.viewport().removeEventFilter(watcher)


def test_changed_runs_stand_out_in_the_dark_theme(bottling):
    def dark_pixels_along_the_top(marked):
        board.show_evaluation(board.evaluation, marked)
        image, rect = board.grab().toImage(), board.run_rect(0).toRect()
        return sum(image.pixelColor(x, rect.top()).lightness() < 80 for x in range(rect.left(), rect.right()))

    board = bottling.board
    theme.apply("dark")
    try:
        assert dark_pixels_along_the_top([0]) > dark_pixels_along_the_top([]) + 5
    finally:
        theme.apply("light")

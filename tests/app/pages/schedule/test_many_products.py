"""The chart of a plant with sixty coded products, two sites and four weeks."""

from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint, QRectF, Qt
from PySide6.QtGui import QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from pytest import approx

from app.drawing.gantt.axes import headings
from app.drawing.gantt.flags import placed_flags
from app.drawing.gantt.tips import tip_at
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from app.look.preferences import settings
from db.project import Project
from solver import Plan, Run
from solver.analysis.progress.records import ProgressRow
from solver.plan.rows import Batch, Feed
from solver.plant.format import draft_from_json
from solver.plant.patterns import Loading
from solver.plant.plant import Plant
from tests.app.pages.schedule.hands import LEFT, PLAIN, Hands
from tests.builders import MONDAY, at, draft_of, order, plant_json, plant_of, rate
from tests.clock_plant import clock_draft
from tests.molding import molding_tables, mounted

CODES = [str(10001 + n) for n in range(60)]
BOTTLES = ("Can", "Glass", "PET")
# North makes each product in turn for ten hours. South makes the first again, in the second week and in the fourth.
RUNS = (
    *(Run("North", 10 * n, 10 * n + 10, code) for n, code in enumerate(CODES)),
    Run("South", 200, 210, "10001"),
    Run("South", 600, 610, "10001"),
)
TABLES = {
    "sites": [{"site": "Plant"}, {"site": "Annex"}],
    "products": [
        {"product": code, "description": f"Guaraná {n}, {BOTTLES[n // 2 % 3]}", "late_cost": 1}
        | ({"syrup": "Base", "syrup_per_unit": 1} if n == 1 else {})
        for n, code in enumerate(CODES)
    ],
    "attributes": [
        {"product": code, "attribute": "Bottle", "value": BOTTLES[n // 2 % 3]} for n, code in enumerate(CODES)
    ],
    "syrups": [{"syrup": "Base"}],
    "tanks": [{"tank": "Tank", "site": "Plant", "capacity": 500}],
    "lines": [{"line": "North", "site": "Plant"}, {"line": "South", "site": "Annex"}],
    "rates": [rate(code, line=line) for code in CODES for line in ("North", "South")],
    "stock": [{"product": "10060", "site": "Plant", "opening": 50}],
    "demand": [
        order("10001", 100, 100, order="SO-1", customer="Bar Azul"),
        order("10003", 15, 100, order="SO-10"),
        order("10004", 45, 100, order="SO-11"),
        order("10041", 500, 100, order="SO-2", customer="Bar Azul"),
        order("10060", 20, 50, order="SO-3"),
    ],
}


def hall(periods=(168,) * 4):
    draft = draft_of(periods, {"timing": "clock"}, **TABLES)
    return draft, Plan(RUNS, (Batch("Tank", "P1", "Base", 100, 10, (Feed("North", 10, 20),)),), origin=MONDAY)


@pytest.fixture
def hands(window):
    return Hands(window, *hall(), whole_horizon=False)


def set_clock(monkeypatch, hours):
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=hours))


def opened(window, path):
    """As the File menu does it: the project is shown first, and named after."""
    hands = Hands(window, *hall(), whole_horizon=False)
    window.document.set_path(path)
    return hands


def color_of(hands, run):
    rect = hands.board.run_rect(run)
    return hands.board.grab().toImage().pixelColor(int(rect.right()) - 4, int(rect.top()) + 3).name()


def pick(hands, key, text):
    hands.press(key)
    menu = QApplication.activePopupWidget()
    (action,) = [action for action in menu.actions() if action.text() == text]
    menu.setActiveAction(action)
    QTest.keyClick(menu, Qt.Key.Key_Return)


def in_sight(hands):
    return [hands.board.drawing.rows[row].name for row in hands.board.frame().visible_rows]


def click_name(hands, name):
    QTest.mouseClick(hands.board.viewport(), LEFT, PLAIN, QPoint(40, hands.point(name, 0).y()))


def tip(hands, name, hour):
    return tip_at(hands.board.drawing, hands.board.frame(), hands.board.in_frame(hands.point(name, hour)))


def key_of(hands):
    names = [text for _, text in hands.page.details.legend.entries]
    return names[: names.index("")]


def find(hands, text):
    hands.press("Ctrl+F")
    QTest.keyClicks(QApplication.focusWidget(), text)
    return hands.page.finder


@pytest.fixture
def written(monkeypatch):
    """Every text that a widget paints, in turn."""
    texts, draw = [], QPainter.drawText

    def record(painter, *arguments):
        texts.append(arguments[-1])
        return draw(painter, *arguments)

    monkeypatch.setattr(QPainter, "drawText", record)
    return texts


@pytest.mark.parametrize(
    ("periods", "now", "span"),
    [
        ((168,) * 4, -50, (0, 168)),
        ((168,) * 4, 400, (336, 504)),
        ((168,) * 4, 900, (0, 168)),
        ((24,) * 28, 250, (168, 336)),
        ((336, 336), 400, (336, 672)),
    ],
)
def test_it_opens_on_the_current_week(window, monkeypatch, periods, now, span):
    set_clock(monkeypatch, now)
    hands = Hands(window, *hall(periods), whole_horizon=False)
    assert hands.board.span == span
    hands.press("Home")
    assert hands.board.span == (0, 672)
    hands.press("0")
    assert hands.board.span == span


def test_the_overview_is_clicked_dragged_and_stretched(hands):
    strip = hands.page.overview

    def drag(start, end):
        points = [QPoint(round(strip.x_of(hour)), 20) for hour in (start, end)]
        QTest.mousePress(strip, LEFT, PLAIN, points[0])
        QTest.mouseMove(strip, points[1])
        QTest.mouseRelease(strip, LEFT, PLAIN, points[1])
        return hands.board.span

    assert drag(400, 400) == approx((316, 484), abs=2)
    assert drag(350, 250) == approx((216, 384), abs=2)
    assert drag(384, 300) == approx((216, 300), abs=3)
    assert drag(260, 900) == approx((588, 672), abs=3)
    pixel = strip.grab().toImage().pixelColor(round(strip.x_of(605)), strip.height() - 6)
    assert pixel == theme.product_color(hands.document.draft, "10001")


def test_each_file_keeps_its_view_without_being_modified(new_window, tmp_path):
    hands = opened(first := new_window(), tmp_path / "a.lotwright")
    hands.board.show_span(200, 248)
    pick(hands, "B", "Bottle")
    hands.press("K")
    assert not hands.document.modified
    other = opened(first, tmp_path / "b.lotwright")
    assert (other.board.span, other.board.colored_by, "Tank" in in_sight(other)) == ((0, 168), "product", True)
    other.board.show_span(24, 48)
    first.close()
    again = opened(new_window(), tmp_path / "a.lotwright")
    assert (again.board.span, key_of(again)[0], "Tank" in in_sight(again)) == (approx((200, 248)), "Bottle", False)
    assert opened(again.window, tmp_path / "b.lotwright").board.span == approx((24, 48))


def test_the_view_goes_with_a_file_to_its_new_name_and_waits_while_the_page_is_hidden(window, tmp_path):
    opened(window, tmp_path / "a.lotwright").board.show_span(200, 248)
    window.document.set_path(tmp_path / "b.lotwright")
    window.show_page("costs")
    window.show_project(Project.of(*hall()), "costs")
    window.document.set_path(tmp_path / "b.lotwright")
    assert window.show_page("schedule").board.span == approx((200, 248))


def test_in_a_new_week_it_opens_on_that_and_keeps_its_colors(window, tmp_path, monkeypatch):
    hands = opened(window, tmp_path / "a.lotwright")
    hands.board.show_span(24, 48)
    pick(hands, "B", "Lateness")
    set_clock(monkeypatch, 200)
    hands = opened(window, tmp_path / "a.lotwright")
    assert (hands.board.span, key_of(hands)[0]) == ((168, 336), "Lateness")


@pytest.mark.parametrize("damaged", ["{", "[1]", '{"%s": [1, 2]}'])
def test_damaged_settings_are_passed_over(window, tmp_path, damaged):
    settings().setValue("schedule/views", damaged.replace("%s", (path := tmp_path / "a.lotwright").as_posix()))
    assert opened(window, path).board.span == (0, 168)


def test_colored_by_an_attribute_a_good_sequence_is_blocks(hands):
    assert color_of(hands, 0) != color_of(hands, 1)
    pick(hands, "B", "Bottle")
    assert color_of(hands, 0) == color_of(hands, 1) == color_of(hands, 6) != color_of(hands, 2)
    assert key_of(hands) == ["Bottle", *BOTTLES]
    assert tip(hands, "North", 25).splitlines()[:3] == ["10003 Guaraná 2, Glass", "100", "Bottle: Glass"]
    can, glass = color_of(hands, 6), color_of(hands, 2)
    hands.click("North", 5)
    assert (color_of(hands, 6) == can, color_of(hands, 2) == glass) == (True, False)


def test_an_attribute_that_goes_leaves_the_chart_colored_by_product(hands):
    pick(hands, "B", "Syrup")
    assert key_of(hands) == ["Syrup", "Base", "Not given"]
    pick(hands, "B", "Bottle")
    hands.document.change_draft(draft_of((168,) * 4, {"timing": "clock"}, **TABLES | {"attributes": []}), "Edit")
    assert hands.page.view_menus.colors.menuAction().iconText() == "Product"


def test_colored_by_lateness(hands):
    pick(hands, "B", "Lateness")
    assert [tip(hands, "North", hour).splitlines()[2] for hour in (5, 15, 25, 35)] == [
        "In time",
        "For no order",
        "Too late for an order",
        "Less than a day to spare",
    ]
    assert len({color_of(hands, run) for run in range(4)}) == 4


def test_with_many_products_the_key_has_those_in_sight(hands, qtbot):
    assert (len(key_of(hands)), key_of(hands)[-1]) == (18, "…and 1 more")
    hands.board.show_span(301, 319)
    qtbot.waitUntil(lambda: key_of(hands) == ["In sight", "10031 Guaraná 30, Can", "10032 Guaraná 31, Can"])


def test_sites_and_tanks_fold_by_mouse_and_by_keyboard(hands):
    everything = ["Plant", "North", "Tanks", "Tank", "Annex", "South"]
    hands.click("North", 5)
    click_name(hands, "Tanks")
    assert (in_sight(hands), hands.document.selected_runs) == (["Plant", "North", "Tanks", "Annex", "South"], (0,))
    hands.press("K")
    assert in_sight(hands) == everything
    pick(hands, "R", "Annex")
    hands.press("Down")
    assert (in_sight(hands), hands.document.selected_runs) == (everything[:-1], (0,))
    click_name(hands, "Plant")
    assert in_sight(hands) == ["Plant", "Annex"]
    pick(hands, "R", "Unfold everything")
    assert in_sight(hands) == everything


def test_a_folded_site_still_shows_its_broken_rules(window):
    draft, plan = hall()
    hands = Hands(window, draft, replace(plan, runs=(*RUNS, Run("South", 605, 640, "10003"))))
    assert tip(hands, "Annex", 625) == ""
    click_name(hands, "Annex")
    assert "South" in tip(hands, "Annex", 625)
    assert hands.board.grab().toImage().pixelColor(hands.point("Annex", 636)).name() == theme.colors().error_fill


def test_find_steps_through_a_products_runs_wherever_they_are(hands):
    click_name(hands, "Annex")
    bar = find(hands, "10001")
    assert (bar.count.text(), bar.what.text()) == ("1 of 3", "10001 Guaraná 0, Can")
    hands.press("Return")
    assert (bar.count.text(), hands.selected.start, "South" in in_sight(hands)) == ("2 of 3", 200, True)
    assert QRectF(hands.board.rect()).contains(hands.board.run_rect(60))
    hands.press("F3", "F3")
    assert bar.count.text() == "1 of 3"
    hands.press("Shift+Return", "Shift+F3", "Esc")
    assert (bar.isVisible(), hands.board.hasFocus(), hands.selected.start, hands.board.found) == (False, True, 200, ())
    hands.press("F3")
    assert (bar.isVisible(), bar.count.text()) == (True, "3 of 3")


@pytest.mark.parametrize(
    ("text", "count", "what"),
    [
        ("so-1", "1 of 1", "Order SO-1  ·  10001 Guaraná 0, Can"),
        ("azul", "1 of 2", "Customer Bar Azul"),
        ("guarana 7 can", "1 of 1", "10008 Guaraná 7, Can"),
        ("glass guarana", "1 of 20", "20 products"),
        ("SO-3", "Runs: 0", "Order SO-3  ·  10060 Guaraná 59, PET  ·  It needs no run: stock or receipts cover it."),
        ("<b>", "Runs: 0", "No product, order or customer has that name."),
    ],
)
def test_find_says_what_it_took_the_text_for(hands, text, count, what):
    hands.window.pages.navigation.setFocus()
    bar = find(hands, text)
    assert (bar.count.text(), bar.what.text()) == (count, what)
    assert bool(hands.document.selected_runs) == (count != "Runs: 0")


def test_find_keeps_up_with_the_plan_and_has_no_keys_on_other_pages(hands):
    bar = find(hands, "10001")
    hands.document.change_plan(replace(hands.plan, runs=RUNS[:-1]), "Delete")
    assert bar.count.text() == "1 of 2"
    hands.window.show_page("costs")
    hands.window.pages.navigation.setFocus()
    hands.press("F3")
    assert hands.selected.start == 0


def test_a_bar_has_its_code_whole_and_as_much_description_as_fits(hands, written):
    for hours in range(30, 672, 40):
        hands.board.show_span(0, hours)
        hands.board.grab()
    labels = {text for text in written if text.startswith("1") and text != "100" and ("…" in text or "G" in text)}
    assert "10002 Guaraná 1, Can" in labels
    assert any(text.endswith("…") for text in labels)
    assert {text[:5] for text in labels} <= set(CODES)


def test_a_narrow_molding_run_names_its_products_or_nothing(window, written):
    pattern = (
        Loading("C1", "3 narrow", ("Tray A",) * 3, (("A",) * 4,) * 3),
        Loading(
            "C2", "3 narrow", ("Tray A", "Tray A", "Tray B"), (("A", "A", "A", "B"),) * 2 + (("A", "A", "B", "B"),)
        ),
    )
    plant = plant_of((168, 168), **molding_tables(), mounted=mounted("Tray A", "Tray A"))
    hands = Hands(window, plant.draft, Plan((Run("M", 8, 18, pattern),)))
    hands.board.setFixedHeight(84)
    written.clear()
    for hours in range(40, 336, 12):
        hands.board.show_span(0, hours)
        hands.board.grab()
    assert "A+B" in written
    assert [text for text in written if text.endswith("…")] == []


@pytest.mark.parametrize(("frozen", "now"), [(50, 50), (50, 48), (48, 50), (1, 1), (1, 0), (167, 167.5), (168, 166)])
def test_now_and_frozen_never_cover_each_other(window, monkeypatch, frozen, now):
    set_clock(monkeypatch, now)
    draft, plan = hall()
    board = Hands(window, draft, replace(plan, frozen_until=frozen), whole_horizon=False).board
    (_, left, middle), (_, next_left, right) = placed_flags(board.flags(), board.frame(), board.fontMetrics())
    assert 0 <= left < middle <= next_left + 1e-6 < right <= board.frame().width + 1e-6


@pytest.mark.parametrize("name", ["Mon 04 Jan", "seg 04 jan", "2027-01-04"])
def test_a_period_that_is_named_by_its_day_is_not_dated_again(name):
    periods = [{"period": name, "start": at(0), "end": at(24)}, {"period": "Rest", "start": at(24), "end": at(48)}]
    plant = Plant(draft_from_json(plant_json(products=[{"product": "A"}]) | {"periods": periods}))
    frame = Viewport(0, 47, 800, 100, [0])
    assert [each[2:] for each in headings(plant, frame, 3)] == [(name, ""), ("Tue 05 Jan", "Rest")]


def test_a_wait_for_the_runs_second_batch_says_so(window):
    """The tank is ready at 4, but its first batch must last until the second, mixed in Spare from 6, is ready."""
    tanks = [{"tank": "Tank", "site": "Plant", "capacity": 400}]
    tanks.append({"tank": "Spare", "site": "Plant", "capacity": 400, "ready": at(6)})
    batches = (
        Batch("Tank", "P1", "Cola", 60, 0, (Feed("Line", 7, 10),)),
        Batch("Spare", "P1", "Cola", 100, 6, (Feed("Line", 10, 15),)),
    )
    plan = Plan((Run("Line", 7, 15, "Cola"),), batches, origin=MONDAY)
    hands = Hands(window, clock_draft(tanks=tanks, tank_lines=[]), plan)
    assert "the run's next batch, in Spare, cannot be ready before Mon 04 Jan 10:00" in tip(hands, "Line", 5)


def test_a_lines_attainment_stands_under_its_name_and_hides_no_run(hands, written):
    label = hands.board.run_rect(1).toRect()
    before = hands.board.grab(label).toImage()
    record = ProgressRow(
        line="North", product="10001", since=MONDAY, until=MONDAY + timedelta(hours=10), planned=100, good=81
    )
    hands.document.change_scenario(replace(hands.document.scenario, progress=(record,)), "Progress")
    hands.board.grab()
    assert "81% made" in written
    assert hands.board.grab(label.adjusted(2, 0, 0, 0)).toImage() == before.copy(before.rect().adjusted(2, 0, 0, 0))

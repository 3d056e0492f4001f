"""The list of runs beside the chart."""

import csv
from dataclasses import replace
from datetime import timedelta
from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from pytest import approx

from solver import Plan, Run
from tests.app.pages.schedule.hands import CTRL, LEFT, PLAIN, Hands
from tests.builders import MONDAY, draft_of, order
from tests.two_weeks import TwoWeeks


class Listing(Hands):
    def __init__(self, window, draft, plan):
        super().__init__(window, draft, plan)
        self.runs, self.table = self.page.side.runs, self.page.side.runs.table
        self.press("Ctrl+L")
        QApplication.processEvents()

    def texts(self):
        rows = self.table.model()
        return [[rows.index(r, c).data() for c in range(rows.columnCount())] for r in range(rows.rowCount())]

    def at(self, row):
        """Halves are the gaps between rows."""
        return QPoint(30, self.table.rowViewportPosition(0) + round((row + 0.5) * self.table.rowHeight(0)))

    def pick(self, *rows):
        for place, row in enumerate(rows):
            QTest.mouseClick(self.table.viewport(), LEFT, CTRL if place else PLAIN, self.at(row))

    def lift(self, row, to):
        QTest.mousePress(self.table.viewport(), LEFT, PLAIN, self.at(row))
        for point in (self.at(row) + QPoint(20, 0), self.at(to)):
            QTest.mouseMove(self.table.viewport(), point)
        self.table.grab()

    def carry(self, row, to):
        self.lift(row, to)
        QTest.mouseRelease(self.table.viewport(), LEFT, PLAIN, self.at(to))

    def codes(self):
        return "".join(row[2][0] for row in self.texts())


def one_day(count=5, setup_hours=0.5, descriptions=(), **first_order):
    """Runs of two hours, one after another, each for an order of its own."""
    codes = [chr(ord("A") + n) if count <= 26 else str(10000 + n) for n in range(count)]
    described = dict(zip(codes, descriptions, strict=False))
    demand = [order(code, 3 * count + 24, 20, order=f"SO-{code}") for code in codes]
    draft = draft_of(
        (3 * count + 48,),
        products=[{"product": c, "description": described.get(c, f"Flavor {c}"), "late_cost": 5} for c in codes],
        lines=[{"line": line, "site": "Plant"} for line in ("Filler", "Spare")],
        rates=[
            {"line": line, "product": code, "units_per_hour": 10, "setup_hours": setup_hours}
            for code in codes
            for line in ("Filler", "Spare")
        ],
        demand=[demand[0] | first_order, *demand[1:]],
    )
    starts = [setup_hours + n * (2 + setup_hours) for n in range(count)]
    runs = (Run("Filler", start, start + 2, code, 20) for code, start in zip(codes, starts, strict=True))
    return draft, Plan(tuple(runs), origin=MONDAY)


@pytest.fixture
def listing(window):
    return Listing(window, *one_day())


def set_clock(monkeypatch, hour):
    monkeypatch.setattr("app.shell.now.wall_clock", lambda: MONDAY + timedelta(hours=hour))


def test_a_row_gives_times_product_quantity_changeover_and_first_order(listing):
    assert listing.texts()[1] == ["Mon 04 Jan 03:00", "05:00", "B Flavor B", "20", "0.5 h", "SO-B"]
    assert listing.runs.summary.text() == "Runs: 5  ·  Changeovers: 2.5 h"


def test_rows_have_the_charts_colors(listing):
    def colors():
        return {listing.table.model().index(row, 2).data(Qt.ItemDataRole.DecorationRole).name() for row in range(5)}

    assert len(colors()) == 5
    listing.board.color_by("lateness")
    assert len(colors()) == 1


def test_either_kind_of_line_is_listed_and_re_sequenced(window, case):
    listing = Listing(window, case.draft, case.plan)
    assert listing.texts()[0][:2] == ["Mon 04 Jan 02:00", "08:00 +1"]
    heading = listing.table.model().headerData(3, Qt.Orientation.Horizontal)
    assert heading == ("Rotations" if case.molding else "Quantity")
    listing.carry(2, -0.5)
    assert listing.sequence("Fast") == "CABA"


def test_the_selection_is_shared_both_ways_and_the_list_follows_it_to_another_line(window):
    case = TwoWeeks(molding=False)
    plan = replace(case.plan, runs=(*case.plan.runs, case.run("Slow", "B", 10, 50)))
    listing = Listing(window, case.draft, plan)
    listing.pick(1, 2)
    assert (listing.board.selected, listing.document.selected_product) == ((1, 2), "C")
    listing.click("Slow", 30)
    assert (listing.runs.line.currentText(), listing.codes(), listing.table.selected_rows()) == ("Slow", "B", [0])
    listing.click("Fast", 44, CTRL)
    assert (listing.runs.line.currentText(), listing.table.selected_rows()) == ("Fast", [1])
    listing.pick(0)
    listing.press("Right")
    assert (listing.runs.line.currentText(), listing.selected.line) == ("Slow", "Slow")
    listing.press("Right")
    assert (listing.texts(), listing.document.selected_runs) == ([], ())


def test_repeated_keys_carry_a_run_along_and_each_is_one_step_to_undo(listing):
    listing.press("Down", "Down")
    moved, row = listing.selected.setup, listing.table.currentIndex().row()
    listing.press("Alt+Down", "Alt+Down")
    assert (listing.codes().index(moved), listing.table.selected_rows()) == (row + 2, [row + 2])
    assert (listing.selected.setup, listing.selected.pin, listing.table.hasFocus()) == (moved, "order", True)
    assert (listing.said.startswith("Cost"), listing.document.undo_stack.count()) == (True, 2)
    listing.press("Ctrl+Z")
    assert (listing.codes().index(moved), listing.table.selected_rows()) == (row + 1, [row + 1])
    listing.press(*["Alt+Up"] * (row + 2))
    assert (listing.codes()[0], listing.said) == (moved, "It is already first on its line.")


@pytest.mark.parametrize("setup_hours", [0, 0.5])
def test_any_rows_land_in_any_gap(window, setup_hours):
    listing = Listing(window, *one_day(4, setup_hours))
    for rows in [*combinations(range(4), 1), *combinations(range(4), 2)]:
        for gap in range(5):
            listing.pick(*rows)
            listing.carry(rows[0], gap - 0.5)
            wanted = sorted(range(4), key=lambda row: gap - 0.5 if row in rows else row)
            assert listing.codes() == "".join("ABCD"[row] for row in wanted)
            assert [wanted[row] for row in listing.table.selected_rows()] == list(rows)
            assert listing.document.evaluation.valid
            assert listing.document.undo_stack.index() == (wanted != sorted(wanted))
            listing.press("Ctrl+Z")


def test_a_key_passes_one_pinned_run_and_no_more_where_changeovers_take_no_time(window):
    listing = Listing(window, *one_day(setup_hours=0))
    listing.pick(1)
    listing.press("P", "Up", "Alt+Down")
    assert listing.codes() == "BACDE"


def test_a_drag_is_cancelled_by_escape_and_no_key_edits_meanwhile(listing):
    listing.lift(0, 3.5)
    listing.press("Del", "Esc")
    QTest.mouseRelease(listing.table.viewport(), LEFT, PLAIN, listing.at(3.5))
    assert (listing.codes(), listing.document.undo_stack.count(), listing.page.editor.held) == ("ABCDE", 0, False)


def test_a_search_does_not_change_the_rows_under_a_drag(listing):
    listing.lift(0, 2.5)
    listing.document.preview(replace(listing.plan, runs=listing.plan.runs[2:]))
    assert listing.codes() == "ABCDE"
    QTest.mouseRelease(listing.table.viewport(), LEFT, PLAIN, listing.at(2.5))
    assert listing.codes() == "BCADE"


def test_nothing_is_moved_into_or_out_of_the_past_or_frozen_time(window, monkeypatch):
    draft, plan = one_day()
    listing = Listing(window, draft, replace(plan, frozen_until=1))
    listing.carry(3, -0.5)
    assert listing.said.startswith("The plan is frozen until Mon 04 Jan 01:00")
    set_clock(monkeypatch, 4)
    listing.carry(1, 3.5)
    assert (listing.codes(), listing.said.startswith("That lies before now")) == ("ABCDE", True)
    listing.pick(3)
    listing.press("Alt+Up", "Alt+Up")
    assert (listing.codes(), listing.said.startswith("That lies before now")) == ("ABDCE", True)
    assert listing.plan.runs[1].start == approx(3)


def test_the_charts_commands_work_in_the_list_and_leave_the_keyboard_there(listing):
    listing.pick(1)
    listing.press("Return")
    listing.enter("30")
    assert (listing.texts()[1][3], listing.table.hasFocus()) == ("30", True)
    listing.press("Ctrl+Down")
    assert (listing.runs.line.currentText(), listing.codes()) == ("Spare", "B")
    listing.press("Ctrl+A")
    assert listing.selected.setup == "B"
    listing.press("Esc")
    assert listing.board.hasFocus()


def test_rows_are_copied_under_headings_and_no_text_becomes_a_formula(window):
    draft, plan = one_day(descriptions=["=1+1", 'Tall\t=2 "x"'], order="+7", customer="@Deli")
    listing = Listing(window, draft, replace(plan, runs=(replace(plan.runs[0], note="\n-3"), *plan.runs[1:])))

    def copied():
        listing.press("Ctrl+C")
        return list(csv.DictReader(QApplication.clipboard().text().splitlines(), dialect=csv.excel_tab))

    assert [row["Product"] for row in copied()] == list("ABCDE")
    listing.pick(1, 0)
    first, second = copied()
    assert list(first.values()) == [
        *("Filler", "2027-01-04 00:30", "2027-01-04 02:30", "A", "'=1+1", "20", "0.5"),
        *("'+7", "'@Deli", "2027-01-05 15:00", "'-3"),
    ]
    assert second["Description"] == 'Tall =2 "x"'


def test_the_list_leaves_the_chart_half_the_page_and_is_remembered(window, new_window):
    window.resize(1366, 700)
    listing = Listing(window, *one_day())
    assert listing.board.width() >= listing.page.width() / 2 - 2
    assert listing.table.horizontalScrollBar().maximum() == 0
    again = Hands(new_window(), *one_day())
    again.window.resize(1366, 700)
    QApplication.processEvents()
    assert (again.page.side.runs.table.model().rowCount(), again.page.side.width()) == (5, listing.page.side.width())
    again.click("Filler", 1.5)
    again.press("Alt+Down")
    assert again.sequence("Filler") == "BACDE"
    again.press("Ctrl+L")
    assert not Hands(new_window(), *one_day()).page.side.runs.isVisible()


def test_a_long_list_scrolls_to_the_chosen_run_and_stays_put_during_a_search(window):
    listing = Listing(window, *one_day(120))
    listing.document.run_requested.emit(100)
    bar = listing.table.verticalScrollBar()
    assert bar.value() <= 100 <= bar.value() + bar.pageStep()
    bar.setValue(20)
    listing.document.preview(replace(listing.plan, runs=listing.plan.runs[1:]))
    assert (bar.value(), listing.table.selected_rows()) == (20, [99])


def type_into(picker, text):
    picker.selectAll()
    QTest.keyClicks(picker, text)


def test_a_product_is_picked_by_any_words_of_its_code_or_description(window):
    hands = Hands(window, *one_day(120, descriptions=["Cola, Can", "Guaraná, Can", "Guaraná, Bottle"]))
    seen = []

    def answer(dialog):
        picker = dialog.product
        for text in ("no such thing", "guarana", "10003", "bottle guarana"):
            type_into(picker, text)
            seen.append((len(picker.listed), dialog.go.isEnabled()))
        QTest.keyClick(picker, Qt.Key.Key_Return)
        seen.append((picker.text(), dialog.isVisible()))

    hands.will_answer(answer)
    hands.press("A")
    assert seen == [(0, False), (2, False), (1, True), (1, True), ("10002 Guaraná, Bottle", True)]
    assert hands.selected.setup == "10002"
    assert hands.page.details.title.text() == hands.page.below.product.text() == "10002 Guaraná, Bottle"
    type_into(picker := hands.page.below.product, "cola")
    QTest.keyClick(picker, Qt.Key.Key_Return)
    assert hands.document.selected_product == "10000"

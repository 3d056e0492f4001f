"""The chart and the list where room is short."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QApplication, QToolButton

from app.look import theme
from solver import Plan, Run
from tests.app.pages.schedule.hands import Hands
from tests.app.pages.schedule.test_run_list import one_day
from tests.builders import MONDAY, draft_of, order


def twenty_lines(window):
    lines = [f"Filler {n}" for n in range(20)]
    draft = draft_of(
        (168,),
        products=[{"product": "1000104", "description": "Cola"}],
        lines=[{"line": line, "site": "Plant"} for line in lines],
        rates=[{"line": line, "product": "1000104", "units_per_hour": 10} for line in lines],
        demand=[order("1000104", 160, 100)],
    )
    runs = tuple(Run(line, 20, 30, "1000104", 100) for line in lines)
    return Hands(window, draft, Plan(runs, origin=MONDAY))


def test_a_strip_takes_room_from_both_charts_and_leaves_the_selected_run_in_sight(window):
    hands = twenty_lines(window)
    hands.document.run_requested.emit(15)
    QApplication.processEvents()
    board, below = hands.board.height(), hands.page.below.height()
    hands.page.offer.show()
    QApplication.processEvents()
    assert hands.board.height() < board
    assert hands.page.below.height() < below
    assert hands.board.run_rect(15).bottom() <= hands.board.height()


def test_a_dragged_run_shows_its_code_whole_or_not_at_all(window, monkeypatch):
    hands, written = twenty_lines(window), []
    monkeypatch.setattr(QPainter, "drawText", lambda _, *given: written.append(given[-1]))
    for hours in (140, 110, 90, 70, 50):
        hands.board.show_span(0, hours)
        hands.hold(("Filler 0", 25), ("Filler 0", 40))
        hands.press("Esc")
    codes = [text for text in written if str(text).startswith("100") and text != "100"]  # Not the quantity.
    assert codes
    assert all(text.startswith("1000104") for text in codes)


def test_a_menus_button_does_not_stay_lit_once_the_menu_has_closed(window):
    menu = twenty_lines(window).page.view_menus.colors
    button = next(each for each in window.findChildren(QToolButton) if each.defaultAction() is menu.menuAction())
    button.setAttribute(Qt.WidgetAttribute.WA_UnderMouse)
    QTimer.singleShot(0, menu.close)
    button.showMenu()
    assert not button.underMouse()


def test_a_faded_run_has_a_bright_label_in_the_dark(window, monkeypatch):
    hands, inks = twenty_lines(window), []
    hands.board.show_span(15, 35)
    hands.board.lit = {"Another"}
    theme.apply("dark")
    try:
        monkeypatch.setattr(QPainter, "drawText", lambda painter, *given: inks.append((given[-1], painter.pen())))
        hands.board.redraw()
        hands.board.grab()
    finally:
        theme.apply("light")
    assert min(pen.color().lightness() for text, pen in inks if text == "1000104 Cola") > 220


def test_the_list_opens_with_the_runs_before_and_after_the_selected_one(window):
    hands = Hands(window, *one_day(60))
    hands.document.run_requested.emit(30)
    hands.press("Ctrl+L")
    QApplication.processEvents()
    table = hands.page.side.runs.table
    assert table.rowAt(0) <= 28
    assert table.rowAt(table.viewport().height() - 1) >= 32

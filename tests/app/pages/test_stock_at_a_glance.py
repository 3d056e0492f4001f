from itertools import pairwise

import pytest
from PySide6.QtCore import QPoint, Qt

from app.look import theme
from db.project import Project
from solver import Plan, Run
from tests.builders import clock_plant, order, rate

CODES = [str(10001 + n) for n in range(60)]


@pytest.fixture
def page(window):
    """Each product has 10 in stock and an order for 10 on the tenth day. 10040 is short, and 10050 is made in time."""
    plant = clock_plant(
        (168, 168),
        products=[{"product": code, "description": f"<i>Limão {code[-2:]}x", "late_cost": 1} for code in CODES],
        lines=[{"line": "Line", "site": "Plant"}],
        rates=[rate(code) for code in CODES],
        stock=[{"product": code, "site": "Plant", "opening": 10} for code in CODES if code != "10050"],
        demand=[order(code, 228, 30 if code == "10040" else 10, order=f"SO-{code}") for code in CODES],
    )
    window.show_project(Project.of(plant.draft, Plan((Run("Line", 220, 221, "10050"), Run("Line", 250, 252, "10040")))))
    return window.show_page("stock")


def titles(page):
    model = page.glance.model()
    return [model.headerData(row, Qt.Orientation.Vertical) for row in range(model.rowCount())]


def cells(page, row):
    model = page.glance.model()
    return " ".join(model.index(row, column).data() for column in range(model.columnCount()))


def test_the_worst_come_first_and_the_page_opens_on_the_first_late_day(page):
    assert titles(page)[:3] == ["10040 <i>Limão 40x", "10050 <i>Limão 50x", "10001 <i>Limão 01x"]
    assert cells(page, 0) == "8 7 6 5 4 3 2 1 0 ! · · · ·"
    assert page.leads.caption.text() == "Wed 13 Jan: 20 late. At its end, 0 in stock."
    assert page.title.text().startswith("10040 <i>Limão 40x:")


@pytest.mark.parametrize("name", ["light", "dark"])
def test_the_worse_a_cell_the_further_its_lightness_is_from_the_pages(page, name):
    theme.apply(name)
    page.glance.setCurrentIndex(page.glance.model().index(1, 0))
    image = page.glance.viewport().grab().toImage()
    corners = [page.glance.visualRect(page.glance.model().index(0, n)).topLeft() for n in (0, 3, 6, 8, 9)]
    colors = [image.pixelColor(corner + QPoint(1, 1)) for corner in corners]
    theme.apply("light")
    greys = [0.3 * color.red() + 0.59 * color.green() + 0.11 * color.blue() for color in colors]
    assert all((b - a if name == "dark" else a - b) > 5 for a, b in pairwise(greys))


def test_a_cell_leads_by_keyboard_to_its_order_and_by_mouse_to_its_run(page, window, qtbot):
    qtbot.keyClick(page.glance, Qt.Key.Key_Down)
    assert window.document.selected_product == "10050"
    assert [row[::2] for row in page.leads.table.texts()] == [["SO-10050", "10"], ["Run on Line", "10"]]
    qtbot.keyClick(page.glance, Qt.Key.Key_Return)
    assert window.focusWidget() is page.leads.table
    qtbot.keyClick(page.leads.table, Qt.Key.Key_Return)
    assert window.pages.current == "orders"
    assert "SO-10050" in window.show_page("orders").details.title.text()
    window.show_page("stock")
    for view, cell in ((page.glance, (0, 10)), (page.leads.table, (0, 0))):
        middle = view.visualRect(view.model().index(*cell)).center()
        qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=middle)
    qtbot.mouseDClick(view.viewport(), Qt.MouseButton.LeftButton, pos=middle)
    assert (window.pages.current, window.document.selected_runs) == ("schedule", (1,))


def test_typing_filters_by_code_or_description_and_escape_shows_all(page, window, qtbot):
    qtbot.keyClick(page.glance, "l")
    qtbot.keyClicks(window.focusWidget(), "imao 07x")
    assert (titles(page), page.count.text()) == (["10007 <i>Limão 07x"], "Products: 1 of 60")
    qtbot.keyClicks(page.search, "z")
    assert (page.title.text(), page.leads.table.texts()) == ("No product matches the filter.", [])
    qtbot.keyClick(page.search, Qt.Key.Key_Escape)
    assert (len(titles(page)), window.focusWidget()) == (60, page.glance)


def test_the_filter_gives_way_to_a_product_chosen_elsewhere(page, window):
    page.only_thin.click()
    assert len(titles(page)) == 2
    window.document.select(product="10060")
    assert titles(page)[page.glance.currentIndex().row()].startswith("10060")


def test_a_new_plan_is_ranked_afresh_and_keeps_the_chosen_cell(page, window):
    window.document.change_plan(Plan((Run("Line", 0, 2, "10040"),)), "Edit")
    current = page.glance.currentIndex()
    assert (titles(page)[0][:5], titles(page)[current.row()][:5], current.column()) == ("10050", "10040", 9)

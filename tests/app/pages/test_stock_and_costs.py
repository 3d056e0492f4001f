import pyqtgraph as pg
import pytest

from app.look import theme
from tests.app.driving import PLAN, small_project


def in_figures(window):
    page = window.show_page("stock")
    page.views.setCurrentWidget(page.products)
    page.details.setCurrentWidget(page.periods)
    return page


def test_stock_and_lateness_by_product_and_by_period(window):
    window.show_project(small_project())
    page = in_figures(window)
    assert page.products.texts() == [["Cola", "20", "–", "100", "120", "–"]]
    assert page.periods.texts() == [["P1", "100", "60", "40", "–"], ["P2", "–", "60", "–", "20"]]
    (curve,) = [item for item in page.plot.items() if isinstance(item, pg.PlotDataItem)]
    assert [list(values) for values in curve.getData()] == [[0, 24, 48], [0, 40, 0]]
    (late,) = [item for item in page.plot.items() if isinstance(item, pg.BarGraphItem)]
    assert late.opts["height"] == (-20,)


def test_stock_is_shown_for_one_site_or_for_all(window):
    stock = [{"product": "Cola", "site": "Depot", "opening": 7}]
    window.show_project(small_project(sites=[{"site": "Plant"}, {"site": "Depot"}], stock=stock))
    page = in_figures(window)
    assert page.periods.texts()[0][3] == "47"
    page.sites.setCurrentText("Depot")
    page.sites.activated.emit(2)
    assert page.periods.texts()[0][3] == "7"


@pytest.mark.parametrize(("cost", "name"), [({}, "Minimum 30"), ({"shortfall_cost": 1}, "Safety stock 30")])
def test_a_band_has_its_right_name_and_that_stands_clear_of_the_curve(window, qtbot, cost, name):
    window.show_project(small_project(stock=[{"product": "Cola", "site": "Plant", "minimum": 30, **cost}]))
    plot = window.show_page("stock").plot
    label = plot.getPlotItem().titleLabel
    assert label.text.endswith(name)
    qtbot.waitUntil(lambda: label.sceneBoundingRect().center().y() < plot.getViewBox().sceneBoundingRect().top())


def test_costs_by_kind_appear_once_there_is_a_plan(window):
    window.show_project(small_project(plan=None))
    page = window.show_page("costs")
    assert page.hint.isVisible()
    window.document.change_plan(PLAN, "Plan")
    assert not page.hint.isVisible()
    assert {kind: amount for kind, amount, _ in page.costs.texts()} == {
        "Changeovers": "50.00",
        "Production": "0.00",
        "Holding stock": "20.00",
        "Lateness": "60.00",
        "All costs": "130.00",
    }
    assert page.lines.texts() == [["Filler", "48.0", "10.0", "2.0", "36.0", "25%", "1", "0"]]


def test_a_chart_follows_the_theme_and_a_product_keeps_its_color(window):
    window.show_project(small_project())
    plot, color = window.show_page("stock").plot, theme.product_color(window.document.draft, "Cola")
    theme.apply("dark")
    assert plot.grab().toImage().pixelColor(3, 3).name() == theme.DARK.surface
    assert theme.product_color(window.document.draft, "Cola") == color
    theme.apply("light")
    assert plot.grab().toImage().pixelColor(3, 3).name() == theme.LIGHT.surface

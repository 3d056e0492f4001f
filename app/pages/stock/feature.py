"""The Stock and Costs pages."""

from PySide6.QtWidgets import QWidget

from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    def stock() -> QWidget:
        from app.pages.stock.page import StockPage

        return StockPage(window)

    def costs() -> QWidget:
        from app.pages.costs.page import CostsPage

        return CostsPage(window)

    window.add_page("stock", tr("Stock"), "warehouse", stock, order=30)
    window.add_page("costs", tr("Costs"), "chart-bar", costs, order=40)

"""Puts the Stock page into the window."""

from PySide6.QtWidgets import QWidget

from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    def build() -> QWidget:
        from app.pages.stock.page import StockPage

        return StockPage(window)

    window.add_page("stock", tr("Stock"), "warehouse", build, order=30)

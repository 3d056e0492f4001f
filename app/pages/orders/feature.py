"""The Orders page."""

from PySide6.QtWidgets import QWidget

from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    def orders() -> QWidget:
        from app.pages.orders.page import OrdersPage

        return OrdersPage(window)

    window.add_page("orders", tr("Orders"), "clipboard-check-outline", orders, order=20)

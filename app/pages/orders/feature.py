"""The Orders page."""

from typing import TYPE_CHECKING, cast

from PySide6.QtWidgets import QWidget

from app.shell.window import MainWindow
from solver.wording import tr

if TYPE_CHECKING:
    from app.pages.orders.page import OrdersPage


def install(window: MainWindow) -> None:
    def orders() -> QWidget:
        from app.pages.orders.page import OrdersPage

        return OrdersPage(window)

    window.add_page("orders", tr("Orders"), "clipboard-check-outline", orders, order=20)
    window.document.order_requested.connect(lambda row: cast("OrdersPage", window.show_page("orders")).show_order(row))

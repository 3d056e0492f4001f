"""Puts the Costs page into the window."""

from PySide6.QtWidgets import QWidget

from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    def build() -> QWidget:
        from app.pages.costs.page import CostsPage

        return CostsPage(window)

    window.add_page("costs", tr("Costs"), "chart-bar", build, order=40)

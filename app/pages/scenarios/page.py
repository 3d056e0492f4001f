"""The What if page: the file's scenarios, and the questions that can be put to the current one."""

from PySide6.QtWidgets import QTabWidget

from app.pages.scenarios.listing import ScenarioList
from app.pages.scenarios.promise import PromiseTab
from app.pages.scenarios.remedies import RemediesTab
from app.pages.scenarios.scenarios import Scenarios
from app.pages.scenarios.sweep import SweepTab
from app.shell.window import MainWindow
from solver.wording import tr


class WhatIfPage(QTabWidget):
    def __init__(self, window: MainWindow, scenarios: Scenarios) -> None:
        super().__init__()
        self.listing, self.remedies = ScenarioList(window, scenarios), RemediesTab(window, scenarios)
        self.promise, self.sweep = PromiseTab(window, scenarios), SweepTab(window, scenarios)
        self.addTab(self.listing, tr("Scenarios"))
        self.addTab(self.remedies, tr("What would help most"))
        self.addTab(self.promise, tr("Can we take this order?"))
        self.addTab(self.sweep, tr("Sweep"))

    def show_tab(self, key: str) -> None:
        """The remedies need nothing filled in, so asking for them sets them going."""
        tab = {"remedies": self.remedies, "promise": self.promise, "sweep": self.sweep}[key]
        self.setCurrentWidget(tab)
        if tab is self.remedies and not tab.is_answered:
            tab.ask()

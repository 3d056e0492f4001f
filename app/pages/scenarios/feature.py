"""The Scenario menu, the toolbar's choice of scenario, and the What if and Compare pages."""

from functools import partial
from typing import TYPE_CHECKING, cast

from PySide6.QtWidgets import QWidget

from app.document.document import Document
from app.pages.scenarios.queue import QueueStatus
from app.pages.scenarios.scenarios import Scenarios
from app.pages.scenarios.switcher import Switcher
from app.shell.window import MainWindow
from solver import Plant
from solver.wording import tr

if TYPE_CHECKING:
    from app.pages.scenarios.compare.page import ComparePage
    from app.pages.scenarios.page import WhatIfPage


def install(window: MainWindow) -> None:
    scenarios = Scenarios(window)

    def what_if() -> QWidget:
        from app.pages.scenarios.page import WhatIfPage

        return WhatIfPage(window, scenarios)

    def compare() -> QWidget:
        from app.pages.scenarios.compare.page import ComparePage

        return ComparePage(window, scenarios)

    def ask_what_if(plant: Plant) -> None:
        from app.pages.scenarios.what_if_dialog import WhatIfDialog

        WhatIfDialog(window, scenarios, plant).open()

    scenarios.what_if_requested.connect(ask_what_if)
    scenarios.comparison_requested.connect(lambda names: cast("ComparePage", window.show_page("compare")).choose(names))
    window.add_page("what-if", tr("What if"), "source-branch", what_if, order=45)
    window.add_page("compare", tr("Compare"), "compare-horizontal", compare, order=46)
    window.add_tool(Switcher(window.document, scenarios.switch_to), 20)
    window.statusBar().addPermanentWidget(QueueStatus(scenarios.queue))
    _add_menu(window, scenarios)


def _add_menu(window: MainWindow, scenarios: Scenarios) -> None:
    add = partial(window.add_action, "scenario")

    def show(tab: str) -> None:
        cast("WhatIfPage", window.show_page("what-if")).show_tab(tab)

    def several(document: Document) -> bool:
        return len(document.project.scenarios) > 1

    what_if = add(tr("&What if…"), scenarios.what_if, icon="source-branch", shortcut="Ctrl+Shift+W", order=0)
    window.add_tool(what_if, 21, labelled=True)
    add(tr("What would &help most"), partial(show, "remedies"), order=1)
    add(tr("Can we take this &order?"), partial(show, "promise"), order=2)
    add(tr("&Sweep…"), partial(show, "sweep"), order=3)
    add(tr("&Copy…"), scenarios.copy, icon="content-copy", order=10)
    add(tr("&Name and note…"), scenarios.describe, icon="pencil-outline", order=11)
    add(tr("&Delete…"), scenarios.delete, icon="delete-outline", order=12, enabled=several)
    add(tr("&Keep this plan…"), scenarios.keep_plan, order=13, enabled=lambda document: document.plan)
    add(tr("Solve &all that need it"), scenarios.solve_all, icon="playlist-play", order=20)
    add(tr("Co&mpare"), partial(window.show_page, "compare"), icon="compare-horizontal", order=21)

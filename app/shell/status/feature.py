"""Puts the plan's worth above the pages, and its problems below them."""

from app.shell.status.now_strip import NowStrip
from app.shell.status.problems import Problems
from app.shell.status.worth import Worth
from app.shell.window import MainWindow
from solver.wording import tr


def install(window: MainWindow) -> None:
    worth, problems = Worth(window.document, window.solver), Problems(window)
    worth.row.addWidget(problems.button)
    window.above_pages.addWidget(worth)
    window.above_pages.addWidget(NowStrip(window))
    window.below_pages.addWidget(problems)
    window.add_action("view", tr("P&roblems"), problems.toggle, icon="alert-outline", shortcut="F8", order=13)

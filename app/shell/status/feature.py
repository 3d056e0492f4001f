"""Puts the plan's worth above the pages, with the way to its problems."""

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
    window.add_action("view", tr("P&roblems"), problems.toggle, icon="alert-outline", shortcut="F8", order=13)
    window.add_action("view", tr("Next pro&blem"), problems.go_to_next, shortcut="Shift+F8", order=14)

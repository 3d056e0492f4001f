"""Plan > Roll forward, and Plan > Breakdown."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog

from app.shell.window import MainWindow
from solver import Evaluation
from solver.wording import tr


def install(window: MainWindow) -> None:
    def show(dialog: Callable[[MainWindow, Evaluation], QDialog]) -> None:
        window.commit_typing()
        window.solver.finish()
        if evaluation := window.document.evaluation:
            dialog(window, evaluation).open()
        else:
            window.document.problems_requested.emit()

    def roll() -> None:
        from app.pages.progress.roll_dialog import RollDialog

        show(RollDialog)

    def break_down() -> None:
        from app.pages.progress.breakdown_dialog import BreakdownDialog

        show(BreakdownDialog)

    for order, text, run, icon in (
        (70, tr("&Roll forward…"), roll, "calendar-arrow-right"),
        (71, tr("&Breakdown…"), break_down, "wrench-outline"),
    ):
        window.add_action("plan", text, run, icon=icon, order=order, enabled=lambda document: document.plan)

"""The Plan menu's ways of going on: record progress, re-plan from it, roll forward, and a breakdown."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog

from app.document.document import Document
from app.shell.window import MainWindow
from solver import Evaluation
from solver.wording import tr


def install(window: MainWindow) -> None:
    def with_plan(work: Callable[[MainWindow, Evaluation], None]) -> None:
        window.commit_typing()
        window.solver.finish()
        if evaluation := window.document.evaluation:
            work(window, evaluation)
        else:
            window.document.problems_requested.emit()

    def show(dialog: Callable[[MainWindow, Evaluation], QDialog]) -> None:
        with_plan(lambda *given: dialog(*given).open())

    def record() -> None:
        from app.pages.progress.progress_dialog import ProgressDialog

        show(ProgressDialog)

    def plan_on() -> None:
        from app.pages.progress.replanning import replan

        with_plan(replan)

    def roll() -> None:
        from app.pages.progress.roll_dialog import RollDialog

        show(RollDialog)

    def break_down() -> None:
        from app.pages.progress.breakdown_dialog import BreakdownDialog

        show(BreakdownDialog)

    for order, text, run, icon in (
        (68, tr("Record pro&gress…"), record, "clipboard-check-outline"),
        (70, tr("&Roll forward…"), roll, "calendar-arrow-right"),
        (71, tr("&Breakdown…"), break_down, "wrench-outline"),
    ):
        window.add_action("plan", text, run, icon=icon, order=order, enabled=lambda document: document.plan)
    window.add_action("plan", tr("Re-plan fro&m progress…"), plan_on, order=69, enabled=_has_record)


def _has_record(document: Document) -> bool:
    """One that the plan does not yet start from."""
    origin = next((row.get("start") for row in document.draft.rows("periods")), None)
    if origin is None or document.plan is None:
        return False
    return any(row.since >= origin for row in document.scenario.progress)

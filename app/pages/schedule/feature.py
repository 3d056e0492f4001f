"""Puts the Schedule page, and the ways to lay out a plan by hand, into the window."""

from typing import TYPE_CHECKING, cast

from app.document.checking import QUESTIONS
from app.document.document import Document
from app.pages.schedule.preferences import accepts_offers, set_accepts_offers
from app.shell.window import MainWindow
from solver import Evaluation
from solver.wording import tr

if TYPE_CHECKING:
    from app.pages.schedule.page import SchedulePage


def _lay_out(evaluation: Evaluation) -> None:
    from app.drawing.gantt.layout import schedule_rows
    from app.drawing.gantt.loads import load_rows

    schedule_rows(evaluation)
    load_rows(evaluation)


QUESTIONS.append(_lay_out)


def install(window: MainWindow) -> None:
    def build() -> "SchedulePage":
        from app.pages.schedule.page import SchedulePage

        return SchedulePage(window)

    def page() -> "SchedulePage":
        return cast("SchedulePage", window.show_page("schedule"))

    def has_plan(document: Document) -> bool:
        return document.plan is not None

    def has_lines(document: Document) -> bool:
        return bool(document.draft.rows("lines"))

    window.add_page("schedule", tr("Schedule"), "chart-gantt", build, order=10)
    window.document.run_requested.connect(lambda index: page().show_run(index))
    for order, text, run, enabled in (
        (20, tr("Add a run…"), lambda: page().run_actions.add.trigger(), has_plan),
        (21, tr("Freeze everything before…"), lambda: page().run_actions.freeze.trigger(), has_plan),
        (22, tr("Set “now”…"), lambda: page().run_actions.now.trigger(), has_plan),
        (30, tr("Start an empty plan by hand"), lambda: page().by_hand.start_empty(), has_lines),
        (31, tr("Bring in runs from a sheet…"), lambda: page().by_hand.bring_in(), has_lines),
    ):
        window.add_action("plan", text, run, order=order, enabled=enabled)
    switch = window.add_action(
        "plan", tr("Accept better plans without asking"), lambda: set_accepts_offers(not accepts_offers()), order=23
    )
    switch.setCheckable(True)
    window.menu("plan").aboutToShow.connect(lambda: switch.setChecked(accepts_offers()))

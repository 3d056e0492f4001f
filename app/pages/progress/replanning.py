"""Plan > Re-plan from progress: starts the plan at the last record, and shows the ways to go on."""

from collections.abc import Container
from dataclasses import replace

from app.pages.progress.repair_dialog import RepairDialog
from app.shell.solving.brief import brief_search
from app.shell.window import MainWindow
from app.widgets.messages import warn
from app.widgets.progress import run_with_progress
from db.rolling import rolled_forward
from solver import Evaluation, InputError
from solver.analysis.breakdown.repairs import Repair
from solver.analysis.progress.records import recorded_until
from solver.analysis.progress.replanning import lines_off_plan, replans
from solver.analysis.rolling.roll import roll
from solver.plan.difference import describe
from solver.wording import moment, tr


def replan(window: MainWindow, before: Evaluation, changed_over: Container[str] = ()) -> None:
    document, origin = window.document, before.plant.origin
    progress = [row for row in document.scenario.progress if row.since >= origin]
    until = recorded_until(progress, origin)
    try:
        rolled = roll(before, until, progress=progress, changed_over=changed_over)
    except InputError as error:
        warn(window, error.problems[0].text)
        return
    found = run_with_progress(
        window,
        tr("Repairing the plan…"),
        lambda task: replans(rolled.evaluation, lines_off_plan(progress), brief_search(window, task)),
    )

    def apply(repair: Repair) -> None:
        scenario = rolled_forward(document.scenario, before, repair.after, corrected=False)
        document.change_scenario(replace(scenario, out_of_date=False), tr("Re-plan from progress"))

    title = tr("The plan from {start}, with what was really made").format(start=moment(until))
    effect = describe(roll(before, until).evaluation, rolled.evaluation)
    lead = tr("Against the plan, before any repair. {effect}").format(effect=effect)
    RepairDialog(window, title, found, apply, lead=lead, notes=rolled.notes).open()

"""Plants and plans as JSON, for other programs and for the command line."""

from dataclasses import replace
from pathlib import Path

from app.pages.files.session import Session
from app.shell.window import MainWindow
from app.widgets.file_dialogs import choose_to_open, choose_to_save
from app.widgets.messages import warn
from db.files import load_plan, save_plan, save_project
from db.lane_order import ordered_plan
from solver import Evaluation, InputError, Plan
from solver.wording import tr


def _json() -> list[str]:
    return [tr("JSON files") + " (*.json)"]


def is_plan_file(path: Path) -> bool:
    try:
        return path.suffix.lower() == ".json" and load_plan(path) is not None
    except InputError:
        return False


def open_plan(window: MainWindow, path: Path | None = None) -> None:
    if not (path := path or choose_to_open(window, tr("Open a plan"), _json())):
        return
    try:
        plan = ordered_plan(window.document.draft, load_plan(path))
    except InputError as error:
        warn(window, tr("“{name}” cannot be opened.").format(name=path.name), str(error))
        return
    # Nothing shows that its bound was proven for this very plant.
    window.document.change_plan(replace(plan, summary=replace(plan.summary, bound=None)), tr("Open a plan"))
    window.say(tr("The plan from {name} is priced for this plant.").format(name=path.name))


def export(window: MainWindow, session: Session, *, plan: bool) -> None:
    document = window.document
    title = tr("Export the plan") if plan else tr("Export the plant")
    name = tr("{name} plan").format(name=session.name) if plan else session.name
    if not (path := choose_to_save(window, title, name + ".json", _json())):
        return
    try:
        if plan and document.plan:
            # After edits, the summary and the origin are those of the plant as it is now.
            shown = document.evaluation
            save_plan(_as_priced(shown, document.scenario.out_of_date) if shown else document.plan, path)
        else:
            save_project(document.project, path)
    except InputError as error:
        warn(window, tr("“{name}” was not saved. Your work is still here.").format(name=path.name), str(error))
    else:
        window.say(tr("Saved to {path}").format(path=path))


def _as_priced(evaluation: Evaluation, out_of_date: bool) -> Plan:
    summary = evaluation.plan.summary
    bound = None if out_of_date else summary.bound
    return replace(evaluation.plan, summary=replace(summary, objective=evaluation.objective, bound=bound))

"""Plants and plans in whatever format a path names. Everything here raises `InputError`."""

from pathlib import Path

from db.examples import PREFIX, load_example
from db.json_files import read_json, write_json
from db.project import Project
from solver.plan.format import plan_from_json, plan_to_json
from solver.plan.plan import Plan
from solver.plant.format import draft_from_json, draft_to_json

STORE_SUFFIX = ".lotwright"


def is_store(path: str | Path) -> bool:
    """Only this format holds scenarios and plans; the others hold one plant."""
    return Path(path).suffix.lower() == STORE_SUFFIX


def load_project(source: str | Path) -> Project:
    """The plants in it may be half-finished."""
    if str(source).startswith(PREFIX):
        return Project.of(load_example(str(source).removeprefix(PREFIX)))
    return Project.of(read_json(source, draft_from_json))


def save_project(project: Project, path: str | Path) -> None:
    """Replaces the file, whoever has it open: see `OpenFile`. Other formats take the current scenario's plant."""
    write_json(draft_to_json(project.scenario.draft), path)


def load_plan(path: str | Path) -> Plan:
    return read_json(path, plan_from_json)


def save_plan(plan: Plan, path: str | Path) -> None:
    write_json(plan_to_json(plan), path)

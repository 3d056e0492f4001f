"""Plants and plans in whatever format a path names. Everything here raises `InputError`."""

import os
from pathlib import Path

from db.errors import SaveError, reading
from db.examples import PREFIX, load_example
from db.json_files import check_json_plant, read_draft, read_plan, write_json
from db.paths import is_folder
from db.project import Project, Scenario
from db.sheets.options import Options
from solver.plan.format import plan_to_json
from solver.plan.plan import Plan
from solver.plant import limits
from solver.plant.format import draft_to_json
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import tr

STORE_SUFFIX = ".lotwright"
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


def is_store(path: str | Path) -> bool:
    """Only this format holds scenarios and plans; the others hold one plant."""
    return Path(path).suffix.lower() == STORE_SUFFIX


def load_project(source: str | Path, sheets: Options | None = None, notes: list[str] | None = None) -> Project:
    """The plants in it may be half-finished. SQLAlchemy and the sheet readers are loaded only for their formats.

    `notes` is told what a workbook or a folder holds besides the plant.
    """
    if str(source).startswith(PREFIX):
        return Project.of(load_example(str(source).removeprefix(PREFIX)))
    path = Path(source)
    with reading(source):
        if path.is_dir() or path.suffix.lower() in _WORKBOOKS:
            from db.sheets.plants import read_plant

            return Project.of(read_plant(path, sheets, notes))
        if is_store(path):
            from db.store.file import load

            return load(path)
        if path.suffix.lower() in (".csv", ".tsv") and path.exists():
            raise InputError(tr("A CSV file holds one table. Name its folder, or bring it in with “lotwright import”."))
        return Project.of(read_draft(path))


def save_project(project: Project, path: str | Path) -> None:
    """Replaces the file, whoever has it open: see `OpenFile`. Other formats take the current scenario's plant."""
    if str(path).startswith(PREFIX):
        raise SaveError(tr("An example cannot be changed. Save it under a name of your own."), str(path))
    suffix = Path(path).suffix.lower()
    if is_store(path):
        from db.store.file import save

        save(project, Path(path))
    elif suffix == ".json":
        write_json(draft_to_json(project.scenario.draft), path)
    elif suffix in (".xlsx", "") or str(path).endswith(("/", os.sep)) or is_folder(path):
        from db.sheets.plants import write_plant

        write_plant(project.scenario.draft, Path(path))
    else:
        text = tr("The name must end in .lotwright, .json or .xlsx, or be that of a folder for CSV files.")
        raise SaveError(text, str(path))


def choose_scenario(project: Project, name: str | None) -> Scenario:
    if scenario := project.find(name or project.current):
        return scenario
    names = ", ".join(f"“{scenario.name}”" for scenario in project.scenarios)
    raise InputError(tr("There is no scenario “{name}”. The file has: {names}.").format(name=name, names=names))


def stored_plan(scenario: Scenario) -> Plan:
    if scenario.plan is None:
        raise InputError(tr("Scenario “{name}” has no plan yet. Solve it first.").format(name=scenario.name))
    return scenario.plan


def check_limits(source: str | Path, scenario: str | None, sheets: Options | None = None) -> None:
    """Refuses a large plant that could not be solved, before it is read. `load_project` takes it, to be mended."""
    path = Path(source)
    with reading(source):
        if str(source).startswith(PREFIX) or path.suffix.lower() in (".csv", ".tsv") or not path.exists():
            return
        if path.is_dir() or path.suffix.lower() in _WORKBOOKS:
            from db.sheets.plants import check_sheets

            check_sheets(path, sheets or Options())
        elif not is_store(path):
            check_json_plant(path)
        elif path.stat().st_size >= limits.QUICKLY_READ_BYTES:
            from db.store.file import check_stored_plant

            check_stored_plant(path, scenario)


def load_plant(source: str | Path, scenario: str | None = None) -> Plant:
    """Reads `.lotwright`, `.json`, `.xlsx`, a folder of CSV files or `example:NAME`, and validates the plant."""
    check_limits(source, scenario)
    with reading(source):
        return Plant(choose_scenario(load_project(source), scenario).draft)


def load_plan(path: str | Path, scenario: str | None = None) -> Plan:
    """Reads a plan file, or the plan stored in a `.lotwright` file."""
    with reading(path):
        if is_store(path):
            return stored_plan(choose_scenario(load_project(path), scenario))
        return read_plan(path)


def save_plan(plan: Plan, path: str | Path) -> None:
    """Writes a plan file. `save_plant` stores a plan in a `.lotwright` file."""
    if is_store(path):
        raise SaveError(tr("A .lotwright file holds a plan only together with its plant."), str(path))
    write_json(plan_to_json(plan), path)

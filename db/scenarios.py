"""Writes one scenario into a file, and leaves the others in it as they are."""

from dataclasses import replace
from pathlib import Path

from db.files import is_store, save_project
from db.memory import OrderBook
from db.open_file import OpenFile
from db.project import Project, Scenario
from solver.plan.plan import Plan
from solver.plant.draft import Draft
from solver.plant.plant import Plant


def save_plant(plant: Plant | Draft, path: str | Path, scenario: str | None = None, plan: Plan | None = None) -> None:
    """Writes a plant as `.json`, `.xlsx`, a folder of CSV files or `.lotwright`. Raises `InputError`.

    In a `.lotwright` file it becomes the named scenario, or else the current one, and `plan` is stored with it.
    """
    save_scenario(Project.of(plant.draft if isinstance(plant, Plant) else plant, plan).scenario, path, scenario)


def save_scenario(scenario: Scenario, path: str | Path, name: str | None = None) -> None:
    if not is_store(path):
        save_project(placed(scenario, None, name), path)
        return
    with OpenFile(path) as file:
        file.save(placed(scenario, file.load_to_change(), name))


def placed(scenario: Scenario, project: Project | None, name: str | None) -> Project:
    """A scenario that is replaced keeps its note and kept plans, and its plan unless the new one brings another."""
    if project is None:
        name = name or scenario.name
        return Project((replace(scenario, name=name, parent=None),), name)
    name = name or project.current
    if (old := project.find(name)) is None:
        return project.with_scenario(replace(scenario, name=name, parent=None))
    old = _with_memory(old, scenario)
    if scenario.plan:
        return project.with_scenario(
            replace(old, draft=scenario.draft, plan=scenario.plan, out_of_date=scenario.out_of_date)
        )
    if scenario.draft == old.draft:
        return project.with_scenario(old)
    return project.with_scenario(replace(old, draft=scenario.draft, out_of_date=old.plan is not None))


def _with_memory(old: Scenario, new: Scenario) -> Scenario:
    """A plant from another format remembers nothing. The sources still hold for it, but not a book of other orders."""
    if new.sources or new.book != OrderBook():
        return replace(old, sources=new.sources or old.sources, book=new.book)
    return old if new.draft.rows("demand") == old.draft.rows("demand") else replace(old, book=OrderBook())

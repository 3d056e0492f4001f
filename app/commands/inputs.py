"""The plant and the plan that a command's arguments name."""

from argparse import Namespace
from dataclasses import replace
from functools import cached_property

from app.commands.terminal import warn
from db.errors import reading
from db.files import check_limits, choose_scenario, is_store, load_plan, load_project, stored_plan
from db.lane_order import ordered_plan
from db.paths import same_file
from db.project import Project, Scenario
from db.sheets.options import Options
from solver.plan.plan import Plan
from solver.plant.draft import Draft
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import tr


class Inputs:
    """Each is read when first asked for, and raises an `InputError` that names its file."""

    def __init__(self, args: Namespace, sheets: Options | None = None, *, unfinished: bool = False) -> None:
        """With `unfinished`, the command has a use for a plant that cannot be solved."""
        self._args, self._sheets = args, sheets
        self.source: str = args.plant
        files = (getattr(args, name, None) for name in ("plant", "plan", "out"))
        if args.scenario and not any(file and is_store(file) for file in files):
            raise InputError(tr("Only a .lotwright file has scenarios. Leave out --scenario."), self.source)
        if not unfinished:
            check_limits(self.source, args.scenario, sheets)

    @cached_property
    def project(self) -> Project:
        notes: list[str] = []
        project = load_project(self.source, self._sheets, notes)
        warn(*notes)
        return project

    @cached_property
    def scenario(self) -> Scenario:
        """One that the file lacks, and is about to be given, starts as a copy of the current one."""
        name = self._args.scenario if is_store(self.source) else None
        if name and same_file(getattr(self._args, "out", None), self.source) and not self.project.find(name):
            text = tr("There is no scenario “{name}” yet, so it starts as a copy of “{current}”.")
            warn(text.format(name=name, current=self.project.current))
            return replace(self.project.scenario, name=name, note="", kept=())
        with reading(self.source):
            return choose_scenario(self.project, name)

    @property
    def draft(self) -> Draft:
        return self.scenario.draft

    @cached_property
    def plant(self) -> Plant:
        with reading(self.source):
            return Plant(self.draft)

    @cached_property
    def plan(self) -> Plan:
        """A plan file's hours stand as written; a stored plan follows its plant's horizon, as in the window."""
        if path := self._args.plan:
            return ordered_plan(self.draft, load_plan(path, self._args.scenario if is_store(path) else None))
        if not is_store(self.source):
            raise InputError(tr("Name a plan file as well. Only a .lotwright file holds a plan."), self.source)
        with reading(self.source):
            return stored_plan(self.scenario).counted_from(self.plant.origin)

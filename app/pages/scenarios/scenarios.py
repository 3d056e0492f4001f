"""What can be done to the file's scenarios, from the menu and the pages alike. Each edit is one step of undo."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from app.pages.scenarios.fields import OwnCost
from app.pages.scenarios.naming import NameDialog
from app.pages.scenarios.priced_plans import Sides
from app.pages.scenarios.queue import SolveQueue
from app.shell.window import MainWindow
from app.widgets.messages import confirm
from db import family
from db.project import KeptPlan, Scenario
from solver.wording import number, tr


class Scenarios(QObject):
    """Where no scenario is given, the current one is meant."""

    what_if_requested = Signal(object)  # With the plant to ask about.
    comparison_requested = Signal(object)  # With the scenarios' names.

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self.queue, self.sides = SolveQueue(window), Sides(window.document)

    def settle(self) -> None:
        """What is being typed, and the plan that is being searched for, go into the scenario first."""
        self._window.commit_typing()
        self._window.solver.finish()

    def switch_to(self, name: str) -> None:
        if name != self._document.project.current:
            self.settle()
            self._document.switch_to(name)

    def copy(self, name: str = "", kept: KeptPlan | None = None) -> None:
        """Of a scenario, or of one of its kept plans with the plant as it was then."""
        self.settle()
        document, source = self._document, name or self._document.project.current

        def take(name: str, note: str) -> None:
            project = document.project
            copy = family.child(project, project.named(source), name, note)
            if kept:  # It has no parent, whose plan would take the place of the one that was asked for.
                copy = Scenario(copy.name, kept.draft, kept.plan, note=note, own_cost=copy.own_cost_of(kept.draft))
            document.select()
            document.change(replace(project.with_scenario(copy), current=copy.name), tr("Copy a scenario"))
            self._window.say(tr("You are now working in “{name}”.").format(name=copy.name))

        wanted = family.free_name(document.project, kept.name if kept else source)
        NameDialog(self._window, tr("Copy as a new scenario"), wanted, "", take).open()

    def describe(self, name: str = "") -> None:
        self.settle()
        document, old = self._document, name or self._document.project.current
        was = document.project.named(old)
        own_cost = OwnCost(was.draft.settings.get("currency", ""), was.own_cost)

        def take(name: str, note: str) -> None:
            project = document.project
            scenario = replace(project.named(old), note=note, own_cost=own_cost.value())
            changed = family.renamed(project.with_scenario(scenario), old, name)
            if changed != project:
                self.queue.rename(old, changed.scenarios[project.scenarios.index(project.named(old))].name)
                document.change(changed, tr("Name and note of a scenario"))

        NameDialog(self._window, tr("Name and note"), old, was.note, take, own_cost).open()

    def delete(self, name: str = "") -> None:
        self.settle()
        document, name = self._document, name or self._document.project.current
        scenario, text = document.project.named(name), [tr("Undo brings it back.")]
        if scenario.kept:
            issued = sum(kept.issue is not None for kept in scenario.kept)
            losses = tr("Its kept plans go with it: {count} in all, of which {issued} are issued weeks.")
            text.insert(0, losses.format(count=number(len(scenario.kept)), issued=number(issued)))
        if confirm(self._window, tr("Delete “{name}”?").format(name=name), " ".join(text), tr("Delete")):
            left = family.without(document.project, document.project.named(name))
            document.change(left, tr("Delete “{name}”").format(name=name))

    def keep_plan(self) -> None:
        self.settle()
        document = self._document

        def take(name: str, _: str) -> None:
            if plan := document.plan:
                document.change_scenario(family.keeping(document.scenario, plan, name), tr("Keep this plan"))
                self._window.say(tr("The plan is kept. The Compare page lists it."))

        name = tr("Plan {number}").format(number=len(document.scenario.kept) + 1)
        NameDialog(self._window, tr("Keep this plan"), name, None, take).open()

    def discard(self, name: str, gone: KeptPlan) -> None:
        scenario = self._document.project.named(name)
        left = replace(scenario, kept=tuple(kept for kept in scenario.kept if kept is not gone))
        self._document.change_scenario(left, tr("Delete “{name}”").format(name=gone.name))

    def solve(self, names: Sequence[str]) -> None:
        self.settle()
        self.queue.add(names, self._window.solver.time_limit)

    def solve_all(self) -> None:
        self.settle()
        if names := [scenario.name for scenario in self._document.project.scenarios if family.needs_solving(scenario)]:
            self.solve(names)
        else:
            self._window.say(tr("Every scenario has a plan that is up to date."))

    def what_if(self) -> None:
        self.settle()
        if (plant := self._document.plant) and plant.products:
            self.what_if_requested.emit(plant)
        else:
            self._window.say(tr("The plant is not ready to solve"))
            self._document.problems_requested.emit()

    def compare(self, names: Sequence[str]) -> None:
        self.comparison_requested.emit(names)

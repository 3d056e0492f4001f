"""What the commands share that ask a question about a plant, and may keep the answer as a scenario."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from app.commands import replanning
from app.commands.inputs import Inputs
from app.commands.spelling import read_value
from app.commands.targets import keep_apart
from app.commands.terminal import say, warn
from db import family
from db.atomic import check_writable
from db.files import is_store
from db.open_file import OpenFile
from db.project import Project
from solver import Evaluation, InputError
from solver.analysis.changes.change import Field
from solver.analysis.searching import BRIEF_SECONDS
from solver.analysis.whatif.progress import Progress
from solver.plant.columns import Kind
from solver.wording import tr

if TYPE_CHECKING:
    from db.sheets.writing import Sheet


class Question:
    """The plant and the plan that are asked about, and the means to search."""

    def __init__(self, args: Namespace, seconds: float = BRIEF_SECONDS) -> None:
        self._args, self.inputs = args, Inputs(args)
        self.search = replanning.search_of(args, seconds)
        self.progress = Progress(lambda _, doing: warn(doing))

    @cached_property
    def before(self) -> Evaluation:
        """A plant that has no plan, or has changed since it was solved, is solved first."""
        inputs, plant = self.inputs, self.inputs.plant
        if not self._is_unsolved:
            return replanning.given_plan(inputs)
        warn(tr("Solving the plant as it is"))
        start = family.starting_plan(inputs.project, inputs.scenario, plant)
        return replanning.search_of(self._args)(plant, start_from=start).evaluation

    @property
    def _is_unsolved(self) -> bool:
        return not self._args.plan and family.needs_solving(self.inputs.scenario)

    @contextmanager
    def saving(self, own_cost: float = 0.0) -> Iterator[Callable[[Evaluation, str], None]]:
        """Gives the means to keep a plan and a note as --save asks, having found out first whether that can be done."""
        if self._args.save is None:
            yield lambda evaluation, note: None
            return
        with changing(self.inputs) as save:
            name = family.checked_name(self.inputs.project, self._args.save)

            def keep(evaluation: Evaluation, note: str) -> None:
                project, parent = self.inputs.project, self.inputs.scenario
                if self._is_unsolved:  # Or there would be nothing to compare the new scenario with.
                    project = project.with_scenario(family.solved(parent, self.before))
                child = replace(family.child(project, parent, name, note), own_cost=parent.own_cost + own_cost)
                save(project.with_scenario(family.solved(child, evaluation)))
                warn(tr("Scenario “{name}” is saved in {file}.").format(name=name, file=self.inputs.source))

            yield keep


@contextmanager
def changing(inputs: Inputs) -> Iterator[Callable[[Project], None]]:
    """Holds the file's lock, and gives the means to save it."""
    if not is_store(inputs.source):
        raise InputError(tr("Only a .lotwright file has scenarios. “lotwright convert” makes one."), inputs.source)
    with OpenFile(inputs.source) as file:
        if project := file.load_to_change():
            inputs.project = project
        yield file.save


def read_cost(text: str | None) -> float:
    """Raises `InputError`."""
    return 0.0 if text is None else float(read_value(Field(Kind.NUMBER, "", name="--own-cost"), text))


def add_save(parser: ArgumentParser) -> None:
    parser.add_argument("--save", metavar="NAME", help=tr("Keep the result as a new scenario in the .lotwright file."))


def add_outputs(parser: ArgumentParser, *, sheets: bool = True) -> None:
    parser.add_argument("--json", action="store_true", help=tr("Print the result as JSON."))
    if sheets:
        parser.add_argument("--out", metavar="FILE.xlsx", help=tr("Write the result as a workbook or a CSV file too."))


def check_export(args: Namespace) -> None:
    if args.out:
        if Path(args.out).suffix.lower() not in (".xlsx", ".csv"):
            raise InputError(tr("The name must end in .xlsx or .csv."), args.out)
        keep_apart(args.out, args.plant)
        keep_apart(Path(args.out).parent, args.plant)  # A plant may be a folder of CSV files.
        check_writable(args.out)


def export(args: Namespace, sheets: Sequence["Sheet"]) -> None:
    from db.sheets.writing import write_sheets

    write_sheets(Path(args.out), sheets)
    warn(tr("The result is saved in {file}.").format(file=args.out))


def say_json(result: object) -> None:
    say(*json.dumps(result, indent=2).splitlines())

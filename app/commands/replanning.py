"""What the commands share that take a plant with its plan, and may write another of each."""

import math
from argparse import ArgumentParser, Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

import solver
from app.commands import report
from app.commands.arguments import Commands, add_command, add_effort, add_plan, add_plant, seconds
from app.commands.compiling import compile_search
from app.commands.inputs import Inputs
from app.commands.status import Status
from app.commands.targets import check_plan_file, keep_apart
from app.commands.terminal import warn
from db.files import is_store, save_plan, save_project
from db.open_file import OpenFile
from db.project import Scenario
from db.scenarios import placed
from solver import Evaluation, evaluate
from solver.analysis.progress.records import standing
from solver.analysis.searching import BRIEF_SECONDS, Search
from solver.wording import tr


def add_plan_command(subparsers: Commands, name: str, help: str) -> ArgumentParser:
    parser = add_command(subparsers, name, help)
    add_plant(parser)
    add_plan(parser)
    return parser


def add_targets(parser: ArgumentParser, *, searches: bool = False) -> None:
    help = tr("Where the new plant goes. A .lotwright file takes the plan as well.")
    parser.add_argument("--out", metavar="TARGET", required=True, help=help)
    parser.add_argument("--plan-out", metavar="PLAN.json", help=tr("Where the new plan goes."))
    if searches:
        add_search(parser)


def add_search(parser: ArgumentParser, usual: float = BRIEF_SECONDS) -> None:
    help = tr("Seconds for each search. Default: {seconds}.").format(seconds=f"{usual:g}")
    parser.add_argument("--time-limit", metavar="S", type=seconds, help=help)
    add_effort(parser)


def search_of(args: Namespace, usual: float = BRIEF_SECONDS) -> Search:
    compile_search(args)
    limit = args.time_limit if args.time_limit is not None else math.inf if args.work_limit else usual
    return partial(solver.solve, time_limit=limit, workers=args.workers, work_limit=args.work_limit)


def given_plan(inputs: Inputs) -> Evaluation:
    return evaluate(inputs.plant, inputs.plan.counted_from(inputs.plant.origin))


def checked_inputs(args: Namespace, *sheets: Path | None) -> Inputs:
    """Looks at the targets before any work is done, so that one file is not written where the other cannot be."""
    if args.plan_out:
        check_plan_file(args.plan_out, args.plant, args.out, *sheets)
    keep_apart(args.out, None if is_store(args.out) else args.plan, *sheets)
    return Inputs(args)


def write(args: Namespace, inputs: Inputs, scenario: Scenario) -> None:
    """Any plans that the scenario has come to keep since it was read are kept in the target too."""
    if is_store(args.out):
        with OpenFile(args.out) as file:
            old = file.load_to_change()
            project = placed(scenario, old, args.scenario)
            target = project.find(args.scenario or project.current) or project.scenario
            if old and old.find(target.name):
                kept = (*target.kept, *scenario.kept[len(inputs.scenario.kept) :])
                past = standing(target.progress, inputs.plant.origin)
                progress = tuple(dict.fromkeys((*past, *scenario.progress)))
                project = project.with_scenario(replace(target, kept=kept, now=scenario.now, progress=progress))
            file.save(project)
    else:
        save_project(placed(scenario, None, None), args.out)
    warn(tr("The plant is saved in {file}.").format(file=args.out))
    if args.plan_out and scenario.plan:
        save_plan(scenario.plan, args.plan_out)
        warn(tr("The plan is saved in {file}.").format(file=args.plan_out))
    elif not is_store(args.out):
        warn(tr("The plan is not saved: that takes --plan-out."))


def faults(evaluation: Evaluation) -> list[str]:
    return report.section(tr("The plan breaks these rules:"), [fault.text for fault in evaluation.faults])


def status(*evaluations: Evaluation) -> Status:
    return Status.OK if all(evaluation.valid for evaluation in evaluations) else Status.BROKEN_RULE

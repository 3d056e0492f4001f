"""`lotwright scenarios`: lists a file's scenarios, and copies, renames, annotates, deletes or solves them."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace

from app.commands import questions, replanning, report
from app.commands.arguments import Commands, add_command, add_plant
from app.commands.inputs import Inputs
from app.commands.status import Status
from app.commands.terminal import say, table, warn
from db import family
from db.files import choose_scenario
from db.project import KeptPlan, Project
from solver import InputError, Plant
from solver.wording import tr

_USUAL_SECONDS = 10.0


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "scenarios", tr("List, copy, rename, annotate, delete or solve scenarios."))
    add_plant(parser, "FILE")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--copy", metavar="NAME", help=tr("Copy the scenario under this name."))
    add("--rename", metavar="NAME", help=tr("Give the scenario this name."))
    add("--note", metavar="TEXT", help=tr("Replace the scenario's note."))
    add("--own-cost", metavar="AMOUNT", help=tr("Replace the scenario's own cost, which comparisons count against it."))
    add("--delete", action="store_true", help=tr("Delete the scenario that --scenario names, with its kept plans."))
    add("--make-current", action="store_true", help=tr("Make it the scenario that is meant when none is named."))
    add("--solve", action="store_true", help=tr("Solve every scenario that has no plan, or has changed since."))
    replanning.add_search(parser, _USUAL_SECONDS)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    inputs, status = Inputs(args, unfinished=True), Status.OK
    if args.solve:
        with questions.changing(inputs) as save:
            status = _solve_all(args, inputs, save)
    elif args.delete or args.make_current or {args.copy, args.rename, args.note, args.own_cost} != {None}:
        with questions.changing(inputs) as save:
            inputs.project = _edited(args, inputs)
            save(inputs.project)
    say(*_listing(inputs.project))
    return status


def _edited(args: Namespace, inputs: Inputs) -> Project:
    project, scenario = inputs.project, inputs.scenario
    if args.copy is not None:
        return project.with_scenario(family.child(project, scenario, args.copy))
    if args.rename is not None:
        return family.renamed(project, scenario.name, args.rename)
    if args.note is not None:
        return project.with_scenario(replace(scenario, note=args.note))
    if args.own_cost is not None:
        return project.with_scenario(replace(scenario, own_cost=questions.read_cost(args.own_cost)))
    if args.make_current:
        return replace(project, current=scenario.name)
    if not args.scenario:
        raise InputError(tr("Name the scenario to delete with --scenario."), inputs.source)
    return family.without(project, scenario)


def _solve_all(args: Namespace, inputs: Inputs, save: Callable[[Project], None]) -> Status:
    """Saves after each, so that a long queue that is cut short loses little."""
    search, status = replanning.search_of(args, _USUAL_SECONDS), Status.OK
    waiting = [inputs.scenario] if args.scenario else filter(family.needs_solving, inputs.project.scenarios)
    names = family.parents_first(inputs.project, [scenario.name for scenario in waiting])
    for place, name in enumerate(names, start=1):
        warn(tr("Solving “{name}”, {place} of {count}").format(name=name, place=place, count=len(names)))
        scenario = choose_scenario(inputs.project, name)
        try:
            plant = Plant(scenario.draft)
        except InputError as error:
            warn(str(InputError(error.problems, name)))
            status = Status.UNUSABLE
            continue
        found = search(plant, start_from=family.starting_plan(inputs.project, scenario, plant))
        inputs.project = inputs.project.with_scenario(family.solved(scenario, found.evaluation))
        save(inputs.project)
        warn(*found.notes)
        status = max(status, replanning.status(found.evaluation))
    return status


def _listing(project: Project) -> list[str]:
    rows = [["", tr("Scenario"), tr("Copied from"), tr("Plan"), "", tr("Note")]]
    for name, holder in family.holders(project).items():
        side = family.side(name, holder)
        about = ["", ""] if isinstance(holder, KeptPlan) else [holder.parent or "", holder.note]
        worth = report.headline(side.evaluation) if side.evaluation else ""
        rows.append(["*" if name == project.current else "", name, about[0], worth, side.state, about[1]])
    return table(rows, indent=0)

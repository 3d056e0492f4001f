"""`lotwright check`: prices a plan and lists the rules that it breaks."""

import json
from argparse import Namespace

from app.commands import report
from app.commands.arguments import Commands, add_command, add_plan, add_plant
from app.commands.inputs import Inputs
from app.commands.status import Status
from app.commands.terminal import say, warn
from solver.plan.evaluation import evaluate
from solver.wording import moment, tr


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "check", tr("Price a plan and list the rules that it breaks."))
    add_plant(parser)
    add_plan(parser)
    parser.add_argument("--json", action="store_true", help=tr("Print objective, costs, faults and warnings as JSON."))
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    inputs = Inputs(args)
    plant, plan = inputs.plant, inputs.plan
    if plan.origin and plan.origin != plant.origin:
        text = tr("The plan was made for a horizon from {old}. Its hours are counted here from {new}.")
        warn(text.format(old=moment(plan.origin), new=moment(plant.origin)))
    if not args.plan and inputs.scenario.out_of_date:
        warn(tr("The plant has been edited since this plan was solved."))
    evaluation = evaluate(plant, plan)
    faults, warnings = [fault.text for fault in evaluation.faults], report.warnings(evaluation)
    if args.json:
        figures = {"objective": evaluation.objective, "costs": evaluation.costs}
        say(json.dumps({**figures, "faults": faults, "warnings": warnings}, indent=1))
    else:
        verdict = report.section(tr("The plan breaks these rules:"), faults)
        verdict = verdict or [tr("The plan keeps every rule.")]
        say(*report.paragraphs(report.worth(evaluation), report.section(tr("Warnings"), warnings), verdict))
    return Status.BROKEN_RULE if faults else Status.OK

"""`lotwright roll`: the plant as the plan leaves it at the start of a period, and the rest of the plan."""

from argparse import Namespace
from pathlib import Path

from app.commands import replanning, report
from app.commands.arguments import Commands, whole_number
from app.commands.sheet_options import add_sheet_options, naming_flags, sheet_options
from app.commands.terminal import say, warn
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(
        subparsers, "roll", tr("Start the plant afresh from a later period, as the plan leaves it.")
    )
    add = parser.add_argument
    add("--to", metavar="PERIOD", required=True, help=tr("The period that is to come first."))
    replanning.add_targets(parser)
    add("--append", metavar="N", type=whole_number(0, 1000), default=0, help=tr("Add so many periods like the last."))
    add("--made", metavar="SHEET", type=Path, help=tr("What runs really made: line, product, start, made."))
    add("--counted", metavar="SHEET", type=Path, help=tr("Stock as counted: product, site, counted."))
    add_sheet_options(parser, one_table=False)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from db.rolling import rolled_forward
    from solver.analysis.rolling.roll import period_named, roll

    inputs = replanning.checked_inputs(args, args.made, args.counted)
    before, plant = replanning.given_plan(inputs), inputs.plant
    period = period_named(plant, args.to, args.append)
    made = counted = None
    if args.made or args.counted:
        from db.sheets.actuals import read_counted, read_made

        with naming_flags():
            made = args.made and read_made(args.made, plant, before.plan, sheet_options(args))
            counted = args.counted and read_counted(args.counted, plant, sheet_options(args))
    rolled = roll(before, period, append=args.append, made=made, counted=counted)
    rest, corrected = rolled.evaluation, bool(made or counted or args.append)
    scenario = rolled_forward(inputs.scenario, before, rest, corrected=corrected, counted=counted or ())
    replanning.write(args, inputs, scenario)
    if before.faults:
        warn(tr("The plan that was given breaks a rule: {fault}").format(fault=before.faults[0]))
    say(*report.paragraphs(list(rolled.notes), report.worth(rest), replanning.faults(rest)))
    return replanning.status(before, rest)

"""`lotwright roll`: the plant as the plan leaves it at a period's start or any moment, and the rest of the plan."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from app.commands import replanning, report
from app.commands.arguments import Commands, whole_number
from app.commands.sheet_options import add_sheet_options, naming_flags, sheet_options
from app.commands.terminal import say, warn
from solver.plant.problems import InputError, did_you_mean
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(
        subparsers, "roll", tr("Start the plant afresh from a later period, as the plan leaves it.")
    )
    add = parser.add_argument
    help = tr("The period that is to come first, or a moment, as in 2027-01-06T14:00.")
    add("--to", metavar="WHEN", required=True, help=help)
    replanning.add_targets(parser)
    add("--append", metavar="N", type=whole_number(0, 1000), default=0, help=tr("Add so many periods like the last."))
    add("--made", metavar="SHEET", type=Path, help=tr("What lines really made: line, product, start, made, scrap."))
    help = tr("This line has the planned setup, although it made none of it. May be repeated.")
    add("--changed-over", metavar="LINE", action="append", default=[], help=help)
    add("--counted", metavar="SHEET", type=Path, help=tr("Stock as counted: product, site, counted."))
    add_sheet_options(parser, one_table=False)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from db.rolling import rolled_forward
    from solver.analysis.progress.pieces import added_up, record
    from solver.analysis.progress.records import query, record_start, standing
    from solver.analysis.rolling.roll import moment_named, roll

    inputs = replanning.checked_inputs(args, args.made, args.counted)
    before, plant, scenario = replanning.given_plan(inputs), inputs.plant, inputs.scenario
    for line in (line for line in args.changed_over if line not in plant.lines):
        raise InputError(tr("The plant has no line “{name}”.").format(name=line) + did_you_mean(line, plant.lines))
    until = moment_named(plant, args.to, args.append)
    progress, counted, doubts = scenario.progress, None, []
    if args.made or args.counted:
        from db.sheets.actuals import read_counted, read_progress

        since = record_start(progress, plant.origin, until)
        with naming_flags():
            made = args.made and read_progress(args.made, before, since, until, sheet_options(args))
            counted = args.counted and read_counted(args.counted, plant, sheet_options(args))
        if made:
            # A later record stays, and holds the roll back.
            earlier = [*standing(progress, since), *(row for row in progress if row.until > until)]
            rows = record(before, since, until, added_up(before, since, until, made.rows))
            progress, scenario = (*earlier, *made.rows), replace(scenario, progress=(*earlier, *rows))
            far = [text for row in rows if (text := query(row, plant))]
            doubts = [*made.notes, *report.section(tr("Far from the plan:"), far)]
    rolled = roll(before, until, append=args.append, counted=counted, progress=progress, changed_over=args.changed_over)
    rest = rolled.evaluation
    corrected = bool(counted or args.append) or any(row.since >= plant.origin for row in progress)
    replanning.write(args, inputs, rolled_forward(scenario, before, rest, corrected=corrected, counted=counted or ()))
    if before.faults:
        warn(tr("The plan that was given breaks a rule: {fault}").format(fault=before.faults[0]))
    for text in doubts:
        warn(text)
    overrule = [tr("If a line was changed over all the same, name it with --changed-over.")] * bool(rolled.never_run)
    say(*report.paragraphs([*rolled.notes, *overrule], report.worth(rest), replanning.faults(rest)))
    return replanning.status(before, rest)

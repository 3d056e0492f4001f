"""`lotwright breakdown`: marks a line down, and repairs the plan from then on."""

from argparse import ArgumentTypeError, Namespace
from dataclasses import replace
from datetime import datetime

from app.commands import replanning, report
from app.commands.arguments import Commands
from app.commands.terminal import say, table
from solver.plant.cells import CellError, read_cell
from solver.plant.columns import Kind
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(
        subparsers, "breakdown", tr("Mark a line down, and repair the plan with few changes.")
    )
    add = parser.add_argument
    add("--line", metavar="LINE", required=True, help=tr("The line that is down."))
    help = tr("When it stopped, as in 2027-01-05T14:00. Nothing before then changes.")
    add("--from", dest="start", metavar="MOMENT", type=_moment, required=True, help=help)
    add("--until", dest="end", metavar="MOMENT", type=_moment, required=True, help=tr("When it can work again."))
    add("--reason", metavar="TEXT", default="", help=tr("A label for the downtime."))
    replanning.add_targets(parser, searches=True)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from app.paper import repair_words
    from solver.analysis.breakdown.repairs import Breakdown, repairs
    from solver.plan.difference import describe

    inputs = replanning.checked_inputs(args)
    breakdown = Breakdown(args.line, args.start, args.end, args.reason)
    repair = repairs(replanning.given_plan(inputs), breakdown, replanning.search_of(args))[0]
    after = repair.after
    scenario = replace(inputs.scenario, draft=after.plant.draft, plan=after.plan, out_of_date=False, now=args.start)
    replanning.write(args, inputs, scenario)
    blocks = [
        [title, *table([headings, *rows])] if rows else [none]
        for title, none, (headings, rows) in (
            (tr("Runs that change"), tr("No run changes."), repair_words.changed_runs(repair)),
            (tr("Orders that suffer"), tr("No order suffers."), repair_words.suffering_orders(repair)),
        )
    ]
    say(
        *report.paragraphs(
            [repair.title, describe(repair.before, after), *repair.notes], *blocks, replanning.faults(after)
        )
    )
    return replanning.status(after)


def _moment(text: str) -> datetime:
    try:
        when: datetime = read_cell(Kind.MOMENT, text or " ")
    except CellError as error:
        raise ArgumentTypeError(str(error)) from None
    return when

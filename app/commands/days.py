"""`lotwright days`: plans one period day by day."""

from argparse import Namespace
from dataclasses import replace

from app.commands import replanning, report
from app.commands.arguments import Commands
from app.commands.terminal import say
from solver.plan.cover import cover
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(subparsers, "days", tr("Cut a period into days, and solve again."))
    parser.add_argument("--period", metavar="PERIOD", required=True, help=tr("The period to plan day by day."))
    replanning.add_targets(parser, searches=True)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from app.paper.order_words import count_behind
    from solver.analysis.days.planning import plan_day_by_day
    from solver.analysis.days.splitting import caveats
    from solver.analysis.rolling.roll import period_named

    inputs = replanning.checked_inputs(args)
    period = period_named(inputs.plant, args.period)
    after = plan_day_by_day(replanning.given_plan(inputs), period, replanning.search_of(args))
    scenario = replace(inputs.scenario, draft=after.plant.draft, plan=after.plan, out_of_date=False)
    replanning.write(args, inputs, scenario)
    notes = caveats(inputs.plant, period)
    say(*report.paragraphs(notes, report.worth(after), [count_behind(cover(after).orders)], replanning.faults(after)))
    return replanning.status(after)

"""`lotwright promise`: can we take this order, by when, and at what cost?"""

from argparse import Namespace

from app.commands import questions, replanning, report
from app.commands.arguments import Commands
from app.commands.spelling import read_value
from app.commands.status import Status
from app.commands.terminal import say
from solver.analysis.changes.change import Field
from solver.analysis.changes.market import Order
from solver.plant.columns import Kind
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    help = tr("Find the earliest day and time at which a new order can be delivered.")
    parser = replanning.add_plan_command(subparsers, "promise", help)
    add = parser.add_argument
    add("--product", metavar="PRODUCT", required=True, help=tr("The product wanted."))
    add("--quantity", metavar="N", required=True, help=tr("What must be delivered."))
    add("--site", metavar="SITE", help=tr("Where it is wanted. Default: where that product is wanted most."))
    help = tr("Nothing before this moment changes. Default: the file's stored now, and never the computer's clock.")
    add("--now", metavar="MOMENT", help=help)
    questions.add_save(parser)
    questions.add_outputs(parser, sheets=False)
    replanning.add_search(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from solver.analysis.whatif.promise import Promise, earliest_delivery

    question, units = questions.Question(args), read_value(Field(Kind.NUMBER, "", name="--quantity"), args.quantity)
    with question.saving() as keep:
        plant = question.inputs.plant
        order = Order(product=args.product, units=units, due=plant.origin, site=args.site)
        order.applied(plant)  # A misspelt name is refused before any search.
        now = read_value(Field(Kind.MOMENT, "", name="--now"), args.now) if args.now else question.inputs.scenario.now
        answer = earliest_delivery(question.before, order, question.search, question.progress, now)
        if promised := isinstance(answer, Promise) and answer:
            keep(promised.evaluation, promised.order.title)
    if args.json:
        period, cost = (promised.period_name, promised.extra_cost) if promised else (None, None)
        ready, surplus = (promised.ready.isoformat(timespec="minutes"), promised.surplus) if promised else (None, {})
        questions.say_json(
            {"period": period, "ready": ready, "extra_cost": cost, "surplus": surplus, "remarks": answer.remarks}
        )
    else:
        say(*report.paragraphs([answer.headline], answer.remarks))
    return Status.OK if promised else Status.BROKEN_RULE

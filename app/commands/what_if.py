"""`lotwright what-if`: changes the plant in a step or several, solves it from its plan, and compares the two."""

from argparse import Namespace

from app.commands import compare, questions, replanning
from app.commands.arguments import Commands
from app.commands.spelling import add_change, read_change
from app.commands.terminal import warn
from solver.analysis.changes.change import unused_name
from solver.analysis.compare.comparison import Comparison, Side
from solver.analysis.whatif.carrying import carried_over
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(subparsers, "what-if", tr("Change the plant, solve it again, and compare."))
    add_change(parser, tr("What changes. Give it again for several changes at once."))
    help = tr("What the change itself costs, such as a Saturday's wages.")
    parser.add_argument("--own-cost", metavar="AMOUNT", help=help)
    questions.add_save(parser)
    questions.add_outputs(parser)
    replanning.add_search(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    questions.check_export(args)
    question, changes = questions.Question(args), [read_change(words) for words in args.change]
    had, own_cost = question.inputs.scenario.own_cost, questions.read_cost(args.own_cost)
    with question.saving(own_cost) as keep:
        plant, title = question.inputs.plant, "; ".join(change.title for change in changes)
        for change in changes:
            plant = change.applied(plant)
        before = question.before
        warn(title)
        found = question.search(plant, start_from=carried_over(before, plant).plan)
        keep(found.evaluation, title)
    parent = Side(question.inputs.scenario.name, before.plant.draft, before, own_cost=had)
    child = Side(unused_name(args.save or title, [parent.name]), plant.draft, found.evaluation, own_cost=had + own_cost)
    return compare.show(args, Comparison([parent, child]), found.notes)

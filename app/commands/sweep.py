"""`lotwright sweep`: solves the plant for each value of one quantity."""

from argparse import Namespace

from app.commands import questions, replanning
from app.commands.arguments import Commands
from app.commands.spelling import add_change, read_change, read_value
from app.commands.status import Status
from app.commands.terminal import say, table, warn
from solver import InputError
from solver.analysis.changes.change import Field, Range
from solver.analysis.compare.figures import HEADLINE, all_measures, measures
from solver.plant.columns import Kind
from solver.wording import number, tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(subparsers, "sweep", tr("Vary one quantity, and solve for each value."))
    add_change(parser, tr("What is varied. Leave out its quantity."), swept=True)
    add = parser.add_argument
    add("--from", dest="first", metavar="N", required=True, help=tr("The lowest value."))
    add("--to", dest="last", metavar="N", required=True, help=tr("The highest value."))
    add("--step", metavar="N", required=True, help=tr("From one value to the next."))
    questions.add_outputs(parser)
    replanning.add_search(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from db.comparisons import sweep_sheets
    from solver.analysis.whatif.sweep import sweep, variants_over

    questions.check_export(args)
    if len(args.change) > 1:
        raise InputError(tr("A sweep varies one change."))
    question, change = questions.Question(args), read_change(args.change[0], swept=True)
    texts = {"--from": args.first, "--to": args.last, "--step": args.step}
    over = Range(*(read_value(Field(Kind.NUMBER, "", name=flag), text) for flag, text in texts.items()))
    steps = variants_over(question.inputs.plant, change, over)
    points = sweep(question.before, steps, question.search, question.progress)
    shown = (all_measures if args.json else measures)([point.evaluation for point in points])
    if args.json:
        questions.say_json(
            [{"value": p.value, "figures": {m.key: m.value(p.evaluation) for m in shown}} for p in points]
        )
    else:
        shown = [shown[0], *(measure for measure in shown if measure.key in HEADLINE)]
        rows = [[number(point.value), *(measure.text(point.evaluation) for measure in shown)] for point in points]
        say(*table([[change.axis, *(measure.label for measure in shown)], *rows], range(len(shown) + 1), indent=0))
    warn(*(f"{point.change.title}: {note}" for point in points for note in point.notes))
    if args.out:
        questions.export(args, sweep_sheets(points))
    return Status.OK

"""`lotwright remedies`: what would help most."""

from argparse import Namespace

from app.commands import questions, replanning, report
from app.commands.arguments import Commands
from app.commands.spelling import spelled, words_of
from app.commands.status import Status
from app.commands.terminal import say, table
from solver.analysis.searching import REMEDY_SECONDS
from solver.plan.headline import count_orders
from solver.wording import number, tr


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(subparsers, "remedies", tr("Try the likely remedies, and rank them by gain."))
    questions.add_outputs(parser, sheets=False)
    replanning.add_search(parser, REMEDY_SECONDS)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from solver.analysis.whatif.remedies import rank_remedies

    question = questions.Question(args, REMEDY_SECONDS)
    ranking = rank_remedies(question.before, question.search, question.progress)
    if args.json:
        remedies = [
            {"name": r.change.title, "change": words_of(r.change), "saving": r.saving, "valid": r.evaluation.valid}
            for r in ranking.remedies
        ]
        questions.say_json({"baseline": ranking.baseline.objective, "remedies": remedies})
        return Status.OK
    rows = [
        [r.change.title_in(ranking.given.plant), number(r.saving), count_orders(r.evaluation).text, spelled(r.change)]
        for r in ranking.remedies
    ]
    effects = [f"{r.change.title}: {r.effect}" for r in ranking.remedies if r.helps]
    header = [tr("Remedy"), ranking.heading, tr("Orders on time"), "--change"]
    ranked = table([header, *rows], right=(1, 2), indent=0) if rows else []
    say(*report.paragraphs(ranked, effects, ranking.remarks))
    return Status.OK

"""`lotwright compare`: scenarios, kept plans and plan files side by side."""

from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict, replace
from itertools import groupby
from pathlib import Path

from app.commands import questions, replanning, report
from app.commands.arguments import Commands, add_command, add_plant
from app.commands.inputs import Inputs
from app.commands.terminal import say, table
from db import family
from db.files import load_plan
from solver import InputError, evaluate
from solver.analysis.compare.comparison import Comparison, Side
from solver.analysis.compare.inputs import value_text
from solver.plant.problems import did_you_mean
from solver.wording import number, tr

_MOST_OF_A_TABLE = 6  # Differences printed; --out and --json have them all.


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "compare", tr("Set scenarios or plans side by side."))
    add_plant(parser)
    help = tr("A scenario, a kept plan as SCENARIO/PLAN, or a plan file. Default: every scenario.")
    parser.add_argument("names", metavar="NAME", nargs="*", help=help)
    questions.add_outputs(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    questions.check_export(args)
    inputs = Inputs(args, unfinished=True)
    names = list(dict.fromkeys(args.names or [scenario.name for scenario in inputs.project.scenarios]))
    sides = [_side(inputs, name) for name in names]
    if len(sides) < 2:
        raise InputError(tr("A comparison takes two or more scenarios or plans."), inputs.source)
    return show(args, Comparison(sides))


def _side(inputs: Inputs, name: str) -> Side:
    if holder := (holders := family.holders(inputs.project)).get(name):
        owner = next(s for s in inputs.project.scenarios if any(holder is each for each in (s, *s.kept)))
        return replace(family.side(name, holder), own_cost=owner.own_cost_of(holder.draft))
    if Path(name).suffix.lower() == ".json":
        plan = evaluate(inputs.plant, load_plan(name).counted_from(inputs.plant.origin))
        return Side(name, inputs.draft, plan, own_cost=inputs.scenario.own_cost)
    text = tr("There is no scenario or kept plan “{name}”.").format(name=name)
    raise InputError(text + did_you_mean(name, holders), inputs.source)


def show(args: Namespace, comparison: Comparison, notes: Sequence[str] = ()) -> int:
    remarks = [*comparison.verdicts, *comparison.cautions, *notes]
    if args.json:
        questions.say_json(_as_json(comparison, remarks))
    else:
        say(*report.paragraphs(_inputs(comparison), _figures(comparison), remarks))
    if args.out:
        from db.comparisons import comparison_sheets

        questions.export(args, comparison_sheets(comparison))
    return replanning.status(*comparison.plans.values())


def _as_json(comparison: Comparison, remarks: list[str]) -> object:
    def described(side: Side) -> object:
        figures = (plan := comparison.plans.get(side.name)) and {
            measure.key: measure.value(plan) for measure in comparison.all_measures
        }
        orders = [
            {"row": each.now.row + 1, "order": each.now.order.order, "change": each.fate}
            for each in comparison.order_changes.get(side.name, ())
        ]
        return {"name": side.name, "figures": figures, "orders": orders}

    plans = list(map(described, comparison.sides))
    return {"plans": plans, "inputs": list(map(asdict, comparison.inputs)), "remarks": remarks}


def _figures(comparison: Comparison) -> list[str]:
    rows = [
        ["  " * measure.part + measure.label, *map(measure.text, comparison.plans.values())]
        for measure in comparison.measures
    ]
    return table([["", *comparison.plans], *rows], right=range(1, len(comparison.plans) + 1), indent=0) if rows else []


def _inputs(comparison: Comparison) -> list[str]:
    if not comparison.inputs:
        return [tr("The inputs are the same.")]
    names, rows = [side.name for side in comparison.sides], list[list[str]]()
    for title, group in groupby(comparison.inputs, key=lambda difference: difference.table):
        found = list(group)
        rows += [[title, each.row, each.column, *map(value_text, each.values)] for each in found[:_MOST_OF_A_TABLE]]
        if more := len(found[_MOST_OF_A_TABLE:]):
            rows.append([title, tr("…and {count} more").format(count=number(more)), "", *[""] * len(names)])
    return table([[tr("Table"), tr("Row"), tr("Column"), *names], *rows], right=range(3, 3 + len(names)), indent=0)

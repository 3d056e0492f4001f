"""`lotwright convert`: a whole plant from one format to another."""

from argparse import Namespace

from app.commands.arguments import Commands, add_command, add_plant
from app.commands.inputs import Inputs
from app.commands.sheet_options import add_sheet_options, naming_flags, sheet_options
from app.commands.status import Status
from app.commands.terminal import say, warn
from db.scenarios import save_scenario
from solver.plant.validation import validate
from solver.wording import tr


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "convert", tr("Write a whole plant in another format."))
    add_plant(parser, "SOURCE")
    parser.add_argument(
        "out", metavar="TARGET", help=tr("A .lotwright, .json or .xlsx file, or a folder for CSV files.")
    )
    add_sheet_options(parser, one_table=False)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    with naming_flags():
        scenario = Inputs(args, sheet_options(args), unfinished=True).scenario
    save_scenario(scenario, args.out, args.scenario)
    if problems := validate(scenario.draft):
        warn(tr("Warning: the plant cannot be solved until these are mended."))
        warn(*(f"{args.plant}: {problem}" for problem in problems))
    say(tr("Wrote {file}.").format(file=args.out))
    return Status.OK

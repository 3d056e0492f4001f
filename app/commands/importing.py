"""`lotwright import`: one table of a plant from a CSV or Excel sheet."""

from argparse import ArgumentTypeError, Namespace
from dataclasses import replace
from pathlib import Path

from app.commands.arguments import Commands, add_command, add_plant
from app.commands.inputs import Inputs
from app.commands.sheet_options import add_sheet_options, naming_flags, sheet_options
from app.commands.status import Status
from app.commands.targets import keep_apart
from app.commands.terminal import say, warn
from db.files import is_store
from db.scenarios import save_scenario
from solver.plant.columns import Table
from solver.plant.problems import InputError, Problem, did_you_mean
from solver.plant.tables import TABLES
from solver.wording import number, tr


def add_to(subparsers: Commands) -> None:
    parser = add_command(subparsers, "import", tr("Replace or update one table with a CSV or Excel sheet."))
    add_plant(parser)
    parser.add_argument("file", metavar="SHEET", type=Path, help=tr("A CSV, text or Excel file."))
    help = tr("One of: {choices}.").format(choices=", ".join(TABLES))
    parser.add_argument("--table", metavar="NAME", type=_table, required=True, help=help)
    parser.add_argument("--out", metavar="TARGET", required=True, help=tr("Where to write the plant. It may be PLANT."))
    how = parser.add_mutually_exclusive_group()
    how.add_argument("--add", action="store_true", help=tr("Keep the table's rows, and add to them or update them."))
    how.add_argument("--update", action="store_true", help=tr("The sheet is today's open orders, or today's stock."))
    help = tr("What becomes of orders due before the horizon that the sheet does not list.")
    parser.add_argument("--late-orders", choices=("keep", "replace"), help=help)
    help = tr("Go ahead even if other tables use names that the sheet no longer has.")
    parser.add_argument("--force", action="store_true", help=help)
    add_sheet_options(parser)
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from db.refreshing.sources import source_of, stamp_of, with_import
    from db.sheets.importing import imported, late_orders_lost, listed, remarks, repeated_orders
    from db.sheets.source import read_sheet
    from db.updating.changes import count_changes, row_changes

    keep_apart(args.out, args.file)
    _check_update(args)
    scenario = Inputs(args, unfinished=True).scenario
    draft, options, stamp = scenario.draft, sheet_options(args), stamp_of(args.file)
    with naming_flags():
        reading = read_sheet(args.file, args.table, draft, options)
        keep_late = args.late_orders == "keep"
        result = imported(draft, reading, add=args.add, keep_late=keep_late, update=args.update, book=scenario.book)
        rows = reading.check(args.file)
    if not (args.add or args.update or args.late_orders) and (late := late_orders_lost(draft, reading)):
        text = tr(
            "The sheet would replace late orders carried over from before the horizon: {count} in all. "
            "Add --late-orders keep or --late-orders replace."
        )
        raise InputError([Problem(text.format(count=number(len(late))), "demand")], args.plant)
    if result.broken and not args.force:
        advice = Problem(tr("The import would cause these problems. Use --add to keep the old rows, or --force."))
        raise InputError(result.broken if args.update else [advice, *result.broken], args.plant)
    source = stamp and source_of(stamp, reading, options, replace(result, late_orders=args.late_orders))
    save_scenario(with_import(scenario, result, source), args.out, args.scenario)
    warn(*remarks(draft, reading, add=args.add or args.update), *result.notes)
    if args.add and (twice := repeated_orders(draft, reading)):
        text = tr("These orders were there already, and now count twice: {orders}. --update would have matched them.")
        warn(text.format(orders=listed(twice)))
    if args.update and (result.book.given or result.book.held) and not is_store(args.out):
        warn(tr("Only a .lotwright file remembers what orders took from forecasts, and the goods held for them."))
    if args.update:
        say(*count_changes(row_changes(draft, result.draft)) or [tr("Nothing has changed.")])
    text = tr("Rows read into {table}: {count}. Wrote {file}.")
    say(text.format(table=args.table.name, count=number(len(rows)), file=args.out))
    return Status.OK


def _check_update(args: Namespace) -> None:
    from db.sheets.importing import UPDATED_TABLES

    if args.update and args.table.name not in UPDATED_TABLES:
        raise InputError(
            tr("--update is for demand and stock. In other tables, --add updates the rows that it repeats.")
        )
    if args.update and args.late_orders:
        raise InputError(
            tr("With --update, late orders stay as long as the sheet lists them. Leave out --late-orders.")
        )


def _table(name: str) -> Table:
    if name.lower() not in TABLES:
        raise ArgumentTypeError(tr("There is no table “{name}”.").format(name=name) + did_you_mean(name, TABLES))
    return TABLES[name.lower()]

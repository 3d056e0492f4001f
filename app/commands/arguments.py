"""Arguments that several commands take."""

import math
from argparse import ArgumentParser, ArgumentTypeError, _SubParsersAction
from collections.abc import Callable
from typing import TypeAlias

from solver.search.pool import MOST_WORKERS
from solver.wording import number, tr

Commands: TypeAlias = "_SubParsersAction[ArgumentParser]"


def add_command(subparsers: Commands, name: str, help: str) -> ArgumentParser:
    # An abbreviation that works today would be broken by the next new flag.
    return subparsers.add_parser(name, help=help, description=help, allow_abbrev=False)


def add_plant(parser: ArgumentParser, metavar: str = "PLANT") -> None:
    help = tr("A .lotwright, .json or .xlsx file, a folder of CSV files, or example:NAME.")
    parser.add_argument("plant", metavar=metavar, help=help)
    help = tr("The scenario to read or write in a .lotwright file. Default: its current one.")
    parser.add_argument("--scenario", metavar="NAME", type=_name, help=help)


def add_plan(parser: ArgumentParser) -> None:
    help = tr("A plan file. Default: the plan stored in the .lotwright file.")
    parser.add_argument("plan", metavar="PLAN.json", nargs="?", help=help)


def add_effort(parser: ArgumentParser) -> None:
    add = parser.add_argument
    help = tr("Searches at once. Default: one for each core.")
    add("--workers", metavar="N", type=whole_number(1, MOST_WORKERS), help=help)
    help = tr("Stop after this much work instead of time. With --workers 1, a seed then always gives the same plan.")
    add("--work-limit", metavar="N", type=whole_number(1, 10**12), help=help)


def whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 20 and least <= int(text) <= most):
            message = tr("“{value}” is not a whole number from {least} to {most}.")
            raise ArgumentTypeError(message.format(value=text, least=number(least), most=number(most)))
        return int(text)

    return read


def seconds(text: str) -> float:
    try:
        if 0 <= float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise ArgumentTypeError(tr("“{value}” is not a number of seconds, such as 10 or 0.5.").format(value=text))


def _name(text: str) -> str:
    if not text.strip():
        raise ArgumentTypeError(tr("A scenario needs a name."))
    return text

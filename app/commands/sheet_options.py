"""The flags that say how a sheet is to be read, for where the file itself does not."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from app.commands.arguments import whole_number
from db.sheets.options import Answer, Options, Question, Unclear
from solver.plant.problems import InputError, Problem
from solver.wording import tr

_FLAGS = {"columns": "column"}  # Otherwise a flag is named as its option is.


def add_sheet_options(parser: ArgumentParser, *, one_table: bool = True) -> None:
    flags = parser.add_argument_group(tr("for a sheet that can be read two ways"))
    flags.add_argument("--decimal", choices=("point", "comma"), help=tr("With a decimal comma, 1.200 is 1200."))
    flags.add_argument("--dates", choices=("dmy", "mdy", "ymd"), help=tr("The order of day, month and year."))
    flags.add_argument("--encoding", metavar="NAME", help=tr("Of a CSV file, such as cp1252."))
    help = tr("What a heading stands for; nothing after = leaves it out. #3 is the third column.")
    flags.add_argument("--column", metavar="HEADING=COLUMN", type=_heading, action="append", default=[], help=help)
    help = tr("A value for every row that has none in that column.")
    flags.add_argument("--fill", metavar="COLUMN=VALUE", type=_filling, action="append", default=[], help=help)
    if not one_table:
        parser.set_defaults(sheet=None, heading_row=None, values=None)
        return
    flags.add_argument("--sheet", metavar="NAME", help=tr("The sheet of a workbook."))
    help = tr("The row that holds the headings; 0 if there are none.")
    flags.add_argument("--heading-row", metavar="N", type=whole_number(0, 1_000_000), help=help)
    flags.add_argument("--values", metavar="COLUMN", help=tr("What the figures of a matrix are, such as cost."))


def sheet_options(args: Namespace) -> Options:
    columns, fill = dict(args.column), dict(args.fill)
    return Options(args.decimal, args.dates, args.encoding, args.sheet, args.heading_row, columns, fill, args.values)


@contextmanager
def naming_flags() -> Iterator[None]:
    """A question leaves as an error that says which flag gives each answer."""
    try:
        yield
    except Unclear as unclear:
        raise InputError(map(_with_flags, unclear.questions), unclear.source) from None


def _with_flags(question: Question) -> Problem:
    choices = (f"\n    {_flag(answer):32}  {answer.label}" for answer in question.answers)
    return replace(question.problem, text=f"{question.problem.text} {tr('Settle it with a flag:')}{''.join(choices)}")


def _flag(answer: Answer) -> str:
    value = f"{answer.key}={answer.value}" if answer.key else answer.value
    return f"--{_FLAGS.get(answer.option, answer.option)} " + (value if value.isalnum() else f'"{value}"')


def _heading(text: str) -> tuple[str, str]:
    return _pair(*text.rpartition("="))


def _filling(text: str) -> tuple[str, str]:
    return _pair(*text.partition("="))


def _pair(name: str, sign: str, value: str) -> tuple[str, str]:
    if not (name and sign):
        raise ArgumentTypeError(tr("“{value}” needs a name and then an = sign.").format(value=name + sign + value))
    return name, value

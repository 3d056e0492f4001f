"""The flags that say how a sheet is to be read, for where the file itself does not."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from app.commands.arguments import whole_number
from db.sheets.numbers import number_readings
from db.sheets.options import LISTED, TYPED, Answer, Mendable, Options, Question, Unclear
from solver.plant.problems import InputError, Problem
from solver.wording import phrase, tr

# Otherwise a flag is named as its option is.
_FLAGS = {
    "columns": "column",
    "names": "name",
    "statuses": "status",
    "units": "unit",
    "packs": "pack",
    "part_days": "part-day",
    "signs": "sign",
}
_CHOICES = {
    "hidden_rows": (("skip", "read"), phrase("Rows that are hidden, filtered out or struck through.")),
    "hidden_columns": (("skip", "read"), phrase("Columns of a matrix that are hidden.")),
    "cumulative": (("yes", "no"), phrase("Whether the quantities are running totals.")),
    "repeated": (("add", "first", "last"), phrase("Which rows count, where stock lists one product twice.")),
    "totals": (("skip", "read"), phrase("Rows that may be subtotals.")),
    "blanks": (("above", "keep"), phrase("Whether a blank name or date is as in the row above.")),
    "cleaning": (("add", "ignore", "min", "h"), phrase("A cleaning time beside a changeover's; min and h add it too.")),
    "delivered": (("subtract", "ignore"), phrase("What becomes of a column of delivered quantities.")),
    "negative_stock": (("zero",), phrase("Negative stock is taken as 0.")),
    "rounding": (("up", "down"), phrase("For a lead time that is no whole number of periods.")),
    "numbered": (("weeks", "months"), phrase("What dues such as 02/2027 are.")),
    "begun_month": (("share", "whole"), phrase("What is still to come of a month that began before the horizon.")),
    "odd_dates": (("keep", "swap", "skip"), phrase("Dates far from the horizon, or half swapped by Excel.")),
    "last_day": (("included", "excluded"), phrase("In downtime or overtime from one date to another.")),
    "efficiency": (("apply", "ignore"), phrase("What becomes of a column of efficiencies beside the rates.")),
    "side": (("from", "to"), phrase("What the names down the side of a matrix are.")),
}
_PAIRS = {
    "names": ("TYPED=NAME", phrase("The plant's name for one that the sheet has.")),
    "statuses": ("WORD=STATE", phrase("What a status means: open, closed or cancelled.")),
    "only": ("HEADING=VALUE", phrase("Reads only the rows of this key figure; * reads all.")),
    "units": ("COLUMN=UNIT", phrase("What a column's figures are in, such as hours=min.")),
    "packs": ("UNIT=N", phrase("How many of the plant's units a box or a pallet is.")),
    "part_days": ("TEXT=HOURS", phrase("The hours of a day that is marked as a part of one, such as 12-24.")),
    "signs": ("MARK=EFFECT", phrase("What a mark beside the quantity does to its row: minus or skip.")),
}


def add_sheet_options(parser: ArgumentParser, *, one_table: bool = True) -> None:
    flags = parser.add_argument_group(tr("for a sheet that can be read two ways"))
    flags.add_argument("--decimal", choices=("point", "comma"), help=tr("With a decimal comma, 1.200 is 1200."))
    flags.add_argument("--dates", choices=("dmy", "mdy", "ymd"), help=tr("The order of day, month and year."))
    flags.add_argument("--encoding", metavar="NAME", help=tr("Of a CSV file, such as cp1252."))
    help = tr("What a heading stands for; nothing after = leaves it out. #3 is the third column.")
    flags.add_argument("--column", metavar="HEADING=COLUMN", type=_heading, action="append", default=[], help=help)
    help = tr("A value for every row that has none in that column.")
    flags.add_argument("--fill", metavar="COLUMN=VALUE", type=_filling, action="append", default=[], help=help)
    help = tr("Leaves out the rows of products that the plant does not have, and lists them.")
    flags.add_argument("--skip-unknown", action="store_true", help=help)
    for option, (choices, help) in _CHOICES.items():
        flags.add_argument(_flag_of(option), dest=option, choices=choices, help=tr(help))
    kinds = {"statuses": _status, "packs": _pack, "names": _heading, "part_days": _heading, "signs": _sign}
    for option, (form, help) in _PAIRS.items():
        pair = kinds.get(option, _filling)
        flags.add_argument(
            _flag_of(option), dest=option, metavar=form, type=pair, action="append", default=[], help=tr(help)
        )
    if not one_table:
        parser.set_defaults(sheet=None, heading_row=None, values=None)
        return
    flags.add_argument("--sheet", metavar="NAME", help=tr("The sheet of a workbook."))
    help = tr("The row that holds the headings; 0 if there are none.")
    flags.add_argument("--heading-row", metavar="N", type=whole_number(0, 1_000_000), help=help)
    flags.add_argument("--values", metavar="COLUMN", help=tr("What the figures of a matrix are, such as cost."))


def sheet_options(args: Namespace) -> Options:
    columns, fill = dict(args.column), dict(args.fill)
    options = Options(args.decimal, args.dates, args.encoding, args.sheet, args.heading_row, columns, fill, args.values)
    said = {option: getattr(args, option) for option in (*_CHOICES, "skip_unknown")}
    said |= {option: dict(getattr(args, option)) for option in _PAIRS}
    return replace(options, **said)


@contextmanager
def naming_flags() -> Iterator[None]:
    """A question leaves as an error that says which flag gives each answer."""
    try:
        yield
    except Unclear as unclear:
        raise InputError(map(_with_flags, unclear.questions), unclear.source) from None
    except Mendable as faulty:
        raise InputError([*faulty.problems, _with_flags(faulty.offer)], faulty.source) from None


def _with_flags(question: Question) -> Problem:
    choices = (f"\n    {_flag(answer):32}  {answer.label}" for answer in question.answers)
    return replace(question.problem, text=f"{question.problem.text} {tr('Settle it with a flag:')}{''.join(choices)}")


def _flag_of(option: str) -> str:
    return "--" + _FLAGS.get(option, option).replace("_", "-")


def _flag(answer: Answer) -> str:
    if answer.option == "skip_unknown":
        return _flag_of(answer.option)
    value = (f"{answer.key}={answer.value}" if answer.key else answer.value).replace(TYPED, "N")
    joint = "=" if value.startswith("-") else " "  # Or else it would be taken for another flag.
    return _flag_of(answer.option) + joint + (value if value.isalnum() else f'"{value}"')


def _status(text: str) -> tuple[str, str]:
    word, state = _heading(text)
    if state not in ("open", "closed", "cancelled"):
        raise ArgumentTypeError(tr("“{value}” is not open, closed or cancelled.").format(value=state))
    return word, state


def _sign(text: str) -> tuple[str, str]:
    mark, effect = _heading(text)
    if effect not in ("minus", "skip"):
        raise ArgumentTypeError(tr("“{value}” is not minus or skip.").format(value=effect))
    return mark, effect


def _pack(text: str) -> tuple[str, str]:
    unit, size = _heading(text)
    if size.partition(" ")[0] == LISTED:
        return unit, size
    if len(sizes := set(number_readings(size).values())) != 1 or min(sizes) <= 0:
        raise ArgumentTypeError(tr("“{value}” is not a plain number above 0, such as 12 or 0.5.").format(value=size))
    return unit, size


def _heading(text: str) -> tuple[str, str]:
    return _pair(*text.rpartition("="))


def _filling(text: str) -> tuple[str, str]:
    return _pair(*text.partition("="))


def _pair(name: str, sign: str, value: str) -> tuple[str, str]:
    if not (name and sign):
        raise ArgumentTypeError(tr("“{value}” needs a name and then an = sign.").format(value=name + sign + value))
    return name, value

"""A one-step change as words on the command line: `molds name=B count=12`."""

import shlex
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from typing import Any

from solver.analysis.changes.catalogue import CHANGES
from solver.analysis.changes.change import Change, Field
from solver.plant.cells import CellError
from solver.plant.columns import Kind
from solver.plant.problems import InputError, did_you_mean
from solver.wording import tr


def add_change(parser: ArgumentParser, help: str, *, swept: bool = False) -> None:
    """The command's help ends with a list of the changes."""
    parser.add_argument("--change", metavar=("KIND", "KEY=VALUE"), nargs="+", action="append", required=True, help=help)
    kinds = [kind for kind in CHANGES.values() if kind.quantity or not swept]
    lines = [f"  {_usage(kind, swept)}\n      {tr(kind.help)}" for kind in kinds]
    parser.epilog, parser.formatter_class = "\n".join([tr("Changes:"), *lines]), RawDescriptionHelpFormatter


def _usage(kind: type[Change], swept: bool = False) -> str:
    fields = [field for field in kind.fields().values() if not (swept and field.name == kind.quantity)]
    return " ".join([kind.word, *(f"{each.name}=" if each.required else f"[{each.name}=]" for each in fields)])


def read_change(words: Sequence[str], *, swept: bool = False) -> Change:
    """In a sweep, the quantity that is varied is left out. Raises `InputError`."""
    word, *pairs = words
    if (kind := CHANGES.get(word)) is None:
        text = tr("There is no change “{name}”. There are: {names}.").format(name=word, names=", ".join(CHANGES))
        raise InputError(text + did_you_mean(word, CHANGES))
    fields = kind.fields()
    values: dict[str, Any] = {kind.quantity: 0} if swept and kind.quantity else {}
    for pair in pairs:
        key, equals, text = pair.partition("=")
        if not equals or key not in fields or key in values:
            problem = tr("“{word}” does not fit here. Write: --change {usage}")
            raise InputError(problem.format(word=pair, usage=_usage(kind, swept)))
        values[key] = read_value(fields[key], text)
    if missing := [name for name, field in fields.items() if field.required and name not in values]:
        problem = tr("{key}= is missing. Write: --change {usage}")
        raise InputError(problem.format(key=missing[0], usage=_usage(kind, swept)))
    return kind(**values)


def read_value(field: Field, text: str) -> Any:
    """A script means the same on every computer, so the locale has no say."""
    from db.sheets.text import Style, parse_text

    try:
        value = text if field.kind is Kind.TEXT else parse_text(field.kind, text.removesuffix("%"), Style("point"))
    except CellError as error:
        raise InputError(f"{field.name}: {error}") from None
    if value in (None, ""):
        raise InputError(tr("{key}= needs a value.").format(key=field.name))
    return value


def words_of(change: Change) -> list[str]:
    """What `read_change` takes."""
    from db.sheets.text import Style, format_cell

    given = ((field, getattr(change, name)) for name, field in change.fields().items())
    pairs = (f"{f.name}={format_cell(f.kind, value, Style('point'))}" for f, value in given if value not in (None, ()))
    return [change.word, *pairs]


def spelled(change: Change) -> str:
    return shlex.join(words_of(change))

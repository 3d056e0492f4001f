"""One cell between its JSON form and its form in a draft."""

import math
import re
from collections.abc import Callable
from datetime import datetime, time
from typing import Any

from solver.plant.columns import WEEKDAYS, Column, Kind
from solver.plant.limits import LARGEST_NUMBER, MOST_LISTED, too_many_digits, too_many_values
from solver.wording import tr

_CLOCK_TIME = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(:00)?|(24):(00)")
_HALF_CHARACTER = re.compile(r"[\ud800-\udfff]")


class CellError(ValueError):
    """Its message is for the user."""


class CellLimitError(CellError):
    """The cell is of the right kind, but too large."""


def _refuse(message: str, value: object) -> CellError:
    shown = _HALF_CHARACTER.sub("?", str(value)[:61])
    return CellError(message.format(value=shown if len(shown) <= 60 else shown[:60] + "…"))


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise _refuse(tr("{value} is not text. Put it in quotes."), value)
    if not value.isascii() and _HALF_CHARACTER.search(value):
        raise _refuse(tr("“{value}” holds half of a character. Type it again."), value)
    return value


def _number(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise _refuse(tr("“{value}” is not a number."), value)
    if isinstance(value, float) and not math.isfinite(value):
        raise _refuse(tr("{value} is not a number that can be planned with."), value)
    if abs(value) > LARGEST_NUMBER:
        raise CellLimitError(too_many_digits())
    return value


def _whole(value: object) -> int:
    if (amount := _number(value)) != int(amount):
        raise _refuse(tr("{value} is not a whole number."), value)
    return int(amount)


def _flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise _refuse(tr("“{value}” is neither true nor false."), value)
    return value


def _moment(value: object) -> datetime:
    try:
        when = value if isinstance(value, datetime) else datetime.fromisoformat(value)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        raise _refuse(tr("“{value}” is not a date such as 2027-01-04 or 2027-01-04T06:00."), value) from None
    if when.tzinfo:
        raise _refuse(tr("“{value}” has a time zone. Give the time on the plant's own clock."), value)
    return when


def _time(value: object) -> str:
    if not isinstance(value, str) or not _CLOCK_TIME.fullmatch(value):
        raise _refuse(tr("“{value}” is not a clock time such as 06:00."), value)
    return ":".join(part.zfill(2) for part in value.split(":")[:2])


def _weekday(value: object) -> str:
    if value not in WEEKDAYS:
        raise _refuse(tr("“{value}” is not one of Mon, Tue, Wed, Thu, Fri, Sat and Sun."), value)
    return str(value)


def _list_of(read: Callable[[object], Any]) -> Callable[[object], tuple[Any, ...]]:
    def read_list(value: object) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple):
            raise _refuse(tr("“{value}” is not a list."), value)
        if len(value) > MOST_LISTED:
            raise CellLimitError(too_many_values())
        return tuple(map(read, value))

    return read_list


_READERS: dict[Kind, Callable[[object], Any]] = {
    Kind.TEXT: _text,
    Kind.NUMBER: _number,
    Kind.WHOLE: _whole,
    Kind.FLAG: _flag,
    Kind.MOMENT: _moment,
    Kind.TIME: _time,
    Kind.DAYS: _list_of(_weekday),
    Kind.NUMBERS: _list_of(_number),
    Kind.WHOLES: _list_of(_whole),
    Kind.NAMES: _list_of(_text),
    Kind.FACES: _list_of(_list_of(_text)),
}


def read_cell(kind: Kind, value: object) -> Any:
    """The cell as a draft holds it, or `None` if it is blank. Raises `CellError`."""
    if not value and (value is None or value == "" or (value in ([], ()) and kind is not Kind.NUMBER)):
        return None
    return _READERS[kind](value)


def write_cell(column: Column, cell: Any) -> Any:
    if isinstance(cell, datetime):
        if column.name == "due" and cell.time() == time():
            return cell.date().isoformat()
        return cell.isoformat(timespec="auto" if cell.second or cell.microsecond else "minutes")
    return [write_cell(column, part) for part in cell] if isinstance(cell, tuple) else cell

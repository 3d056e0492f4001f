"""One cell from what was typed, pasted or stored in a sheet, and back to text."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any

from db.sheets import lists
from db.sheets.dates import DAY_FIRST, MONTH_FIRST, YEAR_FIRST, clock_time, date_readings, date_text, serial_date
from db.sheets.numbers import COMMA, POINT, Percentage, number_readings, number_text, simplest
from db.sheets.words import folded, trimmed
from solver import wording
from solver.plant.calendar import HOUR
from solver.plant.cells import CellError, read_cell
from solver.plant.columns import Kind
from solver.wording import number, phrase, tr

Readings = dict[str, Any]  # A cell for each way of writing numbers or dates under which the text makes sense.
ONLY = "only"  # The way, where there are no others.

_YES = {"yes", "y", "true", "t", "1", "x", "sim", "si", "s", "verdadeiro", "v"}
_NO = {"no", "n", "false", "f", "0", "nao", "falso"}
_DASHES = ("-", "–", "—")
_DURATION = re.compile(
    r"([0-9]{1,4}) ?(?::|h|hs|hrs?|hours?|horas?)(?: and| e| y)? ?([0-5][0-9]|[0-9](?= ?m))"
    r"(?::([0-5][0-9])| ?(?:m|mins?|minutes|minutos))?"
)
_BEFORE_FIRST_DAY, _FIRST_DAYS_END = datetime(1899, 12, 31), datetime(1900, 2, 1)
_EXPECTED = {
    Kind.NUMBER: phrase("“{value}” is not a number."),
    Kind.WHOLE: phrase("“{value}” is not a whole number."),
    Kind.FLAG: phrase("“{value}” is neither yes nor no."),
    Kind.MOMENT: phrase("“{value}” is not a date such as 2027-01-04 or 2027-01-04 06:00."),
    Kind.TIME: phrase("“{value}” is not a clock time such as 06:00."),
    Kind.DAYS: phrase("“{value}” is not a list of days such as Mon-Fri or Sat, Sun."),
    Kind.NUMBERS: phrase("“{value}” is not a list of numbers such as 250; 250; 325."),
    Kind.WHOLES: phrase("“{value}” is not a list of whole numbers such as 1; 2; 3."),
    Kind.NAMES: phrase("“{value}” is not a list of names such as A; A; B."),
}


@dataclass(frozen=True)
class Style:
    """How numbers and dates are written. `None` where that is not known."""

    decimal: str | None = None  # "point" or "comma"
    dates: str | None = None  # "dmy", "mdy" or "ymd"

    @classmethod
    def of_locale(cls, decimal_mark: str, date_format: str) -> "Style":
        """From a locale's decimal mark and its short date format, such as `dd/MM/yyyy`."""
        first = next((sign for sign in date_format.lower() if sign in "dmy"), "")
        order = {"d": DAY_FIRST, "m": MONTH_FIRST, "y": YEAR_FIRST}.get(first)
        return cls(COMMA if decimal_mark == "," else POINT, order)

    def way(self, kind: Kind) -> str | None:
        return self.dates if kind is Kind.MOMENT else self.decimal


def _spoken_style() -> Style:
    return Style.of_locale(number(0.5, 1)[1], "")


def parse_text(
    kind: Kind, text: str, style: Style | None = None, *, unit: str = "", near: datetime | None = None
) -> Any:
    """The cell as a draft holds it, or `None` if it is blank. Raises `CellError`, whose message is for the user.

    The style decides only what could be read two ways. A column whose `unit` is "h" also takes 1:30 and 90 min.
    """
    found = readings(kind, trimmed(text), unit, near)
    if (way := (style or _spoken_style()).way(kind)) in found:
        return found[way]
    if len(set(found.values())) > 1:
        raise CellError(two_ways(kind, text, found))
    return next(iter(found.values()))


def format_cell(kind: Kind, cell: Any, style: Style | None = None) -> str:
    """Text to edit or copy, with every digit, from which `parse_text` gives the same cell."""
    if cell is None:
        return ""
    if kind in (Kind.NUMBER, Kind.WHOLE):
        return number_text(cell, (style or _spoken_style()).decimal or POINT)
    if kind in (Kind.NUMBERS, Kind.WHOLES):
        return "; ".join(format_cell(Kind.NUMBER, part, style) for part in cell)
    if kind is Kind.FLAG:
        return tr("Yes") if cell else tr("No")
    writers: dict[Kind, Callable[[Any], str]] = {
        Kind.MOMENT: date_text,
        Kind.DAYS: lists.weekdays_text,
        Kind.NAMES: lists.names_text,
        Kind.FACES: lists.faces_text,
    }
    return writers.get(kind, str)(cell)


def meaning_text(kind: Kind, cell: Any) -> str:
    """What a cell was taken to mean, in a form that cannot itself be read two ways."""
    if kind is Kind.MOMENT:
        return f"{wording.date(cell)} {wording.time_of_day(cell)}" if cell.hour or cell.minute else wording.date(cell)
    return format_cell(kind, cell)


def two_ways(kind: Kind, text: str, found: Readings) -> str:
    first, second, *_ = dict.fromkeys(meaning_text(kind, cell) for cell in found.values())
    return tr("“{value}” could be {first} or {second}.").format(value=text, first=first, second=second)


def readings(kind: Kind, value: object, unit: str = "", near: datetime | None = None) -> Readings:
    """Every way to read trimmed text, or a workbook's own number, date or time. Raises `CellError` if there is none."""
    if value == "" or (kind is not Kind.TEXT and kind is not Kind.FACES and value in _DASHES):
        return {ONLY: None}
    found = _from_text(kind, value, unit, near) if isinstance(value, str) else _from_stored(kind, value, unit)
    if kind is Kind.WHOLE:
        found = {way: cell for way, cell in found.items() if not cell % 1}
    if not found:
        shown = stored_text(value)
        raise CellError(tr(_EXPECTED[kind]).format(value=shown if len(shown) <= 60 else shown[:60] + "…"))
    return {way: read_cell(kind, cell) for way, cell in found.items()}


def stored_text(value: object) -> str:
    """What a workbook shows for a value, near enough: the code 123 is not "123.0"."""
    if isinstance(value, datetime):
        return date_text(_to_the_second(value))
    return number_text(value) if isinstance(value, float) else str(value)


def _only(cell: object) -> Readings:
    return {} if cell is None or cell == () else {ONLY: cell}


def _from_text(kind: Kind, text: str, unit: str, near: datetime | None) -> Readings:
    match kind:
        case Kind.NUMBER | Kind.WHOLE:
            return number_readings(text) or _with_unit(text.lower(), unit)
        case Kind.MOMENT:
            return date_readings(text, near)
        case Kind.NUMBERS | Kind.WHOLES:
            return lists.number_list_readings(text, whole=kind is Kind.WHOLES)
        case Kind.FLAG:
            word = folded(text)
            yes = word in _YES or word == folded(tr("Yes"))
            return _only(yes if yes or word in _NO or word == folded(tr("No")) else None)
        case Kind.TIME:
            return _clock_cell(clock_time(re.sub("^([0-9]{2})([0-9]{2})$", r"\1:\2", text)))
        case Kind.DAYS:
            return _only(lists.weekdays(text))
        case Kind.NAMES:
            return _only(lists.names(text))
        case Kind.FACES:
            return _only(lists.faces(text))
    return {ONLY: text}


def _with_unit(text: str, unit: str) -> Readings:
    if unit == "%":
        return number_readings(text.removesuffix("%"))
    if unit == "days":
        return number_readings(re.sub(r"(?<=[0-9 ])(d|days?|dias?)$", "", text))
    return _hours(text) if unit == "h" else {}


def _hours(text: str) -> Readings:
    if parts := _DURATION.fullmatch(text):
        return {ONLY: simplest(int(parts[1]) + int(parts[2]) / 60 + int(parts[3] or 0) / 3600)}
    if parts := re.fullmatch(r"(.{1,40}?) ?(?:(h|hs|hrs?|hours?|horas?)|min|mins|minutes|minutos)", text):
        return {way: simplest(amount / (1 if parts[2] else 60)) for way, amount in number_readings(parts[1]).items()}
    return {}


def _from_stored(kind: Kind, value: object, unit: str) -> Readings:
    if isinstance(value, time):
        value = datetime.combine(date.min, value) - datetime.min
    elif isinstance(value, datetime) and kind is not Kind.MOMENT and value < _FIRST_DAYS_END:
        value -= _BEFORE_FIRST_DAY  # 24:00 in a cell formatted as a time is the first day of Excel's calendar.
    amount = value if isinstance(value, int | float) and not isinstance(value, bool) else None
    match kind:
        case Kind.NUMBER | Kind.WHOLE:
            if isinstance(value, timedelta) and unit == "h":
                amount = timedelta(seconds=round(value.total_seconds())) / HOUR
            if isinstance(value, Percentage) and unit == "%":
                amount = round(100 * value, 10)
            return _only(None if amount is None else simplest(amount))
        case Kind.MOMENT if isinstance(value, datetime):
            return {ONLY: _to_the_second(value)}
        case Kind.MOMENT if amount is not None and (when := serial_date(amount)):
            return {ONLY: when}
        case Kind.TIME if isinstance(value, timedelta):
            return _clock_cell(value)
        case Kind.TIME if amount is not None:
            # Below 1 it is Excel's fraction of a day, and from there a typed hour.
            return _clock_cell(amount * (24 if amount < 1 else 1) * HOUR if 0 <= amount <= 24 else None)
    return _from_text(kind, stored_text(value), unit, None)


def _clock_cell(since: timedelta | None) -> Readings:
    if since is None or not 0 <= (minutes := round(since.total_seconds() / 60)) <= 24 * 60:
        return {}
    return {ONLY: f"{minutes // 60:02}:{minutes % 60:02}"}


def _to_the_second(when: datetime) -> datetime:
    """A workbook's times are fractions of a day, so 06:00 may come back as 05:59:59.999."""
    return (min(when, datetime(9999, 12, 31)) + timedelta(milliseconds=500)).replace(microsecond=0)

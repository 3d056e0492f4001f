"""Dues that are given as a week or a month."""

import re
from collections.abc import Collection
from contextlib import suppress
from datetime import datetime, timedelta

from db.sheets.dates import MONTHS, date_readings
from db.sheets.known import WEEK_WORD, Known
from db.sheets.terms import terms
from db.sheets.words import unaccented

WEEKS, BY_MONTHS = "weeks", "months"

_YEAR, _NUMBER = "(?P<year>20[0-9]{2})", "(?P<number>[0-9]{1,2})"
_ANY_YEAR = "(?P<year>(?:20)?[0-9]{2})"
_FIRST_DAY = r"(?: ?\(.*\)|[ :–-]+[0-9]{1,2}(?:[/.][0-9]| ?[a-z]{3}|-[a-z]{3}).*)?"  # As in "W01 (04/01)".
_NAMED_WEEKS = [
    re.compile(rf"{_ANY_YEAR}[ ./-]*{WEEK_WORD}[ .]*{_NUMBER}{_FIRST_DAY}"),
    re.compile(rf"{WEEK_WORD}[ .#_-]*{_NUMBER}(?:(?:[ ,./'-]+| de | of ){_ANY_YEAR})?{_FIRST_DAY}"),
    re.compile(rf"{WEEK_WORD} ?{_YEAR}[ ./-]?{_NUMBER}"),
]
_NUMBERED = [
    re.compile(_NUMBER),
    re.compile(rf"{_YEAR}[./-]?(?P<number>[0-9]{{2}})"),
    re.compile(rf"{_NUMBER}[./-]{_YEAR}"),
]
_SHORT = re.compile(rf"{_NUMBER}[./-](?P<year>[0-9]{{2}})")  # Just as well a day and a month.
_NAMED_MONTHS = [
    re.compile(rf"(?P<name>[a-z]+)\.?(?:(?:[/'-]| '|){_ANY_YEAR}|(?: | de | del |, )(?P<long>20[0-9]{{2}}))?"),
    re.compile(rf"{_YEAR}[ /-](?P<name>[a-z]+)"),
]
_NUMBERED_MONTHS = [re.compile(rf"m ?{_NUMBER}[./-]{_YEAR}"), re.compile(rf"{_YEAR}[ -]?m{_NUMBER}")]
_WEEK_OF = re.compile(r"(?:(?P<ending>w/e|week ending)|w/c|week (?:of|commencing|starting)|semana del?) (?P<day>.+)")
_DAY = timedelta(days=1)


class Month(datetime):
    """The first day of a month, standing for all of it."""


def _plain(text: str) -> str:
    return " ".join(unaccented(text[:80]).casefold().split())


def _numbered(text: str, *, short: bool) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(text) for form in [*_NUMBERED, *[_SHORT] * short])), None)


def numbering_in(heading: str) -> str | None:
    """What a heading says that the numbers under it count."""
    parts = terms(heading)
    return WEEKS if "week" in parts else BY_MONTHS if "month" in parts else None


def numbering_of(texts: Collection[str], known: Known) -> tuple[str | None, str | None]:
    """Whether bare numbers count weeks or months, as far as they show, and one of them if there are any."""
    found = [
        match for text in texts if len(text) < 8 and not known.due(text) and (match := _numbered(text, short=False))
    ]
    numbers = {int(match["number"]) for match in found}
    if not found:
        return None, None
    if max(numbers) > 12 and any(match.re is not _NUMBERED[0] for match in found):
        return WEEKS, found[0][0]
    if all(match.re is _NUMBERED[0] for match in found) and numbers != set(range(1, 13)):
        ahead = [due for number in numbers if (due := _week(number, None, known)) and known.periods]
        if any(known.periods[0][0] <= due < known.periods[-1][1] for due in ahead):
            return WEEKS, found[0][0]
    return None, found[0][0]


def are_first_days(cells: Collection[object], known: Known) -> bool:
    """Excel keeps a heading such as Jan-27 as the first of the month."""
    days = [
        date_readings(cell, known.near).values() if isinstance(cell, str) else [cell] * isinstance(cell, datetime)
        for cell in cells
    ]
    firsts = [next((day for day in each if isinstance(day, datetime) and day.day == 1), None) for each in days]
    months = sorted(12 * day.year + day.month for day in firsts if day)
    is_text = any(
        isinstance(cell, str) and not re.match("[0-9]{4}", cell) for cell in cells
    )  # 01/02 and 01/03 may be days.
    return len(months) == len(cells) > 1 and months[-1] - months[0] == len(months) - 1 and not is_text


def period_due(text: str, known: Known, numbering: str | None, *, short: bool = False) -> datetime | None:
    """A week's last day, or a `Month`. With `short`, 02/27 is known to be no day."""
    text = _plain(text)
    with suppress(ValueError, OverflowError):
        for form in _NAMED_WEEKS:
            if week := form.fullmatch(text):
                return _week(int(week["number"]), _year(week), known)
        for form in _NAMED_MONTHS:
            if (month := form.fullmatch(text)) and month["name"] in MONTHS:
                return _month(MONTHS[month["name"]], _year(month), known)
        for form in _NUMBERED_MONTHS:
            if month := form.fullmatch(text):
                return _month(int(month["number"]), _year(month), known)
        if numbering and (bare := _numbered(text, short=short)):
            return (_week if numbering == WEEKS else _month)(int(bare["number"]), _year(bare), known)
    return None


def week_by_its_date(text: str, known: Known) -> dict[str, datetime]:
    """The last day of "w/c 11/01/2027", for each order of day, month and year."""
    if not (week := _WEEK_OF.fullmatch(_plain(text))):
        return {}
    days = date_readings(week["day"], known.near)
    return {order: day if week["ending"] else day + 6 * _DAY for order, day in days.items()}


def _year(match: re.Match[str]) -> int | None:
    digits = match.groupdict().get("year") or match.groupdict().get("long")
    return 2000 + int(digits) % 100 if digits else None


def _month(number: int, year: int | None, known: Known) -> Month | None:
    if year is None and known.near:
        year = known.near.year - (number - known.near.month + 3) // 12  # As for a date with no year.
    return Month(year, number, 1) if year else None


def _week(number: int, year: int | None, known: Known) -> datetime | None:
    """The plant's own week of that number, or else the calendar's, if the plant counts as the calendar does."""
    own = known.weeks.get(number)
    if own and (year is None or abs(own - datetime(year, 1, 1) - 7 * number * _DAY) < 180 * _DAY):
        return own
    if year is None and any((due - 3 * _DAY).isocalendar().week != n for n, due in known.weeks.items()):
        return None
    years = [year] if year else [known.near.year + n for n in (-1, 0, 1)] if known.near else []
    for each in years:
        with suppress(ValueError):
            sunday = datetime.fromisocalendar(each, number, 7)
            if year or (known.near and -92 * _DAY <= sunday - known.near < 280 * _DAY):
                return sunday
    return None

"""Dates and clock times as people write them, in English, Portuguese or Spanish."""

import re
from contextlib import suppress
from datetime import datetime, timedelta

from db.sheets.words import folded

DAY_FIRST, MONTH_FIRST, YEAR_FIRST = ORDERS = "dmy", "mdy", "ymd"

_MONTH_NAMES = (
    "january janeiro enero|february fevereiro febrero|march marco marzo|april abril|may maio mayo|june junho junio|"
    "july julho julio|august agosto|september setembro septiembre sept|october outubro octubre|"
    "november novembro noviembre|december dezembro diciembre"
)
_DAY_NAMES = "monday segunda|tuesday terca tues|wednesday quarta|thursday quinta thur thurs|friday sexta|saturday sabado|sunday domingo"  # noqa: E501


def _numbered(names: str, first: int) -> dict[str, int]:
    groups = enumerate(names.split("|"), first)
    return {spelling: n for n, group in groups for name in group.split() for spelling in (name, name[:3])}


MONTHS = _numbered(_MONTH_NAMES, 1)
WEEKDAY_NUMBERS = _numbered(_DAY_NAMES, 0) | _numbered("lunes|martes|miercoles|jueves|viernes", 0)
_FILLERS = {"de", "del", "of", "the", "at", "as", "st", "nd", "rd", "th", "o", "t", "feira", *WEEKDAY_NUMBERS} - {"mar"}
_HALF_DAY = r" ?(?P<half>[ap])\.? ?m\.?"
_SECONDS = r"(?::(?P<second>[0-5][0-9])(?:[.,][0-9]+)?)?"
_CLOCK = re.compile(rf"(?P<hour>[0-9]{{1,2}})(?:[:h.](?P<minute>[0-5][0-9]){_SECONDS})? ?(?:hs?|min)?(?:{_HALF_DAY})?")
_CLOCK_AT_END = re.compile(r"(?<=[ t,])[0-9]{1,2}(?::[0-9]|h| ?[ap]\.? ?m\b).*")
_TIMESTAMP = re.compile(r"(?<=[0-9]) ([0-9]{2})\.([0-9]{2})\.([0-9]{2})(?:[.,][0-9]+)?")  # As Oracle writes it.
_EXCEL_DAY_0 = datetime(1899, 12, 30)
_LIKELY_SERIALS = (25_000, 110_000)  # 1968 to 2201. A number outside these is not a date that lost its format.
_NEAR_YEARS = 3


def clock_time(text: str) -> timedelta | None:
    """The time since midnight for 6:30, 6h30, 6 pm and the like, up to 24:00."""
    if not (parts := _CLOCK.fullmatch(" ".join(text.lower().split()))):
        return None
    hour = int(parts["hour"])
    if parts["half"]:
        if hour > 12:
            return None
        hour = hour % 12 + (12 if parts["half"] == "p" else 0)
    since = timedelta(hours=hour, minutes=int(parts["minute"] or 0), seconds=int(parts["second"] or 0))
    return since if since <= timedelta(days=1) else None


def serial_date(days: float) -> datetime | None:
    """Excel's own dates are days since the end of 1899."""
    if _LIKELY_SERIALS[0] <= days <= _LIKELY_SERIALS[1]:
        return _EXCEL_DAY_0 + timedelta(seconds=round(days * 86_400))
    return None


def date_readings(text: str, near: datetime | None = None) -> dict[str, datetime]:
    """What the text means in each order of day, month and year. `near` supplies a year that is cut short or missing."""
    if len(text) > 60:
        return {}
    if when := _unmistakable(text):
        return dict.fromkeys(ORDERS, when)
    text = _TIMESTAMP.sub(r" \1:\2:\3", " ".join(text.lower().split())).removeprefix("d ")  # SAP marks a day with D.
    since: timedelta | None = timedelta()
    if clock := _CLOCK_AT_END.search(text):
        text, since = text[: clock.start()], clock_time(clock[0])
    words = [word for word in re.findall("[0-9]+|[^0-9 ]+", folded(text)) if word not in _FILLERS]
    if len(words) == 4 and words[0] == "mar":
        del words[0]  # Martes, and not March.
    if since is None or not all((word.isascii() and word.isdigit()) or word in MONTHS for word in words):
        return {}
    days = {order: day for order, parts in _arrangements(words, text).items() if (day := _day(*parts, near))}
    # 15/01/27 is not taken for a day in 2015 when the plan is for 2027.
    likely = {order: day for order, day in days.items() if near and abs(day.year - near.year) <= _NEAR_YEARS}
    days = likely or {order: day for order, day in days.items() if order != YEAR_FIRST} or days
    if DAY_FIRST in days and words[1:2] and words[1] in MONTHS:
        days = {DAY_FIRST: days[DAY_FIRST]}  # 26-Feb-27 is how Excel shows a date.
    if days and any(word in MONTHS for word in words) and len(set(days.values())) == 1:
        days = dict.fromkeys(ORDERS, next(iter(days.values())))  # It says nothing of how numeric dates are written.
    return {order: day + since for order, day in days.items()}


def _unmistakable(text: str) -> datetime | None:
    if re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", text):
        return serial_date(float(text.replace(",", ".")))
    with suppress(ValueError):
        when = datetime.fromisoformat(text)
        # Eight digits may as well be a day first, as in 08012027.
        if not when.tzinfo and "W" not in text and (not text.isdigit() or 1970 <= when.year <= 2200):
            return when
    return None


def _arrangements(words: list[str], text: str) -> dict[str, tuple[str, str, str]]:
    """The year, month and day for each order that the words allow."""
    if len(words) == 1 and len(digits := words[0]) in (6, 8) and digits.isdigit():
        words = [digits[:2], digits[2:4], digits[4:]]
    if re.fullmatch(r"[^\W\d]+\.?[-/][0-9]{2}", text):
        return {}  # Jan-27 is how Excel shows a whole month.
    if len(words) == 2 and ("/" in text or text.endswith(".") or not all(map(str.isdigit, words))):
        words = [*words, ""]
    if len(words) != 3:
        return {}
    first, second, third = words
    if first.isdigit() and len(first) == 4:
        return dict.fromkeys(ORDERS, (first, second, third))
    orders = {DAY_FIRST: (third, second, first), MONTH_FIRST: (third, first, second)}
    return orders | {YEAR_FIRST: (first, second, third)}


def _day(year: str, month: str, day: str, near: datetime | None) -> datetime | None:
    if len(year) not in (0, 2, 4) or len(day) > 2:
        return None
    with suppress(ValueError, OverflowError):
        month_number = MONTHS.get(month) or int(month)
        if year and int(year) < 9999:
            return datetime(int(year) + (2000 if len(year) == 2 else 0), month_number, int(day))
        if near and not year:
            # Plans look ahead: a month more than a quarter behind is next year's.
            years_ahead = -((month_number - near.month + 3) // 12)
            return datetime(near.year + years_ahead, month_number, int(day))
    return None


def date_text(when: datetime) -> str:
    """ISO order, which every locale reads the same way, and no more of the time than there is."""
    if when.second or when.microsecond:
        return when.isoformat(" ")
    return when.isoformat(" ", "minutes").removesuffix(" 00:00")

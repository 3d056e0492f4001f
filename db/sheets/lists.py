"""Cells that hold several values: `Mon-Fri`, `250; 250; 325`, and faces as `A; A; B | A; B; B`."""

import re
from collections.abc import Iterable

from db.sheets.dates import WEEKDAY_NUMBERS
from db.sheets.numbers import COMMA, POINT, simplest
from db.sheets.words import folded, trimmed
from solver.plant.columns import WEEKDAYS
from solver.wording import phrase, tr

_QUOTED = r'"(?:[^"]|"")*"'
_EMPTY_FACE = "-"
_SEVERAL_DAYS = {
    "weekdays": "Mon-Fri",
    "dias uteis": "Mon-Fri",
    "weekend": "Sat-Sun",
    "fim de semana": "Sat-Sun",
    **dict.fromkeys(("all", "daily", "every day", "todos", "todos os dias"), "Mon-Sun"),
}
_DAY_LABELS = (phrase("Mon"), phrase("Tue"), phrase("Wed"), phrase("Thu"), phrase("Fri"), phrase("Sat"), phrase("Sun"))


def weekdays(text: str) -> tuple[str, ...] | None:
    text = _SEVERAL_DAYS.get(folded(text), text).lower().replace("-feira", "")
    days: list[int] = []
    through = False
    for word in folded(re.sub(r"[-–—]|\.\.", " to ", text)).split():
        if word in ("to", "a", "ate") and days:
            through = True
        elif word in WEEKDAY_NUMBERS:
            day = WEEKDAY_NUMBERS[word]
            days += [(days[-1] + n + 1) % 7 for n in range((day - days[-1]) % 7)] if through else [day]
            through = False
        elif word not in ("and", "e", "feira"):
            return None
    return tuple(WEEKDAYS[day] for day in days) if days and not through else None


def weekdays_text(days: Iterable[str]) -> str:
    labels = dict(zip(WEEKDAYS, _DAY_LABELS, strict=True))
    return ", ".join(tr(labels.get(day, day)) for day in days)


def number_list_readings(text: str, *, whole: bool) -> dict[str, tuple[float, ...]]:
    """As for one number. Lists have no thousands separators, so only a lone comma can be read two ways."""
    text = trimmed(text.strip("[]()"))
    if whole:
        text = re.sub(r"\b([0-9]{1,2}) ?[-–] ?([0-9]{1,2})\b", _spelt_out, text)
    parts = [part for part in re.split(r",?\s+|[;|]|(?<![eE])\+", text) if part]
    split = _numbers(piece for part in parts for piece in part.split(","))
    joined = None if whole else _numbers(part.replace(",", ".") for part in parts)
    if joined and len(parts) > 1:
        split = joined
    readings = {POINT: split or joined, COMMA: joined or split}
    return {way: numbers for way, numbers in readings.items() if numbers}


def _spelt_out(span: re.Match[str]) -> str:
    return " ".join(map(str, range(int(span[1]), int(span[2]) + 1))) or span[0]


def _numbers(parts: Iterable[str]) -> tuple[float, ...] | None:
    try:
        return tuple(simplest(float(part)) for part in parts)
    except ValueError:
        return None


def _split(text: str, separator: str) -> list[str]:
    """Splits at each separator that is not within quotes."""
    parts: list[list[str]] = [[]]
    for piece in re.findall(rf'{_QUOTED}|[^"{separator}]+|.', text, re.DOTALL):
        if piece == separator:
            parts.append([])
        else:
            parts[-1].append(piece)
    return [trimmed("".join(part)) for part in parts]


def names(text: str) -> tuple[str, ...]:
    parts = _split(text, ";")
    return tuple(
        part[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, part) else part
        for part in (parts if len(parts) > 1 else _split(text, ","))
        if part
    )


def faces(text: str) -> tuple[tuple[str, ...], ...]:
    return tuple(() if face == _EMPTY_FACE else names(face) for face in _split(text, "|"))


def names_text(listed: Iterable[str]) -> str:
    return "; ".join(name if _is_plain(name) else '"' + name.replace('"', '""') + '"' for name in listed)


def _is_plain(name: str) -> bool:
    return name not in ("", _EMPTY_FACE) and name == trimmed(name) and not re.search('[";,|]', name)


def faces_text(listed: Iterable[Iterable[str]]) -> str:
    return " | ".join(names_text(face) or _EMPTY_FACE for face in listed)

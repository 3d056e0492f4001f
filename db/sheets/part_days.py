"""Downtime and overtime that have a bare date, and beside it words such as "Afternoon only"."""

import re
from datetime import timedelta

from db.sheets.body import Body
from db.sheets.dates import clock_time
from db.sheets.evidence import amounts
from db.sheets.layout import cell_text
from db.sheets.lengths import LENGTH
from db.sheets.options import TYPED, Answer, Options
from db.sheets.timing import has_bare_dates, is_own_form
from db.sheets.words import folded
from solver.plant.draft import Row
from solver.plant.limits import MOST_ROWS, too_many_rows
from solver.wording import tr

_PART = re.compile(
    r"\b(half ?days?|1 2 (day|dia)|part(ial)? day|(afternoon|morning|evening)s?|noon|midday|[ap] ?m only"
    r"|early (clos|fin)\w*"
    r"|(night|day|early|late|first|second|third|1st|2nd|3rd|one) shift|shift [0-9a-c]|turno|tardes?|manhas?|mananas?"
    r"|(meio|medio|meia|media) ?(dia|periodo|expediente|jornada)|parcial"
    r"|[0-9]{1,2} ?(h|hs|hrs?|hours?|horas?|am|pm|h[0-9]{2}))\b"
)
_TIME = re.compile(r"\b[0-9]{1,2}:[0-9]{2}\b")
_FROM_TO = re.compile(r"(?i)([0-9]{1,2}:[0-9]{2}) ?(?:[-–]|to|[aà]s?|até|hasta) ?([0-9]{1,2}:[0-9]{2})")
_WHOLE = re.compile(r"\b((all|full|whole) day|dia (todo|inteiro|completo)|todo (o|el) dia|24 ?h\w*)\b")
_TICKS = ("x", "y", "yes", "true", "1", "s", "sim", "si")
_LENGTHS = {"hours": 24, "hrs": 24, "horas": 24, "duration": 24, "duracao": 24, "duracion": 24, "days": 1, "dias": 1}
_DAY = timedelta(days=1)
_WHOLE_DAY = "0-24"


def part_days(body: Body, options: Options) -> None:
    """No plant's afternoon starts at a known hour, so the hours are asked for."""
    layout = body.layout
    if layout.table.name not in ("downtime", "overtime"):
        return
    places = [*layout.undecided[:100], *(place for name, place in layout.columns.items() if name == "reason")]
    places += [place for name, place in layout.aids.items() if name == LENGTH]
    told, asked = {folded(words): hours for words, hours in options.part_days.items()}, set[str]()
    indices: list[int] = []
    rows: list[Row] = []
    for index, row in enumerate(body.rows):
        parts = [row]
        marked = (place for place in places if _part(body, index, place))
        if _is_of_days(body, index) and (place := next(marked, None)) is not None:
            layout.consulted.add(place)
            words = _part(body, index, place)
            hours = told.get(folded(words)) or hours_in(words)
            if span := _span(hours or ""):
                days = (row["start"] + n * _DAY for n in range(min((row["end"] - row["start"]).days + 1, MOST_ROWS)))
                parts = [{**row, "start": day + span[0], "end": day + span[1]} for day in days]
            elif hours != _WHOLE_DAY:
                body.part_days.add(body.lines[index])
                if folded(words) not in asked:
                    asked.add(folded(words))
                    _ask(body, index, words)
        indices += [index] * len(parts)
        rows += parts
        if len(rows) > MOST_ROWS:
            body.problems.append(too_many_rows(MOST_ROWS, layout.table.name))
            break
    body.take(indices)
    body.rows[:] = rows


def hours_in(text: str) -> str:
    """Of a cell that says nothing but "06:00 to 14:00"."""
    return "-".join(ends.groups()) if (ends := _FROM_TO.fullmatch(text)) else ""


def _is_of_days(body: Body, index: int) -> bool:
    row = body.rows[index]
    if not (row.keys() >= {"start", "end"} and has_bare_dates(body, index)):
        return False
    return row["start"] == row["end"] or (row["start"] < row["end"] and not is_own_form(body, index))


def _part(body: Body, index: int, place: int) -> str:
    """The words by which this cell makes its row less than a day, if it does."""
    title, cell, row = body.layout.titles[place], body.sources[index][place], body.rows[index]
    text = cell_text(cell)
    words = folded(text[:300].replace("½", "half"))
    if place == body.layout.aids.get(LENGTH):
        return f"{title} {text}" if text else ""
    if (_PART.search(words) or _TIME.search(text)) and not _WHOLE.search(words):
        return text
    if (words in _TICKS and _PART.search(folded(title))) or (
        words in ("no", "n", "nao") and _WHOLE.search(folded(title))
    ):
        return title
    is_short = 0 < min(amounts(cell), default=0) < _LENGTHS.get(folded(title), 0) and row["start"] == row["end"]
    return f"{title} {text}" if is_short else ""


def _span(hours: str) -> tuple[timedelta, timedelta] | None:
    """From "12-24", "13.5-24" or "22:00-06:00". `None` for the whole day, and for what is no span."""
    ends = [
        timedelta(hours=float(end)) if re.fullmatch(r"[0-9]{1,2}(\.[0-9]+)?", end) else clock_time(end)
        for end in hours.split("-")
    ]
    start, end = ends if len(ends) == 2 else (None, None)
    if start is None or end is None or hours == _WHOLE_DAY or start == end or start >= _DAY or end > _DAY:
        return None
    return start, end + _DAY * (end < start)


def _ask(body: Body, index: int, words: str) -> None:
    labels = {
        "12-24": tr("From noon"),
        "0-12": tr("Until noon"),
        _WHOLE_DAY: tr("The whole day"),
        f"0-{TYPED}": tr("Until this hour"),
        f"{TYPED}-24": tr("From this hour"),
    }
    text = tr("“{words}” may mean a part of the day. Which hours are meant?").format(words=words[:80])
    body.ask(text, index, "start", *(Answer(label, "part_days", hours, words) for hours, label in labels.items()))

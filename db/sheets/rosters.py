"""Shifts with a column of ticks for each day of the week."""

from db.sheets.body import Body
from db.sheets.calendars import BLANKS, TICKS
from db.sheets.layout import Layout, cell_text
from db.sheets.lists import weekdays
from db.sheets.words import folded
from solver.plant.columns import WEEKDAYS
from solver.wording import phrase, tr

_INITIALS = ("mtwtfss", "stqqssd", "lmmjvsd", "lmxjvsd")  # From Monday.
_NOT_TICKS = phrase(
    "Under a day of the week, only a tick such as x can be read. Give each shift a row, with its days, start and end."
)


def day_columns(layout: Layout) -> dict[int, tuple[str, ...]]:
    if layout.table.name != "shifts" or "days" in layout.columns:
        return {}
    texts = {place: cell_text(layout.headings[place]) for place in layout.unused[:100]}
    found = {place: days for place, text in texts.items() if (days := weekdays(text))}
    # "T" and "Mar" are days only by their place in the week.
    initials = "".join((len(text) < 5 and folded(text)[:1]) or " " for text in texts.values())
    for first, length in ((6, 7), (0, 7), (0, 6), (0, 5)):
        order = [(first + n) % 7 for n in range(length)]
        at = max(initials.find("".join(week[day] for day in order)) for week in _INITIALS)
        if at >= 0:
            run = {place: (WEEKDAYS[day],) for place, day in zip(list(texts)[at:], order, strict=False)}
            found = run | found if all(found.get(place, day) == day for place, day in run.items()) else found
            break
    return {place: days for place, days in found.items() if place not in layout.choices} if len(found) > 1 else {}


def check_roster(layout: Layout) -> None:
    if day_columns(layout) and not layout.columns.keys() & {"start", "end"}:
        cells = (cell_text(cell) for place in day_columns(layout) for cell in layout.sample(place))
        if not all((folded(text) or text) in TICKS | BLANKS for text in cells):
            layout.problems.append(layout.problem(tr(_NOT_TICKS), layout.heading_line))


def days_from_ticks(body: Body) -> None:
    layout = body.layout
    if not (columns := day_columns(layout)):
        return
    layout.consulted.update(columns)
    body.cells["days"] = []
    for index, (row, line) in enumerate(zip(body.sources, body.lines, strict=True)):
        marks = {place: folded(text := cell_text(row[place])) or text for place in sorted(columns)}
        days = dict.fromkeys(day for place, mark in marks.items() if mark in TICKS for day in columns[place])
        body.cells["days"].append(", ".join(days))
        if odd := [place for place, mark in marks.items() if mark not in TICKS | BLANKS]:
            body.problems.append(layout.problem(tr(_NOT_TICKS), line, odd[0]))
        elif not days:
            body.faults[index, "days"] = tr("No day is ticked. Tick one, or delete the row.")

"""Downtime that is given by the number of its week."""

import re
from datetime import datetime, time, timedelta

from db.sheets.body import Body
from db.sheets.evidence import is_day
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.lists import weekdays
from db.sheets.terms import is_beside_the_point, terms
from db.sheets.weeks import WEEKS, Month, period_due
from db.sheets.words import folded, word_set
from solver.wording import tr

_LAST = word_set("end to until ate through last ultima current")
_ABOUT_A_WEEK = _LAST | word_set("week no calendar iso start from first primeira primera opening")
_YEARS = ("year", "ano", "yr")
_DAY = timedelta(days=1)


def find_weeks(layout: Layout, known: Known) -> None:
    """Only a stop with nothing to say when in its week it falls can be for all of it."""
    if layout.table.name not in ("downtime", "overtime"):
        return
    ends = {name: layout.columns[name] for name in ("start", "end") if name in layout.columns}
    if "start" not in ends:
        for place in layout.undecided[:100]:
            if "week" in (parts := terms(layout.titles[place])) and parts <= _ABOUT_A_WEEK:
                ends.setdefault("end" if parts & _LAST else "start", place)
    if "start" not in ends or not _holds_weeks(layout, ends["start"], known):
        return
    others = [p for p in layout.undecided[:100] if p not in ends.values() and not _is_beside_the_time(layout, p)]
    texts = {cell_text(cell) for place in others for cell in layout.sample(place, 1000)}
    is_part = layout.aids or any(text[:1].isdigit() or weekdays(text) for text in texts)
    if is_part or layout.table.name == "overtime":
        text = tr("A week does not say which of its hours are meant. Give each row a start and an end, as dates.")
        layout.problems.append(layout.problem(text, layout.heading_line, ends["start"]))
    else:
        layout.columns |= {"end": ends["start"]} | ends
        layout.by_weeks = True


def _is_beside_the_time(layout: Layout, place: int) -> bool:
    return folded(layout.titles[place]) in _YEARS or is_beside_the_point(layout.titles[place])


def _holds_weeks(layout: Layout, place: int, known: Known) -> bool:
    """A bare number is a week only under a heading that says so."""
    cells, is_headed = layout.sample(place), "week" in terms(layout.titles[place])
    texts = [text for text in map(cell_text, cells) if is_headed or re.search("[a-zA-Z]", text)]
    return any(week_span(text, known) for text in texts) and not any(is_day(cell, known) for cell in cells)


def week_span(text: str, known: Known) -> tuple[datetime, datetime] | None:
    due = period_due(text, known, WEEKS)
    if due is None or isinstance(due, Month):
        return None
    own = ((start, end) for start, end, last in known.periods if last == due and due in known.weeks.values())
    return next(own, (due - 6 * _DAY, due + _DAY))


def date_weeks(body: Body, known: Known) -> None:
    """Puts the first and the last day in the place of each week."""
    layout = body.layout
    if not layout.by_weeks:
        return
    years = [place for place in layout.undecided[:100] if folded(layout.titles[place]) in _YEARS][:1]
    layout.consulted.update(years)
    for index, row in enumerate(body.sources):
        first = cell_text(body.cells["start"][index])
        for name, text in (("start", first), ("end", cell_text(body.cells["end"][index]) or first)):
            dated = (week_span(f"{'W' * text.isdigit()}{text} {cell_text(row[place])}", known) for place in years)
            if span := next(dated, None) or week_span(text, known):
                form = "%Y-%m-%d" if span[0].time() == span[1].time() == time() else "%Y-%m-%d %H:%M"
                when = span[0] if name == "start" else span[1] - _DAY * ("%H" not in form)
                body.cells[name][index] = when.strftime(form)
            elif text:
                body.cells[name][index] = ""
                fault = tr("“{value}” is not one week. Give each week a row, or give a start and an end as dates.")
                body.faults[index, name] = fault.format(value=text)
    body.notes.append(tr("Each week was read as a stop for all of that week."))

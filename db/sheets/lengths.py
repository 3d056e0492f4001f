"""Downtime and overtime that have a length in place of an end."""

import re
from datetime import time, timedelta

from db.sheets.body import Body
from db.sheets.evidence import amounts, holds_figures, is_clock_time
from db.sheets.layout import Layout, cell_text
from db.sheets.measures import measure, split_unit
from db.sheets.options import Answer, Options
from db.sheets.terms import terms
from db.sheets.timing import has_a_time
from db.sheets.words import folded, word_set
from solver.wording import tr

LENGTH = "length"
_ABOUT_LENGTH = word_set(
    "time unitoftime minimum length downtime overtime parada paro extra extras wanted total no qty"
)
_SURELY_A_LENGTH = re.compile(r"\b(dura\w+|length|hours|horas|hrs)\b")
_LONGEST = 100_000  # Hours


def length_column(layout: Layout) -> int | None:
    for place in (p for p in layout.undecided[:100] if not re.search("week|semana", folded(layout.titles[p]))):
        parts = terms(layout.titles[place])
        is_named = parts & {"time", "unitoftime", "length"} and parts <= _ABOUT_LENGTH
        has_units = any(split_unit(cell_text(cell), "h")[1] for cell in layout.sample(place))
        if is_named and (has_units or holds_figures(layout, place)):
            is_clock = any(map(is_clock_time, layout.sample(place)))
            if not is_clock or _SURELY_A_LENGTH.search(folded(layout.titles[place])):
                return place
    return None


def add_lengths(body: Body, options: Options) -> None:
    """Some hours on a bare date are left as that date, since it has yet to be asked which hours they are."""
    layout = body.layout
    if LENGTH not in layout.aids:
        return
    usual = measure(options.units.get("end") or layout.titles[layout.aids[LENGTH]], "h", "heading")
    is_asked = False
    for index, row in enumerate(body.rows):
        body.rows[index] = rest = dict(row)
        length, cell = rest.pop(LENGTH, None), body.cells[LENGTH][index]
        if "start" not in rest:
            continue
        starts = (body.cells[name][index] for name in ("start", "start time") if name in body.cells)
        is_timed = rest["start"].time() != time() or any(map(has_a_time, starts))
        if length is None or not 0 <= length <= _LONGEST:
            if is_timed or length is not None:
                text = tr("“{value}” is not a plain number above 0, such as 12 or 0.5.")
                text = text.format(value=cell_text(cell)) if cell_text(cell) else tr("This cell must be filled in.")
                body.faults.setdefault((index, LENGTH), text)
            continue
        own = measure(split_unit(cell_text(cell), "h")[1] or ("" if amounts(cell) else "h"), "h") or usual
        if not own and not is_asked:
            is_asked, labels = True, {"min": tr("Minutes"), "h": tr("Hours"), "days": tr("Days")}
            answers = (Answer(label, "units", unit, "end") for unit, label in labels.items())
            body.ask(tr("The sheet does not say what these figures are in."), index, LENGTH, *answers)
        minutes = round(60 * length * (own.hours if own else 1))
        if is_timed or minutes >= 24 * 60:
            rest["end"] = rest["start"] + timedelta(minutes=minutes)
            body.cells["end"][index] = f"{rest['end']:%Y-%m-%d %H:%M}"  # It is no bare date, even at midnight.

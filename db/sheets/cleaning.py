"""Changeovers that have their cleaning time in a column of its own."""

import re
from collections.abc import Sequence
from datetime import time, timedelta

from db.sheets.body import Body
from db.sheets.evidence import amounts
from db.sheets.layout import Layout, cell_text
from db.sheets.measures import Measure, measure, split_unit
from db.sheets.numbers import Labelled, is_money, simplest
from db.sheets.options import Answer, Options
from db.sheets.terms import spaced, terms
from db.sheets.words import word_set
from solver.wording import tr

CLEANING = "cleaning"
_TABLES = ("changeovers", "changeover_rules", "arrangement_changes")
_CLEANS = re.compile(
    r"\b(clean(ing|down|out|up)?|cip|sip|sanit[aiy]\w*|wash(ing|down|out)?|rins(e|ing)|flush(ing)?|limpeza|limpieza"
    r"|higieniza\w+|lavagem|lavado|assepsia|enxague|enjuague|saneamiento|de?i?sinfec\w+)\b"
)
_ABOUT_TIME = word_set("time unitoftime minimum m hh mm down out up place and e y line std standard padrao extra")
_LONG_FOR_HOURS = 10


def find_cleaning(layout: Layout, options: Options) -> None:
    """The changeover's own time may or may not include it."""
    if layout.table.name not in _TABLES or "hours" not in layout.columns or options.cleaning == "ignore":
        return
    if not options.cleaning and re.search(r"\b(total|incl\w*)\b", spaced(layout.titles[layout.columns["hours"]])):
        return
    places = [place for place in layout.undecided[:100] if _is_cleaning_time(layout, place)]
    if options.cleaning:
        layout.aids |= {f"{CLEANING} {place}": place for place in places}
    elif places:
        text = tr("Is “{cleaning}” to be added to “{heading}”?").format(
            cleaning=" + ".join(layout.titles[place] for place in places),
            heading=layout.titles[layout.columns["hours"]],
        )
        answers = Answer(tr("Add it"), "cleaning", "add"), Answer(tr("Leave it"), "cleaning", "ignore")
        layout.questions.append(layout.question(text, layout.heading_line, places[0], *answers))


def _is_cleaning_time(layout: Layout, place: int) -> bool:
    rest, count = _CLEANS.subn(" ", spaced(title := layout.titles[place]))
    if not count or not terms(rest) <= _ABOUT_TIME or re.search("[?$€£%]", title):
        return False
    cells = set(layout.sample(place, len(layout.grid.rows)))
    texts = (split_unit(cell_text(cell), "h")[0] for cell in cells)
    return not any(map(is_money, cells)) and any(re.match(r"[0:.,h]*[1-9]", text) for text in texts)


def add_cleaning(body: Body, options: Options, setups: Sequence[Measure | None]) -> None:
    """Where it names no unit it is in that of the row's changeover, which `setups` has."""
    layout, is_asked = body.layout, False
    told = measure(options.cleaning or "", "h")
    for name, place in ((name, place) for name, place in layout.aids.items() if name.startswith(CLEANING)):
        above = [*map(cell_text, body.unit_row[place : place + 1]), layout.titles[place]]
        usual = told or next(filter(None, (measure(text, "h", "heading") for text in above)), None)
        for index, (row, cell) in enumerate(zip(body.rows, body.cells[name], strict=True)):
            body.rows[index] = rest = dict(row)
            if not (figure := rest.pop(name, None)):
                continue
            words = cell.unit if isinstance(cell, Labelled) else split_unit(cell_text(cell), "h")[1]
            is_clock = isinstance(cell, time | timedelta) or not amounts(cell)
            unit = measure(words or ("h" if is_clock else ""), "h") or usual or setups[index]
            if figure < 0:
                text = tr("“{value}” is not a plain number above 0, such as 12 or 0.5.")
                body.faults.setdefault((index, name), text.format(value=cell_text(cell)))
            elif not unit and figure >= _LONG_FOR_HOURS and not is_asked:
                is_asked = True
                answers = Answer(tr("Minutes"), "cleaning", "min"), Answer(tr("Hours"), "cleaning", "h")
                body.ask(tr("The sheet does not say what these figures are in."), index, name, *answers)
            rest["hours"] = simplest(float(f"{rest.get('hours', 0) + figure * (unit.hours if unit else 1):.12g}"))
        text = tr("{column} was worked out with “{heading}”.")
        body.notes.append(text.format(column=tr(layout.table.columns["hours"].label), heading=layout.titles[place]))

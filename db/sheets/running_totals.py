"""Quantities that a sheet gives as running totals, where each due wants only what it adds."""

import re
from bisect import bisect
from collections import defaultdict
from functools import cache
from itertools import pairwise
from typing import Any

from db.sheets.body import Body
from db.sheets.layout import cell_text
from db.sheets.numbers import simplest
from db.sheets.options import Answer, Options
from db.sheets.terms import says_cumulative
from db.sheets.words import folded
from solver.wording import tr

# The word may then be about other figures, or the totals may start with what has long been shipped.
_HEDGE = re.compile(r"\b(and|with|incl\w*|vs|see|e|com|y|con|ytd|to date|since|desde)\b")


def undo_running_totals(body: Body, options: Options) -> None:
    if body.layout.table.name not in ("demand", "receipts") or options.cumulative == "no":
        return
    if not (said := _called_cumulative(body, options)):
        if options.cumulative != "yes":
            return
        said = dict.fromkeys(range(len(body.rows)), "")
    series = _series(body, list(said))
    steps = ((body.rows[a]["quantity"], body.rows[b]["quantity"]) for each in series for a, b in pairwise(each))
    falls = any(later < earlier for earlier, later in steps)
    if options.cumulative is None and (falls or any(_HEDGE.search(folded(text)) for text in set(said.values()))):
        index, words = next(iter(said.items()))
        text = tr("The sheet says “{words}”. Are the quantities running totals?").format(words=words[:80])
        answers = Answer(tr("Yes"), "cumulative", "yes"), Answer(tr("No, each stands alone"), "cumulative", "no")
        body.ask(text, index, "quantity", *answers)
        return
    spent = []
    for indices in series:
        reached = 0.0
        for index in indices:
            row = body.rows[index]
            if row["quantity"] <= reached:
                spent.append(index)
                continue
            figures = row.keys() & {"quantity", "max_quantity"}
            body.rows[index] = {**row, **{name: simplest(round(row[name] - reached, 9)) for name in figures}}
            reached = row["quantity"]
    body.drop(spent)
    body.notes.append(tr("The quantities are running totals, so each date was given what it adds."))


def _called_cumulative(body: Body, options: Options) -> dict[int, str]:
    """The rows, each with the words that say so: its key figure, its column's heading, or its block's title."""
    layout = body.layout

    @cache
    def saying(cell: Any) -> str:
        return cell if isinstance(cell, str) and says_cumulative(cell) else ""

    # A column of its own for the totals explains the word in a title.
    has_own = any(saying(layout.titles[place]) for place in layout.unused[:200])
    corners = set(layout.titles) - {layout.titles[place] for place in layout.columns.values()}
    footnotes = [text for line, text in body.remarks.items() if line > body.lines[-1]]
    titles = [] if has_own else [text for text in (*layout.captions, *footnotes) if text not in corners]
    blocks = sorted(line for line, text in body.remarks.items() if saying(text) and line < body.lines[-1])
    if (block := options.only.get("block", "*")) != "*":
        titles, blocks = [block], []
    heading = saying(layout.titles[layout.columns["quantity"]]) if "quantity" in layout.columns else ""
    overall = heading or next(filter(None, map(saying, titles)), "")
    labels = [
        place
        for place in (*layout.undecided[:100], *layout.consulted - layout.set_aside)
        if any(map(saying, {row[place] for row in body.sources} if layout.across else layout.sample(place)))
    ]
    under = {place: saying(cell_text(body.unit_row[place])) for place in layout.across if body.unit_row}
    said = {}
    for index, line in enumerate(body.lines if overall or blocks or labels or any(under.values()) else ()):
        own = [saying(body.sources[index][place]) for place in labels]
        own += [under[body.places[index]]] if under else []
        own += [body.remarks[blocks[at - 1]]] if (at := bisect(blocks, line)) else []
        if words := next(filter(None, own), "" if labels or blocks else overall):
            said[index] = words
    return said


def _series(body: Body, indices: list[int]) -> list[list[int]]:
    """The rows that add up to one total, by their dues."""
    layout, series = body.layout, defaultdict[tuple[Any, ...], list[int]](list)
    for index in indices:
        row = body.rows[index]
        if row.keys() >= {"due", "quantity"} and row["quantity"] >= 0 and body.lines[index] not in body.ended:
            line = body.lines[index] if layout.across_column == "due" else 0
            series[line, *map(row.get, ("product", "site", "customer", "order"))].append(index)
    return [sorted(each, key=lambda index: body.rows[index]["due"]) for each in series.values()]

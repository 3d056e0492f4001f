"""Parts of a sheet that are headed apart: "Cancelled orders", a block of production, the columns of actuals."""

import re
from bisect import bisect
from collections.abc import Collection, Sequence
from typing import Any

from db.sheets.body import Body, listed
from db.sheets.evidence import amounts
from db.sheets.layout import cell_text
from db.sheets.options import Answer, Options
from db.sheets.states import CANCELLED, CLOSED, OPEN, state_of
from db.sheets.statuses import are_key_figures, ask_if_they_count, figures_to_read
from db.sheets.terms import is_beside_the_point
from db.sheets.words import folded, is_total
from solver.wording import tr

_ORDERS = ("demand", "receipts")
_STATUS_LABEL = re.compile(r"^(status|situacao|situacion|estado|estatus) ")
_SECTION = re.compile(r"(?:pedidos |orders )?((?:em |en |on |in )?\w+?)s?(?: sales)?(?: orders| lines)?")


def _state_of_section(text: str) -> str | None:
    """Longer texts are remarks, or customers such as "Return Foods"."""
    if label := _STATUS_LABEL.match(text):
        return state_of(text[label.end() :])
    return state_of(bare[1]) if (bare := _SECTION.fullmatch(text)) else None


def mark_ended_sections(body: Body, kept: list[int], lines: Sequence[int], options: Options) -> None:
    """Where no section is headed as open, a line that says "Cancelled" may as well be a remark on the row above."""
    told = {folded(word): state for word, state in options.statuses.items()}
    texts = {line: folded(text) for line, text in body.remarks.items() if body.layout.table.name in _ORDERS}
    found = {text: _state_of_section(text) for text in set(texts.values())}
    last = lines[kept[-1]] if kept else 0
    starts = sorted(line for line, text in texts.items() if found[text] and line < last)
    has_open = any(found[texts[line]] == OPEN for line in starts)
    for text, line in {texts[line]: line for line in starts}.items():
        is_sure = found[text] in (CLOSED, CANCELLED) and (has_open or _STATUS_LABEL.match(text))
        if text in told:
            found[text] = told[text]
        elif found[text] != OPEN and not is_sure:
            ask_if_they_count(body, body.remarks[line], line, None)
            found[text] = OPEN
    for index in kept if starts else ():
        at = bisect(starts, lines[index])
        if at and (state := found[texts[starts[at - 1]]]) in (CLOSED, CANCELLED):
            body.ended.setdefault(lines[index], str(state))


def one_block(body: Body, kept: list[int], lines: Sequence[int], options: Options) -> list[int]:
    """Under the forecast, a planner's sheet may have the same table again for production or for stock."""
    if body.layout.table.name not in _ORDERS or not kept:
        return kept
    above = body.layout.grid.rows[body.layout.heading_row - 1] if body.layout.heading_row > 0 else []
    titles = {0: " ".join(filter(None, map(cell_text, above[:20]))) or body.layout.table.name} | body.remarks
    starts = sorted(titles)
    blocks = {index: titles[starts[bisect(starts, lines[index]) - 1]] for index in kept if body.remarks}
    values = list(dict.fromkeys(blocks.values()))
    # One block of a matrix is demand, whatever its title.
    if len(values) < 2 or not are_key_figures("", [*values, *["demand"] * bool(body.layout.across)], is_matrix=False):
        return kept
    read = figures_to_read(body, "block", None, values, options)
    return kept if read is None else [index for index in kept if blocks[index] in read]


def one_column_a_period(body: Body, options: Options) -> None:
    """Each period may head several columns, such as "Forecast" and "Actual"."""
    layout = body.layout
    if layout.across_column != "due" or not body.unit_row or len(set(layout.across.values())) == len(layout.across):
        return
    under = {place: cell_text(body.unit_row[place]) for place in layout.across}
    values = list(dict.fromkeys(under.values()))
    counts = [value for value in values if not (is_beside_the_point(value) or is_total(value))]
    is_shared = any(layout.headings[place] == "" for place in layout.across)
    read: Collection[str] | None = None
    if len(counts) == 1 < len(values) and "columns" not in options.only:
        read = counts
    elif is_shared or are_key_figures("", values, is_matrix=True):
        read = figures_to_read(body, "columns", None, values, options)
    if read:
        layout.consulted.update(under)
        layout.set_aside.update(under)
        layout.across = {place: due for place, due in layout.across.items() if under[place] in read}


def shown_columns(body: Body, rows: list[list[Any]], options: Options) -> None:
    """In a matrix, a hidden column gives way to a visible one with its heading. Any other may be just folded away."""
    layout = body.layout
    hidden = layout.across.keys() & layout.grid.hidden_places
    shown = {layout.across[place] for place in layout.across.keys() - hidden - layout.open_ended.keys()}
    if not (hidden and shown) or options.hidden_columns == "read":
        return
    filled = [place for place in sorted(hidden) if any(any(amounts(cell)) for cell in {row[place] for row in rows})]
    alone = [place for place in filled if layout.across[place] not in shown or place in layout.open_ended]
    titles = listed([cell_text(layout.headings[place]) for place in alone or filled])
    if alone and options.hidden_columns is None:
        text = tr("Some columns are hidden: {columns}. Do they count?").format(columns=titles)
        labels = {"skip": tr("Leave them out"), "read": tr("Read them")}
        answers = (Answer(label, "hidden_columns", value) for value, label in labels.items())
        body.questions.append(layout.question(text, 0, None, *answers))
        return
    if filled:
        body.notes.append(tr("Left out as hidden: {rows}.").format(rows=titles))
    layout.consulted.update(filled)
    layout.set_aside.update(filled)
    layout.across = {place: heading for place, heading in layout.across.items() if place not in filled}

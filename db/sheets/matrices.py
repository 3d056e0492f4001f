"""Sheets with a column for each period, product or line."""

import re
from collections.abc import Iterator
from datetime import timedelta
from itertools import accumulate, pairwise

from db.sheets.dates import serial_date
from db.sheets.evidence import amounts, holds, holds_names, reads_as
from db.sheets.known import WEEK_WORD, Known
from db.sheets.layout import MATRICES, Layout, Matrix, cell_text, leave_out
from db.sheets.measures import measure, names_money
from db.sheets.numbers import is_money
from db.sheets.options import Answer, Options, Question
from db.sheets.terms import says_later, says_overdue
from db.sheets.weeks import WEEKS, Month, period_due, week_by_its_date
from db.sheets.words import folded, is_total
from solver.plant.columns import Kind
from solver.plant.validation import hint_for
from solver.wording import tr

_COST = re.compile(r"\b(costs?|custos?|costos?|costes?)\b")
_FROM, _TO = r"(?:from|de|desde|origem|origen)", r"(?:to|para|a|hacia|destino)"
_TURNED = {"demand": "product", "receipts": "product", "rates": "product"}  # These may have products across instead.
_STRETCH = re.compile(
    rf"([0-9]{{4}} ?)?([qth]|qtr|quarter|trim|trimestre) ?[1-4]( [0-9]{{2,4}})?"
    rf"|{WEEK_WORD} ?[0-9]+ (to |a )?({WEEK_WORD} ?)?[0-9]+"
)
_NEAR = timedelta(days=730)


def matrices_of(table: str) -> list[Matrix]:
    usual = [MATRICES[table]] if table in MATRICES else []
    return usual + [Matrix(_TURNED[table], matrix.values) for matrix in usual if table in _TURNED]


def spread(layout: Layout, matrix: Matrix, known: Known, options: Options) -> bool:
    """Finds the matrix under the layout's headings, if there is one."""
    is_of_dues = matrix.across == "due"
    for place in layout.unused:
        if place not in layout.choices and _is_across(layout, place, matrix, known):
            heading = layout.headings[place]
            layout.across[place] = layout.as_due(heading, layout.heading_line, place) if is_of_dues else heading
    if is_of_dues:
        _drop_false_periods(layout, known)
        _share_headings(layout)
    if not layout.across or not _find_side(layout, matrix, known):
        return False
    if is_of_dues and known.near:
        first, last = min(layout.across), max(layout.across)
        for place in (p for p, name in layout.choices.items() if name == "quantity" and _is_open_ended(layout, p)):
            layout.open_ended[place] = neighbour = first if says_overdue(layout.titles[place]) else last
            layout.across[place] = layout.across[neighbour]
    layout.across_column = matrix.across
    said = "cost" if _is_cost(layout) else ""
    layout.value_column = next(v for v in (options.values, said, *matrix.values) if v in matrix.values)
    if matrix.across == "to" and (options.side or _side(layout)) == "to":
        layout.columns["to"], layout.across_column = layout.columns.pop("from"), "from"
    return True


def _is_across(layout: Layout, place: int, matrix: Matrix, known: Known) -> bool:
    heading = layout.headings[place]
    if target := layout.table.columns[matrix.across].refers_to:
        return known.referred_to(target, cell_text(heading)) is not None
    if not known.due(text := cell_text(heading)) and _is_open_ended(layout, place):
        return False
    if known.due(text) or period_due(text, known, WEEKS) or week_by_its_date(text, known):
        return True
    if re.fullmatch("[0-9]{5}([.,][0-9]+)?", text):  # A quantity is a date too, if only far enough off.
        day = serial_date(int(text[:5]))
        return bool(day and (not known.near or abs(day - known.near) < _NEAR))
    return reads_as(Kind.MOMENT, heading, known)


def _drop_false_periods(layout: Layout, known: Known) -> None:
    """A month among its own weeks is their total, and bare numbers are periods only if they count up."""
    texts = {place: cell_text(heading) for place, heading in layout.across.items()}
    dues = {place: known.due(text) or period_due(text, known, None) for place, text in texts.items()}
    in_weeks = {(due.year, due.month) for due in dues.values() if due and not isinstance(due, Month)}
    totals = [p for p, due in dues.items() if isinstance(due, Month) and (due.year, due.month) in in_weeks]
    bare = {place: int(text) for place, text in texts.items() if re.fullmatch("[0-9]{1,2}", text) and not dues[place]}
    counts_up = len(bare) > 1 and all(second in (first + 1, 1) for first, second in pairwise(bare.values()))
    for place in [*totals, *(() if counts_up else bare)]:
        del layout.across[place]
    layout.set_aside.update(totals)


def _share_headings(layout: Layout) -> None:
    """A period that is written once may head several columns, which the next row tells apart: "Qty" and "Value"."""
    below = [*map(cell_text, next(iter(layout.grid.rows[layout.heading_row + 1 :][:1]), []))]
    for place in range(min(layout.across, default=len(below)), min(len(below), len(layout.headings))):
        is_word = below[place].replace(" ", "").isalpha() and below.count(below[place]) > 1
        if layout.headings[place] == "" and place - 1 in layout.across and is_word and place not in layout.choices:
            layout.across[place] = layout.across[place - 1]


def _find_side(layout: Layout, matrix: Matrix, known: Known) -> bool:
    """The corner of a matrix is often blank, or says something like "From \\ To"."""
    sides = (name for name, column in layout.table.columns.items() if column.required and name != "site")
    side = "from" if matrix.across == "to" else next(name for name in sides if name != matrix.across)
    if side not in layout.columns:
        free = (place for place in layout.unused if place not in layout.choices)
        column = layout.table.columns[side]
        test = holds_names if column.refers_to else holds
        if (names := next((place for place in free if test(layout, column, place, known)), None)) is None:
            return False
        layout.columns[side] = names
    # Under a name, the cells beside it are figures, whatever else they could be.
    target = layout.table.columns[side].refers_to
    return not (target and known.referred_to(target, cell_text(layout.headings[layout.columns[side]])))


def _is_cost(layout: Layout) -> bool:
    captions = layout.captions
    if any(is_money(cell) for place in list(layout.across)[:20] for cell in layout.sample(place)):
        return True
    if any(_COST.search(folded(text)) for text in captions):
        return True
    return any(map(names_money, captions)) and not any(measure(text, "h", "title") for text in captions)


def _side(layout: Layout) -> str | None:
    """What the names down the side are, or `None` if the sheet can be taken either way."""
    place = layout.columns.get("from", layout.columns.get("to", 0))
    corner = layout.titles[place].casefold()
    if re.search(rf"\b{_FROM}\W*[→>]|\b{_TO}\W*↓", corner):
        return "to"
    if re.search(rf"\b{_TO}\W*[→>]|\b{_FROM}\W*↓", corner) and not re.search(rf"{_TO}\W*[→>]\W*{_FROM}", corner):
        return "from"
    if re.fullmatch(rf"{_TO}\b.*\b{_FROM}( min| h)?", folded(corner)):
        return "to"
    above = layout.grid.rows[layout.heading_row - 1][min(layout.across) :] if layout.heading_row else []
    beside = [cell for left in range(place) for cell in layout.sample(left)]
    for cells, word, side in ((above, _FROM, "to"), (above, _TO, "from"), (beside, _TO, "to")):
        if any(re.fullmatch(rf"{word}( product| produto| producto)?", folded(cell_text(cell))) for cell in cells):
            return side
    return None if re.fullmatch(_TO, folded(corner)) else "from"


def _is_open_ended(layout: Layout, place: int) -> bool:
    return says_overdue(layout.titles[place]) or says_later(layout.titles[place])


def matrix_questions(layout: Layout, known: Known, options: Options) -> Iterator[Question]:
    if layout.across_column in ("from", "to") and not (options.side or _side(layout)):
        text = tr("Are the names down the side what is changed from, or what is changed to?")
        answers = Answer(tr("From"), "side", "from"), Answer(tr("To"), "side", "to")
        yield Question(layout.problem(text, layout.heading_line), answers)
    if not (options.skip_unknown and layout.table.columns[layout.across_column].refers_to == "products"):
        yield from _strays(layout, known)


def _strays(layout: Layout, known: Known) -> Iterator[Question]:
    """Columns of figures that look like part of the matrix, but whose headings the plant does not have."""
    table = layout.table.columns[layout.across_column].refers_to or "periods"
    shapes = {_shape(layout.titles[place]) for place in layout.across}
    down_the_side = {cell_text(cell) for place in layout.columns.values() for cell in layout.sample(place, 2000)}
    first, last = min(layout.across), max(layout.across)
    for place in [p for p in layout.undecided if p >= first - 1 or _is_open_ended(layout, p)][:100]:
        title, heading = layout.titles[place], cell_text(layout.headings[place])
        if layout.across_column == "due" and _is_open_ended(layout, place):
            yield from _when_due(layout, place)
            continue
        is_sum = any(map(is_total, heading.split())) or folded(heading) in ("suma", "totales", "summe", "gesamt")
        if is_sum or not any(reads_as(Kind.NUMBER, cell, known) for cell in layout.sample(place, 1000)):
            continue
        hint = hint_for(heading, known.names[table], table, known.draft)
        is_like = hint or heading in down_the_side or (heading and _shape(heading) in shapes)
        is_like = is_like or (layout.across_column == "due" and place > last and _is_further_stretch(layout, place))
        if first < place < last or is_like or (layout.across_column == "product" and place > first):
            text = tr("The plant has nothing called “{heading}”, so these figures have no place.")
            problem = layout.problem(text.format(heading=heading or title) + hint, layout.heading_line, place)
            yield Question(problem, (leave_out(title),))


def _is_further_stretch(layout: Layout, place: int) -> bool:
    """A quarter or a range of weeks holds more demand, unless it adds up the columns before it."""
    if not _STRETCH.fullmatch(folded(layout.titles[place])):
        return False
    for row in layout.grid.rows[layout.heading_row + 1 :][:30]:
        figures = amounts(row[place]) if place < len(row) else set()
        before = [amounts(row[at]) or {0} for at in sorted(layout.across, reverse=True) if figures and at < place]
        sums = {round(so_far, 6) for pick in (min, max) for so_far in accumulate(map(pick, before))}
        if any(figures) and figures.isdisjoint(sums):
            return True
    return False


def _when_due(layout: Layout, place: int) -> Iterator[Question]:
    """Such a column may be demand that has no other place, or only a sum of what is listed elsewhere."""
    title = layout.titles[place]
    if any(any(amounts(cell)) for cell in set(layout.sample(place, len(layout.grid.rows)))):
        label = tr("Due on the horizon's first day") if says_overdue(title) else tr("Due just after the last column")
        text = tr("“{heading}” is no period. When are its figures due?").format(heading=title)
        answers = Answer(label, "columns", "quantity", title), leave_out(title)
        yield layout.question(text, layout.heading_line, place, *answers)


def _shape(heading: str) -> str:
    return re.sub("[0-9]+", "0", heading.casefold())

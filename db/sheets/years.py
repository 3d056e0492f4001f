"""Dues whose year stands apart from them: in a column, above a matrix's months, or in its title."""

import re
from functools import cache
from itertools import accumulate, pairwise
from typing import Any

from db.sheets.body import Body
from db.sheets.dates import MONTHS
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.weeks import WEEKS, period_due
from db.sheets.words import folded

# Only at the start or after a word such as "Forecast": the day of printing has a year too.
_YEAR = re.compile(
    r"(?i)(?:^|(?:forecast|demand|demanda|plan|plano|budget|sales|vendas|ventas|previs\w+|year|a[nñ]o)\W+)"
    r"(20[0-9]{2})(?![\w/.-])"
)
_PARTS = {"year": "year", "yr": "year", "ano": "year", "month": "month", "mes": "month", "day": "day", "dia": "day"}


def join_years(body: Body, known: Known) -> None:
    if "due" in body.cells:
        _from_columns(body, known)
    if body.layout.across_column == "due" and (years := _years_across(body.layout, known)):
        across, ends = body.layout.across, body.layout.open_ended
        pairs = zip(body.cells["due"], body.places, strict=True)
        body.cells["due"] = [
            f"{cell_text(due)}/{years[ends.get(at, at)]}" if due == across[at] else due for due, at in pairs
        ]


def _years_across(layout: Layout, known: Known) -> dict[int, int]:
    """Months with no year count up: the December after January is not last year's."""
    periods = {layout.open_ended.get(place, place): heading for place, heading in layout.across.items()}
    texts = {place: cell_text(heading) for place, heading in sorted(periods.items())}
    months = {place: MONTHS.get(folded(text), 0) for place, text in texts.items() if not known.due(text)}
    if len(months) < len(texts) or not all(months.values()) or not known.near:
        return {}
    row = layout.grid.rows[layout.heading_row - 1] if layout.heading_row > 0 else []
    above = {at: int(text) for at in months if at < len(row) and re.fullmatch("20[0-9]{2}", text := cell_text(row[at]))}
    numbers = list(months.values())
    turns = [0, *accumulate(int(later < earlier) for earlier, later in pairwise(numbers))]
    if min(months) in above:
        return {at: above[max(left for left in above if left <= at)] for at in months}
    titled = {int(year) for text in layout.captions for year in _YEAR.findall(text)}
    if len(titled) == 1 and not any(turns):
        first = titled.pop()
    elif known.near.month in numbers:
        first = known.near.year - turns[numbers.index(known.near.month)]
    else:
        first = known.near.year - (numbers[0] - known.near.month + 3) // 12  # As for a date with no year.
    return {place: first + turn for place, turn in zip(months, turns, strict=True)}


def _from_columns(body: Body, known: Known) -> None:
    layout, due = body.layout, body.layout.columns.get("due")
    places = [*layout.undecided[:100], *([] if due is None else [due])]
    parts = {_PARTS[title]: place for place in places if (title := folded(layout.titles[place])) in _PARTS}
    if "year" not in parts or parts["year"] == due:
        return

    @cache
    def with_year(cell: Any, year: Any) -> Any:
        text = cell_text(cell)
        joined = f"{text}/{cell_text(year)}"
        is_period = text.isdigit() and known.due(text)
        return joined if not is_period and period_due(joined, known, WEEKS) else cell

    @cache
    def as_date(cell: Any, *cells: Any) -> Any:
        year, month, day = map(cell_text, cells)
        text = f"{year}-{MONTHS.get(folded(month), month)}-{day}"
        return text if re.fullmatch("[0-9]{4}(-[0-9]{1,2}){2}", text) else cell

    pairs = list(zip(body.cells["due"], body.sources, strict=True))
    if len(parts) == 3 and due in parts.values():
        used = [parts["year"], parts["month"], parts["day"]]
        dues = [as_date(cell, *(row[place] for place in used)) for cell, row in pairs]
    else:
        used = [parts["year"]]
        dues = [with_year(cell, row[parts["year"]]) for cell, row in pairs]
    if dues != body.cells["due"]:
        body.cells["due"] = dues
        layout.consulted.update(used)

"""Tells the rows that are not data: rules, page headers, headings of groups, units and remarks."""

import re
from typing import Any

from db.sheets.evidence import FIGURES, amounts, is_clock_time, is_day
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.shutdowns import week_span
from db.sheets.terms import terms
from db.sheets.words import folded

_UNIT = re.compile(r"[^0-9]{1,24}|.{0,6}000.{0,12}|.*(/|per|por) ?[0-9]+ ?h.{0,10}")
_NO_NAME = re.compile(
    r"(page|pag|pagina|folha|hoja)( is)? [0-9]+( (of |de )?[0-9]+)?|(family|familia|group|grupo|categor[yi]a?) is .+"
    r"|[0-9]+ (items|itens|records|registros|rows|products|produtos|productos)( \w+(ed|ad[oa]s))?"
)


class Sieve:
    def __init__(self, layout: Layout, known: Known, rows: list[list[Any]], *, as_typed: bool) -> None:
        self.layout, self.rows, self.as_typed, self._known = layout, rows, as_typed, known
        columns = {place: layout.table.columns[name] for name, place in layout.columns.items()}
        self._used = [*columns, *layout.across]
        self.figures = [*(place for place, column in columns.items() if column.kind in FIGURES), *layout.across]
        # The cells that say what a row is about.
        keys = {p: c for p, c in columns.items() if p not in self.figures and (c.required or c.name == "from")}
        self.keys = keys or dict(list(columns.items())[:1])
        filled = (index for index in reversed(range(len(rows))) if sum(cell != "" for cell in rows[index]) > 1)
        self._last_full = next(filled, len(rows))
        self._page_headers = {_shape(row) for row in layout.grid.rows[: max(layout.heading_row, 0)]}

    def doubtful(self) -> list[int]:
        """Cells repeat, so most rows are cleared by looking at each distinct key once."""
        doubtful = {*range(len(self.rows))[:2], *range(self._last_full, len(self.rows))}
        for place, column in self.keys.items():
            title = self.layout.titles[place]
            odd = {
                cell
                for cell in {row[place] for row in self.rows}
                if (text := cell_text(cell)) in ("", title)
                or text[0] in "#-–—=_"
                or (column.name == self.layout.table.names and _NO_NAME.fullmatch(folded(text.replace(":", " is "))))
                or (column.refers_to and not self.is_name(place, text))
            }
            doubtful.update(index for index, row in enumerate(self.rows if odd else ()) if row[place] in odd)
        return sorted(doubtful)

    def is_empty(self, row: list[Any]) -> bool:
        """A lone apostrophe keeps a row that has nothing in it yet. Dashes draw a rule."""
        rule = "" if self.as_typed else "-–—=_+ "
        return not any(row[place] == "'" or cell_text(row[place]).strip(rule) for place in self._used)

    def is_under_heading(self, row: list[Any]) -> bool:
        """A row of units, of the weeks' first days, or of "Date" and "Time" under each end of a stop."""
        filled = [(place, text) for place, cell in enumerate(row) if (text := cell_text(cell))]
        figures = [row[place] for place in self.figures if cell_text(row[place]) not in ("", "-")]
        if not (self.as_typed or self.figures) and {"date", "time"} <= terms(" ".join(text for _, text in filled)):
            return not any(re.search("[0-9]", text) for _, text in filled)
        if self.as_typed or not figures or any(self.is_name(place, text) for place, text in filled):
            return False
        if self.layout.across and all(is_day(cell, self._known) and not is_clock_time(cell) for cell in figures):
            return True
        return all(_UNIT.fullmatch(text) for _, text in filled) and not any(any(amounts(cell)) for cell in figures)

    def repeats_heading(self, row: list[Any]) -> bool:
        headings = self.layout.grid.rows[self.layout.heading_row] if self.layout.heading_row >= 0 else []
        is_of_names = len(self.layout.across) > 1 and self.layout.across_column in ("from", "to")
        places = self.layout.across if is_of_names else self._used  # Each line's matrix may have it in the corner.
        cells = ((row[place], headings[place] if place < len(headings) else "") for place in places)
        return bool(headings) and all(cell_text(a).casefold() == cell_text(b).casefold() for a, b in cells)

    def is_other_heading(self, row: list[Any]) -> bool:
        """That of a second table, under which the columns mean something else."""
        titles = {folded(self.layout.titles[place]) for place in self.keys} - {""}
        texts = ((place, cell_text(row[place])) for place in self.keys)
        return any(folded(text) in titles and not (self.is_name(p, text) or text.isdigit()) for p, text in texts)

    def is_remark(self, index: int) -> bool:
        """A page's header, the heading of a group, a comment, or a line of text at the end."""
        row = self.rows[index]
        if self.as_typed:
            return False
        filled = [(place, text) for place, cell in enumerate(row) if (text := cell_text(cell))]
        if any(self.is_name(place, text) for place, text in filled):
            return False
        if _shape(row) in self._page_headers:
            return True
        if sum(column.required for column in self.layout.table.columns.values()) < 2 and not self.layout.across:
            if self.layout.table.names:  # Any other text may be a new name.
                return len(filled) == 1 and _NO_NAME.fullmatch(folded(filled[0][1].replace(":", " is "))) is not None
            return len(filled) == 1 and ":" in filled[0][1]
        if any(amounts(row[place]) or is_clock_time(row[place]) for place in self.figures):
            return False
        if len(filled) == 1:
            at = filled[0][0]
            if self.layout.by_weeks and week_span(filled[0][1], self._known) and at == self.layout.columns["start"]:
                return False
            if at == self.layout.columns.get("start") == self.layout.columns.get("end") and is_day(
                row[at], self._known
            ):
                return False  # A holiday needs nothing but its date.
            return not amounts(row[filled[0][0]]) and (
                len(self._used) > 1 or index > self._last_full or filled[0][1][0] == "#"
            )
        return any(re.search(r"(?i)\b(page|p[aá]g(ina)?|folha|hoja)\b\W*([0-9]|$)|:$", text) for _, text in filled)

    def is_name(self, place: int, text: str) -> bool:
        if not (column := self.keys.get(place)):
            return False
        table = self.layout.table
        target = column.refers_to or (table.name if column.name == table.names else "")
        return target in self._known.names and self._known.referred_to(target, text) is not None


def _shape(row: list[Any]) -> tuple[str, ...]:
    """The same for the header of every page."""
    return tuple(re.sub("[0-9]+", "0", " ".join(text.split())) for text in map(cell_text, row[:100]) if text)

"""The rows under a sheet's headings, column by column: without totals and remarks, and with a matrix unfolded."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.numbers import number_readings
from db.sheets.words import folded, is_total
from solver.plant.columns import Kind
from solver.plant.limits import MOST_ROWS, too_many_rows
from solver.plant.problems import Problem
from solver.wording import tr

_CLEAN_LINE = {"clean", "clean line", "none", "limpa", "limpo", "linha limpa", "nenhum"}
_ANY_VALUE = {"", "any", "any value", "all", "qualquer", "qualquer valor", "todos"}  # A star or a dash folds to "".
_UNIT = re.compile(r"[^0-9]{1,24}")
_FIGURES = (Kind.NUMBER, Kind.WHOLE)
_NOT_ZERO = re.compile(r"[0.,]*[1-9]")
_MOST_REMEMBERED = 10_000


@dataclass
class Body:
    layout: Layout
    cells: dict[str, list[Any]] = field(default_factory=dict)  # Raw, for each of the table's columns that is there.
    lines: list[int] = field(default_factory=list)
    places: list[int] = field(default_factory=list)  # In a matrix, the sheet's column that each row comes from.
    passed_over: list[int] = field(default_factory=list)  # The lines of totals, remarks and repeated headings.
    totals: list[list[Any]] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def problem(self, text: str, index: int, column: str | None) -> Problem:
        """A problem with one of the table's rows, at the cell that it came from."""
        layout = self.layout
        if column in layout.columns or not layout.across:
            return layout.problem(text, self.lines[index], layout.columns.get(column or ""))
        line = layout.heading_line if column == layout.across_column else self.lines[index]
        return layout.problem(text, line, self.places[index])


def find_body(layout: Layout, known: Known, *, as_typed: bool) -> Body:
    """With `as_typed`, a row that is only half filled in is a row all the same."""
    body, first, width = Body(layout), layout.heading_row + 1, len(layout.titles)
    rows = [row if len(row) >= width else row + [""] * (width - len(row)) for row in layout.grid.rows[first:]]
    lines = layout.grid.lines[first:]
    sieve = _Sieve(layout, known, rows, as_typed)
    dropped = set()
    for index in sieve.doubtful():
        if sieve.is_empty(rows[index]):
            dropped.add(index)
        elif (total := sieve.is_total(index)) or sieve.is_remark(index):
            dropped.add(index)
            body.passed_over.append(lines[index])
            body.totals += [rows[index]] if total else []
    kept = [index for index in range(len(rows)) if index not in dropped]
    body.problems = _overlong(layout, [first + index for index in kept])
    if layout.across:
        kept, body.places = _unfolded(layout, rows, kept, known)
        if len(kept) > MOST_ROWS:
            return Body(layout, problems=[too_many_rows(MOST_ROWS, layout.table.name)])
        body.cells[layout.across_column] = [layout.across[place] for place in body.places]
        body.cells[layout.value_column] = [rows[index][place] for index, place in zip(kept, body.places, strict=True)]
    body.cells |= {name: [rows[index][place] for index in kept] for name, place in layout.columns.items()}
    body.lines = [lines[index] for index in kept]
    if layout.table.name == "changeovers" and "from" in body.cells and not as_typed:
        named = {cell for cell in set(body.cells["from"]) if known.find("products", cell_text(cell))}
        clean = {cell for cell in set(body.cells["from"]) - named if folded(cell_text(cell)) in _CLEAN_LINE}
        body.cells["from"] = ["" if cell in clean else cell for cell in body.cells["from"]]
    if layout.table.name == "changeover_rules" and not as_typed:
        _blank_wildcards(body, known)
    return body


def _blank_wildcards(body: Body, known: Known) -> None:
    """A rule from "any" would otherwise wait for a product with that very value, and never apply."""
    for side in body.cells.keys() & {"from", "to"}:
        texts = ((cell, cell_text(cell)) for cell in set(body.cells[side]))
        wild = {
            cell
            for cell, text in texts
            if folded(text) in _ANY_VALUE and not known.label("changeover_rules", side, text)
        }
        body.cells[side] = ["" if cell in wild else cell for cell in body.cells[side]]


def _overlong(layout: Layout, indices: Sequence[int]) -> list[Problem]:
    """An unquoted 1,5 in a file split at commas would otherwise be read as 1."""
    grid = layout.grid
    width = len(grid.rows[layout.heading_row]) if layout.heading_row >= 0 else len(layout.titles)
    text = tr("The row has more cells than there are headings. A cell that holds the separator needs quotes.")
    return [
        layout.problem(text, grid.lines[index])
        for index in indices
        if len(grid.rows[index]) > width and any(map(cell_text, grid.rows[index][width:]))
    ]


def _unfolded(layout: Layout, rows: list[list[Any]], kept: list[int], known: Known) -> tuple[list[int], list[int]]:
    """The row and the place of each figure in a matrix, up to the first row that passes the limit."""
    square = layout.across_column in ("from", "to")
    side = layout.columns.get("from", layout.columns.get("to", 0))
    target = layout.table.columns[layout.across_column].refers_to or "periods"
    names = {place: known.find(target, cell_text(heading)) for place, heading in layout.across.items()}
    # No demand and no rate are often written as 0, but a changeover of 0 hours is worth a row.
    skips_zeros = layout.value_column in ("quantity", "units_per_hour")

    @lru_cache(_MOST_REMEMBERED)
    def is_figure(cell: Any) -> bool:
        if isinstance(cell, str) and _NOT_ZERO.match(cell):
            return True
        return cell_text(cell) not in ("", "-", "–", "—") and not (skips_zeros and 0 in _amounts(cell))

    indices: list[int] = []
    places: list[int] = []
    for index in kept:
        row = rows[index]
        itself = known.find(target, cell_text(row[side])) if square else ""
        filled = [place for place, name in names.items() if name != itself and is_figure(row[place])]
        indices += [index] * len(filled)
        places += filled
        if len(places) > MOST_ROWS:
            break
    return indices, places


def _amounts(cell: Any) -> set[float]:
    return {cell} if isinstance(cell, int | float) else set(number_readings(cell_text(cell)).values())


class _Sieve:
    """Tells the rows that are not data."""

    def __init__(self, layout: Layout, known: Known, rows: list[list[Any]], as_typed: bool) -> None:
        self._layout, self._known, self._rows, self._as_typed = layout, known, rows, as_typed
        columns = {place: layout.table.columns[name] for name, place in layout.columns.items()}
        self._used = [*columns, *layout.across]
        self._figures = [*(place for place, column in columns.items() if column.kind in _FIGURES), *layout.across]
        # The cells that say what a row is about.
        self._keys = {p: c for p, c in columns.items() if p not in self._figures and (c.required or layout.across)}
        self._keys = self._keys or dict(list(columns.items())[:1])
        filled = (index for index in reversed(range(len(rows))) if sum(cell != "" for cell in rows[index]) > 1)
        self._last_full = next(filled, len(rows))

    def doubtful(self) -> list[int]:
        """Cells repeat, so most rows are cleared by looking at each distinct key once."""
        doubtful = {*range(len(self._rows))[:1], *range(self._last_full, len(self._rows))}
        for place in self._keys:
            title = self._layout.titles[place]
            texts = ((cell, cell_text(cell)) for cell in {row[place] for row in self._rows})
            odd = {cell for cell, text in texts if text in ("", title) or text[0] in "#-–—=_" or _says_total(text)}
            doubtful.update(index for index, row in enumerate(self._rows if odd else ()) if row[place] in odd)
        return sorted(doubtful)

    def is_empty(self, row: list[Any]) -> bool:
        """A lone apostrophe keeps a row that has nothing in it yet. Dashes draw a rule."""
        rule = "" if self._as_typed else "-–—=_"
        return not any(row[place] == "'" or cell_text(row[place]).strip(rule) for place in self._used)

    def is_total(self, index: int) -> bool:
        row = self._rows[index]
        keys = {place: cell_text(row[place]) for place in self._keys}
        unknown = [
            row[p] for p, text in keys.items() if text and not self._is_name(p, text) and isinstance(row[p], str)
        ]
        if any(map(_is_bare_total, unknown)):
            return True
        if self._as_typed:
            return False
        if not all(keys.values()) and any(isinstance(cell, str) and _is_bare_total(cell) for cell in row):
            return True
        if any(_says_total(text) and (not all(keys.values()) or self._is_subtotal(text)) for text in unknown):
            return True
        return not any(keys.values()) and index == self._last_full + (len(self._figures) == 1) and self._sums_up(index)

    def is_remark(self, index: int) -> bool:
        """Headings repeated on a new page, a row of units under them, a comment, or a line of text at the end."""
        row, layout = self._rows[index], self._layout
        if self._as_typed:
            return False
        if layout.heading_row >= 0 and all(cell_text(row[place]) == layout.titles[place] for place in self._used):
            return True
        filled = [(place, text) for place, cell in enumerate(row) if (text := cell_text(cell))]
        if index == 0 and all(_UNIT.fullmatch(text) for _, text in filled):
            return not any(self._is_name(place, text) for place, text in filled) and self._is_wordy(row)
        if len(filled) != 1 or sum(column.required for column in layout.table.columns.values()) < 2:
            return False
        place, text = filled[0]
        return not (self._is_name(place, text) or _amounts(row[place])) and (index > self._last_full or text[0] == "#")

    def _is_wordy(self, row: list[Any]) -> bool:
        """It has words where the figures belong."""
        return any(cell_text(row[place]) not in ("", "-") for place in self._figures)

    def _is_name(self, place: int, text: str) -> bool:
        if not (column := self._keys.get(place)):
            return False
        table = self._layout.table
        target = column.refers_to or (table.name if column.name == table.names else "")
        return target in self._known.names and self._known.find(target, text) is not None

    def _is_subtotal(self, text: str) -> bool:
        """ "Cola Total" is, where the plant has a Cola; "Total Care 200 ml" may be a misspelt product."""
        words = text.split()
        rest = words[1:] if is_total(words[0]) else words[:-1]
        return any(self._is_name(place, " ".join(rest)) for place in self._keys)

    def _sums_up(self, index: int) -> bool:
        """A last row with no label is a total if its first figure is the sum of those above."""
        place = next((place for place in self._figures if self._rows[index][place] != ""), None)
        if place is None or index < 2:
            return False
        above = [_amounts(row[place]) or {0} for row in self._rows[:index]]
        sums = (sum(map(pick, above)) for pick in (min, max))
        return any(math.isclose(total, amount) for total in sums for amount in _amounts(self._rows[index][place]))


def _is_bare_total(raw: str) -> bool:
    return not raw.startswith("'") and is_total(raw)


def _says_total(text: str) -> bool:
    lowered = text.lower()
    if not ("tota" in lowered or "sum" in lowered or "soma" in lowered):
        return False
    words = text.split()
    return is_total(text) or is_total(words[0]) or is_total(words[-1])

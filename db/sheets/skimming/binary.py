"""An .xls or .xlsb file, whose records cannot be searched as bytes. A process apart holds its loaded sheets."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, islice
from operator import itemgetter
from pathlib import Path
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from db.sheets.grid import Marks, check_extent, marked_grid
from db.sheets.skimming.excerpt import FEWEST_ROWS, MOST_SUSPECTS, Excerpt, titles_among, under_titles
from db.sheets.text import stored_text
from db.sheets.workbooks import Apart
from solver.plant.limits import LARGEST_NUMBER, SHORTEST_EXCESS, SMALLEST_DIVISOR

_AT_ONCE, _MOST_TOP_CELLS = 50_000, 1_000_000  # Cells.
_ODD_NUMBER = re.compile(r"\n(-?(?:[1-9][0-9.,' ]{15,}+|0[.,]0{9,}+[0-9]++|[0-9.,]++[eE][-+]?[0-9]{2,3}))(?=\n)")


def binary_excerpts(path: Path, rows: Callable[[str], int | None], apart: Apart) -> Iterator[Excerpt]:
    for name, hidden in apart.run(_worksheets, path):
        if (wanted := rows(name)) is not None:
            sheet = _Loaded(apart, path, name)
            top, is_whole = apart.run(_top, path, name, max(wanted, FEWEST_ROWS))
            if (grid := marked_grid(name, top, Marks(), hidden=hidden)).rows:
                yield Excerpt(sheet, grid, is_whole, partial(sheet.top_and_suspects, top))


class _Loaded:
    def __init__(self, apart: Apart, path: Path, name: str) -> None:
        self._apart, self._sheet = apart, (path, name)

    def filled_rows(self) -> int:
        check_extent(*self._apart.run(_extent, *self._sheet))
        return self._apart.run(_searched, *self._sheet)[0]

    def pairs(self, first: int, second: int) -> set[tuple[str, str]]:
        return self._apart.run(_pairs, *self._sheet, first, second)

    def texts_beside(self, place: int, filled: int, most: int) -> Counter[str]:
        return self._apart.run(_texts_beside, *self._sheet, place, filled, most)

    def may_be_merged(self) -> bool:
        return self._apart.run(_may_be_merged, *self._sheet)

    def figures(self, names: Sequence[int], places: Sequence[int]) -> list[tuple[tuple[str, ...], int]]:
        return self._apart.run(_figures, *self._sheet, names, places)

    def top_and_suspects(self, top: list[list[Any]], titled: bool) -> Excerpt | None:
        later = {line: row for line, row in self._apart.run(_searched, *self._sheet)[1].items() if line > len(top)}
        if later and titled:
            later = under_titles(later, self._apart.run(_titles, *self._sheet, len(top)))
        grid = marked_grid(self._sheet[1], [*top, *later.values()], Marks())
        return Excerpt(self, grid, False, lines=dict(enumerate(later, start=len(top) + 1))) if later else None


@cache
def _book(path: Path) -> CalamineWorkbook:
    with path.open("rb") as file:
        return CalamineWorkbook.from_filelike(file)


def _worksheets(path: Path) -> list[tuple[str, bool]]:
    sheets = (about for about in _book(path).sheets_metadata if about.typ == SheetTypeEnum.WorkSheet)
    return [(about.name, about.visible != SheetVisibleEnum.Visible) for about in sheets]


@cache
def _sheet(path: Path, name: str) -> CalamineSheet:
    return _book(path).get_sheet_by_name(name)


def _top(path: Path, name: str, rows: int) -> tuple[list[list[Any]], bool]:
    last, right = (sheet := _sheet(path, name)).end or (0, 0)
    rows = min(rows, _MOST_TOP_CELLS // (right + 1))
    return sheet.to_python(skip_empty_area=False, nrows=rows), last < rows


def _extent(path: Path, name: str) -> tuple[int, int]:
    return (sheet := _sheet(path, name)).height, sheet.height * sheet.width


def _rows(path: Path, name: str) -> Iterator[list[Any]]:
    """The loader gives the blank rows above the first cell, but not the blank columns to its left."""
    if not (start := (sheet := _sheet(path, name)).start):
        return iter(())
    return ([*[""] * start[1], *row] for row in sheet.iter_rows()) if start[1] else sheet.iter_rows()


@cache
def _searched(path: Path, name: str) -> tuple[int, dict[int, list[Any]]]:
    """How many rows hold something, and by line those that may have a cell past a limit."""
    rows, count = _rows(path, name), _AT_ONCE // (_sheet(path, name).width or 1) + 1
    filled, line, suspects = 0, 1, dict[int, list[Any]]()
    while some := list(islice(rows, count)):
        filled += len(some) - some.count([""] * len(some[0]))
        if len(suspects) < MOST_SUSPECTS and (odd := _odd_cells(some)):
            suspects |= {at: row for at, row in enumerate(some, start=line) if not odd.isdisjoint(row)}
        line += len(some)
    return filled, dict(islice(suspects.items(), MOST_SUSPECTS))


def _titles(path: Path, name: str, after: int) -> dict[int, list[Any]]:
    lines = {n + 1 for n in titles_among([len(row) - row.count("") for row in _rows(path, name)])[:MOST_SUSPECTS]}
    rows = enumerate(islice(_rows(path, name), max(lines, default=0)), start=1)
    return {line: row for line, row in rows if line in lines and line > after}


def _odd_cells(rows: list[list[Any]]) -> set[Any]:
    cells = set(chain.from_iterable(rows))
    texts = [cell for cell in cells if type(cell) is str]
    numbers = (cell for cell in cells.difference(texts) if isinstance(cell, float | int))
    odd: set[Any] = {number for number in numbers if abs(number) > LARGEST_NUMBER or 0 < number < SMALLEST_DIVISOR}
    odd.update(_ODD_NUMBER.findall("\n".join(["", *texts, ""])))
    if max(map(len, texts), default=0) >= SHORTEST_EXCESS:
        odd.update(text for text in texts if len(text) >= SHORTEST_EXCESS)
    return odd


def _pairs(path: Path, name: str, first: int, second: int) -> set[tuple[str, str]]:
    found = set(map(itemgetter(first, second), _rows(path, name)))
    return {(stored_text(one), stored_text(other)) for one, other in found}


def _texts_beside(path: Path, name: str, place: int, filled: int, most: int) -> Counter[str]:
    text = cache(stored_text)
    return Counter(islice((text(row[place]).strip() for row in _rows(path, name) if row[filled] != ""), most))


def _may_be_merged(path: Path, name: str) -> bool:
    return _sheet(path, name).merged_cell_ranges != []  # Of an .xlsb file, the loader does not tell.


def _figures(path: Path, name: str, names: Sequence[int], places: Sequence[int]) -> list[tuple[tuple[str, ...], int]]:
    text, found = cache(stored_text), []
    for row in _rows(path, name):
        cells = list(map(row.__getitem__, places))
        kinds = list(map(type, cells))
        found.append((tuple(text(row[at]) for at in names), kinds.count(float) + kinds.count(int) - cells.count(0)))
    return found

"""A sheet as it lies in its file: rows of raw cells, before anything is known about them."""

import re
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from datetime import date, datetime, time
from typing import Any

from db.sheets.numbers import number_readings
from solver.plant.limits import MOST_CELLS, MOST_ROWS, too_many_rows
from solver.plant.problems import InputError
from solver.wording import number, tr

HEADING_ROWS = 50  # Headings are looked for among this many rows that hold anything.


@dataclass(frozen=True)
class Grid:
    name: str
    rows: Sequence[list[Any]]  # Text, with "" for blank, or a workbook's numbers, dates and times. May be ragged.
    lines: Sequence[int]  # Each row's line in the file, from 1.
    hidden: bool = False
    hidden_lines: Set[int] = frozenset()  # Hidden, filtered out or struck through.
    # By line and place, what a merged cell shows over the blanks that it covers. Only the table tells if it repeats.
    covered: Mapping[int, Mapping[int, Any]] = field(default_factory=dict)
    hidden_places: Set[int] = frozenset()
    months: Set[tuple[int, int]] = frozenset()  # By line and place, firsts of a month that are shown with no day.
    is_rearranged: bool = False  # Then its places are not the file's columns.


@dataclass
class Marks:
    """What a workbook says of a sheet besides its plain values. Rows and columns count from 0."""

    shown: dict[tuple[int, int], str | float] = field(default_factory=dict)  # Cells that the loader would misread.
    hidden: set[int] = field(default_factory=set)
    merged: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)  # First and last cells.
    hidden_columns: list[range] = field(default_factory=list)
    dayless: set[tuple[int, int]] = field(default_factory=set)  # Cells whose format shows a month and no day.


def shows_no_day(number_format: str) -> bool:
    """Such as mmm-yy. What is in quotes or brackets, or after a backslash, is no part of the date."""
    letters = set(re.findall("[a-z]", re.sub(r'"[^"]*"|\[[^]]*]|\\.', "", number_format[:300].lower())))
    return letters == {"m", "y"} or (letters == {"m"} and "mmm" in number_format.lower())


def marked_grid(name: str, rows: list[list[Any]], marks: Marks, *, hidden: bool = False) -> Grid:
    for (row, column), shown in marks.shown.items():
        check_extent(row, row * column)
        rows += [[] for _ in range(row + 1 - len(rows))]
        _put(rows[row], column, shown)
    lines = [line for line, cells in enumerate(rows, start=1) if cells.count("") < len(cells)]
    covered = _cover(rows, marks) if marks.merged else {}
    width = max(map(len, rows), default=0)
    check_extent(len(lines), len(lines) * width)
    cells = [[*map(_plain, rows[line - 1]), *[""] * (width - len(rows[line - 1]))] for line in lines]
    places = {place for span in marks.hidden_columns[:width] for place in range(span.start, min(span.stop, width))}
    return Grid(name, cells, lines, hidden, {row + 1 for row in marks.hidden}, covered, places, _months(rows, marks))


def _months(rows: list[list[Any]], marks: Marks) -> set[tuple[int, int]]:
    """Among other days that are shown so, a first is a day like them."""
    cells = ((row, at, rows[row][at]) for row, at in marks.dayless if row < len(rows) and at < len(rows[row]))
    days = {(row, at): cell.day for row, at, cell in cells if isinstance(cell, date)}
    other_rows, other_places = ({cell[axis] for cell, day in days.items() if day > 1} for axis in (0, 1))
    return {(row + 1, at) for row, at in days if row not in other_rows and at not in other_places}


def _cover(rows: list[list[Any]], marks: Marks) -> dict[int, dict[int, Any]]:
    covered: dict[int, dict[int, Any]] = {}
    width, area = max(map(len, rows), default=0), 0
    for (top, left), (bottom, right) in marks.merged:
        if top >= len(rows) or left >= len(rows[top]) or (value := _plain(rows[top][left])) == "":
            continue
        down, across = range(top, min(bottom + 1, len(rows))), range(left, min(right + 1, width))
        check_extent(0, area := area + len(down) * len(across))
        for row in down:
            covered.setdefault(row + 1, {}).update({place: value for place in across if (row, place) != (top, left)})
            # A name or a date merged down several rows holds for each of them. A quantity would count twice.
            if isinstance(value, date | time) or (isinstance(value, str) and not number_readings(value)):
                _put(rows[row], left, value)
    return covered


def _put(row: list[Any], place: int, value: Any) -> None:
    row += [""] * (place + 1 - len(row))
    row[place] = value


def _plain(value: Any) -> Any:
    if type(value) is date:
        return datetime.combine(value, time())
    # As text, TRUE is not mistaken for the number 1.
    return str(value).upper() if type(value) is bool else value


def column_letters(index: int) -> str:
    ahead, last = divmod(index, 26)
    return (column_letters(ahead - 1) if ahead else "") + chr(ord("A") + last)


def check_extent(rows: int, cells: int) -> None:
    if rows > MOST_ROWS + 1:
        raise InputError([too_many_rows(MOST_ROWS)])
    if cells > MOST_CELLS:
        text = tr("There are too many cells, counting the blank ones between them: the limit is {limit}.")
        raise InputError(text.format(limit=number(MOST_CELLS)))

"""A sheet as it lies in its file: rows of raw cells, before anything is known about them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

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


def column_letters(index: int) -> str:
    ahead, last = divmod(index, 26)
    return (column_letters(ahead - 1) if ahead else "") + chr(ord("A") + last)


def check_extent(rows: int, cells: int) -> None:
    if rows > MOST_ROWS + 1:
        raise InputError([too_many_rows(MOST_ROWS)])
    if cells > MOST_CELLS:
        text = tr("There are too many cells, counting the blank ones between them: the limit is {limit}.")
        raise InputError(text.format(limit=number(MOST_CELLS)))

"""The first rows of a long sheet, and what can be asked about the rest without reading it."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol, TypeVar

from db.sheets.grid import HEADING_ROWS, Grid
from solver.plant.limits import MOST_ROWS_OF

T = TypeVar("T")
FEWEST_ROWS = 2 * HEADING_ROWS  # Of an excerpt: enough to find the headings and to tell what the columns hold.
MOST_SUSPECTS = 2_000  # For each search. Any more are left to the full reading.
MOST_PAIRS = MOST_ROWS_OF["products"] * MOST_ROWS_OF["sites"]


class LongSheet(Protocol):
    """Places count from 0. A row that is written in an unusual way is missed."""

    def filled_rows(self) -> int:
        """With titles, totals and formulas that show nothing."""

    def pairs(self, first: int, second: int) -> set[tuple[str, str]]:
        """The texts that stand at these two places of one row."""

    def texts_beside(self, place: int, filled: int, most: int) -> Counter[str]:
        """The texts at `place`, in the first so many rows that have something at `filled`."""

    def may_be_merged(self) -> bool:
        """Whether a blank cell may show the one above it."""

    def figures(self, names: Sequence[int], places: Sequence[int]) -> Iterable[tuple[tuple[str, ...], int]]:
        """For each row, its texts at `names`, and how many numbers other than 0 it has at `places`."""


@dataclass(frozen=True)
class Excerpt:
    sheet: LongSheet
    grid: Grid
    is_whole: bool
    # The same, followed by the later rows that may have a cell past a limit, if there are any. If it is
    # told to, it brings the titles between them too.
    with_suspects: Callable[[bool], "Excerpt | None"] = field(default=lambda titled: None)
    lines: Mapping[int, int] = field(default_factory=dict)  # The file's line, for a row that has another in the grid.
    shows_merges: bool = False  # Else a cell that is merged down several rows fills only the first.


def titles_among(cell_counts: list[int]) -> list[int]:
    """The rows that have only a cell or two, where others have more."""
    most = min(2, max(cell_counts, default=0) - 1)
    return [] if min(cell_counts, default=0) > most else [n for n, count in enumerate(cell_counts) if 0 < count <= most]


def under_titles(suspects: Mapping[int, T], titles: Mapping[int, T]) -> dict[int, T]:
    """Both by line. Where the search for titles may have given up, what the later rows stand under is not known."""
    end = min(max(suspects), max(titles)) if len(titles) >= MOST_SUSPECTS // 4 else max(suspects)
    return {line: row for line, row in sorted({**suspects, **titles}.items()) if line <= end}

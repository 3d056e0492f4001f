"""Finds the order book's entries for a demand row."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime

from db.memory import BookEntry
from solver.analysis.rows import tidy
from solver.plant.draft import Row

_Identity = tuple[str, str, datetime, str | None]
_NEEDED = frozenset(("product", "site", "due", "quantity"))


def is_complete(row: Row) -> bool:
    """A row that is still being typed is left as it is."""
    return row.keys() >= _NEEDED


def identity(row: Row) -> _Identity:
    return row["product"], row["site"], row["due"], row.get("order") or row.get("customer")


def entries(row: Row, units: float) -> list[BookEntry]:
    """None for no units."""
    return [BookEntry(*identity(row), tidy(units))] if units > 0 and tidy(units) else []


class OpenEntries:
    """Shares out entries among the rows that they are for, since two rows can be alike."""

    def __init__(self, found: Iterable[BookEntry]) -> None:
        self._left: defaultdict[_Identity, float] = defaultdict(float)
        for entry in found:
            self._left[entry[:4]] += entry.quantity

    def take(self, row: Row, most: float = float("inf")) -> float:
        if units := min(self._left.get(key := identity(row), 0.0), most):
            self._left[key] -= units
        return units

    def rest(self) -> list[BookEntry]:
        return [BookEntry(*key, left) for key, units in self._left.items() if (left := tidy(units)) > 0]

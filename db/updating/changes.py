"""What is new, changed and gone between two states of a plant, in words."""

from collections import Counter, defaultdict, deque
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from enum import Enum
from typing import Any

from db.updating.pairing import paired
from solver.plant.columns import Table
from solver.plant.draft import Draft, Row
from solver.plant.orders import means_whole_day
from solver.plant.tables import TABLES
from solver.wording import date, number, phrase, time_of_day, titled, tr


class Fate(Enum):
    NEW = phrase("New")
    CHANGED = phrase("Changed")
    GONE = phrase("Gone")


@dataclass(frozen=True)
class RowChange:
    table: Table
    before: Row | None
    after: Row | None
    descriptions: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)  # By product.

    @property
    def fate(self) -> Fate:
        return Fate.NEW if self.before is None else Fate.GONE if self.after is None else Fate.CHANGED

    @property
    def subject(self) -> str:
        row = self.after or self.before or {}
        if self.table.name == "demand":
            row = {"order": tr("Forecast"), **row}
        return ", ".join(self._named(name, row[name]) for name in self._naming if name in row)

    def _named(self, column: str, cell: Any) -> str:
        is_product = column == "product" or self.table.columns[column].refers_to == "products"
        return titled(cell, self.descriptions.get(cell)) if is_product else _shown(cell)

    @property
    def details(self) -> str:
        before, after = self.before or {}, self.after or {}
        cells = []
        for name, column in self.table.columns.items():
            if name not in self._naming and before.get(name) != after.get(name):
                sides = [_shown(row.get(name)) for row in (self.before, self.after) if row is not None]
                cells.append(f"{tr(column.label)}: {' → '.join(sides)}")
        return "; ".join(cells)

    @property
    def _naming(self) -> Sequence[str]:
        if self.table.name != "demand":
            return self.table.key or [name for name, column in self.table.columns.items() if column.refers_to]
        is_order = "order" in (self.after or self.before or {})
        return ("order", "product", "site") if is_order else ("order", "product", "site", "due")


def row_changes(before: Draft, after: Draft) -> list[RowChange]:
    """Table by table: the new, the changed, and then the gone."""
    changes = []
    products = (*before.rows("products"), *after.rows("products"))
    descriptions = {row["product"]: row["description"] for row in products if row.keys() >= {"product", "description"}}
    for name, table in TABLES.items():
        if (old := before.rows(name)) != (new := after.rows(name)):
            found = [replace(change, descriptions=descriptions) for change in _of_table(table, old, new)]
            changes += [change for fate in Fate for change in found if change.fate is fate]
    return changes


def count_changes(changes: Sequence[RowChange]) -> list[str]:
    """A sentence for each table."""
    counts = Counter((change.table.name, change.fate) for change in changes)
    text = tr("{table}: new {new}, changed {changed}, gone {gone}.")
    return [
        text.format(table=tr(TABLES[name].label), **{fate.name.lower(): number(counts[name, fate]) for fate in Fate})
        for name in dict.fromkeys(name for name, _ in counts)
    ]


def _of_table(table: Table, old: Sequence[Row], new: Sequence[Row]) -> Iterator[RowChange]:
    if table.name == "demand":
        old_orders, new_orders = ([row for row in rows if "order" in row] for rows in (old, new))
        yield from _differing(table, old_orders, new_orders, None)
        old, new = ([row for row in rows if "order" not in row] for rows in (old, new))
    dated = ("product", "site", "due") if table.name in ("demand", "receipts") else tuple(table.columns)
    yield from _differing(table, old, new, table.key or dated)


def _differing(table: Table, old: Sequence[Row], new: Sequence[Row], key: Sequence[str] | None) -> Iterator[RowChange]:
    """With no `key`, the rows are orders."""
    pairs = paired(old, new) if key is None else _by_key(old, new, key)
    for index, row in enumerate(old):
        if (now := new[pairs[index]] if index in pairs else None) != row:
            yield RowChange(table, row, now)
    matched = set(pairs.values())
    yield from (RowChange(table, None, row) for index, row in enumerate(new) if index not in matched)


def _by_key(old: Sequence[Row], new: Sequence[Row], key: Sequence[str]) -> dict[int, int]:
    waiting: defaultdict[Hashable, deque[int]] = defaultdict(deque)
    for index, row in enumerate(new):
        waiting[tuple(map(row.get, key))].append(index)
    return {n: alike.popleft() for n, row in enumerate(old) if (alike := waiting.get(tuple(map(row.get, key))))}


def _shown(cell: Any) -> str:
    if isinstance(cell, datetime):
        return date(cell) if means_whole_day(cell) else f"{date(cell)} {time_of_day(cell)}"
    if isinstance(cell, bool):
        return tr("Yes") if cell else tr("No")
    if isinstance(cell, tuple):
        return " ".join(map(_shown, cell))
    return "–" if cell is None else cell if isinstance(cell, str) else number(cell)

"""What differs between the inputs of several plants, cell by cell."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time
from typing import Any

from solver.plant.columns import Table
from solver.plant.draft import Draft, Row
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import day, moment, number, tr

Key = tuple[Any, ...]
_ADDED_UP = ("quantity", "max_quantity")  # Rows of demand or receipts that agree in all else are one.


@dataclass(frozen=True)
class Difference:
    table: str  # These three are in the user's words.
    row: str
    column: str  # Empty where it is the whole row that some plants lack.
    values: tuple[float | str | None, ...]  # One for each plant; `None` where it is blank or missing.


def input_differences(drafts: Sequence[Draft]) -> list[Difference]:
    found = list(_cells(SETTINGS, (), [draft.settings for draft in drafts]))
    for name, table in TABLES.items():
        if any(draft.rows(name) != drafts[0].rows(name) for draft in drafts):
            found += _rows(table, [draft.rows(name) for draft in drafts])
    return found


def value_text(value: Any) -> str:
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, datetime):
        return day(value) if value.time() == time() else moment(value)
    if isinstance(value, tuple):
        return (" | " if value and isinstance(value[0], tuple) else " ").join(map(value_text, value))
    if isinstance(value, int | float):
        return number(value, next((n for n in range(6) if round(value, n) == round(value, 6)), 6))
    return "–" if value is None else str(value)


def _rows(table: Table, versions: Sequence[Sequence[Row]]) -> Iterator[Difference]:
    columns = table.key or tuple(name for name in table.columns if name not in _ADDED_UP)
    by_key = [_by_key(table, columns, rows) for rows in versions]
    for key in dict.fromkeys(key for rows in by_key for key in rows):
        rows = [rows.get(key) for rows in by_key]
        partial = None in rows and (table.names or not any(row.keys() - columns for row in rows if row))
        if partial:
            there = tuple(None if row is None else tr("Yes") for row in rows)
            yield Difference(tr(table.label), _row_name(key), "", there)
        if not partial or len(rows) - rows.count(None) > 1:
            given = [row for row in rows if row is not None] if partial else [row or {} for row in rows]
            differing = [c for c in table.columns if c not in columns and len({row.get(c) for row in given}) > 1]
            yield from _cells(table, key, [{c: (row or {}).get(c) for c in differing} for row in rows])


def _by_key(table: Table, columns: Sequence[str], rows: Sequence[Row]) -> dict[Key, Row]:
    if table.key:
        return {tuple(map(row.get, columns)): row for row in rows}
    totals: defaultdict[Key, Counter[str]] = defaultdict(Counter)
    for row in rows:
        totals[tuple(map(row.get, columns))].update({name: row[name] for name in _ADDED_UP if name in row})
    return {key: dict(total) for key, total in totals.items()}


def _cells(table: Table, key: Key, rows: Sequence[Row]) -> Iterator[Difference]:
    for name, column in table.columns.items():
        cells = [row.get(name) for row in rows]
        if len(set(cells)) > 1:
            values = tuple(cell if cell is None or type(cell) in (int, float) else value_text(cell) for cell in cells)
            yield Difference(tr(table.label), _row_name(key), tr(column.label), values)


def _row_name(key: Key) -> str:
    return ", ".join(value_text(cell) for cell in key if cell is not None)

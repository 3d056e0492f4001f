"""A plant as it is being typed: cells of the right types, which need not yet make sense together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from solver.plant.columns import DECLARED, Table

Row = Mapping[str, Any]  # Column name to cell. A blank cell is left out; `Kind` gives the types.
T = TypeVar("T")


@dataclass(frozen=True)
class Draft:
    """Never changed in place, so that drafts can share their rows and undo can keep them all."""

    settings: Row = field(default_factory=dict)
    tables: Mapping[str, tuple[Row, ...]] = field(default_factory=dict)  # An empty table is left out.

    def rows(self, table: str) -> tuple[Row, ...]:
        return self.tables.get(table, ())

    def with_rows(self, table: str, rows: Iterable[Row]) -> "Draft":
        tables = {**self.tables, table: tuple(rows)}
        return replace(self, tables={name: rows for name, rows in tables.items() if rows})

    def with_settings(self, **cells: Any) -> "Draft":
        return replace(self, settings=edited(self.settings, cells))

    def typed(self, row_type: type[T]) -> list[T]:
        """A table's complete rows as objects, with blanks filled in as declared."""
        table = DECLARED[row_type]
        required = {column.name for column in table.columns.values() if column.required}
        names, blanks = list(table.columns), [column.blank for column in table.columns.values()]
        return [row_type(*map(row.get, names, blanks)) for row in self.rows(table.name) if required <= row.keys()]


def typed_row(table: Table, row: Row) -> Any:
    return table.row_type(*[row.get(name, column.blank) for name, column in table.columns.items()])


def edited(row: Row, cells: Mapping[str, Any]) -> Row:
    """A copy of the row with these cells. `None` blanks one."""
    return {name: cell for name, cell in {**row, **cells}.items() if cell is not None}

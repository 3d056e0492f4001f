"""Rows to and from any of the store's tables. A column is converted whole, and each distinct cell only once."""

import json
import math
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from sqlalchemy import Column, ColumnElement, Connection, Table, select

from solver.plant.cells import CellError, read_cell
from solver.plant.columns import Kind
from solver.plant.draft import Row
from solver.plant.problems import InputError, Problem
from solver.wording import tr

_LISTS = (Kind.DAYS, Kind.NUMBERS, Kind.WHOLES, Kind.NAMES, Kind.FACES)
_AT_ONCE = 50_000


class DamageError(ValueError):
    """The database holds something that Lotwright never writes."""


def insert(connection: Connection, table: Table, rows: Sequence[Row], **shared: Any) -> None:
    """`shared` are cells that all the rows have. `position` is filled in. Whatever is accepted can be read back."""
    statement = str(table.insert().compile(connection))
    for first in range(0, len(rows), _AT_ONCE):
        some = rows[first : first + _AT_ONCE]
        columns: list[Sequence[Any]] = []
        for column in table.columns:
            if column.name == "position":
                columns.append(range(first, first + len(some)))
            elif (name := column.name) in shared:
                columns.append([shared[name]] * len(some))
            else:
                columns.append(_stored_column(column, [row.get(name) for row in some], first))
        # Tuples go to the driver several times faster than dictionaries go through the statement.
        connection.exec_driver_sql(statement, list(zip(*columns, strict=True)))


def _stored_column(column: Column[Any], cells: list[Any], first: int) -> list[Any]:
    stored = dict.fromkeys(cells)
    for cell in stored:
        try:
            stored[cell] = _stored(cell)
            _restored(column, stored[cell])
        except ValueError as error:
            text = tr("It was not saved, because of this cell. {reason}").format(reason=error)
            raise InputError([Problem(text, column.table.name, first + cells.index(cell), column.name)]) from None
    return [stored[cell] for cell in cells]


def _stored(cell: Any) -> Any:
    if isinstance(cell, datetime):
        return cell.isoformat()
    return json.dumps(cell, ensure_ascii=False) if isinstance(cell, tuple) else cell


def _restored(column: Column[Any], value: Any) -> Any:
    kind = column.info["kind"]
    if value is None:
        if not column.nullable:
            raise CellError(tr("This cell must be filled in."))
        return None
    if kind is None:
        return value  # JSON, which its reader checks.
    fits = math.isfinite(value) if isinstance(value, float) else type(value) is int and abs(value) < 2**63
    if kind is Kind.NUMBER and fits:
        return value  # A plan's worth can have more digits than anything that is typed.
    if kind is Kind.TEXT and value == "":
        return value
    if kind in _LISTS and isinstance(value, str):
        return read_cell(kind, json.loads(value)) or ()
    if (cell := read_cell(kind, bool(value) if kind is Kind.FLAG and value in (0, 1) else value)) is None:
        raise CellError(tr("This cell must be filled in."))
    return cell


def read(connection: Connection, table: Table) -> list[dict[str, Any]]:
    """All its rows, in order and without their blank cells."""
    return [row for rows in _read(connection, table, list(table.columns), None).values() for row in rows]


def read_by_owner(connection: Connection, table: Table) -> defaultdict[int, list[dict[str, Any]]]:
    """The rows of each plant, plan or scenario, without the cells that say whose they are and where they stand."""
    owner, _, *columns = table.columns
    return _read(connection, table, columns, owner)


def read_of_owner(connection: Connection, table: Table, key: int) -> list[dict[str, Any]]:
    """Likewise, of one alone."""
    owner, _, *columns = table.columns
    return _read(connection, table, columns, owner, owner == key)[key]


def _read(
    connection: Connection,
    table: Table,
    columns: list[Column[Any]],
    owner: Column[Any] | None,
    *only: ColumnElement[bool],
) -> defaultdict[Any, list[dict[str, Any]]]:
    statement = select(owner, *columns).where(*only).order_by(*table.primary_key)  # type: ignore[arg-type]
    by_owner = defaultdict(list)
    for some in connection.execute(statement).partitions(_AT_ONCE):
        owners, *values = zip(*some, strict=True)
        rows: list[dict[str, Any]] = [{} for _ in some]
        for column, cells in zip(columns, values, strict=True):
            try:
                restored = {value: _restored(column, value) for value in set(cells)}
            except (ValueError, RecursionError) as error:
                raise DamageError(f"{table.name}.{column.name}") from error
            name = str(column.name)
            for row, value in zip(rows, cells, strict=True):
                if value is not None:
                    row[name] = restored[value]
        for key, row in zip(owners, rows, strict=True):
            by_owner[key].append(row)
    return by_owner

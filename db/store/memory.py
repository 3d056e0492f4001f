"""Each scenario's sources and order book in the store."""

import json
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from sqlalchemy import Connection

from db.memory import BookEntry, ImportMode, OrderBook, SheetSource
from db.store import schema
from db.store.rows import DamageError, insert, read_by_owner
from solver.plant.tables import TABLES

_AS_JSON = {"path": str, "answers": dict, "headings": list, "added": list}


def write_memory(connection: Connection, scenario_id: int, sources: Sequence[SheetSource], book: OrderBook) -> None:
    rows = [
        {**vars(source), "mode": source.mode.value, **{name: json.dumps(getattr(source, name)) for name in _AS_JSON}}
        for source in sources
    ]
    insert(connection, schema.sources, rows, scenario_id=scenario_id)
    entries = [{"part": part, **entry._asdict()} for part, found in vars(book).items() for entry in found]
    insert(connection, schema.order_book, entries, scenario_id=scenario_id)


def read_sources(connection: Connection) -> defaultdict[int, tuple[SheetSource, ...]]:
    rows = read_by_owner(connection, schema.sources)
    try:
        return defaultdict(tuple, {owner: tuple(map(_source, cells)) for owner, cells in rows.items()})
    except (TypeError, ValueError, RecursionError) as error:
        raise DamageError("sources") from error


def _source(row: dict[str, Any]) -> SheetSource:
    for name, kind in _AS_JSON.items():
        value = json.loads(row[name])
        if not isinstance(value, kind) or (isinstance(value, list) and not all(isinstance(v, str) for v in value)):
            raise TypeError(name)
        row[name] = tuple(value) if isinstance(value, list) else value
    if row["table"] not in TABLES:
        raise ValueError(row["table"])
    return SheetSource(mode=ImportMode(row.pop("mode")), **row)


def read_books(connection: Connection) -> defaultdict[int, OrderBook]:
    books: defaultdict[int, OrderBook] = defaultdict(OrderBook)
    for owner, rows in read_by_owner(connection, schema.order_book).items():
        parts: dict[str, list[BookEntry]] = {part: [] for part in vars(OrderBook())}
        for row in rows:
            if (part := row.pop("part")) not in parts:
                raise DamageError("order_book")
            parts[part].append(BookEntry(label=row.pop("label", None), **row))
        books[owner] = OrderBook(**{part: tuple(found) for part, found in parts.items()})
    return books

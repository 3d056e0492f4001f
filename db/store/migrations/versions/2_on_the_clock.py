"""The clock, changeover rules, flexibility, safety stock, and what imports remember.

The tables are spelt out beside this, and never edited.
Version 1 kept every key of a plan file that it did not know in `more`, and some of those now have a meaning.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from alembic import op

revision = "2"
down_revision = "1"

_FEED = ("line", "start", "end")


def upgrade() -> None:
    for statement in Path(__file__).with_suffix(".sql").read_text(encoding="utf-8").split(";")[:-1]:
        op.execute(statement.strip())
    sql, feeds = op.get_bind().exec_driver_sql, list[tuple[Any, ...]]()
    where = "WHERE plan_id = ? AND position = ?"
    for key, more in _spare_keys("batches"):
        start, opening = _taken(more, "start"), bool(_taken(more, "opening"))
        for feed in _taken(more, "feeds") or ():
            feeds.append((key[0], len(feeds), key[1], *map(feed.pop, _FEED), _stored(feed)))
        sql(f"UPDATE batches SET start = ?, opening = ?, more = ? {where}", (start, opening, _stored(more), *key))
    if feeds:
        sql("INSERT INTO feeds VALUES (?, ?, ?, ?, ?, ?, ?)", feeds)
    for key, more in _spare_keys("transfers"):
        sql(f"UPDATE transfers SET hour = ?, more = ? {where}", (_taken(more, "hour"), _stored(more), *key))


def _spare_keys(table: str) -> Iterator[tuple[tuple[int, int], dict[str, Any]]]:
    rows = op.get_bind().exec_driver_sql(f"SELECT plan_id, position, more FROM {table} WHERE more IS NOT NULL")
    for plan_id, position, text in rows.all():
        with suppress(TypeError, ValueError, RecursionError):  # Damage is reported when the plan is read.
            if isinstance(more := json.loads(text), dict):
                yield (plan_id, position), more


def _taken(more: dict[str, Any], key: str) -> Any:
    """What cannot have the new meaning is kept under another name, or the plan could not be exported and read again."""
    value = more.pop(key, None)
    if value is None or _fits(key, value):
        return value
    more[f"{key}_v1"] = value
    return None


def _fits(key: str, value: Any) -> bool:
    if key == "opening":
        return isinstance(value, bool)
    if key == "line":
        return isinstance(value, str) and 0 < len(value) <= 10_000 and value.isprintable()
    if key == "feeds":
        return isinstance(value, list) and all(
            isinstance(feed, dict) and all(_fits(name, feed.get(name)) for name in _FEED) for feed in value
        )
    return type(value) in (int, float) and abs(value) < 1e15


def _stored(more: dict[str, Any]) -> str | None:
    return json.dumps(more) if more else None

"""Sets a limit for one period, whether or not the plant has a row for it yet."""

from solver.plant.draft import Draft, edited
from solver.plant.tables import TABLES


def with_limit(draft: Draft, table: str, name: str, period: str, **cells: float) -> Draft:
    """`table` is "limits" and `name` a site, or "line_limits" and a line."""
    key, rows = dict(zip(TABLES[table].key, (name, period), strict=True)), list(draft.rows(table))
    place = next((n for n, row in enumerate(rows) if key.items() <= row.items()), len(rows))
    rows[place : place + 1] = [edited(rows[place] if place < len(rows) else key, cells)]
    return draft.with_rows(table, rows)

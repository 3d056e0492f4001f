"""Writes figures that were worked out from a plan into a plant's tables."""

from solver.plant.draft import Draft, edited
from solver.plant.tables import TABLES


def with_row(draft: Draft, table: str, key: tuple[str, ...], **cells: float) -> Draft:
    """Sets cells in the row with that key, which is added if there is none."""
    named, rows = dict(zip(TABLES[table].key, key, strict=True)), list(draft.rows(table))
    place = next((n for n, row in enumerate(rows) if named.items() <= row.items()), len(rows))
    rows[place : place + 1] = [edited(rows[place] if place < len(rows) else named, cells)]
    return draft.with_rows(table, rows)


def tidy(amount: float) -> float:
    """Without the noise of arithmetic, which would otherwise show in the plant's tables for good."""
    return round(amount) if abs(amount - round(amount)) < 1e-4 else round(amount, 4)

"""Descriptions in a sheet. They get columns of their own, so that codes can still be filtered and read back."""

from collections.abc import Mapping, Sequence
from typing import Any

from db.sheets.writing import Sheet
from solver.plant.plant import Plant


def described_sheet(
    plants: Sequence[Plant],
    name: str,
    headings: Sequence[Any],
    rows: Sequence[Sequence[Any]],
    beside: Mapping[str, str],
) -> Sheet:
    """`beside` has the heading of each column of products, and that of its descriptions. Not all plants have any."""
    words = {row.product: row.description for plant in plants for row in plant.products.values() if row.description}
    titles, cells = list(headings), [list(row) for row in rows]
    for at in reversed(range(len(titles)) if words else ()):
        if isinstance(titles[at], str) and titles[at] in beside:
            titles.insert(at + 1, beside[titles[at]])
            for row in cells:
                row.insert(at + 1, words.get(row[at]))
    return Sheet(name, titles, cells)

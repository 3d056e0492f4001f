"""Opening stock, as counted or as corrected for goods that were not shipped."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

from db.memory import BookEntry, OrderBook
from solver.analysis.rows import tidy
from solver.plant.draft import Draft, Row
from solver.plant.orders import Place


def place_of(row: Row) -> Place:
    return row.get("product", ""), row.get("site", "")


def openings(rows: Iterable[Row]) -> dict[Place, float]:
    return {place_of(row): row.get("opening", 0) for row in rows}


def with_openings(draft: Draft, units: Mapping[Place, float]) -> Draft:
    """No other cell changes, nor any place that is not given."""
    left, rows = dict(units), []
    for row in draft.rows("stock"):
        opening = left.pop(place_of(row), row.get("opening", 0))
        rows.append(row if opening == row.get("opening", 0) else {**row, "opening": opening})
    rows += [{"product": product, "site": site, "opening": n} for (product, site), n in left.items() if n]
    return draft.with_rows("stock", rows)


def with_more_stock(draft: Draft, more: Mapping[Place, float]) -> Draft:
    there = openings(draft.rows("stock"))
    return with_openings(draft, {place: tidy(max(there.get(place, 0) + n, 0)) for place, n in more.items() if n})


def after_count(book: OrderBook, counted: Container[Place]) -> OrderBook:
    """A count includes whatever has not been shipped, so nothing is to be put back on top of it."""

    def uncounted(found: Iterable[BookEntry]) -> tuple[BookEntry, ...]:
        return tuple(entry for entry in found if (entry.product, entry.site) not in counted)

    return replace(book, delivered=uncounted(book.delivered), held=uncounted(book.held))

"""A forecast stands less what the orders for its product, site and period account for."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from db.memory import BookEntry, OrderBook
from db.updating.entries import OpenEntries, entries
from db.updating.periods import DuePeriods
from solver.analysis.rows import tidy
from solver.plant.draft import Row

_Slot = tuple[str, str, int]  # A product, a site and a period.


class Forecasts:
    """The table's forecasts by their place in it. Those that a sheet adds take places from `free` on."""

    def __init__(self, rows: dict[int, Row], free: int, book: OrderBook, periods: DuePeriods) -> None:
        self.rows, self._free, self._periods = dict(rows), free, periods
        self._claimed = self._by_slot(book.claims)
        given = OpenEntries(book.given)
        self._given = {place: given.take(row) for place, row in rows.items()}
        self._places: defaultdict[_Slot, list[int]] = defaultdict(list)
        for place, row in rows.items():
            self._places[self._slot(row)].append(place)

    @property
    def given(self) -> tuple[BookEntry, ...]:
        return tuple(entry for place, row in self.rows.items() for entry in entries(row, self._given[place]))

    def settle(self, claims: Iterable[BookEntry], listed: Iterable[Row]) -> None:
        """`listed` are the sheet's own forecasts, which are whole: no order has been taken off them."""
        claimed = self._by_slot(claims)
        stated: defaultdict[_Slot, list[Row]] = defaultdict(list)
        for row in listed:
            stated[self._slot(row)].append(row)
        for slot in dict.fromkeys([*self._places, *stated]):
            was, now = self._claimed[slot], claimed[slot]
            standing = [self.rows[place] for place in self._places[slot]]
            # A sheet that only repeats the table, as an export of it does, has had its orders taken off.
            if stated[slot] and (was != now or _figures(stated[slot]) != _figures(standing)):
                self._restate(slot, stated[slot])
                self._give(slot, now)
            elif was != now:
                # Only the change counts: a forecast typed after an order came is taken to allow for it.
                given = sum(self._given[place] for place in self._places[slot])
                self._give(slot, min(given + max(now - was, 0.0), now))

    def _restate(self, slot: _Slot, rows: Sequence[Row]) -> None:
        """Another customer's forecast stays."""
        customers = {row.get("customer") for row in rows}
        old = [place for place in self._places[slot] if self.rows[place].get("customer") in customers]
        for place in old[len(rows) :]:
            self._places[slot].remove(place)
            del self.rows[place]
        added = range(self._free, self._free + max(len(rows) - len(old), 0))
        self._free += len(added)
        self._places[slot] += added
        for place, row in zip([*old, *added], rows, strict=False):
            self.rows[place], self._given[place] = row, 0.0

    def _give(self, slot: _Slot, units: float) -> None:
        """From the earliest forecast first. One that is used up stays at 0, so that it can be given back."""
        for place in sorted(self._places[slot], key=lambda place: self.rows[place]["due"]):
            row, before = self.rows[place], self._given[place]
            self._given[place] = given = max(min(units, row["quantity"] + before), 0.0)
            units -= given
            if change := tidy(before - given):
                figures = (name for name in ("quantity", "max_quantity") if name in row)
                self.rows[place] = {**row, **{name: tidy(max(row[name] + change, 0.0)) for name in figures}}

    def _slot(self, row: Row) -> _Slot:
        return row["product"], row["site"], self._periods.of(row["due"])

    def _by_slot(self, claims: Iterable[BookEntry]) -> defaultdict[_Slot, float]:
        units: defaultdict[_Slot, float] = defaultdict(float)
        for claim in claims:
            slot = claim.product, claim.site, self._periods.of(claim.due)
            units[slot] = tidy(units[slot] + claim.quantity)
        return units


def _figures(rows: Iterable[Row]) -> list[tuple[object, ...]]:
    return sorted((row["due"], row["quantity"], row.get("customer", "")) for row in rows)

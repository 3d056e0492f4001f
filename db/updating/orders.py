"""Takes a sheet for today's open orders."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from db.memory import BookEntry, OrderBook
from db.updating.entries import OpenEntries, entries, is_complete
from db.updating.forecasts import Forecasts
from db.updating.pairing import paired
from db.updating.periods import PAST, DuePeriods
from db.updating.stock import place_of, with_more_stock
from solver.analysis.rows import tidy
from solver.plant.draft import Draft, Row, edited
from solver.plant.orders import Place


@dataclass(frozen=True)
class _Known:
    """An order as it last stood. Its quantity includes what a roll took for shipped."""

    row: Row
    place: int | None  # In the table, unless a roll took all of it.
    claim: float
    delivered: float
    held: float


@dataclass(frozen=True)
class OrderList:
    rows: Sequence[Row]
    cancelled: Sequence[Row]
    closed: Sequence[Row]
    speaks_for: Callable[[Row], bool]  # Whether it would list that order if it were still open.


class OrderUpdate:
    def __init__(self, draft: Draft, book: OrderBook, sheet: OrderList) -> None:
        self._periods = DuePeriods(draft)
        self._rows = dict(enumerate(draft.rows("demand")))
        self._claims = [claim for claim in book.claims if claim.label is None]
        self._delivered: list[BookEntry] = []
        self._held: list[BookEntry] = []
        self._more_stock: defaultdict[Place, float] = defaultdict(float)
        self.put_back: list[BookEntry] = []  # Into stock, by this update.
        self.cancelled: list[Row] = []
        self.shipped: list[Row] = []
        orders = [row for row in sheet.rows if "order" in row]
        stated = [row for row in sheet.rows if "order" not in row]
        ahead = [row for row in stated if self._periods.of(row["due"]) != PAST]
        self.past_forecasts = len(stated) - len(ahead)  # They would come back as late demand after every roll.
        standing = {place: row for place, row in self._rows.items() if "order" not in row and is_complete(row)}
        free = len(self._rows)
        new = self._match(self._known(book), orders, sheet)
        self._rows |= enumerate(new, start=free)
        forecasts = Forecasts(standing, free + len(new), book, self._periods)
        forecasts.settle(self._claims, ahead)
        rows = {place: row for place, row in self._rows.items() if place not in standing} | forecasts.rows
        self.draft = with_more_stock(draft.with_rows("demand", map(rows.__getitem__, sorted(rows))), self._more_stock)
        claims = sorted(OpenEntries(self._claims).rest(), key=_in_order)
        held = sorted(self._held, key=_in_order)
        self.book = OrderBook(tuple(claims), forecasts.given, tuple(self._delivered), tuple(held))

    def _known(self, book: OrderBook) -> list[_Known]:
        claims, delivered, held = map(OpenEntries, (book.claims, book.delivered, book.held))
        known = []
        for place, row in self._rows.items():
            if "order" in row and is_complete(row):
                units, gone = row["quantity"], delivered.take(row)
                whole = {**row, "quantity": tidy(units + gone)} if gone else row
                known.append(_Known(whole, place, claims.take(row, units), gone, held.take(row, units)))
        for product, site, due, order, units in delivered.rest():
            row = {"product": product, "site": site, "due": due, "quantity": units, "order": order}
            known.append(_Known(row, None, 0.0, units, 0.0))
        return known

    def _match(self, known: list[_Known], orders: list[Row], sheet: OrderList) -> list[Row]:
        """Gives the rows that the table does not have."""
        pairs = paired([order.row for order in known], orders, [*sheet.cancelled, *sheet.closed])
        blanks = dict.fromkeys(set().union(*orders))  # Columns that the sheet lacks keep what was typed.
        new = dict(enumerate(orders))
        for index, order in enumerate(known):
            if (match := pairs.get(index)) is None and not sheet.speaks_for(order.row):
                self._claims += entries(order.row, order.claim)
                self._delivered += entries(order.row, order.delivered)
                self._held += entries(order.row, order.held)
            elif match is None or match >= len(orders):
                self._close(order, is_cancelled=match is not None and match < len(orders) + len(sheet.cancelled))
            else:
                self._carry_on(order, orders[match])
                if order.place is not None:
                    self._rows[order.place] = _restated(self._rows[order.place], {**blanks, **new.pop(match)})
        for index in sorted(new.keys() - pairs.values()):
            self._claims += entries(orders[index], orders[index]["quantity"])
        return list(new.values())

    def _close(self, order: _Known, *, is_cancelled: bool) -> None:
        if is_cancelled:
            self._return(order, order.delivered)
        else:
            self._ship(order, order.row["quantity"])
        if order.place is not None:
            (self.cancelled if is_cancelled else self.shipped).append(self._rows.pop(order.place))

    def _carry_on(self, order: _Known, row: Row) -> None:
        """An open quantity that has fallen was shipped in part."""
        rise = row["quantity"] - order.row["quantity"]
        shipped = max(-rise, 0.0)
        self._ship(order, shipped)
        self._return(order, unshipped := max(order.delivered - shipped, 0.0))
        self._held += entries(row, max(order.held - shipped, 0.0) + unshipped)
        moved = self._periods.of(row["due"]) != self._periods.of(order.row["due"])
        self._claims += entries(row, row["quantity"] if moved else max(order.claim + rise, 0.0))

    def _ship(self, order: _Known, units: float) -> None:
        """What was shipped keeps its part of the forecast for good, and takes the goods that were held for it."""
        self._claims += [claim._replace(label=None) for claim in entries(order.row, min(order.claim, units))]
        if order.held:
            self._more_stock[place_of(order.row)] -= min(order.held, units)

    def _return(self, order: _Known, units: float) -> None:
        if units:
            self._more_stock[place_of(order.row)] += units
            self.put_back += entries(order.row, units)


def _restated(old: Row, cells: Row) -> Row:
    row = edited(old, cells)
    outgrown = "max_quantity" not in cells and row.get("max_quantity", row["quantity"]) < row["quantity"]
    return edited(row, {"max_quantity": None}) if outgrown else row


def _in_order(entry: BookEntry) -> tuple[object, ...]:
    return *entry[:3], entry.label or ""

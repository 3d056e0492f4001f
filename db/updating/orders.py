"""Takes a sheet for today's open orders."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from db.memory import BookEntry, OrderBook
from db.updating.deliveries import Delivery, OrderLine, deliveries
from db.updating.entries import OpenEntries, is_complete
from db.updating.forecasts import Forecasts
from db.updating.movements import Movements, Stop
from db.updating.pairing import order_key, paired
from db.updating.periods import PAST, DuePeriods
from db.updating.stock import with_more_stock
from solver.analysis.rows import tidy
from solver.plant.draft import Draft, Row, edited
from solver.plant.orders import Place

_UNDATED = datetime(1970, 1, 1)


@dataclass(frozen=True)
class OrderList:
    rows: Sequence[Row]
    cancelled: Sequence[Row]
    closed: Sequence[Row]
    speaks_for: Callable[[Row], bool]  # Whether it would list that order if it were still open.


class OrderUpdate:
    def __init__(self, draft: Draft, book: OrderBook, sheet: OrderList) -> None:
        self._periods, self._sheet = DuePeriods(draft), sheet
        self._rows = dict(enumerate(draft.rows("demand")))
        self._claims = [claim for claim in book.claims if claim.label is None]
        self._delivered: list[BookEntry] = []
        self._held: list[BookEntry] = []
        self._more_stock: defaultdict[Place, float] = defaultdict(float)
        self.put_back: list[BookEntry] = []  # Into stock, by this update.
        self.cancelled: list[str] = []
        self.shipped: list[str] = []
        orders = [row for row in sheet.rows if "order" in row]
        stated = [row for row in sheet.rows if "order" not in row]
        ahead = [row for row in stated if self._periods.of(row["due"]) != PAST]
        self.past_forecasts = len(stated) - len(ahead)  # They would come back as late demand after every roll.
        self._listed = {order_key(row) for row in (*orders, *sheet.cancelled, *sheet.closed)}
        complete = {place: row for place, row in self._rows.items() if is_complete(row)}
        standing = {place: row for place, row in complete.items() if "order" not in row}
        known = {place: row for place, row in complete.items() if "order" in row}
        free = len(self._rows)
        self._account(known.values(), orders, book)
        new = self._match(known, orders)
        self._rows |= enumerate(new, start=free)
        forecasts = Forecasts(standing, free + len(new), book, self._periods)
        forecasts.settle(self._claims, ahead)
        rows = {place: row for place, row in self._rows.items() if place not in standing} | forecasts.rows
        self.draft = with_more_stock(draft.with_rows("demand", map(rows.__getitem__, sorted(rows))), self._more_stock)
        claims, delivered, held = map(_added_up, (self._claims, self._delivered, self._held))
        self.book = OrderBook(claims, forecasts.given, delivered, held, self._ended(book, orders))

    def _speaks_for(self, row: Row) -> bool:
        return order_key(row) in self._listed or self._sheet.speaks_for(row)

    def _match(self, known: dict[int, Row], orders: list[Row]) -> list[Row]:
        """Changes and removes the table's rows. Gives those that it does not have."""
        pairs = paired(list(known.values()), orders, [*self._sheet.cancelled, *self._sheet.closed])
        blanks = dict.fromkeys(set().union(*orders))  # Columns that the sheet lacks keep what was typed.
        new = dict(enumerate(orders))
        for index, (place, row) in enumerate(known.items()):
            if (match := pairs.get(index)) in new:
                self._rows[place] = _restated(row, {**blanks, **new.pop(match)})
            elif self._speaks_for(row):
                del self._rows[place]
        return list(new.values())

    def _account(self, known: Iterable[Row], orders: Sequence[Row], book: OrderBook) -> None:
        """Goes by units and not by rows, since an ERP splits and joins those."""
        before, now = deliveries(known, book), defaultdict[OrderLine, dict[Stop, float]](dict)
        for row in orders:
            stops, stop = now[row["order"], row["product"]], Stop(row["due"], row["site"])
            stops[stop] = stops.get(stop, 0.0) + row["quantity"]
        seen = Counter(book.ended)
        cancelled, closed = (_newly_ended(rows, seen) for rows in (self._sheet.cancelled, self._sheet.closed))
        for line in dict.fromkeys([*before, *now]):
            old, new = before.get(line, {}), now.get(line, {})
            if len(old) == len(new) and all(each.is_just(stop, new.get(stop)) for stop, each in old.items()):
                self._keep(line, old)  # As most are, on most mornings.
                continue
            cells = {"order": line[0], "product": line[1]}
            self._keep(line, {s: old.pop(s) for s in list(old) if not self._speaks_for({**cells, **s._asdict()})})
            units = {stop: delivery.units for stop, delivery in old.items()}
            self._follow(line, old, new, Movements(units, new, cancelled.get(line, ()), closed.get(line, ())))

    def _keep(self, line: OrderLine, old: dict[Stop, Delivery]) -> None:
        for stop, delivery in old.items():
            self._claims += _entries(line, Stop(delivery.claimed_at, stop.site), delivery.claim)
            self._delivered += _entries(line, stop, delivery.delivered)
            self._held += _entries(line, stop, delivery.held)

    def _follow(self, line: OrderLine, old: dict[Stop, Delivery], new: dict[Stop, float], moves: Movements) -> None:
        more = dict(new)
        for stop, delivery in old.items():
            kept = [(stop, min(delivery.units, new[stop]))] if stop in new else []
            kept += moves.moved.get(stop, ())
            cancelled = moves.cancelled.get(stop, 0.0)
            if (shipped := tidy(delivery.units - cancelled - sum(units for _, units in kept))) > 0:
                self._ship(line, stop, delivery.take(shipped), wholly=not kept)
            for target, units in kept:
                self._carry_on(line, stop, target, delivery.take(units))
                more[target] -= units
            if cancelled:
                self._put_back(line, stop, delivery.delivered)
                self.cancelled.append(line[0])
        for stop, units in more.items():
            due = self._periods.claim_date(old[stop].claimed_at, stop.due) if stop in old else stop.due
            self._claims += _entries(line, Stop(due, stop.site), units)

    def _carry_on(self, line: OrderLine, source: Stop, target: Stop, part: Delivery) -> None:
        self._put_back(line, source, part.delivered)
        if same_site := source.site == target.site:
            self._held += _entries(line, target, part.held + part.delivered)
        due = self._periods.claim_date(part.claimed_at, target.due)
        stays = same_site and self._periods.of(due) == self._periods.of(part.claimed_at)
        self._claims += _entries(line, Stop(due, target.site), part.claim if stays else part.units)

    def _ship(self, line: OrderLine, stop: Stop, part: Delivery, *, wholly: bool) -> None:
        """What was shipped keeps its part of the forecast for good, and takes the goods that were held for it."""
        claims = _entries(line, stop._replace(due=part.claimed_at), part.claim)
        self._claims += [claim._replace(label=None) for claim in claims]
        if part.held:
            self._more_stock[line[1], stop.site] -= part.held
        if wholly and part.units > part.delivered:  # Otherwise the roll has said so.
            self.shipped.append(line[0])

    def _put_back(self, line: OrderLine, stop: Stop, units: float) -> None:
        for entry in _entries(line, stop, units):
            self._more_stock[entry.product, entry.site] += units
            self.put_back.append(entry)

    def _ended(self, book: OrderBook, orders: Sequence[Row]) -> tuple[BookEntry, ...]:
        """Only those of orders that are still open in part can be mistaken for news."""
        still_open = {order_key(row) for row in orders}
        listed = (row for row in (*self._sheet.cancelled, *self._sheet.closed) if order_key(row) in still_open)
        others = (e for e in book.ended if not self._speaks_for({**e._asdict(), "order": e.label}))
        return tuple(sorted([*map(_as_ended, listed), *others]))


def _newly_ended(rows: Iterable[Row], seen: Counter[BookEntry]) -> dict[OrderLine, list[Row]]:
    """An ERP goes on listing a cancelled delivery, which says nothing about those that go later."""
    found: defaultdict[OrderLine, list[Row]] = defaultdict(list)
    for row in rows:
        if row.keys() >= {"order", "product", "site"}:
            if seen[entry := _as_ended(row)] > 0:
                seen[entry] -= 1
            else:
                found[row["order"], row["product"]].append(row)
    return found


def _as_ended(row: Row) -> BookEntry:
    return BookEntry(row["product"], row["site"], row.get("due", _UNDATED), row["order"], row.get("quantity", 0.0))


def _entries(line: OrderLine, stop: Stop, units: float) -> list[BookEntry]:
    return [BookEntry(line[1], stop.site, stop.due, line[0], units)] if units > 0 and tidy(units) else []


def _added_up(found: Iterable[BookEntry]) -> tuple[BookEntry, ...]:
    return tuple(sorted(OpenEntries(found).rest(), key=lambda entry: (*entry[:3], entry.label or "")))


def _restated(old: Row, cells: Row) -> Row:
    row = edited(old, cells)
    outgrown = "max_quantity" not in cells and row.get("max_quantity", row["quantity"]) < row["quantity"]
    return edited(row, {"max_quantity": None}) if outgrown else row

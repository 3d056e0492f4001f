"""The orders as they last stood: the table's rows, with what the order book knows of them."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime

from db.memory import BookEntry, OrderBook
from db.updating.movements import Stop
from solver.analysis.rows import tidy
from solver.plant.draft import Row

OrderLine = tuple[str, str]  # An order's number and a product.


@dataclass(slots=True)
class Delivery:
    claimed_at: datetime  # Its due date, unless that was typed over or a roll has cut its period.
    units: float = 0.0  # With what a roll took for shipped.
    claim: float = 0.0
    delivered: float = 0.0
    held: float = 0.0

    def is_just(self, stop: Stop, units: float | None) -> bool:
        """Whether a sheet that lists these units there brings no news."""
        return units == self.units and self.claimed_at == stop.due and not self.delivered

    def take(self, units: float) -> "Delivery":
        """The first units to be taken have the goods and the claim."""
        part = Delivery(self.claimed_at, units, *(min(n, units) for n in (self.claim, self.delivered, self.held)))
        self.units -= units
        self.claim -= part.claim
        self.delivered -= part.delivered
        self.held -= part.held
        return part


def deliveries(rows: Iterable[Row], book: OrderBook) -> dict[OrderLine, dict[Stop, Delivery]]:
    found: defaultdict[OrderLine, dict[Stop, Delivery]] = defaultdict(dict)

    def at(product: str, site: str, due: datetime, order: str | None) -> Delivery:
        return found[order or "", product].setdefault(Stop(due, site), Delivery(due))

    for row in rows:
        at(row["product"], row["site"], row["due"], row["order"]).units += row["quantity"]
    for entry in book.delivered:
        delivery = at(*entry[:4])
        delivery.units += entry.quantity
        delivery.delivered += entry.quantity
    for entry in book.held:
        if heir := _heir(found, entry, "held"):
            heir.held = min(heir.held + entry.quantity, heir.units)
    # Those that have their own date go first, so that no other takes their place.
    claims = (claim for claim in book.claims if claim.label)
    for claim in sorted(claims, key=lambda c: (c.due, c.site) not in found.get((c.label or "", c.product), ())):
        # An order that was deleted, or counted as gone, may still be listed or cancelled.
        delivery = _heir(found, claim, "claim") or at(*claim[:4])
        delivery.claimed_at = claim.due
        delivery.claim += claim.quantity
        delivery.units = max(delivery.units, tidy(delivery.claim))
    return found


def _heir(found: dict[OrderLine, dict[Stop, Delivery]], entry: BookEntry, part: str) -> Delivery | None:
    """The entry's own delivery, or else one of its order that has no such part yet."""
    stops = found.get((entry.label or "", entry.product), {})
    return stops.get(Stop(entry.due, entry.site)) or next(
        (each for stop, each in stops.items() if stop.site == entry.site and not getattr(each, part)), None
    )

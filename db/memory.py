"""What a scenario remembers from one import to the next."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum, auto
from typing import Any, NamedTuple


class ImportMode(StrEnum):
    REPLACE = auto()
    ADD = auto()
    UPDATE = auto()


@dataclass(frozen=True)
class SheetSource:
    """A file that a table was imported from, and how."""

    table: str
    path: str
    mode: ImportMode
    modified: float  # In seconds since 1970, which no change of the clocks can put out of order.
    digest: str
    answers: Mapping[str, Any] = field(default_factory=dict)  # The reader's options.
    headings: tuple[str, ...] = ()
    late_orders: str | None = None  # "keep" or "replace", if that was asked.
    numbered: bool = False  # It lists orders, and not only forecasts.
    site: str | None = None  # The one that it speaks for, if it has no column of sites.
    origin: datetime | None = None  # The horizon's start when it was read.
    added: tuple[str, ...] = ()  # A mark of each row that it added to a table with no key.


class BookEntry(NamedTuple):
    """So many units of the demand rows that have these cells."""

    product: str
    site: str
    due: datetime
    label: str | None  # An order's number, or a forecast's customer.
    quantity: float


@dataclass(frozen=True)
class OrderBook:
    """What the demand and stock tables do not show of how they came to be."""

    claims: tuple[BookEntry, ...] = ()  # Of orders, against their period's forecast. Once shipped, with no label.
    given: tuple[BookEntry, ...] = ()  # By forecasts, to those claims.
    delivered: tuple[BookEntry, ...] = ()  # Taken for shipped by a roll, and not yet checked against open orders.
    held: tuple[BookEntry, ...] = ()  # Put back into the opening stock, since they had not been shipped after all.
    ended: tuple[BookEntry, ...] = ()  # Cancelled and closed rows last listed beside open ones of their order.

"""A plan's rows. Times are clock hours since the horizon's start, and periods are given by name."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from solver.plant.patterns import Setup

Pin = Literal["order", "time"]


@dataclass(frozen=True, slots=True)
class _Row:
    # Keys that another program wrote in the plan file, kept so that they are not lost.
    more: Mapping[str, Any] = field(default_factory=dict, kw_only=True, hash=False, repr=False)


@dataclass(frozen=True, slots=True)
class Run(_Row):
    line: str
    start: float
    end: float
    setup: Setup
    quantity: float | None = None  # Units, or rotations. It binds the solver; the evaluator goes by the times.
    pin: Pin | None = None
    not_before: float | None = None
    note: str = ""


@dataclass(frozen=True, slots=True)
class Feed(_Row):
    """A stretch of the clock in which a line draws its syrup from one batch."""

    line: str
    start: float
    end: float


@dataclass(frozen=True, slots=True)
class Batch(_Row):
    tank: str
    period: str
    syrup: str
    litres: float
    start: float | None = None  # Of mixing. This and the rest count only on the clock.
    feeds: tuple[Feed, ...] = ()
    opening: bool = False  # It is what the tank starts with, and so has no start.


@dataclass(frozen=True, slots=True)
class Transfer(_Row):
    product: str
    source: str
    target: str
    period: str  # In which it leaves.
    quantity: float
    hour: float | None = None  # At which it leaves, on the clock. `None` is the period's end.


@dataclass(frozen=True, slots=True)
class ExtraSale(_Row):
    product: str
    site: str
    period: str
    quantity: float


@dataclass(frozen=True, slots=True)
class Summary(_Row):
    """What the solver reported when it made the plan."""

    objective: float | None = None
    bound: float | None = None
    seconds: float | None = None


@dataclass(frozen=True, slots=True)
class PlanRows(_Row):
    runs: tuple[Run, ...] = ()  # In time order within each line.
    batches: tuple[Batch, ...] = ()
    transfers: tuple[Transfer, ...] = ()
    extra_sales: tuple[ExtraSale, ...] = ()
    origin: datetime | None = None
    frozen_until: float | None = None
    summary: Summary = field(default_factory=Summary)

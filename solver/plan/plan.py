"""A plan as immutable data. Times are clock hours since the horizon's start, and periods are given by name."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any, Literal

from solver.plant.calendar import HOUR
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
class Batch(_Row):
    tank: str
    period: str
    syrup: str
    litres: float


@dataclass(frozen=True, slots=True)
class Transfer(_Row):
    product: str
    source: str
    target: str
    period: str  # In which it leaves.
    quantity: float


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
class Plan(_Row):
    runs: tuple[Run, ...] = ()  # In time order within each line.
    batches: tuple[Batch, ...] = ()
    transfers: tuple[Transfer, ...] = ()
    extra_sales: tuple[ExtraSale, ...] = ()
    origin: datetime | None = None
    frozen_until: float | None = None
    summary: Summary = field(default_factory=Summary)

    @staticmethod
    def from_dict(rows: Mapping[str, Any]) -> "Plan":
        """From the objects of a plan file, which may leave out `format` and `version`. Raises `InputError`."""
        from solver.plan.format import FORMAT, VERSION, plan_from_json  # It imports this module.

        return plan_from_json({"format": FORMAT, "version": VERSION, **rows})

    def to_dict(self) -> dict[str, Any]:
        from solver.plan.format import plan_to_json

        return plan_to_json(self)

    def counted_from(self, origin: datetime) -> "Plan":
        """The same moments, in hours since another origin."""
        if self.origin == origin:
            return self
        shift = (self.origin - origin) / HOUR if self.origin else 0.0

        def moved(clock: float | None) -> float | None:
            return None if clock is None else clock + shift

        runs = [replace(r, start=r.start + shift, end=r.end + shift, not_before=moved(r.not_before)) for r in self.runs]
        return replace(self, runs=tuple(runs), origin=origin, frozen_until=moved(self.frozen_until))

"""A plan as immutable data."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from solver.plan.format import FORMAT, VERSION, plan_to_json, read_plan
from solver.plan.rows import Batch, PlanRows
from solver.plant.calendar import HOUR


@dataclass(frozen=True, slots=True)
class Plan(PlanRows):
    @staticmethod
    def from_dict(rows: Mapping[str, Any]) -> "Plan":
        """From the objects of a plan file, which may leave out `format` and `version`. Raises `InputError`."""
        return plan_from_json({"format": FORMAT, "version": VERSION, **rows})

    def to_dict(self) -> dict[str, Any]:
        return plan_to_json(self)

    def counted_from(self, origin: datetime) -> "Plan":
        """The same moments, in hours since another origin."""
        if self.origin == origin:
            return self
        shift = (self.origin - origin) / HOUR if self.origin else 0.0

        def moved(clock: float | None) -> float | None:
            return None if clock is None else clock + shift

        def moved_batch(batch: Batch) -> Batch:
            feeds = tuple(replace(feed, start=feed.start + shift, end=feed.end + shift) for feed in batch.feeds)
            return replace(batch, start=moved(batch.start), feeds=feeds)

        runs = [replace(r, start=r.start + shift, end=r.end + shift, not_before=moved(r.not_before)) for r in self.runs]
        return replace(
            self,
            runs=tuple(runs),
            batches=tuple(map(moved_batch, self.batches)),
            transfers=tuple(replace(transfer, hour=moved(transfer.hour)) for transfer in self.transfers),
            origin=origin,
            frozen_until=moved(self.frozen_until),
        )


def plan_from_json(source: object) -> Plan:
    return read_plan(source, Plan)

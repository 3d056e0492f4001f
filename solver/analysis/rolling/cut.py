"""Where the old horizon is cut: at a period's start, or at any moment within one."""

from bisect import bisect_right
from datetime import datetime
from typing import NamedTuple

from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Batch, Transfer
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import moment, tr


class HorizonCut(NamedTuple):
    when: datetime
    clock: float
    period: int  # The first that stays, in whole or in part.
    within: bool  # That period has begun.

    @classmethod
    def at(cls, plant: Plant, to: int | datetime) -> "HorizonCut":
        """`to` is a period, for its start, or a moment. Raises `InputError`."""
        when = to if isinstance(to, datetime) else plant.periods[to - 1].end if to else plant.origin
        if not plant.origin <= when <= plant.periods[-1].end:
            text = tr("{start} is outside the horizon, which runs from {first} to {last}.")
            times = {"start": when, "first": plant.origin, "last": plant.periods[-1].end}
            raise InputError(text.format(**{name: moment(each) for name, each in times.items()}))
        period = bisect_right(plant.edges, clock := plant.hours(when)) - 1
        return cls(when, clock, period, clock > plant.edges[period])

    def has_begun(self, plant: Plant, batch: Batch) -> bool:
        if self.within and plant.on_clock and plant.period_index.get(batch.period) == self.period:
            return batch.opening or (batch.start is not None and batch.start + HOUR_TOLERANCE < self.clock)
        return self.is_over(plant, batch.period)

    def has_left(self, plant: Plant, transfer: Transfer) -> bool:
        if self.within and plant.on_clock and plant.period_index.get(transfer.period) == self.period:
            return transfer.hour is not None and transfer.hour <= self.clock + HOUR_TOLERANCE
        return self.is_over(plant, transfer.period)

    def is_over(self, plant: Plant, period: str) -> bool:
        return plant.period_index.get(period, self.period) < self.period

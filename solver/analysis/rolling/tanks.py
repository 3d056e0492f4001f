"""The tanks as they pass from the old horizon to the new, on the clock: what each holds, and from when it is free."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from datetime import datetime, timedelta

from solver.analysis.progress.pieces import Outturn
from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rows import tidy
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.feeds import Taps
from solver.plan.mixing import is_timed, ready_at, taken
from solver.plan.plan import Plan
from solver.plan.rows import Batch
from solver.plan.timeline import Timeline
from solver.plant.draft import Draft, Row, edited
from solver.plant.plant import Plant
from solver.wording import number, tr


class TankHandover:
    """A batch that is being mixed or drawn becomes what its tank starts with. Times are from the old origin."""

    def __init__(
        self, plant: Plant, plan: Plan, cut: HorizonCut, outturn: Outturn, taken_until: Mapping[str, float]
    ) -> None:
        """Until `taken_until`, each line finishes work that has left the plan. What that draws is not there to use."""
        self._plant, self._edge = plant, cut.clock
        begun = [b for b in plan.batches if cut.has_begun(plant, b) and b.syrup in plant.syrups and is_timed(b)]
        self._last = {batch.tank: batch for batch in sorted(begun, key=lambda b: (not b.opening, taken(b)))}
        later = sorted((b for b in plan.batches if not cut.has_begun(plant, b)), key=lambda b: -(b.start or 0.0))
        self._next = {batch.tank: batch for batch in later}
        runs = Timeline(plant, plan).runs
        taps, by_index = Taps(plant, runs), {timed.index: timed for own in runs.values() for timed in own}
        self._litres: dict[str, float] = {}  # Really there, where the plan has `_left`.
        self._left: dict[str, Batch] = {}
        self._free: dict[str, float] = {}
        for tank, batch in self._last.items():
            cuts = [(feed, taken_until.get(feed.line, self._edge)) for feed in batch.feeds]
            gone_on = [replace(f, start=max(f.start, self._edge), end=min(f.end, busy)) for f, busy in cuts]
            ends = [feed.end for feed in gone_on if taps.drawn(batch.syrup, [feed])]
            self._free[tank] = max(ends, default=min(taken(batch)[1], self._edge))
            feeds = [replace(f, start=max(f.start, busy)) for f, busy in cuts if f.end > busy + HOUR_TOLERANCE]
            if litres := tidy(sum(taps.drawn(batch.syrup, feeds).values())):
                self._left[tank] = replace(batch, litres=litres, start=None, feeds=tuple(feeds), opening=True)
                drawn = taps.drawn(batch.syrup, [replace(f, end=min(f.end, self._edge)) for f in batch.feeds])
                unused = sum(part * (1 - outturn.pace(by_index[index])) for index, part in drawn.items())
                self._litres[tank] = max(tidy(litres + unused), 0.0)

    def opening_batches(self, first_period: str) -> list[Batch]:
        return [replace(batch, period=first_period) for batch in self._left.values()]

    def notes(self) -> Iterator[str]:
        for tank, batch in self._left.items():
            text = tr("{tank} starts with {litres} litres of {syrup}.")
            yield text.format(tank=tank, litres=number(self._litres[tank]), syrup=batch.syrup)

    def applied(self, draft: Draft) -> Draft:
        return draft.with_rows("tanks", [edited(row, self._state(row["tank"])) for row in draft.rows("tanks")])

    def _state(self, name: str) -> Row:
        plant, tank, last = self._plant, self._plant.tanks[name], self._last.get(name)
        if last and name in self._left:
            return {"starts_with": last.syrup, "litres": self._litres[name], "ready": self._ready(last)}
        held, free = tank.starts_with, max(plant.hours(tank.ready), 0.0) if tank.ready and not tank.litres else 0.0
        if last:
            held, free = last.syrup, self._free[name]
        following = self._next.get(name)
        # The chart and the syrup room's sheet have a tank cleaned just before its next batch, and no sooner.
        begun = following and following.syrup != held and (following.start or 0.0) - tank.clean_hours < self._edge
        if held and tank.clean_hours and not self._is_ahead(free) and begun:
            held, free = None, free + tank.clean_hours  # The plan has it cleaned by now, or in the middle of that.
        ready = self._second_before(free) if self._is_ahead(free) else None
        return {"starts_with": held, "litres": None, "ready": ready}

    def _ready(self, batch: Batch) -> datetime:
        """To the second, unless that would have it go off before its last feed ends."""
        ready, keeps = ready_at(self._plant, batch), self._plant.syrups[batch.syrup].keeps_hours
        tight = keeps is not None and taken(batch)[1] > ready + keeps - 1 / 3600
        return self._plant.origin + timedelta(hours=ready) if tight else self._second_before(ready)

    def _second_before(self, clock: float) -> datetime:
        return self._plant.origin + timedelta(seconds=math.floor(clock * 3600 + 1e-4))

    def _is_ahead(self, clock: float) -> bool:
        return clock > self._edge + HOUR_TOLERANCE

"""Packs a line's calendar, with tables that find a span at once."""

import numpy as np

from solver.compiling.records import Memory
from solver.plant.calendar import Calendar
from solver.plant.plant import Plant
from solver.search.compiled.plant import NEVER, WorkCalendar, WorkingSpan


def packed_calendar(plant: Plant, calendar: Calendar, memory: Memory) -> WorkCalendar:
    starts, ends = np.array([*calendar.spans, (plant.horizon, 10 * NEVER)]).T
    after = np.cumsum(ends - starts)
    ticks_per_hour = 2 * len(starts) / plant.horizon
    ticks = np.arange(2 * len(starts) + 1) / ticks_per_hour - 1e-6
    return memory.record(
        WorkCalendar,
        spans=memory.array(WorkingSpan, len(starts), start=starts, end=ends, before=[0.0, *after[:-1]], after=after),
        by_clock=memory.numbers(int, np.searchsorted(ends, ticks)),
        by_work=memory.numbers(int, np.searchsorted(after, ticks)),
        ticks_per_hour=ticks_per_hour,
        edges=memory.numbers(float, [calendar.worked(edge) for edge in plant.edges]),
        total=calendar.total,
    )

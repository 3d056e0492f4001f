"""Round moments along the clock, as close together as their labels allow."""

import math
from collections.abc import Iterator
from datetime import datetime, time, timedelta

from solver.plant.plant import Plant

DAY, WEEK = 24.0, 168.0
_STEPS = (*(minutes / 60 for minutes in (1, 5, 15, 30)), 1.0, 2.0, 3.0, 6.0, 12.0, DAY)
_LONG_STEPS = tuple(WEEK * weeks for weeks in (1, 2, 4, 13, 26, 52, 260))
# The pixels that a label needs: a clock time, the number of a day, and a date.
_TIME_ROOM, _DAY_ROOM, _DATE_ROOM = 52, 19, 92
_SNAP_ROOM = 3


def tick_step(scale: float) -> float:
    """Hours from one tick to the next, at this many pixels to an hour."""
    for step in (*_STEPS, *_LONG_STEPS):
        if step * scale >= (_TIME_ROOM if step < DAY else _DAY_ROOM if step == DAY else _DATE_ROOM):
            return step
    return _LONG_STEPS[-1]


def ticks(plant: Plant, low: float, high: float, step: float) -> Iterator[float]:
    """From the last one at or before `low`. Hours count from midnight, and weeks from Monday."""
    monday = _monday(plant)
    for count in range(math.floor((low - monday) / step), math.floor((high - monday) / step) + 1):
        yield monday + count * step


def snapped(plant: Plant, clock: float, scale: float) -> float:
    """The nearest round moment that the pointer can tell from the next."""
    step, monday = next((step for step in _STEPS if step * scale >= _SNAP_ROOM), DAY), _monday(plant)
    return monday + round((clock - monday) / step) * step


def week_around(plant: Plant, clock: float) -> tuple[float, float]:
    """From Monday, or the period where that is a week or longer. Outside the horizon, the first."""
    clock = clock if 0 <= clock < plant.horizon else 0.0
    period = plant.period_at(clock)
    start, end = plant.edges[period : period + 2]
    if end - start >= WEEK:
        return start, end
    monday = max(next(ticks(plant, clock, clock, WEEK)), 0.0)
    return monday, monday + WEEK


def _monday(plant: Plant) -> float:
    return plant.hours(datetime.combine(plant.origin.date(), time()) - timedelta(days=plant.origin.weekday()))

"""Where one more run can go on a line, if the runs ahead of it may start sooner and those behind it later."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from solver.plan.edits.edit import Edit, is_frozen
from solver.plan.edits.room import make_room
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Run

_OF_EACH_KIND = 3


class _Slot(NamedTuple):
    place: int  # Among the line's runs.
    position: float
    changeover_cost: float  # That it adds.
    shifted: float  # Hours by which its neighbours must give way.


def insertions(track: WorkingTime, line: Plan, new: Run, deadline: float, ends: Iterable[float]) -> Iterator[list[Run]]:
    """The line's runs with the new one done by the deadline, in the likeliest ways, and ending at each of `ends`."""
    runs, limit = list(line.runs), track.position(deadline)
    slots = list(_between_runs(track, line, new, limit))
    cheapest = sorted(slots, key=lambda slot: (slot.changeover_cost, slot.shifted, -slot.position))
    gentlest = sorted(slots, key=lambda slot: (slot.shifted, slot.changeover_cost, -slot.position))
    for ranked in (cheapest, gentlest):
        laid = (_squeezed(track, line, runs[: slot.place], new, slot.position, runs[slot.place :]) for slot in ranked)
        yield from islice(filter(None, laid), _OF_EACH_KIND)
    for end in ends:
        position = min(track.position(end), limit) - track.hours(new)
        ahead, behind = _parted(track, line, new, position)
        if squeezed := _squeezed(track, line, ahead, new, position, behind):
            yield squeezed


def _between_runs(track: WorkingTime, line: Plan, new: Run, limit: float) -> Iterator[_Slot]:
    hours = track.hours(new)
    for place, (previous, following) in enumerate(zip([None, *line.runs], [*line.runs, None], strict=True)):
        if previous and track.position(previous.start) > limit:
            return
        period = track.period(previous.start if previous else 0.0)
        earliest, latest = track.ready(previous, new.setup, period, line.frozen_until or 0.0), track.calendar.total
        cost = _cost(track, previous, new, period)
        if following:
            then, here = track.period(following.start), replace(new, start=track.starting(earliest))
            latest = track.position(following.start) - track.changeover_hours(here, following.setup, then)
            cost += _cost(track, here, following, then) - _cost(track, previous, following, then)
        for position in dict.fromkeys([min(latest, limit) - hours, min(earliest, limit - hours)]):
            shifted = max(earliest - position, 0.0) + max(position + hours - latest, 0.0)
            yield _Slot(place, position, cost, round(shifted, 4))


def _cost(track: WorkingTime, previous: Run | None, run: Run, period: int) -> float:
    changeover = track.changeover(previous, run.setup, period)
    return changeover.cost if changeover else 0.0


def _parted(track: WorkingTime, line: Plan, new: Run, position: float) -> tuple[list[Run], list[Run]]:
    """The runs ahead of that position and those behind it. One that lies across it is cut in two."""
    ahead, behind = [], []
    for run in line.runs:
        cut = position - track.changeover_hours(run, new.setup, track.period(track.starting(max(position, 0.0))))
        lot, start = track.lot(run.setup), track.position(run.start)
        first = lot * ((cut - start) * track.plant.pace(run.line, run.setup) // lot)
        if first <= 0:
            behind.append(run)
        elif first >= track.quantity(run) or is_frozen(line, track.ending(cut)):
            ahead.append(run)
        else:
            ahead.append(track.laid(replace(run, quantity=first), start))
            behind.append(
                track.laid(replace(run, quantity=track.quantity(run) - first), start + track.hours(ahead[-1]))
            )
    return ahead, behind


def _squeezed(
    track: WorkingTime, line: Plan, ahead: list[Run], new: Run, position: float, behind: list[Run]
) -> list[Run] | None:
    """`None` where the runs ahead cannot start soon enough, or the past would change."""
    if position < 0 or (behind and is_frozen(line, behind[0].start)):
        return None
    runs, since = [*ahead, track.laid(new, position)], line.frozen_until or 0.0
    for index in range(len(ahead), -1, -1):
        run, previous = runs[index], runs[index - 1] if index else None
        period = track.period(run.start)
        if (lacking := track.ready(previous, run.setup, period, since) - track.position(run.start)) <= HOUR_TOLERANCE:
            break
        if not previous or track.cleaned(previous, period) or is_frozen(line, previous.start):
            return None
        if (sooner := track.position(previous.start) - lacking) < -HOUR_TOLERANCE:
            return None
        runs[index - 1] = track.laid(previous, max(sooner, 0.0))
    edit = Edit(replace(line, runs=(*runs, *behind)), tuple(range(len(runs))))
    return list(make_room(track.plant, edit, shorten=True).plan.runs)

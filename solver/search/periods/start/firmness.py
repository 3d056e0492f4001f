"""Holds runs that are pinned by order where the scheduler put them, for as long as the other pins allow.

The rules would let such a run slide until only a moment of it is left in its period, and holding costs pull it there.
"""

from collections.abc import Sequence, Set
from dataclasses import replace

from solver.mip.model import INF
from solver.plan.faults import HOUR_TOLERANCE
from solver.plant.plant import Plant
from solver.search.pins import Mark, Marks, fits_at_its_time


def held_firmly(plant: Plant, marks: Marks, yielding: Set[int]) -> Marks:
    """The runs in `yielding` are held only as the rules demand."""
    lines = {}
    for line, given in marks.lines.items():
        lines[line] = held = list(given)
        for place, mark in enumerate(given):
            if mark.run.pin == "order" and not mark.anchored and mark.number not in yielding:
                held[place] = _firm(plant, mark, held[:place], held[place + 1 :])
    return replace(marks, lines=lines)


def to_give_way(marks: Marks, lost: Set[int]) -> set[int]:
    """The runs to hold less firmly, so that the `lost` pins may hold: those beside them, or else all."""
    every = [mark for line in marks.lines.values() for mark in line]
    firm = [m for m in every if m.run.pin == "order" and m.period is not None and (m.anchored or m.spill < INF)]
    crowded = {(mark.run.line, mark.period) for mark in every if mark.number in lost}
    return {mark.number for mark in [m for m in firm if (m.run.line, m.period) in crowded] or firm}


def _firm(plant: Plant, mark: Mark, before: Sequence[Mark], after: Sequence[Mark]) -> Mark:
    """A run at its earliest start, or of no length, stays there. Any other keeps the hours it has in its period."""
    assert mark.hours is not None and mark.period is not None
    run = mark.run
    at_earliest = run.not_before is not None and abs(run.start - run.not_before) < HOUR_TOLERANCE
    if (
        (at_earliest or (not mark.hours and run.start >= mark.earliest))
        and fits_at_its_time(plant, before, run)
        and not any(other.anchored and other.run.start < run.end - HOUR_TOLERANCE for other in after)
    ):
        return mark._replace(anchored=True)
    within = plant.calendars[run.line].between(max(run.start, mark.earliest), plant.edges[mark.period + 1])
    return mark._replace(spill=max(mark.hours - within, 0.0))

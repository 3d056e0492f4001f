"""A line's working time, cut at the periods' edges and wherever a pin or a handover needs it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from solver.plant.calendar import Span
from solver.plant.plant import Plant

INSTANT = 1e-7  # Hours.


@dataclass(slots=True, eq=False)
class Slot:
    index: int
    period: int
    start: float  # On the clock.
    end: float
    worked: float  # Working hours before it.
    hours: float  # Working hours in it.
    room: float  # The same, or the line's limit for the period where that is less.
    cleaned: bool  # The line is clean as it begins.
    locked: bool = False  # The search leaves it as it is.
    rows: tuple[int, ...] = ()  # The model's rows that limit its hours.
    crew_row: int | None = None
    ticks: range = range(0)  # The stretches, common to all lines, over which shared equipment is counted.


def cut_slots(plant: Plant, line: str, cuts: Iterable[float], locked: Sequence[Span], frozen: float) -> list[Slot]:
    """Slots with no working time are left out, except where a run of no length is locked."""
    calendar = plant.calendars[line]
    inner = {*cuts, frozen, *(edge for span in locked for edge in span)}
    edges = sorted({*plant.edges, *(cut for cut in inner if 0 < cut < plant.horizon)})
    instants = [(start, start) for start, end in locked if calendar.between(start, end) <= INSTANT]
    spans = sorted([*(span for span in pairwise(edges) if calendar.between(*span) > INSTANT), *instants])
    slots: list[Slot] = []
    for start, end in spans:
        period, hours = plant.period_at(start), calendar.between(start, end)
        cleaned = not plant.keeps_setup(line) and period != (slots[-1].period if slots else 0)
        held = end <= frozen or any(low <= start and end <= high for low, high in locked)
        room = min(hours, plant.available_hours(line, period))
        slots.append(Slot(len(slots), period, start, end, calendar.worked(start), hours, room, cleaned, held))
    return slots

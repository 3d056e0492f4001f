"""The time that a pack covers: a week, one of its days, or a shift."""

import math
from dataclasses import dataclass
from datetime import date, time
from typing import Literal

from app.paper.worklist import line_shifts
from solver import wording
from solver.analysis.weeks import DAY, Week, weeks_of
from solver.plant.calendar import Span
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import moment, phrase, time_of_day, tr

_WITHIN = {"week": phrase("in this week"), "day": phrase("on this day"), "shift": phrase("in this shift")}


@dataclass(frozen=True)
class Stretch:
    """`start` and `end` are clock hours, within the horizon."""

    kind: Literal["week", "day", "shift"]
    start: float
    end: float
    frames: tuple[Span, ...]  # What drawings lay it out on: its whole days, or a shift's whole hours.
    title: str

    @property
    def is_week(self) -> bool:
        return self.kind == "week"

    @property
    def within(self) -> str:
        """To end a sentence with."""
        return tr(_WITHIN[self.kind])

    def periods(self, plant: Plant) -> range:
        """Those that have any time in it."""
        return range(plant.period_at(self.start), plant.period_at(self.end - 1e-6) + 1)


def days_of(plant: Plant, week: Week) -> dict[date, Span]:
    """Those that the horizon reaches, each whole, by the date on which it starts."""
    return {
        plant.moment(start).date(): (start, end) for start, end in week.days if start < week.end and end > week.start
    }


def shifts_of(plant: Plant, day: Span) -> list[Span]:
    """Any line's that begin on the day, to their end. One that is under way as the horizon opens begins there."""
    start, end = max(day[0], 0.0), min(day[1], plant.horizon)
    spans = {
        (round(max(low, 0.0), 6), round(min(high, plant.horizon), 6))
        for line in plant.lines
        for low, high, _ in line_shifts(plant, line)
        if high > 0 and start - 1e-6 <= max(low, 0.0) < end - 1e-6
    }
    return sorted(spans)


def shift_name(plant: Plant, shift: Span) -> str:
    start, end = map(plant.moment, shift)
    if shift[1] - shift[0] > DAY:
        return f"{time_of_day(start)}–{moment(end)}"
    return f"{time_of_day(start)}–{'24:00' if end.time() == time() else time_of_day(end)}"


def week_with(plant: Plant, day: date) -> Week:
    for week in weeks_of(plant):
        if 0 <= (day - week.key.date()).days < len(week.days):
            return week
    text = tr("{day} is outside the horizon, which runs from {first} to {last}.")
    last = plant.moment(plant.horizon - 1 / 60)
    raise InputError(text.format(day=day.isoformat(), first=wording.date(plant.origin), last=wording.date(last)))


def stretch_of(plant: Plant, week: Week, day: date | None, shift: tuple[time, ...] | None) -> Stretch:
    """`shift` is its start and, where two start together, its end. Raises `InputError`."""
    days = days_of(plant, week)
    if day is None:
        if shift:
            raise InputError(tr("A shift needs its day."))
        return Stretch("week", week.start, week.end, tuple(days.values()), week.title)
    if day not in days:
        raise InputError(tr("{day} is not in {week}.").format(day=day.isoformat(), week=f"“{week.title}”"))
    whole = days[day]
    if not shift:
        start, end = max(whole[0], week.start), min(whole[1], week.end)
        title = tr("Week {number}: {day} only").format(number=week.number, day=_dated(plant, whole[0]))
        return Stretch("day", start, end, (whole,), title)
    start, end = found = _shift_at(plant, whole, shift)
    first = start - plant.moment(start).minute / 60
    hours = min(math.ceil(end - first - 1e-6), DAY)
    frames = tuple((first + n * hours, first + (n + 1) * hours) for n in range(math.ceil((end - first - 1e-6) / hours)))
    title = tr("Week {number}: {day}, shift {times} only")
    title = title.format(number=week.number, day=_dated(plant, start), times=shift_name(plant, found))
    return Stretch("shift", start, end, frames, title)


def _dated(plant: Plant, clock: float) -> str:
    when = plant.moment(clock)
    return f"{wording.day(when)} {when.year}"


def _shift_at(plant: Plant, day: Span, times: tuple[time, ...]) -> Span:
    shifts = shifts_of(plant, day)
    found = [span for span in shifts if tuple(plant.moment(edge).time() for edge in span[: len(times)]) == times]
    if len(found) == 1 or (found and len(times) > 1):
        return found[0]
    if found:
        text = tr("Several shifts start then on {day}. Give the end too: {shifts}.")
    elif shifts:
        text = tr("There is no such shift on {day}. There are: {shifts}.")
    else:
        text = tr("No shift starts on {day}.")
    names = ", ".join(shift_name(plant, span) for span in found or shifts)
    raise InputError(text.format(day=_dated(plant, day[0]), shifts=names))

"""Changes to when the lines work, and for how long."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Self

from solver.analysis.changes.change import Change, Range, asked, for_some, signed_percent, with_more
from solver.analysis.rows import tidy
from solver.plant.calendar import Calendar
from solver.plant.columns import WEEKDAYS, Kind
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import with_values
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import day, duration, moment, phrase, tr

_ALL_LINES = {"refers_to": "lines", "blank": phrase("All lines")}


@dataclass(frozen=True, kw_only=True)
class _Stretch(Change):
    line: str | None = asked(Kind.TEXT, phrase("Line"), None, **_ALL_LINES)
    start: datetime = asked(Kind.MOMENT, phrase("From"))
    end: datetime = asked(Kind.MOMENT, phrase("Until"))

    def _row(self, plant: Plant) -> Row:
        if self.end <= self.start:
            raise InputError(tr("It must end after it starts."))
        if plant.hours(self.end) <= 0 or plant.hours(self.start) >= plant.horizon:
            text = tr("That lies outside the plan, which goes from {start} to {end}.")
            raise InputError(text.format(start=moment(plant.origin), end=moment(plant.periods[-1].end)))
        return edited({"reason": tr("What if")}, vars(self))


class AddedDowntime(_Stretch):
    word, label = "downtime", phrase("A line down")
    help = phrase("The line stands still for a while, and everything that is not pinned is planned around that.")

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        for line, calendar in plant.calendars.items():
            start = plant.moment(calendar.starting(0))
            return cls(line=line, start=start, end=start + timedelta(days=1))
        return None

    @property
    def title(self) -> str:
        text = tr("{line} down from {day}") if self.line else tr("All lines down from {day}")
        return text.format(line=self.line, day=day(self.start))

    def _changed(self, plant: Plant) -> Draft:
        return with_more(plant.draft, "downtime", [self._row(plant)])


class AddedOvertime(_Stretch):
    word, label = "overtime", phrase("An extra shift, once")
    help = phrase("Working time added once, such as one Saturday.")

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        if not (breaks := [span for line in _on_shifts(plant) for span in _free_time(plant, line).within(0, 168)]):
            return None
        start, end = max(breaks, key=lambda span: span[1] - span[0])
        return cls(start=plant.moment(start), end=plant.moment(min(start + 8, end)))

    @property
    def title(self) -> str:
        return for_some(tr("Overtime on {day}").format(day=day(self.start)), [self.line])

    def _changed(self, plant: Plant) -> Draft:
        return _with_limits_raised(plant, with_more(plant.draft, "overtime", [self._row(plant)]))


@dataclass(frozen=True, kw_only=True)
class ShiftChange(Change):
    word, label = "shift", phrase("An extra shift, every week")
    help = phrase("It comes on top of the usual shifts. A line that works all the time stays as it is.")

    line: str | None = asked(Kind.TEXT, phrase("Line"), None, **_ALL_LINES)
    days: tuple[str, ...] = asked(Kind.DAYS, phrase("Days"))
    start: str = asked(Kind.TIME, phrase("From"))
    end: str = asked(Kind.TIME, phrase("Until"))

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        if (once := AddedOvertime.example(plant)) is None:
            return None
        shifts = plant.draft.rows("shifts")
        for weekday in WEEKDAYS:
            if not any(weekday in shift["days"] for shift in shifts):
                day_off = cls(days=(weekday,), start=shifts[0]["start"], end=shifts[0]["end"])
                with suppress(InputError):  # The horizon may have no such day.
                    day_off.applied(plant)
                    return day_off
        return cls(days=(WEEKDAYS[once.start.weekday()],), start=f"{once.start:%H:%M}", end=f"{once.end:%H:%M}")

    @property
    def title(self) -> str:
        days = " ".join(map(tr, self.days))
        text = tr("Extra shift {days} {start}–{end}").format(days=days, start=self.start, end=self.end)
        return for_some(text, [self.line])

    def _changed(self, plant: Plant) -> Draft:
        # A line with no shift works all the time, so its first would take hours away.
        lines: list[str | None] = [line for line in _on_shifts(plant) if self.line in (None, line)]
        if self.line is None and len(lines) == len(plant.lines):
            lines = [None]
        rows = [edited({}, {**vars(self), "line": line}) for line in lines]
        return _with_limits_raised(plant, with_more(plant.draft, "shifts", rows))


@dataclass(frozen=True, kw_only=True)
class Capacity(Change):
    word, label, quantity = "capacity-loss", phrase("Capacity less a percentage"), "percent"
    help = phrase("In every period, runs and changeovers get this much less of the line's hours.")

    line: str | None = asked(Kind.TEXT, phrase("Line"), None, **_ALL_LINES)
    percent: float = asked(Kind.NUMBER, phrase("Hours lost"), unit="%", most=100)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls(percent=10) if plant.lines else None

    def usual_range(self, plant: Plant) -> Range:
        return Range(0, 30, 5)

    @property
    def title(self) -> str:
        return for_some(tr("Capacity {percent}").format(percent=signed_percent(-self.percent)), [self.line])

    def _changed(self, plant: Plant) -> Draft:
        lines = ([self.line] if self.line else list(plant.lines)) if self.percent else []
        kept = 1 - self.percent / 100
        hours = {(line, n): plant.available_hours(line, n) * kept for line in lines for n in range(len(plant.periods))}
        return _with_hours(plant, plant.draft, hours)


@dataclass(frozen=True, kw_only=True)
class MoreHours(Change):
    word, label, quantity = "hours", phrase("More hours on a line"), "more"
    help = phrase("In every period the line's limit on hours is raised, and it works on after its last shifts.")

    line: str = asked(Kind.TEXT, phrase("Line"), refers_to="lines")
    more: float = asked(Kind.NUMBER, phrase("More in each period"), unit="h", most=10_000)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return next((cls(line=line, more=8) for line in plant.lines if can_work_more(plant, line)), None)

    def usual_range(self, plant: Plant) -> Range:
        return Range(0, 24, 4)

    @property
    def title(self) -> str:
        return tr("{hours} more on {line} in each period").format(hours=duration(self.more), line=self.line)

    def _changed(self, plant: Plant) -> Draft:
        line, periods = self.line, range(len(plant.periods))
        if not can_work_more(plant, line):
            raise InputError(tr("{line} already works all the time that it is not down.").format(line=line))
        limits = {(line, n): most + self.more for n in periods if (most := plant.hours_limit(line, n)) is not None}
        return _with_hours(plant, with_more(plant.draft, "overtime", self._overtime(plant)), limits)

    def _overtime(self, plant: Plant) -> Iterator[Row]:
        free = _free_time(plant, self.line)
        for period in range(len(plant.periods)):
            wanted = plant.available_hours(self.line, period) + self.more - plant.working_hours(self.line, period)
            for start, end in reversed(free.within(*plant.edges[period : period + 2])):
                if (hours := min(wanted, end - start)) >= 1 / 60:
                    times = {"start": plant.moment(start), "end": plant.moment(start + hours)}
                    yield {"line": self.line, **times, "reason": tr("What if")}
                    wanted -= hours


def can_work_more(plant: Plant, line: str) -> bool:
    limits = ((n, plant.hours_limit(line, n)) for n in range(len(plant.periods)))
    limited = (most is not None and most < plant.working_hours(line, n) for n, most in limits)
    return _free_time(plant, line).total > 0 or any(limited)


def _free_time(plant: Plant, line: str) -> Calendar:
    """Neither worked nor down."""
    calendar = plant.calendars[line]
    return Calendar(calendar.breaks, calendar.downtime, plant.horizon)


def _on_shifts(plant: Plant) -> list[str]:
    named = {row.get("line") for row in plant.draft.rows("shifts")}
    return [line for line in plant.lines if line in named or None in named]


def _with_limits_raised(plant: Plant, draft: Draft) -> Draft:
    """A limit on a line's hours grows with its working time, or the new time would be of no use."""
    longer = Plant(draft)
    places = [(line, period) for line in plant.lines for period in range(len(plant.periods))]
    gained = {place: hours for place in places if (hours := longer.working_hours(*place) - plant.working_hours(*place))}
    if not gained:
        raise InputError(tr("That adds no working time: those hours are worked already, or lie in downtime."))
    limits = {place: most + more for place, more in gained.items() if (most := plant.hours_limit(*place)) is not None}
    return _with_hours(plant, draft, limits)


def _with_hours(plant: Plant, draft: Draft, hours: dict[tuple[str, int], float]) -> Draft:
    values = {(line, plant.periods[n].period): {"hours": tidy(most)} for (line, n), most in hours.items()}
    return with_values(draft, "line_limits", ("line", "period"), {}, dict(values.items()))

"""The horizon cut into weeks."""

import math
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import pairwise

from solver.plant.calendar import Span
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import date, tr

DAY, WEEK = 24, 168


@dataclass(frozen=True)
class Week:
    """`start` and `end` are clock hours. The first and the last week may be cut short by the horizon."""

    number: int
    origin: datetime
    whole_start: float  # Where it would start if it were not cut short.
    start: float
    end: float

    @property
    def key(self) -> datetime:
        """The same for this week however the horizon is rolled, unlike its number."""
        return self.origin + timedelta(minutes=round(self.whole_start * 60))

    def holds(self, when: datetime) -> bool:
        """Whether or not the horizon reaches that moment."""
        return self.key <= when < self.key + timedelta(hours=WEEK)

    @property
    def days(self) -> list[Span]:
        """All seven, whether or not the horizon reaches them."""
        return list(pairwise(self.whole_start + DAY * day for day in range(8)))

    @property
    def title(self) -> str:
        first, last = (self.origin + timedelta(hours=clock) for clock in (self.start, self.end - 1 / 3600))
        return tr("Week {number}: {first} to {last}").format(number=self.number, first=date(first), last=date(last))

    def periods(self, plant: Plant) -> range:
        """Those that have any time in this week."""
        return range(plant.period_at(self.start), plant.period_at(self.end - 1e-6) + 1)


def weeks_of(plant: Plant) -> list[Week]:
    """The calendar's weeks, so a horizon that opens on a Friday, or is rolled to one, has a short week 1."""
    first = -(-round(_a_weeks_start(plant), 6) % WEEK)
    starts = [first + WEEK * index for index in range(math.ceil((plant.horizon - first) / WEEK - 1e-9))]
    return [
        Week(number, plant.origin, start, max(0.0, start), min(start + WEEK, plant.horizon))
        for number, start in enumerate(starts, start=1)
    ]


def _a_weeks_start(plant: Plant) -> float:
    """That of the plant's own weekly periods, or else a Monday. It must not depend on where a roll cut the horizon."""
    periods, last = plant.periods[::-1], plant.periods[-1]
    by_months = len(periods) > 1 and all(row.end.day == 1 for row in periods)  # February is four weeks by chance.
    weekly = [row for row in plant.periods if not (row.end - row.start) % timedelta(weeks=1)]
    if weekly and not by_months:
        return plant.hours(weekly[0].start)
    # Days that run from 06:00 make weeks that do.
    edges = [row.end for row in periods if not (row.end - row.start) % timedelta(days=1)]
    edges += [last.end] if last.end.weekday() == 0 and plant.horizon > DAY else []
    monday = plant.origin.date() - timedelta(days=plant.origin.weekday())
    return plant.hours(datetime.combine(monday, edges[0].time() if edges else time()))


def week_numbered(plant: Plant, number: int) -> Week:
    weeks = weeks_of(plant)
    if 1 <= number <= len(weeks):
        return weeks[number - 1]
    text = tr("Week {number} is outside the horizon, which runs from {first} to {last} and ends with week {count}.")
    last = plant.moment(plant.horizon - 1 / 60)
    raise InputError(text.format(number=number, first=date(plant.origin), last=date(last), count=len(weeks)))


def week_at(plant: Plant, when: datetime) -> Week:
    """The first week, for a moment outside the horizon."""
    weeks = weeks_of(plant)
    return next((week for week in weeks if week.start <= plant.hours(when) < week.end), weeks[0])

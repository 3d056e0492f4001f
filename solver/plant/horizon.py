"""The horizon as so many days and then so many weeks."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

from solver.plant.draft import Draft, Row
from solver.plant.editing import Name
from solver.plant.tables import Period
from solver.wording import day, tr

DAY, WEEK = timedelta(days=1), timedelta(weeks=1)


class Horizon(NamedTuple):
    start: datetime
    days: int
    weeks: int

    @classmethod
    def nearest(cls, draft: Draft) -> "Horizon | None":
        """What comes closest to the periods that a draft has."""
        if not (periods := draft.typed(Period)):
            return None
        days = sum((period.end - period.start for period in periods if period.end - period.start < WEEK), timedelta())
        return cls(periods[0].start, round(days / DAY), round((periods[-1].end - periods[0].start - days) / WEEK))

    def periods(self) -> list[Row]:
        """Days are named by their date, and weeks by their number in the year."""
        rows: list[Row] = []
        start = self.start
        for length in [DAY] * self.days + [WEEK] * self.weeks:
            year, week, _ = (start + length / 2).isocalendar()
            name = day(start) if length == DAY else tr("W{number}").format(number=f"{week:02}")
            if any(row["period"] == name for row in rows):
                name = f"{name} {year}"
            rows.append({"period": name, "start": start, "end": start + length})
            start += length
        return rows


def surviving(draft: Draft, periods: Sequence[Row]) -> dict[Name, str]:
    """The new name of each of the draft's periods that covers the same time as one of these."""
    names = {(row["start"], row["end"]): row["period"] for row in periods}
    return {old.period: names[old.start, old.end] for old in draft.typed(Period) if (old.start, old.end) in names}

"""More setup crews, and longer hours for them. Both count only on the clock."""

from dataclasses import dataclass, replace
from typing import Self

from solver.analysis.changes.change import Change, Range, asked, for_some
from solver.analysis.rows import with_row
from solver.plant.columns import WEEKDAYS, Kind
from solver.plant.draft import Draft, Row, edited
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import duration, number, phrase, tr

_DAY = 24 * 60


@dataclass(frozen=True, kw_only=True)
class Crews(Change):
    word, label, quantity = "crews", phrase("More or fewer setup crews"), "count"
    help = phrase("So many lines of the site can be changed over at the same time.")

    site: str = asked(Kind.TEXT, phrase("Site"), refers_to="sites")
    count: int = asked(Kind.WHOLE, phrase("How many"), least=1, most=200)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        crewed = (name for name, site in plant.sites.items() if plant.on_clock and site.crews is not None)
        return next((cls(site=name, count=0).refitted(plant) for name in crewed), None)

    def refitted(self, plant: Plant) -> Self:
        return replace(self, count=(plant.sites[self.site].crews or 0) + 1)

    def usual_range(self, plant: Plant) -> Range:
        return Range(1, (plant.sites[self.site].crews or 1) + 2, 1)

    @property
    def title(self) -> str:
        return tr("Setup crews at {site} × {count}").format(site=self.site, count=number(self.count))

    def title_in(self, plant: Plant) -> str:
        if (crews := plant.sites[self.site].crews) is None:
            return self.title
        return tr("{change} instead of {count}").format(change=self.title, count=number(crews))

    def _changed(self, plant: Plant) -> Draft:
        return with_row(plant.draft, "sites", (self.site,), crews=self.count)


@dataclass(frozen=True, kw_only=True)
class LongerCrewShifts(Change):
    word, label, quantity = "crew-shifts", phrase("Longer crew shifts"), "later"
    help = phrase("Each of the setup crew's shifts ends later, or starts sooner, up to a whole day.")

    site: str | None = asked(Kind.TEXT, phrase("Site"), None, refers_to="sites", blank=phrase("All sites"))
    later: float = asked(Kind.NUMBER, phrase("Ends later by"), unit="h", most=24)
    sooner: float | None = asked(Kind.NUMBER, phrase("Starts sooner by"), None, unit="h", most=24)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls(later=4) if plant.on_clock and plant.draft.rows("crew_shifts") else None

    def usual_range(self, plant: Plant) -> Range:
        return Range(0, 8, 2)

    @property
    def title(self) -> str:
        if not self.sooner:
            text = tr("Setup crew stays {later} longer")
        elif self.later:
            text = tr("Setup crew comes {sooner} sooner and stays {later} longer")
        else:
            text = tr("Setup crew comes {sooner} sooner")
        return for_some(text.format(later=duration(self.later), sooner=duration(self.sooner or 0)), [self.site])

    def _changed(self, plant: Plant) -> Draft:
        rows = plant.draft.rows("crew_shifts")
        if not any(self.site in (None, row["site"]) for row in rows):
            raise InputError(tr("The setup crew has no shifts, so it is always there."))
        longer = (self._longer(row) if self.site in (None, row["site"]) else row for row in rows)
        return plant.draft.with_rows("crew_shifts", longer)

    def _longer(self, row: Row) -> Row:
        start, end = (60 * int(row[name][:2]) + int(row[name][3:]) for name in ("start", "end"))
        length = (end - start) % _DAY or _DAY
        sooner = min(round(60 * (self.sooner or 0)), _DAY - length)
        start, length = start - sooner, min(length + sooner + round(60 * self.later), _DAY)
        # A shift belongs to the day on which it starts.
        days = {WEEKDAYS[WEEKDAYS.index(day) - (start < 0)] for day in row["days"]}
        times = {"start": _time(start), "end": _time(start + length)}
        return edited(row, {"days": tuple(day for day in WEEKDAYS if day in days), **times})


def _time(minutes: int) -> str:
    return f"{minutes % _DAY // 60:02}:{minutes % 60:02}"

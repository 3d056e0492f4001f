"""The period in which an order meets a forecast."""

from collections.abc import Iterable
from datetime import datetime

from db.memory import BookEntry
from solver.analysis.rolling.periods import following_end
from solver.plant.calendar import HOUR
from solver.plant.draft import Draft
from solver.plant.orders import period_due
from solver.plant.tables import Period

PAST = -1
_MOST_AHEAD = 1000  # Periods beyond the horizon that are told apart.
_LAST_YEAR = 3000


class DuePeriods:
    """Unlike the plan, it keeps what is overdue out of the first period, and goes on counting after the last."""

    def __init__(self, draft: Draft) -> None:
        self._on_clock = draft.settings.get("timing") == "clock"
        self._found: dict[datetime, int] = {}
        periods = [period for period in draft.typed(Period) if period.start < period.end]
        edges = [*(period.start for period in periods[:1]), *(period.end for period in periods)]
        while edges and len(edges) <= len(periods) + _MOST_AHEAD and edges[-1].year < _LAST_YEAR:
            edges.append(following_end({"start": edges[-2], "end": edges[-1]}))
        self._origin = edges[0] if edges else None
        self._hours = [(edge - edges[0]) / HOUR for edge in edges]

    def of(self, due: datetime) -> int:
        if due not in self._found:
            self._found[due] = self._period(due)
        return self._found[due]

    def claim_date(self, claimed_at: datetime, due: datetime) -> datetime:
        """A claim follows its order's date, unless `rolled_claims` has kept it in the first period."""
        return claimed_at if claimed_at == self._origin and self.of(due) == PAST else due

    def _period(self, due: datetime) -> int:
        if self._origin is None:
            return due.toordinal()  # A plant with no horizon yet goes by days.
        # On the clock a date alone lasts until its end, which may be after a horizon that starts at 06:00.
        ahead = due >= self._origin or (self._on_clock and due == datetime.combine(self._origin, datetime.min.time()))
        return period_due(due, self._origin, self._hours, on_clock=self._on_clock) if ahead else PAST


def rolled_claims(claims: Iterable[BookEntry], old: Draft, new: Draft) -> tuple[BookEntry, ...]:
    """After a roll in midweek, Monday's orders still account for their part of the week's forecast."""
    before, after, origin = DuePeriods(old), DuePeriods(new), new.rows("periods")[0]["start"]
    begun = sum(row["end"] <= origin for row in old.rows("periods"))
    return tuple(
        claim if after.of(claim.due) != PAST else claim._replace(due=origin)
        for claim in claims
        if after.of(claim.due) != PAST or before.of(claim.due) == begun
    )

"""The period in which an order meets a forecast."""

from datetime import datetime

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

    def _period(self, due: datetime) -> int:
        if self._origin is None:
            return due.toordinal()  # A plant with no horizon yet goes by days.
        # On the clock a date alone lasts until its end, which may be after a horizon that starts at 06:00.
        ahead = due >= self._origin or (self._on_clock and due == datetime.combine(self._origin, datetime.min.time()))
        return period_due(due, self._origin, self._hours, on_clock=self._on_clock) if ahead else PAST

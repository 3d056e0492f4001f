"""The window's "now", before which it plans nothing. Commands and the Python API have no such thing."""

from dataclasses import replace
from datetime import datetime, timedelta

from PySide6.QtCore import QObject, Signal

from app.document.document import Document
from solver import Plant
from solver.plan.edits.past import Past
from solver.wording import tr


def wall_clock() -> datetime:
    """The coming minute, so that nothing is planned in one that has begun."""
    return datetime.now().replace(second=0, microsecond=0) + timedelta(minutes=1)


class Now(QObject):
    """What the user asks for against the clock holds only for as long as the file is open."""

    changed = Signal()  # Other than by the passing of time.

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._stored = document, document.scenario.now
        self._put_back: set[datetime] = set()  # Moments that were already past when the user set them.
        self.plans_past = False
        document.changed.connect(self._notice_stored)

    @property
    def clock(self) -> datetime:
        return wall_clock()

    @property
    def moment(self) -> datetime:
        return self.chosen(self._document.plant) or self.clock

    def chosen(self, plant: Plant | None) -> datetime | None:
        """The stored "now", until the clock overtakes it within the horizon."""
        stored, clock = self._document.scenario.now, self.clock
        if stored is None or stored >= clock or stored in self._put_back:
            return stored
        return stored if plant and plant.hours(clock) >= plant.horizon else None

    def past(self, plant: Plant) -> Past:
        """A horizon that is over is being studied and not worked, so it has no past to keep."""
        clock = plant.hours(self.chosen(plant) or self.clock)
        return Past(plant, clock if 0 < clock < plant.horizon and not self.plans_past else 0.0)

    def set(self, now: datetime | None) -> None:
        """With `None` it follows the clock."""
        if now and now < self.clock - timedelta(minutes=5):  # Not the present, a little stale from the dialog.
            self._put_back.add(now)
        self._document.change_scenario(replace(self._document.scenario, now=now), tr("Set “now”"))
        self.changed.emit()

    def allow_past(self, allowed: bool) -> None:
        self.plans_past = allowed
        self.changed.emit()

    def forget_wishes(self) -> None:
        self._put_back.clear()
        self.allow_past(False)

    def _notice_stored(self) -> None:
        if (stored := self._document.scenario.now) != self._stored:
            self._stored = stored
            self.changed.emit()

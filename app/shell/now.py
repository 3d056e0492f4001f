"""The window's "now", before which it plans nothing. Commands and the Python API have no such thing."""

from datetime import datetime, timedelta

from PySide6.QtCore import QObject

from app.document.document import Document
from solver import Plant
from solver.plan.edits.past import Past


def wall_clock() -> datetime:
    """The coming minute, so that nothing is planned in one that has begun."""
    return datetime.now().replace(second=0, microsecond=0) + timedelta(minutes=1)


class Now(QObject):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.plans_past = False  # The user has asked for it, for as long as this file is open.

    @property
    def moment(self) -> datetime:
        return self._document.scenario.now or wall_clock()

    def past(self, plant: Plant) -> Past:
        """A horizon that is over is being studied and not worked, so it has no past to keep."""
        clock = plant.hours(self.moment)
        return Past(plant, clock if 0 < clock < plant.horizon and not self.plans_past else 0.0)

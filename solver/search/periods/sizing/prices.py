"""What a sizing's dual prices say an hour is worth."""

from solver.search.periods.sequence.jobs import Job
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.slots import Slot
from solver.search.periods.sizing.sizing import Sizing


class Prices:
    def __init__(self, sizing: Sizing, money: float) -> None:
        self.duals = sizing.duals
        self.negligible = 1e-5 * money
        self._gains: dict[Slot, dict[Job, float]] = {}

    def hour(self, slot: Slot) -> float:
        """What one more hour in the slot would save."""
        rows = slot.rows
        return -self.duals[rows[0]] if len(rows) == 1 else -sum([self.duals[row] for row in rows])

    def crew_hour(self, slot: Slot) -> float:
        return 0.0 if slot.crew_row is None else -self.duals[slot.crew_row]

    def gains(self, slot: Slot) -> dict[Job, float]:
        """Those of `gain` that have been worked out, for loops that cannot afford a call."""
        found = self._gains.get(slot)
        if found is None:
            found = self._gains[slot] = {}
        return found

    def gain(self, track: LineModel, job: Job, slot: Slot) -> float:
        """What an hour of the job in the slot would save, before paying for the hour."""
        known = self.gains(slot)
        if job not in known:
            duals, best = self.duals, None
            for column in track.columns(job, slot):
                worth = -column.cost
                for row, value in column.entries[len(slot.rows) :]:
                    worth += duals[row] * value
                if best is None or worth > best:
                    best = worth
            known[job] = best or 0.0
        return known[job]

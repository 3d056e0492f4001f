"""One line's working time, along which runs are laid end to end. Positions on it are working hours."""

from dataclasses import replace

from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Run
from solver.plant.patterns import Changeover, Setup
from solver.plant.plant import Plant


class WorkingTime:
    def __init__(self, plant: Plant, line: str) -> None:
        self.plant, self.line, self.calendar = plant, line, plant.calendars[line]
        self._crewed = plant.crew_calendars[line]

    def can_run(self, setup: Setup) -> bool:
        if isinstance(setup, str):
            return setup in self.plant.rates[self.line]
        return self.line in self.plant.machines and not self.plant.machines[self.line].misfits(setup)

    def position(self, clock: float) -> float:
        """Time goes on past the horizon, so that a run that does not fit keeps its length and shows as a fault."""
        return self.calendar.worked(clock) + max(clock - self.plant.horizon, 0.0)

    def starting(self, position: float) -> float:
        over = position - self.calendar.total
        return self.plant.horizon + over if over > HOUR_TOLERANCE else self.calendar.starting(position)

    def ending(self, position: float) -> float:
        over = position - self.calendar.total
        return self.plant.horizon + over if over > HOUR_TOLERANCE else self.calendar.ending(position)

    def period(self, clock: float) -> int:
        return self.plant.period_at(clock + HOUR_TOLERANCE)

    def quantity(self, run: Run) -> float:
        if run.quantity is not None or not self.can_run(run.setup):
            return run.quantity or 0.0
        return self.made(run.setup, run.start, run.end)

    def made(self, setup: Setup, start: float, end: float) -> float:
        return max(self.position(end) - self.position(start), 0.0) * self.plant.pace(self.line, setup)

    def lot(self, setup: Setup) -> float:
        """The step in which a quantity is changed by hand."""
        return (self.plant.rates[self.line][setup].lot_multiple if isinstance(setup, str) else 0.0) or 1.0

    def least(self, setup: Setup) -> float:
        return self.plant.rates[self.line][setup].min_lot if isinstance(setup, str) else 0.0

    def hours(self, run: Run) -> float:
        if not self.can_run(run.setup):
            return self.position(run.end) - self.position(run.start)
        return self.quantity(run) / self.plant.pace(self.line, run.setup)

    def laid(self, run: Run, position: float) -> Run:
        """The run from this position on, for as long as its quantity takes."""
        start = self.starting(position)
        end = max(self.ending(position + self.hours(run)), start)
        return replace(run, start=start, end=end, quantity=self.quantity(run))

    def cleaned(self, previous: Run | None, period: int) -> bool:
        return not self.plant.keeps_setup(self.line) and period > (self.period(previous.start) if previous else 0)

    def changeover(self, previous: Run | None, setup: Setup, period: int) -> Changeover | None:
        if not self.can_run(setup):
            return None
        before = previous.setup if previous and self.can_run(previous.setup) else self.plant.first_setup(self.line)
        return self.plant.changeover(self.line, None if self.cleaned(previous, period) else before, setup)

    def changeover_hours(self, previous: Run | None, setup: Setup, period: int) -> float:
        changeover = self.changeover(previous, setup, period)
        return changeover.hours if changeover else 0.0

    def ready(self, previous: Run | None, setup: Setup, period: int, since: float = 0.0) -> float:
        """The earliest position of a run in this period, if its changeover begins no sooner than `since`."""
        opens = self.plant.edges[period] if self.cleaned(previous, period) else 0.0
        free = self.position(max(previous.end if previous else 0.0, opens, since))
        changeover = self.changeover(previous, setup, period)
        if changeover is None:
            return free
        if self._crewed is self.calendar or not changeover.crew_hours:
            return free + changeover.hours
        done = self._crewed.worked(self.ending(free)) + changeover.crew_hours
        over = done - self._crewed.total
        crew_leaves = self.calendar.total + over if over > HOUR_TOLERANCE else self.position(self._crewed.ending(done))
        return max(crew_leaves, free + changeover.crew_hours) + changeover.ramp_hours

    def handover(self, previous: Run | None, setup: Setup, period: int, position: float) -> float:
        """The position by which the line must be free, for a run to start at this one."""
        changeover = self.changeover(previous, setup, period)
        if changeover is None:
            return position
        if self._crewed is self.calendar or not changeover.crew_hours:
            return position - changeover.hours
        begun = self._crewed.worked(self.ending(position - changeover.ramp_hours)) - changeover.crew_hours
        crew_comes = begun if begun < -HOUR_TOLERANCE else self.position(self._crewed.starting(begun))
        return min(crew_comes, position - changeover.hours)

    def closes(self, period: int) -> float:
        """The position by which a run that starts in this period must end."""
        return self.position(self.plant.horizon if self.plant.keeps_setup(self.line) else self.plant.edges[period + 1])

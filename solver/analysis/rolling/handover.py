"""One line as it passes from the old horizon to the new: how it is set up, and what it is in the middle of."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta

from solver.analysis.progress.pieces import Outturn
from solver.analysis.rolling.cut import HorizonCut
from solver.analysis.rows import tidy
from solver.plan.cover import MINUTE
from solver.plan.edits.working_time import WorkingTime
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.flow import working_stretches
from solver.plan.refits import refits
from solver.plan.rows import Run
from solver.plan.timeline import TimedRun, campaigns
from solver.plant.calendar import Calendar
from solver.plant.draft import Row
from solver.plant.patterns import Setup, same_setup
from solver.plant.plant import Plant
from solver.wording import moment, number, tr

_NOTHING = 1e-6  # As a share of a run.


class Handover:
    """Times are still counted from the old origin.

    A run of whole lots that is under way is taken out of the plan, all of it or, with `one_lot`, the lot in hand.
    """

    def __init__(
        self, evaluation: Evaluation, line: str, cut: HorizonCut, outturn: Outturn | None, one_lot: bool
    ) -> None:
        """Without an `outturn` the line was changed over as planned, whatever it made."""
        self._plant = plant = evaluation.plant
        self._edge, self._calendar, self._one_lot = cut.clock, plant.calendars[line], one_lot
        self.line = line
        self.taken_until = self._edge  # By the work under way that is no longer in the plan.
        self.downtime: list[Row] = []
        self.receipts: list[Row] = []
        self.line_hours: dict[int, float] = {}  # By period: taken by work that is no longer in the plan.
        self.crew_hours: dict[int, float] = {}
        self.notes: list[str] = []
        timed_runs = evaluation.runs[line]
        begun = [timed for timed in timed_runs if timed.changeover_start + HOUR_TOLERANCE < self._edge]
        self.changeovers = 0  # Begun in the part of the first period that is gone.
        self.never_run = _never_run(plant, line, begun, outturn) if outturn else []
        begun = begun[: len(begun) - len(self.never_run)]
        self.setup: Setup | None = begun[-1].run.setup if begun else plant.first_setup(line)
        if begun and line in plant.machines:
            # The faces as the printed changeovers have left them, which is in lane order.
            self.setup = next(refit.after for refit in refits(evaluation, line) if refit.timed is begun[-1])
        opens = plant.edges[cut.period] - HOUR_TOLERANCE
        if cut.period and not plant.keeps_setup(line) and not (begun and begun[-1].changeover_start >= opens):
            self.setup = None
        # By index into the old plan's runs.
        self.runs = {timed.index: replace(timed.run, quantity=timed.quantity) for timed in timed_runs[len(begun) :]}
        if self.never_run:
            self._put_back()
        if begun and begun[-1].run.end > self._edge + HOUR_TOLERANCE:
            self._carry_on(begun[-1])
        if begun and self.setup:
            self._finish_minimum_lot(next(c for c in campaigns(timed_runs) if any(t is begun[-1] for t in c)))
        if cut.within:
            self._count_used(begun, cut.period)

    def _put_back(self) -> None:
        """A run that should be under way is still to do, all of it. Those that should be over are left out."""
        for timed in self.never_run:
            run = self.runs.pop(timed.index)
            if run.end > self._edge + HOUR_TOLERANCE:
                track = WorkingTime(self._plant, self.line)
                self.runs[timed.index] = track.laid(replace(run, pin=None), track.position(self._edge))
        text = tr("{line} made none of {planned}, so it starts with {setup}.")
        setup = self._plant.title(self.setup) if self.setup else tr("no setup")
        planned = self._plant.title(self.never_run[-1].run.setup)
        self.notes.append(text.format(line=self.line, planned=planned, setup=setup))

    def _count_used(self, begun: list[TimedRun], period: int) -> None:
        opens, crew = self._plant.edges[period], self._plant.crew_calendars[self.line]

        def used(calendar: Calendar, start: float, end: float) -> float:
            return max(calendar.between(max(start, opens), min(end, self._edge)), 0.0)

        crew_hours = sum(used(crew, timed.changeover_start, timed.ramp_start) for timed in begun)
        hours = crew_hours + sum(used(self._calendar, timed.ramp_start, timed.run.end) for timed in begun)
        self.crew_hours[period] = self.crew_hours.get(period, 0.0) + crew_hours
        self.line_hours[period] = self.line_hours.get(period, 0.0) + hours
        self.changeovers = sum(bool(t.changeover) and t.changeover_start + HOUR_TOLERANCE >= opens for t in begun)

    def _carry_on(self, timed: TimedRun) -> None:
        run, done = timed.run, max(self._calendar.between(timed.run.start, self._edge), 0.0)
        name = self._plant.title(run.setup)
        if run.start > self._edge:
            self.crew_hours = dict(self._hours_until(timed.ramp_start, self._plant.crew_calendars[self.line]))
            self._note_crew(timed)
            self._block(run.start, tr("Changeover to {setup}").format(setup=name))
            # Hours in which the line only waits for the crew count toward no limit.
            until_ramp = dict(self._hours_until(timed.ramp_start, self._calendar))
            for period, hours in self.line_hours.items():
                self.line_hours[period] = hours - until_ramp.get(period, 0.0) + self.crew_hours.get(period, 0.0)
        rest = replace(run, quantity=(timed.hours - done) * self._plant.pace(self.line, run.setup))
        if run.start < self._edge:
            rest = replace(rest, start=min(self._calendar.starting(self._calendar.worked(self._edge)), run.end))
            rest = replace(rest, start=max(rest.start, self._edge))
        if isinstance(run.setup, str) and done and self._plant.rates[self.line][run.setup].lot_multiple:
            rest = self._finish_lots(timed, rest, run.setup)
        # A run of no length is of use only to hold the tool until the work under way is done.
        has_tool = isinstance(run.setup, str) and self._plant.products[run.setup].tool
        if rest.quantity or has_tool:
            self.runs = {timed.index: rest, **self.runs}

    def _finish_lots(self, timed: TimedRun, rest: Run, product: str) -> Run:
        """What is left of it would not be whole lots, so it is no longer a run."""
        plant, rate = self._plant, self._plant.rates[self.line][product]
        left, lot = rest.quantity or 0.0, rate.lot_multiple
        kept = lot * math.floor((left + UNIT_TOLERANCE / 2) / lot) if self._one_lot else 0.0
        until = self._calendar.worked(rest.end) - kept / rate.units_per_hour
        end = max(self._calendar.ending(until), rest.start)
        self._block(end, tr("Finishing the run of {product}").format(product=plant.title(product)))
        hours, last = defaultdict[int, float](float), dict[int, float]()
        for period, low, high in working_stretches(plant, replace(timed, run=replace(rest, end=end))):
            hours[period] += high - low
            last[period] = min(high, plant.edges[period + 1] - MINUTE)
        for period, clock in last.items():
            if units := tidy(hours[period] * rate.units_per_hour):
                due = max(plant.moment(clock), plant.periods[period].start)
                self.receipts.append(
                    {"product": product, "site": plant.lines[self.line].site, "due": due, "quantity": units}
                )
        if kept:
            return replace(rest, start=self._calendar.starting(until), quantity=kept)
        return replace(rest, start=rest.end, quantity=0.0, pin="time")

    def _block(self, end: float, reason: str) -> None:
        if self._calendar.between(self._edge, end) > HOUR_TOLERANCE:
            self.taken_until, self.line_hours = end, dict(self._hours_until(end, self._calendar))
            start, until = self._second_before(self._edge), self._second_before(end)
            self.downtime.append({"line": self.line, "start": start, "end": until, "reason": reason})
            text = tr("{line} is taken until {end}: {reason}.")
            self.notes.append(text.format(line=self.line, end=moment(self._plant.moment(end)), reason=reason))

    def _note_crew(self, timed: TimedRun) -> None:
        """Downtime takes a line, but no table can take a crew."""
        plant = self._plant
        if plant.on_clock and self.crew_hours and plant.sites[plant.lines[self.line].site].crews is not None:
            text = tr(
                "A crew is at {line} until {end}. A new search will not know that: check changeovers before then."
            )
            self.notes.append(text.format(line=self.line, end=moment(plant.moment(timed.ramp_start))))

    def _hours_until(self, end: float, calendar: Calendar) -> Iterator[tuple[int, float]]:
        edges = self._plant.edges
        for period in range(self._plant.period_at(self._edge), self._plant.period_at(end) + 1):
            if (hours := calendar.between(max(edges[period], self._edge), min(edges[period + 1], end))) > 0:
                yield period, hours

    def _second_before(self, clock: float) -> datetime:
        """Rounded down, so that the downtime never reaches into the run that follows it."""
        return self._plant.origin + timedelta(seconds=math.floor(clock * 3600 + 1e-4))

    def _finish_minimum_lot(self, campaign: list[TimedRun]) -> None:
        """The new plant asks no minimum of the product that a line starts with, so a pin has to ask for it."""
        first = campaign[0]
        if not isinstance(first.run.setup, str) or not first.changeover:
            return
        least = self._plant.rates[self.line][first.run.setup].min_lot
        rest = [timed.index for timed in campaign if timed.index in self.runs]
        owed = least - sum(timed.quantity for timed in campaign) + sum(self.runs[n].quantity or 0.0 for n in rest)
        if owed > UNIT_TOLERANCE and rest:
            text = tr("{line} has {units} of {product} to go to reach its minimum lot, so that run is pinned.")
            self.notes.append(
                text.format(line=self.line, units=number(owed), product=self._plant.title(first.run.setup))
            )
        for index in rest:
            if owed > UNIT_TOLERANCE:
                run = self.runs[index]
                self.runs[index], owed = replace(run, pin=run.pin or "time"), owed - (run.quantity or 0.0)


def _never_run(plant: Plant, line: str, begun: list[TimedRun], outturn: Outturn) -> list[TimedRun]:
    """The last runs, where they made nothing at all and so the line was not changed over for them either."""
    kept = len(begun)
    while kept and (outturn.pace(begun[kept - 1]) < _NOTHING or (kept < len(begun) and not begun[kept - 1].hours)):
        kept -= 1
    setup = begun[kept - 1].run.setup if kept else plant.first_setup(line)
    return [] if kept == len(begun) or (setup and same_setup(setup, begun[-1].run.setup)) else begun[kept:]

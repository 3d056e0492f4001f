"""Where a line stands still in its working time with a run ahead of it, and what it waits for."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from solver.plan.cover import MINUTE
from solver.plan.equipment import Hold
from solver.plan.evaluation import Evaluation
from solver.plan.tank_use import BatchPhases, tank_phases
from solver.plan.timeline import TimedRun, crew_work
from solver.plant.patterns import mold_counts
from solver.plant.plant import Plant
from solver.wording import moment, phrase, tr

NOTICEABLE = 5 * MINUTE  # A shorter stop is rounding, to the floor.


class WaitCause(StrEnum):
    CREW = auto()
    TANK = auto()
    TOOL = auto()
    MOLDS = auto()
    PIN = auto()
    STOCK = auto()  # The store would overflow if the run came sooner.
    NONE = auto()  # Nothing holds the run back: the plan chooses to make it later.


_TEXTS = {
    WaitCause.CREW: phrase("Waits for the setup crew"),
    WaitCause.TANK: phrase("Waits for syrup from {name}"),
    WaitCause.TOOL: phrase("Waits for {name}, which another line has"),
    WaitCause.MOLDS: phrase("Waits for mold {name}, which another line has"),
    WaitCause.PIN: phrase("Waits for a run that is held to its time"),
    WaitCause.STOCK: phrase("Waits for room in the store at {name}"),
    WaitCause.NONE: phrase("Idle: the next run is planned for later"),
}


class Wait(NamedTuple):
    line: str
    start: float  # Both lie in working time, and there may be breaks between them.
    end: float
    run: int  # The one that follows, as an index into the plan's runs.
    cause: WaitCause
    name: str  # The tank, die, mold or site; empty for a pin, and where there is no cause.
    next_batch: float | None = None  # When the batch is ready, if it is not the run's first that holds it back.


def describe_wait(plant: Plant, wait: Wait) -> str:
    if wait.cause is WaitCause.CREW and not plant.crew_calendars[wait.line].between(wait.start, wait.end) > MINUTE:
        return tr("Waits for the setup crew's shift")
    if wait.next_batch is not None:
        text = tr("Starts later so as not to run dry: the run's next batch, in {name}, cannot be ready before {ready}")
        return text.format(name=wait.name, ready=moment(plant.moment(wait.next_batch)))
    return tr(_TEXTS[wait.cause]).format(name=wait.name)


def waits(evaluation: Evaluation) -> list[Wait]:
    """Line by line, in time order. A cause is named only if the run follows as soon as that lets it."""
    return list(_waits(evaluation))


@lru_cache(maxsize=4)
def _waits(evaluation: Evaluation) -> Sequence[Wait]:
    causes = _Causes(evaluation)
    return [wait for line in evaluation.runs for wait in _of_line(evaluation, line, causes)]


def _of_line(evaluation: Evaluation, line: str, causes: "_Causes") -> Iterator[Wait]:
    plant, free = evaluation.plant, 0.0
    calendar = plant.calendars[line]
    for timed in evaluation.runs[line]:
        work = crew_work(plant, timed)
        stops = [(free, timed.changeover_start)]
        # A changeover that the crew leaves at the end of its shift keeps the line standing.
        stops += zip((end for _, end in work), [*(start for start, _ in work[1:]), timed.ramp_start], strict=False)
        for place, (start, end) in enumerate(stops):
            if calendar.between(start, end) > NOTICEABLE:
                spans = calendar.within(start, end)
                cause = causes.before(timed, free) if place == 0 else causes.within(timed, last=place == len(work))
                yield Wait(line, spans[0][0], spans[-1][1], timed.index, *cause)
        free = max(free, timed.run.end)


_Cause = tuple[WaitCause, str] | tuple[WaitCause, str, float]


class _Causes:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._plant = evaluation, evaluation.plant
        self._feeding: defaultdict[str, list[tuple[float, float, BatchPhases]]] = defaultdict(list)
        for phases in tank_phases(evaluation):
            for feed in phases.batch.feeds:
                self._feeding[feed.line].append((feed.start, feed.end, phases))
        for feeds in self._feeding.values():
            feeds.sort(key=lambda feed: feed[0])
        self._crew_done: defaultdict[str, list[float]] = defaultdict(list)
        for line, runs in evaluation.runs.items():
            if self._plant.on_clock and self._plant.sites[site := self._plant.lines[line].site].crews is not None:
                self._crew_done[site] += [end for timed in runs for _, end in crew_work(self._plant, timed)]
        for ends in self._crew_done.values():
            ends.sort()

    def before(self, timed: TimedRun, free: float) -> _Cause:
        """Why neither the run nor its changeover begins sooner."""
        found = self._tank(timed) or self._pin(timed) or self._equipment(timed, free) or self._crew(timed, free)
        return found or self._stock(timed, free) or (WaitCause.NONE, "")

    def within(self, timed: TimedRun, *, last: bool) -> _Cause:
        """Once the crew has finished, it is no longer the crew that the line waits for."""
        if last:
            return self._tank(timed) or self._pin(timed) or (WaitCause.NONE, "")
        return WaitCause.CREW, self._plant.lines[timed.run.line].site

    def _pin(self, timed: TimedRun) -> _Cause | None:
        run = timed.run
        held = (
            run.not_before is not None and self._plant.calendars[run.line].between(run.not_before, run.start) < MINUTE
        )
        return (WaitCause.PIN, "") if held or run.pin == "time" else None

    def _tank(self, timed: TimedRun) -> _Cause | None:
        """A run needs every batch in time, so a later one can hold back its start as well as the first."""
        run, calendar = timed.run, self._plant.calendars[timed.run.line]
        for start, end, phases in self._feeding[run.line]:
            drawn = start < run.end - MINUTE and end > run.start + MINUTE
            if drawn and calendar.between(phases.soonest, max(start, run.start)) < MINUTE:
                later = calendar.between(run.start, start) > MINUTE
                return (
                    (WaitCause.TANK, phases.batch.tank, phases.soonest)
                    if later
                    else (WaitCause.TANK, phases.batch.tank)
                )
        return None

    def _equipment(self, timed: TimedRun, free: float) -> _Cause | None:
        setup, plant = timed.run.setup, self._plant
        if isinstance(setup, str):
            tool = plant.products[setup].tool
            wanted = {tool: plant.tools[tool].count} if tool and timed.changeover else {}
            return self._handed_over(timed, free, WaitCause.TOOL, self._evaluation.tools, wanted)
        more = mold_counts(setup) - mold_counts(timed.before if isinstance(timed.before, tuple) else ())
        wanted = {mold: plant.molds[mold].count for mold in more}
        return self._handed_over(timed, free, WaitCause.MOLDS, self._evaluation.molds, wanted)

    def _handed_over(
        self, timed: TimedRun, free: float, cause: WaitCause, holds: Mapping[str, Sequence[Hold]], owned: dict[str, int]
    ) -> _Cause | None:
        """Another line lets go just as this one takes over, and until then there were too few for both."""
        line, begins = timed.run.line, timed.changeover_start
        for name, count in owned.items():
            held = holds.get(name, ())
            needed = sum(h.pieces for h in held if h.line == line and h.start <= begins + MINUTE < h.end)
            for gone in (h.end for h in held if h.line != line and free < h.end <= begins + MINUTE):
                others = sum(h.pieces for h in held if h.line != line and h.start <= gone - MINUTE < h.end)
                if others + needed > count and self._plant.crew_calendars[line].between(gone, begins) < MINUTE:
                    return cause, name
        return None

    def _crew(self, timed: TimedRun, free: float) -> _Cause | None:
        """The crew begins as soon as it is there, or as soon as it has finished on another line."""
        if not timed.changeover or not timed.changeover.crew_hours:
            return None
        line, begins = timed.run.line, timed.changeover_start
        site = self._plant.lines[line].site
        ends = self._crew_done[site]
        done = max(ends[place - 1], free) if (place := bisect_left(ends, begins + MINUTE)) else free
        at_once = self._plant.crew_calendars[line].between(done, begins) < MINUTE
        return (WaitCause.CREW, site) if at_once else None

    def _stock(self, timed: TimedRun, free: float) -> _Cause | None:
        """Stock is held to its maximum at each period's end, so only a wait across one can be for room."""
        plant, run = self._plant, timed.run
        site, calendar = plant.lines[run.line].site, plant.calendars[run.line]
        for period in range(plant.period_at(free), plant.period_at(run.end)):
            edge = plant.edges[period + 1]
            if calendar.between(edge, run.start) > MINUTE or calendar.between(edge, run.end) <= MINUTE:
                continue
            for product, rate in timed.rates.items():
                room = plant.band((product, site))[1] - self._evaluation.stock[product, site][period].stock
                if room < rate * NOTICEABLE:
                    return WaitCause.STOCK, site
        return None

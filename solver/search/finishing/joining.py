"""Fewer runs: no changeover that leads nowhere, no crumbs and no needless splits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from statistics import median

from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Run
from solver.plant.plant import Plant
from solver.search.finishing.placing import Placing, placings
from solver.search.finishing.trial import Touch

_CRUMB = 0.02  # Of the length of the line's usual run.


def without_empty_runs(evaluation: Evaluation) -> Iterator[Touch]:
    """A changeover that was done ahead moves up to its run. One that saves time on the way to another is kept."""
    for line in placings(evaluation):
        for empty, after in zip(line, [*line[1:], None], strict=False):
            if empty.hours <= HOUR_TOLERANCE and _may_go(empty) and not _saves(evaluation.plant, empty, after):
                yield {empty.index: None}


def _saves(plant: Plant, empty: Placing, after: Placing | None) -> bool:
    if after is None or (after.period != empty.period and not plant.keeps_setup(empty.run.line)):
        return False
    direct = plant.changeover(empty.run.line, empty.timed.before, after.run.setup)
    cost = sum(step.cost for step in (empty.timed.changeover, after.timed.changeover) if step)
    dearer = direct is not None and direct.cost > cost and plant.settings.objective != "output"
    return dearer or (direct is not None and direct.hours > after.start - empty.begin + HOUR_TOLERANCE)


def without_crumbs(evaluation: Evaluation) -> Iterator[Touch]:
    """A crumb goes into the nearest run of the same thing that has room to grow, or else is left out."""
    for line in filter(None, placings(evaluation)):
        least, taken = _CRUMB * median(placing.hours for placing in line), set[int]()
        for crumb in line:
            if HOUR_TOLERANCE < crumb.hours < least and _may_go(crumb) and crumb.index not in taken:
                rest = [placing for placing in line if placing is not crumb]
                hosts = sorted(
                    (n for n, host in enumerate(rest) if host.run.setup == crumb.run.setup and host.hours >= least),
                    key=lambda n: (rest[n].period > crumb.period, abs(rest[n].start - crumb.start)),
                )
                grown = next(filter(None, (_grown(rest[n:], crumb.hours) for n in hosts)), {})
                if taken.isdisjoint(grown):
                    taken |= {crumb.index, *grown}
                    yield {crumb.index: None, **grown}


def _grown(line: Sequence[Placing], hours: float) -> dict[int, Run]:
    """The first run made longer, and the next ones pushed along. Nothing, if they cannot give way."""
    host, *later = line
    grown, free = {host.index: host.laid(host.start, host.hours + hours)}, host.end + hours
    for placing in later:
        if (start := free + placing.setup_hours) <= placing.start + HOUR_TOLERANCE / 10:
            break
        if start > placing.latest:
            return {}
        grown[placing.index], free = placing.laid(start), start + placing.hours
    return {} if host.bound or free > host.calendar.total else grown


def joined(evaluation: Evaluation) -> Iterator[Touch]:
    """Runs of one thing become one, where the idle time between them can go before or after."""
    for line in placings(evaluation):
        place = 0
        while place < len(line) - 1:
            change, place = _chain(line, place)
            if change:
                yield change


def _chain(line: Sequence[Placing], place: int) -> tuple[Touch, int]:
    """Joins as many runs as it can to the one at this place. Also gives the place after them."""
    head, gone = line[place], dict[int, Run | None]()
    start, end, latest = head.start, head.end, head.latest
    for tail in line[place + 1 :] if not head.run.pin else ():
        if tail.timed.changeover or tail.run.setup != head.run.setup or not _may_go(tail):
            break
        meeting = min(max(end, tail.earliest), tail.start) if tail.movable else tail.start
        if start + (delay := max(meeting - end, 0.0)) > latest + HOUR_TOLERANCE / 10:
            break
        start, end, gone[tail.index] = start + delay, meeting + tail.hours, None
        latest = min(latest, start + tail.latest - meeting)
    if not gone:
        return {}, place + 1
    run = head.laid(start, end - start)
    return {head.index: replace(run, start=head.run.start) if head.bound else run, **gone}, place + 1 + len(gone)


def _may_go(placing: Placing) -> bool:
    return not placing.bound and not placing.run.note

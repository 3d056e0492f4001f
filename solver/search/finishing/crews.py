"""Staggers changeovers, so that a site needs no more of them at once than it has crews."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Run
from solver.plan.wishes import crew_clashes
from solver.plant.calendar import Span
from solver.search.finishing.placing import Placing, placings
from solver.search.finishing.trial import Touch


def staggered(evaluation: Evaluation) -> Iterator[Touch]:
    """One change for each site and period with a clash. Runs only ever start later, into idle time."""
    plant = evaluation.plant
    clashes = dict.fromkeys(
        (wish.name, plant.period_at(evaluation.plan.runs[index].start + HOUR_TOLERANCE))
        for wish in crew_clashes(evaluation)
        for index in wish.runs
    )
    sites = defaultdict(list)
    for line in filter(None, placings(evaluation) if clashes else ()):
        sites[plant.lines[line[0].run.line].site].append(list(zip(line, _slack(line), strict=True)))
    for site, period in clashes:
        near = [[(p, slack) for p, slack in line if abs(p.period - period) <= 1] for line in sites[site]]
        if change := _staggered(near, period, plant.sites[site].crews or 0):
            yield change


def _slack(line: Sequence[Placing]) -> list[float]:
    """How much later each run can start, if it pushes those after it in its period."""
    slacks, limit, period = list[float](), float("inf"), line[-1].period
    for placing in reversed(line):
        if placing.period != period:
            limit, period = limit - slacks[-1], placing.period
        slacks.append(max(min(placing.latest - placing.start, limit - placing.end), 0.0))
        limit = placing.begin + slacks[-1]
    return slacks[::-1]


def _staggered(lines: Sequence[Sequence[tuple[Placing, float]]], period: int, crews: int) -> Touch:
    """The lines with the least time to spare get the crews first."""
    busy: list[Span] = []
    loose = []
    for line in lines:
        own = [(placing, slack) for placing, slack in line if placing.period == period and slack > MINUTE]
        loose.append(own)
        busy += [span for pair in line if pair not in own for span in _crew_work(pair[0], 0.0)]
    change: dict[int, Run] = {}
    for own in sorted(filter(None, loose), key=lambda own: own[0][1]):
        free = 0.0
        for placing, slack in own:
            pushed = max(free - placing.begin, 0.0)
            delay = next((d for d in _delays(placing, busy, pushed, slack) if _fits(placing, d, busy, crews)), pushed)
            busy += _crew_work(placing, delay)
            free = placing.end + delay
            if delay > HOUR_TOLERANCE:
                change[placing.index] = placing.laid(placing.start + delay)
    return change


def _delays(placing: Placing, busy: Sequence[Span], least: float, most: float) -> list[float]:
    """The least, and then each that begins the changeover as a crew becomes free."""
    freed = (placing.calendar.worked(end) - placing.begin for _, end in busy)
    return [least, *sorted(delay for delay in freed if least < delay <= most + HOUR_TOLERANCE / 10)]


def _crew_work(placing: Placing, delay: float) -> list[Span]:
    calendar, changeover, begin = placing.calendar, placing.timed.changeover, placing.begin + delay
    hours = changeover.crew_hours if changeover else 0.0
    return calendar.within(calendar.starting(begin), calendar.ending(begin + hours))


def _fits(placing: Placing, delay: float, busy: Sequence[Span], crews: int) -> bool:
    for start, end in _crew_work(placing, delay):
        others = [(low, high) for low, high in busy if min(high, end) - max(low, start) > HOUR_TOLERANCE]
        moments = [max(low, start) + HOUR_TOLERANCE for low, _ in others]
        if any(sum(low <= moment < high for low, high in others) >= crews for moment in moments):
            return False
    return True

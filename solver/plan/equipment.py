"""What lines share: dies, molds and the setup crew."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from solver.plan.faults import HOUR_TOLERANCE, PERIOD_HOURS_TOLERANCE, Fault, Rule
from solver.plan.timeline import TimedRun, Timeline, campaigns, crew_work
from solver.plant.patterns import mold_counts
from solver.plant.plant import Plant
from solver.wording import moment, number, phrase, tr

_TOO_FEW = {
    Rule.TOOLS: phrase("From {start}, {lines} would need {used} of {name}; the plant has {owned}."),
    Rule.MOLDS: phrase("From {start}, {lines} would need {used} of mold {name}; the plant has {owned}."),
    Rule.CREWS: phrase("From {start}, changeovers on {lines} would need {used} crews at once; {name} has {owned}."),
}


class Hold(NamedTuple):
    """A line has some of a tool or mold for a stretch of the clock."""

    line: str
    start: float
    end: float
    pieces: int
    run: int | None  # `None` for the pattern mounted at the start.


def tool_holds(plant: Plant, timeline: Timeline) -> dict[str, list[Hold]]:
    holds = defaultdict(list)
    for line, runs in timeline.runs.items():
        for first, *rest in campaigns(runs):
            if isinstance(first.run.setup, str) and (tool := plant.products[first.run.setup].tool):
                start = first.changeover_start if first.changeover else 0.0
                holds[tool].append(Hold(line, start, (rest[-1] if rest else first).run.end, 1, first.index))
    return dict(holds)


def mold_holds(plant: Plant, timeline: Timeline) -> dict[str, list[Hold]]:
    holds = defaultdict(list)
    for line in plant.machines:
        for mold, hold in _machine_holds(plant, line, timeline.runs[line]):
            holds[mold].append(hold)
    return dict(holds)


def _machine_holds(plant: Plant, line: str, runs: Sequence[TimedRun]) -> Iterator[tuple[str, Hold]]:
    held, since, index = mold_counts(plant.machines[line].mounted), 0.0, None
    for timed in runs:
        assert not isinstance(timed.run.setup, str)
        wanted = mold_counts(timed.run.setup)
        for mold, count in held.items():
            yield mold, Hold(line, since, timed.run.start, count, index)
        for mold, count in (wanted - held).items():
            yield mold, Hold(line, timed.changeover_start, timed.run.start, count, timed.index)
        held, since, index = wanted, timed.run.start, timed.index
    for mold, count in held.items():
        yield mold, Hold(line, since, plant.horizon, count, index)


def in_use(holds: Sequence[Hold]) -> list[tuple[float, int]]:
    """How many are held from each moment on. The overlap or gap that rounding leaves in a handover does not count."""
    steps = sorted(step for h in holds if h.start < h.end for step in ((h.start, h.pieces), (h.end, -h.pieces)))
    used, levels = 0, []
    for (clock, change), (until, _) in pairwise([*steps, (math.inf, 0)]):
        used += change
        if until - clock > 2 * HOUR_TOLERANCE:
            levels.append((clock, used))
    return levels


def crew_holds(plant: Plant, timeline: Timeline) -> dict[str, list[Hold]]:
    """By site, for those that have only so many crews."""
    holds: defaultdict[str, list[Hold]] = defaultdict(list)
    for line, runs in timeline.runs.items():
        if plant.sites[site := plant.lines[line].site].crews is not None:
            holds[site] += [Hold(line, *span, 1, timed.index) for timed in runs for span in crew_work(plant, timed)]
    return dict(holds)


def _owned(plant: Plant, rule: Rule, name: str) -> int:
    if rule is Rule.CREWS:
        return plant.sites[name].crews or 0
    return (plant.tools[name] if rule is Rule.TOOLS else plant.molds[name]).count


def overuse(plant: Plant, rule: Rule, holds: Mapping[str, Sequence[Hold]]) -> Iterator[Fault]:
    """One fault for each stretch in which more are needed than there are."""
    for name, held in holds.items():
        owned, before = _owned(plant, rule, name), 0
        waiting, holders = sorted(held, key=lambda hold: hold.start)[::-1], list[Hold]()
        for clock, used in in_use(held):
            if used > owned >= before:
                while waiting and waiting[-1].start <= clock:
                    holders.append(waiting.pop())
                holders = [hold for hold in holders if clock < hold.end]
                text = tr(_TOO_FEW[rule])
                lines = ", ".join(dict.fromkeys(hold.line for hold in holders))
                text = text.format(start=moment(plant.moment(clock)), lines=lines, used=used, name=name, owned=owned)
                runs = tuple(dict.fromkeys(hold.run for hold in holders if hold.run is not None))
                site = name if rule is Rule.CREWS else None
                yield Fault(rule, text, runs, name, site, plant.period_at(clock), used - owned)
            before = used


def crew_faults(plant: Plant, timeline: Timeline) -> Iterator[Fault]:
    for site, by_period in timeline.crew_hours.items():
        for period, hours in enumerate(by_period):
            if hours and (most := plant.crew_limit(site, period)) is not None and hours > most + PERIOD_HOURS_TOLERANCE:
                start, end = plant.edges[period : period + 2]
                runs = tuple(
                    timed.index
                    for line, runs in timeline.runs.items()
                    for timed in runs
                    if plant.lines[line].site == site
                    and max(timed.changeover_start, start) < min(timed.ramp_start, end)
                )
                text = tr("The setup crew at {site} would work {used} h in {period}; the limit is {most} h.").format(
                    site=site, used=number(hours), period=plant.periods[period].period, most=number(most)
                )
                yield Fault(Rule.CREW_HOURS, text, runs, None, site, period, hours - most)

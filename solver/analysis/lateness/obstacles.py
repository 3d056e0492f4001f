"""Why late units fit nowhere at all."""

from collections.abc import Iterator

from solver.analysis.lateness.causes import Cause, Reason
from solver.analysis.lateness.shortage import Shortage, lead
from solver.plant.calendar import merged
from solver.plant.minimums import Minimums, opening_litres
from solver.plant.patterns import mold_counts
from solver.wording import duration, ending, moment, number, tr

_NOTICEABLE = 0.5  # Idle hours.
_MOST_TOLD = 3  # Lines, each with its own sentence.
_BUSY = 0.8  # Molds that lie in the store for more of the time have not run out.


def obstacle(shortage: Shortage) -> Reason:
    return _out_of_reach(shortage) or _frozen(shortage) or _too_few_molds(shortage) or _line_full(shortage)


def certain_obstacle(shortage: Shortage) -> Reason | None:
    """One that can be told without trying to fit the units in."""
    if found := _out_of_reach(shortage) or _frozen(shortage) or _too_few_molds(shortage):
        return found
    _, free, needed = _hours(shortage)
    return _line_full(shortage) if free < needed else None


def minimum_in_the_way(shortage: Shortage, minimums: Minimums) -> Reason | None:
    """Where every line that could supply the place has a batch or a lot that it can never complete."""
    plant, product, reasons = shortage.plant, shortage.plant.products[shortage.product], []
    lines = [line for line in shortage.makers if plant.lines[line].site in shortage.ways]
    for line in (line for line in lines if plant.calendars[line].total):
        if problem := minimums.lot(line, shortage.product):
            reasons.append(Reason(Cause.NO_LINE, problem.text))
        elif product.syrup and product.syrup_per_unit and (problem := minimums.batch(line, product.syrup)):
            batches = (b for b in shortage.evaluation.plan.batches if b.opening and b.syrup == product.syrup)
            used = sum(b.litres for b in batches if b.tank in plant.tanks and plant.feeds(b.tank, line))
            if opening_litres(plant, line, product.syrup) - used >= shortage.units * product.syrup_per_unit:
                return None
            reasons.append(Reason(Cause.MIN_BATCH, problem.text))
        else:
            return None
    texts = list(dict.fromkeys(reason.text for reason in reasons))
    return Reason(reasons[0].cause, " ".join(texts[:_MOST_TOLD])) if reasons else None


def _out_of_reach(shortage: Shortage) -> Reason | None:
    plant, product, site = shortage.plant, shortage.plant.title(shortage.product), shortage.place[1]
    if not shortage.makers:
        return Reason(Cause.NO_LINE, tr("No line can make {product}.").format(product=product))
    if not shortage.deadlines:
        sites = list(dict.fromkeys(plant.lines[line].site for line in shortage.makers))
        if leads := [lead(shortage.ways[source]) for source in sites if source in shortage.ways]:
            text = tr("{product} is made at {sites}, and the first that is sent from there reaches {site} in {period}.")
            late = min(leads) >= len(plant.periods)
            text = tr("{product} is made at {sites}, and would reach {site} after the horizon.") if late else text
            period = plant.periods[min(*leads, len(plant.periods) - 1)].period
            return Reason(
                Cause.TRANSPORT, text.format(product=product, sites=", ".join(sites), site=site, period=period)
            )
        text = tr("No line at {site} can make {product}, and no route leads there from {sites}.")
        return Reason(Cause.NO_LINE, text.format(product=product, site=site, sites=", ".join(sites)))
    if any(shortage.setups(line) for line in shortage.deadlines):
        return None
    patterns = [mold_counts(pattern) for patterns in shortage.patterns.values() for pattern in patterns]
    if not patterns:
        text = tr("No valid pattern was found for {product} on {lines}.")
        return Reason(Cause.NO_LINE, text.format(product=product, lines=", ".join(shortage.deadlines)))
    nearest = min(patterns, key=lambda counts: sum(max(n - plant.molds[mold].count, 0) for mold, n in counts.items()))
    mold = max(nearest, key=lambda mold: nearest[mold] - plant.molds[mold].count)
    text = tr("A pattern with {product} needs {needed} of mold {mold}; the plant has {owned}.")
    return Reason(
        Cause.MOLDS, text.format(product=product, needed=nearest[mold], mold=mold, owned=plant.molds[mold].count)
    )


def _frozen(shortage: Shortage) -> Reason | None:
    until = shortage.evaluation.plan.frozen_until or 0.0
    if until < max(shortage.deadlines.values()):
        return None
    text = tr("The plan is frozen until {until}, and it would have to be made before then.")
    return Reason(Cause.PIN, text.format(until=moment(shortage.plant.moment(until))))


def _too_few_molds(shortage: Shortage) -> Reason | None:
    """The machines have places for more molds, and those that there are could not do it in all their spare time."""
    plant, name = shortage.plant, shortage.plant.products[shortage.product].mold
    if not name or shortage.patterns.keys() != shortage.deadlines.keys():
        return None
    owned, deadline = plant.molds[name].count, max(shortage.deadlines.values())
    places = sum(max((mold_counts(p)[name] for p in patterns), default=0) for patterns in shortage.patterns.values())
    working = merged((span for line in shortage.patterns for span in plant.calendars[line].spans), deadline)
    mold_hours = owned * sum(end - start for start, end in working)
    used = sum(
        mold_counts(run.setup)[name] * plant.calendars[run.line].between(run.start, min(run.end, deadline))
        for run in shortage.evaluation.plan.runs
        if isinstance(run.setup, tuple) and run.start < deadline and run.line in plant.machines
    )
    spare = max(mold_hours - used, 0.0) * max(plant.machines[line].rotations_per_hour for line in shortage.patterns)
    if places <= owned or spare >= shortage.units or not 0 < _BUSY * mold_hours <= used:
        return None
    text = tr("The {owned} molds {mold} are at work for {share}% of the time until {end}. There is room for {places}.")
    share, end = number(100 * used / mold_hours, 0), ending(plant.moment(deadline))
    return Reason(Cause.MOLDS, text.format(owned=owned, mold=name, share=share, end=end, places=places))


def _hours(shortage: Shortage) -> tuple[list[str], float, float]:
    """The lines that could make the units, the hours that they have free, and the least that it would take."""
    plant, lines = shortage.plant, [line for line in shortage.deadlines if shortage.setups(line)]
    fastest = max(plant.output(line, setup)[shortage.product] for line in lines for setup in shortage.setups(line))
    return lines, sum(map(shortage.free_hours, lines)), shortage.units / fastest


def _line_full(shortage: Shortage) -> Reason:
    """A line that idles is never called full, however little would fit."""
    plant, (lines, free, needed) = shortage.plant, _hours(shortage)
    if is_full := free < min(needed, _NOTICEABLE):
        text = (
            tr("{lines} is full until {end}: it has {free} free, and {units} units take {needed}.")
            if len(lines) == 1
            else tr("{lines} are full until {end}: they have {free} free, and {units} units take {needed}.")
        )
    elif free < needed:
        text = tr("Idle time before {end}: {idle}. That is too little: {units} units take {needed}.")
    else:
        text = tr(
            "Idle time before {end}: {idle}. {units} units take {needed}, but with the changeovers that they "
            "need, no place was found where they fit."
        )
    idle = (
        tr("{hours} on {line}").format(hours=duration(hours), line=line)
        for line in lines
        if (hours := round(shortage.free_hours(line), 2)) or not round(free, 2)
    )
    text = text.format(
        lines=", ".join(lines),
        end=ending(plant.moment(max(shortage.deadlines.values()))),
        free=duration(free),
        idle=", ".join(idle),
        units=number(shortage.units),
        needed=duration(needed),
    )
    return Reason(Cause.LINE_FULL if is_full else Cause.NO_ROOM, " ".join([text, *_downtime(shortage, lines, needed)]))


def _downtime(shortage: Shortage, lines: list[str], needed: float) -> Iterator[str]:
    """The last stop of each line that is long enough to have cost it these units."""
    plant, since = shortage.plant, shortage.evaluation.plan.frozen_until or 0.0
    for line in lines:
        stops = plant.calendars[line].downtime
        for start, end in [(a, b) for a, b in stops if min(b, shortage.deadlines[line]) - max(a, since) >= needed][-1:]:
            text = tr("{line} is down from {start} until {end}")
            yield text.format(line=line, start=moment(plant.moment(start)), end=moment(plant.moment(end))) + "."

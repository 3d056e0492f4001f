"""What a breakdown does to the batches on the clock. One that has been begun stays, whatever becomes of it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.analysis.batches import remeasured, with_batches
from solver.plan.evaluation import Evaluation, evaluate
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.feeds import Taps
from solver.plan.mixing import is_timed, ready_at, taken
from solver.plan.plan import Plan
from solver.plan.rows import Batch, Feed
from solver.plan.timeline import TimedRun, Timeline
from solver.plant.plant import Plant
from solver.search.pins import read_marks
from solver.wording import number, tr


def resupplied(before: Evaluation, plant: Plant, plan: Plan, line: str, now: float) -> Plan:
    """`plan` has the line's runs moved behind the downtime, and still the batches from before."""
    if not (plant.on_clock and plant.syrups):
        return with_batches(plant, plan)
    batches, short = list(plan.batches), list[Batch]()
    runs = Timeline(plant, plan).runs
    for index, batch in enumerate(batches):
        if batch.tank not in plant.tanks or batch.syrup not in plant.syrups or not is_timed(batch):
            continue
        was, draw = _Draw(before.plant, before.runs[line], batch.syrup), _Draw(plant, runs[line], batch.syrup)
        feeds = (
            _followed(was, draw, feed, now) if feed.line == line and feed.end > now else feed for feed in batch.feeds
        )
        followed = replace(batch, feeds=tuple(feed for feed in feeds if feed))
        if _is_begun(plant, batch, now):
            batches[index], unfed = _until_it_goes_off(plant, followed, line, now)
            short += [replace(batch, feeds=(feed,)) for feed in unfed]
        else:
            batches[index] = _mixed_later(plant, batch, followed)
    batches = [batch for batch in batches if batch.feeds]
    taps = Taps(plant, runs)
    for batch in short:
        if litres := sum(taps.drawn(batch.syrup, batch.feeds).values()):
            batches.append(_mixed_anew(plant, replace(batch, litres=litres), batches, now))
    plan = replace(plan, batches=tuple(batches), frozen_until=now)
    # A pinned run that has begun counts as past to its end, so each is cut to leave the rest free to get new batches.
    loose = replace(plan, runs=tuple(replace(run, pin=None) for run in plan.runs))
    cut = [
        replace(mark.run, quantity=None) for marks in read_marks(plant, loose, set()).lines.values() for mark in marks
    ]
    timed = replace(plan, batches=with_batches(plant, replace(plan, runs=tuple(cut))).batches)
    return min(remeasured(plant, timed), remeasured(plant, plan), key=lambda each: len(evaluate(plant, each).faults))


def _is_begun(plant: Plant, batch: Batch, now: float) -> bool:
    known = batch.tank in plant.tanks and batch.syrup in plant.syrups and is_timed(batch)
    return known and (batch.opening or (batch.start or 0.0) + HOUR_TOLERANCE < now)


class _Draw:
    """The litres of one syrup that a line's runs have drawn by each clock hour."""

    def __init__(self, plant: Plant, runs: Sequence[TimedRun], syrup: str) -> None:
        self._calendars, self._runs = plant.calendars, list[tuple[TimedRun, float]]()
        for timed in runs:
            rows = ((plant.products[product], rate) for product, rate in timed.rates.items())
            if timed.hours and (per_hour := sum(rate * row.syrup_per_unit for row, rate in rows if row.syrup == syrup)):
                self._runs.append((timed, per_hour))

    def by(self, clock: float) -> float:
        return sum(
            per_hour * self._calendars[timed.run.line].between(timed.run.start, min(timed.run.end, clock))
            for timed, per_hour in self._runs
            if timed.run.start < clock
        )

    def span(self, first: float, last: float) -> tuple[float, float] | None:
        """In which the litres between those two totals are drawn."""
        clocks, drawn = list[float](), 0.0
        for timed, per_hour in self._runs:
            calendar = self._calendars[timed.run.line]
            low, high = max((first - drawn) / per_hour, 0.0), min((last - drawn) / per_hour, timed.hours)
            if low + HOUR_TOLERANCE < high:
                start = calendar.worked(timed.run.start)
                clocks += calendar.starting(start + low), calendar.ending(start + high)
            drawn += per_hour * timed.hours
        return (clocks[0], clocks[-1]) if clocks else None


def _followed(was: _Draw, draw: _Draw, feed: Feed, now: float) -> Feed | None:
    """It supplies the same litres as before. Idle time takes up some of the delay, so not every run moves as far."""
    if span := draw.span(was.by(feed.start), was.by(feed.end)):
        return replace(feed, start=min(feed.start, span[0]) if feed.start < now else span[0], end=span[1])
    return None


def _mixed_later(plant: Plant, was: Batch, batch: Batch) -> Batch:
    """By as much as it is first drawn later."""
    if not batch.feeds:
        return batch
    delay = min(feed.start for feed in batch.feeds) - min(feed.start for feed in was.feeds)
    if delay < HOUR_TOLERANCE:
        return batch
    start = (batch.start or 0.0) + delay
    return replace(batch, start=start, period=plant.periods[plant.period_at(start + HOUR_TOLERANCE)].period)


def _until_it_goes_off(plant: Plant, batch: Batch, line: str, now: float) -> tuple[Batch, list[Feed]]:
    """The feeds that it can no longer give are set apart."""
    calendar, keeps = plant.calendars[line], plant.syrups[batch.syrup].keeps_hours
    expires = calendar.total if keeps is None else calendar.worked(ready_at(plant, batch) + keeps)
    feeds, unfed = list[Feed](), list[Feed]()
    for feed in batch.feeds:
        if feed.line != line or feed.end <= now:
            feeds.append(feed)
            continue
        start, end = calendar.worked(feed.start), calendar.worked(feed.end)
        if start + HOUR_TOLERANCE < min(end, expires):
            feeds.append(Feed(line, calendar.starting(start), calendar.ending(min(end, expires))))
        if max(start, expires) + HOUR_TOLERANCE < end:
            unfed.append(Feed(line, calendar.starting(max(start, expires)), calendar.ending(end)))
    return replace(batch, feeds=tuple(feeds)), unfed


def _mixed_anew(plant: Plant, batch: Batch, others: Sequence[Batch], now: float) -> Batch:
    """In place of what has gone off, just in time, and if possible in a tank that nothing else needs then."""
    (feed,), syrup = batch.feeds, plant.syrups[batch.syrup]
    start, litres = max(feed.start - syrup.mix_hours, now), max(batch.litres, syrup.min_batch)

    def drawbacks(tank: str) -> tuple[bool, int, bool]:
        clean = plant.tanks[tank].clean_hours
        # The line's own later batches are timed anew in any case.
        staying = (o for o in others if _is_begun(plant, o, now) or any(f.line != feed.line for f in o.feeds))
        spans = (taken(other) for other in staying if other.tank == tank)
        clashes = sum(low < feed.end + clean and start - clean < high for low, high in spans)
        return plant.tanks[tank].capacity < litres, clashes, tank != batch.tank

    tank = min((tank for tank in plant.tanks if plant.feeds(tank, feed.line)), key=drawbacks, default=batch.tank)
    return Batch(
        tank, plant.periods[plant.period_at(start + HOUR_TOLERANCE)].period, syrup.syrup, litres, start, (feed,)
    )


def poured_away(before: Evaluation, after: Evaluation, now: float) -> Iterator[str]:
    """A plan lists only the litres that are drawn, but a batch that has been begun is as large as it was mixed."""
    plant = before.plant
    for batch in before.plan.batches if plant.on_clock else ():
        if not _is_begun(plant, batch, now):
            continue
        kept = sum(
            other.litres
            for other in after.plan.batches
            if (other.tank, other.syrup, other.opening) == (batch.tank, batch.syrup, batch.opening)
            and abs((other.start or 0.0) - (batch.start or 0.0)) < HOUR_TOLERANCE
        )
        if (lost := batch.litres - kept) < 1:
            continue
        text = tr("{litres} litres of {syrup} in {tank} are not used, and have to be poured away.")
        text = text.format(litres=number(lost, 0), syrup=batch.syrup, tank=batch.tank)
        if not batch.opening and 0 < kept < (least := plant.syrups[batch.syrup].min_batch) - UNIT_TOLERANCE:
            rule = (
                tr(
                    "The batch stays in the plan with the {drawn} litres drawn from it, less than the smallest batch "
                    "of {least}. That is the one rule that the plan cannot keep; the floor need do nothing about it."
                )
                if len(after.faults) == 1
                else tr(
                    "The batch stays in the plan with the {drawn} litres drawn from it, less than the smallest batch "
                    "of {least}. It has been mixed already, so the plan cannot keep that rule."
                )
            )
            text += " " + rule.format(drawn=number(kept, 0), least=number(least))
        yield text

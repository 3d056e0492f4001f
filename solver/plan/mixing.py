"""The tanks' rules on the clock: a batch is mixed, kept and drawn, and its tank is cleaned for the next."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from solver.plan.faults import HOUR_TOLERANCE, SYRUP_TOLERANCE, UNIT_TOLERANCE, Fault, Rule
from solver.plan.feeds import Taps, line_feed_faults
from solver.plan.rows import Batch
from solver.plan.similar_names import SimilarNames
from solver.plan.syrup import count_faults, size_faults
from solver.plan.timeline import TimedRun
from solver.plant.plant import Plant
from solver.plant.tables import Tank
from solver.wording import duration, moment, number, tr

_Miss = tuple[Rule, str, float]


def is_timed(batch: Batch) -> bool:
    return bool(batch.feeds) and (batch.opening or batch.start is not None)


def taken(batch: Batch) -> tuple[float, float]:
    """The stretch for which a timed batch has its tank."""
    return 0.0 if batch.opening else batch.start or 0.0, max(feed.end for feed in batch.feeds)


def ready_at(plant: Plant, batch: Batch) -> float:
    if batch.opening:
        ready = plant.tanks[batch.tank].ready
        return plant.hours(ready) if ready else 0.0
    return (batch.start or 0.0) + plant.syrups[batch.syrup].mix_hours


def mixing_faults(
    plant: Plant, batches: Sequence[Batch], runs: Mapping[str, Sequence[TimedRun]], frozen_until: float = 0.0
) -> Iterator[Fault]:
    taps, lookalikes, by_tank = Taps(plant, runs), SimilarNames(plant), defaultdict(list)
    for batch in batches:
        if is_timed(batch):
            by_tank[batch.tank].append(batch)
        else:
            text = tr("A batch of {syrup} in {tank} in {period} does not say when it is mixed and drawn.")
            text = text.format(syrup=batch.syrup, tank=batch.tank, period=batch.period)
            yield Fault(
                Rule.BATCH_TIME, text, (), batch.tank, plant.tanks[batch.tank].site, plant.period_index[batch.period]
            )
    for name, own in by_tank.items():
        tank = plant.tanks[name]
        own.sort(key=lambda batch: (not batch.opening, taken(batch)))
        for batch, turn in zip(own, _turns(plant, tank, own), strict=True):
            drawn = taps.drawn(batch.syrup, batch.feeds)
            origin = _opening(plant, tank, batch) if batch.opening else _start(plant, batch)
            for rule, text, amount in (*origin, *turn, *_feeds(plant, batch, lookalikes), *_balance(batch, drawn)):
                text = tr("{tank}, {syrup} from {start}: {fault}").format(
                    tank=name, syrup=batch.syrup, start=moment(plant.moment(taken(batch)[0])), fault=text
                )
                yield Fault(rule, text, tuple(drawn), name, tank.site, plant.period_index[batch.period], amount)
    mixed = [batch for batch in batches if not batch.opening]
    yield from (fault for batch in mixed for fault in _size(plant, batch, frozen_until))
    yield from count_faults(plant, mixed)
    yield from line_feed_faults(plant, taps, batches)


def _size(plant: Plant, batch: Batch, frozen_until: float) -> Iterator[Fault]:
    for fault in size_faults(plant, [batch]):
        if batch.start is not None and batch.start < frozen_until and batch.litres < plant.tanks[batch.tank].capacity:
            text = tr("It has been mixed already: only that much is drawn, and the rest is poured away.")
            fault = replace(fault, text=f"{fault.text} {text}")
        yield fault


def _opening(plant: Plant, tank: Tank, batch: Batch) -> Iterator[_Miss]:
    there = tank.litres if tank.starts_with == batch.syrup else 0.0
    if tank.starts_with != batch.syrup or not -UNIT_TOLERANCE <= batch.litres <= there + UNIT_TOLERANCE:
        text = tr("The plan counts on {litres} litres being there, but the tank starts with {there} of this syrup.")
        yield Rule.BATCH_SIZE, text.format(litres=number(batch.litres), there=number(there)), abs(batch.litres - there)
    if batch.start is not None or plant.period_index[batch.period]:
        yield Rule.BATCH_TIME, tr("What a tank starts with belongs to the first period, and has no start."), 0.0


def _start(plant: Plant, batch: Batch) -> Iterator[_Miss]:
    start = batch.start or 0.0
    inside = -HOUR_TOLERANCE <= start <= plant.horizon + HOUR_TOLERANCE
    if not inside or plant.period_at(start + HOUR_TOLERANCE) != plant.period_index[batch.period]:
        yield Rule.BATCH_TIME, tr("Its mixing does not begin in {period}.").format(period=batch.period), 0.0


def _turns(plant: Plant, tank: Tank, batches: Sequence[Batch]) -> Iterator[list[_Miss]]:
    """For each batch in turn, whether the tank is empty and clean for it."""
    held, free = tank.starts_with, max(plant.hours(tank.ready), 0.0) if tank.ready and not tank.litres else 0.0
    for position, batch in enumerate(batches):
        start, end = taken(batch)
        cleaning = tank.clean_hours if held not in (None, batch.syrup) else 0.0
        if batch.opening:
            yield [(Rule.TANK_TAKEN, tr("What the tank starts with is listed twice."), 0.0)] if position else []
        elif (early := free + cleaning - start) > HOUR_TOLERANCE:
            text = tr("The tank is not clean until {when}.") if cleaning else tr("The tank is not free until {when}.")
            yield [(Rule.TANK_TAKEN, text.format(when=moment(plant.moment(free + cleaning))), early)]
        else:
            yield []
        held, free = batch.syrup, max(free, end)


def _feeds(plant: Plant, batch: Batch, lookalikes: SimilarNames) -> Iterator[_Miss]:
    for feed in batch.feeds:
        if feed.line not in plant.lines:
            text = tr("It feeds “{name}”, which the plant does not have.").format(name=feed.line)
            yield Rule.UNKNOWN_NAME, text + lookalikes.hint([feed.line]), 0.0
        elif not plant.feeds(batch.tank, feed.line):
            yield Rule.FEED, tr("The tank cannot feed {line}.").format(line=feed.line), 0.0
        if not -HOUR_TOLERANCE <= feed.start < feed.end <= plant.horizon + HOUR_TOLERANCE:
            text = tr("Its feed to {line} lies outside the horizon, or does not end after it starts.")
            yield Rule.FEED, text.format(line=feed.line), 0.0
    ready, keeps = ready_at(plant, batch), plant.syrups[batch.syrup].keeps_hours
    if (early := ready - min(feed.start for feed in batch.feeds)) > HOUR_TOLERANCE:
        text = tr("It is drawn {hours} before it is ready.")
        yield Rule.NOT_READY, text.format(hours=duration(max(early, 0.01))), early
    if keeps is not None and (stale := taken(batch)[1] - ready - keeps) > HOUR_TOLERANCE:
        text = tr("It is drawn for {hours} longer than it keeps.")
        yield Rule.KEPT_TOO_LONG, text.format(hours=duration(max(stale, 0.01))), stale


def _balance(batch: Batch, drawn: Mapping[int, float]) -> Iterator[_Miss]:
    if (odd := abs((litres := sum(drawn.values())) - batch.litres)) > SYRUP_TOLERANCE:
        text = tr("It holds {litres} litres, but {drawn} are drawn from it.")
        yield Rule.SYRUP_BALANCE, text.format(litres=number(batch.litres, 1), drawn=number(litres, 1)), odd

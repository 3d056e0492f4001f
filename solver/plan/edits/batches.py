"""Puts a batch into another tank, on the clock."""

from contextlib import suppress
from dataclasses import replace

from solver.plan.cover import MINUTE
from solver.plan.edits.edit import Edit, EditRefused, refuse_if_frozen, replaced
from solver.plan.edits.reshaping import split
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import HOUR_TOLERANCE, UNIT_TOLERANCE
from solver.plan.mixing import is_timed, taken
from solver.plan.plan import Plan
from solver.plan.rows import Batch
from solver.plant.plant import Plant
from solver.wording import number, tr

_CHOSEN = "tank_chosen"


def is_chosen(batch: Batch) -> bool:
    """Whether the user has put it into its tank."""
    return bool(batch.more.get(_CHOSEN))


def as_chosen(batch: Batch, chosen: bool = True) -> Batch:
    """The mark lies in the batch's spare keys, so it is saved with the plan and goes when the solver next makes one."""
    more = {key: value for key, value in batch.more.items() if key != _CHOSEN}
    return replace(batch, more={**more, _CHOSEN: True} if chosen else more)


def misfit(plant: Plant, batch: Batch, tank: str) -> str:
    """Why this tank could never take the batch, or nothing."""
    if batch.opening:
        return tr("This batch is already in {tank} when the plan begins.").format(tank=batch.tank)
    for feed in batch.feeds:
        if feed.line not in plant.lines or not plant.feeds(tank, feed.line):
            return tr("{tank} is not piped to {line}.").format(tank=tank, line=feed.line)
    if batch.litres > (capacity := plant.tanks[tank].capacity) + UNIT_TOLERANCE:
        text = tr("{tank} holds {capacity} litres, and the batch is {litres}.")
        return text.format(tank=tank, capacity=number(capacity), litres=number(batch.litres, 0))
    return ""


def move_batch(plant: Plant, plan: Plan, index: int, tank: str) -> Edit:
    """At the same times. A batch that is in the way there goes to a tank that is free, if there is one."""
    batches = list(plan.batches)
    if reason := misfit(plant, batches[index], tank):
        raise EditRefused(reason)
    refuse_if_frozen(plant, plan, taken(batches[index])[0])
    moved = batches[index] = as_chosen(replace(batches[index], tank=tank))
    for place, other in enumerate(batches):
        if place == index or not _clash(plant, other, moved) or taken(other)[0] < (plan.frozen_until or 0.0):
            continue
        names = (name for name in plant.tanks if name != tank and not misfit(plant, other, name))
        choices = (as_chosen(replace(other, tank=name), False) for name in names)
        batches[place] = next((new for new in choices if not any(_clash(plant, new, b) for b in batches)), other)
    return Edit(replace(plan, batches=tuple(batches)), batch=index)


def waiting_for_tank(plant: Plant, plan: Plan, index: int) -> Edit | None:
    """The run that a batch feeds first, cut where the batch begins and held back until its tank can have it ready.

    Re-sizing gives a run the tank that is ready first, and among equals the one that it has. `None` if no run draws.
    """
    batch = plan.batches[index]
    feed = min(batch.feeds, key=lambda feed: feed.start)
    fed = (
        n for n, run in enumerate(plan.runs) if run.line == feed.line and run.end > max(feed.start + MINUTE, run.start)
    )
    if (place := next(fed, None)) is None:
        return None
    if plan.runs[place].start < feed.start - MINUTE:
        with suppress(EditRefused):  # Less than a lot lies on one side.
            plan, place = split(plant, plan, place, feed.start).plan, place + 1
    run, ready = plan.runs[place], _soonest_start(plant, plan, index) + plant.syrups[batch.syrup].mix_hours
    feeds = tuple(replace(each, start=run.start) if each is feed else each for each in batch.feeds)
    plan = replace(plan, batches=(*plan.batches[:index], replace(batch, feeds=feeds), *plan.batches[index + 1 :]))
    if run.pin == "time":
        return replaced(plan, place, run)
    track = WorkingTime(plant, run.line)
    start = track.starting(track.position(max(ready, run.start)))
    if track.period(start) != track.period(run.start):  # A pin would keep it in the period that it must leave.
        return replaced(plan, place, replace(run, pin=None, not_before=start))
    return replaced(plan, place, replace(run, pin="order", quantity=track.quantity(run), not_before=start))


def _soonest_start(plant: Plant, plan: Plan, index: int) -> float:
    """When a batch's mixing can begin, once those that are ahead of it in its tank are drawn."""
    batch = plan.batches[index]
    tank, start = plant.tanks[batch.tank], taken(batch)[0]
    others = (b for n, b in enumerate(plan.batches) if n != index and b.tank == batch.tank and is_timed(b))
    last = max((b for b in others if taken(b)[0] <= start), key=lambda b: taken(b)[1], default=None)
    free = taken(last)[1] if last else max(plant.hours(tank.ready), 0.0) if tank.ready and not tank.litres else 0.0
    held = last.syrup if last else tank.starts_with
    return max(start, free + (tank.clean_hours if held not in (None, batch.syrup) else 0.0))


def _clash(plant: Plant, one: Batch, other: Batch) -> bool:
    if one.tank != other.tank or not (is_timed(one) and is_timed(other)):
        return False
    apart = plant.tanks[one.tank].clean_hours if one.syrup != other.syrup else 0.0
    return max(taken(one)[0] - taken(other)[1], taken(other)[0] - taken(one)[1]) < apart - HOUR_TOLERANCE

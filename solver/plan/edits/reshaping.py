"""Changes to what a run makes. Each pins the run by order, or re-sizing would take the change back."""

from collections.abc import Sequence
from dataclasses import replace

from solver.plan.edits.edit import (
    Edit,
    EditRefused,
    assembled,
    by_line,
    is_by_hand,
    refuse_if_frozen,
    replaced,
    run_ahead,
)
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.wording import tr


def set_quantity(plant: Plant, plan: Plan, index: int, quantity: float) -> Edit:
    """Taken as typed, even where it is not a whole number of lots."""
    if quantity <= 0:
        raise EditRefused(tr("The quantity must be more than 0. To make nothing, delete the run."))
    track, run = _runnable(plant, plan.runs[index])
    sized = _sized(track, run, quantity)
    refuse_if_frozen(plant, plan, run.end, sized.end)
    return replaced(plan, index, sized)


def set_end(plant: Plant, plan: Plan, index: int, end: float) -> Edit:
    track, run = _runnable(plant, plan.runs[index])
    return set_quantity(plant, plan, index, _whole_lots(track, run.setup, run.start, min(end, plant.horizon)))


def set_start(plant: Plant, plan: Plan, index: int, start: float) -> Edit:
    """The end stays. The run ahead may have to give way, but is never passed."""
    track, run = _runnable(plant, plan.runs[index])
    refuse_if_frozen(plant, plan, run.start)
    previous, period, since = run_ahead(plan, index), track.period(max(start, 0.0)), plan.frozen_until or 0.0
    yielding = (
        replace(previous, end=previous.start) if previous and not (previous.pin or is_by_hand(plan)) else previous
    )
    floor, ends = track.ready(yielding, run.setup, period, since), track.position(run.end)
    quantity = _whole_lots(track, run.setup, max(start, track.starting(floor)), run.end)
    position = max(ends - quantity / plant.pace(run.line, run.setup), floor)
    laid = track.laid(replace(run, quantity=quantity, pin=run.pin or "order"), position)
    idle = position > track.ready(previous, run.setup, period, since) + HOUR_TOLERANCE
    return replaced(plan, index, replace(laid, not_before=laid.start if idle else None))


def set_setup(plant: Plant, plan: Plan, index: int, setup: Setup) -> Edit:
    """Another product or pattern, in the same quantity."""
    run = plan.runs[index]
    refuse_if_frozen(plant, plan, run.start)
    track, changed = _runnable(plant, replace(run, setup=setup, quantity=WorkingTime(plant, run.line).quantity(run)))
    ready = track.ready(run_ahead(plan, index), setup, track.period(run.start), plan.frozen_until or 0.0)
    position = track.position(run.start) if run.pin == "time" else max(track.position(run.start), ready)
    return replaced(plan, index, track.laid(replace(changed, pin=run.pin or "order"), position))


def split(plant: Plant, plan: Plan, index: int, at: float | None = None) -> Edit:
    """At a clock hour, or into halves."""
    track, run = _runnable(plant, plan.runs[index])
    whole, lot = track.quantity(run), track.lot(run.setup)
    part = lot * round((whole / 2 if at is None else track.made(run.setup, run.start, at)) / lot)
    if not lot / 2 < part < whole - lot / 2:
        raise EditRefused(tr("The run cannot be split there: one part would be empty."))
    first = _sized(track, run, part)
    refuse_if_frozen(plant, plan, first.end)
    rest = replace(first, quantity=whole - part, not_before=None, note="")
    return replaced(plan, index, first, track.laid(rest, track.position(first.end)))


def join(plant: Plant, plan: Plan, indices: Sequence[int]) -> Edit:
    """Into the place of the first. One run alone is joined with the next of its kind on the line."""
    first, *others = sorted(indices)
    track, run = _runnable(plant, plan.runs[first])
    alike = [n for n, other in enumerate(plan.runs) if n > first and (other.line, other.setup) == (run.line, run.setup)]
    others = others or alike[:1]
    if not others or not set(others) <= set(alike):
        raise EditRefused(tr("Only runs of the same product or pattern on one line can be joined."))
    parts = [run, *(plan.runs[index] for index in others)]
    refuse_if_frozen(plant, plan, run.end, *(part.start for part in parts[1:]))
    note = "; ".join(dict.fromkeys(part.note for part in parts if part.note))
    joined = _sized(track, replace(run, note=note), sum(map(track.quantity, parts)))
    return assembled(plan, by_line(replaced(plan, first, joined).plan, without=others), [joined])


def delete(plant: Plant, plan: Plan, indices: Sequence[int]) -> Edit:
    refuse_if_frozen(plant, plan, *(plan.runs[index].start for index in indices))
    return assembled(plan, by_line(plan, without=indices))


def _runnable(plant: Plant, run: Run) -> tuple[WorkingTime, Run]:
    track = WorkingTime(plant, run.line)
    if not track.can_run(run.setup):
        raise EditRefused(tr("{line} cannot make {setup}.").format(line=run.line, setup=plant.title(run.setup)))
    return track, run


def _sized(track: WorkingTime, run: Run, quantity: float) -> Run:
    sized = replace(run, quantity=quantity, pin=run.pin or "order")
    return replace(sized, end=max(track.laid(sized, track.position(run.start)).end, run.start))


def _whole_lots(track: WorkingTime, setup: Setup, start: float, end: float) -> float:
    lot = track.lot(setup)
    return lot * max(round(track.made(setup, start, end) / lot), 1)

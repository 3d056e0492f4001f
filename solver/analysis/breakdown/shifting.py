"""The smallest repair: the line takes up its work where it stopped, and no other run changes."""

from collections.abc import Iterator
from dataclasses import replace

from solver.analysis.breakdown.syrup import resupplied
from solver.analysis.outgoing import within_means
from solver.plan.edits.edit import Edit, assembled, by_line
from solver.plan.edits.room import make_room
from solver.plan.edits.working_time import WorkingTime
from solver.plan.evaluation import Evaluation
from solver.plan.faults import HOUR_TOLERANCE, Rule
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plan.timeline import Timeline
from solver.plant.plant import Plant

_NO_ROOM = (Rule.OVERLAP, Rule.HORIZON, Rule.CLEANING)


def shifted(before: Evaluation, plant: Plant, line: str, now: float) -> tuple[Plan, list[Run]]:
    """The plan for the plant with the downtime, and the runs whose pins cannot hold.

    What no longer fits before a pin or the horizon's end is cut.
    """
    old, runs = [timed.run for timed in before.runs[line]], list(_resumed(before, WorkingTime(plant, line), now))
    released = {n for n, run in enumerate(runs) if _is_off_its_pin(plant, old[n], run)}
    while True:
        runs = [replace(run, pin=None) if n in released else run for n, run in enumerate(runs)]
        own = make_room(plant, Edit(Plan(tuple(runs), frozen_until=now)), shorten=True).plan
        stuck = [own.runs[n] for fault in Timeline(plant, own).faults if fault.rule in _NO_ROOM for n in fault.runs]
        if not (pinned := [n for n, run in enumerate(runs) if run.pin and run in stuck]):
            break
        released.add(pinned[0])
    plan = assembled(before.plan, {**by_line(before.plan), line: own.runs}).plan
    transfers, sales = within_means(before, Timeline(plant, plan).made)
    plan = replace(plan, transfers=transfers, extra_sales=sales)
    return resupplied(before, plant, plan, line, now), [old[n] for n in sorted(released)]


def _resumed(before: Evaluation, track: WorkingTime, now: float) -> Iterator[Run]:
    """Each run at its full quantity, as soon as the downtime alone allows. They may overlap."""
    for timed in before.runs[track.line]:
        run = replace(timed.run, quantity=timed.quantity)
        if timed.changeover_start + HOUR_TOLERANCE < now:
            position = before.plant.calendars[track.line].worked(run.start)
        else:
            changeover = timed.changeover.hours if timed.changeover else 0.0
            position = max(track.position(run.start), track.position(now) + changeover)
        laid = track.laid(run, position)
        if run.end <= now or abs(laid.start - run.start) + abs(laid.end - run.end) < HOUR_TOLERANCE:
            yield run
        else:
            yield replace(laid, start=run.start) if run.start < now else laid


def _is_off_its_pin(plant: Plant, was: Run, run: Run) -> bool:
    """Whether the downtime by itself takes a run off its pin."""
    if run.pin == "time":
        return abs(run.start - was.start) > HOUR_TOLERANCE
    return run.pin == "order" and plant.period_at(run.start) != plant.period_at(was.start)

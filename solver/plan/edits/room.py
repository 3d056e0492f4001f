"""Makes room for an edit without a solver: what is in the way moves later, and every pin holds."""

from dataclasses import replace

from solver.plan.edits.edit import Edit, assembled, by_line, is_frozen
from solver.plan.edits.working_time import WorkingTime
from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.plan import Plan
from solver.plan.rows import Run
from solver.plant.plant import Plant


def make_room(plant: Plant, edit: Edit, *, shorten: bool) -> Edit:
    """With `shorten`, unpinned runs that still do not fit are cut, or go. Any overlap that is left is a fault."""
    lines, placed, touched = by_line(edit.plan), {id(edit.plan.runs[index]) for index in edit.touched}, []
    for line in lines.keys() & plant.lines.keys():
        track, laid = WorkingTime(plant, line), list[Run]()
        for run in lines[line]:
            own = id(run) in placed
            if not (own and shorten):  # Where others can be cut, it is they that give way to the user's run.
                run = _pushed(track, edit.plan, laid[-1] if laid else None, run)
            if shorten and not (own or run.pin):
                laid += _ending_by(track, edit.plan, run, track.closes(track.period(run.start)))
                continue
            if shorten:
                _clear_way(track, edit.plan, laid, run)
            laid.append(run)
            touched += [run] if own else []
        lines[line] = laid
    return assembled(edit.plan, lines, touched)


def _pushed(track: WorkingTime, plan: Plan, previous: Run | None, run: Run) -> Run:
    if run.pin == "time" or is_frozen(plan, run.start):
        return run
    period = track.period(run.start)
    position = track.ready(previous, run.setup, period)
    if position <= track.position(run.start) + HOUR_TOLERANCE:
        return run
    if position + track.hours(run) > track.closes(period) + HOUR_TOLERANCE and period + 1 < len(track.plant.periods):
        position = track.ready(previous, run.setup, period + 1)  # After the cleaning, on a line that has one.
    pushed = track.laid(run, position)
    return run if run.pin and track.period(pushed.start) != period else pushed


def _clear_way(track: WorkingTime, plan: Plan, laid: list[Run], run: Run) -> None:
    while laid and not laid[-1].pin:
        ahead = laid.pop()
        limit = track.handover(ahead, run.setup, track.period(run.start), track.position(run.start))
        if kept := _ending_by(track, plan, ahead, limit):
            laid += kept
            return


def _ending_by(track: WorkingTime, plan: Plan, run: Run, limit: float) -> list[Run]:
    """The run in whole lots up to this position, or nothing if less than its minimum is left."""
    if track.position(run.end) <= limit + HOUR_TOLERANCE or not track.can_run(run.setup):
        return [run]
    lot, start = track.lot(run.setup), track.position(run.start)
    quantity = lot * ((limit - start + HOUR_TOLERANCE / 2) * track.plant.pace(run.line, run.setup) // lot)
    cut = track.laid(replace(run, quantity=max(quantity, 0.0)), start)
    if is_frozen(plan, run.start):
        return [run if is_frozen(plan, cut.end) else cut]
    return [cut] if quantity >= max(track.least(run.setup), lot) else []

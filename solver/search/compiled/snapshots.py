"""The state of the floor at even steps of the clock, so that a move is simulated only where it has an effect."""

from solver.compiling.records import copy
from solver.search.compiled import compiled
from solver.search.compiled.editing import as_it_was
from solver.search.compiled.plant import INSTANT, NOBODY
from solver.search.compiled.state import DONE, LineProgress, SharedUnit, Shop, Snapshot
from solver.search.compiled.timing import distance


@compiled
def take_snapshot(snapshot: Snapshot, state: Snapshot) -> None:
    copy(snapshot.lines, state.lines)
    copy(snapshot.units, state.units)


@compiled
def resume_from(shop: Shop) -> int:
    """Goes back to the last snapshot in which no line had yet looked at a run that has changed. 0 is the beginning."""
    simulation = shop.simulation
    step = len(simulation.snapshots) - 1
    for lineup in shop.lineups:
        if lineup.is_changed and step:
            task = lineup.first_changed
            # A batch is sized for all the runs that may share it.
            while task is not lineup.head and task.previous.recipe.syrup == task.recipe.syrup != NOBODY:
                task = task.previous
            old = as_it_was(shop, task)
            step = 0 if task is lineup.head else min(step, int(min(old.at, shop.horizon) / simulation.spacing) + 1)
            while step and as_it_was(shop, simulation.snapshots[step].lines[lineup.line.number].task).rank >= old.rank:
                step -= 1
    if step:
        take_snapshot(simulation.state, simulation.snapshots[step])
    return step


@compiled
def _same_progress(one: LineProgress, other: LineProgress, now: float) -> bool:
    if one.task is not other.task or one.stage != other.stage or one.has_batch != other.has_batch:
        return False
    apart = (
        distance(one, other)
        + abs(one.time - other.time)
        + abs(one.begin - other.begin)
        + abs(one.strain - other.strain)
    )
    apart += (
        abs(one.stall_sum - other.stall_sum) + abs(one.emptied - other.emptied) + abs(one.tank_clash - other.tank_clash)
    )
    apart += abs(max(one.dismounted_by, now) - max(other.dismounted_by, now)) + abs(one.crew_clash - other.crew_clash)
    if one.has_batch:
        apart += abs(one.usable - other.usable) + abs(one.fresh - other.fresh)
        apart += 1e-3 * (abs(one.room - other.room) + abs(one.drawn - other.drawn))
    molds = one.dismounted is other.dismounted or one.dismounted_by <= now
    return apart < INSTANT and one.mounted is other.mounted and one.tool == other.tool and molds


@compiled
def _same_unit(one: SharedUnit, other: SharedUnit, forgotten: float) -> bool:
    if one.kind != other.kind or one.user != other.user or one.period != other.period or one.batches != other.batches:
        return False
    if max(one.free, other.free) <= forgotten and not one.stock + other.stock:
        return True
    if one.stock and abs(one.ready - other.ready) + abs(one.owed - other.owed) > INSTANT:
        return False
    return one.syrup == other.syrup and abs(one.free - other.free) + abs(one.stock - other.stock) < INSTANT


@compiled
def in_step(shop: Shop, step: int) -> bool:
    """Whether all that follows will be as it was, but for which of several like tanks, crews or dies is used."""
    simulation = shop.simulation
    state, old, now = simulation.state, simulation.snapshots[step], step * simulation.spacing
    if simulation.is_afresh:
        return False
    for lineup in shop.lineups:
        progress = state.lines[lineup.line.number]
        if lineup.is_changed and progress.stage != DONE and progress.task.rank <= lineup.last_changed.rank:
            return False
    for number in range(len(state.lines)):
        if not _same_progress(state.lines[number], old.lines[number], now):
            return False
    for number in range(len(state.units)):
        unit = state.units[number]
        forgotten = now - simulation.memory if number < len(simulation.tanks) else now
        if not _same_unit(unit, old.units[number], forgotten):
            balance = 0
            for other in range(len(state.units)):
                balance += int(_same_unit(unit, state.units[other], forgotten)) - int(
                    _same_unit(unit, old.units[other], forgotten)
                )
            if balance:
                return False
    return True


@compiled
def keep_snapshots(shop: Shop) -> None:
    simulation = shop.simulation
    for step in range(simulation.first_new, simulation.last_new):
        old, new = simulation.snapshots[step], simulation.next_snapshots[step]
        old.lines, new.lines, old.units, new.units = new.lines, old.lines, new.units, old.units
    simulation.stall_count = simulation.next_stall_count

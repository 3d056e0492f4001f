"""Times lines that share crews, dies, molds or tanks, by always advancing the line that is furthest behind.

Nothing that is shared can clash, so none of it needs a penalty. A move is simulated from the last snapshot before it,
and only until the floor is back in step with a later one.
"""

from solver.compiling.records import clear, copy
from solver.search.compiled import compiled
from solver.search.compiled.calendar import ending, starting, worked
from solver.search.compiled.editing import save
from solver.search.compiled.equipment import return_tool, take_equipment, take_tool, when_equipped
from solver.search.compiled.plant import DUST, INSTANT, NEVER, NOBODY
from solver.search.compiled.snapshots import in_step, resume_from, take_snapshot
from solver.search.compiled.state import ASKING, CHANGING, DONE, RUNNING, LineProgress, Shop, Task
from solver.search.compiled.tanks import claim_batch, draw_from_batch, end_batch, keeps_batch, needs_batch
from solver.search.compiled.timing import (
    adopt,
    begin_at,
    close_task,
    distance,
    fitting,
    has_no_room,
    leave_out,
    open_task,
)


@compiled
def simulate(shop: Shop) -> None:
    simulation = shop.simulation
    simulation.first_new = simulation.last_new = resume_from(shop) + 1
    if simulation.first_new == 1:
        _open_floor(shop)
    while True:
        progress = _furthest_behind(shop)
        is_stuck = progress.time == NEVER and progress.stage != DONE
        while not is_stuck and simulation.last_new < len(simulation.snapshots):
            if progress.time < simulation.last_new * simulation.spacing:
                break
            if in_step(shop, simulation.last_new):
                return
            take_snapshot(simulation.next_snapshots[simulation.last_new], simulation.state)
            simulation.last_new += 1
        if progress.stage == DONE:
            return
        shop.work += 2
        if is_stuck:
            _give_up(shop, progress)
        else:
            simulation.now = progress.time
            _step(shop, progress)


@compiled
def _open_floor(shop: Shop) -> None:
    simulation = shop.simulation
    simulation.now = 0.0
    copy(simulation.state.units, simulation.opening)
    for lineup in shop.lineups:
        progress = simulation.state.lines[lineup.line.number]
        clear(progress)
        progress.mounted = progress.dismounted = lineup.head.recipe
    for lineup in shop.lineups:
        _take_up(shop, simulation.state.lines[lineup.line.number], lineup.head.next)


@compiled
def _furthest_behind(shop: Shop) -> LineProgress:
    lines = shop.simulation.state.lines
    best = lines[0]
    for progress in lines[1:]:
        if progress.time < best.time or best.stage == DONE:
            best = progress
    return best


@compiled
def _take_up(shop: Shop, progress: LineProgress, task: Task) -> None:
    lineup, previous = task.lineup, task.previous
    calendar = lineup.line.calendar
    open_task(shop, task, progress)
    progress.task, progress.stage, progress.alone, progress.takes_standing = (
        task,
        ASKING,
        progress.start,
        not task.own_batch,
    )
    free = ending(calendar, previous.end) if previous.made else starting(calendar, previous.end)
    if progress.changes and progress.tool:
        return_tool(shop, progress, previous.after, free)
        _wake(shop)
    if task is lineup.tail:
        close_task(task, progress)
        _write(shop, progress)
        progress.stage, progress.time = DONE, NEVER
        return
    if not progress.changes:  # A campaign that goes on has held its die all along.
        take_tool(shop, progress, free if previous is not lineup.head else 0.0)
    progress.time = max(starting(calendar, progress.begin), shop.simulation.now)


@compiled
def _wake(shop: Shop) -> None:
    for progress in shop.simulation.state.lines:
        if progress.time == NEVER and progress.stage != DONE:
            progress.time = shop.simulation.now


@compiled
def _is_due(shop: Shop, progress: LineProgress, time: float) -> bool:
    """If not, the line asks again then."""
    progress.time = max(time, shop.simulation.now)
    return time <= shop.simulation.now + INSTANT


@compiled
def _step(shop: Shop, progress: LineProgress) -> None:
    task = progress.task
    calendar = task.lineup.line.calendar
    if progress.stage == ASKING:
        if needs_batch(progress) and not has_no_room(task, progress):
            if claim_batch(shop, progress, progress.start):
                # The changeover waits too, so that the line does not stand between it and the run.
                begin_at(task, progress, progress.begin, max(progress.start, worked(calendar, progress.usable)))
            elif not task.is_impatient:
                progress.time = NEVER
                return
        progress.stage = CHANGING
        if not _is_due(shop, progress, starting(calendar, progress.begin)):
            return
    if progress.stage == CHANGING:
        if progress.changes and not has_no_room(task, progress):
            if not _is_due(shop, progress, when_equipped(shop, progress)):
                return
            begin_at(task, progress, max(progress.begin, worked(calendar, shop.simulation.now)), progress.start)
        if has_no_room(task, progress):
            leave_out(task, progress)
            _finish(shop, progress)
            return
        if progress.changes:
            take_equipment(shop, progress)
            if len(task.recipe.molds):
                _wake(shop)
        progress.stage = RUNNING
    if _produce(shop, progress):
        _finish(shop, progress)


@compiled
def _produce(shop: Shop, progress: LineProgress) -> bool:
    """Tells whether the run is over. If not, it waits for syrup."""
    task = progress.task
    calendar = task.lineup.line.calendar
    while True:
        start = max(progress.end, worked(calendar, progress.usable)) if progress.has_batch else progress.end
        hours = left = fitting(task, progress, start)
        if left <= INSTANT:
            return True
        if needs_batch(progress):
            if shop.on_clock and progress.made and start + task.recipe.batch_hours > calendar.total:
                return True  # Another batch could not be used up.
            if not _is_due(shop, progress, ending(calendar, start)):
                return False
            if claim_batch(shop, progress, start):
                continue
            if not task.is_impatient:
                progress.time = NEVER
                return False
            progress.tank_clash += left
        elif progress.has_batch:
            hours, was_drawn = draw_from_batch(shop, progress, start, left), progress.drawn > 0
            if hours <= INSTANT and not was_drawn:
                if not progress.takes_standing:
                    return True
                progress.takes_standing = False
        if hours > INSTANT:
            _run(shop, progress, start, hours)
        if hours < left and progress.has_batch:
            _end_batch(shop, progress)


@compiled
def _run(shop: Shop, progress: LineProgress, start: float, hours: float) -> None:
    simulation, lot = shop.simulation, progress.task.recipe.lot_hours
    if not progress.made:
        progress.start = start
    elif start > progress.end + INSTANT:
        if simulation.next_stall_count == len(simulation.stalls):
            progress.strain += 1
        else:
            stall = simulation.stalls[simulation.next_stall_count]
            stall.stop, stall.resume, stall.earlier = (
                progress.end - progress.start,
                start - progress.start,
                progress.stall,
            )
            progress.stall, progress.stall_sum = (
                simulation.next_stall_count,
                progress.stall_sum + stall.stop + stall.resume,
            )
            simulation.next_stall_count += 1
        if lot and abs(progress.made - lot * int(progress.made / lot + 0.5)) > 10 * INSTANT:
            progress.strain += 1
    progress.made, progress.end = progress.made + hours, start + hours


@compiled
def _use_up_batch(shop: Shop, progress: LineProgress) -> None:
    """A run goes on until the smallest batch that can be mixed is gone."""
    task, short = progress.task, progress.least - progress.drawn
    if (
        shop.on_clock
        and short > DUST
        and progress.made
        and progress.drawn
        and not (task.bond.is_pinned or task.keeps_rest)
    ):
        hours, lot = short / task.recipe.draws[0].rate, task.recipe.lot_hours
        hours = lot * int(hours / lot + 1 - 1e-6) if lot else hours
        if progress.end + hours <= progress.closes:
            _run(shop, progress, progress.end, draw_from_batch(shop, progress, progress.end, hours))


@compiled
def _end_batch(shop: Shop, progress: LineProgress) -> None:
    end_batch(shop, progress)
    _wake(shop)


@compiled
def _give_up(shop: Shop, progress: LineProgress) -> None:
    """What it waits for will never come."""
    if progress.stage != RUNNING:
        leave_out(progress.task, progress)
    _finish(shop, progress)


@compiled
def _finish(shop: Shop, progress: LineProgress) -> None:
    task = progress.task
    if progress.has_batch and (progress.is_void or not progress.drawn or not keeps_batch(progress)):
        _use_up_batch(shop, progress)
        _end_batch(shop, progress)
    progress.wait = 0.0 if progress.is_void else progress.start - progress.alone
    close_task(task, progress)
    _write(shop, progress)
    _take_up(shop, progress, task.next)


@compiled
def _write(shop: Shop, progress: LineProgress) -> None:
    task = progress.task
    others = (
        abs(task.begin - progress.begin) + abs(task.stall_sum - progress.stall_sum) + abs(task.strain - progress.strain)
    )
    others += abs(task.crew_clash - progress.crew_clash) + abs(task.tank_clash - progress.tank_clash)
    if task.saved != NOBODY or others + abs(task.emptied - progress.emptied) + distance(task, progress) > INSTANT:
        save(shop, task)
        adopt(task, progress)

"""The rules of one line's time. Lines that share nothing need no more; for others this is the estimate."""

from solver.compiling.records import clear, copy
from solver.search.compiled import compiled
from solver.search.compiled.calendar import begin_before, period_of, ready_after, since_break, until_break
from solver.search.compiled.editing import save, switch, touch
from solver.search.compiled.plant import INSTANT, NOBODY, Recipe
from solver.search.compiled.state import Shop, Task, TaskList, Timing

_SHORT_STRETCH = 1.0  # Hours.
_IDLE = 1e-3


@compiled
def changeover_hours(before: Recipe, after: Recipe) -> tuple[float, float]:
    """The crew's part, and the ramp-up."""
    return (0.0, 0.0) if before.hardware == after.hardware else (switch(before, after).hours, after.ramp_hours)


@compiled
def begin_at(task: Task, timing: Timing, earliest: float, release: float) -> None:
    """Its changeover begins no earlier than the one, and the run itself no earlier than the other."""
    line = task.lineup.line
    crew, ramp = changeover_hours(timing.before, task.recipe)
    timing.begin, timing.ready = earliest, ready_after(line, earliest, crew, ramp)
    if timing.ready < release:
        timing.begin = max(begin_before(line, release, crew, ramp), earliest)
        timing.ready = ready_after(line, timing.begin, crew, ramp)
    timing.start = timing.end = max(timing.ready, release)


@compiled
def open_task(shop: Shop, task: Task, timing: Timing) -> None:
    """Where it would start if its line were the only one."""
    line, previous = task.lineup.line, task.previous
    clear(timing)
    timing.free, timing.owed, timing.stretch = previous.end, previous.owed, previous.stretch
    timing.before, timing.after, timing.closes = previous.after, task.recipe, line.calendar.total
    if task is task.lineup.tail:
        timing.changes, timing.begin = True, timing.closes
        return
    earliest, release = (
        previous.end if task.bond.is_frozen else max(previous.end, line.opens),
        max(task.release, task.bond.earliest),
    )
    if line.is_cleaned:
        _open_between_cleanings(shop, task, timing, earliest, release)
    else:
        begin_at(task, timing, earliest, release)
    timing.changes = timing.before.hardware != task.recipe.hardware


@compiled
def _open_between_cleanings(shop: Shop, task: Task, timing: Timing, earliest: float, release: float) -> None:
    """It goes into the first period that holds it whole, or that it has to itself."""
    line, previous = task.lineup.line, task.previous
    edges = line.calendar.edges
    for period in range(period_of(shop, line, max(earliest, release)), len(edges) - 1):
        timing.period, timing.closes = period, edges[period + 1]
        timing.before = previous.after if period == previous.period else line.clean
        begin_at(task, timing, max(earliest, edges[period]), release)
        has_it_all = earliest <= edges[period] + INSTANT and timing.start < timing.closes - INSTANT
        if has_it_all or timing.start + max(task.hours, _IDLE) <= timing.closes + INSTANT:
            return


@compiled
def fitting(task: Task, timing: Timing, start: float) -> float:
    """The hours that it can still run from then."""
    left, room, lot = task.hours - timing.made, max(timing.closes - start, 0.0), task.recipe.lot_hours
    if left <= room + INSTANT:
        return left
    return max(lot * int((timing.made + room + INSTANT) / lot) - timing.made, 0.0) if lot else room


@compiled
def has_no_room(task: Task, timing: Timing) -> bool:
    if task.hours:
        return fitting(task, timing, timing.start) <= INSTANT
    return timing.start > timing.closes + (-_IDLE if task.lineup.line.is_cleaned else INSTANT)


@compiled
def leave_out(task: Task, timing: Timing) -> None:
    previous = task.previous
    timing.is_void, timing.after, timing.period = True, previous.after, previous.period
    timing.begin = timing.ready = timing.start = timing.end = previous.end


@compiled
def close_task(task: Task, timing: Timing) -> None:
    """Settles the minimum lot, and what is untidy."""
    if timing.is_void:
        return
    if timing.changes:
        timing.strain += timing.owed
        timing.owed = task.recipe.least_hours
    timing.owed = timing.owed - timing.made if timing.owed > timing.made + INSTANT else 0.0
    _count_loose_ends(task, timing)


@compiled
def _count_loose_ends(task: Task, timing: Timing) -> None:
    """Work that stands alone between idle spells or breaks, and a short pause that nothing forces."""
    calendar, idle, length = task.lineup.line.calendar, timing.begin - timing.free, timing.end - timing.begin
    if idle > _IDLE:
        before = min(timing.stretch, since_break(calendar, timing.free, _SHORT_STRETCH))
        is_pause = idle < _SHORT_STRETCH and not timing.changes and abs(timing.start - task.release) < INSTANT
        timing.lone, timing.stretch = int(0 < before < _SHORT_STRETCH - _IDLE) + int(is_pause and before > 0), 0.0
    if task is not task.lineup.tail:
        if timing.stretch < _SHORT_STRETCH:
            room = until_break(calendar, timing.begin, _SHORT_STRETCH)
            timing.lone += int(room < length + _IDLE and timing.stretch + room < _SHORT_STRETCH - _IDLE)
        timing.stretch = min(timing.stretch + length, _SHORT_STRETCH)


@compiled
def distance(one: Timing, other: Timing) -> float:
    """Next to nothing, if they are the same."""
    if one.before is not other.before or one.after is not other.after or one.is_void != other.is_void:
        return 1.0
    times = abs(one.start - other.start) + abs(one.end - other.end) + abs(one.free - other.free)
    carried = abs(one.made - other.made) + abs(one.owed - other.owed) + abs(one.stretch - other.stretch)
    return (
        times + carried + abs(one.period - other.period) + abs(one.strain - other.strain) + abs(one.lone - other.lone)
    )


@compiled
def adopt(task: Timing, timing: Timing) -> None:
    """As timings, since `copy` takes only records of one kind."""
    copy(task, timing)


@compiled
def time_alone(shop: Shop, lineup: TaskList) -> None:
    """From the first run that has changed, until the line is back in step. Each waits for others as long as it did."""
    task, timing = lineup.first_changed, shop.scratch
    if task is lineup.head:
        task = task.next
    while True:
        shop.work += 1
        open_task(shop, task, timing)
        if task is not lineup.tail:
            _run_alone(task, timing)
        close_task(task, timing)
        if task.saved != NOBODY or distance(task, timing) > INSTANT:
            touch(shop, task)
            adopt(task, timing)
        elif task.rank > lineup.last_changed.rank:
            return
        if task is lineup.tail:
            return
        task = task.next


@compiled
def _run_alone(task: Task, timing: Timing) -> None:
    timing.wait, timing.start = task.wait, timing.start + task.wait
    if has_no_room(task, timing):
        leave_out(task, timing)
        return
    timing.made = fitting(task, timing, timing.start)
    timing.end = timing.start + timing.made
    if task.stall and timing.start + task.end - task.start <= timing.closes and timing.made == task.made:
        timing.stall, timing.stall_sum, timing.end = task.stall, task.stall_sum, timing.start + task.end - task.start
    if task.wait:
        timing.begin, timing.ready = timing.begin + task.wait, timing.ready + task.wait


@compiled
def time_backwards(shop: Shop, lineup: TaskList, releases: bool) -> None:
    """Finds how late each run may start. With `releases` it is held back so far, and idle time falls where it saves."""
    task, first = lineup.last_changed, lineup.first_changed.rank
    if task is lineup.tail:
        task = task.previous
    while task is not lineup.head:
        shop.work += 1
        due = _due_start(shop, task)
        if task.saved != NOBODY or abs(due - task.due_start) > INSTANT:
            release = _release(shop, task, due) if releases and not task.bond.is_settled else task.release
            if release != task.release:
                touch(shop, task)
                task.release, task.wait = (
                    release,
                    0.0 if task.start - task.wait > task.free + INSTANT + task.ready - task.begin else task.wait,
                )
            else:
                save(shop, task)
            task.due_start = due
        elif task.rank < first:
            return
        task = task.previous


@compiled
def _due_start(shop: Shop, task: Task) -> float:
    line, after = task.lineup.line, task.next
    length, end = task.end - task.start if task.stall else task.hours, line.calendar.total
    if after is not task.lineup.tail:
        crew, ramp = changeover_hours(task.recipe, after.recipe)
        end = begin_before(line, after.due_start - after.wait, crew, ramp)
        if line.is_cleaned:
            end = max(end, line.calendar.edges[period_of(shop, line, after.due_start)])
    due = min(end - length, task.latest, task.bond.latest)
    if line.is_cleaned and due > 0:
        edges, period = line.calendar.edges, period_of(shop, line, due + length - 2 * INSTANT)
        crew, ramp = changeover_hours(line.clean, task.recipe)
        if due - crew - ramp < edges[period] - INSTANT:
            due = edges[period] - length
    return max(due, task.bond.earliest)


@compiled
def _release(shop: Shop, task: Task, due: float) -> float:
    """Stock is paid for as periods end. So within its period a run starts early, and leaves room for delays."""
    line = task.lineup.line
    if not task.recipe.waits:
        return 0.0
    edges, period = line.calendar.edges, period_of(shop, line, due)
    return edges[period] if line.is_cleaned or due + task.hours <= edges[period + 1] + INSTANT else due

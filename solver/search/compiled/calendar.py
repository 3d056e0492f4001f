"""Between the clock and a line's working hours, in constant time."""

from solver.compiling.records import Array
from solver.search.compiled import compiled
from solver.search.compiled.plant import INSTANT, NEVER, WorkCalendar, WorkLine
from solver.search.compiled.state import Shop


@compiled
def at_tick(table: Array[int], ticks: float) -> int:
    return table[int(min(max(ticks, 0.0), len(table) - 1.0))]


@compiled
def worked(calendar: WorkCalendar, clock: float) -> float:
    index = at_tick(calendar.by_clock, clock * calendar.ticks_per_hour)
    while calendar.spans[index].end <= clock:
        index += 1
    span = calendar.spans[index]
    return span.before + max(clock - span.start, 0.0)


@compiled
def _span_at(calendar: WorkCalendar, hours: float) -> int:
    index = at_tick(calendar.by_work, hours * calendar.ticks_per_hour)
    while calendar.spans[index].after <= hours:
        index += 1
    return index


@compiled
def _clock(calendar: WorkCalendar, hours: float, nudged: float) -> float:
    span = calendar.spans[_span_at(calendar, nudged)]
    return min(span.start + max(hours - span.before, 0.0), span.end)


@compiled
def until_break(calendar: WorkCalendar, hours: float, shortest: float) -> float:
    """The hours from this working hour to the next break. NEVER if that is a shorter one."""
    index = min(_span_at(calendar, hours + INSTANT), len(calendar.spans) - 2)
    if index < 0 or calendar.spans[index + 1].start - calendar.spans[index].end < shortest:
        return NEVER
    return calendar.spans[index].after - hours


@compiled
def since_break(calendar: WorkCalendar, hours: float, shortest: float) -> float:
    """Likewise, from the last break."""
    index = _span_at(calendar, hours - INSTANT)
    if index == 0 or calendar.spans[index].start - calendar.spans[index - 1].end < shortest:
        return NEVER
    return hours - calendar.spans[index].before


@compiled
def starting(calendar: WorkCalendar, hours: float) -> float:
    """After a break, not before it."""
    return _clock(calendar, hours, hours + INSTANT)


@compiled
def ending(calendar: WorkCalendar, hours: float) -> float:
    """Before a break, not after it."""
    return _clock(calendar, hours, hours - INSTANT)


@compiled
def period_at(shop: Shop, clock: float) -> int:
    period = at_tick(shop.period_by_tick, clock * shop.ticks_per_hour)
    while period + 2 < len(shop.edges) and shop.edges[period + 1] <= clock + INSTANT:
        period += 1
    return period


@compiled
def period_of(shop: Shop, line: WorkLine, hours: float) -> int:
    """In which work goes on after so many working hours."""
    return period_at(shop, starting(line.calendar, hours))


@compiled
def ready_after(line: WorkLine, begin: float, crew_hours: float, ramp_hours: float) -> float:
    """The end of a changeover that begins as soon as the crew is there."""
    if crew_hours == 0 or line.crewed is line.calendar:
        return begin + crew_hours + ramp_hours
    done = ending(line.crewed, worked(line.crewed, starting(line.calendar, begin)) + crew_hours)
    return worked(line.calendar, done) + ramp_hours


@compiled
def begin_before(line: WorkLine, start: float, crew_hours: float, ramp_hours: float) -> float:
    """The latest beginning of a changeover that ends by then."""
    if crew_hours == 0 or line.crewed is line.calendar:
        return start - crew_hours - ramp_hours
    crewed = worked(line.crewed, ending(line.calendar, start - ramp_hours)) - crew_hours
    return worked(line.calendar, starting(line.crewed, crewed)) if crewed > -INSTANT else crewed

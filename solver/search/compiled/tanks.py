"""Batches, as the simulation needs them. A line takes the tank that can be ready first, and waits if it must.

A pattern may draw several syrups. Their batches last equally long, and are counted in litres of the first.
"""

from solver.search.compiled import compiled
from solver.search.compiled.calendar import ending, period_at, starting, worked
from solver.search.compiled.editing import switch
from solver.search.compiled.plant import DUST, INSTANT, NEVER, NOBODY, UNLIMITED, SyrupSpec, WorkLine
from solver.search.compiled.state import LineProgress, SharedUnit, Shop, Task
from solver.search.compiled.timing import fitting

_LINGER = 4.0  # Hours for which a batch is kept standing for the next run.
_BATCH_HOURS = 4.0  # What a whole minimum batch weighs.


@compiled
def needs_batch(progress: LineProgress) -> bool:
    task = progress.task
    draws = len(task.recipe.draws) > 0 and task.hours > 0 and task.lineup.line.times_batches
    return draws and not progress.has_batch and not task.bond.is_frozen


@compiled
def can_share(task: Task) -> bool:
    """Whether the next run could draw from this one's batch."""
    after = task.next
    same = after is not task.lineup.tail and after.recipe.syrup == task.recipe.syrup != NOBODY
    return same and not after.own_batch


@compiled
def keeps_batch(progress: LineProgress) -> bool:
    task, after = progress.task, progress.task.next
    if not can_share(task):
        return False
    idle = after.release - progress.end - switch(task.recipe, after.recipe).hours
    return idle <= _LINGER or min(progress.drawn, after.hours * after.recipe.draws[0].rate) < progress.least - DUST


@compiled
def _wanted(progress: LineProgress, start: float, enough: float) -> float:
    """The litres that this run and the next ones will draw, counted only until they are enough."""
    task = progress.task
    hours = fitting(task, progress, start)
    litres, end = hours * task.recipe.draws[0].rate, start + hours
    while litres < enough and can_share(task):
        end += switch(task.recipe, task.next.recipe).hours
        task = task.next
        if task.release > end + _LINGER:
            break
        end = max(end, task.release)
        hours = max(min(task.hours, task.lineup.line.calendar.total - end), 0.0)
        litres, end = litres + hours * task.recipe.draws[0].rate, end + hours
    return litres


@compiled
def _within_ration(shop: Shop, unit: SharedUnit, most: int, mixed: float) -> float:
    """The first moment from then at which one more batch may be begun."""
    period = period_at(shop, mixed)
    if most >= UNLIMITED or (period > unit.period and most > 0):
        return mixed
    if period <= unit.period and unit.batches < most:
        return max(mixed, shop.edges[unit.period])
    return shop.edges[max(period, unit.period) + 1]


@compiled
def _mixing_start(shop: Shop, line: WorkLine, tank: int, syrup: SyrupSpec, needed: float) -> float:
    simulation = shop.simulation
    unit, spec = simulation.state.units[tank], simulation.tanks[tank]
    cleaning = spec.clean_hours if unit.syrup != NOBODY and unit.syrup != syrup.number else 0.0
    mixed = max(unit.free + cleaning, needed - syrup.mix_hours, shop.simulation.opens)
    while simulation.is_rationed and mixed < shop.horizon:
        asked = mixed
        mixed = _within_ration(shop, unit, spec.most_batches, mixed)
        most = line.most_batches[period_at(shop, mixed)]
        mixed = _within_ration(shop, simulation.state.units[line.syrup_room], most, mixed)
        if mixed == asked:
            break
    return mixed


@compiled
def _standing_ready(shop: Shop, tank: int, syrup: SyrupSpec, needed: float) -> float:
    """When the batch that stands in the tank could be drawn, if ever."""
    unit = shop.simulation.state.units[tank]
    drawn = max(needed, unit.ready)
    usable = unit.stock > DUST and unit.syrup == syrup.number and drawn < unit.ready + syrup.keeps_hours - 1e-3
    return drawn if usable else NEVER


@compiled
def _best_tank(shop: Shop, task: Task, syrup: SyrupSpec, needed: float, litres: float, standing: bool) -> int:
    """The first to be ready. Among those: one that holds it all, the smallest, and the one that was emptied last."""
    simulation, line = shop.simulation, task.lineup.line
    best, least = NOBODY, NEVER
    for tank in line.tanks:
        unit, spec = simulation.state.units[tank], simulation.tanks[tank]
        if (
            unit.user != NOBODY
            or not spec.capacity
            or spec.capacity < (0.0 if standing and unit.stock else syrup.least)
        ):
            continue
        rank = _standing_ready(shop, tank, syrup, needed) - 0.5 if standing and unit.stock else NEVER
        if rank > NEVER / 2:
            rank = _mixing_start(shop, line, tank, syrup, needed) + syrup.mix_hours
            rank += 0.0 if unit.stock <= DUST else 24.0 if unit.must_empty or unit.owed else 0.25
            fill = litres / spec.capacity
            rank += 0.011 - 0.01 / fill if fill > 1 else 1e-4 * (1 - fill)
            rank += 1e-7 * min(simulation.now - unit.free, simulation.memory) + 1e-10 * unit.kind
        if tank == task.tank:
            rank -= 0.1
        if rank < least:
            best, least = tank, rank
    return best


@compiled
def _count_batch(shop: Shop, unit: SharedUnit, mixed: float) -> None:
    period = period_at(shop, mixed)
    unit.period, unit.batches = period, unit.batches + 1 if period == unit.period else 1


@compiled
def _count_batches(shop: Shop, line: WorkLine) -> None:
    units = shop.simulation.state.units
    for tank in line.tanks:
        if units[tank].user == line.number and units[tank].mixed > -NEVER:
            _count_batch(shop, units[tank], units[tank].mixed)
            _count_batch(shop, units[line.syrup_room], units[tank].mixed)


@compiled
def _first_draw(progress: LineProgress, start: float) -> float:
    """A batch that would spoil over a break, before enough of it is drawn, waits until after the break."""
    task = progress.task
    calendar, draw = task.lineup.line.calendar, task.recipe.draws[0]
    needed, hours = starting(calendar, start), max(task.recipe.batch_hours, task.recipe.lot_hours)
    while draw.syrup.keeps_hours >= hours and start < calendar.total and draw.syrup.keeps_hours < NEVER:
        spoilt = worked(calendar, needed + draw.syrup.keeps_hours)
        if spoilt - start >= hours - INSTANT:
            break
        start, needed = spoilt, starting(calendar, spoilt)
    return needed


@compiled
def claim_batch(shop: Shop, progress: LineProgress, start: float) -> bool:
    """Takes a tank for each syrup, or none at all."""
    simulation, task = shop.simulation, progress.task
    line, first = task.lineup.line, task.recipe.draws[0]
    needed, wanted = _first_draw(progress, start), _wanted(progress, start, simulation.largest_tank)
    progress.room, progress.least, progress.keeps, progress.fresh = NEVER, 0.0, NEVER, 0.0
    progress.usable, progress.can_slide, progress.must_empty = needed, not simulation.is_rationed, False
    for draw in task.recipe.draws:
        share, syrup = draw.rate / first.rate, draw.syrup
        tank = _best_tank(shop, task, syrup, needed, wanted * share, progress.takes_standing)
        if tank == NOBODY or (task.is_impatient and simulation.state.units[tank].free > needed + INSTANT):
            _let_go(shop, line)
            return False
        unit, spec = simulation.state.units[tank], simulation.tanks[tank]
        unit.user, unit.share, unit.filling = line.number, share, syrup.number
        usable = _standing_ready(shop, tank, syrup, needed)
        if progress.takes_standing and usable < NEVER:
            unit.mixed, ready, room = -NEVER, unit.ready, unit.stock
            progress.can_slide, progress.must_empty = False, unit.must_empty
        else:
            unit.mixed = _mixing_start(shop, line, tank, syrup, needed)
            usable = ready = unit.mixed + syrup.mix_hours
            room, progress.least = spec.capacity, max(progress.least, syrup.least / share)
        progress.usable, progress.room = max(progress.usable, usable), min(progress.room, room / share)
        if ready + syrup.keeps_hours < progress.fresh + progress.keeps or draw is first:
            progress.fresh, progress.keeps = ready, syrup.keeps_hours
    if simulation.is_rationed:
        _count_batches(shop, line)
    progress.has_batch = True
    return True


@compiled
def _let_go(shop: Shop, line: WorkLine) -> None:
    for tank in line.tanks:
        unit = shop.simulation.state.units[tank]
        if unit.user == line.number:
            unit.user = NOBODY


@compiled
def _size_batch(shop: Shop, progress: LineProgress, start: float) -> None:
    """As it is first drawn. What it cannot hold must be enough for another batch."""
    task = progress.task
    calendar, rate = task.lineup.line.calendar, task.recipe.draws[0].rate
    now = starting(calendar, start)
    if not shop.on_clock:
        progress.fresh, progress.keeps = now, shop.edges[period_at(shop, now) + 1] - now
    elif progress.can_slide:
        progress.fresh = now
    progress.first_draw = start
    room = min(progress.room, (worked(calendar, min(progress.fresh + progress.keeps, shop.horizon)) - start) * rate)
    wanted = _wanted(progress, start, room + progress.least)
    if room + DUST < wanted < room + progress.least:
        progress.room = max(wanted - progress.least, min(progress.least, room))


@compiled
def draw_from_batch(shop: Shop, progress: LineProgress, start: float, left: float) -> float:
    """The hours that the batch feeds from then."""
    task = progress.task
    calendar, rate, lot = task.lineup.line.calendar, task.recipe.draws[0].rate, task.recipe.lot_hours
    if not progress.drawn:
        _size_batch(shop, progress, start)
    keeps = worked(calendar, min(progress.fresh + progress.keeps, shop.horizon)) - start
    hours = max(min(progress.room / rate, keeps), 0.0)
    if hours >= left - INSTANT:
        hours = left
    elif lot:  # The line may have to stop here, which it cannot do in the middle of a lot.
        whole = lot * int((progress.made + hours + INSTANT) / lot) - progress.made
        if whole > INSTANT or progress.drawn or not (progress.least or progress.can_slide):
            hours = max(whole, 0.0)
    if hours > INSTANT:
        progress.room -= hours * rate
        progress.drawn += hours * rate
        progress.last_draw = start + hours
        progress.emptied += hours * rate * progress.must_empty
    return hours


@compiled
def end_batch(shop: Shop, progress: LineProgress) -> None:
    line = progress.task.lineup.line
    for tank in line.tanks:
        unit = shop.simulation.state.units[tank]
        if unit.user == line.number and progress.drawn:
            if shop.simulation.is_recording:
                _record(shop, progress, tank)
            _leave_tank(shop, progress, tank)
    _let_go(shop, line)
    progress.has_batch, progress.drawn, progress.usable = False, 0.0, 0.0


@compiled
def _leave_tank(shop: Shop, progress: LineProgress, tank: int) -> None:
    """A batch below its minimum is a strain, which whoever draws from it later takes away again."""
    simulation, task = shop.simulation, progress.task
    unit, calendar = simulation.state.units[tank], task.lineup.line.calendar
    litres, owed, syrup = progress.drawn * unit.share, unit.owed, simulation.syrups[unit.filling]
    if unit.mixed > -NEVER:
        owed, unit.owed, unit.must_empty = 0.0, syrup.least if shop.on_clock else 0.0, False
        unit.stock = simulation.tanks[tank].capacity if task.keeps_rest else 0.0
        unit.ready = starting(calendar, progress.first_draw) if progress.can_slide else unit.mixed + syrup.mix_hours
    unit.stock, unit.owed = max(unit.stock - litres, 0.0), unit.owed - litres if unit.owed > litres + DUST else 0.0
    progress.strain += (unit.owed - owed) * _BATCH_HOURS / max(syrup.least, DUST)
    unit.free, unit.syrup = max(unit.free, ending(calendar, progress.last_draw)), unit.filling


@compiled
def _record(shop: Shop, progress: LineProgress, tank: int) -> None:
    simulation = shop.simulation
    simulation.batch_count += 1
    if simulation.batch_count > len(simulation.batches):  # The caller sees that, and makes more room.
        return
    unit, batch = simulation.state.units[tank], simulation.batches[simulation.batch_count - 1]
    batch.tank, batch.syrup, batch.line, batch.litres = tank, unit.filling, unit.user, progress.drawn * unit.share
    batch.first_draw, batch.last_draw, batch.was_standing = (
        progress.first_draw,
        progress.last_draw,
        unit.mixed == -NEVER,
    )
    batch.mixed = NEVER if progress.can_slide else unit.mixed

"""Re-sizes a product's runs around a move, so that each makes what is due before the next can help.

This repair is what lets a move succeed alone.
"""

from solver.compiling.records import Array
from solver.search.compiled import compiled
from solver.search.compiled.calendar import worked
from solver.search.compiled.dice import chance
from solver.search.compiled.editing import as_it_was, set_hours, touch
from solver.search.compiled.plant import DUST, INSTANT, NEVER, NOBODY, Depot, Need
from solver.search.compiled.state import Shop, Task


@compiled
def rate_of(task: Task, depot: Depot) -> float:
    for made in task.recipe.yields:
        if made.depot is depot:
            return made.rate
    return 0.0


@compiled
def main_depot(task: Task) -> Depot:
    return task.recipe.yields[0].depot


@compiled
def wanted(shop: Shop, need: Need) -> float:
    return need.units + shop.eagerness * need.upside


@compiled
def lots_of(shop: Shop, depot: Depot) -> Array[int]:
    """Its runs as the move at hand has left them, in time order. The next call overwrites them."""
    count = 0
    for number in depot.lots[: depot.lot_count]:
        if shop.tasks[number].saved == NOBODY:
            count = _sorted_in(shop, count, shop.tasks[number])
    for old in shop.journal[: shop.journal_count]:
        task = shop.tasks[old.number]
        if task.is_alive and task is not task.lineup.tail and rate_of(task, depot):
            count = _sorted_in(shop, count, task)
    shop.work += 1 + ((count + shop.journal_count) >> 3)
    return shop.lots[:count]


@compiled
def _sorted_in(shop: Shop, count: int, task: Task) -> int:
    index = count
    while index and shop.tasks[shop.lots[index - 1]].at > task.at:
        shop.lots[index] = shop.lots[index - 1]
        index -= 1
    shop.lots[index] = task.number
    return count + 1


@compiled
def _latest_start(shop: Shop, task: Task, depot: Depot, before: float) -> float:
    """`before` is what the product's earlier runs make."""
    rate, calendar, latest = rate_of(task, depot), task.lineup.line.calendar, NEVER
    after = before + task.hours * rate
    for need in depot.needs[: depot.need_count]:
        units = wanted(shop, need)
        if units > before + DUST:
            latest = min(latest, worked(calendar, need.hour) - (min(units, after) - before) / rate)
            if units >= after - DUST:
                break
    return latest


@compiled
def _set_latest(shop: Shop, task: Task, latest: float) -> None:
    if abs(latest - task.latest) > INSTANT:
        touch(shop, task)
        task.latest = latest


@compiled
def date(shop: Shop, depot: Depot, start: float, end: float) -> None:
    """Works out anew when the runs between these hours, and the one on either side, are needed."""
    lots, before = lots_of(shop, depot), 0.0
    first, last = _between(shop, lots, start, end)
    for index in range(last + 1):
        task = shop.tasks[lots[index]]
        if index >= first and len(task.recipe.yields) == 1:
            _set_latest(shop, task, _latest_start(shop, task, depot, before))
        before += task.hours * rate_of(task, depot)


@compiled
def date_task(shop: Shop, task: Task) -> None:
    """By the most urgent of all that it makes."""
    latest = NEVER
    for made in task.recipe.yields:
        before = 0.0
        for number in lots_of(shop, made.depot):
            if number == task.number:
                break
            before += shop.tasks[number].hours * rate_of(shop.tasks[number], made.depot)
        latest = min(latest, _latest_start(shop, task, made.depot, before))
    _set_latest(shop, task, latest)


@compiled
def _between(shop: Shop, lots: Array[int], start: float, end: float) -> tuple[int, int]:
    first, last = 0, len(lots) - 1
    while first < last and shop.tasks[lots[first + 1]].at < start - INSTANT:
        first += 1
    while last > first and shop.tasks[lots[last - 1]].at > end + INSTANT:
        last -= 1
    return first, last


@compiled
def _due_before(shop: Shop, depot: Depot, helper: Task, until: float, style: float) -> float:
    """What the `helper` cannot make in time: all that is due before it starts, and by `style` more."""
    calendar, rate, units = helper.lineup.line.calendar, rate_of(helper, depot), 0.0
    start = worked(calendar, helper.at)
    for need in depot.needs[: depot.need_count]:
        if need.hour <= helper.at + INSTANT:
            units = wanted(shop, need)
        elif style < 0.4 or need.hour > until:
            break
        else:
            helped = rate * (worked(calendar, need.hour) - start)
            if wanted(shop, need) - helped > units:
                units = wanted(shop, need) - (helped if style < 0.7 else 0.0)
    return units


@compiled
def _made_in_all(shop: Shop, depot: Depot) -> float:
    units = 0.0
    for number in depot.lots[: depot.lot_count]:
        old = as_it_was(shop, shop.tasks[number])
        units += old.hours * rate_of(old, depot)
    return units


@compiled
def cover(shop: Shop, depot: Depot, start: float, end: float) -> None:
    """Re-sizes its runs between these hours and the one on either side. Later runs cover what they did."""
    lots, style, have = lots_of(shop, depot), chance(shop), 0.0
    first, last = _between(shop, lots, start, end)
    in_all = _made_in_all(shop, depot)
    if last == len(lots) - 1 and depot.need_count and (not in_all or chance(shop) < 0.7):
        in_all = wanted(shop, depot.needs[depot.need_count - 1])
    for number in lots[last + 1 :]:
        in_all -= shop.tasks[number].hours * rate_of(shop.tasks[number], depot)
    for index in range(last + 1):
        task = shop.tasks[lots[index]]
        rate = rate_of(task, depot)
        if index >= first and len(task.recipe.yields) == 1:
            units = in_all
            if index < last:
                until = shop.tasks[lots[index + 2]].at if index + 2 < len(lots) else NEVER
                units = min(_due_before(shop, depot, shop.tasks[lots[index + 1]], until, style), in_all)
            set_hours(shop, task, (units - have) / rate)
            if task.is_alive:
                _set_latest(shop, task, _latest_start(shop, task, depot, have))
        have += task.hours * rate * task.is_alive


@compiled
def mend(shop: Shop, task: Task, start: float, end: float, resizes: bool) -> None:
    """After this run has come, gone or moved, between these hours."""
    low, high = min(start, end), max(start, end)
    if len(task.recipe.yields) > 1:
        if task.is_alive:
            date_task(shop, task)
    elif resizes:
        cover(shop, main_depot(task), low, high)
    else:
        date(shop, main_depot(task), low, high)

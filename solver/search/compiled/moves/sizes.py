"""Moves that keep every line's order: they change how much a run makes, and when."""

from solver.search.compiled import compiled
from solver.search.compiled.calendar import period_of
from solver.search.compiled.covering import cover, date, lots_of, mend, rate_of, wanted
from solver.search.compiled.dice import below, chance, early_among, either_way
from solver.search.compiled.editing import set_hours, touch
from solver.search.compiled.plant import DUST, INSTANT, Depot
from solver.search.compiled.state import Shop, Task
from solver.search.compiled.stock import count_after


@compiled
def _any_depot(shop: Shop, task: Task) -> Depot:
    return task.recipe.yields[below(shop, len(task.recipe.yields))].depot


@compiled
def _any_hours(shop: Shop, task: Task) -> float:
    """More or fewer: a random amount, or just what makes it meet a period's edge or the next run."""
    lot, draw, line = task.recipe.lot_hours, chance(shop), task.lineup.line
    if draw < 0.1:
        return line.calendar.edges[period_of(shop, line, task.end) + below(shop, 2)] - task.end
    if draw < 0.2:
        return task.next.begin - task.end
    if draw < 0.3:
        return task.start - line.calendar.edges[period_of(shop, line, task.start) + below(shop, 2)]
    if draw < 0.45 and task.bond.hours:
        return task.bond.hours - task.hours
    if lot:
        return lot * (1 + early_among(shop, 5)) * (1.0 if chance(shop) < 0.5 else -1.0)
    return either_way(shop, 0.002, 1.0) * max(task.hours, 1.0)


@compiled
def _to_an_order(shop: Shop, depot: Depot, have: float) -> float:
    """The units, more or fewer, that would end with a whole order."""
    index = 0
    while index < depot.need_count and wanted(shop, depot.needs[index]) < have - DUST:
        index += 1
    exact = index < depot.need_count and wanted(shop, depot.needs[index]) < have + DUST
    index += -1 - early_among(shop, 4) if chance(shop) < 0.5 else exact + early_among(shop, 4)
    return (
        wanted(shop, depot.needs[min(index, depot.need_count - 1)]) if index >= 0 and depot.need_count else 0.0
    ) - have


@compiled
def share_with_next_lot(shop: Shop, task: Task) -> None:
    """It makes more and the product's next run less, or the other way round."""
    depot = _any_depot(shop, task)
    lots, index, have, rate = lots_of(shop, depot), 0, 0.0, rate_of(task, depot)
    while index < len(lots):
        have += shop.tasks[lots[index]].hours * rate_of(shop.tasks[lots[index]], depot)
        index += 1
        if lots[index - 1] == task.number:
            break
    heir = shop.tasks[lots[index]] if index < len(lots) and chance(shop) < 0.9 else task
    draw, hours = chance(shop), task.hours
    if draw < 0.5:
        more = _to_an_order(shop, depot, have) / rate
    elif draw < 0.7 and heir is not task:
        more = -_any_hours(shop, heir) * rate_of(heir, depot) / rate
    else:
        more = _any_hours(shop, task)
    if heir is not task:
        more = min(more, heir.hours * rate_of(heir, depot) / rate)
    set_hours(shop, task, hours + more)
    if heir is not task:
        set_hours(shop, heir, heir.hours - (task.hours * task.is_alive - hours) * rate / rate_of(heir, depot))
    date(shop, depot, task.at + 1e-3, task.at if heir is not task else shop.horizon)


@compiled
def share_with_neighbour(shop: Shop, task: Task) -> None:
    """It runs longer and another on its line shorter, or the other way round."""
    other, hours = task.next, task.hours
    for _ in range(early_among(shop, 5)):
        if other is not task.lineup.tail:
            other = other.next
    set_hours(shop, task, hours + (_to_balance(shop, task) if chance(shop) < 0.3 else _any_hours(shop, task)))
    if other is not task.lineup.tail and chance(shop) < 0.7:
        set_hours(shop, other, other.hours + hours - task.hours * task.is_alive)
        mend(shop, other, other.at, other.at, False)
    mend(shop, task, task.at, task.at, False)


@compiled
def _to_balance(shop: Shop, task: Task) -> float:
    """The hours, more or fewer, that would leave nothing over and nothing short at some later count."""
    depot = _any_depot(shop, task)
    first = count_after(shop, depot, task.at)
    count = depot.counts[
        len(depot.counts) - 1 if chance(shop) < 0.3 else first + early_among(shop, len(depot.counts) - first)
    ]
    return (depot.least - count.net + (count.upside - count.sold) * below(shop, 2)) / rate_of(task, depot)


@compiled
def cover_again(shop: Shop, task: Task) -> None:
    cover(shop, _any_depot(shop, task), task.at, task.at if chance(shop) < 0.5 else shop.horizon)


@compiled
def hold(shop: Shop, task: Task) -> None:
    """It starts sooner or later."""
    line, draw = task.lineup.line, chance(shop)
    edges, period = line.calendar.edges, period_of(shop, line, task.start)
    touch(shop, task)
    if draw < 0.15:
        mend(shop, task, task.at, task.at, False)
        task.release = 0.0
        return
    if draw < 0.3:
        start = edges[period + below(shop, 2)] - task.hours * below(shop, 2)
    elif draw < 0.4:
        start = task.start + task.next.begin - task.end
    else:
        start = task.start + either_way(shop, 0.001, 0.3) * max(edges[period + 1] - edges[period], task.hours, 1.0)
    task.release = task.latest = start
    task.wait, before = 0.0, task.previous
    while start < task.start - INSTANT and before is not task.lineup.head and before.end > before.next.begin - INSTANT:
        touch(shop, before)  # Those that it follows closely come forward with it.
        before.release = min(before.release, before.start + start - task.start)
        before = before.previous


@compiled
def change_habit(shop: Shop, task: Task) -> None:
    """Whether it shares a batch, or by periods whether it waits its turn."""
    touch(shop, task)
    if shop.on_clock and chance(shop) < 0.5:
        task.keeps_rest = not task.keeps_rest
    elif shop.on_clock or chance(shop) < 0.2:
        task.own_batch = not task.own_batch
    else:
        task.is_impatient, task.wait = not task.is_impatient or task.bond.is_frozen, 0.0

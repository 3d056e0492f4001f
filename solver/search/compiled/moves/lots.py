"""Moves that change which runs there are."""

from solver.search.compiled import compiled
from solver.search.compiled.calendar import starting
from solver.search.compiled.covering import cover, date_task, main_depot, mend
from solver.search.compiled.dice import any_hour, any_size, below, chance, early_among
from solver.search.compiled.editing import cut, insert, merge_with_next, new_task, set_hours, set_recipe, touch
from solver.search.compiled.moves.blocks import (
    another_line,
    block_around,
    carry,
    cheap_place,
    copy_of,
    hour_near,
    is_hopeless,
    listed,
    mend_all,
    put,
)
from solver.search.compiled.plant import DUST, NOBODY, Depot
from solver.search.compiled.state import Shop, Task
from solver.search.compiled.stock import count_after


@compiled
def drop(shop: Shop, task: Task, several: bool) -> None:
    """The product's other runs make up for it, or a neighbour gets its hours."""
    first, last = block_around(shop, task, several)
    heir, numbers = first.previous if chance(shop) < 0.5 else last.next, listed(shop, first, last, 0)
    cut(shop, first, last)
    if chance(shop) < 0.8 and len(task.recipe.yields) == 1:
        mend_all(shop, numbers, task.at, True)
    elif heir is not task.lineup.tail and heir is not task.lineup.head and chance(shop) < 0.8:
        set_hours(shop, heir, heir.hours + last.end - first.begin)
        heir.release = min(heir.release, first.release)
        mend(shop, heir, heir.at, heir.at, False)


@compiled
def split(shop: Shop, task: Task, several: bool) -> None:
    """Some of it is made at another time, or on another line."""
    start, end = block_around(shop, task, several)
    lineup, hour = task.lineup if chance(shop) < 0.5 else another_line(shop, task), hour_near(shop, task)
    share, resizes = chance(shop), chance(shop) < 0.8 and len(task.recipe.yields) == 1
    first, last = copy_of(shop, start, end, share, chance(shop) * 0.7 if resizes else 0.0)
    carry(shop, first, last, lineup)
    if shop.is_spoilt:
        return
    originals = listed(shop, start, end, 1)
    put(shop, first, last, cheap_place(shop, first.recipe, last.recipe, lineup, hour, early_among(shop, 16)), hour)
    if is_hopeless(shop):
        return
    copies = listed(shop, first, last, 0)
    if shop.on_clock and len(task.recipe.draws) and chance(shop) < 0.2:  # One batch may have to serve both parts.
        earlier = last if last.at < end.at else end
        touch(shop, earlier)
        earlier.keeps_rest = True
    if not resizes:
        for number in copies:
            set_hours(shop, shop.tasks[number], shop.tasks[number].hours)
        for number in originals:
            set_hours(shop, shop.tasks[number], (1 - share) * shop.tasks[number].hours)
    mend_all(shop, copies, hour, resizes)


@compiled
def short_depot(shop: Shop) -> tuple[Depot, int]:
    """A product that is short at some count, if a few tries find one."""
    depot, index = shop.depots[0], 0
    for _ in range(12):
        depot = shop.depots[below(shop, len(shop.depots))]
        index = count_after(shop, depot, any_hour(shop) - 1e-3)
        if _is_short(depot, index):
            while index and _is_short(depot, index - 1) and chance(shop) < 0.9:
                index -= 1
            break
    return depot, index


@compiled
def _is_short(depot: Depot, index: int) -> bool:
    count = depot.counts[index]
    return count.net < (0.0 if count.period == NOBODY else depot.least) - DUST or count.sold < count.upside - DUST


@compiled
def add(shop: Shop) -> None:
    """A run for a product that is short, some time before it is."""
    depot, index = short_depot(shop)
    if not len(depot.makers):
        return
    maker, count = depot.makers[below(shop, len(depot.makers))], depot.counts[index]
    lineup = shop.lineups[maker.recipe.line.number]
    usual = shop.horizon / (lineup.count + 1)
    hours = (
        (depot.least - count.net) / maker.rate
        if count.net < depot.least and chance(shop) < 0.5
        else usual * any_size(shop, 0.03, 1.5)
    )
    hour = max(count.hour - hours - usual * any_size(shop, 0.05, 10.0), 0.0)
    task = new_task(shop, maker.recipe, hours)
    put(shop, task, task, cheap_place(shop, task.recipe, task.recipe, lineup, hour, early_among(shop, 10)), hour)
    set_hours(shop, task, hours)
    _make_room(shop, task)
    mend(shop, task, task.at, task.at if chance(shop) < 0.5 else shop.horizon, chance(shop) < 0.7)
    shop.focus = task.at


@compiled
def _make_room(shop: Shop, task: Task) -> None:
    """At times a neighbour gives up as many hours."""
    if task.is_alive and chance(shop) < 0.25:
        other = task.previous if chance(shop) < 0.5 else task.next
        if other is not task.lineup.head and other is not task.lineup.tail:
            set_hours(shop, other, other.hours - task.hours)


@compiled
def change_setup(shop: Shop, task: Task) -> None:
    """All of the run, or its beginning or end, makes something else: often what is cheap to change to."""
    recipes, draw, at = task.lineup.line.recipes, chance(shop), task.at
    near = task.recipe.successors if draw < 0.4 else task.previous.recipe.successors
    recipe = recipes[near[early_among(shop, len(near))] if draw < 0.8 else below(shop, len(recipes))]
    depot, resizes = main_depot(task), chance(shop) < 0.4
    if chance(shop) < 0.5:
        other = task
        set_recipe(shop, task, recipe)
        set_hours(shop, task, task.hours)
    else:
        other, leads = new_task(shop, recipe, task.hours * chance(shop)), chance(shop) < 0.5
        insert(shop, other, other, task.previous if leads else task)
        other.at = at if leads else starting(recipe.line.calendar, task.end - other.hours)
        other.release, task.at = task.release if leads else 0.0, at + other.hours if leads else at
        set_hours(shop, task, task.hours - other.hours)
        set_hours(shop, other, other.hours)
    if not is_hopeless(shop):
        mend(shop, other, other.at, other.at, resizes)
        if resizes and len(recipe.yields) == 1:
            cover(shop, depot, at, at)


@compiled
def pause(shop: Shop, task: Task) -> None:
    """Cuts it in two, so that the rest can wait until it is needed."""
    if task.bond.is_pinned:
        return
    calendar, shop.merges = task.lineup.line.calendar, False
    rest = new_task(shop, task.recipe, 0.0)
    insert(shop, rest, rest, task)
    hours, share = task.hours, chance(shop)
    rest.at = starting(calendar, task.start + share * hours)
    if share < 0.03:  # The changeover alone is done ahead.
        rest.hours, task.hours, task.stall = hours, 0.0, 0
        rest.latest, rest.release = task.latest, task.start + any_size(shop, 0.1, 50.0)
        return
    set_hours(shop, task, share * hours)
    set_hours(shop, rest, hours - task.hours * task.is_alive)
    rest.release = task.start + task.hours + any_size(shop, 0.01, 1.0) * hours
    if task.is_alive and len(task.recipe.yields) > 1:
        date_task(shop, task)
    mend(shop, rest, task.at, rest.at, chance(shop) < 0.7)


@compiled
def join(shop: Shop, task: Task) -> None:
    """With the next run of the same thing, where the idle time between them goes before or after."""
    after = task.next
    if after is not task.lineup.tail and after.recipe is task.recipe:
        edge = 0.0 if chance(shop) < 0.4 else after.release
        touch(shop, task)
        task.release = max(task.release, edge - task.hours)
        merge_with_next(shop, task)

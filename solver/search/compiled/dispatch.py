"""A first plan by a scheduler's simple rule: the line that is free first makes what is due first."""

from solver.search.compiled import compiled, entry
from solver.search.compiled.calendar import starting, worked
from solver.search.compiled.covering import wanted
from solver.search.compiled.editing import insert, new_task, set_hours, switch
from solver.search.compiled.moves.blocks import effort
from solver.search.compiled.plant import DUST, NEVER, Depot, Recipe
from solver.search.compiled.saving import time_afresh
from solver.search.compiled.state import Shop, Task


@compiled
def _due(shop: Shop, depot: Depot) -> float:
    """When the first need falls that nothing covers yet."""
    while depot.next_need < depot.need_count and wanted(shop, depot.needs[depot.next_need]) <= depot.supplied + DUST:
        depot.next_need += 1
    return depot.needs[depot.next_need].hour if depot.next_need < depot.need_count else NEVER


@compiled
def _most_urgent(shop: Shop, recipe: Recipe) -> tuple[int, float]:
    best, due = 0, NEVER
    for index in range(len(recipe.yields)):
        hour = _due(shop, recipe.yields[index].depot)
        if hour < due:
            best, due = index, hour
    return best, due


@compiled
def _choose(shop: Shop, before: Task, window: float) -> int:
    """The cheapest to change to, among those due within the `window` after the first."""
    recipes, first = before.lineup.line.recipes, NEVER
    for recipe in recipes:
        first = min(first, _most_urgent(shop, recipe)[1])
    best, least = -1, NEVER
    for recipe in recipes:
        due = _most_urgent(shop, recipe)[1]
        if due <= first + window and due < NEVER:
            rank = effort(shop, before.recipe, recipe) + 1e-3 * shop.money * due / shop.horizon
            if rank < least:
                best, least = recipe.number, rank
    shop.work += len(recipes) >> 3
    return best


@compiled
def _append(shop: Shop, before: Task, recipe: Recipe, span: float) -> Task:
    """A run that covers the `span` of hours from its first order."""
    index, due = _most_urgent(shop, recipe)
    made, calendar = recipe.yields[index], recipe.line.calendar
    depot, task, units = made.depot, new_task(shop, recipe, 0.0), 0.0
    insert(shop, task, task, before)
    task.rank = before.rank + min((task.next.rank - before.rank) / 2, 1e-4)
    task.start = (
        max(before.end, recipe.line.opens)
        + switch(before.recipe, recipe).hours
        + recipe.ramp_hours * (before.recipe is not recipe)
    )
    for need in depot.needs[depot.next_need : depot.need_count]:
        if need.hour > max(due, starting(calendar, task.start)) + span:
            break
        units = wanted(shop, need) - depot.supplied
        task.latest = min(task.latest, worked(calendar, need.hour) - units / made.rate)
    room = calendar.total / (len(calendar.edges) - 1) * 0.8 if recipe.line.is_cleaned else calendar.total
    set_hours(shop, task, max(min(units / made.rate, room), recipe.lot_hours, 1e-3))
    task.end, task.at = task.start + task.hours, starting(calendar, task.start)
    for made in recipe.yields:
        made.depot.supplied += task.hours * made.rate
    return task


@entry
def dispatch(shop: Shop, window: float, span: float) -> None:
    """Adds to the runs that there are. With no `window` and no `span` it is plain due-date order, lot for lot."""
    for depot in shop.depots:
        depot.supplied, depot.next_need = 0.0, 0
    for lineup in shop.lineups:
        shop.block[lineup.line.number] = lineup.head.number
        for number in lineup.order[: lineup.count]:
            for made in shop.tasks[number].recipe.yields:
                made.depot.supplied += shop.tasks[number].hours * made.rate
    while shop.next_spare_count > len(shop.tasks) >> 2:
        before, free = shop.tasks[0], NEVER
        for number in shop.block[: len(shop.lineups)]:
            last = shop.tasks[max(number, 0)]
            if number >= 0 and starting(last.lineup.line.calendar, last.end) < free:
                before, free = last, starting(last.lineup.line.calendar, last.end)
        if free >= shop.horizon:
            break
        lineup, after, choice = before.lineup, before.next, _choose(shop, before, window)
        if after is not lineup.tail and (choice < 0 or after.bond.is_frozen or after.begin < before.end + 1):
            shop.block[lineup.line.number] = after.number
        else:
            shop.block[lineup.line.number] = (
                _append(shop, before, lineup.line.recipes[choice], span).number if choice >= 0 else -1
            )
    time_afresh(shop, True)

"""Changes to the lines' runs. Each run is saved before its first change, so that a move can be taken back."""

from solver.compiling.records import clear, copy
from solver.search.compiled import compiled
from solver.search.compiled.plant import INSTANT, NEVER, NOBODY, Recipe, Switch
from solver.search.compiled.state import Shop, Task, TaskList

_CRUMB = 1e-4  # Hours.


@compiled
def switch(before: Recipe, after: Recipe) -> Switch:
    return before.switches[after.number]


@compiled
def cost_between(before: Task, after: Task) -> float:
    return 0.0 if after is after.lineup.tail else switch(before.recipe, after.recipe).cost


@compiled
def save(shop: Shop, task: Task) -> None:
    if task.saved == NOBODY:
        copy(shop.journal[shop.journal_count], task)
        task.saved = shop.journal_count
        shop.journal_count += 1


@compiled
def as_it_was(shop: Shop, task: Task) -> Task:
    return task if task.saved == NOBODY else shop.journal[task.saved]


@compiled
def touch(shop: Shop, task: Task) -> None:
    """Saves it, and notes that its line must be timed again from there."""
    save(shop, task)
    lineup = task.lineup
    if not lineup.is_changed or task.rank < lineup.first_changed.rank:
        lineup.first_changed = task
    if not lineup.is_changed or task.rank > lineup.last_changed.rank:
        lineup.last_changed = task
    lineup.is_changed = True


@compiled
def new_task(shop: Shop, recipe: Recipe, hours: float) -> Task:
    """On no line as yet."""
    shop.next_spare_count -= 1
    task = shop.tasks[shop.spare[shop.next_spare_count]]
    save(shop, task)
    number, saved = task.number, task.saved
    clear(task)
    task.number, task.saved, task.recipe, task.hours = number, saved, recipe, hours
    task.before = task.after = recipe
    task.bond, task.latest, task.tank, task.next = shop.unbound, NEVER, NOBODY, task
    return task


@compiled
def cut(shop: Shop, first: Task, last: Task) -> None:
    """Takes these runs, and those between them, off their line. They stay linked to each other."""
    before, after = first.previous, last.next
    touch(shop, before)
    touch(shop, after)
    shop.rise += cost_between(before, after)
    task = first
    while task is not after:
        save(shop, task)
        shop.is_spoilt |= task.bond.is_pinned or shop.keeps_runs
        shop.rise -= cost_between(task.previous, task)
        task.is_alive = False
        task = task.next
    shop.rise -= cost_between(last, after)
    before.next, after.previous, before.lineup.is_reordered = after, before, True


@compiled
def insert(shop: Shop, first: Task, last: Task, before: Task) -> None:
    """Puts runs that are linked to each other after this one."""
    lineup, after = before.lineup, before.next
    touch(shop, before)
    touch(shop, after)
    shop.is_spoilt |= after.bond.is_frozen
    shop.rise -= cost_between(before, after)
    before.next, first.previous, last.next, after.previous, lineup.is_reordered = first, before, after, last, True
    count, task = 1, first
    while task is not after:
        count, task = count + 1, task.next
    task = first
    while task is not after:
        task.rank = task.previous.rank + (after.rank - before.rank) / count
        task.lineup, task.is_alive, task.wait, task.stall, task.stall_sum = lineup, True, 0.0, 0, 0.0
        shop.rise += cost_between(task.previous, task)
        task = task.next
    shop.rise += cost_between(last, after)


@compiled
def set_recipe(shop: Shop, task: Task, recipe: Recipe) -> None:
    touch(shop, task)
    shop.is_spoilt |= task.bond.is_pinned
    shop.rise -= cost_between(task.previous, task) + cost_between(task, task.next)
    task.recipe, task.bond = recipe, shop.unbound
    shop.rise += cost_between(task.previous, task) + cost_between(task, task.next)


@compiled
def least_hours(task: Task) -> float:
    """What its minimum lot and minimum batch ask of it, unless a neighbour shares them."""
    recipe, lineup = task.recipe, task.lineup
    follows, leads = task.previous is not lineup.head, task.next is not lineup.tail
    joined = task.previous.recipe is recipe or (leads and task.next.recipe is recipe)
    shares = (follows and task.previous.recipe.syrup == recipe.syrup) or (
        leads and task.next.recipe.syrup == recipe.syrup
    )
    lot = 0.0 if joined and not lineup.line.is_cleaned else recipe.least_hours
    return max(lot, 0.0 if task.keeps_rest or (shares and recipe.syrup != NOBODY) else recipe.batch_hours)


@compiled
def set_hours(shop: Shop, task: Task, hours: float) -> None:
    """As near to them as whole lots allow. With none, the run goes."""
    if task.bond.is_pinned or not task.is_alive:
        return
    lot = task.recipe.lot_hours
    hours = min(hours, task.lineup.line.calendar.total)
    if hours < _CRUMB + 0.01 * lot:
        cut(shop, task, task)
        return
    hours = max(hours, least_hours(task))
    if lot:
        hours = lot * int(hours / lot + 1 - 1e-6)
    if abs(hours - task.hours) > INSTANT:
        touch(shop, task)
        task.hours, task.stall, task.stall_sum = hours, 0, 0.0


@compiled
def merge_with_next(shop: Shop, task: Task) -> None:
    after = task.next
    if (
        after is not task.lineup.tail
        and after.recipe is task.recipe
        and not task.bond.is_pinned
        and after.bond.may_join
    ):
        cut(shop, after, after)
        task.latest = min(task.latest, after.latest - task.hours)
        task.hours, task.stall, task.stall_sum = task.hours + after.hours, 0, 0.0


@compiled
def merge_new_neighbours(shop: Shop) -> None:
    for old in shop.journal[: shop.journal_count]:
        task = shop.tasks[old.number]
        is_run = task.is_alive and task is not task.lineup.tail
        if is_run and not (old.is_alive and old.next is task.next and old.recipe is task.recipe):
            merge_with_next(shop, task)


@compiled
def task_near(shop: Shop, lineup: TaskList, hour: float) -> Task:
    """The last run that starts before this hour, or the line's head."""
    low, high = 0, lineup.count
    while low < high:
        middle = (low + high) >> 1
        if as_it_was(shop, shop.tasks[lineup.order[middle]]).at < hour:
            low = middle + 1
        else:
            high = middle
    for index in range(low - 1, -1, -1):
        task = shop.tasks[lineup.order[index]]
        if task.is_alive and task.lineup is lineup:
            return task
    return lineup.head

"""What the moves share: choosing some runs in a row, and putting them somewhere else."""

from solver.compiling.records import Array
from solver.search.compiled import compiled
from solver.search.compiled.calendar import ending, worked
from solver.search.compiled.covering import main_depot, mend
from solver.search.compiled.dice import any_size, below, chance, early_among
from solver.search.compiled.editing import cut, insert, new_task, switch, task_near
from solver.search.compiled.plant import NEVER, NOBODY, Recipe
from solver.search.compiled.state import Shop, Task, TaskList

_MOST_IN_A_BLOCK = 12


@compiled
def effort(shop: Shop, before: Recipe, after: Recipe) -> float:
    """A changeover's cost, with what its time is worth."""
    step = switch(before, after)
    return step.cost + shop.hour_price * step.hours


@compiled
def effort_to(shop: Shop, before: Recipe, after: Task) -> float:
    return 0.0 if after is after.lineup.tail else effort(shop, before, after.recipe)


@compiled
def family_of(shop: Shop, task: Task) -> tuple[Task, Task]:
    """The runs around it, as far as the changeovers between them are small."""
    lineup, first, last, count = task.lineup, task, task, 1
    dear = max(effort(shop, task.previous.recipe, task.recipe), effort_to(shop, task.recipe, task.next))
    dear = any_size(shop, 0.5, 4.0) * (dear if chance(shop) < 0.3 else shop.money)
    while (
        first.previous is not lineup.head
        and count < _MOST_IN_A_BLOCK
        and effort(shop, first.previous.recipe, first.recipe) < dear
    ):
        first, count = first.previous, count + 1
    while (
        last.next is not lineup.tail
        and count < 2 * _MOST_IN_A_BLOCK
        and effort(shop, last.recipe, last.next.recipe) < dear
    ):
        last, count = last.next, count + 1
    return first, last


@compiled
def some_from(shop: Shop, task: Task, most: int) -> Task:
    """The last of a few runs in a row."""
    for _ in range(early_among(shop, most)):
        if task.next is not task.lineup.tail:
            task = task.next
    return task


@compiled
def block_around(shop: Shop, task: Task, several: bool) -> tuple[Task, Task]:
    if not several:
        return task, task
    return family_of(shop, task) if chance(shop) < 0.7 else (task, some_from(shop, task, _MOST_IN_A_BLOCK))


@compiled
def another_line(shop: Shop, task: Task) -> TaskList:
    """One that can make the same, which may be its own."""
    makers = main_depot(task).makers
    return shop.lineups[makers[below(shop, len(makers))].recipe.line.number]


@compiled
def hour_near(shop: Shop, task: Task) -> float:
    """From the next run to many runs away, either way."""
    lineup = task.lineup
    usual = shop.horizon / (lineup.count + 1)
    hours = usual * any_size(shop, 0.5, min(lineup.count + 1.0, 40.0)) * (1.0 if chance(shop) < 0.5 else -1.0)
    return min(max(task.at + hours, 0.0), shop.horizon)


@compiled
def carry(shop: Shop, first: Task, last: Task, lineup: TaskList) -> None:
    """Makes runs that have been cut out into the same goods on another line."""
    task = first
    while task.recipe.line is not lineup.line:
        number = lineup.line.twins[task.recipe.twin]
        if number == NOBODY:
            shop.is_spoilt = True
            return
        recipe = lineup.line.recipes[number]
        hours, lot = task.hours * task.recipe.yields[0].rate / recipe.yields[0].rate, recipe.lot_hours
        task.recipe, task.hours = recipe, lot * int(hours / lot + 1 - 1e-6) if lot else hours
        task.bond = task.bond if task.bond.earliest == 0 else shop.unbound
        if task is last:
            return
        task = task.next


@compiled
def copy_of(shop: Shop, first: Task, last: Task, share: float, skipping: float) -> tuple[Task, Task]:
    """New runs that take this share of their hours. Each but the first is left out with the chance of `skipping`."""
    task, head = first, new_task(shop, first.recipe, share * first.hours)
    tail = head
    while task is not last:
        task = task.next
        if chance(shop) >= skipping:
            tail.next = new_task(shop, task.recipe, share * task.hours)
            tail.next.previous, tail = tail, tail.next
    return head, tail


@compiled
def reverse(first: Task, last: Task) -> None:
    """Runs that have been cut out."""
    task = first
    while True:
        after = task.next
        task.next, task.previous = task.previous, after
        if task is last:
            return
        task = after


@compiled
def cheap_place(shop: Shop, first: Recipe, last: Recipe, lineup: TaskList, hour: float, reach: int) -> Task:
    """The run after which these are cheapest to put, among those near this hour. Not always the very cheapest."""
    before = task_near(shop, lineup, hour)
    for _ in range(reach):
        if before is not lineup.head:
            before = before.previous
    best, least, noise = before, NEVER, shop.money * chance(shop) * chance(shop) * 0.6
    for _ in range(2 * reach + 1):
        added = (
            effort(shop, before.recipe, first)
            + effort_to(shop, last, before.next)
            - effort_to(shop, before.recipe, before.next)
        )
        added += noise * chance(shop)
        if added < least and not before.next.bond.is_frozen:
            best, least = before, added
        before = before.next
        if before is lineup.tail:
            break
    shop.work += 1 + (reach >> 1)
    return best


@compiled
def put(shop: Shop, first: Task, last: Task, before: Task, hour: float) -> None:
    """Inserts runs, and guesses their times: as near to this hour as the idle time there allows."""
    lineup, after = before.lineup, before.next
    calendar = lineup.line.calendar
    insert(shop, first, last, before)
    free = 0.0 if before is lineup.head else ending(calendar, worked(calendar, before.at) + before.hours)
    at = max(min(hour, after.at - first.hours if after is not lineup.tail else shop.horizon), free)
    release = (
        0.0 if at == free else worked(calendar, at) if chance(shop) < 0.5 or after is lineup.tail else after.release
    )
    task = first
    while task is not after:
        task.at, task.release = at, release
        at, release, task = ending(calendar, worked(calendar, at) + task.hours), 0.0, task.next


@compiled
def listed(shop: Shop, first: Task, last: Task, offset: int) -> Array[int]:
    """Their numbers, since mending one may take others away. Two lists can be held, by their `offset`."""
    room, count = len(shop.block) >> 1, 0
    numbers = shop.block[offset * room : (offset + 1) * room]
    while True:
        numbers[count] = first.number
        count += 1
        if first is last:
            return numbers[:count]
        first = first.next


@compiled
def mend_all(shop: Shop, numbers: Array[int], since: float, resizes: bool) -> None:
    """`since` is where these runs came from."""
    for number in numbers:
        task = shop.tasks[number]
        old = shop.journal[task.saved]
        mend(shop, task, old.at if old.is_alive else since, task.at, resizes)


@compiled
def move_after(shop: Shop, first: Task, last: Task, before: Task, hour: float, resizes: bool) -> None:
    """Runs that are on a line, to after one that is not among them."""
    cut(shop, first, last)
    carry(shop, first, last, before.lineup)
    if not shop.is_spoilt:
        put(shop, first, last, before, hour)
        if not is_hopeless(shop):
            mend_all(shop, listed(shop, first, last, 0), hour, resizes)


@compiled
def is_hopeless(shop: Shop) -> bool:
    """It has added more in changeovers than such a move could win back."""
    shop.is_spoilt |= shop.rise > shop.allowed
    return shop.is_spoilt

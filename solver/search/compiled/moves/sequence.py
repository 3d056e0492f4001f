"""Moves that change the order of the runs, or their lines."""

from solver.search.compiled import compiled
from solver.search.compiled.covering import main_depot
from solver.search.compiled.dice import below, chance, early_among
from solver.search.compiled.editing import cut, task_near
from solver.search.compiled.moves.blocks import (
    another_line,
    block_around,
    carry,
    cheap_place,
    effort,
    effort_to,
    hour_near,
    is_hopeless,
    listed,
    mend_all,
    move_after,
    put,
    reverse,
    some_from,
)
from solver.search.compiled.plant import Recipe
from solver.search.compiled.state import Shop, Task

_ATTEMPTS = 30


@compiled
def relocate(shop: Shop, task: Task, several: bool) -> None:
    """To a cheap place some time before or after."""
    first, last = block_around(shop, task, several)
    lineup, hour = task.lineup if chance(shop) < 0.5 else another_line(shop, task), hour_near(shop, task)
    cut(shop, first, last)
    carry(shop, first, last, lineup)
    if shop.is_spoilt:
        return
    if chance(shop) < 0.2:
        reverse(first, last)
        first, last = last, first
    put(shop, first, last, cheap_place(shop, first.recipe, last.recipe, lineup, hour, early_among(shop, 16)), hour)
    if not is_hopeless(shop):
        mend_all(shop, listed(shop, first, last, 0), hour, chance(shop) < 0.6)


@compiled
def exchange(shop: Shop, task: Task, several: bool) -> None:
    """With runs a little later on its line, or at about its time on another."""
    first, last = block_around(shop, task, several)
    lineup = task.lineup if chance(shop) < 0.5 else another_line(shop, task)
    other = task_near(
        shop, lineup, task.at + 1e-3 if lineup is not task.lineup and chance(shop) < 0.5 else hour_near(shop, task)
    )
    if other is lineup.head:
        other = other.next
    if other is lineup.tail:
        return
    start, end = block_around(shop, other, several and chance(shop) < 0.7)
    if lineup is task.lineup and not (start.rank > last.next.rank or first.rank > end.next.rank):
        return
    here, there, hour, other_hour = first.previous, start.previous, first.at, start.at
    cut(shop, first, last)
    cut(shop, start, end)
    carry(shop, first, last, there.lineup)
    carry(shop, start, end, here.lineup)
    if shop.is_spoilt:
        return
    put(shop, first, last, there, other_hour)
    put(shop, start, end, here, hour)
    if not is_hopeless(shop):
        own, others, resizes = listed(shop, first, last, 0), listed(shop, start, end, 1), chance(shop) < 0.5
        mend_all(shop, own, hour, resizes)
        mend_all(shop, others, other_hour, resizes)


@compiled
def turn_round(shop: Shop, task: Task) -> None:
    """A few runs in a row, in the opposite order."""
    if task.next is not task.lineup.tail:
        before, last, hour = task.previous, some_from(shop, task.next, 10), task.at
        cut(shop, task, last)
        reverse(task, last)
        put(shop, last, task, before, hour)
        if not is_hopeless(shop):
            mend_all(shop, listed(shop, last, task, 0), hour, chance(shop) < 0.3)


@compiled
def _run_of(shop: Shop, recipe: Recipe, near: Task) -> Task:
    """One of its product's runs, more likely one that is close to this. Or this itself, if there is none."""
    depot, best = recipe.yields[0].depot, near
    for _ in range(min(depot.lot_count, 3)):
        task = shop.tasks[depot.lots[below(shop, depot.lot_count)]]
        if task.is_alive and task is not near and (best is near or abs(task.at - near.at) < abs(best.at - near.at)):
            best = task
    return best


@compiled
def _good_successor(shop: Shop, task: Task) -> Task:
    numbers = task.recipe.successors
    return _run_of(shop, task.lineup.line.recipes[numbers[early_among(shop, len(numbers))]], task)


@compiled
def _good_predecessor(shop: Shop, task: Task) -> Task:
    numbers = task.recipe.predecessors
    return _run_of(shop, task.lineup.line.recipes[numbers[early_among(shop, len(numbers))]], task)


@compiled
def follow(shop: Shop, task: Task) -> None:
    """Brings a run that is cheap to change to, perhaps with those after it, to right after this one."""
    before = task.previous if chance(shop) < 0.5 else task
    first = _good_successor(shop, before)
    if first is not before and first is not before.next:
        last = first if chance(shop) < 0.6 else some_from(shop, first, 8)
        if first.lineup is not before.lineup or not first.rank <= before.rank <= last.rank:
            move_after(shop, first, last, before, before.at, chance(shop) < 0.7)


@compiled
def shift_segment(shop: Shop, task: Task) -> None:
    """Or-opt of any length: three changeovers give way to three others, of which two are among the cheapest.

    They are priced before anything is moved, so that many can be looked at.
    """
    lineup = task.lineup
    for _ in range(_ATTEMPTS):
        before = task.previous if chance(shop) < 0.5 else task
        if task.next is not lineup.tail:
            task = task.next
        shop.work += 1
        first, after = _good_successor(shop, before), before.next
        if first is before or first is after or first.lineup is not lineup:
            continue
        last = _segment_end(shop, first, after)
        if (
            last is lineup.head
            or last.lineup is not lineup
            or last.rank < first.rank
            or first.rank <= before.rank <= last.rank
        ):
            continue
        added = (
            effort(shop, before.recipe, first.recipe)
            + effort_to(shop, last.recipe, after)
            + effort_to(shop, first.previous.recipe, last.next)
        )
        saved = (
            effort_to(shop, before.recipe, after)
            + effort_to(shop, last.recipe, last.next)
            + effort(shop, first.previous.recipe, first.recipe)
        )
        if added - saved < shop.threshold:
            move_after(shop, first, last, before, before.at, main_depot(first).lot_count > 1 and chance(shop) < 0.5)
            return


@compiled
def _segment_end(shop: Shop, first: Task, after: Task) -> Task:
    draw = chance(shop)
    if draw < 0.4 and after is not after.lineup.tail:
        last = _good_predecessor(shop, after)
        return first if last is after else last
    if draw < 0.8:
        beyond = _good_successor(shop, first.previous)
        return first if beyond is first.previous else beyond.previous
    return some_from(shop, first, 4)

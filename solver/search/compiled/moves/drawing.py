"""Draws a run, and makes a move of some kind on it."""

from solver.search.compiled import compiled
from solver.search.compiled.dice import any_hour, below, chance
from solver.search.compiled.editing import task_near
from solver.search.compiled.moves.lots import add, change_setup, drop, join, pause, split
from solver.search.compiled.moves.sequence import exchange, follow, relocate, shift_segment, turn_round
from solver.search.compiled.moves.sizes import (
    change_habit,
    cover_again,
    hold,
    share_with_neighbour,
    share_with_next_lot,
)
from solver.search.compiled.moves.transfers import send_more, send_otherwise
from solver.search.compiled.state import Shop, Task

# These keep every line's order,
DROP, NEXT_LOT, NEIGHBOUR, COVER, HOLD, HABIT, JOIN, SEND_MORE, SEND_OTHERWISE = range(9)
# and these do not.
ADD, RELOCATE, RELOCATE_BLOCK, EXCHANGE, EXCHANGE_BLOCKS, TURN_ROUND, FOLLOW, SEGMENT = range(9, 17)
SPLIT, SPLIT_BLOCK, DROP_BLOCK, CHANGE_SETUP, PAUSE = range(17, 22)
KINDS = 22
_MOST_DRAWS = 100


@compiled
def any_task(shop: Shop) -> Task:
    """Near the move before it, if there is one. It may be a line's head, which stands for none."""
    lineup = shop.lineups[below(shop, len(shop.lineups))]
    if shop.focus < 0 and not shop.simulation.opens:
        rank = below(shop, shop.task_count)
        for lineup in shop.lineups:
            if rank < lineup.count:
                return shop.tasks[lineup.order[rank]]
            rank -= lineup.count
        return lineup.head
    hour = shop.focus
    if hour < 0:
        hour = any_hour(shop)
    elif shop.journal_count and chance(shop) < 0.8:
        other = shop.tasks[shop.journal[below(shop, shop.journal_count)].number]
        if other.is_alive and other is not other.lineup.tail:
            lineup, hour = other.lineup, other.at + 1e-3
    task = task_near(shop, lineup, hour)
    step = below(shop, 4)
    task = (
        task.previous
        if step == 0 and task is not lineup.head
        else task.next
        if step == 1 or task is lineup.head
        else task
    )
    return lineup.head if task is lineup.tail else task


@compiled
def _any_unsettled(shop: Shop) -> Task:
    task = any_task(shop)
    for draw in range(_MOST_DRAWS):
        if not task.bond.is_settled:
            break
        shop.work += draw % 4 == 0
        task = any_task(shop)
    return task


@compiled
def make_move(shop: Shop, kind: int) -> None:
    if kind == SEND_MORE:
        send_more(shop)
    elif kind == SEND_OTHERWISE:
        send_otherwise(shop)
    elif kind == ADD:
        add(shop)
    else:
        task = _any_unsettled(shop)
        if task.is_alive and not (task.bond.is_frozen or task.bond.is_settled):
            shop.focus = task.at
            if kind < ADD:
                _keeping_order(shop, kind, task)
            else:
                _changing_order(shop, kind, task)


@compiled
def _keeping_order(shop: Shop, kind: int, task: Task) -> None:
    if kind == DROP:
        drop(shop, task, False)
    elif kind == NEXT_LOT:
        share_with_next_lot(shop, task)
    elif kind == NEIGHBOUR:
        share_with_neighbour(shop, task)
    elif kind == COVER:
        cover_again(shop, task)
    elif kind == HOLD:
        hold(shop, task)
    elif kind == HABIT:
        change_habit(shop, task)
    else:
        join(shop, task)


@compiled
def _changing_order(shop: Shop, kind: int, task: Task) -> None:
    if kind <= RELOCATE_BLOCK:
        relocate(shop, task, kind == RELOCATE_BLOCK)
    elif kind <= EXCHANGE_BLOCKS:
        exchange(shop, task, kind == EXCHANGE_BLOCKS)
    elif kind == TURN_ROUND:
        turn_round(shop, task)
    elif kind == FOLLOW:
        follow(shop, task)
    elif kind == SEGMENT:
        shift_segment(shop, task)
    elif kind <= SPLIT_BLOCK:
        split(shop, task, kind == SPLIT_BLOCK)
    elif kind == DROP_BLOCK:
        drop(shop, task, True)
    elif kind == CHANGE_SETUP:
        change_setup(shop, task)
    else:
        pause(shop, task)

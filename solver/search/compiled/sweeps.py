"""Passes over all the runs that draw nothing at random: one makes a plan fit to run, and one tidies it."""

from solver.search.compiled import compiled, entry
from solver.search.compiled.calendar import period_of, starting, worked
from solver.search.compiled.editing import cut, merge_with_next, task_near, touch
from solver.search.compiled.plant import INSTANT
from solver.search.compiled.pricing import NEGLIGIBLE, compare, weigh
from solver.search.compiled.state import FLOOR, PINS, Shop, Task
from solver.search.compiled.trying import confirm, estimate, keep, take_back

_WAIT_ITS_TURN, _START_AT_ONCE, _START_WITH_PERIOD, _QUEUE, _JOIN_EARLY, _JOIN_LATE, _DROP = range(7)
_MOMENT = 1e-4


@compiled
def _is_suspect(task: Task) -> bool:
    after = task.next
    return (
        task.strain + after.strain > 0 and (task.strain > 0 or task.owed > 0)
    ) or after.start > after.bond.latest + NEGLIGIBLE


@entry
def shed_suspects(shop: Shop) -> bool:
    """Drops at once all the runs that break a rule of the floor, or hold up a pin. Tells whether there were any."""
    for task in shop.tasks[2 * len(shop.lineups) :]:
        if task.is_alive and not task.bond.is_pinned and _is_suspect(task):
            cut(shop, task, task)
    found = shop.journal_count > 0
    estimate(shop, False)
    confirm(shop)
    keep(shop)
    return found


@entry
def shed(shop: Shop, work: int) -> bool:
    """Drops each run without which the floor and the pins are less strained. Tells whether there were any."""
    found, until = False, shop.work + work
    for task in shop.tasks[2 * len(shop.lineups) :]:
        strain = shop.worth[FLOOR] + shop.worth[PINS]
        if strain > NEGLIGIBLE and shop.work < until and task.is_alive and not task.bond.is_pinned:
            cut(shop, task, task)
            estimate(shop, False)
            confirm(shop)
            if shop.next_worth[FLOOR] + shop.next_worth[PINS] < strain - NEGLIGIBLE:
                keep(shop)
                found = True
            else:
                take_back(shop)
    return found


@entry
def tidy_up(shop: Shop, work: int) -> None:
    """Makes each small change that makes nothing worse, so that no line waits without a cause."""
    until = shop.work + work
    for touch_up in range(_DROP + 1):
        for lineup in shop.lineups:
            task = lineup.head.next
            while task is not lineup.tail and shop.work < until:
                before, after = task.previous, task.next
                is_open = not (task.bond.is_frozen or task.bond.is_settled)
                if is_open and _touch_up(shop, task, touch_up) and _keep_unless_worse(shop):
                    after = before.next if not task.is_alive or touch_up >= _QUEUE else after
                task = after


@compiled
def _touch_up(shop: Shop, task: Task, how: int) -> bool:
    """Tells whether there was anything to try."""
    line, is_held_back = task.lineup.line, task.release > task.free + task.ready - task.begin + INSTANT
    period_start = line.calendar.edges[period_of(shop, line, task.start)]
    if how == _WAIT_ITS_TURN and task.is_impatient:
        touch(shop, task)
        task.is_impatient = False
    elif how == _START_AT_ONCE and is_held_back:
        touch(shop, task)
        task.release = 0.0
    elif how == _START_WITH_PERIOD and is_held_back and period_start < task.release - INSTANT:
        touch(shop, task)
        task.release = period_start
    elif how == _QUEUE and is_held_back and shop.is_coupled:
        release = _behind_another(shop, task)
        if task.free < release < task.release - 2 * _MOMENT:
            touch(shop, task)
            task.release = release
    elif how == _DROP and not task.made and task.bond.may_join:
        cut(shop, task, task)
    elif _JOIN_EARLY <= how <= _JOIN_LATE:
        release = task.next.start - task.hours if how == _JOIN_LATE else task.release
        merge_with_next(shop, task)
        if shop.journal_count:
            task.release = release
    return shop.journal_count > 0


@compiled
def _behind_another(shop: Shop, task: Task) -> float:
    """The release with which it asks for what it needs just after the last line to ask before it."""
    calendar, asked = task.lineup.line.calendar, 0.0
    own = starting(calendar, task.begin) - 2 * _MOMENT
    for lineup in shop.lineups:
        other = task_near(shop, lineup, own).next
        while other is not lineup.head and (other is lineup.tail or starting(lineup.line.calendar, other.begin) > own):
            other = other.previous
        if other is not lineup.head and lineup is not task.lineup:
            asked = max(asked, starting(lineup.line.calendar, other.begin))
    return worked(calendar, asked) + task.ready - task.begin + _MOMENT


@compiled
def _keep_unless_worse(shop: Shop) -> bool:
    estimate(shop, False)
    is_better = confirm(shop) <= weigh(shop, shop.worth) + 1e-10 * shop.money
    if is_better and not shop.is_spoilt and compare(shop, shop.next_worth, shop.worth) <= 0:
        keep(shop)
        return True
    take_back(shop)
    return False

"""Whole plans, into the search and out of it."""

from solver.compiling.records import clear, copy
from solver.search.compiled import compiled, entry
from solver.search.compiled.covering import date_task
from solver.search.compiled.editing import insert, new_task, touch
from solver.search.compiled.gauges import price_gauges
from solver.search.compiled.moves.transfers import send
from solver.search.compiled.plant import NEVER, NOBODY
from solver.search.compiled.state import SavedPlan, Shop
from solver.search.compiled.stock import charge, list_needs, price_depot, supply
from solver.search.compiled.trying import confirm, estimate, keep


@entry
def save_plan(shop: Shop, plan: SavedPlan) -> None:
    plan.count = 0
    for lineup in shop.lineups:
        for number in lineup.order[: lineup.count]:
            copy(plan.tasks[plan.count], shop.tasks[number])
            plan.count += 1
    for shipment in shop.shipments:
        plan.shipped[shipment.number] = shipment.units
    copy(plan.worth, shop.worth)
    shop.work += (plan.count + len(shop.shipments)) >> 2


@entry
def load_plan(shop: Shop, plan: SavedPlan) -> None:
    """Prices it from nothing, which also clears whatever rounding has built up."""
    _empty_lines(shop)
    _empty_books(shop)
    for saved in plan.tasks[: plan.count]:
        task, lineup = new_task(shop, saved.recipe, saved.hours), shop.lineups[saved.recipe.line.number]
        insert(shop, task, task, lineup.tail.previous)
        task.rank, task.bond, task.tank = task.previous.rank + 1, saved.bond, saved.tank
        task.release, task.latest, task.at, task.wait = saved.release, saved.latest, saved.at, saved.wait
        task.own_batch, task.keeps_rest, task.is_impatient = saved.own_batch, saved.keeps_rest, saved.is_impatient
    for shipment in shop.shipments:
        send(shop, shipment, plan.shipped[shipment.number])
    time_afresh(shop, False)


@compiled
def time_afresh(shop: Shop, retimes: bool) -> None:
    for lineup in shop.lineups:
        touch(shop, lineup.head)
        touch(shop, lineup.tail)
        lineup.is_reordered = True
    shop.simulation.is_afresh, shop.simulation.batch_count = True, 0
    estimate(shop, retimes)
    confirm(shop)
    keep(shop)
    shop.simulation.is_afresh = False


@entry
def retime_all(shop: Shop) -> None:
    """Holds every run back for as long as that saves, and no longer."""
    for lineup in shop.lineups:
        for number in lineup.order[: lineup.count]:
            touch(shop, shop.tasks[number])
    time_afresh(shop, True)


@entry
def date_all(shop: Shop) -> None:
    """For a plan from elsewhere, which does not say when its runs are needed. None is taken to be too late as it is."""
    for lineup in shop.lineups:
        for number in lineup.order[: lineup.count]:
            task = shop.tasks[number]
            date_task(shop, task)
            task.latest = max(task.latest, task.start) if len(task.recipe.yields) > 1 else task.latest
            if shop.journal_count:  # It moves nothing, and a long journal would slow the next.
                task.saved, shop.journal_count = NOBODY, 0
    time_afresh(shop, False)


@compiled
def _empty_lines(shop: Shop) -> None:
    shop.spare_count = shop.task_count = 0
    for number in range(len(shop.tasks) - 1, 2 * len(shop.lineups) - 1, -1):
        task = shop.tasks[number]
        task.number, task.saved, task.is_alive, shop.spare[shop.spare_count] = number, NOBODY, False, number
        shop.spare_count += 1
    shop.next_spare_count = shop.spare_count
    shop.simulation.stall_count = shop.simulation.next_stall_count = 1
    for lineup in shop.lineups:
        head, tail = lineup.head, lineup.tail
        for end in (head, tail):
            number, recipe = end.number, end.recipe
            clear(end)
            end.number, end.saved, end.lineup, end.bond = number, NOBODY, lineup, shop.unbound
            end.recipe = end.before = end.after = recipe
            end.previous, end.next = head, tail
        tail.rank, tail.at, tail.is_alive, lineup.count = len(shop.tasks), NEVER, True, 0


@compiled
def _empty_books(shop: Shop) -> None:
    for shipment in shop.shipments:
        send(shop, shipment, -shipment.units)
    copy(shop.next_worth, shop.empty_worth)
    shop.simulation.last_new = 0
    keep(shop)
    for gauge in shop.gauges:
        gauge.used = 0.0
    for depot in shop.depots:
        depot.lot_count = 0
        list_needs(depot)
        for count in depot.counts:
            count.net = count.next_net = count.unsold = count.base
            count.sold, count.sent, count.next_sent = 0.0, count.fixed_sent, count.fixed_sent
            charge(shop, depot, count, count.net, count.sent, 1.0)
        if depot.sells:
            supply(shop, depot, 0, 0.0)
            price_depot(shop, depot)
    price_gauges(shop)
    keep(shop)

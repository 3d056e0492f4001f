"""Times and prices the move at hand, and then keeps it or takes it back."""

from solver.compiling.records import copy
from solver.search.compiled import compiled
from solver.search.compiled.calendar import starting
from solver.search.compiled.plant import NOBODY, Depot
from solver.search.compiled.pricing import forget_prices, price, weigh
from solver.search.compiled.simulation import simulate
from solver.search.compiled.snapshots import keep_snapshots
from solver.search.compiled.state import Shop, Task, TaskList
from solver.search.compiled.stock import keep_depot, list_needs
from solver.search.compiled.timing import time_alone, time_backwards


@compiled
def estimate(shop: Shop, retimes: bool) -> float:
    """What the plan would weigh if no line had to wait more than it did. Where none ever waits, this is exact."""
    for lineup in shop.lineups:
        if lineup.is_changed:
            time_backwards(shop, lineup, retimes)
            time_alone(shop, lineup)
    price(shop)
    return weigh(shop, shop.next_worth)


@compiled
def confirm(shop: Shop) -> float:
    """What it really weighs, after `estimate`."""
    if shop.is_coupled:
        simulate(shop)
        price(shop)
    return weigh(shop, shop.next_worth)


@compiled
def _forget_move(shop: Shop) -> None:
    forget_prices(shop)
    for lineup in shop.lineups:
        lineup.is_changed = lineup.is_reordered = False
    shop.journal_count, shop.shipment_count, shop.rise, shop.is_spoilt = 0, 0, 0.0, False
    shop.next_spare_count, shop.simulation.next_stall_count = shop.spare_count, shop.simulation.stall_count


@compiled
def take_back(shop: Shop) -> None:
    for old in shop.journal[: shop.journal_count]:
        copy(shop.tasks[old.number], old)
    for number in shop.changed_shipments[: shop.shipment_count]:
        shipment = shop.shipments[number]
        count = shipment.source.counts[shipment.leaves]
        shipment.next_units, count.next_sent = shipment.units, count.sent
    _forget_move(shop)


@compiled
def keep(shop: Shop) -> None:
    copy(shop.worth, shop.next_worth)
    for number in shop.changed_depots[: shop.depot_count]:
        keep_depot(shop.depots[number])
    for number in shop.changed_gauges[: shop.gauge_count]:
        shop.gauges[number].used += shop.gauges[number].added
    _keep_shipments(shop)
    shop.spare_count = shop.next_spare_count
    for old in shop.journal[: shop.journal_count]:
        _keep_task(shop, old, shop.tasks[old.number])
    for lineup in shop.lineups:
        if lineup.is_reordered:
            _renumber(lineup)
    if shop.is_coupled:
        keep_snapshots(shop)
    _forget_move(shop)


@compiled
def _keep_task(shop: Shop, old: Task, task: Task) -> None:
    task.saved = NOBODY
    if task.number < 2 * len(shop.lineups):  # The ends of a line.
        return
    if old.is_alive != task.is_alive or old.recipe is not task.recipe:
        if old.is_alive:
            shop.task_count -= 1
            for made in old.recipe.yields:
                _unlist(made.depot, task.number)
        if task.is_alive:
            shop.task_count += 1
            for made in task.recipe.yields:
                _list(made.depot, task.number)
    if task.is_alive:
        task.hours = max(task.hours, task.made)  # It may have gone on, to use up a batch.
        task.at = starting(task.lineup.line.calendar, task.start)
    else:
        shop.spare[shop.spare_count] = task.number
        shop.spare_count += 1


@compiled
def _list(depot: Depot, number: int) -> None:
    if depot.lot_count < len(depot.lots):  # Any more are only overlooked by the moves.
        depot.lots[depot.lot_count] = number
        depot.lot_count += 1


@compiled
def _unlist(depot: Depot, number: int) -> None:
    for index in range(depot.lot_count):
        if depot.lots[index] == number:
            depot.lot_count -= 1
            depot.lots[index] = depot.lots[depot.lot_count]
            return


@compiled
def _renumber(lineup: TaskList) -> None:
    task, lineup.count = lineup.head.next, 0
    while task is not lineup.tail:
        lineup.order[lineup.count] = task.number
        lineup.count += 1
        task.rank, task = lineup.count, task.next
    lineup.tail.rank = lineup.count + 1


@compiled
def _keep_shipments(shop: Shop) -> None:
    for number in shop.changed_shipments[: shop.shipment_count]:
        shipment = shop.shipments[number]
        more, shipment.units = shipment.next_units - shipment.units, shipment.next_units
        for count in shipment.source.counts[shipment.leaves :]:
            count.base -= more
        for count in shipment.target.counts[shipment.arrives :]:
            count.base += more
        list_needs(shipment.source)
        list_needs(shipment.target)

"""What stock and lateness are worth. Only the counts whose balance a move changes are priced again."""

from solver.search.compiled import compiled
from solver.search.compiled.calendar import at_tick
from solver.search.compiled.gauges import add_to
from solver.search.compiled.plant import DUST, NEVER, NOBODY, Depot, StockCount
from solver.search.compiled.state import (
    AFTER_DUE,
    BELOW,
    COST,
    FLOOR,
    LATE,
    LATE_COST,
    OVERFULL,
    SHORT,
    SURPLUS,
    UNTIDY,
    Shop,
)


@compiled
def count_after(shop: Shop, depot: Depot, clock: float) -> int:
    """Or the last."""
    index = at_tick(depot.by_tick, clock * shop.ticks_per_hour)
    while depot.counts[index].hour <= clock and index + 1 < len(depot.counts):
        index += 1
    return index


@compiled
def supply(shop: Shop, depot: Depot, index: int, units: float) -> None:
    """They are there from this count on."""
    if depot.last_changed == NOBODY:
        shop.changed_depots[shop.depot_count] = depot.number
        shop.depot_count += 1
        depot.first_changed = index
    depot.first_changed, depot.last_changed = min(depot.first_changed, index), max(depot.last_changed, index)
    depot.counts[index].added += units


@compiled
def _weighed(depot: Depot, count: StockCount, late: float) -> float:
    """Late units belong to the orders that are owed last."""
    weighed = 0.0
    for index in range(count.orders - 1, -1, -1):
        order = depot.orders[index]
        weighed, late = weighed + order.weight * min(late, order.units), late - order.units
        if late <= 0:
            break
    return weighed


@compiled
def charge(shop: Shop, depot: Depot, count: StockCount, net: float, sent: float, sign: float) -> None:
    worth, hours = shop.next_worth, sign * depot.per_unit
    if net < -DUST and count.is_wish:
        worth[AFTER_DUE] += sign + 0.1 * hours * min(-net, count.due)
    elif net < -DUST:
        worth[LATE_COST] += sign * count.late_price * (_weighed(depot, count, -net) if len(depot.orders) else -net)
        worth[COST] -= sign * count.lost_margin * net
        if count.due:
            worth[LATE] += hours * min(-net, count.due)
            worth[UNTIDY] += sign if -net < count.due else 0.0
        if depot.never_late:
            worth[SHORT] -= hours * net
        if sent:
            worth[FLOOR] += hours * min(sent, -net)
    if count.period != NOBODY:
        held = net if net > -DUST else 0.0
        worth[COST] += sign * (count.holding_price * held + count.shortfall_price * max(depot.least - held, 0.0))
        if held < depot.least - DUST and not depot.soft_minimum:
            worth[BELOW] += hours * (depot.least - held)
        if held > depot.most + DUST:
            worth[OVERFULL] += hours * (held - depot.most)
        if count.period + 2 == len(shop.edges):
            worth[SURPLUS] += hours * held
        if len(depot.storage):
            add_to(shop, depot.storage[count.period], sign * held)


@compiled
def price_depot(shop: Shop, depot: Depot) -> None:
    if depot.sells:
        _price_with_sales(shop, depot)
        return
    more, holding, index = 0.0, 0.0, depot.first_changed
    is_bounded = depot.least > 0 or depot.most < NEVER or len(depot.storage) > 0
    while index <= depot.last_changed or (abs(more) > 1e-9 and index < len(depot.counts)):
        count = depot.counts[index]
        more, count.added = more + count.added, 0.0
        count.next_net = count.net + more
        index += 1
        is_late = min(count.net, count.next_net) < -DUST
        if is_late or (count.period != NOBODY and (is_bounded or index == len(depot.counts))):
            if abs(more) > 1e-9 or count.sent != count.next_sent:
                charge(shop, depot, count, count.net, count.sent, -1.0)
                charge(shop, depot, count, count.next_net, count.next_sent, 1.0)
        else:
            holding += count.holding_price * more
    shop.next_worth[COST] += holding
    shop.work += (index - depot.first_changed) >> 3
    depot.last_changed = index - 1


@compiled
def _price_with_sales(shop: Shop, depot: Depot) -> None:
    """As much is sold on top, and as early, as leaves nothing short later."""
    counts, more, spare, sold = depot.counts, 0.0, NEVER, 0.0
    for count in counts:
        more, count.added = more + count.added, 0.0
        count.next_unsold = count.unsold + more
    for index in range(len(counts) - 1, -1, -1):
        count = counts[index]
        if not count.is_wish:
            kept = (
                depot.least
                if count.period != NOBODY and (not depot.soft_minimum or count.shortfall_price > count.margin)
                else 0.0
            )
            spare = min(spare, count.next_unsold - kept)
        count.next_sold = spare
    for count in counts:
        count.next_sold = min(max(count.next_sold - sold, 0.0), count.upside)
        sold += count.next_sold
        count.next_net = count.next_unsold - sold
        shop.next_worth[COST] -= count.margin * (count.next_sold - count.sold)
        if count.period != NOBODY or min(count.net, count.next_net) < -DUST:
            charge(shop, depot, count, count.net, count.sent, -1.0)
            charge(shop, depot, count, count.next_net, count.next_sent, 1.0)
    shop.work += len(counts) >> 2
    depot.first_changed, depot.last_changed = 0, len(counts) - 1


@compiled
def keep_depot(depot: Depot) -> None:
    for count in depot.counts[depot.first_changed : depot.last_changed + 1]:
        count.net, count.sent = count.next_net, count.next_sent
        if depot.sells:
            count.sold, count.unsold = count.next_sold, count.next_unsold


@compiled
def list_needs(depot: Depot) -> None:
    units, upside, depot.need_count = 0.0, 0.0, 0
    for count in depot.counts:
        wanted = (depot.least if count.period != NOBODY else 0.0) - count.base
        offered = count.upside if count.margin > 0 else 0.0
        if (wanted > units + DUST or offered) and not count.is_wish:
            units, upside, need = max(units, wanted), upside + offered, depot.needs[depot.need_count]
            need.hour, need.units, need.upside = count.hour, units, upside
            depot.need_count += 1

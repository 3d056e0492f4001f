"""Moves that send goods between sites."""

from solver.search.compiled import compiled
from solver.search.compiled.calendar import worked
from solver.search.compiled.covering import lots_of, rate_of
from solver.search.compiled.dice import any_size, below, chance, early_among
from solver.search.compiled.editing import new_task, set_hours, touch
from solver.search.compiled.moves.blocks import cheap_place, put
from solver.search.compiled.moves.lots import short_depot
from solver.search.compiled.plant import DUST, Depot, Shipment
from solver.search.compiled.state import Shop


@compiled
def send(shop: Shop, shipment: Shipment, more: float) -> None:
    if abs(more) <= DUST:
        return
    if shipment.next_units != shipment.units or shipment.source.counts[shipment.leaves].hour < shop.sent_until:
        shop.is_spoilt = True
    else:
        shop.changed_shipments[shop.shipment_count] = shipment.number
        shop.shipment_count += 1
        shipment.next_units += more
        shipment.source.counts[shipment.leaves].next_sent += more


@compiled
def _make(shop: Shop, depot: Depot, hour: float, more: float) -> None:
    """The last run before this hour makes so much more or less. At times a new run makes it."""
    lots, found = lots_of(shop, depot), -1
    for number in lots:
        if shop.tasks[number].at < hour:
            found = number
    if found >= 0 and (more < 0 or shop.keeps_order or chance(shop) < 0.8):
        task = shop.tasks[found]
        set_hours(shop, task, task.hours + more / rate_of(task, depot))
    elif more > 0 and len(depot.makers) and not shop.keeps_order:
        maker = depot.makers[below(shop, len(depot.makers))]
        task, lineup = new_task(shop, maker.recipe, more / maker.rate), shop.lineups[maker.recipe.line.number]
        at = max(hour - task.hours * any_size(shop, 1.0, 10.0), 0.0)
        put(shop, task, task, cheap_place(shop, task.recipe, task.recipe, lineup, at, early_among(shop, 4)), at)
        set_hours(shop, task, task.hours)
    else:
        return
    if task.is_alive and more > 0:
        touch(shop, task)
        task.latest = min(task.latest, worked(task.lineup.line.calendar, hour) - task.hours)


@compiled
def _ship(shop: Shop, shipment: Shipment, more: float) -> None:
    """What one site sends on top it may make, and what the other receives it need not."""
    source, target = shipment.source, shipment.target
    send(shop, shipment, more)
    if chance(shop) < 0.7:
        _make(shop, source, source.counts[shipment.leaves].hour, more)
    if chance(shop) < 0.3:
        _make(shop, target, target.counts[shipment.arrives].hour + chance(shop) * 48, -more)


@compiled
def send_more(shop: Shop) -> None:
    """To a site that is short, at about the last moment that is in time."""
    depot, index = short_depot(shop)
    last = 0
    while last < len(depot.inbound) and depot.inbound[last].arrives <= index:
        last += 1
    if last:
        shipment = depot.inbound[last - 1 - early_among(shop, min(last, 12))]
        count = depot.counts[index + early_among(shop, len(depot.counts) - index) * below(shop, 2)]
        short, spare = depot.least - count.net + count.upside - count.sold, shipment.source.counts[shipment.leaves].net
        more = short if short > 0 else any_size(shop, 0.1, 30.0) / depot.per_unit
        _ship(shop, shipment, min(more, spare) if spare > DUST and chance(shop) < 0.4 else more)


@compiled
def _cancel_round_trip(shop: Shop, shipment: Shipment) -> None:
    inbound = shipment.source.inbound
    start = below(shop, len(inbound))
    for step in range(len(inbound)):
        back = inbound[(start + step) % len(inbound)]
        if back.source is shipment.target and back.units > DUST:
            send(shop, shipment, -min(shipment.units, back.units))
            send(shop, back, -min(shipment.units, back.units))
            return


@compiled
def send_otherwise(shop: Shop) -> None:
    """Some of a transfer is not sent, or is sent at another time or from another site."""
    inbound = shop.shipments[below(shop, len(shop.shipments))].target.inbound
    start = below(shop, len(inbound))
    for step in range(len(inbound)):
        index = (start + step) % len(inbound)
        shipment = inbound[index]
        if shipment.units > DUST:
            draw, over = chance(shop), shipment.target.counts[shipment.arrives].net - shipment.target.least
            units = (
                shipment.units
                if draw < 0.5
                else min(over, shipment.units)
                if draw < 0.8 and over > 0
                else shipment.units * chance(shop)
            )
            if chance(shop) < 0.2:
                _cancel_round_trip(shop, shipment)
            elif chance(shop) < 0.3:
                _ship(shop, shipment, -units)
            else:
                other = inbound[
                    min(max(index + (1 + early_among(shop, 16)) * (2 * below(shop, 2) - 1), 0), len(inbound) - 1)
                ]
                send(shop, shipment, -units)
                send(shop, other, units)
                if other.source is not shipment.source or chance(shop) < 0.3:
                    _make(shop, shipment.source, shipment.source.counts[shipment.leaves].hour, -units)
                    _make(shop, other.source, other.source.counts[other.leaves].hour, units)
            return

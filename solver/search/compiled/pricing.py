"""What the plan is worth after a move: each run that has changed is taken off the books as it was, and put on anew."""

from solver.compiling.records import Array, copy
from solver.search.compiled import compiled
from solver.search.compiled.calendar import period_at, period_of, starting, worked
from solver.search.compiled.editing import switch
from solver.search.compiled.gauges import add_hours, add_to, price_gauges
from solver.search.compiled.plant import DUST, INSTANT, NEVER, NOBODY
from solver.search.compiled.state import (
    BELOW,
    CHANGEOVER_HOURS,
    COST,
    CREW_CLASH,
    FLOOR,
    LATE,
    LATE_COST,
    PINS,
    RUNS,
    SURPLUS,
    TANK_CLASH,
    TERMS,
    UNTIDY,
    Shop,
    Task,
)
from solver.search.compiled.stock import count_after, price_depot, supply
from solver.search.compiled.timing import changeover_hours

NEGLIGIBLE = 1e-6  # Hours of output.
PER_LITRE = 1e-4  # Of a batch that was begun, and is not drawn.


@compiled
def price(shop: Shop) -> None:
    """Leaves the result in `next_worth`."""
    forget_prices(shop)
    copy(shop.next_worth, shop.worth)
    for old in shop.journal[: shop.journal_count]:
        task = shop.tasks[old.number]
        moves_goods = not _counts_the_same(old, task)
        shop.work += 1 + 2 * moves_goods
        if old.is_alive:
            _book(shop, old, -1.0, moves_goods)
        if task.is_alive:
            _book(shop, task, 1.0, moves_goods)
    for number in shop.changed_shipments[: shop.shipment_count]:
        shipment = shop.shipments[number]
        more = shipment.next_units - shipment.units
        shop.next_worth[COST] += more * shipment.unit_cost
        shop.next_worth[UNTIDY] += 0.25 * (int(shipment.next_units > DUST) - int(shipment.units > DUST))
        supply(shop, shipment.source, shipment.leaves, -more)
        supply(shop, shipment.target, shipment.arrives, more)
    for number in shop.changed_depots[: shop.depot_count]:
        price_depot(shop, shop.depots[number])
    price_gauges(shop)


@compiled
def forget_prices(shop: Shop) -> None:
    for number in shop.changed_depots[: shop.depot_count]:
        shop.depots[number].last_changed = NOBODY
    for number in shop.changed_gauges[: shop.gauge_count]:
        shop.gauges[number].added, shop.gauges[number].listed = 0.0, False
    shop.depot_count = shop.gauge_count = 0


@compiled
def _counts_the_same(old: Task, task: Task) -> bool:
    if not (old.is_alive and task.is_alive and old.recipe is task.recipe and old.made == task.made):
        return False
    return old.low - INSTANT <= task.start and task.end <= old.high + INSTANT


@compiled
def _book(shop: Shop, task: Task, sign: float, moves_goods: bool) -> None:
    worth, recipe, bond = shop.next_worth, task.recipe, task.bond
    worth[FLOOR] += sign * task.strain
    worth[UNTIDY] += sign * task.lone
    if task.number == task.lineup.tail.number:
        return
    crew, ramp = changeover_hours(task.before, recipe)
    worth[COST] += sign * (shop.changeover_weight * switch(task.before, recipe).cost + recipe.hourly_cost * task.made)
    worth[COST] += sign * shop.resizing_price * (abs(task.made - bond.hours) - bond.hours)
    worth[CHANGEOVER_HOURS] += sign * (crew + ramp)
    worth[RUNS] += sign if task.changes or task.start > task.free + INSTANT else 0.1 * sign * (task.bond.may_join)
    worth[RUNS] += sign * (task.keeps_rest + 0.01 * task.own_batch)
    worth[UNTIDY] += sign * task.keeps_rest
    if not shop.on_clock:
        worth[CREW_CLASH] += sign * task.crew_clash
        worth[TANK_CLASH] += sign * task.tank_clash
    if task.start > bond.latest + INSTANT and not bond.is_frozen:
        worth[PINS] += sign * bond.firmness * (task.start - bond.latest)
    if bond.is_pinned and not bond.is_frozen:
        worth[PINS] += sign * 100 * (max(task.hours - task.made, 0.0) + task.is_void)
        worth[PINS] += sign * (task.end - task.start - task.made if task.stall else 0.0)
    worth[PINS] -= sign * PER_LITRE * task.emptied
    if task.is_void or task.stall:
        worth[UNTIDY] += sign
    if task.changes and task.lineup.line.is_limited and not task.is_void:
        _book_changeover(shop, task, crew, ramp, sign)
    if moves_goods:
        task.low, task.high = (NEVER, NEVER) if task.stall or not task.made else (0.0, NEVER)
        end, number = task.end, task.stall
        while number:
            stall = shop.simulation.stalls[number]
            _book_output(shop, task, task.start + stall.resume, end, sign)
            end, number = task.start + stall.stop, stall.earlier
        if task.made:
            _book_output(shop, task, task.start, end, sign)


@compiled
def _book_changeover(shop: Shop, task: Task, crew: float, ramp: float, sign: float) -> None:
    line = task.lineup.line
    crewed = worked(line.crewed, starting(line.calendar, task.begin))
    period = period_at(shop, (starting(line.crewed, crewed) if crew else starting(line.calendar, task.begin)) + 2e-5)
    if len(line.changeovers):
        add_to(shop, line.changeovers[period], sign)
    period = max(period - 1, 0)
    add_hours(shop, line.crew_hours, line.crewed.edges, period, crewed, crewed + crew, sign)
    add_hours(shop, line.hours, line.crewed.edges, period, crewed, crewed + crew, sign)
    add_hours(shop, line.hours, line.calendar.edges, period, task.ready - ramp, task.ready, sign)


@compiled
def _book_output(shop: Shop, task: Task, start: float, end: float, sign: float) -> None:
    line, recipe = task.lineup.line, task.recipe
    calendar = line.calendar
    clock = starting(calendar, start)
    for made in recipe.yields:
        depot, since = made.depot, start
        index = count_after(shop, depot, clock)
        task.low = max(task.low, worked(calendar, depot.counts[index - 1].hour) if index else 0.0)
        until = worked(calendar, depot.counts[index].hour)
        task.high = min(task.high, until)
        while until < end - INSTANT and index + 1 < len(depot.counts):
            supply(shop, depot, index, sign * made.rate * (until - since))
            since, index, task.low = until, index + 1, NEVER
            until = worked(calendar, depot.counts[index].hour)
        supply(shop, depot, index, sign * made.rate * (end - since))
    if len(line.hours) or (not shop.on_clock and len(recipe.draws)):
        period = period_of(shop, line, start)
        add_hours(shop, line.hours, calendar.edges, period, start, end, sign)
        for draw in recipe.draws:
            add_hours(shop, draw.litres, calendar.edges, period, start, end, sign * draw.rate)


@compiled
def breaks_rules(worth: Array[float]) -> bool:
    broken = False
    for term in range(BELOW + 1):
        broken |= term != LATE and worth[term] > NEGLIGIBLE
    return broken


@compiled
def weigh(shop: Shop, worth: Array[float]) -> float:
    total = shop.toll if breaks_rules(worth) else 0.0
    for term in range(TERMS):
        # What rounding leaves of a broken rule must not weigh, however dear the rule is.
        total += shop.prices[term] * worth[term] if term > BELOW or worth[term] > NEGLIGIBLE else 0.0
    return total


@compiled
def value_of(shop: Shop, worth: Array[float]) -> float:
    return worth[COST] + worth[LATE_COST] + shop.prices[UNTIDY] * worth[UNTIDY] + shop.prices[SURPLUS] * worth[SURPLUS]


@compiled
def compare(shop: Shop, worth: Array[float], other: Array[float]) -> int:
    """Below 0 if the first is better, by the rules in the order in which they are given up, and then by value."""
    for term in range(BELOW + 1):
        # A minimum that is missed anyway never makes an order late.
        counts = term != LATE or min(worth[BELOW], other[BELOW]) > NEGLIGIBLE
        if counts and abs(worth[term] - other[term]) > NEGLIGIBLE:
            return -1 if worth[term] < other[term] else 1
    value, others = value_of(shop, worth), value_of(shop, other)
    return 0 if abs(value - others) <= 1e-8 * shop.money + 1e-11 * abs(value) else -1 if value < others else 1

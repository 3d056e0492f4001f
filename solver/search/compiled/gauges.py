"""The limits that hold by the period. A plan may pass them while it is searched for, at a price."""

from solver.compiling.records import Array
from solver.search.compiled import compiled
from solver.search.compiled.plant import DUST, INSTANT, Gauge
from solver.search.compiled.state import Shop


@compiled
def add_to(shop: Shop, gauge: Gauge, amount: float) -> None:
    if not gauge.listed:
        shop.changed_gauges[shop.gauge_count] = gauge.number
        shop.gauge_count += 1
        gauge.listed = True
    gauge.added += amount


@compiled
def add_hours(
    shop: Shop, gauges: Array[Gauge], edges: Array[float], period: int, start: float, end: float, rate: float
) -> None:
    """Shares working hours among the periods in which they lie, from this one on."""
    while period < len(gauges) and start < end - INSTANT:
        until = min(end, edges[period + 1])
        if until > start:
            add_to(shop, gauges[period], rate * (until - start))
        start, period = max(start, until), period + 1


@compiled
def _charge(shop: Shop, gauge: Gauge, used: float, sign: float) -> None:
    excess = used - gauge.most
    if gauge.is_syrup:  # The fewest batches that hold these litres must each get their minimum.
        batches = int(max(used - DUST, 0.0) / gauge.most + 1 - 1e-12) if used > DUST else 0
        excess = min(batches * gauge.least_batch - used, used - (batches - 1) * gauge.most + 0.1 * gauge.least_batch)
        add_to(shop, gauge.batches, sign * batches)
    if excess > (DUST if gauge.is_syrup else INSTANT):
        shop.next_worth[gauge.term] += sign * gauge.weight * excess


@compiled
def price_gauges(shop: Shop) -> None:
    index = 0
    while index < shop.gauge_count:  # A syrup adds its site's batches to the list.
        gauge = shop.gauges[shop.changed_gauges[index]]
        if gauge.added:
            _charge(shop, gauge, gauge.used, -1.0)
            _charge(shop, gauge, gauge.used + gauge.added, 1.0)
        index += 1

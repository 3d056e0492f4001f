"""A plant on the clock as the period search can take it. Its plans are only proposals: the floor may not run them."""

from datetime import datetime, timedelta
from itertools import pairwise

from solver.plant.draft import edited
from solver.plant.plant import Plant

_MOST_DAYS = 60
_SHORTEST = 1.0  # Hours, of a day that is cut from a period.
_BY_THE_PERIOD = ("limits", "line_limits", "period_values")


def by_periods(plant: Plant) -> Plant:
    """Molding lines have few and long runs, so their periods can be cut into days, which brings the deadlines out."""
    draft, edges = plant.draft, plant.edges
    limited = any(draft.rows(table) for table in (*_BY_THE_PERIOD, "routes")) or bool(plant.upside)
    limited = limited or any(line.max_changeovers is not None or not line.keeps_setup for line in plant.lines.values())
    if plant.machines and not limited:
        days = plant.midnights[:: -(-len(plant.midnights) // _MOST_DAYS) or 1]
        edges = sorted({*edges, *(day for day in days if min(abs(day - edge) for edge in edges) >= _SHORTEST)})
        periods = [
            {"period": str(n), "start": _exactly(plant, start), "end": _exactly(plant, end)}
            for n, (start, end) in enumerate(pairwise(edges))
        ]
        usual = plant.settings.costs_per_days or plant.horizon / 24 / len(plant.periods)
        draft = draft.with_rows("periods", periods).with_settings(costs_per_days=usual)
    rows = draft.rows("demand")
    # An order is wanted in the period that holds the last moment before its deadline.
    demand = [
        edited(
            rows[order.row],
            {
                "due": _exactly(plant, min(order.deadline, plant.edges[order.period + 1])) - timedelta(seconds=1),
                "quantity": order.firm,
                "max_quantity": order.most,
            },
        )
        for order in plant.firm_orders
    ]
    # No syrup is drawn, but changeover rules may still name it.
    products = [edited(row, {"syrup_per_unit": 0}) if "syrup" in row else row for row in draft.rows("products")]
    return Plant(draft.with_rows("demand", demand).with_rows("products", products).with_settings(timing=None))


def _exactly(plant: Plant, clock: float) -> datetime:
    return plant.origin + timedelta(seconds=round(clock * 3600))

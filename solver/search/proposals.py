"""A plant on the clock as the period search can take it. Its plans are only proposals: the floor may not run them."""

from datetime import timedelta
from itertools import pairwise

from solver.plant.draft import edited
from solver.plant.plant import Plant

_MOST_DAYS = 60
_BY_THE_PERIOD = ("limits", "line_limits", "period_values")


def by_periods(plant: Plant) -> Plant:
    """Molding lines have few and long runs, so their periods can be cut into days, which brings the deadlines out."""
    draft, edges = plant.draft, plant.edges
    limited = any(draft.rows(table) for table in (*_BY_THE_PERIOD, "routes")) or bool(plant.upside)
    limited = limited or any(line.max_changeovers is not None or not line.keeps_setup for line in plant.lines.values())
    if plant.machines and not limited:
        days = plant.midnights[:: -(-len(plant.midnights) // _MOST_DAYS) or 1]
        edges = sorted({*edges, *days})
        periods = [
            {"period": str(n), "start": plant.moment(start), "end": plant.moment(end)}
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
                "due": plant.moment(min(order.deadline, plant.edges[order.period + 1])) - timedelta(minutes=1),
                "quantity": order.firm,
                "max_quantity": order.most,
            },
        )
        for order in plant.firm_orders
    ]
    products = [edited(row, {"syrup": None}) for row in draft.rows("products")]
    return Plant(draft.with_rows("demand", demand).with_rows("products", products).with_settings(timing=None))

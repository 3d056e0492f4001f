"""Plants small enough to check by hand."""

from datetime import datetime, timedelta

from solver import Plant
from solver.plant.format import draft_from_json

MONDAY = datetime(2027, 1, 4)


def at(hours):
    """The moment this many hours into the horizon, as a plant file spells it."""
    return (MONDAY + timedelta(hours=hours)).isoformat(timespec="minutes")


def plant_json(periods=(24, 24), settings=None, **tables):
    """Periods P1, P2, ... of these lengths in hours, one site named Plant, and the tables given."""
    edges = [sum(periods[:n]) for n in range(len(periods) + 1)]
    return {
        "format": "lotwright-plant",
        "version": 1,
        "settings": settings or {},
        "periods": [{"period": f"P{n}", "start": at(edges[n - 1]), "end": at(edges[n])} for n in range(1, len(edges))],
        "sites": [{"site": "Plant"}],
        **tables,
    }


def draft_of(periods=(24, 24), settings=None, **tables):
    return draft_from_json(plant_json(periods, settings, **tables))


def plant_of(periods=(24, 24), settings=None, **tables):
    return Plant(draft_of(periods, settings, **tables))


def order(product, hour, quantity, site="Plant", **more):
    return {"product": product, "site": site, "due": at(hour), "quantity": quantity, **more}

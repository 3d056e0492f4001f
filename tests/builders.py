"""Plants small enough to check by hand."""

from datetime import datetime, timedelta

from solver import Plan, Plant, Run, evaluate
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


def clock_plant(periods=(24, 24), settings=None, **tables):
    return plant_of(periods, {"timing": "clock", **(settings or {})}, version=2, **tables)


def order(product, hour, quantity, site="Plant", **more):
    return {"product": product, "site": site, "due": at(hour), "quantity": quantity, **more}


def rate(product, units_per_hour=10, line="Line", **more):
    return {"line": line, "product": product, "units_per_hour": units_per_hour, **more}


def judged(plant, *runs, **rows):
    """The evaluation of a plan of these runs, each as (line, start, end, setup)."""
    return evaluate(plant, Plan(tuple(Run(*run) for run in runs), **{key: tuple(row) for key, row in rows.items()}))


def broken(plant, *runs, **rows):
    """The rules that such a plan breaks, once for each fault."""
    return [fault.rule for fault in judged(plant, *runs, **rows).faults]

"""The plant with its periods merged into a few.

A molding pattern stays on for weeks, so one move changes many periods of a large model. With few periods the same
choice is sized twenty times as fast, and what comes out is a far better start than the full model reaches in the time.
"""

from dataclasses import replace
from itertools import pairwise

from solver.plant.draft import edited
from solver.plant.plant import Plant

_LEAST_CELLS = 150  # Products times periods, below which the full model is quick enough.
_ENDS = (0.15, 0.38, 0.69, 1.0)  # Of the horizon. Short at first, where stock is thin and lateness begins.
_BY_PERIOD = {"lines": "max_changeovers", "tanks": "max_batches", "routes": "lead_periods"}


def wants_outline(plant: Plant) -> bool:
    count = len(plant.periods)
    molding = len(plant.machines) == len(plant.lines)
    return molding and count >= 2 * len(_ENDS) and count * len(plant.products) >= _LEAST_CELLS


def outline(plant: Plant) -> Plant:
    """Limits that hold by the period are left out: the full model brings them back."""
    draft, periods = plant.draft, plant.periods
    ends = {min(range(1, len(periods) + 1), key=lambda n: abs(plant.edges[n] - end * plant.horizon)) for end in _ENDS}
    merged = [
        {"period": periods[first].period, "start": periods[first].start, "end": periods[after - 1].end}
        for first, after in pairwise([0, *sorted(ends)])
    ]
    tables = {
        name: tuple(edited(row, {_BY_PERIOD[name]: None}) for row in rows) if name in _BY_PERIOD else rows
        for name, rows in draft.tables.items()
        if name not in ("limits", "line_limits", "period_values")
    }
    days = plant.settings.costs_per_days or plant.horizon / 24 / len(periods)
    return Plant(replace(draft, tables=tables).with_rows("periods", merged).with_settings(costs_per_days=days))

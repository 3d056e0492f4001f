"""Which stage of the search suits a plant, by what it contains and by its size."""

from enum import Enum, auto

from solver.plant.plant import Plant

_MOST_PRODUCTS = 50  # On a line. With more, putting them in order is the whole problem.
_MOST_CELLS = 8_000  # Setups times periods. With more, the linear programme is too slow to search with.
_MOST_PERIODS = 40


class Lead(Enum):
    RUNS = auto()
    PERIODS = auto()
    BOTH = auto()  # The run search goes first, and the period search sizes and polishes its best plan.


def lead_of(plant: Plant) -> Lead:
    """Only the period search invents mold patterns freely, and only its model balances sales and transfers exactly."""
    cleaned = not plant.on_clock and not any(map(plant.keeps_setup, plant.lines))
    if plant.machines:
        return Lead.PERIODS
    cells = len(plant.periods) * sum(map(len, plant.rates.values()))
    if plant.routes or plant.upside or cleaned:
        return Lead.PERIODS if cells <= 4 * _MOST_CELLS else Lead.RUNS
    widest = max(map(len, plant.rates.values()), default=0)
    large = cells > _MOST_CELLS or widest > _MOST_PRODUCTS or len(plant.periods) > _MOST_PERIODS
    return Lead.RUNS if large or plant.on_clock else Lead.BOTH

"""Which stage of the search suits a plant, by what it contains and by its size."""

from enum import Enum, auto

from solver.plant.plant import Plant

_MOST_PRODUCTS = 50  # On a line. With more, putting them in order is the whole problem.
_MOST_CELLS = 8_000  # Setups times periods. With more, the linear programme is too slow to search with.
_MOST_ROUTED_CELLS, _MOST_CLEANED_CELLS = 18_000, 32_000  # Where the run search is weak, it is slow but still better.
_MOST_PERIODS = 40
_MUCH_UPSIDE = 0.1  # Of the firm demand.


class Lead(Enum):
    RUNS = auto()
    PERIODS = auto()
    BOTH = auto()  # The run search goes first, and the period search sizes and polishes its best plan.


def lead_of(plant: Plant) -> Lead:
    """Only the period search invents mold patterns freely, and only its model balances sales and transfers exactly."""
    if plant.machines:
        return Lead.PERIODS
    cells = len(plant.periods) * sum(map(len, plant.rates.values()))
    if is_all_cleaned(plant) and (plant.routes or not plant.on_clock) and cells <= _MOST_CLEANED_CELLS:
        return Lead.PERIODS
    if max(map(len, plant.rates.values()), default=0) > _MOST_PRODUCTS:
        return Lead.RUNS
    if (plant.routes and cells <= _MOST_ROUTED_CELLS) or (_sells_much(plant) and cells <= _MOST_CELLS):
        return Lead.PERIODS
    return Lead.RUNS if plant.on_clock or cells > _MOST_CELLS or len(plant.periods) > _MOST_PERIODS else Lead.BOTH


def is_all_cleaned(plant: Plant) -> bool:
    """No line keeps its setup from one period to the next."""
    return not any(map(plant.keeps_setup, plant.lines))


def _sells_much(plant: Plant) -> bool:
    """With few extra sales, or none that earn, the order of the runs matters more than what is sold."""
    firm, most = sum(order.firm for order in plant.firm_orders), sum(order.most for order in plant.firm_orders)
    return plant.settings.objective != "cost" and most > (1 + _MUCH_UPSIDE) * firm

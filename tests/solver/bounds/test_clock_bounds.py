"""On the clock, plans exist that periods forbid or price higher. No bound passes them."""

import math
from itertools import islice

import pytest

from solver import Plant, evaluate
from solver.bounds import bounds
from solver.bounds.prices import price_bounds
from solver.bounds.time_limit import TimeLimit
from solver.mip.engines import solve_model
from solver.mip.whole.relaxation import whole_model
from solver.plan.rows import Batch, Feed
from solver.plant.format import draft_from_json
from solver.plant.patterns import Loading
from tests.builders import at, judged, order, plant_of, rate
from tests.enumeration import CLOCK_KINDS, tiny_clock_case
from tests.molding import molding_tables, mounted
from tests.random_plants import random_clock_case

CLOCK = {"timing": "clock", "costs_per_days": 1}
LINE = {"line": "Line", "site": "Plant", "starts_with": "A"}


def late_plant(*demand, periods=(48, 48), down_until=48):
    """A unit pays 1 for each hour that it is late. The line is down at first, and then makes all in an instant."""
    return plant_of(
        periods,
        CLOCK,
        products=[{"product": "A", "late_cost": 24}],
        lines=[LINE],
        rates=[rate("A", 1000)],
        downtime=[{"start": at(0), "end": at(down_until)}],
        demand=list(demand),
    )


def syrup_plant(periods, demand, **tank):
    return plant_of(
        periods,
        CLOCK,
        products=[{"product": "A", "syrup": "Base", "syrup_per_unit": 1, "holding_cost": 1, "late_cost": 50}],
        lines=[LINE],
        rates=[rate("A")],
        syrups=[{"syrup": "Base", "min_batch": 100}],
        tanks=[{"tank": "T", "site": "Plant", "capacity": 100, **tank}],
        demand=demand,
    )


def stretched_changeover():
    """The crew comes for three hours a day, so a stop of five, with molds to move, takes five days."""
    tables = molding_tables({"A": (250, 24), "B": (250, 12)})
    crew = {"site": "Plant", "days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "start": "08:00", "end": "11:00"}
    demand = [order("Tray B", 119, 3600)]
    plant = plant_of((24,) * 5, CLOCK, **tables, mounted=mounted("Tray A", "Tray A"), crew_shifts=[crew], demand=demand)
    pattern = tuple(
        Loading(f"C{n}", "3 narrow", (f"Tray {m}",) * 3, ((m,) * 4,) * 3) for n, m in enumerate("AB", start=1)
    )
    return judged(plant, ("M", 107, 108, pattern))


def crew_of_one():
    """Ten hours, and two lines that each need six of the crew's."""
    plant = plant_of(
        (10,),
        CLOCK | {"objective": "output"},
        sites=[{"site": "Plant", "crews": 1}],
        products=[{"product": "A"}],
        lines=[{"line": name, "site": "Plant"} for name in ("Line", "Other")],
        rates=[rate("A", line=name, setup_hours=6) for name in ("Line", "Other")],
    )
    return judged(plant, ("Line", 6, 10, "A"))


BEST = {
    "late from its deadline until the next midnight": lambda: judged(
        late_plant(order("A", 46, 10)), ("Line", 48, 48.01, "A")
    ),
    "with a weight below 1": lambda: judged(late_plant(order("A", 46, 10, weight=0.25)), ("Line", 48, 48.01, "A")),
    "a date alone gives the whole day": lambda: judged(late_plant(order("A", 24, 10)), ("Line", 48, 48.01, "A")),
    "the next order's deadline is a count": lambda: judged(
        late_plant(order("A", 46, 10), order("A", 50, 10)), ("Line", 48, 48.02, "A")
    ),
    "never made": lambda: judged(late_plant(order("A", -5, 10), order("A", 60, 10, weight=3), down_until=96)),
    "a batch across an edge": lambda: judged(
        syrup_plant((5, 7), [order("A", 4, 40), order("A", 11, 60)], max_batches=1),
        ("Line", 0, 4, "A"),
        ("Line", 5, 11, "A"),
        batches=[Batch("T", "P1", "Base", 100, start=0, feeds=(Feed("Line", 0, 11),))],
    ),
    "opening litres below the least batch": lambda: judged(
        syrup_plant((5, 5), [order("A", 9, 30)], starts_with="Base", litres=30, max_batches=0),
        ("Line", 5, 8, "A"),
        batches=[Batch("T", "P1", "Base", 30, opening=True, feeds=(Feed("Line", 5, 8),))],
    ),
    "a changeover stretched over periods": stretched_changeover,
    "one crew": crew_of_one,
}


@pytest.mark.parametrize("case", BEST)
def test_the_bound_meets_the_best_plan(case):
    best = BEST[case]()
    assert best.valid
    assert max(bounds(best.plant, math.inf)) == pytest.approx(best.loss, abs=1e-4)


def test_prices_count_the_hours_of_lateness_too():
    best = judged(late_plant(order("A", 46, 10, weight=0.25)), ("Line", 48, 48.01, "A"))
    priced = max(islice(price_bounds(best.plant, TimeLimit.of(None, lambda: False)), 300))
    assert priced == pytest.approx(best.loss) == 10 * 0.25 * 26


@pytest.mark.parametrize("seed", range(10, 30))
def test_the_model_allows_the_stock_of_a_valid_plan_at_no_higher_loss(seed):
    data, plan = random_clock_case(seed)
    evaluation = evaluate(plant := Plant(draft_from_json(data)), plan)
    relaxation = whole_model(plant)
    model, stock = relaxation.model, relaxation.stock
    for place, levels in evaluation.stock.items():
        for columns, figure in ((stock.held, "stock"), (stock.late, "late")):
            for column, level in zip(columns.get(place, ()), levels, strict=False):
                units = getattr(level, figure)
                model.lower[column], model.upper[column] = ((units + e) / stock.unit[place[0]] for e in (-1e-3, 1e-3))
    outcome = solve_model(model, nodes=2000)
    assert outcome.values is not None
    assert outcome.objective <= evaluation.loss + 1e-5 * abs(evaluation.loss)


@pytest.mark.parametrize("seed", range(2 * len(CLOCK_KINDS)))
def test_no_bound_passes_the_best_plan_found_by_enumeration(seed):
    plant, best = tiny_clock_case(seed)
    assert max(*bounds(plant, math.inf), *bounds(plant, None)) <= best.loss + 1e-5

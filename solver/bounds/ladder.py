"""Chooses, from a plant's structure and the time at hand, which bounds to work out and in what order."""

import math
from collections.abc import Callable, Iterator
from itertools import islice

from solver.bounds.linear import GrowingModel
from solver.bounds.plain import plain_bound, rounded_up
from solver.bounds.prices import price_bounds, priced_cells
from solver.bounds.tightening import model_bounds
from solver.bounds.time_limit import TimeLimit
from solver.mip.whole.relaxation import Relaxation, slots_of
from solver.plant.plant import Plant

# Sizes count slots: one product on one line in one period.
_TINY_SLOTS = 60  # Up to here the model is solved outright, and lesser bounds only delay it.
_FINE_SLOTS = 120  # Beyond this, branching will not end, so a rough model serves better.
_SLOTS_IN_A_SECOND = 700
_SLOTS_LAID_OUT_IN_A_SECOND = 5_000
_CHEAP_SLOTS = 2_000
_MOST_DETAILED_SLOTS = 3_000
_MOST_SLOTS = 30_000
_MOST_PRODUCTS = 200  # On one line, whose changeovers are looked at pair by pair.
_MOST_CHANGES = 3_000  # Columns for changeovers from one product to another.
_MOST_CELLS = 3_000_000
_CHEAP_CELLS = 10_000_000  # Over all steps.
_CHEAP_STEPS = 300
_MET = 1e-7


def bounds(
    plant: Plant,
    seconds: float | None,
    *,
    best: Callable[[], float | None] | None = None,
    stopped: Callable[[], bool] = lambda: False,
) -> Iterator[float]:
    """Ever higher values that the loss of no valid plan is below, up to the rules' tolerances.

    `best` gives the loss of the best valid plan known; the work ends when a bound meets it, and none is above it.
    With `seconds=None` only cheap bounds are worked out, and they are the same every time.
    """
    known, highest = best or (lambda: None), -math.inf
    for found in _attempts(plant, seconds, TimeLimit.of(seconds, stopped)):
        # A relaxation with no solution proves that there is no valid plan, and that is not a value.
        if not math.isfinite(found):
            continue
        found, loss = rounded_up(plant, found), known()
        if loss is not None and found >= loss - _MET * abs(loss):
            yield from [loss] if loss > highest else []
            return
        if found > highest + _MET * abs(found):
            yield (highest := found)


def _attempts(plant: Plant, seconds: float | None, budget: TimeLimit) -> Iterator[float]:
    yield plain_bound(plant)
    size, cells = _size(plant), priced_cells(plant)
    widest = max(map(len, plant.rates.values()), default=0)
    if seconds is None:
        if size <= _CHEAP_SLOTS:
            yield from _hours_bound(plant, budget)
        if cells <= _MOST_CELLS and widest <= _MOST_PRODUCTS:
            yield from islice(price_bounds(plant, budget), min(int(_CHEAP_CELLS / cells), _CHEAP_STEPS))
        return
    # A product on a molding line runs with several numbers of molds, each of them a slot.
    bulk = size + 3 * len(plant.periods) * sum(len(machine.products) for machine in plant.machines.values())
    detailed = bulk <= min(_SLOTS_IN_A_SECOND * math.sqrt(seconds), _MOST_DETAILED_SLOTS) and widest <= _MOST_PRODUCTS
    if cells <= _MOST_CELLS and size > _TINY_SLOTS:
        # Prices see little of a setup that is carried over, so there the model deserves the time.
        share = 0.6 if not detailed else 0.1 if all(map(plant.keeps_setup, plant.lines)) else 0.3
        yield from price_bounds(plant, budget.share(share))
    # Laying out the stock rules cannot be interrupted, so it is begun only where there is time for it.
    if _TINY_SLOTS < size <= min(_MOST_SLOTS, _SLOTS_LAID_OUT_IN_A_SECOND * budget.left):
        yield from _hours_bound(plant, budget)
    if detailed and not budget.spent:
        relaxation = Relaxation(plant)
        if not any(budget.spent for _ in relaxation.add_lines(_MOST_CHANGES, rough=size > _FINE_SLOTS)):
            yield from model_bounds(relaxation, budget)


def _size(plant: Plant) -> float:
    """In slots, with stock and transfers counted where they outweigh the lines."""
    # Goods sent from a site to itself escape holding costs on the way, which the model does not know.
    if any(route.from_ == route.to and route.lead_periods for route in plant.routes.values()):
        return math.inf
    links = len(plant.sites) + len({key[:2] for key in plant.routes})
    return max(slots_of(plant), len(plant.products) * len(plant.periods) * links / 8)


def _hours_bound(plant: Plant, budget: TimeLimit) -> Iterator[float]:
    """The best that the lines' hours allow, with changeovers free."""
    if budget.spent:
        return
    relaxation = Relaxation(plant)
    for line in plant.lines:
        if budget.spent:
            return
        relaxation.add_hours_alone(line)
    if (bound := GrowingModel(relaxation.model).solve(budget)) is not None:
        yield bound

"""The least that one unit can cost on its way from where it appears to the demand that it meets."""

from typing import NamedTuple

import numpy as np

from solver.arrays import Floats
from solver.mip.whole.late_charges import LateCharges
from solver.plant.plant import Plant


class Journeys(NamedTuple):
    """One product's needs: its demand and possible extra sales, at each site in each period. Margins count as gains."""

    units: Floats  # By need.
    unmet: Floats  # What a unit costs if it is never delivered; infinite where it must be.
    cost: Floats  # By the site and period in which the unit appears, then by need.
    unsold: Floats  # By site and period: the cost of a unit that stays to the horizon's end.


def journeys(plant: Plant, product: str, charges: LateCharges | None) -> Journeys:
    """`charges` are those of a plant on the clock."""
    periods, sites = range(len(plant.periods)), list(plant.sites)
    holding = np.array([[plant.holding_cost(product, site, period) for site in sites] for period in periods])
    reach = _reach(plant, product, holding)
    may_be_late = plant.products[product].late_cost is not None
    late_before = np.cumsum([0.0, *(plant.late_cost(product, period) for period in periods)])
    earns = plant.settings.objective == "profit"
    needs: list[tuple[float, float, Floats]] = []
    for index, site in enumerate(sites):
        margins = np.array([plant.margin(product, site, period) * earns for period in periods])
        on_time = reach[..., index] - margins
        waiting = charges.waiting_costs((product, site)) if charges else {}
        for period, units in enumerate(plant.demand.get((product, site), ())):
            if units and may_be_late:
                paid = np.array([0.0, *waiting[period][period:]]) if charges else late_before[period:]
                paid = paid - paid[0]
                # A late unit goes out in whichever later period is cheapest.
                needs.append((units, paid[-1], (on_time[..., period:] + paid[:-1]).min(axis=-1)))
            elif units:
                needs.append((units, np.inf, on_time[..., period]))
        for period, units in enumerate(plant.upside.get((product, site), ()) if earns else ()):
            if units:
                needs.append((units, 0.0, on_time[..., period]))
    # Extra sales are a way to be rid of stock, even where they earn nothing.
    sheds = not earns and any(any(plant.upside.get((product, site), ())) for site in sites)
    return Journeys(
        np.array([units for units, _, _ in needs]),
        np.array([unmet for _, unmet, _ in needs]),
        np.stack([cost for _, _, cost in needs], axis=-1) if needs else np.zeros((len(sites), len(periods), 0)),
        (reach[:, :, -1] + holding[-1]).min(axis=-1) * (not sheds),
    )


def _reach(plant: Plant, product: str, holding: Floats) -> Floats:
    """Shortest paths by holding and transfers: from a site and period, to a period and site."""
    periods, sites = holding.shape
    at_once = np.where(np.eye(sites), 0.0, np.inf)
    slow = []
    for source, source_name in enumerate(plant.sites):
        for target, target_name in enumerate(plant.sites):
            if route := plant.route(source_name, target_name, product):
                if route.lead_periods:
                    slow.append((source, target, route))
                elif source != target:
                    at_once[source, target] = route.unit_cost
    for via in range(sites):
        at_once = np.minimum(at_once, at_once[:, via, None] + at_once[via])
    reach = np.full((sites, periods, periods, sites), np.inf)
    for period in range(periods):
        here = reach[:, :, period - 1] + holding[period - 1]
        here[:, period] = at_once
        for source, target, route in slow:
            if route.lead_periods <= period:
                arriving = reach[:, :, period - route.lead_periods, source] + route.unit_cost
                here[..., target] = np.minimum(here[..., target], arriving)
        reach[:, :, period] = (here[..., None] + at_once).min(axis=-2)
    return reach

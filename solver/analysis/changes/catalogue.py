"""Every one-step change, in the order in which they are offered."""

from solver.analysis.changes.change import Change
from solver.analysis.changes.equipment import Dies, Lines, Molds, Tanks
from solver.analysis.changes.market import ChangeoverCost, Demand, HoldingCost, Order
from solver.analysis.changes.site_limits import Batches, CrewHours, MaximumStock, Storage
from solver.analysis.changes.working_time import Capacity, Downtime, Hours, Overtime, Shift
from solver.plant.plant import Plant

CHANGES: dict[str, type[Change]] = {
    kind.word: kind
    for kind in (
        *(Demand, Order),
        *(Downtime, Shift, Overtime, Hours, Capacity),
        *(Molds, Dies, Tanks, Lines),
        *(HoldingCost, ChangeoverCost),
        *(Storage, MaximumStock, CrewHours, Batches),
    )
}


def examples(plant: Plant) -> list[Change]:
    """One of each kind that has a meaning in this plant."""
    return [example for kind in CHANGES.values() if (example := kind.example(plant))]

"""Every one-step change, in the order in which they are offered."""

from solver.analysis.changes.change import Change
from solver.analysis.changes.crews import Crews, LongerCrewShifts
from solver.analysis.changes.equipment import Dies, Lines, Molds, Tanks
from solver.analysis.changes.market import ChangeoverCost, DemandChange, HoldingCost, Order
from solver.analysis.changes.site_limits import Batches, CrewHours, MaximumStock, Storage
from solver.analysis.changes.working_time import AddedDowntime, AddedOvertime, Capacity, MoreHours, ShiftChange
from solver.plant.plant import Plant

CHANGES: dict[str, type[Change]] = {
    kind.word: kind
    for kind in (
        *(DemandChange, Order),
        *(AddedDowntime, ShiftChange, AddedOvertime, MoreHours, Capacity),
        *(Molds, Dies, Tanks, Lines, Crews, LongerCrewShifts),
        *(HoldingCost, ChangeoverCost),
        *(Storage, MaximumStock, CrewHours, Batches),
    )
}


def examples(plant: Plant, *, to_sweep: bool = False) -> list[Change]:
    """One of each kind that has a meaning in this plant; `to_sweep`, only of those with a quantity to vary."""
    kinds = (kind for kind in CHANGES.values() if kind.quantity or not to_sweep)
    return [example for kind in kinds if (example := kind.example(plant))]

"""Every setup that could be chosen, and what it would cost to meet each need from it, as arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel
from solver.search.periods.sequence.slots import Slot
from solver.search.periods.sizing.supply import NetworkSupply, fits_a_table

Choice = NDArray[np.bool_]  # By product and setup.
_MOST_CELLS = 4_000_000
_FAR = 1e3  # Times the cost of leaving a need unmet: a setup that cannot reach it.


class SetupOption(NamedTuple):
    track: LineModel
    slot: Slot
    job: Job


def suits(floor: PlantModel) -> bool:
    tracks, places = floor.tracks, floor.stock.by_product
    if not tracks or any(
        track.molding or track.order_matters or len(track.free) < len(track.slots) for track in tracks
    ):
        return False
    sources = max((sum(len(track.slots) for track in makers) for makers in floor.makers.values()), default=0)
    needs = max(map(len, places.values()), default=0) * len(floor.plant.periods)
    small = 0 < len(floor.makers) * sources * needs <= _MOST_CELLS
    return small and all(fits_a_table(floor, places[product]) for product in floor.makers)


class SetupTable:
    """Arrays are by product, setup and need, padded to the longest. Hours are by slot, over all lines."""

    def __init__(self, floor: PlantModel, costs: Sequence[float]) -> None:
        self._floor = floor
        self.slots = [slot for track in floor.tracks for slot in track.slots]
        number = {slot: n for n, slot in enumerate(self.slots)}
        self.room = np.array([slot.room for slot in self.slots])
        self.setups = [
            [
                SetupOption(track, slot, job)
                for track in makers
                for job in track.choices
                if job.product == product
                for slot in track.slots
            ]
            for product, makers in floor.makers.items()
        ]
        supplies = [NetworkSupply(floor, floor.stock.by_product[product], costs) for product in floor.makers]
        count, width = len(supplies), max(map(len, self.setups))
        depth = max(1, *(len(supply.needs) for supply in supplies))
        self.exists = np.zeros((count, width), dtype=bool)
        self.slot = np.zeros((count, width), dtype=np.int64)
        self.loss, self.hours = np.zeros((count, width)), np.zeros((count, width))
        self.unmet = np.zeros((count, depth))
        self.cost, self.load = np.zeros((count, width, depth)), np.zeros((count, width, depth))
        for product, (setups, supply) in enumerate(zip(self.setups, supplies, strict=True)):
            self.unmet[product, : len(supply.needs)] = supply.unserved * supply.needs
            self.cost[product] = _FAR * self.unmet[product]
            for at, (track, slot, job) in enumerate(setups):
                column, step = track.columns(job, slot)[0], job.after[None]
                rate, own = column.entries[len(slot.rows)][1], (product, at, slice(len(supply.needs)))
                reach = (supply.paths[supply.node[track.site, slot.period]] + column.cost / rate) * supply.needs
                self.cost[own], self.load[own] = np.minimum(reach, self.cost[own]), supply.needs / rate
                self.exists[product, at], self.slot[product, at] = step.hours < slot.room, number[slot]
                self.loss[product, at], self.hours[product, at] = step.loss, step.hours

    def choice(self, lineups: Sequence[Lineup]) -> Choice:
        chosen = np.zeros_like(self.exists)
        for product, setups in enumerate(self.setups):
            chosen[product, : len(setups)] = [job in lineups[track.index][slot.index] for track, slot, job in setups]
        return chosen

    def lineups(self, chosen: Choice) -> dict[LineModel, Lineup]:
        jobs: dict[Slot, list[Job]] = {slot: [] for slot in self.slots}
        for product, at in np.argwhere(chosen & self.exists).tolist():
            jobs[self.setups[product][at].slot].append(self.setups[product][at].job)
        return {track: tuple(tuple(jobs[slot]) for slot in track.slots) for track in self._floor.tracks}

"""A packed plant with a starting plan bound to it, and the annealing that works on it."""

from collections.abc import Iterable, Set
from dataclasses import replace
from random import Random

from solver.plan.plan import Plan
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.search.choices import Choices
from solver.search.compiled.saving import date_all, load_plan, retime_all, save_plan
from solver.search.found import Found
from solver.search.runs.annealer import RunAnnealer
from solver.search.runs.binding import Binding
from solver.search.runs.packing import PackedPlant
from solver.search.runs.patterns import PatternPool
from solver.search.runs.unpacking import Unpacked


class RunModel:
    """It keeps the packed plant from one start to the next, for as long as that has the room and the patterns."""

    def __init__(self, plant: Plant, *, wishes: bool = False) -> None:
        self.plant, self._wishes = plant, wishes
        self._pool = PatternPool(plant, Random(0))
        self._packed: PackedPlant | None = None

    def set_out(
        self,
        start: Plan,
        released: Set[int],
        keep_order: bool,
        random: Random,
        setups: Iterable[Setup] = (),
        others: bool = False,
    ) -> None:
        """`setups` are patterns that it must know beside the starting plan's. With `others` it gets more like them."""
        patterns, packed = self._pool.around([*(run.setup for run in start.runs), *setups], others), self._packed
        unknown = packed is None or any(
            setup not in packed.numbers[line] for line, own in patterns.items() for setup in own
        )
        if packed is None or unknown or len(start.runs) > packed.room // 2:
            self._packed = packed = PackedPlant(self.plant, patterns, len(start.runs), self._wishes)
            self._held = packed.new_plan()
        self.binding = Binding(packed, start, released, keep_order)
        self.annealer = RunAnnealer(packed, random.getrandbits(62), keep_order)

    def take_up(self, choices: Choices, *, dated: bool, may_retime: bool = True) -> None:
        """Unless the choices say when their runs are needed, they are tried as they are and timed afresh."""
        shop, annealer = self.annealer.shop, self.annealer
        self.binding.load(choices)
        if not dated:
            date_all(shop)
        if not dated and may_retime:
            annealer.note_best()
            save_plan(shop, self._held)
            weight = annealer.weight
            retime_all(shop)
            if annealer.weight >= weight:
                load_plan(shop, self._held)
        annealer.note_best()

    def best(self) -> Unpacked:
        """The search goes on from where it was."""
        shop = self.annealer.shop
        save_plan(shop, self._held)
        unpacked = Unpacked(self.binding, shop.best)
        load_plan(shop, self._held)
        return unpacked

    def found(self) -> Found:
        unpacked = self.best()
        released = frozenset({*self.binding.marks.released, *(mark.number for mark in unpacked.broken_pins)})
        found = Found.of(self.plant, unpacked.plan, released, None if unpacked.broken_pins else unpacked.choices)
        # A plan in which a pinned run is whole goes before one in which it is not.
        return replace(found, standing=found.standing._replace(released_pins=len(released) + unpacked.split_pins))

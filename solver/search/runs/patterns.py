"""The patterns that the run search may put on each molding line. They are far too many to list."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from random import Random

from solver.plan.rows import Run
from solver.plant.patterns import Setup
from solver.plant.plant import Plant
from solver.search.periods.sequence.molding import ConveyorLoad, Hardware, PatternCatalog, sides_of
from solver.search.pins import can_run

_MOST = 400  # For one line.


class PatternPool:
    def __init__(self, plant: Plant, random: Random) -> None:
        self._plant, self._random = plant, random

    @cached_property
    def _catalogs(self) -> dict[str, PatternCatalog]:
        return {line: PatternCatalog(self._plant, line, {}) for line in self._plant.machines}

    def around(self, setups: Iterable[Setup], others: bool = True) -> dict[str, list[Setup]]:
        """These, on any line that can run them, and with `others` some that differ from them in one conveyor."""
        given: list[Setup] = [setup for setup in dict.fromkeys(setups) if not isinstance(setup, str)]
        pool = {}
        for line, machine in self._plant.machines.items():
            pool[line] = own = [setup for setup in given if can_run(self._plant, Run(line, 0.0, 0.0, setup))]
            if others:
                near = list(dict.fromkeys(self._near(self._catalogs[line], [*own, machine.mounted])))
                own += [setup for setup in near if setup not in given][: max(_MOST - len(own), _MOST // 4)]
        return pool

    def _near(self, catalog: PatternCatalog, patterns: Iterable[Setup]) -> Iterator[Setup]:
        seeds = list(dict.fromkeys(sides_of(job) for job in map(catalog.job_for, patterns) if job))
        plain = {conveyor: list(self._plain_sides(catalog, conveyor)) for conveyor in catalog.arrangements}
        alike = [tuple(sides) for sides in zip(*plain.values(), strict=False)]
        others = [hardware for seed in seeds or alike for hardware in self._neighbours(catalog, seed, seeds, plain)]
        self._random.shuffle(others)
        for hardware in dict.fromkeys([*seeds, *alike, *others[: 2 * _MOST]]):
            if job := catalog.job_with(hardware, self._random):
                yield from job.setups

    def _plain_sides(self, catalog: PatternCatalog, conveyor: str) -> Iterator[ConveyorLoad]:
        """For each mold, the conveyor with it in every lane of its width, and then with the molds in turn."""
        for in_turn in (False, True):
            for mold in catalog.products_of:
                for arrangement in catalog.arrangements[conveyor]:
                    choices = [catalog.molds_of_width[width] for width in catalog.machine.arrangements[arrangement]]
                    if any(mold in molds for molds in choices):
                        first = [molds.index(mold) if mold in molds else 0 for molds in choices]
                        lanes = (
                            molds[(at + lane * in_turn) % len(molds)]
                            for lane, (molds, at) in enumerate(zip(choices, first, strict=True))
                        )
                        yield from catalog.sides(conveyor, arrangement, tuple(lanes))[:1]

    def _neighbours(
        self,
        catalog: PatternCatalog,
        hardware: Hardware,
        seeds: Iterable[Hardware],
        plain: dict[str, list[ConveyorLoad]],
    ) -> Iterator[Hardware]:
        for at, side in enumerate(hardware):
            sides = [*plain[side.conveyor], *(seed[at] for seed in seeds)]
            for lane, old in enumerate(side.lanes):
                for mold in catalog.molds_of_width.get(catalog.machine.molds[old].width, ()):
                    sides += catalog.sides(
                        side.conveyor, side.arrangement, (*side.lanes[:lane], mold, *side.lanes[lane + 1 :])
                    )
            yield from ((*hardware[:at], other, *hardware[at + 1 :]) for other in dict.fromkeys(sides))

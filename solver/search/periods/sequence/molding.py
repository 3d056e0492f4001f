"""The jobs of a molding line. Patterns are far too many to list, so each is built when a move asks for it."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import islice
from random import Random

from solver.plant.machine import Faces
from solver.plant.patterns import Loading, Pattern, Setup
from solver.plant.plant import Plant
from solver.search.equipment import Equipment
from solver.search.periods.sequence.catalog import syrups_of
from solver.search.periods.sequence.jobs import STAY, Job, Step, Steps

_MOST_SETUPS = 6  # The ways to fill the same molds with products that one job offers to the sizing.
_MOST_LISTED = 60


@dataclass(slots=True, eq=False)
class ConveyorLoad:
    """One conveyor's arrangement and molds, whatever products they form."""

    conveyor: str
    arrangement: str
    lanes: tuple[str, ...]  # The mold in each lane.
    faces: Faces
    counts: Counter[str]
    lanes_apart: bool  # False where the molds have no lane order. Only a given plan or the mounted pattern has such.
    after: dict["ConveyorLoad | None", tuple[float, float]] = field(default_factory=dict)  # Hours and cost.


Hardware = tuple[ConveyorLoad, ...]


class PatternCatalog:
    def __init__(self, plant: Plant, line: str, scarce: Mapping[Equipment, int]) -> None:
        self._plant, self._scarce = plant, scarce
        self._money = float(plant.settings.objective != "output")
        self.machine = machine = plant.machines[line]
        self.products_of: dict[str, list[str]] = {}
        for product in machine.products:
            if machine.molds[machine.mold_of[product]].count:
                self.products_of.setdefault(machine.mold_of[product], []).append(product)
        self.molds_of_width: dict[float, list[str]] = {}
        for mold in self.products_of:
            self.molds_of_width.setdefault(machine.molds[mold].width, []).append(mold)
        usable = [name for name, lanes in machine.arrangements.items() if set(lanes) <= self.molds_of_width.keys()]
        self.arrangements = {belt: [name for name in usable if machine.fits(belt, name)] for belt in machine.conveyors}
        self._sides: dict[tuple[str, str, frozenset[tuple[str, int]]], ConveyorLoad] = {}
        self._jobs: dict[tuple[Hardware, int], Job] = {}
        self._clash = cache(lambda product, other: machine.clash(product, other) is not None)
        self.sides = cache(self._list_sides)
        self._fillings = cache(self._list_fillings)
        self._allowed = cache(self._check)
        self.first: Job | None = None
        if machine.mounted:
            hardware = self._hardware(machine.mounted)
            self.first = (self.job_for(machine.mounted) if _lanes_apart(hardware) else None) or self._job(hardware, [])

    @property
    def longest_changeover(self) -> float:
        machine = self.machine
        pairs = [(before, after) for before in machine.arrangements for after in machine.arrangements]
        rearranging = max((machine.rearranging(*pair)[0] for pair in pairs), default=0.0)
        per_face = max((m.change_hours * (machine.face_width // m.width) for m in machine.molds.values()), default=0.0)
        belts = sum(rearranging + 2 * per_face * len(conveyor.faces) for conveyor in machine.conveyors.values())
        return machine.line.stop_hours + belts

    def job_for(self, setup: Setup) -> Job | None:
        """The job that can run this pattern, if the line can."""
        if isinstance(setup, str) or not setup or self.machine.misfits(setup):
            return None
        hardware = self._hardware(setup)
        if not (fillings := self._allowed(hardware)):
            return None
        own = {self.machine.mold_of[product]: product for loading in setup for product in loading.lanes}
        if own not in fillings:
            return self._job(hardware, [own])
        return self._shade(hardware, fillings.index(own) // _MOST_SETUPS)

    def job_with(self, hardware: Hardware, random: Random) -> Job | None:
        """A job on these molds, if they make a valid pattern that keeps its lanes apart."""
        shades = -(-len(self._allowed(hardware)) // _MOST_SETUPS) if _lanes_apart(hardware) else 0
        return self._shade(hardware, random.randrange(shades) if shades > 1 else 0) if shades else None

    def _shade(self, hardware: Hardware, shade: int) -> Job:
        if (hardware, shade) not in self._jobs:
            fillings = self._allowed(hardware)[shade * _MOST_SETUPS : (shade + 1) * _MOST_SETUPS]
            self._jobs[hardware, shade] = self._job(hardware, fillings)
        return self._jobs[hardware, shade]

    def _hardware(self, pattern: Pattern) -> Hardware:
        loadings, mold_of = {loading.conveyor: loading for loading in pattern}, self.machine.mold_of
        return tuple(
            self._side(belt, loading.arrangement, tuple(mold_of[product] for product in loading.lanes), loading.faces)
            for belt in self.machine.conveyors
            for loading in [loadings[belt]]
        )

    def _side(self, conveyor: str, arrangement: str, lanes: tuple[str, ...], faces: Faces) -> ConveyorLoad:
        counts = Counter(mold for face in faces for mold in face)
        key = conveyor, arrangement, frozenset(counts.items())
        if key not in self._sides:
            ordered = self.machine.lane_order(conveyor, lanes, faces)
            self._sides[key] = ConveyorLoad(conveyor, arrangement, lanes, ordered or faces, counts, bool(ordered))
        return self._sides[key]

    def _list_sides(self, conveyor: str, arrangement: str, lanes: tuple[str, ...]) -> list[ConveyorLoad]:
        if arrangement not in self.arrangements[conveyor]:
            return []
        loadings = self.machine.face_loadings(conveyor, lanes)
        return [side for faces in loadings if (side := self._side(conveyor, arrangement, lanes, faces)).lanes_apart]

    def _check(self, hardware: Hardware) -> list[dict[str, str]]:
        """The ways to give each of the molds a product; none where the stock or the structures forbid them."""
        counts, machine = _counts(hardware), self.machine
        if any(count > machine.molds[mold].count or mold not in self.products_of for mold, count in counts.items()):
            return []
        if machine.approved and tuple(sorted(counts.values())) not in machine.approved:
            return []
        return self._fillings(tuple(sorted(counts)))

    def _list_fillings(self, molds: tuple[str, ...]) -> list[dict[str, str]]:
        def fill(chosen: tuple[str, ...], turn: int) -> Iterator[tuple[str, ...]]:
            if len(chosen) == len(molds):
                yield chosen
                return
            products = self.products_of[molds[len(chosen)]]
            for product in products[turn % len(products) :] + products[: turn % len(products)]:
                if not any(self._clash(product, other) for other in chosen):
                    yield from fill((*chosen, product), turn)

        # Each turn starts from other products, so that a list that is cut short still has them all.
        turns = range(max(len(self.products_of[mold]) for mold in molds))
        found = [filling for turn in turns for filling in islice(fill((), turn), 1)]
        found += islice(fill((), 0), _MOST_LISTED)
        return [dict(zip(molds, filling, strict=True)) for filling in dict.fromkeys(found)]

    def _job(self, hardware: Hardware, fillings: Sequence[Mapping[str, str]]) -> Job:
        counts, pace = _counts(hardware), self.machine.rotations_per_hour
        setups = tuple(
            tuple(Loading(s.conveyor, s.arrangement, tuple([filling[m] for m in s.lanes]), s.faces) for s in hardware)
            for filling in fillings
        )
        return Job(
            hardware=hardware,
            setups=setups,
            rates=tuple({filling[mold]: count * pace for mold, count in counts.items()} for filling in fillings),
            holds={("mold", mold): count for mold, count in counts.items() if ("mold", mold) in self._scarce},
            after=Steps(partial(self._step, hardware)),
            syrups=syrups_of(self._plant, fillings[0].values()) if len(fillings) == 1 and self._plant.syrups else (),
        )

    def _step(self, hardware: Hardware, before: Job | None) -> Step:
        olds = sides_of(before) if before else (None,) * len(hardware)
        if olds == hardware:
            return STAY
        hours, cost = self.machine.line.stop_hours, self.machine.line.stop_cost
        for old, new in zip(olds, hardware, strict=True):
            if old not in new.after:
                new.after[old] = self._refit(old, new)
            hours, cost = hours + new.after[old][0], cost + new.after[old][1]
        return Step(self._money * cost, hours, hours, True)

    def _refit(self, old: ConveyorLoad | None, new: ConveyorLoad) -> tuple[float, float]:
        hours, cost = self.machine.rearranging(old.arrangement, new.arrangement) if old else (0.0, 0.0)
        had = old.counts if old else Counter()
        for name in {**had, **new.counts}:
            moved, mold = abs(had[name] - new.counts[name]), self.machine.molds[name]
            hours, cost = hours + moved * mold.change_hours, cost + moved * mold.change_cost
        return hours, cost


def sides_of(job: Job) -> Hardware:
    assert isinstance(job.hardware, tuple)
    return job.hardware


def _lanes_apart(hardware: Hardware) -> bool:
    return all(side.lanes_apart for side in hardware)


def _counts(hardware: Hardware) -> dict[str, int]:
    counts: dict[str, int] = {}
    for side in hardware:
        for mold, count in side.counts.items():
            counts[mold] = counts.get(mold, 0) + count
    return counts

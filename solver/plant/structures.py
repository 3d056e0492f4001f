"""The mold structures that a machine can really run: how many molds of each kind it carries at once."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product as combine
from typing import NamedTuple

from solver.plant.limits import MOST_LANES
from solver.plant.machine import Machine


class MoldCount(NamedTuple):
    """So many molds of one kind, whichever kind of that width it is."""

    width: float
    molds: int


MoldStructure = tuple[MoldCount, ...]  # Narrowest first, and within a width the most molds first.
_MOST_STEPS = 400_000  # Each is about a microsecond's work.
_STEPS_TO_JOIN, _STEPS_TO_LOAD = 10, 50


class TooManyStructures(Exception):
    """The machine has more structures than can be listed."""


class ListingEffort:
    """The work that listing may take. Several machines can share one."""

    def __init__(self) -> None:
        self._left = _MOST_STEPS

    def spend(self, steps: int) -> None:
        self._left -= steps
        if self._left < 0:
            raise TooManyStructures


def counts_of(structure: MoldStructure) -> tuple[int, ...]:
    """As the table of approved structures holds it."""
    return tuple(part.molds for part in structure)


def structures(machine: Machine, budget: ListingEffort | None = None) -> list[MoldStructure]:
    """Those that the stock of molds and the products allow, approved or not. Raises `TooManyStructures`."""
    budget = budget or ListingEffort()
    kinds: dict[float, list[str]] = {}
    for mold in dict.fromkeys(machine.mold_of[product] for product in machine.products):
        kinds.setdefault(machine.molds[mold].width, []).append(mold)
    found: set[MoldStructure] = {()} if machine.conveyors else set()
    # Molds of one width are interchangeable until stock is looked at, which keeps the search small.
    for conveyor in machine.conveyors:
        before, found = found, set()
        for structure, share in combine(before, set(_shares(machine, conveyor, kinds, budget))):
            for joined in _joined(structure, share):
                budget.spend(_STEPS_TO_JOIN + 2 * len(joined))
                if all(count <= len(kinds[width]) for width, count in Counter(p.width for p in joined).items()):
                    found.add(_in_order(joined))
    runnable = (
        s for s in found if s and _can_fill(machine, sorted(s, key=lambda p: -p.molds), machine.products, budget)
    )
    return sorted(runnable, key=lambda s: (s[-1].width, s[0].width, [(p.width, -p.molds) for p in s]))


def _in_order(parts: Iterable[MoldCount]) -> MoldStructure:
    return tuple(sorted(parts, key=lambda part: (part.width, -part.molds)))


def _shares(
    machine: Machine, conveyor: str, kinds: Mapping[float, Sequence[str]], budget: ListingEffort
) -> Iterator[MoldStructure]:
    """What one conveyor can carry."""
    for arrangement, widths in machine.arrangements.items():
        if len(widths) > MOST_LANES or not machine.fits(conveyor, arrangement):
            continue
        splits = [_lane_splits(count, count, kinds.get(width, ())) for width, count in Counter(widths).items()]
        for split in combine(*splits):
            budget.spend(_STEPS_TO_LOAD * len(widths))
            for faces in machine.face_loadings(conveyor, [mold for lanes in split for mold in lanes]):
                held = Counter(mold for face in faces for mold in face)
                yield _in_order(MoldCount(machine.molds[mold].width, count) for mold, count in held.items())


def _lane_splits(lanes: int, most: int, molds: Sequence[str]) -> Iterator[tuple[str, ...]]:
    """Each way to share lanes of one width between molds, with no mold taking more than the one before it."""
    if not lanes:
        yield ()
    for taken in range(min(lanes, most) if molds else 0, 0, -1):
        for rest in _lane_splits(lanes - taken, taken, molds[1:]):
            yield (molds[0],) * taken + rest


def _joined(structure: MoldStructure, share: MoldStructure) -> Iterator[MoldStructure]:
    """Each part of a conveyor's share is a new kind of mold, or more of one that other conveyors carry."""
    if not share:
        yield structure
        return
    first, rest = share[0], share[1:]
    yield from ((first, *joined) for joined in _joined(structure, rest))
    for part in {part for part in structure if part.width == first.width}:
        index = structure.index(part)
        for joined in _joined(structure[:index] + structure[index + 1 :], rest):
            yield (MoldCount(part.width, part.molds + first.molds), *joined)


def _can_fill(machine: Machine, parts: Sequence[MoldCount], products: Sequence[str], budget: ListingEffort) -> bool:
    """Whether products that can run together have the molds for these parts, which come largest first."""

    def suits(product: str, part: MoldCount) -> bool:
        mold = machine.molds[machine.mold_of[product]]
        return mold.width == part.width and mold.count >= part.molds

    def partners(chosen: str) -> list[str]:
        budget.spend(len(products))
        return [product for product in products if product != chosen and not machine.clash(chosen, product)]

    budget.spend((len(products) + 1) * (len(parts) + 1) // 2)
    needed: Counter[float] = Counter()
    for part in parts:
        needed[part.width] += 1
        if len({machine.mold_of[product] for product in products if suits(product, part)}) < needed[part.width]:
            return False
    return not parts or any(
        _can_fill(machine, parts[1:], partners(chosen), budget) for chosen in products if suits(chosen, parts[0])
    )

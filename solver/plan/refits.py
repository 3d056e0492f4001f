"""A molding changeover face by face, with the fewest molds moved.

A plan fixes how many of each mold feed a conveyor. Which face holds which makes no difference to its output or cost.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from solver.plan.evaluation import Evaluation
from solver.plan.timeline import TimedRun
from solver.plant.machine import Faces, Machine
from solver.plant.patterns import Loading, Pattern

_MOST_STEPS = 200_000  # For one conveyor. A machine so large that it needs more keeps the plan's own faces.


class FaceChange(NamedTuple):
    conveyor: str
    face: int
    off: Counter[str]
    on: Counter[str]


class Refit(NamedTuple):
    timed: TimedRun
    before: Pattern  # As the machine really stands, after the refits before this one.
    after: Pattern
    faces: list[FaceChange]


def refits(evaluation: Evaluation, line: str) -> Iterator[Refit]:
    """One for each run of a molding line, in order. Where a run has no changeover, no face changes."""
    machine = evaluation.plant.machines[line]
    before = machine.mounted
    for timed in evaluation.runs[line]:
        assert not isinstance(timed.run.setup, str)
        held = {loading.conveyor: loading.faces for loading in before}
        after, changes = [], []
        for loading in timed.run.setup:
            numbers = machine.conveyors[loading.conveyor].faces
            was = held.get(loading.conveyor) or ((),) * len(numbers)
            faces = tuple(map(_kept_in_place, was, _nearest(machine, loading, was)))
            after.append(loading._replace(faces=faces))
            for face, old, new in zip(numbers, map(Counter, was), map(Counter, faces), strict=True):
                changes.append(FaceChange(loading.conveyor, face, old - new, new - old))
        yield Refit(timed, before, tuple(after), sorted(changes, key=lambda change: change.face))
        before = tuple(after)


def _nearest(machine: Machine, loading: Loading, was: Faces) -> Sequence[Counter[str]]:
    """Of all valid ways to spread the loading's molds over its faces, the nearest to what is there."""
    molds, planned = list(loading.molds), [Counter(face) for face in loading.faces]
    options, steps = _valid_faces(machine, loading), 0
    # For each count of molds still to place: the moves so far, the faces unlike the plan's, and the faces chosen.
    best: dict[tuple[int, ...], tuple[int, int, tuple[Counter[str], ...]]] = {tuple(loading.molds.values()): (0, 0, ())}
    for old, wanted in zip(map(Counter, was), planned, strict=True):
        if not options or (steps := steps + len(best) * len(options)) > _MOST_STEPS:
            return planned
        priced = [(face, (old - face).total() + (face - old).total(), face != wanted) for face in options]
        reached, best = best, {}
        for (left, (moves, unlike, chosen)), (face, more, differs) in product(reached.items(), priced):
            rest = tuple(count - face[mold] for mold, count in zip(molds, left, strict=True))
            if min(rest) >= 0 and (rest not in best or (moves + more, unlike + differs) < best[rest][:2]):
                best[rest] = moves + more, unlike + differs, (*chosen, face)
    return best[(0,) * len(molds)][2]


def _valid_faces(machine: Machine, loading: Loading) -> list[Counter[str]]:
    lanes, totals = Counter(machine.mold_of[name] for name in loading.lanes), loading.molds
    counts = [range(min(n, int(machine.face_width / machine.molds[m].width + 1e-9)) + 1) for m, n in totals.items()]
    if math.prod(map(len, counts)) > _MOST_STEPS / 10:
        return []
    faces = (+Counter(dict(zip(totals, choice, strict=True))) for choice in product(*counts))
    return [face for face in faces if machine.suits_face(face, loading.conveyor, lanes)]


def _kept_in_place(old: tuple[str, ...], new: Counter[str]) -> tuple[str, ...]:
    """The molds that stay keep their order, and new ones go into the gaps."""
    staying, coming = Counter(old) & new, sorted((new - Counter(old)).elements())
    face = []
    for mold in old:
        if staying[mold]:
            staying[mold] -= 1
            face.append(mold)
        elif coming:
            face.append(coming.pop(0))
    return (*face, *coming)

"""A molding changeover face by face and place by place, so that the molds end up in lane order."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from solver.plan.evaluation import Evaluation
from solver.plan.lane_order import places, with_lanes_apart
from solver.plan.timeline import TimedRun
from solver.plant.loading import loading_of
from solver.plant.machine import Machine
from solver.plant.patterns import Loading, Pattern


class FaceChange(NamedTuple):
    conveyor: str
    face: int
    off: dict[int, str]  # The molds that leave their places, by place from the left.
    on: dict[int, str]
    molds: tuple[str, ...]  # All that it then holds.


class Refit(NamedTuple):
    timed: TimedRun
    before: Pattern
    after: Pattern
    faces: list[FaceChange]

    @property
    def off(self) -> int:
        """The molds that leave their conveyor. These and those that come `on` are what the changeover pays for."""
        return sum((was.molds - loading_of(self.after, was.conveyor).molds).total() for was in self.before)

    @property
    def on(self) -> int:
        return sum((now.molds - loading_of(self.before, now.conveyor).molds).total() for now in self.after)

    @property
    def shifted(self) -> Counter[str]:
        """The molds that stay on their conveyor, but must change places to keep its lanes apart."""
        shifted: Counter[str] = Counter()
        for loading in self.after:
            own = [change for change in self.faces if change.conveyor == loading.conveyor]
            off = Counter(mold for change in own for mold in change.off.values())
            shifted += off & Counter(mold for change in own for mold in change.on.values())
        return shifted


def refits(evaluation: Evaluation, line: str) -> Iterator[Refit]:
    """One for each run of a molding line, in order. Molds may have to change places even where it has no changeover."""
    machine, runs = evaluation.plant.machines[line], with_lanes_apart(evaluation.plant, evaluation.plan).runs
    before = machine.mounted
    for timed in evaluation.runs[line]:
        after = runs[timed.index].setup
        assert not isinstance(after, str)
        changes = [change for now in after for change in _changes(machine, loading_of(before, now.conveyor), now)]
        yield Refit(timed, before, after, sorted(changes, key=lambda change: change.face))
        before = after


def _changes(machine: Machine, was: Loading, now: Loading) -> Iterator[FaceChange]:
    old, new = places(machine, was), places(machine, now)

    def moving(face: int, own: set[tuple[int, float, str]], other: set[tuple[int, float, str]]) -> dict[int, str]:
        held = sorted(place for place in own if place[0] == face)
        return {number: place[2] for number, place in enumerate(held) if place not in other}

    for face, (number, molds) in enumerate(zip(machine.conveyors[now.conveyor].faces, now.faces, strict=True)):
        yield FaceChange(now.conveyor, number, moving(face, old, new), moving(face, new, old), molds)

"""The state from which a search sets out, with the pins that cannot hold let go."""

from collections.abc import Sequence, Set
from dataclasses import replace
from random import Random

from solver.mip.model import INF, Tier
from solver.plan.plan import Plan
from solver.plant.plant import Plant
from solver.search.budget import Budget
from solver.search.periods.annealing import Annealer
from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import Frame, PlantModel
from solver.search.periods.sizing.layout import lay_out
from solver.search.periods.sizing.sizer import Sizer
from solver.search.periods.sizing.sizing import Sizing
from solver.search.periods.start.firmness import held_firmly, to_give_way
from solver.search.periods.start.frame import frame_of
from solver.search.periods.start.lineups import jobs_like, jobs_of, lineup_of
from solver.search.periods.start.repair import eased
from solver.search.pins import Mark, read_marks
from solver.search.returning import rejoined, with_notes

_EASINGS = 60
_REPAIR_ROUNDS = 8
_ROUNDING = 1e-6  # Hours.


class Sizers:
    """Keeps a plant's last sizer warm, for the next start that cuts the lines' time in the same way."""

    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self._last: tuple[Frame, Sizer] | None = None

    def floor_for(self, frame: Frame) -> PlantModel:
        return PlantModel(self.plant, frame, self._last[1].floor if self._last else None)

    def for_frame(self, frame: Frame) -> Sizer:
        if self._last is None or self._last[0] != frame:
            self._last = frame, Sizer(self.floor_for(frame))
        self._last[1].reprice(self._last[1].usual_prices)
        return self._last[1]


class Start:
    def __init__(self, sizers: Sizers, plan: Plan, keep_order: bool, random: Random, budget: Budget) -> None:
        self._plant, self._plan, self._keep_order = sizers.plant, plan, keep_order
        self.released: Set[int] = set()
        yielding: Set[int] = set()
        while True:
            self._marks = held_firmly(self._plant, read_marks(self._plant, plan, self.released), yielding)
            self.sizer = sizers.for_frame(frame_of(self._plant, plan, self._marks))
            self.released = self._marks.released
            if not (lost := self._set_out(random, budget)):
                break
            # No pin is let go while another is held more firmly than it has to be.
            if giving_way := to_give_way(self._marks, lost):
                yielding = yielding | giving_way
            else:
                self.released = self.released | lost
        self.floor = self.sizer.floor

    def _set_out(self, random: Random, budget: Budget) -> set[int]:
        """Makes the annealer, or else gives pins that must go."""
        plant, tracks = self._plant, self.sizer.floor.tracks
        self._jobs = jobs = [jobs_of(plant, track, self._marks.lines[track.line], self._keep_order) for track in tracks]
        pinned = [[(job, mark) for job, mark in line if mark.hours is not None] for line in jobs]
        bare = [lineup_of(plant, track, line, True) for track, line in zip(tracks, pinned, strict=True)]
        lost = set()
        for track, line, own, lineup in zip(tracks, jobs, pinned, bare, strict=True):
            placed = {job for slot in lineup for job in slot}
            track.pins, track.sealed = [job for job, _ in own if job in placed], self._keep_order
            track.marked = track.sealed or any(job.mark for job, _ in line)
            lost |= {mark.number for job, mark in own if job not in placed}
        if lost := lost - self.released:
            return lost
        self.bare = bare
        laid, pushed = (
            [lineup_of(plant, t, line, push) for t, line in zip(tracks, jobs, strict=True)] for push in (False, True)
        )
        sizings = [self.sizer.size(laid)]
        if pushed != laid:
            changed = {t: pushed[t.index] for t in tracks if not sizings[0] or pushed[t.index] != laid[t.index]}
            sizings.append(self.sizer.vary(sizings[0], changed, INF))
        start = min(filter(None, sizings), key=lambda sizing: sizing.value, default=None) or self._sized(bare)
        self.annealer = Annealer(self.sizer, start, random, budget, self._keep_order)
        if self._repair():
            return set()
        # The pins alone show whether it is they that break the rules of the floor.
        repaired = self.annealer.current
        self.annealer.move_to(self._sized(bare))
        if not self._repair() and (lost := self._blame(self.annealer.current) - self.released):
            return lost
        if self._keep_order and not self.annealer.current.strain[Tier.FLOOR]:
            self._restore(repaired.lineups)
        elif not self._keep_order:
            self.annealer.move_to(self._sized(repaired.lineups))
        return set()

    def _sized(self, lineups: Sequence[Lineup]) -> Sizing:
        sizing = self.sizer.size(lineups)
        assert sizing, "Lineups that keep their pins can always be sized."
        return sizing

    def _repair(self) -> bool:
        """Tells whether the floor can run the result."""
        annealer = self.annealer
        if annealer.current.strain[Tier.FLOOR]:
            annealer.move_to(eased(self.sizer, annealer.current, _EASINGS))
        for _ in range(2 if self._keep_order else _REPAIR_ROUNDS):
            if not annealer.current.strain[Tier.FLOOR]:
                break
            annealer.loosen()
            annealer.run(0.0, 15 if self._keep_order else 60)
        return not annealer.current.strain[Tier.FLOOR]

    def _restore(self, lineups: Sequence[Lineup]) -> None:
        """Puts back, line by line and then run by run, what the floor has room for."""
        for track, lineup in zip(self.sizer.floor.tracks, lineups, strict=True):
            kept = set(track.pins)
            free = list(dict.fromkeys(job for slot in lineup for job in slot if job not in kept))
            for group in (free, *([job] for job in free)):
                if not kept.issuperset(group):
                    part = tuple(tuple(job for job in slot if job in kept or job in group) for slot in lineup)
                    sizing = self.sizer.vary(self.annealer.current, {track: part}, INF)
                    if sizing and not sizing.strain[Tier.FLOOR]:
                        self.annealer.move_to(sizing)
                        kept.update(group)

    def _loose_pins(self) -> list[tuple[Mark, LineModel, Job]]:
        """Those that may be let go, in that order: pins by order before those by time, and the latest first."""
        pins = [(job.mark, track, job) for track in self.sizer.floor.tracks for job in track.pins if job.mark]
        loose = [pin for pin in pins if pin[0].run.pin and pin[0].run.start >= self._marks.frozen[pin[1].line]]
        return sorted(loose, key=lambda pin: (pin[0].anchored, -pin[0].run.start))

    def _blame(self, sizing: Sizing) -> set[int]:
        """The pins without which the floor is less strained."""
        blamed = set()
        for mark, track, job in self._loose_pins():
            if sizing.strain[Tier.FLOOR]:
                kept, track.pins = track.pins, [other for other in track.pins if other is not job]
                without = self.sizer.vary(sizing, {track: _without(sizing.lineups[track.index], {job})}, INF)
                if without and without.strain[Tier.FLOOR] < sizing.strain[Tier.FLOOR] - _ROUNDING:
                    sizing = without
                    blamed.add(mark.number)
                else:
                    track.pins = kept
        return blamed or self._blame_together(sizing)

    def _blame_together(self, sizing: Sizing) -> set[int]:
        """Where no one pin is to blame, as when two are too small for a batch, they go until the strain eases."""
        tracks, gone, blamed = self.sizer.floor.tracks, set[Job](), set[int]()
        kept = [track.pins for track in tracks]
        for mark, track, job in self._loose_pins():
            gone.add(job)
            track.pins = [other for other in track.pins if other is not job]
            without = self.sizer.size([_without(lineup, gone) for lineup in self.bare])
            if without and without.strain[Tier.FLOOR] < sizing.strain[Tier.FLOOR] - _ROUNDING:
                blamed = {mark.number}  # The others get another chance without it.
                break
        for track, pins in zip(tracks, kept, strict=True):
            track.pins = pins
        return blamed

    def lineups_for(self, plan: Plan) -> list[Lineup]:
        """Another search's plan from the same start, in this one's slots."""
        marks = read_marks(self._plant, replace(plan, frozen_until=None), set())
        return [
            lineup_of(self._plant, track, list(jobs_like(track, marks.lines[track.line], own)), False)
            for track, own in zip(self.floor.tracks, self._jobs, strict=True)
        ]

    def plan_of(self, sizing: Sizing) -> Plan:
        plan = lay_out(self.floor, sizing)
        runs = rejoined(self._plant, self._marks, plan.runs)
        return replace(plan, runs=tuple(runs if self._keep_order else with_notes(self._marks, runs)))


def _without(lineup: Lineup, jobs: Set[Job]) -> Lineup:
    return tuple(tuple(job for job in slot if job not in jobs) for slot in lineup)

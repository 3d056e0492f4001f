"""A change to the lineups of one or more lines, as a move builds it."""

from collections.abc import Sequence

from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel

Jobs = tuple[Job, ...]


class LineupChange:
    __slots__ = ("_current", "_lineups", "changed", "void")

    def __init__(self, current: Sequence[Lineup]) -> None:
        self._current = current
        self._lineups: dict[LineModel, list[Jobs]] = {}
        self.changed: dict[LineModel, list[int]] = {}  # Slots.
        self.void = False  # It would change a locked slot.

    def lineup(self, track: LineModel) -> Sequence[Jobs]:
        return self._lineups.get(track) or self._current[track.index]

    def put(self, track: LineModel, slot: int, jobs: Jobs) -> None:
        if len(set(jobs)) < len(jobs):
            jobs = tuple([job for job, before in zip(jobs, (None, *jobs), strict=False) if job is not before])
        if track not in self._lineups:
            self._lineups[track], self.changed[track] = list(self._current[track.index]), []
        if jobs != self._lineups[track][slot]:
            self.void |= track.slots[slot].locked
            self._lineups[track][slot] = jobs
            if slot not in self.changed[track]:
                self.changed[track].append(slot)

    def absorb(self, other: "LineupChange") -> None:
        for track, slots in other.changed.items():
            for slot in slots:
                self.put(track, slot, other.lineup(track)[slot])

    def signature(self) -> frozenset[tuple[LineModel, int, Job]]:
        """The jobs that enter or leave a slot, whatever their order in it."""
        return frozenset(
            (track, slot, job)
            for track, slots in self.changed.items()
            for slot in slots
            for job in {*self._current[track.index][slot]} ^ {*self._lineups[track][slot]}
        )

    def lineups(self) -> dict[LineModel, Lineup]:
        """Only those that differ."""
        lineups = {track: tuple(lineup) for track, lineup in self._lineups.items()}
        return {track: lineup for track, lineup in lineups.items() if lineup != self._current[track.index]}


def job_before(track: LineModel, lineup: Sequence[Jobs], slot: int) -> Job | None:
    """What the line is set up for as the slot begins."""
    slots = track.slots
    while not slots[slot].cleaned:
        if not slot:
            return track.first
        slot -= 1
        if lineup[slot]:
            return lineup[slot][-1]
    return None


def next_busy(track: LineModel, lineup: Sequence[Jobs], slot: int) -> int | None:
    """The next slot with a job, if the line keeps its setup until then."""
    for later in range(slot + 1, len(lineup)):
        if track.slots[later].cleaned:
            break
        if lineup[later]:
            return later
    return None


def extent(track: LineModel, lineup: Sequence[Jobs], slot: int, position: int) -> tuple[int, int]:
    """The first and last slots of the lot at this position."""
    job, first, last = lineup[slot][position], slot, slot
    if track.keeps_setup:
        at_edge = position == 0
        while at_edge and first and lineup[first - 1][-1:] == (job,):
            first -= 1
            at_edge = len(lineup[first]) == 1
        at_edge = position == len(lineup[slot]) - 1
        while at_edge and last + 1 < len(lineup) and lineup[last + 1][:1] == (job,):
            last += 1
            at_edge = len(lineup[last]) == 1
    return first, last

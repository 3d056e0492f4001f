"""Moves that suit any line, whatever its jobs are."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from solver.search.periods.moves.lineup_change import Jobs, LineupChange, extent, job_before, next_busy
from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.plant_model import PlantModel

_NEARBY = (-3, -2, -2, -1, -1, -1, -1, -1, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 3)


class Spot(NamedTuple):
    """Where a move acts: a job in a slot, or an empty slot."""

    track: LineModel
    slot: int
    jobs: Jobs
    position: int
    wanted: str | None = None  # A product that a move should bring in, if it brings in any.


class Moves:
    """Each public method is a move: it changes `edit` around a spot, or leaves it alone where it cannot."""

    def __init__(self, floor: PlantModel, random: Random) -> None:
        self._floor, self._random, self._chance = floor, random, random.random
        self.hour_price = 0.0  # What an hour of changeover is thought to cost in lost output.
        self.lineups: Sequence[Lineup] = ()

    def _below(self, count: int) -> int:
        return int(self._chance() * count)

    def _nearby(self, track: LineModel, slot: int) -> int:
        return min(max(slot + _NEARBY[int(self._chance() * len(_NEARBY))], 0), len(track.slots) - 1)

    def _beside(self, track: LineModel, slot: int, other: LineModel) -> int:
        """The other line's slot at about the same time."""
        start, slots = track.slots[slot].start, other.slots
        if slot < len(slots) and slots[slot].start == start:
            return slot
        return next((found.index for found in slots if found.end > start), len(slots) - 1)

    def _place(self, edit: LineupChange, track: LineModel, slot: int, block: Jobs, surely: bool = False) -> None:
        """Puts jobs into a slot, mostly where their changeovers cost least."""
        lineup = edit.lineup(track)
        jobs = lineup[slot]
        if not track.order_matters:
            edit.put(track, slot, jobs + tuple([job for job in block if job not in jobs]))
            return
        best = self._below(len(jobs) + 1)
        if jobs and (surely or self._chance() < 0.9):
            later = next_busy(track, lineup, slot)
            path = (job_before(track, lineup, slot), *jobs, None if later is None else lineup[later][0])
            into, last, price, least = block[0].after, block[-1], self.hour_price, None
            for position in (*range(best, len(jobs) + 1), *range(best)):
                before, after = path[position], path[position + 1]
                step = into[before]
                detour = step[0] + price * step[1]
                if after is not None:
                    onward, direct = after.after[last], after.after[before]
                    detour += onward[0] - direct[0] + price * (onward[1] - direct[1])
                if least is None or detour < least:
                    best, least = position, detour
        edit.put(track, slot, jobs[:best] + block + jobs[best:])

    def _substitute(
        self, edit: LineupChange, track: LineModel, slot: int, position: int, span: tuple[int, int], new: Jobs
    ) -> None:
        """Puts `new` in place of the lot at this position, in those of its slots that the span covers."""
        lineup = edit.lineup(track)
        for index in range(span[0], span[1] + 1):
            jobs = lineup[index]
            at = position if index == slot else 0 if index > slot else len(jobs) - 1
            edit.put(track, index, jobs[:at] + new + jobs[at + 1 :])

    def _part_of_lot(self, edit: LineupChange, spot: Spot) -> tuple[int, int]:
        first, last = extent(spot.track, edit.lineup(spot.track), spot.slot, spot.position)
        draw = self._chance()
        return (first, last) if draw < 0.5 else (spot.slot, last) if draw < 0.75 else (first, spot.slot)

    def _close_gap(self, edit: LineupChange, track: LineModel, span: tuple[int, int]) -> None:
        """Lets the job before, or the job after, run in the slots that have been emptied."""
        lineup = edit.lineup(track)
        empty = [slot for slot in range(span[0], span[1] + 1) if not lineup[slot]]
        if empty and track.keeps_setup:
            later = next_busy(track, lineup, empty[-1])
            job = job_before(track, lineup, empty[0]) if later is None or self._chance() < 0.7 else lineup[later][0]
            for slot in empty if job and job.setups and not job.mark else ():
                assert job
                edit.put(track, slot, (job,))

    def _take_over(self, edit: LineupChange, track: LineModel, slot: int, job: Job) -> None:
        """The job starts at the end of the slot, and takes the rest of the lot that ran there."""
        lineup = edit.lineup(track)
        jobs = lineup[slot]
        if jobs:
            last = extent(track, lineup, slot, len(jobs) - 1)[1]
            self._substitute(edit, track, slot, len(jobs) - 1, (slot + 1, last), (job,))
        edit.put(track, slot, (*jobs, job))

    def remove(self, edit: LineupChange, spot: Spot) -> None:
        track, slot, jobs, position, _ = spot
        edit.put(track, slot, jobs[:position] + jobs[position + 1 :])

    def remove_lot(self, edit: LineupChange, spot: Spot) -> None:
        span = self._part_of_lot(edit, spot)
        self._substitute(edit, spot.track, spot.slot, spot.position, span, ())
        if self._chance() < 0.8:
            self._close_gap(edit, spot.track, span)

    def shift_edge(self, edit: LineupChange, spot: Spot) -> None:
        """Moves the end of a slot along the line's sequence, and at times the ends of the next slots with it."""
        track, slot = spot.track, spot.slot
        forward, whole = self._chance() < 0.5, self._chance() < 0.6
        while slot + 1 < len(track.slots):
            lineup = edit.lineup(track)
            here, there = lineup[slot], lineup[slot + 1]
            if forward and here:
                runs_on = there[:1] == here[-1:]
                edit.put(track, slot + 1, here[-1:] + there)
                if runs_on or whole:
                    here = here[:-1]
                    edit.put(track, slot, here)
                    if here and whole and self._chance() < 0.5:
                        edit.put(track, slot + 1, here[-1:] + edit.lineup(track)[slot + 1])
            elif not forward and there:
                runs_on = there[:1] == here[-1:]
                edit.put(track, slot, here + there[:1])
                if runs_on or whole:
                    there = there[1:]
                    edit.put(track, slot + 1, there)
                    if there and whole and self._chance() < 0.5:
                        edit.put(track, slot, edit.lineup(track)[slot] + there[:1])
            if self._chance() < 0.7:
                break
            slot += 1

    def resume(self, edit: LineupChange, spot: Spot) -> None:
        """Runs what the line is already set up for."""
        job = job_before(spot.track, edit.lineup(spot.track), spot.slot)
        if job and job.setups:
            edit.put(spot.track, spot.slot, (job, *spot.jobs))

    def move_block(self, edit: LineupChange, spot: Spot) -> None:
        track, slot, jobs, position, _ = spot
        end = position + 1 + self._below(min(len(jobs) - position, 2 + self._below(len(jobs))))
        block = jobs[position:end]
        edit.put(track, slot, jobs[:position] + jobs[end:])
        target = slot if self._chance() < 0.5 else self._nearby(track, slot)
        self._place(edit, track, target, block if self._chance() < 0.6 else block[::-1])

    def _family(self, jobs: Jobs, position: int) -> tuple[int, int]:
        """The stretch around a position that is joined by cheap changeovers, such as one size of bottle."""
        price = self.hour_price
        steps = [(step := job.after[before])[0] + price * step[1] for before, job in pairwise(jobs)]
        dear = min(steps, default=0.0) + self._chance() * (max(steps, default=0.0) - min(steps, default=0.0))
        low = high = position
        while low and steps[low - 1] <= dear:
            low -= 1
        while high < len(steps) and steps[high] <= dear:
            high += 1
        return low, high + 1

    def move_family(self, edit: LineupChange, spot: Spot) -> None:
        """Takes a family elsewhere, or trades it for another."""
        track, slot, jobs, position, _ = spot
        low, high = self._family(jobs, position)
        edit.put(track, slot, jobs[:low] + jobs[high:])
        other = self._floor.tracks[self._below(len(self._floor.tracks))] if self._chance() < 0.3 else track
        if other.molding != track.molding or not other.slots:
            other = track
        target = self._nearby(other, self._beside(track, slot, other))
        others = edit.lineup(other)[target]
        if others and (other is not track or target != slot) and self._chance() < 0.4:
            first, last = self._family(others, self._below(len(others)))
            edit.put(other, target, others[:first] + others[last:])
            self._settle_in(edit, track, slot, others[first:last], other)
        self._settle_in(edit, other, target, jobs[low:high], track)

    def _settle_in(self, edit: LineupChange, track: LineModel, slot: int, block: Jobs, source: LineModel) -> None:
        """Places the jobs that the slot lacks, together or one by one."""
        present = edit.lineup(track)[slot]
        block = tuple([job for job in (block if source is track else _on_line(block, track)[0]) if job not in present])
        if block and self._chance() < 0.6:
            self._place(edit, track, slot, block if self._chance() < 0.5 else block[::-1])
        else:
            for job in block:
                self._place(edit, track, slot, (job,), surely=True)

    def reverse(self, edit: LineupChange, spot: Spot) -> None:
        track, slot, jobs, position, _ = spot
        low, high = sorted((position, self._below(len(jobs) + 1))) if self._chance() < 0.7 else (0, len(jobs))
        edit.put(track, slot, jobs[:low] + jobs[low:high][::-1] + jobs[high:])

    def swap_lots(self, edit: LineupChange, spot: Spot) -> None:
        """Two lots of a line trade places, each with all its slots."""
        track, slot, jobs, position, _ = spot
        lineup, target = edit.lineup(track), self._nearby(track, slot)
        if lineup[target]:
            at = self._below(len(lineup[target]))
            job, other = jobs[position], lineup[target][at]
            own, others = extent(track, lineup, slot, position), extent(track, lineup, target, at)
            places = {**_places(lineup, slot, position, own, other), **_places(lineup, target, at, others, job)}
            for index in dict.fromkeys(index for index, _ in places):
                edit.put(track, index, tuple([places.get((index, n), was) for n, was in enumerate(lineup[index])]))

    def reorder_lots(self, edit: LineupChange, spot: Spot) -> None:
        """Moves or reverses some lots in a line's whole sequence; the slots keep their number of changeovers."""
        track = spot.track
        lineup, order, numbers = edit.lineup(track), list[Job](), []
        for jobs in lineup:
            runs_on = bool(jobs and order and jobs[0] is order[-1])
            numbers.append(range(len(order) - runs_on, len(order) - runs_on + len(jobs)))
            order += jobs[runs_on:]
        own = numbers[spot.slot][spot.position]
        low, high = sorted(
            (own, min(max(own + _NEARBY[self._below(len(_NEARBY))] * (1 + self._below(2)), 0), len(order) - 1))
        )
        part, draw = order[low : high + 1], self._chance()
        turn = 1 if draw < 0.25 else len(part) - 1 if draw < 0.5 else self._below(len(part))
        order[low : high + 1] = part[::-1] if draw > 0.7 else part[turn:] + part[:turn]
        for slot, found in enumerate(numbers):
            if found and found[0] <= high and found[-1] >= low:
                edit.put(track, slot, tuple(order[found[0] : found[-1] + 1]))

    def trade_stretches(self, edit: LineupChange, spot: Spot) -> None:
        """Two lines trade what they run over some slots."""
        track, slot = spot.track, spot.slot
        product = spot.jobs[spot.position].product
        peers = self._floor.makers[product] if product else [t for t in self._floor.tracks if t.molding]
        other = peers[self._below(len(peers))]
        if other is track or not other.slots:
            return
        first, last = extent(track, edit.lineup(track), slot, spot.position)
        if (draw := self._chance()) < 0.5:
            last = len(track.slots) - 1 if draw < 0.2 else min(last + self._below(4), len(track.slots) - 1)
        for index in range(first, last + 1):
            there = self._beside(track, index, other)
            own, others = self.lineups[track.index][index], self.lineups[other.index][there]
            (given, kept), (taken, left) = _on_line(own, other), _on_line(others, track)
            edit.put(track, index, kept + taken)
            edit.put(other, there, left + given)

    def make_way(self, edit: LineupChange) -> None:
        """Clears the slots that a long changeover needs, of the lot that ran before it."""
        for track, changed in edit.changed.items():
            if not track.keeps_setup:
                continue
            lineup = edit.lineup(track)
            for slot in sorted({*changed, *(index + 1 for index in changed if index + 1 < len(lineup))}):
                jobs, before = lineup[slot], job_before(track, lineup, slot)
                lead = jobs[1:] if jobs and jobs[0] is before else jobs
                if lead and (hours := lead[0].after[before].hours) > track.slots[slot].room:
                    edit.put(track, slot, lead)
                    while slot > 1 and lineup[slot - 1] in ((), (before,)) and hours > track.slots[slot - 1].hours:
                        if job_before(track, lineup, slot - 1) is not before:
                            break
                        slot, hours = slot - 1, hours - track.slots[slot - 1].hours
                        edit.put(track, slot, ())


def _places(
    lineup: Sequence[Jobs], slot: int, position: int, span: tuple[int, int], job: Job
) -> dict[tuple[int, int], Job]:
    return {
        (index, position if index == slot else 0 if index > slot else len(lineup[index]) - 1): job
        for index in range(span[0], span[1] + 1)
    }


def _on_line(jobs: Jobs, track: LineModel) -> tuple[Jobs, Jobs]:
    """The jobs as another line would run them, and those that it cannot."""
    found = [(job, None if job.mark else track.job_like(job)) for job in jobs]
    return tuple([twin for _, twin in found if twin]), tuple([job for job, twin in found if not twin])

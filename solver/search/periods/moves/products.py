"""Moves that choose what a product line makes."""

from solver.search.periods.moves.general import Moves, Spot
from solver.search.periods.moves.lineup_change import LineupChange, extent
from solver.search.periods.sequence.jobs import Job
from solver.search.periods.sequence.line_model import LineModel


class ProductMoves(Moves):
    def _new_job(self, spot: Spot) -> Job:
        choices = spot.track.choices
        return (spot.wanted and spot.track.catalog.job_for(spot.wanted)) or choices[self._below(len(choices))]

    def _elsewhere(self, spot: Spot, job: Job) -> tuple[LineModel, int, Job] | None:
        """A slot near the spot on a line that makes the job's product, with that line's job for it."""
        makers = self._floor.makers[job.product or ""]
        other = spot.track if job.mark or self._chance() < 0.4 else makers[self._below(len(makers))]
        if other is spot.track:
            return other, self._nearby(other, spot.slot), job
        if not other.slots or not (twin := other.job_like(job)):
            return None
        slot = self._beside(spot.track, spot.slot, other)
        return other, slot if self._chance() < 0.4 else self._nearby(other, slot), twin

    def _free_tool(
        self, edit: LineupChange, track: LineModel, span: tuple[int, int], job: Job, instead: Job | None
    ) -> None:
        """Takes the job's tool from another line where all are in use. That line may get `instead`."""
        for equipment in job.holds:
            for slot in range(span[0], span[1] + 1):
                holders = [
                    (other, there)
                    for other in self._floor.makers[job.product or ""]
                    if other is not track and other.slots
                    for there in [self._beside(track, slot, other)]
                    if other.job_like(job) in edit.lineup(other)[there]
                ]
                if len(holders) >= self._floor.owned[equipment] > 0:
                    other, there = holders[span[0] % len(holders)]
                    twin, spare = other.job_like(job), instead and other.job_like(instead)
                    jobs = [spare if own is twin else own for own in edit.lineup(other)[there]]
                    edit.put(other, there, tuple([own for own in jobs if own]))

    def insert(self, edit: LineupChange, spot: Spot) -> None:
        self._place(edit, spot.track, spot.slot, (self._new_job(spot),))

    def insert_lot(self, edit: LineupChange, spot: Spot) -> None:
        """A new lot over one slot or more, in place of the end of what ran there."""
        track, slot, job = spot.track, spot.slot, self._new_job(spot)
        if self._chance() < 0.5:
            self._take_over(edit, track, slot, job)
        else:
            edit.put(track, slot, (*spot.jobs, job) if self._chance() < 0.7 else (job,))
            for later in range(slot + 1, min(slot + 1 + self._below(3), len(track.slots))):
                jobs = edit.lineup(track)[later]
                edit.put(track, later, (job, *jobs[self._below(2) :]))
        lineup = edit.lineup(track)
        self._free_tool(edit, track, extent(track, lineup, slot, len(lineup[slot]) - 1), job, None)

    def replace(self, edit: LineupChange, spot: Spot) -> None:
        track, job = spot.track, self._new_job(spot)
        span = self._part_of_lot(edit, spot)
        self._substitute(edit, track, spot.slot, spot.position, span, (job,))
        self._free_tool(edit, track, span, job, spot.jobs[spot.position])

    def relocate(self, edit: LineupChange, spot: Spot) -> None:
        if target := self._elsewhere(spot, spot.jobs[spot.position]):
            self.remove_lot(edit, spot) if self._chance() < 0.3 else self.remove(edit, spot)
            self._place(edit, target[0], target[1], (target[2],))

    def bring_forward(self, edit: LineupChange, spot: Spot) -> None:
        """The product's next lot, on any line, comes here. At times a job from here takes its place."""
        track, job = spot.track, self._new_job(spot)
        later = [
            (other.slots[slot].start, self._chance(), other, slot, twin)
            for other in self._floor.makers[job.product or ""]
            if other.slots and (twin := other.job_like(job))
            for slot in range(self._beside(track, spot.slot, other) + 1, len(other.slots))
            if twin in self.lineups[other.index][slot]
        ]
        if later:
            _, _, other, slot, twin = min(later)
            edit.put(other, slot, tuple([own for own in edit.lineup(other)[slot] if own is not twin]))
            given = spot.jobs[spot.position]
            if self._chance() < 0.4 and not given.mark and (back := other.job_like(given)):
                self.remove(edit, spot)
                self._place(edit, other, slot, (back,))
        self._place(edit, track, spot.slot, (job,))

    def split(self, edit: LineupChange, spot: Spot) -> None:
        """One lot becomes two, around where it was."""
        job = spot.jobs[spot.position]
        self.remove(edit, spot)
        for _ in range(2):
            if target := self._elsewhere(spot, job):
                self._place(edit, target[0], target[1], (target[2],))

    def merge(self, edit: LineupChange, spot: Spot) -> None:
        """A lot and the product's next on the line become one between them, or both move."""
        track, slot, job = spot.track, spot.slot, spot.jobs[spot.position]
        lineup = edit.lineup(track)
        later = next((index for index in range(slot + 1, len(lineup)) if job in lineup[index]), None)
        if later is not None:
            self.remove(edit, spot)
            edit.put(track, later, tuple([other for other in lineup[later] if other is not job]))
            if self._chance() < 0.5:
                self._place(edit, track, slot + self._below(later - slot + 1), (job,))
            else:
                for index in (slot, later):
                    self._place(edit, track, self._nearby(track, index), (job,))

    def exchange(self, edit: LineupChange, spot: Spot) -> None:
        """Two jobs trade slots."""
        if not (target := self._elsewhere(spot, spot.jobs[spot.position])):
            return
        other, there, twin = target
        jobs = edit.lineup(other)[there]
        if jobs and (other is not spot.track or there != spot.slot):
            at = self._below(len(jobs))
            if back := jobs[at] if other is spot.track else None if jobs[at].mark else spot.track.job_like(jobs[at]):
                self.remove(edit, spot)
                edit.put(other, there, jobs[:at] + jobs[at + 1 :])
                self._place(edit, spot.track, spot.slot, (back,))
                self._place(edit, other, there, (twin,))

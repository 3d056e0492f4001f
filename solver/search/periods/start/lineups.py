"""Puts a starting plan's runs into slots."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.plan.rows import Run
from solver.plant.patterns import same_setup
from solver.plant.plant import Plant
from solver.search.periods.sequence.jobs import Job, Lineup
from solver.search.periods.sequence.line_model import LineModel
from solver.search.periods.sequence.slots import INSTANT
from solver.search.periods.start.frame import NEAR
from solver.search.pins import Mark


def jobs_of(plant: Plant, track: LineModel, marks: Sequence[Mark], keep_order: bool) -> list[tuple[Job, Mark]]:
    """A run keeps its mark where something binds it; with `keep_order`, they all do."""
    jobs = []
    for mark in marks:
        if job := track.catalog.job_for(mark.run.setup):
            if keep_order or mark.hours is not None or mark.run.not_before is not None:
                job = job.marked(mark, plant.output(track.line, mark.run.setup))
            jobs.append((job, mark))
    return jobs


def jobs_like(track: LineModel, marks: Sequence[Mark], own: Sequence[tuple[Job, Mark]]) -> Iterator[tuple[Job, Mark]]:
    """For the runs of another search. Where the starting plan binds one, it is this search's `own` job for it."""
    bound = [(job, mark) for job, mark in own if job.mark and not mark.goes_on]
    for run in (mark.run for mark in marks):
        if twin := next(((job, mark) for job, mark in bound if _is_same(mark, run)), None):
            bound.remove(twin)
            job, mark = twin
            yield job, mark if mark.anchored else mark._replace(run=run)
            if not mark.anchored or run.end < mark.run.end + NEAR:
                continue
            run = replace(run, start=mark.run.end)  # It goes on past the frozen hour.
        if free := track.catalog.job_for(run.setup):
            yield free, Mark(0, run)


def _is_same(mark: Mark, run: Run) -> bool:
    alike = (mark.run.pin, mark.run.not_before) == (run.pin, run.not_before) and same_setup(mark.run.setup, run.setup)
    return alike and (not mark.anchored or abs(mark.run.start - run.start) < NEAR)


def lineup_of(plant: Plant, track: LineModel, jobs: Sequence[tuple[Job, Mark]], push: bool) -> Lineup:
    """Each run lies where its times put it or, with `push`, after the run before it. One with no slot is left out."""
    calendar, slots = plant.calendars[track.line], track.slots
    starts = [slot.worked for slot in slots]
    lineup: list[list[Job]] = [[] for _ in slots]
    allowed = _allowed_slots(track, jobs)
    reached, free, before = 0, 0.0, track.first
    for (job, mark), (lowest, highest, last_allowed) in zip(jobs, allowed, strict=True):
        start, hours = calendar.worked(mark.run.start), max(calendar.between(mark.run.start, mark.run.end), 0.0)
        if push and not mark.anchored:
            start = max(start, free + job.after[before].hours)
        usable = [n for n in range(max(lowest, reached), highest + 1) if mark.anchored or not slots[n].locked]
        if not usable:
            continue
        # A changeover alone belongs to the slot that it ends, and a run to the one that it begins.
        wanted = bisect_right(starts, start + (NEAR if hours > NEAR or not job.after[before].hours else -NEAR)) - 1
        first = last = usable[0] if mark.anchored else min(usable, key=lambda n: abs(n - wanted))
        while last < last_allowed and (mark.anchored or _runs_into(track, last + 1, start + hours)):
            last += 1
        for index in range(first, last + 1):
            if lineup[index][-1:] != [job]:
                lineup[index].append(job)
        reached, free, before = last, start + hours, job
    return tuple(map(tuple, lineup))


def _runs_into(track: LineModel, index: int, end: float) -> bool:
    slot = track.slots[index]
    return slot.worked < end - NEAR and not slot.locked and not slot.cleaned


def _allowed_slots(track: LineModel, jobs: Sequence[tuple[Job, Mark]]) -> list[tuple[int, int, int]]:
    """For each run, the first and last slot in which it may start, and the last in which it may end."""
    slots, own = track.slots, []
    instants = [slot for slot in slots if slot.hours <= INSTANT]
    for _, mark in jobs:
        if not mark.anchored:
            found = [
                s
                for s in slots
                if not s.locked and s.start >= mark.earliest - INSTANT and mark.period in (None, s.period)
            ]
        elif (mark.hours or 0.0) > INSTANT:
            found = [s for s in slots if s.hours > INSTANT and mark.run.start <= s.start and s.end <= mark.run.end]
        else:
            found = [slot for slot in instants if slot.start == mark.run.start][:1]
            instants = [slot for slot in instants if slot not in found]
        own.append((found[0].index, found[-1].index) if found else (len(slots), -1))
    allowed, limit = [], len(slots) - 1
    for (_, mark), (lowest, highest) in zip(reversed(jobs), reversed(own), strict=True):
        allowed.append((lowest, highest, highest) if mark.anchored else (lowest, min(highest, limit), limit))
        if mark.hours is not None and lowest <= highest:
            limit = lowest - 1 if mark.anchored else min(highest, limit)
    return allowed[::-1]

"""Gives back to a search's runs what the starting plan had, and the search could not carry."""

from collections.abc import Sequence
from dataclasses import replace

from solver.plan.faults import HOUR_TOLERANCE
from solver.plan.rows import Run
from solver.plant.patterns import same_setup
from solver.plant.plant import Plant
from solver.search.pins import Marks
from solver.search.rounding import tidy


def rejoined(plant: Plant, marks: Marks, runs: Sequence[Run]) -> list[Run]:
    """A run that was cut at the frozen hour is one again where it goes straight on."""
    cuts = {(line, mark.run.start) for line, found in marks.lines.items() for mark in found if mark.goes_on}
    joined = list(runs[:1])
    for run in runs[1:]:
        head = joined[-1]
        alike = (head.line, head.setup) == (run.line, run.setup) and not (head.pin or run.pin)
        if alike and (head.line, head.end) in cuts and _adjoin(plant, head, run) and run.note in ("", head.note):
            joined[-1] = replace(head, end=run.end, quantity=tidy((head.quantity or 0.0) + (run.quantity or 0.0)))
        else:
            joined.append(run)
    return joined


def _adjoin(plant: Plant, head: Run, run: Run) -> bool:
    return plant.calendars[run.line].between(head.end, run.start) < HOUR_TOLERANCE / 10


def with_notes(marks: Marks, runs: Sequence[Run]) -> list[Run]:
    """The note of a run that nothing binds goes to the nearest run of the same thing."""
    noted = list(runs)
    for old in (mark.run for line in marks.lines.values() for mark in line if mark.run.note):
        alike = {n: run for n, run in enumerate(noted) if same_setup(run.setup, old.setup)}
        if alike and not any(old.note in run.note for run in alike.values()):
            *_, n = min((bool(r.pin), r.line != old.line, abs(r.start - old.start), n) for n, r in alike.items())
            noted[n] = replace(noted[n], note=f"{noted[n].note}\n{old.note}".lstrip("\n"))
    return noted

"""The setup crew's work at a site, stretch by stretch."""

from typing import NamedTuple

from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.timeline import TimedRun, crew_work

_SLIVER = MINUTE / 2  # Times are shown to the minute, so less than this across an edge is no work.


class CrewJob(NamedTuple):
    """So much of a changeover as the crew does without a break."""

    timed: TimedRun
    start: float
    end: float
    continued: bool  # Some of it was done earlier.
    left: float  # Hours of work still to do afterwards.


def crew_jobs(evaluation: Evaluation, site: str, start: float, end: float) -> list[CrewJob]:
    """On all the site's lines between two clock hours, in time order."""
    plant, jobs = evaluation.plant, []
    for line in (name for name, row in plant.lines.items() if row.site == site):
        calendar = plant.crew_calendars[line]
        for timed in evaluation.runs[line]:
            for low, high in crew_work(plant, timed):
                low, high = max(low, start), min(high, end)
                if high - low > _SLIVER:
                    done, left = calendar.between(timed.changeover_start, low), calendar.between(high, timed.ramp_start)
                    jobs.append(CrewJob(timed, low, high, done > _SLIVER, left if left > _SLIVER else 0.0))
    return sorted(jobs, key=lambda job: round(job.start, 3))

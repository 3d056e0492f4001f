"""What the run that completes a late order waited for, on the clock."""

from solver.analysis.lateness.causes import Cause, Reason
from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.mixing import is_timed, ready_at, taken
from solver.plan.timeline import TimedRun
from solver.wording import duration, moment, number, tr

_NOTICEABLE = 0.25  # Hours of standing still that are worth naming as the cause.


def waiting(evaluation: Evaluation, index: int) -> Reason:
    """It tells what happens, and not that nothing better exists."""
    plant, run = evaluation.plant, evaluation.plan.runs[index]
    runs = evaluation.runs[run.line]
    place = next(n for n, timed in enumerate(runs) if timed.index == index)
    timed, free = runs[place], next((t.run.end for t in reversed(runs[:place]) if t.hours), 0.0)
    changeover = next((t for t in reversed(runs[: place + 1]) if t.changeover and t.run.start >= free), timed)
    words = {"line": run.line, "setup": plant.describe(run.setup), "start": moment(plant.moment(run.start))}
    lost = changeover.changeover.hours if changeover.changeover else 0.0
    if (idle := plant.calendars[run.line].between(free, run.start) - lost) > _NOTICEABLE:
        words["hours"] = duration(round(idle, 1))
        if tank := _tank_awaited(evaluation, timed):
            text = tr("{line} stands still for {hours} before it makes {setup} from {start}: it waits for {tank}.")
            return Reason(Cause.TANK_WAIT, text.format(tank=tank, **words))
        if _awaits_crew(evaluation, changeover, free):
            text = tr(
                "{line} stands still for {hours} before it makes {setup} from {start}: the setup crew is away or busy."
            )
            return Reason(Cause.CREW_WAIT, text.format(**words))
    text = tr(
        "The run that completes it, of {setup} on {line}, starts on {start}. Runs ahead of it on that line: {count}. "
        "Drag it earlier on the schedule to see what being on time would cost."
    )
    return Reason(Cause.QUEUED, text.format(count=number(sum(bool(t.hours) for t in runs[:place])), **words))


def _tank_awaited(evaluation: Evaluation, timed: TimedRun) -> str | None:
    """The run starts as soon as its batch is ready, and the tank was not free to mix that any sooner."""
    plant, run = evaluation.plant, timed.run
    batches = [b for b in evaluation.plan.batches if b.tank in plant.tanks and b.syrup in plant.syrups and is_timed(b)]
    for batch in batches:
        if any(feed.line == run.line and feed.start <= run.start + MINUTE < feed.end for feed in batch.feeds):
            tank, start = plant.tanks[batch.tank], taken(batch)[0]
            ends = [taken(other)[1] for other in batches if other.tank == tank.tank and taken(other)[0] < start]
            free = max([*ends, plant.hours(tank.ready) if tank.ready else 0.0, 0.0]) + tank.clean_hours
            soonest = ready_at(plant, batch) - max(start - free, 0.0)
            return tank.tank if plant.calendars[run.line].between(soonest, run.start) < MINUTE else None
    return None


def _awaits_crew(evaluation: Evaluation, timed: TimedRun, free: float) -> bool:
    """The crew was at work on the changeover as soon as it was there, or had just finished another."""
    plant, line = evaluation.plant, timed.run.line
    if not timed.changeover or not timed.changeover.crew_hours:
        return False
    crewed, site = plant.crew_calendars[line], plant.sites[plant.lines[line].site]
    idle = plant.calendars[line].between(free, timed.ramp_start) - timed.changeover.crew_hours
    others = (
        other.ramp_start
        for name, runs in evaluation.runs.items()
        if site.crews is not None and name != line and plant.lines[name].site == site.site
        for other in runs
        if other.changeover
        and other.changeover.crew_hours
        and free < other.ramp_start <= timed.changeover_start + MINUTE
    )
    return idle > _NOTICEABLE and crewed.between(max(others, default=free), timed.changeover_start) < MINUTE

"""What only the clock adds to the chart: each tank's turns, the setup crew's work, and the lines' waits."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from app.drawing.gantt.rows import Bar, BarKind, ChartRow, RowKind
from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.rows import Run
from solver.plan.tank_use import BatchPhases
from solver.plan.timeline import crew_work
from solver.plan.waits import Wait, WaitCause, describe_wait, waits
from solver.plant.calendar import Calendar
from solver.plant.plant import Plant
from solver.wording import duration, moment, phrase, tr

_WAIT_LABELS = {
    WaitCause.CREW: phrase("Crew"),
    WaitCause.PIN: phrase("Pinned"),
    WaitCause.STOCK: phrase("Store full"),
    WaitCause.NONE: phrase("Idle"),
}  # The others go by the name of their tank, die or mold.
_PHASE_TEXTS = {
    BarKind.CLEANING: phrase("Cleaning for {syrup}"),
    BarKind.MIXING: phrase("Mixing {syrup}"),
    BarKind.STANDING: phrase("{syrup} stands ready"),
    BarKind.BATCH: phrase("{syrup} feeds {lines}"),
}


def phase_bars(plant: Plant, phases: BatchPhases, whole: Bar) -> Iterator[Bar]:
    """`whole` is the batch as a single bar, whose colors and runs each part takes."""
    for kind, spans in (
        (BarKind.CLEANING, [phases.cleaning]),
        (BarKind.MIXING, [phases.mixing]),
        (BarKind.STANDING, phases.standing),
        (BarKind.BATCH, phases.feeding),
    ):
        label, stripes = whole.label if kind is BarKind.BATCH else "", () if kind is BarKind.CLEANING else whole.stripes
        tip, batch = partial(_phase_tip, plant, phases, kind, whole.detail), phases.index_in_plan
        for span in spans:
            if span:
                yield Bar(
                    kind, *span, label, whole.detail, stripes, whole.runs, whole.top, whole.bottom, (), tip, batch
                )


def _phase_tip(plant: Plant, phases: BatchPhases, kind: BarKind, litres: str) -> str:
    life = tr("Ready {ready}") if phases.expires is None else tr("Ready {ready}, expires {expires}")
    life = life.format(ready=moment(plant.moment(phases.ready)), expires=moment(plant.moment(phases.expires or 0.0)))
    lines = ", ".join(dict.fromkeys(feed.line for feed in phases.batch.feeds))
    return f"{tr(_PHASE_TEXTS[kind]).format(syrup=phases.batch.syrup, lines=lines)}\n{litres}  ·  {life}"


def _wait_tip(plant: Plant, wait: Wait) -> str:
    hours = plant.calendars[wait.line].between(wait.start, wait.end)
    return f"{describe_wait(plant, wait)}\n{duration(round(hours, 2))}"


def _crew_tip(plant: Plant, run: Run) -> str:
    return tr("Changes {line} over to {setup}").format(line=run.line, setup=plant.title(run.setup))


def wait_bars(evaluation: Evaluation) -> defaultdict[str, list[Bar]]:
    """By line. A wait is cut at the breaks, in which the line would not work anyway."""
    plant, bars = evaluation.plant, defaultdict[str, list[Bar]](list)
    for wait in waits(evaluation):
        calendar = plant.calendars[wait.line]
        label = tr(_WAIT_LABELS[wait.cause]) if wait.cause in _WAIT_LABELS else wait.name
        tip = partial(_wait_tip, plant, wait)
        kind = BarKind.IDLE if wait.cause is WaitCause.NONE else BarKind.WAIT
        bars[wait.line] += [Bar(kind, *span, label, tip=tip) for span in calendar.within(wait.start, wait.end)]
    return bars


def crew_rows(evaluation: Evaluation) -> dict[str, ChartRow]:
    """For each site whose crews are counted or have shifts. Changeovers at the same time share the row's height."""
    plant, rows = evaluation.plant, {}
    for site, row in plant.sites.items():
        lines = [name for name, line in plant.lines.items() if line.site == site]
        has_shifts = any(plant.crew_calendars[line] is not plant.calendars[line] for line in lines)
        if lines and (row.crews is not None or has_shifts):
            there = Calendar((span for line in lines for span in plant.crew_calendars[line].spans), (), plant.horizon)
            rows[site] = ChartRow(RowKind.MINOR, tr("Setup crew"), _crew_bars(evaluation, lines), there.breaks)
    return rows


def _crew_bars(evaluation: Evaluation, lines: list[str]) -> list[Bar]:
    plant = evaluation.plant
    jobs = [(span, timed) for line in lines for timed in evaluation.runs[line] for span in crew_work(plant, timed)]
    busy_until: list[float] = []
    placed = []
    for (start, end), timed in sorted(jobs, key=lambda job: job[0]):
        lane = next((n for n, until in enumerate(busy_until) if until <= start + MINUTE), len(busy_until))
        busy_until[lane : lane + 1] = [end]
        tip = partial(_crew_tip, plant, timed.run)
        placed.append((lane, Bar(BarKind.CREW, start, end, timed.run.line, runs=(timed.index,), tip=tip)))
    return [bar._replace(top=lane / len(busy_until), bottom=(lane + 1) / len(busy_until)) for lane, bar in placed]

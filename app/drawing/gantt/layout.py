"""A plan as rows of bars on the clock, for the screen and for paper. It knows neither Qt nor pixels."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from app.drawing.gantt.clock_rows import crew_rows, phase_bars, wait_bars
from app.drawing.gantt.rows import Bar, BarKind, ChartRow, Mark, RowKind
from solver.plan.cover import MINUTE
from solver.plan.evaluation import Evaluation
from solver.plan.rows import Run
from solver.plan.tank_use import tank_phases
from solver.plan.tanks import BatchTime, batch_times
from solver.plan.timeline import TimedRun
from solver.plan.wishes import crew_clashes, tank_clashes
from solver.plant.patterns import products_of
from solver.plant.plant import Plant
from solver.wording import duration, number, tr

__all__ = ["Bar", "BarKind", "ChartRow", "Mark", "RowKind", "line_row", "run_bars", "schedule_rows", "stripes_of"]

SITE_FOLD, TANKS_FOLD = "site:", "tanks:"  # Each is followed by the name of the site.


@lru_cache(maxsize=2)  # For a large plant, a thread asks before the chart does.
def schedule_rows(evaluation: Evaluation) -> list[ChartRow]:
    """For each site that makes anything: its lines, crew and tanks, under a heading unless it is the only site."""
    plant = evaluation.plant
    headings = {site: ChartRow(RowKind.HEADING, site) for site in plant.sites}
    lines = {line: line_row(evaluation, line) for line in plant.lines}
    tanks, crews = _tank_rows(evaluation), crew_rows(evaluation) if plant.on_clock else {}
    for line, bars in wait_bars(evaluation).items() if plant.on_clock else ():
        lines[line].bars += bars
    _add_unmakeable(evaluation, lines)
    _mark_faults(evaluation, headings, lines)
    for wish in crew_clashes(evaluation):
        headings[wish.name].marks.append(Mark(wish.start, wish.end, wish.text, False))
        for line in {evaluation.plan.runs[index].line for index in wish.runs}:
            lines[line].marks.append(Mark(wish.start, wish.end, wish.text, False))
    for wish in tank_clashes(evaluation):
        tanks[wish.name].marks.append(Mark(wish.start, wish.end, wish.text, False))
    rows = []
    for site, heading in headings.items():
        own = [row for name, row in lines.items() if plant.lines[name].site == site]
        own += [crews[site]] if site in crews else []
        if its_tanks := [row for name, row in tanks.items() if plant.tanks[name].site == site]:
            own += _foldable(ChartRow(RowKind.HEADING, tr("Tanks")), TANKS_FOLD + site, its_tanks)
        if own and len(headings) > 1:
            rows += _foldable(heading, SITE_FOLD + site, own)
        else:
            rows += [heading, *own] if heading.marks else own
    return rows


def _foldable(heading: ChartRow, fold: str, rows: list[ChartRow]) -> list[ChartRow]:
    heading.fold, heading.hidden_marks = fold, [mark for row in rows for mark in row.marks]
    for row in rows:
        row.under += (fold,)
    return [heading, *rows]


def line_row(evaluation: Evaluation, line: str) -> ChartRow:
    calendar = evaluation.plant.calendars[line]
    bars = [bar for timed in evaluation.runs[line] for bar in run_bars(evaluation.plant, timed)]
    return ChartRow(RowKind.LINE, line, bars, calendar.breaks, calendar.downtime)


def run_bars(plant: Plant, timed: TimedRun) -> Iterator[Bar]:
    """The run, after its changeover and ramp-up. A changeover that takes no time is a bar of no length."""
    run, runs = timed.run, (timed.index,)
    if changeover := timed.changeover:
        crew, ramp = duration(changeover.crew_hours), duration(changeover.ramp_hours)
        yield Bar(BarKind.CHANGEOVER, timed.changeover_start, timed.ramp_start, crew, runs=runs)
        if changeover.ramp_hours:
            yield Bar(BarKind.RAMP, timed.ramp_start, run.start, ramp, runs=runs)
    stripes = stripes_of(timed.rates)
    made = {product: number(timed.rates[product] * timed.hours, 0) for product, _ in stripes}
    label, captions = plant.describe(run.setup), tuple(made.items()) if len(made) > 1 else ()
    yield Bar(BarKind.RUN, run.start, run.end, label, " + ".join(made.values()), stripes, runs, captions=captions)


def stripes_of(rates: Mapping[str, float]) -> tuple[tuple[str, float], ...]:
    """The largest first. A pattern's rates are in proportion to its molds."""
    total = sum(rates.values())
    return tuple((product, rate / total) for product, rate in sorted(rates.items(), key=lambda item: -item[1]))


def _add_unmakeable(evaluation: Evaluation, lines: dict[str, ChartRow]) -> None:
    """A run that its line cannot make must still be seen, to be moved or deleted."""
    timed = {timed.index for runs in evaluation.runs.values() for timed in runs}
    for index, run in enumerate(evaluation.plan.runs):
        if index not in timed and run.line in lines:
            label = evaluation.plant.describe(run.setup)
            stripes = stripes_of(dict.fromkeys(products_of(run.setup), 1.0))
            lines[run.line].bars.append(Bar(BarKind.RUN, run.start, run.end, label, "", stripes, (index,)))


def _mark_faults(evaluation: Evaluation, headings: dict[str, ChartRow], lines: dict[str, ChartRow]) -> None:
    """A fault lies on its runs, and one of stock or syrup on its site's heading for the period."""
    plant = evaluation.plant
    for fault in evaluation.faults:
        runs: list[Run] = [run for index in fault.runs if (run := evaluation.plan.runs[index]).line in lines]
        for run in runs:
            lines[run.line].marks.append(Mark(run.start, run.end, fault.text, True))
        if not runs and fault.site in headings and fault.period is not None:
            start, end = plant.edges[fault.period : fault.period + 2]
            headings[fault.site].marks.append(Mark(start, end, fault.text, True))


def _tank_rows(evaluation: Evaluation) -> dict[str, ChartRow]:
    by_tank: defaultdict[str, list[BatchTime]] = defaultdict(list)
    for used in sorted(batch_times(evaluation), key=lambda used: used.start):
        by_tank[used.batch.tank].append(used)
    plant, phases = evaluation.plant, {each.index_in_plan: each for each in tank_phases(evaluation)}
    rows = {tank: ChartRow(RowKind.MINOR, tank, tank=tank) for tank in plant.tanks}
    for tank, batches in by_tank.items():
        for used, whole in zip(batches, _batch_bars(evaluation, batches), strict=True):
            timed = phases.get(used.index_in_plan)
            rows[tank].bars += phase_bars(plant, timed, whole) if timed else [whole]
    return rows


def _batch_bars(evaluation: Evaluation, batches: Sequence[BatchTime]) -> Iterator[Bar]:
    """Batches that overlap share the row's height, so that neither hides the other."""
    busy_until, upper = float("-inf"), False
    for place, used in enumerate(batches):
        follows = used.start < busy_until - MINUTE
        shared = follows or any(other.start < used.end - MINUTE for other in batches[place + 1 : place + 2])
        upper = not (follows and upper)
        top, bottom = (0.0, 1.0) if not shared else (0.0, 0.5) if upper else (0.5, 1.0)
        litres = tr("{litres} L").format(litres=number(used.batch.litres, 0))
        stripes = stripes_of(_drawn_by(evaluation, used))
        yield Bar(BarKind.BATCH, used.start, used.end, used.batch.syrup, litres, stripes, tuple(used.runs), top, bottom)
        busy_until = max(busy_until, used.end)


def _drawn_by(evaluation: Evaluation, used: BatchTime) -> dict[str, float]:
    """Litres by product. A batch takes its products' colors, since no color may mean two things on one chart."""
    litres: defaultdict[str, float] = defaultdict(float)
    for index, drawn in used.runs.items():
        for product in products_of(evaluation.plan.runs[index].setup):
            if drawn and evaluation.plant.products[product].syrup == used.batch.syrup:
                litres[product] += drawn
    return litres

"""What has changed for each line since the issue that the floor already has."""

from collections import defaultdict
from collections.abc import Generator, Iterator
from datetime import datetime
from typing import NamedTuple

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition, evaluated, figure
from app.paper.steps import Job, aside
from app.paper.table import Band, TableRow, names, table_in_steps
from app.paper.task_words import continuity, describe_setup
from app.paper.worklist import Part, totals, worklist
from solver.plan.difference import matching
from solver.plan.evaluation import Evaluation
from solver.wording import date, moment, time_of_day, tr


class _Work(NamedTuple):
    """So much of one run as the pack covers. A change that lies wholly outside it is no news."""

    line: str
    name: str
    changeover: datetime | None
    start: datetime
    end: datetime
    units: float  # Exact, where `made` is as printed.
    made: dict[str, float]
    note: str
    remark: str = ""  # That it crosses an edge.
    outside: bool = False  # It has come from, or gone to, a time that the pack does not cover.


def write(composer: Composer, edition: Edition) -> Iterator[Job | None]:
    if (previous := edition.previous) is None:
        return
    composer.begin(tr("Changes since issue {number}").format(number=previous.issue))
    text = tr("Issue {number} was made on {date} at {time}. Only the work {within} is compared.")
    made = {"date": date(previous.kept_at), "time": time_of_day(previous.kept_at)}
    composer.paragraph(text.format(number=previous.issue, within=edition.stretch.within, **made))
    before = yield from aside(lambda: evaluated(previous))
    start, end = (edition.plant.moment(clock) for clock in (edition.stretch.start, edition.stretch.end))
    was = yield from _work(before, start, end)
    now = yield from _work(edition.evaluation, start, end)
    yield None
    pairs = _pairs(edition, before, was, now)
    by_line: defaultdict[str, list[TableRow]] = defaultdict(list)
    for old, new in sorted(pairs, key=lambda pair: min(w.start for w in pair if w and not w.outside)):
        yield None
        for line, change in _changes(old, new):
            name = next(work.name for work in (new, old) if work)
            by_line[line].append(TableRow([change, name, _described(old, line), _described(new, line)], bold=(0, 1)))
    gone = [line for line in by_line if line not in edition.plant.lines and edition.has_all_lines]
    rows: list[TableRow | Band] = []
    for line in filter(by_line.__contains__, (*edition.lines, *gone)):
        rows += [Band(line), *by_line[line]]
    yield from table_in_steps(
        composer, [names(tr("What changed")), names(tr("Product")), names(tr("Was")), names(tr("Now"))], rows
    )
    if same := [line for line in edition.lines if line not in by_line]:
        composer.paragraph(tr("No change on: {lines}.").format(lines=", ".join(same)))


def _pairs(
    edition: Edition, before: Evaluation, was: dict[int, _Work], now: dict[int, _Work]
) -> Iterator[tuple[_Work | None, _Work | None]]:
    became = matching(before.plan, edition.evaluation.plan)
    for index, old in was.items():
        yield old, now.pop(became.get(index, -1), None) or _outside(edition.evaluation, became.get(index))
    came_from = {new: old for old, new in became.items()}
    for index, new in now.items():
        yield _outside(before, came_from.get(index)), new


def _outside(evaluation: Evaluation, index: int | None) -> _Work | None:
    """A run that moves to the next day has not been taken out of the plan."""
    if index is None:
        return None
    plant, run = evaluation.plant, evaluation.plan.runs[index]
    times = plant.moment(run.start), plant.moment(run.end)
    return _Work(run.line, describe_setup(plant, run.setup), None, *times, 0.0, {}, "", outside=True)


def _work(evaluation: Evaluation, start: datetime, end: datetime) -> Generator[None, None, dict[int, _Work]]:
    plant = evaluation.plant
    by_run: defaultdict[int, list[Part]] = defaultdict(list)
    for line in plant.lines:
        yield None
        for shift in worklist(evaluation, line, plant.hours(start), plant.hours(end)):
            for part in shift.parts:
                by_run[part.timed.index].append(part)
    work = {}
    for index, parts in by_run.items():
        timed, making = parts[0].timed, [part for part in parts if part.kind is BarKind.RUN]
        work[index] = _Work(
            timed.run.line,
            describe_setup(plant, timed.run.setup),
            None if parts[0].kind is BarKind.RUN else plant.moment(parts[0].start),
            plant.moment(making[0].start if making else parts[-1].end),
            plant.moment(parts[-1].end),
            sum(part.end - part.start for part in making) * sum(timed.rates.values()),
            totals(making),
            timed.run.note,
            continuity(making[0].continued, making[-1].continues) if making else "",
        )
    return work


def _changes(old: _Work | None, new: _Work | None) -> Iterator[tuple[str, str]]:
    """Each line that is affected, and how."""
    if old is None or new is None:
        yield from ((work.line, tr("New run") if new else tr("Taken out")) for work in (old, new) if work)
    elif old.outside or new.outside:
        line = new.line if old.outside else old.line
        yield (
            line,
            tr("Starts earlier")
            if new.start < old.start
            else tr("Starts later")
            if new.start > old.start
            else tr("Other end time"),
        )
    elif old.line != new.line:
        yield old.line, tr("Moved to {line}").format(line=new.line)
        yield new.line, tr("Moved from {line}").format(line=old.line)
    else:
        resized = abs(new.units - old.units) >= min(0.5, old.units / 1000 + 0.005)
        differences = {
            tr("Starts earlier"): new.start < old.start,
            tr("Starts later"): new.start > old.start,
            tr("Makes more"): resized and new.units > old.units,
            tr("Makes less"): resized and new.units < old.units,
            tr("Other end time"): new.end != old.end and new.start == old.start and not resized,
            tr("Other changeover"): new.changeover != old.changeover and new.start == old.start,
            tr("Other note"): new.note != old.note,
        }
        if found := [text for text, differs in differences.items() if differs]:
            yield new.line, "\n".join(found)


def _described(work: _Work | None, line: str) -> str:
    if work is None:
        return "–"
    lines = [tr("Changeover from {start}").format(start=moment(work.changeover))] if work.changeover else []
    if work.made or work.outside:
        # Two dates do not fit the column, and the last time would wrap away from its day.
        end = time_of_day(work.end) if work.end.date() == work.start.date() else f"\n{moment(work.end)}"
        lines.append(tr("{start} to {end}").format(start=moment(work.start), end=end))
    if work.outside and work.line != line:
        lines.append(work.line)
    if work.made:
        lines.append(tr("Quantity: {units}").format(units=" + ".join(map(figure, work.made.values()))))
    return "\n".join(filter(None, [*lines, work.remark, work.note]))

"""The setup crew's list: every die change of the week in time order."""

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.table import Band, Column, TableRow, blank, names, write_table
from solver.analysis.tooling_origins import Origin, die_origins
from solver.plan.timeline import TimedRun
from solver.plant.patterns import Setup
from solver.wording import day, tr


def write(composer: Composer, edition: Edition) -> None:
    plant, origins = edition.plant, die_origins(edition.evaluation)
    changes = {part.timed.index: part.timed for part in edition.parts(BarKind.CHANGEOVER)}
    for site in edition.sites:
        rows: list[TableRow | Band] = []
        today = None
        for timed in sorted(changes.values(), key=lambda timed: round(timed.changeover_start, 3)):
            if plant.lines[timed.run.line].site == site and (row := _row(edition, timed, origins.get(timed.index))):
                today, before = day(plant.moment(timed.changeover_start)), today
                rows += [row] if today == before else [Band(today), row]
        if rows:
            composer.begin(tr("Die changes: {site}").format(site=site) if len(plant.sites) > 1 else tr("Die changes"))
            columns = [Column(tr("Start")), Column(tr("End")), names(tr("Line")), names(tr("Take off"))]
            columns += [names(tr("Put on")), names(tr("Comes from")), blank(tr("Initials"), 30)]
            write_table(composer, columns, rows, 18)


def _row(edition: Edition, timed: TimedRun, origin: Origin | None) -> TableRow | None:
    off, on = _die(edition, timed.before), _die(edition, timed.run.setup)
    if not (off or on):
        return None
    start, end = timed.changeover_start, timed.ramp_start
    same_day = edition.plant.moment(start).date() == edition.plant.moment(end - 1 / 60).date()
    ending = edition.time(end, ending=end > start) if same_day else edition.when(end)
    source = "" if origin is None else describe_origin(edition, origin)
    if origin and origin.line == timed.run.line:
        source = tr("Already at this line")
    return TableRow([edition.time(start), ending, timed.run.line, off or "–", on or "–", source], bold=(2, 4))


def _die(edition: Edition, setup: Setup | None) -> str:
    if isinstance(setup, str) and (tool := edition.plant.products[setup].tool):
        return f"{tool} ({setup})"
    return ""


def describe_origin(edition: Edition, origin: Origin) -> str:
    if origin.missing:
        return tr("NONE IS FREE")
    if origin.line is None:
        return tr("Tool store")
    return tr("{line}, free from {moment}").format(line=origin.line, moment=edition.when(origin.free_from))

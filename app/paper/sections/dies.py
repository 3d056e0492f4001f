"""Every die change in time order, with the parts that its ramp-up loses."""

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.table import Band, Column, TableRow, blank, figures, names, write_table
from app.paper.task_words import length
from app.paper.worklist import crew_done
from solver.analysis.changeover_tasks import lost_in_ramp_up
from solver.analysis.tooling_origins import Origin, die_origins
from solver.plan.timeline import TimedRun
from solver.plant.patterns import Setup
from solver.wording import day, number, tr


def write(composer: Composer, edition: Edition) -> None:
    plant, origins = edition.plant, die_origins(edition.evaluation)
    changes = {part.timed.index: part.timed for part in edition.parts(BarKind.CHANGEOVER)}
    for site in edition.sites:
        rows: list[TableRow | Band] = []
        today, lost = None, 0
        for timed in sorted(changes.values(), key=lambda timed: round(timed.changeover_start, 3)):
            if plant.lines[timed.run.line].site == site and (row := _row(edition, timed, origins.get(timed.index))):
                today, before = day(plant.moment(timed.changeover_start)), today
                rows += [row] if today == before else [Band(today), row]
                # A change across an edge is on two sheets, but loses its parts only once.
                lost += round(lost_in_ramp_up(timed)) if timed.ramp_start <= edition.stretch.end + 1e-6 else 0
        if rows:
            composer.begin(tr("Die changes: {site}").format(site=site) if len(plant.sites) > 1 else tr("Die changes"))
            columns = [Column(tr("Start")), Column(tr("End")), names(tr("Line")), names(tr("Take off"))]
            columns += [names(tr("Put on")), names(tr("Comes from")), Column(tr("Ramp-up"))]
            columns += [figures(tr("Parts lost")), blank(tr("Initials"), 30)]
            write_table(composer, columns, rows, 18)
            if lost:
                text = tr("Parts lost in ramp-up {within}, against the full rate: {count}.")
                composer.paragraph(text.format(within=edition.stretch.within, count=number(lost)))


def _row(edition: Edition, timed: TimedRun, origin: Origin | None) -> TableRow | None:
    off, on = _die(edition, timed.before), _die(edition, timed.run.setup)
    if not (off or on):
        return None
    start, end = timed.changeover_start, crew_done(edition.plant, timed)
    source = "" if origin is None else describe_origin(edition, origin)
    if origin and origin.line == timed.run.line:
        source = tr("Already at this line")
    cells = [edition.time(start), edition.until(start, end), timed.run.line, off or "–", on or "–", source]
    if lost := round(lost_in_ramp_up(timed)):
        slow = edition.plant.rates[timed.run.line][str(timed.run.setup)].ramp_hours
        cells += [length(slow), number(lost)]
    return TableRow(cells, bold=(2, 4))


def _die(edition: Edition, setup: Setup | None) -> str:
    if isinstance(setup, str) and (tool := edition.plant.products[setup].tool):
        return f"{tool} ({edition.plant.title(setup)})"
    return ""


def describe_origin(edition: Edition, origin: Origin) -> str:
    if origin.missing:
        return tr("NONE IS FREE")
    if origin.line is None:
        return tr("Tool store")
    return tr("{line}, free from {moment}").format(line=origin.line, moment=edition.when(origin.free_from))

"""The setup crew's list: all its work at a site in time order, whichever line it is on."""

from collections.abc import Iterator

from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.sections.dies import describe_origin
from app.paper.table import Band, Column, TableRow, blank, figures, names, write_table
from app.paper.task_words import describe_setup, describe_tasks, length
from app.paper.typesetting import BOLD
from solver.analysis.crew_jobs import CrewJob, crew_jobs
from solver.analysis.tooling_origins import Origin, die_origins
from solver.wording import day, number, tr


def write(composer: Composer, edition: Edition) -> None:
    plant, stretch = edition.plant, edition.stretch
    for site in edition.sites:
        if jobs := crew_jobs(edition.evaluation, site, stretch.start, stretch.end):
            composer.begin(tr("Setup crew: {site}").format(site=site) if len(plant.sites) > 1 else tr("Setup crew"))
            count, hours = len({job.timed.index for job in jobs}), sum(job.end - job.start for job in jobs)
            text = tr("Changeovers: {count}. Work {within}: {hours}.")
            text = text.format(count=number(count), within=stretch.within, hours=length(hours))
            if (crews := plant.sites[site].crews) is not None:
                text += " " + tr("Crews: {count}.").format(count=number(crews))
            composer.paragraph(text, BOLD)
            columns = [Column(tr("Start")), Column(tr("End")), names(tr("Line")), names(tr("Changeover"))]
            columns += [figures(tr("Time")), names(tr("What to do")), blank(tr("Initials"), 30)]
            write_table(composer, columns, list(_rows(edition, jobs)), 18)


def _rows(edition: Edition, jobs: list[CrewJob]) -> Iterator[TableRow | Band]:
    plant, origins, today, told = edition.plant, die_origins(edition.evaluation), None, set()
    for job in jobs:
        if (begins := day(plant.moment(job.start))) != today:
            yield Band(today := begins)
        timed, notes = job.timed, []
        if timed.index not in told:
            notes = [*describe_tasks(plant, timed), *_fetch(edition, job, origins.get(timed.index))]
            told.add(timed.index)
        after = describe_setup(plant, timed.run.setup)
        change = tr("To: {setup}").format(setup=after)
        if timed.before:
            change = tr("From: {setup}").format(setup=describe_setup(plant, timed.before)) + "\n" + change
        cells = [edition.time(job.start), edition.until(job.start, job.end), timed.run.line, change]
        yield TableRow(
            [*cells, length(job.end - job.start), "\n".join([*_progress(job), *notes])], bold=(0, 2), small=(3, 5)
        )


def _fetch(edition: Edition, job: CrewJob, origin: Origin | None) -> list[str]:
    if origin is None or origin.line == job.timed.run.line:
        return []
    return [tr("The die comes from: {origin}").format(origin=describe_origin(edition, origin))]


def _progress(job: CrewJob) -> list[str]:
    if not job.left:
        return [tr("Finish the changeover")] if job.continued else []
    text = tr("Carry on: {hours} left after this") if job.continued else tr("Begin: {hours} left after this")
    return [text.format(hours=length(job.left))]

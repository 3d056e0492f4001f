"""The syrup room's list, and the totals for purchasing."""

from collections import defaultdict
from collections.abc import Iterator

from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.table import Column, TableRow, blank, figures, names, write_table
from app.paper.typesetting import SMALL
from solver.plan.tanks import BatchTime, batch_times
from solver.wording import number, tr


def write(composer: Composer, edition: Edition) -> None:
    plant, week = edition.plant, edition.week
    # A batch is listed in the week in which it is first needed, and so is mixed and bought only once.
    batches = [used for used in batch_times(edition.evaluation) if week.start <= used.start + 1e-4 < week.end]
    for site in edition.sites:
        if own := sorted((b for b in batches if plant.tanks[b.batch.tank].site == site), key=lambda used: used.start):
            composer.begin(tr("Syrup room: {site}").format(site=site) if len(plant.sites) > 1 else tr("Syrup room"))
            for text in _left_over(edition, site):
                composer.paragraph(text, SMALL)
            _write_batches(composer, edition, own)
            _write_totals(composer, [used for used in own if not _is_there(edition, used)])


def _write_batches(composer: Composer, edition: Edition, batches: list[BatchTime]) -> None:
    on_clock = edition.plant.on_clock
    heading = tr("Mixing starts, last drawn") if on_clock else tr("Needed from, until")
    columns = [figures(tr("No.")), Column(heading), names(tr("Tank")), names(tr("Syrup"))]
    columns += [figures(tr("Litres")), names(tr("For these runs")), blank(tr("Initials"), 30)]
    rows = []
    for place, used in enumerate(batches, start=1):
        begins = tr("In the tank") if _is_there(edition, used) else edition.when(used.start)
        times, batch = f"{begins}\n{edition.when(used.end)}", used.batch
        cells = [str(place), times, batch.tank, batch.syrup, figure(_litres(used)), _runs(edition, used)]
        rows.append(TableRow(cells, bold=(3, 4)))
    text = (
        tr("Start mixing each batch at the first time. Its tank is free from the second.")
        if on_clock
        else tr("Each batch must be ready by the first time, and its tank is free from the second.")
    )
    composer.paragraph(text, SMALL)
    write_table(composer, columns, rows)


def _left_over(edition: Edition, site: str) -> Iterator[str]:
    """What a tank starts with and the plan does not use. Unless it is told, the floor finds that tank full."""
    if not edition.plant.on_clock or edition.week.start > 0:
        return
    used = {batch.tank: batch.litres for batch in edition.evaluation.plan.batches if batch.opening}
    for tank in edition.plant.tanks.values():
        if tank.site == site and (lost := tank.litres - used.get(tank.tank, 0.0)) >= 1:
            text = tr("{litres} litres of {syrup} in {tank} are not used, and have to be poured away.")
            yield text.format(litres=number(lost, 0), syrup=tank.starts_with, tank=tank.tank)


def _is_there(edition: Edition, used: BatchTime) -> bool:
    """What a tank starts with is neither mixed nor bought."""
    return edition.plant.on_clock and used.batch.opening


def _litres(used: BatchTime) -> float:
    return round(used.batch.litres, 0 if used.batch.litres >= 100 else 1)


def _runs(edition: Edition, used: BatchTime) -> str:
    runs, text = edition.evaluation.plan.runs, tr("{line}: {product}, {litres} L")
    return "\n".join(
        text.format(
            line=runs[index].line, product=edition.plant.describe(runs[index].setup), litres=number(round(litres))
        )
        for index, litres in used.runs.items()
    )


def _write_totals(composer: Composer, batches: list[BatchTime]) -> None:
    by_syrup = defaultdict(list)
    for used in batches:
        by_syrup[used.batch.syrup].append(_litres(used))
    rows = [TableRow([syrup, number(len(litres)), figure(sum(litres))]) for syrup, litres in sorted(by_syrup.items())]
    rows.append(TableRow([tr("Total"), number(len(batches)), figure(sum(map(_litres, batches)))], bold=range(3)))
    composer.heading(tr("Totals for purchasing"))
    write_table(composer, [names(tr("Syrup")), figures(tr("Batches")), figures(tr("Litres"))], rows)

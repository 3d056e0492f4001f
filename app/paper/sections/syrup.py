"""The syrup room's list, and the totals for purchasing."""

from collections import defaultdict
from collections.abc import Iterator

from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.table import Band, Column, TableRow, blank, figures, names, table_in_steps, write_table
from app.paper.typesetting import BOLD, SMALL
from solver.plan.tank_use import BatchPhases, tank_phases
from solver.plan.tanks import BatchTime, batch_times
from solver.plant.calendar import Span
from solver.wording import day, number, tr

_SLIVER = 1e-4  # Hours. Less than this across an edge is rounding.


def write(composer: Composer, edition: Edition) -> Iterator[None]:
    plant = edition.plant
    for site in edition.sites:
        title = tr("Syrup room: {site}").format(site=site) if len(plant.sites) > 1 else tr("Syrup room")
        yield from (_write_on_clock if plant.on_clock else _write_by_periods)(composer, edition, site, title)


def _write_by_periods(composer: Composer, edition: Edition, site: str, title: str) -> Iterator[None]:
    # A batch is bought when it is first needed. A day or a shift is also told of those that it takes over.
    at_site = (used for used in batch_times(edition.evaluation) if edition.plant.tanks[used.batch.tank].site == site)
    stretch = edition.stretch
    batches = [
        used
        for used in sorted(at_site, key=lambda used: used.start)
        if _within(edition, used.start) or (not stretch.is_week and used.start < stretch.start < used.end - _SLIVER)
    ]
    if not batches:
        return
    composer.begin(title)
    composer.paragraph(tr("Each batch must be ready by the first time, and its tank is free from the second."), SMALL)
    columns = [figures(tr("No.")), Column(tr("Needed from, until")), names(tr("Tank")), names(tr("Syrup"))]
    columns += [figures(tr("Litres")), names(tr("For these runs")), blank(tr("Initials"), 30)]
    rows = []
    for place, used in enumerate(batches, start=1):
        times, batch = f"{edition.when(used.start)}\n{edition.when(used.end)}", used.batch
        cells = [str(place), times, batch.tank, batch.syrup, figure(_litres(used)), _runs(edition, used)]
        rows.append(TableRow(cells, bold=(3, 4)))
    yield from table_in_steps(composer, columns, rows)
    if new := [used for used in batches if _within(edition, used.start)]:
        _write_totals(composer, new)


def _write_on_clock(composer: Composer, edition: Edition, site: str, title: str) -> Iterator[None]:
    """Every batch that has a tank at any moment of the stretch. Only those mixed in it are bought for it."""
    stretch, times = edition.stretch, {used.index_in_plan: used for used in batch_times(edition.evaluation)}
    batches = [
        (phases, used)
        for phases in sorted(tank_phases(edition.evaluation), key=_begins)
        if edition.plant.tanks[phases.batch.tank].site == site
        and _begins(phases) + _SLIVER < stretch.end
        and (used := times[phases.index_in_plan]).end - _SLIVER > stretch.start
    ]
    left_over = list(_left_over(edition, site))
    if not (batches or left_over):
        return
    composer.begin(title)
    for text in left_over:
        composer.paragraph(text, BOLD)
    if not batches:
        return
    composer.paragraph(tr("A time with no day is on the day of the heading above it."), SMALL)
    columns = [names(tr("Tank")), names(tr("Syrup")), figures(tr("Litres")), Column(tr("Clean")), Column(tr("Mix"))]
    columns += [Column(tr("Must be ready"), least=40), Column(tr("Expires")), names(tr("For these runs"))]
    rows: list[TableRow | Band] = []
    heading = None
    for phases, used in batches:
        yield
        there = phases.batch.opening or not _within(edition, _begins(phases))
        today = None if there else day(edition.plant.moment(_begins(phases)))
        if not rows or today != heading:
            rows.append(Band(today or tr("Already in the tanks, or begun")))
        rows.append(_timed_row(edition, phases, used, heading := today))
    yield from table_in_steps(composer, [*columns, blank(tr("Initials"), 30)], rows)
    if mixed := [used for _, used in batches if not used.batch.opening and _within(edition, used.start)]:
        _write_totals(composer, mixed)


def _within(edition: Edition, clock: float) -> bool:
    return edition.stretch.start <= clock + _SLIVER < edition.stretch.end


def _begins(phases: BatchPhases) -> float:
    if phases.batch.opening:
        return -1.0  # Ahead of whatever is begun at hour 0.
    return phases.cleaning[0] if phases.cleaning else phases.batch.start or 0.0


def _timed_row(edition: Edition, phases: BatchPhases, used: BatchTime, today: str | None) -> TableRow:
    def dated(clock: float, times: str, gap: str = "\n") -> str:
        return times if (on := day(edition.plant.moment(clock))) == today else f"{on}{gap}{times}"

    def during(span: Span | None) -> str:
        if span is None:
            return "–"
        overnight = "\n" in (end := edition.until(*span))
        return dated(span[0], edition.time(span[0]) + "–" + (f"\n{end}" if overnight else end))

    batch, expires = phases.batch, phases.expires
    needed = phases.feeding[0][0] if phases.feeding else phases.ready
    # A syrup that takes no time to mix still has a moment at which it is made.
    mix = dated(used.start, edition.time(used.start)) if phases.mixing is None else during(phases.mixing)
    empty = tr("Empty at {moment}").format(moment=dated(used.end, edition.time(used.end), " "))
    cells = [batch.tank, batch.syrup, figure(_litres(used)), during(phases.cleaning)]
    cells += [tr("In the tank") if batch.opening else mix, dated(needed, edition.time(needed))]
    cells += ["" if expires is None else dated(expires, edition.time(expires)), f"{_runs(edition, used)}\n{empty}"]
    return TableRow(cells, bold=(1, 2, 4), small=(7,))


def _left_over(edition: Edition, site: str) -> Iterator[str]:
    """What a tank starts with and the plan does not use. Unless it is told, the floor finds that tank full."""
    if edition.stretch.start > 0:
        return
    used = {batch.tank: batch.litres for batch in edition.evaluation.plan.batches if batch.opening}
    for tank in edition.plant.tanks.values():
        if tank.site == site and (lost := tank.litres - used.get(tank.tank, 0.0)) >= 1:
            text = tr("{litres} litres of {syrup} in {tank} are not used, and have to be poured away.")
            yield text.format(litres=number(lost, 0), syrup=tank.starts_with, tank=tank.tank)


def _litres(used: BatchTime) -> float:
    return round(used.batch.litres, 0 if used.batch.litres >= 100 else 1)


def _runs(edition: Edition, used: BatchTime) -> str:
    runs, text = edition.evaluation.plan.runs, tr("{line}: {product}, {litres} L")
    return "\n".join(
        text.format(line=runs[index].line, product=edition.plant.title(runs[index].setup), litres=number(round(litres)))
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

"""A line's own sheet: what to run in each shift, with room to write down what was really made."""

from collections.abc import Iterator

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition, figure, length
from app.paper.table import Band, Column, TableRow, blank, figures, names, write_table
from app.paper.worklist import Part, Shift, parts_of, stops, totals
from solver.plant.patterns import mold_counts
from solver.wording import day, tr

_WRITING_HEIGHT = 18.0


def write(composer: Composer, edition: Edition, line: str) -> None:
    composer.begin(line)
    if len(edition.plant.sites) > 1:
        composer.paragraph(tr("Site: {name}").format(name=edition.plant.lines[line].site))
    if edition.is_idle(line):
        composer.paragraph(tr("Nothing is planned on this line in this week."))
        return
    rows = [row for shift in edition.work[line] for row in _shift_rows(edition, line, shift)]
    columns = [Column(tr("Start")), Column(tr("End")), names(tr("Product")), figures(tr("Quantity"))]
    columns.append(Column(tr("Note"), least=70, wraps=True))
    columns += [blank(tr("Made")), blank(tr("Scrap"), 34), blank(tr("Initials"), 30)]
    write_table(composer, columns, rows, _WRITING_HEIGHT)
    if made := totals(parts_of(edition.work[line], BarKind.RUN)):
        composer.heading(tr("Totals for the week"))
        products = edition.plant.products
        columns = [names(tr("Product")), names(tr("Description")), figures(tr("Quantity")), names(tr("Unit"))]
        rows = [
            TableRow([p, products[p].description or "", figure(n), products[p].unit or ""]) for p, n in made.items()
        ]
        write_table(composer, [*columns, blank(tr("Made"), 80)], rows)


def _shift_rows(edition: Edition, line: str, shift: Shift) -> Iterator[TableRow | Band]:
    start, end = max(shift.start, edition.week.start), min(shift.end, edition.week.end)
    timed = [(part.start, list(_part_rows(edition, part))) for part in shift.parts]
    for low, high, reason in stops(edition.plant, line, start, end):
        timed.append(
            (low, [TableRow([edition.time(low), edition.time(high, ending=True), tr("Line stopped"), "", reason])])
        )
    yield Band(_shift_title(edition, shift))
    for _, rows in sorted(timed, key=lambda entry: round(entry[0], 3)):
        yield from rows
    if not timed:
        yield TableRow(["", "", tr("Nothing planned")])


def _shift_title(edition: Edition, shift: Shift) -> str:
    first, times = day(edition.plant.moment(shift.start)), edition.times(shift.start, shift.end)
    if shift.end - shift.start > 24:
        return tr("{start} to {end}, overtime").format(start=edition.when(shift.start), end=edition.when(shift.end))
    if shift.overtime:
        return tr("{day}, overtime {times}").format(day=first, times=times)
    return first if times == "00:00–24:00" else tr("{day}, shift {times}").format(day=first, times=times)


def _part_rows(edition: Edition, part: Part) -> Iterator[TableRow]:
    run, changeover = part.timed.run, part.timed.changeover
    times = [edition.time(part.start), edition.time(part.end, ending=part.end > part.start)]
    if part.kind is BarKind.RUN:
        remarks = "\n".join(filter(None, (_continuity(part), run.note)))
        keeps = len(part.made) - 1
        for product, units in part.made.items():
            yield TableRow([*times, _product(edition, part, product), figure(units), remarks], bold=(2, 3), keeps=keeps)
            remarks, keeps = "", 0
    elif changeover:
        if part.kind is BarKind.RAMP:
            text, hours = tr("Ramp-up: the line runs slowly"), changeover.ramp_hours
        else:
            text = tr("Changeover to {product}").format(product=edition.plant.describe(run.setup))
            hours = changeover.crew_hours
        takes = tr("{hours} in all").format(hours=length(hours)) if part.continued or part.continues else length(hours)
        notes = [takes, _continuity(part), "" if part.timed.hours else run.note]
        yield TableRow([*times, text, "", "\n".join(filter(None, notes))])


def _product(edition: Edition, part: Part, product: str) -> str:
    if isinstance(setup := part.timed.run.setup, str):
        return product
    mold = edition.plant.products[product].mold or ""
    return tr("{product} ({count} × mold {mold})").format(product=product, count=mold_counts(setup)[mold], mold=mold)


def _continuity(part: Part) -> str:
    if part.continued:
        return tr("« continued, continues »") if part.continues else tr("« continued")
    return tr("continues »") if part.continues else ""

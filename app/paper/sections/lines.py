"""A line's own sheet: what to run in each shift, with room to write down what was really made."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.table import Band, Column, TableRow, blank, figures, names, write_table
from app.paper.task_words import continuity, describe_share, describe_tasks, length
from app.paper.typesetting import SMALL
from app.paper.worklist import Part, Shift, parts_of, stops, totals
from solver.analysis.changeover_tasks import lost_in_ramp_up
from solver.analysis.orders_served import orders_served
from solver.plan.cover import MINUTE
from solver.plan.waits import Wait, describe_wait, waits
from solver.plant.patterns import mold_counts
from solver.wording import day, number, phrase, tr

_WRITING_HEIGHT = 18.0
_TOTALS = {
    "week": phrase("Totals for the week"),
    "day": phrase("Totals for the day"),
    "shift": phrase("Totals for the shift"),
}
_MOST_KEPT = 14  # Rows of totals that stay on one page.
_NOTE = (4,)  # The column that is set smaller.
_MOST_ORDERS = 6  # For one product in one shift. The workbook has them all.


def write(composer: Composer, edition: Edition, line: str) -> None:
    composer.begin(line)
    if len(edition.plant.sites) > 1:
        composer.paragraph(tr("Site: {name}").format(name=edition.plant.lines[line].site))
    if edition.is_idle(line):
        composer.paragraph(tr("Nothing is planned on this line {within}.").format(within=edition.stretch.within))
        return
    composer.paragraph(tr("For each product, write down the good pieces and the scrap."), SMALL)
    # A plan by periods does not time its crews and tanks, so it cannot say what a line waits for.
    own = [wait for wait in waits(edition.evaluation) if wait.line == line] if edition.plant.on_clock else []
    rows = [row for shift in edition.work[line] for row in _shift_rows(edition, line, shift, own)]
    columns = [Column(tr("Start")), Column(tr("End")), names(tr("Product")), figures(tr("Quantity"))]
    columns.append(Column(tr("Note"), least=175, wraps=True))
    columns += [blank(tr("Good"), 42), blank(tr("Scrap"), 34), blank(tr("Initials"), 30)]
    write_table(composer, columns, rows, _WRITING_HEIGHT)
    if made := totals(parts_of(edition.work[line], BarKind.RUN)):
        composer.heading(tr(_TOTALS[edition.stretch.kind]), min(len(made) + 2, _MOST_KEPT) * _WRITING_HEIGHT)
        products = edition.plant.products
        columns = [names(tr("Product")), names(tr("Description")), figures(tr("Quantity")), names(tr("Unit"))]
        rows = [
            TableRow([p, products[p].description or "", figure(n), products[p].unit or ""]) for p, n in made.items()
        ]
        rows.append(TableRow([tr("Other:")]))
        write_table(composer, [*columns, blank(tr("Good"), 80), blank(tr("Scrap"), 60)], rows, _WRITING_HEIGHT)


def _shift_rows(edition: Edition, line: str, shift: Shift, waiting: list[Wait]) -> Iterator[TableRow | Band]:
    start, end = max(shift.start, edition.stretch.start), min(shift.end, edition.stretch.end)
    timed = [(part.start, list(_part_rows(edition, part))) for part in shift.parts]
    for low, high, reason in stops(edition.plant, line, start, end):
        timed.append(
            (
                low,
                [
                    TableRow(
                        [edition.time(low), edition.time(high, ending=True), tr("Line stopped"), "", reason],
                        small=_NOTE,
                    )
                ],
            )
        )
    for wait in waiting:
        for low, high in edition.plant.calendars[line].within(max(wait.start, start), min(wait.end, end)):
            if high - low > MINUTE:
                times = edition.time(low), edition.time(high, ending=True)
                timed.append(
                    (low, [TableRow([*times, tr("Line stands"), "", describe_wait(edition.plant, wait)], small=_NOTE)])
                )
    title = _shift_title(edition, shift)
    if not edition.stretch.is_week and end - start < shift.end - shift.start - MINUTE:
        title = tr("{shift} (only {times} is shown)").format(shift=title, times=edition.times(start, end))
    yield Band(title)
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
        remarks, keeps = [continuity(part.continued, part.continues), run.note], len(part.made) - 1
        for product, units in part.made.items():
            note = "\n".join(filter(None, [*remarks, *_orders(edition, part, product)]))
            yield TableRow([*times, _product(edition, part, product), figure(units), note], (2, 3), keeps, _NOTE)
            remarks, keeps = [], 0
    elif changeover:
        if part.kind is BarKind.RAMP:
            text, hours = tr("Ramp-up: the line runs slowly"), changeover.ramp_hours
            lost = round(lost_in_ramp_up(part.timed))
            details = [tr("Parts lost: {count}").format(count=number(lost))] if lost else []
        else:
            text = tr("Changeover to {product}").format(product=edition.plant.title(run.setup))
            parts = parts_of(edition.work[run.line], BarKind.CHANGEOVER)
            is_first = part is next(each for each in parts if each.timed is part.timed)  # On this sheet.
            hours, details = changeover.crew_hours, describe_tasks(edition.plant, part.timed) if is_first else []
        takes = tr("{hours} in all").format(hours=length(hours)) if part.continued or part.continues else length(hours)
        notes = [takes, continuity(part.continued, part.continues), *details, "" if part.timed.hours else run.note]
        yield TableRow([*times, text, "", "\n".join(filter(None, notes))], small=_NOTE)


def _orders(edition: Edition, part: Part, product: str) -> list[str]:
    """Those that this shift's share of the run goes to."""
    run, calendar = part.timed.run, edition.plant.calendars[part.timed.run.line]
    first, last = (part.timed.rates[product] * calendar.between(run.start, clock) for clock in (part.start, part.end))
    decimals = 0 if part.made[product].is_integer() else 2
    served = orders_served(edition.evaluation, part.timed.index, product, first, last)
    # Rounded as a running total, so that the shares add up to the row's quantity.
    made, reached = part.made[product], accumulate(units for _, units in served)
    edges = [0.0, *(round(units * made / (last - first), decimals) for units in reached)]
    shares = zip(served, pairwise(edges), strict=True)
    texts = [describe_share(order, figure(high - low)) for (order, _), (low, high) in shares if high > low]
    if len(texts) > _MOST_ORDERS + 1:
        texts[_MOST_ORDERS:] = [tr("…and {count} more.").format(count=number(len(texts) - _MOST_ORDERS))]
    if made > edges[-1]:
        texts.append(tr("For no order: {units}").format(units=figure(made - edges[-1])))
    return texts


def _product(edition: Edition, part: Part, product: str) -> str:
    if isinstance(setup := part.timed.run.setup, str):
        return edition.plant.title(product)
    mold = edition.plant.products[product].mold or ""
    text = tr("{product} ({count} × mold {mold})").replace(" (", "\n(")
    return text.format(product=edition.plant.title(product), count=mold_counts(setup)[mold], mold=mold)

"""The first pages: key figures, the Gantt chart, and what needs watching."""

from collections.abc import Iterator

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition, figure
from app.paper.page import HAIRLINE
from app.paper.sections import chart
from app.paper.steps import Job, aside
from app.paper.table import Column, TableRow, figures, names, table_in_steps
from app.paper.typesetting import BODY, BOLD, HEADING, SMALL
from app.paper.worklist import Part, totals
from solver.plan.cover import OrderCover, cover
from solver.plan.evaluation import OBJECTIVE_LABELS
from solver.plan.headline import ChangeoverCount, count_orders
from solver.plan.wishes import crew_clashes, describe_due, tank_clashes
from solver.wording import duration, number, percent, phrase, tr

_TITLES = {
    "week": phrase("Overview of the week"),
    "day": phrase("Overview of the day"),
    "shift": phrase("Overview of the shift"),
}
_MOST_LISTED = 20  # Pages of broken rules would bury the orders, and the window has them all.


def write(composer: Composer, edition: Edition) -> Iterator[Job | None]:
    composer.begin(tr(_TITLES[edition.stretch.kind]))
    at_risk = yield from aside(lambda: _orders_at_risk(edition))
    _write_figures(composer, _key_figures(edition, len(at_risk)))
    yield None
    days_follow = False
    if edition.is_empty:
        composer.paragraph(tr("No runs are planned {within}.").format(within=edition.stretch.within), HEADING)
    elif edition.stretch.is_week:
        days_follow = not chart.write_week(composer, edition)
    else:
        yield from chart.write_days(composer, edition)
    yield None
    periods = edition.stretch.periods(edition.plant)
    faults = sorted(edition.evaluation.faults, key=lambda fault: fault.period not in periods)
    _write_list(composer, tr("Rules that this plan breaks"), [fault.text for fault in faults])
    clashes = [*crew_clashes(edition.evaluation), *tank_clashes(edition.evaluation)]
    now = [wish.text for wish in clashes if wish.start < edition.stretch.end and wish.end > edition.stretch.start]
    _write_list(composer, tr("To watch on the floor"), now)
    composer.heading(tr("Orders at risk"), 40)
    if at_risk:
        yield from _write_orders(composer, edition, at_risk)
    elif edition.stretch.is_week:
        composer.paragraph(tr("None: every order due by the end of this week is ready in time."))
    else:
        composer.paragraph(tr("None: no order is overdue {within}.").format(within=edition.stretch.within))
    if days_follow:
        composer.begin(tr("Day by day"))
        yield from chart.write_days(composer, edition)


def _key_figures(edition: Edition, at_risk: int) -> list[tuple[str, str]]:
    evaluation, stretch, settings = edition.evaluation, edition.stretch, edition.plant.settings
    runs, changing = edition.parts(BarKind.RUN), edition.parts(BarKind.CHANGEOVER, BarKind.RAMP)
    running, lost = (sum(part.end - part.start for part in parts) for parts in (runs, changing))
    available = sum(edition.plant.calendars[line].between(stretch.start, stretch.end) for line in edition.lines)
    currency = "" if settings.objective == "output" else settings.currency
    return [
        (tr("Units to make"), figure(sum(totals(runs).values()))),
        (tr("Runs"), number(len({part.timed.index for part in runs}))),
        (tr("Changeovers"), _count_changeovers(changing)),
        (tr("Changeover time"), duration(round(lost, 1))),
        (tr("Line time used"), percent((running + lost) / available if available else 0.0)),
        (tr("Orders at risk"), number(at_risk)),
        # Counts, because a share of all units reads 99.9% while several customers wait.
        (tr("Orders on time, whole plan"), count_orders(evaluation).text),
        (tr("Units late, whole plan"), number(evaluation.late_units)),
        (
            tr("{objective}, whole plan").format(objective=tr(OBJECTIVE_LABELS[settings.objective])),
            f"{currency} {number(evaluation.objective)}".strip(),
        ),
    ]


def _count_changeovers(parts: list[Part]) -> str:
    hours = {part.timed.index: part.timed.changeover.hours for part in parts if part.timed.changeover}
    instant = sum(not taken for taken in hours.values())
    return ChangeoverCount(len(hours) - instant, instant).text


def _write_figures(composer: Composer, tiles: list[tuple[str, str]], across: int = 3) -> None:
    width = composer.area.width() / across
    for first in range(0, len(tiles), across):
        row = [
            (SMALL.wrap(label, width - 8), HEADING.wrap(value, width - 8)) for label, value in tiles[first:][:across]
        ]
        rect = composer.take(max(len(label) * SMALL.leading + len(value) * HEADING.leading for label, value in row) + 4)
        for place, (label, value) in enumerate(row):
            tile = QRectF(rect.left() + place * width, rect.top(), width, rect.height())
            composer.page.box(tile, None, HAIRLINE)
            composer.page.write(tile.translated(4, 2), label, SMALL)
            composer.page.write(tile.translated(4, 2 + len(label) * SMALL.leading), value, HEADING)
    composer.skip(8)


def _write_list(composer: Composer, heading: str, texts: list[str]) -> None:
    if texts:
        composer.heading(heading, 2 * BOLD.leading)
    for text in texts[:_MOST_LISTED]:
        composer.paragraph(f"• {text}", BODY)
    if len(texts) > _MOST_LISTED:
        composer.paragraph(tr("…and {count} more.").format(count=number(len(texts) - _MOST_LISTED)))


def _orders_at_risk(edition: Edition) -> list[OrderCover]:
    """Those that are overdue at any moment that the pack covers."""
    stretch = edition.stretch
    at_risk = [
        order
        for order in cover(edition.evaluation).orders
        if order.behind
        and order.order.site in edition.sites
        and order.deadline <= stretch.end
        and (order.covered_at is None or order.covered_at > stretch.start)
    ]
    return sorted(at_risk, key=lambda order: order.deadline)


def _write_orders(composer: Composer, edition: Edition, at_risk: list[OrderCover]) -> Iterator[None]:
    columns = [names(tr("Order")), names(tr("Customer")), names(tr("Product")), names(tr("Site"))]
    columns += [figures(tr("Quantity")), Column(tr("Due")), Column(tr("Complete on"))]
    yield from table_in_steps(composer, columns, [_order_row(edition, covered) for covered in at_risk])


def _order_row(edition: Edition, covered: OrderCover) -> TableRow:
    order, site = covered.order, covered.order.site if len(edition.plant.sites) > 1 else ""
    if covered.covered_at is None:
        ready = tr("{units} short at the plan's end").format(units=number(covered.missing))
    else:
        ready = edition.when(covered.covered_at)
    labels = order.order or "", order.customer or ""
    return TableRow(
        [*labels, edition.plant.title(order.product), site, number(order.quantity), describe_due(order), ready]
    )

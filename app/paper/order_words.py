"""An order's cover in words, for the page, the terminal and the exported sheet alike."""

from collections.abc import Mapping, Sequence

from db.descriptions import described_sheet
from db.sheets.writing import Sheet
from solver import Evaluation
from solver.analysis.lateness.causes import CAUSE_LABELS, Reason
from solver.analysis.transfer_times import when_there
from solver.plan.cover import OrderCover, Source, Status
from solver.wording import duration, moment, number, phrase, tr

STATUS_LABELS = {
    Status.ON_TIME: phrase("On time"),
    Status.AFTER_DUE: phrase("After due"),
    Status.LATE: phrase("Late"),
    Status.SHORT: phrase("Not covered"),
    Status.BEYOND: phrase("Beyond the horizon"),
}
_HOURS_SHOWN = 48  # Longer delays read better in days.


def how_late(order: OrderCover) -> str:
    if order.missing:
        return tr("{units} short").format(units=number(order.missing))
    if not (hours := order.hours_late):
        return ""
    return (
        duration(round(hours, 1) or hours)
        if hours < _HOURS_SHOWN
        else tr("{days} days").format(days=number(round(hours / 24, 1)))
    )


def when_covered(evaluation: Evaluation, order: OrderCover) -> str:
    if order.covered_at is None or not order.supplies:
        return ""
    if all(supply.source == Source() for supply in order.supplies) and not order.covered_at:
        return tr("In stock")
    return when_there(evaluation.plant, order, order.covered_at)


def source_name(evaluation: Evaluation, source: Source, *, brief: bool = False) -> str:
    plant, plan = evaluation.plant, evaluation.plan
    if source.run is not None:
        run = plan.runs[source.run]
        name = (
            run.line
            if brief
            else tr("Run on {line} from {start}").format(line=run.line, start=moment(plant.moment(run.start)))
        )
    else:
        name = tr("Opening stock") if source.receipt is None else tr("Receipt")
    if not source.transfers:
        return name
    first = plan.transfers[source.transfers[0]]
    text = tr("{source} ({site})") if brief else tr("{source}, sent from {site} in {period}")
    return text.format(source=name, site=first.source, period=first.period)


def covered_by(evaluation: Evaluation, order: OrderCover) -> str:
    return ", ".join(dict.fromkeys(source_name(evaluation, supply.source, brief=True) for supply in order.supplies))


def count_behind(orders: Sequence[OrderCover]) -> str:
    planned = [order for order in orders if order.status is not Status.BEYOND]
    behind = sum(order.behind for order in planned)
    text = tr("{behind} of {count} orders behind") if behind else tr("All orders on time ({count})")
    return text.format(behind=number(behind), count=number(len(planned)))


def order_sheet(evaluation: Evaluation, orders: Sequence[OrderCover], reasons: Mapping[int, Reason | None]) -> Sheet:
    headings = [
        *(tr("Order"), tr("Customer"), tr("Product"), tr("Site"), tr("Due"), tr("Quantity"), tr("Status")),
        *(
            tr("Covered"),
            tr("Hours late"),
            tr("Units late"),
            tr("Units short"),
            tr("Covered by"),
            tr("Why"),
            tr("Reason"),
        ),
    ]
    rows = [
        [
            *(row.order, row.customer, row.product, row.site, row.due, row.quantity, tr(STATUS_LABELS[order.status])),
            None if order.covered_at is None else evaluation.plant.moment(order.covered_at),
            *(round(amount, 2) if amount else None for amount in (order.hours_late, order.late_units, order.missing)),
            covered_by(evaluation, order),
            *((tr(CAUSE_LABELS[reason.cause]), reason.text) if reason else (None, None)),
        ]
        for order in orders
        for row, reason in [(order.order, reasons.get(order.row))]
    ]
    return described_sheet([evaluation.plant], tr("Orders"), headings, rows, {tr("Product"): tr("Description")})

"""The whole plan as a workbook, with real dates and numbers. It needs no Qt."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from app.printing.journeys import journeys
from db.sheets.writing import Heading, Sheet, Value, write_sheets
from solver.plan.cover import Status, cover
from solver.plan.evaluation import COST_LABELS, OBJECTIVE_LABELS, Evaluation
from solver.plan.tanks import batch_times
from solver.plant.patterns import mold_counts
from solver.wording import phrase, tr

Rows = Iterator[Sequence[Value]]
_STATUS = {
    Status.ON_TIME: phrase("On time"),
    Status.AFTER_DUE: phrase("After its due time"),
    Status.LATE: phrase("Late"),
    Status.SHORT: phrase("Short"),
    Status.BEYOND: phrase("Beyond the horizon"),
}


def write_workbook(evaluation: Evaluation, path: Path, *, out_of_date: bool = False) -> None:
    """Batches and transfers are left out for a plant that has none, and warnings for a plan that needs none."""
    plant, ends = evaluation.plant, [tr("Start"), tr("End")]
    line, site, product, period = tr("Line"), tr("Site"), tr("Product"), tr("Period")
    quantity, cost, hours = _figure(tr("Quantity")), _figure(tr("Cost")), _figure(tr("Hours"))
    flows = [tr("To make"), tr("Arriving"), tr("Sent on"), tr("Demand"), tr("Extra sales"), tr("Delivered")]
    warnings = [tr("The plant has been edited since this plan was solved.")] if out_of_date else []
    warnings += [fault.text for fault in evaluation.faults]
    run_columns = [tr("Run"), site, line, *ends, product, quantity, hours, tr("Pattern"), tr("Molds"), tr("Note")]
    change_columns = [tr("Run"), site, line, *ends, tr("From"), tr("To"), _figure(tr("Crew hours"))]
    batch_columns = [
        site,
        tr("Tank"),
        period,
        tr("Syrup"),
        _figure(tr("Litres")),
        tr("Needed from"),
        tr("Needed until"),
    ]
    transfer_columns = [product, tr("From"), tr("To"), quantity, tr("Leaves in"), tr("Start"), tr("Arrives in"), cost]
    stock_columns = [product, site, period, *ends, *map(_figure, [*flows, tr("Closing"), tr("Late")])]
    order_columns = [tr("Order"), tr("Customer"), product, site, tr("Due"), quantity, tr("Status"), tr("Complete on")]
    sheets = [
        Sheet(tr("Runs"), run_columns, list(_runs(evaluation))),
        Sheet(tr("Changeovers"), [*change_columns, _figure(tr("Ramp-up hours")), cost], list(_changeovers(evaluation))),
        plant.tanks and Sheet(tr("Batches"), [*batch_columns, tr("Runs")], list(_batches(evaluation))),
        plant.routes and Sheet(tr("Transfers"), transfer_columns, list(_transfers(evaluation))),
        Sheet(tr("Stock"), stock_columns, list(_stock(evaluation))),
        Sheet(tr("Orders"), [*order_columns, _figure(tr("Units late")), tr("Runs")], list(_orders(evaluation))),
        Sheet(tr("Costs"), [tr("Item"), _figure(tr("Amount"))], list(_costs(evaluation))),
        warnings and Sheet(tr("Warnings"), [tr("Warnings")], [[text] for text in warnings]),
    ]
    write_sheets(path, [sheet for sheet in sheets if isinstance(sheet, Sheet)])


def _figure(title: str) -> Heading:
    return Heading(title, "#,##0.00")


def _run_numbers(indices: Sequence[int]) -> str:
    return "; ".join(str(index + 1) for index in indices)


def _runs(evaluation: Evaluation) -> Rows:
    """A pattern has a row for each of its products, so that a filter or a sum by product comes out right."""
    plant = evaluation.plant
    for line, runs in evaluation.runs.items():
        for timed in runs:
            run = timed.run
            head = timed.index + 1, plant.lines[line].site, line, plant.moment(run.start), plant.moment(run.end)
            for product, units in timed.made.items():
                pattern, molds = None, None
                if not isinstance(run.setup, str):
                    pattern, molds = (
                        plant.describe(run.setup),
                        mold_counts(run.setup)[plant.products[product].mold or ""],
                    )
                yield *head, product, round(units, 6), round(timed.hours, 6), pattern, molds, run.note or None


def _changeovers(evaluation: Evaluation) -> Rows:
    plant = evaluation.plant
    for line, runs in evaluation.runs.items():
        for timed in runs:
            if timed.changeover:
                times = plant.moment(timed.changeover_start), plant.moment(timed.run.start)
                setups = plant.describe(timed.before) if timed.before else None, plant.describe(timed.run.setup)
                yield timed.index + 1, plant.lines[line].site, line, *times, *setups, *timed.changeover


def _batches(evaluation: Evaluation) -> Rows:
    plant = evaluation.plant
    for _, batch, start, end, runs in sorted(batch_times(evaluation), key=lambda used: used.start):
        where = plant.tanks[batch.tank].site, batch.tank, batch.period
        yield *where, batch.syrup, batch.litres, plant.moment(start), plant.moment(end), _run_numbers(list(runs))


def _transfers(evaluation: Evaluation) -> Rows:
    plant = evaluation.plant
    for sent, route, leaves, arrives in journeys(evaluation):
        arrival = plant.periods[arrives].period if arrives < len(plant.periods) else None
        goods = sent.product, sent.source, sent.target, sent.quantity
        yield *goods, sent.period, plant.periods[leaves].start, arrival, sent.quantity * route.unit_cost


def _stock(evaluation: Evaluation) -> Rows:
    for place, levels in evaluation.stock.items():
        for period, level in zip(evaluation.plant.periods, levels, strict=True):
            yield *place, period.period, period.start, period.end, *(round(units, 6) + 0.0 for units in level)


def _orders(evaluation: Evaluation) -> Rows:
    for covered in cover(evaluation).orders:
        order, ready = (
            covered.order,
            None if covered.covered_at is None else evaluation.plant.moment(covered.covered_at),
        )
        wanted = order.order, order.customer, order.product, order.site, order.due, order.quantity
        yield *wanted, tr(_STATUS[covered.status]), ready, covered.late_units, _run_numbers(covered.runs)


def _costs(evaluation: Evaluation) -> Rows:
    yield from ((tr(COST_LABELS[kind]), amount) for kind, amount in evaluation.costs.items())
    yield tr("Total cost"), evaluation.cost
    if (objective := evaluation.plant.settings.objective) == "profit":
        yield tr("Margin"), evaluation.revenue
    if objective != "cost":
        yield tr(OBJECTIVE_LABELS[objective]), evaluation.objective

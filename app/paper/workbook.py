"""The whole plan as a workbook, with real dates and numbers. It needs no Qt."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from textwrap import shorten
from typing import Any

from app.paper.task_words import describe_share, describe_tasks
from db.descriptions import described_sheet
from db.sheets.writing import DayEnd, Heading, Sheet, write_sheets
from solver.analysis.changeover_tasks import lost_in_ramp_up
from solver.analysis.crew_jobs import crew_jobs
from solver.analysis.orders_served import orders_served
from solver.analysis.transfer_times import closes_day, comes_as_day_closes, journeys
from solver.plan.cover import Status, cover
from solver.plan.evaluation import COST_LABELS, OBJECTIVE_LABELS, Evaluation
from solver.plan.tank_use import BatchPhases, tank_phases
from solver.plan.tanks import batch_times
from solver.plan.waits import describe_wait, waits
from solver.plant.patterns import mold_counts
from solver.wording import number, phrase, tr

Rows = Iterator[Sequence[Any]]  # The headings, and then the rows.
_LONGEST_LIST = 30_000  # Characters. Excel refuses a cell that is much longer.
_STATUS = {
    Status.ON_TIME: phrase("On time"),
    Status.AFTER_DUE: phrase("After its due time"),
    Status.LATE: phrase("Late"),
    Status.SHORT: phrase("Short"),
    Status.BEYOND: phrase("Beyond the horizon"),
}


def write_workbook(evaluation: Evaluation, path: Path, *, out_of_date: bool = False) -> None:
    """Batches and transfers are left out for a plant that has none, and warnings for a plan that needs none."""
    plant, sheets = evaluation.plant, []
    for name, rows, wanted in (
        (tr("Runs"), _runs, True),
        (tr("Changeovers"), _changeovers, True),
        (tr("Setup crew"), _crew, plant.on_clock),
        (tr("Waits"), _waits, plant.on_clock),
        (tr("Batches"), _batches, bool(plant.tanks)),
        (tr("Transfers"), _transfers, bool(plant.routes)),
        (tr("Stock"), _stock, True),
        (tr("Orders"), _orders, True),
        (tr("Costs"), _costs, True),
        (tr("Really made"), _really_made, plant.on_clock),
    ):
        if wanted:
            headings, *values = rows(evaluation)
            beside = {tr("Product"): tr("Description")}
            if rows in (_changeovers, _crew):
                beside = {tr("From"): tr("From: description"), tr("To"): tr("To: description")}
            sheets.append(described_sheet([plant], name, headings, values, beside))
    warnings = [tr("The plant has been edited since this plan was solved.")] if out_of_date else []
    if warnings := warnings + [fault.text for fault in evaluation.faults]:
        sheets.append(Sheet(tr("Warnings"), [tr("Warnings")], [[text] for text in warnings]))
    write_sheets(path, sheets)


def _figures(*titles: str) -> list[Heading]:
    return [Heading(title, "#,##0.00") for title in titles]


def _run_headings() -> list[str]:
    return [tr("Run"), tr("Site"), tr("Line"), tr("Start"), tr("End")]


def _run_numbers(indices: Sequence[int]) -> str:
    return "; ".join(str(index + 1) for index in indices)


def _runs(evaluation: Evaluation) -> Rows:
    """A pattern has a row for each of its products, so that a filter or a sum by product comes out right."""
    yield (
        *_run_headings(),
        tr("Product"),
        *_figures(tr("Quantity"), tr("Hours")),
        tr("Pattern"),
        tr("Molds"),
        tr("Note"),
        tr("For these orders"),
    )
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
                amounts, orders = (round(units, 6), round(timed.hours, 6)), _served(evaluation, timed.index, product)
                yield *head, product, *amounts, pattern, molds, run.note or None, orders


def _really_made(evaluation: Evaluation) -> Rows:
    """To fill in, and to read back as progress."""
    yield tr("Line"), tr("Product"), tr("Start"), *_figures(tr("Planned"), tr("Good"), tr("Scrap"))
    for line, runs in evaluation.runs.items():
        for timed in runs:
            for product, units in timed.made.items() if timed.hours else ():
                yield line, product, evaluation.plant.moment(timed.run.start), round(units, 6), None, None


def _served(evaluation: Evaluation, run: int, product: str) -> str | None:
    texts = [describe_share(order, number(units)) for order, units in orders_served(evaluation, run, product)]
    return shorten("; ".join(texts), _LONGEST_LIST, placeholder=" …") or None


def _changeovers(evaluation: Evaluation) -> Rows:
    amounts = _figures(tr("Crew hours"), tr("Ramp-up hours"), tr("Cost"), tr("Parts lost"))
    yield *_run_headings(), tr("From"), tr("To"), *amounts, tr("What to do")
    plant = evaluation.plant
    for line, runs in evaluation.runs.items():
        for timed in runs:
            if timed.changeover:
                times = plant.moment(timed.changeover_start), plant.moment(timed.run.start)
                setups = plant.describe(timed.before) if timed.before else None, plant.describe(timed.run.setup)
                details = round(lost_in_ramp_up(timed), 6), "; ".join(describe_tasks(plant, timed)) or None
                yield timed.index + 1, plant.lines[line].site, line, *times, *setups, *timed.changeover, *details


def _crew(evaluation: Evaluation) -> Rows:
    """A changeover that spans the crew's breaks has a row for each stretch of work."""
    yield *_run_headings(), *_figures(tr("Hours")), tr("From"), tr("To"), tr("What to do")
    plant = evaluation.plant
    for site in plant.sites:
        for timed, start, end, *_ in crew_jobs(evaluation, site, 0.0, plant.horizon):
            times = plant.moment(start), plant.moment(end), round(end - start, 3)
            setups = plant.describe(timed.before) if timed.before else None, plant.describe(timed.run.setup)
            yield (
                timed.index + 1,
                site,
                timed.run.line,
                *times,
                *setups,
                "; ".join(describe_tasks(plant, timed)) or None,
            )


def _waits(evaluation: Evaluation) -> Rows:
    yield *_run_headings(), *_figures(tr("Hours")), tr("Why")
    plant = evaluation.plant
    for wait in waits(evaluation):
        hours = round(plant.calendars[wait.line].between(wait.start, wait.end), 3)
        times = plant.moment(wait.start), plant.moment(wait.end), hours
        yield wait.run + 1, plant.lines[wait.line].site, wait.line, *times, describe_wait(plant, wait)


def _batches(evaluation: Evaluation) -> Rows:
    plant = evaluation.plant
    needed = tr("Mixing starts") if plant.on_clock else tr("Needed from"), tr("Needed until"), tr("Runs")
    timed = (tr("Cleaning starts"), tr("Mixing ends"), tr("Must be ready"), tr("Expires")) if plant.on_clock else ()
    yield tr("Site"), tr("Tank"), tr("Period"), tr("Syrup"), *_figures(tr("Litres")), *needed, *timed
    phases = {phases.index_in_plan: phases for phases in tank_phases(evaluation)}
    for index, batch, start, end, runs in sorted(batch_times(evaluation), key=lambda used: used.start):
        where = plant.tanks[batch.tank].site, batch.tank, batch.period
        begins = None if batch.opening and plant.on_clock else plant.moment(start)
        moments = [None if clock is None else plant.moment(clock) for clock in _milestones(phases.get(index))]
        yield *where, batch.syrup, batch.litres, begins, plant.moment(end), _run_numbers(list(runs)), *moments


def _milestones(phases: BatchPhases | None) -> list[float | None]:
    if phases is None:
        return []
    return [
        phases.cleaning[0] if phases.cleaning else None,
        phases.ready,
        phases.feeding[0][0] if phases.feeding else phases.ready,
        phases.expires,
    ]


def _transfers(evaluation: Evaluation) -> Rows:
    when = tr("Leaves in"), tr("Start"), tr("Arrives in")
    yield tr("Product"), tr("From"), tr("To"), *_figures(tr("Quantity")), *when, *_figures(tr("Cost"))
    plant = evaluation.plant
    for sent, route, leaves, arrives, hours in journeys(evaluation):
        arrival = plant.periods[arrives].period if arrives < len(plant.periods) else None
        goods = sent.product, sent.source, sent.target, sent.quantity
        start = plant.moment(hours[0]) if hours else plant.periods[leaves].start
        start = DayEnd.at(start) if hours and closes_day(plant, leaves, hours[0]) else start
        yield *goods, sent.period, start, arrival, sent.quantity * route.unit_cost


def _stock(evaluation: Evaluation) -> Rows:
    flows = _figures(tr("To make"), tr("Arriving"), tr("Sent on"), tr("Demand"), tr("Extra sales"), tr("Delivered"))
    yield tr("Product"), tr("Site"), tr("Period"), tr("Start"), tr("End"), *flows, *_figures(tr("Closing"), tr("Late"))
    for place, levels in evaluation.stock.items():
        for period, level in zip(evaluation.plant.periods, levels, strict=True):
            yield *place, period.period, period.start, period.end, *(round(units, 6) + 0.0 for units in level)


def _orders(evaluation: Evaluation) -> Rows:
    outcome = tr("Status"), tr("Complete on"), *_figures(tr("Units late")), tr("Runs")
    yield tr("Order"), tr("Customer"), tr("Product"), tr("Site"), tr("Due"), *_figures(tr("Quantity")), *outcome
    for covered in cover(evaluation).orders:
        order, ready = (
            covered.order,
            None if covered.covered_at is None else evaluation.plant.moment(covered.covered_at),
        )
        ready = DayEnd.at(ready) if ready and comes_as_day_closes(covered, covered.covered_at or 0.0) else ready
        wanted = order.order, order.customer, order.product, order.site, order.due, order.quantity
        yield *wanted, tr(_STATUS[covered.status]), ready, covered.late_units, _run_numbers(covered.runs)


def _costs(evaluation: Evaluation) -> Rows:
    yield tr("Item"), *_figures(tr("Amount"))
    yield from ((tr(COST_LABELS[kind]), amount) for kind, amount in evaluation.costs.items())
    yield tr("Total cost"), evaluation.cost
    if (objective := evaluation.plant.settings.objective) == "profit":
        yield tr("Margin"), evaluation.revenue
    if objective != "cost":
        yield tr(OBJECTIVE_LABELS[objective]), evaluation.objective

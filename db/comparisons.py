"""Comparisons and sweeps as sheets, for a workbook or a CSV file."""

from collections.abc import Sequence

from db.descriptions import described_sheet
from db.sheets.writing import Sheet, Value
from solver import Evaluation
from solver.analysis.compare.comparison import Comparison
from solver.analysis.compare.figures import all_measures, busy, late_by_period, stock_by_period
from solver.analysis.compare.orders import FATE_LABELS
from solver.analysis.whatif.sweep import Point
from solver.plan.difference import CHANGE_LABELS
from solver.wording import tr


def comparison_sheets(comparison: Comparison) -> list[Sheet]:
    plans, names = comparison.plans, list(comparison.plans)
    changes = [tr("{name}: difference").format(name=name) for name in names[1:]]
    figures: list[list[Value]] = [
        [
            measure.label,
            *(measure.value(plan) for plan in plans.values()),
            *(measure.change(comparison.reference, plans[name]) for name in names[1:]),
        ]
        for measure in comparison.all_measures
    ]
    inputs: list[list[Value]] = [[each.table, each.row, each.column, *each.values] for each in comparison.inputs]
    lines: list[list[Value]] = [
        [line, *(busy(plan, [line]) if line in plan.load else None for plan in plans.values())]
        for line in dict.fromkeys(line for plan in plans.values() for line in plan.load)
    ]
    periods: list[list[Value]] = [
        [name, row.period, round(stock, 2), round(late, 2)]
        for name, plan in plans.items()
        for row, stock, late in zip(plan.plant.periods, stock_by_period(plan), late_by_period(plan), strict=True)
    ]
    return [
        Sheet(tr("Figures"), [tr("Figure"), *names, *changes], figures),
        Sheet(tr("Inputs"), [tr("Table"), tr("Row"), tr("Column"), *(side.name for side in comparison.sides)], inputs),
        Sheet(tr("Lines busy (%)"), [tr("Line"), *names], lines),
        Sheet(tr("Periods"), [tr("Scenario"), tr("Period"), tr("Stock"), tr("Late")], periods),
        _changed_runs(comparison),
        _changed_orders(comparison),
        Sheet(tr("Remarks"), [tr("Remarks")], [[text] for text in (*comparison.verdicts, *comparison.cautions)]),
    ]


def _changed_runs(comparison: Comparison) -> Sheet:
    rows: list[list[Value]] = []
    for name, changes in comparison.run_changes.items():
        before, after = comparison.reference, comparison.plans[name]
        for each in changes:
            run = each.run(before.plan, after.plan)
            what = [name, tr(CHANGE_LABELS[each.change]), after.plant.describe(run.setup)]
            rows.append([*what, *_place(before, each.before), *_place(after, each.after)])
    was, now = (tr("Line before"), tr("Start before"), tr("End before")), (tr("Line"), tr("Start"), tr("End"))
    headings = [tr("Scenario"), tr("What changed"), tr("Run"), *was, *now]
    return _described(comparison, tr("Runs that change"), headings, rows, tr("Run"))


def _changed_orders(comparison: Comparison) -> Sheet:
    rows: list[list[Value]] = [
        [name, tr(FATE_LABELS[each.fate]), row.order, row.customer, row.product, row.site, row.due, row.quantity]
        for name, changes in comparison.order_changes.items()
        for each in changes
        for row in [each.now.order]
    ]
    about = [tr("Order"), tr("Customer"), tr("Product"), tr("Site"), tr("Due"), tr("Quantity")]
    return _described(comparison, tr("Orders"), [tr("Scenario"), tr("What changed"), *about], rows, tr("Product"))


def _described(comparison: Comparison, name: str, headings: list[str], rows: list[list[Value]], codes: str) -> Sheet:
    plants = [plan.plant for plan in comparison.plans.values()]
    return described_sheet(plants, name, headings, rows, {codes: tr("Description")})


def _place(evaluation: Evaluation, index: int | None) -> list[Value]:
    if index is None:
        return [None] * 3
    run = evaluation.plan.runs[index]
    return [run.line, evaluation.plant.moment(run.start), evaluation.plant.moment(run.end)]


def sweep_sheets(points: Sequence[Point]) -> list[Sheet]:
    shown = all_measures([point.evaluation for point in points])
    rows: list[list[Value]] = [
        [point.change.title, point.value, *(measure.value(point.evaluation) for measure in shown)] for point in points
    ]
    return [Sheet(tr("Sweep"), [tr("Scenario"), points[0].change.axis, *(measure.label for measure in shown)], rows)]

"""A comparison's figures and inputs, as rows for a table."""

from app.paper.order_words import how_late
from app.widgets.figures import Cell, Figure
from solver import Evaluation
from solver.analysis.compare.comparison import Comparison
from solver.analysis.compare.figures import Measure
from solver.analysis.compare.inputs import value_text
from solver.analysis.compare.orders import FATE_LABELS, Fate
from solver.plan.cover import OrderCover
from solver.plan.difference import signed
from solver.plan.wishes import describe_due
from solver.wording import tr

Rows = tuple[list[str], list[list[Figure]]]  # The headings, and the rows.
_LETTERS_FOR_ALL, _LETTERS_AT_LEAST = 88, 28


def heading(name: str, among: int) -> str:
    """The more names stand side by side, the shorter each is cut."""
    longest = max(_LETTERS_FOR_ALL // among, _LETTERS_AT_LEAST)
    return name if len(name) <= longest else f"{name[: longest // 2]}…{name[1 - longest // 2 :]}"


def figure_rows(comparison: Comparison) -> Rows:
    plans = list(comparison.plans.values())
    names = [heading(name, len(plans)) for name in comparison.plans]
    headings = ["", *names[:1], *(text for name in names[1:] for text in (name, tr("Difference")))]
    rows: list[list[Figure]] = []
    for place, measure in enumerate(comparison.measures):
        row: list[Figure] = [Cell("    " * measure.part + measure.label, bold=not place)]
        for column, plan in enumerate(plans):
            row.append(Cell(measure.text(plan), measure.value(plan), bold=not place))
            row += [_difference(measure, plans[0], plan)] if column else []
        rows.append(row)
    return headings, rows


def _difference(measure: Measure, before: Evaluation, after: Evaluation) -> Cell:
    change = measure.change(before, after)
    if abs(change) >= 1 and min(abs(measure.value(before)), abs(measure.value(after))) >= 100:
        change = round(change)  # No finer than the figures beside it.
    if not (gain := change * measure.better):
        return Cell(signed(change) if change else "", change, "muted")
    return Cell(signed(change), change, "good" if gain > 0 else "error", tip=tr("Better") if gain > 0 else tr("Worse"))


def order_rows(comparison: Comparison) -> Rows:
    rows: list[list[Figure]] = [
        [
            heading(name, len(comparison.plans)),
            Cell(tr(FATE_LABELS[each.fate]), color="error" if each.fate in (Fate.HURT, Fate.LATER) else "good"),
            *(
                row.order or "",
                row.customer or "",
                comparison.plans[name].plant.title(row.product),
                row.quantity,
                Cell(describe_due(row), each.now.deadline),
            ),
            *(_lateness(each.was), _lateness(each.now)),
        ]
        for name, changes in comparison.order_changes.items()
        for each in changes
        for row in [each.now.order]
    ]
    about = [tr("Order"), tr("Customer"), tr("Product"), tr("Quantity"), tr("Due")]
    return [tr("Scenario"), tr("What changed"), *about, tr("Was"), tr("Now")], rows


def _lateness(order: OrderCover | None) -> str:
    return "" if order is None else how_late(order) if order.behind else tr("On time")


def input_rows(comparison: Comparison) -> Rows:
    """What differs from the first plant is in bold."""
    rows: list[list[Figure]] = [
        [each.table, each.row, each.column, *(Cell(value_text(v), v, bold=v != each.values[0]) for v in each.values)]
        for each in comparison.inputs
    ]
    names = [heading(side.name, len(comparison.sides)) for side in comparison.sides]
    return [tr("Table"), tr("Row"), tr("Column"), *names], rows

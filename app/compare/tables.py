"""A comparison's figures and inputs, as rows for a table."""

from app.widgets.figures import Cell, Figure
from solver import Evaluation
from solver.analysis.compare.comparison import Comparison
from solver.analysis.compare.figures import Measure
from solver.analysis.compare.inputs import value_text
from solver.plan.difference import signed
from solver.wording import tr

Rows = tuple[list[str], list[list[Figure]]]  # The headings, and the rows.
_LONGEST_HEADING = 28


def heading(name: str) -> str:
    half = _LONGEST_HEADING // 2
    return name if len(name) <= _LONGEST_HEADING else f"{name[:half]}…{name[1 - half :]}"


def figure_rows(comparison: Comparison) -> Rows:
    names, plans = list(map(heading, comparison.plans)), list(comparison.plans.values())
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
    if not (gain := change * measure.better):
        return Cell(signed(change) if change else "", change, "muted")
    return Cell(signed(change), change, "good" if gain > 0 else "error", tip=tr("Better") if gain > 0 else tr("Worse"))


def input_rows(comparison: Comparison) -> Rows:
    """What differs from the first plant is in bold."""
    rows: list[list[Figure]] = [
        [each.table, each.row, each.column, *(Cell(value_text(v), v, bold=v != each.values[0]) for v in each.values)]
        for each in comparison.inputs
    ]
    return [tr("Table"), tr("Row"), tr("Column"), *(heading(side.name) for side in comparison.sides)], rows

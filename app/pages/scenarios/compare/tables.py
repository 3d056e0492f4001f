"""A comparison's figures and inputs, as rows for a table."""

from app.widgets.figures import Cell, Figure
from solver import Evaluation
from solver.analysis.compare.comparison import Comparison
from solver.analysis.compare.figures import Measure
from solver.analysis.compare.inputs import value_text
from solver.plan.difference import signed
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


def input_rows(comparison: Comparison) -> Rows:
    """What differs from the first plant is in bold."""
    rows: list[list[Figure]] = [
        [each.table, each.row, each.column, *(Cell(value_text(v), v, bold=v != each.values[0]) for v in each.values)]
        for each in comparison.inputs
    ]
    names = [heading(side.name, len(comparison.sides)) for side in comparison.sides]
    return [tr("Table"), tr("Row"), tr("Column"), *names], rows

"""What a repair changes, as rows of text for the window and the terminal alike."""

from app.paper.order_words import how_late, when_covered
from solver import Evaluation
from solver.analysis.breakdown.repairs import Repair
from solver.plan.difference import CHANGE_LABELS
from solver.plan.wishes import describe_due
from solver.wording import moment, number, tr

Rows = tuple[list[str], list[list[str]]]  # The headings, and the rows.


def changed_runs(repair: Repair) -> Rows:
    """Row for row with `repair.changes`."""
    before, after, rows = repair.before, repair.after, []
    for change in repair.changes:
        run = change.run(before.plan, after.plan)
        places = _place(before, change.before), _place(after, change.after)
        rows.append([tr(CHANGE_LABELS[change.change]), after.plant.title(run.setup), *places])
    return [tr("What changed"), tr("Run"), tr("Was"), tr("Now")], rows


def suffering_orders(repair: Repair) -> Rows:
    rows = [
        [
            *(
                now.order.order or "",
                repair.after.plant.title(now.order.product),
                number(now.order.quantity),
                describe_due(now.order),
            ),
            *(when_covered(repair.before, was), when_covered(repair.after, now), how_late(now)),
        ]
        for was, now in sorted(repair.suffering, key=lambda pair: pair[1].deadline)
    ]
    return [tr("Order"), tr("Product"), tr("Quantity"), tr("Due"), tr("Was covered"), tr("Now"), tr("Late by")], rows


def _place(evaluation: Evaluation, index: int | None) -> str:
    if index is None:
        return ""
    plant, run = evaluation.plant, evaluation.plan.runs[index]
    text = tr("{line}, {start} to {end}")
    return text.format(line=run.line, start=moment(plant.moment(run.start)), end=moment(plant.moment(run.end)))

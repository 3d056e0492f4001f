"""`lotwright orders`: when each order is covered, by what, and why it is late."""

import json
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from app.commands import replanning, report
from app.commands.arguments import Commands
from app.commands.inputs import Inputs
from app.commands.targets import keep_apart
from app.commands.terminal import say, table, warn
from solver import Evaluation
from solver.plan.cover import OrderCover, cover
from solver.plan.edits.past import Past
from solver.plan.wishes import describe_due
from solver.wording import number, tr

if TYPE_CHECKING:
    from solver.analysis.lateness.causes import Reason


def add_to(subparsers: Commands) -> None:
    parser = replanning.add_plan_command(
        subparsers, "orders", tr("Show when each order is covered, and why it is late.")
    )
    add = parser.add_argument
    add("--late", action="store_true", help=tr("Only the orders that are behind."))
    add("--json", action="store_true", help=tr("Print the orders as JSON."))
    add("--out", metavar="FILE.xlsx", help=tr("Write them to a workbook or a CSV file as well."))
    parser.set_defaults(run=run)


def run(args: Namespace) -> int:
    from app.paper import order_words
    from db.sheets.writing import write_sheets
    from solver.analysis.lateness.reasons import Reasons

    keep_apart(args.out, args.plant, args.plan)
    evaluation = replanning.given_plan(inputs := Inputs(args))
    plant, now = evaluation.plant, inputs.scenario.now
    past = Past(plant, plant.hours(now) if now and plant.hours(now) < plant.horizon else 0.0)
    every, why = cover(evaluation).orders, Reasons(evaluation, past)
    orders = sorted((order for order in every if order.behind or not args.late), key=lambda order: order.deadline)
    reasons = {order.row: why.of(order.row) for order in orders}
    if args.out:
        write_sheets(Path(args.out), [order_words.order_sheet(evaluation, orders, reasons)])
        warn(tr("The orders are saved in {file}.").format(file=args.out))
    if args.json:
        say(json.dumps([_as_json(evaluation, order, reasons[order.row]) for order in orders], indent=1))
        return replanning.status(evaluation)
    header = tr("Row"), tr("Order"), tr("Product"), tr("Site"), tr("Due"), tr("Quantity"), tr("Status"), tr("Covered")
    rows = [
        (
            *(
                str(order.row + 1),
                row.order or "",
                plant.title(row.product),
                row.site,
                describe_due(row),
                number(row.quantity),
            ),
            *(
                tr(order_words.STATUS_LABELS[order.status]),
                order_words.when_covered(evaluation, order),
                order_words.how_late(order),
            ),
            order_words.covered_by(evaluation, order),
        )
        for order in orders
        for row in [order.order]
    ]
    listed = table([(*header, tr("Late by"), tr("Covered by")), *rows], right=(0, 5, 8)) if rows else []
    explained = table([(str(row + 1), reason.text) for row, reason in reasons.items() if reason], right=(0,), indent=0)
    say(
        *report.paragraphs(
            [order_words.count_behind(every)],
            listed,
            report.section(tr("Why"), explained),
            replanning.faults(evaluation),
        )
    )
    return replanning.status(evaluation)


def _as_json(evaluation: Evaluation, order: OrderCover, reason: "Reason | None") -> dict[str, object]:
    def when(clock: float | None) -> str | None:
        return None if clock is None else evaluation.plant.moment(clock).isoformat(timespec="minutes")

    return {
        "row": order.row + 1,
        **{name: getattr(order.order, name) for name in ("order", "customer", "product", "site", "quantity")},
        "due": order.order.due.isoformat(timespec="minutes"),
        "status": order.status,
        "covered": when(order.covered_at),
        **{name: getattr(order, name) for name in ("hours_late", "periods_late", "late_units", "missing")},
        "supplies": [{**s.source._asdict(), "units": s.amount, "ready": when(s.end)} for s in order.supplies],
        "reason": reason and {"cause": reason.cause, "text": reason.text, "extra_cost": reason.extra_cost},
    }

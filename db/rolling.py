"""A scenario that is rolled forward keeps the plant and the plan as they were."""

from collections.abc import Container, Sequence
from dataclasses import replace
from datetime import datetime

from db.memory import OrderBook
from db.project import KeptPlan, Scenario
from db.updating.entries import OpenEntries, entries
from db.updating.periods import PAST, DuePeriods, rolled_claims
from db.updating.stock import after_count
from solver.analysis.progress.records import ProgressRow, record_start, standing
from solver.plan.evaluation import Evaluation
from solver.plant.plant import Place, Plant
from solver.wording import moment, tr


def with_record(scenario: Scenario, before: Evaluation, rows: Sequence[ProgressRow], until: datetime) -> Scenario:
    """One record more. What is past is frozen, so that no search plans it afresh."""
    since, plan = record_start(scenario.progress, before.plant.origin, until), before.plan
    plan = replace(plan, frozen_until=max(plan.frozen_until or 0.0, before.plant.hours(until)))
    now = scenario.now and max(scenario.now, until)
    return replace(scenario, plan=plan, now=now, progress=(*standing(scenario.progress, since), *rows))


def rolled_forward(
    scenario: Scenario, before: Evaluation, rest: Evaluation, *, corrected: bool, counted: Container[Place] = ()
) -> Scenario:
    """`corrected` says that the plant has more news than the plan: what really happened, or new periods.

    `counted` are the places whose opening stock is a count, and not what the plan would leave.
    """
    first = rest.plant.periods[0]
    within = any(row.start < first.start < row.end for row in before.plant.periods)
    name = tr("Before rolling to {period}").format(period=moment(first.start) if within else first.period)
    old = KeptPlan(name, before.plant.draft, before.plan, datetime.now().replace(microsecond=0))
    return replace(
        scenario,
        draft=rest.plant.draft,
        plan=rest.plan,
        out_of_date=scenario.out_of_date or corrected,
        now=scenario.now and max(scenario.now, first.start),
        kept=(*scenario.kept, old),
        book=after_count(_rolled_book(scenario.book, before.plant, rest.plant), counted),
    )


def _rolled_book(book: OrderBook, old: Plant, new: Plant) -> OrderBook:
    """Notes the orders that the roll takes for shipped, since the ERP may yet list them as open."""
    if new.origin == old.origin:
        return book
    periods, rows = DuePeriods(new.draft), old.draft.rows("demand")
    owed = OpenEntries(
        entry for row in new.draft.rows("demand") if "order" in row for entry in entries(row, row["quantity"])
    )
    delivered = list(book.delivered)
    for order in old.firm_orders:
        if "order" in (row := rows[order.row]) and old.periods[order.period].start < new.origin:
            delivered += entries(row, order.firm - owed.take(row, order.firm))
    given, held = (tuple(e for e in found if periods.of(e.due) != PAST) for found in (book.given, book.held))
    return OrderBook(rolled_claims(book.claims, old.draft, new.draft), given, tuple(delivered), held, book.ended)

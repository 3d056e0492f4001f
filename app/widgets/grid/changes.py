"""How an edit reaches the document: as one step to undo, with the plans kept in step with the plant."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from datetime import datetime

from PySide6.QtWidgets import QWidget

from app.document.document import Document
from app.widgets.messages import confirm
from db.project import KeptPlan, Scenario
from db.updating.renaming import renamed_book
from solver.plan.plan import Plan
from solver.plan.renaming import plan_without, renamed_plan, with_lanes_reordered
from solver.plant import editing
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import Deletion, Renames
from solver.plant.horizon import surviving
from solver.plant.tables import TABLES
from solver.wording import number, tr

_MOST_NAMED = 3


def change_table(document: Document, table: str, after: Draft, text: str) -> None:
    """For a draft in which rows of one table have been changed in place, or added at its end."""
    scenario = document.scenario
    if after == scenario.draft:
        return
    changed = replace(scenario, draft=after)
    if renames := editing.renames_between(scenario.draft, after, table):
        changed = _renamed(changed, table, renames)
    if table == "arrangements" and (orders := editing.lane_orders(scenario.draft, after)):
        mounted = [
            edited(
                row, {"lanes": editing.reordered(row.get("lanes", ()), orders.get(row.get("arrangement", ""))) or None}
            )
            for row in changed.draft.rows("mounted")
        ]
        changed = replace(changed, draft=changed.draft.with_rows("mounted", mounted))
        changed = _with_plan(changed, lambda plan: with_lanes_reordered(plan, orders))
    _adopt(document, changed, text)


def delete_rows(parent: QWidget, document: Document, table: str, indexes: Collection[int]) -> None:
    """Asks first, where anything else depends on them."""
    deletion = editing.deletion(document.draft, table, indexes)
    names = sorted(name if isinstance(name, str) else name[1] for name in deletion.names.get(table, ()))
    headline = tr("Delete {count} rows?").format(count=number(len(indexes)))
    if 0 < len(names) <= _MOST_NAMED:
        headline = tr("Delete {names}?").format(names=", ".join(names))
    if changed := _agreed(parent, document.scenario, deletion, headline, tr("Delete")):
        _adopt(document, changed, tr("Delete from {table}").format(table=tr(TABLES[table].label)))


def change_horizon(parent: QWidget, document: Document, periods: Sequence[Row]) -> None:
    """Whatever belongs to a period stays with its dates, whatever that period is now called."""
    names = surviving(document.draft, periods)
    lost = [index for index, row in enumerate(document.draft.rows("periods")) if row.get("period") not in names]
    deletion = editing.deletion(document.draft, "periods", lost)
    headline = tr("Some periods are not in the new horizon. Change it?")
    if changed := _agreed(parent, document.scenario, deletion, headline, tr("Change horizon")):
        draft = editing.renamed(changed.draft, "periods", names).with_rows("periods", periods)
        changed = _with_plan(replace(changed, draft=draft), lambda plan: renamed_plan(plan, "periods", names))
        _adopt(document, changed, tr("Change horizon"))


def _agreed(parent: QWidget, scenario: Scenario, deletion: Deletion, headline: str, action: str) -> Scenario | None:
    changed = _with_plan(replace(scenario, draft=deletion.draft), lambda plan: plan_without(plan, deletion.names))
    losses = [(tr(TABLES[table].label), count) for table, count in deletion.rows.items()]
    if (before := scenario.plan) and (after := changed.plan):
        losses += [
            (tr("Runs in the plan"), len(before.runs) - len(after.runs)),
            (tr("Batches in the plan"), len(before.batches) - len(after.batches)),
            (tr("Transfers in the plan"), len(before.transfers) - len(after.transfers)),
            (tr("Extra sales in the plan"), len(before.extra_sales) - len(after.extra_sales)),
        ]
    deleted = [f"• {what}: {number(count)}" for what, count in losses if count]
    blanked = [
        f"• {tr(TABLES[table].label)}, {tr(TABLES[table].columns[column].label)}: {number(count)}"
        for (table, column), count in deletion.cells.items()
    ]
    lines = [tr("These rows depend on it, and will be deleted too:"), *deleted] if deleted else []
    lines += [tr("These cells name it, and will be left blank:"), *blanked] if blanked else []
    return changed if not lines or confirm(parent, headline, "\n".join(lines), action) else None


def _renamed(scenario: Scenario, table: str, renames: Renames) -> Scenario:
    def follow(kept: KeptPlan) -> KeptPlan:
        """Issued weeks take the new name too, or every run of it would seem to have changed since."""
        taken = editing.names_in(kept.draft, table)
        free = {old: new for old, new in renames.items() if new not in taken}
        return replace(kept, draft=editing.renamed(kept.draft, table, free), plan=renamed_plan(kept.plan, table, free))

    draft, kept = editing.renamed(scenario.draft, table, renames), tuple(map(follow, scenario.kept))
    scenario = replace(scenario, draft=draft, kept=kept, book=renamed_book(scenario.book, table, renames))
    return _with_plan(scenario, lambda plan: renamed_plan(plan, table, renames))


def _with_plan(scenario: Scenario, change: Callable[[Plan], Plan]) -> Scenario:
    return replace(scenario, plan=change(scenario.plan)) if scenario.plan else scenario


def _adopt(document: Document, changed: Scenario, text: str) -> None:
    was, now = _origin(document.draft), _origin(changed.draft)
    if changed.plan and was != now:
        plan = replace(changed.plan, origin=changed.plan.origin or was)
        changed = replace(changed, plan=plan.counted_from(now) if now else plan)
    document.change_scenario(replace(changed, out_of_date=changed.plan is not None), text)


def _origin(draft: Draft) -> datetime | None:
    return next((row.get("start") for row in draft.rows("periods")), None)

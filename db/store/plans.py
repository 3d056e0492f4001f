"""Plans in the store, whether or not they still suit their plant."""

import json
import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import fields
from typing import Any

from sqlalchemy import Connection

from db.store import schema
from db.store.rows import DamageError, insert, read, read_by_owner
from solver.plan.plan import Plan
from solver.plan.rows import Batch, ExtraSale, Feed, Run, Summary, Transfer
from solver.plant.patterns import Loading

_FLAT = ((schema.transfers, Transfer), (schema.extra_sales, ExtraSale))
_SUMMARY = ("objective", "bound", "seconds")


def write_plan(connection: Connection, plan_id: int, plan: Plan) -> None:
    summary = _cells(plan.summary)
    # An endless bound is no bound.
    figures = {name: summary[name] for name in _SUMMARY if summary[name] is not None and math.isfinite(summary[name])}
    insert(connection, schema.plans, [{**_cells(plan), **figures, "summary_more": summary["more"]}], id=plan_id)
    runs = [{**_cells(run), "product": run.setup if isinstance(run.setup, str) else None} for run in plan.runs]
    insert(connection, schema.runs, runs, plan_id=plan_id)
    loadings = [
        {"run": position, **loading._asdict()}
        for position, run in enumerate(plan.runs)
        if not isinstance(run.setup, str)
        for loading in run.setup
    ]
    insert(connection, schema.loadings, loadings, plan_id=plan_id)
    insert(connection, schema.batches, [_cells(batch) for batch in plan.batches], plan_id=plan_id)
    feeds = [{"batch": position, **_cells(feed)} for position, batch in enumerate(plan.batches) for feed in batch.feeds]
    insert(connection, schema.feeds, feeds, plan_id=plan_id)
    for table, _ in _FLAT:
        insert(connection, table, [_cells(row) for row in getattr(plan, table.name)], plan_id=plan_id)


def _cells(row: Any) -> dict[str, Any]:
    cells = {field.name: getattr(row, field.name) for field in fields(row)}
    return cells | {"more": json.dumps(dict(row.more)) if row.more else None}


def read_plans(connection: Connection) -> dict[int, Plan]:
    flat = [(table.name, row_type, read_by_owner(connection, table)) for table, row_type in _FLAT]
    runs, batches = _read_runs(connection), _read_batches(connection)
    plans = {}
    for cells in read(connection, schema.plans):
        plan_id = cells["id"]
        rows: dict[str, Any] = {
            name: tuple(row_type(more=_more(row), **row) for row in of[plan_id]) for name, row_type, of in flat
        }
        # SQLite gives a round figure back as a whole number, which a plan file would hold to 15 digits.
        figures = [float(cells[name]) if name in cells else None for name in _SUMMARY]
        plans[plan_id] = Plan(
            tuple(runs[plan_id]),
            tuple(batches[plan_id]),
            origin=cells.get("origin"),
            frozen_until=cells.get("frozen_until"),
            summary=Summary(*figures, more=_more(cells, "summary_more")),
            more=_more(cells),
            **rows,
        )
    return plans


def _read_runs(connection: Connection) -> defaultdict[int, list[Run]]:
    patterns = defaultdict(list)
    for row in read(connection, schema.loadings):
        patterns[row["plan_id"], row["run"]].append(Loading(*(row[name] for name in Loading._fields)))
    runs = defaultdict(list)
    for row in read(connection, schema.runs):
        plan_id, position = row.pop("plan_id"), row.pop("position")
        if row.get("pin") not in (None, "order", "time"):
            raise DamageError("runs.pin")
        setup = row.pop("product", tuple(patterns.get((plan_id, position), ())))
        runs[plan_id].append(Run(setup=setup, more=_more(row), **row))
    return runs


def _read_batches(connection: Connection) -> defaultdict[int, list[Batch]]:
    feeds = defaultdict(list)
    for row in read(connection, schema.feeds):
        feeds[row["plan_id"], row["batch"]].append(Feed(row["line"], row["start"], row["end"], more=_more(row)))
    batches = defaultdict(list)
    for row in read(connection, schema.batches):
        plan_id, position = row.pop("plan_id"), row.pop("position")
        batches[plan_id].append(Batch(feeds=tuple(feeds.get((plan_id, position), ())), more=_more(row), **row))
    return batches


def _more(row: dict[str, Any], column: str = "more") -> Mapping[str, Any]:
    """Takes the cell out of the row."""
    try:
        more = json.loads(row.pop(column)) if column in row else {}
    except (ValueError, RecursionError) as error:
        raise DamageError(column) from error
    if not isinstance(more, dict):
        raise DamageError(column)
    return more

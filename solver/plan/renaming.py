"""Keeps a plan in step with the names in its plant."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from solver.plan.plan import Plan
from solver.plan.rows import Batch, Run
from solver.plant.editing import Name, Renames, reordered
from solver.plant.patterns import Loading

_ROWS = ("batches", "transfers", "extra_sales")
_FIELDS = {
    "products": ("product",),
    "periods": ("period",),
    "sites": ("site", "source", "target"),
    "tanks": ("tank",),
    "syrups": ("syrup",),
}


def renamed_plan(plan: Plan, table: str, renames: Renames) -> Plan:
    def new(of: str, name: str) -> str:
        return renames.get(name, name) if of == table else name

    def loading(line: str, old: Loading) -> Loading:
        return Loading(
            renames.get((line, old.conveyor), old.conveyor),
            new("arrangements", old.arrangement),
            tuple(new("products", product) for product in old.lanes),
            tuple(tuple(new("molds", mold) for mold in face) for face in old.faces),
        )

    def run(old: Run) -> Run:
        line, setup = old.line, old.setup
        setup = new("products", setup) if isinstance(setup, str) else tuple(loading(line, each) for each in setup)
        return replace(old, line=new("lines", line), setup=setup)

    def row(old: Any) -> Any:
        return replace(old, **{field: new(table, name) for field, name in _named(old, table)})

    def batch(old: Batch) -> Batch:
        return replace(old, feeds=tuple(replace(feed, line=new("lines", feed.line)) for feed in old.feeds))

    rows: dict[str, Any] = {kind: tuple(map(row, getattr(plan, kind))) for kind in _ROWS}
    rows["batches"] = tuple(map(batch, rows["batches"]))
    return replace(plan, runs=tuple(map(run, plan.runs)), **rows)


def plan_without(plan: Plan, gone: Mapping[str, Collection[Name]]) -> Plan:
    """Without whatever names something that is gone. `gone` is by table."""

    def stays(row: Any) -> bool:
        return not any(name in names for table, names in gone.items() for _, name in _named(row, table))

    runs = [run for run in plan.runs if not any(name in gone.get(table, ()) for table, name in _names_in_run(run))]
    rows: dict[str, Any] = {kind: tuple(filter(stays, getattr(plan, kind))) for kind in _ROWS}
    rows["batches"] = tuple(_not_feeding(rows["batches"], gone.get("lines", ())))
    return replace(plan, runs=tuple(runs), **rows)


def _not_feeding(batches: Iterable[Batch], lines: Collection[Name]) -> Iterator[Batch]:
    """A batch that fed only these lines goes with them."""
    for batch in batches:
        if (feeds := tuple(feed for feed in batch.feeds if feed.line not in lines)) or not batch.feeds:
            yield replace(batch, feeds=feeds)


def with_lanes_reordered(plan: Plan, orders: Mapping[str, list[int]]) -> Plan:
    def run(old: Run) -> Run:
        if isinstance(old.setup, str):
            return old
        pattern = [each._replace(lanes=reordered(each.lanes, orders.get(each.arrangement))) for each in old.setup]
        return replace(old, setup=tuple(pattern))

    return replace(plan, runs=tuple(map(run, plan.runs)))


def _named(row: object, table: str) -> list[tuple[str, str]]:
    return [(field, getattr(row, field)) for field in _FIELDS.get(table, ()) if hasattr(row, field)]


def _names_in_run(run: Run) -> Iterator[tuple[str, Name]]:
    yield "lines", run.line
    if isinstance(run.setup, str):
        yield "products", run.setup
        return
    for loading in run.setup:
        yield "conveyors", (run.line, loading.conveyor)
        yield "arrangements", loading.arrangement
        yield from (("products", product) for product in loading.lanes)
        yield from (("molds", mold) for mold in loading.molds)

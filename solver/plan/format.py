"""A plan to and from the objects of a plan file's JSON."""

import math
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from solver.plan.rows import Batch, ExtraSale, Feed, PlanRows, Run, Summary, Transfer
from solver.plant.cells import CellError, read_cell
from solver.plant.columns import Kind
from solver.plant.format import PLAN_FORMAT, check_header
from solver.plant.patterns import Loading, Pattern
from solver.plant.problems import InputError, Problem
from solver.wording import tr

FORMAT, VERSION = PLAN_FORMAT, 2
_BATCH_TIMES, _TRANSFER_TIMES = ("start", "feeds", "opening"), ("hour",)  # The keys that version 2 added.
T = TypeVar("T")


class _Reader:
    """Takes the cells of one row, noting each problem with its place."""

    def __init__(self, row: object, table: str | None, index: int | None, problems: list[Problem]) -> None:
        self._place, self._problems = (table, index), problems
        self._readable = isinstance(row, Mapping)
        self.rest: dict[str, Any] = dict(row) if isinstance(row, Mapping) else {}
        if not self._readable:
            self.refuse(None, tr("A row must be an object of named cells."))

    def refuse(self, column: str | None, text: str) -> None:
        self._problems.append(Problem(text, *self._place, column))

    def optional(self, column: str, kind: Kind = Kind.NUMBER) -> Any:
        try:
            return read_cell(kind, self.rest.pop(column, None))
        except CellError as error:
            self.refuse(column, str(error))
            return None

    def figure(self, column: str) -> Any:
        """A plan's worth can have more digits than anything that is typed."""
        value = self.rest.get(column)
        return self.rest.pop(column) if isinstance(value, float) and math.isfinite(value) else self.optional(column)

    def required(self, column: str, kind: Kind = Kind.TEXT) -> Any:
        if self._readable and self.rest.get(column) in (None, "", []):
            self.refuse(column, tr("This cell must be filled in."))
        return self.optional(column, kind)

    def rows(self, column: str, read: Callable[["_Reader"], T]) -> tuple[T, ...]:
        rows = self.rest.pop(column, None)
        if rows is not None and not isinstance(rows, list):
            self.refuse(column, tr("A table must be a list of rows."))
            return ()
        table, index = self._place
        return tuple(
            read(_Reader(row, table or column, index if table else n, self._problems))
            for n, row in enumerate(rows or ())
        )


def _loading(row: _Reader) -> Loading:
    lanes, faces = row.optional("lanes", Kind.NAMES), row.optional("faces", Kind.FACES)
    return Loading(row.required("conveyor"), row.required("arrangement"), lanes or (), faces or ())


def _run(row: _Reader) -> Run:
    line, start, end = row.required("line"), row.required("start", Kind.NUMBER), row.required("end", Kind.NUMBER)
    setup = row.required("product") if row.rest.get("pattern") is None else row.rows("pattern", _loading)
    row.rest.pop("pattern", None)
    if (quantity := row.optional("quantity")) is not None and quantity < 0:
        row.refuse("quantity", tr("{value} is negative.").format(value=quantity))
    if (pin := row.optional("pin", Kind.TEXT)) not in (None, "order", "time"):
        row.refuse("pin", tr("“{value}” is not one of: {choices}.").format(value=pin, choices="order, time"))
    note = row.optional("note", Kind.TEXT) or ""
    return Run(line, start, end, setup, quantity, pin, row.optional("not_before"), note, more=row.rest)


def _feed(row: _Reader) -> Feed:
    line, start, end = row.required("line"), row.required("start", Kind.NUMBER), row.required("end", Kind.NUMBER)
    return Feed(line, start, end, more=row.rest)


def _batch(row: _Reader) -> Batch:
    tank, period, syrup = map(row.required, ("tank", "period", "syrup"))
    litres, start, feeds = row.required("litres", Kind.NUMBER), row.optional("start"), row.rows("feeds", _feed)
    return Batch(tank, period, syrup, litres, start, feeds, bool(row.optional("opening", Kind.FLAG)), more=row.rest)


def _transfer(row: _Reader) -> Transfer:
    product, source, target, period = map(row.required, ("product", "from", "to", "period"))
    quantity, hour = row.required("quantity", Kind.NUMBER), row.optional("hour")
    return Transfer(product, source, target, period, quantity, hour, more=row.rest)


def _untimed(read: Callable[[_Reader], T], keys: tuple[str, ...]) -> Callable[[_Reader], T]:
    """Version 1 left these keys free for other programs, so whatever they hold there is not a time."""

    def read_row(row: _Reader) -> T:
        foreign = {key: row.rest.pop(key) for key in keys if key in row.rest}
        result = read(row)
        row.rest.update(foreign)  # It is the result's `more`.
        return result

    return read_row


def _extra_sale(row: _Reader) -> ExtraSale:
    product, site, period = map(row.required, ("product", "site", "period"))
    return ExtraSale(product, site, period, row.required("quantity", Kind.NUMBER), more=row.rest)


def read_plan(source: object, make: Callable[..., T]) -> T:
    """Refuses what is malformed. Whether the plan suits a plant is for the evaluator to say."""
    problems: list[Problem] = []
    top = _Reader(check_header(source, FORMAT, VERSION), None, None, problems)
    batch: Callable[[_Reader], Batch] = _batch
    transfer: Callable[[_Reader], Transfer] = _transfer
    if top.rest["version"] == 1:
        batch, transfer = _untimed(_batch, _BATCH_TIMES), _untimed(_transfer, _TRANSFER_TIMES)
    del top.rest["format"], top.rest["version"]
    summary = _Reader(top.rest.pop("summary", None) or {}, "summary", None, problems)
    plan = make(
        top.rows("runs", _run),
        top.rows("batches", batch),
        top.rows("transfers", transfer),
        top.rows("extra_sales", _extra_sale),
        top.optional("origin", Kind.MOMENT),
        top.optional("frozen_until"),
        Summary(*map(summary.figure, ("objective", "bound", "seconds")), more=summary.rest),
        more=top.rest,
    )
    if problems:
        raise InputError(problems)
    return plan


def pattern_to_json(pattern: Pattern) -> list[dict[str, Any]]:
    return [{**side._asdict(), "lanes": list(side.lanes), "faces": [*map(list, side.faces)]} for side in pattern]


def _given(**cells: Any) -> dict[str, Any]:
    return {name: cell for name, cell in cells.items() if cell is not None}


def _foreign(more: Mapping[str, Any], times: tuple[str, ...], version: int) -> dict[str, Any]:
    """Another program's keys. One that has a meaning in this version steps aside, and keeps its value."""
    return {f"{key}_v1" if version > 1 and key in times else key: value for key, value in more.items()}


def _batch_to_json(batch: Batch, version: int) -> dict[str, Any]:
    feeds = [{"line": feed.line, "start": feed.start, "end": feed.end, **feed.more} for feed in batch.feeds]
    return {
        **_given(tank=batch.tank, period=batch.period, syrup=batch.syrup, litres=batch.litres),
        **_given(start=batch.start, feeds=feeds or None, opening=batch.opening or None),
        **_foreign(batch.more, _BATCH_TIMES, version),
    }


def version_needed(plan: PlanRows) -> int:
    """The oldest that holds all of it, so that an older Lotwright can read whatever it would understand."""
    timed = any(batch.start is not None or batch.feeds or batch.opening for batch in plan.batches)
    return 2 if timed or any(transfer.hour is not None for transfer in plan.transfers) else 1


def plan_to_json(plan: PlanRows) -> dict[str, Any]:
    summary, version = plan.summary, version_needed(plan)
    return {
        "format": FORMAT,
        "version": version,
        **_given(origin=plan.origin and plan.origin.isoformat(), frozen_until=plan.frozen_until),
        "summary": {"objective": summary.objective, "bound": summary.bound, "seconds": summary.seconds, **summary.more},
        "runs": [
            {
                **_given(line=run.line, start=run.start, end=run.end),
                **({"product": run.setup} if isinstance(run.setup, str) else {"pattern": pattern_to_json(run.setup)}),
                **_given(quantity=run.quantity, pin=run.pin, not_before=run.not_before, note=run.note or None),
                **run.more,
            }
            for run in plan.runs
        ],
        "batches": [_batch_to_json(batch, version) for batch in plan.batches],
        "transfers": [
            {
                "product": t.product,
                "from": t.source,
                "to": t.target,
                "period": t.period,
                "quantity": t.quantity,
                **_given(hour=t.hour),
                **_foreign(t.more, _TRANSFER_TIMES, version),
            }
            for t in plan.transfers
        ],
        "extra_sales": [
            {"product": s.product, "site": s.site, "period": s.period, "quantity": s.quantity, **s.more}
            for s in plan.extra_sales
        ],
        **plan.more,
    }

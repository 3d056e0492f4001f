"""The database's tables. A plant's follow from their declarations; any change to them needs a migration."""

from collections.abc import Mapping
from typing import Any

from sqlalchemy import Column, ForeignKey, ForeignKeyConstraint, Integer, MetaData, Numeric, Table, Text

from solver.plant import columns as declared
from solver.plant.columns import Kind
from solver.plant.tables import SETTINGS, TABLES

metadata = MetaData()
_SQL_TYPES: dict[Kind, Any] = {Kind.NUMBER: Numeric(asdecimal=False), Kind.WHOLE: Integer, Kind.FLAG: Integer}


def _cell(name: str, kind: Kind = Kind.TEXT, **rules: Any) -> Column[Any]:
    return Column(name, _SQL_TYPES.get(kind, Text), info={"kind": kind}, **rules)


def _needed(name: str, kind: Kind = Kind.TEXT, **rules: Any) -> Column[Any]:
    return _cell(name, kind, nullable=False, **rules)


def _id() -> Column[int]:
    return Column("id", Integer, primary_key=True, info={"kind": Kind.WHOLE})


def _link(name: str, target: str, **rules: Any) -> Column[int]:
    return Column(name, Integer, ForeignKey(f"{target}.id"), info={"kind": Kind.WHOLE}, **rules)


def _rows_of(owner: str, name: str, *parts: Any) -> Table:
    """A table whose rows belong to one plant, plan or scenario, and keep their order."""
    key = _link(f"{owner}_id", f"{owner}s", primary_key=True), _cell("position", Kind.WHOLE, primary_key=True)
    return Table(name, metadata, *key, *parts, sqlite_with_rowid=False)


def _more(name: str = "more") -> Column[str]:
    """Keys that another program wrote in a plan file, as a JSON object."""
    return _cell(name)


plants = Table("plants", metadata, _id(), *(_cell(c.name, c.kind) for c in SETTINGS.columns.values()))

# A half-finished plant may use a name that it has not defined, or define one twice. So the foreign keys lead to a
# register of each kind of name, which lists those that are defined and those that are only used.
registers: Mapping[str, Table] = {
    table.name: Table(
        f"{table.names}_names",
        metadata,
        _link("plant_id", "plants", primary_key=True),
        _cell("name", primary_key=True),
        sqlite_with_rowid=False,
    )
    for table in TABLES.values()
    if table.names
}


def register_of(table: declared.Table, column: declared.Column) -> Table | None:
    """The register for a column of single names."""
    kind = table.name if column.name == table.names else column.refers_to
    return registers[kind] if kind and column.kind is Kind.TEXT else None


def _plant_table(table: declared.Table) -> Table:
    keys = [
        ForeignKeyConstraint(["plant_id", column.name], [register.c.plant_id, register.c.name])
        for column in table.columns.values()
        if (register := register_of(table, column)) is not None
    ]
    return _rows_of("plant", table.name, *(_cell(c.name, c.kind) for c in table.columns.values()), *keys)


plant_tables: Mapping[str, Table] = {name: _plant_table(table) for name, table in TABLES.items()}

# A plan outlives the lines and products that it names, so its names are plain text.
plans = Table(
    "plans",
    metadata,
    _id(),
    _cell("origin", Kind.MOMENT),
    _cell("frozen_until", Kind.NUMBER),
    _cell("objective", Kind.NUMBER),
    _cell("bound", Kind.NUMBER),
    _cell("seconds", Kind.NUMBER),
    _more("summary_more"),
    _more(),
)
runs = _rows_of(
    "plan",
    "runs",
    _needed("line"),
    _needed("start", Kind.NUMBER),
    _needed("end", Kind.NUMBER),
    _cell("product"),  # Blank where the run has loadings.
    _cell("quantity", Kind.NUMBER),
    _cell("pin"),
    _cell("not_before", Kind.NUMBER),
    _needed("note"),
    _more(),
)
loadings = _rows_of(
    "plan",
    "loadings",
    _needed("run", Kind.WHOLE),
    _needed("conveyor"),
    _needed("arrangement"),
    _needed("lanes", Kind.NAMES),
    _needed("faces", Kind.FACES),
    ForeignKeyConstraint(["plan_id", "run"], [runs.c.plan_id, runs.c.position]),
)
batches = _rows_of(
    "plan",
    "batches",
    *map(_needed, ("tank", "period", "syrup")),
    _needed("litres", Kind.NUMBER),
    _cell("start", Kind.NUMBER),
    _needed("opening", Kind.FLAG),
    _more(),
)
feeds = _rows_of(
    "plan",
    "feeds",
    _needed("batch", Kind.WHOLE),
    _needed("line"),
    _needed("start", Kind.NUMBER),
    _needed("end", Kind.NUMBER),
    _more(),
    ForeignKeyConstraint(["plan_id", "batch"], [batches.c.plan_id, batches.c.position]),
)
transfers = _rows_of(
    "plan",
    "transfers",
    *map(_needed, ("product", "source", "target", "period")),
    _needed("quantity", Kind.NUMBER),
    _cell("hour", Kind.NUMBER),
    _more(),
)
extra_sales = _rows_of(
    "plan", "extra_sales", *map(_needed, ("product", "site", "period")), _needed("quantity", Kind.NUMBER), _more()
)

scenarios = Table(
    "scenarios",
    metadata,
    _id(),
    _needed("name", unique=True),
    _needed("is_current", Kind.FLAG),
    _link("plant_id", "plants", nullable=False),
    _link("plan_id", "plans"),
    _needed("out_of_date", Kind.FLAG),
    _needed("note"),
    _cell("parent"),  # A name, which stays when that scenario is deleted.
    _cell("now", Kind.MOMENT),
    _needed("own_cost", Kind.NUMBER),
)
kept_plans = _rows_of(
    "scenario",
    "kept_plans",
    _needed("name"),
    _link("plant_id", "plants", nullable=False),
    _link("plan_id", "plans", nullable=False),
    _needed("kept_at", Kind.MOMENT),
    _cell("week_start", Kind.MOMENT),
    _cell("issue", Kind.WHOLE),
)
sources = _rows_of(
    "scenario",
    "sources",
    *map(_needed, ("table", "mode", "digest")),
    _needed("modified", Kind.NUMBER),
    _cell("late_orders"),
    _needed("numbered", Kind.FLAG),
    _cell("site"),
    _cell("origin", Kind.MOMENT),
    # As JSON, since they may be longer than a cell or hold any character.
    *(Column(name, Text, nullable=False, info={"kind": None}) for name in ("path", "answers", "headings", "added")),
)
order_book = _rows_of(
    "scenario",
    "order_book",
    *map(_needed, ("part", "product", "site")),
    _needed("due", Kind.MOMENT),
    _cell("label"),
    _needed("quantity", Kind.NUMBER),
)
progress = _rows_of(
    "scenario",
    "progress",
    *map(_needed, ("line", "product")),
    *(_needed(name, Kind.MOMENT) for name in ("since", "until")),
    *(_needed(name, Kind.NUMBER) for name in ("planned", "good", "scrap")),
)

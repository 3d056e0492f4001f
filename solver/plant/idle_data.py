"""Rows and cells that have no effect on any plan. They earn a warning, never a refusal."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from solver.plant.draft import Row
from solver.plant.faces import SLACK
from solver.plant.plant import Plant
from solver.plant.problems import Problem, warning
from solver.wording import number, tr


class _Idle(NamedTuple):
    table: str
    column: str
    applies: Callable[[Row], object]  # Asked only of rows in which the column is filled in.
    reason: str


def idle_data(plant: Plant) -> Iterator[Problem]:
    """One warning for each reason, on the first row to which it applies."""
    for table, column, applies, reason in (*_lines(plant), *_changes(plant), *_molding(plant), *_others(plant)):
        rows = [index for index, row in enumerate(plant.draft.rows(table)) if column in row and applies(row)]
        if rows:
            text = tr("This has no effect. {reason}") if len(rows) == 1 else tr("{count} rows have no effect. {reason}")
            yield warning(text.format(reason=reason, count=number(len(rows))), table, rows[0], column)


def _lines(plant: Plant) -> Iterator[_Idle]:
    def molding(row: Row) -> bool:
        return row["line"] in plant.machines

    keeps = tr("A molding line always keeps its setup.")
    yield _Idle("lines", "keeps_setup", lambda row: molding(row) and not row["keeps_setup"], keeps)
    yield _Idle("lines", "starts_with", molding, tr("A molding line starts with the pattern that is mounted on it."))
    yield _Idle("rates", "line", molding, tr("A molding line's rates follow from its molds and rotations."))
    yield _Idle("changeovers", "line", molding, tr("A molding line's changeovers follow from its molds."))
    only_molding = tr("It is for molding lines, and this line has no face width.")
    for column in ("rotations_per_hour", "stop_hours", "stop_cost"):
        yield _Idle("lines", column, lambda row: not molding(row), only_molding)
    for table in ("conveyors", "mounted", "line_molds", "structures"):
        yield _Idle(table, "line", lambda row: not molding(row), only_molding)
    yield _Idle(
        "rates",
        "ramp_units",
        lambda row: row["ramp_units"] and not row.get("ramp_hours"),
        tr("Ramp-up output needs a ramp-up time."),
    )


def _changes(plant: Plant) -> Iterator[_Idle]:
    made = {product for rates in plant.rates.values() for product in rates}
    before = made | {line.starts_with for line in plant.lines.values()}

    def unmade(row: Row) -> bool:
        return row.get("line") not in plant.machines and row["to"] not in plant.rates.get(row.get("line", ""), made)

    yield _Idle("changeovers", "to", unmade, tr("The change is to a product that the line does not make."))
    yield _Idle(
        "changeovers",
        "from",
        lambda row: row["from"] not in before,
        tr("The change is from a product that no line makes."),
    )
    for table in ("changeovers", "arrangement_changes", "routes"):
        # Goods that are on their way for a period are not held, even if they come back to where they were.
        yield _Idle(
            table,
            "to",
            lambda row: row.get("from") == row["to"] and not row.get("lead_periods"),
            tr("“From” and “To” are the same."),
        )


def _molding(plant: Plant) -> Iterator[_Idle]:
    widest = max((belt.width for machine in plant.machines.values() for belt in machine.conveyors.values()), default=0)
    widths = {mold.width for mold in plant.molds.values()}
    molded = {name for name, product in plant.products.items() if product.mold}
    in_use = {product.mold for product in plant.products.values()}
    yield _Idle(
        "arrangements", "lanes", lambda row: sum(row["lanes"]) > widest + SLACK, tr("The arrangement fits no conveyor.")
    )
    yield _Idle(
        "arrangements",
        "lanes",
        lambda row: not widths.issuperset(row["lanes"]),
        tr("No mold is exactly as wide as one of the arrangement's lanes."),
    )
    yield _Idle("molds", "mold", lambda row: row["mold"] not in in_use, tr("No product is made with the mold."))
    yield _Idle("products", "mold", lambda row: not plant.machines, tr("The plant has no molding line."))
    yield _Idle(
        "incompatible",
        "other",
        lambda row: len(molded & {row["product"], row["other"]}) < 2,
        tr("Only two different products with molds can be incompatible."),
    )


def _others(plant: Plant) -> Iterator[_Idle]:
    tools, syrups = ({row.get(name) for row in plant.draft.rows("products")} for name in ("tool", "syrup"))
    with_shifts = {row.get("line") for row in plant.draft.rows("shifts")}

    def outside(row: Row) -> bool:
        return bool(row["end"] <= plant.origin or row["start"] >= plant.periods[-1].end)

    def always_working(row: Row) -> bool:
        return None not in with_shifts and with_shifts.isdisjoint([row["line"]] if "line" in row else plant.lines)

    yield _Idle("tools", "tool", lambda row: row["tool"] not in tools, tr("No product needs the tool."))
    yield _Idle("syrups", "syrup", lambda row: row["syrup"] not in syrups, tr("No product draws the syrup."))
    no_litres = tr("The product draws no syrup until its syrup per unit is given.")
    yield _Idle("products", "syrup", lambda row: not row.get("syrup_per_unit"), no_litres)
    no_syrup = tr("The product has no syrup.")
    yield _Idle("products", "syrup_per_unit", lambda row: row["syrup_per_unit"] and "syrup" not in row, no_syrup)
    for table in ("overtime", "downtime"):
        yield _Idle(table, "start", outside, tr("It lies outside the horizon."))
    yield _Idle("overtime", "start", always_working, tr("A line with no shifts already works all the time."))
    yield _Idle(
        "routes",
        "lead_periods",
        lambda row: row["lead_periods"] >= len(plant.periods),
        tr("Nothing sent on the route would arrive inside the horizon."),
    )

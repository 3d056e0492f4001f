"""Rows and cells that have no effect on any plan. They earn a warning, never a refusal."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from solver.plant.draft import Row
from solver.plant.faces import SLACK
from solver.plant.plant import Plant
from solver.plant.problems import Problem, warning
from solver.plant.product_changes import OWN_ATTRIBUTES, attribute_values
from solver.plant.tables import TABLES
from solver.wording import number, tr


class _Idle(NamedTuple):
    table: str
    column: str
    applies: Callable[[Row], object]  # Asked only of rows in which the column is filled in.
    reason: str


def idle_data(plant: Plant) -> Iterator[Problem]:
    """One warning for each reason, on the first row to which it applies."""
    kinds = (_lines, _changes, _rules, _molding, _bands, _tanks if plant.on_clock else _clock_only, _others)
    for table, column, applies, reason in (idle for kind in kinds for idle in kind(plant)):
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
    by_molds = tr("A molding line's changeovers follow from its molds.")
    for table in ("changeovers", "changeover_rules"):
        yield _Idle(table, "line", molding, by_molds)
    yield _Idle("lines", "parts_overlap", lambda row: molding(row) and row["parts_overlap"], by_molds)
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


def _rules(plant: Plant) -> Iterator[_Idle]:
    values = {name: set(by_product.values()) for name, by_product in attribute_values(plant.draft).items()}
    ruled = {row["attribute"] for row in plant.draft.rows("changeover_rules")}

    def unknown(end: str) -> Callable[[Row], object]:
        return lambda row: values.get(row["attribute"]) and row[end] not in values[row["attribute"]]

    own = tr("A product's syrup, tool and color are read from Products alone.")
    yield _Idle("attributes", "attribute", lambda row: row["attribute"] in OWN_ATTRIBUTES, own)
    unruled = tr("No changeover rule names the attribute.")
    yield _Idle("attributes", "attribute", lambda row: row["attribute"] not in (*ruled, *OWN_ATTRIBUTES), unruled)
    unheld = tr("No product has the attribute.")
    yield _Idle("changeover_rules", "attribute", lambda row: not values.get(row["attribute"]), unheld)
    for end in ("from", "to"):
        yield _Idle("changeover_rules", end, unknown(end), tr("No product has this value of the attribute."))
    yield _Idle("changeover_rules", "to", lambda row: row.get("from") == row["to"], tr("“From” and “To” are the same."))


def _bands(plant: Plant) -> Iterator[_Idle]:
    customers = {row.get("customer") for row in plant.draft.rows("demand")}
    no_demand = tr("Days of stock need firm demand for the product at the site.")

    def unwanted(row: Row) -> bool:
        return (row["product"], row["site"]) not in plant.demand

    for column in ("minimum_days", "maximum_days"):
        yield _Idle("stock", column, unwanted, no_demand)
    yield _Idle(
        "stock",
        "shortfall_cost",
        lambda row: not row.get("minimum") and not row.get("minimum_days"),
        tr("There is no minimum to fall below."),
    )
    stranger = tr("No demand row has this customer.")
    yield _Idle("flexibility", "customer", lambda row: row["customer"] not in customers, stranger)


def _clock_only(plant: Plant) -> Iterator[_Idle]:
    reason = tr("It counts only where the timing is “clock”.")
    for table in TABLES.values():
        columns = [name for name, column in table.columns.items() if column.clock_only]
        for column in list(table.columns)[:1] if table.clock_only else columns:
            yield _Idle(table.name, column, lambda row: True, reason)


def _tanks(plant: Plant) -> Iterator[_Idle]:
    yield _Idle(
        "tanks",
        "litres",
        lambda row: row["litres"] and "starts_with" not in row,
        tr("The tank does not say which syrup it starts with."),
    )
    yield _Idle(
        "tank_lines",
        "line",
        lambda row: not plant.feeds(row["tank"], row["line"]),
        tr("A tank feeds only lines at its own site."),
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

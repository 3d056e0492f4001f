"""Products' attributes as they are edited: as columns, whose names and values the changeover rules share."""

from collections.abc import Mapping

from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import Pair, with_values
from solver.plant.product_changes import OWN_ATTRIBUTES


def attribute_names(draft: Draft) -> list[str]:
    """Those that a product has or a rule names, without the ones that Products has columns of its own for."""
    names = (row.get("attribute") for table in ("attributes", "changeover_rules") for row in draft.rows(table))
    return [name for name in dict.fromkeys(names) if name and name not in OWN_ATTRIBUTES]


def values_of(draft: Draft, attribute: str) -> dict[str, str]:
    """By product. Unfinished rows are passed over."""
    if attribute in OWN_ATTRIBUTES:
        return {
            row["product"]: row[attribute] for row in draft.rows("products") if {"product", attribute} <= row.keys()
        }
    rows = (row for row in draft.rows("attributes") if row.get("attribute") == attribute)
    return {row["product"]: row["value"] for row in rows if "product" in row and "value" in row}


def with_attributes(draft: Draft, values: Mapping[Pair, str | None]) -> Draft:
    """`values` are by product and attribute. `None` takes one away."""
    cells: dict[Pair, Row] = {pair: {"value": value} for pair, value in values.items()}
    return with_values(draft, "attributes", ("product", "attribute"), {}, cells)


def with_attribute_renamed(draft: Draft, old: str, new: str | None) -> Draft:
    """With no new name it goes, and its rules with it."""
    for table in ("attributes", "changeover_rules"):
        kept = [row for row in draft.rows(table) if new or row.get("attribute") != old]
        rows = [edited(row, {"attribute": new}) if row.get("attribute") == old else row for row in kept]
        draft = draft.with_rows(table, rows)
    return draft

"""Which pages and columns a plant needs. That follows from its data, so there is no setting to keep right."""

from collections.abc import Callable

from solver.plant.draft import Draft

Need = Callable[[Draft], bool]


def molding(draft: Draft) -> bool:
    tables = ("molds", "conveyors", "arrangements")
    return any(map(draft.rows, tables)) or any("face_width" in row for row in draft.rows("lines"))


def product_lines(draft: Draft) -> bool:
    return not molding(draft) or bool(draft.rows("rates") or product_line_names(draft))


def product_line_names(draft: Draft) -> list[str]:
    return list(dict.fromkeys(row["line"] for row in draft.rows("lines") if "line" in row and "face_width" not in row))


def syrup(draft: Draft) -> bool:
    return bool(draft.rows("tanks") or draft.rows("syrups"))


def dies(draft: Draft) -> bool:
    return bool(draft.rows("tools"))


def sites(draft: Draft) -> bool:
    return len(draft.rows("sites")) != 1 or bool(draft.rows("routes"))


def profit(draft: Draft) -> bool:
    return draft.settings.get("objective") == "profit"


_COLUMNS: dict[Need, dict[str, tuple[str, ...]]] = {
    molding: {"products": ("mold", "color"), "lines": ("face_width", "rotations_per_hour", "stop_hours", "stop_cost")},
    product_lines: {"lines": ("keeps_setup", "starts_with")},
    syrup: {"products": ("syrup", "syrup_per_unit"), "limits": ("syrup_batches",)},
    dies: {"products": ("tool",), "rates": ("ramp_hours", "ramp_units")},
    sites: {"stock": ("holding_cost",), "period_values": ("site",)},
    profit: {"products": ("margin",), "period_values": ("margin",), "demand": ("max_quantity",)},
}


def needs_column(draft: Draft, table: str, column: str) -> bool:
    """A column that holds anything is always needed, unless that is only the name of the one site."""
    rows = draft.rows(table)
    for need, tables in _COLUMNS.items():
        if column in tables.get(table, ()):
            return need(draft) or any(column in row for row in rows)
    if column == "site" and table != "sites" and not sites(draft):
        only = draft.rows("sites")[0].get("site")
        return only is None or any(row.get("site") != only for row in rows)
    return True

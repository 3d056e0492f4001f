"""Which pages and columns a plant needs. That follows from its data, so there is no setting to keep right."""

from collections.abc import Callable

from solver.plant.draft import Draft
from solver.plant.safety_stock import has_minimum, is_hard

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


def clock(draft: Draft) -> bool:
    return draft.settings.get("timing") == "clock"


def by_periods(draft: Draft) -> bool:
    return not clock(draft)


def crew_shifts(draft: Draft) -> bool:
    return clock(draft) or bool(draft.rows("crew_shifts"))


def tank_contents(draft: Draft) -> bool:
    return clock(draft) or any(row.keys() & {"starts_with", "litres", "ready"} for row in draft.rows("tanks"))


def tank_lines(draft: Draft) -> bool:
    return (clock(draft) and len(draft.rows("lines")) > 1) or bool(draft.rows("tank_lines"))


def changeover_rules(draft: Draft) -> bool:
    return bool(draft.rows("changeover_rules"))


def attributes(draft: Draft) -> bool:
    return bool(draft.rows("attributes"))


def flexibility(draft: Draft) -> bool:
    return clock(draft) or profit(draft) or bool(draft.rows("flexibility"))


def safety_stock(draft: Draft) -> bool:
    return clock(draft) or any(has_minimum(row) or "shortfall_cost" in row for row in draft.rows("stock"))


def softening(draft: Draft) -> bool:
    return any(map(is_hard, draft.rows("stock")))


_COLUMNS: dict[Need, dict[str, tuple[str, ...]]] = {
    molding: {"products": ("mold", "color"), "lines": ("face_width", "rotations_per_hour", "stop_hours", "stop_cost")},
    product_lines: {"lines": ("keeps_setup", "starts_with")},
    syrup: {"products": ("syrup", "syrup_per_unit"), "limits": ("syrup_batches",)},
    dies: {"products": ("tool",), "rates": ("ramp_hours", "ramp_units")},
    sites: {"stock": ("holding_cost",), "period_values": ("site",)},
    profit: {"products": ("margin",), "period_values": ("margin",), "demand": ("max_quantity",)},
    clock: {
        "demand": ("weight",),
        "syrups": ("mix_hours", "keeps_hours"),
        "tanks": ("clean_hours", "starts_with", "litres", "ready"),
    },
    changeover_rules: {"lines": ("parts_overlap",)},
    safety_stock: {"stock": ("minimum_days", "maximum_days", "shortfall_cost")},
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

"""Minimums that orders may use. A minimum is hard until it has a shortfall cost."""

import math

from solver.plant.draft import Draft, Row, edited

_TIMES = 10  # How far from the one cost that is known, where the other is not.


def has_minimum(row: Row) -> bool:
    return bool(row.get("minimum", 0) > 0 or row.get("minimum_days", 0) > 0)


def is_hard(row: Row) -> bool:
    return has_minimum(row) and "shortfall_cost" not in row


class ShortfallCosts:
    """First figures: above the holding cost, or the stock would not be worth keeping, and below any late cost."""

    def __init__(self, draft: Draft) -> None:
        self._holding = {row.get("product"): row.get("holding_cost", 0) for row in draft.rows("products")}
        self._dearest: dict[str | None, float] = {}
        for row in draft.rows("period_values"):
            self._dearest[row.get("product")] = max(
                self._dearest.get(row.get("product"), 0), row.get("holding_cost", 0)
            )
        late = [row["late_cost"] for row in draft.rows("products") if row.get("late_cost", 0) > 0]
        weights = [row["weight"] for row in draft.rows("demand") if row.get("weight", 0) > 0]
        self._late: float | None = min(late) * min([1, *weights]) if late else None

    def given(self, row: Row) -> Row:
        """The row of stock, with its minimum as a safety stock."""
        return edited(row, {"shortfall_cost": self._cost(row)})

    def _cost(self, row: Row) -> float:
        product, late = row.get("product"), self._late
        holding = max(row.get("holding_cost", self._holding.get(product, 0)), self._dearest.get(product, 0))
        if late is None:
            return _short(holding * _TIMES) if holding > 0 else 1.0
        if not 0 < holding < late:  # Where no figure lies between the two, orders still come first.
            return _short(late / _TIMES)
        middle = math.sqrt(holding * late)
        return _short(middle) if holding < _short(middle) < late else middle


def softened(draft: Draft) -> Draft:
    costs = ShortfallCosts(draft)
    return draft.with_rows("stock", [costs.given(row) if is_hard(row) else row for row in draft.rows("stock")])


def _short(figure: float) -> float:
    return float(f"{figure:.2g}")

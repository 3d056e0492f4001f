"""Demand rows seen as a total for each product and period, and what changing such a total does to the rows."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Mapping
from datetime import datetime, time

from solver.plant.cells import CellError
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import product_titles
from solver.plant.orders import means_whole_day
from solver.plant.tables import Period
from solver.wording import number, tr

Square = tuple[str, int]  # A product in a period. The period after the last holds what is due beyond the horizon.


class DemandGrid:
    def __init__(self, draft: Draft, site: str | None) -> None:
        """With no site it adds up all of them."""
        self._draft, self._rows, self._site = draft, draft.rows("demand"), site
        self.periods = draft.typed(Period)
        self._ends = [period.end for period in self.periods]
        self._on_clock = draft.settings.get("timing") == "clock"
        self._by_product: defaultdict[str, list[int]] = defaultdict(list)
        self.totals: defaultdict[str, list[float | None]] = defaultdict(self.blank)
        for index, row in enumerate(self._rows):
            if square := self.square_of(index):
                product, period = square
                self._by_product[product].append(index)
                totals = self.totals[product]
                totals[period] = (totals[period] or 0) + row.get("quantity", 0)

    def blank(self) -> list[float | None]:
        """The totals of a product with no rows."""
        return [None] * (len(self.periods) + 1)

    def square_of(self, index: int) -> Square | None:
        """`None` for a row of another site, or one that does not yet say what is wanted when."""
        row = self._rows[index]
        if "product" in row and "due" in row and (self._site is None or row.get("site") == self._site):
            whole_day = self._on_clock and means_whole_day(row["due"])
            last_moment = datetime.combine(row["due"], time.max) if whole_day else row["due"]
            return row["product"], bisect_right(self._ends, last_moment)
        return None

    def _members(self, square: Square) -> list[int]:
        return [index for index in self._by_product.get(square[0], ()) if self.square_of(index) == square]

    def ordered(self, square: Square) -> float:
        """The part of a total that is in rows with an order or a customer."""
        rows = (self._rows[index] for index in self._members(square))
        return sum(row.get("quantity", 0) for row in rows if _is_order(row))

    def rows_with(self, totals: Mapping[Square, float], dues: Mapping[int, datetime | None]) -> list[Row]:
        """Only forecasts change, latest first: an order is never altered from here. Raises `CellError`."""
        rows: dict[int, Row] = dict(enumerate(self._rows))
        for new, (square, total) in enumerate(totals.items(), start=len(rows)):
            product, period = square
            if (forecast := round(total - self.ordered(square), 9)) < 0:
                text = tr("Orders for {product} in {period} come to {units}. To go lower, change them in the list.")
                units, title = number(self.ordered(square)), product_titles(self._draft).get(product, product)
                raise CellError(text.format(product=title, period=self.periods[period].period, units=units))
            forecasts = [index for index in self._members(square) if not _is_order(rows[index])]
            forecasts.sort(key=lambda index: rows[index]["due"])
            if not forecasts and forecast:
                cells = {"product": product, "site": self._site, "due": dues[period], "quantity": forecast}
                rows[new] = edited({}, cells)
            for index in forecasts:
                share = forecast if index == forecasts[-1] else min(rows[index].get("quantity", 0), forecast)
                forecast = round(forecast - share, 9)
                most = rows[index].get("max_quantity")
                rows[index] = edited(rows[index], {"quantity": share, "max_quantity": most and max(most, share)})
                if not share and not most:
                    del rows[index]
        return list(rows.values())


def _is_order(row: Row) -> bool:
    return "order" in row or "customer" in row

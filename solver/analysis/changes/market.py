"""Changes to what is wanted, and to what things cost."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from statistics import median
from typing import ClassVar, Self

from solver.analysis.changes.change import (
    Change,
    Range,
    asked,
    by_percent,
    for_some,
    reworked,
    signed_percent,
    with_more,
)
from solver.analysis.dues import last_due
from solver.plant.columns import Kind
from solver.plant.draft import Draft, Row, edited
from solver.plant.orders import period_due
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import moment, number, phrase, tr


@dataclass(frozen=True, kw_only=True)
class DemandChange(Change):
    word, label, quantity = "demand", phrase("Demand up or down"), "percent"
    help = phrase("Every order and forecast of these products grows or shrinks.")

    percent: float = asked(Kind.NUMBER, phrase("Change"), unit="%", least=-100, most=10_000)
    products: tuple[str, ...] = asked(
        Kind.NAMES, phrase("Products"), (), refers_to="products", blank=phrase("All products")
    )

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls(percent=10) if plant.orders else None

    @property
    def title(self) -> str:
        return for_some(tr("Demand {percent}").format(percent=signed_percent(self.percent)), self.products)

    def _changed(self, plant: Plant) -> Draft:
        def chosen(row: Row) -> bool:
            return not self.products or row["product"] in self.products

        return reworked(plant.draft, "demand", ("quantity", "max_quantity"), by_percent(self.percent), chosen)


@dataclass(frozen=True, kw_only=True)
class Order(Change):
    word, label, quantity = "order", phrase("A rush order"), "units"
    help = phrase("One more order, on top of all the others.")

    product: str = asked(Kind.TEXT, phrase("Product"), refers_to="products")
    units: float = asked(Kind.NUMBER, phrase("Quantity"), unit=phrase("units"))
    due: datetime = asked(Kind.MOMENT, phrase("Due"))
    site: str | None = asked(
        Kind.TEXT, phrase("Site"), None, refers_to="sites", blank=phrase("Where it is wanted most")
    )

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        if not plant.products:
            return None
        return cls(product=next(iter(plant.products)), units=0, due=due_in(plant, 0)).refitted(plant)

    def refitted(self, plant: Plant) -> Self:
        sizes = [order.quantity for order in plant.orders if order.product == self.product and order.quantity]
        return replace(self, units=float(f"{median(sizes or [100]):.2g}"))

    def usual_range(self, plant: Plant) -> Range:
        return Range(0, 4 * self.units, self.units)

    @property
    def title(self) -> str:
        return tr("Order for {units} of {product}").format(units=number(self.units), product=self.product)

    def site_in(self, plant: Plant) -> str:
        return self.site or max(plant.sites, key=lambda site: sum(plant.demand.get((self.product, site), ())))

    def _changed(self, plant: Plant) -> Draft:
        if period_due(self.due, plant.origin, plant.edges, on_clock=plant.on_clock) >= len(plant.periods):
            text = tr("The order must be due before the plan ends, on {end}.")
            raise InputError(text.format(end=moment(plant.periods[-1].end)))
        if not plant.sites:
            raise InputError(tr("The plant has no site to deliver from."))
        row = {"product": self.product, "site": self.site_in(plant), "due": self.due, "quantity": self.units}
        # It is wanted as it was asked for, however flexible other demand is that far ahead.
        most = self.units if plant.draft.rows("flexibility") else None
        return with_more(plant.draft, "demand", [edited(row, {"order": tr("Rush order"), "max_quantity": most})])


def due_in(plant: Plant, period: int) -> datetime:
    row = plant.periods[period]
    return last_due(row.start, row.end, on_clock=plant.on_clock)


@dataclass(frozen=True, kw_only=True)
class _Costs(Change):
    quantity = "percent"
    columns: ClassVar[Mapping[str, str]]  # By table.

    percent: float = asked(Kind.NUMBER, phrase("Change"), unit="%", least=-100, most=10_000)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        priced = any(row.get(column) for table, column in cls.columns.items() for row in plant.draft.rows(table))
        return cls(percent=50) if priced else None

    def usual_range(self, plant: Plant) -> Range:
        return Range(-50, 100, 25)

    def _changed(self, plant: Plant) -> Draft:
        draft = plant.draft
        for table, column in self.columns.items():
            draft = reworked(draft, table, (column,), by_percent(self.percent))
        return draft


class HoldingCost(_Costs):
    word, label = "holding-cost", phrase("Holding costs scaled")
    help = phrase("Stock of every product gets dearer or cheaper to hold.")
    columns: ClassVar = dict.fromkeys(("products", "stock", "period_values"), "holding_cost")

    @property
    def title(self) -> str:
        return tr("Holding costs {percent}").format(percent=signed_percent(self.percent))


class ChangeoverCost(_Costs):
    word, label = "changeover-cost", phrase("Changeover costs scaled")
    help = phrase("Every changeover gets dearer or cheaper. It takes as long as before.")
    columns: ClassVar = {
        "rates": "setup_cost",
        "changeovers": "cost",
        "changeover_rules": "cost",
        "lines": "stop_cost",
        "molds": "change_cost",
        "arrangement_changes": "cost",
    }

    @property
    def title(self) -> str:
        return tr("Changeover costs {percent}").format(percent=signed_percent(self.percent))

"""Lifting what limits a site: its storage, its setup crew and its syrup room."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

from solver.analysis.changes.change import Change, Range, asked, by_percent, for_some, reworked, signed_percent
from solver.plant.columns import Kind
from solver.plant.draft import Draft, Row
from solver.plant.plant import Plant
from solver.plant.problems import InputError
from solver.wording import number, phrase, tr

_LIFTED = {"unit": "%", "least": -100, "most": 10_000, "blank": phrase("No limit")}


@dataclass(frozen=True, kw_only=True)
class _SiteLimit(Change):
    site: str | None = asked(Kind.TEXT, phrase("Site"), None, refers_to="sites", blank=phrase("All sites"))

    def usual_range(self, plant: Plant) -> Range:
        return Range(0, 100, 25)

    def _reworked(self, draft: Draft, new: Callable[[float], float | None], *columns: tuple[str, str]) -> Draft:
        """`columns` are each a table and one of its columns."""
        if not any(column in row and self._holds(row) for table, column in columns for row in draft.rows(table)):
            raise InputError(tr("There is no such limit to change."))
        for table, column in columns:
            draft = reworked(draft, table, (column,), new, self._holds)
        return draft

    def _holds(self, row: Row) -> bool:
        return self.site in (None, row["site"])


def _has(plant: Plant, table: str, column: str) -> bool:
    return any(column in row for row in plant.draft.rows(table))


def _lifted(percent: float | None) -> Callable[[float], float | None]:
    return (lambda _: None) if percent is None else by_percent(percent)


@dataclass(frozen=True, kw_only=True)
class Storage(_SiteLimit):
    word, label, quantity = "storage", phrase("A site's storage limit lifted"), "percent"
    help = phrase("The room for all products together grows, or has no limit at all.")

    percent: float | None = asked(Kind.NUMBER, phrase("Change"), None, **_LIFTED)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls() if _has(plant, "sites", "storage_capacity") else None

    @property
    def title(self) -> str:
        text = tr("No storage limit") if self.percent is None else tr("Storage {percent}")
        return for_some(text.format(percent=signed_percent(self.percent or 0)), [self.site])

    def _changed(self, plant: Plant) -> Draft:
        return self._reworked(plant.draft, _lifted(self.percent), ("sites", "storage_capacity"))


@dataclass(frozen=True, kw_only=True)
class MaximumStock(_SiteLimit):
    word, label, quantity = "maximum-stock", phrase("Maximum stocks lifted"), "percent"
    help = phrase("The most that may be held of each of these products grows, or has no limit at all.")

    percent: float | None = asked(Kind.NUMBER, phrase("Change"), None, **_LIFTED)
    products: tuple[str, ...] = asked(
        Kind.NAMES, phrase("Products"), (), refers_to="products", blank=phrase("All products")
    )

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls() if _has(plant, "stock", "maximum") or _has(plant, "stock", "maximum_days") else None

    @property
    def title(self) -> str:
        text = tr("No maximum stock") if self.percent is None else tr("Maximum stock {percent}")
        return for_some(for_some(text.format(percent=signed_percent(self.percent or 0)), self.products), [self.site])

    def _holds(self, row: Row) -> bool:
        return super()._holds(row) and (not self.products or row["product"] in self.products)

    def _changed(self, plant: Plant) -> Draft:
        return self._reworked(plant.draft, _lifted(self.percent), ("stock", "maximum"), ("stock", "maximum_days"))


@dataclass(frozen=True, kw_only=True)
class CrewHours(_SiteLimit):
    word, label, quantity = "crew-hours", phrase("More or fewer crew hours"), "percent"
    help = phrase("The hours that the setup crew has for changeovers, in every period.")

    percent: float = asked(Kind.NUMBER, phrase("Change"), unit="%", least=-100, most=10_000)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls(percent=25) if _has(plant, "limits", "crew_hours") else None

    @property
    def title(self) -> str:
        return for_some(tr("Crew hours {percent}").format(percent=signed_percent(self.percent)), [self.site])

    def _changed(self, plant: Plant) -> Draft:
        return self._reworked(plant.draft, by_percent(self.percent), ("limits", "crew_hours"))


@dataclass(frozen=True, kw_only=True)
class Batches(_SiteLimit):
    word, label, quantity = "batches", phrase("More syrup batches"), "more"
    help = phrase("The limits on batches are raised in every period: the site's, and each tank's.")

    more: int = asked(Kind.WHOLE, phrase("More in each period"), most=10_000)

    @classmethod
    def example(cls, plant: Plant) -> Self | None:
        return cls(more=2) if _has(plant, "limits", "syrup_batches") or _has(plant, "tanks", "max_batches") else None

    def usual_range(self, plant: Plant) -> Range:
        return Range(0, 4, 1)

    @property
    def title(self) -> str:
        return for_some(tr("Syrup batches +{count} in each period").format(count=number(self.more)), [self.site])

    def _changed(self, plant: Plant) -> Draft:
        return self._reworked(
            plant.draft, lambda most: most + self.more, ("limits", "syrup_batches"), ("tanks", "max_batches")
        )

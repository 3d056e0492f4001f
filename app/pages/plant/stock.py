"""Opening stock and its band, typed in units or in days and drawn in days."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QWidget

from app.document import needs
from app.document.document import Document
from app.drawing.plant_drawing import PlantDrawing, box, caption, ink, scrolling
from app.look import theme
from app.pages.plant.page import above
from app.widgets.grid.cells import RIGHT, Entries, Look, Place, understood
from app.widgets.grid.panel import TablePanel
from app.widgets.grid.rows import Rows
from solver.plant.draft import Draft, Row, edited
from solver.plant.editing import sound_part
from solver.plant.plant import Plant
from solver.plant.safety_stock import ShortfallCosts, has_minimum, is_hard
from solver.wording import number, tr

_MOST_PREVIEWED = 2_000  # Rows of demand.


def stock_tab(document: Document) -> QWidget:
    return above(StockPanel(document), scrolling(StockBands(document)), 58)


class StockRows(Rows):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "stock")

    def entered(self, entries: Entries) -> Draft:
        """A new minimum is a safety stock. Clearing its shortfall cost then makes it hard, and it stays so."""
        after, before = super().entered(entries), self.draft.rows("stock")
        costs = ShortfallCosts(after)

        def settled(index: int, row: Row) -> Row:
            had_minimum = index < len(before) and has_minimum(before[index])
            if is_hard(row) and not had_minimum:
                return costs.given(row)
            return edited(row, {"shortfall_cost": None}) if had_minimum and not has_minimum(row) else row

        return after.with_rows("stock", [settled(index, row) for index, row in enumerate(after.rows("stock"))])

    def look(self, place: Place) -> Look:
        if (
            self._is_cost(place)
            and place[0] < len(self.order)
            and is_hard(self.draft.rows("stock")[self.order[place[0]]])
        ):
            return understood(tr("Hard minimum"), RIGHT)
        return super().look(place)

    def explain(self, place: Place) -> str:
        if self.columns[place[1]].name in ("minimum", "minimum_days", "shortfall_cost"):
            hint = tr("Orders may use a safety stock. For a hard minimum, clear its shortfall cost.")
            if self.draft.settings.get("objective") == "output":
                hint = tr("For most output no cost counts, so only a hard minimum binds: clear its shortfall cost.")
            return f"{super().explain(place)}{hint}"
        return super().explain(place)

    def _is_cost(self, place: Place) -> bool:
        return (column := self.column_at(place)) is not None and column.name == "shortfall_cost"


class StockPanel(TablePanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "stock", rows=StockRows(document))
        self.soften = self.add_button(tr("Soften minimums…"), "shield-half-full")
        self.soften.clicked.connect(document.softening_requested)
        self._soften_action = self.tools.actions()[-1]

    def refresh(self) -> None:
        super().refresh()
        self._soften_action.setVisible(needs.softening(self.document.draft))


class BandInDays(NamedTuple):
    product: str
    site: str
    daily: float  # Units of firm demand.
    opening: float
    least: float
    most: float
    hard: bool
    title: str


def _in_days(plant: Plant) -> Iterator[BandInDays]:
    for place, row in plant.stock.items():
        if daily := sum(plant.demand.get(place, ())) * 24 / plant.horizon:
            least, most = plant.band(place)
            days = row.opening / daily, least / daily, most / daily
            yield BandInDays(*place, daily, *days, row.shortfall_cost is None, plant.title(row.product))


class StockBands(PlantDrawing):
    """In days of demand, products of very different volumes can be compared."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Stock in days of demand"), document.checked)
        self.bands: list[BandInDays] = []

    def preview(self, draft: Draft | None) -> None:
        """With many orders, working the days out at each key would slow the typing."""
        super().preview(draft if len(self.document.draft.rows("demand")) <= _MOST_PREVIEWED else None)

    def refresh(self) -> None:
        if not self.document.checking:
            super().refresh()

    def read(self) -> str:
        plant = (self.document.plant if self.draft is self.document.draft else None) or sound_part(self.draft)
        self.bands = list(_in_days(plant)) if plant else []
        self.setMinimumHeight(int(self.line * (2 + 1.2 * len(self.bands))))
        return (
            "" if self.bands else tr("Once a product has stock and demand, this shows how many days the stock lasts.")
        )

    def draw(self, painter: QPainter) -> None:
        line = self.line
        key = tr("Days of average demand. The bar is the opening stock, and the frame is its band.")
        caption(painter, QRectF(line / 2, 4, self.width() - line, line), key, "muted")
        longest = max(days for band in self.bands for days in (band.opening, band.least, band.most) if days < math.inf)
        visible = self.visibleRegion().boundingRect()
        for index, band in enumerate(self.bands):
            row = QRectF(line / 2, line * (1.6 + 1.2 * index), self.width() - line, line)
            if visible.isEmpty() or visible.top() - line <= row.top() <= visible.bottom():
                self._draw_band(painter, row, band, longest * 1.05 or 1)

    def _draw_band(self, painter: QPainter, row: QRectF, band: BandInDays, longest: float) -> None:
        name = f"{band.site}, {band.title}" if needs.sites(self.draft) else band.title
        track = row.adjusted(row.width() * 0.25, 0, -row.width() * 0.33, 0)
        caption(painter, QRectF(row.topLeft(), track.bottomLeft()), name)
        opening, least, most = (
            min(days / longest, 1) * track.width() for days in (band.opening, band.least, band.most)
        )
        if band.least or band.most < math.inf:
            box(
                painter,
                QRectF(track.left() + least, track.top(), most - least, track.height()),
                ink("stripe"),
                "border",
                0,
            )
        bar = QRectF(track.left(), track.top() + 5, opening, track.height() - 10)
        box(painter, bar, theme.product_color(self.draft, band.product), radius=2)
        words = [tr("{days} days now").format(days=number(band.opening, 1))]
        if band.least:
            painter.setPen(QPen(ink("text"), 2, Qt.PenStyle.SolidLine if band.hard else Qt.PenStyle.DotLine))
            painter.drawLine(track.topLeft() + QPointF(least, 0), track.bottomLeft() + QPointF(least, 0))
            text = tr("hard minimum {days}") if band.hard else tr("safety stock {days}")
            words.append(text.format(days=number(band.least, 1)))
        if band.most < math.inf:
            words.append(tr("at most {days}").format(days=number(band.most, 1)))
        color = "warning" if not band.least <= band.opening <= band.most else "muted"
        caption(painter, QRectF(track.topRight() + QPointF(8, 0), row.bottomRight()), " · ".join(words), color)
        self.tips.append(
            (row, tr("A day of {product} is {units} units.").format(product=name, units=number(band.daily)))
        )

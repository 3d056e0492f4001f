"""The page for demand: two views of the same rows, beneath the hours that they ask of the lines."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QWidget

from app.document import needs
from app.document.document import Document
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink, scrolling
from app.look import theme
from app.pages.plant.flexibility import FlexibilityFunnel
from app.pages.plant.page import LineOrSiteChooser, above, beside, show_tabs_when, tabs
from app.pages.plant.priorities import OrderRows
from app.widgets.grid.cells import LEFT, Cells, Entries, Look, Place, font_of, shown, swatch
from app.widgets.grid.panel import Panel, TablePanel
from solver.plant.cells import CellError
from solver.plant.columns import Column, Kind
from solver.plant.demand_grid import DemandGrid
from solver.plant.draft import Draft
from solver.plant.editing import names_in, sound_part
from solver.plant.problems import Problem
from solver.plant.workload import Hours, workload
from solver.wording import date, duration, number, tr


def demand_page(document: Document) -> QWidget:
    orders = TablePanel(document, "demand", rows=OrderRows(document))
    terms = beside(TablePanel(document, "flexibility"), scrolling(FlexibilityFunnel(document)))
    body = tabs({tr("By period"): DemandPanel(document), tr("Orders and forecasts"): orders, tr("Flexibility"): terms})
    show_tabs_when(document, body, [2], needs.flexibility)
    return above(scrolling(LoadChart(document)), body, 27)


def _total(figures: Sequence[float | None]) -> float | None:
    return sum(filter(None, figures)) or None


class DemandCells(Cells):
    """Products down the side and periods across, then what is due later, and the totals."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, "demand")
        self.site: str | None = None
        self.products: list[str] = []
        self._grid = DemandGrid(Draft(), None)
        self._figures: list[list[float | None]] = []
        self._flagged: dict[Place, Problem] = {}

    def read(self) -> tuple[int, Sequence[Look]]:
        self._grid = grid = DemandGrid(self.draft, self.site)
        count = len(grid.periods)
        figures = {product: grid.blank() for product in names_in(self.draft, "products")} | grid.totals
        self.products = list(figures)
        span = tr("From {start} until {end}")
        headings = [Look(p.period, tip=span.format(start=date(p.start), end=date(p.end))) for p in grid.periods]
        if any(units[count] is not None for units in figures.values()):
            headings.append(Look(tr("Later"), tip=tr("Due after the horizon, and left out of the plan and the total")))
        self._figures = [[*units[: len(headings)], _total(units[:count])] for units in figures.values()]
        self._figures.append([_total(column) for column in zip(*self._figures, strict=True)])
        return len(self._figures), [*headings, Look(tr("Total"), font=font_of(bold=True))]

    def row_heading(self, row: int) -> Look:
        if row >= len(self.products):
            return Look(tr("Total"), LEFT, font=font_of(bold=True))
        look = self.product_heading(self.products[row])
        look.mark = swatch(theme.product_color(self.draft, self.products[row]).name())
        return look

    def column_at(self, place: Place) -> Column | None:
        inside = place[0] < len(self.products) and place[1] < len(self._grid.periods)
        return self.table.columns["quantity"] if inside else None

    def value(self, place: Place) -> Any:
        row, column = place
        units = self._figures[row][column] if row < len(self._figures) and column < len(self._figures[row]) else None
        return None if units is None else round(units, 9)

    def look(self, place: Place) -> Look:
        if self.column_at(place):
            return Look(shown(Kind.NUMBER, self.value(place)))
        units = self.value(place)
        return Look("" if units is None else number(units), fill=ink("stripe"), font=font_of(bold=True))

    def mark(self, problems: Sequence[Problem]) -> None:
        super().mark(problems)
        rows = {product: row for row, product in enumerate(self.products)}
        squares = [
            (self._grid.square_of(row), problem) for (row, _), problem in self._problems.items() if row is not None
        ]
        self._flagged = {(rows[square[0]], square[1]): problem for square, problem in squares if square}

    def problem_at(self, place: Place) -> Problem | None:
        return self._flagged.get(place)

    def explain(self, place: Place) -> str:
        if not self.products:
            return tr("Add products first. Each gets a row here.")
        if not self.column_at(place):
            return ""
        product, period = self.products[place[0]], self._grid.periods[place[1]].period
        text = tr("Units of {product} wanted in {period}.")
        if ordered := self._grid.ordered((product, place[1])):
            text = tr("Units of {product} wanted in {period}. Orders make up {units}; typing here changes the rest.")
        return text.format(product=self.title(product), period=period, units=number(ordered))

    def entered(self, entries: Entries) -> Draft:
        if self.site is None and len(names_in(self.draft, "sites")) > 1:
            raise CellError(tr("These are the totals of all sites. Choose a site to change its demand."))
        if any(units and units < 0 for units in entries.values()):
            raise CellError(tr("Demand cannot be negative."))
        totals = {(self.products[row], period): units or 0 for (row, period), units in entries.items()}
        dues = {index: self.known.due(period.period) for index, period in enumerate(self._grid.periods)}
        return self.draft.with_rows("demand", self._grid.rows_with(totals, dues))


class DemandPanel(Panel):
    def __init__(self, document: Document) -> None:
        self.demand = DemandCells(document)
        super().__init__(self.demand)
        self.sites = LineOrSiteChooser(document, tr("Site"), _several_sites, tr("All sites"))
        self.sites.chosen.connect(self.invalidate)
        self.tools.addWidget(self.sites)
        self.add_spring()
        self.add_import()

    def refresh(self) -> None:
        sites = names_in(self.document.draft, "sites")
        self.demand.site = sites[0] if len(sites) == 1 else self.sites.name
        super().refresh()


def _several_sites(draft: Draft) -> list[str]:
    return sites if len(sites := names_in(draft, "sites")) > 1 else []


class LoadChart(PlantDrawing):
    """Required hours beside available hours, for each period."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Required and available hours"), document.checked)
        self.hours: dict[str, Hours] = {}

    def refresh(self) -> None:
        if not self.document.checking:
            super().refresh()

    def read(self) -> str:
        plant = (self.document.plant if self.draft is self.document.draft else None) or sound_part(self.draft)
        self.hours = dict(zip(plant.period_index, workload(plant), strict=True)) if plant and plant.lines else {}
        self.setMinimumSize(int(self.line * (10 + 4.6 * len(self.hours))), self.line * 5)
        return (
            "" if self.hours else tr("Once the plant has lines and a horizon, this shows the hours that demand needs.")
        )

    def draw(self, painter: QPainter) -> None:
        line, left = self.line, self.line * 10
        for row, (text, fill) in enumerate(((tr("Hours required"), "accent"), (tr("Hours available"), "border"))):
            box(painter, QRectF(2, line * (row + 1) + 4, line - 8, line - 8), ink(fill), radius=2)
            caption(painter, QRectF(line, line * (row + 1), left - line, line), text)
        caption(painter, QRectF(2, line * 3, left, line), tr("Without changeovers"), "muted")
        tip = tr("Stock is used first, and the fastest line makes the rest. A period can be helped by those before it.")
        self.tips.append((QRectF(0, 0, left, self.height()), tip))
        width, floor = min((self.width() - left) / max(len(self.hours), 1), line * 10), self.height() - line - 3
        scale = (floor - line - 2) / (max((max(hours) for hours in self.hours.values()), default=0) or 1)
        visible = self.visibleRegion().boundingRect()
        for index, (period, hours) in enumerate(self.hours.items()):
            middle, bar = left + (index + 0.5) * width, min(width * 0.42, line * 2.8)
            if not visible.isEmpty() and not visible.left() - width <= middle <= visible.right() + width:
                continue
            short = hours.required > hours.available + 0.01
            for x, amount, fill in (
                (middle - bar, hours.required, "warning" if short else "accent"),
                (middle, hours.available, "border"),
            ):
                rect = QRectF(x + 1, floor - amount * scale, bar - 2, amount * scale)
                box(painter, rect, ink(fill), radius=2)
                caption(painter, QRectF(x - 8, rect.top() - line, bar + 16, line), number(amount, 0), "text", CENTRE)
            column = QRectF(middle - width / 2, floor + 1, width, line)
            caption(painter, column, f"{period} !" if short else period, "warning" if short else "muted", CENTRE)
            text = tr("{period}: {required} required, {available} available")
            text = text.format(period=period, required=duration(hours.required), available=duration(hours.available))
            self.tips.append((QRectF(column.left(), 0, width, self.height()), text))

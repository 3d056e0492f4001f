"""One product's stock at each period's end, between its bands, with what is late below the line."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QBrush, QColor, QHelpEvent
from PySide6.QtWidgets import QToolTip

from app.drawing.plot_axes import NumberAxis, PeriodAxis, dress
from app.look import theme
from app.widgets.text import tooltip
from solver import Evaluation
from solver.plan.faults import UNIT_TOLERANCE
from solver.plan.stock import StockLevel
from solver.plant.plant import Place
from solver.wording import number, tr

_MOST_MARKERS = 60


def places_of(evaluation: Evaluation, product: str, site: str | None) -> list[Place]:
    sites = [site] if site else evaluation.plant.sites
    return [(product, each) for each in sites if (product, each) in evaluation.stock]


def levels_of(evaluation: Evaluation, places: Sequence[Place]) -> list[StockLevel]:
    """By period, for these places together."""
    by_period = zip(*(evaluation.stock[place] for place in places), strict=True)
    return [StockLevel(*map(sum, zip(*levels, strict=True))) for levels in by_period]


class StockPlot(pg.PlotWidget):  # type: ignore[misc]
    """`x` is in clock hours. Once linked to another chart's `x`, it leaves that range alone."""

    def __init__(self) -> None:
        periods = PeriodAxis()
        super().__init__(axisItems={"left": NumberAxis(), "bottom": periods})
        self._periods = periods
        self._shown: tuple[Evaluation | None, str | None, str | None] = (None, None, None)
        self._levels: list[StockLevel] = []
        self.setAccessibleName(tr("Stock"))
        self.setMouseEnabled(x=False, y=False)
        self.showGrid(y=True, alpha=0.45)
        self._curve = self.plot(fillLevel=0, antialias=True)  # Kept, since making one takes longer than painting it.
        theme.changed.connect(self._dress)
        self._dress()

    def show_stock(self, evaluation: Evaluation | None, product: str | None, site: str | None = None) -> None:
        """With no site, all sites together."""
        self._shown = evaluation, product, site
        self._draw()

    def _dress(self) -> None:
        dress(self)
        self._draw()

    def _draw(self) -> None:
        for item in [item for item in self.getPlotItem().items if item is not self._curve]:
            self.removeItem(item)
        evaluation, product, site = self._shown
        self._levels = []
        if evaluation is None or product is None:
            self._curve.clear()
            return
        plant, places = evaluation.plant, places_of(evaluation, product, site)
        self._periods.show_periods(plant)
        self._levels = levels_of(evaluation, places) or [StockLevel(*[0.0] * 8)] * len(plant.periods)
        bands = [plant.stock[place] for place in places if place in plant.stock]
        stock = [sum(band.opening for band in bands), *(level.stock for level in self._levels)]
        minimum = sum(plant.band(place)[0] for place in places)
        maxima = [most for place in places if (most := plant.band(place)[1]) < inf]
        maximum = sum(maxima) if maxima and len(maxima) == len(places) else None
        self._draw_stock(plant.edges, stock, theme.product_color(plant.draft, product))
        self._draw_lateness(plant.edges)
        if minimum:
            self._draw_band(minimum, tr("Minimum {units}"), above=False)
        if maximum is not None:
            self._draw_band(maximum, tr("Maximum {units}"), above=True)
        top = max(*stock, minimum, 1.12 * (maximum or 0), 1)  # With room for the label.
        self.setYRange(-max(level.late for level in self._levels), top, padding=0.14)
        if self.getViewBox().linkedView(pg.ViewBox.XAxis) is None:
            self.setXRange(0, plant.horizon, padding=0.01)

    def _draw_stock(self, edges: Sequence[float], stock: Sequence[float], color: QColor) -> None:
        ink, fill = color if theme.colors().dark else color.darker(135), QColor(color)
        fill.setAlpha(90)
        symbol = "o" if len(edges) <= _MOST_MARKERS else None
        marker = {"symbol": symbol, "symbolSize": 6, "symbolBrush": ink, "symbolPen": None}
        self._curve.setData(edges, stock, pen=pg.mkPen(ink, width=2), fillBrush=fill, **marker)

    def _draw_lateness(self, edges: Sequence[float]) -> None:
        spans = zip(pairwise(edges), self._levels, strict=True)
        late = [(start, end, -level.late) for (start, end), level in spans if level.late > UNIT_TOLERANCE]
        if not late:
            return
        red = QColor(theme.colors().error)
        starts, ends, depths = zip(*late, strict=True)
        hatched = QBrush(red, Qt.BrushStyle.BDiagPattern)
        self.addItem(pg.BarGraphItem(x0=starts, x1=ends, y0=0, height=depths, brush=hatched, pen=red))
        start, end, depth = min(late, key=lambda bar: bar[2])
        text = tr("{units} late").format(units=number(-depth))
        label = pg.TextItem(text, red, anchor=(0.5, 1), fill=theme.colors().surface)
        label.setPos((start + end) / 2, depth)
        self.addItem(label)

    def _draw_band(self, units: float, text: str, *, above: bool) -> None:
        colors = theme.colors()
        pen = pg.mkPen(colors.muted, style=Qt.PenStyle.DashLine)
        label = {"position": 0.01, "color": colors.text, "anchors": [(0, int(above))] * 2}  # Outside the band.
        self.addItem(pg.InfiniteLine(units, 0, pen, label=text.format(units=number(units)), labelOpts=label))

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or not self._levels or not (evaluation := self._shown[0]):
            return bool(super().viewportEvent(event))
        period = evaluation.plant.period_at(self.getViewBox().mapSceneToView(self.mapToScene(event.pos())).x())
        figures = {name: number(units) for name, units in self._levels[period]._asdict().items()}
        text = tr("{period}: {made} made and {demand} due.\nAt its end, {stock} in stock and {late} late.")
        name = evaluation.plant.periods[period].period
        QToolTip.showText(event.globalPos(), tooltip(text.format(period=name, **figures)), self)
        return True

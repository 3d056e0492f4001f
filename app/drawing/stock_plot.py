"""One product's stock, by the period or on the clock, between its bands, with what is late below the line."""

from bisect import bisect_right
from collections.abc import Container, Sequence
from html import escape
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
from solver.plan.stock_curve import StockPoint, stock_curve
from solver.plan.wishes import describe_due, describe_order
from solver.plant.plant import FirmOrder, Place
from solver.wording import ending, moment, number, tr

_MOST_MARKERS = 60
_MOST_ORDERS = 8  # In one tip.
_REACH = 7  # Pixels by which the pointer may miss an order.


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
        self._points: list[StockPoint] = []  # These two on the clock only.
        self._orders: list[FirmOrder] = []
        self.setAccessibleName(tr("Stock"))
        self.setMouseEnabled(x=False, y=False)
        self.showGrid(y=True, alpha=0.45)
        self._curve = self.plot(fillLevel=0, antialias=True)  # Kept, since making one takes longer than painting it.
        self._marked = pg.LinearRegionItem(movable=False, pen=pg.mkPen(None))
        self._marked.setZValue(-10)
        self.addItem(self._marked, ignoreBounds=True)
        theme.changed.connect(self._dress)
        self._dress()

    def show_stock(self, evaluation: Evaluation | None, product: str | None, site: str | None = None) -> None:
        """With no site, all sites together."""
        self._shown = evaluation, product, site
        self._draw()

    def mark(self, start: float, end: float) -> None:
        """Shades a stretch of the clock, until another product or plan is shown."""
        self._marked.setRegion((start, end))
        self._marked.show()

    def _dress(self) -> None:
        dress(self)
        self._marked.setBrush(theme.colors().selection)
        self._draw()

    def _draw(self) -> None:
        for item in [item for item in self.getPlotItem().items if item not in (self._curve, self._marked)]:
            self.removeItem(item)
        self._marked.hide()
        evaluation, product, site = self._shown
        self._levels, self._points, self._orders = [], [], []
        if evaluation is None or product is None:
            self._curve.clear()
            self._draw_bands()
            return
        plant, places = evaluation.plant, places_of(evaluation, product, site)
        self._periods.show_periods(plant)
        self._levels = levels_of(evaluation, places) or [StockLevel(*[0.0] * 8)] * len(plant.periods)
        bands = [plant.stock[place] for place in places if place in plant.stock]
        stock = [sum(band.opening for band in bands), *(level.stock for level in self._levels)]
        minimum = sum(plant.band(place)[0] for place in places)
        maxima = [most for place in places if (most := plant.band(place)[1]) < inf]
        maximum = sum(maxima) if maxima and len(maxima) == len(places) else None
        color, late = theme.product_color(plant.draft, product), max(level.late for level in self._levels)
        if evaluation.deadlines:
            self._points = stock_curve(evaluation, places)
            self._orders = [order for order in plant.firm_orders if order.place in places and order.firm]
            clocks, stock, owed = map(list, zip(*self._points, strict=True))
            self._draw_stock(clocks, stock, color, markers=False)
            self._draw_owed(clocks, owed)
            self._draw_orders(evaluation.deadlines.late_orders)
            late = max(owed)
        else:
            self._draw_stock(plant.edges, stock, color, markers=len(stock) <= _MOST_MARKERS)
            self._draw_lateness(plant.edges)
        hard = sum(plant.hard_minimum(place) for place in places)
        self._draw_bands(
            (hard or None, tr("Minimum {units}"), Qt.PenStyle.DashLine, "– – –"),
            (minimum if minimum > hard else None, tr("Safety stock {units}"), Qt.PenStyle.DashDotLine, "– · –"),
            (maximum, tr("Maximum {units}"), Qt.PenStyle.DotLine, "· · · ·"),
        )
        top = max(*stock, minimum, maximum or 0, 1)
        label_room = 0.12 * (top + late) if late > UNIT_TOLERANCE else 0
        self.setYRange(-late - label_room, top, padding=0.1)
        if self.getViewBox().linkedView(pg.ViewBox.XAxis) is None:
            self.setXRange(0, plant.horizon, padding=0.01)

    def _draw_stock(self, edges: Sequence[float], stock: Sequence[float], color: QColor, *, markers: bool) -> None:
        ink, fill = color if theme.colors().dark else color.darker(135), QColor(color)
        fill.setAlpha(90)
        symbol = "o" if markers else None
        marker = {"symbol": symbol, "symbolSize": 6, "symbolBrush": ink, "symbolPen": None}
        self._curve.setData(edges, stock, pen=pg.mkPen(ink, width=2), fillBrush=fill, **marker)

    def _draw_owed(self, clocks: Sequence[float], owed: Sequence[float]) -> None:
        if (most := max(owed)) <= UNIT_TOLERANCE:
            return
        red = QColor(theme.colors().error)
        hatched = QBrush(red, Qt.BrushStyle.BDiagPattern)
        self.addItem(pg.PlotCurveItem(clocks, [-units for units in owed], pen=None, fillLevel=0, brush=hatched))
        clock, text = clocks[owed.index(most)], tr("{units} late").format(units=number(most))
        label = pg.TextItem(text, red, anchor=(1.1 if clock > clocks[-1] / 2 else -0.1, 0.1))
        label.setPos(clock, -most)
        self.addItem(label)

    def _draw_orders(self, late: Container[int]) -> None:
        """Each at the foot of the step that it makes. The late ones differ in shape too, and are drawn last."""
        colors = theme.colors()
        for is_late, symbol, ink in ((False, "t", colors.good), (True, "d", colors.error)):
            points = [self._point_at(order.deadline) for order in self._orders if (order.row in late) is is_late]
            spots = [(point.clock, -point.late if is_late else point.stock) for point in points]
            if spots:
                self.addItem(pg.ScatterPlotItem(pos=spots, symbol=symbol, size=11, brush=ink, pen=colors.surface))

    def _point_at(self, clock: float) -> StockPoint:
        """After any step at that hour."""
        place = bisect_right(self._points, clock := max(clock, 0.0), key=lambda point: point.clock)
        if place == len(self._points):
            return self._points[-1]
        last, following = self._points[place - 1 : place + 1]
        share = (clock - last.clock) / (following.clock - last.clock)
        return StockPoint(*(a + share * (b - a) for a, b in zip(last, following, strict=True)))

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
        label = pg.TextItem(text, red, anchor=(1 if start > edges[-1] / 2 else 0, 0.1))
        label.setPos(end if start > edges[-1] / 2 else start, depth)
        self.addItem(label)

    def _draw_bands(self, *bands: tuple[float | None, str, Qt.PenStyle, str]) -> None:
        """Each has its units, its name, and its line's style as drawn and as typed.

        They are named above the plot, since the curve may pass through any place within it.
        """
        colors, key = theme.colors(), []
        for units, text, style, sample in bands:
            if units is not None:
                self.addItem(pg.InfiniteLine(units, 0, pg.mkPen(colors.muted, style=style)))
                key.append(escape(f"{sample} {text.format(units=number(units))}"))
        plot, height = self.getPlotItem(), self.fontMetrics().height() + 4
        plot.setTitle("&emsp;&emsp;".join(key) or None, color=colors.text, size=f"{self.font().pointSize()}pt")
        if key:
            plot.titleLabel.setMaximumHeight(height)
            plot.layout.setRowFixedHeight(0, height)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or not self._levels or not (evaluation := self._shown[0]):
            return bool(super().viewportEvent(event))
        clock = self.getViewBox().mapSceneToView(self.mapToScene(event.pos())).x()
        text = self._clock_tip(evaluation, clock) if self._points else self._period_tip(evaluation, clock)
        QToolTip.showText(event.globalPos(), tooltip(text), self)
        return True

    def _clock_tip(self, evaluation: Evaluation, clock: float) -> str:
        assert evaluation.deadlines
        plant, point, reach = evaluation.plant, self._point_at(clock), _REACH * self.getViewBox().viewPixelSize()[0]
        text = tr("{when}: {stock} in stock and {late} late.")
        lines = [
            text.format(
                when=(ending if point.clock > 0 else moment)(plant.moment(point.clock)),
                stock=number(point.stock, 0),
                late=number(point.late, 0),
            )
        ]
        for near in [order for order in self._orders if abs(max(order.deadline, 0.0) - clock) <= reach][:_MOST_ORDERS]:
            order, late = plant.orders[near.row], evaluation.deadlines.late_orders.get(near.row, 0.0)
            text = tr("{order}, due {due}: {late} late") if late else tr("{order}, due {due}: on time")
            lines.append(text.format(order=describe_order(order, plant), due=describe_due(order), late=number(late)))
        return "\n".join(lines)

    def _period_tip(self, evaluation: Evaluation, clock: float) -> str:
        period = evaluation.plant.period_at(clock)
        figures = {name: number(units) for name, units in self._levels[period]._asdict().items()}
        text = tr("{period}: {made} made and {demand} due.\nAt its end, {stock} in stock and {late} late.")
        return text.format(period=evaluation.plant.periods[period].period, **figures)

"""Rows of bars under a calendar, which the user pans, zooms and scrolls. `x` is in clock hours."""

from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsItem, QScrollBar, QToolTip

from app.drawing.gantt.axes import CalendarAxis, NameAxis
from app.drawing.gantt.bar_painter import BarPainter
from app.drawing.gantt.coloring import Coloring
from app.drawing.gantt.flags import Flag
from app.drawing.gantt.layout import ChartRow, RowKind
from app.drawing.gantt.tips import tip_at
from app.drawing.gantt.viewport import Viewport
from app.drawing.plot_axes import dress
from app.look import theme
from app.widgets.text import tooltip
from solver.plant.plant import Plant

NAMES_WIDTH, SCROLL_WIDTH = 116, 12  # The same for all charts, so that their clocks line up.
_SHORTEST_SPAN = 0.25
_ZOOM_NOTCH = 1.3
_TALLEST_LINE = 3  # Lines grow to this many times their least height, where there is room.


class _Canvas(pg.GraphicsWidget):  # type: ignore[misc]
    """One item paints everything, in the view box's own pixels."""

    def __init__(self, chart: "RowChart") -> None:
        super().__init__(chart.getViewBox())
        self._chart = chart
        self.setFlag(QGraphicsItem.GraphicsItemFlag.ItemClipsToShape)

    def paint(self, painter: QPainter, *_: object) -> None:
        if self._chart.drawing:
            self._chart.draw(painter, self._chart.frame(), self._chart.drawing)


class RowChart(pg.PlotWidget):  # type: ignore[misc]
    span_changed = Signal(float, float)
    folds_changed = Signal()
    redrawn = Signal()  # Whatever it shows has changed.
    drawing: BarPainter | None = None
    folds: frozenset[str] = frozenset()  # Those of the headings that are folded.
    _redraw_due = False
    _canvas: _Canvas | None = None  # pyqtgraph sends a first resize event while it is being built.

    def __init__(self, *, calendar: bool = True) -> None:
        above, beside = CalendarAxis("top"), NameAxis("left")
        super().__init__(axisItems={"top": above, "left": beside}, enableMenu=False)
        above.chart = beside.chart = self
        self._text_height: int = self.fontMetrics().height()
        self._edges = [0.0]
        self._panning: tuple[QPointF, float, int] | None = None
        self.hideAxis("bottom")
        self.showAxis("top", calendar)
        above.setHeight(2 * self._text_height + 6 if calendar else 0)
        beside.setWidth(NAMES_WIDTH)
        self.getPlotItem().layout.setContentsMargins(0, 0, SCROLL_WIDTH, 0)
        self.getViewBox().disableAutoRange()
        self.scroll_bar = QScrollBar(self)
        self.scroll_bar.setSingleStep(2 * self._text_height)
        self.scroll_bar.valueChanged.connect(self.redraw)
        self._canvas = _Canvas(self)
        self.getViewBox().sigResized.connect(self._fit_rows)
        self.getViewBox().sigXRangeChanged.connect(self._announce_span)
        theme.changed.connect(self._dress)
        self._dress()

    def show_rows(self, plant: Plant, rows: Sequence[ChartRow], coloring: Coloring | None = None) -> None:
        """The same stretch stays on show, unless the horizon is another."""
        before, self.drawing = self.drawing, BarPainter(plant, rows, coloring)
        self._fit_rows()
        if before is None or (before.plant.origin, before.plant.horizon) != (plant.origin, plant.horizon):
            self.show_all()

    def draw(self, painter: QPainter, frame: Viewport, drawing: BarPainter) -> None:
        drawing.paint(painter, frame)

    def flags(self) -> Sequence[Flag]:
        return ()

    def line_notes(self) -> Mapping[str, tuple[str, QColor]]:
        return {}

    def redraw(self) -> None:
        self._redraw_due = True
        self.scene().update()  # By way of the scene, as pyqtgraph's own changes go, so that one paint serves for both.
        self.redrawn.emit()

    # What is on show

    @property
    def span(self) -> tuple[float, float]:
        low, high = self.getViewBox().viewRange()[0]
        return low, high

    def frame(self) -> Viewport:
        size, scrolled = self.getViewBox().size(), self.scroll_bar.value()
        return Viewport(*self.span, max(size.width(), 1.0), size.height(), [edge - scrolled for edge in self._edges])

    def in_frame(self, point: QPoint | QPointF) -> QPointF:
        """From the widget's pixels to the frame's."""
        return QPointF(point) - QPointF(self.getViewBox().scenePos())

    def in_widget(self, rect: QRectF) -> QRectF:
        return rect.translated(self.getViewBox().scenePos())

    def show_span(self, low: float, high: float) -> None:
        end = self.drawing.end if self.drawing else high
        length = min(max(high - low, _SHORTEST_SPAN), end)
        low = min(max(low, 0.0), end - length)
        if (low, low + length) != self.span:
            self.getViewBox().setXRange(low, low + length, padding=0)

    def show_all(self) -> None:
        self.show_span(0.0, self.drawing.end if self.drawing else 1.0)

    def zoom(self, factor: float, around: float | None = None) -> None:
        low, high = self.span
        around, factor = (low + high) / 2 if around is None else around, min(factor, (high - low) / _SHORTEST_SPAN)
        self.show_span(around - (around - low) / factor, around + (high - around) / factor)

    def pan(self, widths: float) -> None:
        low, high = self.span
        self.show_span(low + widths * (high - low), high + widths * (high - low))

    def set_folds(self, folds: Collection[str]) -> None:
        if frozenset(folds) != self.folds:
            self.folds = frozenset(folds)
            self._fit_rows()
            self.folds_changed.emit()

    def fold_at(self, point: QPointF) -> str:
        """Of the heading whose name is at this point of the frame, if any."""
        row = self.frame().row_at(point.y()) if point.x() < 0 <= point.y() else None
        return self.drawing.rows[row].fold if self.drawing and row is not None else ""

    def link(self, other: "RowChart") -> None:
        """From now on both show the same stretch of the clock."""
        other.show_span(*self.span)
        self.span_changed.connect(other.follow)
        other.span_changed.connect(self.follow)

    def follow(self, low: float, high: float) -> None:
        if (low, high) != self.span:
            self.getViewBox().setXRange(low, high, padding=0)

    def _announce_span(self) -> None:
        self.redraw()
        self.span_changed.emit(*self.span)

    def _dress(self) -> None:
        dress(self)

    def _fit_rows(self) -> None:
        rows, size, text = self.drawing.rows if self.drawing else (), self.getViewBox().size(), self._text_height
        heights = {RowKind.HEADING: text + 5, RowKind.MINOR: text + 9, RowKind.LINE: 2 * text + 5}
        kinds = [row.kind if self.folds.isdisjoint(row.under) else None for row in rows]
        spare = size.height() - sum(heights[kind] for kind in kinds if kind) - 2
        each = max(spare, 0) / max(kinds.count(RowKind.LINE), 1)
        heights[RowKind.LINE] = int(min(heights[RowKind.LINE] + each, heights[RowKind.LINE] * _TALLEST_LINE))
        self._edges = [0.0, *accumulate(float(heights[kind]) if kind else 0.0 for kind in kinds)]
        self.scroll_bar.setRange(0, max(int(self._edges[-1] - size.height()), 0))
        self.scroll_bar.setPageStep(int(size.height()))
        self.scroll_bar.setVisible(self.scroll_bar.maximum() > 0)
        top = int(self.getViewBox().scenePos().y())
        self.scroll_bar.setGeometry(self.width() - SCROLL_WIDTH, top, SCROLL_WIDTH, self.height() - top)
        if self._canvas:
            self._canvas.resize(size)
        self.redraw()

    # Events. They are taken here, ahead of pyqtgraph's scene, which drops some mouse moves to save time.

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt forgets a scene's pending update at the next paint, even one of a corner that a menu has uncovered."""
        due, self._redraw_due = self._redraw_due, False
        super().paintEvent(event)
        if due and not self.viewport().visibleRegion().subtracted(event.region()).isEmpty():
            self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._canvas:
            self._fit_rows()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (fold := self.fold_at(self.in_frame(event.position()))):
            self.set_folds(self.folds ^ {fold})
        elif event.button() in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
            self._panning = event.position(), self.span[0], self.scroll_bar.value()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._panning and event.buttons():
            (pressed, was_low, scrolled), (low, high) = self._panning, self.span
            moved = event.position() - pressed
            start = was_low - moved.x() / self.frame().scale
            self.show_span(start, start + high - low)
            self.scroll_bar.setValue(scrolled - int(moved.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._panning = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        """The wheel scrolls where there are rows out of sight, and zooms where there are none or with Ctrl."""
        across, notches, keys = event.angleDelta().x() / 120, event.angleDelta().y() / 120, event.modifiers()
        if abs(across) > abs(notches) or keys & Qt.KeyboardModifier.ShiftModifier:
            self.pan(-(across or notches) / 8)
        elif self.scroll_bar.maximum() and not keys & Qt.KeyboardModifier.ControlModifier:
            self.scroll_bar.setValue(self.scroll_bar.value() - round(notches * 2 * self.scroll_bar.singleStep()))
        else:
            self.zoom(_ZOOM_NOTCH**notches, self.frame().clock(max(self.in_frame(event.position()).x(), 0)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, bar = Qt.Key, self.scroll_bar
        match event.key():
            case key.Key_Plus | key.Key_Equal | key.Key_Minus:
                self.zoom(0.5 if event.key() == key.Key_Minus else 2)
            case key.Key_Home:
                self.show_all()
            case key.Key_PageUp | key.Key_PageDown:
                self.pan(0.8 if event.key() == key.Key_PageDown else -0.8)
            case key.Key_Left | key.Key_Right:
                self.pan(0.1 if event.key() == key.Key_Right else -0.1)
            case key.Key_Up | key.Key_Down:
                bar.setValue(bar.value() + bar.singleStep() * (1 if event.key() == key.Key_Down else -1))
            case _:
                event.ignore()

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or self.drawing is None:
            return bool(super().viewportEvent(event))
        text = tip_at(self.drawing, self.frame(), self.in_frame(event.pos()))
        QToolTip.showText(event.globalPos(), tooltip(text), self)
        return True

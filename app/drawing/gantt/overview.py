"""The whole horizon in a strip, with a window on the part that the chart shows."""

from collections import defaultdict
from itertools import pairwise

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap, QWheelEvent
from PySide6.QtWidgets import QWidget

from app.drawing.gantt.bar_painter import BarPainter, translucent
from app.drawing.gantt.chart import GanttChart
from app.drawing.gantt.fills import Fills, Piece
from app.drawing.gantt.labels import smaller, write
from app.drawing.gantt.row_chart import NAMES_WIDTH, SCROLL_WIDTH
from app.drawing.gantt.rows import RowKind
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.wording import day, tr

_LANES = 18  # Pixels for all the lines together.
_EDGE = 4  # Pixels to each side of the window's edge that stretch it.
_LEAST_WINDOW = 7
_TICK = 4  # The height of the ticks for broken rules and for what has been found.


class OverviewStrip(QWidget):
    def __init__(self, chart: GanttChart) -> None:
        super().__init__()
        self._chart = chart
        self._picture = QPixmap()
        self._pictured: tuple[object, ...] = ()
        self._held: tuple[int, float, float, float] | None = None  # The side, the clock pressed, and the span then.
        self.setFixedHeight(self.fontMetrics().height() + _LANES)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Overview of the whole horizon"))
        self.setToolTip(tr("Click to go there. Drag the window to pan, or its edge to zoom."))
        chart.redrawn.connect(self.update)

    def x_of(self, clock: float) -> float:
        return NAMES_WIDTH + self._frame().x(clock)

    def _frame(self) -> Viewport:
        end = self._chart.drawing.end if self._chart.drawing else 1.0
        width, bottom = max(self.width() - NAMES_WIDTH - SCROLL_WIDTH, 1), self.height() - 2
        return Viewport(0.0, end, width, self.height(), (bottom - _LANES, bottom))

    def _window(self) -> QRectF:
        left, right = map(self.x_of, self._chart.span)
        more = max(_LEAST_WINDOW - (right - left), 0) / 2
        return QRectF(left - more, 1, right - left + 2 * more, self.height() - 2)

    def _side_at(self, x: float) -> int:
        """-1 or 1 on an edge of the window, where that is wide enough to have a middle too."""
        window = self._window()
        if window.width() < 4 * _EDGE:
            return 0
        return -1 if abs(x - window.left()) <= _EDGE else 1 if abs(x - window.right()) <= _EDGE else 0

    def paintEvent(self, event: QPaintEvent) -> None:
        if (drawing := self._chart.drawing) is None:
            return
        colors, window, frame = theme.colors(), self._window(), self._frame()
        if (wanted := (drawing, self.size(), colors, self.devicePixelRatio())) != self._pictured:
            self._pictured, self._picture = wanted, self._draw_plan(drawing, frame)
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            for left, right in ((NAMES_WIDTH, window.left()), (window.right(), self.x_of(frame.high))):
                veil = QRectF(left, frame.edges[0], max(right - left, 0), _LANES)
                painter.fillRect(veil, translucent(colors.window, 110))
            for flag in self._chart.flags():
                painter.setPen(QPen(QColor(flag.color), 2))
                painter.drawLine(QLineF(x := self.x_of(flag.clock), frame.edges[0], x, self.height()))
            found = (drawing.run_bars[run][1].start for run in self._chart.found if run in drawing.run_bars)
            for x in {round(NAMES_WIDTH + frame.x(start)) for start in found}:
                painter.fillRect(x - 1, int(frame.edges[0]) - 1, 3, 2 * _TICK, QColor(colors.text))
            painter.setPen(QPen(QColor(colors.accent), 2))
            painter.drawRect(window)

    def _draw_plan(self, drawing: BarPainter, frame: Viewport) -> QPixmap:
        colors, picture = theme.colors(), QPixmap(self.size() * self.devicePixelRatio())
        picture.setDevicePixelRatio(self.devicePixelRatio())
        picture.fill(QColor(colors.window))
        with QPainter(picture) as painter:
            painter.setFont(smaller(self.font()))
            painter.setPen(QColor(colors.muted))
            write(painter, QRectF(8, 0, NAMES_WIDTH - 12, self.height()), tr("Whole horizon"))
            painter.translate(NAMES_WIDTH, 0)
            painter.fillRect(frame.row_rect(0), QColor(colors.surface))
            _paint_periods(painter, frame, drawing)
            Fills(_lanes(drawing)).paint(painter, frame, lambda group: QBrush(drawing.color(group)))
            broken = [(m.start, m.end, 0, 1 - _TICK / _LANES, 1.0) for _, m in drawing.marks if m.broken]
            Fills({None: broken}).paint(painter, frame, lambda _: QBrush(QColor(colors.error)))
        return picture

    def mousePressEvent(self, event: QMouseEvent) -> None:
        x, (low, high) = event.position().x(), self._chart.span
        if event.button() != Qt.MouseButton.LeftButton or x < NAMES_WIDTH - _EDGE:
            return
        side, clock, window = self._side_at(x), self._frame().clock(x - NAMES_WIDTH), self._window()
        if not side and not window.left() <= x <= window.right():
            self._chart.show_span(clock - (high - low) / 2, clock + (high - low) / 2)
        self._held = side, clock, *self._chart.span

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x, frame, shapes = event.position().x(), self._frame(), Qt.CursorShape
        if self._held is None:
            inside = shapes.OpenHandCursor if self._window().contains(event.position()) else shapes.ArrowCursor
            self.setCursor(shapes.SizeHorCursor if self._side_at(x) else inside)
            return
        side, pressed, low, high = self._held
        moved, least = frame.clock(x - NAMES_WIDTH) - pressed, _LEAST_WINDOW / frame.scale
        if side < 0:
            self._chart.show_span(max(min(low + moved, high - least), 0.0), high)
        elif side > 0:
            self._chart.show_span(low, min(max(high + moved, low + least), frame.high))
        else:
            self._chart.show_span(low + moved, high + moved)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)  # The moves of a very quick drag can be dropped.
        self._held = None

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._chart.pan(-(event.angleDelta().x() or event.angleDelta().y()) / 120 / 4)


def _lanes(drawing: BarPainter) -> dict[str, list[Piece]]:
    """A lane for each line, folded or not. Where there are more lines than pixels, neighbours share one."""
    lines = [index for index, row in enumerate(drawing.rows) if row.kind is RowKind.LINE]
    count = min(len(lines), _LANES)
    lanes = {row: place * count // len(lines) for place, row in enumerate(lines)}
    pieces: defaultdict[str, list[Piece]] = defaultdict(list)
    for row, bar in drawing.run_bars.values():
        for product, _ in bar.stripes[:1]:
            piece = bar.start, bar.end, 0, lanes[row] / count, (lanes[row] + 1) / count
            pieces[drawing.coloring.group(product, bar.runs)].append(piece)
    return pieces


def _paint_periods(painter: QPainter, frame: Viewport, drawing: BarPainter) -> None:
    """Each one that has room after the last is named."""
    colors, plant, free = theme.colors(), drawing.plant, 0.0
    advance = painter.fontMetrics().horizontalAdvance
    for period, (left, right) in zip(plant.periods, pairwise(map(frame.x, plant.edges)), strict=True):
        if left >= free and left + advance(period.period) + 5 <= frame.width:
            when = day(period.start)
            dated = f"{period.period}  {when}"
            text = dated if when not in period.period and advance(dated) + 8 < right - left else period.period
            free = left + advance(text) + 8
            painter.setPen(QColor(colors.border))
            painter.drawLine(QLineF(left, 2, left, frame.height))
            painter.setPen(QColor(colors.muted))
            write(painter, QRectF(left + 5, 1, free - left, frame.edges[0] - 1), text)

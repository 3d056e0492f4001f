"""Paints rows of bars. What does not depend on the zoom is worked out once, when the rows are given."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from math import ceil, inf

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from app.drawing.gantt.coloring import Coloring
from app.drawing.gantt.fills import Fills, Piece, in_sight
from app.drawing.gantt.labels import NARROWEST, Labels, write
from app.drawing.gantt.layout import Bar, BarKind, ChartRow, Mark, RowKind
from app.drawing.gantt.ticks import tick_step, ticks
from app.drawing.gantt.viewport import PADDING, Viewport
from app.look import theme
from solver.plant.calendar import Span, merged
from solver.plant.plant import Plant

Ink = tuple[BarKind, str, str]  # With its product, if any, and the group that gives that its color.
_LABEL_ROOM = 30  # Pixels that are worth writing in.
_VEIL_ROOM = 9  # Narrower breaks stay behind the runs, which they would turn into a bar code.
_GAP_ROOM = 4  # A label keeps clear of a gap in its bar from this width on.
_LINK = 0.47  # Left free above and below the line that carries a changeover across a break.
_MOST_BADGES = 200
# Left free above and below, so that shape tells them from runs.
_THIN = {BarKind.CHANGEOVER: 0.24, BarKind.RAMP: 0.24, BarKind.CLEANING: 0.24}
_WAIT_INSET = 0.24


def translucent(color: QColor | str, alpha: int) -> QColor:
    faint = QColor(color)
    faint.setAlpha(alpha)
    return faint


def kind_brush(kind: BarKind) -> QBrush:
    colors = theme.colors()
    if kind is BarKind.RAMP:
        return QBrush(QColor(colors.muted), Qt.BrushStyle.Dense4Pattern)
    if kind in (BarKind.CHANGEOVER, BarKind.CREW, BarKind.CLEANING):
        return QBrush(QColor(colors.muted))
    if kind is BarKind.WAIT:
        return QBrush(translucent(colors.warning, 60))
    if kind is BarKind.IDLE:
        return QBrush(Qt.BrushStyle.NoBrush)
    return QBrush(translucent(colors.error if kind is BarKind.OVERLOAD else colors.accent, 110))


def product_brush(kind: BarKind, color: QColor) -> QBrush:
    """A batch is hatched while it is mixed, pale while it stands, and solid while it is drawn."""
    if kind is BarKind.MIXING:
        ink = color if theme.colors().dark else color.darker(170)
        return QBrush(translucent(ink, color.alpha()), Qt.BrushStyle.BDiagPattern)
    return QBrush(translucent(color, color.alpha() // 3) if kind is BarKind.STANDING else color)


def break_brush() -> QBrush:
    """A veil over the row, so that a run that spans a break is seen to pause."""
    return QBrush(QColor(0, 0, 0, 85) if theme.colors().dark else QColor(222, 226, 232, 165))


def downtime_brushes() -> tuple[QBrush, QBrush]:
    """A ground and its hatching, as on the Calendar page. They hide the run, since nothing is made then."""
    colors = theme.colors()
    return QBrush(QColor(colors.warning_fill)), QBrush(QColor(colors.warning), Qt.BrushStyle.DiagCrossPattern)


class BarPainter:
    def __init__(self, plant: Plant, rows: Sequence[ChartRow], coloring: Coloring | None = None) -> None:
        self.plant, self.rows, self.coloring = plant, rows, coloring or Coloring(plant)
        self.bars = [(index, bar) for index, row in enumerate(rows) for bar in row.bars]
        self.run_bars = {bar.runs[0]: (row, bar) for row, bar in self.bars if bar.kind is BarKind.RUN}
        self.marks = [(index, mark) for index, row in enumerate(rows) for mark in _merged(row.marks)]
        self.end = max([plant.horizon, *(bar.end for _, bar in self.bars)])
        self._bar_spans, self._mark_spans = (
            np.array([(each.start, each.end, row) for row, each in placed], float).reshape(-1, 3)
            for placed in (self.bars, self.marks)
        )
        pieces: defaultdict[Ink, list[Piece]] = defaultdict(list)
        self._gaps: dict[int, Sequence[Span]] = {}  # Where a bar is not painted, by its index.
        stops = [_stops(row, self.end) for row in rows]
        for index, (row, bar) in enumerate(self.bars):
            if gaps := _overlapping(stops[row] if bar.kind in _THIN else rows[row].downtime, bar):
                self._gaps[index] = gaps
            for ink, piece in _pieces(row, bar, gaps, rows[row].breaks, self.coloring):
                pieces[ink].append(piece)
        self._fills = Fills(pieces, PADDING)
        self._breaks = Fills({None: [(*span, n, 0, 1) for n, row in enumerate(rows) for span in row.breaks]})
        downtime = [(*span, n, 0, 1) for n, row in enumerate(rows) for span in row.downtime]
        self._downtime = Fills({0: downtime, 1: downtime})
        self._labels = Labels(plant)
        self.color = cache(self.coloring.color)

    def paint(self, painter: QPainter, frame: Viewport, lit: Collection[str] = ()) -> None:
        """With any products `lit`, the runs of the others fade."""

        def brush(ink: Ink) -> QBrush:
            kind, product, group = ink
            if not product:
                return kind_brush(kind)
            faded = lit and product not in lit
            return product_brush(kind, translucent(self.color(group), 95) if faded else self.color(group))

        self._paint_grid(painter, frame)
        self._breaks.paint(painter, frame, lambda _: break_brush(), (0, _VEIL_ROOM))
        self._fills.paint(painter, frame, brush)
        self._breaks.paint(painter, frame, lambda _: break_brush(), (_VEIL_ROOM, inf))
        self._downtime.paint(painter, frame, downtime_brushes().__getitem__)
        self._paint_periods(painter, frame)
        self._paint_labels(painter, frame, lit)
        for index in in_sight(self._mark_spans, frame)[:_MOST_BADGES]:
            self._paint_mark(painter, frame, *self.marks[index])
        for row in frame.visible_rows:
            marks = [m for m in self.folded_marks(frame, row) if m.start <= frame.high and m.end >= frame.low]
            for mark in _merged(marks)[-_MOST_BADGES:]:
                self._paint_mark(painter, frame, row, mark)

    def folded_marks(self, frame: Viewport, row: int) -> Sequence[Mark]:
        """Folding hides no broken rule: the heading takes over the marks."""
        return self.rows[row].hidden_marks if self.rows[row].fold and frame.folded(row + 1) else ()

    def hours_in_sight(self, frame: Viewport) -> Counter[str]:
        """Of the runs on show, for each of the coloring's groups."""
        hours: Counter[str] = Counter()
        for index in in_sight(self._bar_spans, frame):
            if (bar := self.bars[index][1]).kind is BarKind.RUN:
                for product, _ in bar.stripes:
                    shown = min(bar.end, frame.high) - max(bar.start, frame.low)
                    hours[self.coloring.group(product, bar.runs)] += ceil(shown)
        return hours

    def _paint_labels(self, painter: QPainter, frame: Viewport, lit: Collection[str]) -> None:
        for index in in_sight(self._bar_spans, frame, painter.fontMetrics().height() * NARROWEST):
            row, bar = self.bars[index]
            if not bar.label:
                continue
            if gaps := [gap for gap in self._gaps.get(int(index), ()) if (gap[1] - gap[0]) * frame.scale >= _GAP_ROOM]:
                parts = _around(gaps, max(bar.start, frame.low), min(bar.end, frame.high))
                start, end = max(parts, key=lambda part: part[1] - part[0], default=(bar.start, bar.start))
                bar = bar._replace(start=start, end=end)
            self._labels.paint(painter, frame, row, bar, lit)

    def _paint_grid(self, painter: QPainter, frame: Viewport) -> None:
        colors, bottom = theme.colors(), min(frame.edges[-1], frame.height)
        painter.setPen(QColor(colors.grid))
        clocks = ticks(self.plant, frame.low, frame.high, tick_step(frame.scale))
        painter.drawLines([QLineF(x, 0, x, bottom) for x in map(frame.x, clocks)])
        for index in frame.visible_rows:
            rect = frame.row_rect(index)
            if self.rows[index].kind is RowKind.HEADING:
                painter.fillRect(rect, QColor(colors.window))
            painter.drawLine(rect.bottomLeft(), rect.bottomRight())

    def _paint_periods(self, painter: QPainter, frame: Viewport) -> None:
        painter.setPen(translucent(theme.colors().muted, 150))
        last, bottom = -9.0, min(frame.edges[-1], frame.height)
        for edge in self.plant.edges:
            if last + 8 < (x := frame.x(edge)) <= frame.width:
                painter.drawLine(QLineF(x, 0, x, bottom))
                last = x

    def _paint_mark(self, painter: QPainter, frame: Viewport, row: int, mark: Mark) -> None:
        colors, rect = theme.colors(), frame.span_rect(row, mark.start, mark.end)
        role, heading = "error" if mark.broken else "warning", self.rows[row].kind is RowKind.HEADING
        color = QColor(getattr(colors, role))
        painter.setPen(QPen(color, 1 if heading else 2, Qt.PenStyle.SolidLine if mark.broken else Qt.PenStyle.DotLine))
        painter.setBrush(QColor(getattr(colors, f"{role}_fill")) if heading else Qt.BrushStyle.NoBrush)
        painter.drawRect(rect.adjusted(0, -1, 0, 1))
        left = max(rect.left(), 0) + 2
        badge = QRectF(left if heading else max(min(rect.right(), frame.width) - 15, left - 9), rect.top(), 14, 14)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colors.surface))
        painter.drawEllipse(badge)
        theme.icon("alert-octagon" if mark.broken else "alert", role).paint(painter, badge.toRect())
        if heading and rect.right() - left > 2 * _LABEL_ROOM:
            painter.setPen(color)
            write(painter, QRectF(left + 17, rect.top(), rect.right() - left - 19, rect.height()), mark.text)


def _stops(row: ChartRow, end: float) -> Sequence[Span]:
    """Where a changeover pauses: in breaks, and while it waits for the crew."""
    waits = [(bar.start, bar.end) for bar in row.bars if bar.kind in (BarKind.WAIT, BarKind.IDLE)]
    return merged([*row.breaks, *waits], end) if waits else row.breaks


def _overlapping(spans: Sequence[Span], bar: Bar) -> Sequence[Span]:
    if not spans:
        return ()
    first = bisect_right(spans, bar.start, key=lambda span: span[1])
    return spans[first : bisect_left(spans, bar.end, key=lambda span: span[0])]


def _around(gaps: Sequence[Span], start: float, end: float) -> list[Span]:
    """What the gaps leave of a stretch."""
    parts = zip([start, *(gap[1] for gap in gaps)], [*(gap[0] for gap in gaps), end], strict=True)
    return [(max(low, start), min(high, end)) for low, high in parts if max(low, start) < min(high, end)]


def _pieces(
    row: int, bar: Bar, gaps: Sequence[Span], breaks: Sequence[Span], coloring: Coloring
) -> Iterator[tuple[Ink, Piece]]:
    if not bar.stripes:
        inset = (_WAIT_INSET if bar.kind is BarKind.WAIT else _THIN.get(bar.kind, 0.0)) * (bar.bottom - bar.top)
        for part in _around(gaps, bar.start, bar.end) if gaps else [(bar.start, bar.end)]:
            yield (bar.kind, "", ""), (*part, row, bar.top + inset, bar.bottom - inset)
        # Half an hour's wash that is finished next morning must not look like a night's work.
        for start, end in _overlapping(breaks, bar) if gaps else ():
            yield (bar.kind, "", ""), (max(start, bar.start), min(end, bar.end), row, _LINK, 1 - _LINK)
    top = bar.top
    for product, share in bar.stripes:
        bottom = top + share * (bar.bottom - bar.top)
        yield (bar.kind, product, coloring.group(product, bar.runs)), (bar.start, bar.end, row, top, bottom)
        top = bottom


def _merged(marks: Sequence[Mark]) -> list[Mark]:
    """One for each stretch, with broken rules last so that they are painted on top."""
    first: dict[tuple[bool, float, float], Mark] = {}
    for mark in marks:
        first.setdefault((mark.broken, mark.start, mark.end), mark)
    return [first[key] for key in sorted(first)]

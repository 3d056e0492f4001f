"""Paints rows of bars. What does not depend on the zoom is worked out once, when the rows are given."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from functools import cache, partial

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from app import theme
from app.gantt.fills import Fills, Piece, in_sight
from app.gantt.frame import PADDING, Frame
from app.gantt.labels import Labels, write
from app.gantt.layout import Bar, Kind, Mark, Row, RowKind
from app.gantt.ticks import tick_step, ticks
from solver.plant.plant import Plant

Ink = tuple[Kind, str]  # With the product that gives it its color, if any.
_LABEL_ROOM = 30  # Pixels below which a bar has no text.
_MOST_BADGES = 200
_THIN = {Kind.CHANGEOVER: 0.24, Kind.RAMP: 0.24}  # Left free above and below, so that shape tells them from runs.


def translucent(color: QColor | str, alpha: int) -> QColor:
    faint = QColor(color)
    faint.setAlpha(alpha)
    return faint


def kind_brush(kind: Kind) -> QBrush:
    colors = theme.colors()
    if kind is Kind.RAMP:
        return QBrush(QColor(colors.muted), Qt.BrushStyle.Dense4Pattern)
    if kind is Kind.CHANGEOVER:
        return QBrush(QColor(colors.muted))
    return QBrush(translucent(colors.error if kind is Kind.OVERLOAD else colors.accent, 110))


def pause_brush(downtime: bool) -> QBrush:
    """A veil over the row, so that a run that spans a break is seen to pause."""
    colors = theme.colors()
    if downtime:
        return QBrush(translucent(colors.warning, 110), Qt.BrushStyle.DiagCrossPattern)
    return QBrush(QColor(0, 0, 0, 85) if colors.dark else QColor(222, 226, 232, 165))


class Drawing:
    def __init__(self, plant: Plant, rows: Sequence[Row]) -> None:
        self.plant, self.rows = plant, rows
        self.bars = [(index, bar) for index, row in enumerate(rows) for bar in row.bars]
        self.run_bars = {bar.runs[0]: (row, bar) for row, bar in self.bars if bar.kind is Kind.RUN}
        self.marks = [(index, mark) for index, row in enumerate(rows) for mark in _merged(row.marks)]
        self.end = max([plant.horizon, *(bar.end for _, bar in self.bars)])
        self._bar_spans, self._mark_spans = (
            np.array([(each.start, each.end, row) for row, each in placed], float).reshape(-1, 3)
            for placed in (self.bars, self.marks)
        )
        pieces: defaultdict[Ink, list[Piece]] = defaultdict(list)
        for row, bar in self.bars:
            for ink, piece in _pieces(row, bar):
                pieces[ink].append(piece)
        self._fills = Fills(pieces, PADDING)
        self._pauses = Fills(
            {
                down: [
                    (*span, n, 0, 1) for n, row in enumerate(rows) for span in (row.downtime if down else row.breaks)
                ]
                for down in (False, True)
            }
        )
        self._labels = Labels(plant)
        self._color = cache(partial(theme.product_color, plant.draft))

    def paint(self, painter: QPainter, frame: Frame, lit: Collection[str] = ()) -> None:
        """With any products `lit`, the runs of the others fade."""

        def brush(ink: Ink) -> QBrush:
            kind, name = ink
            if not name:
                return kind_brush(kind)
            faded = lit and name not in lit
            return QBrush(translucent(self._color(name), 95) if faded else self._color(name))

        self._paint_grid(painter, frame)
        self._fills.paint(painter, frame, brush)
        self._pauses.paint(painter, frame, pause_brush)
        self._paint_periods(painter, frame)
        for index in in_sight(self._bar_spans, frame, _LABEL_ROOM):
            row, bar = self.bars[index]
            self._labels.paint(painter, frame, row, bar, lit)
        for index in in_sight(self._mark_spans, frame)[:_MOST_BADGES]:
            self._paint_mark(painter, frame, *self.marks[index])

    def _paint_grid(self, painter: QPainter, frame: Frame) -> None:
        colors, bottom = theme.colors(), min(frame.edges[-1], frame.height)
        painter.setPen(QColor(colors.grid))
        clocks = ticks(self.plant, frame.low, frame.high, tick_step(frame.scale))
        painter.drawLines([QLineF(x, 0, x, bottom) for x in map(frame.x, clocks)])
        for index in frame.visible_rows:
            rect = frame.row_rect(index)
            if self.rows[index].kind is RowKind.HEADING:
                painter.fillRect(rect, QColor(colors.window))
            painter.drawLine(rect.bottomLeft(), rect.bottomRight())

    def _paint_periods(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(translucent(theme.colors().muted, 150))
        last, bottom = -9.0, min(frame.edges[-1], frame.height)
        for edge in self.plant.edges:
            if last + 8 < (x := frame.x(edge)) <= frame.width:
                painter.drawLine(QLineF(x, 0, x, bottom))
                last = x

    def _paint_mark(self, painter: QPainter, frame: Frame, row: int, mark: Mark) -> None:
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


def _pieces(row: int, bar: Bar) -> Iterator[tuple[Ink, Piece]]:
    if not bar.stripes:
        inset = _THIN.get(bar.kind, 0.0)
        yield (bar.kind, ""), (bar.start, bar.end, row, bar.top + inset, bar.bottom - inset)
    top = bar.top
    for product, share in bar.stripes:
        bottom = top + share * (bar.bottom - bar.top)
        yield (bar.kind, product), (bar.start, bar.end, row, top, bottom)
        top = bottom


def _merged(marks: Sequence[Mark]) -> list[Mark]:
    """One for each stretch, with broken rules last so that they are painted on top."""
    first: dict[tuple[bool, float, float], Mark] = {}
    for mark in marks:
        first.setdefault((mark.broken, mark.start, mark.end), mark)
    return [first[key] for key in sorted(first)]

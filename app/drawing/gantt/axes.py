"""The calendar above a chart of rows, and the rows' names beside it."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from typing import Protocol

import pyqtgraph as pg
from PySide6.QtCore import QLineF, QLocale, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter

from app.drawing.gantt.bar_painter import BarPainter
from app.drawing.gantt.flags import Flag, placed_flags
from app.drawing.gantt.labels import write
from app.drawing.gantt.layout import RowKind
from app.drawing.gantt.ticks import DAY, WEEK, tick_step, ticks
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.plant.plant import Plant
from solver.wording import date, day, time_of_day

_WEEKDAY_ROOM = 46  # Pixels in which a day can have its name as well as its number.
_ARROW, _INDENT = 16, 8


class Charted(Protocol):
    drawing: BarPainter | None

    def frame(self) -> Viewport: ...

    def flags(self) -> Sequence[Flag]: ...

    def line_notes(self) -> Mapping[str, tuple[str, QColor]]: ...


class _Axis(pg.AxisItem):  # type: ignore[misc]
    """It takes its place in the plot as pyqtgraph's axes do, but paints itself."""

    chart: Charted | None = None

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, self.size().width(), self.size().height())

    def paint(self, painter: QPainter, *_: object) -> None:
        if self.chart and self.chart.drawing:
            painter.setClipRect(self.boundingRect(), Qt.ClipOperation.IntersectClip)
            self.draw(painter, self.boundingRect(), self.chart.frame(), self.chart.drawing)

    def draw(self, painter: QPainter, rect: QRectF, frame: Viewport, drawing: BarPainter) -> None:
        raise NotImplementedError


class CalendarAxis(_Axis):
    """Periods with their dates above; below them weeks, days or clock times, whichever fit."""

    def draw(self, painter: QPainter, rect: QRectF, frame: Viewport, drawing: BarPainter) -> None:
        colors, plant, tier = theme.colors(), drawing.plant, rect.height() / 2
        step, metrics, free = tick_step(frame.scale), painter.fontMetrics(), 0.0
        for start, end, name, when in headings(plant, frame, step):
            left, right = max(frame.x(start), 0.0), frame.x(end)
            if left < free or (right - left < metrics.horizontalAdvance(name) + 8 and start < frame.low):
                continue
            painter.setPen(QColor(colors.border))
            painter.drawLine(QLineF(left, 2, left, rect.height()))
            text = f"{name}  ·  {when}" if when else name
            text = text if step <= DAY and metrics.horizontalAdvance(text) + 8 < right - left else name
            free = left + min(metrics.horizontalAdvance(text) + 10, max(right - left, 90) - 1)
            painter.setPen(QColor(colors.text))
            write(painter, QRectF(left + 5, 0, free - left - 5, tier), text)
        flags = placed_flags(self.chart.flags() if self.chart else (), frame, metrics)
        for clock in ticks(plant, frame.low, frame.high, step):
            if (x := frame.x(clock)) >= -0.5:
                painter.setPen(QColor(colors.border))
                painter.drawLine(QLineF(x, rect.height() - 5, x, rect.height()))
                text = _label(plant, clock, step, frame.scale)
                if not any(
                    left < x + 3 + metrics.horizontalAdvance(text) and x + 3 < right for _, left, right in flags
                ):
                    painter.setPen(QColor(colors.muted))
                    write(painter, QRectF(x + 3, tier, step * frame.scale, tier), text)
        painter.setPen(QColor(colors.surface))
        for flag, left, right in flags:
            painter.fillRect(QRectF(left, tier + 1, right - left, tier - 1), QColor(flag.color))
            write(painter, QRectF(left + 5, tier, right - left, tier), flag.text)
        painter.setPen(QColor(colors.border))
        painter.drawLine(QLineF(0, rect.height() - 1, rect.width(), rect.height() - 1))


def headings(plant: Plant, frame: Viewport, step: float) -> Iterator[tuple[float, float, str, str]]:
    """The periods on show. Where the lower tier has clock times, each day gets a heading of its own."""
    starts = set(plant.edges[plant.period_at(frame.low) : plant.period_at(frame.high) + 1])
    if step < DAY:
        starts.update(clock for clock in ticks(plant, frame.low, frame.high, DAY) if 0 <= clock < plant.horizon)
    ordered = sorted(starts)
    for start, end in zip(ordered, [*ordered[1:], frame.high], strict=True):
        if end > frame.low:
            period, when = plant.periods[plant.period_at(start)].period, plant.moment(max(start, frame.low))
            if _names_day(period, when):
                yield start, end, period, ""
            else:
                yield (start, end, day(when), period) if step < DAY else (start, end, period, day(when))


def _names_day(period: str, when: datetime) -> bool:
    """Periods of a day are named by their date, perhaps in another language than the window's."""
    words = period.split()
    in_words = len(words) >= 3 and f"{when.day:02d}" in words[1:3]
    return in_words or any(text in period for text in (day(when), date(when), when.date().isoformat()))


def _label(plant: Plant, clock: float, step: float, scale: float) -> str:
    when = plant.moment(clock)
    if step < DAY:
        return time_of_day(when)
    if step > DAY:
        return day(when) if step < 4 * WEEK else date(when)
    weekday = QLocale().dayName(when.isoweekday(), QLocale.FormatType.ShortFormat).rstrip(".")
    return f"{weekday} {when.day}" if DAY * scale >= _WEEKDAY_ROOM else str(when.day)


class NameAxis(_Axis):
    def draw(self, painter: QPainter, rect: QRectF, frame: Viewport, drawing: BarPainter) -> None:
        colors, plain = theme.colors(), painter.font()
        strong, notes = QFont(plain), self.chart.line_notes() if self.chart else {}
        strong.setWeight(QFont.Weight.DemiBold)
        for index in frame.visible_rows:
            row, cell = drawing.rows[index], frame.row_rect(index)
            cell.setWidth(rect.width())
            heading = row.kind is RowKind.HEADING
            if heading:
                painter.fillRect(cell, QColor(colors.window))
            painter.setPen(QColor(colors.grid))
            painter.drawLine(cell.bottomLeft(), cell.bottomRight())
            painter.setFont(strong if heading else plain)
            indent = _INDENT * len(row.under)
            if row.fold:
                arrow = QRectF(2 + indent, cell.center().y() - _ARROW / 2, _ARROW, _ARROW).toRect()
                theme.icon("chevron-right" if frame.folded(index + 1) else "chevron-down").paint(painter, arrow)
            cell.adjust(_ARROW + 2 + indent if row.fold else 8 if heading else 16, 0, -4, 0)
            if row.kind is RowKind.LINE and row.name in notes:
                (note, color), line = notes[row.name], painter.fontMetrics().height()
                painter.setPen(color)
                write(painter, cell.translated(0, line / 2), note)
                cell.translate(0, -line / 2)
            painter.setPen(QColor(colors.muted if row.kind is RowKind.MINOR else colors.text))
            write(painter, cell, row.name)
        painter.setPen(QColor(colors.border))
        painter.drawLine(QLineF(rect.width() - 1, 0, rect.width() - 1, rect.height()))

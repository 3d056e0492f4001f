"""What was really made, as a gauge along the foot of each run, and each line's attainment."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import floor

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from app.drawing.gantt.layout import ChartRow, RowKind
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.analysis.progress.pieces import run_pieces
from solver.analysis.progress.records import ProgressRow, attainment
from solver.plan.evaluation import Evaluation
from solver.wording import percent, tr

_GAUGE = 7.0  # Pixels.
_ON_PLAN, _BEHIND = 0.95, 0.8


def attainment_text(share: float | None) -> str:
    """Rounded down, so that 100% means all."""
    return "" if share is None else percent(floor(share * 100 + 1e-9) / 100, 0)


def paint_progress(
    painter: QPainter, frame: Viewport, rows: Sequence[ChartRow], shown: Evaluation, progress: Sequence[ProgressRow]
) -> None:
    """Once the plan starts from a record, its runs are gone, and only its attainment is left to show."""
    plant, colors, by_line = shown.plant, theme.colors(), defaultdict(list)
    for record in progress:
        if record.until >= plant.origin:
            by_line[record.line].append(record)
    painter.save()
    for index in frame.visible_rows:
        if rows[index].kind is not RowKind.LINE or not (own := by_line.get(line := rows[index].name)):
            continue
        own = [record for record in own if record.since >= plant.origin] or own
        for start, end, share in _gauges(shown, line, own):
            low, high = start, start + (end - start) * min(share, 1.0)
            track, filled = frame.span_rect(index, start, end), frame.span_rect(index, low, high)
            for rect in (track, filled):
                rect.setTop(rect.bottom() - _GAUGE)
            painter.fillRect(track, QColor(colors.surface))
            if share:
                painter.fillRect(filled, _color(share))
            painter.setPen(_color(share))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(track)
        until = plant.hours(max(record.until for record in own))
        if (met := attainment(own)[line].share) is not None and until >= frame.low:
            _paint_flag(painter, frame, index, until, met)
    painter.restore()


def _gauges(shown: Evaluation, line: str, records: Sequence[ProgressRow]) -> Iterator[tuple[float, float, float]]:
    """Each recorded part of a run, with the share of its pieces that were made."""
    plant, spans = shown.plant, defaultdict[tuple[float, float], dict[str, float]](dict)
    for record in (record for record in records if record.planned):
        spans[plant.hours(record.since), plant.hours(record.until)][record.product] = record.good / record.planned
    for (start, end), shares in spans.items():
        for timed in shown.runs.get(line, ()):
            if pieces := run_pieces(plant, timed, start, end):
                made = sum(units * min(shares.get(product, 1.0), 1.0) for product, units in pieces.items())
                yield max(timed.run.start, start), min(timed.run.end, end), made / sum(pieces.values())


def _paint_flag(painter: QPainter, frame: Viewport, row: int, until: float, share: float) -> None:
    text, metrics = tr("{share} made").format(share=attainment_text(share)), painter.fontMetrics()
    width, height = metrics.horizontalAdvance(text) + 8, metrics.height()
    left = min(max(frame.x(until) + 2, 0), frame.width - width)
    flag = QRectF(left, frame.span_rect(row, until, until).bottom() - height, width, height)
    painter.fillRect(flag, _color(share))
    painter.setPen(QColor(theme.colors().surface))
    painter.drawText(flag, Qt.AlignmentFlag.AlignCenter, text)


def _color(share: float) -> QColor:
    colors = theme.colors()
    return QColor(colors.good if share >= _ON_PLAN else colors.warning if share >= _BEHIND else colors.error)

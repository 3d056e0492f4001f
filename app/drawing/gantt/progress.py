"""What was really made, as a gauge along the foot of each run, and each line's attainment."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import floor

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from app.drawing.gantt.layout import ChartRow, RowKind
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.analysis.progress.pieces import run_pieces
from solver.analysis.progress.records import ProgressRow, attainment
from solver.plan.evaluation import Evaluation
from solver.plant.plant import Plant
from solver.wording import percent, tr

_GAUGE = 7.0  # Pixels.
_ON_PLAN, _BEHIND = 0.95, 0.8


def attainment_text(share: float | None) -> str:
    """Rounded down, so that 100% means all."""
    return "" if share is None else percent(floor(share * 100 + 1e-9) / 100, 0)


def _current(plant: Plant, progress: Sequence[ProgressRow]) -> dict[str, list[ProgressRow]]:
    """By line. Once the plan starts from a record, its runs are gone, and only its attainment is left to show."""
    by_line = defaultdict(list)
    for record in progress:
        if record.until >= plant.origin:
            by_line[record.line].append(record)
    return {line: [record for record in own if record.since >= plant.origin] or own for line, own in by_line.items()}


def attainment_notes(plant: Plant, progress: Sequence[ProgressRow]) -> dict[str, tuple[str, QColor]]:
    """For under each line's name, where it hides no run."""
    shares = {line: attainment(own)[line].share for line, own in _current(plant, progress).items()}
    text = tr("{share} made")
    return {
        line: (text.format(share=attainment_text(met)), _color(met)) for line, met in shares.items() if met is not None
    }


def paint_progress(
    painter: QPainter, frame: Viewport, rows: Sequence[ChartRow], shown: Evaluation, progress: Sequence[ProgressRow]
) -> None:
    colors, by_line = theme.colors(), _current(shown.plant, progress)
    painter.save()
    for index in frame.visible_rows:
        if rows[index].kind is not RowKind.LINE or not (own := by_line.get(line := rows[index].name)):
            continue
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


def _color(share: float) -> QColor:
    colors = theme.colors()
    return QColor(colors.good if share >= _ON_PLAN else colors.warning if share >= _BEHIND else colors.error)

"""What lies under the pointer, and how to say it."""

from PySide6.QtCore import QPointF

from app.drawing.gantt.bar_painter import BarPainter
from app.drawing.gantt.layout import Bar, BarKind, ChartRow
from app.drawing.gantt.viewport import Viewport
from solver.plant import tables
from solver.plant.plant import Plant
from solver.wording import moment, tr

_REACH = 3  # Pixels by which the pointer may miss a short bar.
_MOST_MARKS = 6


def bar_at(drawing: BarPainter, frame: Viewport, point: QPointF) -> Bar | None:
    """Where bars lie on each other, the shortest, which could not be reached otherwise."""
    if (row := frame.row_at(point.y())) is None or min(point.x(), point.y()) < 0:
        return None
    clock, reach = frame.clock(point.x()), _REACH / frame.scale
    near = [bar for bar in drawing.rows[row].bars if bar.start - reach <= clock <= bar.end + reach]

    def rank(bar: Bar) -> tuple[bool, bool, float]:
        return not frame.bar_rect(row, bar).contains(point), bar.kind is not BarKind.RUN, bar.end - bar.start

    return min(near, key=rank, default=None)


def stretch(plant: Plant, start: float, end: float) -> str:
    return tr("{start} to {end}").format(start=moment(plant.moment(start)), end=moment(plant.moment(end)))


def tip_at(drawing: BarPainter, frame: Viewport, point: QPointF) -> str:
    if (index := frame.row_at(point.y())) is None or point.y() < 0:
        return ""
    row, clock, reach = drawing.rows[index], frame.clock(point.x()), _REACH / frame.scale
    if point.x() < 0:
        return f"{row.name}\n{tr('Click to fold or unfold')}" if row.fold else row.name
    lines = []
    if bar := bar_at(drawing, frame, point):
        titles = {BarKind.CHANGEOVER: tr("Changeover, {hours}"), BarKind.RAMP: tr("Ramp-up, {hours}")}
        title = titles[bar.kind].format(hours=bar.label) if bar.kind in titles else bar.label
        if bar.kind is BarKind.RUN:
            lines += _run_lines(drawing, bar)
        else:
            lines += [bar.tip()] if bar.tip else [title, bar.detail]
        lines.append(stretch(drawing.plant, bar.start, bar.end))
    lines += _pause(drawing.plant, row, clock)
    marks = [*row.marks, *drawing.folded_marks(frame, index)]
    lines += [mark.text for mark in marks if mark.start - reach <= clock <= mark.end + reach][:_MOST_MARKS]
    return "\n".join(line for line in lines if line)


def _run_lines(drawing: BarPainter, bar: Bar) -> list[str]:
    plant, coloring, products = drawing.plant, drawing.coloring, [product for product, _ in bar.stripes]
    described = [plant.title(name) for name in products if name != bar.label and plant.title(name) != name]
    colors = dict.fromkeys(coloring.explain(coloring.group(product, bar.runs)) for product in products)
    return [plant.title(bar.label), *described, bar.detail, *colors]


def _pause(plant: Plant, row: ChartRow, clock: float) -> list[str]:
    for text, spans in ((tr("Downtime: {stretch}"), row.downtime), (tr("No shift: {stretch}"), row.breaks)):
        for start, end in spans:
            if start <= clock < end:
                reasons = [
                    down.reason or ""
                    for down in plant.draft.typed(tables.Downtime)
                    if down.line in (None, row.name) and down.start <= plant.moment(clock) < down.end
                ]
                return [text.format(stretch=stretch(plant, start, end)), *reasons]
    return []

"""The Gantt chart of an evaluated plan. It changes nothing, so any page may show one."""

from collections.abc import Collection, Mapping, Sequence
from math import ceil

from PySide6.QtCore import QLineF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QResizeEvent

from app.drawing.gantt.bar_painter import BarPainter, translucent
from app.drawing.gantt.coloring import BY_PRODUCT, coloring_of
from app.drawing.gantt.flags import Flag
from app.drawing.gantt.layout import RowKind, schedule_rows
from app.drawing.gantt.progress import attainment_notes, paint_progress
from app.drawing.gantt.row_chart import RowChart
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.analysis.progress.records import ProgressRow
from solver.plan.evaluation import Evaluation
from solver.wording import tr

_PIN_ICONS = {"order": "pin", "time": "lock-clock"}
_ICON = 12
_SLIVER = 12  # A run with fewer pixels than these inside the chart's edge is as good as out of sight.


class GanttChart(RowChart):
    coloring_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.evaluation: Evaluation | None = None
        self.marked: Collection[int] = ()
        self.found: Collection[int] = ()
        self.colored_by = BY_PRODUCT
        self.selected: tuple[int, ...] = ()
        self.lit: Collection[str] = ()  # Products whose runs stand out.
        self.now: float | None = None
        self.progress: Sequence[ProgressRow] = ()
        self._tagged: list[int] = []
        self.setAccessibleName(tr("Schedule"))

    def show_evaluation(self, evaluation: Evaluation | None, marked: Collection[int] = ()) -> None:
        """`marked` are indices into the plan's runs, such as those that differ from another plan's."""
        self.marked = marked
        if evaluation is None:
            self.drawing = None
        elif evaluation is not self.evaluation:
            self._tagged = [index for index, run in enumerate(evaluation.plan.runs) if run.pin or run.note]
            self.show_rows(evaluation.plant, schedule_rows(evaluation), coloring_of(evaluation, self.colored_by))
        self.evaluation = evaluation
        self.redraw()

    def color_by(self, choice: str) -> None:
        """One of `color_choices`."""
        if choice != self.colored_by:
            self.colored_by = choice
            if self.evaluation and self.drawing:
                self.show_rows(self.evaluation.plant, self.drawing.rows, coloring_of(self.evaluation, choice))
            self.coloring_changed.emit()

    def flags(self) -> Sequence[Flag]:
        colors, frozen = theme.colors(), self.evaluation.plan.frozen_until if self.evaluation else None
        flags = [Flag(frozen, tr("Frozen"), colors.accent, before=True)] if frozen else []
        return flags if self.now is None else [*flags, Flag(self.now, tr("Now"), colors.good)]

    def line_notes(self) -> Mapping[str, tuple[str, QColor]]:
        return attainment_notes(self.evaluation.plant, self.progress) if self.evaluation else {}

    def run_rect(self, index: int) -> QRectF:
        """In the widget's pixels."""
        assert self.drawing
        return self.in_widget(self.frame().bar_rect(*self.drawing.run_bars[index]))

    def reveal(self, index: int) -> None:
        """Unfolds, pans and scrolls no further than it takes to bring a run into sight."""
        if self.drawing and index in self.drawing.run_bars:
            (row, bar), frame = self.drawing.run_bars[index], self.frame()
            shown = min(bar.end, frame.high) - max(bar.start, frame.low)
            if shown < min(bar.end - bar.start, _SLIVER / frame.scale):
                length = frame.high - frame.low
                low = bar.start - max(length - (bar.end - bar.start), length / 5) / 2
                self.show_span(low, low + length)
            self._scroll_to(row)

    def reveal_line(self, line: str) -> None:
        for index, row in enumerate(self.drawing.rows if self.drawing else ()):
            if (row.kind, row.name) == (RowKind.LINE, line):
                self._scroll_to(index)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A strip that opens below must not hide the run that has just been moved."""
        row = self._selected_row_in_sight() if event is not None and self.isVisible() else None
        super().resizeEvent(event)
        if row is not None:
            self._scroll_to(row)

    def _selected_row_in_sight(self) -> int | None:
        if not (self.drawing and self.selected and self.selected[-1] in self.drawing.run_bars):
            return None
        (row, _), frame = self.drawing.run_bars[self.selected[-1]], self.frame()
        rect = frame.row_rect(row)
        return row if rect.height() and 0 <= rect.center().y() <= frame.height else None

    def _scroll_to(self, row: int) -> None:
        assert self.drawing
        self.set_folds(self.folds.difference(self.drawing.rows[row].under))
        frame = self.frame()
        rect = frame.row_rect(row)
        distance = min(rect.top(), max(rect.bottom() - frame.height, 0))
        self.scroll_bar.setValue(self.scroll_bar.value() + ceil(distance))

    def draw(self, painter: QPainter, frame: Viewport, drawing: BarPainter) -> None:
        colors = theme.colors()
        drawing.paint(painter, frame, drawing.coloring.alike(self.lit))
        if self.evaluation and (frozen := self.evaluation.plan.frozen_until):
            veil = QRectF(0, 0, min(max(frame.x(frozen), 0), frame.width), min(frame.edges[-1], frame.height))
            painter.fillRect(veil, translucent(colors.accent, 28))
            painter.fillRect(veil, QBrush(translucent(colors.accent, 60), Qt.BrushStyle.FDiagPattern))
        if self.evaluation and self.progress:
            paint_progress(painter, frame, drawing.rows, self.evaluation, self.progress)
        self._paint_tags(painter, frame, drawing)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        ground = QPen(QColor(colors.surface), 2)  # Or the dark theme's pale dashes would vanish on the pale runs.
        dashed = QPen(QColor(colors.accent), 2, Qt.PenStyle.DashLine)
        for runs, pen in (
            (self.found, QPen(QColor(colors.surface), 4)),
            (self.found, QPen(QColor(colors.accent), 2)),
            (self.marked, ground),
            (self.marked, dashed),
            (self.selected, QPen(QColor(colors.text), 3 if self.found else 2)),
        ):
            painter.setPen(pen)
            painter.drawRects([rect for _, rect in _shown(runs, frame, drawing)])
        for flag in self.flags():
            if frame.low <= flag.clock <= frame.high:
                painter.setPen(QPen(QColor(flag.color), 2))
                painter.drawLine(QLineF(x := frame.x(flag.clock), 0, x, min(frame.edges[-1], frame.height)))

    def _paint_tags(self, painter: QPainter, frame: Viewport, drawing: BarPainter) -> None:
        """Small icons on a run's lower right corner, for its pin and its note."""
        assert self.evaluation
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.colors().surface))
        for index, rect in _shown(self._tagged, frame, drawing):
            run, right = self.evaluation.plan.runs[index], min(rect.right(), frame.width)
            icons = [name for name in (_PIN_ICONS.get(run.pin or ""), run.note and "note-text-outline") if name]
            for place, name in enumerate(icons[: int((rect.width() + 6) // _ICON)], start=1):
                tag = QRect(int(right) - place * (_ICON + 2), int(rect.bottom()) - _ICON + 2, _ICON, _ICON)
                painter.drawEllipse(tag.adjusted(-1, -1, 1, 1))
                theme.icon(name, "text").paint(painter, tag)


def _shown(runs: Collection[int], frame: Viewport, drawing: BarPainter) -> list[tuple[int, QRectF]]:
    rows, placed = (
        set(frame.visible_rows),
        ((index, *drawing.run_bars[index]) for index in runs if index in drawing.run_bars),
    )
    return [
        (index, frame.bar_rect(row, bar))
        for index, row, bar in placed
        if row in rows and bar.start <= frame.high and bar.end >= frame.low
    ]

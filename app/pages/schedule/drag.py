"""A drag in progress. It asks the very edit that the drop will make, so what it shows is what will happen."""

from collections.abc import Iterator
from enum import Enum, auto

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from app.drawing.gantt.bar_painter import BarPainter, kind_brush, translucent
from app.drawing.gantt.labels import Labels
from app.drawing.gantt.layout import BarKind, RowKind, stripes_of
from app.drawing.gantt.ticks import snapped
from app.drawing.gantt.tips import stretch
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from app.widgets.run_unit import pieces_per_rotation
from solver import Plan, Plant
from solver.plan.edits import moving, reshaping
from solver.plan.edits.edit import Edit, EditRefused, neighbour, run_ahead
from solver.plan.edits.past import Past
from solver.plan.edits.working_time import WorkingTime
from solver.plan.rows import Run
from solver.wording import duration, number, tr


class Grip(Enum):
    BODY = auto()
    START = auto()
    END = auto()


class Drag:
    def __init__(
        self, plan: Plan, past: Past, drawing: BarPainter, runs: tuple[int, ...], held: int, grip: Grip, at: float
    ) -> None:
        """Of the `runs`, the pointer took hold of `held`, at the clock hour `at`."""
        self._plant, self._plan, self._past, self._drawing = past.plant, plan, past, drawing
        self._runs, self._held, self.grip = runs if grip is Grip.BODY else (held,), held, grip
        run = self._plan.runs[held]
        self._clock, self._line = run.end if grip is Grip.END else run.start, run.line
        self._lead = at - self._clock
        self._rows = {row.name: index for index, row in enumerate(drawing.rows) if row.kind is RowKind.LINE}
        able = moving.lines_for(self._plant, self._plan, self._runs) if grip is Grip.BODY else self._rows
        self.barred = self._rows.keys() - {*able, run.line}
        self.landing: Edit | None = None
        self.refusal = ""

    @property
    def moved(self) -> bool:
        """A run that is put back where it was has not been edited."""
        if self.landing is None:
            return True
        were, are = (
            sorted((run.line, round(run.start, 3), round(run.end, 3)) for run in map(plan.runs.__getitem__, runs))
            for plan, runs in ((self._plan, self._runs), (self.landing.plan, self.landing.touched))
        )
        return were != are

    def follow(self, frame: Viewport, point: QPointF) -> None:
        """Between the lines, it stays with the last one that it was over."""
        if (row := frame.row_at(point.y())) is not None and self._drawing.rows[row].kind is RowKind.LINE:
            self._line = self._drawing.rows[row].name if self.grip is Grip.BODY else self._line
        self._clock = snapped(self._plant, frame.clock(point.x()) - self._lead, frame.scale)
        try:
            with self._past.explaining(self._plan):
                self.landing, self.refusal = self.edit(self._plant, self._past.held(self._plan)), ""
        except EditRefused as refusal:
            self.landing, self.refusal = None, str(refusal)

    def edit(self, plant: Plant, plan: Plan) -> Edit:
        if self.grip is not Grip.BODY:
            resize = reshaping.set_end if self.grip is Grip.END else reshaping.set_start
            return resize(plant, plan, self._held, self._clock)
        run = plan.runs[self._held]
        return moving.move(
            plant, plan, self._runs, self._clock - run.start, None if self._line == run.line else self._line
        )

    def caption(self) -> list[str]:
        if self.landing is None:
            return [self.refusal]
        runs = [self.landing.plan.runs[index] for index in self.landing.touched]
        lines = [f"{runs[0].line}  ·  {stretch(self._plant, runs[0].start, max(run.end for run in runs))}"]
        if self.grip is not Grip.BODY:
            text = tr("{count} units") if isinstance(runs[0].setup, str) else tr("{count} rotations")
            quantity, pieces = runs[0].quantity or 0.0, pieces_per_rotation(self._plant, runs[0].line, runs[0].setup)
            made = [f"{self._plant.title(product)}: {number(quantity * count, 0)}" for product, count in pieces.items()]
            return [*lines, *made, text.format(count=number(quantity, 0))]
        hours = [(into, hours) for _, into, hours in self._changeovers(self.landing)]
        before, after = (sum(each for into, each in hours if into is wanted) for wanted in (True, False))
        text = tr("Changeovers: {before} before, {after} after") if hours else tr("No changeover")
        return [*lines, text.format(before=duration(before), after=duration(after))]

    def _changeovers(self, edit: Edit) -> Iterator[tuple[Run, bool, float]]:
        """For each run that lands: the hours of the changeover into it (`True`), and out of it."""
        runs, touched = edit.plan.runs, set(edit.touched)
        for index in edit.touched:
            run, track = runs[index], WorkingTime(self._plant, runs[index].line)
            ahead, behind = run_ahead(edit.plan, index), neighbour(edit.plan, index, later=True)
            if into := track.changeover(ahead, run.setup, track.period(run.start)):
                yield run, True, into.hours
            if behind is not None and behind not in touched:
                period = track.period(max(runs[behind].start, run.start))
                if out := track.changeover(run, runs[behind].setup, period):
                    yield run, False, out.hours

    def paint(self, painter: QPainter, frame: Viewport) -> None:
        colors = theme.colors()
        for line in self.barred:
            paint_barred(painter, frame.row_rect(self._rows[line]))
        for index in self._runs:
            painter.fillRect(frame.bar_rect(*self._drawing.run_bars[index]), translucent(colors.surface, 190))
        anchor = frame.span_rect(self._rows[self._line], self._clock, self._clock)
        if self.landing:
            self._paint_changeovers(painter, frame, self.landing)
            anchor, *_ = [self._paint_run(painter, frame, self.landing.plan.runs[n]) for n in self.landing.touched]
        paint_caption(painter, frame, anchor, self.caption(), refused=self.landing is None)

    def _paint_changeovers(self, painter: QPainter, frame: Viewport, edit: Edit) -> None:
        painter.setPen(QColor(theme.colors().surface))
        painter.setBrush(kind_brush(BarKind.CHANGEOVER))
        for run, into, hours in self._changeovers(edit):
            track = WorkingTime(self._plant, run.line)
            start = track.starting(track.position(run.start) - hours) if into else run.end
            end = run.start if into else track.ending(track.position(run.end) + hours)
            rect = frame.span_rect(self._rows[run.line], start, end)
            painter.drawRect(rect.adjusted(-1, rect.height() / 4, 1, -rect.height() / 4))

    def _paint_run(self, painter: QPainter, frame: Viewport, run: Run) -> QRectF:
        rect = frame.span_rect(self._rows[run.line], run.start, run.end)
        top, stripes = rect.top(), stripes_of(self._plant.output(run.line, run.setup))
        for product, share in stripes:
            stripe = QRectF(rect.left(), top, rect.width(), share * rect.height())
            painter.fillRect(stripe, self._drawing.color(self._drawing.coloring.group(product, self._runs)))
            top = stripe.bottom()
        painter.setPen(QColor(theme.LIGHT.text))
        Labels(self._plant).paint_name(painter, rect, self._plant.describe(run.setup), [each for each, _ in stripes])
        painter.setPen(QPen(QColor(theme.colors().accent), 3))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(rect)
        return rect


def paint_barred(painter: QPainter, row: QRectF) -> None:
    painter.fillRect(row, translucent(theme.colors().window, 205))
    painter.fillRect(row, QBrush(QColor(theme.colors().border), Qt.BrushStyle.BDiagPattern))


def paint_caption(painter: QPainter, frame: Viewport, anchor: QRectF, lines: list[str], *, refused: bool) -> None:
    colors, metrics = theme.colors(), painter.fontMetrics()
    width, height = max(map(metrics.horizontalAdvance, lines)) + 16, len(lines) * metrics.height() + 8
    top = anchor.bottom() + 6 if anchor.bottom() + 6 + height < frame.height else anchor.top() - 6 - height
    box = QRectF(max(min(anchor.left(), frame.width - width - 2), 2), max(top, 0), width, height)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colors.error if refused else colors.text))
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(QColor(colors.surface))
    painter.drawText(box.adjusted(8, 4, 0, 0), "\n".join(lines))

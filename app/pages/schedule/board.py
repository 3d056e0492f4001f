"""The Gantt chart as a board of cards: runs are selected, dragged and stretched on it."""

from dataclasses import dataclass

from PySide6.QtCore import QPoint, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QFocusEvent, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication

from app.document.document import Document
from app.drawing.gantt.bar_painter import BarPainter, translucent
from app.drawing.gantt.chart import GanttChart
from app.drawing.gantt.layout import BarKind, RowKind
from app.drawing.gantt.ticks import snapped
from app.drawing.gantt.tips import bar_at
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from app.pages.schedule.batch_drag import BatchDrag
from app.pages.schedule.drag import Drag, Grip
from app.pages.schedule.editor import PlanEditor
from app.pages.schedule.selection import run_toward, select_runs
from solver.wording import tr

_EDGE = 5  # Pixels at each end of a run that stretch it.
_LEAST_STRETCHED = 8 * _EDGE  # On a narrower run, a hand that means to move it would often catch an end.
_CREEP_MS = 40
_NOWHERE = QPointF(-9999, -9999)
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
_DIRECTIONS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


@dataclass(frozen=True)
class MenuSpot:
    """Where on the board a menu was asked for."""

    line: str | None
    clock: float
    batch: int | None = None


@dataclass(frozen=True)
class _Press:
    point: QPointF
    run: int | None  # `None` where it begins a rubber band, or is on a batch.
    grip: Grip = Grip.BODY
    batch: int | None = None


class Board(GanttChart):
    menu_requested = Signal(QPoint, object)  # With a `Spot`, or `None` from the keyboard.
    activated = Signal(object)  # A double click, with the `Spot` if it was not on a run.
    released = Signal()  # The pointer has let go, so another plan may be shown.

    def __init__(self, document: Document, editor: PlanEditor) -> None:
        super().__init__()
        self._document, self._editor = document, editor
        self._press: _Press | None = None
        self._pointer = self._clicked = QPointF()
        self._cursor: int | None = None  # The run from which the arrow keys go on.
        self._creep = QTimer(self, interval=_CREEP_MS)
        self._creep.timeout.connect(self._creep_on)
        self.drag: Drag | None = None
        self.batch_drag: BatchDrag | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    @property
    def held(self) -> bool:
        return self._press is not None

    def let_go(self) -> None:
        """Ends any drag, with no change."""
        self._press = self.drag = self.batch_drag = None
        self._creep.stop()
        self._editor.resize_ahead.expect(None, None)
        self.viewport().unsetCursor()
        self.redraw()

    def draw(self, painter: QPainter, frame: Viewport, drawing: BarPainter) -> None:
        super().draw(painter, frame, drawing)
        if drag := self.drag or self.batch_drag:
            drag.paint(painter, frame)
        elif self._press and self._press.run is None and self._press.batch is None:
            painter.setPen(QColor(theme.colors().accent))
            painter.setBrush(translucent(theme.colors().accent, 40))
            painter.drawRect(QRectF(self._press.point, self._pointer).normalized())

    def _select(self, *runs: int) -> None:
        self._cursor = runs[-1] if runs else None
        if self.evaluation:
            select_runs(self._document, self.evaluation.plan, runs)

    def _run_at(self, point: QPointF) -> tuple[int | None, Grip]:
        frame = self.frame()
        if (
            not self.drawing
            or not (bar := bar_at(self.drawing, frame, point))
            or not bar.runs
            or bar.kind not in (BarKind.RUN, BarKind.CHANGEOVER, BarKind.RAMP)
        ):
            return None, Grip.BODY
        left, right = frame.x(bar.start), frame.x(bar.end)
        if bar.kind is BarKind.RUN and right - left > _LEAST_STRETCHED and not left + _EDGE < point.x() < right - _EDGE:
            return bar.runs[0], Grip.START if point.x() < (left + right) / 2 else Grip.END
        return bar.runs[0], Grip.BODY

    def _batch_at(self, point: QPointF) -> int | None:
        return bar.batch if self.drawing and (bar := bar_at(self.drawing, self.frame(), point)) else None

    def _spot(self, point: QPointF) -> MenuSpot:
        assert self.drawing
        frame = self.frame()
        row = None if (index := frame.row_at(point.y())) is None else self.drawing.rows[index]
        clock = snapped(self.drawing.plant, frame.clock(max(point.x(), 0)), frame.scale)
        return MenuSpot(row.name if row and row.kind is RowKind.LINE else None, clock, self._batch_at(point))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = self._pointer = self._clicked = self.in_frame(event.position())
        (run, grip), adding = self._run_at(point), event.modifiers() & _ADDING
        if self.held:
            self._cancel()
        elif self.fold_at(point):
            self._clicked = _NOWHERE  # Folding leaves the selection alone.
            super().mousePressEvent(event)
        elif (
            event.button() == Qt.MouseButton.LeftButton and not adding and (batch := self._batch_at(point)) is not None
        ):
            self._press = _Press(point, None, batch=batch)
        elif event.button() != Qt.MouseButton.LeftButton or (run is None and not adding):
            super().mousePressEvent(event)
        elif run is not None and adding:
            self._select(*(other for other in (*self.selected, run) if other != run or run not in self.selected))
        else:
            self._press = _Press(point, run, grip)
            if run is not None and run not in self.selected:
                self._select(run)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = self.in_frame(event.position())
        if (press := self._press) is None:
            super().mouseMoveEvent(event)
            run, grip = self._run_at(self._pointer)
            shape = Qt.CursorShape.OpenHandCursor if grip is Grip.BODY else Qt.CursorShape.SizeHorCursor
            free = run is None and self._batch_at(self._pointer) is None
            idle = Qt.CursorShape.PointingHandCursor if self.fold_at(self._pointer) else Qt.CursorShape.ArrowCursor
            self.viewport().setCursor(idle if free else shape)
            return
        if not self.batch_drag and press.batch is not None and self._has_moved() and self.evaluation and self.drawing:
            past = self._editor.past(self.evaluation)
            self.batch_drag = BatchDrag(self.evaluation.plan, past, self.drawing, press.batch)
        if self.drag is None and press.run is not None and self._has_moved() and self.evaluation and self.drawing:
            runs = tuple(index for index in self.selected if index in self.drawing.run_bars)
            at = self.frame().clock(press.point.x())
            past = self._editor.past(self.evaluation)
            self.drag = Drag(self.evaluation.plan, past, self.drawing, runs, press.run, press.grip, at)
            self._creep.start()
        self._follow()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._pointer = self.in_frame(event.position())
        self._follow()
        press, drag, batch_drag = self._press, self.drag, self.batch_drag
        self.let_go()
        if drag and drag.moved:
            self._editor.edit(tr("Move") if drag.grip is Grip.BODY else tr("Change quantity"), drag.edit)
        elif batch_drag and batch_drag.moved:
            self._editor.edit(tr("Move a batch"), batch_drag.edit)
        elif press and press.run is None and press.batch is None:
            self._select(*dict.fromkeys((*self.selected, *self._within(QRectF(press.point, self._pointer)))))
        elif not drag and not self._has_moved() and not event.modifiers() & _ADDING and self.drawing:
            bar = bar_at(self.drawing, self.frame(), self._pointer)
            self._select(*bar.runs if bar else ())
        self.released.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point = self.in_frame(event.position())
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers() & _ADDING
        if plain and self.drawing and not self.fold_at(point):
            self.activated.emit(self._spot(point) if self._run_at(point)[0] is None else None)
        else:
            self.mousePressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if not self.drawing or self.held or QApplication.mouseButtons() & Qt.MouseButton.LeftButton:
            return  # During a drag the right button only cancels.
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            shown = [index for index in self.selected if index in self.drawing.run_bars]
            centre = self.run_rect(shown[0]).intersected(self.rect()).center().toPoint() if shown else event.pos()
            self.menu_requested.emit(self.mapToGlobal(centre), None)
            return
        point = self.in_frame(event.pos())
        if (run := self._run_at(point)[0]) not in self.selected:
            self._select(*() if run is None else (run,))
        self.menu_requested.emit(event.globalPos(), self._spot(point))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        direction = _DIRECTIONS.get(Qt.Key(event.key()))
        if event.key() == Qt.Key.Key_Escape:
            self._cancel() if self.held else self._select()
        elif direction and self.drawing and not self.held:
            start = self._cursor if self._cursor in self.selected else next(iter(self.selected), None)
            if (run := run_toward(self.drawing, self.frame(), start, *direction)) is not None:
                kept = self.selected if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else ()
                self._select(*(other for other in kept if other != run), run)
                self.reveal(run)
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self.held:
            self._cancel()

    def _cancel(self) -> None:
        self.let_go()
        self._clicked = _NOWHERE  # The release that is still to come is no click.
        self.released.emit()

    def _has_moved(self) -> bool:
        return (self._pointer - self._clicked).manhattanLength() >= QApplication.startDragDistance() / 2

    def _follow(self) -> None:
        if self.drag:
            self.drag.follow(self.frame(), self._pointer)
            self._editor.resize_ahead.expect(self.evaluation, self.drag.landing if self.drag.moved else None)
            shape = Qt.CursorShape.ClosedHandCursor if self.drag.grip is Grip.BODY else Qt.CursorShape.SizeHorCursor
            self.viewport().setCursor(shape if self.drag.landing else Qt.CursorShape.ForbiddenCursor)
        elif self.batch_drag:
            self.batch_drag.follow(self.frame(), self._pointer)
        self.redraw()

    def _creep_on(self) -> None:
        """A drag that leaves the chart takes the view along."""
        frame, x, y = self.frame(), self._pointer.x(), self._pointer.y()
        across, down = min(x, max(x - frame.width, 0)), min(y, max(y - frame.height, 0))
        if across or down:
            self.pan(across / frame.width / 3)
            self.scroll_bar.setValue(self.scroll_bar.value() + round(down / 3))
            self._follow()

    def _within(self, band: QRectF) -> list[int]:
        frame, bars = self.frame(), self.drawing.run_bars if self.drawing else {}
        return [index for index, placed in bars.items() if frame.bar_rect(*placed).intersects(band.normalized())]

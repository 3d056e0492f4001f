"""A batch on its way to another tank's row. It keeps its place on the clock."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from app.drawing.gantt.bar_painter import BarPainter, translucent
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from app.pages.schedule.drag import paint_barred, paint_caption
from solver import Plan, Plant
from solver.plan.edits.batches import misfit, move_batch
from solver.plan.edits.edit import Edit, EditRefused
from solver.plan.edits.past import Past
from solver.plan.mixing import taken
from solver.wording import tr


class BatchDrag:
    def __init__(self, plan: Plan, past: Past, drawing: BarPainter, index: int) -> None:
        self._plan, self._past, self._index, self._batch = plan, past, index, plan.batches[index]
        self._rows = {row.tank: place for place, row in enumerate(drawing.rows) if row.tank}
        self._tank = self._batch.tank
        self.refusal = ""

    @property
    def moved(self) -> bool:
        return self._tank != self._batch.tank

    def follow(self, frame: Viewport, point: QPointF) -> None:
        """Off the tanks' rows, it stays with the last one that it was over."""
        row, self.refusal = frame.row_at(point.y()), ""
        self._tank = next((tank for tank, place in self._rows.items() if place == row), self._tank)
        try:
            with self._past.explaining(self._plan):
                self.edit(self._past.plant, self._past.held(self._plan))
        except EditRefused as refusal:
            self.refusal = str(refusal)

    def edit(self, plant: Plant, plan: Plan) -> Edit:
        return move_batch(plant, plan, self._index, self._tank)

    def paint(self, painter: QPainter, frame: Viewport) -> None:
        for tank, row in self._rows.items():
            if tank != self._batch.tank and misfit(self._past.plant, self._batch, tank):
                paint_barred(painter, frame.row_rect(row))
        rect, accent = frame.span_rect(self._rows[self._tank], *taken(self._batch)), theme.colors().accent
        painter.setPen(QPen(QColor(accent), 3, Qt.PenStyle.SolidLine))
        painter.setBrush(translucent(accent, 70))
        painter.drawRect(rect)
        text = self.refusal or tr("Mix {syrup} in {tank}").format(syrup=self._batch.syrup, tank=self._tank)
        paint_caption(painter, frame, rect, [text], refused=bool(self.refusal))

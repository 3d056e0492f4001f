"""The page for conveyor arrangements: lanes to scale on the belt, and what it takes to change between them."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QMenu, QWidget

from app.document.document import Document
from app.drawing.molding.lettering import write
from app.drawing.plant_drawing import CENTRE, PlantDrawing, box, caption, ink, scrolling
from app.look import theme
from app.pages.plant.changeovers import MatrixPanel
from app.pages.plant.page import beside, tabs
from app.widgets.grid.cells import RIGHT
from app.widgets.grid.changes import change_table
from app.widgets.grid.matrix import Matrix
from app.widgets.grid.panel import TablePanel
from app.widgets.text import menu_text
from solver.plant.draft import Draft, edited
from solver.plant.editing import names_in
from solver.plant.faces import SLACK
from solver.plant.tables import Conveyor, Mold
from solver.wording import number, tr

Lanes = tuple[float, ...]
_GRIP, _SNAP = 5, 18  # Pixels from a lane's edge that resize it, and from a mold's width that snap to it.


def arrangements_page(document: Document) -> QWidget:
    return tabs(
        {
            tr("Lanes"): beside(TablePanel(document, "arrangements"), scrolling(Belts(document)), 40),
            tr("Changes between them"): MatrixPanel(ArrangementMatrix(document)),
            tr("Changes, as a list"): TablePanel(document, "arrangement_changes"),
        }
    )


class ArrangementMatrix(Matrix):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "arrangement_changes", ("from", "to"), "hours")

    def names(self) -> tuple[Sequence[str | None], Sequence[str]]:
        return (names := names_in(self.draft, "arrangements")), names


class _Grab(NamedTuple):
    row: int
    lane: int
    resizing: bool


class Belts(PlantDrawing):
    """Drag a lane's right edge to resize it, or its middle to move it."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Lanes on the belt"))
        self.menu = QMenu(self)
        self._lanes: list[Lanes] = []
        self._molds: dict[float, list[str]] = {}
        self._belts: list[float] = []
        self._widest = 1.0
        self._grab: _Grab | None = None
        self.setMouseTracking(True)

    def read(self) -> str:
        self._lanes = [
            tuple(max(width, 0) for width in row.get("lanes", ())) for row in self.draft.rows("arrangements")
        ]
        self._belts = sorted({conveyor.width for conveyor in self.draft.typed(Conveyor) if conveyor.width > 0})
        self._molds = {}
        for mold in sorted(self.draft.typed(Mold), key=lambda mold: mold.width):
            self._molds.setdefault(mold.width, []).append(mold.mold)
        if self._grab is None:  # The scale must hold still under the pointer.
            self._widest = max([*self._belts, *map(sum, self._lanes), *self._molds, SLACK])
        self.setMinimumHeight(int(self.belt(len(self._lanes)).top()))
        return (
            ""
            if self._lanes
            else tr("Name an arrangement in the table. Then type its lanes' widths, or add lanes here.")
        )

    @property
    def _scale(self) -> float:
        return max(self.width() - 5 * self.line, 1) / self._widest

    def belt(self, row: int) -> QRectF:
        width = (self._belts[-1] if self._belts else self._widest) * self._scale
        return QRectF(self.line, self.line * (3.4 + 4.4 * row), width, self.line * 2.6)

    def lane(self, row: int, lane: int) -> QRectF:
        belt, lanes = self.belt(row), self._lanes[row]
        return QRectF(
            belt.left() + sum(lanes[:lane]) * self._scale, belt.top(), lanes[lane] * self._scale, belt.height()
        )

    def adder(self, row: int) -> QRectF:
        return QRectF(
            self.width() - 3.2 * self.line, self.belt(row).top() + self.line * 0.4, self.line * 1.8, self.line * 1.8
        )

    def draw(self, painter: QPainter) -> None:
        hint = tr("Drag a lane to move it, or its right edge to resize it. Right-click to remove it.")
        caption(painter, QRectF(self.line, self.line * 0.5, self.width() - self.line, self.line), hint, "muted")
        for row, (cells, lanes) in enumerate(zip(self.draft.rows("arrangements"), self._lanes, strict=True)):
            belt = self.belt(row)
            heading = QRectF(belt.left(), belt.top() - self.line * 1.1, belt.width(), self.line)
            caption(painter, heading, cells.get("arrangement", ""))
            if self._belts:
                fits = sum(lanes) <= self._belts[-1] + SLACK
                text = tr("{used} of {width}") if fits else tr("Too wide: {used} of {width}")
                text = text.format(used=number(sum(lanes)), width=number(self._belts[-1]))
                caption(painter, heading, text, "muted" if fits else "error", RIGHT)
            box(painter, belt, ink("stripe"), "muted", 0)
            for lane, width in enumerate(lanes):
                self._draw_lane(painter, self.lane(row, lane).adjusted(2, 3, -2, -3), width)
            painter.setPen(QPen(ink("muted"), 1, Qt.PenStyle.DashLine))
            for narrower in self._belts[:-1]:
                edge = belt.left() + narrower * self._scale
                painter.drawLine(QPointF(edge, belt.top() - 3), QPointF(edge, belt.bottom() + 3))
            box(painter, self.adder(row), None, "border")
            caption(painter, self.adder(row), "+", "accent", CENTRE)
            self.tips.append((self.adder(row), tr("Add a lane")))

    def _draw_lane(self, painter: QPainter, rect: QRectF, width: float) -> None:
        molds = self._molds.get(width)
        fill = theme.series_color(list(self._molds).index(width)) if molds else ink("warning_fill")
        box(painter, rect, fill, "" if molds else "warning")
        takes = ", ".join(molds) if molds else tr("No mold is this wide")
        write(painter, rect, f"{number(width)}\n{takes if len(takes) < 30 else takes[:28] + '…'}", theme.text_on(fill))
        self.tips.append((rect, takes))

    def _grab_at(self, point: QPointF) -> _Grab | None:
        for row, lanes in enumerate(self._lanes):
            for lane in range(len(lanes)):
                if (rect := self.lane(row, lane)).adjusted(0, 0, _GRIP, 0).contains(point):
                    return _Grab(row, lane, point.x() > rect.right() - _GRIP)
        return None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._grab = self._grab_at(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if grab := self._grab:
            self.preview(self._with_lanes(grab.row, self._dragged(grab, event.position().x())))
        elif under := self._grab_at(event.position()):
            self.setCursor(Qt.CursorShape.SplitHCursor if under.resizing else Qt.CursorShape.OpenHandCursor)
        else:
            self.unsetCursor()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._grab:
            draft, self._grab = self.draft, None
            self.preview(None)
            change_table(self.document, "arrangements", draft, tr("Change lanes"))
        for row in range(len(self._lanes)):
            if self.adder(row).contains(event.position()) and event.button() == Qt.MouseButton.LeftButton:
                self._offer(row, len(self._lanes[row]), event.globalPosition().toPoint())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if under := self._grab_at(QPointF(event.pos())):
            self._offer(under.row, under.lane, event.globalPos())

    def _dragged(self, grab: _Grab, x: float) -> Lanes:
        lanes = list(self.document.draft.rows("arrangements")[grab.row]["lanes"])
        along, width = (x - self.belt(grab.row).left()) / self._scale, lanes.pop(grab.lane)
        if grab.resizing:
            decimals = 0 if self._widest >= 100 else 2
            width = max(round(along - sum(lanes[: grab.lane]), decimals), 10**-decimals)
            nearest = min(self._molds, key=lambda mold: abs(mold - width), default=width)
            lanes.insert(grab.lane, nearest if abs(nearest - width) * self._scale < _SNAP else width)
        else:
            lanes.insert(min(range(len(lanes) + 1), key=lambda n: abs(sum(lanes[:n]) + width / 2 - along)), width)
        return tuple(lanes)

    def _offer(self, row: int, lane: int, where: QPoint) -> None:
        """Past the last lane, it offers to add one."""
        before, after = self._lanes[row][:lane], self._lanes[row][lane + 1 :]
        choices = {tr("Remove this lane"): (*before, *after)} if lane < len(self._lanes[row]) else {}
        for width, molds in self._molds.items():
            text = tr("{width} wide, for {molds}").format(width=number(width), molds=", ".join(molds[:6]))
            choices[text] = (*before, width, *after)
        self.menu.clear()
        for text, lanes in choices.items():
            self.menu.addAction(menu_text(text)).triggered.connect(partial(self._set_lanes, row, lanes))
        if not self._molds:
            self.menu.addAction(tr("Add molds first: each lane is as wide as a mold")).setEnabled(False)
        self.menu.popup(where)

    def _set_lanes(self, row: int, lanes: Lanes) -> None:
        change_table(self.document, "arrangements", self._with_lanes(row, lanes), tr("Change lanes"))

    def _with_lanes(self, row: int, lanes: Lanes) -> Draft:
        rows = list(self.document.draft.rows("arrangements"))
        rows[row] = edited(rows[row], {"lanes": lanes or None})
        return self.document.draft.with_rows("arrangements", rows)

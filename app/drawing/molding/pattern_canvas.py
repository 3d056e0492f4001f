"""The drawing of a pattern, onto which products and molds are dropped."""

from typing import NamedTuple

from PySide6.QtCore import QMimeData, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDragLeaveEvent,
    QDragMoveEvent,
    QDropEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QWidget

from app.drawing.molding.pattern_drawing import lay_out, paint_pattern, paint_rotor
from app.drawing.plant_drawing import ink
from app.look import theme
from app.widgets.picking import ENTER
from solver.plant.draft import Draft
from solver.plant.machine import Machine
from solver.plant.patterns import Pattern
from solver.wording import tr

PRODUCT, MOLD = "application/x-lotwright-product", "application/x-lotwright-mold"
_DIRECTIONS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}
_ROTOR_FROM = 640  # Pixels of width below which the faces need all the room.


class MachineSpot(NamedTuple):
    """A lane, a place on a face, the rest of a face, or with none of these a whole conveyor."""

    conveyor: str
    lane: int | None = None
    face: int | None = None
    place: int | None = None


def paint_machine(painter: QPainter, rect: QRectF, draft: Draft, machine: Machine, pattern: Pattern) -> None:
    faces = _faces_rect(rect)
    paint_pattern(painter, faces, machine, pattern, lambda product: theme.product_color(draft, product), ink())
    if (room := faces.left() - rect.left()) > 0:
        paint_rotor(painter, QRectF(rect.left(), rect.top(), room, min(rect.height(), room * 1.3)), machine, ink())


def _faces_rect(rect: QRectF) -> QRectF:
    return rect.adjusted(rect.width() * 0.18 if rect.width() > _ROTOR_FROM else 0, 0, 0, 0)


class PatternCanvas(QWidget):
    dropped = Signal(object, str, str)  # On a `Spot`: `PRODUCT` or `MOLD`, and its name.
    menu_wanted = Signal(object, QPoint)
    emptied = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.draft = Draft()
        self.machine: Machine | None = None
        self.pattern: Pattern = ()
        self.current: MachineSpot | None = None
        self._faulty: set[str | None] = set()
        self._target: MachineSpot | None = None
        self.setAcceptDrops(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Faces and lanes"))
        self.setMinimumHeight(150)

    def show_pattern(self, draft: Draft, machine: Machine, pattern: Pattern, faulty: set[str | None]) -> None:
        self.draft, self.machine, self.pattern, self._faulty = draft, machine, pattern, faulty
        self.setMinimumWidth(180 * len(machine.conveyors))
        if self.current not in (spots := self.spots()):
            self.current = next(iter(spots), None)
        self.update()

    def spots(self) -> dict[MachineSpot, QRectF]:
        """A later one lies on top of an earlier one."""
        spots = {}
        for layout in lay_out(_faces_rect(self._frame()), self.machine, self.pattern) if self.machine else ():
            conveyor = layout.loading.conveyor
            spots[MachineSpot(conveyor)] = layout.area
            for face, (frame, molds) in enumerate(zip(layout.faces, layout.molds, strict=True)):
                rest = QRectF(QPointF(molds[-1].rect.right(), frame.top()), frame.bottomRight()) if molds else frame
                if layout.lanes and rest.width() > 2:
                    spots[MachineSpot(conveyor, face=face)] = rest
                spots |= {MachineSpot(conveyor, face=face, place=place): slot.rect for place, slot in enumerate(molds)}
            spots |= {MachineSpot(conveyor, lane): slot.rect for lane, slot in enumerate(layout.lanes)}
        return spots

    def _frame(self) -> QRectF:
        return QRectF(self.rect()).adjusted(4, 4, -4, -8)

    def _spot_at(self, point: QPointF) -> MachineSpot | None:
        return next((spot for spot, rect in reversed(self.spots().items()) if rect.contains(point)), None)

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.machine:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), ink("surface"))
            spots = self.spots()
            for conveyor in self._faulty:
                if area := spots.get(MachineSpot(conveyor or "")):
                    painter.fillRect(area.adjusted(2, -2, -2, 6), ink("error_fill"))
            paint_machine(painter, self._frame(), self.draft, self.machine, self.pattern)
            marked = self._target or (self.current if self.hasFocus() else None)
            if marked in spots:
                painter.setPen(QPen(ink("accent"), 2.5))
                painter.drawRoundedRect(spots[marked], 3, 3)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_carried(event.mimeData()) is not None)

    def dragMoveEvent(self, event: QDragMoveEvent) -> None:
        self._target = self._spot_at(event.position())
        event.setAccepted(self._target is not None)
        self.update()

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        self._target = None
        self.update()

    def dropEvent(self, event: QDropEvent) -> None:
        self._target = None
        if (spot := self._spot_at(event.position())) and (carried := _carried(event.mimeData())):
            event.acceptProposedAction()
            self.current = spot
            self.dropped.emit(spot, *carried)
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._open(self._spot_at(event.position()), event.globalPosition().toPoint())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        self._open(self._spot_at(QPointF(event.pos())) if by_mouse else self.current, event.globalPos())

    def _open(self, spot: MachineSpot | None, where: QPoint) -> None:
        if spot:
            self.current = spot
            self.update()
            self.menu_wanted.emit(spot, where)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        spots, key = self.spots(), Qt.Key(event.key())
        if self.current is None or self.current not in spots:
            super().keyPressEvent(event)
        elif key in _DIRECTIONS:
            self.current = _neighbour(spots, self.current, *_DIRECTIONS[key])
            self.update()
        elif key in (*ENTER, Qt.Key.Key_Space):
            self._open(self.current, self.mapToGlobal(spots[self.current].center().toPoint()))
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.emptied.emit(self.current)
        else:
            super().keyPressEvent(event)


def _carried(data: QMimeData) -> tuple[str, str] | None:
    return next(
        ((kind, bytes(data.data(kind).data()).decode()) for kind in (PRODUCT, MOLD) if data.hasFormat(kind)), None
    )


def _neighbour(spots: dict[MachineSpot, QRectF], spot: MachineSpot, across: int, down: int) -> MachineSpot:
    """The nearest spot in a direction. A whole conveyor counts as lying at its heading."""

    def centre(each: MachineSpot) -> QPointF:
        rect = spots[each]
        return QPointF(rect.center().x(), rect.top()) if each == MachineSpot(each.conveyor) else rect.center()

    offsets = {each: centre(each) - centre(spot) for each in spots}
    ahead = {each: (o.x() * across + o.y() * down, abs(o.x() * down + o.y() * across)) for each, o in offsets.items()}
    aside = 20 if across else 0.2
    distances = {each: forward + aside * sideways for each, (forward, sideways) in ahead.items() if forward > 1}
    return min(distances, key=distances.__getitem__, default=spot)

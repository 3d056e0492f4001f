"""A molding machine's faces and lanes, laid out to scale for screen and paper, and painted for the screen."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from app.drawing.molding.lettering import fits, write
from app.look.theme import text_on
from solver.plant.machine import Machine
from solver.plant.patterns import Loading, Pattern, products_of
from solver.wording import tr

_ROWS_BESIDE_FACES = 3.1  # The heading, the arrow and the belt, in heights of a face.


class Slot(NamedTuple):
    """A place for a mold or a product. `name` is what it holds, or empty."""

    rect: QRectF
    name: str


class ConveyorLayout(NamedTuple):
    loading: Loading
    area: QRectF
    heading: QRectF
    faces: list[QRectF]
    molds: list[list[Slot]]
    belt: QRectF
    lanes: list[Slot]


def lay_out(rect: QRectF, machine: Machine, pattern: Pattern) -> list[ConveyorLayout]:
    """Each conveyor beneath the faces that feed it, all to one scale. A conveyor not in the pattern is bare."""
    conveyors = list(machine.conveyors.values())
    widest = max([machine.face_width, *(conveyor.width for conveyor in conveyors)])
    if not conveyors or widest <= 0:
        return []
    column = rect.width() / len(conveyors)
    row = min(rect.height() / (max(len(c.faces) for c in conveyors) + _ROWS_BESIDE_FACES), column / 5)
    margin, gap = min(row * 0.7, column / 9), column / 24
    scale = (column - margin - gap) / widest
    loadings = {loading.conveyor: loading for loading in pattern}
    layouts = []
    for index, conveyor in enumerate(conveyors):
        loading = loadings.get(conveyor.conveyor, Loading(conveyor.conveyor, "", (), ()))
        left = rect.left() + index * column
        middle = left + margin + widest * scale / 2
        heading = QRectF(left + margin, rect.top(), widest * scale, row * 0.8)
        faces = [
            QRectF(
                middle - machine.face_width * scale / 2,
                heading.bottom() + n * row,
                machine.face_width * scale,
                row * 0.88,
            )
            for n in range(len(conveyor.faces))
        ]
        top = heading.bottom() + (len(faces) + 0.5) * row
        belt = QRectF(middle - conveyor.width * scale / 2, top, conveyor.width * scale, row * 1.7)
        molds = [
            _slots(face, [machine.molds[m].width * scale if m in machine.molds else 0.0 for m in held], held)
            for face, held in zip(faces, [*loading.faces, *[()] * len(faces)], strict=False)
        ]
        widths = [width * scale for width in machine.arrangements.get(loading.arrangement, ())]
        area = QRectF(left, rect.top(), column, belt.bottom() - rect.top())
        layouts.append(ConveyorLayout(loading, area, heading, faces, molds, belt, _slots(belt, widths, loading.lanes)))
    return layouts


def _slots(within: QRectF, widths: Sequence[float], names: Sequence[str]) -> list[Slot]:
    left, slots = within.left(), []
    for width, name in zip(widths, [*names, *[""] * len(widths)], strict=False):
        slots.append(Slot(QRectF(left, within.top(), width, within.height()), name))
        left += width
    return slots


def paint_pattern(
    painter: QPainter,
    rect: QRectF,
    machine: Machine,
    pattern: Pattern,
    color_of: Callable[[str], QColor],
    ink: QColor,
) -> list[ConveyorLayout]:
    layouts = lay_out(rect, machine, pattern)
    products = [product for product in products_of(pattern) if product]
    fills = {product: color_of(product) for product in products}
    mold_fills = {machine.mold_of.get(product): fill for product, fill in fills.items()}
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for layout in layouts:
        line = QPen(ink, max(layout.heading.height() / 40, 1.0))
        name, arrangement = layout.loading.conveyor, layout.loading.arrangement
        heading = tr("{conveyor}: {arrangement}").format(conveyor=name, arrangement=arrangement or tr("bare"))
        write(
            painter, layout.heading, heading if fits(painter, layout.heading, heading) else name, ink, machine.conveyors
        )
        for face, number, molds in zip(layout.faces, machine.conveyors[name].faces, layout.molds, strict=True):
            margin = layout.heading.left() - layout.area.left()
            write(painter, QRectF(face.left() - margin, face.top(), margin, face.height()), str(number), ink)
            _paint_row(painter, face, molds, mold_fills.get, line, machine.molds)
        _paint_arrow(painter, layout.belt, layout.belt.top() - layout.faces[-1].bottom(), ink)
        _paint_row(painter, layout.belt, layout.lanes, fills.get, line, products)
    painter.restore()
    return layouts


def _paint_row(
    painter: QPainter,
    frame: QRectF,
    slots: Sequence[Slot],
    fill_of: Callable[[str], QColor | None],
    line: QPen,
    names: Collection[str],
) -> None:
    faint = QColor(line.color())
    faint.setAlpha(18)
    painter.setPen(line)
    painter.setBrush(faint)
    painter.drawRect(frame)
    inset = min(frame.height() / 14, line.widthF() * 2.5)
    for rect, name in slots:
        fill, inner = fill_of(name), rect.adjusted(inset, inset, -inset, -inset)
        painter.setPen(QPen(line.color(), line.widthF() * 0.6, Qt.PenStyle.SolidLine if name else Qt.PenStyle.DashLine))
        painter.setBrush(fill or Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(inner, inset * 1.5, inset * 1.5)
    for name, alike in groupby(slots, lambda slot: slot.name):
        fill, boxes = fill_of(name), [rect.adjusted(inset, inset, -inset, -inset) for rect, _ in alike]
        together, whole = f"{len(boxes)} × {name}", boxes[0].united(boxes[-1])
        if name and len(boxes) > 1 and not fits(painter, boxes[0], name) and fits(painter, whole, together):
            # Neighbours share one label, on a band that leaves their corners to be counted.
            band = whole.adjusted(inset, whole.height() / 6, -inset, -whole.height() / 6)
            painter.fillRect(band, fill or QColor(Qt.GlobalColor.transparent))
            boxes, name = [whole], together
        for box in boxes:
            write(painter, box, name, text_on(fill) if fill else line.color(), names)


def _paint_arrow(painter: QPainter, belt: QRectF, room: float, ink: QColor) -> None:
    x, tip, size = belt.center().x(), belt.top() - room * 0.25, room * 0.45
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(ink)
    painter.drawPolygon(QPolygonF([QPointF(x - size, tip - size), QPointF(x + size, tip - size), QPointF(x, tip)]))


def paint_rotor(painter: QPainter, rect: QRectF, machine: Machine, ink: QColor) -> None:
    """The machine seen along its axle: each face with its number inside, and the conveyor that it feeds outside."""
    feeds = sorted((face, name) for name, conveyor in machine.conveyors.items() for face in conveyor.faces)
    if not feeds:
        return
    centre, radius, sides = rect.center(), min(rect.width(), rect.height()) * 0.34, max(len(feeds), 3)

    def ring(distance: float, turn: float) -> Iterator[QPointF]:
        for side in range(sides):
            angle = 2 * math.pi * (side + turn) / sides
            yield centre + QPointF(math.sin(angle), -math.cos(angle)) * distance

    faint = QColor(ink)
    faint.setAlpha(18)
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(ink, radius / 30))
    painter.setBrush(faint)
    painter.drawPolygon(QPolygonF(list(ring(radius, -0.5))))
    painter.drawEllipse(centre, radius / 9, radius / 9)
    flat = radius * math.cos(math.pi / sides)
    label = QRectF(-radius * 0.32, -radius * 0.17, radius * 0.64, radius * 0.34)
    for (face, conveyor), inner, outer in zip(feeds, ring(flat * 0.72, 0), ring(flat + radius * 0.3, 0), strict=False):
        write(painter, label.translated(inner), str(face), ink)
        write(painter, label.translated(outer), conveyor, ink, machine.conveyors)
    painter.restore()

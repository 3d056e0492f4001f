"""The text on a bar: as much of it as fits."""

from collections.abc import Collection
from os.path import commonprefix

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from app.drawing.gantt.layout import Bar, BarKind
from app.drawing.gantt.viewport import Viewport
from app.look import theme
from solver.plant.plant import Plant

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine
_FIGURE_INKS = {
    BarKind.CHANGEOVER: "surface",
    BarKind.CREW: "surface",
    BarKind.WAIT: "text",
    BarKind.IDLE: "muted",
    BarKind.LOAD: "text",
    BarKind.OVERLOAD: "text",
}  # Their labels are shown whole, as figures are.
TALL = 4  # In lines of text. A narrow bar that is so tall has its name written upwards.
_TAG_ROOM = 11  # Pixels at the foot of a bar, where its pin goes.
_SQUEEZE = 4  # Pixels by which text may be taller than its bar; fonts leave that much blank.


def write(painter: QPainter, rect: QRectF, text: str) -> None:
    """One line, shortened to fit."""
    fitted = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(rect.width()) + 1)
    painter.drawText(rect, _LEFT, fitted)


class Labels:
    """A name may be shortened. A figure is shown whole or not at all."""

    def __init__(self, plant: Plant) -> None:
        # Where every product is a "Tray" or a "Part", that word is the first to go.
        shared, space, _ = commonprefix(list(plant.products)).rpartition(" ")  # noqa: RUF071
        self._shared = shared + space if len(plant.products) > 1 else ""

    def paint(self, painter: QPainter, frame: Viewport, row: int, bar: Bar, lit: Collection[str]) -> None:
        colors, metrics, ink = theme.colors(), painter.fontMetrics(), _FIGURE_INKS.get(bar.kind)
        rect = (
            frame.span_rect(row, bar.start, bar.end)
            if ink and bar.kind is not BarKind.CREW
            else frame.bar_rect(row, bar)
        )
        rect.setLeft(max(rect.left(), 0))
        rect.setRight(min(rect.right(), frame.width))
        whole, rect = rect, rect.adjusted(4, 0, -2, 0)
        least = metrics.height() - _SQUEEZE
        if bar.kind is BarKind.RAMP or not bar.label or rect.height() < least:
            return
        if ink:
            painter.setPen(getattr(colors, ink))
            if metrics.horizontalAdvance(bar.label) <= rect.width():
                painter.drawText(rect, _LEFT, bar.label)
            elif bar.kind is BarKind.WAIT and metrics.horizontalAdvance(bar.label) + _TAG_ROOM < rect.height():
                self._caption_upwards(painter, whole, bar)
            return
        faded = lit and not any(product in lit for product, _ in bar.stripes)
        painter.setPen(colors.muted if faded else theme.LIGHT.text)
        tall = rect.height() >= (TALL - 0.5) * metrics.height() and rect.height() > rect.width()
        if tall and not bar.captions and metrics.horizontalAdvance(bar.label) > rect.width():
            self._caption_upwards(painter, whole, bar)
            return
        if rect.width() < metrics.height():
            return
        if not bar.captions or rect.height() * bar.stripes[-1][1] < least:
            self._caption(painter, rect, bar.label, bar.detail)
            return
        top = rect.top()
        for (_, share), caption in zip(bar.stripes, bar.captions, strict=True):
            self._caption(painter, QRectF(rect.left(), top, rect.width(), rect.height() * share), *caption)
            top += rect.height() * share

    def _caption_upwards(self, painter: QPainter, rect: QRectF, bar: Bar) -> None:
        if rect.width() >= 0.7 * painter.fontMetrics().height():
            painter.save()
            painter.translate(rect.bottomLeft())
            painter.rotate(-90)
            room = QRectF(_TAG_ROOM, -1, rect.height() - _TAG_ROOM - 1, rect.width())
            self._caption(painter, room, bar.label, bar.detail)
            painter.restore()

    def _caption(self, painter: QPainter, rect: QRectF, label: str, detail: str) -> None:
        metrics = painter.fontMetrics()
        line, middle, width = metrics.height(), rect.center().y(), rect.width()
        short = label.replace(self._shared, "")
        choices = [f"{label}  {detail}", f"{short}  {detail}", label]
        if detail and rect.height() >= 2 * line - _SQUEEZE and metrics.horizontalAdvance(detail) <= width:
            painter.drawText(QRectF(rect.left(), middle - 1, width + 1, line), _LEFT, detail)
            choices, middle = [label], middle - line / 2 + 1
        text = next((text for text in choices if metrics.horizontalAdvance(text) <= width), short)
        write(painter, QRectF(rect.left(), middle - line / 2, width, line), text)

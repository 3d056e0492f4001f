"""How a cell of cover is drawn, and the key to it. Lightness and the cell's own text each tell all that hue does."""

from bisect import bisect_right
from math import isinf
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from app.look import theme
from solver.wording import number, tr

STEPS = (2, 4, 7)  # The days of cover at which the shade pales.
_MOST_DAYS = 99
# A fill and the ink on it: late, and then from the least cover to the most. The worse, the further from the page.
_LIGHT = (("#8f1d19", "#ffffff"), ("#eb9140", "#1d2733"), ("#f8c983", "#1d2733"), ("#fdeecd", "#1d2733"))
_DARK = (("#ffb3ad", "#2b0d0b"), ("#9c5f14", "#ffffff"), ("#61451c", "#e3e8ee"), ("#383021", "#e3e8ee"))


class CoverCell(NamedTuple):
    days: float
    late: bool = False
    made: bool = False
    low: bool = False  # Below its minimum or safety stock.

    @property
    def text(self) -> str:
        if self.late or isinf(self.days):
            return "!" if self.late else "·"
        return f"{number(_MOST_DAYS)}+" if self.days >= _MOST_DAYS + 1 else number(int(self.days))


def small_font(widget: QWidget) -> QFont:
    font = widget.font()
    font.setPointSizeF(font.pointSizeF() * 0.85)
    return font


def paint_cell(painter: QPainter, box: QRect, cell: CoverCell, text: str) -> None:
    colors = theme.colors()
    shades = (*(_DARK if colors.dark else _LIGHT), (colors.stripe, colors.muted))
    fill, ink = map(QColor, shades[0 if cell.late else 1 + bisect_right(STEPS, cell.days)])
    painter.fillRect(box, fill)
    painter.setPen(ink)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    if cell.made:
        painter.fillRect(box.left() + 2, box.bottom() - 2, box.width() - 4, 2, ink)
    if cell.low:
        painter.setBrush(ink)
        painter.drawPolygon([box.topLeft(), box.topLeft() + QPoint(4, 0), box.topLeft() + QPoint(0, 4)])


class CoverKey(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFont(small_font(self))
        spans = [(low, f"{low}–{high - 1}") for low, high in zip((0, *STEPS), STEPS, strict=False)]
        plenty = STEPS[-1]
        self._entries = [
            (CoverCell(0, late=True), "!", tr("Late")),
            *((CoverCell(days), text, "") for days, text in spans),
            (CoverCell(plenty), f"{plenty}+", tr("Days that the stock lasts")),
            (CoverCell(plenty), "·", tr("Outlasts all orders")),
            (CoverCell(plenty, made=True), "", tr("Made")),
            (CoverCell(plenty, low=True), "", tr("Below minimum or safety stock")),
        ]

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height() + 6)

    def paintEvent(self, event: QPaintEvent) -> None:
        metrics, left = self.fontMetrics(), 0
        with QPainter(self) as painter:
            for cell, text, meaning in self._entries:
                box = QRect(left, 0, metrics.horizontalAdvance("0–0") + 10, self.height())
                paint_cell(painter, box, cell, text)
                left = box.right() + 2
                if meaning:
                    room = QRect(left + 4, 0, metrics.horizontalAdvance(meaning) + 16, self.height())
                    painter.setPen(QColor(theme.colors().muted))
                    painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, meaning)
                    left = room.right()

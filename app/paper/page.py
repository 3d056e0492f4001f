"""A page as a list of marks, laid out once and then painted alike on a PDF, a printer or the preview."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen

from app.paper.typesetting import Style

Align = Literal["left", "centre", "right"]
BLACK, DARK, GREY, PALE, WHITE = (QColor(level, level, level) for level in (0, 70, 170, 228, 255))
HAIRLINE = 0.3


class Text(NamedTuple):
    left: float
    top: float
    text: str
    style: Style
    ink: QColor

    def paint(self, painter: QPainter) -> None:
        painter.setFont(self.style.font)
        painter.setPen(self.ink)
        painter.drawText(self._start, self.text)

    def paint_outlines(self, painter: QPainter) -> None:
        path = QPainterPath()
        path.setFillRule(Qt.FillRule.WindingFill)  # A letter's strokes may overlap.
        # A path takes its direction from the first letter, and a page reads from the left.
        path.addText(self._start, self.style.font, "\N{LEFT-TO-RIGHT MARK}" + self.text)
        painter.fillPath(path, self.ink)

    @property
    def _start(self) -> QPointF:
        return QPointF(self.left, self.top + self.style.size * 1.03)


class Rule(NamedTuple):
    line: QLineF
    weight: float
    ink: QColor

    def paint(self, painter: QPainter) -> None:
        painter.setPen(QPen(self.ink, self.weight, c=Qt.PenCapStyle.FlatCap))
        painter.drawLine(self.line)


class Box(NamedTuple):
    rect: QRectF
    fill: QColor | None
    weight: float  # Of its border.

    def paint(self, painter: QPainter) -> None:
        painter.setPen(QPen(BLACK, self.weight, j=Qt.PenJoinStyle.MiterJoin) if self.weight else Qt.PenStyle.NoPen)
        painter.setBrush(Qt.BrushStyle.NoBrush if self.fill is None else self.fill)
        painter.drawRect(self.rect)


@dataclass
class Page:
    marks: list[Text | Rule | Box] = field(default_factory=list)

    def write(
        self, rect: QRectF, lines: Sequence[str], style: Style, align: Align = "left", ink: QColor = BLACK
    ) -> None:
        """Lines that are known to fit the width, from the top down."""
        share = {"left": 0.0, "centre": 0.5, "right": 1.0}[align]
        for row, text in enumerate(lines):
            if text:
                left = rect.left() + (share and share * (rect.width() - style.width(text)))
                self.marks.append(Text(left, rect.top() + row * style.leading, text, style, ink))

    def centre(self, rect: QRectF, lines: Sequence[str], style: Style, ink: QColor = BLACK) -> None:
        self.write(rect.translated(0, (rect.height() - len(lines) * style.leading) / 2), lines, style, "centre", ink)

    def rule(self, x1: float, y1: float, x2: float, y2: float, weight: float = HAIRLINE, ink: QColor = BLACK) -> None:
        self.marks.append(Rule(QLineF(x1, y1, x2, y2), weight, ink))

    def box(self, rect: QRectF, fill: QColor | None = None, weight: float = 0.0) -> None:
        self.marks.append(Box(QRectF(rect), fill, weight))

    def arrow_down(self, x: float, tip: float) -> None:
        for end in ((x, tip - 7), (x - 2.5, tip - 3), (x + 2.5, tip - 3)):
            self.rule(x, tip, *end, 0.6)

    def hatch(self, rect: QRectF, step: float, ink: QColor) -> None:
        """Drawn stroke by stroke, because a brush's pattern reaches paper as a bitmap."""
        left, top, width, height = rect.left(), rect.top(), rect.width(), rect.height()
        for index in range(1, int((width + height) / step) + 1):
            reach = index * step
            across, down = min(reach, width), min(reach, height)
            self.rule(left + across, top + reach - across, left + reach - down, top + down, 0.4, ink)

    def paint(self, painter: QPainter, *, outlines: bool = False) -> None:
        for mark in self.marks:
            if outlines and isinstance(mark, Text):
                mark.paint_outlines(painter)
            else:
                mark.paint(painter)

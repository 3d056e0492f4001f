"""The part of a chart that is on show, and the way between clock hours, rows and pixels."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import Bar

PADDING = 3.0  # Between a bar and the edges of its row.


@dataclass(frozen=True)
class Viewport:
    """Pixels count from the top left of the plot area."""

    low: float  # Clock hours at its two sides.
    high: float
    width: float
    height: float
    edges: Sequence[float]  # Between the rows, as they are now scrolled.

    @property
    def scale(self) -> float:
        """Pixels to an hour."""
        return self.width / (self.high - self.low)

    @cached_property
    def visible_rows(self) -> list[int]:
        first, last = bisect_right(self.edges, 0) - 1, bisect_right(self.edges, self.height)
        return [row for row in range(max(first, 0), min(last, len(self.edges) - 1)) if not self.folded(row)]

    def folded(self, row: int) -> bool:
        """A row that is folded away keeps its place, but has no height."""
        return self.edges[row] == self.edges[row + 1]

    def x(self, clock: float) -> float:
        return (clock - self.low) * self.scale

    def clock(self, x: float) -> float:
        return self.low + x / self.scale

    def row_at(self, y: float) -> int | None:
        row = bisect_right(self.edges, y) - 1
        return row if 0 <= row < len(self.edges) - 1 else None

    def row_rect(self, row: int) -> QRectF:
        return QRectF(0, self.edges[row], self.width, self.edges[row + 1] - self.edges[row])

    def span_rect(self, row: int, start: float, end: float) -> QRectF:
        """Cut off just outside the frame, since a long run is millions of pixels wide when minutes are on show."""
        left, right = (min(max(self.x(clock), -8.0), self.width + 8) for clock in (start, end))
        top = self.edges[row] + PADDING
        return QRectF(left, top, max(right - left, 1.0), max(self.edges[row + 1] - PADDING - top, 0.0))

    def bar_rect(self, row: int, bar: Bar) -> QRectF:
        rect = self.span_rect(row, bar.start, bar.end)
        return rect.adjusted(0, rect.height() * bar.top, 0, -rect.height() * (1 - bar.bottom))

"""Thousands of rectangles on the clock, placed by array arithmetic and painted with one call for each brush."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import pairwise
from math import inf
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray
from pyqtgraph.Qt.internals import PrimitiveArray
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from app.drawing.gantt.viewport import Viewport

Piece = tuple[float, float, int, float, float]  # Start, end, row, and top and bottom as parts of the row's height.
K = TypeVar("K", bound=Hashable)


def in_sight(spans: NDArray[np.float64], frame: Viewport, least_width: float = 0.0) -> NDArray[np.intp]:
    """The indices of those that show at least this many pixels. Each begins with its start, end and row."""
    rows = np.zeros(len(frame.edges), bool)
    rows[frame.visible_rows] = True
    shown = np.minimum(spans[:, 1], frame.high) - np.maximum(spans[:, 0], frame.low)
    return np.flatnonzero((shown * frame.scale >= least_width) & rows[spans[:, 2].astype(int)])


class Fills(Generic[K]):
    def __init__(self, pieces: Mapping[K, Sequence[Piece]], padding: float = 0.0) -> None:
        self._keys, self._padding = list(pieces), padding
        self._firsts = np.cumsum([0, *map(len, pieces.values())])
        self._pieces = np.array([piece for group in pieces.values() for piece in group], float).reshape(-1, 5)
        self._rects = PrimitiveArray(QRectF, 4)

    def paint(
        self,
        painter: QPainter,
        frame: Viewport,
        brush_for: Callable[[K], QBrush],
        widths: tuple[float, float] = (0, inf),
    ) -> None:
        """Only those whose whole width in pixels is from the first of `widths` up to the second."""
        shown = in_sight(self._pieces, frame)
        width = np.abs(self._pieces[shown, 1] - self._pieces[shown, 0]) * frame.scale
        shown = shown[(widths[0] <= width) & (width < widths[1])]
        rects = self._placed(self._pieces[shown], frame)
        painter.setPen(Qt.PenStyle.NoPen)
        for key, (first, last) in zip(self._keys, pairwise(np.searchsorted(shown, self._firsts)), strict=True):
            if first < last:
                self._rects.resize(int(last - first))
                self._rects.ndarray()[:] = rects[first:last]
                painter.setBrush(brush_for(key))
                painter.drawRects(*self._rects.drawargs())

    def _placed(self, pieces: NDArray[np.float64], frame: Viewport) -> NDArray[np.float64]:
        left, right = np.clip((pieces[:, :2].T - frame.low) * frame.scale, -2, frame.width + 2).round()
        edges, rows = np.array(frame.edges), pieces[:, 2].astype(int)
        room = edges[rows + 1] - edges[rows] - 2 * self._padding
        top, bottom = (edges[rows] + self._padding + pieces[:, 3:].T * room).round()
        # A hairline of the background parts each bar from the next, and none is too short to be seen.
        width = np.maximum(right - left - ((right - left > 4) & (self._padding > 0)), 1)
        return np.column_stack([left, top, width, bottom - top])

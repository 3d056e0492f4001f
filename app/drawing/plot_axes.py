"""Axes in the user's words and the theme's colors."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Any

import pyqtgraph as pg

from app.look import theme
from solver import Plant
from solver.wording import number


class NumberAxis(pg.AxisItem):  # type: ignore[misc]
    def __init__(self, orientation: str = "left") -> None:
        super().__init__(orientation)
        self.setStyle(maxTickLevel=0, maxTextLevel=0, tickLength=0, tickTextOffset=6, hideOverlappingLabels=False)
        self.enableAutoSIPrefix(False)
        self.setWidth(76)  # Fixed, so that the chart stands still while its figures change.

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [number(value) for value in values]


class PeriodAxis(pg.AxisItem):  # type: ignore[misc]
    """Names the periods along clock hours, leaving out as many as would overlap."""

    def __init__(self) -> None:
        super().__init__("bottom")
        self.setStyle(tickLength=0, tickTextOffset=6)
        self._names: dict[float, str] = {}

    def show_periods(self, plant: Plant) -> None:
        middles = ((start + end) / 2 for start, end in pairwise(plant.edges))
        self.show_names({middle: row.period for middle, row in zip(middles, plant.periods, strict=True)})

    def show_names(self, names: dict[float, str]) -> None:
        self._names = names
        self.picture = None
        self.update()

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        metrics, free, ticks = pg.QtGui.QFontMetrics(self.font()), -inf, []
        widest = max(map(metrics.horizontalAdvance, self._names.values()), default=0)
        half = (widest / 2 + 4) * (high - low) / max(size, 1)
        for middle in self._names:
            if low <= middle <= high and middle - half >= free:
                ticks.append(middle)
                free = middle + half
        return [(1.0, ticks)]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [self._names.get(value, "") for value in values]


def dress(plot: Any) -> None:
    """Gives a `PlotWidget` the theme's colors, and takes away pyqtgraph's own menu and buttons."""
    colors = theme.colors()
    plot.setBackground(colors.surface)
    plot.setMenuEnabled(False)
    plot.hideButtons()
    for side in ("left", "bottom"):
        axis = plot.getAxis(side)
        axis.setPen(colors.border)
        axis.setTextPen(colors.muted)
        axis.setZValue(-1000)  # The grid lies behind the figures.

"""Which runs are selected, and which one an arrow key leads to."""

from collections.abc import Sequence

from app.document.document import Document
from app.drawing.gantt.bar_painter import BarPainter
from app.drawing.gantt.viewport import Viewport
from solver import Plan
from solver.plant.patterns import products_of


def select_runs(document: Document, plan: Plan, runs: Sequence[int]) -> None:
    """The last run's product becomes the selected one, unless the run already makes that."""
    products, product = products_of(plan.runs[runs[-1]].setup) if runs else (), document.selected_product
    document.select(tuple(runs), product if product in products or not products else products[0])


def run_toward(drawing: BarPainter, frame: Viewport, start: int | None, across: int, down: int) -> int | None:
    """The next run along the line, or the nearest on the next line that has any. With no start, the first in sight."""
    bars = {index: placed for index, placed in drawing.run_bars.items() if not frame.folded(placed[0])}
    if start not in bars or start is None:
        top = min(frame.visible_rows, default=0)
        return min(bars, key=lambda n: (bars[n][0] < top, bars[n][1].end <= frame.low, bars[n][0], n), default=None)
    row, bar = bars[start]
    middle = (max(bar.start, frame.low) + min(bar.end, frame.high)) / 2
    if across:
        along = [n for n in bars if bars[n][0] == row and (n - start) * across > 0]
        return min(along, key=lambda n: abs(n - start), default=None)

    def distance(index: int) -> tuple[int, float]:
        other_row, other = bars[index]
        return abs(other_row - row), max(other.start - middle, middle - other.end)

    return min((n for n in bars if (bars[n][0] - row) * down > 0), key=distance, default=None)

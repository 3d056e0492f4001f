"""Named moments, such as now. Their flags stand in the calendar, where they hide no run and not each other."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QFontMetrics

from app.drawing.gantt.viewport import Viewport

_MARGINS = 10


class Flag(NamedTuple):
    clock: float
    text: str
    color: str
    before: bool = False  # It names what ends there.


def placed_flags(flags: Sequence[Flag], frame: Viewport, metrics: QFontMetrics) -> list[tuple[Flag, float, float]]:
    """Those in sight, each with its left and right in pixels."""
    shown = sorted(
        (flag for flag in flags if frame.low <= flag.clock <= frame.high), key=lambda f: (f.clock, -f.before)
    )
    widths = [metrics.horizontalAdvance(flag.text) + _MARGINS for flag in shown]
    lefts = [frame.x(flag.clock) - width * flag.before for flag, width in zip(shown, widths, strict=True)]
    for n in range(len(shown) - 1):
        if lefts[n] + widths[n] > lefts[n + 1]:  # They turn their backs on each other.
            lefts[n], lefts[n + 1] = frame.x(shown[n].clock) - widths[n], frame.x(shown[n + 1].clock)
    for n in range(len(shown)):
        lefts[n] = max(lefts[n], lefts[n - 1] + widths[n - 1] if n else 0.0)
    for n in reversed(range(len(shown))):
        lefts[n] = min(lefts[n], (lefts[n + 1] if n + 1 < len(shown) else frame.width) - widths[n])
    return [(flag, left, left + width) for flag, left, width in zip(shown, lefts, widths, strict=True)]

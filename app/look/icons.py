"""Draws icons from their outlines. An icon font would have to be registered, and would then stand in for letters."""

import json
from functools import cache
from importlib.resources import files

from PySide6.QtCore import QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QIcon, QIconEngine, QPainter, QPainterPath, QPixmap

_SIDE = 512  # Of the square in which the outlines are given.
_SHARE = 0.875  # Of the height that an icon is given.
_DISABLED = QColor(128, 136, 146, 120)


def drawn_icon(name: str, ink: QColor) -> QIcon:
    """It holds on to `ink`, and so follows changes to it. After using a new name, run `python -m resources.icons`."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for start, *strokes in _outlines()[name]:
        path.moveTo(*start)
        for stroke in strokes:
            if len(stroke) == 2:
                path.lineTo(*stroke)
            else:
                path.quadTo(*stroke)
    return QIcon(_Engine(path, ink))


@cache
def _outlines() -> dict[str, list[list[list[int]]]]:
    return dict(json.loads((files("resources") / "icons" / "outlines.json").read_bytes()))


class _Engine(QIconEngine):
    def __init__(self, path: QPainterPath, ink: QColor) -> None:
        super().__init__()
        self._path, self._ink = path, ink
        self._clones: list[_Engine] = []

    def clone(self) -> QIconEngine:
        self._clones.append(clone := _Engine(self._path, self._ink))  # PySide would free it while Qt still uses it.
        return clone

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        scale = round(_SHARE * rect.height()) / _SIDE
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(QRectF(rect).center())
        painter.scale(scale, scale)
        painter.translate(-_SIDE / 2, -_SIDE / 2)
        painter.fillPath(self._path, _DISABLED if mode == QIcon.Mode.Disabled else self._ink)
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        if not pixmap.isNull():
            with QPainter(pixmap) as painter:
                self.paint(painter, QRect(QPoint(), size), mode, state)
        return pixmap

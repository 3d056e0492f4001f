"""Writes `outlines.json` anew, with every Material Design icon that the source names. It needs the `artwork` extra."""

import json
import re
from importlib import metadata
from pathlib import Path

from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont

_HERE = Path(__file__).parent
_Point = tuple[float, float]


class _Outline(BasePen):  # type: ignore[misc]
    """Contours as `app.look.icons` reads them: a start, then the end of each line, or a curve's control and end."""

    def __init__(self, font: TTFont) -> None:
        super().__init__(font.getGlyphSet())
        self._top = font["hhea"].ascent
        self.contours: list[list[list[float]]] = []

    def _moveTo(self, point: _Point) -> None:
        self.contours.append([])
        self._add(point)

    def _add(self, *points: _Point) -> None:
        self.contours[-1].append([round(value) for x, y in points for value in (x, self._top - y)])

    _lineTo = _qCurveToOne = _add


if __name__ == "__main__":
    folder = Path(str(metadata.distribution("QtAwesome").locate_file("qtawesome/fonts")))
    font = TTFont(folder / "materialdesignicons6-webfont-6.9.96.ttf")
    codes = json.loads((folder / "materialdesignicons6-webfont-charmap-6.9.96.json").read_text("utf-8"))
    source = "".join(file.read_text("utf-8") for file in (_HERE.parents[1] / "app").rglob("*.py"))
    rows = []
    for name in sorted(codes.keys() & re.findall(r'"([a-z0-9-]+)(?=")', source)):
        font.getGlyphSet()[font.getBestCmap()[int(codes[name], 16)]].draw(outline := _Outline(font))
        rows.append(f'"{name}":{json.dumps(outline.contours, separators=(",", ":"))}')
    (_HERE / "outlines.json").write_text("{\n" + ",\n".join(rows) + "\n}\n", "utf-8", newline="\n")

"""Measures and wraps text. Lengths on paper are in points."""

from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import count, product
from string import ascii_lowercase

from PySide6.QtGui import QFont, QFontMetricsF, QTextLayout, QTextOption

from app.look.fonts import paper_font
from solver.plant.patterns import Setup, products_of
from solver.plant.plant import Plant


@dataclass(frozen=True)
class Style:
    size: int
    bold: bool = False

    @property
    def leading(self) -> float:
        return self.size * 1.35

    @property
    def font(self) -> QFont:
        return _font(self)

    def width(self, text: str) -> float:
        return _width(self, text)

    def wrap(self, text: str, width: float) -> list[str]:
        """Breaks between words where it can, and inside a word where it must."""
        return [line for paragraph in text.expandtabs(1).splitlines() for line in _wrapped(self, paragraph, width)]

    def wrap_heading(self, text: str, width: float, most: int = 4) -> list[str]:
        """A heading is repeated on each page, so a name of hundreds of letters must not leave the page no room."""
        lines = self.wrap(text, width)
        return lines if len(lines) <= most else [*lines[: most - 1], "…"]

    def fits(self, text: str, width: float) -> bool:
        return self.wrap(text, width) == [text]


SMALL, SMALL_BOLD = Style(7), Style(7, True)  # Nothing is set smaller.
BODY, BOLD = Style(9), Style(9, True)
HEADING, TITLE = Style(11, True), Style(15, True)


@cache
def _font(style: Style) -> QFont:
    return paper_font(style.size, bold=style.bold)


@lru_cache(maxsize=20_000)
def _width(style: Style, text: str) -> float:
    return QFontMetricsF(style.font).horizontalAdvance(text)


def _wrapped(style: Style, paragraph: str, width: float) -> list[str]:
    if style.width(paragraph) <= width + 0.01:
        return [paragraph]
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    option.setUseDesignMetrics(True)
    layout = QTextLayout(paragraph, style.font)
    layout.setTextOption(option)
    units, lines = paragraph.encode("utf-16-le", "replace"), []  # Qt counts in UTF-16.
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width)
        start, end = line.textStart(), line.textStart() + line.textLength()
        lines.append(units[2 * start : 2 * end].decode("utf-16-le", "replace").rstrip(" "))
    layout.endLayout()
    return lines


class Keys:
    """Where a drawing has no room for a name, a code or a letter stands for it, and the rest is given below."""

    def __init__(self) -> None:
        self.given: dict[str, str] = {}
        self._described: dict[str, str] = {}
        self._letters = ("".join(word) for length in count(1) for word in product(ascii_lowercase, repeat=length))

    @property
    def entries(self) -> list[tuple[str, str]]:
        """What a drawing shows, and what that stands for."""
        return [*((key, name) for name, key in self.given.items()), *sorted(self._described.items())]

    def setup(self, plant: Plant, setup: Setup, style: Style, width: float, rows: int = 1) -> list[str]:
        """With its description if there is room, else its code alone, else a letter."""
        title = plant.title(setup) if isinstance(setup, str) else plant.describe(setup)  # The key describes a pattern.
        lines = _fitted(title, style, width, rows)
        if lines and isinstance(setup, str):
            return lines
        lines = lines or _fitted(plant.describe(setup), style, width, rows)
        for code in products_of(setup) if lines or not isinstance(setup, str) else ():
            if words := plant.title(code).removeprefix(code).strip():
                self._described[code] = words
        return lines or [self.key(title)]

    def key(self, name: str) -> str:
        if name not in self.given:
            self.given[name] = f"({next(self._letters)})"
        return self.given[name]

    def label(self, name: str, style: Style, width: float, rows: int = 1) -> list[str]:
        return _fitted(name, style, width, rows) or [self.key(name)]


def _fitted(name: str, style: Style, width: float, rows: int) -> list[str]:
    """The name in at most so many rows with no word broken, or else nothing."""
    if not rows:
        return []
    terms = name.replace(" + ", "\n+ ").splitlines()
    if not style.fits(name, width) and len(terms) <= rows and all(style.fits(term, width) for term in terms):
        return terms  # A pattern reads best with each product on a row.
    lines = style.wrap(name, width)
    return lines if len(lines) <= rows and " ".join(lines).split() == name.split() else []

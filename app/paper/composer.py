"""Flows headings, paragraphs and drawings down the page, and on to the next."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QRectF

from app.paper.page import Page
from app.paper.typesetting import BODY, HEADING, SMALL, SMALL_BOLD, TITLE, Keys, Style
from solver.wording import tr

GAP = 6.0
Swatch = Callable[[Page, QRectF], None]


class Composer:
    def __init__(self, area: QRectF) -> None:
        self.area = area  # What the page's head and foot leave.
        self.pages: list[Page] = []
        self.y = area.top()
        self._title = self._heading = ""

    @property
    def page(self) -> Page:
        return self.pages[-1]

    @property
    def room(self) -> float:
        return self.area.bottom() - self.y

    def begin(self, title: str) -> None:
        """Starts a page of its own. Pages that it spills onto repeat the title, and the heading that was cut short."""
        self._title, self._heading = title, ""
        self._new_page(title)

    def turn(self) -> None:
        continued = tr("{title} (continued)")
        self._new_page(continued.format(title=self._title))
        if self._heading:
            lines = HEADING.wrap_heading(continued.format(title=self._heading), self.area.width())
            self.page.write(self.take(len(lines) * HEADING.leading), lines, HEADING)
            self.skip(GAP / 2)

    def _new_page(self, title: str) -> None:
        self.pages.append(Page())
        lines = TITLE.wrap_heading(title, self.area.width())
        self.page.write(self.area, lines, TITLE)
        self.y = self.area.top() + len(lines) * TITLE.leading + GAP / 2

    def keep(self, height: float) -> bool:
        """Turns the page unless this much is left on it, and says whether it did."""
        if turned := height > self.room + 0.01:
            self.turn()
        return turned

    def take(self, height: float) -> QRectF:
        self.keep(height)
        self.y += height
        return QRectF(self.area.left(), self.y - height, self.area.width(), height)

    def skip(self, height: float = GAP) -> None:
        self.y += height

    def heading(self, text: str, keep: float = 60.0) -> None:
        """`keep` is how much of what follows must fit beneath it."""
        self.end_heading()
        self.skip()
        self.keep(len(HEADING.wrap(text, self.area.width())) * HEADING.leading + keep)
        self.paragraph(text, HEADING)
        self._heading = text

    def end_heading(self) -> None:
        """What follows is not under the last heading."""
        self._heading = ""

    def paragraph(self, text: str, style: Style = BODY) -> None:
        for line in style.wrap(text, self.area.width()):
            rect = self.take(style.leading)
            self.page.write(rect, [line], style)
        self.skip(GAP / 2)

    def legend(self, entries: Sequence[tuple[Swatch, str]]) -> None:
        self.skip(GAP / 2)
        rect = self.take(SMALL.leading + 2)
        for swatch, text in entries:
            if rect.width() < (width := 16 + SMALL.width(text)):
                rect = self.take(SMALL.leading + 2)
            swatch(self.page, QRectF(rect.left(), rect.top() + 1, 13, SMALL.leading - 2))
            self.page.write(rect.adjusted(16, 0, 0, 0), [text], SMALL)
            rect.setLeft(rect.left() + width + 10)

    def keys(self, keys: Keys) -> None:
        column, indent, rows = self._key_rows(keys)
        for row in rows:
            for line in range(max(len(lines) for _, lines in row)):
                rect = self.take(SMALL.leading)
                for key, lines in row:
                    self.page.write(rect, [] if line else [key], SMALL_BOLD)
                    self.page.write(rect.adjusted(indent, 0, 0, 0), lines[line : line + 1], SMALL)
                    rect.translate(column, 0)

    def keys_height(self, keys: Keys) -> float:
        return sum(max(len(lines) for _, lines in row) for row in self._key_rows(keys)[2]) * SMALL.leading

    def _key_rows(self, keys: Keys) -> tuple[float, float, list[list[tuple[str, list[str]]]]]:
        """As many columns as the longest name allows."""
        indent = max((SMALL_BOLD.width(key) for key, _ in keys.entries), default=0.0) + 3
        widest = max((SMALL.width(name) for _, name in keys.entries), default=0.0) + indent + 10
        across = max(int(self.area.width() / widest), 1)
        column = self.area.width() / across
        entries = [(key, SMALL.wrap(name, column - indent)) for key, name in keys.entries]
        return column, indent, [entries[first : first + across] for first in range(0, len(entries), across)]

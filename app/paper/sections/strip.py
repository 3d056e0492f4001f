"""A time axis across the page, with a row of bars for each line."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import Bar
from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.page import GREY, HAIRLINE, WHITE
from app.paper.sections.swatches import DRAW, draw_break, draw_stop
from app.paper.typesetting import SMALL, SMALL_BOLD
from solver.plant.calendar import Span
from solver.wording import day, tr

_AXIS = 2 * SMALL.leading + 3
_PAD = 1.5
_HOUR_WIDTH = 15.0  # The least room between two hours that the axis names.
_TIMES_WIDTH, _NAME_WIDTH = 58.0, 130.0  # In the list under the bars. A longer name wraps.
_SHORTEST = 1e-3  # Hours.
_Entry = tuple[float, float, tuple[str, str, str]]  # Its left edge, its width and its texts.


@dataclass(frozen=True)
class StripRow:
    bars: Sequence[Bar]
    inside: Sequence[tuple[Span, list[str]]]  # Lines of text for pieces of bars.
    below: Sequence[tuple[float, str]] = ()  # Keys, each with a leader to its hour.
    above: Sequence[tuple[Span, str]] = ()  # Brackets over several bars.
    listed: Sequence[tuple[str, str, str]] = ()  # Under the bars: times, a name and a quantity.


class PaperStrip:
    def __init__(self, composer: Composer, edition: Edition, frames: Sequence[Span], across: int, rows: int) -> None:
        """`across` frames would fill the page's width, and a bar has room for `rows` of text."""
        self._composer, self._edition, self._frames, self.rows = composer, edition, frames, rows
        self.start, self.end = max(frames[0][0], edition.stretch.start), min(frames[-1][1], edition.stretch.end)
        area = composer.area
        self._names = min(max(map(SMALL_BOLD.width, edition.lines)) + 4 * _PAD, area.width() / 5)
        self._left = area.left() + self._names
        self._scale = (area.right() - self._left) / ((frames[0][1] - frames[0][0]) * across)
        self._bar_height = SMALL.leading * rows + 2

    def pieces(self, line: str, start: float, end: float) -> list[Span]:
        """The working time between two hours that the strip shows."""
        start, end = max(start, self.start), min(end, self.end)
        spans = self._edition.plant.calendars[line].within(start, end) if start < end else []
        return [span for span in spans if span[1] - span[0] > _SHORTEST]

    def room(self, span: Span) -> float:
        return (span[1] - span[0]) * self._scale - 1.5

    def write(self, row_of: Callable[[str], StripRow]) -> None:
        """On one page, if one page can hold it."""
        composer, plant, axis_due, site = self._composer, self._edition.plant, True, None
        sites = list(plant.sites)
        lines = sorted(self._edition.lines, key=lambda line: sites.index(plant.lines[line].site))
        rows = {line: (row, self._list_rows(row)) for line in lines for row in [row_of(line)]}
        whole = _AXIS + sum(self._height(line, row) + _list_height(listed) for line, (row, listed) in rows.items())
        if any(listed for _, listed in rows.values()) and whole < composer.area.height() * 0.75:
            composer.keep(whole + (len(sites) > 1) * len(sites) * (SMALL.leading + _PAD))
        for line, (row, listed) in rows.items():
            height = self._height(line, row)
            site, before = plant.lines[line].site, site
            heading = SMALL_BOLD.wrap_heading(site, composer.area.width()) if len(sites) > 1 and site != before else []
            needed = len(heading) * SMALL.leading + _PAD + height + _list_height(listed[:12])
            if composer.keep(axis_due * _AXIS + needed) or axis_due:
                self._write_axis()
                axis_due = False
            if heading:
                rect = composer.take(len(heading) * SMALL.leading + _PAD)
                composer.page.write(rect.translated(0, _PAD), heading, SMALL_BOLD)
            rect, name = composer.take(height), self._name(line)
            rect.setRight(self._x(self._frames[-1][1]))
            self._draw_row(rect, line, row)
            composer.page.write(rect.translated(_PAD, (height - len(name) * SMALL.leading) / 2), name, SMALL_BOLD)
            self._write_list(listed)
        composer.skip()

    def _name(self, line: str) -> list[str]:
        return SMALL_BOLD.wrap_heading(line, self._names - 2 * _PAD, 12)

    def _height(self, line: str, row: StripRow) -> float:
        bars = bool(row.above) * SMALL.leading + self._bar_height + bool(row.below) * (SMALL.leading + 4)
        return max(bars, len(self._name(line)) * SMALL.leading) + 2 * _PAD

    def _x(self, clock: float) -> float:
        return self._left + (clock - self._frames[0][0]) * self._scale

    def _rect(self, span: Span, top: float, height: float) -> QRectF:
        return QRectF(self._x(span[0]), top, (span[1] - span[0]) * self._scale, height)

    def _clipped(self, spans: Sequence[Span]) -> list[Span]:
        return [(max(a, self.start), min(b, self.end)) for a, b in spans if max(a, self.start) < min(b, self.end)]

    def _write_axis(self) -> None:
        rect = self._composer.take(_AXIS)
        page, plant = self._composer.page, self._edition.plant
        step = next((hours for hours in (1, 2, 3) if hours * self._scale >= _HOUR_WIDTH), 6)
        for start, end in self._frames:
            cell = self._rect((start, end), rect.top(), _AXIS)
            page.box(cell, None, HAIRLINE)
            page.write(cell.translated(0, 1), [day(plant.moment(start))], SMALL_BOLD, "centre")
            for hours in range(step, round(end - start), step):
                x, text = self._x(start + hours), self._edition.time(start + hours)[:2]
                page.rule(x, cell.bottom() - 2, x, cell.bottom())
                page.centre(QRectF(x, cell.top() + SMALL.leading, 0, SMALL.leading + 2), [text], SMALL)

    def _draw_row(self, rect: QRectF, line: str, row: StripRow) -> None:
        page, calendar = self._composer.page, self._edition.plant.calendars[line]
        top = rect.top() + _PAD + bool(row.above) * SMALL.leading
        outside = [(self._frames[0][0], self.start), (self.end, self._frames[-1][1])]
        for span in [*outside, *self._clipped(calendar.breaks)]:
            if span[0] < span[1]:
                draw_break(page, self._rect(span, rect.top(), rect.height()))
        page.box(rect, None, HAIRLINE)
        for start, _ in self._frames:
            page.rule(self._x(start), rect.top(), self._x(start), top + self._bar_height, ink=GREY)
        for span in self._clipped(calendar.downtime):
            draw_stop(page, self._rect(span, top, self._bar_height))
        for bar in row.bars:
            for span in self.pieces(line, bar.start, bar.end):
                DRAW[bar.kind](page, self._rect(span, top, self._bar_height))
        for span, lines in row.inside:
            page.centre(self._rect(span, top, self._bar_height), lines, SMALL)
        for span, name in row.above:
            self._draw_bracket(self._rect(span, rect.top() + _PAD, SMALL.leading), name)
        self._write_keys(rect, top + self._bar_height, row.below)

    def _draw_bracket(self, rect: QRectF, name: str) -> None:
        page, middle = self._composer.page, rect.center().y()
        page.rule(rect.left(), middle, rect.right(), middle, 0.7)
        for x in (rect.left(), rect.right()):
            page.rule(x, middle, x, rect.bottom() + 1, 0.7)
        if (width := SMALL_BOLD.width(name) + 3) <= rect.width():
            page.box(QRectF(rect.center().x() - width / 2, rect.top(), width, rect.height() - 1), WHITE)
            page.centre(rect, [name], SMALL_BOLD)

    def _write_keys(self, rect: QRectF, foot: float, below: Sequence[tuple[float, str]]) -> None:
        page, width = self._composer.page, max((SMALL.width(key) for _, key in below), default=0.0) + 1
        places = _spread([self._x(clock) for clock, _ in below], width, self._left, rect.right())
        for (clock, key), place in zip(below, places, strict=False):
            page.rule(self._x(clock), foot, place, foot + 4)
            page.centre(QRectF(place, foot + 4, 0, SMALL.leading), [key], SMALL)
        if below and not places:
            text = tr("Too many runs to name: see the line's sheet.")
            page.write(QRectF(self._left + _PAD, foot + 4, 0, 0), [text], SMALL)

    def _list_rows(self, row: StripRow) -> list[list[_Entry]]:
        """Each line of type, with the place and width of its entries. They are read down one column, then the next."""
        if not row.listed:
            return []
        total = self._composer.area.right() - self._left
        units = max(SMALL.width(amount) for _, _, amount in row.listed)
        across = max(int(total / (_TIMES_WIDTH + units + _NAME_WIDTH)), 1)
        width, deep = total / across, -(-len(row.listed) // across)
        columns = [
            [
                (when, text, amount) if not index else ("", text, "")
                for when, name, amount in row.listed[first : first + deep]
                for index, text in enumerate(SMALL.wrap(name, width - _TIMES_WIDTH - units - 20))
            ]
            for first in range(0, len(row.listed), deep)
        ]
        return [
            [(self._left + n * width, width, column[index]) for n, column in enumerate(columns) if index < len(column)]
            for index in range(max(map(len, columns)))
        ]

    def _write_list(self, listed: list[list[_Entry]]) -> None:
        for entries in listed:
            top = self._composer.take(SMALL.leading).top() + 1
            for left, width, (when, name, amount) in entries:
                page, cell = self._composer.page, QRectF(left, top, width - 16, SMALL.leading)
                if left > self._left:
                    page.rule(left - 6, top, left - 6, cell.bottom(), ink=GREY)
                page.write(cell, [when], SMALL)
                page.write(cell.translated(_TIMES_WIDTH, 0), [name], SMALL)
                page.write(cell, [amount], SMALL, "right")
        self._composer.skip(2 * _PAD if listed else 0)


def _list_height(listed: Sequence[object]) -> float:
    return len(listed) * SMALL.leading + 2 * _PAD if listed else 0.0


def _spread(wanted: list[float], width: float, left: float, right: float) -> list[float]:
    """The middles of labels of one width, near to where they are wanted but apart. None, if they cannot all fit."""
    if len(wanted) * width > right - left:
        return []
    places: list[float] = []
    for index, x in enumerate(wanted):
        earliest, latest = (
            places[-1] + width if places else left + width / 2,
            right - (len(wanted) - index - 0.5) * width,
        )
        places.append(min(max(x, earliest), latest))
    return places

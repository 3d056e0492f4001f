"""The week's Gantt chart in black and white, from the same bars as the screen's."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import BarKind, ChartRow
from app.paper.composer import Composer, Swatch
from app.paper.edition import Edition
from app.paper.page import BLACK, DARK, GREY, HAIRLINE, PALE, WHITE, Page
from app.paper.typesetting import SMALL, SMALL_BOLD, Keys
from app.paper.worklist import worked_row
from solver.plant.calendar import Span
from solver.wording import day, tr

_AXIS = 2 * SMALL.leading + 3
_PAD = 2.0
_FEW_LINES = 4
_KEY_WIDTH = 13.0


def draw_run(page: Page, rect: QRectF) -> None:
    page.box(rect, PALE, 0.7)


def draw_changeover(page: Page, rect: QRectF) -> None:
    page.box(rect, DARK, HAIRLINE)


def draw_ramp(page: Page, rect: QRectF) -> None:
    page.box(rect, GREY, HAIRLINE)


def draw_break(page: Page, rect: QRectF) -> None:
    page.hatch(rect, 6, GREY)


def draw_stop(page: Page, rect: QRectF) -> None:
    page.box(rect, WHITE, HAIRLINE)
    page.hatch(rect, 3, BLACK)


DRAW: dict[BarKind, Swatch] = {BarKind.RUN: draw_run, BarKind.CHANGEOVER: draw_changeover, BarKind.RAMP: draw_ramp}


def legend(edition: Edition, lines: Sequence[str]) -> list[tuple[Swatch, str]]:
    entries: list[tuple[Swatch, str]] = [(draw_run, tr("Run")), (draw_changeover, tr("Changeover"))]
    if any(part.kind is BarKind.RAMP for line in lines for shift in edition.work[line] for part in shift.parts):
        entries.append((draw_ramp, tr("Ramp-up")))
    return [*entries, (draw_break, tr("Not worked")), (draw_stop, tr("Line stopped"))]


def write(composer: Composer, edition: Edition) -> None:
    """A few lines with short runs get the week in several strips, so that more of the runs can bear their names."""
    week, keys = edition.week, Keys()
    days = [(start, end) for start, end in week.days if start < week.end and end > week.start]
    across = len(days)
    if len(edition.lines) <= _FEW_LINES and _Chart(composer, edition, days, across, Keys()).is_cramped():
        across = min(across, 2 if len(edition.lines) <= _FEW_LINES / 2 else 4)
    for first in range(0, len(days), across):
        _Chart(composer, edition, days[first : first + across], across, keys).write()
        composer.skip()
    composer.legend(legend(edition, edition.lines))
    composer.keys(keys)


class _Chart:
    def __init__(self, composer: Composer, edition: Edition, days: list[Span], across: int, keys: Keys) -> None:
        self._composer, self._edition, self._days, self._keys = composer, edition, days, keys
        self._start, self._end = max(days[0][0], edition.week.start), min(days[-1][1], edition.week.end)
        area = composer.area
        self._names = min(max(map(SMALL_BOLD.width, edition.lines)) + 3 * _PAD, area.width() / 5)
        self._left = area.left() + self._names
        self._scale = (area.right() - self._left) / (24 * across)
        self._bar_height = SMALL.leading * (3 if len(edition.lines) <= _FEW_LINES else 1) + 2

    def is_cramped(self) -> bool:
        return any(self._labels(worked_row(self._edition.evaluation, line))[1] for line in self._edition.lines)

    def write(self) -> None:
        composer, plant, axis_due, site = self._composer, self._edition.plant, True, None
        sites = list(plant.sites)
        for line in sorted(self._edition.lines, key=lambda line: sites.index(plant.lines[line].site)):
            row = worked_row(self._edition.evaluation, line)
            name, (inside, below) = SMALL_BOLD.wrap_heading(line, self._names - 2 * _PAD, 12), self._labels(row)
            height = max(self._bar_height + bool(below) * (SMALL.leading + 4), len(name) * SMALL.leading) + 2 * _PAD
            site, before = plant.lines[line].site, site
            heading = SMALL_BOLD.wrap_heading(site, composer.area.width()) if len(sites) > 1 and site != before else []
            if composer.keep(axis_due * _AXIS + len(heading) * SMALL.leading + _PAD + height) or axis_due:
                self._write_axis()
                axis_due = False
            if heading:
                rect = composer.take(len(heading) * SMALL.leading + _PAD)
                composer.page.write(rect.translated(0, _PAD), heading, SMALL_BOLD)
            rect = composer.take(height)
            rect.setRight(self._x(self._days[-1][1]))
            self._draw_row(rect, row)
            composer.page.write(rect.translated(_PAD, (height - len(name) * SMALL.leading) / 2), name, SMALL_BOLD)
            self._write_labels(rect, inside, below)

    def _inside(self, start: float, end: float) -> Span | None:
        start, end = max(start, self._start), min(end, self._end)
        return (start, end) if start < end else None

    def _x(self, clock: float) -> float:
        return self._left + (clock - self._days[0][0]) * self._scale

    def _rect(self, span: Span, top: float, height: float) -> QRectF:
        return QRectF(self._x(span[0]), top, (span[1] - span[0]) * self._scale, height)

    def _write_axis(self) -> None:
        rect = self._composer.take(_AXIS)
        page, plant = self._composer.page, self._edition.plant
        for start, end in self._days:
            cell = self._rect((start, end), rect.top(), _AXIS)
            page.box(cell, None, HAIRLINE)
            page.write(cell.translated(0, 1), [day(plant.moment(start))], SMALL_BOLD, "centre")
            for clock in (start + 6, start + 12, start + 18):
                x = self._x(clock)
                page.rule(x, cell.bottom() - 2, x, cell.bottom())
                page.centre(
                    QRectF(x, cell.top() + SMALL.leading, 0, SMALL.leading + 2), [self._edition.time(clock)[:2]], SMALL
                )

    def _draw_row(self, rect: QRectF, row: ChartRow) -> None:
        page, calendar = self._composer.page, self._edition.plant.calendars[row.name]
        outside = [(self._days[0][0], self._start), (self._end, self._days[-1][1])]
        for span in [*outside, *filter(None, (self._inside(*span) for span in row.breaks))]:
            if span[0] < span[1]:
                draw_break(page, self._rect(span, rect.top(), rect.height()))
        page.box(rect, None, HAIRLINE)
        for start, _ in self._days:
            page.rule(self._x(start), rect.top(), self._x(start), rect.top() + _PAD + self._bar_height, ink=GREY)
        for span in filter(None, (self._inside(*span) for span in row.downtime)):
            draw_stop(page, self._rect(span, rect.top() + _PAD, self._bar_height))
        for bar in row.bars:
            for span in calendar.within(max(bar.start, self._start), min(bar.end, self._end)):
                DRAW[bar.kind](page, self._rect(span, rect.top() + _PAD, self._bar_height))

    def _labels(self, row: ChartRow) -> tuple[list[tuple[Span, list[str]]], list[tuple[float, str]]]:
        """Each piece of a run bears its name or its key. A run too narrow even for that has its key below the bars."""
        inside: list[tuple[Span, list[str]]] = []
        below, since, calendar = [], self._start, self._edition.plant.calendars[row.name]
        for bar in (bar for bar in row.bars if bar.kind is BarKind.RUN):
            spans = calendar.within(max(bar.start, since), min(bar.end, self._end))
            spans = [span for span in spans if span[1] - span[0] > 1e-3]
            rooms = [(span, (span[1] - span[0]) * self._scale - 1.5) for span in spans]
            wide = [(span, room) for span, room in rooms if room >= min(_KEY_WIDTH, SMALL.width(bar.label))]
            rows = int(self._bar_height / SMALL.leading)
            inside += [(span, self._keys.label(bar.label, SMALL, room, rows)) for span, room in wide]
            if spans and not wide:
                below.append((self._x(sum(spans[0]) / 2), self._keys.key(bar.label)))
            since = max(since, bar.end)  # Runs overlap in a plan that breaks a rule, but their names must not.
        return inside, below

    def _write_labels(self, rect: QRectF, inside: list[tuple[Span, list[str]]], below: list[tuple[float, str]]) -> None:
        page, foot = self._composer.page, rect.top() + _PAD + self._bar_height
        for span, lines in inside:
            page.centre(self._rect(span, rect.top() + _PAD, self._bar_height), lines, SMALL)
        width = max((SMALL.width(key) for _, key in below), default=0.0) + 1
        places = _spread([x for x, _ in below], width, self._left, rect.right())
        for (x, key), place in zip(below, places, strict=False):
            page.rule(x, foot, place, foot + 4)
            page.centre(QRectF(place, foot + 4, 0, SMALL.leading), [key], SMALL)
        if below and not places:
            page.write(
                QRectF(self._left + _PAD, foot + 4, 0, 0), [tr("Too many runs to name: see the line's sheet.")], SMALL
            )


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

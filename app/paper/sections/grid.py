"""The half-hour grid to post at a line: a column for each day."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.page import BLACK, GREY, HAIRLINE, WHITE
from app.paper.sections.chart import DRAW, draw_break, draw_stop, legend
from app.paper.typesetting import BOLD, SMALL, SMALL_BOLD, Keys, Style
from app.paper.worklist import stops, worked_row
from solver.plant.calendar import Span
from solver.wording import day, tr

_SLOTS, _TIMES = 48, 28.0
_HEAD = BOLD.leading + 4


class _Block(NamedTuple):
    kind: BarKind | None  # `None` is a stop.
    start: float
    end: float
    label: str


def write(composer: Composer, edition: Edition, line: str) -> None:
    if not edition.is_idle(line):
        composer.begin(tr("{line}: half-hour grid").format(line=line))
        _Grid(composer, edition, line).write()


class _Grid:
    def __init__(self, composer: Composer, edition: Edition, line: str) -> None:
        self._composer, self._edition, self._line, self._keys = composer, edition, line, Keys()
        self._row = worked_row(edition.evaluation, line)
        self._days = [
            (start, end) for start, end in edition.week.days if start < edition.week.end and end > edition.week.start
        ]
        self._width = (composer.area.width() - _TIMES) / len(self._days)
        self._style = BOLD if self._width > 100 and composer.room > (_SLOTS + 6) * BOLD.leading else SMALL_BOLD
        self._too_short: list[_Block] = []

    def write(self) -> None:
        composer, edition = self._composer, self._edition
        columns = [list(self._placed(start, end)) for start, end in self._days]
        below = composer.keys_height(self._keys) + (len(self._too_short) + 4) * (SMALL.leading + 3)
        self._slot = max((composer.room - _HEAD - below) / _SLOTS, self._style.leading + 0.5)
        rect = composer.take(_HEAD + _SLOTS * self._slot)
        self._top = rect.top() + _HEAD
        for slot in range(_SLOTS):
            cell = QRectF(rect.left(), self._top + slot * self._slot, _TIMES, self._slot)
            composer.page.box(cell, None, HAIRLINE)
            composer.page.centre(cell, [edition.time(self._days[0][0] + slot / 2)], SMALL if slot % 2 else SMALL_BOLD)
        for index, (span, blocks) in enumerate(zip(self._days, columns, strict=True)):
            self._draw_day(rect.left() + _TIMES + index * self._width, span, blocks)
        composer.legend(legend(edition, [self._line]))
        composer.keys(self._keys)
        for block in self._too_short:
            text = tr("Too short for the grid: {name}, {day} {times}.")
            when = day(edition.plant.moment(block.start))
            composer.paragraph(
                text.format(name=block.label, day=when, times=edition.times(block.start, block.end)), SMALL
            )

    def _blocks(self, start: float, end: float) -> list[_Block]:
        plant, words = self._edition.plant, {BarKind.CHANGEOVER: tr("Changeover"), BarKind.RAMP: tr("Ramp-up")}
        blocks = [
            _Block(bar.kind, low, high, words.get(bar.kind, bar.label))
            for bar in self._row.bars
            for low, high in plant.calendars[self._line].within(max(bar.start, start), min(bar.end, end))
            if high - low > 1e-3
        ]
        for low, high, reason in stops(plant, self._line, start, end):
            blocks.append(_Block(None, low, high, reason or tr("Line stopped")))
        return sorted(blocks, key=lambda block: block.start)

    def _placed(self, start: float, end: float) -> Iterator[tuple[_Block, range, list[tuple[str, Style]]]]:
        """Each block takes the half hours that it fills most of, and has a line of text for as many as it needs."""
        blocks, free, room = self._blocks(start, end), 0, self._width - 5
        filled = [range(_slot(block.start - start), _slot(block.end - start)) for block in blocks]
        for block, own in zip(blocks, filled, strict=True):
            slots, within = range(max(own.start, free), own.stop), int(block.start + block.end - 2 * start)
            if (
                not own
                and block.kind is BarKind.RUN
                and within >= free
                and not any(within in other for other in filled)
            ):
                slots = range(within, within + 1)  # Nothing else wants that half hour.
            if not slots and block.kind in (BarKind.RUN, None):
                self._too_short.append(block)
                continue
            name = self._keys.label(block.label, self._style, room, len(slots)) if slots else []
            lines = [*((text, self._style) for text in name), (self._edition.times(block.start, block.end), SMALL)]
            free = max(free, slots.stop)
            yield block, slots, lines[: len(slots)]

    def _rect(self, left: float, slots: range) -> QRectF:
        return QRectF(left, self._top + slots.start * self._slot, self._width, len(slots) * self._slot)

    def _draw_day(self, left: float, span: Span, blocks: list[tuple[_Block, range, list[tuple[str, Style]]]]) -> None:
        page, (start, end) = self._composer.page, span
        head, whole = QRectF(left, self._top - _HEAD, self._width, _HEAD), self._rect(left, range(_SLOTS))
        page.box(head, None, 0.9)
        page.centre(head, [day(self._edition.plant.moment(start))], BOLD)
        draw_break(page, whole)
        for low, high in self._edition.plant.calendars[self._line].within(start, end):
            page.box(self._rect(left, range(_slot(low - start), _slot(high - start))), WHITE)
        for slot in range(1, _SLOTS):
            y = self._top + slot * self._slot
            page.rule(left, y, left + self._width, y, ink=GREY)
        for block, slots, lines in blocks:
            self._draw_block(self._rect(left, slots), block, lines)
        page.box(whole, None, 0.9)
        for block, slots, _ in blocks:
            if not slots and block.kind is BarKind.CHANGEOVER:
                page.box(self._rect(left, slots).adjusted(0, -1, 0, 1), BLACK)

    def _draw_block(self, rect: QRectF, block: _Block, lines: list[tuple[str, Style]]) -> None:
        page = self._composer.page
        if not lines:
            return
        if block.kind is None:
            draw_stop(page, rect)
            page.box(QRectF(rect.left(), rect.top(), rect.width(), len(lines) * self._slot), WHITE, HAIRLINE)
        else:
            DRAW[block.kind](page, rect)
        for slot in range(round(rect.height() / self._slot)):
            cell = QRectF(rect.left(), rect.top() + slot * self._slot, rect.width(), self._slot)
            if slot < len(lines):
                page.centre(
                    cell, [lines[slot][0]], lines[slot][1], WHITE if block.kind is BarKind.CHANGEOVER else BLACK
                )
            elif block.kind is BarKind.RUN:
                # An arrow in each further half hour tells it from an idle one.
                page.rule(cell.left(), cell.top(), cell.right(), cell.top(), ink=GREY)
                page.arrow_down(cell.center().x(), cell.center().y() + 3.5)
        page.box(rect, None, 1.2)


def _slot(hours: float) -> int:
    return int(hours * 2 + 0.5)

"""The half-hour grid to post at a line: a column for each day, or one for a shift."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QRectF

from app.drawing.gantt.layout import BarKind
from app.paper.composer import Composer
from app.paper.edition import Edition
from app.paper.page import BLACK, GREY, HAIRLINE, WHITE
from app.paper.sections.swatches import DRAW, draw_break, draw_stop, legend
from app.paper.typesetting import BOLD, SMALL, SMALL_BOLD, Keys, Style
from app.paper.worklist import stops
from solver.plant.calendar import Span
from solver.plant.patterns import Setup
from solver.wording import day, tr

_TIMES, _TALLEST_SLOT = 28.0, 26.0
_HEAD = BOLD.leading + 4


class _Block(NamedTuple):
    kind: BarKind | None  # `None` is a stop.
    start: float
    end: float
    label: str
    setup: Setup | None = None  # Of a run.
    continued: bool = False  # From before all that the pack covers.
    continues: bool = False


def write(composer: Composer, edition: Edition, line: str) -> None:
    if not edition.is_idle(line):
        composer.begin(tr("{line}: half-hour grid").format(line=line))
        _Grid(composer, edition, line).write()


class _Grid:
    def __init__(self, composer: Composer, edition: Edition, line: str) -> None:
        self._composer, self._edition, self._line, self._keys = composer, edition, line, Keys()
        self._days = edition.stretch.frames
        self._slots = _slot(self._days[0][1] - self._days[0][0])
        self._width = (composer.area.width() - _TIMES) / len(self._days)
        self._style = BOLD if self._width > 100 and composer.room > (self._slots + 6) * BOLD.leading else SMALL_BOLD
        self._too_short: list[_Block] = []

    def write(self) -> None:
        composer, edition = self._composer, self._edition
        columns = [list(self._placed(start, end)) for start, end in self._days]
        below = composer.keys_height(self._keys) + (len(self._too_short) + 4) * (SMALL.leading + 3)
        self._slot = max(min((composer.room - _HEAD - below) / self._slots, _TALLEST_SLOT), self._style.leading + 0.5)
        rect = composer.take(_HEAD + self._slots * self._slot)
        self._top = rect.top() + _HEAD
        for slot in range(self._slots):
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
        stretch, calendar, blocks = self._edition.stretch, plant.calendars[self._line], []
        start, end = max(start, stretch.start), min(end, stretch.end)
        for bar in self._edition.bars[self._line]:
            setup = self._edition.evaluation.plan.runs[bar.runs[0]].setup if bar.kind is BarKind.RUN else None
            label = words[bar.kind] if setup is None else plant.title(setup)
            for low, high in calendar.within(max(bar.start, start), min(bar.end, end)):
                if high - low > 1e-3:
                    continued = bar.start < stretch.start - 1e-3 and calendar.between(stretch.start, low) < 1e-3
                    continues = bar.end > stretch.end + 1e-3 and calendar.between(high, stretch.end) < 1e-3
                    blocks.append(_Block(bar.kind, low, high, label, setup, continued, continues))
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
            lines = self._lines(block, room, len(slots)) if slots else []
            free = max(free, slots.stop)
            yield block, slots, lines[: len(slots)]

    def _lines(self, block: _Block, room: float, rows: int) -> list[tuple[str, Style]]:
        """A description gives way to the times, since the key below has it too."""
        plant, style = self._edition.plant, self._style
        times = self._edition.times(block.start, block.end, block.continued, block.continues)
        if block.setup is None:
            name = self._keys.label(block.label, style, room, rows)
        else:
            described = isinstance(block.setup, str) and block.label != block.setup
            name = self._keys.setup(plant, block.setup, style, room, max(rows - described, 1))
        if len(name) == rows == 1 and style.fits(both := f"{name[0]}   {times}", room) and len(self._days) == 1:
            return [(both, style)]
        return [*((text, style) for text in name), (times, SMALL)]

    def _rect(self, left: float, slots: range) -> QRectF:
        return QRectF(left, self._top + slots.start * self._slot, self._width, len(slots) * self._slot)

    def _draw_day(self, left: float, span: Span, blocks: list[tuple[_Block, range, list[tuple[str, Style]]]]) -> None:
        page, (start, end) = self._composer.page, span
        head, whole = QRectF(left, self._top - _HEAD, self._width, _HEAD), self._rect(left, range(self._slots))
        page.box(head, None, 0.9)
        page.centre(head, [day(self._edition.plant.moment(start))], BOLD)
        draw_break(page, whole)
        stretch = self._edition.stretch
        for low, high in self._edition.plant.calendars[self._line].within(
            max(start, stretch.start), min(end, stretch.end)
        ):
            page.box(self._rect(left, range(_slot(low - start), _slot(high - start))), WHITE)
        for slot in range(1, self._slots):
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

"""Tables that wrap their cells, spill onto more pages and repeat their headers there."""

from collections.abc import Callable, Container, Generator, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QRectF

from app.paper.composer import Composer
from app.paper.page import HAIRLINE, PALE, Align
from app.paper.steps import at_once
from app.paper.typesetting import BODY, BOLD, Style

_HEADER, _NOTE = Style(8, True), Style(8)
_PAD_X, _PAD_Y = 3.5, 1.8
_MOST_LINES_KEPT = 12  # A taller row, such as one with a very long note, may be split between pages.


@dataclass(frozen=True)
class Column:
    title: str
    align: Align = "left"
    least: float = 0.0  # Room to write in by hand, or for notes that read badly when wrapped.
    wraps: bool = False  # It holds names or notes, and takes what room the others leave.


def names(title: str) -> Column:
    return Column(title, wraps=True)


def figures(title: str) -> Column:
    return Column(title, "right")


def blank(title: str, width: float = 48.0) -> Column:
    return Column(title, least=width)


@dataclass(frozen=True)
class TableRow:
    cells: Sequence[str]  # Any that are missing at the end are empty.
    bold: Container[int] = ()  # Columns.
    keeps: int = 0  # How many of the next rows belong on the same page.
    small: Container[int] = ()  # Columns.

    def style(self, column: int) -> Style:
        return BOLD if column in self.bold else _NOTE if column in self.small else BODY

    def only(self, columns: Sequence[int]) -> "TableRow":
        cells = [self.cells[column] if column < len(self.cells) else "" for column in columns]
        bold, small = ({n for n, column in enumerate(columns) if column in some} for some in (self.bold, self.small))
        return TableRow(cells, bold, self.keeps, small)


@dataclass(frozen=True)
class Band:
    """A heading across the table. It is repeated on a new page."""

    text: str


class _Cell(NamedTuple):
    lines: list[str]
    style: Style


def write_table(
    composer: Composer, columns: Sequence[Column], rows: Sequence[TableRow | Band], row_height: float = 0.0
) -> None:
    at_once(table_in_steps(composer, columns, rows, row_height))


def table_in_steps(
    composer: Composer, columns: Sequence[Column], rows: Sequence[TableRow | Band], row_height: float = 0.0
) -> Generator[None, None, None]:
    """A column with nothing in it is left out, unless it is there to be written in."""
    filled = {index for row in rows if isinstance(row, TableRow) for index, cell in enumerate(row.cells) if cell}
    shown = [index for index, column in enumerate(columns) if index in filled or column.least]
    narrowed = [row.only(shown) if isinstance(row, TableRow) else row for row in rows]
    if filled:
        yield from _Table(composer, [columns[index] for index in shown], narrowed, row_height).write()
    composer.skip()


class _Table:
    def __init__(
        self, composer: Composer, columns: Sequence[Column], rows: Sequence[TableRow | Band], row_height: float
    ) -> None:
        self._composer, self._columns, self._rows, self._row_height = composer, columns, rows, row_height
        self._widths = _widths(columns, [row for row in rows if isinstance(row, TableRow)], composer.area.width())
        self._header = self._wrapped([column.title for column in columns], lambda column: _HEADER)

    def write(self) -> Iterator[None]:
        band: _Cell | None = None
        header_due, band_due = True, False
        for row in self._rows:
            yield
            if isinstance(row, Band):
                band, band_due = (
                    _Cell(BOLD.wrap_heading(row.text, self._composer.area.width() - 2 * _PAD_X), BOLD),
                    True,
                )
                continue
            for cells in _pieces(self._wrapped(row.cells, row.style)):
                height = max(_height(cells), self._row_height)
                above = (_height(self._header) if header_due else 0) + (_height([band]) if band and band_due else 0)
                turned = self._composer.keep(above + height + min(row.keeps, _MOST_LINES_KEPT) * self._row_height)
                if header_due or turned:
                    self._write_cells(self._header, _height(self._header), 0.9)
                if band and (band_due or turned):
                    self._write_band(band)
                self._write_cells(cells, height, HAIRLINE)
                header_due = band_due = False

    def _wrapped(self, texts: Sequence[str], style_of: Callable[[int], Style]) -> list[_Cell]:
        return [
            _Cell(style_of(index).wrap(text, width - 2 * _PAD_X), style_of(index))
            for index, (text, width) in enumerate(zip(texts, self._widths, strict=True))
        ]

    def _write_band(self, band: _Cell) -> None:
        rect = self._composer.take(_height([band]))
        self._composer.page.box(rect, PALE, 0.6)
        self._composer.page.write(rect.adjusted(_PAD_X, _PAD_Y, 0, 0), *band)

    def _write_cells(self, cells: list[_Cell], height: float, weight: float) -> None:
        rect = self._composer.take(height)
        page, left, top = self._composer.page, rect.left(), rect.top() + _PAD_Y + (height - _height(cells)) / 2
        page.box(rect, None, weight)
        for column, cell, width in zip(self._columns, cells, self._widths, strict=True):
            page.rule(left, rect.top(), left, rect.bottom())
            page.write(QRectF(left + _PAD_X, top, width - 2 * _PAD_X, height), *cell, column.align)
            left += width


def _pieces(cells: list[_Cell]) -> Iterator[list[_Cell]]:
    for first in range(0, max(1, *(len(cell.lines) for cell in cells)), _MOST_LINES_KEPT):
        yield [cell._replace(lines=cell.lines[first : first + _MOST_LINES_KEPT]) for cell in cells]


def _height(cells: Sequence[_Cell]) -> float:
    return max(max(len(cell.lines), 1) * cell.style.leading for cell in cells) + 2 * _PAD_Y


def _widths(columns: Sequence[Column], rows: Sequence[TableRow], total: float) -> list[float]:
    """Figures and times are never wrapped. Names share the rest, and the longest are the first to wrap."""
    wanted = []
    for index, column in enumerate(columns):
        cells = {(row.style(index), row.cells[index]) for row in rows}
        texts = [style.width(line) for style, text in cells for line in text.splitlines()]
        wanted.append(max(column.least, *map(_HEADER.width, column.title.split() or [""]), *texts) + 2 * _PAD_X + 0.5)
    if (spare := total - sum(wanted)) >= 0:
        shares = [4.0 if column.wraps else 1.0 for column in columns]
        return [width + spare * share / sum(shares) for width, share in zip(wanted, shares, strict=True)]
    wrapping = sorted((index for index, column in enumerate(columns) if column.wraps), key=wanted.__getitem__)
    left = total - sum(width for width, column in zip(wanted, columns, strict=True) if not column.wraps)
    if left < 40 * len(wrapping) or not wrapping:
        wrapping, left = sorted(range(len(columns)), key=wanted.__getitem__), total
    for place, index in enumerate(wrapping):
        reserved = sum(columns[later].least for later in wrapping[place + 1 :] if columns[later].wraps)
        share = max(left / (len(wrapping) - place), columns[index].least if columns[index].wraps else 0.0)
        wanted[index] = min(wanted[index], share, max(left - reserved, 40), left)
        left -= wanted[index]
    return wanted

"""A CSV file as raw bytes."""

import re
from codecs import BOM_UTF8
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain, repeat
from operator import add

from db.sheets.skimming.chunks import chunks_of
from db.sheets.skimming.raw import RawBook, RawSheet, spans_pattern
from db.suspects import Search, stretches
from solver.plant.limits import MOST_CHARACTERS, SHORTEST_EXCESS

_BREAK = b"\x1e"  # Stands for a line break inside a cell, so that every other one ends a row.
_LONGEST_ROW = 2_000_000
_AS_SPACES = bytes.maketrans(_BREAK + b"\r", b"  ")
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"\n'))
_QUOTED = rb' *+"[^"\n]*+(?>(?:""[^"\n]*+)*)"'
_GROUPED = re.compile(rb'"[0-9]{1,3}(?:,[0-9]{3}){5}|"0,0{9}')


class RawText(RawSheet):
    row_start, row_end = b"", b"\n"

    def __init__(
        self, name: str, blocks: Callable[[], Iterable[bytes]], separator: bytes, encoding: str | None
    ) -> None:
        super().__init__(name, lambda: _with_breaks_hidden(chunks_of(chain(blocks(), [b"\n"]), b"\n"), separator))
        self._separator, self._encoding, self._mark = separator, encoding or "cp1252", re.escape(separator)
        self._cell = rb'(?:%s|[^%s"\n][^%s\n]*+|)' % (_QUOTED, self._mark, self._mark)
        self.number_marks = self.number_marks.replace(separator, b"")
        decimal = rb"\." if separator == b"," else b"[.,]"
        self.figure = re.compile(rb'%s *+(?:"0*+[.,]?0*+[1-9][^"]*+"|0*+%s?0*+[1-9])' % (self._mark, decimal))

    def _text(self, cell: bytes) -> str:
        cell = cell.removeprefix(BOM_UTF8).removesuffix(self._separator).strip()
        cell = cell[1:-1].replace(b'""', b'"') if cell.startswith(b'"') else cell
        with suppress(UnicodeError):
            return cell.decode()
        return cell.decode(self._encoding, "replace")

    def _figures_in(self, cells: bytes) -> int:
        return super()._figures_in(self._separator + cells)

    def _filled_in(self, chunk: bytes) -> int:
        blank = re.findall(rb'\n[%s" \r]*+(?=\n)' % self._mark, b"\n" + chunk)
        return chunk.count(b"\n") - len(blank)

    def _cell_counts(self, rows: list[bytes]) -> Iterable[int]:
        filled = list(map(bytes.strip, rows, repeat(b'\r" ' + self._separator)))
        return map(add, map(bytes.count, filled, repeat(self._separator)), map(bool, filled))

    def _long_cells(self, chunk: bytes) -> Iterator[int]:
        """A wide row is long too, but has no long stretch between separators or between quotes."""
        for at in stretches(chunk, b"\n"):
            row = chunk[chunk.rfind(b"\n", 0, at) + 1 : chunk.find(b"\n", at)]
            marks = (self._separator, b'"') if b'"' in row else (self._separator,)
            if any(next(stretches(row + b" " * (SHORTEST_EXCESS // 2), mark), None) is not None for mark in marks):
                yield at

    def _searches(self) -> list[Search]:
        return [*super()._searches(), *[_numbers_with_commas] * (self._separator == b",")]

    def _line_after(self, rows: bytes, line: int) -> int:
        return line + rows.count(b"\n") + rows.count(_BREAK)

    def _moved(self, row: bytes, line: int) -> bytes | None:
        if not re.fullmatch(rb"(?>(?:%s%s)*)%s\r?\n" % (self._cell, self._mark, self._cell), row):
            return None
        return re.sub(self._cell, _readable, row.rstrip(b"\r\n").translate(_AS_SPACES)) + b"\n"

    def _closed(self, rows: bytes) -> bytes:
        return rows.replace(_BREAK, b"\n")

    def _row_pattern(self, spans: Sequence[range]) -> bytes:
        return rb"(?m)^" + spans_pattern(
            spans, lambda _: rb"%s(?:%s|(?=\r?\n))" % (self._cell, self._mark), spans[-1].stop
        )


def _with_breaks_hidden(chunks: Iterable[bytes], separator: bytes) -> Iterator[bytes]:
    """Only a quote at the start of a cell opens one: any other is an inch mark."""
    mark, rest = re.escape(separator), b""
    first_line, others = rb'[^"\n]*+(?>(?:""[^"\n]*+)*)\n', rb'[^"]*+(?>(?:""[^"]*+)*)'
    broken = re.compile(rb'"(?<![^%s\n]")%s%s(?:"(?=[%s\r\n])|\Z)' % (mark, first_line, others, mark))
    for chunk in chunks:
        chunk = rest + chunk
        if b'"' in chunk and b'"' in chunk.translate(None, _NOT_STRUCTURE).replace(b'""', b""):
            chunk = broken.sub(lambda cell: cell[0].replace(b"\n", _BREAK), chunk)
        end = chunk.rfind(b"\n") + 1
        rest = chunk[end:].replace(_BREAK, b"\n")
        if len(rest) > _LONGEST_ROW:
            return  # The quote is never closed.
        yield chunk[:end]


def _numbers_with_commas(chunk: bytes) -> Iterator[int]:
    """Where commas separate the cells, such a number is in quotes."""
    return (found.start() for found in _GROUPED.finditer(chunk))


def _readable(cell: re.Match[bytes]) -> bytes:
    """The csv module gives up on a cell that is far past our limit."""
    return b"x" * (MOST_CHARACTERS + 1) if len(cell[0]) > 10 * MOST_CHARACTERS else cell[0]


class RawTextFile(RawBook):
    def __init__(self, sheet: RawSheet) -> None:
        self.sheets = [sheet]

    def file_of(self, sheets: Mapping[str, bytes]) -> bytes:
        return b"".join(sheets.values())

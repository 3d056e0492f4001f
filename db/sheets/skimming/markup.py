"""Sheets whose cells have no addresses, as raw bytes: .ods, Excel 2003 XML and web pages."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from zipfile import ZipFile

from db.sheets.skimming.chunks import blocks_of, chunks_of, without_prefix
from db.sheets.skimming.raw import RawBook, RawSheet, repacked, spans_pattern
from db.suspects import stretches

_NOT_ZERO = rb"0*+[.,]?0*+[1-9]"
_TITLE = re.compile(rb">(?>(?:\s|&nbsp;)*)[^<]")
_CODE = re.compile(rb"<(style|script|title|xml)\b.*?</\1>|<!--.*?-->", re.IGNORECASE | re.DOTALL)


def shown_text(cell: bytes) -> str:
    return html.unescape(re.sub(rb"<[^>]*+>", b"", cell).decode(errors="replace")).strip()


class _Tagged(RawSheet):
    ending = b""  # What follows the last row.
    _cell: bytes  # The name of its tag.
    _filling: bytes  # What only a cell with something in it holds.
    _shifting: bytes  # A pattern for the attributes by which a cell does not take just the next place.

    def _text(self, cell: bytes) -> str:
        return shown_text(cell)

    def _filled_in(self, chunk: bytes) -> int:
        rows = chunk.split(self.row_end)[:-1]
        return len(rows) - [row.find(self._filling) for row in rows].count(-1)

    def _cell_counts(self, rows: list[bytes]) -> Iterable[int]:
        return (row.count(self._filling) - row.count(b"></td>") for row in rows)

    def _long_cells(self, chunk: bytes) -> Iterator[int]:
        return stretches(chunk, b"<" + self._cell)

    def _closed(self, rows: bytes) -> bytes:
        return rows + self.ending

    def _row_pattern(self, spans: Sequence[range]) -> bytes:
        start = rb"\s*+<%s(?>>|(?![^>]*(?:%s))[^>]*+>)" % (self._cell, self._shifting)
        cell = start + rb"(?>(?<=/>)|[^<]*+(?>(?:<(?!/%s>)[^<]*+)*)</%s>)" % (self._cell, self._cell)
        cell_or_none = rb"(?>%s|\s*+(?=%s))" % (cell, self.row_end)
        return self.row_start + rb"[^>]*+(?<!/)>" + spans_pattern(spans, lambda _: cell_or_none, spans[-1].stop)


class _OpenTable(_Tagged):
    row_start, row_end = b"<table:table-row", b"</table:table-row>"
    figure = re.compile(b'office:value="' + _NOT_ZERO)
    _cell, _filling, _shifting = b"table:table-cell", b"office:value-type=", b"-repeated"
    _REPEATED = re.compile(rb' table:number-rows-repeated="([0-9]{1,9})"')

    def _line_after(self, rows: bytes, line: int) -> int:
        return line + rows.count(self.row_end) + sum(int(times) - 1 for times in self._REPEATED.findall(rows))

    def _moved(self, row: bytes, line: int) -> bytes:
        return self._REPEATED.sub(b"", row)

    def _closed(self, rows: bytes) -> bytes:
        """A group of rows may have been cut in two."""
        return re.sub(rb"</?table:table-(row-group|header-rows|rows)\b[^>]*+>", b"", super()._closed(rows))


class _Excel2003(_Tagged):
    row_start, row_end, figure = b"<Row", b"</Row>", re.compile(b'"Number">' + _NOT_ZERO)
    _cell, _filling, _shifting = b"Cell", b"<Data", b"Index=|Merge"
    merging = (b"MergeDown=",)
    _PLACED = re.compile(rb'(<Row\b[^>]*?) (?:\w+:)?Index="([0-9]{1,9})"')

    def _line_after(self, rows: bytes, line: int) -> int:
        *_, placed = None, *self._PLACED.finditer(rows if b"Index=" in rows else b"")
        return int(placed[2]) + rows.count(b"<Row", placed.end()) if placed else line + rows.count(b"<Row")

    def _moved(self, row: bytes, line: int) -> bytes:
        return self._PLACED.sub(rb"\1", row)


class RawPage(_Tagged):
    figure, _shifting = re.compile(rb"<[tT][dD][^>]*+>\s*+" + _NOT_ZERO), b"(?i:span=)"
    merging = (b"rowspan", b"ROWSPAN", b"rowSpan")

    def __init__(self, name: str, blocks: Callable[[], Iterable[bytes]], row_end: bytes) -> None:
        super().__init__(name, lambda: chunks_of(blocks(), row_end))
        spelt = bytes.upper if row_end.isupper() else bytes.lower
        self.row_start, self.row_end, self._cell, self._filling = spelt(b"<tr"), row_end, spelt(b"td"), spelt(b"<td")
        self._table_end = spelt(b"</table>")

    def _filled_in(self, chunk: bytes) -> int:
        """As the limit on a page's rows counts them."""
        return chunk.count(self.row_end)

    def _line_after(self, rows: bytes, line: int) -> int:
        """Each title between the tables becomes a row too."""
        gaps = (piece.partition(self.row_start)[0] for piece in rows.split(self._table_end))
        return line + rows.count(self.row_start) + sum(len(_TITLE.findall(_CODE.sub(b"", gap))) for gap in gaps)

    def _moved(self, row: bytes, line: int) -> bytes:
        return row


@dataclass
class _Part:
    """A stretch of a document. Only its two ends are kept, and the chunks between them are read again."""

    first: bytes
    between: range
    last: bytes | None = None

    def add(self, piece: bytes) -> None:
        if self.last is not None:
            self.between = range(self.between.start, self.between.stop + 1)
        self.last = piece


class _OneDocument(RawBook):
    """All its sheets follow one another in one piece of XML."""

    def __init__(
        self, chunks: Callable[[], Iterator[bytes]], tag: bytes, kind: type[_Tagged], is_wanted: Callable[[str], bool]
    ) -> None:
        self._chunks, self._closing, self._end = chunks, b"</%s>" % tag, b""
        opening, parts = b"<%s " % tag, [_Part(b"", range(0))]
        for index, chunk in enumerate(chunks(), start=1):
            first, *others = chunk.split(opening)
            parts[-1].add(first)
            parts += [_Part(opening + other, range(index, index)) for other in others]
        self._start = parts[0].last or b""
        self.sheets = [sheet for part in parts[1:] if is_wanted((sheet := self._sheet(part, kind)).name)]

    def _sheet(self, part: _Part, kind: type[_Tagged]) -> _Tagged:
        first, last = (b"", part.first) if part.last is None else (part.first, part.last)
        body, _, self._end = last.rpartition(self._closing)
        rows, end, ending = body.rpartition(kind.row_end)

        def chunks() -> Iterator[bytes]:
            yield first
            yield from islice(self._chunks(), part.between.start, part.between.stop) if part.between else ()
            yield from (rows + end, ending + self._closing)

        named = re.match(rb'<[^>]*?[ :][Nn]ame="([^"]*)"', part.first)
        sheet = kind(shown_text(named[1]) if named else "", chunks)
        sheet.ending = ending + self._closing
        return sheet

    def file_of(self, sheets: Mapping[str, bytes]) -> bytes:
        return b"".join([self._start, *sheets.values(), self._end])


class RawExcel2003(_OneDocument):
    def __init__(self, blocks: Callable[[], Iterator[bytes]], prefix: bytes, is_wanted: Callable[[str], bool]) -> None:
        def chunks() -> Iterator[bytes]:
            return without_prefix(chunks_of(blocks(), b"</%sRow>" % prefix), prefix)

        super().__init__(chunks, b"Worksheet", _Excel2003, is_wanted)


class RawOpenDocument(_OneDocument):
    def __init__(self, package: ZipFile, is_wanted: Callable[[str], bool]) -> None:
        def chunks() -> Iterator[bytes]:
            with package.open("content.xml") as file:
                yield from chunks_of(blocks_of(file), _OpenTable.row_end)

        self._package = package
        super().__init__(chunks, b"table:table", _OpenTable, is_wanted)

    def file_of(self, sheets: Mapping[str, bytes]) -> bytes:
        return repacked(self._package, {"content.xml": super().file_of(sheets)})

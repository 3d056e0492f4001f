"""An .xlsx file as raw bytes."""

import re
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, lru_cache, partial
from itertools import accumulate, islice, repeat
from zipfile import ZipFile

from db.sheets.grid import check_extent, column_letters
from db.sheets.skimming.chunks import blocks_of, chunks_of, without_prefix
from db.sheets.skimming.excerpt import MOST_SUSPECTS
from db.sheets.skimming.markup import shown_text
from db.sheets.skimming.raw import RawBook, RawSheet, repacked, spans_pattern
from db.sheets.survey import SHARED_TEXTS, area_of, part_named, sheet_parts, tag_prefix
from db.sheets.workbooks import refusing_damage
from db.suspects import Search, extreme_numbers, stretches

_FEW, _GLANCE = 8, 1_000
_NO_ROWS = b"<worksheet><sheetData/></worksheet>"
_SHARED = re.compile(rb'( t="s"[^<>]*+><v>)([0-9]{1,9})(?=<)')
_ADDRESS = re.compile(rb'(<(?:c|row)\b[^<>]*? r="[A-Z]*)[0-9]+')
_ROW_NUMBER = re.compile(rb'<row\b[^<>]*? r="([0-9]{1,9})"')
_CELL_REST = rb"[^>]*+(?:(?<=/)>|>(?:<v>[^<]*+</v>|(?>(?:<(?!/c>)[^<]*+)*))</c>)"


def _plain_chunks(package: ZipFile, part: str, tag: bytes) -> Iterator[bytes]:
    with refusing_damage(), package.open(part) as file:
        prefix = tag_prefix(package, part)
        yield from without_prefix(chunks_of(blocks_of(file), b"</%s%s>" % (prefix, tag)), prefix)


class SharedTexts:
    """A workbook stores each text once, and its cells give that text's number."""

    def __init__(self, package: ZipFile) -> None:
        part = part_named(package, SHARED_TEXTS)
        self._chunks = (
            [chunk.replace(b"<si/>", b"<si></si>") for chunk in _plain_chunks(package, part, b"si")] if part else []
        )
        self._firsts = [0, *accumulate(chunk.count(b"</si>") for chunk in self._chunks)]
        self._split = lru_cache(4)(lambda index: self._chunks[index].split(b"</si>"))

    def __getitem__(self, number: int) -> bytes:
        if (index := bisect(self._firsts, number) - 1) == len(self._chunks):
            return b""
        return self._split(index)[number - self._firsts[index]].partition(b"<si>")[2]

    @cached_property
    def long(self) -> set[bytes]:
        return self._found_by(lambda chunk: stretches(chunk, b"</si>"))

    @cached_property
    def extreme(self) -> set[bytes]:
        return self._found_by(extreme_numbers(RawSheet.number_marks))

    def _found_by(self, search: Search) -> set[bytes]:
        def numbers() -> Iterator[bytes]:
            for number, chunk in zip(self._firsts, self._chunks, strict=False):
                counted = 0
                for at in search(chunk):
                    number, counted = number + chunk.count(b"</si>", counted, at), at
                    yield b"%d" % number

        return set(islice(numbers(), MOST_SUSPECTS))


class RawWorksheet(RawSheet):
    row_start, row_end = b"<row", b"</row>"
    merging = (b"<mergeCell ",)
    figure = re.compile(rb'><v>(?<=[0-9n]"><v>)0*+\.?0*+[1-9]')

    def __init__(self, name: str, chunks: Callable[[], Iterable[bytes]], texts: SharedTexts) -> None:
        super().__init__(name, chunks)
        self._texts = texts

    def _text(self, cell: bytes) -> str:
        if shared := _SHARED.search(cell):
            return shown_text(self._texts[int(shared[2])])
        return shown_text(cell.partition(b">")[2].rpartition(b"</f>")[2])

    def _filled_in(self, chunk: bytes) -> int:
        """A stray cell far from the rest is refused on the way, if it is at an end of a chunk."""
        check_extent(0, area_of([chunk[:_GLANCE], chunk[-_GLANCE:]], addressed_only=True))
        return chunk.count(b"</c></row>")

    def _cell_counts(self, rows: list[bytes]) -> Iterable[int]:
        return map(bytes.count, rows, repeat(b"</c>"))

    def _long_cells(self, chunk: bytes) -> Iterator[int]:
        return stretches(chunk, b"<c")

    def _searches(self) -> list[Search]:
        return [*super()._searches(), *(_citing(found) for found in (self._texts.long, self._texts.extreme) if found)]

    def _line_after(self, rows: bytes, line: int) -> int:
        numbered = _ROW_NUMBER.match(rows, max(rows.rfind(b"<row "), 0))
        return int(numbered[1]) if numbered else line + len(re.findall(rb"<row[ />]", rows))

    def _moved(self, row: bytes, line: int) -> bytes:
        return _ADDRESS.sub(rb"\g<1>%d" % line, row)

    def _closed(self, rows: bytes) -> bytes:
        return rows + b"</sheetData></worksheet>"

    def _pair_pattern(self, left: int, right: int) -> bytes:
        """Since blank cells do not matter, it can go straight to their addresses."""
        cell = rb'<c r="%s[0-9]++"([^>]*+>(?:<v>[^<]*+</v>|<is><t>[^<]*+</t></is>)</c>)'
        between = rb"(?:<(?!/row)[^<]*+)*?" if right > left + 1 else b""
        return between.join(cell % column_letters(place).encode() for place in (left, right))

    def _row_pattern(self, spans: Sequence[range]) -> bytes:
        """A span of one cell is given without its address, so that equal cells are equal."""
        lone = {span.start for span in spans if len(span) == 1}

        def cell(place: int) -> bytes:
            rest = b"(%s)" % _CELL_REST if place in lone else _CELL_REST
            return rb'(?><c r="%s[0-9]++"%s|)' % (column_letters(place).encode(), rest)

        cells = spans_pattern([span for span in spans if len(span) > 1], cell, spans[-1].stop)
        return rb'<row [^>]*+>%s(?=<c r="|</row>)' % cells


def _citing(numbers: set[bytes]) -> Search:
    """A search for the cells that show these shared texts."""
    citation = re.compile(rb't="s"[^<>]*+><v>(%s)<' % (b"|".join(numbers) if len(numbers) < _FEW else b"[0-9]++"))

    def search(chunk: bytes) -> Iterable[int]:
        if numbers.isdisjoint(citation.findall(chunk)):
            return ()
        return (found.start() for found in citation.finditer(chunk) if found[1] in numbers)

    return search


class RawWorkbook(RawBook):
    def __init__(self, package: ZipFile, is_wanted: Callable[[str], bool]) -> None:
        self._package, self._parts, self._texts = package, sheet_parts(package), SharedTexts(package)
        self.sheets = [
            RawWorksheet(name, partial(_plain_chunks, package, part, b"row"), self._texts)
            for name, part in self._parts.items()
            if is_wanted(name)
        ]

    def file_of(self, sheets: Mapping[str, bytes]) -> bytes:
        """It has only the shared texts that these sheets show."""
        kept: dict[int, int] = {}

        def renumbered(cited: re.Match[bytes]) -> bytes:
            return b"%s%d" % (cited[1], kept.setdefault(int(cited[2]), len(kept)))

        parts = {part: _SHARED.sub(renumbered, sheets.get(name, _NO_ROWS)) for name, part in self._parts.items()}
        if part := part_named(self._package, SHARED_TEXTS):
            texts = {number: self._texts[number] for number in sorted(kept)}
            parts[part] = b"<sst>%s</sst>" % b"".join(b"<si>%s</si>" % texts[number] for number in kept)
        return repacked(self._package, parts)

"""What can be told of a sheet from its bytes, whatever its format."""

import io
import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, lru_cache
from itertools import accumulate, chain, groupby, islice
from operator import itemgetter
from typing import NamedTuple
from zipfile import ZipFile

from db.sheets.skimming.excerpt import FEWEST_ROWS, MOST_PAIRS, MOST_SUSPECTS, titles_among, under_titles
from db.suspects import Search, extreme_numbers

_MOST_TOP_BYTES, _SUSPECT_BYTES = 30_000_000, 1_000_000
_NEEDED_PART = re.compile(r"mimetype|.*\.rels|.*(manifest|types]|workbook|styles)\.(xml|bin)", re.IGNORECASE)


class Cutting(NamedTuple):
    content: bytes  # The sheet as its format has it, with most rows left out.
    is_whole: bool
    lines: Mapping[int, int] = {}  # For each line that a row was moved to, its line in the file.


class RawSheet(ABC):
    """A `LongSheet` of a format whose rows can be told apart in its bytes."""

    row_start: bytes
    row_end: bytes
    figure: re.Pattern[bytes]  # It is found once in a cell that holds a number other than 0.
    merging: Sequence[bytes] = ()  # What shows that cells are merged down, where their rows do not.
    number_marks = b".,' "

    def __init__(self, name: str, chunks: Callable[[], Iterable[bytes]]) -> None:
        """`chunks` gives the sheet anew for each search, in pieces that end with a row."""
        self.name, self._chunks = name, chunks

    @abstractmethod
    def _text(self, cell: bytes) -> str:
        """What a cell shows that the row's pattern has found."""

    @abstractmethod
    def _filled_in(self, chunk: bytes) -> int: ...

    @abstractmethod
    def _cell_counts(self, rows: list[bytes]) -> Iterable[int]:
        """How many cells of each hold something."""

    @abstractmethod
    def _long_cells(self, chunk: bytes) -> Iterator[int]: ...

    @abstractmethod
    def _line_after(self, rows: bytes, line: int) -> int:
        """The line of the last of these rows, which follow `line`."""

    @abstractmethod
    def _moved(self, row: bytes, line: int) -> bytes | None:
        """The row as it is written for another line."""

    @abstractmethod
    def _closed(self, rows: bytes) -> bytes:
        """A whole sheet, from one that stops after some row."""

    @abstractmethod
    def _row_pattern(self, spans: Sequence[range]) -> bytes:
        """It matches the start of a row, with a group for each span of places. They are in order."""

    def filled_rows(self) -> int:
        return self._searched[0]

    def pairs(self, first: int, second: int) -> set[tuple[str, str]]:
        found, text = set[tuple[bytes, bytes]](), cache(self._text)
        pattern = re.compile(self._pair_pattern(*sorted((first, second))))
        for chunk in self._chunks():
            found.update(pattern.findall(chunk))
            if len(found) > MOST_PAIRS:
                break
        return {(text(left), text(right)) if first < second else (text(right), text(left)) for left, right in found}

    def _pair_pattern(self, left: int, right: int) -> bytes:
        return self._row_pattern([range(left, left + 1), range(right, right + 1)])

    def texts_beside(self, place: int, filled: int, most: int) -> Counter[str]:
        text, is_apart = lru_cache(MOST_PAIRS)(self._text), place != filled
        rows = chain.from_iterable(self._cells_at([place, filled if is_apart else place + 1]))
        return Counter(islice((text(cells[0]) for cells in rows if text(cells[is_apart])), most))

    def may_be_merged(self) -> bool:
        return any(mark in chunk for chunk in self._chunks() for mark in self.merging)

    def figures(self, names: Sequence[int], places: Sequence[int]) -> Iterator[tuple[tuple[str, ...], int]]:
        text, count = cache(self._text), len(names)
        runs = ([place for _, place in run] for _, run in groupby(enumerate(places), lambda each: each[1] - each[0]))
        for cells in chain.from_iterable(self._cells_at(names, *(range(run[0], run[-1] + 1) for run in runs))):
            yield tuple(map(text, cells[:count])), self._figures_in(b"".join(cells[count:]))

    def _cells_at(self, places: Sequence[int], *more: range) -> Iterator[Iterable[tuple[bytes, ...]]]:
        """For some rows at a time, the cell at each place, and then the cells of each span."""
        in_order = sorted(spans := [*(range(place, place + 1) for place in places), *more], key=min)
        found = map(re.compile(self._row_pattern(in_order)).findall, self._chunks())
        return found if in_order == spans else (map(itemgetter(*map(in_order.index, spans)), rows) for rows in found)

    def _figures_in(self, cells: bytes) -> int:
        return len(self.figure.findall(cells))

    def top(self, rows: int) -> Cutting:
        """With at least so many of the first rows."""
        top, is_whole = self._first_rows(rows)
        return Cutting(top if is_whole else self._closed(top), is_whole)

    def top_and_suspects(self, rows: int, *, titled: bool) -> Cutting | None:
        top, moved, lines = self._first_rows(rows)[0], list[bytes](), {}
        last = self._line_after(top, 0)
        later = {line: row for line, row in self._searched[1].items() if line > last}
        if later and titled:
            later = under_titles(later, self._found(self._chunks(), [self._titles]))
        for line, row in later.items():
            if line > last and (row_there := self._moved(row, last + len(moved) + 1)):  # The top has titles too.
                moved.append(row_there)
                lines[last + len(moved)] = line
        return Cutting(self._closed(b"".join([top, *moved])), False, lines) if moved else None

    def _first_rows(self, rows: int) -> tuple[bytes, bool]:
        """And whether they are all, in which case what follows them comes too."""
        parts, size, count, cut = list[bytes](), 0, 0, 0
        for chunk in self._chunks():
            parts.append(chunk)
            for end in re.finditer(re.escape(self.row_end), chunk):
                if count >= max(rows, FEWEST_ROWS):
                    return b"".join(parts)[:cut], False
                count, cut = count + 1, size + end.end()
            if (size := size + len(chunk)) > _MOST_TOP_BYTES:
                return b"".join(parts)[:cut], False
        return b"".join(parts), True

    def _searches(self) -> list[Search]:
        return [self._long_cells, extreme_numbers(self.number_marks)]

    @cached_property
    def _searched(self) -> tuple[int, dict[int, bytes]]:
        """How many rows hold something, and the suspects. One pass gives both, since unpacking is slow."""
        counts = []

        def counted() -> Iterator[bytes]:
            for chunk in self._chunks():
                counts.append(self._filled_in(chunk))
                yield chunk

        suspects = self._found(counted(), self._searches())
        return sum(counts), suspects

    def _found(self, chunks: Iterable[bytes], searches: Sequence[Search]) -> dict[int, bytes]:
        """The rows by their lines."""
        left, found, line = dict.fromkeys(searches, _SUSPECT_BYTES), {}, 0
        for chunk in chunks:
            counted, rows = 0, set()
            for search in (search for search in left if left[search] > 0):
                for start, end in self._rows_at(chunk, search(chunk)):
                    rows.add((start, end))
                    left[search] -= max(end - start, _SUSPECT_BYTES // MOST_SUSPECTS)
                    if left[search] <= 0:
                        break
            for start, end in sorted(rows):
                line, counted = self._line_after(chunk[counted:end], line), end
                found[line] = chunk[start:end]
            line = self._line_after(chunk[counted:], line)
        return found

    def _titles(self, chunk: bytes) -> Iterator[int]:
        rows = chunk.split(self.row_end)[:-1]
        if titles := titles_among(list(self._cell_counts(rows))):
            lengths = list(accumulate(map(len, rows)))
            yield from (lengths[index] + index * len(self.row_end) - 1 for index in titles)

    def _rows_at(self, chunk: bytes, offsets: Iterable[int]) -> Iterator[tuple[int, int]]:
        """Where each starts and ends."""
        end = 0
        for at in offsets:
            if at >= end and (last := chunk.find(self.row_end, at)) >= 0:
                before = chunk.rfind(self.row_end, 0, last)
                earliest, end = before + len(self.row_end) if before >= 0 else 0, last + len(self.row_end)
                if (start := chunk.rfind(self.row_start, earliest, at) if self.row_start else earliest) >= 0:
                    yield start, end


class RawBook(ABC):
    sheets: Sequence[RawSheet]

    @abstractmethod
    def file_of(self, sheets: Mapping[str, bytes]) -> bytes:
        """A file of the same format with these cuttings, by their sheets' names."""


def repacked(package: ZipFile, parts: Mapping[str, bytes]) -> bytes:
    """A copy with these parts in place of its own, and without pictures or what pivot tables remember."""
    with ZipFile(content := io.BytesIO(), "w") as copy:
        for part in dict.fromkeys(package.namelist()):
            if part in parts or _NEEDED_PART.fullmatch(part):
                copy.writestr(part, parts[part] if part in parts else package.read(part))
    return content.getvalue()


def spans_pattern(spans: Sequence[range], cell: Callable[[int], bytes], places: int) -> bytes:
    """So many cells from the first on, with a group around each span."""
    starts, ends = {span[0] for span in spans}, {span[-1] for span in spans}
    return b"".join(b"(" * (at in starts) + cell(at) + b")" * (at in ends) for at in range(places))

"""The first rows of a large file's sheets, and a count of the rest, at a fraction of the cost of opening it."""

import io
import re
from collections.abc import Callable, Set
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from db.errors import reading
from db.sheets.grid import Grid, column_letters
from db.sheets.markup import is_markup
from db.sheets.opening import OLD_EXCEL, ZIP, grids_in
from db.sheets.survey import row_chunks, sheet_parts, tag_prefix
from db.sheets.workbooks import refusing_damage
from solver.plant import limits

_MOST_TEXT = 20_000_000  # Bytes.
_MOST_PAIRS = 2 * limits.MOST_ROWS_OF["products"] * limits.MOST_ROWS_OF["sites"]


def _is_zip(path: Path) -> bool:
    """By its start, since an .xls file may have an archive near its end."""
    with path.open("rb") as file:
        return file.read(len(ZIP)) == ZIP


def _unpacked_size(path: Path) -> int:
    with reading(path):  # Of a folder's files, the message names the one at fault.
        if not (path.is_file() and _is_zip(path)):
            return path.stat().st_size
        with refusing_damage(), ZipFile(path) as package:
            return sum(part.file_size for part in package.infolist())


def top_grids(path: Path, encoding: str | None, expected: Set[str], rows: Callable[[str], int]) -> list[Grid]:
    """`rows` tells from a sheet's name how many are wanted. Only .xlsx and CSV can be cut short: others give none."""
    if _is_zip(path):
        top = _workbook_with(path, lambda package, name, part: _sheet_top(package, part, rows(name)))
    else:
        top = _text_top(path, rows(path.stem))
    return grids_in(path.stem, top, encoding, expected) if top else []


def _text_top(path: Path, rows: int) -> bytes:
    with path.open("rb") as file:
        start = file.read(_MOST_TEXT)
    if is_markup(start[:1000].replace(b"\0", b"").decode("ascii", "ignore")) or start.startswith(OLD_EXCEL):
        return b""
    ends = [end.end() for end in islice(re.finditer(b"\n\0?", start), rows)]
    if len(ends) < rows and len(start) < _MOST_TEXT:
        return start
    return start[: ends[-1]] if ends else b""


def _workbook_with(path: Path, sheet: Callable[[ZipFile, str, str], bytes]) -> bytes:
    """A copy in which each sheet is what `sheet` makes of its name and its part."""
    with refusing_damage(), ZipFile(path) as package:
        if not (names := {part: name for name, part in sheet_parts(package).items()}):
            return b""
        with ZipFile(content := io.BytesIO(), "w") as copy:
            for part in package.namelist():
                if part in names:
                    copy.writestr(part, sheet(package, names[part], part))
                elif part.lower().endswith((".xml", ".rels")) and "cache" not in part.lower():
                    copy.writestr(part, package.read(part))
        return content.getvalue()


def _sheet_top(package: ZipFile, part: str, rows: int) -> bytes:
    prefix, chunks, left = tag_prefix(package, part), list[bytes](), rows
    for chunk in row_chunks(package, part):
        ends = [end.end() for end in islice(re.finditer(b"</%srow>" % prefix, chunk), left)]
        if not (left := left - len(ends)):
            return b"".join([*chunks, chunk[: ends[-1]], b"</%ssheetData></%sworksheet>" % (prefix, prefix)])
        chunks.append(chunk)
    return b"".join(chunks)


def filled_rows(path: Path, sheets: Set[str]) -> int:
    """At least so many rows of these sheets of an .xlsx file hold something."""
    count = 0
    with refusing_damage(), ZipFile(path) as package:
        for part in (part for name, part in sheet_parts(package).items() if name in sheets):
            ending = b"</%sc></%srow>" % ((tag_prefix(package, part),) * 2)
            count += sum(chunk.count(ending) for chunk in row_chunks(package, part))
    return count


def distinct_pairs(path: Path, sheet: str, left: int, right: int, encoding: str | None) -> list[list[Any]]:
    """The cells at two places of the sheet's rows, each pair once. Rows that are written unusually are missed."""

    def pairs(package: ZipFile, name: str, part: str) -> bytes:
        rows = _sheet_pairs(package, part, left, right) if name == sheet else b""
        return b"<worksheet><sheetData>%s</sheetData></worksheet>" % rows

    content = _workbook_with(path, pairs) if _is_zip(path) else _text_pairs(path.read_bytes(), left, right)
    return [row for grid in grids_in(sheet, content, encoding, set()) for row in grid.rows if len(row) == 2]


def _sheet_pairs(package: ZipFile, part: str, left: int, right: int) -> bytes:
    cell = rb'<c r="%s[0-9]++"([^>]*+>(?:<v>[^<]*+</v>|<is><t>[^<]*+</t></is>)</c>)'
    between = rb"(?:<(?!/row)[^<]*+)*?" if right > left + 1 else b""
    pattern = re.compile(between.join(cell % column_letters(place).encode() for place in (left, right)))
    found = set[tuple[bytes, bytes]]()
    for chunk in row_chunks(package, part):
        found.update(pattern.findall(chunk))
    row = b'<row r="%d"><c r="A%d"%s<c r="B%d"%s</row>'
    return b"".join(row % (n, n, one, n, other) for n, (one, other) in enumerate(islice(found, _MOST_PAIRS), start=1))


def _text_pairs(content: bytes, left: int, right: int) -> bytes:
    mark = max((b";", b"\t", b",", b"|"), key=content[:1000].count)
    cell = rb'(?:(?:"[^"]*+")++|[^%s"\r\n]*+)' % re.escape(mark)
    cells = (b"(%s)" % cell if place in (left, right) else cell for place in range(right + 1))
    pattern = re.compile(b"\n" + re.escape(mark).join(cells))
    found = {row.groups() for row in pattern.finditer(content)}
    return b"\n".join([b"sep=" + mark, *map(mark.join, islice(found, _MOST_PAIRS))])


def is_slow_to_read(*paths: Path) -> bool:
    """A small file is read whole, so that all of its problems can be listed. Refuses one that is too large."""
    limits.check_size(size := sum(map(_unpacked_size, paths)))
    return size >= limits.QUICKLY_READ_BYTES

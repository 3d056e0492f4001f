"""Opens a file by what it holds, since a name ending in .xls or .csv promises little."""

from collections.abc import Set
from pathlib import Path

from db.errors import reading
from db.sheets.decoding import decode
from db.sheets.delimited import split_column, split_text
from db.sheets.grid import Grid, check_extent
from db.sheets.markup import is_markup, markup_grids, page_in_archive
from db.sheets.workbooks import xls_grids, zipped_grids
from db.whole_file import bytes_of
from solver.plant.problems import InputError
from solver.wording import number, tr

ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LONGEST_LINE = 1_000_000


def open_grids(path: Path, encoding: str | None, expected: Set[str]) -> list[Grid]:
    """The sheets of a workbook, or the one of a text file. `expected` are words that it may hold."""
    with reading(path):
        content = bytes_of(path)
        return grids_in(path.stem, content, encoding, expected)


def grids_in(name: str, content: bytes, encoding: str | None, expected: Set[str]) -> list[Grid]:
    if content.startswith(ZIP):
        return [split_column(grid, expected) for grid in zipped_grids(content)]
    if content.startswith(OLD_EXCEL):
        return [split_column(grid, expected) for grid in xls_grids(content)]
    content = page_in_archive(content) or content
    if is_markup(content[:1000].replace(b"\0", b"").decode("ascii", "ignore")):
        _check_tags(content)
        return markup_grids(name, decode(content, encoding, expected))
    _check_lines(content)
    return [split_text(name, decode(content, encoding, expected), expected)]


def _check_tags(content: bytes) -> None:
    """The rows and cells of a web page or of Excel 2003 XML."""
    rows = sum(map(content.count, (b"</tr>", b"</TR>", b"</Row>")))
    check_extent(rows - 1, 0)
    check_extent(0, sum(map(content.count, (b"</td>", b"</TD>", b"</Cell>"))))


def _check_lines(content: bytes) -> None:
    """On the bytes, since the text would take as much memory again."""
    check_extent(content.count(b"\n"), max(map(content.count, b",;\t")))
    for start in range(0, len(content) - _LONGEST_LINE, _LONGEST_LINE):
        if all(content.find(end, start, start + _LONGEST_LINE) < 0 for end in b"\n\r"):
            raise InputError(
                tr("A line is too long: the limit is {limit} characters.").format(limit=number(_LONGEST_LINE))
            )

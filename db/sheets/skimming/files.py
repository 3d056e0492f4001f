"""Excerpts of a large file's sheets, whatever its format, read as the whole file would be."""

import codecs
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from zipfile import ZipFile

from db.errors import reading
from db.sheets.decoding import marked_encoding
from db.sheets.delimited import separator_of
from db.sheets.grid import Grid
from db.sheets.markup import is_archive, is_markup, workbook_prefix
from db.sheets.opening import OLD_EXCEL, ZIP, grids_in
from db.sheets.skimming.binary import binary_excerpts
from db.sheets.skimming.chunks import blocks_of
from db.sheets.skimming.delimited import RawText, RawTextFile
from db.sheets.skimming.excerpt import Excerpt
from db.sheets.skimming.markup import RawExcel2003, RawOpenDocument, RawPage
from db.sheets.skimming.raw import Cutting, RawBook, RawSheet
from db.sheets.skimming.xlsx import RawWorkbook
from db.sheets.words import folded
from db.sheets.workbooks import Apart, refusing_damage
from solver.plant import limits
from solver.plant.problems import InputError

_GLANCE = 100_000  # Bytes.
_WORTH_A_PROCESS = 3  # Times the usual size. Starting one takes as long as reading a smaller file.
_RowsNeeded = Callable[[str], int | None]  # By a sheet's name, or `None` if the sheet is not needed.


def is_slow_to_read(*paths: Path) -> bool:
    """A small file is read whole, so that all of its problems can be listed. Refuses one that is too large."""
    limits.check_size(size := sum(map(_unpacked_size, paths)))
    return size >= limits.QUICKLY_READ_BYTES


def _unpacked_size(path: Path) -> int:
    with reading(path):  # Of a folder's files, the message names the one at fault.
        if not (path.is_file() and _start_of(path).startswith(ZIP)):
            return path.stat().st_size
        with refusing_damage(), ZipFile(path) as package:
            return sum(part.file_size for part in package.infolist())


def _start_of(path: Path) -> bytes:
    """It tells the format, since an .xls file may have an archive near its end."""
    with path.open("rb") as file:
        return file.read(_GLANCE)


@contextmanager
def excerpts_of(path: Path, encoding: str | None, expected: Set[str], rows: _RowsNeeded) -> Iterator[list[Excerpt]]:
    """A file that is damaged or unclear has none: the full reading will say what is wrong."""

    def is_wanted(sheet: str) -> bool:
        return rows(sheet) is not None

    def excerpts() -> Iterable[Excerpt]:
        start, read = _start_of(path), partial(grids_in, path.stem, encoding=encoding, expected=expected)
        if not start.startswith((ZIP, OLD_EXCEL)):
            book = None if is_archive(start) else _text_book(path, start, encoding, expected, is_wanted)
            return _cut(book, rows, read) if book else ()
        package = held.enter_context(ZipFile(path)) if start.startswith(ZIP) else None
        if package and "xl/workbook.xml" in package.namelist():
            return _cut(RawWorkbook(package, is_wanted), rows, read)
        if _unpacked_size(path) < _WORTH_A_PROCESS * limits.QUICKLY_READ_BYTES:
            return ()
        if package and "content.xml" in package.namelist():
            return _cut(RawOpenDocument(package, is_wanted), rows, read)
        return binary_excerpts(path, rows, held.enter_context(Apart()))

    with ExitStack() as held:
        found = []
        with suppress(InputError), refusing_damage():
            found = list(excerpts())
        yield found


def _cut(book: RawBook, rows: _RowsNeeded, read: Callable[[bytes], list[Grid]]) -> Iterator[Excerpt]:
    def grids(cuttings: Mapping[RawSheet, Cutting]) -> dict[str, Grid]:
        content = book.file_of({sheet.name: cutting.content for sheet, cutting in cuttings.items()})
        return {grid.name: grid for grid in read(content) if grid.rows}

    def with_suspects(sheet: RawSheet, titled: bool) -> Excerpt | None:
        with suppress(InputError), refusing_damage():
            if cutting := sheet.top_and_suspects(rows(sheet.name) or 0, titled=titled):
                return Excerpt(sheet, grids({sheet: cutting})[sheet.name], False, lines=cutting.lines)
        return None

    tops = {sheet: sheet.top(rows(sheet.name) or 0) for sheet in book.sheets}
    found = grids(tops) if tops else {}
    for sheet in (sheet for sheet in tops if sheet.name in found):
        is_whole = tops[sheet].is_whole
        yield Excerpt(sheet, found[sheet.name], is_whole, partial(with_suspects, sheet), shows_merges=is_whole)


def _text_book(
    path: Path, start: bytes, encoding: str | None, expected: Set[str], is_wanted: Callable[[str], bool]
) -> RawBook | None:
    wide = marked_encoding(start)
    text = start.decode(wide or "utf-8", "replace").lstrip("\ufeff")
    blocks = partial(_text_blocks, path, wide, has_lone_returns="\r" in text[:-1].replace("\r\n", ""))
    if not is_markup(text):
        separator = separator_of(text, set(map(folded, expected))).encode()
        return RawTextFile(RawText(path.stem, blocks, separator, encoding))
    if (prefix := workbook_prefix(text)) is not None:
        return RawExcel2003(blocks, prefix.encode(), is_wanted)
    end = next((end for end in ("</tr>", "</TR>") if end in text), None)  # A page need not close its rows.
    return RawTextFile(RawPage(path.stem, blocks, end.encode())) if end else None


def _text_blocks(path: Path, wide: str | None, *, has_lone_returns: bool) -> Iterator[bytes]:
    """With one byte to each sign of ASCII, and line feeds."""
    with path.open("rb") as file:
        blocks = blocks_of(file)
        for block in (text.encode() for text in codecs.iterdecode(blocks, wide, "replace")) if wide else blocks:
            yield block.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if has_lone_returns else block

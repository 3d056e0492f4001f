"""What the loader does not tell of an .xls or .xlsb file: cells that show an error, and rows that are hidden."""

from collections.abc import Iterator
from struct import unpack_from
from zipfile import ZipFile

from db.sheets.grid import Marks
from db.sheets.survey import part_targets

_ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64
_XLS_SHEET, _XLS_ROW, _XLS_FLAG_OR_ERROR, _XLS_FORMULA, _XLS_BEGIN, _XLS_END = 0x85, 0x208, 0x205, 0x06, 0x809, 0x0A
_XLSB_ROW, _XLSB_ERROR, _XLSB_FORMULA_ERROR, _XLSB_SHEET, _XLSB_MERGED = 0, 3, 11, 156, 176


def xls_marks(content: bytes) -> list[Marks]:
    """For each sheet, in the workbook's order."""
    stream = _workbook_stream(content)
    starts = [unpack_from("<I", body)[0] for kind, body in _xls_records(stream, 0) if kind == _XLS_SHEET]
    sheets = [Marks() for _ in starts]
    for start, marks in zip(starts, sheets, strict=True):
        for kind, body in _xls_records(stream, start):
            if kind == _XLS_ROW and body[12] & 0x20:
                marks.hidden.add(unpack_from("<H", body)[0])
            elif kind == _XLS_FLAG_OR_ERROR and body[7]:
                marks.shown[unpack_from("<HH", body)] = _ERRORS.get(body[6], "#N/A")
            elif kind == _XLS_FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
                marks.shown[unpack_from("<HH", body)] = _ERRORS.get(body[8], "#N/A")
    return sheets


def _xls_records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, which may have charts nested in it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        depth += (kind == _XLS_BEGIN) - (kind == _XLS_END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    """The file is a small file system, whose streams are chains of sectors."""
    size = 1 << unpack_from("<H", content, 30)[0]
    sectors = content[size:]
    directory_at, _, _, small_table_at, _, more_at, more = unpack_from("<7I", content, 48)
    table_sectors = list(_numbers(content[76:512]))
    for _ in range(min(more, len(sectors) // size)):
        *listed, more_at = _numbers(sectors[more_at * size : (more_at + 1) * size])
        table_sectors += listed
    used = [n for n in table_sectors if n < _LAST_SECTOR][: len(sectors) // size]
    table = _numbers(b"".join(sectors[n * size : (n + 1) * size] for n in used))
    directory = _chain(sectors, size, table, directory_at)
    entries = {
        directory[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0].lower(): at + 116
        for at in reversed(range(0, len(directory), 128))
    }
    first, length = unpack_from("<II", directory, entries.get("workbook") or entries["book"])
    if length >= _SMALL_STREAM:
        return _chain(sectors, size, table, first)[:length]
    small_sectors = _chain(sectors, size, table, unpack_from("<I", directory, 116)[0])
    return _chain(small_sectors, _SMALL_SECTOR, _numbers(_chain(sectors, size, table, small_table_at)), first)[:length]


def _numbers(content: bytes) -> tuple[int, ...]:
    return unpack_from(f"<{len(content) // 4}I", content)


def _chain(sectors: bytes, size: int, following: tuple[int, ...], at: int) -> bytes:
    parts: dict[int, bytes] = {}
    while at < len(following) and at not in parts:
        parts[at] = sectors[at * size : (at + 1) * size]
        at = following[at]
    return b"".join(parts.values())


def xlsb_marks(package: ZipFile) -> list[Marks]:
    """For each sheet, in the workbook's order."""
    targets, sheets = part_targets(package, "xl/_rels/workbook.bin.rels"), []
    for kind, body in _xlsb_records(package.read("xl/workbook.bin")):
        if kind == _XLSB_SHEET:
            link = body[12 : 12 + 2 * unpack_from("<I", body, 8)[0]].decode("utf-16-le")
            sheets.append(_xlsb_sheet(package.read(targets[link])) if link in targets else Marks())
    return sheets


def _xlsb_sheet(content: bytes) -> Marks:
    marks, row = Marks(), 0
    for kind, body in _xlsb_records(content):
        if kind == _XLSB_ROW:
            row = unpack_from("<I", body)[0]
            if body[11] & 0x10:
                marks.hidden.add(row)
        elif kind in (_XLSB_ERROR, _XLSB_FORMULA_ERROR):
            marks.shown[row, unpack_from("<I", body)[0]] = _ERRORS.get(body[8], "#N/A")
        elif kind == _XLSB_MERGED:
            top, bottom, left, right = unpack_from("<4I", body)
            marks.merged.append(((top, left), (bottom, right)))
    return marks


def _xlsb_records(content: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(content):
        kind, at = _packed_number(content, at)
        size, at = _packed_number(content, at)
        yield kind, content[at : at + size]
        at += size


def _packed_number(content: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte, for as long as the eighth is set. Also gives where it ends."""
    value = 0
    for count, byte in enumerate(content[at : at + 4]):
        value |= (byte & 0x7F) << 7 * count
        if byte < 0x80:
            return value, at + count + 1
    return value, at + 4

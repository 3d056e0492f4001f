"""What the loader does not tell of an .xls or .xlsb file: errors, what is hidden, and dates shown as a month."""

from collections.abc import Iterator
from struct import unpack_from
from zipfile import ZipFile

from db.sheets.grid import Marks, shows_no_day
from db.sheets.survey import BUILT_IN_MONTH, part_targets

_ERRORS = {0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64
_XLS_SHEET, _XLS_ROW, _XLS_FLAG_OR_ERROR, _XLS_FORMULA, _XLS_BEGIN, _XLS_END = 0x85, 0x208, 0x205, 0x06, 0x809, 0x0A
_XLS_COLUMNS, _XLS_FORMAT, _XLS_STYLE, _XLS_NUMBER, _XLS_PACKED, _XLS_PACKED_ROW = 0x7D, 0x41E, 0xE0, 0x203, 0x27E, 0xBD
_XLSB_COLUMNS, _XLSB_FORMAT, _XLSB_STYLE, _XLSB_CELL_STYLES, _XLSB_NUMBERS = 60, 44, 47, 617, (2, 5, 9)
_XLSB_ROW, _XLSB_ERROR, _XLSB_FORMULA_ERROR, _XLSB_SHEET, _XLSB_MERGED = 0, 3, 11, 156, 176


def xls_marks(content: bytes) -> list[Marks]:
    """For each sheet, in the workbook's order."""
    stream = _workbook_stream(content)
    starts = [unpack_from("<I", body)[0] for kind, body in _xls_records(stream, 0) if kind == _XLS_SHEET]
    sheets, dayless = [Marks() for _ in starts], _xls_dayless_styles(stream)
    for start, marks in zip(starts, sheets, strict=True):
        for kind, body in _xls_records(stream, start):
            if kind == _XLS_ROW and body[12] & 0x20:
                marks.hidden.add(unpack_from("<H", body)[0])
            elif kind == _XLS_FLAG_OR_ERROR and body[7]:
                marks.shown[unpack_from("<HH", body)] = _ERRORS.get(body[6], "#N/A")
            elif kind == _XLS_FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
                marks.shown[unpack_from("<HH", body)] = _ERRORS.get(body[8], "#N/A")
            elif kind == _XLS_COLUMNS and body[8] & 1:
                first, last = unpack_from("<HH", body)
                marks.hidden_columns.append(range(first, last + 1))
            elif dayless and kind in (_XLS_NUMBER, _XLS_PACKED, _XLS_PACKED_ROW, _XLS_FORMULA):
                row, first = unpack_from("<HH", body)
                count = (len(body) - 6) // 6 if kind == _XLS_PACKED_ROW else 1
                styles = (unpack_from("<H", body, 4 + 6 * n)[0] for n in range(count))
                marks.dayless.update((row, at) for at, style in enumerate(styles, first) if style in dayless)
    return sheets


def _xls_dayless_styles(stream: bytes) -> set[int]:
    formats, styles = {BUILT_IN_MONTH}, []
    for kind, body in _xls_records(stream, 0):
        # Without its zero bytes, a format's letters are the same in either of the file's encodings.
        if kind == _XLS_FORMAT and shows_no_day(body[4:].replace(b"\0", b"").decode("latin-1")):
            formats.add(unpack_from("<H", body)[0])
        elif kind == _XLS_STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
    return {n for n, style in enumerate(styles) if style in formats}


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
    dayless = _xlsb_dayless_styles(package.read("xl/styles.bin")) if "xl/styles.bin" in package.namelist() else set()
    for kind, body in _xlsb_records(package.read("xl/workbook.bin")):
        if kind == _XLSB_SHEET:
            link = body[12 : 12 + 2 * unpack_from("<I", body, 8)[0]].decode("utf-16-le")
            sheets.append(_xlsb_sheet(package.read(targets[link]), dayless) if link in targets else Marks())
    return sheets


def _xlsb_dayless_styles(content: bytes) -> set[int]:
    formats, styles = {BUILT_IN_MONTH}, list[int]()
    for kind, body in _xlsb_records(content):
        if kind == _XLSB_FORMAT and shows_no_day(body[6:].decode("utf-16-le", "replace")):
            formats.add(unpack_from("<H", body)[0])
        elif kind == _XLSB_CELL_STYLES:  # Those before it are named styles, which cells do not refer to.
            styles.clear()
        elif kind == _XLSB_STYLE:
            styles.append(unpack_from("<H", body, 2)[0])
    return {n for n, style in enumerate(styles) if style in formats}


def _xlsb_sheet(content: bytes, dayless: set[int]) -> Marks:
    marks, row = Marks(), 0
    for kind, body in _xlsb_records(content):
        if kind == _XLSB_ROW:
            row = unpack_from("<I", body)[0]
            if body[11] & 0x10:
                marks.hidden.add(row)
        elif kind in (_XLSB_ERROR, _XLSB_FORMULA_ERROR):
            marks.shown[row, unpack_from("<I", body)[0]] = _ERRORS.get(body[8], "#N/A")
        elif kind == _XLSB_COLUMNS and body[16] & 1:
            first, last = unpack_from("<II", body)
            marks.hidden_columns.append(range(first, last + 1))
        elif dayless and kind in _XLSB_NUMBERS and int.from_bytes(body[4:7], "little") in dayless:
            marks.dayless.add((row, unpack_from("<I", body)[0]))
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

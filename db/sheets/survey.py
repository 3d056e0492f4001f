"""A look inside an .xlsx file before it is loaded.

The loader sets aside memory for every cell between the first and the last, so the limits are checked here. It also
gives a blank for a cell that shows an error, drops the zeros of a code formatted as 00000, and does not tell 10% from
0.1, nor 45 min from 45: those are noted here, and so are hidden rows and columns, and dates shown as a month.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from posixpath import normpath
from xml.etree import ElementTree
from zipfile import ZipFile

from db.sheets.grid import Marks, check_extent, shows_no_day
from db.sheets.measures import unit_in_format
from db.sheets.numbers import Money, Percentage, labelled
from solver.plant.limits import check_size

UNCALCULATED = "#FORMULA!"
SHARED_TEXTS = "xl/sharedStrings.xml"

_ROWS_OF_GUIDANCE = 10  # Allowed to each further sheet, for a whole plant's headings and guide.
_BUILT_IN_PERCENTS = ("9", "10")
_BUILT_IN_MONEY = ("5", "6", "7", "8", "42", "44")
BUILT_IN_MONTH = 17  # mmm-yy
_TOP = 200_000  # Bytes of a sheet, enough to tell which columns are money.
_CHUNK = 4_000_000
_GLANCE = 10_000  # Bytes at each end of a chunk, which mostly show how wide and how long a sheet is.
_TAG = rb"<(?:\w{1,20}:)?"
_CELL = _TAG + rb"""c\s(?:[^<>]{0,200}?\s)??r=["']([A-Za-z]{1,7})([0-9]{1,12})["'][^<>]{0,200}(?<!/)>"""
_ROW_NUMBER = _TAG + rb"""row\s(?:[^<>]{0,200}?\s)??r=["']([0-9]{1,12})"""
_HIDDEN_ROW = _TAG + rb"""row\s(?=[^<>]{0,300}?hidden=["'](?:1|true))(?:[^<>]{0,200}?\s)??r=["']([0-9]{1,12})"""
_VALUE = _TAG + rb"v>([^<]+)"


def survey(package: ZipFile) -> dict[str, Marks]:
    """Refuses what is past the limits, and gives what the loader would miss in each sheet."""
    parts = sheet_parts(package)
    rows, cells, area = -_ROWS_OF_GUIDANCE * (len(parts) - 1), 0, 0
    for part in parts.values():  # Counting alone comes first, since it takes a tenth of the time.
        prefix, ends = tag_prefix(package, part), list[bytes]()
        for chunk in row_chunks(package, part):
            rows, cells = rows + chunk.count(b"</%srow>" % prefix), cells + chunk.count(b"</%sc>" % prefix)
            check_extent(rows, cells)
            ends += [chunk[:_GLANCE], chunk[-_GLANCE:]]
        check_extent(rows, area := area + area_of(ends, addressed_only=True))
    check_extent(rows, sum(area_of(row_chunks(package, part)) for part in parts.values()))
    _check_shared_text(package, list(parts.values()), cells)
    padded, percents, units = _padded_styles(package), _percent_styles(package), _unit_styles(package)
    money, struck, dayless = _money_styles(package), _struck_styles(package), _dayless_styles(package)
    return {
        name: Marks(
            {**dict(_money(package, part, money)), **dict(_misread(package, part, padded, percents, units))},
            set(_hidden_rows(package, part, struck)),
            hidden_columns=list(_hidden_columns(package, part)),
            dayless=set(_cells_styled(package, part, dayless)),
        )
        for name, part in parts.items()
    }


def part_named(package: ZipFile, name: str) -> str | None:
    return next((part for part in package.namelist() if part.replace("\\", "/").lower() == name.lower()), None)


def _elements(package: ZipFile, name: str, path: str) -> list[ElementTree.Element]:
    if not (part := part_named(package, name)):
        return []
    check_size(package.getinfo(part).file_size * 10)  # As a tree, it takes about that much memory.
    return ElementTree.fromstring(package.read(part)).findall(path)


def part_targets(package: ZipFile, links: str) -> dict[str, str]:
    """The part that each of the workbook's links leads to."""
    targets = {link.get("Id", ""): link.get("Target", "").lstrip("/") for link in _elements(package, links, "*")}
    paths = {link: normpath(target if target.startswith("xl/") else f"xl/{target}") for link, target in targets.items()}
    return {link: part for link, path in paths.items() if (part := part_named(package, path))}


def sheet_parts(package: ZipFile) -> dict[str, str]:
    targets = part_targets(package, "xl/_rels/workbook.xml.rels")
    parts: dict[str, str] = {}
    for sheet in _elements(package, "xl/workbook.xml", "{*}sheets/{*}sheet"):
        if part := next((targets.get(link) for key, link in sheet.items() if key.endswith("}id")), None):
            parts.setdefault(sheet.get("name", ""), part)
    return parts


def tag_prefix(package: ZipFile, part: str) -> bytes:
    """Some programs write <x:row> for <row>."""
    with package.open(part) as file:
        root = re.search(rb"<(\w{1,20}:)(?:worksheet|sst)\b", file.read(_GLANCE))
    return root[1] if root else b""


def row_chunks(package: ZipFile, part: str) -> Iterator[bytes]:
    """The part in pieces that end with a row."""
    with package.open(part) as file:
        rest = b""
        while chunk := file.read(_CHUNK):
            whole, end, rest = (rest + chunk).rpartition(b"row>")
            if len(rest) > _CHUNK:
                whole, end, rest = whole + end, rest, b""
            yield whole + end
        yield rest


@cache
def _column_index(letters: bytes) -> int:
    return (_column_index(letters[:-1]) + 1) * 26 + letters.upper()[-1] - ord("A") if letters else -1


def area_of(chunks: Iterable[bytes], *, addressed_only: bool = False) -> int:
    height = width = loose_rows = loose_width = 0
    for chunk in chunks:
        placed = re.findall(_CELL, chunk)
        height = max(height, *map(int, {row for _, row in placed}), 0)
        width = max(width, *(_column_index(letters) + 1 for letters in {letters for letters, _ in placed}), 0)
        # Cells with no address follow the one before.
        if not addressed_only and chunk.count(b"/c>") + chunk.count(b":c>") > len(placed):
            height = max(height, *map(int, re.findall(_ROW_NUMBER, chunk)), 0)
            rows = re.split(_TAG + b"row", chunk)
            loose_rows += len(rows)
            loose_width = max(loose_width, *(row.count(b"<c") + row.count(b":c") for row in rows))
    return (height + loose_rows) * (width + loose_width)


def _check_shared_text(package: ZipFile, parts: list[str], cells: int) -> None:
    """A long text is stored once, but takes memory in every cell that shows it."""
    if not (strings := part_named(package, SHARED_TEXTS)):
        return
    content = package.read(strings)
    claimed = re.search(rb"""uniqueCount=["']([0-9]{1,30})""", content)
    check_extent(0, max(content.count(b"si>") // 2, int(claimed[1]) if claimed else 0))
    step = _CHUNK * 25 // max(2 * cells, 1)
    if step > 100 and all(content.find(b"</si>", at, at + step) >= 0 for at in range(0, len(content) - step, step)):
        return  # No text is long enough to matter.
    starts = [match.start() for match in re.finditer(_TAG + b"si[ />]", content)]
    lengths = [end - start for start, end in zip(starts, [*starts[1:], len(content)], strict=False)]
    if max(lengths, default=0) * cells > _CHUNK * 25:
        reference = rb"""t=["']s["'][^<>]{0,200}>\s*""" + _TAG + rb"v>([0-9]{1,9})"
        used = Counter(n for part in parts for chunk in row_chunks(package, part) for n in re.findall(reference, chunk))
        check_size(sum(count * lengths[int(n)] for n, count in used.items() if int(n) < len(lengths)))


def _padded_styles(package: ZipFile) -> dict[bytes, int]:
    """The digits shown by each style whose format is all zeros."""
    formats = _elements(package, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    digits = {f.get("numFmtId"): len(code) for f in formats if re.fullmatch("0{2,30}", code := f.get("formatCode", ""))}
    styles = _elements(package, "xl/styles.xml", "{*}cellXfs/{*}xf") if digits else []
    return {
        b"%d" % n: digits[style.get("numFmtId")] for n, style in enumerate(styles) if style.get("numFmtId") in digits
    }


def _unit_styles(package: ZipFile) -> dict[bytes, str]:
    formats = _elements(package, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    units = {f.get("numFmtId"): unit for f in formats if (unit := unit_in_format(f.get("formatCode", "")))}
    styles = _elements(package, "xl/styles.xml", "{*}cellXfs/{*}xf") if units else []
    return {b"%d" % n: units[style.get("numFmtId")] for n, style in enumerate(styles) if style.get("numFmtId") in units}


def _percent_styles(package: ZipFile) -> set[bytes]:
    formats = _elements(package, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    # A sign in quotes or after a backslash is only a label, and scales nothing.
    own = (f.get("numFmtId") for f in formats if "%" in re.sub(r'"[^"]*"|\\.', "", f.get("formatCode", "")[:300]))
    scaling, styles = {*_BUILT_IN_PERCENTS, *own}, _elements(package, "xl/styles.xml", "{*}cellXfs/{*}xf")
    return {b"%d" % n for n, style in enumerate(styles) if style.get("numFmtId") in scaling}


def _money_styles(package: ZipFile) -> set[bytes]:
    formats = _elements(package, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    # [$-409] names a language, and no currency.
    own = (f.get("numFmtId") for f in formats if re.search(r"[€£¥]|(?<!\[)\$|\[\$[^-]", f.get("formatCode", "")[:300]))
    money, styles = {*_BUILT_IN_MONEY, *own}, _elements(package, "xl/styles.xml", "{*}cellXfs/{*}xf")
    return {b"%d" % n for n, style in enumerate(styles) if style.get("numFmtId") in money}


def _dayless_styles(package: ZipFile) -> set[bytes]:
    formats = _elements(package, "xl/styles.xml", "{*}numFmts/{*}numFmt")
    own = (f.get("numFmtId") for f in formats if shows_no_day(f.get("formatCode", "")))
    dayless, styles = {str(BUILT_IN_MONTH), *own}, _elements(package, "xl/styles.xml", "{*}cellXfs/{*}xf")
    return {b"%d" % n for n, style in enumerate(styles) if style.get("numFmtId") in dayless}


def _struck_styles(package: ZipFile) -> set[bytes]:
    strikes = (font.find("{*}strike") for font in _elements(package, "xl/styles.xml", "{*}fonts/{*}font"))
    fonts = {
        str(n) for n, strike in enumerate(strikes) if strike is not None and strike.get("val", "1") in ("1", "true")
    }
    styles = _elements(package, "xl/styles.xml", "{*}cellXfs/{*}xf") if fonts else []
    return {b"%d" % n for n, style in enumerate(styles) if style.get("fontId") in fonts}


def _styled(chunk: bytes, styles: set[bytes]) -> Iterator[re.Match[bytes]]:
    for cell in re.finditer(_CELL, chunk if styles else b""):
        if (style := re.search(rb'\ss="([0-9]+)"', cell[0])) and style[1] in styles:
            yield cell


def _money(package: ZipFile, part: str, styles: set[bytes]) -> Iterator[tuple[tuple[int, int], Money]]:
    with package.open(part) as file:
        top = file.read(_TOP).rpartition(b"row>")[0]
    for cell in _styled(top, styles):
        value = re.search(_VALUE, top[cell.end() : cell.end() + 9000].partition(b"c>")[0])
        if value and not re.search(rb"""\st=["'][^n]""", cell[0]):
            yield (int(cell[2]) - 1, _column_index(cell[1])), Money(value[1])


def _hidden_rows(package: ZipFile, part: str, struck: set[bytes]) -> Iterator[int]:
    for chunk in row_chunks(package, part):
        yield from (int(row) - 1 for row in re.findall(_HIDDEN_ROW, chunk if b"hidden=" in chunk else b""))
        yield from (int(cell[2]) - 1 for cell in _styled(chunk, struck))


def _hidden_columns(package: ZipFile, part: str) -> Iterator[range]:
    with package.open(part) as file:
        top = file.read(_TOP)
    for column in re.findall(_TAG + rb"col\s[^<>]{0,300}", top):
        said = dict(re.findall(rb"""(\w+)=["'](\w{1,9})["']""", column))
        first, last = said.get(b"min", b""), said.get(b"max", b"")
        if said.get(b"hidden") in (b"1", b"true") and first.isdigit() and last.isdigit():
            yield range(int(first) - 1, int(last))


def _cells_styled(package: ZipFile, part: str, styles: set[bytes]) -> Iterator[tuple[int, int]]:
    for chunk in row_chunks(package, part) if styles else ():
        yield from ((int(cell[2]) - 1, _column_index(cell[1])) for cell in _styled(chunk, styles))


def _misread(
    package: ZipFile, part: str, padded: dict[bytes, int], percents: set[bytes], units: dict[bytes, str]
) -> Iterator[tuple[tuple[int, int], str | float]]:
    for chunk in row_chunks(package, part):
        if not (padded or percents or units or b't="e"' in chunk or re.search(_TAG + b"f[ >]", chunk)):
            continue
        for cell in re.finditer(_CELL, chunk):
            body = chunk[cell.end() : cell.end() + 9000].partition(b"c>")[0]
            value, style = re.search(_VALUE, body), re.search(rb'\ss="([0-9]+)"', cell[0])
            place = int(cell[2]) - 1, _column_index(cell[1])
            if value and b't="e"' in cell[0]:
                yield place, value[1].decode(errors="replace")
            elif not value and re.match(_TAG + b"f[ >]", body) and b't="str"' not in cell[0]:
                yield place, UNCALCULATED
            elif value and value[1].isdigit() and style and style[1] in padded and b't="s"' not in cell[0]:
                yield place, value[1].decode().zfill(padded[style[1]])
            elif value and style and style[1] in percents and not re.search(rb"""\st=["'][^n]""", cell[0]):
                yield place, Percentage(value[1])
            elif value and style and style[1] in units and not re.search(rb"""\st=["'][^n]""", cell[0]):
                yield place, labelled(float(value[1]), units[style[1]])

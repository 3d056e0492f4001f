"""Sheets of any length, in each format that Lotwright reads. A sheet is a name and its rows."""

import csv
from datetime import datetime
from functools import cache
from html import escape
from struct import pack
from zipfile import ZIP_DEFLATED, ZipFile

from db.sheets.grid import column_letters

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def zipped(path, parts):
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return path


def _plain(cell):
    return cell.isoformat(" ", "minutes") if isinstance(cell, datetime) else cell


def _tagged(rows, row, blank, number, text):
    @cache
    def written(cell):
        return (
            blank
            if cell is None
            else (text if isinstance(cell := _plain(cell), str) else number).format(escape(str(cell)))
        )

    return "".join(row.format("".join(map(written, cells))) for cells in rows)


def csv_folder(stem, sheets, encoding="utf-8", **dialect):
    stem.mkdir()
    for name, rows in sheets:
        with (stem / f"{name}.csv").open("w", encoding=encoding, newline="") as file:
            csv.writer(file, **dialect).writerows(map(_plain, row) for row in rows)
    return stem


def html(stem, sheets):
    (_, rows), *_ = sheets
    body = _tagged(rows, "<tr>{}</tr>\n", "<td></td>", "<td>{}</td>", "<td>{}</td>")
    (path := stem.with_suffix(".xls")).write_text(f"<html><p>Report</p><table>{body}</table></html>", encoding="utf-8")
    return path


def xml(stem, sheets):
    number, text = (f'<Cell><Data ss:Type="{kind}">{{}}</Data></Cell>' for kind in ("Number", "String"))
    pages = ((name, _tagged(rows, "<Row>{}</Row>\n", "<Cell/>", number, text)) for name, rows in sheets)
    body = "".join(f'<Worksheet ss:Name="{name}"><Table>{rows}</Table></Worksheet>' for name, rows in pages)
    space = '"urn:schemas-microsoft-com:office:spreadsheet"'
    (path := stem.with_suffix(".xls")).write_text(
        f"<Workbook xmlns={space} xmlns:ss={space}>{body}</Workbook>", "utf-8"
    )
    return path


def ods(stem, sheets):
    cell = "<table:table-cell office:value-type={}><text:p>{{0}}</text:p></table:table-cell>"
    kinds = "<table:table-cell/>", cell.format('"float" office:value="{0}"'), cell.format('"string"')
    pages = ((name, _tagged(rows, "<table:table-row>{}</table:table-row>", *kinds)) for name, rows in sheets)
    body = "".join(f'<table:table table:name="{name}">{rows}</table:table>' for name, rows in pages)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    content = f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body>"
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "content.xml": f"<office:document-content {spaces}>{content}</office:document-content>",
    }
    return zipped(stem.with_suffix(".ods"), parts)


def _filled(cells, texts):
    """Each has its place, and its number or that of its shared text."""
    for place, cell in enumerate(map(_plain, cells)):
        if cell is not None:
            yield place, isinstance(cell, str), texts.setdefault(cell, len(texts)) if isinstance(cell, str) else cell


def _links(sheets, ending):
    links = "".join(
        f'<Relationship Id="r{n}" Type="{_OFFICE}/worksheet" Target="worksheets/s{n}.{ending}"/>'
        for n in range(len(sheets))
    )
    main = f'<Relationship Id="r" Type="{_OFFICE}/officeDocument" Target="xl/workbook.{ending}"/>'
    parts = {"_rels/.rels": main, f"xl/_rels/workbook.{ending}.rels": links}
    return {name: f"<Relationships>{content}</Relationships>" for name, content in parts.items()}


def xlsx(stem, sheets, prefix=""):
    """As Excel writes it, with each text stored once."""
    texts, parts, letters, shared = {}, _links(sheets, "xml"), cache(column_letters), ' t="s"'

    def row(line, cells):
        filled = _filled(cells, texts)
        written = (f'<c r="{letters(at)}{line}"{shared * is_text}><v>{n}</v></c>' for at, is_text, n in filled)
        return f'<row r="{line}">{"".join(written)}</row>'

    def part(root, body):
        body = f"<{root}>{body}</{root}>"
        if prefix:
            body = body.replace("<", f"<{prefix}:").replace(f"<{prefix}:/", f"</{prefix}:")
        return body.replace(">", f' xmlns:{prefix or "x"}="x" xmlns:r="{_OFFICE}">', 1)

    for n, (_, rows) in enumerate(sheets):
        body = "".join(row(line, cells) for line, cells in enumerate(rows, start=1))
        parts[f"xl/worksheets/s{n}.xml"] = part("worksheet", f"<sheetData>{body}</sheetData>")
    listed = "".join(f'<sheet name="{name}" sheetId="{n + 1}" r:id="r{n}"/>' for n, (name, _) in enumerate(sheets))
    parts["xl/workbook.xml"] = part("workbook", f"<sheets>{listed}</sheets>")
    parts["xl/sharedStrings.xml"] = part("sst", "".join(f"<si><t>{escape(text)}</t></si>" for text in texts))
    return zipped(stem.with_suffix(".xlsx"), parts)


def xlsb_record(kind, body=b""):
    def packed(number):
        return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + packed(number >> 7)

    return packed(kind) + packed(len(body)) + body


def xlsb_text(text):
    return pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(stem, sheets):
    texts, parts, record = {}, _links(sheets, "bin"), xlsb_record

    def row(line, cells):
        written = (
            pack("<2B3I", 7, 12, at, 0, n) if is_text else pack("<2B2Id", 5, 16, at, 0, n)
            for at, is_text, n in _filled(cells, texts)
        )
        return pack("<2B2IH3x3I", 0, 25, line, 0, 300, 1, 0, len(cells) - 1) + b"".join(written)

    for n, (_, rows) in enumerate(sheets):
        extent = record(148, pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1))
        body = b"".join(row(line, cells) for line, cells in enumerate(rows))
        parts[f"xl/worksheets/s{n}.bin"] = record(129) + extent + record(145) + body + record(146) + record(130)
    listed = (record(156, pack("<II", 0, n + 1) + xlsb_text(f"r{n}") + xlsb_text(s[0])) for n, s in enumerate(sheets))
    parts["xl/workbook.bin"] = b"".join(listed) + record(144) + record(157, bytes(26)) + record(132)
    items = b"".join(record(19, b"\0" + xlsb_text(text)) for text in texts)
    parts["xl/sharedStrings.bin"] = record(159, pack("<II", len(texts), len(texts))) + items + record(160)
    return zipped(stem.with_suffix(".xlsb"), parts)


def xls_record(kind, body=b""):
    return pack("<HH", kind, len(body)) + body


def xls_file(path, stream):
    """A compound file with one stream."""

    def entry(name, kind, child, first, size):
        head = name.encode("utf-16-le").ljust(64, b"\0") + pack("<HBB3i", 2 * len(name) + 2, kind, 1, -1, -1, child)
        return head.ljust(116, b"\0") + pack("<iQ", first, size)

    sector, version = (512, 3) if len(stream) < 5_000_000 else (4096, 4)  # The header lists only 109 tables.
    count = max(len(stream), 4096) // sector + 1
    tables = count // (sector // 4 - 4) + 1
    following = [*[-3] * tables, -2, *range(tables + 2, tables + count + 1), -2]
    header = bytes.fromhex("d0cf11e0a1b11ae1") + pack("<16x5H10x", 62, version, 0xFFFE, sector.bit_length() - 1, 6)
    header += pack(f"<{8 + tables}i", tables, tables, 0, 4096, -2, 0, -2, 0, *range(tables))
    table = pack(f"<{len(following)}i", *following).ljust(tables * sector, b"\xff")
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, tables + 1, count * sector)
    start = header.ljust(512, b"\xff").ljust(sector, b"\0") + table + directory.ljust(sector, b"\0")
    path.write_bytes(start + stream.ljust(count * sector, b"\0"))
    return path


def xls(stem, sheets):
    texts, record = {}, xls_record

    def row(line, cells):
        written = (
            pack("<5HI", 0xFD, 10, line, at, 0, n) if is_text else pack("<5Hd", 0x203, 14, line, at, 0, n)
            for at, is_text, n in _filled(cells, texts)
        )
        return record(0x208, pack("<6HI", line, 0, len(cells), 255, 0, 0, 0x100)) + b"".join(written)

    def stored(text):
        """One that is too long for a record goes on in the next."""
        first, *more = (text[at : at + 4000].encode("utf-16-le") for at in range(0, len(text), 4000))
        return record(0x3C, pack("<HB", len(text), 1) + first) + b"".join(record(0x3C, b"\1" + part) for part in more)

    book, begin = (record(0x809, pack("<HH12x", 0x600, kind)) for kind in (0x05, 0x10))
    pages = [b"".join([begin, *(row(n, cells) for n, cells in enumerate(rows)), record(0x0A)]) for _, rows in sheets]
    book += record(0xE0, bytes(20))
    rest = record(0xFC, pack("<II", len(texts), len(texts))) + b"".join(map(stored, texts)) + record(0x0A)
    at = len(book) + sum(12 + len(name) for name, _ in sheets) + len(rest)
    for (name, _), page in zip(sheets, pages, strict=True):
        book, at = book + record(0x85, pack("<IHBB", at, 0, len(name), 0) + name.encode()), at + len(page)
    return xls_file(stem.with_suffix(".xls"), b"".join([book, rest, *pages]))

"""Files that are neither CSV nor a plain .xlsx. The binary ones are put together here, record by record."""

import os
import subprocess
import sys
from datetime import datetime
from pathlib import Path
from struct import pack

import pytest
from openpyxl import load_workbook

from db.sheets.options import Options
from db.sheets.plants import read_plant, write_plant
from db.sheets.source import Source
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from tests.sheets import brewery, gist, reading_of, text_file, workbook
from tests.workbook_formats import xls_file, xls_record, xlsb_record, xlsb_text, zipped

PAGE = """<!DOCTYPE html><style>td {color: red}</style><h1>Forecast in thousands</h1><table>
<tr><th>Product<th colspan=2>Region<th>W02<tr><td rowspan=2>M&auml;rzen<td>N<td>E<td x:num="1.25">1
<tr><td>S<td>W<td>&nbsp;2</table>"""
XML = """<?xml version="1.0" encoding="ISO-8859-1"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="S"><Table>
<Row ss:Index="2"><Cell><Data ss:Type="String">Product</Data></Cell>
<Cell ss:Index="3"><Data ss:Type="DateTime">2027-01-17T00:00:00.000</Data></Cell></Row>
<Row><Cell ss:MergeDown="1"><Data ss:Type="String">Märzen</Data></Cell><Cell/><Cell><Data ss:Type="Number">1250</Data>
</Cell></Row><Row><Cell ss:Index="3"><Data ss:Type="Number">2000</Data></Cell></Row></Table></Worksheet></Workbook>"""
ARCHIVE = "MIME-Version: 1.0\nContent-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n"
PRINTED = "Open orders\n\nProduct   Due date      Qty\n-------   ----------   ----\nMärzen    2027-01-17   1250\n"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PAGE, "utf-8"),
        (PAGE, "utf-16"),
        (XML, "latin-1"),
        (ARCHIVE + PAGE.replace("=", "=3D"), "ascii"),
        (PRINTED + "Märzen    2027-01-17   2000", "cp1252"),
    ],
    ids=["page", "wide page", "xml", "archive", "printed"],
)
def test_text_that_calls_itself_a_workbook(tmp_path, text, encoding):
    path = text_file(tmp_path, text, encoding, "export.xls")
    assert gist(reading_of(tmp_path, path)) == "Märzen 17/01 1250, Märzen 17/01 2000"


def ods(path, *, monthly=False):
    def row(*cells, shown="visible"):
        return f'<table:table-row table:visibility="{shown}">{"".join(cells)}</table:table-row>'

    def cell(value, more=""):
        kind = f'"float" office:value="{value}"' if isinstance(value, int) else '"string"'
        return f"<table:table-cell office:value-type={kind} {more}><text:p>{value}</text:p></table:table-cell>"

    spaces = (f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    calc = 'xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    rows = row(cell("Product"), cell("W02")) + row(cell("Ale"), cell(7))
    rows += row(cell("Ale"), cell("#DIV/0!", 'calcext:value-type="error"'), shown="filter")
    if monthly:
        month = 'office:value-type="date" office:date-value="2027-02-01"><text:p>Feb-27</text:p>'
        rows = '<table:table-column/><table:table-column table:visibility="collapse"/>'
        rows += row(cell("Product"), cell("W02"), f"<table:table-cell {month}</table:table-cell>")
        rows += row(cell("Ale"), cell(7), cell(28))
    rows += '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    body = f'<office:body><office:spreadsheet><table:table table:name="S">{rows}</table:table></office:spreadsheet>'
    content = f"<office:document-content {' '.join(spaces)} {calc}>{body}</office:body></office:document-content>"
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped(path, {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsb(path, *, monthly=False):
    record, wide = xlsb_record, xlsb_text

    def row(number, name, last, flags=0):
        return record(0, pack("<IIHBBBI", number, 0, 300, 0, flags, 0, 0)) + record(6, bytes(8) + wide(name)) + last

    second = pack("<II", 1, 0)
    rows = row(0, "Product", record(6, second + wide("W02"))) + row(1, "Ale", record(5, second + pack("<d", 7)))
    rows += row(2, "Ale", record(3, second + b"\x07"), flags=0x10)
    columns, styles = b"", {}
    if monthly:
        rows = row(0, "Product", record(6, second + wide("W02")) + record(5, pack("<IId", 2, 1, 46419)))
        rows += row(1, "Ale", record(5, second + pack("<d", 7)) + record(5, pack("<IId", 2, 0, 28)))
        columns = record(60, pack("<4IH", 1, 1, 0, 0, 1))
        formats = b"".join(record(47, pack("<HH12x", 0, shown)) for shown in (0, 17))
        styles = {"xl/styles.bin": record(617, pack("<I", 2)) + formats + record(618)}
    link = '<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>'
    main = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
    sheets = record(156, pack("<II", 0, 1) + wide("rId1") + wide("S")) + record(144) + record(157, bytes(26))
    parts = {
        "_rels/.rels": f'<Relationships><Relationship Id="r" Type="{main}" Target="xl/workbook.bin"/></Relationships>',
        "xl/_rels/workbook.bin.rels": link,
        "xl/workbook.bin": sheets + record(132),
        "xl/worksheets/sheet1.bin": record(148, pack("<4I", 0, 2, 0, 2)) + columns + record(145) + rows + record(146),
    }
    return zipped(path, parts | styles)


def xls(path, *, monthly=False):
    record = xls_record

    def label(row, column, text):
        return record(0x204, pack("<4HB", row, column, 0, len(text), 0) + text.encode())

    book, sheet = (record(0x809, pack("<HH12x", 0x600, kind)) for kind in (0x05, 0x10))
    book += record(0x41E, pack("<HHB", 164, 9, 0) + b"mmmm yyyy")
    book += b"".join(record(0xE0, pack("<HH16x", 0, shown)) for shown in (0, 164))
    book += record(0x85, pack("<IHBB", len(book) + 17, 0, 1, 0) + b"S") + record(0x0A)
    sheet += record(0x208, pack("<6HI", 2, 0, 2, 255, 0, 0, 0x120)) + label(0, 0, "Product") + label(0, 1, "W02")
    sheet += label(1, 0, "Ale") + record(0x203, pack("<3Hd", 1, 1, 0, 7))
    if monthly:
        sheet += record(0x7D, pack("<6H", 1, 1, 0, 0, 1, 0)) + record(0x203, pack("<3Hd", 0, 2, 1, 46419))
        sheet += record(0x203, pack("<3Hd", 1, 2, 0, 28)) + record(0x0A)
    else:
        sheet += label(2, 0, "Ale") + record(0x205, pack("<3HBB", 2, 1, 0, 7, 1)) + record(0x0A)
    return xls_file(path, book + sheet)


@pytest.mark.parametrize("write", [ods, xlsb, xls])
def test_other_workbooks_with_their_errors_and_hidden_rows(tmp_path, write):
    source = Source(write(tmp_path / f"book.{write.__name__}"), brewery(), [demand := TABLES["demand"]])
    assert gist(source.read(demand, Options(hidden_rows="skip"))) == "Ale 17/01 7"
    with pytest.raises(InputError, match=r"B3\): The cell shows the error #DIV/0!"):
        gist(source.read(demand, Options(hidden_rows="read")))


@pytest.mark.parametrize("write", [ods, xlsb, xls])
def test_other_workbooks_with_their_months_and_hidden_columns(tmp_path, write):
    source = Source(write(tmp_path / f"book.{write.__name__}", monthly=True), brewery(), [demand := TABLES["demand"]])
    reading = source.read(demand, Options(hidden_columns="skip"))
    assert gist(reading) == "Ale 07/02 7, Ale 14/02 7, Ale 21/02 7, Ale 28/02 7"


def test_a_script_with_no_guard_runs_once(tmp_path):
    script = "import pathlib, sys\nfrom db.sheets.opening import open_grids\nprint('ran')\n"
    script += "open_grids(pathlib.Path(sys.argv[1]), None, set())"
    command = [sys.executable, text_file(tmp_path, script, name="script.py"), xls(tmp_path / "book.xls")]
    root = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[3])}
    assert subprocess.run(command, capture_output=True, text=True, check=True, env=root).stdout == "ran\n"


def merged(tmp_path, cells, rows):
    return workbook(tmp_path, lambda page: [page.merge_cells(each) for each in cells.split()], Sheet=rows)


def test_a_merged_figure_holds_for_all_its_cells_unless_it_is_a_quantity(tmp_path):
    path = merged(tmp_path, "B2:C3", [["Product", "Kegger 1", "Kegger 2"], ["Ale", 5], ["Märzen"]])
    assert [row["units_per_hour"] for row in reading_of(tmp_path, path, "rates").check(path)] == [5] * 4
    path = merged(tmp_path, "A2:A3", [["Product", "W02"], [40711, 5], [None, 6]])
    assert gist(reading_of(tmp_path, path)) == "40711 17/01 5, 40711 17/01 6"
    with pytest.raises(InputError, match="merged over several columns"):
        gist(reading_of(tmp_path, merged(tmp_path, "B2:C2", [["Product", "W02", "W03"], ["Ale", 5]])))
    with pytest.raises(InputError, match="must be filled in"):
        gist(
            reading_of(
                tmp_path, merged(tmp_path, "C2:C3", [["Product", "Due", "Qty"], ["Ale", "W02", "5"], ["Ale", "W03"]])
            )
        )


def test_a_shift_that_ends_at_midnight(tmp_path):
    def as_time(page):
        page["C2"].number_format = "hh:mm"

    path = workbook(tmp_path, as_time, Shifts=[["Días", "Inicio", "Fin"], ["lunes a martes", "16:00", 1]])
    assert reading_of(tmp_path, path, "shifts").check(path) == [
        {"days": ("Mon", "Tue"), "start": "16:00", "end": "24:00"}
    ]


def test_a_whole_plant_names_what_it_passes_over(tmp_path):
    draft = brewery(stock=[{"product": "Ale", "site": "Plant", "opening": 5}])
    write_plant(draft, path := tmp_path / "plant.xlsx")
    book, notes = load_workbook(path), []
    book["rates"].title, book["stock"]["C1"] = "How fast", "Qty on hand"
    book["stock"]["J1"], book["stock"]["J2"] = "Shelf", "B"
    book.create_sheet("Ideas").append([datetime(2027, 1, 1)])
    book.save(path)
    assert read_plant(path, notes=notes) == draft
    assert notes == [
        "Sheets passed over, since no table has their name: Ideas.",
        "stock: Columns left out: Shelf.",
        "How fast: It was read as rates, whose headings it has.",
    ]

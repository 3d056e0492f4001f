"""Cells that mean something else for what stands beside them: a sign, a weight, a length, a format, a merge."""

from datetime import datetime, time
from zipfile import ZipFile

import pytest

from db.sheets.options import Options
from tests.sheets import brewery, gist, outcomes, reading_of, text_file, workbook

DAY = datetime(2027, 1, 12)
STOP = "Kegger 2 12/01 06:00 12/01 14:00"


def merged(folder, rows, *ranges):
    return workbook(folder, lambda page: [page.merge_cells(cells) for cells in ranges], Export=rows)


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("stock", "Item;Qty;Sign|Ale;70;+|Ale;20;-", "Ale 50"),
        ("stock", "Item;+/-;Qty|Ale;;70|Ale;-;20", "Ale 50"),
        ("stock", "Item;Qty;Trend|Ale;70;+|Märzen;20;-", "Ale 70, Märzen 20"),
        ("stock", "Item;Qty;Sign|Ale;70;+|Ale;-20;-", "Ale 50"),
        ("demand", "Item;Due;Qty;D/C|Ale;W02;70;D|Ale;W03;5;D", "Ale 17/01 70, Ale 24/01 5"),
        ("demand", "Item;Due;Qty;Customer type|Ale;W02;70;C|Ale;W03;5;D", "Ale 17/01 70, Ale 24/01 5"),
        ("receipts", "Item;Sem 1;Sem 2;Suma|Ale;7;8;15", "Ale 10/01 7, Ale 17/01 8"),
        ("products", "Item;Holding cost (2% of price)|Ale;3", "Ale 3"),
        ("stock", "Item;Stock;UoM;Minimum (pallets)|Ale;3;PAL;4", "Ale 3 4"),
        ("downtime", "Line;Start;Duration|Kegger 2;2027-01-12 06:00;480 min", STOP),
        ("downtime", "Date;Reason|2027-01-12;Fair|2027-01-14;", "12/01 13/01 Fair, 14/01 15/01"),
        ("downtime", "Date;Week|2027-01-12;2", "12/01 13/01"),
        ("downtime", "Line;Start;End;Working day|Kegger 2;2027-01-12 06:00;2027-01-12 14:00;Yes", STOP),
        ("rates", "Line;Item;Rate;Unit weight (kg)|Kegger 1;Ale;60;2", "Kegger 1 Ale 60"),
        ("demand", "Item;Due;Qty (kg);Weight (kg)|Ale;W02;70;75", "Ale 17/01 70"),
        ("downtime", "Máquina;Data;Início;Duração (min)|Kegger 2;2027-01-12;06:00;480", STOP),
        ("downtime", "Line;Start;Duration|Kegger 2;2027-01-12 06:00;8:00", STOP),
        ("downtime", "Line;Start;End|Kegger 2;2027-01-12 06:00;14:00", STOP),
        ("downtime", "Line;Date;Time|Kegger 2;2027-01-12;06:00 to 14:00", STOP),
        ("downtime", "Line;Date;Days|Kegger 2;2027-01-12;2", "Kegger 2 12/01 14/01"),
        ("overtime", "Linha;Data;Das;Às|Kegger 2;2027-01-12;06:00;14:00", STOP),
        ("downtime", "Line;Date;Start;End|Kegger 2;2027-01-12;06:00;14:00|Line;Date;Start;End", STOP),
        ("downtime", "Date;Kegger 1;Kegger 2|2027-01-12;;x|2027-01-13;;", "Kegger 2 12/01 13/01"),
        ("changeovers", ";;Para;|;;Ale;Märzen|De;Ale;;1|;Märzen;2;", "Ale Märzen 1, Märzen Ale 2"),
        ("demand", "Item;W01;;W02;|;Qty;Value;Qty;Value|Ale;7;70;8;80", "Ale 10/01 7, Ale 17/01 8"),
        ("products", "Item;Description|Family: Beer;|Stout;Dark|Page 1 of 2;|1 items;", "Stout Dark"),
    ],
)
def test_what_needs_no_question(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows


@pytest.mark.parametrize(
    ("table", "sheet", "answered"),
    [
        (
            "demand",
            "Item;Due;Qty;Sign|Ale;W02;70;+|Ale;W02;5;-",
            ["Ale 17/01 5", "Ale 17/01 70", "Ale 17/01 70, Ale 17/01 5"],
        ),
        ("rates", "Line;Item;Rate (kg/h);Unit weight (g)|Kegger 1;Ale;60;500", ["Kegger 1 Ale 120", "Kegger 1 Ale 60"]),
        ("rates", "Linha;Item;Vazão (hl/h);Volume (L)|Kegger 1;Ale;6;50", ["Kegger 1 Ale 12", "Kegger 1 Ale 6"]),
        ("stock", "Item;Existencia (kg);Peso unitario|Ale;60;2", ["Ale 30", "Ale 30000", "Ale 60"]),
        ("stock", "Item;Stock (cases);Minimum (pallets)|Ale;60;2", ["Ale 60 2", "Ale 60 24"]),
        ("stock", "Ale;70|Märzen;20", ["Ale 70, Märzen 20", "Ale, Märzen"]),
        ("products", "Item;Margem (%)|Ale;25", ["Ale", "Ale 25"]),
        (
            "downtime",
            "Start;Duration|2027-01-12 06:00;2",
            [f"12/01 06:00 {end}" for end in ("12/01 06:02", "12/01 08:00", "14/01 06:00")],
        ),
        ("downtime", "Date;Kegger 1|2027-01-12;Repair", ["12/01 13/01"]),
        (
            "demand",
            "Item;W01;;W02;|;North;South;North;South|Ale;7;1;;",
            ["Ale 10/01 7", "Ale 10/01 1", "Ale 10/01 7, Ale 10/01 1"],
        ),
    ],
)
def test_what_each_answer_gives(tmp_path, table, sheet, answered):
    assert outcomes(tmp_path, sheet, table) == answered


@pytest.mark.parametrize(
    ("table", "sheet", "about"),
    [
        ("stock", "Material;Quantity;D/C|Ale;70;S|Ale;20;H", "signs"),
        ("receipts", "Item;Fecha;Tipo;Cantidad|Ale;2027-01-15;Entrada;70|Ale;2027-01-15;Salida;20", "signs"),
        ("downtime", "Date;Duration (h)|2027-01-12;8", "part_days"),
        ("downtime", "Date;Working day|2027-01-12;No|2027-01-13;Yes", "statuses"),
        ("shifts", "Days;Start;End;Break (min)|Mon-Fri;06:00;14:00;30", "columns"),
    ],
)
def test_what_is_asked_about(tmp_path, table, sheet, about):
    assert [question.answers[0].option for question in reading_of(tmp_path, sheet, table).questions] == [about]


@pytest.mark.parametrize(
    ("table", "sheet", "fault"),
    [
        ("stock", "Item;Lot;Qty;Sign|Ale;a;many;+|Ale;b;20;-", "“many” is not a number"),
        ("downtime", "Start;Hours|2027-01-12 06:00;8|2027-01-13 06:00;", "(B3): This cell must be filled in"),
    ],
)
def test_a_bad_cell_is_named_and_raises_no_question(tmp_path, table, sheet, fault):
    reading = reading_of(tmp_path, sheet, table)
    assert not reading.questions
    assert fault in str(reading.problems[0])


def test_a_credit_that_was_said_to_lower_stock(tmp_path):
    sheet = "Material;Quantity;D/C|Ale;70;S|Ale;20;H"
    assert gist(reading_of(tmp_path, sheet, "stock", Options(signs={"h": "minus"}))) == "Ale 50"


@pytest.mark.parametrize(("unit", "rate"), [("bottle", 30), ("kg", 60)])
def test_a_products_own_unit_settles_a_rate_by_weight(tmp_path, unit, rate):
    draft = brewery(products=[{"product": "Ale", "unit": unit}])
    sheet = "Line;Item;Rate (kg/h);Unit weight (kg)|Kegger 1;Ale;60;2"
    assert gist(reading_of(tmp_path, sheet, "rates", draft=draft)) == f"Kegger 1 Ale {rate}"


@pytest.mark.parametrize(("shown", "hours"), [('0 "min"', 0.1), ("0.0\\ \\m\\i\\n_)", 0.1), ('0 "approx"', 6)])
def test_a_unit_in_a_number_format(tmp_path, shown, hours):
    def touch_up(page):
        page["C2"].number_format = shown

    path = workbook(tmp_path, touch_up, Export=[["From", "To", "Time"], ["Ale", "Märzen", 6], ["Märzen", "Ale", 6]])
    assert gist(reading_of(tmp_path, path, "changeovers")) == f"Ale Märzen {hours}, Märzen Ale 6"


def test_a_unit_in_the_format_of_other_workbooks(tmp_path):
    texts = ["From", "To", "Time"], ["Ale", "Märzen"]
    top, names = ("".join(f'<Cell><Data Type="String">{text}</Data></Cell>' for text in row) for row in texts)
    old = text_file(
        tmp_path,
        """<Workbook><Styles><Style ID="m"><NumberFormat Format='0 "min"'/></Style></Styles><Worksheet Name="A">"""
        f'<Table><Row>{top}</Row><Row>{names}<Cell StyleID="m"><Data Type="Number">6</Data></Cell></Row></Table>'
        "</Worksheet></Workbook>",
    )
    cell = '<table:table-cell office:value-type="{}"{}><text:p>{}</text:p></table:table-cell>'
    top, names = ("".join(cell.format("string", "", text) for text in row) for row in texts)
    rows = top, names + cell.format("float", ' office:value="6"', "6 min")
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with ZipFile(tmp_path / "book.ods", "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr("META-INF/manifest.xml", "<manifest/>")
        table = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
        package.writestr(
            "content.xml",
            f'<office:document-content {spaces}><table:table table:name="A">{table}</table:table>'
            "</office:document-content>",
        )
    for path in (old, tmp_path / "book.ods"):
        assert gist(reading_of(tmp_path, path, "changeovers")) == "Ale Märzen 0.1"


def test_figures_and_times_merged_down_side_by_side(tmp_path):
    path = merged(tmp_path, [["Item", "Holding cost", "Late cost"], ["Ale", 1, 2], ["Märzen"]], "B2:B3", "C2:C3")
    assert gist(reading_of(tmp_path, path, "products")) == "Ale 1 2, Märzen 1 2"
    rows = [["Line", "Date", "Start", "End"], ["Kegger 1", DAY, time(6), time(14)], ["Kegger 2", DAY]]
    assert gist(reading_of(tmp_path, merged(tmp_path, rows, "C2:C3", "D2:D3"), "downtime")).endswith(STOP)


def test_date_and_time_under_one_heading(tmp_path):
    rows = [["Line", "Start", None, "End"], [None, *["Date", "Time"] * 2], ["Kegger 2", DAY, time(6), DAY, time(14)]]
    assert gist(reading_of(tmp_path, merged(tmp_path, rows, "A1:A2", "B1:C1", "D1:E1"), "downtime")) == STOP


def test_an_export_that_goes_on_in_a_second_sheet(tmp_path):
    sheets = {name: [["Item", "Due", "Qty"], ["Ale", "W02", n]] for n, name in enumerate(("Orders", "Orders (2)"), 1)}
    assert outcomes(tmp_path, workbook(tmp_path, **sheets)) == ["Ale 17/01 1", "Ale 17/01 2"]

"""Large sheets are searched as bytes. What that finds, and where, must be what reading them finds."""

import csv
import random

import pytest
from xlsxwriter import Workbook

from db import load_plant
from db.files import check_limits, load_project
from db.sheets.options import Options, Unclear
from db.sheets.source import read_sheet
from solver import InputError
from solver.plant import limits
from solver.plant.tables import TABLES
from tests.oversized import FORMATS, PAST, SHEET_WRITERS, matrix_plant, plant_with, sheets_of, stopped
from tests.sheets import text_file
from tests.workbook_formats import csv_folder, html, ods, xls, xlsb, xlsx, xml

HEADING = ["product", "site", "due", "quantity", "order", "Remarks"]
ROW = ["P0", "S0", "2027-01-04", 7, "A1", None]


def as_csv(encoding="utf-8", **dialect):
    return lambda stem, sheets: csv_folder(stem, sheets, encoding, **dialect) / "demand.csv"


WRITERS = {
    "csv": as_csv(),
    "quoted": as_csv("utf-8-sig", quoting=csv.QUOTE_ALL),
    "semicolons": as_csv("cp1252", delimiter=";"),
    "unicode text": as_csv("utf-16", delimiter="\t"),
    "macintosh": as_csv(lineterminator="\r"),
    "prefixed": lambda stem, sheets: xlsx(stem, sheets, "x"),
    **{write.__name__: write for write in (xlsx, ods, xml, html, xlsb, xls)},
}


@pytest.fixture(autouse=True)
def every_file_is_large(monkeypatch):
    monkeypatch.setattr(limits, "QUICKLY_READ_BYTES", 0)
    monkeypatch.setattr("db.sheets.skimming.chunks._BLOCK", 3_000)  # Many rows then straddle two blocks.


@pytest.fixture
def unread(monkeypatch):
    for reader in ("db.sheets.plants.open_grids", "db.sheets.source.open_grids"):
        monkeypatch.setattr(reader, lambda *_: pytest.fail("The rows were read."))


def row_with(**cells):
    return list({**dict(zip(HEADING, ROW, strict=True)), **cells}.values())


def orders(path, options=None):
    return read_sheet(path, TABLES["demand"], plant_with(), options).check(path)


def refusal(path):
    with pytest.raises(InputError) as raised:
        orders(path)
    return [str(problem) for problem in raised.value.problems]


@pytest.mark.parametrize("form", WRITERS)
def test_late_cells_past_a_limit_are_named_as_reading_names_them(tmp_path, monkeypatch, form):
    dice, rows = random.Random(form), [ROW] * 500
    harmless = [row_with(Remarks=text) for text in ('Ring, "first"\nP0,S0,2027-01-04,1e20\n', "café " * 2_200, 1e20)]
    past = [row_with(order="a, b; " * 1_700 + "c"), row_with(quantity=1e16), row_with(quantity="12345678901234567")]
    for row in [*harmless * 3, *[[None] * 6] * 5, *past]:
        rows.insert(dice.randrange(150, len(rows)), row)
    path = WRITERS[form](tmp_path / "orders", [("demand", [["Open orders", *[None] * 5], HEADING, *rows])])
    with monkeypatch.context() as small:
        small.setattr(limits, "QUICKLY_READ_BYTES", 10**9)
        by_reading = refusal(path)
    monkeypatch.setattr("db.sheets.source.open_grids", lambda *_: pytest.fail("The rows were read."))
    assert refusal(path) == by_reading
    assert len(by_reading) == 3


@pytest.mark.parametrize("form", WRITERS)
def test_what_only_looks_past_a_limit_is_read(tmp_path, form):
    odd = [
        row_with(Remarks="P0,S0,2027-01-04,7\nP0,S0,2027-01-04,1e20\nP0;S0;2027-01-04;1e20\n" + "x" * 11_000),
        row_with(order="340123451234567895"),
        row_with(order="x" * limits.MOST_CHARACTERS),
        row_with(quantity=10**15),
        row_with(quantity=1e-12),
    ]
    assert len(orders(WRITERS[form](tmp_path / "orders", [("demand", [HEADING, *[ROW] * 200, *odd])]))) == 205


@pytest.mark.parametrize(
    "figure",
    ["10000000000000000", '"10,000,000,000,000,000"', "10 000 000 000 000 000", "1.0E16", "2e+150", "1E+017", "-1e16"],
)
def test_a_large_number_is_found_however_it_is_written(tmp_path, unread, figure):
    text = "product,quantity,due\n" + "P0,7,2027-01-04\n" * 300 + f"P0,{figure},2027-01-04"
    assert refusal(text_file(tmp_path, text)) == [
        "demand, row 302, column quantity (B302): The number is too large: the limit is 15 digits."
    ]


@pytest.mark.parametrize("figure", ["0,0000000001", "0,00000000000025", "1E-10", "1E-012", "2,5e-300"])
def test_a_small_rate_is_found_however_it_is_written(tmp_path, unread, figure):
    path = text_file(tmp_path, "line;product;units_per_hour\n" + "L0;P0;7,5\n" * 300 + f"L0;P0;{figure}\n")
    with pytest.raises(InputError, match=r"\(C302\): The number is too small"):
        read_sheet(path, TABLES["rates"], plant_with())


@pytest.mark.parametrize("figure", ["1e16", "1E+16", "9" * 17])
def test_barcodes_keys_fractions_and_inch_marks_hide_nothing(tmp_path, unread, figure):
    extra = '000000000000123456,4b1f3e12-9e77-4e21-8a3e-03e1255e9e10,0.0000000000,5" pot,340123451234567895,3.40123E+17'
    usual = f"P0,0.33333333333333331,2027-01-04,{extra}\n"
    text = "product,quantity,due,Material,Key,Tax,Pack,Pallet,Mangled\n" + usual * 2_502 + f"P0,{figure},2027-01-04"
    assert "(B2504): The number is too large" in refusal(text_file(tmp_path, text))[0]


def test_inch_marks_beside_notes_of_several_lines_hide_nothing(tmp_path, unread):
    rows = 'P0,7,2027-01-04,3/4" pipe\nP0,7,2027-01-04,"Ring,\nP0,1e17,""first"""\nP0,7,2027-01-04,"Late,"\n'
    path = text_file(tmp_path, "product,quantity,due,Remarks\n" + rows * 301 + "P0,1e16,2027-01-04")
    assert [text[:45] for text in refusal(path)] == ["demand, row 1206, column quantity (B1206): Th"]


@pytest.mark.parametrize("form", ["csv", "xlsx", "ods", "xml", "html", "xls"])
def test_a_cell_past_a_limit_counts_only_under_a_title_that_keeps_its_row(tmp_path, monkeypatch, form):
    def sheet(title):
        rows = [
            HEADING,
            ["Open orders", *[None] * 5],
            *[ROW] * 200,
            [title, *[None] * 5],
            *[ROW] * 50,
            row_with(quantity=1e16),
        ]
        return WRITERS[form](tmp_path / title, [("demand", rows)])

    assert len(orders(sheet("Closed orders"))) == 200
    monkeypatch.setattr("db.sheets.source.open_grids", lambda *_: pytest.fail("The rows were read."))
    assert "The number is too large" in refusal(sheet("Late orders"))[0]


def test_a_cell_too_long_for_the_csv_module_is_named(tmp_path, unread):
    text = (
        "product,quantity,due,order\n"
        + "P0,7,2027-01-04,A\n" * 299
        + "P0,7,2027-01-04,A\0\n"
        + "P0,7,2027-01-04,"
        + "A" * 200_000
    )
    assert "(D302): The text is too long" in refusal(text_file(tmp_path, text))[0]


def test_a_cell_past_a_limit_does_not_count_in_a_row_or_column_that_is_left_out(tmp_path):
    start = "product,quantity,due,order,status\n" + "P0,7,2027-01-04,A,Open\n" * 300
    assert len(orders(text_file(tmp_path, start + "P0,1e16,2027-01-04,B,Cancelled"))) == 300
    with pytest.raises(Unclear):
        orders(text_file(tmp_path, start + "P0,1e16,2027-01-04,B,Blocked"))
    path = text_file(tmp_path, start + f"P0,7,2027-01-04,{'B' * 10_001},Open")
    assert len(orders(path, Options(columns={"order": ""}))) == 301


@pytest.mark.parametrize("form", ["folder", "excel", "json"])
def test_a_long_text_opens_to_be_mended_and_a_long_number_does_not(tmp_path, monkeypatch, form):
    text, number = (FORMATS[form](tmp_path / limit, PAST[limit][1](), 300) for limit in ("long order", "digits"))
    assert len(load_project(text).scenario.draft.rows("demand")) == 302
    for reader in ("db.sheets.plants.open_grids", "db.json_files._parsed"):
        monkeypatch.setattr(reader, lambda *_: pytest.fail("The rows were read."))
    with pytest.raises(InputError, match="15 digits"):
        load_project(number)


@pytest.mark.parametrize("form", sorted(SHEET_WRITERS.keys() - {"xlsb"}))  # Its loader does not tell what is merged.
def test_only_the_stops_that_name_no_line_count_for_every_line(tmp_path, monkeypatch, form):
    def plant(of_all):
        draft = stopped(of_all, lines=10)
        own = [{**draft.rows("downtime")[0], "line": "L1"}] * 200
        sheets = sheets_of(draft.with_rows("downtime", [*own, *draft.rows("downtime")]), 0)
        return SHEET_WRITERS[form](tmp_path / f"plant{of_all}", sheets)

    monkeypatch.setattr(limits, "MOST_SPANS", 1_200)
    check_limits(plant(100), None)
    with pytest.raises(InputError, match="too many shifts and stops"):
        check_limits(plant(101), None)


@pytest.mark.parametrize("shape", ["merged", "filled down"])
def test_stops_under_a_merged_line_and_formulas_that_show_nothing_do_not_count_for_every_line(
    tmp_path, monkeypatch, shape
):
    with Workbook(path := tmp_path / "plant.xlsx") as book:
        for name, rows in sheets_of(stopped(1, lines=10), 0):
            page = book.add_worksheet(name)
            for line, row in enumerate(rows):
                page.write_row(line, 0, [cell if isinstance(cell, int | None) else str(cell) for cell in row])
        page = book.get_worksheet_by_name("downtime")
        page.write_column(0, 2, ["line", "L0"])
        for line in range(2, 300):
            if shape == "merged":
                page.write_row(line, 0, ["2027-01-04 00:00", "2027-01-04 01:00"])
            else:
                for place in range(3):
                    page.write_formula(line, place, '=IF(TRUE,"",1)', None, "")
        if shape == "merged":
            page.merge_range(1, 2, 299, 2, "L0")
    monkeypatch.setattr(limits, "MOST_SPANS", 300)
    check_limits(path, None)
    monkeypatch.setattr(limits, "MOST_SPANS", 0)
    with pytest.raises(InputError, match="too many shifts and stops"):
        check_limits(path, None)


@pytest.mark.parametrize("form", SHEET_WRITERS)
def test_a_matrix_counts_a_row_for_each_figure_but_not_for_its_zeros_or_totals(tmp_path, monkeypatch, form):
    def plant(rows):
        *others, (name, demand) = matrix_plant(rows, 24, blanks=4)
        return SHEET_WRITERS[form](tmp_path / f"plant{rows}", [*others, (name, [*demand, ["Total", None, *[9] * 24]])])

    monkeypatch.setattr(limits, "MOST_ROWS", 2_000 + 3 + 1 + 24 + 200 * 20)
    check_limits(plant(200), None)
    with pytest.raises(InputError, match="too many rows"):
        check_limits(plant(201), None)


@pytest.mark.parametrize("form", SHEET_WRITERS)
def test_the_places_of_a_list_are_counted_wherever_their_columns_stand(tmp_path, monkeypatch, unread, form):
    def plant(places):
        demand = [[f"A{n}", "S1", "2027-01-04", 7, f"P{n % places}"] for n in range(400)]
        sheets = [*matrix_plant(0, 24)[:-1], ("demand", [["order", "site", "due", "quantity", "product"], *demand])]
        return SHEET_WRITERS[form](tmp_path / f"plant{places}", sheets)

    monkeypatch.setattr(limits, "MOST_STOCK_LEVELS", 200 * 24)
    check_limits(plant(200), None)
    with pytest.raises(InputError, match="too much stock"):
        load_plant(plant(201))


def test_the_places_of_a_matrix_count_toward_the_stock_to_follow(tmp_path, monkeypatch, unread):
    monkeypatch.setattr(limits, "MOST_STOCK_LEVELS", 200 * 24)
    check_limits(csv_folder(tmp_path / "full", matrix_plant(200, 24)), None)
    with pytest.raises(InputError, match="too much stock"):
        load_plant(csv_folder(tmp_path / "over", matrix_plant(201, 24)))


def test_an_imported_matrix_is_refused_unread_unless_part_of_it_may_be_set_aside(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MOST_ROWS", 500)
    draft, row = plant_with([24] * 2), "P0,7,7"
    heading = ",".join(["product", *(period["period"] for period in draft.rows("periods"))])
    rows = "".join(f"{row},{figure}\n" for figure in ("Forecast", "Projected stock") * 150)
    path = text_file(tmp_path, f"{heading},Key figure\n{rows}")
    assert len(read_sheet(path, TABLES["demand"], draft, Options(only={"Key figure": "Forecast"})).check(path)) == 300
    path = text_file(tmp_path, heading + f"\n{row}" * 150 + "\nProjected stock" + f"\n{row}" * 150 + "\n")
    assert len(read_sheet(path, TABLES["demand"], draft, Options(only={"block": "demand"})).check(path)) == 300
    monkeypatch.setattr("db.sheets.source.open_grids", lambda *_: pytest.fail("The rows were read."))
    with pytest.raises(InputError, match="too many rows"):
        read_sheet(text_file(tmp_path, heading + f"\n{row}" * 251), TABLES["demand"], draft)


@pytest.mark.parametrize("write", [csv_folder, xlsx])
def test_rules_are_counted_to_the_last(tmp_path, monkeypatch, unread, write):
    def plant(rules):
        rows = [{"attribute": "Size", "from": f"A{n}", "to": "B", "hours": 1} for n in range(rules)]
        *others, (name, listed) = sheets_of(plant_with(changeover_rules=rows), 0)
        return write(tmp_path / f"plant{rules}", [*others, (name, [["Rules"], *listed, ["Total", None, None, rules]])])

    monkeypatch.setitem(limits.MOST_ROWS_OF, "changeover_rules", 6_000)
    check_limits(plant(6_000), None)
    with pytest.raises(InputError, match="changeover_rules: There are too many rows"):
        load_plant(plant(6_001))

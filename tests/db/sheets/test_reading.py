from datetime import date, datetime, time

import pytest

from db.sheets.importing import imported, remarks
from db.sheets.options import Options, Unclear
from db.sheets.source import Source, read_sheet
from solver.plant.problems import InputError
from solver.plant.tables import TABLES
from tests.sheets import drinks, text_file, workbook

ORDERS = [("Guaraná", 8, 1200), ("Cola, zero", 15, 6136.5), ("00123", 15, 7)]
DEMAND = [{"product": p, "site": "Plant", "due": datetime(2027, 1, d), "quantity": q} for p, d, q in ORDERS]
CLEAN = 'product,due,quantity\nGuaraná,2027-01-08,1200\n"Cola, zero",2027-01-15,6136.5\n00123,2027-01-15,7\n'


def rows_of(path, table="demand", draft=None, **options):
    return read_sheet(path, TABLES[table], draft or drinks(), Options(**options)).check(path)


def refusal(path, table="demand", **options):
    with pytest.raises(InputError) as refused:
        rows_of(path, table, **options)
    return refused.value


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"]
)
def test_any_encoding(tmp_path, encoding):
    assert rows_of(text_file(tmp_path, CLEAN, encoding)) == DEMAND


SAVED = {
    "in Brazil": "Carteira, janeiro;;\r\n;;\r\nQtd.;PRODUTO ;Data de entrega\r\n1.200;Guaraná;08/01/2027\r\n"
    "6.136,5;Cola, zero;15/01/2027\r\n7;00123;15/01/2027\r\n7.343,5;Total geral;\r\n",
    "in the USA": "Item\tDueDate\tQty (cases)\tNotes\rGuaraná\t1/8/27\t1,200\trush\r"
    "Cola, zero\t1/15/27\t6,136.50\r00123\t1/15/27\t7\r",
    "by hand": "product, due, quantity\n guaraná , 8 Jan 2027, 1 200\n\n"
    '"Cola,  zero" , 15-jan-27, 6136.5\n123, 46402, 7',
    "as a report": "sep=|\nproduct|due|quantity\n||cases\n---|---|---\n"
    "Guaraná|2027-01-08|1200\nGuaraná Total||1200\n"
    'product|due|quantity\nCola, zero|2027-01-15|6136.5\n="00123"|2027-01-15|7\nPrinted on Monday',
    "with a bare total": CLEAN + ",,7343.5\n",
    "with codes and names": "Produto;Código;Entrega;Quantidade\nSoda;Guaraná;2027-01-08;1200\n"
    "Diet;Cola, zero;2027-01-15;6136,5\nNew;00123;2027-01-15;7",
    "by date": "Sales;08/01/2027;15/01/2027;Total\nGuaraná;1.200;0;1.200\nCola, zero;-;6.136,5;6.136,5\n00123;;7;7",
}


@pytest.mark.parametrize("way", SAVED)
def test_a_sheet_as_people_save_it_gives_the_same_as_a_clean_one(tmp_path, way):
    assert rows_of(text_file(tmp_path, SAVED[way])) == DEMAND


def test_a_workbook_with_a_title_merged_cells_and_padded_codes(tmp_path):
    def touch_up(page):
        page.merge_cells("C5:C6")
        page["B6"].number_format = "00000"

    rows = [["Orders"], [], [None, "Product", "Due", "Quantity"], [None, "Guaraná", date(2027, 1, 8), 1200]]
    rows += [[None, "Cola, zero", date(2027, 1, 15), "6136,5"], [None, 123, None, 7]]
    path = workbook(tmp_path, touch_up, January=rows, Notes=[["Ask Sales"]])
    assert rows_of(path) == DEMAND
    assert rows_of(path, "products", drinks(products=[], rates=[]))[-1] == {"product": "00123"}


@pytest.mark.parametrize(("cell", "words"), [("#N/A", "shows the error #N/A"), ("=1+1", "no stored value")])
def test_a_cell_that_excel_could_not_work_out_is_not_taken_for_blank(tmp_path, cell, words):
    message = str(refusal(workbook(tmp_path, Plan=[["Product", "P1", "P2"], ["Guaraná", 5, cell]])))
    assert words in message
    assert "C2" in message


def test_a_formula_gives_its_stored_value(tmp_path):
    from xlsxwriter import Workbook

    with Workbook(tmp_path / "book.xlsx") as book:
        page = book.add_worksheet()
        page.write_row(0, 0, ["Product", "P2"])
        page.write(1, 0, "Guaraná")
        page.write_formula(1, 1, "=6*7", None, 42)
    assert rows_of(tmp_path / "book.xlsx") == [DEMAND[0] | {"due": datetime(2027, 1, 17), "quantity": 42}]


def test_excel_s_own_times(tmp_path):
    path = workbook(tmp_path, Turnos=[["Dias", "Início", "Fim"], ["seg a ter", time(6), 22]])
    assert rows_of(path, "shifts") == [{"days": ("Mon", "Tue"), "start": "06:00", "end": "22:00"}]


@pytest.mark.parametrize(
    ("corner", "change"),
    [
        ("From \\ To", {"from": "Guaraná", "to": "00123", "hours": 90}),
        ("", {"from": "Guaraná", "to": "00123", "hours": 90}),
        ("To / from", {"from": "00123", "to": "Guaraná", "hours": 90}),
        ("Custo", {"from": "Guaraná", "to": "00123", "cost": 90}),
        ("From (min)", {"from": "Guaraná", "to": "00123", "hours": 1.5}),
    ],
)
def test_changeovers_as_a_matrix(tmp_path, corner, change):
    path = text_file(tmp_path, f"{corner};Guaraná;00123\nGuaraná;x;90\n00123;;0\n")
    assert rows_of(path, "changeovers") == [change]


def test_a_week_may_be_spelt_another_way_than_the_plants(tmp_path):
    draft = drinks()
    weeks = [{**row, "period": f"W0{n}"} for n, row in enumerate(draft.rows("periods"), start=1)]
    path = text_file(tmp_path, "Produto;Semana 1;Week 2;S03\nGuaraná;1;2;3\n")
    rows = rows_of(path, draft=draft.with_rows("periods", weeks))
    assert [(row["due"].day, row["quantity"]) for row in rows] == [(10, 1), (17, 2), (24, 3)]


def test_a_matrix_may_have_its_names_last_and_a_row_for_a_clean_line(tmp_path):
    path = text_file(tmp_path, "Guaraná;00123;\n-;0;Guaraná\n3;;(clean)\n")
    assert rows_of(path, "changeovers") == [
        {"from": "Guaraná", "to": "00123", "hours": 0},
        {"to": "Guaraná", "hours": 3},
    ]


@pytest.mark.parametrize(
    ("text", "cell", "column", "meanings"),
    [
        ("product;due;qty\nGuaraná;2027-01-08;1.200", "C2", "quantity", [1.2, 1200]),
        (
            "product;due;qty\nGuaraná;2027-01-08;1.200\n00123;2027-01-08;1,5\n00123;2027-01-08;1.5",
            "C2",
            "quantity",
            [1.2, 1200],
        ),
        ("product;due;qty\nGuaraná;03/01/2027;5", "B2", "due", [datetime(2027, 1, 3), datetime(2027, 3, 1)]),
        ("product;03/01/2027\nGuaraná;5", "B1", "due", [datetime(2027, 1, 3), datetime(2027, 3, 1)]),
        ("product;due;Qty;Qtd\nGuaraná;2027-01-08;5;6", "D1", "quantity", [5, 6]),
    ],
)
def test_what_can_be_read_two_ways_is_asked(tmp_path, text, cell, column, meanings):
    path = text_file(tmp_path, text)
    (question,) = refusal(path).questions
    assert cell in str(question.problem)
    readings = [read_sheet(path, TABLES["demand"], drinks(), Options().answered(a)) for a in question.answers]
    assert [reading.rows[0][column] for reading in readings] == meanings
    assert not any(reading.questions for reading in readings)


def test_another_column_may_settle_it(tmp_path):
    path = text_file(tmp_path, "product;due;qty;price;entered\nGuaraná;08/01/2027;1.200;3,50;28/12/2026")
    assert rows_of(path) == DEMAND[:1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Orders\n\nproduct,due,quantity\nGuaranna,2027-01-08,5", ["row 4", "A4", "Did you mean “Guaraná”?"]),
        ("product,due,quantity\nTotal Care,2027-01-08,5", ["“Total Care” is not in Products"]),
        ("product,due,quantity\nGuaraná,2027-01-08,lots", ["C2", "“lots” is not a number"]),
        ("product,due,quantity\nGuaraná,2027-01-08,-5", ["C2", "negative"]),
        ("product,due,quantity\nGuaraná,2027-01-08,1,5", ["row 2", "more cells than there are headings"]),
        ('product,due,quantity,order\nGuaraná,2027-01-08,1,"7\n00123,2027-01-08,2,8', ["row 2", "quotation mark"]),
        ("product,due,quantity\nGuaraná,2027-01-08,5\n,,9", ["A3", "must be filled in"]),
        ("product,due,Quantity (R$)\nGuaraná,2027-01-08,5", ["No column is headed Quantity"]),
        ("product,due,quantity,custumer\nGuaraná,2027-01-08,5,Bar", ["Did you mean Customer?"]),
        ("product,P3,P4\nGuaraná,5,6", ["C1", "nothing called “P4”"]),
        ("P1,P2\n40000,46395\n", ["No column is headed Product"]),
        ("", ["empty"]),
        ("<html><table>", ["web page"]),
    ],
)
def test_a_refusal_names_the_cause_and_the_place(tmp_path, text, words):
    message = str(refusal(text_file(tmp_path, text)))
    assert all(word in message for word in ["sheet.csv", *words]), message


def test_a_repeated_key_is_named_by_the_sheet_s_own_rows(tmp_path):
    path = text_file(tmp_path, "Stock\n\nproduct,opening\nGuaraná,1\nGuaraná,2")
    assert "it is in row 4 as well" in str(refusal(path, "stock"))


def test_two_sites_need_a_column_or_an_answer(tmp_path):
    draft, path = drinks(sites=[{"site": "Plant"}, {"site": "Depot"}]), text_file(tmp_path, CLEAN)
    with pytest.raises(Unclear, match="No column is headed Site"):
        rows_of(path, draft=draft)
    assert rows_of(path, draft=draft, fill={"site": "depot"}) == [row | {"site": "Depot"} for row in DEMAND]


def test_an_unknown_code_page_is_asked_for(tmp_path):
    path = text_file(tmp_path, "product\nЛимонад\n", "cp1251")
    (question,) = refusal(path, "products").questions
    answer = next(answer for answer in question.answers if "Лимонад" in answer.label)
    assert rows_of(path, "products", encoding=answer.value) == [{"product": "Лимонад"}]


@pytest.mark.parametrize(("name", "encoding"), [("사이다", "cp949"), ("可乐", "gbk"), ("Νερό", "cp1253")])
def test_another_script_is_not_taken_for_western_signs(tmp_path, name, encoding):
    path = text_file(tmp_path, f"product\n{name}\n", encoding)
    assert refusal(path, "products").questions
    assert rows_of(path, "products", encoding=encoding) == [{"product": name}]


def test_of_two_likely_sheets_the_user_chooses(tmp_path):
    path = workbook(tmp_path, Old=[["Product", "P1"], ["Guaraná", 1]], New=[["Product", "P1"], ["Guaraná", 2]])
    assert [answer.label for answer in refusal(path).questions[0].answers] == ["Old", "New"]
    assert rows_of(path, sheet="new")[0]["quantity"] == 2


def test_a_sheet_with_no_headings(tmp_path):
    path = text_file(tmp_path, CLEAN.partition("\n")[2])
    assert rows_of(path, heading_row=0, columns={"#1": "product", "#2": "due", "#3": "quantity"}) == DEMAND


def test_adding_updates_the_rows_whose_key_is_there(tmp_path):
    reading = read_sheet(text_file(tmp_path, "product,margin\nGuaraná,3\nLemon,4"), TABLES["products"], drinks())
    rows = imported(drinks(), reading, add=True).draft.rows("products")
    assert (rows[0], rows[3]) == (
        {"product": "Guaraná", "late_cost": 1, "margin": 3},
        {"product": "Lemon", "margin": 4},
    )


def test_whatever_is_left_out_or_respelt_is_said(tmp_path):
    path = text_file(tmp_path, "product,due,quantity,price\n123,2027-01-08,1.200,2.5\nTotal,,5,")
    assert remarks(drinks(), read_sheet(path, TABLES["demand"], drinks()), add=False) == [
        "“1.200” was read as 1.2, in keeping with the rest of the file.",
        "Columns left out: price.",
        "Left out as totals or remarks: row 3.",
        "Names spelt as in the plant: 123 → 00123.",
    ]


@pytest.mark.parametrize(
    ("text", "table"),
    [
        (CLEAN, "demand"),
        ("Produto;P1;P2\nGuaraná;1;2", "demand"),
        ("Produto;Estoque\nGuaraná;1", "stock"),
        (";Guaraná;00123\nGuaraná;;1", "changeovers"),
        ("what;when\nx;y", "demand"),
    ],
)
def test_the_headings_suggest_the_table(tmp_path, text, table):
    assert Source(text_file(tmp_path, text), drinks(), TABLES.values()).likeliest_table({}).name == table

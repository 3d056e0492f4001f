from datetime import datetime

import pytest
from openpyxl.styles import Font

from db.sheets.options import Options
from solver.plant.problems import InputError
from tests.sheets import gist, outcomes, reading_of, workbook

ORDERS = "Ale 17/01 40, Ale 17/01 30, Märzen 24/01 20"
FIRST, LAST = "Ale;W02;40;North|Ale;W02;30;South", "Märzen;W03;20;North"


@pytest.mark.parametrize(
    "between",
    [
        "Ale;W02;70;Total",
        "Ale;W02;70;Resultado",
        "Ale;;70;",
        "Ale;Result;70;",
        ";W02;70;",
        ";;70;",
        "**;;70;",
        "Total do produto Ale;;70;",
        "Suma Ale;W02;70;",
        "Subtotal:;;70;",
        "Ale;W02;70;Sub-total",
        "Ale;W02;70;All",
        ";;70;Total da região",
        "Total semana 2;W02;70;",
        "Página 2 de 2;;;|Product;Due;Qty;Region",
        "Brewery Ltd;;Page:;2|PRODUCT;DUE;QTY;REGION",
        "=====;=====;=====;",
        "Lagers;;;",
        "Brewery Ltd;05/01/2027;2;",
    ],
)
def test_subtotals_and_page_headers(tmp_path, between):
    sheet = f"Brewery Ltd;04/01/2027;1;|Product;Due;Qty;Region|{FIRST}|{between}|{LAST}|Total general;;90;"
    assert gist(reading_of(tmp_path, sheet)) == ORDERS


@pytest.mark.parametrize(
    "rows", ["Ale;;7;9|Ale;Bars;3;4|Ale;Shops;4;5", "Ale;Bars;3;4|Ale;Shops;4;5|Ale;Ale Total;7;9|;;7;9"]
)
def test_subtotals_in_a_matrix(tmp_path, rows):
    assert sum(row["quantity"] for row in reading_of(tmp_path, f"Product;Channel;W02;W03|{rows}").check(tmp_path)) == 16


def test_a_row_that_may_be_a_subtotal_is_asked_about(tmp_path):
    sheet = f"Product;Due;Qty;Region|{FIRST}|Ale;W02;70;"
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 40, Ale 17/01 30", "Ale 17/01 40, Ale 17/01 30, Ale 17/01 70"]


def test_data_that_only_looks_like_a_total_is_kept(tmp_path):
    sheet = "Product;Due;Qty;Customer|Ale;W02;40;Inn|Ale;W03;40;Total Wines|Ale;W04;80;|Ale;W05;80;"
    assert len(reading_of(tmp_path, sheet).check(tmp_path)) == 4


def test_a_second_table_is_not_read_under_the_firsts_headings(tmp_path):
    with pytest.raises(InputError, match="Another table starts here"):
        gist(
            reading_of(tmp_path, "Product;W01;W02|Ale;1;2|Product;W03;W04|Ale;3;4", options=Options(skip_unknown=True))
        )


@pytest.mark.parametrize(
    ("heading", "live", "cancelled", "closed"),
    [
        ("Situação", "Parcialmente atendido", "Cancelado", "Faturado"),
        ("Estado", "Por entregar", "Anulada", "Cerrada"),
        ("Line status", "Not shipped", "CANCELED", "Fully shipped"),
        ("St.", "Em aberto", "Pedido cancelado", "Encerrado"),
        ("Cancelled;Closed", "N;N", "Y;Y", "N;Y"),
        ("Reason for rejection;Delivered", ";", "Too dear;", ";X"),
        ("Obs;Estado;Status", ";SP;", "cancelado;RJ;", ";MG;Entregue"),
    ],
)
def test_closed_and_cancelled_orders(tmp_path, heading, live, cancelled, closed):
    sheet = f"Order;Product;Due;Qty;{heading}|A;Ale;W02;7;{live}|B;Ale;soon;8;{cancelled}|C;Gone;W02;9;{closed}"
    reading = reading_of(tmp_path, sheet)
    assert gist(reading) == "Ale 17/01 7 A"
    assert reading.cancelled == [{"product": "Ale", "site": "Plant", "quantity": 8, "order": "B"}]
    assert [(row["order"], row["due"]) for row in reading.closed] == [("C", datetime(2027, 1, 17))]
    assert reading.notes == ["Left out as cancelled: row 3.", "Left out as closed: row 4."]


@pytest.mark.parametrize(
    "column", ["Status|O|X", "Status|Open|80", "Status|Open|On hold", "Status|Open|Z9", "Tipo|Venda|Orçamento"]
)
def test_a_doubtful_status_is_asked_about(tmp_path, column):
    sheet = "Product;Due;Qty;{}|Ale;W02;7;{}|Ale;W03;8;{}".format(*column.split("|"))
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 7, Ale 24/01 8", "Ale 17/01 7", "Ale 17/01 7"]


@pytest.mark.parametrize(
    "column",
    [
        "Status|A|A",
        "Status|Firm|Tentative",
        "Status;Status text|10;Entered|20;Picked",
        "Estado|SP|RJ",
        "Payment status|Open|Closed",
        "Type|Order|Forecast",
        "Urgent|Y|N",
        "Cancel date|2027-03-01|2027-03-02",
    ],
)
def test_other_states_raise_no_question(tmp_path, column):
    sheet = "Product;Due;Qty;{}|Ale;W02;7;{}|Ale;W03;8;{}".format(*column.split("|"))
    assert gist(reading_of(tmp_path, sheet)) == "Ale 17/01 7, Ale 24/01 8"


@pytest.mark.parametrize(
    "column", ["Key figure|Plan A|Plan B", "Dados|Previsão de vendas|Estoque projetado", "|Demanda|Producción"]
)
def test_other_key_figures(tmp_path, column):
    sheet = "Product;{};W02|Ale;{};7|Ale;{};8".format(*column.split("|"))
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 7", "Ale 17/01 8", "Ale 17/01 7, Ale 17/01 8"]


@pytest.mark.parametrize("way", ["hidden", "struck"])
def test_hidden_rows(tmp_path, way):
    def hide(page):
        page.row_dimensions[3].hidden = way == "hidden"
        page["A3"].font = Font(strike=way == "struck")

    path = workbook(tmp_path, hide, Orders=[["Product", "W02"], ["Ale", 7], ["Märzen", 8]])
    assert outcomes(tmp_path, path) == ["Ale 17/01 7", "Ale 17/01 7, Märzen 17/01 8"]


def test_rows_that_go_on_from_the_one_above(tmp_path):
    sheet = "Order;Due;Product;Qty|A;W02;Ale;7|;;Märzen;8|B;W03;;|;;Ale;9"
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 7 A, Märzen 17/01 8 A, Ale 24/01 9 B"]


def test_unknown_products_can_be_skipped_and_are_listed(tmp_path):
    sheet = "Product;Due;Qty;UoM|Frete;;1;SV|Ale;W02;7;EA|Keg deposit;W02;2;KEG"
    reading = reading_of(tmp_path, sheet, options=Options(skip_unknown=True))
    assert gist(reading) == "Ale 17/01 7"
    assert "Frete, Keg deposit" in reading.notes[0]
    with pytest.raises(InputError, match="None of the rows"):
        gist(reading_of(tmp_path, "Product;Due;Qty|Frete;W02;1", options=Options(skip_unknown=True)))


@pytest.mark.parametrize(
    "sheet",
    [
        "Produto;Lote;Saldo|Ale;101;5|Märzen;102;1|Ale;103;2",
        "Item;Bin;On hand|Ale;A1;9|Ale;B2;-2|Ale;Total;7|Märzen;A1;1",
        "Material;Batch;Unrestricted|Ale;X;3|Ale;Y;4|Ale Total;;7|Märzen;Z;1",
        "Producto;Caducidad;Existencias|Ale;2027-05-01;3|Ale;2027-06-01;4|Märzen;2027-05-01;1",
    ],
)
def test_stock_by_lot_adds_up(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet, "stock")) == "Ale 7, Märzen 1"


@pytest.mark.parametrize(
    "sheet", ["Product;As of;Stock|Ale;2027-01-01;3|Ale;2027-01-02;4", "Product;Stock|Ale;3|ALE;4"]
)
def test_stock_that_may_be_listed_twice_is_asked_about(tmp_path, sheet):
    assert outcomes(tmp_path, sheet, "stock") == ["Ale 7", "Ale 3", "Ale 4"]


def test_stock_with_two_bands_is_refused(tmp_path):
    with pytest.raises(InputError, match="given twice"):
        gist(reading_of(tmp_path, "Product;Stock;Minimum|Ale;3;1|Ale;4;2", "stock", Options(repeated="add")))


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("stock", "Product;Warehouse;Stock|Ale;W1;3|Ale;W2;4", "Ale 7"),
        ("demand", "Filial;Item;Due;Volume|01;Ale;W02;7", "Ale 17/01 7"),
        ("downtime", "Branch;Date|01;2027-01-13", "13/01 14/01"),
        ("stock", "Produto;Saldo inicial;Saídas;Saldo atual|Ale;9;2;7", "Ale 7"),
        ("stock", "Product;Opening;Minimum;Closing|Ale;7;1;9", "Ale 7 1"),
        ("stock", "Stock projection|Product;Opening stock;Sales;Closing stock|Ale;7;2;5", "Ale 7"),
    ],
)
def test_columns_that_leave_no_doubt(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows


def test_negative_stock_can_be_taken_as_0(tmp_path):
    assert outcomes(tmp_path, "Product;Stock|Ale;3-|Märzen;4", "stock") == ["Ale 0, Märzen 4"]


@pytest.mark.parametrize(
    "sheet",
    [
        "Item;Due;Qty;Situação|Ale;W02;7;1 - Aberto|Ale;W03;9;5 - Faturado",
        "Item;Due;Qty;Status|Ale;W02;7;Pedido em aberto|Ale;W03;9;Pedido de venda encerrado",
        "Item;Due;Qty;LINESTATUS|Ale;W02;7;Being processed|Ale;W03;9;Completely processed",
        "Item;Due;Qty;Status|Ale;W02;7;Pending Billing/Partially Fulfilled|Ale;W03;9;Pending Billing",
        "Item;Due;Qty;Status|Ale;W02;7;O|Ale;W03;9;C",
        "Item;Due;Open qty;Status|Ale;W02;7;20|Ale;W03;0;80",
        "Open orders|Item;Due;Qty;Status|Ale;W02;7;20|Ale;W03;9;Closed",
        "Item;Due;Qty;IsCancelled|Ale;W02;7;0|Ale;W03;9;1",
        "Item;Due;Qty;Closed line|Ale;W02;7;No|Ale;W03;9;Yes",
        "Item;Due;Qty;Rj|Ale;W02;7;|Ale;W03;9;Z1",
        "Item;Due;Qty;Cancel|Ale;W02;7;2027-03-01",
        "Item;Due;Qty|OPEN ORDERS|Ale;W02;7|Cancelled orders|New Deli|Ale;W03;9",
        "Item;Due;Qty|Pedidos faturados|Ale;W03;9|Pedidos em aberto|Ale;W02;7",
        "Item;Due;Qty|Return Foods|Ale;W02;7|Situação: Cancelado|Ale;W03;9",
        "Group;Item;Due;Qty|Ale (1);;;7|;Ale;W02;7",
    ],
)
def test_however_an_order_is_shown_not_to_count(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet)) == "Ale 17/01 7"


@pytest.mark.parametrize(
    "sheet",
    [
        "Item;Due;Open qty;Status|Ale;W02;7;20|Ale;W03;9;99",
        "Item;Due;Qty;On hold|Ale;W02;7;No|Ale;W03;9;Yes",
        "Item;Due;Qty;Actual ship date|Ale;W02;7;|Ale;W03;9;2027-01-02",
        "Item;Due;Qty;Type|Ale;W02;7;Order|Ale;W03;9;Credit Memo",
        "Item;Due;Qty|Ale;W02;7|Cancelled|Ale;W03;9",
    ],
)
def test_orders_that_may_not_count(tmp_path, sheet):
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 7, Ale 24/01 9", "Ale 17/01 7", "Ale 17/01 7"]


@pytest.mark.parametrize("lots", ["QC hold|Ale;A;7;|Ale;B;9;X", "Situação|Ale;A;7;Aprovado|Ale;B;9;Vencido"])
def test_lots_that_may_not_count(tmp_path, lots):
    assert outcomes(tmp_path, f"Item;Lot;Qty;{lots}", "stock") == ["Ale 16", "Ale 7", "Ale 7"]


@pytest.mark.parametrize(
    "sheet",
    [
        "Item;W02;W02|;Forecast;Actual|Ale;7;9",
        "Forecast|Item;W02|Ale;7|Production plan|Item;W02|Ale;9",
        "Item;W02|Ale;7|Stock proyectado|Item;W02|Ale;9",
        "Item;Version;W02|Ale;March;7|Ale;Latest;9",
    ],
)
def test_other_figures_in_columns_blocks_and_versions(tmp_path, sheet):
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 7", "Ale 17/01 9", "Ale 17/01 7, Ale 17/01 9"]


def test_skipping_products_is_not_offered_for_an_unknown_site(tmp_path):
    offer = reading_of(tmp_path, "Site;Item;Due;Qty|S1;Ale;W02;7|S1;Freight;W02;1").suggestion()
    assert [answer.option for answer in offer.answers] == ["names"]


def test_a_bad_lot_is_not_also_called_a_repeat(tmp_path):
    (problem,) = reading_of(tmp_path, "Product;Lot;Stock|Ale;A;some|Ale;B;4", "stock").problems
    assert "not a number" in problem.text


def test_an_export_with_no_open_order(tmp_path):
    assert gist(reading_of(tmp_path, "Order;Product;Due;Open qty")) == ""

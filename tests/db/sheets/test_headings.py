import pytest

from db.sheets.options import Options
from solver.plant.problems import InputError
from tests.sheets import brewery, gist, outcomes, reading_of

ORDERS = "Ale 15/01 70, Märzen 22/01 30"


@pytest.mark.parametrize(
    "headings",
    [
        "Cód. Artículo;Fecha prometida;Cant. pedida",
        "Código del producto;Fecha de entrega;Cantidad pendiente",
        "Cod. Item;Dt. Prev. Entrega;Qtde. a faturar",
        "Produto acabado;Data desejada;Saldo a entregar",
        "ITEM_CODE;PROMISE_DATE;QTY_OPEN",
        "ItemNumber;RequestedShipDate;RemainingQuantity",
        "Beer;Need by;Ord. Qty",
        "Part #;Sched. Ship Date;Balance Qty",
        "No.;Shipment Date;Outstanding Quantity",
        "Material;Req.dlv.dt;Confirmed Qty",
        "Referencia;F. Entrega;Uds.",
        "Descrição;Prazo;Qtd (cx)",
        "Inventory ID;Requested On;Open Qty.",
        "Item;Delivery;Quantity|;date;open",
    ],
)
def test_usual_names_in_three_languages(tmp_path, headings):
    assert gist(reading_of(tmp_path, f"{headings}|Ale;15/01/2027;70|Märzen;22/01/2027;30")) == ORDERS


@pytest.mark.parametrize(
    "sheet",
    [
        "Fecha;Producto;Cantidad;Pendiente;Fecha entrega|02/01/2027;Ale;90;70;15/01/2027|"
        "02/01/2027;Märzen;30;30;22/01/2027",
        "Item;Beer;Due;Qty;Shipped|1;Ale;2027-01-15;90;20|2;Märzen;2027-01-22;30;|3;Ale;2027-01-08;5;5",
        "Product;Due;Quantity;;|;;Ordered;Delivered;Open|Ale;2027-01-15;90;20;70|Märzen;2027-01-22;30;0;30",
        "Product;Due;Amount;Pieces|Ale;2027-01-15;$140.00;70|Märzen;2027-01-22;$60.00;30",
        "Product;Due;Qty;Open amount;Open value|Ale;2027-01-15;70;14;14|Märzen;2027-01-22;30;6;6",
        "Product;Due;Qty;Open|Ale;2027-01-15;70;Y|Märzen;2027-01-22;30;Y|Ale;2027-01-08;5;N",
        "Product;Due date;Ship date;Qty;Centro|Ale;2027-01-15;2027-01-13;70;B1|Märzen;2027-01-22;2027-01-20;30;B1",
        "Produto;Entrega;Vencimento;Qtd|Ale;15/01/2027;15/02/2027;70|Märzen;22/01/2027;22/02/2027;30",
        "Product;Date;Order date;Cases;Price|Ale;2027-01-15;2026-12-01;70;2|Märzen;2027-01-22;2026-12-01;30;2",
        "Product: Ale to Märzen;;|Product;Due;Qty|Ale;2027-01-15;70|MARZEN;2027-01-22;30",
        "Product;Due;Qty;Qty on hand;Qty allocated|Ale;2027-01-15;70;5;6|Märzen;2027-01-22;30;5;6",
    ],
)
def test_between_rivals(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet)) == ORDERS


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("demand", "Product;Qty;Date;Loading|Ale;7;2027-01-04;2027-01-15", ["Ale 04/01 7", "Ale 15/01 7"]),
        ("demand", "Product;Due;Amount;Kegs|Ale;2027-01-15;140;7", ["Ale 15/01 140", "Ale 15/01 7"]),
        ("demand", "Produto;Entrega;Qtd;Saldo|Ale;2027-01-15;7;500", ["Ale 15/01 7", "Ale 15/01 500"]),
        ("demand", "Product;Due;Qty;Shipped|Ale;2027-01-15;7;9", ["", "Ale 15/01 7"]),
        ("stock", "Product;Kegs|Ale;7", ["Ale 7", "Ale"]),
        ("stock", "Producto;Saldo inicial;Saldo final|Ale;7;9", ["Ale 7", "Ale 9"]),
        ("changeovers", "From;To;Wash|Ale;Märzen;2", ["Ale Märzen 2", "Ale Märzen"]),
        ("changeovers", "To;Ale;Märzen|Ale;;2", ["Ale Märzen 2", "Märzen Ale 2"]),
        ("demand", "Product;Past due;W02|Ale;5;7", ["Ale 17/01 7, Ale 04/01 5", "Ale 17/01 7"]),
    ],
)
def test_where_unsure_it_asks(tmp_path, table, sheet, rows):
    assert outcomes(tmp_path, sheet, table) == rows


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("demand", "Sales Order;Item;Due;Ordered|4501;Ale;W02;7", "Ale 17/01 7 4501"),
        ("shifts", "Shift;Days;Start;End|1;Mon;06:00;14:00", "('Mon',) 06:00 14:00"),
        ("stock", "Artículo;Existencia actual;Valor|Ale;7;70", "Ale 7"),
        ("stock", "Item;On hand;Allocated;Available|Ale;7;2;5", "Ale 7"),
        ("stock", "Produto;Qtd. em estoque;Estoque mín.|Ale;7;2", "Ale 7 2"),
        ("stock", "Product;Minimum;Unit price|Ale;7;2", "Ale 7"),
        ("downtime", "Where;Start;End|Kegger 2;2027-01-12 06:00;2027-01-12 08:00", "Kegger 2 12/01 06:00 12/01 08:00"),
        ("downtime", "Línea;Inicio;Fin|Kegger 2;2027-01-12 06:00;2027-01-12 08:00", "Kegger 2 12/01 06:00 12/01 08:00"),
        ("changeovers", "Trocas da Kegger 2|De/Para;Ale;Märzen|Ale;;2", "Kegger 2 Ale Märzen 2"),
        (
            "changeovers",
            "Kegger 1;Ale;Märzen|Ale;;2|Line: Kegger 2|Kegger 2;Ale;Märzen|Ale;;3",
            "Kegger 1 Ale Märzen 2, Kegger 2 Ale Märzen 3",
        ),
        ("changeovers", "To ↓ From →;Ale;Märzen|Ale;;2", "Märzen Ale 2"),
        ("changeovers", "Desde/Hasta;Ale;40711|Ale;;2|40711;3;", "Ale 40711 2, 40711 Ale 3"),
        ("rates", "Line;Ale;Märzen|Kegger 1;5;6", "Kegger 1 Ale 5, Kegger 1 Märzen 6"),
        ("demand", "Beer;W02;W03|40711;46402;46409|Ale;1;", "40711 17/01 46402, 40711 24/01 46409, Ale 17/01 1"),
    ],
)
def test_main_figures_and_lines_are_found(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows


@pytest.mark.parametrize("column", ["Machine|K2", "Where|K2", "Where|Line 2", "Work center|Canner"])
def test_a_line_that_is_not_understood_is_not_all_lines(tmp_path, column):
    heading, cell = column.split("|")
    with pytest.raises(InputError, match="Line"):
        gist(reading_of(tmp_path, f"{heading};Start;End|{cell};2027-01-12 06:00;2027-01-12 08:00", "downtime"))


@pytest.mark.parametrize("first", ["Ale;2027-01-15;70", "Freight;2027-01-15;1|Ale;2027-01-15;70"])
def test_a_row_of_data_is_never_the_heading(tmp_path, first):
    sheet = f"{first}|Märzen;2027-01-22;30"
    assert reading_of(tmp_path, sheet).questions
    options = Options(columns={"#2": "due", "#3": "quantity"}, skip_unknown=True)
    assert gist(reading_of(tmp_path, sheet, options=options)) == ORDERS


def test_a_question_offers_every_column_the_likeliest_first(tmp_path):
    sheet = ";".join(["Product;Due", *(f"Text {n}" for n in range(20)), "Kegs|Ale;2027-01-15", *"x" * 20, "7"])
    (question,) = reading_of(tmp_path, sheet).questions
    assert (question.answers[0].label, len(question.answers)) == ("Kegs", 21)


def test_a_site_above_each_group(tmp_path):
    draft = brewery(sites=[{"site": "Plant"}, {"site": "Depot"}])
    sheet = "Product;Due;Qty|Site: Depot|Customer: Inn|Ale;2027-01-15;70|Site: Plant|Ale;2027-01-22;30"
    assert gist(reading_of(tmp_path, sheet, draft=draft)) == "Ale Depot 15/01 70 Inn, Ale 22/01 30 Inn"


@pytest.mark.parametrize(
    "headings",
    [
        "ITEM;DUEDATE;QTY;QTYSHIPPED;NOTE",
        "item;duedate;qtyordered;x;openqty",
        "C6_PRODUTO;C6_ENTREG;C6_QTDVEN;C6_QTDENT;C6_PRCVEN",
        "Artículo;Fe.entrega;Uds. pedidas;Uds. servidas;Importe",
        "Clave;Fecha;Cantidad;x;Por surtir",
        "Clave;Fecha;Cantidad;Cantidad surtida;x",
        "Produto;Prazo;Qtd;x;Falta entregar",
        "Item;Row Delivery Date;Qty;Shipped to date;New",
        "Item;Due;Qty;Cancelled Qty;x",
        "Produto;Prazo;Qtd;Cancelada;x",
        "Item;Due;Qty;Cancelled Qty;Open Qty",
        "Item;Due;Qty;Qty to invoice;Outstanding Qty",
    ],
)
def test_what_is_left_of_an_order(tmp_path, headings):
    assert gist(reading_of(tmp_path, f"{headings}|Ale;15/01/2027;90;20;70|Märzen;22/01/2027;30;0;30")) == ORDERS


def test_what_is_delivered_but_not_invoiced_is_not_open(tmp_path):
    assert gist(reading_of(tmp_path, "Item;Due;Qty;Delivered;To invoice|Ale;W02;90;20;20")) == "Ale 17/01 70"


def test_an_order_whose_whole_quantity_is_cancelled(tmp_path):
    reading = reading_of(tmp_path, "Item;Due;Qty;Qty cancelled|Ale;W02;9;9|Märzen;W02;9;1")
    assert (gist(reading), [row["product"] for row in reading.cancelled]) == ("Märzen 17/01 8", ["Ale"])


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("demand", "Item;Qty;Due;Revised due date|Ale;7;2027-01-08;2027-01-15", ["Ale 08/01 7", "Ale 15/01 7"]),
        ("demand", "Item;Due;Qtd;Nova qtd|Ale;W02;7;9", ["Ale 17/01 7", "Ale 17/01 9"]),
        ("demand", "Item;Due;Sales;Units sold|Ale;W02;70;9", ["Ale 17/01 70", "Ale 17/01 9"]),
        ("demand", "Item;Due;Qty;Open qty|Ale;W02;9;7|Ale;W03;9;|Ale;W04;9;-", ["Ale 17/01 7"]),
        ("stock", "Item;Stock (days)|Ale;7", ["Ale 7", "Ale"]),
    ],
)
def test_a_figure_that_may_not_be_the_one(tmp_path, table, sheet, rows):
    assert outcomes(tmp_path, sheet, table) == rows


def test_a_row_for_all_lines(tmp_path):
    assert gist(reading_of(tmp_path, "Linha;De;Até|Todas;2027-01-15;2027-01-15", "downtime")) == "15/01 16/01"


def test_capitals_and_accents_written_apart(tmp_path):
    sheet = "CUSTOMER;DUE;ORDER LINES/PRODUCT;ORDER LINES/QUANTITY|Cafe\u0301;W02;Ale;7"
    assert gist(reading_of(tmp_path, sheet)) == "Ale 17/01 7 Caf\u00e9"

"""The habits of particular ERP systems, in sheets made up after them."""

import pytest

from tests.sheets import gist, outcomes, reading_of


def orders(column):
    return "Product;Due;Qty;{}|Ale;W02;7;{}|Ale;W03;8;{}".format(*column.split("|"))


@pytest.mark.parametrize(
    "column",
    [
        "Rejection Status|Nothing Rejected|Everything Rejected",
        "Dt. Cancelamento|  /  /    |02/01/2027",
        "Cancelled date|1900-01-01|2027-01-02",
        "Cancelled|F|T",
        "Cancelled||✓",
        "Closed|F|T",
        "Cancelado|2 - Não|1 - Sim",
        "OPEN_FLAG|Y|N",
        "Status|Awaiting Shipping|Awaiting Billing",
        "Status|Sales Order:Pending Fulfillment|Sales Order:Billed",
        "% delivered|0%|100%",
        "Customer order status|Open|Cancelled",
        "Del. ind.||L",
    ],
)
def test_orders_that_have_ended(tmp_path, column):
    assert gist(reading_of(tmp_path, orders(column))) == "Ale 17/01 7"


@pytest.mark.parametrize(
    "column",
    [
        "SaTy|OR|RE",
        "Document Type|Order|Blanket Order",
        "Bloqueio||R",
        "Delivery block||01",
        "Status|Open|Partially shipped, closed",
        "Status faturamento|A faturar|Cancelado",
        "Nota Fiscal||000123",
        "Dt. Faturamento|  /  /    |2027-01-02",
        "Date closed||2027-01-02",
    ],
)
def test_orders_that_may_have_ended(tmp_path, column):
    assert outcomes(tmp_path, orders(column)) == ["Ale 17/01 7, Ale 24/01 8", "Ale 17/01 7", "Ale 17/01 7"]


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        (
            "demand",
            "Material;D 15.01.2027;M 02/2027|Ale;7;4",
            "Ale 15/01 7, Ale 07/02 1, Ale 14/02 1, Ale 21/02 1, Ale 28/02 1",
        ),
        ("demand", "Item;Due;Qty|Ale;22-JAN-27 12.00.00.000000000 AM;7", "Ale 22/01 7"),
        ("demand", "Item;Sum of Quantity;Sum of Quantity Billed;Maximum of Ship Date|Ale;9;2;1/15/2027", "Ale 15/01 7"),
        ("demand", "product_id;product_uom_qty;qty_delivered;commitment_date|Ale;9;2;2027-01-15", "Ale 15/01 7"),
        ("demand", "Item;W02;W03;Q1|Ale;7;8;15", "Ale 17/01 7, Ale 24/01 8"),
        ("shifts", "Days;Start;End|Mon;0600;1400", "('Mon',) 06:00 14:00"),
        ("downtime", "Date;Cancelled|2027-01-13;No|2027-01-15;Yes", "13/01 14/01"),
        ("demand", "Item;Due;Qty;% delivered|Ale;W02;10;30", "Ale 17/01 7"),
        ("demand", "Item;Due;Qty;Unit|Ale;W02;7;CENTO", "Ale 17/01 700"),
        ("demand", "Item;Due;Qty|Ale;W02;7|Carried forward;;7|De transporte;;7|Average;;7|Count;;1", "Ale 17/01 7"),
        ("receipts", "PO;Item;Due;Scheduled qty;GR qty;Deliv. Compl.|1;Ale;W02;9;2;|2;Ale;W03;9;8;X", "Ale 17/01 7"),
        ("receipts", "Item;ETA;Qty;Status|Ale;W02;7;Shipped|Ale;W01;3;Received", "Ale 17/01 7"),
        ("rates", "Line;Item;Rate;Setup Time;Setup Time Unit|Kegger 1;Ale;50;30;MINUTES", "Kegger 1 Ale 50 0.5"),
        ("rates", "Line;Item;Rate;Unit cost;Price unit|Kegger 1;Ale;50;200;1000", "Kegger 1 Ale 50 0.2"),
        ("rates", "Line;Item;Rate;Unit cost (per 100)|Kegger 1;Ale;50;200", "Kegger 1 Ale 50 2"),
        ("changeovers", "From;To;Hours;Minutes|Ale;Märzen;1;30", "Ale Märzen 1.5"),
        ("stock", "Item;Lot;Date;Qty|Ale;A;2026-12-01;3|Ale;B;2026-12-09;4", "Ale 7"),
    ],
)
def test_what_is_understood(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows


@pytest.mark.parametrize(
    "lots", ["Stock Category|Ale;7;|Ale;9;Q", "Nettable|Ale;7;Yes|Ale;9;No", "Warehouse|Ale;7;MAIN|Ale;9;QUARANTINE"]
)
def test_stock_that_may_not_be_for_sale(tmp_path, lots):
    assert outcomes(tmp_path, f"Item;Qty;{lots}", "stock") == ["Ale 16", "Ale 7", "Ale 7"]


@pytest.mark.parametrize("column", ["Valid to|2030-01-01|2021-12-31", "Status|Active|Obsolete"])
def test_rates_that_may_have_lapsed(tmp_path, column):
    sheet = "Line;Item;Rate;{}|Kegger 1;Ale;7;{}|Kegger 2;Ale;8;{}".format(*column.split("|"))
    assert outcomes(tmp_path, sheet, "rates")[:2] == ["Kegger 1 Ale 7, Kegger 2 Ale 8", "Kegger 1 Ale 7"]


@pytest.mark.parametrize(
    ("table", "sheet", "readings"),
    [
        ("demand", "Item;Due;Quantity;Delivery Quantity|Ale;W02;9;2", ["Ale 17/01 9", "Ale 17/01 2"]),
        ("demand", "Item;W02;Q2|Ale;7;90", ["Ale 17/01 7"]),
        ("demand", "Item;W02;W03-W06|Ale;7;90", ["Ale 17/01 7"]),
        ("rates", "Line;Item;Rate (cases/h);Units per case|Kegger 1;Ale;5;6", ["Kegger 1 Ale 30", "Kegger 1 Ale 5"]),
        ("overtime", "Date;Approved|2027-01-16;Yes|2027-01-23;No", ["16/01 17/01, 23/01 24/01", *["16/01 17/01"] * 2]),
        ("stock", "Item;Lot;Qty;Expiry|Ale;A;7;2027-06-01|Ale;B;9;2026-06-01", ["Ale 16", "Ale 7", "Ale 7"]),
        ("demand", "Item;Week;Qty (per day)|Ale;W02;7", ["Ale 17/01 7"]),
        ("changeovers", "From;To;Time (shifts)|Ale;Märzen;1", ["Ale Märzen 1"]),
        ("downtime", "Date;Repeats|2027-01-13;Weekly", ["13/01 14/01"]),
        ("stock", "Item;Movement;Balance|Ale;Receipt;9|Ale;Issue;7", ["Ale 16", "Ale 9", "Ale 7"]),
        (
            "stock",
            "Item;As of;Warehouse;Qty|Ale;2027-01-01;A;9|Ale;2027-01-02;A;3|Ale;2027-01-02;B;4",
            ["Ale 9", "Ale 7", "Ale 16"],
        ),
    ],
)
def test_what_is_asked(tmp_path, table, sheet, readings):
    assert outcomes(tmp_path, sheet, table) == readings


@pytest.mark.parametrize(
    "heading", ["Qty issued", "Qty shpd", "Qtd Fat.", "Qtd Atend.", "Qtd cortada", "Cumul. delivered qty"]
)
def test_names_for_what_is_no_longer_wanted(tmp_path, heading):
    assert gist(reading_of(tmp_path, f"Item;Due;Qty;{heading}|Ale;W02;9;2")) == "Ale 17/01 7"


@pytest.mark.parametrize("heading", ["Sld. Pedido", "O/S Qty", "Still to be delivered (qty)"])
def test_names_for_what_is_open(tmp_path, heading):
    assert gist(reading_of(tmp_path, f"Item;Due;Qty;{heading}|Ale;W02;9;7")) == "Ale 17/01 7"


def test_a_second_delivery_in_the_same_row_is_not_passed_over(tmp_path):
    questions = reading_of(tmp_path, "Item;Due;Qty;Due 2;Qty 2|Ale;W02;7;W03;8").questions
    offered = [answer.label for question in questions for answer in question.answers]
    assert offered == ["B: Due", "D: Due 2", "C: Qty", "E: Qty 2"]

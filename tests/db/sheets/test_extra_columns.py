"""Columns that change nothing raise no question, and those like them that might do."""

import pytest

from tests.sheets import gist, outcomes, reading_of

BOTH = "Ale 17/01 7, Ale 24/01 8"


def orders(column):
    return "Product;Due;Qty;{}|Ale;W02;7;{}|Ale;W03;8;{}".format(*column.split("|"))


@pytest.mark.parametrize(
    "column",
    [
        "Status|01|1",
        "Status|10|20",
        "Status|10|",
        "Next status|540|560",
        "Situação;UF;Descrição|1;SP;Aberto|2;SP;Liberado",
        "Status|Accepted|At risk",
        "Status|Received|Confirmed",
        "Situação|Aguardando produção|Agendado",
        "Estado|Aceptado|Confirmado",
        "Stock status|In stock|Short",
        "Terms|Delivered|Ex works",
        "Cancellation policy|Flexible|Strict",
        "Cancellation fee;Reject rate|25;2%|10;1%",
        "Rejection status|Nothing Rejected|Not rejected",
        "Reason for rejection|Not assigned|#",
        "Shipping|Pallet|Box",
        "Fat %;GR|3;2|4;1",
        "Block;Category|A;RE|B;Blanket",
        "Notes|Dock is closed|On time",
    ],
)
def test_beside_orders(tmp_path, column):
    assert gist(reading_of(tmp_path, orders(column))) == BOTH


@pytest.mark.parametrize("column", ["Status|10|90", "Next status|540|620"])
def test_only_the_code_of_a_late_stage_is_asked_about(tmp_path, column):
    assert outcomes(tmp_path, orders(column)) == [BOTH, "Ale 17/01 7", "Ale 17/01 7"]


def test_single_digits_and_a_code_of_past_orders_may_mean_anything(tmp_path):
    assert len(reading_of(tmp_path, orders("Status|1|2")).questions) == 2
    sheet = "Product;Due;Qty;Status|Ale;2027-01-17;7;10|Ale;2027-01-02;8;30"
    assert outcomes(tmp_path, sheet) == ["Ale 17/01 7, Ale 02/01 8", "Ale 17/01 7", "Ale 17/01 7"]


@pytest.mark.parametrize(
    "sheet",
    [
        "Product;Opening;Closing|Ale;7;9",
        "product;opening;in;closing|Ale;7;2;9",
        "Product;Opening stock;Closing (target)|Ale;7;9",
        "Product;Opening stock;Production;Demand;Closing stock|Ale;7;3;1;9",
        "Product;Opening (04/01/2027);In;Closing (28/02/2027)|Ale;7;2;9",
        "Estoque de 04/01/2027 a 28/02/2027|Produto;Saldo inicial;Entradas;Saldo final|Ale;7;2;9",
    ],
)
def test_stock_that_opens_with_the_horizon(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet, "stock")) == "Ale 7"


@pytest.mark.parametrize(
    "sheet",
    [
        "Product;Opening;Inward;Closing|Ale;7;2;9",
        "Product;Opening (2026-12-01);Closing (2026-12-31)|Ale;7;9",
        "Stock report December 2026|Product;Opening;Closing|Ale;7;9",
        "Printed 2027-01-04|Product;Opening stock;Closing stock|Ale;7;9",
    ],
)
def test_stock_that_may_be_a_report_of_the_past(tmp_path, sheet):
    assert outcomes(tmp_path, sheet, "stock") == ["Ale 7", "Ale 9"]


@pytest.mark.parametrize(
    "sheet",
    [
        "Line;Item;Speed;OEE|Kegger 1;Ale;50;100%",
        "Line;Item;Speed (net);OEE|Kegger 1;Ale;50;80%",
        "Line;Item;Effective speed;OEE|Kegger 1;Ale;50;80%",
        "Linha;Produto;Velocidade (real);Eficiência|Kegger 1;Ale;50;80%",
        "Speeds after OEE|Line;Item;Speed;OEE|Kegger 1;Ale;50;80%",
        "Line;Item;Rate;Notes|Kegger 1;Ale;50;Trial cancelled",
        "Line;Item;Rate;Shift|Kegger 1;Ale;50;Day",
        "Line;Item;Rate;Valid to|Kegger 1;Ale;50;9999-12-31",
    ],
)
def test_rates_that_stand_as_they_are(tmp_path, sheet):
    assert gist(reading_of(tmp_path, sheet, "rates")) == "Kegger 1 Ale 50"


@pytest.mark.parametrize(
    ("table", "sheet", "rows"),
    [
        ("demand", "Product;Date;Qty;Best before;Exported on|Ale;2027-01-15;7;2027-12-15;2027-01-03", "Ale 15/01 7"),
        ("demand", "Product;Week;Forecast;Week start|Ale;W02;7;2027-01-11", "Ale 17/01 7"),
        ("demand", "Product;Due;Volume;Distance km;Zip|Ale;W02;7;120;80331", "Ale 17/01 7"),
        ("receipts", "Product;Arrival;Qty;Shipped;Status|Ale;W02;7;7;Dispatched", "Ale 17/01 7"),
        ("receipts", "Product;Arrival;Qty;Dispatched|Ale;W02;7;Yes", "Ale 17/01 7"),
        ("stock", "Product;Minimum;Average sales;Service level|Ale;5;20;95", "Ale 5"),
        ("stock", "Product;Stock;Remark|Ale;7;Some damaged|Märzen;3;Inspection done", "Ale 7, Märzen 3"),
        ("stock", "Product;Stock;Available;Movement;Status|Ale;7;5;Slow;Inactive", "Ale 7"),
        ("line_limits", "Line;Period;Hours (2 shifts);Min|Kegger 1;W01;80;40", "Kegger 1 W01 80"),
        ("changeovers", "From;To;Cost;Water;Level|Ale;Märzen;90;200;1", "Ale Märzen 90"),
        ("changeovers", "From;To;Hours;Minutes|Ale;Märzen;0.5;30", "Ale Märzen 0.5"),
        ("downtime", "Date;Category;Team|2027-01-13;Inspection;1", "13/01 14/01"),
        ("downtime", "Date;Repeats|2027-01-13;No", "13/01 14/01"),
        ("downtime", "line;start;end;reason;owner|;2027-01-13;2027-01-15;Belt;Stores", "13/01 15/01 Belt"),
    ],
)
def test_beside_other_figures(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows

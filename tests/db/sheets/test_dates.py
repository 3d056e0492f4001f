from datetime import datetime

import pytest

from db.sheets.options import Options
from db.sheets.plants import read_plant, write_plant
from tests.sheets import brewery, drinks, gist, outcomes, reading_of, workbook


@pytest.mark.parametrize(
    ("due", "day"),
    [
        ("26-Feb-27", "26/02"),
        ("28-ene-27", "28/01"),
        ("martes, 2 de marzo del 2027", "02/03"),
        ("2-Mar-27", "02/03"),
        *(
            (week, "17/01")
            for week in ("KW 2", "CW02", "2027-W02", "2027W02", "Sem. 02/2027", "wk 2 '27", "2", "S02-27")
        ),
        ("Semana 2 (11/01 a 17/01)", "17/01"),
        ("w/c 11 Jan 2027", "17/01"),
        ("KW 12", "28/03"),
        ("W52", "27/12/2026"),
        ("2026-W53", "03/01"),
        ("2027-09-30", "30/09"),
        ("2026-11-02", "02/11/2026"),
    ],
)
def test_days_and_weeks(tmp_path, due, day):
    assert gist(reading_of(tmp_path, f"Product;Due;Qty|Ale;{due};7")) == f"Ale {day} 7"
    if not due.isdigit():
        assert gist(reading_of(tmp_path, f"Product;{due}|Ale;7")) == f"Ale {day} 7"


def test_a_calendar_week_in_a_plant_that_names_its_periods_otherwise(tmp_path):
    assert gist(reading_of(tmp_path, "Product;Semana;Qty|00123;3;7", draft=drinks())) == "00123 24/01 7"


FEBRUARY = "Ale 07/02 25, Ale 14/02 25, Ale 21/02 26, Ale 28/02 25"


@pytest.mark.parametrize("month", ["Feb-27", "fev/27", "Febrero 2027", "February", "fevereiro de 2027"])
def test_a_month_is_spread_over_its_periods(tmp_path, month):
    assert gist(reading_of(tmp_path, f"Product;{month}|Ale;101")) == FEBRUARY


@pytest.mark.parametrize("month", ["2", "2027-02", "02/2027", "01/02/2027", "02/27"])
def test_a_column_of_months(tmp_path, month):
    assert gist(reading_of(tmp_path, f"Produto;Mês;Previsão|Ale;{month};101")) == FEBRUARY


def test_months_as_excel_keeps_them_and_past_the_horizon(tmp_path):
    path = workbook(tmp_path, Plan=[["Product", datetime(2027, 2, 1), datetime(2027, 3, 1)], ["Ale", 101, 9]])
    assert gist(reading_of(tmp_path, path)) == FEBRUARY + ", Ale 31/03 9"


def test_a_month_that_has_begun(tmp_path):
    share, whole = outcomes(tmp_path, "Product;Jan-27|Ale;3100")
    assert (share.split(", ")[0], whole.split(", ")[0]) == ("Ale 10/01 700", "Ale 10/01 775")


def test_a_month_beside_its_weeks_is_their_total(tmp_path):
    assert gist(reading_of(tmp_path, "Product;W05;W06;February|Ale;3;4;7")) == "Ale 07/02 3, Ale 14/02 4"


def test_weeks_or_months(tmp_path):
    assert outcomes(tmp_path, "Product;Due;Qty|Ale;02/2027;101") == ["Ale 17/01 101", FEBRUARY]


@pytest.mark.parametrize("far", ["15/01/2072", "15/01/2026", "15/01/2028", "15/01/1900"])
def test_a_date_far_from_the_horizon(tmp_path, far):
    sheet = f"Product;Due;Qty|Ale;22/01/2027;7|Ale;{far};8"
    assert outcomes(tmp_path, sheet) == [f"Ale 22/01 7, Ale {far} 8", "Ale 22/01 7"]


def test_dates_that_excel_half_swapped(tmp_path):
    def with_stored(when):
        return workbook(tmp_path, S=[["Product", "Due", "Qty"], ["Ale", "22/01/2027", 7], ["Ale", when, 8]])

    assert outcomes(tmp_path, with_stored(datetime(2027, 9, 2))) == [
        "Ale 22/01 7, Ale 09/02 8",
        "Ale 22/01 7, Ale 02/09 8",
    ]
    assert gist(reading_of(tmp_path, with_stored(datetime(2027, 2, 9)))) == "Ale 22/01 7, Ale 09/02 8"


@pytest.mark.parametrize("table", ["downtime", "overtime"])
@pytest.mark.parametrize(
    ("sheet", "rows"),
    [
        ("Início;Fim|16/01/2027;16/01/2027", "16/01 17/01"),
        ("Fecha;Motivo|16/01/2027;Fiesta", "16/01 17/01 Fiesta"),
        ("Data;Hora início;Hora fim|16/01/2027;22:00;02:00", "16/01 22:00 17/01 02:00"),
        ("Start date;Start time;End date;End time|2027-01-16;6:00;2027-01-18;0:00", "16/01 06:00 18/01"),
        ("From;Time;To;Time|2027-01-16;6:00;2027-01-18;8:00", "16/01 06:00 18/01 08:00"),
        ("Start;End|2027-01-16 00:00;2027-01-18 00:00", "16/01 18/01"),
        ("line;start;end;reason|;2027-01-16;2027-01-18;", "16/01 18/01"),
    ],
)
def test_spans(tmp_path, table, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, table)) == rows


def test_whether_the_last_day_is_included_is_asked(tmp_path):
    assert outcomes(tmp_path, "From;To|16/01/2027;18/01/2027", "downtime") == ["16/01 19/01", "16/01 18/01"]


def test_a_row_of_no_length_gets_a_warning_and_a_plant_keeps_it(tmp_path):
    assert "no effect: row 2" in reading_of(tmp_path, "Start;End|2027-01-16 6:00;2027-01-16 6:00", "downtime").notes[0]
    days, notes = [datetime(2027, 1, day) for day in (16, 18)], []
    write_plant(draft := brewery(downtime=[{"start": days[0], "end": end} for end in days]), tmp_path / "plant.xlsx")
    assert read_plant(tmp_path / "plant.xlsx", notes=notes) == draft
    assert notes == ["downtime: Warning: these end when they start, and so have no effect: row 2."]


@pytest.mark.parametrize(
    ("sheet", "rows"),
    [
        ("Item;Year;Week;Qty|Ale;2027;2;7|Ale;2028;2;9", "Ale 17/01 7, Ale 16/01/2028 9"),
        ("Item;Dia;Mês;Ano;Qtd|Ale;5;2;2027;7", "Ale 05/02 7"),
        ("Item;Year;Mar|Ale;2028;7", "Ale 31/03/2028 7"),
        (";2027;;2028|Item;Mar;Apr;Mar|Ale;7;;9", "Ale 31/03 7, Ale 31/03/2028 9"),
        ("Forecast 2028|Item;Mar;Apr|Ale;7;", "Ale 31/03/2028 7"),
        ("Printed 20 Dec 2026|Item;Jan;Jun;Dec;Mar|Ale;;;7;9", "Ale 31/12 7, Ale 31/03/2028 9"),
        ("Item;Period;Qty|Ale;2027-03-01;7|Ale;2027-04-01;9", "Ale 31/03 7, Ale 30/04 9"),
        ("Item;Fecha;Qty|Ale;mar 19/01/2027;7", "Ale 19/01 7"),
    ],
)
def test_a_date_in_several_parts(tmp_path, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, options=Options(odd_dates="keep"))) == rows

"""Tables as planners lay them out by hand: outlines, rosters, weeks, and headings in two tiers."""

import pytest

from db.sheets.options import Options, Unclear
from solver.plant.problems import InputError
from tests.sheets import gist, outcomes, reading_of, workbook


def merged(folder, rows, *ranges):
    return workbook(folder, lambda page: [page.merge_cells(cells) for cells in ranges], Export=rows)


@pytest.mark.parametrize(
    ("sheet", "added", "left"),
    [
        ("De;Para;Setup (h);Limpeza|Ale;Märzen;1;0,5", 1.5, 1),
        ("From;To;Setup (min);Cleaning|Ale;Märzen;30;90", 2, 0.5),
        ("From;To;Setup (h);CIP time (min);Sanitation|Ale;Märzen;1;30;0:15", 1.75, 1),
        ("Desde;Hasta;Setup;Tiempo de limpieza|Ale;Märzen;2;45 min", 2.75, 2),
    ],
)
def test_a_cleaning_time_is_added_or_left(tmp_path, sheet, added, left):
    assert outcomes(tmp_path, sheet, "changeovers") == [f"Ale Märzen {added}", f"Ale Märzen {left}"]


def test_a_long_cleaning_needs_its_unit(tmp_path):
    sheet = "From;To;Setup;Cleaning|Ale;Märzen;1;30"
    (question,) = reading_of(tmp_path, sheet, "changeovers", Options(cleaning="add")).questions
    readings = [reading_of(tmp_path, sheet, "changeovers", Options().answered(each)) for each in question.answers]
    assert [*map(gist, readings)] == ["Ale Märzen 1.5", "Ale Märzen 31"]


@pytest.mark.parametrize(
    ("heading", "cell"), [("Cleaning", "Yes"), ("CIP", "0"), ("CIP water (L)", "300"), ("CIP type", "2"), ("CIP?", "1")]
)
def test_other_columns_on_cleaning_are_no_question(tmp_path, heading, cell):
    sheet = f"Line;From;To;Setup;{heading}|Kegger 1;Ale;Märzen;1;{cell}"
    assert gist(reading_of(tmp_path, sheet, "changeovers")) == "Kegger 1 Ale Märzen 1"


@pytest.mark.parametrize(
    ("table", "heading", "figure"), [("stock", "Stock", 70), ("stock", "Stock", "70 pcs"), ("demand", "W02", 70)]
)
def test_a_quantity_merged_over_two_products_is_refused(tmp_path, table, heading, figure):
    path = merged(tmp_path, [["Item", heading], ["Ale", figure], ["Märzen"]], "B2:B3")
    with pytest.raises(InputError, match=r"B3.*merged over several rows"):
        gist(reading_of(tmp_path, path, table))


@pytest.mark.parametrize("figure", [70, "70 pcs"])
def test_a_quantity_merged_over_one_product_s_lots_counts_once(tmp_path, figure):
    path = merged(tmp_path, [["Item", "Lot", "Stock"], ["Ale", "L7", figure], ["Ale", "L8"]], "C2:C3")
    assert gist(reading_of(tmp_path, path, "stock")) == "Ale 70"


def stops(heading, *names):
    return "|".join([heading, *(f"{name};2027-01-1{n} 06:00;2027-01-1{n} 14:00" for n, name in enumerate(names))])


def lines_of(folder, sheet, table, options=None):
    return [row.get("line", "all")[-1] for row in reading_of(folder, sheet, table, options).check(folder)]


@pytest.mark.parametrize("table", ["downtime", "overtime"])
def test_an_outline_is_asked_about(tmp_path, table):
    sheet = stops("Machine;From;To", "Kegger 1", "", "", "Kegger 2", "")
    (question,) = reading_of(tmp_path, sheet, table).questions
    read = ["".join(lines_of(tmp_path, sheet, table, Options().answered(each))) for each in question.answers]
    assert read == ["11122", "1ll2l"]


def test_an_outline_with_each_name_in_a_row_of_its_own(tmp_path):
    sheet = stops("Machine;From;To|Kegger 2;;", "", "")
    assert reading_of(tmp_path, sheet, "downtime").questions
    assert lines_of(tmp_path, sheet, "downtime", Options(blanks="above")) == ["2", "2"]


@pytest.mark.parametrize(
    "sheet",
    [
        stops("line;start;end", "Kegger 1", "", ""),
        stops("Machine;From;To", "", "Kegger 1", "", ""),
        stops("Machine;From;To", "Kegger 1", ""),
        stops("Machine;From;To", "Kegger 1", "", "", "", "Kegger 2"),
    ],
)
def test_other_blank_lines_are_all_lines(tmp_path, sheet):
    assert not reading_of(tmp_path, sheet, "downtime").questions


@pytest.mark.parametrize(
    "days",
    ["Mon;Tue;Wed;Thu;Fri;Sat;Sun", "Seg;Ter;Qua;Qui;Sex;Sáb;Dom", "Lun;Mar;Mié;Jue;Vie;Sáb;Dom", "M;T;W;T;F;S;S"],
)
def test_shifts_with_ticks_for_their_days(tmp_path, days):
    sheet = f"Shift;Start;End;{days}|Early;06:00;14:00;x;X;;1;0;;|Late;14:00;22:00;;;;;;-;x"
    rows = reading_of(tmp_path, sheet, "shifts").check(tmp_path)
    assert [(row["days"], row["start"]) for row in rows] == [(("Mon", "Tue", "Thu"), "06:00"), (("Sun",), "14:00")]


@pytest.mark.parametrize(
    ("sheet", "rows"),
    [
        ("Line;Week;Reason|Kegger 1;2;Overhaul|;W04;", "Kegger 1 11/01 18/01 Overhaul, 25/01 01/02"),
        ("Line;From week;To week|Kegger 1;2;3", "Kegger 1 11/01 25/01"),
        ("Line;Start;End|Kegger 1;KW 02;KW 02", "Kegger 1 11/01 18/01"),
        ("Linha;Ano;Semana|Kegger 1;2026;52", "Kegger 1 21/12/2026 28/12/2026"),
    ],
)
def test_downtime_by_weeks(tmp_path, sheet, rows):
    assert gist(reading_of(tmp_path, sheet, "downtime")) == rows


@pytest.mark.parametrize(
    "sheet",
    [
        "Product;Kegger 1;;Kegger 2;|;Rate;Setup (min);Rate;Setup (min)|Ale;100;30;200;60|Märzen;-;-;50;90",
        "Product;Rate;;Setup (min);|;Kegger 1;Kegger 2;Kegger 1;Kegger 2|Ale;100;200;30;60|Märzen;;50;;90",
        ";Kegger 1;;Kegger 2;|Item;Rate;Setup;Rate;Setup|;u/h;min;u/h;min|Ale;100;30;200;60|Märzen;0;0;50;90",
        None,
    ],
)
def test_rate_and_setup_under_each_line(tmp_path, sheet):
    rows = [["Product", "Kegger 1", None, "Kegger 2"], [None, *["Rate", "Setup (h)"] * 2], ["Ale", 100, 0.5, 200, 1]]
    sheet = sheet or merged(tmp_path, [*rows, ["Märzen", None, None, 50, 1.5]], "A1:A2", "B1:C1", "D1:E1")
    read = gist(reading_of(tmp_path, sheet, "rates"))
    assert read == "Kegger 1 Ale 100 0.5, Kegger 2 Ale 200 1, Kegger 2 Märzen 50 1.5"


def test_one_line_above_the_headings_is_a_title(tmp_path):
    assert gist(reading_of(tmp_path, "Kegger 2;;|Brew;Rate;Setup (h)|Ale;100;2", "rates")) == "Kegger 2 Ale 100 2"


@pytest.mark.parametrize(
    ("table", "sheet", "words"),
    [
        ("shifts", "Line;Mon;Tue|Kegger 1;06:00-14:00;06:00-22:00", "with its days, start and end"),
        ("shifts", "Start;End;Mon;Tue|06:00;14:00;x;half", "only a tick"),
        ("shifts", "Start;End;Mon;Tue|06:00;14:00;x;x|14:00;22:00;;", "No day is ticked"),
        ("downtime", "Line;Week;Hours|Kegger 1;2;8", "a start and an end, as dates"),
        ("downtime", "Line;Week;Day|Kegger 1;2;Tue", "a start and an end, as dates"),
        ("overtime", "Line;Week|Kegger 1;2", "a start and an end, as dates"),
        ("downtime", "Line;Week|Kegger 1;2|Kegger 2;3-4", "“3-4” is not one week"),
        ("rates", "Item;Kegger 1;;Kegger 2;|;Rate;Setup (h);Rate;Setup (min)|Ale;9;1;8;30", "the same headings"),
        ("rates", "Item;Kegger 1;;Kegger 3;|;Rate;Setup;Rate;Setup|Ale;9;1;8;3", "Kegger 3"),
    ],
)
def test_what_cannot_be_read_says_what_to_change(tmp_path, table, sheet, words):
    with pytest.raises(InputError, match=words) as refusal:
        gist(reading_of(tmp_path, sheet, table))
    assert not isinstance(refusal.value, Unclear)

"""What a workbook shows otherwise than it stores: hidden columns, and dates with no day."""

from datetime import datetime

import pytest

from tests.sheets import gist, outcomes, reading_of, text_file, workbook

FEBRUARY = "Ale 07/02 7, Ale 14/02 7, Ale 21/02 7, Ale 28/02 7"
FIRST = datetime(2027, 2, 1)


def book(folder, rows, hidden="", **formats):
    def touch_up(page):
        for letter in hidden:
            page.column_dimensions[letter].hidden = True
        for cell, shown in formats.items():
            page[cell].number_format = shown

    return workbook(folder, touch_up, Orders=rows)


@pytest.mark.parametrize("shown", ["mmm-yy", "[$-416]mmmm\\ yyyy;@", "mm/yyyy"])
def test_a_date_that_is_shown_as_a_month(tmp_path, shown):
    assert gist(reading_of(tmp_path, book(tmp_path, [["Item", FIRST], ["Ale", 28]], B1=shown))) == FEBRUARY
    listed = book(tmp_path, [["Item", "Due", "Qty"], ["Ale", FIRST, 28]], B2=shown)
    assert gist(reading_of(tmp_path, listed)) == FEBRUARY


def test_a_first_that_is_a_day(tmp_path):
    rows = [["Item", "Due", "Qty"], ["Ale", FIRST, 28], ["Ale", datetime(2027, 2, 15), 1]]
    for formats in ({"B2": "d-mmm-yy"}, {"B2": "mmm-yy", "B3": "mmm-yy"}):
        assert gist(reading_of(tmp_path, book(tmp_path, rows, **formats))) == "Ale 01/02 28, Ale 15/02 1"


@pytest.mark.parametrize(
    "rows",
    [
        [["Item", "Quantity", "Due", "Qty"], ["Ale", 9, "W02", 7]],
        [["Item", "Due date", "Delivery date", "Qty"], ["Ale", "W03", "W02", 7]],
        [["Item", "W02", "W02"], ["Ale", 9, 7]],
        [["Item", "Qty", "Due", "Price"], ["Ale", 7, "W02", 9]],
    ],
)
def test_a_hidden_column_is_read_only_for_want_of_a_visible_one(tmp_path, rows):
    assert gist(reading_of(tmp_path, book(tmp_path, rows, "B"))) == "Ale 17/01 7"


@pytest.mark.parametrize(
    ("rows", "read"),
    [
        ([["Item", "Open qty", "Due", "Qty"], ["Ale", 7, "W02", 9]], ["Ale 17/01 7", "Ale 17/01 9"]),
        ([["Item", "Qty", "Due", "Agreed"], ["Ale", 7, "W02", 9]], ["Ale 17/01 7", "Ale 17/01 9"]),
        ([["Item", "W01", "W02"], ["Ale", 9, 7]], ["Ale 17/01 7", "Ale 10/01 9, Ale 17/01 7"]),
    ],
)
def test_a_hidden_column_that_may_count(tmp_path, rows, read):
    assert outcomes(tmp_path, book(tmp_path, rows, "B")) == read


def test_in_excel_2003_xml_and_web_pages(tmp_path):
    def row(*cells):
        return "<Row>" + "".join(f'<Cell StyleID="{k}"><Data Type="{k}">{v}</Data></Cell>' for k, v in cells) + "</Row>"

    rows = row(*(("String", title) for title in ("Item", "Quantity", "Due", "Qty")))
    rows += row(("String", "Ale"), ("Number", 9), ("DateTime", "2027-02-01T00:00:00.000"), ("Number", 28))
    styles = '<Styles><Style ID="DateTime"><NumberFormat Format="mmm\\-yy"/></Style></Styles>'
    xml = f'<Workbook>{styles}<Worksheet><Table><Column Index="2" Hidden="1"/>{rows}</Table></Worksheet></Workbook>'
    page = '<table><tr><td>Item<td style="display:none">Quantity<td>Due<td>Qty<tr><td>Ale<td>9<td>Feb-27<td>28</table>'
    for text in (xml, page):
        assert gist(reading_of(tmp_path, text_file(tmp_path, text, name="export.xls"))) == FEBRUARY

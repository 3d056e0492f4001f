from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from db.sheets.text import Style, format_cell, parse_text
from solver.plant.cells import CellError
from solver.plant.columns import Kind

BRAZIL, USA = Style.of_locale(",", "dd/MM/yyyy"), Style.of_locale(".", "M/d/yy")
JANUARY_8 = datetime(2027, 1, 8)


@pytest.mark.parametrize(
    ("kind", "text", "cell"),
    [
        *((Kind.NUMBER, text, 1234.5) for text in ("1234.5", "1.234,5", "1,234.50", "1\u00a0234,5", "R$ 1.234,50")),
        *((Kind.NUMBER, text, 1.5) for text in ("1:30", "1h30", "90 min", "1,5 h", "15e-1")),
        (Kind.NUMBER, "0.125", 0.125),
        (Kind.NUMBER, "(5)", -5),
        (Kind.NUMBER, " - ", None),
        (Kind.WHOLE, "1.200", 1200),
        *(
            (Kind.MOMENT, text, JANUARY_8)
            for text in ("2027/1/8", "20270108", "46395", "8-Jan-27", "Jan 8th, 2027", "sex, 8 de janeiro de 2027")
        ),
        (Kind.MOMENT, "8 Jan", JANUARY_8),
        (Kind.MOMENT, "15.01.27 14h30", datetime(2027, 1, 15, 14, 30)),
        (Kind.MOMENT, "1/15/2027 12:30:00 AM", datetime(2027, 1, 15, 0, 30)),
        (Kind.MOMENT, "27-01-15", datetime(2027, 1, 15)),
        (Kind.TIME, "6 pm", "18:00"),
        (Kind.TIME, "24:00", "24:00"),
        (Kind.FLAG, "Não", False),
        (Kind.DAYS, "segunda-feira a quarta, sáb", ("Mon", "Tue", "Wed", "Sat")),
        (Kind.DAYS, "Sat-Mon", ("Sat", "Sun", "Mon")),
        (Kind.WHOLES, "1-3, 6", (1, 2, 3, 6)),
        (Kind.WHOLES, "20+4", (20, 4)),
        (Kind.NUMBERS, "250,5; 325", (250.5, 325)),
        (Kind.NAMES, "Cola, zero; Lemon", ("Cola, zero", "Lemon")),
        (Kind.FACES, "A, B | A", (("A", "B"), ("A",))),
        (Kind.TEXT, " 00123 ", "00123"),
    ],
)
def test_what_can_be_read_one_way_needs_no_style(kind, text, cell):
    assert parse_text(kind, text, Style(), unit="h", near=JANUARY_8) == cell


@pytest.mark.parametrize(
    ("kind", "text", "in_brazil", "in_the_usa"),
    [
        (Kind.NUMBER, "1.200", 1200, 1.2),
        (Kind.MOMENT, "03/04/2027", datetime(2027, 4, 3), datetime(2027, 3, 4)),
        (Kind.NUMBERS, "250,5", (250.5,), (250, 5)),
    ],
)
def test_the_style_settles_the_rest(kind, text, in_brazil, in_the_usa):
    assert (parse_text(kind, text, BRAZIL), parse_text(kind, text, USA)) == (in_brazil, in_the_usa)
    with pytest.raises(CellError, match="could be"):
        parse_text(kind, text, Style())


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        *((Kind.NUMBER, text) for text in ("nan", "1e999", "1,2,3", "12 kg", "1_000", "1:30")),
        (Kind.WHOLE, "2,5"),
        *((Kind.MOMENT, text) for text in ("31/02/2027", "12", "Jan-27", "2027-01-08T06:00+03:00")),
        (Kind.TIME, "25:00"),
        (Kind.DAYS, "Mon-"),
    ],
)
def test_nonsense_is_refused(kind, text):
    with pytest.raises(CellError):
        parse_text(kind, text, USA, near=JANUARY_8)


amounts = st.floats(-1e15, 1e15)
names = st.lists(st.text(' A,;|"-='), max_size=3).map(tuple)
CELLS = {
    Kind.NUMBER: amounts,
    Kind.MOMENT: st.datetimes(datetime(1900, 1, 1), datetime(2999, 1, 1)),
    Kind.NUMBERS: st.lists(amounts, min_size=1, max_size=3).map(tuple),
    Kind.NAMES: names.filter(bool),
    Kind.FACES: st.lists(names, min_size=1, max_size=3).map(tuple),
}


@pytest.mark.parametrize("kind", CELLS)
@settings(derandomize=True, deadline=None, max_examples=60)
@given(data=st.data(), style=st.sampled_from([BRAZIL, USA]))
def test_a_cell_comes_back_from_its_text(kind, data, style):
    cell = data.draw(CELLS[kind])
    assert parse_text(kind, format_cell(kind, cell, style), style) == cell

from datetime import datetime

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from db.examples import EXAMPLES, load_example
from db.sheets.options import Options, Unclear
from db.sheets.plants import read_plant, write_plant
from db.sheets.writing import Heading, Sheet, write_sheets
from solver.plant.columns import WEEKDAYS, Kind
from solver.plant.draft import Draft
from solver.plant.problems import InputError
from solver.plant.tables import SETTINGS, TABLES
from tests.sheets import drinks, text_file, workbook

FORMATS = ["plant.xlsx", "plant"]
ODD = ["=1+1", "+x", "-", "@a", "00123", "123", " a ", " ", "a\r\nb", "'", "'=x", "'007", "it's", '="5"', 'a,"b";c|']
ODD += ["Total", "product", "TRUE", "1.200", "2027-01-08", "#N/A", "# note", "<r>x</r>", "é\u00a0", "\x01", "sep=;"]

texts = st.sampled_from(ODD) | st.text(" '\"=-,;|\t\naé0", min_size=1, max_size=5)
amounts = st.floats(-1e15, 1e15) | st.sampled_from([1.125, 0.1 + 0.2, 46395, 0])


def lists_of(parts):
    return st.lists(parts, min_size=1, max_size=3).map(tuple)


CELLS = {
    Kind.TEXT: texts,
    Kind.NUMBER: amounts,
    Kind.WHOLE: st.integers(-9, 10**9),
    Kind.FLAG: st.booleans(),
    Kind.MOMENT: st.datetimes(datetime(1900, 1, 1), datetime(2999, 1, 1)).flatmap(
        lambda when: st.sampled_from([when, when.replace(microsecond=0)])
    ),
    Kind.TIME: st.sampled_from(["00:00", "06:30", "24:00"]),
    Kind.DAYS: lists_of(st.sampled_from(WEEKDAYS)),
    Kind.NUMBERS: lists_of(amounts),
    Kind.WHOLES: lists_of(st.integers(-3, 2000)),
    Kind.NAMES: lists_of(texts),
    Kind.FACES: lists_of(st.lists(texts, max_size=2).map(tuple)),
}


def rows_for(table):
    return st.fixed_dictionaries({}, optional={name: CELLS[column.kind] for name, column in table.columns.items()})


half_finished = st.builds(
    Draft,
    rows_for(SETTINGS),
    st.fixed_dictionaries({}, optional={name: lists_of(rows_for(table)) for name, table in TABLES.items()}),
)


@pytest.mark.parametrize("target", FORMATS)
@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.name)
def test_an_example_comes_back_unchanged(tmp_path, example, target):
    write_plant(draft := load_example(example.name), tmp_path / target)
    assert read_plant(tmp_path / target) == draft


@pytest.mark.parametrize("target", FORMATS)
@settings(derandomize=True, deadline=None, max_examples=8, phases=[Phase.generate])  # Shrinking takes minutes.
@given(draft=half_finished)
def test_a_half_finished_plant_comes_back_unchanged(tmp_path_factory, target, draft):
    write_plant(draft, path := tmp_path_factory.mktemp("plant") / target)
    assert read_plant(path) == draft


@pytest.mark.parametrize("target", FORMATS)
def test_odd_names_come_back_unchanged(tmp_path, target):
    draft = drinks().with_rows("products", [{"product": name} for name in ODD]).with_rows("tools", [{}, {"count": 1}])
    draft = draft.with_rows("demand", [{"product": name, "customer": name, "quantity": 1.125} for name in ODD])
    write_plant(draft, tmp_path / target)
    assert read_plant(tmp_path / target) == draft


def test_a_folder_keeps_nothing_of_the_plant_before(tmp_path):
    write_plant(drinks(tools=[{"tool": "Die", "count": 1}]), tmp_path)
    write_plant(drinks(), tmp_path)
    assert read_plant(tmp_path) == drinks()


def test_the_template_explains_every_column_and_can_be_filled_in(tmp_path):
    write_plant(Draft(), path := tmp_path / "template.xlsx")
    book = load_workbook(path)
    explained = {(row[0], row[1]): row[-1] for row in book["Guide"].iter_rows(values_only=True)}
    for name, table in TABLES.items():
        for cell, column in zip(book[name][1], table.columns.values(), strict=True):
            assert explained[name, cell.value] == column.help
            assert column.help in cell.comment.text
    assert book["products"].column_dimensions["A"].number_format == "@"
    book["products"].append(["00123", "0,5"])
    book.save(path)
    assert read_plant(path) == Draft().with_rows("products", [{"product": "00123", "holding_cost": 0.5}])


def test_one_file_of_a_folder_settles_another(tmp_path):
    text_file(tmp_path, "Xarope;Batelada mínima\nCola;1.200", "cp1252", "Xaropes.csv")
    with pytest.raises(Unclear, match=r"1\.200"):
        read_plant(tmp_path)
    assert read_plant(tmp_path, Options("point")).rows("syrups") == ({"syrup": "Cola", "min_batch": 1.2},)
    text_file(tmp_path, "produto;margem\nCola;0,5", name="produtos.csv")
    assert read_plant(tmp_path).rows("syrups") == ({"syrup": "Cola", "min_batch": 1200},)


@pytest.mark.parametrize(
    ("sheets", "words"),
    [
        ({"prodcts": [["product"]]}, "Did you mean “products”"),
        ({"demand": [["product"]], "Pedidos": [["product"]]}, "Both “demand” and “Pedidos”"),
        ({"Sheet1": [["product"]]}, "No sheet here is named after a table"),
        ({"tools": [["tool", "count"], ["Die", 1.5]]}, r"tools, row 2, column count \(B2\)"),
    ],
)
def test_a_workbook_that_is_no_plant_is_refused(tmp_path, sheets, words):
    with pytest.raises(InputError, match=words):
        read_plant(workbook(tmp_path, **sheets))


def test_a_written_table_has_real_dates_and_numbers_and_no_formulas(tmp_path):
    row = ["=1+1", 0.1 + 0.2, datetime(2027, 1, 4, 6)]
    sheets = [Sheet("A/B", ["Name", Heading("Cost", "#,##0"), "Start"], [row]), Sheet("a/b", ["Name"])]
    write_sheets(tmp_path / "out.xlsx", sheets)
    book = load_workbook(tmp_path / "out.xlsx")
    assert book.sheetnames == ["A B", "a b (2)"]
    assert [(cell.value, cell.data_type) for cell in book["A B"][2]] == list(zip(row, "snd", strict=True))
    assert book["A B"].auto_filter.ref == "A1:C2"
    write_sheets(tmp_path / "out.csv", sheets[:1])
    assert (tmp_path / "out.csv").read_text("utf-8-sig").split("\n")[1] == "'=1+1,0.30000000000000004,2027-01-04 06:00"


def test_a_hidden_sheet_is_still_part_of_the_plant(tmp_path):
    path = workbook(tmp_path, lambda page: setattr(page, "sheet_state", "hidden"), sites=[["site"], ["A"]], Notes=[])
    assert read_plant(path).rows("sites") == ({"site": "A"},)


@pytest.mark.parametrize("target", FORMATS)
@pytest.mark.parametrize("name", ["2027-01-04", "0", " "])
def test_a_period_s_name_is_not_taken_for_a_due_date(tmp_path, target, name):
    draft = drinks().with_rows("periods", [{**drinks().rows("periods")[0], "period": name}])
    draft = draft.with_rows("demand", [{"due": datetime(2027, 1, 4)}, {"quantity": 1}])
    write_plant(draft := draft.with_rows("mounted", [{"lanes": ("#N/A",)}]), tmp_path / target)
    assert read_plant(tmp_path / target) == draft

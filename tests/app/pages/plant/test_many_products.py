"""The editors of a plant whose products have numeric codes, as an ERP gives them."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.drawing.molding.pattern_editor import PatternEditor
from app.pages.plant.molding.machines import MachineDrawing
from tests.app.pages.plant.scheduler import LEFT
from tests.builders import draft_of, order
from tests.molding import molding_tables, mounted

CODES = [str(10001 + n) for n in range(60)]
WORDS = {"10002": "Limão, Can 350", "10003": "Limão, PET 600", "10060": "Tonic <b> & a description that goes on and on"}


def hall(**tables):
    products = [{"product": code, "description": WORDS.get(code, "Cola"), "color": code} for code in CODES]
    usual = {
        "products": products,
        "lines": [{"line": "Filler", "site": "Plant"}],
        "rates": [{"line": "Filler", "product": code, "units_per_hour": 10} for code in CODES],
        "demand": [order("10002", 0, 30), order("10001", 0, 5)],
    }
    return draft_of(**{**usual, **tables})


@pytest.fixture
def orders(user):
    user.open(hall())
    user.visit("demand", "Orders and forecasts")
    user.click_cell(0, "Product")
    return user


def test_a_product_shows_with_its_description_and_is_copied_and_pasted_as_its_code(orders):
    assert orders.shown()[0][0] == "10002 Limão, Can 350"
    orders.press("Ctrl+C", "Down", "Ctrl+V")
    assert QApplication.clipboard().text() == "10002\n"
    assert orders.column("demand", "product") == ["10002", "10002"]


@pytest.mark.parametrize(
    ("typed", "taken"),
    [("10003", "10003"), ("600 limao", "10003"), ("tonic", "10060"), ("limao", "limao"), ("1006", "1006")],
)
def test_a_code_or_words_of_only_one_description_name_a_product(orders, typed, taken):
    orders.type(f"{typed}\n")
    assert orders.column("demand", "product")[0] == taken


def test_the_list_shows_descriptions_and_never_takes_the_keys_from_the_table(orders):
    orders.type("limao")
    entry = QApplication.focusWidget()
    assert entry.list.isVisible()
    assert entry.list.model().stringList() == ["10002 Limão, Can 350", "10003 Limão, PET 600"]
    assert QApplication.activePopupWidget() is None
    orders.press("Down", "Down", "Return")
    assert not entry.list.isVisible()
    orders.type("toni")
    names = QApplication.focusWidget().list
    QTest.mouseClick(names.viewport(), LEFT, pos=names.visualRect(names.model().index(0)).center())
    assert orders.column("demand", "product") == ["10003", "10060"]
    assert orders.panel.grid.hasFocus()


def test_the_filter_looks_in_descriptions(orders):
    orders.panel.search.setText("can 350")
    assert [row[0] for row in orders.shown()[:-1]] == ["10002 Limão, Can 350"]


@pytest.mark.parametrize(("page", "tab"), [("demand", None), ("lines", "Rates"), ("changeovers", None)])
def test_a_matrix_names_its_rows_in_full(user, page, tab):
    user.open(hall())
    user.visit(page, tab)
    assert user.panel.cells.headerData(1, Qt.Orientation.Vertical) == "10002 Limão, Can 350"


def test_every_changeover_heading_has_room_for_its_code_above_its_description(user):
    user.open(hall())
    user.visit("changeovers")
    grid = user.panel.grid
    assert grid.cells.heading(1).text.split("\n")[:3] == ["10002", "Limão, Can", "350"]
    header = grid.horizontalHeader()
    assert all(grid.columnWidth(n) > header.fontMetrics().horizontalAdvance(code) + 8 for n, code in enumerate(CODES))


def test_a_warning_gives_the_description(user):
    user.open(hall(rates=[{"line": "Filler", "product": "10001", "units_per_hour": 10}]))
    assert any(problem.text.startswith("10002 Limão, Can 350 has demand") for problem in user.document.problems)


def test_built_in_attributes_go_by_their_labels_and_are_stored_by_their_names(user):
    user.open(hall(changeover_rules=[{"attribute": "color", "hours": 1}]))
    user.visit("changeovers", "Rules")
    assert user.shown()[0][user.headings().index("Attribute")] == "Color"
    user.click_cell(1, "Attribute")
    user.type("Die\nColor\n")
    assert user.column("changeover_rules", "attribute") == ["color", "tool", "color"]


def test_a_second_machine_is_typed_straight_through(user):
    user.open(draft_of(**molding_tables()))
    user.visit("lines")
    headings, count = user.headings(), len(user.rows("lines"))
    tabs = "\t" * next(n for n, heading in enumerate(headings) if heading.startswith("Face width"))
    user.click_cell(count, "Line")
    user.type(f"Second{tabs}900\t200\nThird{tabs}800\n")
    assert user.column("lines", "face_width")[count:] == [900, 800]
    assert user.rows("lines")[count]["rotations_per_hour"] == 200
    assert user.headings() == headings


def test_new_columns_appear_when_the_row_is_left_and_the_focus_stays(user):
    user.open(draft_of(**molding_tables()))
    user.visit("lines")
    user.click_cell(len(user.rows("lines")), "Line")
    user.type("Filler\t")
    assert "Starts with" not in user.headings()
    user.type("\n")
    assert "Starts with" in user.headings()
    user.type("Packer\n")
    assert user.column("lines", "line")[-2:] == ["Filler", "Packer"]


def test_a_machines_products_are_described_on_each_of_its_tabs(user):
    products = [{"product": "10001", "description": "Egg tray", "mold": "A"}]
    user.open(draft_of(**molding_tables() | {"products": products}, mounted=mounted("10001", "10001")))
    user.visit("machines", "Faces and conveyors")
    drawing = user.find(MachineDrawing)
    drawing.grab()
    assert [tip for _, tip in drawing.tips] == ["10001 Egg tray"]
    user.visit("machines", "Mounted now")
    assert user.find(PatternEditor).output.text() == "Output per hour: 7,200 of 10001 Egg tray"
    user.visit("machines", "Mounted, as a table")
    lanes = user.shown()[0].index("10001; 10001; 10001")
    assert "10001 Egg tray" in user.panel.cells.index(0, lanes).data(Qt.ItemDataRole.ToolTipRole)

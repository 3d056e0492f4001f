import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPushButton, QVBoxLayout

from app.widgets.product_picker import ProductPicker
from solver import Plant
from tests.projects import big_draft


@pytest.fixture
def picker(qtbot):
    qtbot.addWidget(dialog := QDialog())
    column, plant = QVBoxLayout(dialog), Plant(big_draft(30, 30, 1, 2))
    column.addWidget(picker := ProductPicker())
    column.addWidget(go := QPushButton(default=True))
    go.clicked.connect(dialog.accept)
    picker.show_products(plant, reversed(list(plant.products)), "Product 5")
    dialog.show()
    yield picker
    dialog.close()


def test_a_small_dialog_does_not_cut_the_list_short(picker, qtbot):
    qtbot.keyClick(picker, Qt.Key.Key_Down)
    rows = picker.list
    assert rows.currentIndex().data() == "Product 5"
    assert rows.height() > picker.window().height()
    above = rows.visualRect(rows.currentIndex().siblingAtRow(rows.currentIndex().row() - 1))
    qtbot.mouseClick(rows.viewport(), Qt.MouseButton.LeftButton, pos=above.center())
    assert (picker.product, rows.isVisible()) == ("Product 6", False)


def test_enter_takes_a_whole_code_before_longer_ones_and_only_then_ends_the_dialog(picker, qtbot):
    picker.selectAll()
    qtbot.keyClicks(picker, "product 1")
    qtbot.keyClick(picker, Qt.Key.Key_Return)
    assert (picker.text(), picker.isVisible()) == ("Product 1", True)
    qtbot.keyClick(picker, Qt.Key.Key_Return)
    assert picker.window().result() == QDialog.DialogCode.Accepted

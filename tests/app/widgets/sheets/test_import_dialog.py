import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from app.widgets.sheets.dialog import ImportDialog
from db.project import Project
from db.sheets.plants import read_plant
from solver.plant.draft import Draft
from tests.app.driving import choose
from tests.builders import order
from tests.sheets import drinks, text_file

ORDERS = "product;due;quantity\nGuaraná;2027-01-08;5\n"


@pytest.fixture
def importing(window, picks, tmp_path, monkeypatch):
    """Opens the dialog on the text from the menu, and lets `work` use it before Import is pressed."""
    window.show_project(Project.of(drinks(demand=[order("00123", 5, 9)])))

    def importing(text, work=lambda dialog: None):
        def use(dialog):
            dialog.show()
            work(dialog)
            dialog.import_button.click()
            return dialog.result()

        monkeypatch.setattr(ImportDialog, "exec", use)
        picks.append(text_file(tmp_path, text))
        choose(window, "file", "Import a table…")
        return [row["quantity"] for row in window.document.draft.rows("demand")]

    return importing


def pick(box, text):
    box.setCurrentIndex(box.findText(text))
    box.activated.emit(box.currentIndex())


def test_an_import_is_previewed_and_can_be_undone(importing, window):
    def look(dialog):
        assert dialog.table.currentText() == "Demand"
        assert [row[:3] + row[4:] for row in dialog.preview.texts()] == [["2", "Guaraná", "Plant", "5"]]

    before = window.document.draft
    assert importing(ORDERS, look) == [5]
    window.document.undo_stack.undo()
    assert window.document.draft == before


def test_adding(importing):
    assert importing(ORDERS, lambda dialog: dialog.add_rows.click()) == [9, 5]


def test_a_question_must_be_answered_first(importing, qtbot):
    def answer(dialog):
        assert not dialog.import_button.isEnabled()
        assert "“1.200” could be 1.2 or 1200" in dialog.banner.text.text()
        qtbot.mouseClick(dialog.banner.buttons[1], Qt.MouseButton.LeftButton)
        assert not dialog.banner.isVisible()

    assert importing(ORDERS.replace(";5", ";1.200"), answer) == [1200]


def test_a_bad_row_is_shown_first_and_changes_nothing(importing, window):
    def look(dialog):
        assert dialog.preview.texts()[0][:2] == ["3", "<b>Guarana"]
        assert dialog.notes.item(0).text().startswith("Row 3, column product (A3): “<b>Guarana” is not in Products.")

    assert importing(ORDERS + "<b>Guarana;2027-01-08;1", look) == [9]
    assert window.document.undo_stack.isClean()


def test_a_misspelt_name_can_be_put_right_on_the_spot(importing):
    def accept(dialog):
        assert dialog.banner.buttons[0].text() == "Read it as “Guaraná”"
        dialog.banner.buttons[0].click()

    assert importing(ORDERS + "Guaranna;2027-01-08;1", accept) == [5, 1]


def test_matched_columns_are_remembered(importing):
    sheet = "Thing;due;Boxes;quantity\nGuaraná;2027-01-08;{};1"

    def match(dialog):
        pick(dialog.matcher.choice(0), "Product")
        pick(dialog.matcher.choice(2), "Quantity")
        assert dialog.matcher.choice(3).currentText() == "(leave out)"

    assert importing(sheet.format(3), match) == [3]
    assert importing(sheet.format(4)) == [4]


def test_the_figures_of_a_matrix_can_be_costs(importing, window):
    importing(";Guaraná;00123\nGuaraná;;80", lambda dialog: pick(dialog.values, "Cost"))
    assert window.document.draft.rows("changeovers") == ({"from": "Guaraná", "to": "00123", "cost": 80},)


@pytest.mark.parametrize(("button", "left"), [("Keep them", [7, 5]), ("Replace them", [5]), ("Cancel", [7])])
def test_it_asks_before_replacing_late_orders(importing, window, answers, button, left):
    window.show_project(Project.of(drinks(demand=[order("00123", -48, 7)])))
    answers.will_press(button)
    assert importing(ORDERS) == left


def test_a_file_that_is_no_sheet_gets_a_message(importing, answers):
    assert importing("PK\x03\x04 broken") == [9]
    assert "The workbook is damaged" in answers.seen[0]


@pytest.mark.parametrize(("saved", "opened"), [("plant.xlsx", "plant.xlsx"), ("plant.csv", "plant/rates.csv")])
def test_a_whole_plant_goes_out_and_comes_back(window, picks, tmp_path, saved, opened):
    window.show_project(Project.of(drinks()))
    picks += [tmp_path / saved, tmp_path / opened]
    choose(window, "file", "Export the plant…")
    window.show_project(Project.of(Draft()))
    choose(window, "file", "Import a whole plant…")
    assert window.document.draft == drinks()


def test_a_whole_plant_s_questions_are_asked(window, picks, answers, tmp_path):
    picks.append(text_file(tmp_path, "syrup;min_batch\nCola;1.200", name="syrups.csv"))
    answers.will_press("1200 (decimal comma)")
    choose(window, "file", "Import a whole plant…")
    assert window.document.draft.rows("syrups") == ({"syrup": "Cola", "min_batch": 1200},)


def test_the_template_needs_no_open_plant(new_window, picks, tmp_path):
    picks.append(tmp_path / "template")
    choose(new_window(), "file", "Save a blank template…")
    assert read_plant(tmp_path / "template.xlsx") == Draft()


def test_one_click_skips_what_the_plant_does_not_make(importing):
    def skip(dialog):
        assert not dialog.import_button.isEnabled()
        dialog.banner.buttons[0].click()
        assert any("Freight" in dialog.notes.item(n).text() for n in range(dialog.notes.count()))

    assert importing(ORDERS + "Freight;2027-01-08;1\n", skip) == [5]


def test_the_size_of_a_box_is_typed_in(importing):
    def answer(dialog):
        assert dialog.banner.amount.isVisible()
        assert dialog.banner.amount.text() == "1"
        dialog.banner.amount.selectAll()
        QTest.keyClicks(dialog.banner.amount, "24\r")

    assert importing("product;due;qty;uom\nGuaraná;2027-01-08;5;EA\nGuaraná;2027-01-15;2;CS", answer) == [5, 48]


def test_answers_past_the_buttons_are_in_a_menu(importing):
    sheet = "product;due;c;d;e;f;g;i;j;m\nGuaraná;2027-01-08;1;2;3;4;5;6;7;8"
    assert importing(sheet, lambda dialog: dialog.banner.more.menu().actions()[-1].trigger()) == [8]

import pytest

from app.pages.importing.refreshing import RefreshDialog
from app.widgets.sheets.dialog import ImportDialog
from db.project import Project
from solver import Plan, Run
from tests.app.driving import choose
from tests.builders import MONDAY, order
from tests.sheets import drinks, text_file

HEAD = "order;product;due;quantity\n"


@pytest.fixture
def use(window, monkeypatch):
    """Opens a dialog from the File menu, and hands it to `work`."""
    demand = [order("Guaraná", 96, 100), order("Guaraná", 96, 5, order="A")]
    window.show_project(Project.of(drinks(demand=demand), Plan((Run("Filler", 2, 3.05, "Guaraná"),), origin=MONDAY)))

    def use(entry, kind, work):
        def run(dialog):
            dialog.show()
            work(dialog)
            return dialog.result()

        monkeypatch.setattr(kind, "exec", run)
        choose(window, "file", entry)
        return [row["quantity"] for row in window.document.draft.rows("demand")]

    return use


@pytest.fixture
def bring(use, picks, tmp_path):
    def bring(text, work=lambda dialog: dialog.import_button.click(), name="orders.csv"):
        picks.append(text_file(tmp_path, text, name=name))
        return use("Import a table…", ImportDialog, work)

    return bring


def test_numbered_orders_update_unless_told_otherwise(bring):
    def replacing(dialog):
        dialog.replace_rows.click()
        dialog.import_button.click()

    assert bring(HEAD + "B;Guaraná;2027-01-08;30") == [70, 30]
    assert bring(HEAD + "B;Guaraná;2027-01-08;30", replacing) == [30]


@pytest.mark.parametrize(("button", "left"), [("Add them again", [100, 5, 7]), ("Update instead", [98, 7])])
def test_it_asks_before_adding_an_order_that_is_there(bring, answers, button, left):
    def adding(dialog):
        dialog.add_rows.click()
        answers.will_press(button)
        dialog.import_button.click()
        if not dialog.result():
            dialog.import_button.click()

    assert bring(HEAD + "A;Guaraná;2027-01-08;7", adding) == left


def test_a_refresh_is_shown_first_and_is_one_step(bring, use, window, tmp_path):
    bring(HEAD + "A;Guaraná;2027-01-08;5")
    bring("product;opening\nGuaraná;1", name="stock.csv")
    before = window.document.project
    text_file(tmp_path, HEAD + "B;Guaraná;2027-01-08;300", name="orders.csv")
    text_file(tmp_path, "product;opening\nGuaraná;2", name="stock.csv")

    def look(dialog):
        shown = [row[:2] for row in dialog.changes.texts()]
        assert shown == [["Changed", "Stock"], ["New", "Demand"], ["Changed", "Demand"], ["Gone", "Demand"]]
        assert ["Late (units)", "0", "193"] in dialog.figures.texts()
        assert "late or short: B (Guaraná)" in dialog.notes.text()
        assert window.document.project is before
        dialog.go.click()

    assert use("Refresh…", RefreshDialog, look) == [0, 300]
    window.document.undo_stack.undo()
    assert window.document.project == before


def test_a_missing_source_is_named_and_can_be_forgotten(bring, use, window, answers, tmp_path):
    bring(HEAD + "A;Guaraná;2027-01-08;5")
    (tmp_path / "orders.csv").unlink()

    def forget(dialog):
        assert dialog.sources.item(0).text() == "orders.csv (Demand) was left out. There is no such file."
        dialog.sources.setCurrentRow(0)
        dialog.forget.click()
        dialog.go.click()

    assert use("Refresh…", RefreshDialog, forget) == [100, 5]
    choose(window, "file", "Refresh…")
    assert "No table has been imported yet" in answers.seen[-1]

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from tests.app.driving import small_project
from tests.builders import draft_of


def test_a_page_is_built_when_first_shown_and_listed_once_the_plant_uses_it(window):
    built = []
    window.add_page(
        "kilns",
        "Kilns",
        "chart-gantt",
        lambda: built.append(QLabel()) or built[-1],
        group="plant",
        wanted=lambda document: bool(document.draft.rows("tools")),
    )
    assert "kilns" not in window.pages.listed()
    window.document.change_draft(draft_of(tools=[{"tool": "K", "count": 1}]), "Add a kiln")
    assert "kilns" in window.pages.listed()
    assert not built
    assert window.show_page("kilns") is window.show_page("kilns") is built[0]
    assert built[0].isVisible()


def test_undo_names_its_step_as_it_was_typed(window):
    window.document.change_draft(draft_of(), "Rename R&D")
    undo = window.menu("edit").actions()[0]
    assert undo.text() == "Undo: Rename R&&D"
    undo.trigger()
    assert not window.document.draft.tables
    assert not undo.isEnabled()


def test_an_entry_keeps_its_place_in_its_menu_when_it_is_on_the_toolbar_too(window):
    entries = [action.text().replace("&", "") for action in window.menu("file").actions()]
    assert entries[entries.index("Save") - 1 :][:4] == ["", "Save", "Save as…", ""]


def test_no_two_actions_of_the_window_share_a_shortcut(window):
    actions = [action for key in ("file", "edit", "plan", "view", "help") for action in window.menu(key).actions()]
    keys = [keys.toString() for action in actions for keys in action.shortcuts()]
    assert len(keys) == len(set(keys)) > 10


def test_unused_pages_are_listed_on_request_from_the_keyboard(window, qtbot):
    navigation, used = window.pages.navigation, window.pages.listed()
    qtbot.keyClick(navigation, Qt.Key.Key_End)
    qtbot.keyClick(navigation, Qt.Key.Key_Return)
    assert set(window.pages.listed()) > set(used)


def test_enter_goes_from_the_list_into_the_page(window, qtbot):
    window.show_project(small_project())
    page = window.show_page("stock")
    qtbot.keyClick(window.pages.navigation, Qt.Key.Key_Return)
    assert window.focusWidget() is page.glance


def test_another_plant_lists_only_its_own_pages(window, qtbot):
    navigation = window.pages.navigation
    navigation.setCurrentRow(navigation.count() - 1)
    qtbot.keyClick(navigation, Qt.Key.Key_Return)
    assert "molds" in window.pages.listed()
    window.show_project(small_project())
    assert "molds" not in window.pages.listed()

import json
import shutil
from threading import current_thread, main_thread

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from app.pages.files.banner import HolderBanner
from app.pages.files.session import Session
from app.pages.files.welcome import Welcome
from db.files import load_plan, load_project, save_project
from db.project import Project
from solver import Plan, Run, evaluate
from tests.app.driving import PLAN, choose, rename_plant, small_project
from tests.projects import big_draft


@pytest.fixture
def path(tmp_path):
    (tmp_path / "share").mkdir()
    save_project(small_project(), path := tmp_path / "share" / "week.lotwright")
    return path


@pytest.fixture
def opening(new_window, picks):
    def open_in_a_new_window(path):
        window = new_window()
        picks.append(path)
        choose(window, "file", "Open…")
        return window

    return open_in_a_new_window


def saved_name(path):
    return load_project(path).scenario.draft.settings["name"]


def test_the_title_marks_changes_until_they_are_saved(opening, path):
    window = opening(path)
    assert window.windowTitle().startswith("week")
    rename_plant(window, "Mine")
    assert window.isWindowModified()
    choose(window, "file", "Save")
    assert not window.isWindowModified()
    assert saved_name(path) == "Mine"


def test_a_json_plant_is_saved_beside_its_source_so_that_no_plan_is_lost(opening, picks, tmp_path):
    save_project(small_project(), source := tmp_path / "plant.json")
    before, window = source.read_bytes(), opening(source)
    window.document.change_plan(PLAN, "Plan")
    picks.append(tmp_path / "plant")
    choose(window, "file", "Save")
    assert source.read_bytes() == before
    assert load_project(tmp_path / "plant.lotwright").scenario.plan.runs == PLAN.runs


def test_a_name_that_only_clashes_once_its_ending_is_added_asks_before_replacing(window, answers, picks, path):
    picks.append(path.with_suffix(""))
    answers.will_press("Cancel")
    choose(window, "file", "Save as…")
    assert saved_name(path) == "Small"


@pytest.mark.parametrize(
    ("button", "closes", "name"), [("Save", True, "Mine"), ("Don't save", True, "Small"), ("Cancel", False, "Small")]
)
def test_closing_with_changes_asks_first(opening, answers, path, button, closes, name):
    window = opening(path)
    rename_plant(window, "Mine")
    answers.will_press(button)
    assert window.close() == closes
    assert saved_name(path) == name
    assert path.with_name("week.lotwright.lock").exists() != closes


def test_cancelling_the_save_dialog_keeps_the_window_open(window, answers, picks):
    rename_plant(window, "Mine")
    answers.will_press("Save")
    assert not window.close()


def test_work_is_saved_elsewhere_when_the_share_has_gone(opening, answers, picks, path, tmp_path):
    window = opening(path)
    rename_plant(window, "Mine")
    shutil.rmtree(path.parent)
    answers.will_press("Try again", "Save somewhere else…")
    picks.append(tmp_path / "rescued.lotwright")
    choose(window, "file", "Save")
    assert "network share is not there" in answers.seen[0]
    assert saved_name(window.document.path) == "Mine"
    assert window.document.path.name == "rescued.lotwright"


def test_a_second_person_is_told_who_has_the_file_and_saves_a_copy(opening, answers, picks, path, tmp_path):
    first = opening(path)
    answers.will_press("Read it")
    second = opening(path)
    assert "has had this file open" in answers.seen[0]
    assert second.findChild(HolderBanner).isVisible()
    assert not first.findChild(HolderBanner).isVisible()
    rename_plant(second, "Theirs")
    answers.will_press("Save a copy…")
    picks.append(tmp_path / "copy.lotwright")
    choose(second, "file", "Save")
    assert (saved_name(path), saved_name(tmp_path / "copy.lotwright")) == ("Small", "Theirs")
    assert not second.findChild(HolderBanner).isVisible()


def test_opening_ones_own_file_again_keeps_its_lock(opening, picks, answers, path):
    window = opening(path)
    picks.append(path)
    choose(window, "file", "Open…")
    assert not answers.seen
    assert path.with_name("week.lotwright.lock").exists()


@pytest.mark.parametrize(("button", "name"), [("Cancel", "Theirs"), ("Overwrite their changes", "Mine")])
def test_changes_by_someone_else_are_overwritten_only_by_choice(opening, answers, path, button, name):
    window = opening(path)
    rename_plant(window, "Theirs")
    save_project(window.document.project, path)
    rename_plant(window, "Mine")
    answers.will_press(button)
    choose(window, "file", "Save")
    assert saved_name(path) == name


def test_a_damaged_file_is_refused_and_the_open_one_stays(opening, answers, picks, path, tmp_path):
    window = opening(path)
    (damaged := tmp_path / "damaged.lotwright").write_bytes(path.read_bytes()[:700])
    picks.append(damaged)
    choose(window, "file", "Open…")
    assert "cannot be used. Nothing was changed" in answers.seen[0]
    assert window.document.path == path


def test_a_recent_file_is_one_click_away_until_it_has_gone(opening, new_window, answers, path):
    opening(path).close()
    window = new_window()
    recent = window.findChild(Welcome).recent
    recent.itemClicked.emit(recent.item(0))
    assert window.document.path == path
    choose(window, "file", "Close")
    assert recent.isVisible()
    path.unlink()
    recent.itemClicked.emit(recent.item(0))
    assert "no such file" in answers.seen[0]
    assert not recent.isEnabled()


def test_a_plan_goes_out_as_json_with_its_price_and_comes_back(window, picks, tmp_path):
    window.show_project(small_project())
    picks += [tmp_path / "plan", tmp_path / "plant", tmp_path / "plant.json", tmp_path / "plan.json"]
    choose(window, "file", "Export the plan as JSON…")
    choose(window, "file", "Export the plant's data as JSON…")
    assert json.loads((tmp_path / "plan.json").read_text("utf-8"))["summary"]["objective"] == 130
    choose(window, "file", "Open…")
    assert window.document.plan is None
    choose(window, "file", "Open…")
    assert window.document.plan.runs == load_plan(tmp_path / "plan.json").runs
    assert window.document.evaluation.objective == 130


@pytest.mark.parametrize(("saved", "chosen"), [("plant.xlsx", "plant.xlsx"), ("plant", "plant/demand.csv")])
def test_a_workbook_or_a_folder_of_csv_files_opens_as_a_plant(opening, tmp_path, saved, chosen):
    save_project(project := small_project(), tmp_path / saved)
    document = opening(tmp_path / chosen).document
    assert (document.draft, document.path) == (project.scenario.draft, None)


def test_a_cell_that_is_still_being_typed_is_saved(opening, path, qtbot):
    window = opening(path)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    window.document.cell_requested.emit("products", 0, "holding_cost")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_7)
    assert not window.document.modified
    choose(window, "file", "Save")
    assert load_project(path).scenario.draft.rows("products")[0]["holding_cost"] == 7


def test_a_file_that_is_taken_over_can_no_longer_be_saved_by_its_first_holder(opening, answers, path):
    first = opening(path)
    answers.will_press("Read it", "Take it over", "Cancel")
    second = opening(path)
    second.findChild(HolderBanner).findChildren(QPushButton)[-1].click()
    for window, name in ((second, "Second"), (first, "First")):
        rename_plant(window, name)
        choose(window, "file", "Save")
    assert saved_name(path) == "Second"
    assert first.findChild(HolderBanner).isVisible()


def test_opening_asks_about_a_cell_that_can_be_read_two_ways(opening, answers, tmp_path):
    (tmp_path / "syrups.csv").write_text("syrup;min_batch\nCola;1.200", encoding="utf-8")
    answers.will_press("1200 (decimal comma)")
    assert opening(tmp_path / "syrups.csv").document.draft.rows("syrups") == ({"syrup": "Cola", "min_batch": 1200},)


def test_closing_asks_about_a_cell_that_is_still_being_typed(opening, answers, path, qtbot):
    window = opening(path)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    window.document.cell_requested.emit("products", 0, "holding_cost")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_7)
    answers.will_press("Save")
    assert window.close()
    assert load_project(path).scenario.draft.rows("products")[0]["holding_cost"] == 7


def test_a_vast_plant_is_priced_off_the_windows_thread_when_opened_and_when_edited(window, qtbot, monkeypatch):
    threads = []

    def spy(plant, plan):
        threads.append(current_thread())
        return evaluate(plant, plan)

    monkeypatch.setattr("app.document.checking.evaluate", spy)
    project = Project.of(big_draft(16_000, 20, 2, 4), Plan((Run("Line 0", 0, 5, "Product 0"),)))
    window.findChild(Session).start(project)
    document, page = window.document, window.show_page("schedule")
    assert page.content.isVisible()
    document.change_draft(document.draft.with_settings(name="Renamed"), "Rename")
    assert not page.content.isVisible()
    qtbot.waitUntil(page.content.isVisible, timeout=30_000)
    assert len(threads) == 2
    assert main_thread() not in threads

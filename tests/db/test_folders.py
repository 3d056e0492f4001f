"""A folder of CSV files is saved whole or not at all."""

import errno
import os
import tracemalloc
from itertools import count

import pytest

from db import atomic
from db.atomic import check_writable, replace_files
from db.errors import SaveError
from db.files import load_project, save_project
from db.project import Project
from solver.plant.problems import InputError
from tests.builders import draft_of
from tests.sheets import drinks
from tests.windows import Share, hold_open, windows_error

OLD, NEW = Project.of(drinks()), Project.of(draft_of(settings={"name": "New"}))
FILES = dict.fromkeys(("a.csv", "b.csv", "c.csv", "d.csv"), b"new")


@pytest.fixture(autouse=True)
def no_pauses(monkeypatch):
    monkeypatch.setattr(atomic, "_RETRY_SECONDS", (0,))


@pytest.fixture
def folder(tmp_path):
    save_project(OLD, tmp_path / "plant")
    return tmp_path / "plant"


def state(folder):
    return folder.exists() and {file.name: (file.read_bytes(), file.stat().st_mtime) for file in folder.iterdir()}


def at_replacement(monkeypatch, nth, trouble):
    """`trouble` is called before each try at the nth file that is replaced."""
    targets, replace = [], os.replace

    def troubled(part, target):
        if target not in targets:
            targets.append(target)
        if targets.index(target) == nth:
            trouble()
        replace(part, target)

    monkeypatch.setattr(os, "replace", troubled)


@pytest.mark.parametrize("name", ["settings.csv", "demand.csv", "guide.csv"])
def test_a_file_that_is_open_in_excel_is_named_and_nothing_is_replaced(folder, monkeypatch, name):
    before = state(folder)
    hold_open(monkeypatch, folder / name)
    with pytest.raises(SaveError, match=f"(?s){name}.*another program has it open"):
        save_project(NEW, folder)
    assert state(folder) == before


@pytest.mark.skipif(os.name != "nt", reason="Only Windows keeps an open file from being replaced.")
def test_a_file_that_is_really_held_open_stops_the_save_until_it_is_closed(folder):
    before = state(folder)
    with (folder / "demand.csv").open("rb"), pytest.raises(SaveError, match="another program has it open"):
        save_project(NEW, folder)
    assert state(folder) == before
    save_project(NEW, folder)
    assert load_project(folder) == NEW


@pytest.mark.parametrize("nth", range(len(FILES)))
@pytest.mark.parametrize("there", [(), ("a.csv", "c.csv", "mine.txt"), tuple(FILES)], ids=["none", "some", "all"])
@pytest.mark.parametrize("error", [windows_error(5, errno.EACCES), KeyboardInterrupt()], ids=["denied", "Ctrl+C"])
def test_whichever_file_fails_those_before_it_are_put_back(tmp_path, monkeypatch, nth, there, error):
    def fail():
        raise error

    folder = tmp_path / "plant"
    for name in there:
        folder.mkdir(exist_ok=True)
        (folder / name).write_text(name, "utf-8")
        os.utime(folder / name, (1e9, 1e9))
    before = state(folder)
    at_replacement(monkeypatch, nth, fail)
    with pytest.raises((SaveError, KeyboardInterrupt)):
        replace_files(folder, FILES)
    assert state(folder) == before


@pytest.mark.parametrize("call", ["replace", "rename", "unlink"])
def test_a_virus_scanner_that_holds_each_file_for_a_moment_does_not_stop_the_save(folder, monkeypatch, call):
    names, calls, usual = set(state(folder)), count(), getattr(os, call)

    def every_other_time(*paths):
        if os.path.lexists(paths[0]) and next(calls) % 2 == 0:
            raise windows_error(32, errno.EACCES)
        usual(*paths)

    with monkeypatch.context() as patch:
        patch.setattr(os, call, every_other_time)
        save_project(NEW, folder)
    assert (load_project(folder), set(state(folder))) == (NEW, names)


def test_a_folder_whose_share_dropped_halfway_is_refused_until_it_is_saved_again(folder, monkeypatch):
    with monkeypatch.context() as patch:
        at_replacement(patch, 3, Share(folder, patch).drop)
        with pytest.raises(InputError, match="cut short"):
            save_project(NEW, folder)
    with monkeypatch.context() as patch:
        at_replacement(patch, 3, lambda: hold_open(patch, folder / "guide.csv"))
        with pytest.raises(SaveError):
            save_project(NEW, folder)
    with pytest.raises(InputError, match="both old and new files"):
        load_project(folder)
    save_project(NEW, folder)
    assert load_project(folder) == NEW


def test_one_file_that_is_open_elsewhere_is_found_out_before_the_work_and_after(tmp_path, monkeypatch):
    save_project(OLD, path := tmp_path / "plant.xlsx")
    hold_open(monkeypatch, path)
    for attempt in (check_writable, lambda path: save_project(NEW, path)):
        with pytest.raises(SaveError, match="another program has it open"):
            attempt(path)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("name", ["plant", "plant.xlsx", "plant.json", "plant.lotwright"])
def test_reading_a_small_file_asks_for_little_memory(tmp_path, name):
    """Windows sets aside all that is asked for, which is slow."""
    save_project(OLD, tmp_path / name)
    load_project(tmp_path / name)  # For its imports.
    tracemalloc.start()
    try:
        load_project(tmp_path / name)
        assert tracemalloc.get_traced_memory()[1] < 20e6
    finally:
        tracemalloc.stop()

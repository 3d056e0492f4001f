"""Nothing is lost: to a failed write, a killed process or a second person."""

import errno
import json
import os
import shutil
import time
from pathlib import Path

import pytest

from db import locks, save_plant
from db.atomic import replacing
from db.errors import SaveError
from db.files import load_project, save_project
from db.locks import LockedError
from db.open_file import ChangedError, OpenFile
from db.project import Project
from tests.builders import draft_of
from tests.killing import VERSIONS, kill_while_saving

MINE, THEIRS = (Project.of(draft_of(settings={"name": name})) for name in ("Mine", "Theirs"))


@pytest.fixture
def path(tmp_path):
    save_project(THEIRS, tmp_path / "plant.lotwright")
    return tmp_path / "plant.lotwright"


def leave_lock(path, age=0.0, **cells):
    """A lock as this process would write it, with some cells changed."""
    lock = path.with_name(path.name + ".lock")
    with OpenFile(path) as file:
        file.claim()
        mine = json.loads(lock.read_text(encoding="utf-8"))
    lock.write_text(json.dumps(mine | cells), encoding="utf-8")
    os.utime(lock, (time.time() - age,) * 2)
    return lock


def holder_of(path):
    with OpenFile(path) as file:
        return file.claim()


@pytest.mark.parametrize(("pause", "in_write"), [(0.0, True), (0.001, True), (0.07, False)])
def test_a_killed_save_leaves_one_version_or_the_other(path, pause, in_write):
    save_project(VERSIONS[0], path)
    assert kill_while_saving(path, pause, in_write) in (0, 1)


@pytest.mark.parametrize("name", ["plant.lotwright", "plant.json"])
@pytest.mark.parametrize(
    ("code", "words"),
    [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only"), (errno.ESTALE, "share does not answer")],
)
def test_a_write_that_fails_halfway_keeps_the_old_file(tmp_path, monkeypatch, name, code, words):
    save_project(THEIRS, tmp_path / name)

    def write_half(file, data, write=Path.write_bytes):
        write(file, data[: len(data) // 2])
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(Path, "write_bytes", write_half)
    with pytest.raises(SaveError, match=words):
        save_project(MINE, tmp_path / name)
    assert [file.name for file in tmp_path.iterdir()] == [name]
    assert load_project(tmp_path / name) == THEIRS


def test_a_disk_too_full_for_the_lock_is_not_taken_for_a_second_person(path):
    resource = pytest.importorskip("resource")
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    with OpenFile(path) as file:
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, usual[1]))
        try:
            file.load()
            with pytest.raises(SaveError, match="disk is full"):
                file.save(MINE)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, usual)
        assert list(path.parent.iterdir()) == [path]
        file.save(MINE)


def test_a_read_only_file_is_not_replaced(path):
    path.chmod(0o444)
    with pytest.raises(SaveError, match="read-only"):
        save_project(MINE, path)
    assert load_project(path) == THEIRS


def test_work_from_a_share_that_has_gone_can_be_saved_elsewhere(tmp_path):
    (share := tmp_path / "share").mkdir()
    with OpenFile(share / "plant.lotwright") as file:
        file.save(THEIRS)
        shutil.rmtree(share)
        with pytest.raises(SaveError, match="network share is not there"):
            file.save(MINE)
    with OpenFile(tmp_path / "rescued.lotwright") as file:
        file.save(MINE)
    assert load_project(tmp_path / "rescued.lotwright") == MINE


@pytest.mark.skipif(os.name == "nt", reason="Links and modes are POSIX's.")
def test_a_save_keeps_links_and_permissions(path):
    path.chmod(0o660)
    (link := path.with_name("link.lotwright")).symlink_to(path)
    save_project(MINE, link)
    assert (link.is_symlink(), path.stat().st_mode & 0o777, load_project(path)) == (True, 0o660, MINE)


def test_what_killed_saves_left_is_cleared_once_it_is_old(tmp_path):
    old, recent = tmp_path / ".lotwright-part-1.json", tmp_path / ".lotwright-part-2.json"
    old.touch()
    recent.touch()
    os.utime(old, (0, 0))
    with replacing(tmp_path / "export.csv") as part:
        part.write_bytes(b"x")
    assert (old.exists(), recent.exists()) == (False, True)


def test_a_second_person_can_read_but_not_save_until_the_first_has_closed(path):
    with OpenFile(path) as first, OpenFile(path) as second:
        first.load()
        assert second.load() == THEIRS
        assert (first.holder, second.holder.process) == (None, os.getpid())
        with pytest.raises(LockedError, match="has had this file open on"):
            second.save(MINE)
        with pytest.raises(LockedError):
            save_plant(draft_of(), path)
        first.close()
        second.save(MINE)
    assert load_project(path) == MINE
    assert list(path.parent.iterdir()) == [path]


def test_one_whose_lock_was_taken_over_cannot_save_or_remove_it(path):
    with OpenFile(path) as first, OpenFile(path) as second:
        first.load()
        assert second.claim(force=True) is None
        with pytest.raises(LockedError):
            first.save(MINE)
        first.close()
        assert holder_of(path)


@pytest.mark.parametrize(
    ("cells", "held"),
    [
        ({}, True),
        ({"process": 2**30}, False),
        ({"since": 1e6}, False),  # The process's number has been given out again.
        ({"computer": "OFFICE-2", "process": 2**30, "age": 120}, True),
        ({"computer": "OFFICE-2", "age": 3600}, False),
        ({"process": "nonsense", "age": 60}, False),
    ],
)
def test_a_stale_lock_is_recognised(path, cells, held):
    leave_lock(path, **cells)
    assert bool(holder_of(path)) == held


def test_a_lock_that_is_being_written_is_waited_for(path, monkeypatch):
    lock = leave_lock(path, user="Planner")
    whole = lock.read_bytes()
    lock.write_bytes(b"")
    monkeypatch.setattr(locks, "_WRITING_SECONDS", 600)
    monkeypatch.setattr(locks.time, "sleep", lambda _: lock.write_bytes(whole))
    assert holder_of(path).user == "Planner"


def test_a_lock_whose_maker_died_while_writing_it_holds_nobody_up(path):
    leave_lock(path).write_bytes(b"")
    assert holder_of(path) is None


def test_a_held_lock_is_kept_fresh(path, monkeypatch):
    monkeypatch.setattr(locks, "RENEW_SECONDS", 0.01)
    with OpenFile(path) as file:
        file.claim()
        os.utime(lock := path.with_name(path.name + ".lock"), (0, 0))
        for _ in range(1000):
            if lock.stat().st_mtime:
                break
            time.sleep(0.01)
        assert lock.stat().st_mtime


def test_a_change_by_someone_else_is_not_overwritten_unasked(path):
    with OpenFile(path) as file:
        file.load()
        file.save(MINE)
        stamp = path.stat()
        save_project(THEIRS, path)
        os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
        with pytest.raises(ChangedError):
            file.save(MINE)
    with OpenFile(path, seen=file.seen) as restored:
        with pytest.raises(ChangedError):
            restored.save(MINE)
        assert load_project(path) == THEIRS
        restored.save(MINE, overwrite=True)
    assert load_project(path) == MINE

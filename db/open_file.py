"""A file that someone is working on, guarded against everyone else who is."""

import hashlib
from pathlib import Path
from typing import Self

from db.atomic import check_writable
from db.errors import SaveError, reading, writing
from db.files import is_store, load_project, save_project
from db.locks import Holder, Lock, LockedError
from db.project import Project
from solver.plant.limits import MOST_BYTES
from solver.wording import tr


class ChangedError(SaveError):
    """Someone else has written the file since it was loaded or saved here."""


class OpenFile:
    """Holds the lock of a `.lotwright` file from `load` or `save` until `close`."""

    def __init__(self, path: str | Path, seen: str | None = None) -> None:
        self.path = Path(path)
        self.holder: Holder | None = None  # Who else had it, when last asked. It can be read but not saved.
        self._lock = Lock(self.path) if is_store(path) else None
        self.seen = seen  # A fingerprint of what the file held when it was last loaded or saved here.

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def load(self) -> Project:
        with reading(self.path):
            before = self._fingerprint()
        project = load_project(self.path)
        self.seen = before
        self.claim()
        return project

    def load_to_change(self) -> Project | None:
        """For work that is no use unless it can be saved: raises what `save` would. `None` if the file is new."""
        if holder := self.claim():
            raise LockedError(holder, self.path)
        with writing(self.path):
            is_new = not self.path.exists() or not self.path.stat().st_size
        project = None if is_new else self.load()
        check_writable(self.path)
        return project

    def claim(self, *, force: bool = False) -> Holder | None:
        """Tries for the lock again. `force` takes it from a holder whom the user knows to have gone."""
        self.holder = self._lock.acquire(force=force) if self._lock else None
        return self.holder

    def save(self, project: Project, *, overwrite: bool = False) -> None:
        """Raises `LockedError`, `ChangedError` unless told to `overwrite`, or another `SaveError`."""
        if holder := self.claim():
            raise LockedError(holder, self.path)
        with writing(self.path):
            if not overwrite and self.seen and self._fingerprint() not in (None, self.seen):
                text = tr("Someone else has changed this file since it was opened. Saving would undo their work.")
                raise ChangedError(text, str(self.path))
            save_project(project, self.path)
            self.seen = self._fingerprint()

    def close(self) -> None:
        if self._lock:
            self._lock.release()

    def _fingerprint(self) -> str | None:
        """Of the contents, since a share's time stamps are coarse and a copy can keep them."""
        if not self.path.is_file():
            return None
        if (size := self.path.stat().st_size) > MOST_BYTES:
            return str(size)  # It will be refused, and must be refused quickly.
        with self.path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()

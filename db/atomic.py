"""Writes a file whole or not at all."""

import errno
import os
import secrets
import shutil
import stat
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from db.errors import writing

_PART = ".lotwright-part-"
_ABANDONED_SECONDS = 3600
_RETRY_SECONDS = (0.05, 0.2, 0.5)


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Gives an empty file to write and close, which then takes the place of `path` in one step.

    If anything fails, `path` stays as it was. An `OSError` leaves as a `SaveError`.
    """
    with writing(path):
        if _is_device(Path(path)):
            with tempfile.TemporaryDirectory() as folder:
                part = Path(folder, Path(path).name)
                yield part
                Path(path).write_bytes(part.read_bytes())
            return
        target = Path(os.path.realpath(path))  # A link stays a link.
        part = _start_beside(target)
        try:
            yield part
            with part.open("rb+") as file:
                os.fsync(file.fileno())
            with suppress(OSError):
                shutil.copymode(target, part)
            _move(part, target)
        finally:
            with suppress(OSError):
                part.unlink()
        _tidy(target.parent)


def check_writable(path: str | Path) -> None:
    """Raises now the `SaveError` that writing would raise, so that no long work is done in vain."""
    with writing(path):
        if not _is_device(Path(path)):
            _start_beside(Path(os.path.realpath(path))).unlink()


def _is_device(path: Path) -> bool:
    """A pipe or the like, which is written to and never replaced."""
    return path.exists() and not path.is_file() and not path.is_dir()


def _start_beside(target: Path) -> Path:
    if target.is_dir():
        raise IsADirectoryError(errno.EISDIR, target.name)
    # A rename would get past the file's own protection.
    if target.exists() and not (os.access(target, os.W_OK) and target.stat().st_mode & stat.S_IWUSR):
        raise PermissionError(errno.EACCES, target.name)
    part = target.with_name(f"{_PART}{secrets.token_hex(6)}{target.suffix}")
    part.touch(exist_ok=False)
    return part


def _move(part: Path, target: Path) -> None:
    # On Windows a virus scanner or a reader holds a file for a moment, and the rename fails meanwhile.
    for pause in _RETRY_SECONDS:
        with suppress(PermissionError):
            part.replace(target)
            return
        time.sleep(pause)
    part.replace(target)


def _tidy(folder: Path) -> None:
    """Makes the rename last through a power cut, where the system can, and clears what killed saves left."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
    with suppress(OSError):
        for part in folder.glob(f"{_PART}*"):
            if time.time() - part.stat().st_mtime > _ABANDONED_SECONDS:
                part.unlink()

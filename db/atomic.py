"""Writes a file, or the files of a folder, whole or not at all."""

import errno
import os
import secrets
import shutil
import stat
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path

from db.errors import is_in_use, writing
from solver.plant.problems import InputError
from solver.wording import tr

_PART = ".lotwright-part-"
_UNFINISHED = "lotwright-unfinished"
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
        with _part_beside(target) as part:
            yield part
            _finish(part, target)
            _move(part, target)
        _tidy(target.parent)


def replace_files(folder: Path, contents: Mapping[str, bytes]) -> None:
    """Writes all the named files, or raises `SaveError` and leaves the folder as it was.

    No system replaces several files in one step. So the folder is marked while they are being replaced, and
    `check_whole` refuses one where that could be neither finished nor undone.
    """
    with writing(folder), ExitStack() as parts:
        if not folder.is_dir():
            folder.mkdir()
            parts.callback(_quietly, folder.rmdir)  # Only an empty one goes.
        swaps = [_Swap(folder / name, content, parts) for name, content in contents.items()]
        mark = folder / _UNFINISHED
        was_whole = not mark.exists()
        mark.touch()
        try:
            for swap in swaps:
                swap.do()
            patiently(mark.unlink)
        except BaseException:
            try:
                for swap in swaps:
                    swap.undo()
                if was_whole:
                    patiently(mark.unlink)
            except OSError as error:
                text = tr("The save was cut short, and could not be undone. Save it again, here or somewhere else.")
                raise InputError(text, str(folder)) from error
            raise
    _tidy(folder)


def check_whole(folder: Path) -> None:
    if (folder / _UNFINISHED).exists():
        text = tr(
            "A save to this folder has not finished, so it may hold both old and new files. "
            "Save it again, or delete “{file}” in it to read it as it is."
        )
        raise InputError(text.format(file=_UNFINISHED))


class _Swap:
    """A file's new content and a copy of its old, both ready beside it."""

    def __init__(self, path: Path, content: bytes, parts: ExitStack) -> None:
        self._path = path
        self._old: tuple[Path, os.stat_result] | None = None
        with writing(path):
            self._target = target = Path(os.path.realpath(path))
            self._new = parts.enter_context(_part_beside(target))
            self._new.write_bytes(content)
            _finish(self._new, target)
            if target.exists():
                patiently(partial(_check_not_in_use, target))
                self._old = parts.enter_context(_part_beside(target)), target.stat()
                shutil.copyfile(target, self._old[0])

    def do(self) -> None:
        with writing(self._path):
            _move(self._new, self._target)

    def undo(self) -> None:
        if self._new.exists():  # It has not been moved.
            return
        if self._old is None:
            patiently(self._target.unlink)
            return
        copy, was = self._old
        _finish(copy, self._target)
        _move(copy, self._target)
        with suppress(OSError):  # A refresh goes by the date.
            os.utime(self._target, ns=(was.st_atime_ns, was.st_mtime_ns))


def check_writable(path: str | Path) -> None:
    """Raises now the `SaveError` that writing would raise, so that no long work is done in vain."""
    with writing(path):
        if not _is_device(Path(path)):
            with _part_beside(target := Path(os.path.realpath(path))):
                patiently(partial(_check_not_in_use, target))


def patiently(step: Callable[[], object]) -> None:
    """On Windows a virus scanner or a reader holds a file for a moment, and it cannot be moved or removed meanwhile."""
    for pause in _RETRY_SECONDS:
        with suppress(PermissionError):
            step()
            return
        time.sleep(pause)
    step()


def _quietly(step: Callable[[], object]) -> None:
    with suppress(OSError):
        step()


def _check_not_in_use(target: Path) -> None:
    """Giving a file its own name changes nothing, but Windows refuses it while a program such as Excel has it open."""
    try:
        target.rename(target)
    except OSError as error:
        if is_in_use(error):
            raise


def _is_device(path: Path) -> bool:
    """A pipe or the like, which is written to and never replaced."""
    return path.exists() and not path.is_file() and not path.is_dir()


@contextmanager
def _part_beside(target: Path) -> Iterator[Path]:
    if target.is_dir():
        raise IsADirectoryError(errno.EISDIR, target.name)
    # A rename would get past the file's own protection.
    if target.exists() and not (os.access(target, os.W_OK) and target.stat().st_mode & stat.S_IWUSR):
        raise PermissionError(errno.EACCES, target.name)
    part = target.with_name(f"{_PART}{secrets.token_hex(6)}{target.suffix}")
    part.touch(exist_ok=False)
    try:
        yield part
    finally:
        _quietly(partial(patiently, part.unlink))


def _finish(part: Path, target: Path) -> None:
    with part.open("rb+") as file:
        os.fsync(file.fileno())
    with suppress(OSError):
        shutil.copymode(target, part)


def _move(part: Path, target: Path) -> None:
    try:
        patiently(partial(part.replace, target))
    except PermissionError:
        _check_not_in_use(target)  # For the true reason: Windows has said only that access is denied.
        raise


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

"""Why a file could not be read or written, in plain words."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solver.plant.problems import InputError
from solver.wording import tr

_FULL = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
_GONE = {errno.EIO, errno.ESTALE, errno.ENODEV, errno.ENOTCONN, errno.ETIMEDOUT, errno.EHOSTDOWN, errno.EHOSTUNREACH}
# Windows has codes of its own for a drive or share that does not answer, and for a file that is open elsewhere.
_WINDOWS_GONE = {21, 53, 55, 59, 64, 67, 121, 1231}
_WINDOWS_IN_USE = {32, 33}


class SaveError(InputError):
    """Nothing was written, and whatever the file held before is still there."""


def is_in_use(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _WINDOWS_IN_USE


def why_not_saved(error: OSError) -> str:
    windows = getattr(error, "winerror", None)
    if error.errno in _FULL:
        return tr("It was not saved, because the disk is full. Make room, or save it somewhere else.")
    if error.errno in _GONE or windows in _WINDOWS_GONE:
        return tr("It was not saved, because the drive or network share does not answer. Save it somewhere else.")
    if is_in_use(error):
        return tr("It was not saved, because another program has it open. Close it there, or use another name.")
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return tr("It was not saved, because its folder or network share is not there. Save it somewhere else.")
    if isinstance(error, IsADirectoryError):
        return tr("It was not saved, because a folder has that name.")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return tr("It was not saved, because the file or its folder is read-only or in use. Save it somewhere else.")
    if error.errno == errno.EINVAL:  # All that opening or writing a file says of either on Windows.
        return tr("It was not saved, because the drive or network share does not answer, or does not allow that name.")
    return tr("It was not saved: {reason}.").format(reason=error.strerror or error)


def why_not_read(error: OSError) -> str:
    if error.errno in _GONE or getattr(error, "winerror", None) in _WINDOWS_GONE:
        return tr("The drive or network share does not answer.")
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return tr("There is no such file.")
    if isinstance(error, IsADirectoryError):
        return tr("This is a folder, where a file is needed.")
    if isinstance(error, PermissionError):
        return tr("You are not allowed to read it, or another program has it open.")
    if error.errno == errno.EINVAL:
        return tr("The drive or network share does not answer, or does not allow that name.")
    return tr("It cannot be read: {reason}.").format(reason=error.strerror or error)


@contextmanager
def reading(source: str | Path) -> Iterator[None]:
    """Whatever goes wrong inside leaves as an `InputError` that names the file."""
    try:
        yield
    except OSError as error:
        raise InputError(why_not_read(error), str(source)) from error
    except InputError as error:
        error.source = error.source or str(source)
        raise


@contextmanager
def writing(target: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise SaveError(why_not_saved(error), str(target)) from error

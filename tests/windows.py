"""What Windows does to files, on any system."""

import builtins
import errno
import io
import os
from pathlib import Path

# What a share that has dropped answers. Python takes none of them to mean that a file is not there.
DROPPED = (55, 59, 64, 121, 1231)
_CALLS = ("stat", "lstat", "scandir", "listdir", "mkdir", "rmdir", "unlink", "rename", "replace", "utime", "chmod")


def windows_error(code, number=errno.EINVAL):
    error = OSError(number, os.strerror(number))
    error.winerror = code
    return error


class Share:
    """A folder that can stop answering."""

    def __init__(self, folder, monkeypatch):
        self.folder, self._code = folder, None
        folder.mkdir(exist_ok=True)
        for module, name in ((os.path, "realpath"), *((os, name) for name in _CALLS)):
            monkeypatch.setattr(module, name, self._failing(getattr(module, name), coded=True))
        for module in (os, io, builtins):  # These go through the C library, which loses Windows's own code.
            monkeypatch.setattr(module, "open", self._failing(module.open, coded=False))

    def drop(self, code=64):
        self._code = code

    def come_back(self):
        self._code = None

    def _failing(self, call, coded):
        def failing(*args, **options):
            path = args[0] if args else None
            if self._code and isinstance(path, str | Path) and Path(path).is_relative_to(self.folder):
                raise windows_error(self._code if coded else None)
            return call(*args, **options)

        return failing


def hold_open(monkeypatch, path):
    """As Excel does: the file can be read, but not renamed, replaced or removed."""

    def refusing(call):
        def refuse(*paths, **options):
            if path in map(Path, paths):
                raise windows_error(32 if Path(paths[0]) == path else 5, errno.EACCES)
            return call(*paths, **options)

        return refuse

    for name in ("rename", "replace", "unlink"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))

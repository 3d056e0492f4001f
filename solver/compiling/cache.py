"""The folders in which machine code is kept between runs, and which several processes share."""

import os
import re
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

NAME_LENGTH = 20
KEPT = 8  # Several installations, or branches of a checkout, may take turns with one folder.
_PATIENCE_SECONDS = 900


def folders(package: Path) -> list[Path]:
    from platformdirs import user_cache_path

    return [package / "__pycache__", user_cache_path("Lotwright", appauthor=False, opinion=False) / "compiled"]


def can_write(folder: Path) -> bool:
    """By trying, since `os.access` knows nothing of Windows' permissions."""
    probe = folder / os.urandom(8).hex()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        probe.touch()
        probe.unlink()
    except OSError:
        return False
    return True


@contextmanager
def turn_to_write(path: Path) -> Iterator[None]:
    """Waits for any other process that is making this file.

    SQLite's lock works on every system, and ends with its process, so none is ever stale. Where it cannot be had, or
    its holder hangs, the worst is that the work is done twice.
    """
    with ExitStack() as held:
        with suppress(sqlite3.Error):
            lock = held.enter_context(closing(sqlite3.connect(path.with_suffix(".lock"), _PATIENCE_SECONDS)))
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        yield


def prune(folder: Path) -> None:
    """Removes all but the newest programs, with their locks and whatever was left half written."""
    with suppress(OSError):  # Another process may be pruning too.
        files = [file for file in folder.iterdir() if re.fullmatch(f"[0-9a-f]{{{NAME_LENGTH}}}", file.stem)]
        files.sort(key=lambda file: file.stat().st_mtime, reverse=True)
        programs = [file for file in files if file.suffix == ".code"][:KEPT]
        if len(programs) == KEPT:
            kept = {file.stem for file in files[: files.index(programs[-1]) + 1]}
            for file in files:
                if file.stem not in kept:
                    file.unlink()

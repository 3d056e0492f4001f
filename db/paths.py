"""Questions about a path that have an answer even when its drive or share has gone.

On Windows `Path.resolve`, `exists`, `is_file` and `is_dir` raise when a share drops. They are for use inside `reading`
and `writing`, which turn that into a message, and these are for everywhere else.
"""

import os
from pathlib import Path


def real_path(path: str | Path) -> Path:
    """With its links followed, if they can be."""
    try:
        return Path(os.path.realpath(path))
    except OSError:
        return Path(os.path.abspath(path))  # noqa: PTH100


def same_file(one: str | Path | None, other: str | Path | None) -> bool:
    return bool(one and other and real_path(one) == real_path(other))


def is_there(path: str | Path) -> bool:
    return os.path.exists(path)  # noqa: PTH110


def is_file(path: str | Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113


def is_folder(path: str | Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112

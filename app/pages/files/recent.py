"""The files opened or saved last. They are not looked for until chosen: a share that has gone would stall the start."""

from pathlib import Path

from app.look import preferences

_KEY, _MOST = "recent", 8


def recent_files() -> list[Path]:
    stored = preferences.settings().value(_KEY, [], list)
    return [Path(name) for name in stored if isinstance(name, str)] if isinstance(stored, list) else []


def remember(path: Path) -> None:
    _store([path, *(other for other in recent_files() if other != path)])


def forget(path: Path) -> None:
    _store([other for other in recent_files() if other != path])


def _store(paths: list[Path]) -> None:
    preferences.settings().setValue(_KEY, [str(path) for path in paths[:_MOST]])
